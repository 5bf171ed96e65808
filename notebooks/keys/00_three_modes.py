"""The keys to the questions of lecture 0."""

import sympy as sp
from scipy.optimize import brentq

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import blackbody, surfaces, to_kelvin


def metal_and_wood():
    return ask_choice(
        wrong("It is at a lower temperature.", "After a whole night in the same air, could they differ?"),
        wrong("It radiates more.", "Bare metal radiates less than wood, and you feel this only on touching."),
        right("It draws heat from your skin faster.", "Yes. Its k is far larger, so it cools your skin more."),
    )


def cool_box():
    flux = 0.035 * (28 - 4) / 0.025
    return ask_number(flux * 0.8, "W", mistakes={flux: "That is the flux. The rate needs the area too."})


def stove_top():
    return ask_number(
        0.05 * surfaces.net_flux_to_surroundings(0.8, to_kelvin(300), to_kelvin(20)),
        "W",
        mistakes={
            18.37: "That is her result. Look at what she raised to the fourth power.",
            0.04 * blackbody.SIGMA * 280**4: "Take the fourth powers first, and subtract afterwards.",
            0.04 * blackbody.emissive_power(573.15): "The room radiates back: subtract what it sends.",
        },
    )


def wall_flux():
    k, L, h, T_1, T_inf = sp.symbols("k L h T_1 T_infty", positive=True)
    return ask_expression(
        (T_1 - T_inf) / (L / k + 1 / h),
        mistakes={
            (k / L + h) * (T_1 - T_inf): "The heat must cross the wall and then the air: is that easier than either?",
            h * (T_1 - T_inf): "The surface is cooler than T₁: the wall takes part of the drop.",
        },
    )


def steady_temperature():
    def solved_with(radiation):
        def temperature(flux, h, emissivity, T_room):
            return brentq(lambda T: h * (T - T_room) + emissivity * radiation(T, T_room) - flux, T_room, 2000)

        return temperature

    expected = solved_with(lambda T, T_room: surfaces.net_flux_to_surroundings(1, T, T_room))
    black = blackbody.emissive_power
    cases = [(7958, 15, 0.6, 293.15), (600, 5, 0.9, 290), (30_000, 25, 0.3, 300)]
    mistakes = {
        solved_with(lambda T, T_room: black(T)): "The room radiates back: subtract what it sends.",
        solved_with(lambda T, T_room: black(T - T_room)): "Take the fourth powers first, and subtract afterwards.",
        lambda flux, h, _, T_room: expected(flux, h, 1, T_room): "Multiply the radiation by the emissivity.",
    }
    return ask_function(expected, cases, mistakes=mistakes)
