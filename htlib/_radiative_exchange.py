"""The driving force of every radiation exchange."""

from htlib._shared.checks import Array
from htlib.blackbody import SIGMA


def black_coefficient(T_1: Array, T_2: Array | float) -> Array:
    """σ(T₁⁴ − T₂⁴)/(T₁ − T₂) in W/(m²·K): the h of radiation between black surfaces."""
    return SIGMA * (T_1**2 + T_2**2) * (T_1 + T_2)


def emissive_power_difference(T_1: Array, T_2: Array) -> Array:
    """σ(T₁⁴ − T₂⁴) in W/m², factorised so that close temperatures lose no digits."""
    return black_coefficient(T_1, T_2) * (T_1 - T_2)
