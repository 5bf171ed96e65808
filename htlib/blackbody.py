"""The blackbody: Planck's law, and what follows from it.

Wavelengths are in metres and in vacuum, temperatures in kelvin. The constants come from the exact SI values
of h, c and k: `SIGMA` in W/(m²·K⁴), `C1` in W·m², `C2` and `WIEN` in m·K.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from htlib._shared import checks as check
from htlib._shared.checks import Array, Real

__all__ = [
    "C1",
    "C2",
    "SIGMA",
    "WIEN",
    "emissive_power",
    "fraction_below",
    "fraction_between",
    "peak_wavelength",
    "spectral_emissive_power",
]

_PLANCK = 6.62607015e-34  # J·s
_LIGHT_SPEED = 299_792_458.0  # m/s
_BOLTZMANN = 1.380649e-23  # J/K
_PEAK_X = 4.965114231744276  # C2/(λT) where Planck's law peaks: the root of x = 5(1 − e⁻ˣ)

C1 = 2 * math.pi * _PLANCK * _LIGHT_SPEED**2
C2 = _PLANCK * _LIGHT_SPEED / _BOLTZMANN
SIGMA = math.pi**4 * C1 / (15 * C2**4)
WIEN = C2 / _PEAK_X

_PLANCK_INTEGRAL = math.pi**4 / 15  # of x³/(eˣ − 1) from 0 to ∞
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(12)
_TERMS = np.arange(1.0, 21.0)
# The rule above reaches rounding error on intervals of x shorter than this, and the series beyond it.
_X_SWITCH = 2.0
# Nothing is left of the spectrum outside these: x³ and e⁻ˣ underflow to 0.
_X_SMALLEST, _X_LARGEST = 1e-200, 1e4


def emissive_power(T: ArrayLike) -> Real:
    r"""Power that a blackbody emits over all wavelengths, in W/m² (the Stefan–Boltzmann law).

    .. math:: E_b = \sigma T^4

    Parameters
    ----------
    T : K

    Examples
    --------
    >>> round(emissive_power(300), 1)
    459.3
    """
    return check.result(SIGMA * check.kelvin("T", T) ** 4)


def spectral_emissive_power(wavelength: ArrayLike, T: ArrayLike) -> Real:
    r"""Power that a blackbody emits per unit wavelength, in W/m³ (Planck's law).

    .. math:: E_{b\lambda} = \frac{C_1}{\lambda^5 \, (e^{C_2 / \lambda T} - 1)}

    Multiply by 1e-6 for W/(m²·µm).

    Parameters
    ----------
    wavelength : m, from 0 to ``inf``
    T : K

    Examples
    --------
    >>> round(spectral_emissive_power(10e-6, 300) * 1e-6, 2)
    31.18
    """
    wavelength = check.wavelength("wavelength", wavelength, infinite=True)
    T = check.kelvin("T", T)
    x = _reduced_frequency(wavelength, T)
    # λ⁻⁵e⁻ˣ in logarithms, because each leaves the range of a float long before their product does.
    wien_law = np.exp(math.log(C1) - 5 * np.log(np.where(wavelength > 0, wavelength, 1)) - x)
    return check.result(wien_law / -np.expm1(-x))


def peak_wavelength(T: ArrayLike) -> Real:
    r"""Wavelength at which a blackbody's spectral emissive power is greatest, in m (Wien's law).

    .. math:: \lambda_\text{max} T = 2897.77\ \text{µm·K}

    Parameters
    ----------
    T : K; 0 gives ``inf``

    Examples
    --------
    >>> round(peak_wavelength(5800) * 1e9)
    500
    """
    T = check.kelvin("T", T)
    with np.errstate(divide="ignore", over="ignore"):
        return check.result(WIEN / T)


def fraction_below(wavelength: ArrayLike, T: ArrayLike) -> Real:
    r"""Fraction of a blackbody's power that it emits at wavelengths shorter than `wavelength`.

    .. math:: f(\lambda T) = \frac{15}{\pi^4} \int_{C_2 / \lambda T}^\infty \frac{x^3}{e^x - 1} \, dx

    Parameters
    ----------
    wavelength : m, from 0 to ``inf``
    T : K; as T falls to 0, the spectrum moves beyond every finite wavelength

    Examples
    --------
    >>> round(fraction_below(peak_wavelength(1000), 1000), 3)
    0.25
    """
    wavelength = check.wavelength("wavelength", wavelength, infinite=True)
    below, _ = _fractions_below_and_above(_reduced_frequency(wavelength, check.kelvin("T", T)))
    return check.result(below)


def fraction_between(shortest: ArrayLike, longest: ArrayLike, T: ArrayLike) -> Real:
    r"""Fraction of a blackbody's power that it emits in a band of wavelengths.

    .. math:: f(\lambda_2 T) - f(\lambda_1 T)

    Unlike that subtraction, it keeps its digits for a narrow band and far out in either tail.

    Parameters
    ----------
    shortest, longest : m, from 0 to ``inf``
    T : K

    Examples
    --------
    >>> round(fraction_between(0.4e-6, 0.76e-6, 5800), 3)
    0.426
    """
    shortest = check.non_negative("shortest", shortest, infinite=True)
    longest = check.non_negative("longest", longest, infinite=True)
    check.require("longest", longest, longest >= shortest, "no less than shortest")
    check.wavelength("wavelength", np.append(shortest, longest), infinite=True)
    T = check.kelvin("T", T)

    x_short, x_long = _reduced_frequency(shortest, T), _reduced_frequency(longest, T)
    below_short, above_short = _fractions_below_and_above(x_short)
    below_long, above_long = _fractions_below_and_above(x_long)
    wide = np.where(below_long < 0.5, below_long - below_short, above_short - above_long)

    # Equal ends of 0 or ∞ give NaN here, which counts as not narrow.
    with np.errstate(invalid="ignore"):
        relative_width = (longest - shortest) / longest
    narrow = (relative_width < 0.5) & (x_short * relative_width < _X_SWITCH)
    width = np.where(narrow, x_short * relative_width, 0)
    return check.result(np.where(narrow, _fraction_by_quadrature(x_long, width), wide))


def _reduced_frequency(wavelength: Array, T: Array) -> Array:
    """C2/(λT), kept finite and above 0. An infinite wavelength is beyond the spectrum even at 0 K."""
    with np.errstate(divide="ignore", over="ignore"):
        x = C2 / (wavelength * np.where(np.isinf(wavelength), 1, T))
    return np.minimum(np.maximum(x, _X_SMALLEST), _X_LARGEST)


def _fractions_below_and_above(x: Array) -> tuple[Array, Array]:
    """The fractions at shorter and at longer wavelengths. A small one is never found by subtraction."""
    nx = x[..., None] * _TERMS
    series = (np.exp(-nx) * (((nx + 3) * nx + 6) * nx + 6) / _TERMS**4).sum(axis=-1) / _PLANCK_INTEGRAL
    quadrature = _fraction_by_quadrature(np.zeros(()), np.minimum(x, _X_SWITCH))
    short = x > _X_SWITCH
    return np.where(short, series, 1 - quadrature), np.where(short, 1 - series, quadrature)


def _fraction_by_quadrature(start: Array, width: Array) -> Array:
    """The fraction in a short interval of x, by Gauss–Legendre quadrature."""
    x = start[..., None] + width[..., None] * (_NODES + 1) / 2
    return width / 2 * (_WEIGHTS * x**3 * np.exp(-x) / -np.expm1(-x)).sum(axis=-1) / _PLANCK_INTEGRAL
