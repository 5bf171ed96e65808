"""Fitting Newton's law of cooling to readings, with uncertainties."""

import re
import warnings
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray

from htlib._shared import checks as check
from htlib._shared.checks import Array, Real
from htlib.measurements import _shape
from htlib.measurements._exponential import FEWEST_READINGS, Exponential, best_exponential, persistence
from htlib.measurements._window import Window, find_window

_SLACK = 1e-14  # start=0.3 takes in a reading at 0.7 − 0.4
_NEGLIGIBLE, _DOUBTFUL = 0.01, 0.15  # relative errors of τ, with the wander of the residuals allowed for
_CELSIUS_BY_MISTAKE = 60  # K: colder than liquid nitrogen, and warmer than any room's number in °C


@dataclass(frozen=True, eq=False)
class CoolingFit:
    """What `fit_cooling` found. Each ``_error`` is one standard error.

    Attributes
    ----------
    tau, tau_error : s
    T_ambient, T_ambient_error : K
        The temperature that the curve tends to. If it was given, its error is 0.
    T_initial, T_initial_error : K
        The fitted temperature at `start`.
    rms : K
        Root mean square of the residuals.
    residuals : K
        Measured minus fitted, one for each reading that was used.
    start : s
        The time of the earliest reading that was used.
    outliers : int
        How many readings `skip_outliers` left out.
    used : array of bool
        For each reading that was given, whether it was used.
    """

    tau: float
    tau_error: float
    T_ambient: float
    T_ambient_error: float
    T_initial: float
    T_initial_error: float
    rms: float
    residuals: Array = field(repr=False)
    start: float = field(repr=False)
    outliers: int = 0
    used: NDArray[np.bool_] | None = field(default=None, repr=False)

    def temperature(self, t: ArrayLike) -> Real:
        """The fitted temperature, in K, at time `t` in s on the readings' own clock."""
        t = check.numbers("t", check.seconds(t))
        check.require("t", t, t >= self.start, f"{self.start:g} s or more, the time of the first reading used")
        return check.result(self.T_ambient + (self.T_initial - self.T_ambient) * np.exp(-(t - self.start) / self.tau))

    def h(self, heat_capacity: ArrayLike, area: ArrayLike) -> Real:
        r"""The heat transfer coefficient of a lumped body, in W/(m²·K).

        .. math:: h = \frac{m c}{\tau A}

        It stands for every loss together: convection, radiation and evaporation.

        Parameters
        ----------
        heat_capacity : J/K
            Mass times specific heat.
        area : m²
        """
        return check.result(check.positive("heat_capacity", heat_capacity) / (self.tau * check.positive("area", area)))

    def h_error(self, heat_capacity: ArrayLike, area: ArrayLike) -> Real:
        """The standard error of `h`, in W/(m²·K), from that of τ alone: both arguments are taken as exact."""
        return self.h(heat_capacity, area) * self.tau_error / self.tau


