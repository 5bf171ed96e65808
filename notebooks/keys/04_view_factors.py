"""The keys to the questions of lecture 4."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import view_factors


def pea_in_oven():
    return ask_choice(
        wrong("F₁₂ and F₂₁ are both 1.", "Does everything that leaves a wall hit the pea?"),
        wrong("F₁₂ and F₂₁ are both nearly 0.", "Where else could the pea's radiation go?"),
        right("F₁₂ is 1, and F₂₂ is nearly 1.", "Yes. The pea sees only oven, and the oven sees mostly itself."),
        wrong("F₁₂ is 1, and F₂₂ is 0.", "Only a flat or convex surface cannot see itself."),
    )


def dome():
    return ask_number(
        view_factors.reciprocal(1, np.pi, 2 * np.pi), mistakes={1: "That holds for the floor. The dome is concave."}
    )


def street():
    sky = view_factors.crossed_strings([(0, 0), (12, 0)], [(0, 16), (12, 16)])
    return ask_number(
        sky, mistakes={1 - sky: "That is the road's view of the two walls.", 0.25: "Divide by twice the road's width."}
    )


def drilled_hole():
    R, L = sp.symbols("R L", positive=True)
    return ask_expression(
        R / (R + 2 * L),
        mistakes={R / (2 * L): "Count the bottom's area as well.", R / (R + L): "The side has an area of 2πRL."},
    )


def patch_to_rectangle():
    def view(a, b, L):
        X, Y = a / (2 * L), b / (2 * L)
        return 2 / np.pi * sum(u / np.hypot(1, u) * np.arctan(v / np.hypot(1, u)) for u, v in [(X, Y), (Y, X)])

    def one_cosine(a, b, L):
        return 4 / np.pi * np.arctan(a * b / (2 * L * np.sqrt(a**2 + b**2 + 4 * L**2)))

    mistakes = {
        one_cosine: "There are two cosines, one at each surface. Both are L/s.",
        lambda a, b, L: np.pi * view(a, b, L): "Divide by π: the flux that leaves is π times the intensity.",
        lambda a, b, L: view(2 * a, 2 * b, L) / 4: "That puts the sensor under a corner. Let x run from −a/2 to a/2.",
        lambda a, b, L: view(2 * a, 2 * b, L): "The whole side is a, so x runs from −a/2 to a/2.",
    }
    return ask_function(view, [(1.2, 0.6, 1.5), (2, 2, 1), (3, 0.5, 0.4)], mistakes=mistakes)
