"""The assignments themselves, run in this process. A new source in solutions/ is picked up with no change here."""

import contextlib
import functools
import io
import re
import warnings
from unittest import mock

import numpy as np
import pytest

from htcourse.assignments import source
from htcourse.assignments.grading._scheme import Scheme
from htcourse.teaching import marking
from htcourse.teaching.answers import compare
from htcourse.teaching.marking import mark_number
from htlib import ValidityWarning

IDS = [None, *(f"{number:06}" for number in range(200))]

pytestmark = pytest.mark.parametrize("name", source.names())
each_class = pytest.mark.parametrize("ids", [IDS[:3], pytest.param(IDS, marks=pytest.mark.slow)], ids=["few", "many"])


def flags(cell):
    return cell.metadata.get("nbgrader", {})


@functools.cache
def compiled(text, label):
    return compile(text, label, "exec")


def run(cell, namespace):
    """What the cell prints. A graded cell works in a copy of the namespace, as it does when it is marked."""
    with contextlib.redirect_stdout(io.StringIO()) as printed, warnings.catch_warnings():
        for category in (ValidityWarning, RuntimeWarning):
            warnings.simplefilter("error", category)
        exec(compiled(cell.source, cell.id), dict(namespace) if flags(cell).get("grade") else namespace)
    return printed.getvalue()


def sections(notebook):
    """The code cells before the first problem, and then those of each problem."""
    groups = [[]]
    for cell in notebook.cells:
        if cell.cell_type == "code":
            groups[-1].append(cell)
        elif re.search(r"^## Problem \d", cell.source, re.MULTILINE):
            groups.append([])
    return groups


def variants(name, ids):
    """Each problem's cells, with a new namespace, once for each set of the numbers that it uses."""
    assignment, seen = source.find(name), set()
    for student_id in ids:
        numbers = assignment.numbers(student_id)
        opening, *problems = sections(assignment.personalised(student_id))
        for index, cells in enumerate(problems):
            # A bare `given` may reach any parameter.
            used = set(re.findall(r"\bgiven\b(?:\.(\w+))?", "\n".join(cell.source for cell in cells)))
            own = {key: value for key, value in numbers.items() if key in used or used - set(numbers)}
            if (variant := (index, *own.values())) not in seen:
                seen.add(variant)
                namespace = {}
                for cell in opening:
                    run(cell, namespace)
                yield own, cells, namespace


def test_there_are_five_problems_or_more_and_students_numbers_differ(name):
    assignment = source.find(name)
    assert len(assignment.parts) > len(assignment.problems) >= 5
    assert len({tuple(assignment.numbers(student_id).values()) for student_id in IDS}) >= 0.98 * len(IDS)
    code = "\n".join(cell.source for cells in sections(assignment.personalised())[1:] for cell in cells)
    assert set(re.findall(r"\bgiven\.(\w+)", code)) == set(assignment.numbers())


@each_class
def test_on_every_students_numbers_the_solution_is_valid_plausible_and_earns_full_marks(name, ids):
    faults, marked = {}, set()
    for numbers, cells, namespace in variants(name, ids):
        for cell in cells:
            try:
                printed = run(cell, namespace)
                checks = len(re.findall(r"^(?:marking\.)?check_\w+\(", cell.source, re.MULTILINE))
                assert "✗" not in printed and printed.count("✓") >= checks, printed
            except Exception as error:
                faults.setdefault(cell.id, []).append(f"{numbers}: {error!r}")
                break
            marked.add(flags(cell).get("grade_id"))
    assert not faults, "\n".join(f"{cell}, in {len(found)} variants: {found[0]}" for cell, found in faults.items())
    assert marked >= {part.id for part in source.find(name).parts}


def test_the_blank_version_runs_to_the_end_and_earns_nothing(name):
    assignment, namespace = source.find(name), {}
    printed = [run(cell, namespace) for cell in assignment.student_version("007").cells if cell.cell_type == "code"]
    assert "✗" in "".join(printed) and "✓" not in "".join(printed)
    tests = [cell for cell in assignment.personalised("007").cells if flags(cell).get("grade")]
    assert len(tests) == len(assignment.parts)
    for cell in tests:
        with pytest.raises(marking.Missed):
            run(cell, namespace)


