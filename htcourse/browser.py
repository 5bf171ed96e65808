"""Find a Chromium that is already installed. The course never downloads one."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from htcourse.errors import CourseError

if TYPE_CHECKING:
    from playwright.sync_api import Browser

__all__ = ["chromium", "find_chromium", "require_chromium"]

_SETTING = "HTLIB_CHROMIUM"
_COMMANDS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "msedge")
_MACOS_APPS = ("Chromium", "Google Chrome", "Microsoft Edge")
_WINDOWS_FOLDERS = ("LOCALAPPDATA", "PROGRAMFILES", "PROGRAMFILES(X86)")
_WINDOWS_PROGRAMS = (
    "Chromium/Application/chrome.exe",
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
)


def find_chromium() -> str | None:
    """The path of Chromium, Chrome or Edge, or None if there is none.

    The environment variable ``HTLIB_CHROMIUM`` comes first, then ``PATH``, then the usual places on macOS
    and Windows. If the variable names no program, that is a `CourseError`.
    """
    if setting := os.environ.get(_SETTING):
        if found := shutil.which(setting):
            return found
        raise CourseError(f"{_SETTING} is '{setting}', which is not a program: correct it, or unset it")
    return next(filter(None, map(shutil.which, [*_COMMANDS, *_usual_places()])), None)


def require_chromium() -> str:
    """As `find_chromium`, but with none it is a `CourseError` that says what to install."""
    if found := find_chromium():
        return found
    raise CourseError(
        "no Chromium found. Install Chromium, Chrome or Edge (on Debian or Ubuntu: sudo apt install chromium), "
        f"or set {_SETTING} to its path"
    )


@contextmanager
def chromium(*flags: str) -> Iterator["Browser"]:
    """A headless Chromium that makes no requests of its own. `flags` go on its command line."""
    from playwright.sync_api import sync_playwright

    executable = require_chromium()
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--no-pings"]
        yield playwright.chromium.launch(executable_path=executable, args=[*quiet, *flags])


def _usual_places() -> list[str]:
    macos = [
        str(Path(folder, f"{app}.app/Contents/MacOS/{app}"))
        for app in _MACOS_APPS
        for folder in ("/Applications", Path.home() / "Applications")
    ]
    windows = [
        str(Path(folder, program))
        for program in _WINDOWS_PROGRAMS
        for folder in filter(None, map(os.environ.get, _WINDOWS_FOLDERS))
    ]
    return macos + windows
