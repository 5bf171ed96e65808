"""Key press to new picture in JupyterLab: each lecture's explorers, against ``ipywidgets.interact``.

Both show the same figure in the same notebook, and their key presses alternate. The page's own clock runs
from the key event until the frame that holds the new picture has been painted. An explorer that draws nothing is
timed between them, for the part that is JupyterLab's own.
"""

import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from playwright.sync_api import Locator

from benchmarks._jupyterlab import PATIENCE, Notebook, open_notebook, serve
from htcourse.browser import chromium
from htcourse.workspace import lectures

WARM_UP, PRESSES = 2, 6

# Lists the explorers that have a slider to move, and defines their stock counterpart.
KERNEL_SETUP = """
import ipywidgets
from matplotlib_inline.backend_inline import set_matplotlib_formats
from htcourse.teaching import Explorer, Slider
from htcourse.teaching.pictures._widgets import _input

def _stock(explorer):
    def draw(**values):
        figure = explorer.figure(**values)
        display(figure)

    set_matplotlib_formats("png")
    ipywidgets.interact(draw, **{name: _input(control) for name, control in explorer.controls.items()})

_explorers = {e.name: e for e in list(globals().values()) if isinstance(e, Explorer)}
for _name, _explorer in _explorers.items():
    _sliders = [control for control in _explorer.controls.values() if isinstance(control, Slider)]
    for _index, _slider in enumerate(_sliders):
        if not _slider.inert:
            print(_name, _index, "up" if _slider.initial < _slider.high else "down")
            break
print("listed")

def _nothing(ax, x):
    return str(x)

_blank = Explorer(_nothing, dict(xlim=(0, 1), ylim=(0, 1)), dict(x=Slider("x", 0, 1, start=0.5)))
"""

START_STOPWATCH = """(output, seconds) => {
    const picture = () => output.querySelector(".ht-frame, .jp-RenderedImage img");
    const before = picture().outerHTML;
    let pressed;
    addEventListener("keydown", event => pressed = event.timeStamp, {capture: true, once: true});
    window.stopwatch = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error("the picture did not change")), 1000 * seconds);
        const observer = new MutationObserver(async () => {
            const now = picture();
            if (!now || now.outerHTML === before) return;
            observer.disconnect();
            await now.decode?.();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
        });
        observer.observe(output, {subtree: true, childList: true, attributes: true});
    });
}"""


@dataclass
class Timing:
    """Median times for one explorer, in ms."""

    name: str
    ours: float
    stock: float
    blank: float


def press(output: Locator, slider: int, key: str) -> float:
    """Press `key` on a slider, and return the ms until the picture changes."""
    handle = output.locator(".noUi-handle").nth(slider)
    output.evaluate("output => output.scrollIntoView({block: 'center'})")
    handle.focus()
    output.page.wait_for_timeout(150)  # let the scroll and the last change settle
    output.evaluate(START_STOPWATCH, PATIENCE)
    output.page.keyboard.press(key)
    return output.page.evaluate("window.stopwatch")


def time_explorers(notebook: Notebook) -> Iterator[Timing]:
    notebook.run_all()
    # An output is drawn some time after its cell ends, and read too soon would list no explorer.
    listing = notebook.run_new_cell(KERNEL_SETUP).filter(has_text="listed").text_content() or ""
    for name, index, direction in map(str.split, listing.splitlines()[:-1]):
        ours = notebook.run_new_cell(f"_explorers[{name!r}]")
        stock = notebook.run_new_cell(f"_stock(_explorers[{name!r}])")
        blank = notebook.run_new_cell("_blank")
        for output in (ours, blank):
            output.locator(".ht-frame").wait_for(state="attached")
        stock.locator(".jp-RenderedImage img").wait_for(state="attached")
        keys = ["ArrowRight", "ArrowLeft"] if direction == "up" else ["ArrowLeft", "ArrowRight"]
        sliders = [(ours, int(index)), (stock, int(index)), (blank, 0)]
        times = [[press(*slider, keys[turn % 2]) for slider in sliders] for turn in range(WARM_UP + PRESSES)]
        yield Timing(name, *map(median, zip(*times[WARM_UP:], strict=True)))


def main() -> None:
    timings = []
    print(f"{'explorer':<48}{'ours':>10}{'interact':>10}{'ratio':>8}")
    with tempfile.TemporaryDirectory() as folder, serve(Path(folder)) as server, chromium() as browser:
        for lecture in lectures():
            with open_notebook(browser, server, f"notebooks/{lecture.name}") as notebook:
                for timing in time_explorers(notebook):
                    timings.append(timing)
                    label, ratio = f"{lecture.stem} {timing.name}", timing.stock / timing.ours
                    print(f"{label:<48}{timing.ours:7.0f} ms{timing.stock:7.0f} ms{ratio:7.1f}×", flush=True)
    ours = [timing.ours for timing in timings]
    print(f"{len(timings)} explorers, median {median(ours):.0f} ms")
    print(f"Sooner than interact, median: {median(t.stock / t.ours for t in timings):.1f}× (goal: 6 or more)")
    blank_ms, most = median(t.blank for t in timings), median(t.stock / t.blank for t in timings)
    print(f"An explorer that draws nothing: {blank_ms:.0f} ms, {most:.1f}× sooner")
    print(f"Slowest explorer over the median: {max(ours) / median(ours):.1f}× (goal: under 2)")
