"""Run All of each lecture in a new kernel, the kernel's start included, against the median lecture's."""

import time
from pathlib import Path
from statistics import median

from htcourse.execution import execute
from htcourse.workspace import lectures

ROUNDS = 2


def seconds(lecture: Path) -> float:
    start = time.perf_counter()
    execute(lecture)
    return time.perf_counter() - start


def main() -> None:
    # In rounds, so that a change in the machine's load does not fall on one lecture.
    rounds = [list(map(seconds, lectures())) for _ in range(ROUNDS)]
    times = list(map(min, *rounds))
    for lecture, taken in zip(lectures(), times, strict=True):
        print(f"{lecture.stem:<32}{taken:5.1f} s{taken / median(times):6.2f}×")
    print(f"Slowest Run All over the median, of {median(times):.1f} s: {max(times) / median(times):.2f}× (goal: 2)")
