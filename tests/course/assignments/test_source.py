import json

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from htcourse import workspace
from htcourse.assignments import source
from htcourse.errors import CourseError
from tests.course.assignments.small_source import ANSWER, TEST, code, write


@pytest.fixture
def tea(tmp_path):
    return source.find("tea", write(tmp_path))


def numbers_in(notebook):
    namespace = {}
    for cell in notebook.cells:
        if cell.id in ("setup", "parameters"):
            exec(cell.source, namespace)
    return namespace["given"]._asdict()


def test_a_source_gives_its_title_problems_and_points(tea):
    assert (tea.name, tea.title, tea.max_score) == ("tea", "Assignment 9 · Tea", 2.5)
    assert tea.problems == ((1, "a mug", 2.5, (("p1a", 1, 2.5),)),)


# From `printf 'KEY\0tea\0ID\0NAME' | sha256sum`, modulo the number of steps in the range. Never change these.
@pytest.mark.parametrize(
    ("student_id", "key", "T_tea", "mass"),
    [("007", "", 89, 0.30), ("7", "", 91, 0.21), ("007", "autumn", 61, 0.20), ("Zoë", "été", 74, 0.21)],
)
def test_what_was_drawn_for_a_student_is_the_same_in_every_release(tea, student_id, key, T_tea, mass):
    assert tea.numbers(student_id, key) == {"T_tea": T_tea, "mass": mass, "T_room": 20}


def test_a_keys_fingerprint_is_the_same_in_every_release():
    assert (source.key_fingerprint("autumn"), source.key_fingerprint("")) == ("85ae9f4ef4d2", "")


def test_an_accent_draws_the_same_however_it_was_typed(tea):
    assert tea.numbers("Zoe\u0308", "e\u0301te\u0301") == tea.numbers("Zoë", "été")


def test_every_step_of_a_range_is_drawn_and_nothing_else(tea):
    drawn = [tea.numbers(str(number)) for number in range(600)]
    assert {repr(numbers["T_tea"]) for numbers in drawn} == set(map(str, range(60, 96)))
    assert {numbers["mass"] for numbers in drawn} == {hundredths / 100 for hundredths in range(20, 31)}


def test_a_new_parameter_changes_no_other(tea, tmp_path):
    longer = source.find(
        "tea", write(tmp_path, edit=("    T_tea", "    cold=-2e-3,  # [-4e-3 to 0 by 1e-3]\n    T_tea"))
    )
    numbers = longer.numbers("007")
    assert numbers_in(longer.student_version("007")) == numbers
    assert numbers.pop("cold") in (-0.004, -0.003, -0.002, -0.001, 0)
    assert numbers == tea.numbers("007")


def test_the_student_and_the_marker_get_the_same_numbers(tea):
    for student_id in (None, "007", "Zoë"):
        for notebook in (tea.personalised(student_id, "k"), tea.student_version(student_id, "k")):
            assert numbers_in(notebook) == tea.numbers(student_id, "k")
            nbformat.validate(notebook)
    assert tea.numbers(None, "k") == {"T_tea": 80, "mass": 0.25, "T_room": 20}
    assert [cell.source for cell in tea.personalised("007").cells[4:6]] == [ANSWER, TEST]


def test_a_student_version_has_no_solution_test_range_or_output(tea):
    notebook = tea.student_version()
    assert [cell.source for cell in notebook.cells[2:]] == [
        "given = marking.parameters(\n    T_tea=80,  # °C\n    mass=0.25,  # kg\n    T_room=20,  # °C\n)",
        "## Problem 1: a mug (2.5 points)",
        "heat = ...  # J\n# Your work goes here.",
        'marking.check_number("heat", heat, "J", between=(1, 1e7))',
    ]
    assert "62700" not in json.dumps(notebook)
    assert [cell.metadata.get("editable", True) for cell in notebook.cells[-2:]] == [True, False]


def test_a_source_without_cell_ids_always_gives_the_same_file(tea):
    stored = json.loads(tea.path.read_bytes()) | {"nbformat_minor": 2}
    for cell in stored["cells"]:
        del cell["id"]
    tea.path.write_text(json.dumps(stored))
    assert len({source.as_bytes(source.Assignment(tea.path).student_version("007")) for _ in range(2)}) == 1


def test_a_notebook_says_whose_it_is_but_not_the_key(tea):
    notebook = json.loads(source.as_bytes(tea.student_version("007", "autumn")))
    assert notebook["metadata"]["htlib"]["format"] == 1
    assert source.identity(notebook) == ("tea", "007", source.key_fingerprint("autumn"))
    assert "autumn" not in json.dumps(notebook)
    assert source.identity(tea.student_version()) == ("tea", None, "")


@pytest.mark.parametrize("record", [None, 3, {}, {"format": "1"}, {"format": 1, "assignment": "tea", "student_id": 7}])
def test_damaged_metadata_is_no_identity(record):
    assert source.identity({"metadata": {"htlib": record}}) is None


def test_a_newer_format_is_not_guessed_at():
    with pytest.raises(CourseError, match=r"newer.*format 2"):
        source.identity({"metadata": {"htlib": {"format": 2}}})


