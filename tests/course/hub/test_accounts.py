"""With a stand-in for the system's users. test_a_term.py makes real ones."""

from types import SimpleNamespace

import pytest

from htcourse._hub import accounts
from htcourse._hub.register import Register
from htcourse.assignments.roster import Student
from htcourse.errors import CourseError


def test_somebody_elses_account_of_the_same_name_is_neither_used_nor_deleted(tmp_path, monkeypatch):
    register, commands = Register(tmp_path, create=True), []
    register.enrol([Student("001")])
    monkeypatch.setattr(accounts.pwd, "getpwnam", lambda name: SimpleNamespace(pw_name=name, pw_gecos="Somebody"))
    monkeypatch.setattr(accounts, "_run", lambda *words: commands.append(words))
    with pytest.raises(CourseError, match="was not made for this class"):
        accounts.create(register)
    assert accounts.remove(register) == 0 and commands == []
