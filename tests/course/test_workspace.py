import json
import shutil
from pathlib import Path

import pytest

from htcourse import workspace
from htcourse.errors import CourseError

FIRST, SECOND = "notebooks/00_first.ipynb", "notebooks/01_second.ipynb"
MANIFEST = ".htlib-workspace.json"


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_text() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture
def course(tmp_path, monkeypatch):
    root = tmp_path / "course"
    for name in (
        SECOND,
        FIRST,
        "notebooks/.ipynb_checkpoints/00_first-checkpoint.ipynb",
        "exercises/fins/fins.ipynb",
        "solutions/fins/fins.ipynb",
    ):
        write(root / name, "old")
    monkeypatch.setattr(workspace, "course_root", lambda: root)
    return root


@pytest.fixture
def mine(course, tmp_path):
    workspace.init(tmp_path / "my work")
    return tmp_path / "my work"


def test_an_editable_install_uses_the_checkouts_notebooks():
    assert workspace.course_root() == Path(__file__).resolve().parents[2]


def test_lectures_come_in_order_without_scratch_notebooks(course):
    write(course / "notebooks/Untitled.ipynb", "")
    assert workspace.lectures() == [course / FIRST, course / SECOND]


def test_a_workspace_gets_lectures_and_exercises_but_no_solutions_or_checkpoints(mine):
    assert set(contents(mine)) == {FIRST, SECOND, "exercises/fins/fins.ipynb", MANIFEST}


def test_a_course_needs_no_exercises(course, tmp_path):
    shutil.rmtree(course / "exercises")
    assert workspace.init(tmp_path / "new").added == [FIRST, SECOND]


def test_a_new_release_updates_untouched_files_adds_new_ones_and_keeps_changed_ones(course, mine):
    write(mine / FIRST, "my notes")
    for name in (FIRST, SECOND, "notebooks/02_third.ipynb"):
        write(course / name, "new")
    changes = workspace.init(mine)
    assert (changes.kept, changes.updated, changes.added) == ([FIRST], [SECOND], ["notebooks/02_third.ipynb"])
    assert FIRST in str(changes)
    assert workspace.init(mine).kept == [FIRST]
    assert [(mine / name).read_text() for name in (FIRST, SECOND)] == ["my notes", "new"]


def test_a_file_that_was_there_before_the_workspace_is_kept(course, tmp_path):
    write(tmp_path / "new" / FIRST, "mine")
    for _ in range(2):
        assert workspace.init(tmp_path / "new").kept == [FIRST]
    assert (tmp_path / "new" / FIRST).read_text() == "mine"


def test_a_deleted_file_comes_back(mine):
    (mine / FIRST).unlink()
    assert workspace.init(mine).added == [FIRST]


def test_a_folder_in_a_files_place_is_kept(mine):
    (mine / FIRST).unlink()
    (mine / FIRST).mkdir()
    assert workspace.init(mine).kept == [FIRST]


@pytest.mark.parametrize(
    ("manifest", "cause"),
    [
        (json.dumps({"format": 2}), "newer"),
        ("{", "damaged"),
        ("[]", "damaged"),
        (json.dumps({"format": "one", "files": {}}), "damaged"),
        (json.dumps({"format": 1, "files": 3}), "damaged"),
    ],
)
def test_an_unreadable_manifest_is_refused_before_anything_is_written(course, mine, manifest, cause):
    write(mine / MANIFEST, manifest)
    write(course / FIRST, "new")
    before = contents(mine)
    with pytest.raises(CourseError, match=cause):
        workspace.init(mine)
    assert contents(mine) == before


def test_a_workspace_cannot_lie_among_the_files_it_copies(course):
    with pytest.raises(CourseError, match="own files"):
        workspace.init(course / "notebooks" / "mine")


def test_inside_a_workspace_it_is_the_default(mine, monkeypatch):
    monkeypatch.chdir(mine / "notebooks")
    assert workspace.default_directory() == mine


def test_elsewhere_the_default_is_the_checkout_if_there_is_one(course, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert workspace.default_directory() == tmp_path / "heat-transfer"
    write(course / "run.py", "")
    (course / "htlib").mkdir()
    assert workspace.default_directory() == course
