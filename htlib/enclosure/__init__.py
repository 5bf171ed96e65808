"""Radiation between the surfaces of an enclosure.

Each surface is opaque, diffuse and gray, with one temperature and one radiosity, and the space between the
surfaces neither absorbs nor emits. Surfaces are numbered from 0, as Python does.
"""

from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from htlib._radiative_exchange import emissive_power_difference
from htlib._shared import checks as check
from htlib._shared.checks import Array, Real
from htlib.blackbody import SIGMA
from htlib.enclosure import _radiosity

__all__ = ["ShieldedPlates", "Solution", "shielded_plates", "solve", "two_surface"]


@dataclass(frozen=True, eq=False)
class Solution:
    """A solved enclosure, with one entry for each surface.

    Attributes
    ----------
    heat_rates : W, the net radiation that leaves the surface
    temperatures : K
    radiosities : W/m²
    """

    heat_rates: Array
    temperatures: Array
    radiosities: Array


@dataclass(frozen=True, eq=False)
class ShieldedPlates:
    """Two plates with shields between them, solved.

    Attributes
    ----------
    flux : W/m², from plate 1 to plate 2
    shield_temperatures : K, with the shields along the first axis, starting from plate 1
    """

    flux: Real
    shield_temperatures: Array


def solve(
    areas: ArrayLike,
    view_factors: ArrayLike,
    emissivities: ArrayLike,
    temperatures: Sequence[float | None] | Array,
    heat_rates: Sequence[float | None] | Array,
) -> Solution:
    r"""Heat rates, temperatures and radiosities in an enclosure of N surfaces.

    .. math:: \dot Q_i = \frac{\sigma T_i^4 - J_i}{(1 - \varepsilon_i) / (\varepsilon_i A_i)}
        = \sum_j A_i F_{ij} (J_i - J_j)

    Give each surface a temperature or a heat rate, and ``None`` for the other. A reradiating wall has a
    heat rate of 0. A perfect mirror (ε = 0) needs a temperature, because radiation does not set one.

    View factors may be rounded to two decimals: each may be off by 0.005, and a row's sum by 0.05 at most.
    The two values of A F for each pair are then merged into one, so the heat rates still add up to 0.

    Parameters
    ----------
    areas : m², or m²/m for a long duct, whose heat rates are then in W/m
    view_factors : N × N, where ``[i][j]`` is from surface i to surface j
    emissivities : from 0 to 1
    temperatures : K, or ``None``
    heat_rates : W leaving the surface, or ``None``

    Examples
    --------
    >>> F = [[0, 0.5, 0.5], [0.5, 0, 0.5], [0.5, 0.5, 0]]
    >>> oven = solve([1, 1, 1], F, [0.8, 0.4, 0.6], [1200, 500, None], [None, None, 0])
    >>> oven.heat_rates.round()
    array([ 36985., -36985.,      0.])
    >>> oven.temperatures.round()
    array([1200.,  500., 1102.])
    """
    areas = check.positive("areas", areas)
    if areas.ndim != 1 or not areas.size:
        raise ValueError(f"areas must be a list with one entry for each surface: its shape is {areas.shape}")
    count = len(areas)
    view_factors = check.finite("view_factors", view_factors)
    _require_shape("view_factors", view_factors, (count, count))
    # A view factor found as 1 minus the others may miss the range by a rounding error.
    check.require("view_factors", view_factors, abs(view_factors - 0.5) <= 0.5 + 1e-12, "between 0 and 1")
    emissivities = check.fraction("emissivities", emissivities)
    _require_shape("emissivities", emissivities, (count,))
    T, T_known = _values_and_known(check.kelvin, "temperatures", temperatures, count)
    Q, Q_known = _values_and_known(check.finite, "heat_rates", heat_rates, count)

    space = _radiosity.space_conductances(areas, np.clip(view_factors, 0, 1))
    _require_one_answer(space, emissivities, T_known, Q_known, Q)
    Q, radiosities = _radiosity.solve_network(space, areas, emissivities, T_known & (emissivities > 0), T, Q)

    surface_drops = Q[Q_known] * (1 - emissivities[Q_known]) / (emissivities * areas)[Q_known]
    emissive_powers = radiosities[Q_known] + surface_drops
    too_cold = emissive_powers < -1e-12 * abs(radiosities).max()
    if too_cold.any():
        i = np.flatnonzero(Q_known)[np.argmin(emissive_powers)]
        raise ValueError(
            f"heat_rates[{i}] = {Q[i]:.10g} W would need surface {i} to be below 0 K: "
            "it cannot absorb more than the enclosure sends it"
        )
    T[Q_known] = (np.maximum(emissive_powers, 0) / SIGMA) ** 0.25
    return Solution(heat_rates=Q + 0.0, temperatures=T, radiosities=np.maximum(radiosities, 0))


