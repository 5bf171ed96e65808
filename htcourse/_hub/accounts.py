"""The students' system accounts. They have no shell and no password, so the hub is the only way into them."""

import os
import pwd
import shutil
import subprocess

from htcourse._hub.register import Register
from htcourse.errors import CourseError


def create(register: Register) -> None:
    """Make whichever accounts and homes are missing, as all are after a move to another machine."""
    for member in register.enrolled:
        name, home = member.account, register.home(member.account)
        if not _entry(name):
            locked = ["--shell", "/bin/false", "--no-create-home", "--home-dir", f"/home/{name}", "--no-log-init"]
            _run("useradd", *locked, "--user-group", "--key", "SUB_UID_COUNT=0", "--comment", _mark(register), name)
        entry = pwd.getpwnam(name)
        if entry.pw_gecos != _mark(register):
            raise CourseError(f"the system account {name} exists and was not made for this class, so it is not used")
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        if (home.stat().st_uid, home.stat().st_gid) != (entry.pw_uid, entry.pw_gid):
            _run("chown", "--recursive", "-P", "--no-dereference", f"{entry.pw_uid}:{entry.pw_gid}", str(home))


def remove(register: Register) -> int:
    """Delete the accounts that this class made, and count them."""
    entries = filter(None, (_entry(member.account) for member in register.members))
    names = [entry.pw_name for entry in entries if entry.pw_gecos == _mark(register)]
    for name in names:
        _run("userdel", name)
    return len(names)


def _mark(register: Register) -> str:
    return f"heat-transfer class {register.token}"


def _entry(name: str) -> pwd.struct_passwd | None:
    try:
        return pwd.getpwnam(name)
    except KeyError:
        return None


def _run(program: str, *arguments: str) -> None:
    found = shutil.which(program, path=os.pathsep.join([*os.get_exec_path(), "/usr/sbin", "/sbin"])) or program
    result = subprocess.run([found, *arguments], capture_output=True, text=True, errors="replace")
    if result.returncode:
        raise CourseError(f"{program} failed for {arguments[-1]}: {' '.join(result.stderr.split())}")
