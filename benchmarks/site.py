"""The site: a cold build against a rebuild with nothing changed, and the time to a new picture in the page.

The page's own clock runs from a slider's input event until the new picture is laid out. Painting is not
included, so the pace of a drag, with a new picture at every frame, is given as well.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from htcourse.browser import chromium
from htcourse.workspace import course_root, lectures

FRAME = 1000 / 60  # ms
MOVES = 40

DRAG = """async (explorer, moves) => {
    const nextFrame = () => new Promise(requestAnimationFrame);
    explorer.scrollIntoView({block: "center", behavior: "instant"});
    const deadline = performance.now() + 60000;
    while (!explorer.classList.contains("ht-ready")) {
        if (await nextFrame() > deadline) throw new Error("the frames did not load");
    }
    const sliders = explorer.querySelectorAll("[type=range]"), choices = explorer.querySelectorAll("[type=radio]");
    const work = [], start = await nextFrame();
    let end;
    for (let move = 0; move < moves; move++) {
        const input = sliders.length ? sliders[move % sliders.length] : choices[move % choices.length];
        if (sliders.length) input.value = (Number(input.value) + 1) % (Number(input.max) + 1);
        else input.checked = true;
        const before = performance.now();
        input.dispatchEvent(new Event("input", {bubbles: true}));
        explorer.getBoundingClientRect();
        work.push(performance.now() - before);
        end = await nextFrame();
    }
    return [explorer.dataset.name, work, (end - start) / moves];
}"""


def time_build(folder: Path, course: Path | None = None) -> float:
    """The seconds that the command takes, with its cache and its output in `folder`."""
    course = course or course_root()
    command = [sys.executable, "-m", "htlib", "site", "--course", str(course), "--out", str(folder / "site")]
    start = time.perf_counter()
    subprocess.run(command, env={**os.environ, "HTLIB_CACHE": str(folder / "cache")}, check=True)
    return time.perf_counter() - start


def time_pictures(site: Path) -> None:
    medians = []
    print(f"{'explorer':<48}{'median':>10}{'slowest':>10}{'drag':>14}")
    with chromium() as browser, browser.new_page() as page:
        for lecture in lectures():
            page.goto((site / f"{lecture.stem}.html").as_uri())
            page.evaluate("async () => { await MathJax.startup?.promise; }")
            for explorer in page.locator(".ht-explorer").all():
                name, work, period = explorer.evaluate(DRAG, MOVES)
                medians.append(median(work))
                label = f"{lecture.stem} {name}"
                print(f"{label:<48}{medians[-1]:7.1f} ms{max(work):7.1f} ms{1000 / period:5.0f} frames/s", flush=True)
    print(f"Slowest explorer's median over one 60 Hz frame: {max(medians) / FRAME:.2f} (goal: under 1)")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        cold, again = time_build(Path(folder)), time_build(Path(folder))
        print(f"Cold build {cold:.1f} s, unchanged rebuild {again:.2f} s: {again / cold:.3f} (goal: 0.2 or less)")
        time_pictures(Path(folder, "site"))
