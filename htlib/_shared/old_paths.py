"""Released module paths that have moved. Importing an old one gives the very same module as the new one."""

import importlib
import importlib.util
import re
import sys
from importlib.machinery import ModuleSpec
from types import CodeType, ModuleType
from typing import Any

# Applied in this order. Never remove one: notebooks that were handed out import these.
_MOVES = {
    r"\bhtlib\.course\b": "htcourse",
    r"\bhtlib\.teaching\b": "htcourse.teaching",
    r"(?<=\bhtcourse\.teaching\.)(?=(controls|cooling|draw|explorer|figures|style)\b)": "pictures.",
}


def with_new_paths(text: str) -> str:
    for old, new in _MOVES.items():
        text = re.sub(old, new, text)
    return text


class _Redirect:
    """A finder and a loader, in the terms of `importlib`."""

    def find_spec(self: Any, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if not name.startswith(("htlib.", "htcourse.")) or (new := with_new_paths(name)) == name:
            return None
        if not (moved := importlib.util.find_spec(new)):
            return None
        return ModuleSpec(name, self, origin=moved.origin, is_package=bool(moved.submodule_search_locations))

    def create_module(self, spec: ModuleSpec) -> None:
        """Python makes an empty module, which `exec_module` then replaces."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(with_new_paths(module.__name__))

    def get_code(self, name: str) -> CodeType:
        """For ``python -m``."""
        moved: Any = importlib.util.find_spec(with_new_paths(name))
        return moved.loader.get_code(moved.name)


def install() -> None:
    # First, or Python's own finder would load a second copy of a moved package's modules.
    sys.meta_path.insert(0, _Redirect())
