"""What is kept between runs, and what is never overwritten."""

import json
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import openpyxl
import psutil
import pytest

from htcourse.assignments.grading import _batch, _running
from htcourse.cli import main
from tests.course.assignments.grading import classroom
from tests.course.assignments.grading.classroom import Work, command, grade, grades, hand_in

pytestmark = pytest.mark.slow


@pytest.fixture
def tea(tmp_path):
    assignment = classroom.tea(tmp_path)
    classroom.enrol(tmp_path, {"a": "", "b": ""})
    hand_in(tmp_path / "in", {f"{name}.ipynb": Work(assignment, name) for name in "ab"})
    return assignment


@pytest.fixture
def runs(tmp_path, tea, monkeypatch):
    """After a first run, lists the later ones. A stand-in for the kernel gives every part one point."""
    started = []

    def run(scheme, restored, *_):
        started.append(restored)
        return _running.Run("graded", marks=dict.fromkeys(scheme.tests, _running.Mark(1, True, "")))

    monkeypatch.setattr(_running, "run", run)
    grade(tmp_path)
    started.clear()
    return started


def test_a_killed_run_keeps_its_results_leaves_no_kernel_and_resumes(tmp_path, tea, capsys):
    hand_in(tmp_path / "in", {"b.ipynb": Work(tea, "b").put("answer-2", "def cooled(excess):\n    while True: pass")})
    stored = tmp_path / "out/.htlib-grading/results/a.json"
    with subprocess.Popen([sys.executable, "-m", "htlib", *command(tmp_path, "--jobs=1")]) as process:
        try:
            while not (stored.exists() and (kernels := psutil.Process(process.pid).children(recursive=True))):
                assert process.poll() is None
                time.sleep(0.2)
        finally:
            process.kill()
    _, alive = psutil.wait_procs(kernels, timeout=2)
    if alive := [kernel for kernel in alive if kernel.status() != psutil.STATUS_ZOMBIE]:
        assert not psutil.wait_procs(alive, timeout=60)[1]

    rows = grade(tmp_path, "--timeout=3")
    assert "run this time: 1." in capsys.readouterr().out
    assert [(row["status"], row["score"]) for row in rows.values()] == [("graded", "7.5"), ("timeout", "")]
    assert "still running after 3 s" in rows["b"]["reason"]


def test_a_resubmission_remarks_only_that_student(tmp_path, tea, runs):
    hand_in(tmp_path / "in", {"b.ipynb": Work(tea, "b").add("second_try = 1")})
    assert [row["score"] for row in grade(tmp_path).values()] == ["3", "3"]
    assert [restored.steps[-1].source for restored in runs] == ["second_try = 1"]


def test_a_changed_source_remarks_all(tmp_path, runs):
    classroom.tea(tmp_path, edit=("Halve the excess.", "Take half."))
    grade(tmp_path)
    assert len(runs) == 2


@pytest.mark.parametrize("changed", ["htlib/fins.py", "htcourse/teaching/marking.py"])
def test_a_change_to_either_package_remarks_all(tmp_path, runs, monkeypatch, changed):
    monkeypatch.setattr(_batch, "PACKAGES", [tmp_path / "library" / package.name for package in _batch.PACKAGES])
    for text in (b"k = 1", b"k = 2"):
        hand_in(tmp_path / "library", {changed: text})
        grade(tmp_path)
    assert len(runs) == 4


def test_a_changed_key_reuses_no_score(tmp_path, runs):
    assert [row["status"] for row in grade(tmp_path, "--key=autumn").values()] == ["needs_review"] * 2


def test_a_timeout_is_tried_again_only_with_another_limit(tmp_path, tea, monkeypatch):
    limits = []
    monkeypatch.setattr(_running, "run", lambda *given: limits.append(given[3]) or _running.Run("timeout", "Slow."))
    for seconds in (5, 5, 9):
        grade(tmp_path, f"--timeout={seconds}")
    assert limits == [5, 5, 9, 9]


def test_a_damaged_result_is_remarked_and_a_newer_one_refused(tmp_path, runs, capsys):
    stored = tmp_path / "out/.htlib-grading/results/a.json"
    stored.write_bytes(stored.read_bytes()[:40])
    grade(tmp_path)
    assert len(runs) == 1
    stored.write_text(json.dumps({"format": 2}))
    assert main(command(tmp_path)) == 1
    assert "newer heat-transfer-course" in capsys.readouterr().err
    assert json.loads(stored.read_text()) == {"format": 2}


