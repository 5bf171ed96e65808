"""The exponential that fits readings best, by least squares, and its standard errors."""

from typing import NamedTuple

import numpy as np
import scipy  # its parts load at first use, and every lecture imports this

from htlib._shared.checks import Array

FEWEST_READINGS = 5  # three parameters, and two more to tell their uncertainty
_WORST_TAU_ERROR = 1 / 3  # beyond this, τ = 0 is within three standard errors
_CHANCE_OF_NOISE = 1e-3  # a trend that noise would give more often than this is no trend


class Exponential(NamedTuple):
    tau: float
    T_ambient: float
    T_initial: float
    residuals: Array
    errors: list[float]  # of τ, T_∞ and T_i
    flat: bool
    fixes_tau: bool


def best_exponential(t: Array, T: Array, T_ambient: float | None = None) -> Exponential:
    """For times that rise from 0. It always gives a curve: `flat` and `fixes_tau` say whether that means anything."""

    def squared_error(tau: float) -> float:
        return float((_fit_given_tau(tau, t, T, T_ambient)[2] ** 2).sum())

    # Given τ the model is linear, so only τ needs a search, and a scan of it needs no starting guess.
    trials = np.geomspace(t[t > 0][0] / 10, 1000 * t[-1], 60)
    best = int(np.argmin([squared_error(tau) for tau in trials]))
    bounds = trials[max(best - 1, 0)], trials[min(best + 1, trials.size - 1)]
    tau = scipy.optimize.minimize_scalar(squared_error, bounds=bounds, options={"xatol": 1e-10 * bounds[0]}).x
    T_initial, change, residuals = _fit_given_tau(tau, t, T, T_ambient)
    errors = _standard_errors(tau, change, t, residuals, T_ambient is None)
    flat = _is_flat(T, residuals)
    fixes_tau = 0 < best < trials.size - 1 and errors[0] < _WORST_TAU_ERROR * tau and not flat
    if T_ambient is None:
        T_ambient = T_initial + change
        fixes_tau = fixes_tau and T_ambient > 0
    return Exponential(float(tau), T_ambient, T_initial, residuals, errors, flat, fixes_tau)


def persistence(residuals: Array) -> float:
    """How many readings count as one where noise wanders: the sum of the autocorrelation, out to its first zero."""
    covariance = np.fft.irfft(np.abs(np.fft.rfft(residuals, 2 * residuals.size)) ** 2)[: residuals.size]
    return float(1 + 2 * covariance[1 : max(int(np.argmax(covariance <= 0)), 1)].sum() / max(covariance[0], 1e-300))


def _fit_given_tau(tau: float, t: Array, T: Array, T_ambient: float | None) -> tuple[float, float, Array]:
    """The straight line of T against 1 − exp(−t/τ): its intercept T_i, its slope T_∞ − T_i, and its residuals."""
    progress = -np.expm1(-t / tau)
    # The line passes through the readings' centroid, or else through the known end of the curve.
    pivot, level = (progress.sum() / t.size, T.sum() / t.size) if T_ambient is None else (1.0, T_ambient)
    x, y = progress - pivot, T - level
    change = (x * y).sum() / (x * x).sum()
    return float(level - change * pivot), float(change), y - change * x


def _is_flat(T: Array, residuals: Array) -> bool:
    """Whether the curve does no better than a constant, by the F-test. With two extra parameters, p is a power."""
    if np.ptp(T) <= 1e-12 * T.max():
        return True
    unexplained = min(float(np.mean(residuals**2) / np.var(T)), 1)
    # A handful of readings may fail the test though the curve plainly follows them.
    return unexplained > 0.1 and unexplained ** ((T.size - 3) / 2) > _CHANCE_OF_NOISE


def _standard_errors(tau: float, change: float, t: Array, residuals: Array, free_ambient: bool) -> list[float]:
    """The roots of the diagonal of s² (JᵀJ)⁻¹, by singular values since J may be near singular."""
    decay = np.exp(-t / tau)
    fitted = [0, 1, 2] if free_ambient else [0, 2]
    jacobian = np.column_stack([-change * decay * t / tau, 1 - decay, decay])[:, fitted]  # the first by ln τ
    _, singular, directions = np.linalg.svd(jacobian, full_matrices=False)
    scatter = np.sqrt(np.sum(residuals**2) / (t.size - len(fitted)))
    errors = np.zeros(3)
    errors[fitted] = scatter * np.linalg.norm(directions.T / np.maximum(singular, 1e-100), axis=1)
    return [float(error) for error in errors * [tau, 1, 1]]
