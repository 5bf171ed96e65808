"""A teacher's own problems in a workspace, and a student's work on them."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from htcourse.teaching.problems import _progress, bank
from htcourse.teaching.problems._widgets import Practice

DOCS = (Path(__file__).parents[3] / "docs/problems.md").read_text(encoding="utf-8")
EXAMPLE = re.search(r"```python\n(.*?)```", DOCS, re.DOTALL)[1]


@pytest.fixture(autouse=True)
def file(tmp_path, monkeypatch):
    for folder in ("notebooks", "problems"):
        (tmp_path / folder).mkdir()
    monkeypatch.chdir(tmp_path / "notebooks")
    return tmp_path / "problems/09_fins.py"


def test_the_manuals_example_works_in_a_workspace_and_takes_the_courses_place(file):
    file.write_text(EXAMPLE, encoding="utf-8")
    (problem,) = bank("09_fins")
    assert (problem.name, problem.lecture, problem.level, problem.title) == ("copper_pin", "09_fins", 1, "A copper pin")
    assert problem in bank() and problem.variant(7).statement == problem.variant(7).statement
    diameters = {re.search(r"pin (\S+)\smm", problem.variant(seed).statement)[1] for seed in range(100)}
    assert diameters == {"3", "3.5", "4", "4.5", "5", "5.5", "6"}


def test_the_manuals_mistake_gets_the_manuals_message(file):
    file.write_text(EXAMPLE.replace("(k * D))", "(k * D**2))"), encoding="utf-8")
    with pytest.raises(ValueError, match="copper_pin") as caught:
        bank("09_fins")[0].variant(0)
    assert str(caught.value) in DOCS


@pytest.mark.parametrize(
    ("old", "new", "report"),
    [
        ('unit="mm")', 'unit="milimetres")', "copper_pin, line 10: .*milimetres"),
        ("3, 6, by", "6, 3, by", "line 10: .*D must rise"),
        ("tanh(m * L)", "tanh(m * l)", "line 19: NameError"),
        ("tanh(m * L)", "tanh(m * L) / 2", "line 21: .*by the other route"),
        ("    p.ask(", "    p.require(D > L)\n    p.ask(", "none of 200 sets"),
        ("    p.state(", "    str(", "must call p.state"),
        ("level=1", "level=4", "line 7: .*1, 2 or 3"),
        ("def copper_pin(p):", "def copper_pin(p)", "line 8: SyntaxError"),
    ],
)
def test_a_mistake_is_named_with_its_place(file, old, new, report):
    file.write_text(EXAMPLE.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(ValueError, match=f"problems/09_fins.py.*{report}"):
        bank("09_fins")[0].variant(0)


def test_a_faulty_problem_says_so_in_the_notebook(file):
    file.write_text(EXAMPLE.replace("(k * D))", "(k * D**2))"), encoding="utf-8")
    practice = Practice(bank("09_fins"))
    practice._buttons[0].click()
    assert "copper_pin, line 17" in practice._statement.value


def press(practice, name):
    next(button for button in practice._actions.children if button.description == name).click()


def entry(practice, row):
    return practice._parts.children[row].children[1].children[0].children[0]


def solve(practice, rows=None):
    for row, part in list(enumerate(practice._attempts[practice._open].variant.parts))[:rows]:
        entry(practice, row).value = part.answer


def opened(index):
    practice = Practice(bank("09_fins"))
    practice._buttons[index].click()
    return practice


def test_a_hint_is_the_next_step_of_the_first_open_part():
    practice = opened(3)
    press(practice, "Hint")
    assert practice._steps.value.count("ht-step") == 1 and "excess at the base" in practice._steps.value
    solve(practice, rows=1)
    press(practice, "Hint")
    assert practice._steps.value.count("ht-step") == 1 and "Answer (b)" in practice._steps.value
    press(practice, "Solution")
    assert practice._steps.value.count("ht-step") == 7


def test_looking_away_does_not_hide_help_and_new_numbers_start_afresh():
    practice = opened(3)
    press(practice, "Solution")
    entry(practice, 0).value = "9 W"
    practice._buttons[0].click()
    assert entry(practice, 0).value == ""
    practice._buttons[3].click()
    assert entry(practice, 0).value == "9 W"
    solve(practice)
    assert _progress.Progress().read() == {"09_fins/cooling_pin": "with help"}
    before = practice._statement.value
    press(practice, "New numbers")
    assert practice._statement.value != before and not practice._steps.value
    solve(practice)
    press(practice, "New numbers")
    press(practice, "Hint")
    solve(practice)
    assert _progress.Progress().read() == {"09_fins/cooling_pin": "alone"}


def test_two_notebooks_keep_each_others_entries():
    first, second = opened(0), opened(1)
    solve(first)
    solve(second)
    assert _progress.Progress().read() == {"09_fins/spoon_handle": "alone", "09_fins/long_copper_wire": "alone"}


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_ignores_a_students_progress(tmp_path):
    solve(opened(0))
    assert any(tmp_path.rglob("solved.jsonl"))
    subprocess.run(["git", "init", "-q", tmp_path], check=True)
    assert subprocess.check_output(["git", "status", "--short"], cwd=tmp_path) == b""


def test_damage_and_a_newer_format_cost_only_their_own_lines(tmp_path):
    store = tmp_path / ".htlib-progress/solved.jsonl"
    store.parent.mkdir()
    before = b'{"format": 1, "problem": "a/b", "helped": true}\r\n\xff\0[\n'
    before += b'{"format": 2, "problem": "c/d", "helped": true}\n{"fo'
    store.write_bytes(before)
    solve(opened(0))
    assert _progress.Progress().read() == {"a/b": "with help", "09_fins/spoon_handle": "alone"}
    assert store.read_bytes().startswith(before)


def test_a_store_that_cannot_be_written_costs_only_the_memory(tmp_path):
    (tmp_path / ".htlib-progress").write_text("in the way")
    practice = opened(0)
    solve(practice)
    assert "will not be remembered" in practice._status.value and practice._buttons[0].description.startswith("✓")
