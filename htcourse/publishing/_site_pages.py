"""The site's sources, made from the lectures, the assignments and the hand-written pages in ``pages/``."""

import copy
import itertools
import json
import pkgutil
import re
import shutil
from collections.abc import Sequence
from html import escape
from pathlib import Path
from string import Template
from urllib.parse import quote

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook, new_output

import htlib
from htcourse import cells
from htcourse._files import write_whole
from htcourse.assignments.release import is_untouched
from htcourse.execution import METADATA, read_notebook
from htcourse.publishing import _exam_tables
from htcourse.publishing._lectures import Lecture, is_check, web_form
from htcourse.teaching._notebook import packed_script

_PAGES = Path(__file__).with_name("pages")
_CODE_SWITCH = ' · <label><input type="checkbox" class="ht-code-switch"> Hide all code</label>'
_ASSIGNMENT = re.compile(r"\[([^\]]+)\]\(\.\./exercises/([^/)]+)/\2\.ipynb\)")
_BOOKLET = "handouts/formulas-and-tables.pdf"
_SHOWPIECE = "planck_curve"
_TEACHING_MODULES = ["teaching", "teaching.answers", "teaching.draw", "teaching.problems"]


def write(lectures: list[Lecture], course: Path, source: Path, beside: Sequence[str]) -> None:
    assignments = _write_assignments(course, source)

    def to_the_site(link: re.Match[str]) -> str:
        return f"[{link[1]}](assignment-{link[2]}.ipynb)" if f"assignment-{link[2]}" in assignments else link[1]

    for lecture in lectures:
        relinked = [NotebookNode(cell, source=_ASSIGNMENT.sub(to_the_site, cell.source)) for cell in lecture.cells]
        forms = {"Slides": f"slides/{lecture.name}.html", "Handout (PDF)": f"handouts/{lecture.name}.pdf"}
        links = "".join(f' · <a href="{quote(path)}">{name}</a>' for name, path in forms.items() if path in beside)
        _write_notebook(lecture.path, relinked, source / lecture.path.name, more=links + _CODE_SWITCH)
    api = _api_pages()
    booklet = ""
    if _BOOKLET in beside:
        booklet = f'<p><a href="{_BOOKLET}">These and the formula sheet, as one PDF</a></p>\n\n'
    pages = {
        "index.md": _home(lectures, assignments),
        "progress.md": _progress(lectures),
        "gallery.md": _gallery(lectures),
        "formulas.md": _formula_sheet(lectures),
        "tables.md": f"# Tables and charts\n\n{booklet}{_exam_tables.markdown()}",
        **{name: _hand_written(name) for name in ("notation.md", "glossary.md", "notebooks.md", "search.md")},
        "api.md": _hand_written("api.md") + _contents([Path(name).stem for name in api], hidden=False),
        **api,
    }
    for name, text in pages.items():
        (source / name).write_text(text, encoding="utf-8")


def _write_assignments(course: Path, source: Path) -> dict[str, str]:
    """A page for each student version, which is not run. Returns each page's title by its name, in order."""
    titles = {}
    for folder in sorted(course.glob("exercises/*/")):
        path, name = folder / f"{folder.name}.ipynb", f"assignment-{folder.name}"
        if is_untouched(path):
            notebook_cells = [cell for cell in read_notebook(path).cells if cell.source]
            for cell in notebook_cells:
                if cell.cell_type == "code":
                    cell.update(outputs=[], execution_count=None)
            _write_notebook(path, notebook_cells, source / f"{name}.ipynb", "exercises")
            titles[name] = notebook_cells[0].source.partition("\n")[0].removeprefix("# ")
        elif path.is_file():
            print(f"Left out {path}: it is not as `htlib release` wrote it, so it may hold answers", flush=True)
    # Assignment 10 comes after assignment 9.
    return dict(sorted(titles.items(), key=lambda item: re.sub(r"\d+", lambda number: number[0].zfill(9), item[1])))


def _write_notebook(
    original: Path, notebook_cells: list[NotebookNode], target: Path, folder: str = "notebooks", more: str = ""
) -> None:
    """A page that offers the `original` for download, from `folder`."""
    download = target.parent / "_extra" / folder / original.name
    download.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(original, download)
    heading, _, opening = notebook_cells[0].source.partition("\n")
    key, script = packed_script(original.read_bytes().decode())
    write_whole(target.parent / "_extra/frames" / f"{key}.js", script.encode())
    link = (
        f'<p class="ht-aside"><a data-notebook="{key}" href="{folder}/{quote(original.name)}" download>Download this '
        f'notebook</a> (<a href="notebooks.html">how to run it</a>){more}</p>'
    )
    page = [new_markdown_cell(f"{heading}\n\n{link}\n{opening}"), *map(_for_the_site, notebook_cells[1:])]
    nbformat.write(new_notebook(cells=page, metadata=METADATA), target)


