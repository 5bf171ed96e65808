"""How long a lecture's page keeps the browser busy before it can be read, beside the site of release 85d2367.

Chromium counts the time that its main thread works, from the request until the page has been idle for a moment. By
then the formulas on the first screen must have been typeset.
"""

import io
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from benchmarks.site import time_build
from htcourse.browser import chromium
from htcourse.workspace import course_root, lectures

RELEASE = "85d2367"
SCREENS = {"phone": (390, 664), "laptop": (1280, 720)}
READY = """async () => {
    await MathJax.startup.promise;
    const isWaiting = one => !one.querySelector("svg") && one.checkVisibility()
        && one.getBoundingClientRect().top < innerHeight;
    do await new Promise(done => setTimeout(done, 200));
    while ([...document.querySelectorAll(".math")].some(isWaiting));
    await new Promise(requestIdleCallback);
}"""


def build_release(folder: Path) -> Path:
    """With that commit's own code and lectures."""
    archive = subprocess.check_output(["git", "archive", "--format=zip", RELEASE], cwd=course_root())
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder / "source")
    command = [sys.executable, "-m", "htlib", "site", "--course", ".", "--out", str(folder / "site")]
    environment = {"HTLIB_CACHE": str(folder / "cache"), "PYTHONPATH": str(folder / "source")}
    subprocess.run(command, cwd=folder / "source", env=os.environ | environment, check=True)
    return folder / "site"


def busy_seconds(browser: Browser, page_file: Path, width: int, height: int) -> float:
    with browser.new_context(viewport={"width": width, "height": height}) as context:
        page = context.new_page()
        session = context.new_cdp_session(page)
        session.send("Performance.enable")
        page.goto(page_file.as_uri())
        page.evaluate(READY)
        metrics = session.send("Performance.getMetrics")["metrics"]
        return next(metric["value"] for metric in metrics if metric["name"] == "TaskDuration")


def compare(site: Path, released: Path) -> None:
    names = [f"{path.stem}.html" for path in lectures() if (released / f"{path.stem}.html").exists()]
    with chromium() as browser:
        for screen, size in SCREENS.items():
            # In turns, so that a change in the machine's load falls on both.
            pairs = [[busy_seconds(browser, folder / name, *size) for folder in (site, released)] for name in names]
            now, before = map(median, zip(*pairs, strict=True))
            ratios = [ours / theirs for ours, theirs in pairs]
            print(
                f"On a {screen}'s screen, over {len(names)} lectures: median {now:.2f} s against {before:.2f} s. "
                f"The median ratio is {median(ratios):.2f}, and the largest {max(ratios):.2f}."
            )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        time_build(Path(folder))
        compare(Path(folder, "site"), build_release(Path(folder, "released")))
