"""The keys to the questions of lecture 10."""

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong


def longer_fin():
    return ask_choice(
        wrong("Efficiency and effectiveness both rise.", "Is the added part as hot as the rest?"),
        wrong("Efficiency rises, and effectiveness falls.", "Which of the two compares the fin with no fin at all?"),
        right("Efficiency falls, and effectiveness rises.", "Yes. More heat in all, and less from each square metre."),
        wrong("Efficiency and effectiveness both fall.", "Can more length reduce the heat that is removed?"),
    )


def doubled_conductivity():
    reach = 2.46 / np.sqrt(2)
    return ask_number(
        100 * np.tanh(reach) / reach,
        "%",
        mistakes={
            80: "Efficiency is not proportional to k.",
            100 * np.tanh(1.23) / 1.23: "m goes as the square root of 1/k.",
        },
    )


def pin_sink():
    finned, footprints = 100 * 0.9 * 0.008 * 0.02, 100 * 0.002**2
    return ask_number(
        1 / (50 * (finned + 0.04**2 - footprints)),
        "K/W",
        rtol=0.01,
        mistakes={
            1 / (50 * (finned + 0.04**2)): "The pins cover part of the base.",
            1 / (50 * (finned + footprints)): "The bare base is what the pins leave uncovered, not their section.",
            1 / (50 * finned): "The bare base loses heat too.",
        },
    )


def long_pin():
    k, h = sp.symbols("k h", positive=True)
    D = sp.Symbol("D", positive=True)
    return ask_expression(
        sp.sqrt(k * sp.pi * D / (h * sp.pi * D**2 / 4)),
        mistakes={sp.sqrt(k / (h * D)): "For a pin, P/A_c is 4/D.", 4 * k / (h * D): "Take the square root."},
    )


def best_thickness():
    def thickness(profile, k, h, faces=2):
        best = brentq(lambda mL: np.sinh(2 * mL) - 6 * mL, 1, 2)  # where the heat rate's slope is zero
        return (profile * np.sqrt(faces * h / k) / best) ** (2 / 3)

    mistakes = {lambda *data: thickness(*data, faces=1): "A plate loses heat from both of its faces."}
    return ask_function(thickness, [(3e-5, 200, 40), (1e-4, 45, 10)], rtol=0.01, mistakes=mistakes)
