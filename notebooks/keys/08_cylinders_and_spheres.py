"""The keys to the questions of lecture 8."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import conduction


def inner_and_outer_surface():
    return ask_choice(
        wrong("The flux and the heat rate are both the same.", "The two surfaces have different areas."),
        right("The heat rate is the same, and the flux is half.", "Yes. The same watts, over twice the area."),
        wrong("The flux is the same, and the heat rate is double.", "Where would the extra heat come from?"),
        wrong("The heat rate is the same, and the flux is a quarter.", "How does a tube's area grow with its radius?"),
    )


def foam_sleeve():
    return ask_number(
        40 / conduction.cylinder_resistance(0.01, 0.03, 0.035, 2),
        "W",
        mistakes={
            40 * 2 * np.pi * 0.07 / np.log10(3): "The logarithm is the natural one.",
            40 * 2 * np.pi * 0.07 * 0.5: "This wall is too thick to be treated as flat.",
        },
    )


def spherical_tank():
    return ask_number(
        60 / conduction.sphere_resistance(0.5, 0.75, 0.04),
        "W",
        mistakes={60 * 0.04 * np.pi / 0.25: "The area grows on the way out: use the shell's own resistance."},
    )


def critical_radius_of_sphere():
    k, h, r_1, r_2 = sp.symbols("k h r_1 r_2", positive=True)
    R_shell = (1 / r_1 - 1 / r_2) / (4 * sp.pi * k)
    return ask_expression(
        sp.solve((R_shell + 1 / (4 * sp.pi * r_2**2 * h)).diff(r_2), r_2)[0],
        mistakes={
            k / h: "That is the cylinder's. A sphere's film has an area 4πr².",
            h / (2 * k): "Check the dimensions: a radius is a length.",
        },
    )


def thickness():
    def needed(allowed, excess, r_1, k, h, film=lambda r_1, r_2: r_2):
        r_2 = np.geomspace(r_1, 10, 20_000)[1:]
        R = conduction.cylinder_resistance(r_1, r_2, k, 1) + 1 / (2 * np.pi * film(r_1, r_2) * h)
        return np.interp(excess / allowed, R, r_2) - r_1

    mistakes = {
        lambda *data: needed(*data, film=lambda r_1, r_2: r_1): "The film is on the outside of the insulation.",
        lambda *data: needed(*data, film=lambda r_1, r_2: np.inf): "The air's film is in series with the insulation.",
    }
    return ask_function(needed, [(30, 130, 0.025, 0.04, 10), (12, 45, 0.011, 0.035, 8)], mistakes=mistakes)
