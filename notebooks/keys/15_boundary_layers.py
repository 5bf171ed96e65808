"""The keys to the questions of lecture 15."""

import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import boundary_layer, convection


def nusselt_and_biot():
    return ask_choice(
        wrong("They are equal.", "Whose conductivity goes into each?"),
        right("Nusselt, by thousands of times.", "Yes. Nu has the air's k, and Bi has the copper's."),
        wrong("Biot, by thousands of times.", "The larger conductivity is in the denominator of which one?"),
    )


def probe_near_wall():
    gradient = 3 / 0.0002
    return ask_number(
        0.026 * gradient / 40,
        "W/(m²·K)",
        rtol=0.05,
        mistakes={
            0.026 * gradient: "That is the flux.",
            0.026 / 0.0002: "Newton's law uses the whole difference, from wall to stream.",
        },
    )


def water_along_plate():
    return ask_number(
        convection.flat_plate_mean(2e5, 7) * 0.6 / 0.4 * 0.4 * 10 / 1e3,
        "kW",
        mistakes={1.704: "That applies the lowest h, at the trailing edge, to the whole plate."},
    )


def longer_plate():
    Q, n = sp.symbols("Q n", positive=True)
    return ask_expression(
        Q * sp.sqrt(n),
        mistakes={
            Q * n: "The added part has a thicker layer.",
            Q / sp.sqrt(n): "That is how h changes. The area grows too.",
        },
    )


def wall_slope():
    def slope(Pr):
        return boundary_layer.flat_plate(Pr).wall_gradient

    mistakes = {
        lambda Pr: 1 / slope(Pr): "That is where the trial ends. Which slope would make it end at 1?",
        lambda Pr: slope(2 * Pr): "There is a 2 in the equation for Θ.",
        lambda Pr: slope(1): "The equation for Θ contains Pr.",
    }
    return ask_function(slope, [(0.7,), (7,), (50,)], mistakes=mistakes)
