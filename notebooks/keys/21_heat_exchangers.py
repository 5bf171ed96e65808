"""The keys to the questions of lecture 21."""

import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import exchangers


def endless_exchanger():
    return ask_choice(
        wrong("The water leaves at 200 °C.", "How far would the air have to cool, to supply that heat?"),
        right("The air leaves at 20 °C.", "Yes. The smaller capacity rate makes the whole change."),
        wrong("Both leave at 56 °C.", "That is the limit of parallel flow."),
        wrong("The streams exchange their temperatures.", "That needs equal capacity rates."),
    )


def ordinary_mean():
    return ask_number(
        60e3 / (400 * exchangers.lmtd(423, 303, 293, 323, "counter")),
        "m²",
        mistakes={
            60e3 / (400 * 55): "The difference changes exponentially along the exchanger, not in a straight line.",
            60e3 / (400 * 90): "The logarithm is the natural one.",
        },
    )


def larger_capacity_rate():
    return ask_number(
        0.6 * 0.5 * 100,
        "kW",
        mistakes={
            120: "How cold would the oil be when it left?",
            50: "That is the most that any exchanger could pass.",
        },
    )


def parallel_limit():
    C_r = sp.Symbol("C_r", positive=True)
    return ask_expression(
        1 / (1 + C_r),
        mistakes={
            C_r / (1 + C_r): "That is the change of the stream with the larger capacity rate.",
            1 - C_r: "With equal capacity rates, the streams would meet halfway.",
        },
    )


def measured_conductance():
    def conductance(hot_in, hot_out, cold_in, cold_out, C_h):
        kelvin = (273.15 + T for T in (hot_in, hot_out, cold_in, cold_out))
        return C_h * (hot_in - hot_out) / exchangers.lmtd(*kelvin, "counter")

    def by_ordinary_mean(hot_in, hot_out, cold_in, cold_out, C_h):
        return 2 * C_h * (hot_in - hot_out) / (hot_in + hot_out - cold_in - cold_out)

    mistakes = {by_ordinary_mean: "The ordinary mean of the two differences is too large."}
    return ask_function(conductance, [(120, 50, 20, 45, 900), (80, 40, 15, 55, 2000)], mistakes=mistakes)