def two_surface(
    area_1: ArrayLike,
    area_2: ArrayLike,
    view_factor: ArrayLike,
    emissivity_1: ArrayLike,
    emissivity_2: ArrayLike,
    T_1: ArrayLike,
    T_2: ArrayLike,
) -> Real:
    r"""Net heat rate from surface 1 to surface 2, in W, where the two form a whole enclosure.

    .. math:: \dot Q = \frac{\sigma (T_1^4 - T_2^4)}{\dfrac{1 - \varepsilon_1}{\varepsilon_1 A_1}
        + \dfrac{1}{A_1 F_{12}} + \dfrac{1 - \varepsilon_2}{\varepsilon_2 A_2}}

    Parameters
    ----------
    area_1, area_2 : m²; `area_2` may be ``inf``, for a small body in a room
    view_factor : from surface 1 to surface 2; it is 1 only if surface 1 is flat or convex
    emissivity_1, emissivity_2 : from 0 to 1
    T_1, T_2 : K

    Examples
    --------
    >>> round(two_surface(1, 4, 1, emissivity_1=0.8, emissivity_2=0.5, T_1=400, T_2=300), 1)
    661.5
    """
    area_1, area_2 = check.positive("area_1", area_1), check.positive("area_2", area_2, infinite=True)
    view_factor = check.fraction("view_factor", view_factor)
    reciprocal = area_1 * (view_factor - _radiosity.rounding_error(view_factor)) <= area_2
    check.require("view_factor", view_factor, reciprocal, "at most area_2 / area_1, by reciprocity")
    emissivity_1 = check.fraction("emissivity_1", emissivity_1)
    emissivity_2 = check.fraction("emissivity_2", emissivity_2)
    difference = emissive_power_difference(check.kelvin("T_1", T_1), check.kelvin("T_2", T_2))
    with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
        resistance = (
            (1 - emissivity_1) / (emissivity_1 * area_1)
            + 1 / (area_1 * view_factor)
            + (1 - emissivity_2) / (emissivity_2 * area_2)
        )
    # A perfect mirror passes no heat however large it is; the formula would give 0 × ∞.
    passes_heat = (emissivity_1 > 0) & (emissivity_2 > 0) & (view_factor > 0)
    return check.result(np.where(passes_heat, difference / resistance, 0))


