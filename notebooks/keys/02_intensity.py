"""The keys to the questions of lecture 2."""

import numpy as np
import sympy as sp

from htcourse.teaching import ask_choice, ask_expression, ask_function, ask_number, right, wrong
from htlib import blackbody, surfaces


def thermal_camera():
    return ask_choice(
        right("It stays the same.", "Yes. A pixel sees four times the area, each part a quarter as strongly."),
        wrong(
            "It falls to a quarter.", "Each square metre sends a quarter as much. But how many does a pixel now see?"
        ),
        wrong("It falls to a half.", "Think of how much wall one pixel takes in, and how much each part sends."),
    )


def intensity_of_black_surface():
    emitted = blackbody.emissive_power(800)
    return ask_number(
        emitted / np.pi,
        "W/(m²·sr)",
        mistakes={emitted / (2 * np.pi): "That is the value quoted. It forgets the projected area."},
    )


def flame_sensor():
    head_on = blackbody.emissive_power(1500) / np.pi * 5e-4 * 20e-6 / 1.5**2 * 1e3
    return ask_number(
        head_on * np.cos(np.pi / 6),
        "mW",
        mistakes={
            head_on: "From 30° off its axis, the hole looks smaller.",
            head_on * 0.75: "The sensor faces the hole squarely, so only one cosine differs from 1.",
        },
    )


def fraction_within_angle():
    return _fraction_within(sp.Symbol("phi_0", positive=True))


def _fraction_within(angle):
    return ask_expression(
        sp.sin(angle) ** 2,
        mistakes={
            1 - sp.cos(angle): "That is the share of the solid angle. Weight it by the projected area.",
            sp.sin(angle): "The integrand has both the cosine and the sine.",
        },
    )


def fraction_within_cone():
    return _fraction_within(sp.Symbol("theta_0", positive=True))


def hemispherical():
    def mean(degrees, values):
        return np.sum(np.diff(degrees) * (values[1:] + values[:-1]) / 2) * np.pi / 180

    def weighted(degrees, directional):
        return mean(degrees, directional * np.sin(2 * np.radians(degrees)))

    angles = np.arange(0.0, 91, 5)
    cases = [
        (angles, surfaces.directional_emissivity(np.radians(angles), *index).round(3)) for index in [(1.5, 0), (3, 4)]
    ]
    mistakes = {
        lambda degrees, eps: weighted(degrees, eps) / 2: "The weights must add up to 1: keep the factor 2.",
        lambda degrees, eps: weighted(degrees, eps) * 180 / np.pi: "Integrate over the angle in radians.",
        lambda degrees, eps: mean(degrees, eps * np.sin(np.radians(degrees))): "Weight by the projected area too.",
    }
    return ask_function(weighted, cases, rtol=0.01, mistakes=mistakes)
