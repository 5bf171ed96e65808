"""The keys to the questions of lecture 7."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import conduction, to_celsius, to_kelvin
from htlib.conduction import Layer


def two_layers():
    return ask_choice(
        wrong(
            "A carries four times the heat rate of B.", "Where would the extra heat go when it reached the interface?"
        ),
        wrong("The interface is midway between the face temperatures.", "That would need equal resistances."),
        right("B has four times the temperature drop of A.", "Yes. The same rate, through four times the resistance."),
    )


def single_pane():
    pane = conduction.layered_wall([Layer(0.004, k=1)], 1, to_kelvin(20), to_kelvin(0), 8, 25)
    return ask_number(
        to_celsius(pane.temperatures[0]),
        "°C",
        mistakes={
            20 - to_celsius(pane.temperatures[0]): "That is the drop across the inner film.",
            4.73: "That is the outer face.",
        },
    )


def added_wool():
    brick_only, wool_only = 0.24 / 0.8, 0.04 / 0.04
    return ask_number(
        (brick_only + wool_only) / brick_only,
        mistakes={20: "Compare resistances, not conductivities.", wool_only / brick_only: "The brick is still there."},
    )


def hottest_point():
    L, k = sp.symbols("L k", positive=True)
    q, h = sp.symbols("q h", positive=True)
    return ask_expression(
        q * L**2 / (2 * k) + q * L / h,
        mistakes={
            q * L**2 / (2 * k): "That is the rise above the surface. The film adds its own.",
            q * L**2 / k + q * L / h: "Not all the heat crosses the whole slab, so L/k is not its resistance.",
            q * L**2 / (8 * k) + q * L / (2 * h): "That is for a slab cooled on both faces.",
        },
    )


def interfaces():
    def temperatures(L, k, T_in, T_out, h_in, h_out):
        layers = [Layer(*layer) for layer in zip(L, k, strict=True)]
        wall = conduction.layered_wall(layers, 1, to_kelvin(T_in), to_kelvin(T_out), h_in, h_out)
        return to_celsius(wall.temperatures)

    def with_outside_air(L, k, T_in, T_out, h_in, h_out):
        return np.append(temperatures(L, k, T_in, T_out, h_in, h_out), T_out)

    def one_drop_each(L, k, T_in, T_out, h_in, h_out):
        return T_in + np.diff(temperatures(L, k, T_in, T_out, h_in, h_out), prepend=T_in)

    cases = [
        (np.array([0.15, 0.05]), np.array([1.3, 0.026]), 18, 2, 8, 25),
        (np.array([0.015, 0.12, 0.08, 0.1]), np.array([0.5, 0.4, 0.035, 0.8]), 21, -5, 7, 20),
    ]
    mistakes = {
        with_outside_air: "Your last value is the outside air. Stop at the outer face.",
        one_drop_each: "Subtract the drops of all the resistances that have been crossed, not only of the last one.",
        lambda *data: 2 * data[2] - temperatures(*data): "The temperature falls in the direction of the flux.",
    }
    return ask_function(temperatures, cases, mistakes=mistakes)
