"""Natural convection in still air or water: h from two temperatures, and a temperature from a power."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from htlib._radiative_exchange import black_coefficient
from htlib._shared import checks as check
from htlib._shared.checks import Array, Real
from htlib.convection._dimensionless import GRAVITY
from htlib.convection._natural_correlations import RA_JUMP, SHAPES, turbulent_plate
from htlib.properties import Fluid, _fluids, air, oil, water

FluidAt = Callable[[Array], Fluid]
Correlation = Callable[[Array, Real], Array]

_DENSEST_WATER = 277.15  # K
_PEAK_BEFORE_DIP = 0.82  # of the way to it: (1 + n)/(1 + 2n) where Nu ∝ Raⁿ, and n is from 1/4 to 1/3


def natural_coefficient(
    shape: str,
    length: ArrayLike,
    T_surface: ArrayLike,
    T_fluid: ArrayLike,
    fluid: FluidAt = air,
    *,
    height: ArrayLike | None = None,
) -> Real:
    r"""Mean coefficient of natural convection, in W/(m²·K).

    .. math:: h = \frac{k}{L} \, Nu(Ra, Pr), \qquad \text{with properties at } \frac{T_s + T_\infty}{2}

    Nu is that of the shape's correlation, with its range. A horizontal plate that makes the fluid sink gives a
    warning, since the value then holds only for its other side. So does water with its greatest density, at 4 °C,
    between the two temperatures. Boiling is not considered.

    ================= ======================= ===================
    shape             correlation             length
    ================= ======================= ===================
    "vertical"        `vertical_plate`        height
    "horizontal"      `horizontal_plate_up`   area over perimeter
    "horizontal_down" `horizontal_plate_down` area over perimeter
    "cylinder"        `horizontal_cylinder`   diameter
    "sphere"          `natural_sphere`        diameter
    "gap"             `vertical_gap`          width
    ================= ======================= ===================

    Parameters
    ----------
    length : m
    T_surface, T_fluid : K; for a gap, those of its two plates
    fluid : `properties.air`, `properties.water`, or another function from an array of T to a `properties.Fluid`
    height : m, of a gap

    Examples
    --------
    >>> round(natural_coefficient("horizontal", 0.02, T_surface=333.15, T_fluid=303.15), 2)
    8.56
    """
    length, T_fluid, aspect_ratio = _checked_body(shape, length, T_fluid, fluid, height)
    excess = check.kelvin("T_surface", T_surface) - T_fluid
    lowest, highest = _fluids.limits(fluid)
    T_film = T_fluid + excess / 2
    in_table = (T_film >= lowest) & (T_film <= highest)
    check.require("(T_surface + T_fluid)/2", T_film, in_table, _table_range_text(fluid))
    film = fluid(T_film)
    Ra = _rayleigh(film, excess, length)
    other = film.Pr if aspect_ratio is None else aspect_ratio
    check.warn(*SHAPES[shape].messages(Ra, other), _buoyancy_message(shape, fluid, film, T_fluid, excess))
    return check.result(SHAPES[shape].nusselt(Ra, other) * film.k / length)


def surface_temperature(
    power: ArrayLike,
    area: ArrayLike,
    shape: str,
    length: ArrayLike,
    T_fluid: ArrayLike,
    emissivity: ArrayLike = 0,
    fluid: FluidAt = air,
    *,
    height: ArrayLike | None = None,
) -> Real:
    r"""Temperature at which a surface loses a given power by natural convection and radiation, in K.

    .. math:: \dot Q = h(T_s) \, A \, (T_s - T_\infty) + \varepsilon \sigma A \, (T_s^4 - T_\infty^4)

    h is `natural_coefficient`, and the surface radiates to large surroundings at the fluid's temperature.
    For a gap, the emissivity is the effective one of its two plates, 1/(1/ε₁ + 1/ε₂ − 1).
    Only the answer is checked against the correlation's range.

    A horizontal plate's h jumps at Ra = 10⁷. A power that falls in the jump gives the temperature at which
    Ra = 10⁷, with a warning. Where a temperature on each side of the jump balances, the nearer to `T_fluid` is given.

    Parameters
    ----------
    power : W; negative if heat is drawn from the surface
    area : m²
    shape, length, fluid, height : as for `natural_coefficient`
    T_fluid : K

    Examples
    --------
    >>> round(surface_temperature(3, 0.08**2, "horizontal", 0.02, T_fluid=303.15, emissivity=0.9), 1)
    333.9
    """
    length, T_fluid, aspect_ratio = _checked_body(shape, length, T_fluid, fluid, height)
    power, emissivity = check.finite("power", power), check.fraction("emissivity", emissivity)
    lowest, highest = _fluids.limits(fluid)
    flux, length, T_fluid, emissivity, _ = np.broadcast_arrays(
        power / check.positive("area", area), length, T_fluid, emissivity, 0 if aspect_ratio is None else aspect_ratio
    )

    def other(film: Fluid) -> Array:
        return np.broadcast_to(film.Pr if aspect_ratio is None else aspect_ratio, flux.shape)

    def film_at(excess: Array) -> Fluid:
        return fluid(np.minimum(np.maximum(T_fluid + excess / 2, lowest), highest))  # against rounding at the ends

    def loss(excess: Array, correlation: Correlation = SHAPES[shape].nusselt) -> Array:
        film, T = film_at(excess), T_fluid + excess
        h = correlation(_rayleigh(film, excess, length), other(film)) * film.k / length
        return np.abs(excess) * (h + emissivity * black_coefficient(T, T_fluid))

    # The furthest that the surface can go before its film leaves the table, or it reaches 0 K.
    room = np.where(flux < 0, np.minimum(2 * (T_fluid - lowest), T_fluid), np.minimum(2 * (highest - T_fluid), 1e6))
    # A fluid from elsewhere may have limits that we cannot see, so go no further into it than needed.
    far = np.where(flux < 0, -1, 1) * (np.minimum(room, 1) if np.isinf(highest) else room)
    while (short := (loss(far) < np.abs(flux)) & (np.abs(far) < room)).any():
        far = np.where(short, np.clip(2 * far, -room, room), far)
    reachable = f"nearer to 0: the plate has to stay above 0 K, and its film {_table_range_text(fluid)}"
    check.require("power", power, loss(far) >= np.abs(flux), reachable)

    if fluid is water:
        # The loss dips where the film is at 4 °C and has no buoyancy. Prefer a balance short of the peak before it.
        peak = _PEAK_BEFORE_DIP * 2 * (_DENSEST_WATER - T_fluid)
        far = np.where((peak * flux > 0) & (loss(peak) >= np.abs(flux)), peak, far)
    excess = _root_towards(far, lambda trial: loss(trial) - np.abs(flux))
    if shape == "horizontal" and (_rayleigh(film_at(excess), excess, length) > RA_JUMP / 2).any():
        # A gas grows more viscous as it warms, so Ra can fall back through the jump and give a second balance.
        nearer = _root_towards(excess, lambda trial: loss(trial, turbulent_plate) - np.abs(flux))
        excess = np.where(_rayleigh(film_at(nearer), nearer, length) > RA_JUMP, nearer, excess)

    film = film_at(excess)
    balanced = np.abs(loss(excess) - np.abs(flux)) <= 1e-5 * np.abs(flux) + 1e-6
    in_jump = "the power falls in the correlation's jump, so it balances only to 6 %"
    check.warn(
        *SHAPES[shape].messages(np.asarray(_rayleigh(film, excess, length))[flux != 0], other(film)[flux != 0]),
        check.message_unless("Ra", RA_JUMP, balanced, in_jump),
        _buoyancy_message(shape, fluid, film, T_fluid, excess),
    )
    return check.result(T_fluid + excess)


def _root_towards(far: Array, function: Callable[[Array], Array]) -> Array:
    """Where a function crosses 0 between 0 and `far`, or else `far`. Unlike Newton's method, a jump cannot upset it."""
    from scipy.optimize.elementwise import find_root  # slow to load

    trial = np.array(far)

    def at(x: Array, unsettled: NDArray[np.intp]) -> Array:
        # scipy passes only the elements that it still works on, and `function` needs them all.
        trial.flat[unsettled] = x
        return function(trial).flat[unsettled]

    found = find_root(at, (0, far), args=(np.arange(trial.size).reshape(trial.shape),), tolerances={"xrtol": 1e-13})
    return np.where(found.success, found.x, far)


