"""What a kernel may see: Python, its packages and the course's two, and under bubblewrap nothing else."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from htcourse._shared.material import PACKAGES
from htcourse.workspace import course_root

SCRATCH_BYTES = 200 * 10**6
BEING_MARKED = "HTLIB_MARKING"  # set in the environment of a notebook that is being marked
_SCRATCH = "/scratch"
_SYSTEM = ("/usr", "/bin", "/lib", "/lib32", "/lib64", "/etc/alternatives", "/etc/ld.so.cache", "/nix/store")
_ISOLATION = ("--unshare-all", "--cap-drop", "ALL", "--new-session", "--die-with-parent")


class Sandbox:
    """Starts Python out of sight of the `private` paths. If it cannot, `fault` says why, and Python runs bare."""

    def __init__(self, private: Iterable[Path]) -> None:
        self._wrapper: list[str] = []
        self.fault = ""
        if not (program := shutil.which("bwrap")):
            self.fault = "bubblewrap is not installed" if sys.platform == "linux" else "bubblewrap needs Linux"
            return
        try:
            # Before version 0.7, a temporary file system has no size.
            sized = "--size" in subprocess.run([program, "--help"], capture_output=True, text=True, timeout=60).stdout
            self._wrapper = [program, *_ISOLATION, *_mounts(private, sized)]
            trial = subprocess.run(
                self.command("-c", "import json"), env=self.environment(""), capture_output=True, timeout=60
            )
            if trial.returncode:
                raise OSError(trial.stderr.decode(errors="replace").strip().partition("\n")[0] or "it gave no reason")
        except (OSError, subprocess.TimeoutExpired) as error:
            self._wrapper, self.fault = [], f"bubblewrap does not work here ({str(error)[:200]})"

    def command(self, *arguments: str) -> list[str]:
        return [*self._wrapper, sys.executable, "-P", "-s", "-B", *arguments]

    def environment(self, scratch: str) -> dict[str, str]:
        home = _SCRATCH if self._wrapper else scratch
        return {
            **{name: os.environ[name] for name in ("SYSTEMROOT", "COMSPEC", "LD_LIBRARY_PATH") if name in os.environ},
            **dict.fromkeys(("HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP", "MPLCONFIGDIR", "IPYTHONDIR"), home),
            **dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"),
            "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.defpath]),
            BEING_MARKED: "1",
            "MPLBACKEND": "agg",
            "PYTHONHASHSEED": "0",
            "PYTHONUTF8": "1",
        }


def package_folders() -> list[Path]:
    """Not all of `sys.path`, on which an editable install puts the whole checkout."""
    return [Path(entry).absolute() for entry in sys.path if Path(entry).name in ("site-packages", "dist-packages")]


def _paths_python_needs() -> set[Path]:
    prefixes = {Path(prefix) for prefix in (sys.prefix, sys.base_prefix, sys.base_exec_prefix)}
    program = Path(sys.executable)
    while program.is_symlink():
        program = Path(os.path.normpath(program.parent / program.readlink()))
        prefixes.add(program.parent.parent)
    python = [prefix / name for prefix in prefixes for name in ("bin", "lib", "lib64", "pyvenv.cfg")]
    return {path for path in [*map(Path, _SYSTEM), *python, *package_folders(), *PACKAGES] if path.exists()}


def _mounts(private: Iterable[Path], sized: bool) -> Iterator[str]:
    needed = _paths_python_needs()
    shown = {path for path in needed if needed.isdisjoint(path.parents)}
    secrets = {path.resolve() for path in [*private, course_root()]}
    secrets |= {folder / ".git" for path in secrets for folder in path.parents}
    # A course may be kept inside what must be shown, as in /usr/src, and may in turn hold the environment.
    covered = {
        folder / secret.relative_to(folder.resolve())
        for folder in shown
        for secret in secrets
        if secret.exists() and secret.is_relative_to(folder.resolve())
    }
    shown |= {path for path in needed if not covered.isdisjoint(path.parents)}
    room = ("--size", str(SCRATCH_BYTES)) if sized else ()
    yield from ("--proc", "/proc", "--dev", "/dev", *room, "--tmpfs", "/dev/shm", *room, "--tmpfs", "/tmp")
    yield from (*room, "--tmpfs", _SCRATCH, "--chdir", _SCRATCH)
    for path in sorted(shown | covered):
        if path not in covered:
            yield from ("--ro-bind", str(path), str(path))
        else:
            yield from ("--tmpfs", str(path)) if path.is_dir() else ("--ro-bind", os.devnull, str(path))
    for path in [*filter(Path.is_dir, covered), Path("/dev"), Path("/")]:
        yield from ("--remount-ro", str(path))
