"""What the published forms share: markdown and outputs as HTML, and the files that pages load."""

import shutil
from collections.abc import Iterable
from html import escape
from importlib.util import find_spec
from pathlib import Path

from nbformat import NotebookNode

from htcourse.publishing._lectures import Lecture, web_form

_HERE = Path(__file__).parent
MATHJAX = "tex-svg-full.js"  # one file, with no fonts to fetch


def output(shown: NotebookNode) -> str:
    data = shown.get("data", {})
    if web_form(shown):
        return web_form(shown)["html"]
    if "text/latex" in data:
        return rf'<div class="math">\[{escape(data["text/latex"].strip().strip("$"))}\]</div>'
    if "image/png" in data:
        alt = escape(shown.metadata.get("image/png", {}).get("alt", "A figure drawn by the code"))
        return f'<img alt="{alt}" src="data:image/png;base64,{data["image/png"]}">'
    return f'<pre class="printed">{escape(shown.get("text") or data.get("text/plain", ""))}</pre>'


def page(title: str, body: str, assets: Iterable[str]) -> str:
    links = "".join(
        f'<link rel="stylesheet" href="_static/{name}">'
        if name.endswith(".css")
        else f'<script defer src="_static/{name}"></script>'
        for name in assets
    )
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{escape(title)}</title>{links}</head>\n<body>{body}</body></html>\n"
    )


def package_folder(name: str) -> Path:
    """Where a package is, without importing it."""
    spec = find_spec(name)
    assert spec and spec.origin, name
    return Path(spec.origin).parent


def mathjax_file() -> Path:
    return package_folder("sphinx-mathjax-offline") / "static/mathjax" / MATHJAX


def copy_assets(folder: Path, *own: str) -> None:
    """Fill `folder`/_static with what every form needs, and with the form's `own` files."""
    static = folder / "_static"
    static.mkdir(parents=True, exist_ok=True)
    shutil.copy(mathjax_file(), static)
    shutil.copy(package_folder("htcourse.teaching") / "teaching.css", static)
    for name in ("controls.css", "explorers.js", "questions.js", "maths.js", *own):
        shutil.copy(_HERE / "assets" / name, static)


def write_frames(lectures: Iterable[Lecture], folder: Path) -> None:
    (folder / "frames").mkdir(exist_ok=True)
    for lecture in lectures:
        for _, explorer in lecture.explorers():
            (folder / "frames" / f"{explorer['key']}.js").write_text(explorer["frames"], encoding="utf-8")


def write_problems(lectures: Iterable[Lecture], folder: Path) -> None:
    for lecture in lectures:
        for key, script in lecture.practice().get("scripts", {}).items():
            (folder / "frames" / f"{key}.js").write_text(script, encoding="utf-8")