def shielded_plates(
    emissivity_1: ArrayLike,
    emissivity_2: ArrayLike,
    shield_emissivities: ArrayLike,
    T_1: ArrayLike,
    T_2: ArrayLike,
) -> ShieldedPlates:
    r"""Flux between two large parallel plates with thin shields between them, and the shields' temperatures.

    .. math:: q'' = \frac{\sigma (T_1^4 - T_2^4)}{1/\varepsilon_1 + 1/\varepsilon_2 - 1
        + \sum_s (2/\varepsilon_s - 1)}

    Parameters
    ----------
    emissivity_1, emissivity_2 : from 0 to 1
    shield_emissivities : a list, possibly empty, starting from plate 1; each holds for both faces of its
        shield, and is above 0 because radiation sets no temperature for a perfect mirror
    T_1, T_2 : K

    Examples
    --------
    >>> flask = shielded_plates(0.8, 0.8, [0.05], T_1=400, T_2=300)
    >>> round(flask.flux, 1), flask.shield_temperatures.round(1)
    (24.5, array([360.3]))
    """
    emissivity_1 = check.fraction("emissivity_1", emissivity_1) + 0.0  # −0.0 would flip the sign of 1/ε
    emissivity_2 = check.fraction("emissivity_2", emissivity_2) + 0.0
    T_1, T_2 = check.kelvin("T_1", T_1), check.kelvin("T_2", T_2)
    shields = check.fraction("shield_emissivities", shield_emissivities)
    if shields.ndim != 1:
        raise ValueError(f"shield_emissivities must be a list, one to a shield: its shape is {shields.shape}")
    allowed = "greater than 0: a shield that neither emits nor absorbs could have any temperature"
    check.require("shield_emissivities", shields, shields > 0, allowed)
    if shields.size:
        allowed = "greater than 0 if emissivity_1 is 0: shields between mirrors could have any temperature"
        check.require("emissivity_2", emissivity_2, emissivity_1 + emissivity_2 > 0, allowed)

    # Each face adds 1/ε − ½: its surface resistance and half that of the gap beside it.
    with np.errstate(divide="ignore", over="ignore"):
        plate_1, plate_2, faces = 1 / emissivity_1 - 0.5, 1 / emissivity_2 - 0.5, 1 / shields - 0.5
    flux = emissive_power_difference(T_1, T_2) / (plate_1 + plate_2 + 2 * faces.sum()) + 0.0
    faces = faces.reshape(-1, *[1] * flux.ndim)
    before = plate_1 + 2 * np.cumsum(faces, axis=0) - faces
    after = plate_2 + 2 * np.cumsum(faces[::-1], axis=0)[::-1] - faces
    fourth_powers = T_1**4 / (1 + before / after) + T_2**4 / (1 + after / before)
    return ShieldedPlates(flux=check.result(flux), shield_temperatures=fourth_powers**0.25)


def _require_shape(name: str, array: NDArray, shape: tuple[int, ...]) -> None:
    if array.shape != shape:
        raise ValueError(f"{name} has shape {array.shape}, and must have {shape} to match the number of areas")


def _values_and_known(
    checked: Callable[[str, ArrayLike], Array], name: str, values: Sequence[float | None] | Array, count: int
) -> tuple[Array, NDArray[np.bool_]]:
    """The values, with 0 in place of None, and which of them were given."""
    entries = list(values) if np.iterable(values) and not isinstance(values, Mapping | Set | str) else []
    # One at a time, because numpy can strip the unit from a quantity inside a list.
    given = [checked(name, 0 if entry is None else entry) for entry in entries]
    if len(given) != count or any(value.ndim for value in given):
        raise ValueError(f"{name} = {values!r:.60} must list a number or None for each of {count} surfaces")
    return np.array(given), np.array([entry is not None for entry in entries])


def _require_one_answer(
    space: Array, emissivities: Array, T_known: NDArray[np.bool_], Q_known: NDArray[np.bool_], Q: Array
) -> None:
    for i in np.flatnonzero(T_known == Q_known):
        given = "both a temperature and a heat rate" if T_known[i] else "neither a temperature nor a heat rate"
        raise ValueError(f"surface {i} has {given}: make just one of temperatures[{i}], heat_rates[{i}] None")
    if not T_known.any():
        raise ValueError("temperatures are all None: an enclosure needs at least one known temperature")
    for i in np.flatnonzero(Q_known & (emissivities == 0)):
        fault = f"its heat rate cannot be {Q[i]:.10g} W" if Q[i] else "radiation does not set its temperature"
        raise ValueError(
            f"emissivities[{i}] = 0: surface {i} neither emits nor absorbs, so {fault}. "
            "Give it a temperature, or an emissivity above 0"
        )
    if adrift := _radiosity.unreached_surfaces(space, T_known & (emissivities > 0)):
        raise ValueError(
            f"surfaces {adrift} exchange radiation with no surface of known temperature and emissivity "
            "above 0: each separate group of surfaces needs one"
        )
