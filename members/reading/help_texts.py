"""Finds the sentence written under each field of a model.

pydantic can do this itself, but tokenises the source again for every class, which took a fifth of a check.
"""

import ast
import inspect
import sys
from functools import cache
from itertools import pairwise


def help_texts(model: type) -> dict[str, str]:
    return _of_module(model.__module__).get(model.__name__, {})


@cache
def _of_module(name: str) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    module = ast.parse(inspect.getsource(sys.modules[name]))
    for model in (node for node in module.body if isinstance(node, ast.ClassDef)):
        for pair in pairwise(model.body):
            match pair:
                case ast.AnnAssign(target=ast.Name(id=key)), ast.Expr(ast.Constant(str() as text)):
                    found.setdefault(model.name, {})[key] = inspect.cleandoc(text)
    return found
