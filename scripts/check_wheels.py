"""Check that no student needs a compiler: ``python scripts/check_wheels.py``.

For each platform and Python it resolves, from wheels only, what run.py installs for a student and for `grade`: with the
pins, and failing that without. This shows that the wheels exist, not that the course runs.
"""

import itertools
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PLATFORMS = {
    "Linux on Intel": "x86_64-manylinux_2_28",
    "Linux on ARM": "aarch64-manylinux_2_28",
    "Windows on Intel": "x86_64-pc-windows-msvc",
    "Windows on ARM": "aarch64-pc-windows-msvc",
    "macOS on Intel": "x86_64-apple-darwin",
    "macOS on ARM": "aarch64-apple-darwin",
}
PYTHONS = ["3.11.0", "3.12.0", "3.13.0", "3.14.0", "3.15.0"]
# Jupyter needs PyYAML, of which no release has a wheel for it. docs/installing.md says what to do instead.
KNOWN_GAPS = {("Windows on ARM", "3.11.0")}
NONE = "NO WHEELS"


def resolve(platform: str, python: str, *options: str) -> tuple[str, str]:
    """Which versions resolve, and uv's reason for the last failure."""
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "--quiet", "--only-binary", ":all:"]
    command += ["--python", sys.executable, "--python-platform", PLATFORMS[platform], "--python-version", python]
    reason = ""
    for verdict, pins in {"pinned": ["--constraint", "constraints.txt"], "unpinned": []}.items():
        run = subprocess.run([*command, *options, *pins], cwd=ROOT, capture_output=True, encoding="utf-8")
        if run.returncode == 0:
            return verdict, reason
        if "No solution found" not in run.stderr:
            raise RuntimeError(f"uv could not do the check:\n{run.stderr}")
        reason = run.stderr
    return NONE, reason


def check(cell: tuple[str, str]) -> tuple[bool, str]:
    """Whether all is as it should be, and a report."""
    verdict, reason = resolve(*cell, "--extra", "instructor")
    report = f"{cell[0]}, Python {cell[1]}: {verdict}"
    if verdict == NONE:  # otherwise a student's packages resolve too, as they are a part of these
        report += f" for grade; for a student, {resolve(*cell)[0]}"
        if cell in KNOWN_GAPS:
            report += " (a known gap)"
    if reason:
        report += f"\n    {textwrap.shorten(reason.partition('cause:')[2] or reason, 116)}"
    return verdict != NONE or cell in KNOWN_GAPS, report


def main() -> int:
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(check, itertools.product(PLATFORMS, PYTHONS)))
    print(*(report for _, report in results), sep="\n")
    return 0 if all(passed for passed, _ in results) else 1


if __name__ == "__main__":
    sys.exit(main())
