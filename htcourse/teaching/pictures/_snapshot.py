"""Cutting a function loose from the notebook's variables, which a student may assign at any time."""

import ast
import builtins
import linecache
from collections.abc import Callable, Iterator
from types import CodeType, FunctionType
from typing import Any

import numpy as np


def snapshot(function: Callable[..., Any]) -> Callable[..., Any]:
    """A copy that goes on seeing the names of its notebook, and those of its helpers, as they are now."""
    live = getattr(function, "__globals__", {})
    kept = {name: live[name] for name in ("__builtins__", "__name__") if name in live}
    copies: dict[int, Any] = {}

    def copy(value: Any) -> Any:
        if id(value) in copies:
            return copies[id(value)]
        if isinstance(value, FunctionType) and value.__globals__ is live:
            twin = copies[id(value)] = FunctionType(value.__code__, kept, value.__name__, None, value.__closure__)
            twin.__defaults__, twin.__kwdefaults__ = copy(value.__defaults__), copy(value.__kwdefaults__)
            vars(twin).update(vars(value))
            for name in _names_in(value.__code__):
                if name in live and not _hides_builtin(name, live[name], value.__code__):
                    kept[name] = copy(live[name])
            return twin
        # `x *= 2` and `x[0] = 1` change these in place.
        if type(value) is dict:
            copies[id(value)] = {}
            copies[id(value)].update({key: copy(item) for key, item in value.items()})
        elif type(value) in (list, tuple):
            copies[id(value)] = type(value)(map(copy, value))
        elif isinstance(value, np.ndarray):
            copies[id(value)] = value.copy()
        return copies.get(id(value), value)

    return copy(function)


def _names_in(code: CodeType) -> Iterator[str]:
    """Every global name that it may read. Its attributes' names come too, and do no harm."""
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_in(constant)


def _hides_builtin(name: str, value: Any, code: CodeType) -> bool:
    """After a student's `max = 5`, max(…) still means Python's own. A cell that reads `max` as a number gets the 5."""
    if callable(value) or not hasattr(builtins, name):
        return False
    nodes = list(ast.walk(ast.parse("".join(linecache.getlines(code.co_filename)))))
    called = [node.func for node in nodes if isinstance(node, ast.Call)]
    return all(node in called for node in nodes if isinstance(node, ast.Name) and node.id == name)
