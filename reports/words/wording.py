"""Words that every kind of output shares."""

from collections.abc import Iterable

from haunch.engine.limit_state import LimitState
from haunch.engine.sides import clause
from haunch.engine.trace import Step
from haunch.members.results import Calculation, Finding, MadeLoad, SummaryRow

VERDICTS = {"pass": "PASS", "fail": "FAIL", "outside-limits": "OUTSIDE LIMITS"}
OUTCOMES = {True: "o.k.", False: "n.g.", None: "no verdict"}
STATUSES = {True: "pass", False: "fail", None: "outside-limits"}
_SAFETY = {True: "conservative", False: "unconservative", None: "no effect on the ratio"}


def capital(text: str) -> str:
    """Capitalises the first word, unless it is a symbol."""
    first = str(text).partition(" ")[0]
    is_word = first.isascii() and first.replace("-", "").rstrip(",:").isalpha()
    return text[:1].upper() + text[1:] if is_word else text


def title_of(row: SummaryRow) -> str:
    return dict(row.state.titles).get(row.dimension, row.title)


def outcome_of(row: SummaryRow) -> str:
    return row.state.remedy if row.state.remedy and row.holds is False else OUTCOMES[row.holds]


def status_of(row: SummaryRow) -> str:
    """Returns the style of the row's outcome. A stated need is no fail."""
    return STATUSES[None if row.state.remedy and row.holds is False else row.holds]


def name_of(row: SummaryRow) -> str:
    return title_of(row) if row.heading == row.title else f"{row.heading}: {row.title}"


def clause_of(row: SummaryRow) -> str:
    return str(row.clause or "a given value")


def not_applying(calc: Calculation, path: str) -> list[tuple[str, str]]:
    """Returns the title of each limit state that gives no numbers of its own, and why."""
    idle = [(row.title, row.idle) for row in calc.states_on(path) if row.idle]
    return idle + [_absent(state) for state in calc.absent[path]]


def absent_after(row: SummaryRow, calc: Calculation) -> list[tuple[str, str]]:
    """Returns the parts that have no row, if this is the last of their limit state's rows."""
    rows = calc.states_on(row.check.path)
    parts = [each for each in rows if each.state.part_of == row.state.part_of and each.heading == each.title]
    absent = [state for state in calc.absent[row.check.path] if state.part_of == row.state.part_of]
    return list(map(_absent, absent)) if parts[-1:] == [row] else []


def _absent(state: LimitState) -> tuple[str, str]:
    return state.title, f"does not apply: {state.if_absent}"


def is_users(step: Step) -> bool:
    return step.given or (step.rule is not None and step.rule.basis == "user")


def origin_of(step: Step) -> str:
    if step.given:
        return f"given{f': {step.note}' if step.note else ''}"
    return str(step.rule.cite) if step.rule else step.quantity.origin or "no single rule applies"


def source_of(step: Step) -> str:
    """Cites the equation behind a value, skipping any rule that only copies another value."""
    return str(clause(step) or origin_of(step))


def safety(finding: Finding) -> str:
    return _SAFETY[finding.conservative]


def diagnosis(finding: Finding) -> str:
    if finding.ok:
        return "holds"
    parts = ["the first departure" if finding.first else "a separate departure"]
    if finding.follows_from:
        parts = [f"follows from {', '.join(finding.follows_from)}"]
    parts.append(safety(finding))
    if finding.slips and not (finding.first or finding.follows_from):
        parts.append(f"matches {' or '.join(finding.slips)}")
    return "; ".join(parts)


def sum_of(made: MadeLoad) -> str:
    if made.kind == "fatigue":
        return f"{max(made.factors.values()):g} × the range of {' and '.join(made.factors)}"
    return " + ".join(f"{factor:g} {name}" for name, factor in made.factors.items())


def not_checked(items: Iterable[object]) -> str:
    return "; ".join(map(str, items))
