"""The commands from end to end."""

import html
import json
import shutil
import subprocess
import sys

import pytest

from htcourse import workspace
from htcourse.assignments import source
from htcourse.assignments.grading._scheme import Scheme
from htcourse.cli import main
from tests.course.assignments.grading import classroom
from tests.course.assignments.grading.classroom import Work
from tests.course.assignments.leaks import leaks

pytestmark = pytest.mark.slow


def test_a_real_assignment_goes_from_roster_to_grades(tmp_path):
    classroom.enrol(tmp_path, {"001": "First Student", "002": "Second Student"})
    common = [f"--roster={tmp_path / 'roster.csv'}", "--key=term"]
    assert main(["assign", "fins", *common, f"--out={tmp_path / 'handed'}"]) == 0
    solved = {cell.id: cell.source for cell in source.find("fins").personalised().cells if "answer" in cell.id}
    for student_id, name, last in [("001", "First", ""), ("002", "Second", "\nfin_thickness = 1")]:
        notebook = json.loads((tmp_path / "handed" / student_id / "fins.ipynb").read_bytes())
        for cell in notebook["cells"]:
            cell["source"] = solved.get(cell["id"], "".join(cell["source"])) + last * (cell["id"] == "answer-6")
        path = f"{name} Student_9{student_id}_assignsubmission_file/fins (1).ipynb"
        classroom.hand_in(tmp_path / "moodle", {path: json.dumps(notebook).encode()})
    archive = shutil.make_archive(str(tmp_path / "moodle"), "zip", tmp_path / "moodle")

    assert main(["grade", "fins", archive, *common, f"--out={tmp_path / 'out'}"]) == 0
    rows = classroom.grades(tmp_path / "out/grades.csv")
    assert [(row["score"], row["problem_6"]) for row in rows.values()] == [("20", "5"), ("15", "0")]
    assert "The gaps are too narrow." in (tmp_path / "out/feedback/002.html").read_text("utf-8")
    assert leaks(tmp_path / "out/feedback") == []


def test_mark_prints_the_marks_and_hints_of_the_exercise(tmp_path, capsys):
    work = Work(classroom.tea(tmp_path), None).put("answer-3", "minutes = 80").add("minutes = 60")
    classroom.hand_in(tmp_path, {"exercises/tea/tea.ipynb": work})
    assert main(["mark", "tea", f"--solutions={tmp_path / 'solutions'}"]) == 0
    printed = " ".join(capsys.readouterr().out.split())
    assert "1a 2.5/2.5 heat: Correct." in printed
    assert "2b 0/4 minutes: The room is not at 0 °C. The notebook changes this answer further down" in printed
    assert printed.endswith("Total: 3.5/7.5")


def test_mark_uses_assigned_numbers_without_their_key(tmp_path, capsys):
    tea = classroom.tea(tmp_path)
    minutes = tea.numbers("a", classroom.KEY)["T_tea"] - 20
    assert abs(minutes - 60) > 1
    classroom.hand_in(tmp_path, {"mine.ipynb": Work(tea, "a").put("answer-3", f"minutes = {minutes}")})
    assert main(["mark", "tea", str(tmp_path / "mine.ipynb"), f"--solutions={tmp_path / 'solutions'}"]) == 0
    assert "Total: 7.5/7.5" in capsys.readouterr().out


def test_a_tests_last_line_gives_partial_credit_as_in_nbgrader(tmp_path, capsys):
    tea = classroom.tea(tmp_path, edit=('0 °C."})', '0 °C."})\n1.5'))
    classroom.hand_in(tmp_path, {"exercises/tea/tea.ipynb": Work(tea, None)})
    assert main(["mark", "tea", f"--solutions={tmp_path / 'solutions'}"]) == 0
    assert "Total: 5/7.5" in capsys.readouterr().out


def test_mark_refuses_what_is_not_the_assignment(tmp_path, capsys):
    classroom.hand_in(tmp_path, {"tea.ipynb": Work(classroom.tea(tmp_path), None)})
    for name, message in [("tea.ipynb", "not a copy of the assignment fins"), ("absent.ipynb", "cannot be read")]:
        assert main(["mark", "fins", str(tmp_path / name)]) == 1
        assert message in capsys.readouterr().err


def solved(name, student_id=None, **additions):
    """A real assignment with its worked answers, and with a line added to some of them."""
    assignment = source.find(name)
    answers = {cell.id: cell.source for cell in assignment.personalised().cells if "answer" in cell.id}
    for cell, line in additions.items():
        answers[cell.replace("_", "-")] += f"\n{line}"
    return Work(assignment, student_id, answers=answers)


@pytest.fixture
def own(tmp_path):
    """A workspace in which the fins are solved."""
    workspace.init(tmp_path / "mine")
    classroom.hand_in(tmp_path / "mine", {"exercises/fins/fins.ipynb": solved("fins")})
    return (tmp_path / "mine").resolve()


@pytest.mark.parametrize(("where", "given"), [("notebooks", []), ("..", ["mine"]), ("..", ["mine/exercises/fins"])])
def test_mark_finds_the_copy_in_a_workspace_and_names_it(own, where, given, monkeypatch, capsys):
    monkeypatch.chdir(own / where)
    assert main(["mark", "fins", *given]) == 0
    printed = capsys.readouterr().out
    assert f"Notebook: {own / 'exercises/fins/fins.ipynb'}\n" in printed
    assert printed.endswith("Total: 20/20\n")


