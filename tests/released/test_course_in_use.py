"""A term that began under 85d2367 goes on under every later release."""

import csv
import json
import shutil
import sys
from pathlib import Path

import pytest

from htcourse import workspace
from htcourse.cli import main
from htcourse.execution import execute
from htcourse.teaching.problems import bank
from htcourse.teaching.problems._book import full_name, in_file
from tests.course.assignments.grading.classroom import grades
from tests.teaching.problems.working import solved


@pytest.fixture(autouse=True)
def in_a_copy(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(Path(__file__).with_name("85d2367"), tmp_path / "copy"))


def test_an_edited_lecture_runs_with_its_own_keys_and_problems():
    cells = execute(Path("studied/notebooks/09_fins.ipynb").resolve()).cells
    outputs = [output for cell in cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    assert sum("image/png" in output.get("data", {}) for output in outputs) >= 3
    assert "8 · " in next(cell for cell in cells if 'practice("' in cell.source).outputs[0].data["text/plain"]


def test_progress_is_read_whole_before_and_after_an_update(monkeypatch):
    monkeypatch.chdir("studied")
    outcomes = {"spoon_handle": "alone", "cooling_pin": "with help", "long_copper_wire": "alone"}
    expected = {f"09_fins/{name}": how for name, how in outcomes.items()}
    assert solved() == expected
    assert workspace.init(Path.cwd()).kept == ["notebooks/09_fins.ipynb"]
    assert solved() == expected
    assert expected.keys() <= set(map(full_name, bank("09_fins")))


def test_a_released_lecture_that_was_only_opened_is_updated():
    """Its manifest has the digest of the file alone, and this copy has lost its outputs."""
    path = Path("studied/notebooks/09_fins.ipynb")
    notebook = json.loads(path.read_bytes())
    notebook["cells"] = [cell for cell in notebook["cells"] if cell["id"] != "note"]
    path.write_text(json.dumps(notebook), "utf-8")
    assert "notebooks/09_fins.ipynb" in workspace.init(Path("studied")).updated


def test_a_class_notebook_is_marked_on_the_numbers_of_the_id_in_it():
    assert main(["grade", "fins", "class_notebook", "--roster=roster.csv", "--out=marked", "--key=example"]) == 0
    row = grades(Path("marked/grades.csv"))["002"]
    assert (row["status"], row["score"], row["problem_1"]) == ("graded", "3", "3")


def test_a_teachers_problems_draw_the_same_numbers_and_give_the_same_answers():
    drawn = {
        problem.name: [[one.statement, [part.answer for part in one.parts]] for one in map(problem.variant, range(3))]
        for problem in in_file(Path("teacher/own_problems.py").resolve())
    }
    assert drawn == json.loads(Path("teacher/variants.json").read_bytes())


def test_a_question_bank_is_known_for_an_untouched_one_and_is_replaced():
    assert main(["quiz", "--problems=teacher/own_problems.py", "--variants=3", "--out=teacher/quiz.xml"]) == 0
    assert Path("teacher/quiz.xml").read_text("utf-8").count('<question type="cloze">') == 6


if sys.platform == "linux":  # the only system that the class server runs on

    def test_a_class_on_the_server_keeps_its_passwords_its_leavers_and_its_work():
        from htcourse._hub import coursework
        from htcourse._hub.register import Register

        register = Register(Path("server"))
        one, left = csv.DictReader(Path("server/passwords-1.csv").read_text("utf-8-sig").splitlines())
        assert [(member.id, member.enrolled) for member in register.members] == [("001", True), ("002", False)]
        assert register.sign_in("002", left["password"]) is None
        home = register.home(register.sign_in("001", one["password"]).account)
        coursework.gather(register, "fins", Path("gathered"))
        (gathered,) = Path("gathered/001").rglob("*.ipynb")
        assert gathered.read_bytes() == (home / "assignments/fins/fins.ipynb").read_bytes()
