"""Storing a lecture with the outputs that nbval compares and that readers without a kernel see."""

from pathlib import Path

import nbformat

from htcourse import cells
from htcourse._files import write_whole
from htcourse._saving import keep_still_forms
from htcourse.execution import METADATA, execute
from htcourse.teaching._notebook import WIDGET_VIEW


def store(path: Path) -> None:
    """Run the notebook and save it, without anything that belongs to this one run."""
    notebook = execute(path)
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(METADATA)
    keep_still_forms(notebook)
    for cell in notebook.cells:
        cell.metadata.pop("execution", None)
        if cells.is_folded(cell):
            cell.metadata.setdefault("jupyter", {})["source_hidden"] = True
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)
    write_whole(path, f"{nbformat.writes(notebook)}\n".encode())
