"""The notices that must go with other people's scripts and styles when a published form copies them."""

from importlib.metadata import distribution
from pathlib import Path

from htcourse.publishing import _html

ADDRESS = "_static/licences.txt"


def write_for_site(folder: Path) -> None:
    notices = {
        name: _of_distribution(name) for name in ("Sphinx", "sphinx-book-theme", "pydata-sphinx-theme", "MyST-NB")
    }
    notices["Bootstrap and Font Awesome"] = (
        "See the files named *.LICENSE.txt in the folder scripts/, beside this file."
    )
    _write(folder, notices)


def write_for_slides(folder: Path) -> None:
    licence = _html.package_folder("sphinx_revealjs") / "_static/revealjs/LICENSE"
    _write(folder, {"reveal.js": licence.read_text(encoding="utf-8")})


def _write(folder: Path, notices: dict[str, str]) -> None:
    # The package that supplies MathJax has no copy of its licence.
    apache = Path(__file__).with_name("assets").joinpath("Apache-2.0.txt").read_text(encoding="utf-8")
    notices = {**notices, "MathJax": f"{_html.MATHJAX} is by The MathJax Consortium, and is unchanged.\n{apache}"}
    sections = "".join(f"\n\n{name}\n{'=' * len(name)}\n\n{text.strip()}\n" for name, text in notices.items())
    (folder / ADDRESS).write_text(f"These pages include the following software.{sections}", encoding="utf-8")


def _of_distribution(name: str) -> str:
    files = distribution(name).files or []
    licences = [path for path in files if path.parts[0].endswith(".dist-info") and path.name.startswith("LICEN")]
    return "\n".join(path.read_text(encoding="utf-8") for path in licences)
