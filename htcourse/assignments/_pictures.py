"""The pictures that a statement links, put inside the notebook, which is the one file that a student gets."""

import base64
import re
from pathlib import Path
from urllib.parse import unquote

from nbformat import NotebookNode

MAX_BYTES = 5 * 10**6
_KINDS = {".png": "png", ".jpg": "jpeg", ".jpeg": "jpeg", ".gif": "gif", ".webp": "webp", ".svg": "svg+xml"}
_LINK = re.compile(
    r"""
      (?P<fence>`+)(?s:.*?)(?P=fence) | <!--(?s:.*?)-->
    | (?P<start>
          (?P<picture> !\[[^\]]*\]\(\s* | <img\b[^>]*?\bsrc\s*=\s*["']? )
        | \]\(\s* | ^\[[^\]]+\]:[ ]*
      )
      (?P<address> <[^<>\n]+> | (?<=")[^"\n]+ | (?<=')[^'\n]+ | (?:[^\s()<>]|\([^\s()]*\))+ )
    """,
    re.VERBOSE | re.MULTILINE | re.IGNORECASE,
)


def embed(cell: NotebookNode, folder: Path) -> None:
    """A picture that cannot go with the cell is a ValueError."""
    attachments = cell.pop("attachments", {})

    def embedded(link: re.Match[str]) -> str:
        address = _address(link)
        if address.startswith("attachment:") and (pasted := attachments.get(address.removeprefix("attachment:"))):
            kind, data = next(iter(pasted.items()))
            data = "".join(data)
            data = base64.b64encode(data.encode()).decode() if "<" in data else "".join(data.split())
            return f"{link['start']}data:{kind};base64,{data}"
        path = folder / address
        if not _is_local(address) or not (link["picture"] or path.suffix.lower() in _KINDS):
            return link[0]
        if not path.is_file():
            raise ValueError(f"links the picture {address}, which is not in {folder}")
        if path.suffix.lower() not in _KINDS or path.stat().st_size > MAX_BYTES:
            raise ValueError(f"links {address}: a picture must be {', '.join(_KINDS)}, up to {MAX_BYTES // 10**6} MB")
        data = base64.b64encode(path.read_bytes()).decode()
        return f"{link['start']}data:image/{_KINDS[path.suffix.lower()]};base64,{data}"

    cell.source = _LINK.sub(embedded, cell.source)


def left_behind(notebook: NotebookNode, folder: Path) -> list[str]:
    """The other files beside the source that a student's notebook links."""
    texts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
    addresses = {_address(link) for text in texts for link in _LINK.finditer(text)}
    return sorted(address for address in addresses if _is_local(address) and (folder / address).is_file())


def _address(link: re.Match[str]) -> str:
    return unquote((link["address"] or "").strip("<>"))


def _is_local(address: str) -> bool:
    return bool(address) and not re.match(r"(?!attachment:)[a-zA-Z][\w+.-]+:|//|#", address)
