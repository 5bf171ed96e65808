import json

import pytest

from htcourse._hub.handing import hand_back, hand_out
from htcourse.errors import CourseError
from htcourse.workspace import course_root
from tests.course.hub.classroom import OWN, assigned, contents, notebook, run_and_save, write


def marked(folder, pages, assignment="fins"):
    write(folder / "marked/.htlib-grading/about.json", json.dumps({"format": 1, "assignment": assignment}))
    for name, text in pages.items():
        write(folder / f"marked/feedback/{name}.html", text)
    return folder / "marked"


def test_handing_out_gives_each_their_own_and_overwrites_nothing(register, homes, tmp_path):
    folder = assigned(tmp_path)
    write(folder / "001/pictures/pin.png", "pin"), write(folder / "001/walls.ipynb")
    write(homes[1] / OWN)
    report = hand_out(register, "fins", folder, replace=True)
    assert "1 new, 0 replaced" in report and report.endswith("to get this version): 002")
    one = contents(homes[0] / "assignments/fins")
    assert one.keys() == {"fins.ipynb", "pictures/pin.png"} and "spring 001" in one["fins.ipynb"]
    assert contents(homes[1]) == {OWN: "work"}


def test_handing_out_writes_through_no_link(register, homes, tmp_path):
    (elsewhere := tmp_path / "elsewhere").mkdir()
    (homes[0] / "assignments").symlink_to(elsewhere)
    (homes[1] / "assignments/fins").mkdir(parents=True)
    (homes[1] / OWN).symlink_to(elsewhere / "new")
    report = hand_out(register, "fins", assigned(tmp_path), replace=True)
    assert "0 new" in report and "001: not everything was handed out" in report
    assert not any(elsewhere.iterdir())


@pytest.mark.parametrize("source", sorted(course_root().glob("exercises/*/*.ipynb")), ids=lambda path: path.stem)
def test_the_notebook_says_how_to_hand_in_on_the_server_and_not_to_mark_it(register, homes, tmp_path, source):
    write(tmp_path / "assigned/001" / source.name, source.read_text(encoding="utf-8"))
    hand_out(register, source.stem, tmp_path / "assigned")
    text = (homes[0] / "assignments" / source.stem / source.name).read_text()
    assert "htlib mark" not in text and "run.py" not in text and "Your teacher collects it" in text
    assert json.loads(text)["cells"][1:] == json.loads(source.read_bytes())["cells"][1:]


def test_a_late_student_is_named_with_the_step_that_is_missing(register, homes, tmp_path):
    report = hand_out(register, "fins", assigned(tmp_path, ids=["001", "003"]))
    assert "again, with the server's roster): 002" in report and "a roster that has them): 003" in report
    run_and_save(homes[0] / OWN)
    assert "1 new, 0 replaced, 1 already there" in hand_out(register, "fins", assigned(tmp_path))


def test_another_key_replaces_only_an_untouched_copy_and_only_if_asked(register, homes, tmp_path):
    hand_out(register, "fins", assigned(tmp_path))
    untouched = run_and_save(homes[0] / OWN).read_text()
    worked = run_and_save(homes[1] / OWN, "answer = 1").read_text()
    report = hand_out(register, "fins", assigned(tmp_path, "autumn"))
    assert "(--replace replaces these): 001" in report and (homes[0] / OWN).read_text() == untouched
    report = hand_out(register, "fins", assigned(tmp_path, "autumn"), replace=True)
    assert "1 replaced" in report and "the student has changed it" in report and report.endswith(": 002")
    assert "autumn 001" in (homes[0] / OWN).read_text() and (homes[1] / OWN).read_text() == worked
    assert [path.read_text() for path in homes[0].rglob(".replaced-*")] == [untouched]


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"fins.ipynb": notebook("")}, "again without --one-notebook"),
        ({"1/fins.ipynb": notebook("")}, "ids such as 1, and none of them is in this class"),
        ({"001/walls.ipynb": notebook("")}, "holds no ID/fins.ipynb"),
        ({"001/fins.ipynb": notebook(""), "002/fins.ipynb": "{"}, "002/fins.ipynb is not a notebook"),
    ],
)
def test_a_folder_that_cannot_be_handed_out_is_refused_with_the_cause(register, homes, tmp_path, files, message):
    for name, text in files.items():
        write(tmp_path / "assigned" / name, text)
    with pytest.raises(CourseError, match=message):
        hand_out(register, "fins", tmp_path / "assigned")
    assert contents(homes[0]) == {}


@pytest.mark.parametrize(("stored", "message"), [('{"format": 2}', "newer"), ("[", "damaged")])
def test_a_receipt_that_cannot_be_read_is_refused(register, tmp_path, stored, message):
    write(register.folder / f"handed/fins/{register.members[1].account}.json", stored)
    with pytest.raises(CourseError, match=message):
        hand_out(register, "fins", assigned(tmp_path))


def test_feedback_replaces_our_own_page_and_goes_beside_one_that_the_student_changed(register, homes, tmp_path):
    assert "2 new" in hand_back(register, "fins", marked(tmp_path, {"001": "one", "002": "two"}))
    write(homes[1] / "assignments/fins/feedback.html", "two, with my notes")
    report = hand_back(register, "fins", marked(tmp_path, {"001": "one again", "002": "two again"}))
    assert "1 new, 1 replaced" in report and "002: has changed their feedback.html" in report
    assert "2 already there" in hand_back(register, "fins", tmp_path / "marked")
    assert [contents(home / "assignments/fins") for home in homes] == [
        {"feedback.html": "one again"},
        {"feedback.html": "two, with my notes", "feedback-2.html": "two again"},
    ]


def test_feedback_that_reaches_nobody_is_named(register, homes, tmp_path):
    report = hand_back(register, "fins", marked(tmp_path, {"001": "edited", "001.new": "regraded", "2": "stranger's"}))
    assert "001.new.html was NOT handed back" in report and "roster): 002" in report and "has them): 2\n" in report
    assert [contents(home) for home in homes] == [{"assignments/fins/feedback.html": "edited"}, {}]


def test_feedback_is_written_through_no_link(register, homes, tmp_path):
    elsewhere = write(tmp_path / "elsewhere/feedback.html", "old").parent
    hand_back(register, "fins", marked(tmp_path, {"002": "old"}))
    (homes[0] / "assignments").mkdir()
    (homes[0] / "assignments/fins").symlink_to(elsewhere)
    (homes[1] / "assignments/fins/feedback.html").unlink()
    (homes[1] / "assignments/fins/feedback.html").symlink_to(elsewhere / "feedback.html")
    assert "001: NOT handed back" in hand_back(register, "fins", marked(tmp_path, {"001": "new", "002": "new"}))
    assert contents(elsewhere) == {"feedback.html": "old"}


def test_the_feedback_of_another_assignment_or_another_folder_is_refused(register, tmp_path):
    with pytest.raises(CourseError, match="feedback for walls, and not for fins"):
        hand_back(register, "fins", marked(tmp_path, {"001": "one"}, "walls"))
    with pytest.raises(CourseError, match="give the --out of `htlib grade fins`"):
        hand_back(register, "fins", tmp_path / "marked/feedback")
