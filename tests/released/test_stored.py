"""What users stored with a release opens whole in every later one."""

import json
import shutil
from pathlib import Path

import pytest

from htcourse import workspace
from htcourse.assignments import source
from htcourse.assignments.grading._store import Store
from htcourse.cli import main
from htcourse.publishing._destination import Destination
from tests.course.assignments.grading.classroom import contents, grades, hand_in

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/roster.csv"))
KEY = "example"
GRADE = ["grade", "fins", "submissions", "--roster=roster.csv", "--out=graded", f"--key={KEY}"]


@pytest.fixture(autouse=True, params=RELEASES, ids=lambda folder: folder.name)
def in_a_copy(request, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(request.param, tmp_path / "copy"))


def test_a_workspace_is_updated_and_loses_no_edit():
    folder, untouched = Path("workspace"), "notebooks/00_three_modes.ipynb"
    before = contents(folder)
    changes = workspace.init(folder)
    assert changes.updated == [untouched]
    assert changes.kept == ["exercises/fins/fins.ipynb", "notebooks/01_blackbody.ipynb"]
    assert (folder / untouched).read_bytes() == (workspace.course_root() / untouched).read_bytes()
    changed = {path for path, content in before.items() if path.read_bytes() != content}
    assert changed == {folder / untouched, folder / ".htlib-workspace.json"}


def test_a_published_folder_still_knows_its_own_files():
    folder = Path("published")
    assert Destination(folder, "site").holds("a stand-in fingerprint")
    hand_in(folder, {"_static/style.css": b"edited"})
    hand_in(Path("built"), {"index.html": b"new"})
    Destination(folder, "site").receive(Path("built"), "another")
    left = {path.name: content for path, content in contents(folder).items() if path.suffix != ".json"}
    assert left == {"index.html": b"new", "style.css": b"edited"}


def test_each_assignment_draws_the_same_numbers():
    drawn = json.loads(Path("numbers.json").read_bytes())
    assert {name: source.find(name).numbers("001", KEY) for name in drawn} == drawn


def test_an_assigned_notebook_is_recognised_and_marked_on_its_numbers(capsys):
    path = Path("submissions/001/fins.ipynb")
    assert source.identity(json.loads(path.read_bytes())) == ("fins", "001", source.key_fingerprint(KEY))
    assert main(["mark", "fins", str(path)]) == 0
    assert "Total: 3/20" in capsys.readouterr().out


def test_a_stored_result_loads_whole():
    stored = json.loads(Path("graded/.htlib-grading/results/001.json").read_bytes())
    fingerprint, run = Store(Path("graded"), "fins").load("001")
    assert (fingerprint, run.status, run.score) == (stored["fingerprint"], "graded", 3)
    assert {part: list(mark) for part, mark in run.marks.items()} == stored["marks"]
    assert [list(error) for error in run.errors] == stored["errors"] != []


def test_a_regrade_gives_the_same_grades_and_replaces_only_untouched_reports():
    pytest.importorskip("nbgrader", reason="grading needs the instructor extra")
    out = Path("graded")
    before = grades(out / "grades.csv")
    hand_in(out, {"feedback/002.html": b"edited"})
    # A late enrolment changes the tables, so that they have to be replaced.
    with Path("roster.csv").open("a") as roster:
        roster.write("003,Student Three\n")
    assert main(GRADE) == 0
    now = grades(out / "grades.csv")
    assert list(now) == ["001", "002", "003"]
    assert {student: {column: now[student][column] for column in row} for student, row in before.items()} == before
    assert [path.name for path in out.rglob("*.new*")] == ["002.new.html"]
    assert (out / "feedback/002.html").read_bytes() == b"edited"
