"""A student's record, as the notebook's widgets keep and show it. A new `Practice` is a reload."""

import json
import shutil
import subprocess

import ipywidgets as widgets
import pytest

from htcourse.teaching.problems import _history, _overview, bank, theory_bank
from htcourse.teaching.problems._book import everything
from htcourse.teaching.problems._progress import Progress
from htcourse.teaching.problems._widgets import Practice
from tests.teaching.problems.working import opened, press, solve, solved, text_of, within

DAY = 86_400_000
PIN, SPOON, WIRE = (f"09_fins/{name}" for name in ("cooling_pin", "spoon_handle", "long_copper_wire"))


@pytest.fixture
def store(tmp_path):
    (tmp_path / ".htlib-progress").mkdir()
    return tmp_path / ".htlib-progress/solved.jsonl"


@pytest.fixture
def wait(monkeypatch):
    def days(count):
        clock = _history.now
        monkeypatch.setattr(_history, "now", lambda: clock() + count * DAY)

    return days


def test_hints_come_in_stages_for_the_part_that_is_in_trouble():
    practice = opened(3)
    for heading in ("Plan.", "The idea", "The formulas", "The numbers"):
        press(practice, "Hint")
        assert heading in practice._steps.value and "Answer" not in practice._steps.value
    assert practice._actions.children[0].disabled
    practice._entry(2).value = "33 °C"
    press(practice, "Hint")
    assert "(c)" in practice._steps.value and "Plan." in practice._steps.value
    press(practice, "Solution")
    assert practice._steps.value.count("Answer (") == 3


def test_the_working_is_checked_and_that_counts_as_help():
    practice = opened(3)
    press(practice, "Check my working")
    excess, m, *_ = within(practice._working, widgets.Text)
    excess.value, m.value = "60", "9.4 1/m"
    press(practice, "Check these")
    assert "m is the first that is off" in text_of(practice._working) and "13.3" not in text_of(practice._working)
    solve(practice)
    assert solved() == {PIN: "with help"}


@pytest.mark.parametrize("help_", ["Hint", "Solution"])
def test_a_reload_keeps_the_problem_its_numbers_its_answers_and_the_help_that_was_seen(help_):
    opened(0)
    first = opened(3)
    press(first, "New numbers")
    solve(first, rows=1)
    first._entry(1).value = "31 °C"
    press(first, help_)
    again = Practice(bank("09_fins"))
    assert text_of(again._sheet) == text_of(first._sheet) and "Wrong tries: 1" in text_of(again._sheet)
    assert [again._entry(row).value for row in range(3)] == [first._variant.parts[0].answer, "31 °C", ""]
    solve(again)
    assert solved() == {PIN: "with help"}


def test_new_numbers_start_afresh_and_the_best_outcome_stays():
    practice = opened(3)
    press(practice, "Solution")
    before = practice._statement.value
    press(practice, "New numbers")
    assert practice._statement.value != before and not practice._steps.value
    solve(practice)
    press(practice, "New numbers")
    press(practice, "Hint")
    solve(practice)
    assert solved() == {PIN: "alone"}


@pytest.mark.parametrize(("days", "outcome"), [(1, "with help"), (30, "alone")])
def test_numbers_that_come_round_again_are_new_only_after_weeks(wait, days, outcome):
    practice = opened(3)
    press(practice, "Solution")
    press(practice, "New numbers")
    wait(days)
    practice._pick(3, seed=0)
    solve(practice)
    assert solved() == {PIN: outcome}


def test_a_later_part_is_judged_with_the_earlier_boxes():
    practice = opened(5)
    m, k = (part.expected for part in practice._variant.parts[:2])
    practice._entry(0).value, practice._entry(1).value = f"{1.3 * m:.4g}", f"{k / 1.3**2:.4g}"
    assert "Your method is right" in text_of(practice._parts)


def test_what_cannot_be_read_is_no_failed_try():
    practice = opened(0)
    practice._entry(0).value = "twelve"
    assert _history.standing(Progress().events()[SPOON]) == _history.UNTRIED


def test_two_notebooks_keep_each_others_entries():
    first, second = opened(0), opened(1)
    solve(first)
    solve(second)
    assert solved() == {SPOON: "alone", WIRE: "alone"}


def test_weak_lectures_and_commonest_slips_are_listed():
    solve(opened(0))
    practice = opened(1)
    for factor in (1000, 10):  # the same slip twice in one part
        practice._entry(0).value = f"{factor * practice._variant.parts[0].expected:.4g}"
    solve(opened(0, "07_plane_walls"))
    page = text_of(_overview.progress_table(bank()))
    assert "09 fins: 1 of the 2 that you tried" in page and "07 plane walls:" not in page
    assert "A unit not converted: 1" in page


def test_revision_takes_what_failed_then_what_was_helped_then_what_is_old_and_survives_a_reload(wait):
    problems = bank("09_fins")
    solve(opened(2))
    wait(30)
    solve(opened(0))
    press(helped := opened(3), "Hint")
    solve(helped)
    opened(4)._entry(0).value = "1 km"
    for size, places in [(1, {4}), (2, {4, 3}), (3, {4, 3, 2}), (len(problems) - 1, set(range(1, len(problems))))]:
        press(view := _overview.revision_set(problems, size), "New set")
        assert set(Progress().kept("set")["problems"]) == {f"09_fins/{problems[place].name}" for place in places}
    next(one for one in within(view, widgets.Button) if one.description.endswith("Problem 2")).click()
    assert text_of(_overview.revision_set(problems, 6)) == text_of(view)


