"""The printed papers, read back from their PDFs."""

import re
import shutil
import subprocess
import sys
import unicodedata
from pathlib import Path

import pytest

from htcourse.browser import find_chromium
from htcourse.cli import main

pytestmark = pytest.mark.skipif(
    not (find_chromium() and shutil.which("pdftotext")), reason="needs Chromium and poppler-utils"
)
TITLE = r"Resit <b>&amp; \(x\)"
WORDS = ["exam", "--problems", "mine.py", "--minutes", "35", "--points", "30", "--title", TITLE, "--out", "out"]


def exam(*words):
    # Its own process, since Playwright cannot be started twice in one thread.
    command = [sys.executable, "-X", "utf8", "-m", "htlib", *WORDS, *words]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def text(name):
    printed = subprocess.check_output(["pdftotext", "-layout", f"out/{name}.pdf", "-"], encoding="utf-8")
    return re.sub(r" +", " ", unicodedata.normalize("NFKC", printed))


def test_each_version_has_its_own_numbers_and_solution_and_an_edited_paper_is_kept(own, capsys):
    done = exam("--lectures", "9", "--key", "k")
    assert done.returncode == 0, done.stderr
    assert "Note: in 2" in done.stdout
    names = {path.stem for path in Path("out").glob("*.pdf")}
    assert names == {"exam-A", "exam-B", "solutions-A", "solutions-B"}
    temperatures = set()
    for letter in "AB":
        paper, solutions = text(f"exam-{letter}"), text(f"solutions-{letter}")
        assert all(words in paper for words in (TITLE, f"Version {letter}", "Name", "35 minutes · 30 points"))
        assert not re.search(r"Answer|Use the difference|Plate / wall|\\[a-z]{2}|\$", paper)
        problems = [re.findall(r"(\d+) points?\n", one) for one in re.split(r"Problem \d (?=\d+ point)", paper)[1:]]
        assert len(problems) > 2 and sum(int(points[0]) for points in problems) == 30
        assert all(int(total) == sum(map(int, parts)) for total, *parts in problems)

        T = int(re.search(r"A plate at (\d+)", paper)[1])
        Q = 10 * (T - 20)
        assert f"A plate at {T}" in solutions and f"Answer (a): {Q} W" in solutions
        low, high, points = re.search(rf"1 \(a\) {Q} W (\S+) (\S+) (\d+)", solutions).groups()
        assert (float(low), float(high)) == pytest.approx((0.98 * Q, 1.02 * Q)) and points == problems[0][1]
        assert f"If they have {round(10 * (T + 273.15), -1):.0f} W: Use the difference." in solutions
        temperatures.add(T)
    assert len(temperatures) == 2

    assert main([*WORDS, "--lectures", "9", "--key", "k"]) == 0
    assert capsys.readouterr().out.startswith("Nothing has changed.")
    with Path("out/exam-A.pdf").open("ab") as file:
        file.write(b"% annotated")
    before = {path: path.read_bytes() for path in Path("out").iterdir()}
    refused = exam("--key", "other", "--versions", "1")
    assert refused.returncode == 1 and "exam-A.pdf is in the way" in refused.stderr
    assert {path: path.read_bytes() for path in Path("out").iterdir()} == before


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--key", " "], "--key is empty"),
        (["--minutes", "2"], "no problem fits in 2 minutes"),
        (["--problems", "mine.py", "--minutes", "20", "--points", "2"], "this paper has 3 parts"),
        (["--out", "mine.py"], "mine.py is a file"),
    ],
)
def test_an_impossible_paper_is_refused(own, capsys, words, cause):
    assert main(["exam", "--lectures", "9", "--key", "k", "--out", "out", *words]) == 1
    assert cause in capsys.readouterr().err and not Path("out").exists()


@pytest.mark.parametrize("count", ["0", "27", "-1", "two"])
def test_versions_run_from_a_to_z(capsys, count):
    with pytest.raises(SystemExit):
        main(["exam", "--lectures", "9", "--key", "k", "--out", "out", "--versions", count])
    assert "not a whole number from 1 to 26" in capsys.readouterr().err