def test_a_withdrawn_file_is_missing_and_its_old_score_is_noted(tmp_path, runs):
    (tmp_path / "in/a.ipynb").unlink()
    row = grade(tmp_path)["a"]
    assert (row["status"], row["score"]) == ("missing", "")
    assert "An earlier run gave 3" in row["notes"]


def test_the_teachers_files_are_never_overwritten(tmp_path, runs, capsys):
    out = tmp_path / "out"
    theirs = {"grades.csv": b"edited", "grades.new.csv": b"also", "feedback/a.html": b"mine", "feedback/x.txt": b"x"}
    hand_in(out, theirs)
    for _ in range(2):
        assert main(command(tmp_path)) == 0
    assert {name: (out / name).read_bytes() for name in theirs} == theirs
    assert sorted(path.name for path in out.glob("*.csv")) == ["grades.csv", "grades.new.csv", "grades.new2.csv"]
    assert grades(out / "grades.new2.csv")["a"]["score"] == "3"
    assert "NOT UPDATED: the new one is grades.new2.csv" in capsys.readouterr().out


def refuse(monkeypatch, method, pattern):
    """Stand in for Windows, where a file that is open in Excel cannot be replaced, and sometimes not read."""
    original = getattr(Path, method)

    def guarded(*paths):
        if paths[-1].match(pattern):
            raise PermissionError(13, "Access is denied", str(paths[-1]))
        return original(*paths)

    monkeypatch.setattr(Path, method, guarded)


def test_the_same_grades_leave_an_open_workbook_alone(tmp_path, runs, monkeypatch):
    with zipfile.ZipFile(tmp_path / "out/grades.xlsx") as workbook:
        assert {part.date_time for part in workbook.infolist()} == {(1980, 1, 1, 0, 0, 0)}
        assert b"<dcterms:" not in workbook.read("docProps/core.xml")
    refuse(monkeypatch, "replace", "grades.xlsx")
    assert main(command(tmp_path)) == 0
    assert [path.name for path in tmp_path.glob("out/*.xlsx")] == ["grades.xlsx"]


@pytest.mark.parametrize("method", ["replace", "read_bytes"])
def test_new_grades_go_beside_an_open_workbook_until_it_is_closed(tmp_path, runs, monkeypatch, capsys, method):
    def status(name):
        return openpyxl.load_workbook(tmp_path / "out" / name)["grades"]["E2"].value

    (tmp_path / "in/a.ipynb").unlink()
    with monkeypatch.context() as patch:
        refuse(patch, method, "grades.xlsx")
        assert main(command(tmp_path)) == 0
    assert "NOT UPDATED: the new one is grades.new.xlsx" in capsys.readouterr().out
    assert (status("grades.xlsx"), status("grades.new.xlsx")) == ("graded", "missing")
    grade(tmp_path)
    assert status("grades.xlsx") == "missing"


def test_a_folder_that_takes_no_file_is_an_error(tmp_path, runs, monkeypatch, capsys):
    (tmp_path / "in/a.ipynb").unlink()
    refuse(monkeypatch, "replace", "*.xlsx")
    assert main(command(tmp_path)) == 1
    assert "Access is denied" in capsys.readouterr().err


def test_another_assignments_grades_are_not_replaced(tmp_path, runs, capsys):
    assert main(["grade", "fins", *(word for word in command(tmp_path)[2:] if "--solutions" not in word)]) == 1
    assert "holds the grades for tea" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("option", "message"),
    [("--jobs=0", "1 or more"), ("--timeout=nan", "above 0"), ("--out={}/in/out", "inside the submissions")],
)
def test_a_bad_option_is_refused_before_anything_is_written(tmp_path, tea, capsys, option, message):
    before = classroom.contents(tmp_path)
    assert main(command(tmp_path, option.format(tmp_path))) == 1
    assert message in capsys.readouterr().err
    assert classroom.contents(tmp_path) == before


def test_a_broken_setup_is_not_blamed_on_the_students(tmp_path, tea, capsys):
    classroom.tea(tmp_path, edit=("import marking", "import marking, nothing"))
    assert main(command(tmp_path)) == 1
    assert "setup does not run, before any student's code: ImportError" in capsys.readouterr().err
    assert not (tmp_path / "out/grades.csv").exists()