def test_reading_the_solution_afterwards_changes_nothing():
    solve(practice := opened(0))
    press(practice, "Solution")
    assert _history.standing(Progress().events()[SPOON]) == _history.RECENT and solved() == {SPOON: "alone"}


def test_the_first_format_is_carried_over_and_is_due_for_revision(store):
    store.write_text(f'\n{{"format": 1, "problem": "{PIN}", "helped": false}}')
    assert _history.standing(Progress().events()[PIN]) == _history.LONG_AGO
    exported = Progress().exported()
    Progress().reset()
    Progress().merge(exported)
    assert solved() == {PIN: "alone"}


SAVED_AS = {
    "plain": lambda text: text.encode(),
    "windows": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "untidy": lambda text: "\n\n".join(f"  {line} " for line in reversed(text.splitlines())).encode(),
}


@pytest.mark.parametrize("saved", SAVED_AS.values(), ids=SAVED_AS)
def test_a_file_merges_with_what_is_here_and_only_once(saved):
    press(practice := opened(3), "Hint")
    solve(practice)
    file = saved(Progress().exported().decode())
    Progress().reset()
    assert Progress().events() == {}
    solve(opened(0))
    assert Progress().merge(file) == "Entries added: 6. Already here: 0."
    assert Progress().merge(file) == "Entries added: 0. Already here: 6."
    assert solved() == {PIN: "with help", SPOON: "alone"}


def test_a_damaged_file_gives_what_it_can_and_takes_nothing_away():
    solve(opened(0))
    before = Progress().exported()
    sound = json.loads(before.splitlines()[-1]) | {"problem": WIRE}
    changes = [{"at": 10**30}, {"at": "today"}, {"did": []}, {"helped": 0}, {"format": 3}, {"problem": None}]
    damaged = [json.dumps(sound | change) for change in changes] + ["[" * 100_000, "null", '{"format": 2, "at']
    for useless in (b"", b"\x89PNG\xff\0", "\n".join(damaged).encode(), before * 20_000):
        assert "Nothing has changed" in Progress().merge(useless) and Progress().exported() == before
    assert Progress().merge("\n".join([*damaged, json.dumps(sound)]).encode()).endswith("newer release: 9.")
    assert solved() == {SPOON: "alone", WIRE: "alone"}


def test_a_reset_asks_first_and_an_open_problem_goes_on():
    solve(practice := opened(0))
    practice._buttons[3].click()
    press(view := _overview.progress_table(bank("09_fins")), "Reset")
    assert solved()
    press(view, "Yes, forget it")
    assert not solved()
    solve(practice)
    assert solved() == {PIN: "alone"}


def test_a_clock_that_is_ahead_on_another_device_hides_no_later_work(wait):
    wait(400)
    press(opened(3), "Solution")
    wait(-400)
    press(practice := opened(3), "New numbers")
    assert Practice(bank("09_fins"))._statement.value == practice._statement.value


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_ignores_a_students_progress(tmp_path):
    solve(opened(0))
    assert any(tmp_path.rglob("solved.jsonl"))
    subprocess.run(["git", "init", "-q", tmp_path], check=True)
    assert subprocess.check_output(["git", "status", "--short"], cwd=tmp_path) == b""


def test_damage_and_a_newer_format_cost_only_their_own_lines(store):
    before = b'{"format": 1, "problem": "a/b", "helped": true}\r\n\xff\0[\n'
    before += b'{"format": 3, "problem": "c/d", "helped": true}\n{"fo'
    store.write_bytes(before)
    solve(opened(0))
    assert solved() == {"a/b": "with help", SPOON: "alone"}
    assert store.read_bytes().startswith(before)


def test_a_store_that_cannot_be_written_costs_only_the_memory(tmp_path):
    (tmp_path / ".htlib-progress").write_text("in the way")
    solve(practice := opened(0))
    assert "will not be remembered" in practice._status.value and practice._buttons[0].description.startswith("✓")


def test_a_question_on_theory_is_marked_by_the_student_and_counts_in_progress_and_revision():
    items, question = everything("09_fins"), theory_bank("09_fins")[0]
    practice = Practice(items)
    press(practice, f"T1 · {question.title} · derive")
    assert "State your assumptions" in text_of(practice.view) and "general solution" not in text_of(practice.view)
    press(practice, "Show the model answer")
    boxes = list(within(practice.view, widgets.Checkbox))
    assert len(boxes) == 5 and "general solution" in text_of(practice.view)
    boxes[0].value = boxes[3].value = True
    press(practice, "Save my mark")

    again = Practice(items)
    assert [box.value for box in within(again.view, widgets.Checkbox)] == [True, False, False, True, False]
    assert "Self-assessed: 2 of 5" in text_of(again.view) and "<td>2/5</td>" in text_of(_overview.progress_table(items))
    assert solved() == {}
    press(revision := _overview.revision_set(items, 1), "New set")
    assert "State your assumptions" in text_of(revision) and "general solution" not in text_of(revision)
    press(revision, "Show the model answer")
    for box in within(revision, widgets.Checkbox):
        box.value = True
    press(revision, "Save my mark")
    assert _history.standing(Progress().of(question)) == _history.RECENT
