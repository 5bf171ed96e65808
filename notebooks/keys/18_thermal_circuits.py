"""The keys to the questions of lecture 18."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import network


def which_to_halve():
    return ask_choice(
        wrong("The 100 K/W, since it is the largest.", "How much of the heat goes that way?"),
        wrong("The 1 K/W, since it carries most of the pair's heat.", "How much of the total resistance is the pair?"),
        right("The 10 K/W.", "Yes. All the heat crosses it, and it takes nine tenths of the drop."),
    )


def painted_pipe():
    return ask_number(
        network.radiation_coefficient(0.9, 363.15, 293.15),
        "W/(m²·K)",
        mistakes={
            network.radiation_coefficient(0.9, 293.15, 293.15): "That is the limit for a surface at room temperature."
        },
    )


def stormy_day():
    def through_foam(brick, h_outside):
        side, column = brick / (0.6 * 0.8) + 0.08 / (0.04 * 0.8), 0.2 / (1.6 * 0.2)
        total = 1 / 8 + 0.02 / 0.7 + network.parallel(side, column) + 0.1 / 0.8 + 0.02 / 1.0 + 1 / h_outside
        return 20 / total * column / (side + column)

    return ask_number(
        through_foam(0.12, 100),
        "W",
        mistakes={
            through_foam(0.2, 8): "Both formulas are wrong.",
            through_foam(0.2, 100): "One formula is now right. What is the brick's own length?",
            through_foam(0.12, 8): "One formula is now right. Which h is outside?",
        },
    )


def chip_between_two_sinks():
    T_1, T_2, R_1, R_2 = sp.symbols("T_1 T_2 R_1 R_2", positive=True)
    P, chip = sp.symbols("P T_chip")
    return ask_expression(
        sp.solve(P + (T_1 - chip) / R_1 + (T_2 - chip) / R_2, chip)[0],
        mistakes={
            (T_1 + T_2) / 2
            + P * R_1 * R_2 / (R_1 + R_2): "With no power, the chip is nearer to the side of lower resistance.",
            (P + T_1 / R_1 + T_2 / R_2) * (R_1 + R_2): "The two paths are in parallel, not in series.",
        },
    )


def led_strip():
    def rises(powers, G_link, G_air):
        strip = network.Network().fix("air", 300)
        for i, power in enumerate(powers):
            strip.source(i, power).resistor(i, "air", 1 / G_air)
        for i in range(1, len(powers)):
            strip.resistor(i - 1, i, 1 / G_link)
        temperature = strip.solve().temperature
        return np.array([temperature[i] - 300 for i in range(len(powers))])

    def with_slip(end_neighbours=1, sign=-1):
        def solve(powers, G_link, G_air):
            n = len(powers)
            neighbours = np.array([end_neighbours, *[2] * (n - 2), end_neighbours])
            between = G_link * (np.eye(n, k=1) + np.eye(n, k=-1))
            return np.linalg.solve(np.diag(G_air + G_link * neighbours) + sign * between, powers)

        return solve

    cases = [(np.array([1.0, 0, 0]), 0.1, 0.02), (np.array([0.5, 0.5, 2, 0.5, 0, 1]), 0.15, 0.03)]
    mistakes = {
        with_slip(end_neighbours=2): "An LED at an end has only one neighbour.",
        with_slip(sign=1): "Each neighbour's temperature enters with a minus sign.",
        lambda powers, G_link, G_air: powers / G_air: "Heat also flows from each LED to its neighbours.",
    }
    return ask_function(rises, cases, mistakes=mistakes)
