import json
import shutil
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from htcourse import lab, workspace
from htcourse.errors import CourseError

FIRST, SECOND = "notebooks/00_first.ipynb", "notebooks/01_second.ipynb"
MANIFEST, NOTICE = ".htlib-workspace.json", "UPDATES.ipynb"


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


def notebook(*sources, **metadata):
    return json.dumps(new_notebook(cells=list(map(new_code_cell, sources)), metadata=metadata))


def open_and_run(path, **changes):
    """As JupyterLab saves a notebook that nobody has typed in."""
    opened = nbformat.read(path, 4)
    opened.metadata.kernelspec = {"name": "python3", "display_name": "Python 3 (ipykernel)"}
    for cell in opened.cells:
        cell.metadata.jupyter = {"source_hidden": False}
        if cell.cell_type == "code":
            cell.update(execution_count=99, outputs=[new_output("stream", text="run")])
    opened.cells[-1].update(changes)
    opened.cells.append(new_code_cell(""))
    nbformat.write(opened, path)


@pytest.fixture
def lecture(course, mine):
    write(course / FIRST, notebook("x = 1"))
    workspace.init(mine)
    return mine / FIRST


def test_a_lecture_that_was_only_run_keeps_its_outputs_until_there_is_an_update(course, mine, lecture):
    open_and_run(lecture)
    as_run = lecture.read_bytes()
    assert workspace.init(mine) == workspace.Changes(mine) and lecture.read_bytes() == as_run
    write(course / FIRST, notebook("x = 2"))
    assert workspace.init(mine).updated == [FIRST] and "x = 2" in lecture.read_text()
    assert not (mine / NOTICE).exists()


@pytest.mark.parametrize(
    "work",
    [
        {"source": "x = 1  # my note"},
        {"metadata": {"tags": ["mine"]}},
        {"outputs": [new_output("display_data", {"text/plain": "τ = 900 s"}, metadata={"htlib_work": True})]},
    ],
)
def test_work_holds_an_update_back_and_a_notice_says_so_until_it_is_taken(course, mine, lecture, work):
    open_and_run(lecture, **work)
    worked = lecture.read_bytes()
    assert workspace.init(mine).held_back == [] and not (mine / NOTICE).exists()
    write(course / FIRST, notebook("x = 2"))
    assert f"{FIRST} (an update is waiting)" in str(workspace.init(mine)) and lecture.read_bytes() == worked
    assert FIRST in nbformat.read(mine / NOTICE, 4).cells[0].source
    assert lab._config(mine)["LabApp"]["default_url"].endswith(NOTICE)

    open_and_run(mine / NOTICE)
    lecture.rename(lecture.with_name("my_first.ipynb"))
    assert workspace.init(mine).added == [FIRST] and not (mine / NOTICE).exists()
    assert lab._config(mine)["LabApp"]["default_url"].endswith(FIRST)


def test_a_deleted_notice_returns_only_with_a_further_update_and_an_edited_one_stays(course, mine, lecture):
    open_and_run(lecture, source="mine")
    for source, is_posted in (("x = 2", True), (None, False), ("x = 3", True)):
        if source:
            write(course / FIRST, notebook(source))
        workspace.init(mine)
        assert (mine / NOTICE).exists() == is_posted
        (mine / NOTICE).unlink(missing_ok=True)
    write(mine / NOTICE, own := notebook("my own"))
    lecture.unlink()
    workspace.init(mine)
    assert (mine / NOTICE).read_text() == own
