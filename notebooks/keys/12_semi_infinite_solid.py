"""The keys to the questions of lecture 12."""

import numpy as np
import sympy as sp
from scipy.optimize import brentq
from scipy.special import erfinv

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import to_kelvin, transient


def steel_plate():
    return ask_choice(
        right("Yes, for about the first half second.", "Yes. After that the change reaches the back face."),
        wrong("No: it is far too thin.", "Thin compared with what? The penetration depth depends on time."),
        wrong("Yes, for about the first minute.", "Work out the penetration depth after a minute."),
    )


def one_per_cent_depth():
    scale = np.sqrt(0.7 * 3600)
    return ask_number(
        2 * erfinv(0.99) * scale,
        "mm",
        mistakes={
            4 * scale: "erf 2 is 0.9953, not 0.99.",
            erfinv(0.99) * scale: "There is a 2 in the definition of η.",
        },
    )


def sunlit_concrete():
    return ask_number(transient.semi_infinite_flux(0, 1800, 1.4, 7e-7, 600, 300) - 300, "K", difference=True)


def energy_absorbed():
    k, alpha, t = sp.symbols("k alpha t", positive=True)
    step = sp.Symbol("theta", positive=True)
    entering = k * step / sp.sqrt(sp.pi * alpha * t)
    return ask_expression(
        sp.integrate(entering, (t, 0, t)),
        mistakes={
            entering * t: "The flux was larger at earlier times: integrate it.",
            entering: "That is the flux at time t, not the energy.",
        },
    )


def surface_time():
    def time(T_s, T_i, T_fluid, h, k, alpha):
        def gap(t):
            surface = transient.semi_infinite_convection(0, t, k, alpha, h, to_kelvin(T_i), to_kelvin(T_fluid))
            return surface - to_kelvin(T_s)

        return brentq(gap, 0, 1e9)

    def other_share(T_s, T_i, T_fluid, *properties):
        return time(T_i + T_fluid - T_s, T_i, T_fluid, *properties)

    def not_squared(T_s, T_i, T_fluid, h, k, alpha):
        return np.sqrt(time(T_s, T_i, T_fluid, h, k, alpha) / alpha)

    cases = [(230, 20, 300, 80, 0.16, 1.6e-7), (0, 8, -12, 25, 1.4, 7e-7), (100, 20, 800, 150, 45, 1.2e-5)]
    mistakes = {
        other_share: "erfcx(b) is the share of the difference that is left: it is 1 at the start.",
        not_squared: "b contains the square root of αt, so the time goes as b².",
    }
    return ask_function(time, cases, mistakes=mistakes)
