"""Which formulas MathJax would print in red."""

from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec

from htcourse.browser import chromium, find_chromium
from htcourse.publishing import _html

# The paper's MathJax has every package, such as the one with \degree. A platform's cannot be relied on for that.
_USUAL_PACKAGES = ["base", "ams", "boldsymbol", "cancel", "color", "mhchem", "newcommand", "noundefined"]
_ERRORS = """formulas => formulas.map(latex => {
  const maths = new DOMParser().parseFromString(MathJax.tex2mml(latex), "text/html");
  const unknown = [...maths.querySelectorAll("mtext[mathcolor=red]")].find(one => one.textContent.startsWith("\\\\"));
  return unknown ? `MathJax has no ${unknown.textContent}` : maths.querySelector("merror")?.dataset.mjxError;
})"""


def errors(formulas: Collection[str], for_moodle: bool) -> dict[str, str] | None:
    """MathJax's complaint about each faulty one, or None if there is no browser to ask."""
    if not (find_spec("sphinx-mathjax-offline") and find_spec("playwright") and find_chromium()):
        return None
    # Playwright refuses a thread that already runs an event loop, as a notebook's does.
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(_ask_mathjax, formulas, for_moodle).result()


def _ask_mathjax(formulas: Collection[str], for_moodle: bool) -> dict[str, str]:
    with chromium() as browser:
        page = browser.new_page()
        settings = {"options": {"enableMenu": False}, "tex": {"packages": _USUAL_PACKAGES} if for_moodle else {}}
        page.evaluate("settings => { window.MathJax = settings }", settings)
        page.add_script_tag(path=_html.mathjax_file())
        page.evaluate("MathJax.startup.promise")
        complaints = page.evaluate(_ERRORS, list(formulas))
    return {latex: complaint for latex, complaint in zip(formulas, complaints, strict=True) if complaint}
