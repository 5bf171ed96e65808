"""Finding the one decay in a record, and saying what the rest of it is."""

from bisect import bisect_left
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

import numpy as np
import scipy  # its parts load at first use, and every lecture imports this

from htlib._shared.checks import Array
from htlib.measurements import _shape
from htlib.measurements._exponential import FEWEST_READINGS, Exponential, persistence

_MOST_PIECES = 6
_MOST_TURNS = 3  # a probe that warms, and is later lifted out and put back
_MOST_LISTED = 4
_SETTLED = 8  # time constants: longer than a probe takes to catch up with a body that cools
_LEAST_SHARE = 0.1  # of the record's range of temperature, that a decay must cover


@dataclass(frozen=True, eq=False)
class Window:
    """What `suggest_window` found.

    Attributes
    ----------
    start, end : s
        The first and the last reading of the decay; of the whole record if it is sound, or if none was `found`.
    outliers : s
        The times of the readings from `start` to `end` that jump away from their neighbours.
    seen : str
        What is wrong with the record, and when. Empty for a sound one.
    found : bool
        False if no stretch stands out as the decay, or if the one that does cannot give τ by itself.
    """

    start: float
    end: float
    outliers: Array = field(repr=False)
    seen: str
    found: bool


class _Piece(NamedTuple):
    first: int
    last: int
    fit: Exponential
    change: float  # K, with its sign
    span: float  # in time constants
    size: float


def find_window(time: Array, T: Array, with_outliers: bool) -> Window:
    """For enough readings, in order of time. Without `with_outliers`, those have been taken out already."""
    stray = _shape.outliers(T) & with_outliers
    strays, whole = time[stray], (float(time[0]), float(time[-1]))
    seen = [_tell_outliers(strays, T[stray])] if strays.size else []
    time, T = time[~stray], T[~stray]
    shape = _shape.shape_of(time, T)
    if shape and _shape.alternates(T - np.interp(time, time[shape.places], T[shape.places] - shape.residuals), T):
        told = "the readings alternate between two curves, as when two probes write to one column"
        return Window(*whole, strays, told, False)
    if shape is None or shape.sound:
        return Window(*whole, strays, "".join(seen), True)

    if (turns := time[shape.places[_turns(T[shape.places], shape.noise)]]).size > _MOST_TURNS:
        told = f"the temperature rises and falls again and again, turning at {_listed(turns)}"
        return Window(*whole, strays, told, False)
    if not (decay := _main_decay(time, T)):
        worst = time[shape.places[[np.argmax(np.abs(shape.residuals))]]]
        seen.append(f"the readings do not slow down steadily, and are furthest from such a curve at {_listed(worst)}")
        return Window(*whole, strays, "; ".join(seen), False)
    first, last = decay
    if first > 0:
        seen.append(_tell_start(time, T, first, last, shape.noise))
    if last < T.size - 1:
        seen.append(f"after {_listed(time[[last]])} the readings leave the curve, as if something was disturbed")
    inside = strays[(strays >= time[first]) & (strays <= time[last])]
    return Window(float(time[first]), float(time[last]), inside, "; ".join(seen), True)


def _main_decay(time: Array, T: Array) -> tuple[int, int] | None:
    """Cut the record into sound pieces, and take the largest that runs the same way as the last large one."""

    def look(first: int, last: int) -> _shape.Shape | None:
        return _shape.shape_of(time[first : last + 1], T[first : last + 1])

    def sound(first: int, last: int) -> bool:
        return (shape := look(first, last)) is None or shape.sound

    pieces, last = [], T.size - 1
    for _ in range(_MOST_PIECES):
        first = 0 if sound(0, last) else bisect_left(range(last), True, key=partial(sound, last=last))
        if (shape := look(first, last)) and not (fit := shape.exponential).flat:
            change, span = T[last] - T[first], (time[last] - time[first]) / fit.tau
            if abs(change) > _LEAST_SHARE * np.ptp(T) and span < last - first:  # neither a wobble nor a mere jump
                pieces.append(_Piece(first, last, fit, change, span, abs(change) * min(span, 3) * fit.tau))
        if (last := first - 1) < FEWEST_READINGS - 1:
            break
    if not (pieces := [piece for piece in pieces if _believable(piece, pieces, T)]):
        return None
    latest = next(piece for piece in pieces if piece.size >= max(other.size for other in pieces) / 4)
    first, last, *_ = max((piece for piece in pieces if piece.change * latest.change > 0), key=lambda piece: piece.size)
    last += bisect_left(range(last + 1, T.size), True, key=lambda last: not sound(first, last))

    # The trouble goes on a little way inside each cut, too faint to fail the test but not to bend the fit.
    for _ in range(4):
        if shape := look(first, last):
            head, tail = _strays_at(shape, 1) if first else 0, _strays_at(shape, -1) if last < T.size - 1 else 0
            trimmed = first + int(shape.places[head]), first + int(shape.places[-1 - tail])
            if (head or tail) and (shape := look(*trimmed)) and shape.sound:
                first, last = trimmed
    return first, last


