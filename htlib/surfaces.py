"""Real surfaces: how their properties vary with wavelength and direction, and the averages that result.

A property that steps with wavelength is given by `edges`, in m and in rising order, and by `values`, which
has one more entry: ``values[0]`` holds below ``edges[0]``, and ``values[-1]`` from ``edges[-1]`` upwards.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from htlib import blackbody
from htlib._radiative_exchange import emissive_power_difference
from htlib._shared import checks as check
from htlib._shared.checks import Array, Real

__all__ = [
    "band_average",
    "directional_emissivity",
    "hemispherical_emissivity",
    "net_flux_to_surroundings",
    "spectral_value",
    "weighted_average",
]

# The tanh-sinh rule on (0, 1). Its nodes crowd at the ends, where the Fresnel emissivity changes fastest.
_STEPS, _STEP = np.linspace(-3, 3, 161, retstep=True)
_NODES = 1 / (1 + np.exp(-np.pi * np.sinh(_STEPS)))
_WEIGHTS = _STEP * np.pi * np.cosh(_STEPS) * _NODES * _NODES[::-1]


def spectral_value(edges: ArrayLike, values: ArrayLike, wavelength: ArrayLike) -> Real:
    """A stepped property at a wavelength. Exactly at an edge, it is the value on the longer side.

    Parameters
    ----------
    edges : m, in rising order
    values : from 0 to 1, one more than `edges`
    wavelength : m

    Examples
    --------
    >>> spectral_value([3e-6], [0.95, 0.05], [0.5e-6, 10e-6])
    array([0.95, 0.05])
    """
    edges, values = _checked_steps(edges, values)
    check.wavelength("edges", edges)
    wavelength = check.wavelength("wavelength", wavelength, infinite=True)
    return check.result(values[np.searchsorted(edges, wavelength, side="right")])


def band_average(edges: ArrayLike, values: ArrayLike, T: ArrayLike) -> Real:
    r"""A stepped property averaged over the spectrum of a blackbody at `T`.

    .. math:: \varepsilon = \sum_i \varepsilon_i \, [f(\lambda_i T) - f(\lambda_{i-1} T)]

    With the surface's own temperature this is its total emissivity. With that of a black source it is the
    total absorptivity, reflectivity or transmissivity for that source.

    Parameters
    ----------
    edges : m, in rising order
    values : from 0 to 1, one more than `edges`
    T : K; the result has its shape

    Examples
    --------
    >>> band_average([3e-6], [0.95, 0.05], T=[5800, 373.15]).round(3)
    array([0.931, 0.051])
    """
    edges, values = _checked_steps(edges, values)
    T = check.kelvin("T", T)
    fractions = blackbody.fraction_between(np.append(0, edges), np.append(edges, np.inf), T[..., None])
    return _weighted_mean(values, np.asarray(fractions))


def weighted_average(edges: ArrayLike, values: ArrayLike, wavelength: ArrayLike, spectrum: ArrayLike) -> Real:
    r"""A stepped property averaged over a tabulated spectrum, such as sunlight.

    .. math:: \alpha = \frac{\int \alpha_\lambda G_\lambda \, d\lambda}{\int G_\lambda \, d\lambda}

    The spectrum is taken as straight between its points and as 0 outside them. Each trapezoid is split
    at any edge that falls in it, so the result moves smoothly with the edge.

    Parameters
    ----------
    edges : m, in rising order
    values : from 0 to 1, one more than `edges`
    wavelength : m, two or more in rising order
    spectrum : power per unit wavelength, in any unit, at each `wavelength`

    Examples
    --------
    >>> round(weighted_average([1.5e-6], [1, 0], wavelength=[1e-6, 3e-6], spectrum=[7, 7]), 3)
    0.25
    """
    edges, values = _checked_steps(edges, values)
    check.wavelength("edges", edges)
    wavelength = check.wavelength("wavelength", wavelength)
    spectrum = check.non_negative("spectrum", spectrum)
    if wavelength.ndim != 1 or wavelength.size < 2 or spectrum.shape != wavelength.shape:
        raise ValueError(
            "wavelength and spectrum must be lists of the same length, 2 or more: "
            f"their shapes are {wavelength.shape} and {spectrum.shape}"
        )
    check.require("wavelength", wavelength[1:], np.diff(wavelength) > 0, "greater than the one before it")
    if not spectrum.any():
        raise ValueError("spectrum is 0 at every wavelength: it must carry some power to average over")

    cuts = np.clip(edges, wavelength[0], wavelength[-1])
    points = np.sort(np.append(wavelength, cuts), kind="stable")
    heights = np.interp(points, wavelength, spectrum / spectrum.max())
    trapezoids = np.diff(points) * (heights[:-1] + heights[1:]) / 2
    return _weighted_mean(values[np.searchsorted(edges, points[:-1], side="right")], trapezoids)


def directional_emissivity(angle: ArrayLike, n: ArrayLike, extinction: ArrayLike = 0) -> Real:
    r"""Emissivity of a smooth, opaque surface in one direction, from Fresnel's equations.

    .. math::

        \varepsilon = 1 - \frac12 \left| \frac{\cos\phi - w}{\cos\phi + w} \right|^2
        - \frac12 \left| \frac{m^2 \cos\phi - w}{m^2 \cos\phi + w} \right|^2,
        \qquad m = n + i \kappa, \quad w = \sqrt{m^2 - \sin^2\phi}

    Holds for unpolarised radiation into vacuum or air, at the wavelength for which the index is given.

    Parameters
    ----------
    angle : radians from the normal, on either side of it: from −π/2 to π/2
    n : refractive index
    extinction : extinction coefficient κ, about 0 for a non-conductor and large for a metal

    Examples
    --------
    >>> round(directional_emissivity(0, n=1.5), 3)
    0.96
    """
    angle = check.finite("angle", angle)
    check.require("angle", angle, abs(angle) <= np.pi / 2, "between −π/2 and π/2 (in radians, not degrees)")
    return check.result(_fresnel_emissivity(np.cos(angle), _index_squared(n, extinction)))


def hemispherical_emissivity(n: ArrayLike, extinction: ArrayLike = 0) -> Real:
    r"""Emissivity of a smooth, opaque surface over all directions: the mean of `directional_emissivity`.

    .. math:: \varepsilon = 2 \int_0^{\pi/2} \varepsilon(\phi) \cos\phi \sin\phi \, d\phi

    Parameters
    ----------
    n : refractive index
    extinction : extinction coefficient κ

    Examples
    --------
    >>> round(hemispherical_emissivity(1.5), 3)
    0.908
    """
    index_squared = _index_squared(n, extinction)[..., None]
    # An index below 1 has a critical angle, where the integrand has a corner: integrate each side of it.
    real = index_squared.real
    corner = np.sqrt(np.where((real > 0) & (real < 1), 1 - real, 0.01))
    cosine = np.concatenate([corner * _NODES, corner + (1 - corner) * _NODES], axis=-1)
    weights = np.concatenate([corner * _WEIGHTS, (1 - corner) * _WEIGHTS], axis=-1)
    return _weighted_mean(_fresnel_emissivity(cosine, index_squared), cosine * weights)


def net_flux_to_surroundings(emissivity: ArrayLike, T: ArrayLike, T_surroundings: ArrayLike) -> Real:
    r"""Net radiation that leaves a gray surface for its surroundings, in W/m².

    .. math:: q'' = \varepsilon \sigma (T^4 - T_\mathrm{sur}^4)

    Holds for a flat or convex surface in isothermal surroundings that are black, or far larger than it.

    Parameters
    ----------
    emissivity : from 0 to 1
    T, T_surroundings : K

    Examples
    --------
    >>> round(net_flux_to_surroundings(0.9, T=400, T_surroundings=300), 1)
    893.1
    """
    emissivity = check.fraction("emissivity", emissivity)
    T, T_surroundings = check.kelvin("T", T), check.kelvin("T_surroundings", T_surroundings)
    return check.result(emissivity * emissive_power_difference(T, T_surroundings) + 0.0)  # never −0.0


def _checked_steps(edges: ArrayLike, values: ArrayLike) -> tuple[Array, Array]:
    edges = np.atleast_1d(check.non_negative("edges", edges))
    values = np.atleast_1d(check.fraction("values", values))
    if edges.ndim != 1 or values.shape != (edges.size + 1,):
        raise ValueError(
            "edges and values must be flat lists, with one more value than edges: "
            f"their shapes are {edges.shape} and {values.shape}"
        )
    check.require("edges", edges[1:], edges[1:] >= edges[:-1], "in rising order")
    return edges, values


def _weighted_mean(values: Array, weights: Array) -> Real:
    # Dividing by the weights' own sum keeps rounding from lifting the result above 1.
    return check.result((values * weights).sum(axis=-1) / weights.sum(axis=-1))


def _index_squared(n: ArrayLike, extinction: ArrayLike) -> NDArray[np.complex128]:
    return np.asarray((check.positive("n", n) + 1j * check.non_negative("extinction", extinction)) ** 2)


def _fresnel_emissivity(cosine: Array, index_squared: NDArray[np.complex128]) -> Array:
    """1 − reflectivity, with the subtraction done by hand so that a good mirror keeps its digits."""
    w = np.sqrt(index_squared - 1 + cosine**2)
    perpendicular = 4 * cosine * w.real / abs(cosine + w) ** 2
    parallel = 4 * cosine * (index_squared * w.conjugate()).real / abs(index_squared * cosine + w) ** 2
    return np.minimum((perpendicular + parallel) / 2, 1)
