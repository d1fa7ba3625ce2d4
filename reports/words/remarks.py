"""What a summary says in sentences, beside the verdict and below the table."""

from collections.abc import Iterator
from typing import NamedTuple

from haunch.engine.notation import figures
from haunch.members.curves import clip, largest
from haunch.members.lengths import Case
from haunch.members.reading.messages import listing
from haunch.members.results import Calculation, Check

from . import broken_limits
from .broken_limits import Broken
from .numbers import Numbers
from .wording import FROM_THE_SLOPE, capital


class Remark(NamedTuple):
    text: str
    """Haunch's own words, which may name quantities."""
    lead: str = ""
    verbatim: str = ""
    """What follows, and may hold the user's words."""

    def __str__(self) -> str:
        return " ".join(filter(None, [self.lead and f"{self.lead}:", self.text, self.verbatim]))


class Remarks:
    """For the person at the keyboard, who knows paths by the names that are typed and can act on a cure."""

    def __init__(self, calc: Calculation) -> None:
        self.calc, self.numbers = calc, Numbers(calc.display)
        self._binding = broken_limits.binding(calc)
        self._unmet = broken_limits.cautions(calc.on(calc.paths[0].name))

    def name(self, key: str) -> str:
        """Of a path, or a source of γe."""
        return key

    def say(self, broken: Broken) -> str:
        return str(broken.breach)

    def _value(self, check: Check, name: str) -> str:
        return self.numbers.amount(self.calc.quantities[name], check.values[name])

    # Beside the verdict

    def resting_on(self) -> str:
        """What follows the verdict on its own line."""
        phrases = [each.phrase for each in self.calc.assumptions]
        count = len(self.warnings()) - len(phrases)
        text = f", resting on {' and '.join(phrases)}" if phrases else ""
        text += "".join(f", with {each.title} not checked" for each in self.calc.not_checked if each.qualifies)
        return text + (f", with {count} warning{'s' if count > 1 else ''}" if count else "")

    def beside_verdict(self) -> list[Remark]:
        calc = self.calc
        found = [self._broken(each, "Outside limits") for each in self._binding if each.found]
        faults = dict.fromkeys((check.error, check.path) for check in calc.checks if check.error and not check.failed)
        found += [Remark(error, "Outside limits", f"[{self.name(path)}]") for error, path in faults]
        return found + [remark._replace(lead="Warning") for remark in self.warnings()]

    def warnings(self) -> list[Remark]:
        """Those that bear on the verdict."""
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

    def shear_assumptions(self) -> list[str]:
        calc, found = self.calc, []
        if any(check.values.get("V_u") and not check.case.load.shear for check in calc.on(calc.paths[0].name)):
            found.append(FROM_THE_SLOPE)
        check = calc.greatest("I_st_needed")
        if check is not None and check.values["I_st_needed"]:
            needed, x = self._value(check, "I_st_needed"), self.numbers.distance(check.found_at["I_st_needed"])
            found.append(
                f"Stiffeners with no size are taken to be adequate. They need I_st ≥ {needed}, most near x = {x}, "
                "and must meet the limits on width."
            )
        return found

    # Below the table

    def on_the_result(self) -> list[Remark]:
        """What a reader of the table must know."""
        calc = self.calc
        texts = [*self._for_information(), *self._hybrid(), *self._slight_moment()]
        found = [Remark(text) for text in texts]
        found += [Remark("", self.name(path.name), path.note) for path in calc.paths if path.author]
        found += [Remark(given.value, "Given", given.note) for given in calc.givens]
        said = {str(each.breach.limit) for each in self._unmet}
        others = [each for each in broken_limits.cautions(calc.checks) if str(each.breach.limit) not in said]
        found += [self._not_met(each)._replace(lead="Warning") for each in others]
        found += [Remark("", verbatim=note) for note in calc.notes]
        return found + [Remark(text) for text in self._compressed_flange()]

    def on_buckling(self) -> list[Remark]:
        found = [Remark(text) for text in (self._elastic_ratio(), self._axial_loads()) if text]
        governing = self.calc.governing()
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
        """Why a path is left out, or an estimate of γe set aside."""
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

    def brace_needs(self) -> str:
        calc = self.calc
        if not calc.braces:
            return ""
        strength = self.numbers.amount(calc.quantities["P_br"], max(brace.strength for brace in calc.braces))
        stiffness = self.numbers.amount(calc.quantities["beta_br"], max(brace.stiffness for brace in calc.braces))
        return f"By AISC Appendix 6, point braces need up to {strength} and {stiffness}; the report lists each."

    def analysis_model(self, case: Case, torsion: bool) -> str:
        settings, member = self.calc.settings, case.member
        start, end = settings.modelled(member, (case.start, case.end))
        left, right = settings.ends_of(member, (start, end))
        ends = f"{left} ends" if left == right else f"a {left} left end, a {right} right end"
        braces = sum(start < brace.at < end for brace in member.braces)
        along = " A flange is braced continuously, so γe is taken as at most 100." if case.bay.continuous else ""
        along += " The deck holds the top flange sideways, but not against twist." if case.load.composite else ""
        return (
            f"The model runs from {self.numbers.position(start)} to {self.numbers.distance(end)}, "
            f"with {ends} and {braces or 'no'} brace{'s' * (braces != 1)} between them. "
            f"St Venant torsion is {'counted' if torsion else 'left out'}.{along}"
        )

    def _for_information(self) -> Iterator[str]:
        for row in self.calc.states_on(self.calc.paths[0].name):
            if not row.counts:
                yield f"{capital(row.title)} is not checked under that load. Its row is for information only."

    def _compressed_flange(self) -> Iterator[str]:
        """By this, the reader can tell whether a table's moments were read with the right sign."""
        state = self.calc.governing_state()
        if self.calc.notes and state and state.check.values.get("M_u"):
            x, flange = self.numbers.distance(state.place.x), state.place.flange
            yield f"At the governing section, {x}, the {flange} flange is in compression."

    def _elastic_ratio(self) -> str:
        """The governing case's γe with its source, and the manual estimate beside the analysis."""
        calc = self.calc
        check = next((c for c in calc.of(calc.governing().case) if c.source and "gamma_e" in c.values), None)
        if check is None or check.source is None:
            return ""
        values = {name: figures(value) for name, value in check.values.items()}
        text = f"γe = {values['gamma_e']} ({self.name(check.source)})"
        if "gamma_e_agreement" in values:
            text += (
                f"; manual estimate {values['gamma_e_estimate']}, analysis {values['gamma_e_eigenvalue']}, "
                f"estimate/analysis {values['gamma_e_agreement']}"
            )
        if "C_eff" in values:
            text += f"; C_eff {values['C_eff']}"
        return text + (f". The analysis is used because {check.why_analysis}." if check.why_analysis else ".")

    def _axial_loads(self) -> str:
        labels = {
            "P_n": "Axial strength P_n",
            "P_eo": "out-of-plane buckling load, manual",
            "P_e_eigenvalue": "by analysis",
        }
        check = self.calc.governing()
        parts = [f"{label} {self._value(check, name)}" for name, label in labels.items() if name in check.values]
        return f"{'; '.join(parts)}." if parts else ""

    def _slight_moment(self) -> Iterator[str]:
        check = self.calc.governing()
        peak = largest(clip(check.case.load.moment, check.case.start, check.case.end))
        is_elastic = check.source is not None and "xi" not in check.values
        if is_elastic and check.values.get("M_u", peak) < 0.1 * peak:
            yield (
                "The governing section has little moment, so its M_n is small too. Buckling is elastic there: the "
                "ratio is 1/(R_pg·γe) whatever the moment, and R_pg is lowest at that section."
            )

    def _hybrid(self) -> Iterator[str]:
        if len(self.calc.member.grades) == 1:
            return
        paths = dict.fromkeys(c.path for c in self.calc.checks if any(step.name == "F_y" for step in c.steps))
        if paths:
            yield (
                "The plates differ in grade. AISC has no hybrid girders, so the lowest F_y in each length is used on "
                f"{', '.join(map(self.name, paths))}."
            )


class ReportRemarks(Remarks):
    """For the person who signs, who knows a path by its title."""

    def name(self, key: str) -> str:
        paths = [*self.calc.paths, *(path for path, _ in self.calc.left_out)]
        return next((path.title for path in paths if path.name == key), None) or self.calc.glossary.terms[key]

    def say(self, broken: Broken) -> str:
        breach = broken.breach
        sentence = capital(breach.sentence) if breach.limit.broken else f"{breach.limit.title}: {breach.sentence}"
        return f"{sentence} ({breach.limit.cite})"

    def _not_met(self, broken: Broken) -> Remark:
        return self._broken(broken, "")

    def _compressed_flange(self) -> Iterator[str]:
        """The drawing of the section says it."""
        yield from ()
