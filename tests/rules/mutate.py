"""Alters each number, comparison and operator of the rules in turn, and lists the edits that no worked case catches.

    python tests/rules/mutate.py [--every-basis] [TEXT ...]

It covers the rules and limits whose basis is `printed` or `standard`; with TEXT, those whose id or citation holds it.
A number goes 2% up and 2% down. A comparison is reversed, and moved on or off its bound. A threshold is also moved in
all the branches that share it, since one branch alone leaves a gap that is easy to catch. An edit that cannot be
caught is explained in its clause's file of cases:

    [[survivor]]
    why = "Both branches give the same value on the bound."
    edits = [["the rule's id", "the altered text, as listed"]]
"""

import argparse
import ast
from collections import Counter, defaultdict
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from clause_tables import NotGiven, every_file, every_table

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


class Mutant(NamedTuple):
    kind: str
    owner: str
    """The id of the rule or limit."""
    text: str
    """The altered formula or condition."""
    changes: dict
    """Each original rule or limit, and what takes its place."""


def edits(text):
    """Each small change to an expression: its kind, the new text, and the side of a comparison before and after."""
    tree = ast.parse(text, mode="eval")
    comparisons = [node for node in ast.walk(tree) if isinstance(node, ast.Compare)]
    sides = [side for node in comparisons for side in (node.left, *node.comparators)]
    for node in list(ast.walk(tree)):
        side = next((each for each in sides if node in ast.walk(each)), None)
        for kind, attribute, value in alternatives(node):
            before, original = side and ast.unparse(side), getattr(node, attribute)
            setattr(node, attribute, value)
            edit = kind, ast.unparse(tree), before, side and ast.unparse(side)
            setattr(node, attribute, original)
            yield edit


def alternatives(node):
    match node:
        case ast.Constant(value=value):
            moved = [float(f"{value * factor:.6g}") for factor in (1.02, 0.98)] if value else [0.02, -0.02]
            return [("number", "value", each) for each in moved]
        case ast.Compare(ops=[operator]):
            return [("comparison", "ops", [other()]) for other in COMPARISONS[type(operator)]]
        case ast.BinOp(op=operator) | ast.BoolOp(op=operator) if type(operator) in OPERATORS:
            return [("operator", "op", OPERATORS[type(operator)]())]
        case ast.Name(id=name) if name in FUNCTIONS:
            return [("operator", "id", FUNCTIONS[name])]
    return []


def with_threshold_moved(rules, comparison_of, before, after):
    """The rules whose conditions compare the same two things, with one of those changed."""
    changes = {}
    for rule in rules:
        tree = ast.parse(rule.when or "1", mode="eval")
        for node in [node for node in ast.walk(tree) if isinstance(node, ast.Compare)]:
            sides = [ast.unparse(node.left), ast.unparse(node.comparators[0])]
            if set(sides) == comparison_of:
                node.left, *node.comparators = (
                    ast.parse(after if side == before else side, mode="eval").body for side in sides
                )
                changes[rule] = replace(rule, when=ast.unparse(tree))
    return changes


def comparisons_in(text):
    nodes = [node for node in ast.walk(ast.parse(text, mode="eval")) if isinstance(node, ast.Compare)]
    return [{ast.unparse(node.left), ast.unparse(node.comparators[0])} for node in nodes]


def mutants_of_rules(rules):
    branches, moved = defaultdict(list), set()
    for rule in every_rule().rules.values():
        branches[rule.id.partition(".")[0], rule.target].append(rule)
    for rule in rules:
        for kind, text, _, _ in edits(rule.formula):
            yield Mutant(kind, rule.id, text, {rule: replace(rule, equation=f"{rule.target} = {text}")})
        for kind, text, before, after in edits(rule.when) if rule.when else ():
            yield Mutant(kind, rule.id, f"when {text}", {rule: replace(rule, when=text)})
            for pair in comparisons_in(rule.when) if kind == "number" and before else ():
                siblings = branches[rule.id.partition(".")[0], rule.target]
                changes = with_threshold_moved(siblings, pair, before, after) if before in pair else {}
                if len(changes) > 1 and (key := frozenset(changes.values())) not in moved:
                    moved.add(key)
                    yield Mutant("threshold", rule.id, f"all branches: {changes[rule].when}", changes)


def mutants_of_limits(limits):
    for limit in limits:
        for kind, text, _, _ in edits(limit.text):
            yield Mutant(kind, limit.id, text, {limit: replace(limit, text=text)})
        for kind, text, _, _ in edits(limit.when) if limit.when else ():
            yield Mutant(kind, limit.id, f"when {text}", {limit: replace(limit, when=text)})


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
    rules, limits = {}, {}
    for old, new in mutant.changes.items():
        if hasattr(old, "equation"):
            branches = rules.get(old.target, table.plan.rules[old.target])
            rules[old.target] = [new if each.id == old.id else each for each in branches]
        elif (table.plan_limits[old.id].text, table.plan_limits[old.id].when) == (old.text, old.when):
            limits[old.id] = new
    try:
        return bool(table.mismatches(table.evaluate(rules), limits))
    except NotGiven:
        return True  # It took a branch that no row should reach.


def reasons():
    """For each edit that cannot be caught, by the id and the altered text: why not."""
    groups = [group for content in every_file().values() for group in content.get("survivor", ())]
    return {(owner, text): group["why"] for group in groups for owner, text in group["edits"]}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("texts", nargs="*", metavar="TEXT")
    parser.add_argument("--every-basis", action="store_true", help="also the rules that are derived or reconstructed")
    arguments = parser.parse_args()
    mutants = list(every_mutant(() if arguments.every_basis else SOURCED, arguments.texts))
    survivors, why = [mutant for mutant in mutants if not is_caught(mutant)], reasons()
    for mutant in survivors:
        print(f"{mutant.owner}: {mutant.text}\n    {why.get((mutant.owner, mutant.text), 'NOT EXPLAINED')}")
    left = Counter(mutant.kind for mutant in survivors) + Counter(all=len(survivors))
    for kind, count in (Counter(mutant.kind for mutant in mutants) + Counter(all=len(mutants))).items():
        print(f"{kind}: {count - left[kind]} of {count} caught ({1 - left[kind] / count:.1%})")


if __name__ == "__main__":
    main()
