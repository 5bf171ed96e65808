"""Marking a class against merely executing its notebooks, and memory at two sizes of class.

For another size than 100: ``python -m benchmarks.grading 10``.
"""

import argparse
import contextlib
import csv
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from htcourse.assignments import source

ASSIGNMENT = "fins"
JOBS = os.cpu_count() or 1
# One process drives a new Jupyter kernel for each notebook, so that it too pays for its imports only once.
EXECUTE = """
import pathlib, sys
from concurrent.futures import ThreadPoolExecutor
from htcourse.execution import execute
one_thread = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
with ThreadPoolExecutor(int(sys.argv[2])) as pool:
    list(pool.map(lambda path: bool(execute(path, one_thread)), pathlib.Path(sys.argv[1]).glob("*.ipynb")))
"""


def write_class(folder: Path, size: int) -> None:
    """Every student has solved every problem, on their own numbers."""
    assignment = source.find(ASSIGNMENT)
    solved = {cell.id: cell.source for cell in assignment.personalised().cells if "BEGIN SOLUTION" in cell.source}
    ids = [f"s{number:04}" for number in range(size)]
    (folder / "in").mkdir(parents=True)
    (folder / "roster.csv").write_text("\n".join(["student_id", *ids]))
    for student_id in ids:
        notebook = assignment.student_version(student_id)
        for cell in notebook.cells:
            cell.source = solved.get(cell.id, cell.source)
        (folder / "in" / f"{student_id}.ipynb").write_bytes(source.as_bytes(notebook))


def measure(*arguments: str) -> tuple[float, float, float]:
    """Seconds, and the peak MB of the command alone and with its kernels."""
    start, alone, together = time.perf_counter(), 0, 0
    with tempfile.TemporaryFile() as output:
        process = psutil.Popen([sys.executable, *arguments], stdout=output, stderr=output)
        while process.poll() is None:
            with contextlib.suppress(psutil.Error):
                sizes = [one.memory_info().rss for one in [process, *process.children(recursive=True)]]
                alone, together = max(alone, sizes[0]), max(together, sum(sizes))
            time.sleep(0.1)
        if process.returncode:
            output.seek(0)
            raise subprocess.SubprocessError(output.read().decode(errors="replace"))
    return time.perf_counter() - start, alone / 1e6, together / 1e6


def mark(folder: Path, size: int) -> float:
    write_class(folder, size)
    options = [f"--roster={folder / 'roster.csv'}", f"--out={folder / 'out'}", f"--jobs={JOBS}"]
    seconds, alone, together = measure("-m", "htlib", "grade", ASSIGNMENT, str(folder / "in"), *options)
    with (folder / "out" / "grades.csv").open(encoding="utf-8-sig") as table:
        assert [row["score"] == row["max_score"] for row in csv.DictReader(table)] == [True] * size
    print(f"  marking {size:4}: {seconds:6.1f} s, peak {alone:.0f} MB, or {together:.0f} MB with kernels", flush=True)
    return seconds


def main(size: int = 100) -> None:
    print(f"Submissions of {ASSIGNMENT}, {JOBS} at a time")
    with tempfile.TemporaryDirectory() as scratch:
        mark(Path(scratch, "small"), max(1, size // 4))
        marking = mark(Path(scratch, "whole"), size)
        executing, *_ = measure("-c", EXECUTE, str(Path(scratch, "whole", "in")), str(JOBS))
    print(f"  executing {size} with nbclient: {executing:.1f} s")
    print(f"  ratio {marking / executing:.2f} (target: 1.5 or less)")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks.grading")
    parser.add_argument("size", nargs="?", type=int, default=100, help="the number of students (default 100)")
    main(parser.parse_args().size)
