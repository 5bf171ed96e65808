"""These only check options: no socket is opened."""

import pytest

from htcourse._hub import settings
from htcourse.assignments.roster import Student, read_roster
from htcourse.errors import CourseError
from htcourse.workspace import course_root

EXAMPLE = (course_root() / "deploy/platform.toml").read_text().replace('client_id = ""', 'client_id = "abc"')
CLASS = [Student("1", email="a@example.edu", row=2), Student("2", email="A@example.edu", row=3)]


@pytest.mark.parametrize(
    ("listen", "proxy", "expected"),
    [
        ("localhost", None, {"bind_url": "http://127.0.0.1:80/"}),
        ("::1", None, {"bind_url": "http://[::1]:80/"}),
        ("0.0.0.0", "https://a.example", {"bind_url": "http://0.0.0.0:80/", "public_url": "https://a.example/"}),
    ],
)
def test_the_address_to_listen_on(listen, proxy, expected):
    assert settings.network(listen, 80, None, proxy) == expected


@pytest.mark.parametrize(
    ("listen", "port", "proxy", "message"),
    [
        ("0.0.0.0", 80, None, "unencrypted"),
        ("::", 80, "", "unencrypted"),
        ("", 80, None, "takes an IP address"),
        ("127.0.0.1", 0, None, "from 1 to 65535"),
        ("127.0.0.1", 80, "http://a.example", "takes https://"),
        ("127.0.0.1", 80, "https://a.example/heat", "with no path"),
    ],
)
def test_an_unsafe_or_impossible_address_is_refused(listen, port, proxy, message):
    with pytest.raises(CourseError, match=message):
        settings.network(listen, port, None, proxy)


def test_a_file_that_is_no_certificate_does_not_count_as_one(tmp_path):
    (tmp_path / "empty.pem").touch()
    with pytest.raises(CourseError, match="in PEM"):
        settings.network("127.0.0.1", 443, [tmp_path / "empty.pem"] * 2, None)


@pytest.mark.parametrize("minutes", [0, -5, float("nan"), float("inf")])
def test_an_impossible_idle_time_is_refused(minutes):
    with pytest.raises(CourseError, match="--idle"):
        settings.idle_seconds(minutes)


def test_moodles_default_worksheet_must_be_matched_by_email(tmp_path):
    (tmp_path / "worksheet.csv").write_text(
        'Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed",Feedback\n'
        '"Participant 14","Student One",one@example.edu,,,20.00,Yes,\n'
    )
    students = read_roster(tmp_path / "worksheet.csv")
    (path := tmp_path / "platform.toml").write_text(EXAMPLE)
    with pytest.raises(CourseError, match='nobody could sign in: set match = "email"'):
        settings.platform(path, students)
    path.write_text(EXAMPLE.replace('match = "id"', 'match = "email"'))
    assert settings.platform(path, students)["match"] == "email"


def test_the_example_platform_reads_as_notepad_saves_it(tmp_path):
    (path := tmp_path / "platform.toml").write_text(EXAMPLE, encoding="utf-8-sig", newline="\r\n")
    options = settings.platform(path, CLASS)
    assert (options["client_id"], options["issuer"], options["match"]) == (["abc"], "https://moodle.example.edu", "id")


@pytest.mark.parametrize(
    ("old", "new", "students", "message"),
    [
        ('"abc"', '""', CLASS, "needs a value for client_id"),
        ('"abc"', "abc", CLASS, "line 3"),
        ("issuer =", "isuer =", CLASS, "isuer is unknown"),
        ('endpoint = "https', 'endpoint = "http', CLASS, "jwks_endpoint must be an https"),
        ('match = "id"', 'match = "name"', CLASS, 'match must be "id" or "email"'),
        ('match = "id"', 'match = "email"', CLASS, "rows 2 and 3 have the same"),
        ('match = "id"', 'match = "email"', [Student("1", row=2)], "row 2 of the roster has none"),
    ],
)
def test_a_fault_in_the_platforms_file_is_named(tmp_path, old, new, students, message):
    (path := tmp_path / "platform.toml").write_text(EXAMPLE.replace(old, new))
    with pytest.raises(CourseError, match=message):
        settings.platform(path, students)
