"""Cutting a function loose from the notebook's variables, which a student may assign at any time."""

import builtins
import dis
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
            for name, is_called in _globals_read(value.__code__):
                # After a student's `max = 5`, max(…) still means Python's own.
                hides_builtin = is_called and hasattr(builtins, name) and not callable(live.get(name))
                if name in live and not hides_builtin:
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


def _globals_read(code: CodeType) -> Iterator[tuple[str, bool]]:
    for instruction in dis.get_instructions(code):
        if instruction.opname in ("LOAD_GLOBAL", "LOAD_NAME"):
            yield instruction.argval, "NULL" in instruction.argrepr
        elif isinstance(instruction.argval, CodeType):
            yield from _globals_read(instruction.argval)