def ranges_and_marks(name, ids):
    """For each number that is marked: its visible range, and a function that says whether a guess earns the marks."""
    with (
        mock.patch.object(marking, "check_number") as check,
        mock.patch.object(marking, "mark_number") as mark,
        mock.patch.multiple(marking, mark_expression=mock.DEFAULT, mark_function=mock.DEFAULT),
    ):
        for _, cells, namespace in variants(name, ids):
            for cell in cells:
                check.reset_mock()
                mark.reset_mock()
                run(cell, namespace)
                for shown in check.call_args_list:
                    for hidden in mark.call_args_list:
                        if hidden.args[0] is shown.args[1]:
                            yield shown.args[0], shown.kwargs["between"], functools.partial(earns, hidden)


def earns(hidden, guess):
    with contextlib.suppress(marking.Missed):
        mark_number(float(guess), *hidden.args[1:], **hidden.kwargs)
        return True
    return False


def test_no_visible_range_gives_its_answer_away(name):
    chances, landmarks = {}, {}
    for answer, (low, high), is_right in ranges_and_marks(name, IDS[:8]):
        # Guesses spread evenly over the range, and then the ones that a student would try first.
        chances.setdefault(answer, []).append(np.mean([is_right(guess) for guess in np.linspace(low, high, 50)]))
        obvious = [low, high, (low + high) / 2, np.sqrt(max(low * high, 0))]
        landmarks.setdefault(answer, []).append([is_right(guess) for guess in obvious])
    assert chances
    assert {answer: np.mean(found) for answer, found in chances.items() if np.mean(found) > 0.1} == {}
    assert [answer for answer, found in landmarks.items() if np.mean(found, axis=0).max() > 0.5] == []


@each_class
def test_no_listed_mistake_catches_the_right_answer_when_it_is_rounded(name, ids):
    with (
        mock.patch.object(marking, "mark_number") as mark,
        mock.patch.multiple(marking, mark_expression=mock.DEFAULT, mark_function=mock.DEFAULT),
    ):
        for _, cells, namespace in variants(name, ids):
            for cell in cells:
                run(cell, namespace)
    assert mark.call_args_list
    caught = set()
    for (_, expected, *unit), options in mark.call_args_list:
        mistakes = options.get("mistakes", {})
        judging = {key: options[key] for key in options.keys() & {"rtol", "difference", "mistakes"}}
        for figures in (2, 3):
            verdict = compare(float(f"{expected:.{figures}g}"), expected, "".join(unit), **judging)
            caught |= {verdict.message} & set(mistakes.values())
    assert caught == set()


def test_the_statements_show_every_number_and_the_tests_read_only_what_is_asked(name):
    assignment = source.find(name)
    text = "\n".join(cell.source for cell in assignment.student_version("007").cells[2:] if cell.cell_type != "code")
    shown = re.findall(r"\*\*(−?[\d.]+)[^*]*\*\* \(`(\w+)`\)", text)
    assert {name: float(number.replace("−", "-")) for number, name in shown} == assignment.numbers("007")
    scheme = Scheme(assignment)
    assert [answer for part in scheme.tests for answer in scheme.unasked(part)] == []


def test_the_first_cell_says_how_to_mark(name):
    assert f"`htlib mark {name}`" in source.find(name).personalised().cells[0].source


def test_what_is_no_option_is_told_so(name):
    for _, cells, namespace in variants(name, [None]):
        for cell in cells:
            run(cell, namespace)
            if answer := re.search(r"mark_choice\(\s*(\w+)", cell.source):
                with pytest.raises(marking.Missed, match="not one of the options"):
                    run(cell, namespace | {answer[1]: 99})


def test_the_student_version_is_what_nbgrader_would_make(name):
    from nbgrader.preprocessors import ClearHiddenTests, ClearSolutions, LockCells

    assignment = source.find(name)
    notebook = assignment.personalised()
    notebook.cells = [cell for cell in notebook.cells if "worked-solution" not in cell.metadata.get("tags", [])]
    for step in (ClearSolutions(code_stub={"python": "# Your work goes here."}), ClearHiddenTests(), LockCells()):
        notebook, _ = step.preprocess(notebook, {})
    assert assignment.student_version() == notebook
