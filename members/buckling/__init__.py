"""The eigenvalue analyses. docs/buckling.md gives their formulation."""
