"""Works out what a report compares and plots. Every curve comes from the rules themselves."""

from haunch.members.exhibits import Exhibits
from haunch.members.results import Calculation, SummaryRow
from haunch.solver.solver import Solver

from .comparison import compare
from .curves import along_the_member, curves_of, interaction
from .models import models
from .overview import overview
from .sections import forces_at, marks_of, readings_at, worst_of

_SLIGHT = 0.2


def main_exhibits(calculation: Calculation, solver: Solver) -> Exhibits:
    """Only what the summary and the calculation show, for a project's brief package."""
    return Exhibits(overview(calculation), {}, {}, None, [], models(calculation, solver), [], [])


def exhibits(calculation: Calculation, solver: Solver) -> Exhibits:
    worked = {case: calculation.of(case) for case in calculation.worked}
    rows = calculation.states_on(calculation.paths[0].name)
    ratio = calculation.governing().values.get("ratio", 0.0)
    marks = marks_of(calculation, in_full=False) if calculation.has_several_lengths else []
    return Exhibits(
        overview=overview(calculation),
        comparisons={case: compare(checks) for case, checks in worked.items()},
        curves={case: curves_of(checks, solver) for case, checks in worked.items()},
        interaction=interaction(calculation, solver),
        limit_states=[along_the_member(row, calculation, solver) for row in rows if _is_plotted(row, ratio)],
        models=models(calculation, solver),
        sections=list(worst_of(readings_at(calculation, solver, marks, paths=1))) if marks else [],
        forces=forces_at(calculation, marks) if marks else [],
    )


def _is_plotted(row: SummaryRow, design_ratio: float) -> bool:
    """Those at points share one plot. A limit state that is far from governing gets none."""
    return bool(row.state.sides) and not row.state.at_points and row.ratio >= _SLIGHT * design_ratio
