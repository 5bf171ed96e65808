"""The keys to the questions of lecture 11."""

import numpy as np
import sympy as sp
from scipy.integrate import quad

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import blackbody
from htlib.transient import LumpedBody


def two_balls():
    return ask_choice(
        right("They cool at nearly the same rate.", "Yes. Both are lumps, and k does not enter τ."),
        wrong("Copper, about ten times faster.", "Where is the main resistance: in the metal, or in the air?"),
        wrong("Copper, about three times faster.", "Look for k in the time constant."),
    )


def biot_of_sphere():
    return ask_number(
        LumpedBody.sphere(0.06, 2700, 900, 200, 500).biot, mistakes={0.15: "Which length does the test use?"}
    )


def thermocouple():
    bead = LumpedBody.sphere(0.0005, rho=8500, c=400, k=20, h=200)
    return ask_number(
        bead.time_to_reach(399, 300, 400),
        "s",
        mistakes={
            bead.tau: "That is the time constant, when it shows 63 %.",
            3 * bead.tau * np.log(100): "V/A is not the radius.",
        },
    )


def heated_lump():
    h, A, tau, t = sp.symbols("h A tau t", positive=True)
    theta = sp.Function("theta")
    P = sp.Symbol("P", positive=True)
    heated = sp.Eq(h * A * tau * theta(t).diff(t), P - h * A * theta(t))
    return ask_expression(
        sp.dsolve(heated, ics={theta(0): 0}).rhs,
        mistakes={
            P / (h * A): "That is the final excess. How does the lump approach it?",
            P / (h * A) * sp.exp(-t / tau): "At t = 0 the excess is zero.",
        },
    )


def cooling_time():
    def time(T_i, T_end, T_room, capacity, h, emissivity, room_radiates=True):
        returned = room_radiates * blackbody.emissive_power(T_room)

        def flux(T):
            return h * (T - T_room) + emissivity * (blackbody.emissive_power(T) - returned)

        return capacity * quad(lambda T: 1 / flux(T), T_end, T_i)[0]

    cases = [(1100, 400, 300, 12_000, 10, 0.8), (600, 320, 290, 5000, 8, 0.3), (370, 330, 320, 10_500, 100, 0)]
    mistakes = {
        lambda *case: time(*case, room_radiates=False): "The part also absorbs radiation from the walls.",
        lambda *case: time(*case[:-1], 0): "That is convection alone. Add the radiation.",
        lambda *case: -time(*case): "Integrate from the lower temperature to the higher one.",
    }
    return ask_function(time, cases, mistakes=mistakes)
