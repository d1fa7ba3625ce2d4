"""Works out what a report compares and plots. Every curve comes from the rules themselves."""

from haunch.members.exhibits import Exhibits
from haunch.members.results import Calculation
from haunch.solver.solver import Solver

from .comparison import compare
from .curves import along_the_member, curves_of, interaction
from .overview import overview


def exhibits(calculation: Calculation, solver: Solver) -> Exhibits:
    worked = {case: calculation.of(case) for case in calculation.worked}
    rows = calculation.states_on(calculation.paths[0].name)
    return Exhibits(
        overview=overview(calculation),
        comparisons={case: compare(checks) for case, checks in worked.items()},
        curves={case: curves_of(checks, solver) for case, checks in worked.items()},
        interaction=interaction(calculation, solver),
        limit_states=[along_the_member(row, calculation, solver) for row in rows if row.state.sides],
    )
