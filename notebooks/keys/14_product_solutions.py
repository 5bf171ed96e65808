"""The keys to the questions of lecture 14."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import transient


def when_product_fails():
    return ask_choice(
        wrong("A brick with a different h on each pair of faces.", "Each factor may have its own Biot number."),
        wrong("A brick lying on a perfect insulator.", "An insulated face acts as a plane of symmetry."),
        right("A brick on a hot plate, cooled by air above.", "Yes. Two outside temperatures leave no single Θ."),
    )


def square_bar():
    return ask_number(
        220 - 200 * 0.6**2,
        "°C",
        mistakes={
            52: "Can heating from more sides be slower?",
            180: "The changes do not add. Which fraction is it that multiplies?",
        },
    )


def potato_cube():
    cube = transient.box((0.01, 0.01, 0.01), h=np.inf, k=0.55, alpha=0.14e-6)
    return ask_number(
        cube.time_to_reach(10 / 80),
        "s",
        mistakes={np.log(1.273 * 8) / 1.571**2 * 1e-4 / 0.14e-6: "That is for a slab. A cube has three factors."},
    )


def near_an_edge():
    x, y, alpha, t = sp.symbols("x y alpha t", positive=True)
    depths = [distance / (2 * sp.sqrt(alpha * t)) for distance in (x, y)]
    return ask_expression(
        sp.erf(depths[0]) * sp.erf(depths[1]),
        mistakes={
            sp.erfc(depths[0]) * sp.erfc(depths[1]): "Multiply the fractions that remain.",
            sp.erf(depths[0]) + sp.erf(depths[1]): "Far from both faces Θ must be 1.",
        },
    )


def sterilising_value():
    def minutes(Theta, t, T_i):
        return np.trapezoid(10 ** ((T_i - 121) * Theta / 10), t) / 60

    def value(t, R, L, alpha, T_i):
        return minutes(transient.short_cylinder(R, L, h=np.inf, k=1, alpha=alpha).theta(t), t, T_i)

    def side_only(t, R, L, alpha, T_i):
        return minutes(transient.theta("cylinder", 0, alpha * t / R**2, np.inf), t, T_i)

    cases = [
        (np.linspace(0, 4020, 68), 0.037, 0.055, 0.15e-6, 60),
        (np.linspace(0, 3000, 101), 0.042, 0.02, 0.14e-6, 30),
    ]
    mistakes = {
        side_only: "Heat enters through the ends too. Multiply by the slab's factor.",
        lambda *data: 60 * value(*data): "That is in seconds. Give it in minutes.",
        lambda t, R, L, alpha, T_i: value(t, R, R, alpha, T_i): "Each factor has its own Fourier number.",
    }
    return ask_function(value, cases, mistakes=mistakes)
