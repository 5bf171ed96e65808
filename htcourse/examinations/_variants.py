"""A problem's numbers for a key."""

import functools
import itertools
import re
from collections.abc import Iterator

from htcourse._shared.seeded_numbers import seeded_bytes
from htcourse.errors import CourseError
from htcourse.examinations._choosing import full_name
from htcourse.teaching.problems import Problem, Variant
from htcourse.teaching.problems._web import _different_variants
from htcourse.teaching.problems._widgets import _TESTED_SEEDS

_CANDIDATES = 60
_REPEATED = 1000  # a variant used twice costs more than any number of shared answers
# What "\frac", "\beta" or "\rho" leaves in a string that is not raw. XML cannot hold most of these.
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f]")
_LINKED_PICTURE = re.compile(r"""(?:!\[[^\]]*\]\(|<img\b[^>]*src=["'])(?!https?:|data:)""")


def different(problem: Problem, key: str) -> Iterator[Variant]:
    """Each variant of the tested seeds once, in the key's order. Those that the site solves come last."""
    published = {_wording(one): one for one in _different_variants(problem)}
    seen = set(published)
    for seed in sorted(range(_TESTED_SEEDS), key=lambda seed: seeded_bytes(key, problem.name, str(seed))):
        if _wording(variant := problem.variant(seed)) not in seen:
            seen.add(_wording(variant))
            yield _printable(problem, variant)
    for wording in sorted(published, key=functools.partial(seeded_bytes, key)):
        yield _printable(problem, published[wording])


def versions(problem: Problem, key: str, count: int) -> list[Variant]:
    """Variants that share as few answers as can be. Asking for more leaves the first ones as they were."""
    drawn = list(itertools.islice(different(problem, key), _CANDIDATES))
    # Every version must carry the same points, so it must have as many parts.
    alike = [one for one in drawn if len(one.parts) == len(drawn[0].parts)]
    chosen: list[Variant] = []
    cost = dict.fromkeys(range(len(alike)), 0)
    for _ in range(count):
        best = min(cost, key=cost.__getitem__)
        chosen.append(alike[best])
        for index in cost:
            cost[index] += len(shared_answers(alike[best], alike[index])) + _REPEATED * (index == best)
    return chosen


def shared_answers(one: Variant, other: Variant) -> list[int]:
    """The parts in which an answer copied from one variant would pass in the other."""
    return [
        index
        for index, (a, b) in enumerate(zip(one.parts, other.parts, strict=True))
        if abs(a.expected - b.expected) <= max(a._margin, b._margin)
    ]


def _wording(variant: Variant) -> str:
    return "\n".join([variant.statement, *(part.prompt for part in variant.parts)])


def _printable(problem: Problem, variant: Variant) -> Variant:
    hints = [hint for part in variant.parts for hint in part.mistakes.values()]
    text = "\n".join([problem.title, _wording(variant), variant.solution, *hints])
    if found := _CONTROL.search(text):
        place = text[found.start() : found.end() + 8]
        raise CourseError(f'{full_name(problem)} has a control character, at {place!r}: put LaTeX in r"…" or rf"…"')
    if _LINKED_PICTURE.search(text):
        raise CourseError(f"{full_name(problem)} links a picture, which would be left behind: draw it with sketch=")
    return variant
