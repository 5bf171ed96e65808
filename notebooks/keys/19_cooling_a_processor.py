"""The keys to the questions of lecture 19."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong


def heavier_sink():
    return ask_choice(
        right(
            "A long sprint can last longer.", "Yes. The slow time constant doubles, and the steady state is the same."
        ),
        wrong("The steady temperature falls.", "Does any heat flow into a capacitor in the steady state?"),
        wrong("The variation caused by millisecond pulses halves.", "Does the sink feel those pulses at all?"),
    )


def transistor():
    return ask_number(
        85 / 20 - 2, "K/W", mistakes={85 / 20: "That is the whole path.", 125 / 20 - 2: "The air is not at 0 °C."}
    )


def pulsed_part():
    return ask_number(
        100 * np.expm1(-1) / np.expm1(-10),
        "K",
        difference=True,
        mistakes={
            10: "That is the mean. Is τ long compared with the period?",
            100: "The pulse ends before it gets that far.",
        },
    )


def short_pulse():
    P, w, R, C = sp.symbols("P w R C", positive=True)
    return ask_expression(
        P * w / C,
        symbols=[R],
        mistakes={
            P * R: "That needs a pulse much longer than RC.",
            P * w / (R * C): "Check the dimensions. Has any heat had time to cross R?",
        },
    )


def junction_rise():
    def rise(t, starts, powers, R, tau):
        """Each term is one lump, followed from each change of power to the next."""
        theta = np.zeros(len(R))
        for power, duration in zip(powers, np.diff([*starts, t]), strict=True):
            theta = power * R + (theta - power * R) * np.exp(-duration / tau)
        return theta.sum()

    cases = [
        (12, [0, 5, 8], [150, 20, 90], np.array([0.24, 0.09, 0.44]), np.array([0.05, 1.1, 64])),
        (0.5, [0.1, 0.4], [60, 0], np.array([0.3, 0.8]), np.array([0.08, 2.0])),
    ]
    mistakes = {
        lambda t, starts, powers, R, tau: rise(t, starts, np.cumsum(powers), R, tau): (
            "Each step is the change of power, not the new power."
        ),
        lambda t, starts, powers, R, tau: rise(t, [0], powers[-1:], R, tau): (
            "Each step has lasted only since its own start."
        ),
    }
    return ask_function(rise, cases, mistakes=mistakes)