def fit_cooling(
    time: ArrayLike,
    temperature: ArrayLike,
    *,
    start: float | None = None,
    end: float | None = None,
    T_ambient: float | None = None,
    skip_outliers: bool = False,
) -> CoolingFit:
    r"""Fit Newton's law of cooling, or of heating, by unweighted least squares.

    .. math:: T = T_\infty + (T_i - T_\infty)\, e^{-(t - t_0)/\tau}

    Here t₀ is the earliest time used. Readings that are not one decay get a `ValidityWarning` or a `ValueError`,
    which says what was seen and which arguments would mend it.

    The standard errors hold if the residuals are independent noise. Where the residuals show a pattern, the model
    is wrong by more than the errors say.

    Parameters
    ----------
    time : s
        Or durations, such as ``timedelta64``.
    temperature : K
    start, end : s
        Use only the readings from `start` to `end`, both included.
    T_ambient : K
        The measured temperature of the surroundings. Without it, that is fitted too.
    skip_outliers
        Leave out, and count, the readings that jump away from their neighbours.

    Examples
    --------
    An excess over 300 K that halves every minute has τ = 60 s / ln 2:

    >>> fit = fit_cooling([0, 60, 120, 180, 240], [364, 332, 316, 308, 304])
    >>> round(fit.tau, 2), round(fit.T_ambient, 2)
    (86.56, 300.0)
    """
    time, T, order = _checked_readings(time, temperature)
    if T_ambient is not None:
        T_ambient = check.single(check.kelvin, "T_ambient", T_ambient)
    first = -np.inf if start is None else check.single(check.numbers, "start", check.seconds(start))
    last = np.inf if end is None else check.single(check.numbers, "end", check.seconds(end))
    check.require("end", last, last > first, f"later than start, {first:g} s")
    slack = _SLACK * np.abs(time).max()
    inside = order[(time[order] >= first - slack) & (time[order] <= last + slack)]
    _require_enough(time[inside], f" between start and end. The record runs from {time.min():g} to {time.max():g} s")
    kept = inside[~_shape.outliers(T[inside])] if skip_outliers else inside
    _require_enough(time[kept], " without the outliers")
    used, residuals = np.zeros(time.size, dtype=bool), np.zeros(time.size)
    used[kept] = True
    time, T = time[kept], T[kept]

    window = find_window(time, T, with_outliers=not skip_outliers)
    fit = best_exponential(time - time[0], T, T_ambient)
    trouble = _trouble(window, time, T, T_ambient)
    if trouble and not (window.found and fit.fixes_tau):
        raise ValueError(trouble)
    doubt = "" if trouble or T_ambient is None else _doubt_about_ambient(fit, time, T)
    if not fit.fixes_tau:
        raise ValueError(doubt or _why_no_tau(fit, time, T, inside.size < order.size, T_ambient is None))
    check.warn(trouble or doubt or _doubt_about_tau(fit, np.ptp(time), T_ambient is None))
    residuals[kept] = fit.residuals
    return CoolingFit(
        tau=fit.tau,
        tau_error=fit.errors[0],
        T_ambient=fit.T_ambient,
        T_ambient_error=fit.errors[1],
        T_initial=fit.T_initial,
        T_initial_error=fit.errors[2],
        rms=float(np.sqrt(np.mean(fit.residuals**2))),
        residuals=residuals[used],
        start=float(time[0]),
        outliers=inside.size - kept.size,
        used=used,
    )


def suggest_window(time: ArrayLike, temperature: ArrayLike) -> Window:
    """The stretch of a record that is one decay, to give to `fit_cooling` as its `start` and `end`.

    Parameters
    ----------
    time : s
    temperature : K

    Examples
    --------
    >>> time = np.arange(0, 600, 20)
    >>> window = suggest_window(time, 293 + 60 * np.exp(-np.maximum(time - 200, 0) / 100))
    >>> window.start, window.end, window.seen
    (200.0, 580.0, 'the temperature is nearly level until 200 s')
    """
    time, T, order = _checked_readings(time, temperature)
    window = find_window(time[order], T[order], with_outliers=True)
    try:
        if window.found:
            with warnings.catch_warnings(action="ignore", category=check.ValidityWarning):
                fit_cooling(time, T, start=window.start, end=window.end, skip_outliers=window.outliers.size > 0)
    except ValueError as refusal:
        reason = f"from {window.start:.6g} to {window.end:.6g} s, {re.split('[:.] ', str(refusal))[0]}"
        seen = f"{window.seen}; {reason}" if window.seen else reason
        return Window(float(time.min()), float(time.max()), window.outliers, seen, False)
    return window


def _checked_readings(time: ArrayLike, temperature: ArrayLike) -> tuple[Array, Array, NDArray[np.intp]]:
    time, T = check.finite("time", check.seconds(time)), check.kelvin("temperature", temperature)
    if time.ndim != 1 or time.shape != T.shape:
        raise ValueError(f"time and temperature must be lists of one length, not of shapes {time.shape} and {T.shape}")
    _require_enough(time, "")
    return time, T, np.argsort(time, kind="stable")


def _require_enough(time: Array, where: str) -> None:
    if (count := np.unique(time).size) < FEWEST_READINGS:
        raise ValueError(
            f"too few points: a fit needs readings at {FEWEST_READINGS} or more different times, not {count}{where}"
        )


