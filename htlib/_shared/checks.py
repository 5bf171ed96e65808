"""Argument checks shared by the numeric modules. Most return their argument as an array of floats.

That may be the caller's own array: copy it to keep it or to change it.
"""

import datetime as dt
import sys
import warnings
from collections.abc import Callable, Collection
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from htlib._shared.text import with_power_of_ten

Array: TypeAlias = NDArray[np.float64]
Real: TypeAlias = float | Array  # a float for scalar arguments, and an array otherwise

_DURATION = "holds a duration: give seconds, by dividing it by np.timedelta64(1, 's')"
_LONGEST_WAVELENGTH = 0.15  # m. A thermal wavelength in µm or nm is a larger number, and λT in m·K a smaller one


class ValidityWarning(UserWarning):
    """The input is possible, but outside the range where the model is known to hold."""


def numbers(name: str, value: ArrayLike) -> Array:
    """Real numbers, infinite ones included."""
    if lost := _lost_as_float(value):
        raise ValueError(f"{name} = {value!s:.60} {lost}")
    try:
        given = np.asarray(value)
        if given.dtype.kind in "UScmMV" or (
            given.dtype.kind == "O" and any(item is None or isinstance(item, str) for item in given.flat)
        ):
            raise TypeError
        array = given.astype(float, copy=False)
    except OverflowError:
        raise ValueError(f"{name} is too large for a floating-point number") from None
    except (TypeError, ValueError):
        raise ValueError(f"{name} = {value!r:.60} must be a real number or an array of them") from None
    require(name, array, ~np.isnan(array), "a number")
    return array


def seconds(value: Any) -> Any:
    """Durations, such as the ``timedelta64`` that pandas gives, in seconds. Anything else is left as it is."""
    if _lost_as_float(value) != _DURATION:
        return value
    items = np.asarray(value)
    if items.dtype.kind == "O" and all(isinstance(item, dt.timedelta) for item in items.flat):
        items = items.astype("m8[us]")
    # Months have no fixed length, and a bare count has no unit.
    if items.dtype.kind != "m" or np.datetime_data(items.dtype)[0] in ("Y", "M", "generic"):
        return value
    return items / np.timedelta64(1, "s")


def require(name: str, value: ArrayLike, holds: ArrayLike, allowed: str) -> None:
    """Raise ValueError, naming the first value for which `holds` is false."""
    if not np.asarray(holds).all():
        raise ValueError(f"{name} = {_first_failure(value, holds):.15g} must be {allowed}")


def finite(name: str, value: ArrayLike) -> Array:
    array = numbers(name, value)
    require(name, array, np.isfinite(array), "finite")
    return array


def positive(name: str, value: ArrayLike, *, infinite: bool = False) -> Array:
    array = numbers(name, value) if infinite else finite(name, value)
    require(name, array, array > 0, "greater than 0")
    return array


def non_negative(name: str, value: ArrayLike, *, infinite: bool = False) -> Array:
    array = numbers(name, value) if infinite else finite(name, value)
    require(name, array, array >= 0, "0 or more")
    return _without_negative_zero(array)


def fraction(name: str, value: ArrayLike) -> Array:
    array = numbers(name, value)
    require(name, array, (array >= 0) & (array <= 1), "between 0 and 1")
    return array


def kelvin(name: str, value: ArrayLike) -> Array:
    array = finite(name, value)
    require(name, array, array >= 0, "0 K or more (temperatures are in kelvin, not °C)")
    return _without_negative_zero(array)


def wavelength(name: str, value: ArrayLike, *, infinite: bool = False) -> Array:
    """In metres. Warns if all look like micrometres; a range from true ones out to radio waves passes."""
    array = non_negative(name, value, infinite=infinite)
    if array.size and not ((array > 0) & (array < _LONGEST_WAVELENGTH)).any():
        limit = "wavelengths are in metres, so write 3 µm as 3e-6"
        warn_unless(name, array, (array == 0) | np.isinf(array), limit)
    return array


