"""What became of one student's work."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from htcourse.assignments.grading._running import Run
from htcourse.assignments.roster import Student
from htcourse.assignments.source import Problem

_STATUSES = ("graded", "missing", "unreadable", "timeout", "crashed", "needs_review")


@dataclass(kw_only=True)
class Result(Run):
    student: Student
    file: str = ""
    was_run: bool = False

    def score_on(self, problem: Problem) -> float | None:
        return round(sum(self.marks[part.id].score for part in problem.parts), 9) if self.marks else None

    @property
    def remarks(self) -> str:
        """The notes and the errors, for the teacher."""
        return " ".join([*self.notes, *(f"{error.kind} in {error.place}." for error in self.errors)])


def count_statuses(results: Iterable[Result]) -> dict[str, int]:
    counts = Counter(result.status for result in results)
    return {status: counts[status] for status in _STATUSES if counts[status]}


def printable(text: str) -> str:
    """One line, without the control characters that would act on a terminal or spoil a file."""
    return "".join(sign if sign.isprintable() or sign in "\u200c\u200d" else " " for sign in text)
