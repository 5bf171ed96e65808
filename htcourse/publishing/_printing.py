"""Pages of HTML as A4 PDFs, printed by Chromium."""

import io
import tempfile
from collections.abc import Mapping
from functools import partial
from html import escape
from pathlib import Path

from playwright.sync_api import Error, Page
from pypdf import PdfReader

from htcourse._shared import course, language
from htcourse.browser import chromium
from htcourse.errors import CourseError
from htcourse.publishing import _html

_ASSETS = ["teaching.css", "controls.css", "handout.css", "maths.js", "printing.js", _html.MATHJAX]
_FOOTER = '<div style="font: 8pt sans-serif; color: #555; width: 100%; text-align: center">{}</div>'
_FILL_IN = "pages => document.querySelectorAll('.ht-page').forEach(one => one.textContent = pages[one.hash.slice(1)])"


def print_pages(pages: Mapping[str, tuple[str, str]], folder: Path) -> None:
    """Write NAME.pdf for each name, from its title and its body. One with no title has the course's alone."""
    number = language.say_html("page {number}", number='<span class="pageNumber"></span>')
    name_of_the_course = course.current().title
    with tempfile.TemporaryDirectory(prefix="htlib-") as scratch, chromium() as browser:
        _html.copy_assets(Path(scratch), "handout.css", "printing.js")
        page = browser.new_page()
        for name, (title, body) in pages.items():
            print(f"Printing {name}.pdf", flush=True)
            source = Path(scratch, f"{name}.html")
            source.write_text(_html.page(title or name_of_the_course, body, _ASSETS), encoding="utf-8")
            footer = " · ".join(filter(None, [escape(name_of_the_course), escape(title), number]))
            try:
                page.goto(source.as_uri(), timeout=0)  # a whole book takes a while to typeset
                page.evaluate("MathJax.startup.promise")
                (folder / f"{name}.pdf").write_bytes(_printed(page, _FOOTER.format(footer)))
            except Error as error:
                raise CourseError(f"Chromium could not print {name}: {error.message}") from None


def _printed(page: Page, footer: str) -> bytes:
    """Chromium cannot say on which page a thing falls, so a text that cites pages is printed once to find out."""
    pdf = partial(
        page.pdf,
        prefer_css_page_size=True,
        print_background=True,
        display_header_footer=True,
        header_template="<span></span>",
        footer_template=footer,
    )
    if not page.evaluate("!!document.querySelector('.ht-page')"):
        return pdf()
    proof = PdfReader(io.BytesIO(pdf()))
    anchors = proof.named_destinations.items()
    page.evaluate(
        _FILL_IN, {name.lstrip("/"): 1 + (proof.get_destination_page_number(to) or 0) for name, to in anchors}
    )
    return pdf(outline=True, tagged=True)
