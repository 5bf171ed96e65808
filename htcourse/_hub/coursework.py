"""Put assignments into the workspaces, and copy them out.

Root does this in folders that students control, and may change meanwhile. So each step of a path is opened from
the one before, and never through a link.
"""

import contextlib
import os
import re
import stat
from collections.abc import Iterator
from pathlib import Path

from htcourse import _files
from htcourse._class_rules import MAX_FILE_BYTES, MAX_NOTEBOOKS
from htcourse._hub.register import Register
from htcourse.errors import CourseError
from htcourse.workspace import course_root

_ASSIGNED, _GENERAL = "assignments", "exercises"


class _Refused(Exception):
    """The message completes a sentence that starts with the name of a file or a folder."""


def hand_out(register: Register, name: str, assigned: Path) -> str:
    """Copy ``assigned/ID/NAME.ipynb`` and the pictures beside it to ``assignments/NAME/``, overwriting nothing."""
    _require_name(name)
    notebook, notes, given = f"{name}.ipynb", [], 0
    if not any((assigned / member.id / notebook).is_file() for member in register.enrolled):
        raise CourseError(f"{assigned} holds no ID/{notebook} of this class: give the --out of `htlib assign {name}`")
    for member in register.enrolled:
        own = assigned / member.id
        if not (own / notebook).is_file():
            notes.append(f"{member.id}: there is no {own / notebook}. Run `htlib assign` again")
            continue
        for path in _files.visible_files(own):
            relative = path.relative_to(own)
            if path.suffix == ".ipynb" and path != own / notebook:
                continue  # another assignment
            try:
                with _folder(register.home(member.account), _ASSIGNED, name, *relative.parts[:-1], make=True) as folder:
                    given += _write_new(folder, path.name, path.read_bytes()) and path == own / notebook
            except _Refused as fault:
                notes.append(f"{member.id}: {relative} was not handed out, as its folder {fault}")
    return "\n  ".join([f"Handed out {given} new, as {_ASSIGNED}/{name}/{notebook}. Nothing was overwritten.", *notes])


def gather(register: Register, name: str, out: Path) -> str:
    """Copy each student's notebooks of the assignment to ``out/ID/``, as they were last saved."""
    _require_name(name)
    _files.require_folder(out)
    if out.exists() and any(out.iterdir()):
        raise CourseError(f"{out} is not empty: gather into a new folder, so that what was gathered before is kept")
    blank = _files.file_digest(course_root() / _GENERAL / name / f"{name}.ipynb")
    notes: list[str] = []
    absent = []
    for member in register.enrolled:
        faults: list[str] = []
        for place in (_ASSIGNED, _GENERAL):
            for file, content in _notebooks(register.home(member.account), place, name, faults):
                if _files.content_digest(content) != blank:
                    out.mkdir(mode=0o700, parents=True, exist_ok=True)
                    _files.write_whole(_plain_path(out / member.id / place, file), content)
        notes += [f"{member.id}: {fault}" for fault in faults]
        if not (out / member.id).exists():
            absent.append(member.id)
    if not (count := len(register.enrolled) - len(absent)):
        raise CourseError("; ".join([f"no workspace holds work in {_ASSIGNED}/{name} or {_GENERAL}/{name}", *notes]))
    if "SUDO_UID" in os.environ:  # the teacher should not need sudo to read it
        for path in [*out.rglob("*"), out]:
            os.lchown(path, int(os.environ["SUDO_UID"]), int(os.environ.get("SUDO_GID", -1)))
    notes += [f"Nothing from: {', '.join(absent)}"] if absent else []
    return "\n  ".join([f"{out}: gathered from {count} of {len(register.enrolled)} students.", *notes])


def _require_name(name: str) -> None:
    if name.startswith(".") or "/" in name or not name:
        raise CourseError(f"{name!r} is not the name of an assignment, such as fins")


def _plain_path(folder: Path, file: str) -> Path:
    """Without underscores, by which a name could pass for another student's download from Moodle or Canvas."""
    stem = re.sub(r"[^A-Za-z0-9]+", "-", file.removesuffix(".ipynb"))[:80].strip("-") or "notebook"
    while (path := folder / f"{stem}.ipynb").exists():
        stem += "-2"
    return path


def _notebooks(home: Path, place: str, name: str, faults: list[str]) -> Iterator[tuple[str, bytes]]:
    try:
        with _folder(home, place, name) as folder:
            with os.scandir(folder) as entries:
                files = [one.name for one in entries if one.name.endswith(".ipynb") and not one.name.startswith(".")]
            files.sort(key=lambda file: (file != f"{name}.ipynb", file))
            if len(files) > MAX_NOTEBOOKS:
                faults.append(f"{place}/{name} holds {len(files)} notebooks, and {MAX_NOTEBOOKS} were taken")
            for file in files[:MAX_NOTEBOOKS]:
                try:
                    yield file, _read(folder, file)
                except _Refused as fault:
                    faults.append(f"{file!r} in {place}/{name} {fault}")
    except FileNotFoundError:
        pass
    except _Refused as fault:
        faults.append(f"{place}/{name} {fault}")


@contextlib.contextmanager
def _folder(home: Path, *parts: str, make: bool = False) -> Iterator[int]:
    descriptor = os.open(home, os.O_RDONLY | os.O_DIRECTORY)
    try:
        owner = os.fstat(descriptor)
        for part in parts:
            if make:
                with contextlib.suppress(FileExistsError):
                    os.mkdir(part, 0o700, dir_fd=descriptor)
            try:
                inner = os.open(part, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW, dir_fd=descriptor)
            except NotADirectoryError:
                raise _Refused("is behind a link or a file, and was not opened") from None
            os.close(descriptor)
            descriptor = inner
            if make:
                os.fchown(descriptor, owner.st_uid, owner.st_gid)
        yield descriptor
    finally:
        os.close(descriptor)


def _read(folder: int, file: str) -> bytes:
    def opener(name: str, flags: int) -> int:
        return os.open(name, flags | os.O_NOFOLLOW | os.O_NONBLOCK, dir_fd=folder)  # a pipe must not make it wait

    not_plain = _Refused("is a link, or is not a plain file of theirs, and was not read")
    try:
        stream = open(file, "rb", opener=opener)  # noqa: SIM115
    except OSError:
        raise not_plain from None
    with stream:
        status = os.fstat(stream.fileno())
        if not stat.S_ISREG(status.st_mode) or status.st_uid != os.fstat(folder).st_uid:
            raise not_plain
        if len(content := stream.read(MAX_FILE_BYTES + 1)) > MAX_FILE_BYTES:
            raise _Refused(f"is over the limit of {MAX_FILE_BYTES // 10**6} MB")
    return content


def _write_new(folder: int, file: str, content: bytes) -> bool:
    try:
        descriptor = os.open(file, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600, dir_fd=folder)
    except FileExistsError:
        return False
    try:
        with os.fdopen(descriptor, "wb") as stream:
            os.fchown(descriptor, os.fstat(folder).st_uid, os.fstat(folder).st_gid)
            stream.write(content)
    except BaseException:
        os.unlink(file, dir_fd=folder)  # half a notebook would never be replaced
        raise
    return True
