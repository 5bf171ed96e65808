"""Running a notebook from top to bottom in a new kernel."""

import os
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from htcourse.errors import CourseError

METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "file_extension": ".py", "pygments_lexer": "ipython3"},
}
_SECONDS_A_CELL = 600
_TERMINAL_COLOUR = re.compile(r"\x1b\[[0-9;]*m")


def read_notebook(path: Path) -> NotebookNode:
    try:
        return nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
    except (OSError, ValueError, AttributeError, nbformat.ValidationError) as error:
        raise CourseError(f"{path} cannot be read as a notebook: {error}") from None


def execute(path: Path, environment: Mapping[str, str] | None = None) -> NotebookNode:
    """The notebook with fresh outputs. A failure is a CourseError that names the cell."""
    notebook = read_notebook(path)
    started: list[int] = []
    with tempfile.TemporaryDirectory() as scratch:
        # With no folders to search, the only kernel is this environment's own.
        kernel = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        client = NotebookClient(
            notebook,
            km=kernel,
            timeout=_SECONDS_A_CELL,
            record_timing=False,
            store_widget_state=False,
            coalesce_streams=True,
            extra_arguments=["--log-level=ERROR"],
            on_cell_execute=lambda cell, cell_index: started.append(cell_index),
        )
        variables = {**os.environ, "IPYTHONDIR": scratch, **(environment or {})}
        try:
            client.execute(cwd=path.parent, env=variables, cleanup_kc=True)
        except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
            raise CourseError(_describe(path, notebook, started[-1] if started else 0, error)) from None
    return notebook


def _describe(path: Path, notebook: NotebookNode, index: int, error: Exception) -> str:
    cause = f"{error.ename}: {error.evalue}" if isinstance(error, CellExecutionError) else str(error)
    first_line = notebook.cells[index].source.partition("\n")[0]
    return f"{path.name} fails in cell {index + 1} ({first_line}): {_TERMINAL_COLOUR.sub('', cause)}"
