"""Alters each number, comparison, operator and look-alike name of the rules, and lists the edits that no case catches.

    python tests/rules/mutate.py [--every-basis] [TEXT ...]

It covers the rules and limits whose basis is `printed` or `standard`; with TEXT, those whose id or citation holds it.
A number goes 2% up and 2% down, or 1 up and 1 down if it is compared with a whole number. A comparison is reversed, and
moved on or off its bound. A threshold is also moved in all the branches that share it, since one branch alone leaves a
gap that is easy to catch. A name is swapped for each of its siblings, such as F_yc for F_yt. Since `side` is 1 or -1,
no edit is made to a comparison of it that changes nothing for either. An edit that cannot be caught is explained in its
clause's file of cases:

    [[survivor]]
    why = "Both branches give the same value on the bound."
    edits = [["the rule's id", "the altered text, as listed"]]
"""

import argparse
import ast
from collections import Counter, defaultdict
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from clause_tables import NotGiven, every_file, every_table

from haunch.engine.expression import names_in, parse
from haunch.engine.numeric import value_of
from haunch.solver.book import every_rule

SOURCED = ("printed", "standard")
COMPARISONS = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
}
OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.And: ast.Or, ast.Or: ast.And}
FUNCTIONS = {"min": "max", "max": "min", "largest": "smallest", "smallest": "largest"}
FUNCTIONS |= {"anywhere": "everywhere", "everywhere": "anywhere"}
WHOLE_NUMBERS = {"side", "bay_side", "steps", "step", "group", "tapers", "sections", "inflections", "stepped_ends"}
WHOLE_NUMBERS |= {"braces_within"}
SIBLINGS = [
    ("F_yc", "F_yt", "F_yw"),
    ("b_fc", "b_ft"),
    ("t_fc", "t_ft"),
    ("A_fc", "A_ft"),
    ("I_yc", "I_yt"),
    ("S_xc", "S_xt"),
    ("M_yc", "M_yt"),
    ("P_yc", "P_yt"),
    ("h", "h_o", "h_c", "d"),
]


class Mutant(NamedTuple):
    owner: str
    """The id of the rule or limit."""
    basis: str
    kind: str
    text: str
    """The altered formula or condition."""
    changes: dict
    """Each original rule or limit, and what takes its place."""


def edits(text):
    """Each small change to an expression: its kind, the new text, and, for the comparison that it falls in, if any, the
    new text of each side by its old."""
    tree = ast.parse(text or "pi", mode="eval")
    comparisons = [node for node in ast.walk(tree) if isinstance(node, ast.Compare)]
    # In among=1, the number is only a truth.
    flags = [node.value for node in ast.walk(tree) if isinstance(node, ast.keyword)]
    for node in [node for node in ast.walk(tree) if not (node in flags and isinstance(node, ast.Constant))]:
        comparison = next((each for each in comparisons if node in ast.walk(each)), None)
        names = set(names_in(ast.unparse(comparison))) if comparison else set()
        is_whole = node in sides_of(comparison) and names <= WHOLE_NUMBERS
        before = texts_of(comparison)
        truths = names == {"side"} and for_each_side(comparison)
        for kind, attribute, value in alternatives(node, is_whole):
            original = getattr(node, attribute)
            setattr(node, attribute, value)
            edit = kind, ast.unparse(tree), dict(zip(before, texts_of(comparison), strict=True))
            changes_nothing = truths and truths == for_each_side(comparison)
            setattr(node, attribute, original)
            if not changes_nothing:
                yield edit


def sides_of(comparison):
    return [comparison.left, *comparison.comparators] if comparison else []


def texts_of(comparison):
    return [ast.unparse(side) for side in sides_of(comparison)]


def for_each_side(comparison):
    return [value_of(parse(ast.unparse(comparison)), {"side": side}.get) for side in (1, -1)]


def alternatives(node, is_whole):
    match node:
        case ast.Constant(value=value) if is_whole:
            return [("number", "value", value + 1), ("number", "value", value - 1)]
        case ast.Constant(value=value):
            moved = [float(f"{value * factor:.6g}") for factor in (1.02, 0.98)] if value else [0.02, -0.02]
            return [("number", "value", each) for each in moved]
        case ast.Compare(ops=[operator]):
            return [("comparison", "ops", [other()]) for other in COMPARISONS[type(operator)]]
        case ast.BinOp(op=operator) | ast.BoolOp(op=operator) if type(operator) in OPERATORS:
            return [("operator", "op", OPERATORS[type(operator)]())]
        case ast.Name(id=name) if name in FUNCTIONS:
            return [("operator", "id", FUNCTIONS[name])]
        case ast.Name(id=name):
            return [("name", "id", other) for group in SIBLINGS if name in group for other in group if other != name]
    return []


