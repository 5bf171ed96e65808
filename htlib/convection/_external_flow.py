"""Forced convection from bodies at one temperature. Properties are at the film temperature, except for a sphere."""

import numpy as np
from numpy.typing import ArrayLike

from htlib._shared import checks as check
from htlib._shared.checks import Array, Real

_TRANSITION_RE = 5e5
# What the turbulent formula overcounts on the laminar part of the plate. Unrounded, so that the mean has no step.
_LAMINAR_DEFICIT = 0.037 * _TRANSITION_RE**0.8 - 0.664 * _TRANSITION_RE**0.5


def flat_plate_local(Re: ArrayLike, Pr: ArrayLike) -> Real:
    r"""Local Nusselt number on a flat plate in parallel flow. Re and Nu are on the distance from the leading edge.

    .. math:: Nu_x = 0.332 \, Re_x^{1/2} Pr^{1/3} \quad (Re_x \le 5 \times 10^5),
        \qquad Nu_x = 0.0296 \, Re_x^{4/5} Pr^{1/3} \quad \text{beyond}

    Holds for Pr ≥ 0.6; the turbulent form also needs Pr ≤ 60 and Re ≤ 10⁸. Source: Incropera, eqs. 7.23 and 7.36.

    Examples
    --------
    >>> round(flat_plate_local(1e5, 0.7), 1)
    93.2
    """
    Re, Pr = _checked_plate(Re, Pr)
    return check.result(np.where(Re <= _TRANSITION_RE, 0.332 * np.sqrt(Re), 0.0296 * Re**0.8) * np.cbrt(Pr))


def flat_plate_mean(Re: ArrayLike, Pr: ArrayLike) -> Real:
    r"""Mean Nusselt number of a flat plate in parallel flow. Re and Nu are on the plate's length.

    .. math:: Nu = 0.664 \, Re^{1/2} Pr^{1/3} \quad (Re \le 5 \times 10^5),
        \qquad Nu = (0.037 \, Re^{4/5} - 871.3) \, Pr^{1/3} \quad \text{beyond}

    This is the h of `flat_plate_local` averaged over the plate, and has the same range. Books round the
    constant to 871. Source: Incropera, eqs. 7.30 and 7.38.

    Examples
    --------
    >>> round(flat_plate_mean(1e5, 0.7), 1)
    186.4
    """
    Re, Pr = _checked_plate(Re, Pr)
    mixed = 0.037 * Re**0.8 - _LAMINAR_DEFICIT
    return check.result(np.where(Re <= _TRANSITION_RE, 0.664 * np.sqrt(Re), mixed) * np.cbrt(Pr))


def churchill_bernstein(Re: ArrayLike, Pr: ArrayLike) -> Real:
    r"""Mean Nusselt number of a long cylinder in cross-flow (Churchill and Bernstein). Re and Nu are on its diameter.

    .. math:: Nu = 0.3 + \frac{0.62 \, Re^{1/2} Pr^{1/3}}{[1 + (0.4 / Pr)^{2/3}]^{1/4}}
        \left[1 + \left(\frac{Re}{282\,000}\right)^{5/8}\right]^{4/5}

    Holds for Re·Pr ≥ 0.2. Source: Incropera, eq. 7.54, and ht's ``Nu_cylinder_Churchill_Bernstein``.

    Examples
    --------
    >>> round(churchill_bernstein(6071, 0.7), 1)
    40.6
    """
    Re, Pr = check.non_negative("Re", Re), check.positive("Pr", Pr)
    peclet = Re * Pr
    check.warn_unless("Re·Pr", peclet, peclet >= 0.2, "Churchill–Bernstein holds for Re·Pr ≥ 0.2")
    laminar = 0.62 * Re ** (1 / 2) * Pr ** (1 / 3) / (1 + (0.4 / Pr) ** (2 / 3)) ** (1 / 4)
    return check.result(0.3 + laminar * (1 + (Re / 282_000) ** (5 / 8)) ** (4 / 5))


def whitaker_sphere(Re: ArrayLike, Pr: ArrayLike, viscosity_ratio: ArrayLike = 1) -> Real:
    r"""Mean Nusselt number of a sphere in a stream (Whitaker). Re and Nu are on its diameter.

    .. math:: Nu = 2 + (0.4 \, Re^{1/2} + 0.06 \, Re^{2/3}) \, Pr^{0.4} \left(\frac{\mu}{\mu_s}\right)^{1/4}

    Properties are the free stream's, and `viscosity_ratio` is its μ over that at the surface. Holds for
    3.5 ≤ Re ≤ 76 000, Pr from that of air to 380, and a ratio from 1 to 3.2. A hot sphere in a gas has a ratio below 1,
    and so warns. Source: Incropera, eq. 7.56.

    Examples
    --------
    >>> round(whitaker_sphere(1000, 7), 1)
    42.6
    """
    Re, Pr = check.non_negative("Re", Re), check.positive("Pr", Pr)
    ratio = check.positive("viscosity_ratio", viscosity_ratio)
    check.warn(
        check.message_unless("Re", Re, (Re >= 3.5) & (Re <= 7.6e4), "Whitaker holds for 3.5 ≤ Re ≤ 76 000"),
        check.message_unless("Pr", Pr, (Pr >= 0.69) & (Pr <= 380), "Whitaker holds for Pr from 0.7 to 380"),
        check.message_unless("μ/μs", ratio, (ratio >= 1) & (ratio <= 3.2), "Whitaker holds for 1 ≤ μ/μs ≤ 3.2"),
    )
    return check.result(2 + (0.4 * np.sqrt(Re) + 0.06 * np.cbrt(Re) ** 2) * Pr**0.4 * ratio**0.25)


def _checked_plate(Re: ArrayLike, Pr: ArrayLike) -> tuple[Array, Array]:
    Re, Pr = check.non_negative("Re", Re), check.positive("Pr", Pr)
    holds_for = "the flat plate's correlation holds for"
    check.warn(
        check.message_unless("Re", Re, Re <= 1e8, f"{holds_for} Re ≤ 10⁸"),
        check.message_unless("Pr", Pr, Pr >= 0.6, f"{holds_for} Pr ≥ 0.6"),
        check.message_unless("Pr", Pr, (Re <= _TRANSITION_RE) | (Pr <= 60), f"{holds_for} Pr ≤ 60 in turbulent flow"),
    )
    return Re, Pr
