"""Sets a result against a path that need not have been asked for."""

from collections.abc import Iterator, Sequence

from haunch.engine.notation import figures_against
from haunch.members.results import Assumption, Beside, Check
from haunch.rules.paths import PATHS
from haunch.rules.paths.editions import BESIDE_THE_INELASTIC, OTHER_EDITION
from haunch.rules.verdict.outputs import LOAD_FACTOR
from haunch.solver.plans import PathPlan, plan_for
from haunch.solver.solver import Solver


def by_the_other_edition(checks: Sequence[Check], plan: PathPlan, solver: Solver) -> Iterator[Assumption]:
    """Says if the member passes by one edition and fails by the other. `checks` are all those by `plan`."""
    other = OTHER_EDITION.get(plan.path.name)
    if not other or max(checks, key=lambda check: check.rank).status != other.overturns:
        return
    # A value that is given to one of the two would differ, and not the edition.
    if any(given.path in (plan.path.name, other.path) for given in solver.givens):
        return
    again = solver.check([check.case for check in checks], [plan_for(PATHS[other.path], plan.source)])
    worst = max((each[0] for each in again.values()), key=lambda check: check.rank)
    if {worst.status, other.overturns} == {"pass", "fail"}:
        verb, ratio = "passes" if worst.status == "pass" else "fails", figures_against(worst.values["ratio"])
        edition = f"{PATHS[other.path].title}, path {other.path}"
        sentence = f"By {edition}, the member {verb}, at a ratio of {ratio}. {other.reason}"
        yield Assumption(other.phrase, sentence, worst.case.name)


def beside_the_inelastic(checks: Sequence[Check], source: str, solver: Solver) -> Beside | None:
    """Compares the inelastic analysis with the mapped curve, under the load that is nearest to buckling."""
    analysed = [check for check in checks if LOAD_FACTOR in check.values]
    if not analysed:
        return None
    own = [check for check in analysed if check.path == analysed[0].path]
    check = max(own, key=lambda each: each.rank_by("ltb_ratio"))
    path = PATHS[BESIDE_THE_INELASTIC]
    cases = [each.case for each in checks if each.path == check.path and each.case.load is check.case.load]
    mapped = [each[0] for each in solver.check(cases, [plan_for(path, source)]).values()]
    if any(each.status == "outside-limits" for each in mapped):
        return Beside(check, path.title, None, None)
    ratio = max(each.values["ltb_ratio"] for each in mapped)
    return Beside(check, path.title, 1 / ratio, ratio / check.values["ltb_ratio"] - 1)
