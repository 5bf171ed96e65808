"""A notebook's JSON, as any editor may have saved it."""

import json
from typing import Any


def loaded(content: bytes) -> Any:
    """In the shape of nbformat 4, but unchecked. Raises UnicodeError, or ValueError for what is no JSON."""
    try:
        stored = json.loads(content)
    except UnicodeDecodeError as error:
        if error.reason == "unexpected end of data":
            raise ValueError("it ends in the middle of a character") from None
        stored = json.loads(content.decode("cp1252"))
    match stored:
        case {"worksheets": [{"cells": list(cells)}]} if all(isinstance(cell, dict) for cell in cells):  # nbformat 3
            return {"metadata": stored.get("metadata"), "cells": list(map(_upgraded, cells))}
    return stored


def _upgraded(cell: dict[str, Any]) -> dict[str, Any]:
    kind, source = cell.get("cell_type"), cell.get("input", cell.get("source", ""))
    if kind == "heading" and cell.get("level") in range(1, 7) and isinstance(source, str | list):
        kind, source = "markdown", ["#" * int(cell["level"]), " ", *source]
    return {"cell_type": kind, "source": source, "metadata": cell.get("metadata", {})}
