"""What a reader can change in an explorer: sliders and choices."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from htlib._shared.text import with_power_of_ten

__all__ = ["Choice", "Slider"]


@dataclass(frozen=True)
class Slider:
    """A number between `low` and `high`, passed to the explorer as shown, in `unit`.

    Parameters
    ----------
    start : where it starts; by default, at `low`
    log : equal steps are equal ratios
    whole : whole numbers only
    inert : it changes nothing, and that is the lesson
    play : it stands for time, and gets a button that runs it from end to end
    stops : how many positions it has on the site; by default 51 alone, 21 in a pair, 9 among three
    """

    label: str
    low: float
    high: float
    _: KW_ONLY
    start: float | None = None
    unit: str = ""
    log: bool = False
    whole: bool = False
    inert: bool = False
    stops: int | None = None
    play: bool = False

    def __post_init__(self) -> None:
        name = f"slider {self.label!r}"
        if not -math.inf < self.low < self.high < math.inf:
            raise ValueError(f"{name}: low = {self.low} must be below high = {self.high}, and both finite")
        if self.log and self.low <= 0:
            raise ValueError(f"{name}: low = {self.low} must be greater than 0 on a logarithmic slider")
        if not self.low <= self.initial <= self.high:
            raise ValueError(f"{name}: start = {self.start} must be between {self.low} and {self.high}")
        if self.stops is not None and self.stops < 3:
            raise ValueError(f"{name}: stops = {self.stops} must be 3 or more")

    @property
    def initial(self) -> float:
        """The starting value."""
        return self._typed(self.low if self.start is None else self.start)

    def _positions(self, count: int) -> list[float]:
        """Up to `count` round values, evenly spread, that include both ends and the start."""
        even = (np.geomspace if self.log else np.linspace)(self.low, self.high, count)
        room = 0.49 * np.minimum(np.diff(even)[:-1], np.diff(even)[1:])
        inner = [_roundest(value, slack) for value, slack in zip(even[1:-1], room, strict=True)]
        if self.low < self.initial < self.high:
            inner[int(np.argmin(np.abs(np.subtract(inner, self.initial))))] = self.initial
        return sorted({self._typed(value) for value in [self.low, *inner, self.high]})

    @staticmethod
    def _text(value: float) -> str:
        return with_power_of_ten(f"{value:g}").replace("-", "−")

    def _typed(self, value: float) -> float:
        return round(value) if self.whole else float(value)


@dataclass(frozen=True)
class Choice:
    """One of a few options: a list of names, or a mapping from each name to the value it stands for."""

    label: str
    options: Sequence[str] | Mapping[str, Any]
    _: KW_ONLY
    start: str | None = None

    def __post_init__(self) -> None:
        if isinstance(self.options, str) or len(self.options) < 2:
            raise ValueError(f"choice {self.label!r} needs two or more options")
        if self.initial not in self.options:
            raise ValueError(f"choice {self.label!r}: start = {self.start!r} is not in {list(self.options)}")

    @property
    def initial(self) -> str:
        """The name of the starting option."""
        return next(iter(self.options)) if self.start is None else self.start

    def _value(self, name: str) -> Any:
        """What the explorer receives for the option called `name`."""
        return self.options[name] if isinstance(self.options, Mapping) else name


def _roundest(value: float, slack: float) -> float:
    """The number with the fewest digits within `slack` of `value`."""
    step = 10.0 ** math.ceil(math.log10(abs(value) + slack))
    while True:
        for grid in (step, step / 2):
            nearest = round(value / grid) * grid
            if abs(nearest - value) <= slack:
                return float(f"{nearest:.12g}")
        step /= 10
