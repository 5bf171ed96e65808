import csv
import json
import re

import pytest

from htcourse._hub.register import MAX_STUDENTS, Register
from htcourse.assignments.roster import Student
from htcourse.errors import CourseError

ONE, TWO = Student("S001", "=Student One", "one@example.edu"), Student("root", "Student Two")


@pytest.fixture
def register(tmp_path):
    register = Register(tmp_path / "state", create=True)
    register.enrol([ONE, TWO])
    return register


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def test_nobody_signs_in_before_a_password_is_made(register):
    assert [register.sign_in("S001", typed) for typed in ("", "S001", "first")] == [None] * 3


def test_a_password_is_its_owners_alone_and_is_not_stored(register):
    one, two = rows(register.make_missing_passwords())
    again = Register(register.folder)
    assert again.sign_in(" s001 ", one["password"] + " ").id == "S001"
    assert again.sign_in("S001", two["password"]) is None
    assert one["password"] not in (register.folder / "class.json").read_text()
    assert one["name"] == "'=Student One"
    assert register.folder.stat().st_mode & 0o777 == 0o700


def test_a_new_password_replaces_the_old(register):
    old = rows(register.make_missing_passwords())[0]["password"]
    new = register.reset_password("S001")
    assert Register(register.folder).sign_in("S001", new) and not Register(register.folder).sign_in("S001", old)
    with pytest.raises(CourseError, match="nobody in the class has the id 'S002'"):
        register.reset_password("S002")


def test_a_changed_roster_shuts_out_who_left_and_keeps_their_account(register):
    password, account = rows(register.make_missing_passwords())[0]["password"], register.find("S001").account
    register.enrol([TWO, Student("S003")])
    assert register.sign_in("S001", password) is None and register.find("one@example.edu", "email") is None
    assert [row["student_id"] for row in rows(register.make_missing_passwords())] == ["S003"]
    assert len(rows(register.folder / "passwords-1.csv")) == 2
    register.enrol([Student("s001")])
    assert register.sign_in("S001", password).account == account
    assert register.make_missing_passwords() is None


@pytest.mark.parametrize(
    ("now", "sign"),
    [
        (Student("7"), "id but for its zeros"),
        (Student("S7", email="Seven@example.edu"), "email"),
        (Student("S7", "Student Seven"), "name"),
    ],
)
def test_an_id_that_seems_to_have_changed_is_asked_about(register, now, sign):
    register.enrol([Student("007", "Student Seven", "seven@example.edu")])
    before = (register.folder / "class.json").read_bytes()
    with pytest.raises(CourseError, match=f"who was 007. They have the same {sign}.*--rename 007 {now.id}"):
        register.enrol([now])
    assert (register.folder / "class.json").read_bytes() == before
    account = register.find("007").account
    register.enrol([now], new=[now.id])
    assert register.find(now.id).account != account


def test_a_renamed_student_keeps_their_account_and_password_at_every_later_start(register):
    password, account = rows(register.make_missing_passwords())[0]["password"], register.find("S001").account
    for _ in range(2):
        again = Register(register.folder)
        again.enrol([ONE._replace(id="1"), TWO], renamed=[("S001", "1")])
        assert again.sign_in("1", password).account == account and len(again.members) == 2


@pytest.mark.parametrize(
    ("old", "now", "message"),
    [("S002", "1", "nobody in the class"), ("S001", "root", "cannot be joined"), ("S001", "2", "roster must have")],
)
def test_an_impossible_renaming_is_refused(register, old, now, message):
    with pytest.raises(CourseError, match=message):
        register.enrol([Student("1"), TWO], renamed=[(old, now)])


def test_an_account_owes_nothing_to_the_id(register, tmp_path):
    other = Register(tmp_path / "other", create=True)
    other.enrol([TWO])
    names = {register.find("root").account, other.find("root").account}
    assert len(names) == 2 and all(re.fullmatch("htlib-[0-9a-f]{12}", name) for name in names)


def test_an_empty_email_is_nobodys(register):
    assert register.find("", "email") is None
    assert register.find("One@Example.edu", "email").id == "S001"


@pytest.mark.parametrize(
    ("students", "message"),
    [
        ([Student(str(number)) for number in range(MAX_STUDENTS + 1)], "one server takes 1000"),
        ([Student("\u00e9", row=2), Student("e\u0301", row=3)], "rows 2 and 3"),
    ],
)
def test_a_roster_that_is_refused_changes_nothing(register, students, message):
    with pytest.raises(CourseError, match=message):
        register.enrol(students)
    assert len(Register(register.folder).enrolled) == 2


def test_a_folder_of_other_files_is_not_taken_over(tmp_path):
    (tmp_path / "notes.txt").touch()
    with pytest.raises(CourseError, match="holds other files"):
        Register(tmp_path, create=True)
    with pytest.raises(CourseError, match="there is no class"):
        Register(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, "newer"),
        ({"members": [{"id": "1", "account": "admin"}]}, "damaged"),
        ({"members": 3}, "damaged"),
    ],
)
def test_a_register_that_cannot_be_trusted_is_refused(register, change, message):
    path = register.folder / "class.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    with pytest.raises(CourseError, match=message):
        Register(register.folder, create=True)
