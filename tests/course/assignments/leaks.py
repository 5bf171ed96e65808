"""Looks for the text of solutions and hidden tests in files that students get.

It reads the sources by itself, so that a fault in the code that strips them cannot also blind it.
"""

import functools
import html
import json
import re

from htcourse.workspace import course_root

REGION = re.compile(r"### BEGIN (SOLUTION|HIDDEN TESTS)\n(.*?)### END \1", re.DOTALL)
SHORTEST = 30  # characters: a shorter line may turn up anywhere by chance


def squeezed(text):
    return re.sub(r"\s+", "", text)


def cells_of(path):
    return [("".join(cell["source"]), cell["metadata"]) for cell in json.loads(path.read_bytes())["cells"]]


@functools.cache
def secrets():
    root, hidden, public = course_root(), [], []
    for path in root.glob("solutions/*/*.ipynb"):
        for text, metadata in cells_of(path):
            if "worked-solution" in metadata.get("tags", []):
                hidden += re.split(r"[$*`\n]|(?<=\.) ", text)  # the stretches that rendering leaves whole
            else:
                hidden += [line for _, region in REGION.findall(text) for line in region.split("\n")]
                public.append(REGION.sub("", text))
    # A solution may share a line with a lecture or with the library.
    public += [text_of(path) for path in [*root.glob("notebooks/*.ipynb"), *root.glob("htlib/*.py")]]
    public += [text_of(path) for path in root.glob("htcourse/teaching/*.py")]
    known = squeezed("".join(public))
    pieces = {squeezed(piece) for piece in hidden if not piece.lstrip().startswith(("import ", "from "))}
    return {piece for piece in pieces if len(piece) >= SHORTEST and piece not in known}


def strings_in(value):
    if isinstance(value, dict | list):
        return "".join(map(strings_in, value.values() if isinstance(value, dict) else value))
    return str(value)


def text_of(path):
    text = path.read_text("utf-8", errors="replace")
    if path.suffix == ".ipynb":
        return strings_in(json.loads(text))
    if path.suffix == ".html":
        return html.unescape(re.sub(r"<[^>]*>", "", text)).replace("’", "'")
    return text


def leaks(folder):
    """Each file under `folder` that holds a secret, with the first that it holds."""
    paths = [path for path in folder.rglob("*") if path.is_file() and ".ipynb_checkpoints" not in path.parts]
    assert paths
    found = [(path.name, "solutions/") for path in paths if "solutions" in path.relative_to(folder).parts]
    for path in paths:
        if path.suffix != ".js" or path.name == "searchindex.js":  # the rest are frames and other people's scripts
            text = squeezed(text_of(path))
            found += [(path.name, secret) for secret in secrets() if secret in text][:1]
    return found
