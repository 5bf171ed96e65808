"""The keys to the questions of lecture 22."""

import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import phase_change


def quenched_part():
    return ask_choice(
        wrong("At the start, when it is hottest.", "What lies between the steel and the water at 800 °C?"),
        wrong("When it is near 200 °C.", "That is about the Leidenfrost point, the lowest part of the curve."),
        right("Late, when it is near 125 °C.", "Yes. The film has collapsed, and it passes the critical flux."),
    )


def thermometer_error():
    return ask_number(
        140 * 1.3**3,
        "kW/m²",
        mistakes={182: "The flux is not proportional to the superheat.", 140 * 1.3**2: "That is how h changes."},
    )


def taller_plate():
    return ask_number(
        11.5 / 4**0.25,
        "kW/(m²·K)",
        mistakes={11.5 / 2: "That is the law of a forced flow.", 11.5 * 4**0.25: "A longer film is thicker."},
    )


def column_of_tubes():
    h, N = sp.symbols("h N", positive=True)
    return ask_expression(
        h / N ** sp.Rational(1, 4),
        mistakes={
            h / N: "Then the whole column would condense no more than one tube.",
            h * N ** sp.Rational(3, 4): "That is how the total grows. Divide it among the tubes.",
        },
    )


def wall():
    def temperature(T_sat, T_w, h_w, D, T_cold=lambda T_s, T_w: T_s):
        T_s = (T_sat + T_w) / 2
        for _ in range(30):
            h = phase_change.condensation_coefficient("tube", D, T_sat, T_cold(T_s, T_w))
            T_s = (h * T_sat + h_w * T_w) / (h + h_w)
        return T_s

    def with_the_whole_difference(*data):
        return temperature(*data, T_cold=lambda T_s, T_w: T_w)

    mistakes = {with_the_whole_difference: "The film's coefficient depends on the wall's temperature, not the water's."}
    cases = [(313.15, 293.15, 5000, 0.025), (373.15, 303.15, 8000, 0.016)]
    return ask_function(temperature, cases, rtol=1e-4, mistakes=mistakes)
