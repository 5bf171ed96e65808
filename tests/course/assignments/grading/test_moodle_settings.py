"""Moodle's assignments that are marked anonymously, or handed in by groups."""

import zipfile
from pathlib import Path

import pytest

from htcourse.cli import main
from tests.course.assignments.grading import classroom, platforms
from tests.course.assignments.grading.classroom import KEY, RIGHT, Work

ROSTERS = Path(__file__).parents[1] / "rosters"
ENGLISH = ("Identifier", "Grade", "Last modified (grade)", "Participant ", ".", 30)
ANONYMOUS = (ROSTERS / "moodle_anonymous.csv").read_text("utf-8-sig")
GROUPS = (ROSTERS / "moodle_groups.csv").read_text("utf-8-sig")
MEMBERS = {1: [4, 2], 2: [3, 1]}


def in_an_unknown_language(worksheet):
    headings, _, rows = worksheet.partition("\n")
    headings = ",".join(f"Графа {place}" for place in range(headings.count(",") + 1))
    return f"{headings}\n{rows.replace('Participant ', 'Участник/ца')}"


def prepare(course, worksheet, files):
    (course / "roster.csv").write_text(worksheet, "utf-8")
    classroom.hand_in(course / "in", files)


@pytest.mark.parametrize(
    ("worksheet", "folder"),
    [(GROUPS, "one@example.com"), (in_an_unknown_language(GROUPS), "Team A_1_assignsubmission_file")],
    ids=["by heading", "by folder"],
)
def test_groups_are_refused_before_anything_is_written(tmp_path, capsys, worksheet, folder):
    prepare(tmp_path, worksheet, {f"{folder}/tea.ipynb": Work(classroom.tea(tmp_path), "one@example.com")})
    assert main(classroom.command(tmp_path)) == 1
    assert "students submit in groups" in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_groups_that_cannot_be_recognised_get_no_strangers_feedback(tmp_path, capsys):
    classroom.tea(tmp_path)
    # Student Two is participant 2, which is also the number of the other team.
    prepare(tmp_path, in_an_unknown_language(GROUPS), {"two@example.com/tea.ipynb": b"{"})
    classroom.grade(tmp_path)
    assert platforms.moodle_feedback(tmp_path / "out/feedback.zip", MEMBERS) == {}
    assert "Left out" in capsys.readouterr().out


def test_a_worksheet_with_no_room_for_groups_needs_no_folders_of_moodles(tmp_path):
    classroom.tea(tmp_path)
    worksheet = in_an_unknown_language((ROSTERS / "moodle_default.csv").read_text("utf-8-sig"))
    prepare(tmp_path, worksheet, {"b@example.org/tea.ipynb": b"{"})
    classroom.grade(tmp_path)
    assert list(platforms.moodle_feedback(tmp_path / "out/feedback.zip")) == [882]


def test_anonymous_work_is_marked_on_its_own_numbers_and_nobody_is_named(tmp_path, capsys):
    tea = classroom.tea(tmp_path)

    def solved(student_id, shared):
        minutes = tea.numbers(student_id, KEY)["T_tea"] - 20
        return Work(tea, student_id, answers=RIGHT | {"answer-3": f"minutes = {minutes}"}, shared=shared)

    tampered = Work(tea, "placeholder3")
    tampered.notebook["metadata"]["htlib"]["student_id"] = "placeholder4"
    files = {
        "Participant_17_assignsubmission_file/placeholder1.ipynb": solved("placeholder1", True).add("placeholder1"),
        "Participant_17_assignsubmission_file/placeholder1 old.ipynb": b"{",
        "Participant_18_assignsubmission_file_placeholder2.ipynb": solved("placeholder2", False),
        "Participant_19_assignsubmission_file/tea.placeholder5": b"",
        "Participant_20_assignsubmission_file/tea.ipynb": tampered,
        "Participant_21_assignsubmission_file/tea.ipynb": Work(tea, "placeholder6"),
        "placeholder7.ipynb": Work(tea, "placeholder7"),
    }
    prepare(tmp_path, ANONYMOUS, files)
    rows, out = classroom.grade(tmp_path), tmp_path / "out"
    assert platforms.moodle_grades(out / "upload.csv", *ENGLISH) == {17: 30, 18: 30}
    assert [rows[f"Participant {number}"]["status"] for number in (19, 20)] == ["unreadable", "needs_review"]
    assert "NameError" in rows["Participant 17"]["notes"]
    assert sorted(platforms.moodle_feedback(out / "feedback.zip")) == [17, 18, 19, 20]
    written = [path.read_bytes() for path in [*out.glob("*.csv"), *out.rglob("*.html")]]
    for name in ("feedback.zip", "grades.xlsx"):
        with zipfile.ZipFile(out / name) as archive:
            written += map(archive.read, archive.namelist())
    assert not [text for text in [*written, "".join(capsys.readouterr()).encode()] if b"placeholder" in text]


def test_two_participants_with_one_id_are_held_until_accepted(tmp_path):
    work = Work(classroom.tea(tmp_path), "placeholder1")
    files = {f"Участник_{number}_assignsubmission_file/tea.ipynb": work for number in (17, 18)}
    prepare(tmp_path, in_an_unknown_language(ANONYMOUS), files)
    rows = classroom.grade(tmp_path, "--accept=Participant 17")
    assert (rows["Participant 17"]["score"], rows["Participant 18"]["status"]) == ("7.5", "needs_review")
    assert "in the work of Participant 17" in rows["Participant 18"]["reason"]


def test_an_anonymous_worksheet_needs_its_own_download(tmp_path, capsys):
    prepare(tmp_path, ANONYMOUS, {"placeholder1.ipynb": Work(classroom.tea(tmp_path), "placeholder1")})
    assert main(classroom.command(tmp_path)) == 1
    assert "no submission has the number of one of its participants" in capsys.readouterr().err
