import traceback

import pytest

from htcourse.teaching import ask_choice, ask_number, question, right, wrong
from htcourse.teaching.questions import _widgets


def test_typing_gives_feedback_and_typed_markup_stays_text():
    row, feedback, _ = _widgets.typed_question("", ask_number(1256, "W").check).children
    row.children[0].value = "1,26 kW"
    assert "ht-right" in feedback.value
    row.children[0].value = "5 <img src=x>"
    assert "ht-wrong" in feedback.value and "<img" not in feedback.value


def test_picking_an_option_gives_its_own_reason():
    choice = ask_choice(wrong("a", "Not a <b>."), right("b", "Yes."))
    row, feedback, _ = _widgets.choice_question(["a", "b"], choice.check).children
    assert feedback.value == ""
    row.children[0].value = "a"
    assert "ht-wrong" in feedback.value and "Not a &lt;b&gt;." in feedback.value


@pytest.mark.parametrize(
    "options",
    [[right("a", "")], [wrong("a", ""), wrong("b", "")], [right("a", ""), wrong("a", ""), right("b", "")]],
)
def test_an_unanswerable_choice_is_refused(options):
    with pytest.raises(ValueError, match="two or more options"):
        ask_choice(*options)


@pytest.fixture
def keys(tmp_path, monkeypatch):
    (tmp_path / "notebooks/keys").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "notebooks")
    return tmp_path / "notebooks/keys/09_fins.py"


def test_a_workspaces_own_keys_come_first_and_an_edit_counts_at_once(keys):
    assert question("09_fins", "aluminium_pin").check("1.56 W").correct
    for watts in (7, 8):
        keys.write_text(f"from htcourse.teaching import *\ndef aluminium_pin(): return ask_number({watts}, 'W')")
        assert question("09_fins", "aluminium_pin").check(watts).correct


@pytest.mark.parametrize(
    ("text", "report"),
    [
        ("def pin():\n    return 1256 * oops", "keys/09_fins.py, pin, line 2: NameError"),
        ("def pin():\n    return (1256", "keys/09_fins.py, line 2: SyntaxError"),
        ("", "has no function 'pin'"),
    ],
)
def test_a_faulty_key_is_named_by_its_line_and_never_quoted(keys, text, report):
    keys.write_text(text)
    with pytest.raises(ValueError, match=report) as caught:
        question("09_fins", "pin")
    assert "1256" not in "".join(traceback.format_exception(caught.value))


def test_an_unknown_lecture_is_refused():
    with pytest.raises(ValueError, match="there is no notebooks/keys/"):
        question("../../run", "main")
