"""The keys to the questions of lecture 16."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import convection, to_celsius


def laminar_oil():
    return ask_choice(
        right("It does not change.", "Yes. Fully developed laminar flow has a constant Nu."),
        wrong("It rises by 74 %.", "That is 2 to the power 0.8. Is this flow turbulent?"),
        wrong("It rises by 41 %.", "That is the law for a plate, whose layer is free to get thinner."),
    )


def cooled_water():
    cooled, heated = (convection.dittus_boelter(3e4, 4, heating) * 0.63 / 0.02 for heating in (False, True))
    return ask_number(
        cooled,
        "W/(m²·K)",
        mistakes={heated: "The exponent depends on which way the heat flows.", cooled * 0.02 / 0.63: "That is Nu."},
    )


def air_duct():
    hydraulic = convection.hydraulic_diameter(area=0.02, perimeter=0.6)
    in_duct = convection.dittus_boelter(0.1 / 0.02 * hydraulic / 1.95e-5, 0.7, heating=False) * 0.028 / hydraulic
    return ask_number(
        to_celsius(convection.outlet_temperature(333.15, 293.15, in_duct, 6, 0.1, 1007)),
        "°C",
        mistakes={
            29.3: "4ṁ/(πDµ) is for round pipes. Use the true section.",
            60 - in_duct * 6 * 40 / 100.7: "Below the wall's temperature? The difference shrinks along the duct.",
        },
    )


def uniform_flux():
    P, x, mdot, c_p, h = sp.symbols("P x mdot c_p h", positive=True)
    q = sp.Symbol("q", positive=True)
    return ask_expression(
        q * P * x / (mdot * c_p),
        symbols=[h],
        mistakes={
            q / h: "That is how much hotter than the fluid the wall is.",
            q * x / (mdot * c_p): "A flux needs an area: how much wall is there up to x?",
        },
    )


def outlet():
    def leaving(T_in, walls, hA, C, kept=lambda N: np.exp(-N)):
        shares = kept(hA / C) ** np.arange(len(walls), -1, -1)  # of each difference, what reaches the outlet
        return T_in * shares[0] + np.dot(walls, np.diff(shares))

    mistakes = {
        lambda *data: leaving(*data, kept=lambda N: 1 - N): "The difference shrinks along each piece, too.",
        lambda *data: leaving(*data, kept=np.exp): "The difference from the wall decays: check the sign.",
    }
    return ask_function(leaving, [(10, [30, 40, 50], 300, 836), (80, [20, 25, 30, 35], 40, 100)], mistakes=mistakes)