def within(name: str, value: ArrayLike, start: Array | float, end: Array | float, allowed: str) -> Array:
    """A position from `start` to `end`. One that misses by a rounding error is moved onto the surface."""
    position = finite(name, value)
    nearest = np.minimum(np.maximum(position, start), end)
    slack = 1e-12 * np.maximum(np.abs(start), np.abs(end))
    inside = abs(position - nearest) <= np.where(np.isinf(slack), 0, slack)
    if not inside.all():
        low, high = (np.broadcast_to(limit, inside.shape)[~inside].flat[0] for limit in (start, end))
        require(name, position, inside, f"{allowed}, from {low:.10g} to {high:.10g} m")
    return nearest


def single(checked: Callable[[str, ArrayLike], Array], name: str, value: ArrayLike) -> float:
    """One number, not an array, that passes a check."""
    array = checked(name, value)
    if array.ndim:
        raise ValueError(f"{name} must be a single number: its shape is {array.shape}")
    return float(array)


def whole_number(name: str, value: ArrayLike, least: int, most: int) -> int:
    count = single(finite, name, value)
    require(name, count, count.is_integer() and least <= count <= most, f"a whole number from {least} to {most}")
    return int(count)


def one_of(name: str, value: str, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} = {value!r} must be one of {', '.join(map(repr, choices))}")


def warn_unless(name: str, value: ArrayLike, holds: ArrayLike, limit: str) -> None:
    """Emit one ValidityWarning, naming the first value for which `holds` is false."""
    warn(message_unless(name, value, holds, limit))


def message_unless(name: str, value: ArrayLike, holds: ArrayLike, limit: str) -> str:
    """A clause for `warn` that names the first value for which `holds` is false; empty if there is none."""
    if np.asarray(holds).all():
        return ""
    return f"{name} = {with_power_of_ten(f'{_first_failure(value, holds):.5g}')}: {limit}"


def warn(*messages: str) -> None:
    """Emit one ValidityWarning for all the messages, if any, at the caller's own line however deep the library went."""
    message = "; ".join(filter(None, messages))
    if not message:
        return
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("htlib.", "htcourse.")):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ValidityWarning, stacklevel=level)


def result(value: ArrayLike) -> Real:
    """A Python float for a scalar, and an array otherwise."""
    array = np.asarray(value, dtype=float)
    return float(array) if array.ndim == 0 else array


def set_fields(frozen: object, **checked: Array) -> None:
    """Give a frozen dataclass copies of checked arguments, so that changing the caller's array cannot undo a check."""
    vars(frozen).update({name: result(value.copy()) for name, value in checked.items()})


def _lost_as_float(value: Any) -> str:
    """What numpy would silently strip from the value, and what to do about it; empty if nothing."""
    if isinstance(value, float | int):
        return ""
    if hasattr(value, "units"):
        return "carries a unit: give a plain number in SI units"
    if isinstance(value, np.ma.MaskedArray) and np.ma.is_masked(value):
        return "has masked values, which would be used like the rest: take them out of every argument"
    kind = getattr(getattr(value, "dtype", None), "kind", "")
    if kind == "M" or isinstance(value, dt.date | dt.time):
        return "holds a date or a time of day: give the seconds since the start"
    if kind == "m" or isinstance(value, dt.timedelta):
        return _DURATION
    items = np.asarray(value).flat if kind == "O" else value if isinstance(value, list | tuple) else ()
    return next(filter(None, map(_lost_as_float, items)), "")


def _without_negative_zero(array: Array) -> Array:
    """−0.0 would flip the sign of 1/x. Only an array with one is copied: a copy can cost more than the formula."""
    return array if array.ndim and not np.signbit(array).any() else array + 0.0


def _first_failure(value: ArrayLike, holds: ArrayLike) -> float:
    values, passed = np.broadcast_arrays(value, holds)
    return float(values[~passed].flat[0])
