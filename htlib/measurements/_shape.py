"""Whether readings have the shape of one decay.

A real body's h falls as it cools, so a sound record need not be an exponential. But it always slows down, and does
so smoothly. The readings are fitted with a positive mixture of such curves, and what is left must look like noise,
which may wander.
"""

from typing import NamedTuple

import numpy as np
import scipy  # its parts load at first use, and every lecture imports this
from numpy.typing import NDArray

from htlib._shared.checks import Array
from htlib.measurements._exponential import FEWEST_READINGS, Exponential, best_exponential, persistence

_SAMPLE = 600  # readings that show a long record's shape; `outliers` looks at those between them
_TIME_SCALES = 2.0 ** np.array([-1.5, -1, -0.5, -0.15, 0, 0.15, 0.5, 1, 2, 4])  # as multiples of the fitted τ
_STRETCH, _STRETCH_FROM = 0.65, 0.02  # exp(−(t/τ + 0.02)^0.65) slows as sharply as a mug that starts near boiling
_WANDER = 0.5  # K, by which draughts may hold a thermometer off the curve
_FAINTEST = 0.25  # K: no smaller jump is worth a warning
_SIGMAS = 5  # standard deviations that noise does not reach
_SUDDEN = 6  # the same for a jump or a corner, which is the best of many tried
_MOMENTS = 60  # at which to look for a sudden change
_COARSEST_STEP = 2  # K


class Shape(NamedTuple):
    places: NDArray[np.intp]  # of the readings that were looked at
    exponential: Exponential
    residuals: Array  # from the mixture
    noise: float
    sound: bool


def shape_of(time: Array, T: Array) -> Shape | None:
    """For readings in order of time; None if they are too few."""
    places = np.arange(T.size)
    if T.size > _SAMPLE:  # evenly, and closely at the start, where a fast decay is
        spread = np.append(np.linspace(0, T.size - 1, _SAMPLE), np.geomspace(1, T.size - 1, _SAMPLE // 6))
        places = np.unique(spread.round().astype(int))
    t, T = time[places] - time[0], T[places]
    if np.count_nonzero(np.diff(t)) + 1 < FEWEST_READINGS:
        return None
    fit = best_exponential(t, T)
    residuals, curves = _fit_mixture(t, T, fit)
    change, step = float(np.ptp(T - residuals)), resolution(T)
    apart = residuals[:: 1 + t.size // 100]  # quick wander hardly shows between neighbours
    noise = max(scatter(residuals), scatter(apart), step / np.sqrt(12), 1e-9)
    # Noise averages out over a run of readings, but wander and rounding do not.
    reach, wander = min(_SIGMAS * noise, _WANDER + 0.02 * change), max(_WANDER, step / 2)
    means = {run: scipy.ndimage.uniform_filter1d(residuals, run) for run in (1, 4, 16)}
    astray = any(np.abs(mean).max() > reach / np.sqrt(run) + wander for run, mean in means.items())
    swings = fit.fixes_tau and np.std(residuals) > max(0.05 * change, _WANDER)  # too quick to tell from noise
    sound = not (astray or swings or _changes_suddenly(t / fit.tau, residuals, curves, max(_FAINTEST, 0.9 * step)))
    return Shape(places, fit, residuals, noise, sound)


def outliers(T: Array) -> NDArray[np.bool_]:
    """Readings that jump away from their neighbours on both sides, alone or a few together."""
    width = 2 * max(3, T.size // _SAMPLE + 1) + 1
    smooth = scipy.ndimage.median_filter(T, width, mode="nearest")
    nearby = scipy.ndimage.maximum_filter1d(smooth, width) - scipy.ndimage.minimum_filter1d(smooth, width)
    usual = 7 * max(scatter(T), scatter(T[:: width // 3])) + 1.5 * resolution(smooth) + 0.02 * np.ptp(smooth)
    return np.abs(T - smooth) > 1.5 * nearby + max(usual, _FAINTEST)


def alternates(residuals: Array, T: Array) -> bool:
    """Whether every other reading belongs to another curve."""
    neighbours, next_but_one = np.abs(np.diff(residuals)), np.abs(residuals[2:] - residuals[:-2])
    return T.size >= 12 and np.median(neighbours) > max(5 * np.median(next_but_one), 0.02 * np.ptp(T), resolution(T))


def scatter(values: Array) -> float:
    """The standard deviation of the noise on a smooth curve, from second differences without their largest fifth."""
    bends = np.diff(values, 2) ** 2
    kept = max(int(0.8 * bends.size), 1)
    return float(np.sqrt(np.partition(bends, kept - 1)[:kept].mean() / (6 * 0.4377)))  # 0.4377: that mean, for N(0, 1)


def resolution(T: Array) -> float:
    """The thermometer's step, if it is coarse enough to repeat readings."""
    levels = np.unique(T)
    return min(float(np.diff(levels).min()), _COARSEST_STEP) if 1 < levels.size < 0.9 * T.size else 0.0


def _fit_mixture(t: Array, T: Array, fit: Exponential) -> tuple[Array, Array]:
    """The residuals, and as columns the curves that went into the mixture."""
    ages = t[:, None] / (fit.tau * _TIME_SCALES)
    slowing = (ages + _STRETCH_FROM) ** _STRETCH - _STRETCH_FROM**_STRETCH
    curves = np.expm1(-np.hstack([ages, slowing])) * np.copysign(1, fit.T_initial - fit.T_ambient)
    curves -= curves.mean(axis=0)
    curves /= np.linalg.norm(curves, axis=0)
    excess = T - T.mean()
    weights = scipy.optimize.nnls(curves, excess, maxiter=1000)[0]
    return excess - curves @ weights, curves[:, weights > 0]


def _changes_suddenly(age: Array, residuals: Array, curves: Array, least: float) -> bool:
    """A fit bends to hide most of a jump or a corner, so look for just the part of each that it cannot hide."""
    since = np.maximum(age[:, None] - age[np.unique(np.linspace(0, age.size - 2, _MOMENTS).astype(int))], 0)
    events = np.hstack([(since > 0) * np.exp(-since), since * np.exp(-since)])
    basis = np.linalg.qr(np.column_stack([np.ones(age.size), curves]))[0]
    events -= basis @ (basis.T @ events)
    events /= np.maximum(np.linalg.norm(events, axis=0), 1e-6)
    best = events[:, np.argmax(np.abs(residuals @ events))]
    event = best * (residuals @ best)
    rest = residuals - event
    chance = np.sqrt(persistence(rest) * np.sum(rest**2) / max(age.size - basis.shape[1] - 2, 1))
    return bool(np.abs(event).max() > least and np.linalg.norm(event) > _SUDDEN * chance)
