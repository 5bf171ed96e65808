"""A mock examination in the notebook. A new `MockExamination` is a reload."""

import ipywidgets as widgets
import pytest

from htcourse.teaching.problems import _history, bank, theory_bank
from htcourse.teaching.problems._mock import MockExamination
from htcourse.teaching.problems._progress import Progress
from tests.teaching.problems.working import press, solved, text_of, within


def started(problems, minutes=60):
    mock = MockExamination(problems)
    mock._lectures.value, mock._minutes.value = tuple({one.lecture for one in problems}), minutes
    press(mock, "Start the clock")
    return mock


def boxes(mock):
    return list(within(mock.view, widgets.Text))


@pytest.fixture
def rod():
    """Its parts are m, then k from m, and then a heat rate from both."""
    return [one for one in bank("09_fins") if one.name == "conductivity_from_a_rod"]


def test_a_paper_fills_its_time_with_every_level_from_the_chosen_lectures():
    mock = MockExamination([*bank("07_plane_walls"), *bank("09_fins"), *bank("11_lumped_bodies")])
    press(mock, "Start the clock")
    assert "Choose at least one lecture" in text_of(mock.view)
    mock._lectures.value = ("07_plane_walls", "09_fins")
    press(mock, "Start the clock")
    paper = [problem for problem, _ in mock._paper]
    assert {one.lecture for one in paper} == {"07_plane_walls", "09_fins"} and {one.level for one in paper} == {1, 2, 3}
    assert "Minutes left: 60" in text_of(mock.view) and not any(one.title in text_of(mock.view) for one in paper)


def test_nothing_is_said_until_it_is_handed_in_and_a_carried_error_earns_its_points(rod):
    mock = started(rod)
    m, k, _ = (part.expected for part in mock._paper[0][1].parts)
    silent = text_of(mock.view)
    for box, typed in zip(boxes(mock), [f"{1.3 * m:.4g}", f"{k / 1.3**2:.4g}", "<b>lots"], strict=True):
        box.value = typed
    assert text_of(mock.view) == silent and Progress().events() == {}

    again = MockExamination(rod)
    assert text_of(again.view) == silent and boxes(again)[2].value == "<b>lots"
    press(again, "Hand in")
    assert "can be read: 1(c)." in text_of(again.view)
    press(again, "Yes, hand it in")
    marked = text_of(again.view)
    assert "Your mark: 5 of 15" in marked and "method is right" in marked and "Answer (c)" in marked
    assert "&lt;b&gt;lots" in marked and not boxes(again) and text_of(MockExamination(rod).view) == marked

    (events,) = Progress().events().values()
    assert _history.standing(events) == _history.FAILED
    mock._hand_in()  # the same paper, still open in another cell
    assert list(Progress().events().values()) == [events]


def test_when_the_time_is_up_the_paper_is_handed_in_as_it_stood(rod, monkeypatch):
    mock = started(rod)
    for box, part in zip(boxes(mock), mock._paper[0][1].parts, strict=True):
        box.value = part.answer
    late = _history.now() + 15 * 60_000
    monkeypatch.setattr(_history, "now", lambda: late)
    boxes(mock)[0].value = "1"
    assert "Your mark: 15 of 15" in text_of(MockExamination(rod).view)
    assert list(solved().values()) == ["alone"]


@pytest.mark.parametrize("content", ["", "[]", '{"format": 1, "seeds": 3, "ends": 0}', '{"format": 2}'])
def test_a_damaged_paper_leaves_room_for_a_new_one(rod, tmp_path, content):
    (tmp_path / ".htlib-progress").mkdir()
    (tmp_path / ".htlib-progress/paper.json").write_text(content)
    assert len(boxes(started(rod))) == 3


def test_a_question_on_theory_is_marked_by_the_student_after_handing_in(rod):
    items = [*rod, theory_bank("09_fins")[0]]
    mock = started(items)
    assert "Minutes left: 25" in text_of(mock.view) and "general solution" not in text_of(mock.view)
    press(mock, "Hand in")
    press(mock, "Yes, hand it in")
    for box in list(within(mock.view, widgets.Checkbox))[:3]:
        box.value = True
    press(mock, "Save my mark")
    assert all(
        "Your mark: 6 of 25 · Self-assessed: 6 of 10" in text_of(one.view) for one in (mock, MockExamination(items))
    )
