"""The keys to the questions of lecture 3."""

import sympy as sp
from scipy.optimize import brentq

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import blackbody, surfaces


def painted_radiator():
    return ask_choice(
        wrong(
            "It falls a lot: white is a poor emitter.",
            "White tells you about 0.4 to 0.76 µm. Where does a radiator emit?",
        ),
        wrong(
            "It rises: white absorbs less from the room.", "At any one wavelength, absorbing less means emitting less."
        ),
        right("Almost nothing.", "Yes. Near 9 µm, both paints have an emissivity of about 0.9."),
    )


def lamp_filament():
    return ask_number(
        surfaces.band_average([2e-6], [0.45, 0.15], 2800),
        mistakes={
            0.3: "A plain mean ignores how much is emitted in each band.",
            0.45 * 0.299 + 0.15 * 0.701: "f is the share below the cut-off.",
        },
    )


def white_roof():
    return ask_number(
        1000 * (0.99 * 0.15 + 0.01 * 0.9),
        "W/m²",
        mistakes={
            900: "That weights the steps by the roof's spectrum, not the Sun's.",
            150: "Close: add the 1 % above 3 µm.",
        },
    )


def plate_in_space():
    alpha, eps, sigma, G = sp.symbols("alpha epsilon sigma G", positive=True)

    def fourth_root(formula):
        return sp.Pow(formula, sp.Rational(1, 4), evaluate=False)

    return ask_expression(
        fourth_root(alpha * G / (2 * eps * sigma)),
        mistakes={
            fourth_root(alpha * G / (eps * sigma)): "Both faces emit.",
            fourth_root(G / (2 * sigma)): "α and ε belong to different wavelengths, and do not cancel.",
        },
    )


def filament():
    def temperature(E, cutoff, eps_1, eps_2):
        def excess(T):
            return surfaces.band_average([cutoff], [eps_1, eps_2], T) * blackbody.emissive_power(T) - E

        return brentq(excess, 100, 10_000)

    def one_round(E, cutoff, eps_1, eps_2):
        return (E / (surfaces.band_average([cutoff], [eps_1, eps_2], 1000) * blackbody.SIGMA)) ** 0.25

    cases = [(8e5, 1.5e-6, 0.42, 0.16), (2e5, 2e-6, 0.4, 0.1), (6e4, 4e-6, 0.2, 0.9)]
    mistakes = {
        lambda E, cutoff, a, b: temperature(E, cutoff, b, a): "f is the share below the cut-off, so it weights eps_1.",
        lambda E, cutoff, a, b: temperature(E, cutoff, a, 0): "Add the band above the cut-off, whose share is 1 − f.",
        one_round: "That is the result of the first round. Find f again at each new temperature.",
    }
    return ask_function(temperature, cases, mistakes=mistakes)
