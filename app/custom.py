"""A firm's own rules: a path derived from one of Haunch's, with rules added or replaced."""

from dataclasses import replace

from haunch.engine.dimensions import check_dimensions
from haunch.engine.expression import RuleError, parse
from haunch.engine.quantity import DIMENSIONS
from haunch.engine.registry import suggest
from haunch.engine.rule import Citation, Limit, Rule, Source, both
from haunch.members.reading.fields import one_of
from haunch.members.reading.schema import ALL
from haunch.rules.paths import PATHS, SOURCES, DesignPath
from haunch.solver.plans import route


def derive(base: str, *, name: str, author: str) -> "CustomPath":
    """A copy of the path `base` to change. Every change is marked in the trace and the report as `author`'s."""
    try:
        original = PATHS[one_of(base, PATHS, "path")]
    except ValueError as error:
        raise RuleError(str(error)) from None
    if name.lower() in (*PATHS, ALL) or not name.strip() or not author.strip():
        raise RuleError("give the derived path an author, and a name that is not one of Haunch's own")
    return CustomPath(
        replace(
            original,
            name=name,
            title=f"{original.title}, as changed by {author}",
            note=f"Derived from {original.name}. Rules and limits cited to {author} are theirs, not Haunch's.",
            author=author,
        )
    )


class CustomPath:
    """Made by `derive`, and passed to `check` among its paths. Each method returns a new path."""

    def __init__(self, design: DesignPath) -> None:
        self.design = design

    def __repr__(self) -> str:
        return f"<path {self.design.name}: {self.design.title}>"

    def add_rule(
        self, equation: str, *, title: str, cite: str, dimension: str = "number", when: str = ""
    ) -> "CustomPath":
        """Adds a rule for a new quantity, for use in later rules and limits. Call again for each `when` branch."""
        design = replace(self.design, registry=self.design.registry.copy())
        rule = self._rule(equation, cite, title=title, when=when)
        if rule.target not in {added.target for added in design.added}:
            if dimension not in DIMENSIONS:
                raise RuleError(f'"{dimension}" is not a dimension; use one of: {", ".join(DIMENSIONS)}')
            design.registry.quantity(rule.target, DIMENSIONS[dimension], title, signed=True)
        return self._with(design, rule)

    def replace_rule(self, rule: str, equation: str, *, cite: str, note: str = "") -> "CustomPath":
        """Replaces one rule, named by its id, or every rule for a quantity. Conditions and limits are kept."""
        known = {
            each.id: each
            for source in SOURCES
            for rules in route(self.design, source).plan.rules.values()
            for each in rules
        }
        old = [each for each in known.values() if rule in (each.id, each.target)]
        # A rule that gains a branch keeps its id, which then stands for both.
        old += [each for each in known.values() if rule in known and each.id.startswith(f"{rule}.")]
        if not old:
            raise RuleError(f'this path has no rule "{rule}".{suggest(rule, known)} `haunch rules` lists the ids')
        whole = rule == old[0].target or len(old) > 1
        limits = tuple(
            replace(limit, when=both(each.when if whole else "", limit.when)) for each in old for limit in each.limits
        )
        note = f"Replaces {', '.join(each.id for each in old)}. {note}".strip()
        new = self._rule(equation, cite, when="" if whole else old[0].when, note=note)
        if new.target != old[0].target:
            raise RuleError(
                f'"{rule}" gives {old[0].target}, so its replacement must too: write "{old[0].target} = ..."'
            )
        design = replace(
            self.design,
            registry=self.design.registry.copy(),
            removed=self.design.removed | {each.id for each in old},
            added=tuple(each for each in self.design.added if each not in old),
        )
        return self._with(design, replace(new, topic=old[0].topic, case="" if whole else old[0].case, limits=limits))

    def add_limit(self, condition: str, *, title: str, cite: str, when: str = "") -> "CustomPath":
        """Adds a limit on the verdict. A condition on sections must hold at every one."""
        design = replace(self.design, registry=self.design.registry.copy())
        limit = Limit(f"{design.name}-{len(design.limits) + 1}", condition, title, self._cite(cite), when)
        # Registered on a rule of its own, so that it is checked now and counts in the digest.
        carrier = replace(self._rule("ratio = 0", cite), id=limit.id, limits=(limit,))
        check_dimensions(design.registry.add(carrier), design.registry.quantities)
        return _checked(replace(design, limits=(*design.limits, limit)))

    def _cite(self, place: str) -> Citation:
        author = self.design.author
        return Citation(Source(author, f"{author}: own rules, not part of Haunch.", "user"), place)

    def _rule(self, equation: str, cite: str, *, title: str = "", when: str = "", note: str = "") -> Rule:
        if "=" not in equation:
            raise RuleError(f'write the rule as "name = expression", not "{equation}"')
        target = equation.partition("=")[0].strip()
        stem = f"{self.design.name}.{target}"
        count = sum(name == stem or name.startswith(f"{stem}.") for name in self.design.registry.rules)
        topic = f"Rules of {self.design.author}"
        return Rule(
            f"{stem}.{count + 1}" if count else stem, equation, title, self._cite(cite), "user", topic, when, note=note
        )

    def _with(self, design: DesignPath, rule: Rule) -> "CustomPath":
        if rule.operation is None:
            parse(rule.formula)
        elif rule.operation.kind == "solve":
            raise RuleError("solve(...) is kept for Haunch's own buckling analysis")
        rule = design.registry.add(rule)
        check_dimensions(rule, design.registry.quantities)
        return _checked(replace(design, added=(*design.added, rule)))


def _checked(design: DesignPath) -> CustomPath:
    """Names a cycle or a missing input now, not in the middle of a check."""
    route(design, "auto")
    return CustomPath(design)
