"""A student's own numbers in the statement of an assignment's problem."""

import re
from collections.abc import Mapping

from htlib._shared.text import with_power_of_ten

MENTION = re.compile(r"(?<!`)`given\.([^\W_]\w*)`")
_FILLED = re.compile(r"\*\*(?:[^*\n\\]|\\.){1,200}\*\* \(`(\w+)`\)")


def filled(text: str, numbers: Mapping[str, float], units: Mapping[str, str]) -> str:
    """Markdown, with a question mark for a number that is not known yet.

    >>> print(filled("It is at `given.T_store`.", {"T_store": -20}, {"T_store": "°C"}))
    It is at **−20\N{NO-BREAK SPACE}°C** (`T_store`).
    """

    def quantity(mention: re.Match[str]) -> str:
        name = mention[1]
        number = with_power_of_ten(f"{numbers[name]:.15g}").replace("-", "−") if name in numbers else "?"
        unit = re.sub(r"[\\*_`<\[]", r"\\\g<0>", units.get(name, "")).replace("$", r"\\$")
        return f"**{number}\N{NO-BREAK SPACE}{unit}** (`{name}`)" if unit else f"**{number}** (`{name}`)"

    return MENTION.sub(quantity, text)


def unfilled(text: str) -> str:
    """The same for every student."""
    return _FILLED.sub(r"`given.\1`", text)