def _for_the_site(cell: NotebookNode) -> NotebookNode:
    cell = copy.deepcopy(cell)
    tags = []
    if cells.is_question(cell) or cells.is_practice(cell):
        tags.append("remove-input")
    elif cells.is_folded(cell):
        tags.append("hide-input")
    if cell.cell_type == "code":
        if cells.is_about_code(cell) or all(map(is_check, cell.outputs)):
            tags.append("only-code")
        cell.outputs = list(map(_output_for_the_site, cell.outputs))
    cell.metadata = {"tags": tags}
    return cell


def _output_for_the_site(output: NotebookNode) -> NotebookNode:
    if is_check(output):
        return new_output("display_data", {"text/html": f'<pre class="ht-check">{escape(output.text.strip())}</pre>'})
    return new_output("display_data", {"text/html": web_form(output)["html"]}) if web_form(output) else output


def _hand_written(name: str) -> str:
    return (_PAGES / name).read_text(encoding="utf-8")


def _raw(html: str) -> str:
    return f"\n```{{raw}} html\n{html}\n```\n"


def _contents(names: list[str], caption: str = "", hidden: bool = True) -> str:
    options = ":maxdepth: 1\n"
    if hidden:
        options += ":hidden:\n"
    if caption:
        options += f":caption: {caption}\n"
    return "\n```{toctree}\n" + options + "\n" + "\n".join(names) + "\n```\n"


def _home(lectures: list[Lecture], assignments: dict[str, str]) -> str:
    listing, contents = "", ""
    for part, group in itertools.groupby(lectures, key=lambda lecture: lecture.part):
        members = list(group)
        listing += f"\n### {part}\n\n"
        listing += "".join(f"- [{one.title}]({one.path.name})<br>{one.question}\n" for one in members)
        contents += _contents([one.name for one in members], part)
    if assignments:
        listing += "\n" + _hand_written("assignments.md") + "\n"
        listing += "".join(f"- [{title}](<{name}.ipynb>)\n" for name, title in assignments.items())
        contents += _contents(list(assignments), "Assignments")
    contents += _contents(
        ["progress", "gallery", "formulas", "tables", "notation", "glossary", "notebooks", "api"], "Reference"
    )
    explorers = [explorer["html"] for lecture in lectures for _, explorer in lecture.explorers()]
    showpiece = max(explorers, key=lambda html: f'data-name="{_SHOWPIECE}"' in html, default="")
    home = Template(_hand_written("index.md")).substitute(
        lectures=len(lectures),
        explorers=len(explorers),
        showpiece=_raw(showpiece) if showpiece else "",
        listing=listing,
        first=lectures[0].path.name,
    )
    return home + contents


def _progress(lectures: list[Lecture]) -> str:
    book = [
        {"title": lecture.title, "page": f"{lecture.name}.html#problems", "problems": lecture.practice()["listing"]}
        for lecture in lectures
        if lecture.practice()
    ]
    return Template(_hand_written("progress.md")).safe_substitute(book=escape(json.dumps(book)))


def _gallery(lectures: list[Lecture]) -> str:
    text = "# Gallery of explorers\n\nEvery explorer in the course. Its lecture says what to look for.\n"
    for lecture in lectures:
        text += f"\n## {lecture.title}\n"
        for cell, explorer in lecture.explorers():
            text += f"\n**{cells.caption(cell) or 'Explorer'}** ([lecture]({lecture.path.name}))\n"
            text += _raw(explorer["html"])
    return text


def _formula_sheet(lectures: list[Lecture]) -> str:
    text = "# Formula sheet\n\nThe results, and when they hold. The symbols are in [Notation](notation.md).\n"
    for lecture in lectures:
        if lecture.formulas:
            text += f"\n## {lecture.title}\n{lecture.formulas}\n\n[Go to the lecture]({lecture.path.name})\n"
    return text


def _api_pages() -> dict[str, str]:
    subjects = [f"htlib.{name}" for _, name, _ in pkgutil.iter_modules(htlib.__path__) if not name.startswith("_")]
    names = ["htlib", *subjects, *(f"htcourse.{name}" for name in _TEACHING_MODULES)]
    return {
        f"{name.replace('.', '-')}.rst": f"{name}\n{'=' * len(name)}\n\n.. automodule:: {name}\n   :members:\n"
        for name in names
    }
