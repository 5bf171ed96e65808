"""What the author of an assignment relies on: a start, labels, numbers in statements, and pictures."""

import base64
import copy

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell

from htcourse.assignments import source
from htcourse.assignments.assign import assign
from htcourse.assignments.release import release
from htcourse.assignments.roster import Student
from htcourse.cli import main
from htcourse.errors import CourseError
from tests.course.assignments.small_source import write

PICTURE = b"\x89PNG a stand-in"
EMBEDDED = f"data:image/png;base64,{base64.b64encode(PICTURE).decode()}"


@pytest.fixture
def walls(tmp_path):
    assert main(["new", "walls", f"--solutions={tmp_path / 'solutions'}"]) == 0
    return tmp_path / "solutions/walls/walls.ipynb"


def changed(path, edit):
    notebook = nbformat.read(path, 4)
    edit(notebook.cells)
    path.write_text(nbformat.v4.writes(notebook), "utf-8")
    return source.Assignment(path)


def test_a_problem_is_added_by_copying_cells_that_have_no_metadata(walls):
    def add(cells):
        assert not any(cell.metadata for cell in cells)
        cells += copy.deepcopy(cells[4:])
        cells[9].source = cells[9].source.replace("Problem 1", "Problem 2")
        cells[11].source = cells[11].source.replace("# 1 point", "# 0,5 points")

    assignment = changed(walls, add)
    assert assignment.parts == (("p1a", 1, 1), ("p1b", 1, 2), ("p2a", 2, 0.5), ("p2b", 2, 2))
    handed = source.as_bytes(assignment.student_version("007")).decode()
    assert handed.count("# Your work goes here.") == 3
    assert not any(secret in handed for secret in ("8400", "0.7 * 12", "Solution", "80 to 200"))


@pytest.mark.parametrize(
    ("cell", "old", "new", "cause"),
    [
        (6, "# 1 point", "", "cell 7 has hidden tests, so it must start with its worth"),
        (4, "## Problem 1", "Problem 1", "cell 7 needs a heading"),
        (4, "given.thickness", "given.thicknes", "cell 5 names given.thicknes, which is no parameter"),
        (5, "END SOLUTION", "END SOLUTION\n### BEGIN HIDDEN TESTS", "cell 6 has both"),
        (5, "BEGIN SOLUTION", "begin solution", "cell 6 has the mistyped marker"),
        (6, "BEGIN HIDDEN TESTS", "BEGIN HIDEN TESTS", "cell 7 ends a HIDDEN TESTS region that never began"),
    ],
)
def test_an_authors_slip_is_refused_by_its_cell(walls, cell, old, new, cause):
    with pytest.raises(CourseError, match=cause):
        changed(walls, lambda cells: cells[cell].update(source=cells[cell].source.replace(old, new)))


def test_an_assignment_in_italian_has_its_problems_and_keeps_its_explanations(walls):
    def translate(cells):
        cells += copy.deepcopy(cells[4:])
        cells[9].source = cells[9].source.replace("Problem 1", "Problema 2")
        cells[11].source = cells[11].source.replace("# 1 point", "# 1 punto")
        cells[13].source = "**Soluzione.** La resistenza è il segreto."

    assignment = changed(walls, translate)
    assert [part.id for part in assignment.parts] == ["p1a", "p1b", "p2a", "p2b"]
    assert b"segreto" not in source.as_bytes(assignment.student_version("007"))


@pytest.mark.parametrize(
    ("text", "tags", "is_handed_out", "said"),
    [
        ("**Řešení.** Odpor je L/(kA).", [], True, "Cell 9 follows an answer, and IS HANDED OUT: '**Řešení.**"),
        ("## Úloha 2: stěna", [], True, "head it `## Problem N`"),
        ("解答: L/(kA)", ["worked-solution"], False, ""),
        ("Now save your work.", ["for-students"], True, ""),
    ],
)
def test_a_cell_where_a_solution_would_stand_is_never_handed_out_in_silence(walls, text, tags, is_handed_out, said):
    assignment = changed(walls, lambda cells: cells[8].update(source=text, metadata={"tags": tags}))
    handed = assign(assignment, [Student("007")], walls.parent / "out")
    assert (text in handed.written[0].read_text("utf-8")) == is_handed_out
    for report in map(str, (handed, release(["walls"], walls.parents[1]))):
        assert said in report and ("HANDED OUT" in report) == bool(said)


@pytest.mark.parametrize("name", source.names())
def test_a_copy_without_metadata_is_labelled_as_its_original_was(tmp_path, name):
    assert main(["new", "mine", f"--solutions={tmp_path}", f"--like={name}"]) == 0
    assert "nbgrader" not in (tmp_path / "mine/mine.ipynb").read_text("utf-8")
    copied, original = source.find("mine", tmp_path).student_version(), source.find(name).student_version()
    assert [cell.metadata for cell in copied.cells] == [cell.metadata for cell in original.cells]


@pytest.mark.parametrize("name", ["walls", "../walls", "two words", ""])
def test_new_overwrites_nothing_and_takes_only_a_plain_name(walls, tmp_path, name):
    walls.write_text("my work")
    assert main(["new", name, f"--solutions={walls.parents[1]}"]) == 1
    assert [path.read_text() for path in tmp_path.rglob("*.ipynb")] == ["my work"]


def with_statement(tmp_path, text, edit=("", ""), **options):
    folder = write(tmp_path, edit=edit, problem=new_markdown_cell(f"## Problem 1: a mug\n{text}", **options))
    (folder / "tea/a mug (1).png").write_bytes(PICTURE)
    (folder / "tea/mug.png").write_bytes(PICTURE)
    return source.find("tea", folder).student_version("007").cells[4].source.partition("\n")[2]


@pytest.mark.parametrize(
    ("line", "shown"),
    [
        ("T_room=-20,  # °C, of the air", "**−20\xa0°C**"),
        ("T_room=2.5e-7,  # W/(m*K)", "**2.5×10⁻⁷\xa0W/(m\\*K)**"),
        ("T_room=1234567.5,", "**1234567.5**"),
    ],
)
def test_a_statement_shows_the_students_number_with_its_unit(tmp_path, line, shown):
    text = with_statement(tmp_path, "`given.T_tea`, `mass`, `given.T_room`", edit=("T_room=20,  # °C", line))
    assert text == f"**89\xa0°C** (`T_tea`), `mass`, {shown} (`T_room`)"


@pytest.mark.parametrize(
    ("form", "address"),
    [
        ('![A mug]({} "Hot")', "mug.png"),
        ("![]({})", "<a mug (1).png>"),
        ("![]({})", "./a%20mug%20(1).png"),
        ('<img width=90 src="{}">', "a mug (1).png"),
        ("![A mug][1]\n\n[1]: {}", "mug.png"),
        ("![]({})", "attachment:pasted.png"),
    ],
)
def test_a_linked_picture_goes_inside_the_notebook(tmp_path, form, address):
    pasted = {"pasted.png": {"image/png": base64.b64encode(PICTURE).decode()}}
    assert with_statement(tmp_path, form.format(address), attachments=pasted) == form.format(EMBEDDED)


def test_a_missing_picture_is_refused_but_code_and_the_web_are_left_alone(tmp_path):
    text = "`![](absent.png)` ![](https://example.org/a.png)"
    assert with_statement(tmp_path, text) == text
    with pytest.raises(CourseError, match=r"cell 4 links the picture absent\.png"):
        with_statement(tmp_path, "![](absent.png)")