def with_threshold_moved(rules, new_sides):
    """The rules whose conditions compare the same two things, with those changed."""
    changes = {}
    for rule in rules:
        tree = ast.parse(rule.when or "1", mode="eval")
        for node in [node for node in ast.walk(tree) if isinstance(node, ast.Compare)]:
            if set(texts_of(node)) == set(new_sides):
                node.left, *node.comparators = (ast.parse(new_sides[old], mode="eval").body for old in texts_of(node))
                changes[rule] = replace(rule, when=ast.unparse(tree))
    return changes


def mutants_of_rules(rules):
    branches, moved = defaultdict(list), set()
    for rule in every_rule().rules.values():
        branches[rule.id.partition(".")[0], rule.target].append(rule)
    for rule in rules:
        mutant = partial(Mutant, rule.id, rule.basis)
        for kind, text, _ in edits(rule.formula):
            yield mutant(kind, text, {rule: replace(rule, equation=f"{rule.target} = {text}")})
        for kind, text, new_sides in edits(rule.when):
            yield mutant(kind, f"when {text}", {rule: replace(rule, when=text)})
            if kind in ("number", "name") and new_sides:
                changes = with_threshold_moved(branches[rule.id.partition(".")[0], rule.target], new_sides)
                if len(changes) > 1 and (key := frozenset(changes.values())) not in moved:
                    moved.add(key)
                    yield mutant("threshold", f"all branches: {changes[rule].when}", changes)


def mutants_of_limits(limits):
    for limit in limits:
        mutant = partial(Mutant, limit.id, limit.cite.source.basis)
        for kind, text, _ in edits(limit.text):
            yield mutant(kind, text, {limit: replace(limit, text=text)})
        for kind, text, _ in edits(limit.when):
            yield mutant(kind, f"when {text}", {limit: replace(limit, when=text)})


def every_mutant(bases=SOURCED, texts=()):
    def is_chosen(each, basis):
        is_named = not texts or any(text in f"{each.id} {each.cite}" for text in texts)
        return is_named and (not bases or basis in bases)

    yield from mutants_of_rules([rule for rule in every_rule().rules.values() if is_chosen(rule, rule.basis)])
    yield from mutants_of_limits([limit for limit in every_rule().limits if is_chosen(limit, limit.cite.source.basis)])


@cache
def tables_by_id():
    """For each rule or limit, the tables that work it. A table that fails already could catch nothing."""
    found = defaultdict(list)
    for table in every_table():
        evaluation = table.evaluate()
        assert not table.mismatches(evaluation), f"{table} fails on the rules as they are"
        worked = {name for name in evaluation.worked if name not in evaluation.given}
        for owner in [*(rule.id for name in worked for rule in table.plan.rules.get(name, ())), *table.limits]:
            found[owner].append(table)
    return found


def is_caught(mutant):
    return any(catches(table, mutant) for original in mutant.changes for table in tables_by_id()[original.id])


def catches(table, mutant):
    if any(name in group and name not in table.plan.signature for name in names_in(mutant.text) for group in SIBLINGS):
        return False  # The table would fail only because its plan was made without the name.
    # A plan may narrow a rule to make way for another. The mutant's is not narrowed, and that alone can fail a table.
    return fails_with(table, mutant.changes) and not fails_with(table, {old: old for old in mutant.changes})


def fails_with(table, changes):
    rules, limits = {}, {}
    for old, new in changes.items():
        if hasattr(old, "equation"):
            branches = rules.get(old.target, table.plan.rules[old.target])
            rules[old.target] = [new if each.id == old.id else each for each in branches]
        elif (table.plan_limits[old.id].text, table.plan_limits[old.id].when) == (old.text, old.when):
            limits[old.id] = new
    try:
        return bool(table.mismatches(table.evaluate(rules), limits))
    except NotGiven:
        return True  # It took a branch that no row should reach.
    except RecursionError:
        return True  # It made a quantity depend on itself, which a plan refuses.


def reasons():
    """For each edit that cannot be caught, by the id and the altered text: why not."""
    groups = [group for content in every_file().values() for group in content.get("survivor", ())]
    return {(owner, text): group["why"] for group in groups for owner, text in group["edits"]}


def counts(mutants):
    """How many there are of each kind, of each basis, and in all."""
    return Counter(each.kind for each in mutants) + Counter(each.basis for each in mutants) + Counter(all=len(mutants))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("texts", nargs="*", metavar="TEXT")
    parser.add_argument("--every-basis", action="store_true", help="also the rules that are derived or reconstructed")
    arguments = parser.parse_args()
    mutants = list(every_mutant(() if arguments.every_basis else SOURCED, arguments.texts))
    survivors, why = [mutant for mutant in mutants if not is_caught(mutant)], reasons()
    for mutant in survivors:
        print(f"{mutant.owner}: {mutant.text}\n    {why.get((mutant.owner, mutant.text), 'NOT EXPLAINED')}")
    left = counts(survivors)
    for label, count in counts(mutants).items():
        print(f"{label}: {count - left[label]} of {count} caught ({1 - left[label] / count:.1%})")


if __name__ == "__main__":
    main()
