"""Imports point one way, commands → teaching → physics, and the numeric modules are light to load."""

import ast
import importlib.util
import pkgutil
import subprocess
import sys
from pathlib import Path

import pytest

import htlib

ROOT = Path(htlib.__file__).parents[1]
# From the bottom up. A module is in the layer whose name is the longest that it starts with.
LAYERS = ["htlib._shared", "htlib", "htcourse._shared", "htcourse.teaching", "htcourse", "htlib.__main__"]
NUMERIC = [name for _, name, _ in pkgutil.iter_modules(htlib.__path__) if not name.startswith("_")]
FOR_DISPLAY = {"matplotlib", "schemdraw", "sympy", "pint", "ipywidgets", "IPython"}


def layer(module):
    return LAYERS.index(max((name for name in LAYERS if f"{module}.".startswith(f"{name}.")), key=len))


def imported(source, package):
    """The full name of everything that the source imports, inside functions too."""
    for statement in run_statements(ast.parse(source)):
        if isinstance(statement, ast.Import):
            yield from (alias.name for alias in statement.names)
        elif isinstance(statement, ast.ImportFrom):
            origin = importlib.util.resolve_name("." * statement.level + (statement.module or ""), package)
            yield from (f"{origin}.{alias.name}" for alias in statement.names)


def run_statements(node):
    """Like ast.walk, without what only a type checker sees."""
    yield node
    for_types = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    for child in node.orelse if for_types else ast.iter_child_nodes(node):
        yield from run_statements(child)


@pytest.fixture(scope="module")
def imports():
    """Pairs of a module of either package and a name that it imports."""
    pairs = []
    for path in [*ROOT.glob("htlib/**/*.py"), *ROOT.glob("htcourse/**/*.py")]:
        module = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        pairs += [(module, name) for name in imported(path.read_text("utf-8"), module.rpartition(".")[0])]
    return pairs


def loaded_by(*modules):
    code = f"import sys, {', '.join(modules)}; print(*sys.modules)"
    return set(subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split())


def test_lazy_and_relative_imports_are_found():
    source = "if TYPE_CHECKING:\n  import pint\ndef f():\n  import sympy\n  from .. import fins"
    assert list(imported(source, "htlib.network")) == ["sympy", "htlib.fins"]


def test_no_module_imports_from_a_layer_above_its_own(imports):
    ours = [(module, name) for module, name in imports if name.partition(".")[0] in LAYERS]
    steps = {(module, name): (layer(module), layer(name)) for module, name in ours}
    assert {(upper, upper - 1) for upper in range(1, len(LAYERS))} <= set(steps.values())
    assert [pair for pair, (own, other) in steps.items() if other > own] == []


def test_only_the_drawing_of_a_network_imports_a_library_for_display(imports):
    libraries = {(module, name.partition(".")[0]) for module, name in imports if module.startswith("htlib.")}
    assert {(module, library) for module, library in libraries if library in FOR_DISPLAY} == {
        ("htlib.network._drawing", "matplotlib"),
        ("htlib.network._drawing", "schemdraw"),
    }


@pytest.mark.parametrize("name", NUMERIC)
def test_a_numeric_module_loads_no_library_for_display(name):
    loaded = loaded_by(f"htlib.{name}")
    assert "numpy" in loaded and not loaded & {*FOR_DISPLAY, "htcourse"}


def test_one_dimensional_conduction_loads_no_large_library_but_numpy():
    assert loaded_by("htlib.conduction", "htlib.fins") & {"numpy", "scipy", "skfem"} == {"numpy"}
