"""A firm's own rules: a path derived from one of Haunch's, with rules, limits and limit states added or replaced."""

import re
from dataclasses import replace
from importlib.resources import files

from haunch.engine.dimensions import check_dimensions
from haunch.engine.expression import RuleError, parse, renamed
from haunch.engine.quantity import DIMENSIONS, Quantity
from haunch.engine.registry import check_names, declared_in, titled
from haunch.engine.rule import Citation, Limit, Rule, Source, both
from haunch.engine.spelling import suggest
from haunch.engine.topic import Topic
from haunch.members.reading.fields import one_of
from haunch.members.reading.member_files.schema import ALL
from haunch.rules.paths import PATHS, DesignPath
from haunch.rules.paths.gamma_e_sources import SOURCES
from haunch.solver.book import every_rule
from haunch.solver.plans import plan_for

_IDS_OF_ALL_BRANCHES = {"column.P_ex": "P_ex", "analysis.gamma_e_eigenvalue": "gamma_e_eigenvalue"}
"""Ids that were released as a quantity's only rule, and so still stand for all its rules."""
_RENAMED = {"ratio": "interaction_ratio"}
"""Old names under which a firm may still replace a quantity."""


def derive(base: str, *, name: str, author: str) -> "CustomPath":
    """Returns a copy of the path `base` to change. The trace and the report mark every change as `author`'s."""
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
        design = _aliased_if_taken(equation.partition("=")[0].strip(), self.design)
        rule = CustomPath(design)._rule(equation, cite, title=title, when=when)
        if rule.target not in {added.target for added in design.added}:
            if dimension not in DIMENSIONS:
                raise RuleError(f'"{dimension}" is not a dimension; use one of: {", ".join(DIMENSIONS)}')
            quantity = Quantity(rule.target, DIMENSIONS[dimension], title, signed=True)
            design = replace(design, declared=(*design.declared, quantity))
        return _with_rule(design, rule)

    def replace_rule(self, rule: str, equation: str, *, cite: str, note: str = "") -> "CustomPath":
        """Replaces one rule, named by its id, or every rule for a quantity. Conditions and limits are kept."""
        plans = [plan_for(self.design, source) for source in SOURCES]
        known = {each.id: each for plan in plans for rules in plan.rules.values() for each in rules}
        rule = dict(self.design.own_names).get(rule, rule)
        if rule in known:
            rule = _IDS_OF_ALL_BRANCHES.get(rule, rule)
        named = _RENAMED.get(rule, rule)
        old = [each for each in known.values() if named in (each.id, each.target)]
        if not old:
            raise RuleError(f'this path has no rule "{rule}".{suggest(rule, known)} `haunch rules` lists the ids')
        target, was = old[0].target, old[0].was
        new = self._rule(equation, cite, note=f"Replaces {', '.join(each.id for each in old)}. {note}".strip())
        if new.target not in (target, was):
            raise RuleError(f'"{rule}" gives {target}, so its replacement must too: write "{target} = ..."')
        new = replace(new, equation=new.equation.replace(new.target, target, 1), was=was)
        if rule == was:
            # The firm's formula cannot know of the minor axis, so it gives no verdict where that is bent.
            new = replace(new, when="not bent_y")
        if rule in (target, was):
            limits = [replace(limit, when=both(each.when, limit.when)) for each in old for limit in each.limits]
            new = replace(new, topic=old[0].topic, limits=tuple(limits))
        else:
            new = replace(new, topic=old[0].topic, limits=old[0].limits, when=old[0].when, case=old[0].case)
        design = replace(
            self.design,
            removed=self.design.removed | {each.id for each in old},
            added=tuple(each for each in self.design.added if each not in old),
        )
        return _with_rule(design, new)

    def add_limit(self, condition: str, *, title: str, cite: str, when: str = "") -> "CustomPath":
        """Adds a limit on the verdict. A condition on sections must hold at every one."""
        design = self.design
        condition, when = (renamed(text, dict(design.own_names)) for text in (condition, when))
        limit = Limit(f"{design.name}-{len(design.limits) + 1}", condition, title, self._cite(cite), when)
        _validated(design, replace(self._rule("ratio = 0", cite), id=limit.id, limits=(limit,)))
        return _planned(replace(design, limits=(*design.limits, limit)))

    def add_limit_state(
        self, id: str, title: str, *, demand: str, capacity: str, cite: str, when: str = ""
    ) -> "CustomPath":
        """Adds a check of `demand` against `capacity`, at each section where `when` holds.

        It counts in the design ratio, and has its own row, plot and steps. `id` names it in the JSON result, and takes
        the item with that id off the list of what is not checked.
        """
        design = self.design
        if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", id):
            raise RuleError(f'"{id}" cannot be an id: use small letters, digits and hyphens, as in "web-crippling"')
        demand, capacity, when = (renamed(text, dict(design.own_names)) for text in (demand, capacity, when))
        topic = Topic(design.name, f"Rules of {design.author}")
        # If Haunch has a limit state with this id, now or later, the firm's is checked beside it.
        is_taken = any(state.id == id for each in every_rule().topics for state in each.limit_states)
        name = f"{id}-own".replace("-", "_") if is_taken else ""
        topic.limit_state(id, title, demand=demand, capacity=capacity, when=when, cite=self._cite(cite), name=name)
        design = replace(design, topics=(*design.topics, topic))
        for rule in topic.rules:
            _validated(design, rule)
        return _planned(design)

    def _cite(self, place: str) -> Citation:
        author = self.design.author
        return Citation(Source(author, f"{author}: own rules, not part of Haunch.", "user"), place)

    def _rule(self, equation: str, cite: str, *, title: str = "", when: str = "", note: str = "") -> Rule:
        if "=" not in equation:
            raise RuleError(f'write the rule as "name = expression", not "{equation}"')
        design = self.design
        stem = f"{design.name}.{equation.partition('=')[0].strip()}"
        taken = design.removed | {rule.id for rule in design.added}
        count = sum(f"{name}.".startswith(f"{stem}.") for name in taken)
        identifier = f"{stem}.{count + 1}" if count else stem
        equation, when = (renamed(text, dict(design.own_names)) for text in (equation, when))
        return Rule(identifier, equation, title, self._cite(cite), "user", f"Rules of {design.author}", when, note=note)


def _aliased_if_taken(name: str, design: DesignPath) -> DesignPath:
    """Gives a firm's quantity an alias if Haunch has taken its name since the first release."""
    first_names = (files("haunch") / "first_names.txt").read_text("utf-8").split()
    if name in first_names or name not in every_rule().quantities or name in dict(design.own_names):
        return design
    return replace(design, own_names=(*design.own_names, (name, f"{name}_own")))


def _with_rule(design: DesignPath, rule: Rule) -> CustomPath:
    return _planned(replace(design, added=(*design.added, _validated(design, rule))))


def _validated(design: DesignPath, rule: Rule) -> Rule:
    """Checks a rule's names and dimensions, and returns it with its title."""
    if rule.operation is None:
        parse(rule.formula)
    elif rule.operation.kind == "solve":
        raise RuleError("solve(...) is kept for Haunch's own buckling analysis")
    quantities = declared_in([*every_rule().topics, *design.topics], design.declared)
    rule = titled(rule, quantities)
    check_names(rule, quantities)
    check_dimensions(rule, quantities)
    return rule


def _planned(design: DesignPath) -> CustomPath:
    """Builds the plan now, so that a cycle or a missing input is not first met during a check."""
    plan_for(design, "auto")
    return CustomPath(design)
