"""From a fresh clone to the first lecture's first output in JupyterLab: with uv, against pip.

Each run clones the last commit, and has empty caches. The order is uv, pip, pip, uv, so that a steady change in the
machine's load or the network's speed falls on both. For one run of each: ``python -m benchmarks.install 1``.
"""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import mean

from playwright.sync_api import Browser

from benchmarks._jupyterlab import PATIENCE, Server, open_notebook
from htcourse.browser import chromium
from htcourse.workspace import lectures

ROOT = Path(__file__).resolve().parents[1]
PRIVATE_FOLDERS = (
    *("PIP_CACHE_DIR", "UV_CACHE_DIR", "MPLCONFIGDIR", "IPYTHONDIR"),
    *("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR"),
)
FIRST_OUTPUT = """() => {
    const cells = [...jupyterapp.shell.currentWidget.content.model.cells];
    return cells.some(cell => cell.outputs?.toJSON().some(output => output.data));
}"""


def seconds(installer: str, folder: Path, browser: Browser) -> tuple[float, float]:
    """Until the server gives its address, and until the notebook holds a new output."""
    clone, log = folder / "course", folder / "lab.log"
    subprocess.run(["git", "clone", "--quiet", ROOT, clone], check=True)
    environment = os.environ | {name: str(folder / name) for name in PRIVATE_FOLDERS} | {"HTLIB_INSTALLER": installer}
    command = [sys.executable, "run.py", "lab", "--no-browser", "--LabApp.expose_app_in_browser=True"]
    start = time.perf_counter()
    with log.open("wb") as output:
        process = subprocess.Popen(
            command, cwd=clone, env=environment, stdin=subprocess.DEVNULL, stdout=output, stderr=output
        )
    try:
        while not (found := re.search(r"(http://127\.0\.0\.1:\d+)\S*\?token=(\w+)\s", said := log.read_text("latin1"))):
            if process.poll() is not None or time.perf_counter() - start > 10 * PATIENCE:
                raise RuntimeError(f"JupyterLab did not start:\n{said}")
            time.sleep(0.1)
        served = time.perf_counter() - start
        if re.findall(r"Installing with (\w+)", said) != [installer]:
            raise RuntimeError(f"The install was not done by {installer} alone:\n{said}")
        server = Server(process, found[0].strip(), found[1], found[2])
        with open_notebook(browser, server, f"notebooks/{lectures(clone)[0].name}") as notebook:
            notebook.run_command("notebook:clear-all-cell-outputs")
            notebook.page.evaluate("() => void jupyterapp.commands.execute('notebook:run-all-cells')")
            notebook.page.wait_for_function(FIRST_OUTPUT)
            return served, time.perf_counter() - start
    finally:
        process.terminate()
        process.wait(PATIENCE)


def main(rounds: int = 2) -> None:
    totals: dict[str, list[float]] = {"uv": [], "pip": []}
    with chromium() as browser:
        for number in range(rounds):
            for installer in ("pip", "uv") if number % 2 else ("uv", "pip"):
                with tempfile.TemporaryDirectory() as folder:
                    served, total = seconds(installer, Path(folder), browser)
                totals[installer].append(total)
                print(f"{installer:3}  server at {served:4.0f} s, first output at {total:4.0f} s", flush=True)
    print(f"uv over pip: {mean(totals['uv']) / mean(totals['pip']):.2f} (goal: at most 0.6)")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog="python -m benchmarks.install")
    parser.add_argument("rounds", type=int, nargs="?", default=2, help="runs of each installer")
    main(parser.parse_args().rounds)