def _trouble(window: Window, time: Array, T: Array, T_ambient: float | None) -> str:
    """What was seen, and the arguments that mend it; empty for a sound record."""
    if not window.seen:
        return ""
    seen = f"the record is not one decay, so τ may be far out: {window.seen}."
    if not window.found:
        return f"{seen} Plot it, and if one probe shows one cooling or warming, give its times as start and end."
    mends = [f"start={_short(window.start, time[time < window.start], -1)}"] if window.start > time[0] else []
    mends += [f"end={_short(window.end, time[time > window.end], 1)}"] if window.end < time[-1] else []
    advice = f"{seen} Fit with {', '.join([*mends, 'skip_outliers=True'] if window.outliers.size else mends)}"
    kept = (time >= window.start) & (time <= window.end) & ~np.isin(time, window.outliers)
    if T_ambient is None and np.unique(time[kept]).size >= FEWEST_READINGS:
        mended = best_exponential(time[kept] - time[kept][0], T[kept])
        if not mended.fixes_tau or _doubt_about_tau(mended, np.ptp(time[kept]), free_ambient=True):
            return f"{advice}, and give the measured temperature of the surroundings as T_ambient."
    return f"{advice}."


def _short(limit: float, outside: Array, outwards: int) -> str:
    """A limit rounded outwards, by too little to let in a reading from `outside`."""
    gap = np.abs(outside - limit).min(initial=1)
    decimals = max(int(np.ceil(-np.log10(gap))), 0) + 1
    rounded = round(limit, decimals)
    if (limit - rounded) * outwards > _SLACK * abs(limit):
        rounded += outwards * 10.0**-decimals
    return np.format_float_positional(rounded, decimals, trim="-")


def _doubt_about_tau(fit: Exponential, duration: float, free_ambient: bool) -> str:
    error = fit.errors[0] / fit.tau * np.sqrt(persistence(fit.residuals))
    # Within the first τ only a slight bend tells the ambient, and a draught or a falling h bends the curve as much.
    if free_ambient and duration < fit.tau and error > _NEGLIGIBLE:
        return (
            f"the readings cover only {-100 * np.expm1(-duration / fit.tau):.0f} % of the way to a fitted ambient near "
            f"{fit.T_ambient:.1f} K, so both it and τ may be far out. Give the measured temperature of the "
            "surroundings as T_ambient."
        )
    if error > _DOUBTFUL:
        return f"the readings wander or scatter so much that τ is uncertain by about {100 * error:.0f} %."
    return ""


def _doubt_about_ambient(fit: Exponential, time: Array, T: Array) -> str:
    free, given = best_exponential(time - time[0], T), f"T_ambient = {fit.T_ambient:g} K"
    if free.flat:
        return ""
    if fit.T_ambient < _CELSIUS_BY_MISTAKE < T.min() / 3:
        return f"{given} is far below the readings: temperatures are in kelvin, not °C."
    if (fit.T_ambient - free.T_initial) * (free.T_ambient - free.T_initial) <= 0:
        return f"the readings move away from {given}, and not towards it. Check it, or leave it out."
    if free.fixes_tau and np.mean(fit.residuals**2) - np.mean(free.residuals**2) > (0.04 * np.ptp(T)) ** 2:
        return f"the readings level off near {free.T_ambient:.1f} K, and not at {given}. Check it, or leave it out."
    return ""


def _why_no_tau(fit: Exponential, time: Array, T: Array, windowed: bool, free_ambient: bool) -> str:
    step, duration = time[time > time[0]][0] - time[0], time[-1] - time[0]
    if fit.flat:
        return (
            f"the data are flat: the temperature stays within {np.ptp(T):.3g} K and neither falls nor rises beyond "
            f"its scatter, so there is no τ to find. Is this the right column{' and window' if windowed else ''}?"
        )
    if fit.tau < step:
        return (
            f"the readings are too far apart to fix τ: the change is over within the first {step:g} s. "
            "Take readings more often."
        )
    if fit.tau < duration / 2 or not free_ambient:
        return "the readings scatter too much to fix τ. Start further from the ambient temperature."
    longer = "Move start and end further apart" if windowed else "Record for longer"
    return (
        f"the curve is too short to fix τ: in {duration:g} s it does not level off enough to tell it from a straight "
        f"line. {longer}, until the temperature is at least half-way to that of the surroundings, or measure "
        "theirs and give it as T_ambient."
    )
