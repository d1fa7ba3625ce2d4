"""What a summary says in sentences, beside the verdict and below the table."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from haunch.engine.rule import Limit
from haunch.members.reading.messages import listing
from haunch.members.results import Calculation, Check, Gap, Listing, Need

from . import broken_limits, gaps, method_remarks
from .broken_limits import Broken
from .numbers import Numbers
from .wording import capital

_MOST_PLACES = 24
_CLOSE = 0.035
"""Like needs within this share of the length of each other are said as one stretch."""


class Remark(NamedTuple):
    text: str
    """Haunch's own words, in which names of quantities are typeset."""
    lead: str = ""
    verbatim: str = ""
    """Text that follows unchanged, since it may hold the user's words."""

    def __str__(self) -> str:
        return " ".join(filter(None, [self.lead and f"{self.lead}:", self.text, self.verbatim]))


class Remarks:
    """The remarks for the terminal and JSON, which name paths as they are typed and suggest cures."""

    def __init__(self, calc: Calculation) -> None:
        self.calc = calc
        self._binding = broken_limits.binding(calc)
        self._unmet = broken_limits.cautions(calc.on(calc.paths[0].name))

    def name(self, key: str) -> str:
        """Returns the name to show for a path or a source of γe."""
        return key

    def say(self, broken: Broken) -> str:
        return str(broken.breach)

    # Beside the verdict

    def resting_on(self) -> str:
        """Returns the qualifications that end the verdict's line, such as ", with 1 warning"."""
        phrases = [each.phrase for each in self.calc.assumptions]
        count = len(self.warnings()) - len(phrases)
        text = f", resting on {' and '.join(phrases)}" if phrases else ""
        if self.calc.status == "pass" and (needs := dict.fromkeys(n.breach.limit.need for n in self.calc.needs)):
            text += f", provided that it has {' and '.join(needs)} where needed"
        text += "".join(f", with {each.title} not checked" for each in self.calc.not_checked if each.qualifies)
        return text + (f", with {count} warning{'s' if count > 1 else ''}" if count else "")

    def beside_verdict(self) -> list[Remark]:
        calc, first = self.calc, self.calc.paths[0].name
        found = [self._barred(each) for each in self._binding if first in each.paths]
        found += self._faults(calc.on(first))
        found += self.conditions()
        found += [remark._replace(lead="Warning") for remark in self.warnings()]
        # A table's loads share one height, which is needed if any of them needs it.
        heights = [place for place in calc.not_used if calc.tables and place.endswith(".load_height")]
        unused = [place for place in calc.not_used if place not in heights]
        unused += ["forces_load_height"] if heights and len(heights) == len(calc.document["load"]) else []
        return found + ([Remark("", "Typed, but not needed", f"{', '.join(unused)}.")] if unused else [])

    def _barred(self, broken: Broken) -> Remark:
        return self._broken(broken, "Requirement not met" if broken.breach.limit.requirement else "Outside limits")

    def _faults(self, checks: list[Check]) -> list[Remark]:
        faults = dict.fromkeys((check.error, check.path) for check in checks if check.error and not check.failed)
        return [Remark(error, "Outside limits", f"[{self.name(path)}]") for error, path in faults]

    def conditions(self) -> list[Remark]:
        """Says what the member needs and the file leaves out, in a sentence for each kind of need."""
        numbers, found = Numbers(self.calc.display), []
        for limit, group in groupby(self.calc.needs, key=lambda need: need.breach.limit):
            places = list(_places(list(group), numbers, self.calc.member.length))
            if len(places) > _MOST_PLACES:
                places[_MOST_PLACES:] = [
                    f"and at {len(places) - _MOST_PLACES} more places, which the JSON result lists"
                ]
            text = f"needs {', '.join(filter(None, [limit.need, limit.lead]))} {'; '.join(places)} ({limit.cite})."
            found.append(Remark(text, "Condition", self.cure(limit)))
        return found

    def cure(self, limit: Limit) -> str:
        return limit.cure and f"{limit.cure}."

    def warnings(self) -> list[Remark]:
        """Returns the warnings that bear on the verdict."""
        return [
            *(Remark(each.sentence, verbatim=each.case and f"[{each.case}]") for each in self.calc.assumptions),
            *(Remark("", verbatim=text) for text in self.calc.warnings),
            *(self._not_met(each) for each in self._unmet),
        ]

    def _not_met(self, broken: Broken) -> Remark:
        remark = self._broken(broken, "")
        return remark._replace(text=f"Not met: {remark.text}")

    def _broken(self, broken: Broken, lead: str) -> Remark:
        where = f"[{', '.join(map(self.name, broken.paths))}; {broken.cases}]"
        if broken.rules_out:
            where += f" It also rules out {self._listed(broken)}."
        return Remark(self.say(broken), lead, where)

    def _listed(self, broken: Broken) -> str:
        names = [self.name(key) for key in broken.rules_out]
        return listing(names, most=len(names))

    # Below the table

    def on_the_result(self) -> list[Remark]:
        """Returns the notes that go below the table of limit states."""
        calc = self.calc
        found = [
            Remark(f"{capital(row.title)} is not checked under that load. Its row is for information only.")
            for row in calc.states_on(calc.paths[0].name)
            if not (row.counts or row.state.remedy)
        ]
        found += map(Remark, method_remarks.on_the_strength(calc, self.name))
        found += [Remark("", self.name(path.name), path.note) for path in calc.paths if path.author]
        found += [Remark(given.value, "Given", given.note) for given in calc.givens]
        return found

    def on_reading(self, in_full: bool = True) -> list[Remark]:
        """Says how a table of forces was read."""
        notes = [note for note in self.calc.notes if in_full or not isinstance(note, Listing)]
        return [Remark("", verbatim=note) for note in notes]

    def on_the_gaps(self) -> list[Remark]:
        return [Remark(self.of_gap(gap)) for gap in self.calc.gaps]

    def of_gap(self, gap: Gap) -> str:
        text = gaps.sentence(gap, *(self.name(check.path) for check in gap.checks))
        return " ".join(filter(None, [text, gaps.beyond_flexure(gap, self.calc)]))

    def on_other_paths(self) -> list[Remark]:
        """Returns the limits that only the paths for comparison break. They do not bear on the verdict."""
        calc, first = self.calc, self.calc.paths[0].name
        found = [self._barred(each) for each in self._binding if each.found and first not in each.paths]
        found += self._faults([check for check in calc.checks if check.path != first])
        said = {str(each.breach.limit) for each in self._unmet}
        others = [each for each in broken_limits.cautions(calc.checks) if str(each.breach.limit) not in said]
        return found + [self._not_met(each)._replace(lead="Warning") for each in others]

    def in_full(self) -> list[Remark]:
        """Returns all that is said below the table, for a page that has no further parts."""
        found = [*self.on_the_gaps(), *self.on_other_paths(), *self.on_the_result(), *self.on_buckling()]
        return [*found, *self.on_other_lengths(), *self.ruled_out(), *self.on_reading()]

    def on_buckling(self) -> list[Remark]:
        found = list(map(Remark, method_remarks.buckling_loads(self.calc, self.name)))
        if beside := self.calc.beside:
            where = f"[{beside.check.case.name}]" if len(self.calc.checks) > len(self.calc.paths) else ""
            found += [Remark(text, verbatim=where) for text in method_remarks.inelastic_analysis(self.calc)]
        return found

    def on_other_lengths(self) -> list[Remark]:
        """Says why the analysis is used in the lengths that do not govern."""
        governing, found = self.calc.leading, []
        reasons: dict[str, list[Check]] = {}
        for check in self.calc.on(governing.path):
            if check.why_analysis not in ("", governing.why_analysis):
                reasons.setdefault(check.why_analysis, []).append(check)
        for why, checks in reasons.items():
            where = f"[{checks[0].case.name}{f' and {len(checks) - 1} more' if checks[1:] else ''}]"
            said = {each.breach.limit.id for each in self._binding}
            more = [self.say(Broken([(b, checks[0])])) for b in checks[0].beyond_estimate if b.limit.id not in said]
            found.append(Remark(". ".join([f"Elsewhere, the analysis is used because {why}", *more]), verbatim=where))
        return found

    def ruled_out(self) -> list[Remark]:
        """Explains each path that is left out, and each estimate of γe that is set aside."""
        calc = self.calc
        limits: dict[str, list[str]] = {}
        for broken in self._binding:
            if not broken.found:
                limits.setdefault(self._listed(broken), []).append(self.say(broken))
        faults = [(path.name, check) for path, check in calc.left_out]
        faults += [(each.source, each.check) for each in calc.estimates if each.case in calc.worked]
        for name, check in faults:
            if check.error and not check.failed and check.error not in limits.setdefault(self.name(name), []):
                limits[self.name(name)].append(check.error)
        found = [Remark(f"{'. '.join(said)}.", f"Outside the range of {names}") for names, said in limits.items()]
        left_out = ", ".join(self.name(path.name) for path, _ in calc.left_out)
        return [Remark(f"{left_out}.", "Left out"), *found] if left_out else found


