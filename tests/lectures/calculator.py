"""Reads a printed line back and works it out, by rules that know nothing of the printer."""

import math
import re

from scipy import special

_NAMES = {"ln": math.log, "arccos": math.acos, "arcsin": math.asin, "arctan": math.atan, "arcosh": math.acosh}
_NAMES |= {"artanh": math.atanh, "erfinv": special.erfinv, "erfcinv": special.erfcinv, "jv": special.jv}
_NAMES |= {"abs": abs, "max": max, "min": min, "__builtins__": {}}
_NUMBER = r"-?[\d.]+(?:e-?\d+)?"


def _plain_numbers(latex):
    return re.sub(r"(?<=\d)\\times10\^\{(-?\d+)\}", r"e\1", re.sub(r"(?<=\d)\\,(?=\d)", "", latex))


def work_out(latex):
    text = re.sub(r"\\mathrm\{([a-z]+)(\^\{-1\})?\}", lambda m: f"{m[1]}inv" if m[2] else m[1], _plain_numbers(latex))
    text = re.sub(r"J_\{(\d)\}\\!\\left\(", r"jv(\1,", text).replace(r"\left|", "abs(").replace(r"\right|", ")")
    text = re.sub(rf"({_NUMBER})\^\\circ", r"radians(\1)", re.sub(r"\\left|\\right|\\!", "", text))
    text = text.replace(r"\times", "*").replace(r"\,", "*").replace(r"\pi", "pi")
    while "{" in text:
        before = text
        text = re.sub(r"\\dfrac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
        text = re.sub(r"\\sqrt\{([^{}]*)\}", r"sqrt(\1)", re.sub(r"\^\{([^{}]*)\}", r"**(\1)", text))
        assert text != before, latex
    return eval(text, vars(math) | _NAMES)


def lines(markdown):
    """For each line that has them: its formula with numbers, its printed result, and half its last digit."""
    for line in markdown.split("\n"):
        sides = re.findall(r"\$\\displaystyle \{\}= (.*?)\$", line)
        if len(sides) >= 2 and not re.fullmatch(rf"{_NUMBER}(\\ .*)?", _plain_numbers(sides[0])):
            digits, _, exponent = re.match(_NUMBER, _plain_numbers(sides[1]))[0].partition("e")
            last = -len(digits.partition(".")[2]) if "." in digits else len(digits) - len(digits.rstrip("0"))
            # Zeros that end a short whole number are figures.
            last = min(last, max(len(digits.lstrip("-")) - 3, 0))
            yield sides[0], float(f"{digits}e{exponent or 0}"), 0.5001 * 10.0 ** (last + int(exponent or 0))
