"""One notebook for the whole class. grading/test_upload.py marks it."""

from unittest import mock

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell

from htcourse.assignments import source
from htcourse.assignments.grading import _notebook
from htcourse.assignments.grading._choosing import choose
from htcourse.assignments.grading._scheme import Scheme
from htcourse.assignments.grading._submissions import on_disk
from htcourse.errors import CourseError
from tests.course.assignments.grading import classroom
from tests.course.assignments.grading.classroom import KEY, Work
from tests.course.assignments.leaks import leaks
from tests.course.assignments.small_source import write


def run(notebook, student_id):
    """The numbers, and the text that a student reads, after a run of every cell."""
    namespace, texts = {}, []
    with mock.patch("IPython.display.display", lambda data, raw: texts.append(data["text/markdown"])):
        for cell in notebook.cells:
            if cell.cell_type == "markdown":
                texts.append(cell.source)
            else:
                exec(cell.source.replace('student_id = ""', f"student_id = {student_id!r}"), namespace)
    return namespace["given"], "\n\n".join(texts[2:])


@pytest.mark.parametrize("name", source.names())
def test_an_id_gives_the_numbers_and_the_statements_of_that_students_own_notebook(name, tmp_path):
    assignment, key = source.find(name), 'é "26" \\'
    shared = assignment.class_version(key)
    nbformat.validate(shared)
    for student_id in ("007", "7", "zoë@example.org"):
        assert run(shared, f" {student_id} ") == run(assignment.student_version(student_id, key), "")
        typed = source.as_bytes(shared).replace(b'student_id = \\"\\"', f"student_id = '{student_id}'".encode())
        assert _notebook.read(typed).numbers == assignment.numbers(student_id, key)
    assert Scheme(assignment).work(_notebook.read(typed)) == ()
    (tmp_path / "shared.ipynb").write_bytes(typed)
    assert leaks(tmp_path) == []


def test_with_no_id_there_are_no_numbers_and_the_student_is_told(capsys):
    given, text = run(source.find("fins").class_version(), "")
    assert "of side **?\xa0mm** (`pin_side`)" in text and "Type your id" in capsys.readouterr().out
    with pytest.raises(AttributeError, match="Type your id"):
        _ = given.pin_side


def test_a_statements_quotes_and_backslashes_survive(tmp_path):
    text = '## Problem 1: a mug\n\n"""$\\nu$""" of `given.mass`\n)\n\\'
    tea = source.find("tea", write(tmp_path, problem=new_markdown_cell(text)))
    assert run(tea.class_version(), "007")[1] == text.replace("`given.mass`", "**0.3\xa0kg** (`mass`)")


@pytest.mark.parametrize(
    ("entered", "key", "reason"),
    [
        ("ab007", KEY, ""),
        (" AB007", KEY, ""),
        ("ab07", KEY, "The id entered in it is 'ab07', not ab007"),
        ("", KEY, "No id was entered"),
        ("ab007", "autumn", "another key"),
    ],
)
@pytest.mark.parametrize("stripped", [False, True])
def test_only_the_students_own_id_passes(tmp_path, entered, key, reason, stripped):
    tea = classroom.tea(tmp_path)
    work = Work(tea, entered, key, shared=True)
    classroom.hand_in(tmp_path, {"a.ipynb": work.strip() if stripped else work})
    choice = choose(Scheme(tea), [on_disk(tmp_path / "a.ipynb", "a.ipynb")], "ab007", KEY)
    assert choice.status == ("needs_review" if reason else "") and reason in choice.reason


def test_one_that_lost_its_parameter_cell_is_not_taken_for_the_general_copy(tmp_path):
    tea = classroom.tea(tmp_path)
    classroom.hand_in(tmp_path, {"a.ipynb": Work(tea, "007", shared=True).delete("parameters")})
    files = [on_disk(tmp_path / "a.ipynb", "a.ipynb")]
    assert [choose(Scheme(tea), files, one, KEY).status for one in ("007", "008")] == ["", "needs_review"]


def test_a_newer_class_notebook_is_refused():
    notebook = source.find("fins").class_version()
    notebook.metadata.htlib["class_notebook"] += 1
    with pytest.raises(CourseError, match="newer"):
        source.identity(notebook)
