"""Powers as raised digits."""


def raised(power: object) -> str:
    return str(power).translate(str.maketrans("0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"))


def with_power_of_ten(number: str) -> str:
    """2.5e+12 as 2.5×10¹²."""
    digits, _, exponent = number.partition("e")
    return f"{digits}×10{raised(int(exponent))}" if exponent else digits
