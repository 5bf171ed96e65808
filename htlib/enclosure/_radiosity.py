"""The radiation network of an enclosure: built from view factors, and solved by removing one node at a time.

Removing nodes only ever adds conductances, so emissivities and areas of very different sizes lose no digits.
"""

import numpy as np
from numpy.typing import NDArray

from htlib._radiative_exchange import emissive_power_difference
from htlib._shared.checks import Array
from htlib.blackbody import SIGMA

# How far a view factor rounded to two decimals may be from the truth, and a whole row of them from 1.
_CHART_ERROR = 0.005 + 1e-12
_LARGEST_ROW_ERROR = 10 * _CHART_ERROR


def rounding_error(view_factors: Array) -> Array:
    """The most that rounding to two or more decimals can have moved each view factor."""
    # A value such as 0.002 was plainly not rounded to two decimals, and is at worst half wrong.
    return np.where(view_factors > 1e-12, np.minimum(view_factors / 2 + 1e-12, _CHART_ERROR), _CHART_ERROR)


def space_conductances(areas: Array, view_factors: Array) -> Array:
    """A_i F_ij in m², made exactly symmetric so that rounded view factors still conserve energy."""
    sums = view_factors.sum(axis=1)
    slack = min(_CHART_ERROR * len(areas), _LARGEST_ROW_ERROR)
    row = np.argmax(abs(sums - 1))
    if abs(sums[row] - 1) > slack:
        raise ValueError(
            f"view_factors break summation: row {row} adds up to {sums[row]:.6g}, and must add up to 1 "
            f"within {slack:.2g}. Count any opening as a surface, and a concave surface's view of itself"
        )
    exchange = areas[:, None] * view_factors
    uncertainty = areas[:, None] * rounding_error(view_factors)
    broken = abs(exchange - exchange.T) > uncertainty + uncertainty.T
    if broken.any():
        i, j = np.argwhere(broken)[0]
        raise ValueError(
            f"view_factors break reciprocity: areas[{i}] × view_factors[{i}][{j}] = {exchange[i, j]:.6g} "
            f"must equal areas[{j}] × view_factors[{j}][{i}] = {exchange[j, i]:.6g}"
        )
    # Trust the smaller surface more: to two decimals, the view factor from a room to a bead is 0.00.
    weighted = exchange * (areas / np.hypot(areas[:, None], areas)) ** 2
    return weighted + weighted.T


def solve_network(
    space: Array, areas: Array, emissivities: Array, held: NDArray[np.bool_], T: Array, heat_rates: Array
) -> tuple[Array, Array]:
    """Heat rates and radiosities. Surfaces that are `held` emit at `T`; the others supply `heat_rates`."""
    # The radiosities come first, then the emissive power behind each held gray surface. A held black surface
    # has no surface resistance, so its radiosity is the fixed node.
    count = len(areas)
    gray, black = np.flatnonzero(held & (emissivities < 1)), np.flatnonzero(held & (emissivities == 1))
    surface_of = np.concatenate([np.flatnonzero(~held), gray, black, gray])
    free = count - len(black)
    radiosity_of = surface_of[:count]

    links = np.zeros((len(surface_of), len(surface_of)))
    links[:count, :count] = space[radiosity_of][:, radiosity_of]
    front, behind = np.arange(free - len(gray), free), np.arange(count, len(surface_of))
    links[front, behind] = links[behind, front] = areas[gray] * emissivities[gray] / (1 - emissivities[gray])
    sources = np.where(held, 0, heat_rates)[surface_of]

    # The star–mesh transform: a node's neighbours are joined directly, and share out its source.
    for node in range(free):
        later = slice(node + 1, None)
        shares = links[node, later] / links[node, later].sum()
        links[later, later] += shares[:, None] * links[node, later]
        sources[later] += shares * sources[node]

    T_fixed = T[surface_of[free:]]
    exchanged = np.triu(links[free:, free:]) * emissive_power_difference(T_fixed[:, None], T_fixed)
    solved_rates = heat_rates.copy()
    solved_rates[surface_of[free:]] = exchanged.sum(axis=1) - exchanged.sum(axis=0) - sources[free:]

    potentials = np.concatenate([np.zeros(free), SIGMA * T_fixed**4])
    for node in reversed(range(free)):
        later = slice(node + 1, None)
        potentials[node] = (sources[node] + links[node, later] @ potentials[later]) / links[node, later].sum()
    return solved_rates, potentials[np.argsort(radiosity_of)]


def unreached_surfaces(space: Array, held: NDArray[np.bool_]) -> list[int]:
    """The surfaces that no radiation from a held surface can reach, however often it is reflected."""
    reached = newest = held
    while newest.any():
        newest = space[newest].any(axis=0) & ~reached
        reached = reached | newest
    return np.flatnonzero(~reached).tolist()
