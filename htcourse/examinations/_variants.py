"""A problem's numbers for a key."""

import functools
import itertools
from collections.abc import Iterator

from htcourse._shared.seeded_numbers import seeded_bytes
from htcourse.teaching.problems import Problem, Variant
from htcourse.teaching.problems._web import _different_variants
from htcourse.teaching.problems._widgets import _TESTED_SEEDS

_CANDIDATES = 60
_REPEATED = 1000  # a variant used twice costs more than any number of shared answers


def different(problem: Problem, key: str) -> Iterator[Variant]:
    """Each variant of the tested seeds once, in the key's order. Those that the site solves come last."""
    published = {_wording(one): one for one in _different_variants(problem)}
    seen = set(published)
    for seed in sorted(range(_TESTED_SEEDS), key=lambda seed: seeded_bytes(key, problem.name, str(seed))):
        if _wording(variant := problem.variant(seed)) not in seen:
            seen.add(_wording(variant))
            yield variant
    for wording in sorted(published, key=functools.partial(seeded_bytes, key)):
        yield published[wording]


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
            cost[index] += len(alike[best]._shared_with(alike[index])) + _REPEATED * (index == best)
    return chosen


def _wording(variant: Variant) -> str:
    return "\n".join([variant.statement, *(part.prompt for part in variant.parts)])
