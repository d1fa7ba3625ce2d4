"""Turns the text of a rule into a sympy tree that keeps the form in which it was written.

sympy's own parser flattens products and sorts the arguments of min, max, and and or, after which a
checker cannot match the equation to its source. So the tree is built here, unevaluated, from Python's
syntax tree, and nothing is ever executed.
"""

import ast
import re
from collections.abc import Mapping
from functools import cache
from typing import Any, TypeAlias

from sympy.core import Add, Float, Integer, Mul, Pow, S, Symbol, pi
from sympy.core import Expr as SympyExpr

Expr: TypeAlias = Any

FUNCTIONS = {"sqrt", "min", "max", "abs", "atan", "log10"}
COMPARISONS = {"lt": "<", "le": "<=", "gt": ">", "ge": ">=", "eq": "==", "ne": "!="}
_COMPARISON_NODES = {ast.Lt: "lt", ast.LtE: "le", ast.Gt: "gt", ast.GtE: "ge", ast.Eq: "eq", ast.NotEq: "ne"}
_RESERVED = FUNCTIONS | {"pi", "and", "or", "not"}
_IDENTIFIER = re.compile(r"(?<![\w.])[A-Za-z_]\w*")

TOLERANCE = 1e-9
"""Two values this close, relatively, are equal: an inclusive bound holds at the bound despite float noise."""


class RuleError(ValueError):
    """A rule, limit or path is declared wrongly."""


@cache
def _function(name: str) -> Any:
    """Returns a node type for an operator that sympy must not evaluate or reorder."""
    return type(name, (SympyExpr,), {"is_commutative": True})


def names_in(text: str) -> tuple[str, ...]:
    """Returns the quantities that an expression names, in order of first use."""
    return tuple(dict.fromkeys(name for name in _IDENTIFIER.findall(text) if name not in _RESERVED))


@cache
def symbols_in(expr: Expr) -> tuple[str, ...]:
    return tuple(symbol.name for symbol in expr.free_symbols)


def renamed(text: str, names: Mapping[str, str]) -> str:
    return _IDENTIFIER.sub(lambda found: names.get(found[0], found[0]), text)


def syntax(text: str) -> ast.expr:
    try:
        return ast.parse(text.strip(), mode="eval").body
    except SyntaxError as error:
        raise RuleError(f"cannot read {text!r}: {error.msg}") from None


@cache
def parse(text: str) -> Expr:
    return _build(syntax(text))


def product(left: Expr, right: Expr) -> Expr:
    return Mul(left, right, evaluate=False)


def _build(node: ast.expr) -> Expr:
    match node:
        case ast.Constant(value=int() as whole) if not isinstance(whole, bool):
            return Integer(whole)
        case ast.Constant(value=float() as decimal):
            return Float(repr(decimal), 30)
        case ast.Name(id=name):
            return pi if name == "pi" else Symbol(name)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _function("neg")(_build(operand))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return _function("not")(_build(operand))
        case ast.BinOp(left=left, op=ast.Add(), right=right):
            return Add(_build(left), _build(right), evaluate=False)
        case ast.BinOp(left=left, op=ast.Sub(), right=right):
            return Add(_build(left), _function("neg")(_build(right)), evaluate=False)
        case ast.BinOp(left=left, op=ast.Mult(), right=right):
            return product(_build(left), _build(right))
        case ast.BinOp(left=left, op=ast.Div(), right=right):
            return Mul(_build(left), Pow(_build(right), -1, evaluate=False), evaluate=False)
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return Pow(_build(left), _build(right), evaluate=False)
        case ast.BoolOp(op=op, values=values):
            return _function("and" if isinstance(op, ast.And) else "or")(*map(_build, values))
        case ast.Compare(left=left, ops=[op], comparators=[right]) if type(op) in _COMPARISON_NODES:
            return _function(_COMPARISON_NODES[type(op)])(_build(left), _build(right))
        case ast.Call(func=ast.Name(id=name), args=args, keywords=[]) if name in FUNCTIONS and (
            len(args) > 1 if name in ("min", "max") else len(args) == 1
        ):
            return _function(name)(*map(_build, args))
    raise RuleError(
        f"cannot read {ast.unparse(node)!r}: use + - * / **, one comparison at a time, and, or, not, "
        f"pi, and {', '.join(sorted(FUNCTIONS))}"
    )


@cache
def split(expr: Expr) -> tuple[str, tuple[Expr, ...]]:
    """Returns the operator at the top of a tree, and its operands."""
    if expr.is_Symbol:
        return "name", ()
    if expr.is_Atom:
        return "pi" if expr is pi else "number", ()
    if expr.is_Pow:
        return "pow", expr.args
    if expr.is_Add:
        left, right = expr.args
        return ("sub", (left, right.args[0])) if split(right)[0] == "neg" else ("add", (left, right))
    if expr.is_Mul:
        left, right = expr.args
        divides = right.is_Pow and right.exp is S.NegativeOne
        return ("div", (left, right.base)) if divides else ("mul", (left, right))
    return expr.func.__name__, expr.args
