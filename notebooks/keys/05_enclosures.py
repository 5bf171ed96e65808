"""The keys to the questions of lecture 5."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import enclosure
from htlib.blackbody import SIGMA


def which_wall_to_silver():
    return ask_choice(
        wrong("The hot wall, so that it emits less.", "Write the formula for plates for each choice, and compare."),
        wrong(
            "The cold wall, so that it absorbs less.", "Draw the circuit for each choice, and add up its resistances."
        ),
        right("It makes no difference.", "Yes. Resistances in series add up to the same in any order."),
    )


def nitrogen_sphere():
    vessel, shell = np.pi * 0.4**2, np.pi * 0.5**2
    return ask_number(
        enclosure.two_surface(shell, vessel, vessel / shell, 0.04, 0.04, 295, 77),
        "W",
        mistakes={
            enclosure.two_surface(
                vessel, vessel, 1, 0.04, 0.04, 295, 77
            ): "These are not parallel plates: the areas differ.",
            enclosure.two_surface(
                vessel / 0.8, vessel, 0.8, 0.04, 0.04, 295, 77
            ): "For spheres, square the ratio of radii.",
        },
    )


def two_plates():
    return ask_number(
        enclosure.two_surface(1, 1, 1, 0.5, 0.5, 600, 300),
        "W/m²",
        mistakes={1722: "That counts the first crossing only. What becomes of the reflected half?"},
    )


def equal_shields():
    eps = sp.Symbol("epsilon", positive=True)
    N = sp.Symbol("N", positive=True)
    return ask_expression(
        1 / (N + 1),
        symbols=[eps],
        mistakes={1 / N: "Count the gaps, not the shields.", 2**-N: "Resistances in series add."},
    )


def net_fluxes():
    def fluxes(F, eps, T, reflected=lambda eps: 1 - eps):
        J = np.linalg.solve(np.eye(len(T)) - reflected(eps)[:, None] * F, eps * SIGMA * T**4)
        return J - F @ J

    duct = np.array([[0, 1 / 3, 2 / 3], [1 / 4, 0, 3 / 4], [2 / 5, 3 / 5, 0]])
    cases = [
        (np.array([[0, 1], [0.5, 0.5]]), np.array([0.6, 0.3]), np.array([500.0, 300])),
        (duct, np.array([0.8, 0.4, 0.2]), np.array([900.0, 400, 600])),
    ]
    mistakes = {
        lambda F, eps, T: fluxes(F, eps, T, lambda eps: eps): "A surface reflects 1 − ε of its irradiation.",
        lambda F, eps, T: fluxes(F.T, eps, T): "Row i of F weights the radiosities that surface i sees: F @ J.",
    }
    return ask_function(fluxes, cases, mistakes=mistakes)