def _believable(piece: _Piece, pieces: list[_Piece], T: Array) -> bool:
    """Whether the ambient that it points to makes sense beside the rest of the record."""
    if piece.fit.fixes_tau and T.min() - np.ptp(T) < piece.fit.T_ambient < T.max() + np.ptp(T):
        # A body does not cool far past its surroundings, unless it has reached them and is then moved to others.
        past = (np.sign(piece.change) * (T[piece.last :] - piece.fit.T_ambient)).max()
        return bool(past < abs(piece.change) or piece.span > _SETTLED)
    # A straight ramp is a heater's work, if the record runs the other way after it, or has done so to the end.
    opposite = [other for other in pieces if other.change * piece.change < 0]
    return not any(other.first > piece.first or other.span > _SETTLED for other in opposite)


def _strays_at(shape: _shape.Shape, end: int) -> int:
    """How many readings at the start (1) or the end (−1) lean to one side, or lie beyond a jump."""
    residuals, jumps = shape.residuals[::end], np.abs(np.diff(shape.exponential.residuals[::end][:4]))
    count = int(np.argmax(residuals * residuals[0] <= 0))
    by_chance = max(residuals.std(), shape.noise) * np.sqrt(count * min(count, persistence(residuals)))
    leaning = abs(residuals[:count].sum()) > 1.5 * by_chance
    return count if leaning else int(jumps[0] > max(3 * shape.noise, 2 * jumps[1:].max()))


def _turns(T: Array, noise: float) -> list[int]:
    """The peaks and troughs between large swings."""
    smooth = scipy.ndimage.median_filter(T, 3, mode="nearest") + np.linspace(0, 1e-6, T.size)  # no two peaks equal
    swing = max(0.15 * np.ptp(smooth), 6 * noise)
    return sorted(place for way in (1, -1) for place in scipy.signal.find_peaks(way * smooth, prominence=swing)[0])


def _tell_start(time: Array, T: Array, first: int, last: int, noise: float) -> str:
    falling, until = T[last] < T[first], f"until {_listed(time[[first]])}"
    before = T[: first + 1] if falling else -T[: first + 1]
    small = 6 * noise + 0.02 * abs(T[last] - T[first])
    if np.ptp(before[: max(first * 9 // 10, 1) + 1]) <= small:  # the last few may have begun to move
        return f"the temperature is nearly level {until}"
    if before[0] < before[-1] - small and before[0] < before.min() + small:
        way, other, cause = ("rises", "falls", "heated") if falling else ("falls", "rises", "cooled")
        return (
            f"the temperature {way} by {before.max() - before[0]:.3g} K before it {other}: {until} the body was "
            f"still being {cause}, or the probe was catching up"
        )
    return f"{until} the readings follow another curve, as if something was disturbed"


def _tell_outliers(times: Array, T: Array) -> str:
    what = "the reading at {} jumps away from its" if times.size == 1 else "the readings at {} jump away from their"
    return f"{what.format(_listed(times))} neighbours, to {T[0] - 273.15:.4g} °C, as a sensor's error does"


def _listed(times: Array) -> str:
    more = f" and {times.size - _MOST_LISTED} more" if times.size > _MOST_LISTED else ""
    return ", ".join(f"{time:.{'5g' if abs(time) < 1e4 else '0f'}} s" for time in times[:_MOST_LISTED]) + more