def _places(needs: list[Need], numbers: Numbers, length: float) -> Iterator[str]:
    runs: list[list[Need]] = []
    for need in needs:
        if runs and runs[-1][-1].breach == need.breach and need.x - runs[-1][-1].x <= _CLOSE * length:
            runs[-1].append(need)
        else:
            runs.append([need])
    for first, *rest in runs:
        stretch = f"from {numbers.position(first.x)} to {numbers.distance(rest[-1].x)}" if rest else ""
        yield f"{stretch or f'at {numbers.distance(first.x)}'} {first.breach.sentence}"


class ReportRemarks(Remarks):
    """The remarks for a report, which name paths by their titles and cite each limit."""

    def name(self, key: str) -> str:
        paths = [*self.calc.paths, *(path for path, _ in self.calc.left_out)]
        return next((path.title for path in paths if path.name == key), None) or self.calc.glossary.terms[key]

    def say(self, broken: Broken) -> str:
        breach = broken.breach
        sentence = capital(breach.sentence) if breach.limit.broken else f"{breach.limit.title}: {breach.sentence}"
        return f"{sentence} ({breach.limit.cite})"

    def cure(self, limit: Limit) -> str:
        return ""

    def _not_met(self, broken: Broken) -> Remark:
        return self._broken(broken, "")