def _rayleigh(film: Fluid, excess: Array, length: Array) -> Array:
    return GRAVITY * np.abs(film.beta * excess) * length**3 / (film.nu * film.alpha)


def _checked_body(
    shape: str, length: ArrayLike, T_fluid: ArrayLike, fluid: FluidAt, height: ArrayLike | None
) -> tuple[Array, Array, Array | None]:
    """The length, the fluid's temperature and a gap's aspect ratio."""
    check.one_of("shape", shape, SHAPES)
    if (shape == "gap") == (height is None):
        raise ValueError('height must be given for shape = "gap", and for no other shape')
    if not callable(fluid):
        raise ValueError(f"fluid = {fluid!r:.60} must be a function of temperature, such as properties.air itself")
    T_fluid, (lowest, highest) = check.kelvin("T_fluid", T_fluid), _fluids.limits(fluid)
    check.require("T_fluid", T_fluid, (T_fluid >= lowest) & (T_fluid <= highest), _table_range_text(fluid))
    length = check.positive("length", length)
    return length, T_fluid, None if height is None else check.positive("height", height) / length


def _table_range_text(fluid: FluidAt) -> str:
    lowest, highest = _fluids.limits(fluid)
    return "above 0 K" if np.isinf(highest) else f"between {lowest:g} and {highest:g} K (kelvin, not °C)"


def _buoyancy_message(shape: str, fluid: FluidAt, film: Fluid, T_fluid: Array, excess: Array) -> str:
    if fluid is water and np.any((T_fluid - _DENSEST_WATER) * (T_fluid + excess - _DENSEST_WATER) < 0):
        return f"water is densest at {_DENSEST_WATER} K, inside this boundary layer, so no one β describes its buoyancy"
    if shape == "horizontal" and np.any(film.beta * excess < 0):
        return "the fluid sinks at this plate, so the horizontal plate's correlation holds only if it faces down"
    if shape == "horizontal_down" and np.any(film.beta * excess < 0):
        return "the fluid sinks at this plate, so the downward plate's correlation holds only if it faces up"
    if shape == "gap" and fluid in (water, oil):
        return "the gap's correlation holds for air"
    return ""
