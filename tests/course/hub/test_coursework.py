import os

import pytest

from htcourse._hub import coursework
from htcourse._hub.register import Register
from htcourse.assignments.roster import Student
from htcourse.errors import CourseError
from htcourse.workspace import course_root


def write(path, text="work"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_text() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def register(tmp_path):
    register = Register(tmp_path / "state", create=True)
    register.enrol([Student("001"), Student("002")])
    return register


@pytest.fixture
def homes(register):
    homes = [register.home(member.account) for member in register.members]
    for home in homes:
        home.mkdir(parents=True)
    return homes


def test_handing_out_gives_each_their_own_and_overwrites_nothing(register, homes, tmp_path):
    for name in ("001/fins.ipynb", "001/pictures/pin.png", "001/walls.ipynb", "002/fins.ipynb"):
        write(tmp_path / "assigned" / name, name)
    write(homes[1] / "assignments/fins/fins.ipynb")
    assert "1 new" in coursework.hand_out(register, "fins", tmp_path / "assigned")
    assert [contents(home / "assignments/fins") for home in homes] == [
        {"fins.ipynb": "001/fins.ipynb", "pictures/pin.png": "001/pictures/pin.png"},
        {"fins.ipynb": "work"},
    ]


def test_handing_out_writes_through_no_link(register, homes, tmp_path):
    write(tmp_path / "assigned/001/fins.ipynb"), write(tmp_path / "assigned/002/fins.ipynb")
    (elsewhere := tmp_path / "elsewhere").mkdir()
    (homes[0] / "assignments").symlink_to(elsewhere)
    (homes[1] / "assignments/fins").mkdir(parents=True)
    (homes[1] / "assignments/fins/fins.ipynb").symlink_to(elsewhere / "new")
    report = coursework.hand_out(register, "fins", tmp_path / "assigned")
    assert "0 new" in report and "001: fins.ipynb was not handed out" in report
    assert not any(elsewhere.iterdir())


def test_gathering_takes_renamed_copies_and_leaves_the_blank_one(register, homes, tmp_path):
    write(homes[0] / "assignments/fins/fins.ipynb", "a")
    write(homes[0] / "assignments/fins/x_002_1_fins.ipynb", "b")  # as Canvas would name the other student's
    write(homes[0] / "assignments/fins/x 002 1 fins.ipynb", "c")
    write(homes[0] / "exercises/fins/fins.ipynb", "d")
    write(homes[1] / "exercises/fins/fins.ipynb", (course_root() / "exercises/fins/fins.ipynb").read_text("utf-8"))
    report = coursework.gather(register, "fins", tmp_path / "out")
    assert "from 1 of 2" in report and "Nothing from: 002" in report
    assert contents(tmp_path / "out") == {
        "001/assignments/fins.ipynb": "a",
        "001/assignments/x-002-1-fins.ipynb": "c",
        "001/assignments/x-002-1-fins-2.ipynb": "b",
        "001/exercises/fins.ipynb": "d",
    }
    with pytest.raises(CourseError, match="is not empty"):
        coursework.gather(register, "fins", tmp_path / "out")


@pytest.mark.parametrize("link", ["assignments", "assignments/fins", "assignments/fins/fins.ipynb"])
def test_gathering_follows_no_link(register, homes, tmp_path, link):
    write(homes[0] / "assignments/fins/fins.ipynb")
    (homes[1] / link).parent.mkdir(parents=True, exist_ok=True)
    (homes[1] / link).symlink_to(homes[0] / link)
    report = coursework.gather(register, "fins", tmp_path / "out")
    assert "a link" in report.partition("002: ")[2]
    assert contents(tmp_path / "out") == {"001/assignments/fins.ipynb": "work"}


def test_a_pipe_a_folder_or_a_huge_file_stops_nobody_elses_gathering(register, homes, tmp_path):
    os.truncate(write(homes[0] / "assignments/fins/huge.ipynb"), 10**10)
    os.mkfifo(homes[0] / "assignments/fins/pipe.ipynb")
    (homes[0] / "assignments/fins/folder.ipynb").mkdir()
    for number in range(25):
        write(homes[1] / f"assignments/fins/a{number}.ipynb")
    write(homes[1] / "assignments/fins/fins.ipynb")
    report = coursework.gather(register, "fins", tmp_path / "out")
    assert report.count("not a plain file") == 2 and "over the limit of 30 MB" in report and "26 notebooks" in report
    gathered = contents(tmp_path / "out")
    assert len(gathered) == 20 and "002/assignments/fins.ipynb" in gathered


@pytest.mark.parametrize(("name", "message"), [("fnis", "no workspace holds work"), ("../fins", "not the name")])
def test_a_mistyped_assignment_makes_no_folder(register, homes, tmp_path, name, message):
    with pytest.raises(CourseError, match=message):
        coursework.gather(register, name, tmp_path / "out")
    assert not (tmp_path / "out").exists()