def test_in_jupyterlabs_terminal_mark_finds_the_workspace_that_is_open(own, monkeypatch, capsys):
    monkeypatch.chdir(workspace.course_root())
    monkeypatch.setenv("JUPYTER_SERVER_ROOT", str(own))
    assert main(["mark", "fins"]) == 0
    assert capsys.readouterr().out.endswith("Total: 20/20\n")


def test_mark_needs_no_extra_and_raises_no_alarm_without_a_sandbox(own, monkeypatch):
    monkeypatch.setenv("PATH", "")
    without = "import sys; sys.modules.update(nbgrader=None, tqdm=None); from htcourse.cli import main; main()"
    done = subprocess.run([sys.executable, "-c", without, "mark", "fins"], cwd=own, capture_output=True, text=True)
    assert (done.stdout.splitlines()[-1:], done.stderr) == (["Total: 20/20"], "")


def test_mark_does_not_turn_to_the_checkout_when_a_workspace_lacks_the_notebook(own, monkeypatch, capsys):
    (own / "exercises/fins/fins.ipynb").unlink()
    monkeypatch.chdir(own)
    assert main(["mark", "fins"]) == 1
    assert f"there is no {own}" in capsys.readouterr().err


def test_a_cell_that_runs_mark_does_not_mark_itself_again(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", "")  # with no sandbox, the cell can see the solutions
    command = ["mark", "tea", f"--solutions={tmp_path / 'solutions'}"]
    cell = f"""import subprocess, sys
assert b"Total" not in subprocess.check_output([sys.executable, "-m", "htlib", *{command}])"""
    classroom.hand_in(tmp_path, {"exercises/tea/tea.ipynb": Work(classroom.tea(tmp_path), None).add(cell)})
    assert main([*command, "--timeout=40"]) == 0
    printed = capsys.readouterr().out
    assert "Total: 7.5/7.5" in printed and "Error" not in printed


def test_an_untouched_notebook_is_known_as_such_after_its_statements_are_reworded(tmp_path, capsys):
    old = classroom.tea(tmp_path, edit=("(5 points)", "(5 points)\n\nHow long?"))
    works = {name: Work(old, name, answers={}) for name in ("kept", "stripped", "prose")}
    works["stripped"].strip()
    works["prose"].put("title", "# Assignment 9 · Tea\n\nMy answer is 62700 J.")
    classroom.hand_in(tmp_path, {"exercises/tea/tea.ipynb": Work(old, None, answers={})})
    classroom.hand_in(tmp_path / "in", {f"{name}.ipynb": work for name, work in works.items()})
    classroom.enrol(tmp_path, dict.fromkeys(works, ""))
    classroom.tea(tmp_path, edit=("(5 points)", "(5 points)\n\nHow many minutes?"))

    rows = classroom.grade(tmp_path)
    assert [(row["status"], row["score"]) for row in rows.values()] == [("graded", "0")] * 2 + [("needs_review", "")]
    assert "as it was handed out" in rows["stripped"]["reason"]
    capsys.readouterr()
    assert main(["mark", "tea", f"--solutions={tmp_path / 'solutions'}"]) == 0
    printed = capsys.readouterr().out
    assert "untouched" in printed and "python run.py mark tea DIR" in printed and "0/7.5" not in printed


def test_follow_through_marks_are_labelled_in_the_report_and_on_the_pages(tmp_path, capsys):
    slips = dict(answer_1="rod_h *= 1.5; rod_biot *= 1.5", answer_2="fire_time *= 1.5")
    classroom.hand_in(tmp_path / "in", {"a.ipynb": solved("transients", "a", **slips)})
    classroom.hand_in(tmp_path / "in", {"b.ipynb": solved("transients", "b")})
    assert main(["mark", "transients", str(tmp_path / "in/a.ipynb")]) == 0
    lines = {words[0]: " ".join(words[1:]) for words in map(str.split, capsys.readouterr().out.splitlines()) if words}
    label = "Follow-through: marked on your own rod_h from 1a"
    assert lines["1b"].startswith("1/1") and label in lines["1b"] and "Correct" not in lines["1b"]
    assert lines["1c"] == "1/1 time_to_200: Correct."
    assert lines["2b"].startswith("0/1") and "your own fire_time from 2a" in lines["2b"]

    classroom.enrol(tmp_path, {"a": "", "b": ""})
    options = [f"--roster={tmp_path / 'roster.csv'}", f"--out={tmp_path / 'out'}", f"--key={classroom.KEY}"]
    for _ in ("run", "loaded from the stored results"):
        assert main(["grade", "transients", str(tmp_path / "in"), *options]) == 0
        a, b = (html.unescape((tmp_path / f"out/feedback/{name}.html").read_text("utf-8")) for name in "ab")
        row = next(row for row in a.split("<tr>") if " 1b</th>" in row)
        assert label in row and "Correct" not in row and "✓" not in row
        assert "Follow-through" not in b
    assert (tmp_path / "out/summary.html").read_text("utf-8").count("1 by follow-through") == 1


def test_only_a_part_that_builds_on_another_answer_can_follow_through():
    found = set()
    for name in source.names():
        scheme = Scheme(source.find(name))
        found |= {
            f"{name} {part}" for part in scheme.tests if scheme.follow_through(part, dict.fromkeys(scheme.tests, 0))
        }
    assert found == {"conduction p6b", "convection p2b", "radiation p6c", "transients p1b", "transients p2b"}
