"""The keys to the questions of lecture 9."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib.fins import Fin


def copper_and_steel():
    return ask_choice(
        right(
            "Steel, although it carries less heat.",
            "Yes. The slope is mθ, and m goes as 1/√k, while the heat goes as √k.",
        ),
        wrong(
            "Copper, because it carries more heat.",
            "It does carry more. But how large a gradient does copper need for that?",
        ),
        wrong(
            "Neither: the base temperature is the same.", "Equal temperatures at one point need not mean equal slopes."
        ),
    )


def aluminium_pin():
    question_pin = Fin.pin(0.06, 0.005, k=180, h=40)
    return ask_number(
        question_pin.heat_rate(350, 300),
        "W",
        mistakes={
            40 * np.pi * 0.005 * 0.06 * 50: "That takes the whole pin to be at its base temperature.",
            Fin.pin(0.06, 0.005, k=180, h=40, tip="infinite").heat_rate(
                350, 300
            ): "Work out mL: is this pin long enough to be infinite?",
        },
    )


def wrong_tip():
    return ask_choice(
        wrong("Put x = 0.", "It gives 1 there, as it should."),
        wrong("Substitute it in the fin equation.", "Any mixture of the two exponentials passes that test."),
        wrong("Let L grow without limit.", "It tends to the infinite fin, as it should."),
        right("Find its slope at x = L.", "Yes. The slope is not zero, so heat is leaving the tip."),
    )


def rod_between_walls():
    theta_b, m, L = sp.symbols("theta_b m L", positive=True)
    return ask_expression(
        theta_b / sp.cosh(m * L / 2),
        mistakes={
            theta_b / sp.cosh(m * L): "Each half of the rod is a fin. How long is it?",
            theta_b * sp.exp(-m * L / 2): "Heat comes from both walls, so the slope is zero in the middle.",
        },
    )


def measured_heat():
    def heat(x, T, T_air, h, diameter):
        return h * np.pi * diameter * np.sum(np.diff(x) * ((T[1:] + T[:-1]) / 2 - T_air))

    cases = [
        (np.array([0, 0.02, 0.04, 0.06]), np.array([80.0, 66, 58, 56]), 20, 25, 0.005),
        (np.array([0, 0.01, 0.03, 0.07, 0.15]), np.array([95.0, 84, 67, 46, 33]), 22, 12, 0.01),
    ]
    mistakes = {
        lambda x, T, T_air, h, D: heat(x, T, 0, h, D): "Convection is driven by the excess over the air.",
        lambda x, T, T_air, h, D: heat(x, T, T_air, h, D**2 / 4): "Heat leaves through the perimeter, πD.",
        lambda x, T, T_air, h, D: heat(np.arange(len(x)), T, T_air, h, D): "Give np.trapezoid the positions too.",
    }
    return ask_function(heat, cases, mistakes=mistakes)
