"""A class of two with homes and no server, for handing out and gathering."""

import json

from htcourse._hub.register import Register
from htcourse.assignments.roster import Student

OWN = "assignments/fins/fins.ipynb"


def a_class(folder):
    register = Register(folder / "state", create=True)
    register.enrol([Student("001"), Student("002")])
    for member in register.members:
        register.home(member.account).mkdir(parents=True)
    return register


def write(path, text="work"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def contents(folder):
    files = [path for path in folder.rglob("[!.]*") if path.is_file()]
    return {path.relative_to(folder).as_posix(): path.read_text(encoding="utf-8") for path in files}


def notebook(code, assignment="fins"):
    cells = [{"cell_type": "markdown", "source": "# Title"}, {"cell_type": "code", "source": code}]
    metadata = {"htlib": {"assignment": assignment}} if assignment else {}
    return json.dumps({"cells": [cell | {"metadata": {}} for cell in cells], "metadata": metadata})


def assigned(folder, key="spring", ids=("001", "002")):
    for student_id in ids:
        write(folder / key / student_id / "fins.ipynb", notebook(f"numbers = '{key} {student_id}'"))
    return folder / key


def run_and_save(path, work=""):
    """As JupyterLab leaves it."""
    stored = json.loads(path.read_bytes())
    stored["metadata"]["language_info"] = {"version": "3.99"}
    stored["cells"][-1]["outputs"] = [{"output_type": "stream", "name": "stdout", "text": "ran"}]
    stored["cells"].append({"cell_type": "code", "source": work, "metadata": {}})
    return write(path, json.dumps(stored))
