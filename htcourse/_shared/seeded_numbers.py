"""The one way of drawing numbers, for assignments and for problems. It depends on no library's random generator."""

import hashlib
import unicodedata
from collections.abc import Mapping
from fractions import Fraction


def seeded_bytes(*words: str) -> bytes:
    """Bytes that look random, and are always the same for the same words."""
    return hashlib.sha256(unicodedata.normalize("NFC", "\0".join(words)).encode(errors="surrogatepass")).digest()


def count_choices(low: Fraction, high: Fraction, step: Fraction) -> int:
    return (high - low) // step + 1


def drawn_index(choices: int, *words: str) -> int:
    # Never change this: work handed out under one release is marked under a later one.
    return int.from_bytes(seeded_bytes(*words), "big") % choices


def drawn_numbers(ranges: Mapping[str, float | tuple[float, float, float]], *words: str) -> dict[str, float]:
    """One value from each range of (lowest, highest, step). A plain number stays as it is."""
    numbers = {}
    for name, limits in ranges.items():
        if isinstance(limits, tuple):
            low, high, step = (Fraction(str(limit)) for limit in limits)
            exact = low + step * drawn_index(count_choices(low, high, step), *words, name)
            numbers[name] = int(exact) if all(isinstance(limit, int) for limit in limits) else float(exact)
        else:
            numbers[name] = limits
    return numbers
