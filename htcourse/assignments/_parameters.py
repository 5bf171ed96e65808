"""An assignment's parameter cell: its ranges, and the numbers drawn from them."""

import ast
import math
import re
from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from htcourse._shared.seeded_numbers import count_choices, drawn_index

_NUMBER = r"[-+]?(?:\d+(?:_\d+)*\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?"
_LINE = re.compile(rf"(?P<start>\s*(?P<name>\w+)\s*=\s*)(?P<value>{_NUMBER})(?P<comma>\s*,?)(?P<comment>\s*#.*|\s*)")
_RANGE = re.compile(rf"\[\s*({_NUMBER}) +to +({_NUMBER}) +by +({_NUMBER})\s*\]\s*")
_EXAMPLE = "depth=0.25,  # m [0.2 to 0.3 by 0.01]"


class Parameter(NamedTuple):
    """`line` counts from 0. With no range, `choices` is 0."""

    name: str
    line: int
    default: float
    low: Fraction = Fraction(0)
    step: Fraction = Fraction(0)
    choices: int = 0
    unit: str = ""

    def value(self, index: int) -> float:
        exact = self.low + index * self.step
        whole = isinstance(self.default, int) and self.low.denominator == self.step.denominator == 1
        return int(exact) if whole else float(exact)

    def draw(self, key: str, assignment: str, student_id: str) -> float:
        words = key, assignment, student_id, self.name
        value = self.value(drawn_index(self.choices, *words)) if self.choices else self.default
        return self.default if value == self.default else value  # 3 stays 3, as the cell shows it


def read(source: str) -> tuple[Parameter, ...]:
    """The parameters of a cell. A fault is a ValueError that names the parameter."""
    try:
        statements = ast.parse(source).body
    except SyntaxError as error:
        raise ValueError(f"line {error.lineno} of the parameter cell is not Python ({error.msg})") from None
    match statements:
        case [ast.Assign([ast.Name("given")], ast.Call(args=[], keywords=keywords) as call)] if (
            ast.unparse(call.func) == "marking.parameters"
        ):
            pass
        case _:
            raise ValueError("the parameter cell must hold `given = marking.parameters(name=number, …)` and no more")
    lines = source.split("\n")
    parameters: dict[str, Parameter] = {}
    for keyword in keywords:
        name, found = keyword.arg or "**", _LINE.fullmatch(lines[keyword.lineno - 1])
        if not found:
            raise ValueError(f"parameter {name} must be a plain number on a line of its own, as in `{_EXAMPLE}`")
        if name in parameters or name.startswith("_"):
            raise ValueError(f"parameter {name} {'is given twice' if name in parameters else 'must not start with _'}")
        unit = re.split(r"[\[,;:]", found["comment"].strip().lstrip("#"))[0].strip()
        parameters[name] = _parameter(name, keyword.lineno - 1, found)._replace(unit="" if unit == "-" else unit)
    for number in set(range(len(lines))) - {parameter.line for parameter in parameters.values()}:
        if _RANGE.search(lines[number]):
            raise ValueError(f"the range on line {number + 1} of the parameter cell must be on its parameter's line")
    return tuple(parameters.values())


def _parameter(name: str, line: int, found: re.Match[str]) -> Parameter:
    default = ast.literal_eval(found["value"])
    if isinstance(default, float) and not math.isfinite(default):
        raise ValueError(f"parameter {name} is too large a number")
    if "[" not in found["comment"] and "]" not in found["comment"]:
        return Parameter(name, line, default)
    bracket = found["comment"][max(found["comment"].find("["), 0) :].strip()
    if not (limits := _RANGE.fullmatch(bracket)):
        raise ValueError(
            f"parameter {name} has the bad range {bracket}: square brackets are for a range at the end of the "
            f"comment, as in `{_EXAMPLE}`"
        )
    low, high, step = map(Fraction, limits.groups())
    if not (0 < step <= high - low and math.isfinite(float(limits[1]) - float(limits[2]))):
        raise ValueError(f"parameter {name} has the bad range {bracket}: it must rise, by at least one positive step")
    if not low <= Fraction(found["value"]) <= high:
        raise ValueError(f"parameter {name} = {found['value']} is outside its range {bracket}")
    return Parameter(name, line, default, low, step, count_choices(low, high, step))


def fill(source: str, parameters: tuple[Parameter, ...], numbers: Mapping[str, float]) -> str:
    """The cell with these numbers, and without its ranges."""
    lines = source.split("\n")
    for parameter in parameters:
        found, number = _LINE.fullmatch(lines[parameter.line]), numbers[parameter.name]
        assert found
        literal = found["value"] if number == parameter.default else repr(number)
        comment = found["comment"].partition("[")[0].rstrip().removesuffix("#").rstrip()
        lines[parameter.line] = f"{found['start']}{literal}{found['comma']}{comment}"
    return "\n".join(lines)