@pytest.mark.parametrize("name", ["<b>Zoë</b>", "*a* [b](c) $x$", "` <i> ``", "a\n\n# b", "\\", "=1+1"])
def test_a_name_stays_text(tea, name):
    markdown = pytest.importorskip("markdown_it").MarkdownIt()
    _, line, _ = markdown.parse(tea.student_version("_007_", name=name).cells[1].source)
    assert {token.type for token in line.children} == {"text", "code_inline"}
    assert [token.content for token in line.children[1::2]] == [" ".join(name.split()), "_007_"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("60 to 95 by 1", "95 to 60 by 1", "T_tea has the bad range"),
        ("60 to 95 by 1", "60 to 95 by 0", "T_tea has the bad range"),
        ("60 to 95 by 1", "60 to 95 by 50", "T_tea has the bad range"),
        ("60 to 95 by 1", "60 to 1e999 by 1", "T_tea has the bad range"),
        ("60 to 95 by 1", "60 to 95", "T_tea has the bad range"),
        ("0.2 to 0.3", "0,2 to 0,3", "mass has the bad range"),
        ("by 1]", "by 1", "T_tea has the bad range"),
        ("by 1]", "by 1] or so", "T_tea has the bad range"),
        ("°C [60", "°C\n    # [60", "range on line 3"),
        ("T_tea=80", "T_tea=59", "T_tea = 59 is outside its range"),
        ("T_tea=80", "T_tea=8 * 10", "T_tea must be a plain number"),
        ("T_room=20,", "T_room=20, wind=1,", "T_room must be a plain number on a line of its own"),
        ("T_room=20", "mass=20", "mass is given twice"),
        ("T_room=20", "T_room=", "parameter cell is not Python"),
        ("given = ", "mine = ", "parameter cell must hold"),
        ("### END SOLUTION", "", r"cell 5 \(answer-1\) has an unclosed region"),
        ("### END HIDDEN TESTS", "", r"cell 6 \(p1a\) has an unclosed region"),
        ("### END HIDDEN TESTS", "### END SOLUTION", r"p1a\) has an unclosed region"),
        ("### BEGIN HIDDEN TESTS", "### BEGIN HIDEN TESTS", r"p1a\) ends a HIDDEN TESTS region that never began"),
        ("HIDDEN TESTS", "hidden tests", r"p1a\) has the mistyped marker"),
        ("2.5 points", "3 points", "problem 1 says 3 points"),
        ("## Problem 1", "## Question 1", "p1a has no heading"),
        ("# Assignment", "Assignment", "must be a title"),
    ],
)
def test_faulty_text_in_a_source_is_refused_by_name(tmp_path, old, new, cause):
    with pytest.raises(CourseError, match=rf"tea\.ipynb: .*{cause}"):
        source.find("tea", write(tmp_path, edit=(old, new)))


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"parameters": None}, "no parameter cell"),
        ({"setup": None}, "no setup cell"),
        ({"test": None}, "no graded cell"),
        ({"copy": code("p1a", TEST, grade=True, points=1)}, "cells 6 and 8 have the same grade_id, p1a"),
        ({"answer": new_code_cell(ANSWER)}, "cell 5 has a SOLUTION region, but"),
        ({"more": new_code_cell(TEST)}, "cell 8 has a HIDDEN TESTS region, but"),
        ({"test": code("check", TEST, grade=True, points=1)}, "must name a problem"),
        ({"test": code("p1a", TEST, grade=True)}, "positive number of points"),
        ({"test": code("p1a", "pass", grade=True, points=2.5)}, "any answer would earn"),
        ({"test": code("p1a", TEST, grade=True, solution=True, points=2.5)}, "marking by hand"),
        ({"more": new_markdown_cell("## Problem 2: a pot")}, "problem 2 has no graded cell"),
        ({"setup": code("setup", "", schema_version=2)}, "nbgrader refuses the cell setup"),
    ],
)
def test_a_faulty_cell_in_a_source_is_refused_by_name(tmp_path, cells, cause):
    with pytest.raises(CourseError, match=rf"tea\.ipynb: .*{cause}"):
        source.find("tea", write(tmp_path, **cells)).student_version()


@pytest.mark.parametrize("text", ["", "[]", '{"cells": [{"source": ""', '{"cells": [3]}'])
def test_a_source_that_is_no_notebook_is_refused(tea, text):
    tea.path.write_text(text)
    with pytest.raises(CourseError, match="cannot be read as a notebook"):
        source.Assignment(tea.path)


@pytest.mark.parametrize("name", ["fin", "../solutions/fins", ""])
def test_an_unknown_name_lists_the_known_ones(name):
    with pytest.raises(CourseError, match=r"choose from .*convection, .*fins, "):
        source.find(name)


def test_an_installation_without_solutions_says_what_to_do(tmp_path, monkeypatch):
    monkeypatch.setattr(workspace, "course_root", lambda: tmp_path)
    with pytest.raises(CourseError, match=r"no solutions.*Clone.*--solutions"):
        source.find("fins")
