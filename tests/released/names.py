"""The public names of the two packages. Run as a script, it prints the list that a release keeps.

A name has a kind, and perhaps arguments: each is [name, kind], followed by its default if it has one.
"""

import argparse
import ast
import contextlib
import importlib
import inspect
import json
import pkgutil
import re
import sys
import textwrap
import typing
from unittest import mock

POSITIONAL = ("positional_only", "positional_or_keyword")
VARIADIC = ("var_positional", "var_keyword")
NOT_CALLED_BY_USERS = ("__init__", "__new__", "__post_init__", "__repr__")


def listing():
    """What the modules themselves offer, the commands, and the assignments' answers."""
    found = {}
    for module in (*public_modules("htlib"), *public_modules("htcourse")):
        found |= in_module(module, sorted(offered(module)))
    return found | commands() | answers()


def public_modules(name):
    yield (module := importlib.import_module(name))
    for child in pkgutil.iter_modules(getattr(module, "__path__", [])):
        if not child.name.startswith("_"):
            yield from public_modules(f"{name}.{child.name}")


def offered(module):
    """Its `__all__`, and whatever else it defines rather than imports."""
    names = set(getattr(module, "__all__", []))
    for statement in ast.parse(inspect.getsource(module)).body:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            names.add(statement.name)
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            names |= {node.id for node in assigned(statement) if isinstance(node, ast.Name)}
    return {name for name in names if not name.startswith("_") and hasattr(module, name)}


def assigned(tree):
    return [node for node in ast.walk(tree) if isinstance(getattr(node, "ctx", None), ast.Store)]


def in_module(module, names, path=None):
    path = path or module.__name__
    found = {path: ["module"]}
    for name in names:
        value = getattr(module, name)
        found[f"{path} {name}"] = describe(value)
        if inspect.isfunction(value):
            # What a function returns is public, even if its class has no public name.
            owner, prefix = returned(value), f"{path} {name}()"
        else:
            owner, prefix = value if inspect.isclass(value) else type(value), f"{path} {name}"
        found |= {f"{prefix}.{member}": description for member, description in members(owner).items()}
    return found


def returned(function):
    with contextlib.suppress(NameError):
        hint = typing.get_type_hints(function).get("return")
        return hint if inspect.isclass(hint) else object
    return object


def describe(value):
    if inspect.ismodule(value):
        return ["module"]
    if not callable(value) or typing.get_origin(value) or value is typing.Any:
        return ["value"]
    try:
        parameters = inspect.signature(value).parameters.values()
    except ValueError:  # an exception that takes what Python's own do
        parameters = []
    arguments = [
        [one.name, one.kind.name.lower(), *([] if one.default is one.empty else [shown(one.default)])]
        for one in parameters
    ]
    return ["class" if inspect.isclass(value) else "function", *arguments]


def shown(default):
    return getattr(default, "__name__", None) or re.sub(r" at 0x\w+", "", repr(default))


def members(owner):
    """Methods, properties, fields and what is assigned to `self`. All but methods are values, and can swap."""
    found = {}
    for base in reversed(owner.__mro__):
        if base.__module__.partition(".")[0] not in ("htlib", "htcourse"):
            continue
        tree = ast.parse(textwrap.dedent(inspect.getsource(base)))
        on_self = [node.attr for node in assigned(tree) if ast.unparse(getattr(node, "value", node)) == "self"]
        written = {node.name for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
        for name in sorted({*on_self, *inspect.get_annotations(base), *vars(base)}):
            is_operator = name.endswith("__") and name in written and name not in NOT_CALLED_BY_USERS
            if is_operator or not name.startswith("_"):
                found[name] = describe(getattr(base, name, None))
    return found


def commands():
    from htcourse import cli

    with mock.patch.object(argparse.ArgumentParser, "parse_args", autospec=True) as parse_args:
        cli.main([])
    return dict(in_parser("$ htlib", parse_args.call_args.args[0]))


def in_parser(path, parser):
    arguments = []
    # Where a flag was declared makes no difference to a command line.
    for action in sorted(parser._actions, key=lambda action: bool(action.option_strings) and action.dest != "help"):
        default = [] if action.required and action.nargs != "*" else [shown(action.default)]
        if isinstance(action, argparse._SubParsersAction):
            for name, command in action.choices.items():
                yield from in_parser(f"{path} {name}", command)
        elif not action.option_strings:
            arguments.append([action.metavar or action.dest, "positional_only", *default])
            if action.nargs in ("*", "+"):
                arguments.append(["more", "var_positional"])
        for flag in action.option_strings:
            arguments.append([flag, "keyword_only", *default])
            yield f"{path} {flag}", ["switch" if action.nargs == 0 else "option"]
    # `htlib lab` reads its own switches, to pass the others on to Jupyter.
    yield from ((f"{path} {flag}", ["switch"]) for flag in re.findall(r"--[\w-]+", parser.usage or ""))
    yield path, ["command", *arguments]


def answers():
    from htcourse.assignments import source
    from htcourse.assignments.grading._scheme import Scheme

    return {
        f"assignment {name}: {answer}": ["answer"]
        for name in source.names()
        for part in Scheme(source.find(name)).answers.values()
        for answer in part
    }


def still_offered(released):
    """Today's form of the released names. One that has moved counts as long as its old path leads to it."""
    found = {}
    for path in released:
        if released[path] == ["module"] and " " not in path:
            with contextlib.suppress(ImportError):
                module = importlib.import_module(path)
                names = [name for name in dir(module) if f"{path} {name}" in released]
                found |= in_module(module, names, path)
    return found


def breaches(released, today):
    """What would stop a program written against `released`."""
    for name, (kind, *arguments) in released.items():
        if name not in today:
            yield f"{name} is gone"
        elif today[name][0] != kind and kind != "value":
            yield f"{name} has changed from {kind} to {today[name][0]}"
        elif kind == "value" and today[name][0] == "function":
            yield f"{name} now has to be called"
        elif kind != "value":
            yield from (f"{name}: {fault}" for fault in argument_faults(arguments, today[name][1:]))


def argument_faults(before, now):
    kept = []
    for place, (name, kind, *default) in enumerate(before):
        if kind in VARIADIC:
            matches = [one for one in now if one[1] == kind]
        elif kind == "keyword_only":
            matches = [one for one in now if one[0] == name and one[1] in (kind, "positional_or_keyword")]
        elif kind == "positional_only":
            matches = [one for one in now[place : place + 1] if one[1] in POSITIONAL]
        else:
            matches = [one for one in now[place : place + 1] if one[:2] == [name, kind]]
        kept += matches
        if not matches or (kind == "var_positional" and now.index(matches[0]) != place):
            yield f"{name} is gone, has moved or is passed in another way"
        elif default and matches[0][2:] != default:
            yield f"{name} no longer defaults to {default[0]}"
    for name, kind, *default in now:
        if not default and kind not in VARIADIC and [name, kind] not in kept:
            yield f"{name} is new and required"


if __name__ == "__main__":
    lines = [f"{json.dumps(name)}: {json.dumps(description)}" for name, description in sorted(listing().items())]
    sys.stdout.write("{\n" + ",\n".join(lines) + "\n}\n")
