"""The keys to the questions of lecture 17."""

import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import convection, properties


def tall_wall():
    return ask_choice(
        wrong("It doubles.", "Nu doubles. But Nu contains the length too."),
        wrong("It falls by 16 %.", "That would be the laminar fourth root."),
        right("It stays the same.", "Yes. The cube root of L³ cancels the L in Nu."),
    )


def hotplate():
    return ask_number(
        convection.horizontal_plate_up(6.5e7 * 60 * 0.05**3) * 0.028 / 0.05,
        "W/(m²·K)",
        mistakes={
            5.65: "The length is not the side.",
            0.54 * (6.5e7 * 60 * 0.05**3) ** 0.25 * 0.028 / 0.2: "Use the same length in Nu as in Ra.",
        },
    )


def polished_box():
    return ask_number(
        20 * 3**0.8,
        "K",
        difference=True,
        mistakes={60: "A hotter box has a larger h.", 20 * 3**1.25: "Invert the power law."},
    )


def fan_speed():
    g, L, T, nu = sp.symbols("g L T nu", positive=True)
    theta = sp.Symbol("theta", positive=True)
    return ask_expression(
        sp.sqrt(g * theta * L / T),
        symbols=[nu],
        mistakes={
            g * theta * L / T: "That is the square of a speed.",
            sp.sqrt(g * theta * L**3 / T) / nu: "That is the Reynolds number, not the speed.",
        },
    )


def wall_coefficient():
    def coefficient(height, T_s, T_air, fluid=properties.air):
        return convection.natural_coefficient("vertical", height, T_s, T_air, fluid)

    def in_the_rooms_air(height, T_s, T_air):
        return coefficient(height, T_s, T_air, lambda _: properties.air(T_air))

    mistakes = {in_the_rooms_air: "Take the properties at the film temperature."}
    return ask_function(coefficient, [(0.6, 473, 293), (2.5, 280, 293)], rtol=0.005, mistakes=mistakes)
