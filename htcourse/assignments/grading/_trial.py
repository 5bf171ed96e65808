"""Marking a source's own solution before it is handed out, in the way that a class will be marked."""

import re
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

from htcourse._cores import cores
from htcourse.assignments._structure import grade_id, is_answer
from htcourse.assignments.grading import _notebook, _running
from htcourse.assignments.grading._batch import check_timeout, sandbox_for
from htcourse.assignments.grading._result import printable
from htcourse.assignments.grading._scheme import Scheme
from htcourse.assignments.source import Assignment, as_bytes
from htcourse.errors import CourseError

_MOST_TRIALS = 6


def try_out(assignment: Assignment, ids: Sequence[str], key: str, timeout: float) -> list[str]:
    """Lines for the teacher. If a right answer would lose marks, a `CourseError` names the part."""
    check_timeout(timeout)
    scheme, sandbox, cancelled = Scheme(assignment), sandbox_for(assignment), threading.Event()
    whole = assignment.personalised().cells
    solutions = {grade_id(cell): cell.source for cell in whole if is_answer(cell)}

    def faults_for(student_id: str) -> list[str]:
        solved, numbers = assignment.student_version(student_id, key), assignment.numbers(student_id, key)
        for cell in solved.cells:
            cell.source = solutions.get(grade_id(cell), cell.source)
        restored = scheme.restore(_notebook.read(as_bytes(solved)), numbers)
        run = _running.run(scheme, restored, sandbox, timeout, cancelled)
        if run.score == assignment.max_score:
            return []
        faults = [f"Part {part}: {mark.hint}" for part, mark in run.marks.items() if mark.hint] or [run.reason]
        faults += [f"{error.kind} in `{error.line}`: {error.message}" for error in run.errors]
        drawn = ", ".join(f"{name} = {value}" for name, value in numbers.items())
        advice = "Does a test or the solution hold a default number, where it should read `given`?"
        return [*faults, *run.notes, f"The numbers were {drawn}.", *([] if run.errors else [advice])]

    faults = [
        f"Part {part}: its test reads {', '.join(names)}, which students are not asked for. A test sees only the "
        "setup cell, `given` and the answers, so work this out inside it."
        for part in scheme.tests
        if (names := scheme.unasked(part))
    ]
    chosen = _furthest_from_the_defaults(assignment, ids, key)
    if not faults:
        with ThreadPoolExecutor(cores()) as pool:
            try:
                faults = next(filter(None, pool.map(faults_for, chosen)), [])
            finally:
                cancelled.set()
                pool.shutdown(cancel_futures=True)
    if faults:
        lines = [f"{assignment.path} would mark a right answer as wrong, so nothing was handed out.", *faults]
        raise CourseError("\n  ".join(map(printable, lines)))

    code = "\n".join(cell.source for cell in whole if cell.cell_type == "code" and grade_id(cell) != "parameters")
    used = set(re.findall(r"\bgiven\b(?:\.(\w+))?", code))
    unused = [one.name for one in assignment._parameters if one.choices and not {one.name, ""} & used]
    sets = f"{len(chosen)} sets" if len(chosen) > 1 else "one set"
    return [
        f"The source's own solution earns {assignment.max_score:g}/{assignment.max_score:g} on {sets} of numbers.",
        *(f"Students get different values of {name}, but NO SOLUTION OR TEST READS given.{name}." for name in unused),
    ]


def _furthest_from_the_defaults(assignment: Assignment, ids: Sequence[str], key: str) -> list[str]:
    """A few students who, between them, take each parameter as far from its default as anybody does."""
    defaults = assignment.numbers()
    drawn = {student_id: assignment.numbers(student_id, key) for student_id in ids}
    # A tiny class may leave a parameter at its default, and the next student to enrol will not.
    if any(
        all(own[one.name] == one.default for own in drawn.values()) for one in assignment._parameters if one.choices
    ):
        drawn |= {f"trial-{number}": assignment.numbers(f"trial-{number}", key) for number in range(20)}
    furthest: dict[str, set[str]] = {student_id: set() for student_id in drawn}
    for name, default in defaults.items():
        most = max((abs(own[name] - default) for own in drawn.values()), default=0)
        for student_id, own in drawn.items():
            if abs(own[name] - default) >= 0.999 * most > 0:
                furthest[student_id].add(name)
    chosen: list[str] = []
    while any(furthest.values()) and len(chosen) < _MOST_TRIALS:
        chosen.append(max(furthest, key=lambda student_id: len(furthest[student_id])))
        furthest = {student_id: names - furthest[chosen[-1]] for student_id, names in furthest.items()}
    return chosen or [*ids, "trial"][:1]
