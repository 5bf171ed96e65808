"""Read and write in a student's home.

Root does this in folders that students control, and may change meanwhile. So each step of a path is opened from
the one before, and never through a link.
"""

import collections
import contextlib
import itertools
import os
import stat
import uuid
from collections.abc import Iterator
from pathlib import Path

from htcourse._class_rules import MAX_FILE_BYTES

MAX_ENTRIES = 5000  # files and folders that are looked at in one home
_MAX_DEPTH = 12


class Refused(Exception):
    """The message completes a sentence that starts with the name of a file or a folder."""


def files(home: Path, first: list[Path], faults: list[str]) -> Iterator[tuple[Path, float]]:
    """Each visible file and when it was saved, starting in the folders `first`. `faults` gets what was not searched."""
    waiting, left = collections.deque([*first, Path()]), MAX_ENTRIES
    while waiting:
        place, found = waiting.popleft(), []
        try:
            with _folder(home, place) as folder, os.scandir(folder) as entries:
                for entry in itertools.islice(entries, left):
                    left -= 1
                    if not entry.name.startswith((".", "__pycache__")):
                        with contextlib.suppress(FileNotFoundError):
                            found.append((place / entry.name, entry.stat(follow_symlinks=False)))
        except FileNotFoundError:
            pass
        except Refused as fault:
            faults.append(f"{str(place)!r} {fault}")
        for path, status in sorted(found):
            if not stat.S_ISDIR(status.st_mode):
                yield path, status.st_mtime
            elif len(path.parts) > _MAX_DEPTH:
                faults.append(f"{str(path)!r} is over {_MAX_DEPTH} folders deep, and was not searched")
            elif path not in first:
                waiting.append(path)
        if not left:
            faults.append(f"the search stopped after {MAX_ENTRIES} files and folders")
            return


def read(home: Path, path: Path) -> bytes:
    not_plain = Refused("is a link, or is not a plain file of theirs, and was not read")
    with _folder(home, path.parent) as folder:

        def opener(name: str, flags: int) -> int:
            return os.open(name, flags | os.O_NOFOLLOW | os.O_NONBLOCK, dir_fd=folder)  # a pipe must not make it wait

        try:
            stream = open(path.name, "rb", opener=opener)  # noqa: SIM115
        except OSError:
            raise not_plain from None
        with stream:
            status = os.fstat(stream.fileno())
            if not stat.S_ISREG(status.st_mode) or status.st_uid != os.fstat(folder).st_uid:
                raise not_plain
            if len(content := stream.read(MAX_FILE_BYTES + 1)) > MAX_FILE_BYTES:
                raise Refused(f"is over the limit of {MAX_FILE_BYTES // 10**6} MB")
    return content


def write_new(home: Path, path: Path, content: bytes) -> bool:
    """False, and nothing is written, if the name is taken."""
    with _folder(home, path.parent, make=True) as folder:
        try:
            descriptor = os.open(path.name, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600, dir_fd=folder)
        except FileExistsError:
            return False
        try:
            with os.fdopen(descriptor, "wb") as stream:
                os.fchown(descriptor, os.fstat(folder).st_uid, os.fstat(folder).st_gid)
                stream.write(content)
        except BaseException:
            os.unlink(path.name, dir_fd=folder)  # half a notebook would never be replaced
            raise
    return True


def set_aside(home: Path, path: Path) -> None:
    """Hide a file rather than delete it, since the student may have saved it a moment after it was read."""
    with _folder(home, path.parent) as folder:
        os.rename(path.name, f".replaced-{uuid.uuid4().hex[:12]}{path.suffix}", src_dir_fd=folder, dst_dir_fd=folder)


@contextlib.contextmanager
def _folder(home: Path, place: Path, make: bool = False) -> Iterator[int]:
    descriptor = os.open(home, os.O_RDONLY | os.O_DIRECTORY)
    try:
        owner = os.fstat(descriptor)
        for part in place.parts:
            if make:
                with contextlib.suppress(FileExistsError):
                    os.mkdir(part, 0o700, dir_fd=descriptor)
            try:
                inner = os.open(part, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW, dir_fd=descriptor)
            except NotADirectoryError:
                raise Refused("is behind a link or a file, and was not opened") from None
            os.close(descriptor)
            descriptor = inner
            if make:
                os.fchown(descriptor, owner.st_uid, owner.st_gid)
        yield descriptor
    finally:
        os.close(descriptor)
