"""What the roster, the grader and the class server must agree on. The server imports this, and not the grader."""

import re
import unicodedata

MAX_NOTEBOOKS = 20  # from one student, for one assignment
MAX_FILE_BYTES = 30 * 10**6

# Also after a semicolon, at which Excel splits a line in much of Europe.
_FORMULA = re.compile(r"(^|;)(?=[\s\"]*[-+=@＝＋－＠])")


def folded(label: str) -> str:
    """Ids, names or emails that fold alike are the same. Upper case comes first, as in Windows' names of files."""
    return unicodedata.normalize("NFC", label).strip().upper().casefold()


def as_text(cell: str) -> str:
    """With an apostrophe before what a spreadsheet would take for a formula."""
    return _FORMULA.sub(r"\1'", cell)
