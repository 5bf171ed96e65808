"""A Jupyter server extension: a lecture is saved with the still form of its explorers and questions.

A widget dies with its kernel, and a notebook that names a dead one opens with an error in its place.
"""

from collections.abc import Mapping
from typing import Any

# As in htcourse.teaching._notebook, which would load matplotlib and sympy into the server.
_WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


def keep_still_forms(notebook: Mapping[str, Any]) -> None:
    """Drop the widgets that `htcourse.teaching` showed. A student's own have no still form, and stay."""
    for cell in notebook.get("cells", []):
        for output in cell.get("outputs", []):
            if output.get("metadata", {}).pop("htlib_still", False):
                output["data"].pop(_WIDGET_VIEW, None)


def _before_saving(model: dict[str, Any], **_: Any) -> None:
    if model.get("type") == "notebook" and isinstance(model.get("content"), dict):
        keep_still_forms(model["content"])


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]


def _load_jupyter_server_extension(server: Any) -> None:
    server.contents_manager.register_pre_save_hook(_before_saving)
