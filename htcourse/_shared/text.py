"""Raised digits as plain ones."""


def lowered(power: str) -> str:
    return power.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+"))
