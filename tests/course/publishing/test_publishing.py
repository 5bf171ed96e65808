"""How a build behaves, on tiny made-up courses."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from htcourse import browser
from htcourse._shared.material import PACKAGES
from htcourse.cli import main
from htcourse.errors import CourseError
from htcourse.publishing import _handouts, _lectures, _slides, publish
from htcourse.publishing._destination import Destination
from htcourse.publishing._lectures import Lecture
from htcourse.teaching._notebook import WEB_OUTPUT

EXPLORER = """from htcourse.teaching import Slider, explore
@explore(axes=dict(xlim=(0, 1), ylim=(0, 1)), a=Slider("a", 0, 1, stops={0}), b=Slider("b", 0, 1, stops={0}))
def line(ax, a, b):
    ax.plot([0, 1], [a, b])"""


def write(course, name, *code, opening="# 1 · Tea\n\n> Why does it cool?"):
    path = course / "notebooks" / f"{name}.ipynb"
    path.parent.mkdir(parents=True, exist_ok=True)
    cells = [new_markdown_cell(opening), *(new_code_cell(f"# A step\n{source}") for source in code)]
    nbformat.write(new_notebook(cells=cells), path)
    return path


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("HTLIB_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def course(tmp_path):
    write(tmp_path / "my course", "01_tea", "print(6 * 7, 'kelvin')")
    return tmp_path / "my course"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


def deck(course, out):
    publish("slides", out, course)
    return (out / "01_tea.html").read_text("utf-8")


@pytest.mark.slow
def test_a_site_through_failures_and_a_removed_lecture(course, out, capsys):
    secret = "zanzibar"
    write(course, "02_coffee", EXPLORER.format(3), opening="# 2 · Coffee\n\n> Is it percolating?")
    for folder in ("solutions", "notebooks/solutions", "exercises/solutions"):
        (course / folder).mkdir(parents=True)
        (course / folder / "answers.md").write_text(f"# {secret}")
        nbformat.write(new_notebook(cells=[new_markdown_cell(f"# {secret}")]), course / folder / "01_tea.ipynb")
    out.mkdir()
    (out / "CNAME").write_text("mine")
    command = ["site", "--course", str(course), "--out", str(out)]

    assert main(command) == 0
    assert "[2/2]" in capsys.readouterr().out
    first = contents(out)
    assert b"42 kelvin" in first["01_tea.html"] and b"percol" in first["searchindex.js"]
    assert any(name.startswith("frames/") for name in first)
    assert [name for name, content in first.items() if "solutions" in name or secret.encode() in content] == []

    write(course, "01_tea", "x = 1", "x / 0")
    assert main(command) == 1
    assert "01_tea.ipynb fails in cell 3 (# A step): ZeroDivisionError" in capsys.readouterr().err
    assert contents(out) == first

    write(course, "01_tea", opening="# 1 · Tea\n\nSee [the answers](../solutions/01_tea.ipynb).")
    assert main(command) == 1
    assert "Sphinx found faults" in capsys.readouterr().err
    assert contents(out) == first

    write(course, "01_tea")
    (course / "notebooks/02_coffee.ipynb").unlink()
    assert main(command) == 0
    last = contents(out)
    assert [name for name in last if "coffee" in name] == []
    (download,) = (Path(name).stem for name in last if name.startswith("frames/"))  # the remaining notebook
    assert download.encode() in last["01_tea.html"]
    assert b"percol" not in last["searchindex.js"]
    assert last["CNAME"] == b"mine"


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such limit")
def test_a_site_builds_with_eight_cores_and_few_open_files(course, out):
    for number in range(2, 9):
        write(course, f"0{number}_tea", "print('brewed')")
    code = """import os, resource, sys
os.sched_getaffinity = lambda _: range(8)
resource.setrlimit(resource.RLIMIT_NOFILE, (160, 160))
from htcourse.cli import main
sys.exit(main())"""
    subprocess.run([sys.executable, "-c", code, "site", "--course", course, "--out", out], check=True, timeout=600)
    assert "brewed" in (out / "08_tea.html").read_text("utf-8")


def test_too_many_positions_are_refused_with_advice(course, out):
    write(course, "01_tea", EXPLORER.format(100))
    with pytest.raises(CourseError, match=r"01_tea.ipynb fails in cell 2.*10000 positions.*fewer stops"):
        publish("slides", out, course)
    assert not out.exists()


def test_only_a_changed_lecture_is_run_again_even_if_its_date_and_size_are_the_same(course, out, capsys):
    write(course, "02_coffee")
    assert "42 kelvin" in deck(course, out)
    capsys.readouterr()
    deck(course, out)
    assert capsys.readouterr().out == "Nothing has changed.\n"

    path = course / "notebooks/01_tea.ipynb"
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(b"6 * 7", b"6 * 8"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert "48 kelvin" in deck(course, out)
    assert "02_coffee (unchanged)" in capsys.readouterr().out


@pytest.mark.parametrize("name", ["data.txt", "../exercises/data.txt", "shared.ipynb", "00_before.ipynb"])
def test_a_change_to_a_file_that_a_lecture_reads_is_seen(course, out, name):
    write(course, "01_tea", f"print(open({name!r}).read().count('spoon'), 'spoons')")
    (course / "exercises").mkdir()
    for count in (1, 2):
        nbformat.write(new_notebook(cells=[new_markdown_cell("#" + " spoon" * count)]), course / "notebooks" / name)
        assert f"{count} spoons" in deck(course, out)


def test_an_edit_made_during_a_build_is_not_taken_for_the_version_before_it(course, out, monkeypatch):
    path, execute = course / "notebooks/01_tea.ipynb", _lectures.execute
    original = path.read_bytes()

    def edit_then_execute(*arguments):
        path.write_bytes(original.replace(b"6 * 7", b"6 * 8"))
        return execute(*arguments)

    with monkeypatch.context() as patch:
        patch.setattr(_lectures, "execute", edit_then_execute)
        assert "48 kelvin" in deck(course, out)
    path.write_bytes(original)
    assert "42 kelvin" in deck(course, out)


@pytest.mark.slow
def test_a_change_to_either_package_is_seen(course, out, tmp_path):
    library = tmp_path / "library"
    for package in PACKAGES:
        shutil.copytree(package, library / package.name)
    imports = "from htcourse import teaching\nfrom htlib import blackbody"
    write(course, "01_tea", imports + "\nprint(f'{blackbody.SIGMA:.2e}', teaching.HOT)")

    def build_after_adding(text, name):
        (library / name).write_text((library / name).read_text("utf-8") + text, "utf-8")
        command = [sys.executable, "-P", "-m", "htlib", "slides", "--course", course, "--out", out]
        subprocess.run(command, env={**os.environ, "PYTHONPATH": str(library)}, check=True)
        return contents(out)

    assert b"5.67e-08" in build_after_adding("", "htlib/blackbody.py")["01_tea.html"]
    assert b"1.13e-07" in build_after_adding("SIGMA *= 2\n", "htlib/blackbody.py")["01_tea.html"]
    assert b"scarlet" in build_after_adding("HOT = 'scarlet'\n", "htcourse/teaching/__init__.py")["01_tea.html"]
    assert (
        b"/* new */" in build_after_adding("/* new */", "htcourse/publishing/assets/slides.css")["_static/slides.css"]
    )


def test_a_lost_page_and_a_damaged_cache_are_made_again(course, out, cache):
    deck(course, out)
    (out / "01_tea.html").unlink()
    (kept,) = cache.rglob("*.json")
    kept.write_bytes(kept.read_bytes()[:50])
    assert "42 kelvin" in deck(course, out)


@pytest.mark.parametrize("cells", [[], [new_markdown_cell("Tea")], [new_code_cell("# A comment")]])
def test_a_lecture_with_no_title_is_refused(course, out, cells):
    nbformat.write(new_notebook(cells=cells), course / "notebooks/01_tea.ipynb")
    with pytest.raises(CourseError, match=r"01_tea\.ipynb must start with a title"):
        publish("site", out, course)


def test_a_folder_with_no_lectures_is_refused(tmp_path, out):
    with pytest.raises(CourseError, match="has no lectures"):
        publish("site", out, tmp_path)


def test_handouts_without_chromium_say_what_to_install_before_running_anything(course, out, cache, monkeypatch, capsys):
    monkeypatch.setattr(browser, "find_chromium", lambda: None)
    assert main(["handouts", "--course", str(course), "--out", str(out)]) == 1
    assert "apt install chromium" in capsys.readouterr().err
    assert not out.exists() and not cache.exists()


def test_a_handout_moves_each_solution_to_the_end_and_keeps_the_text_around_it():
    fold = "<details>\n<summary>Solution</summary>\n\n{}\n\n</details>"
    source = f"# Tea\n\n{fold.format('alpha')}\n\nbeta\n\n{fold.format('gamma')}\n\ndelta"
    body, _, answers = _handouts._body(Lecture(Path("01_tea.ipynb"), [new_markdown_cell(source)])).partition("Answers")
    words = ["alpha", "beta", "gamma", "delta"]
    assert [word for word in words if word in body] == ["beta", "delta"]
    assert [word for word in words if word in answers] == ["alpha", "gamma"]


def test_a_deck_takes_a_numbered_list_item_by_item_and_gives_a_table_the_whole_width():
    picture = {WEB_OUTPUT: {"kind": "picture", "html": "<svg/>"}}
    sketch = new_code_cell("@sketch(alt='a cup')", outputs=[nbformat.v4.new_output("display_data", picture)])
    text = new_markdown_cell("1. Boil.\n2. Pour.\n\n| a |\n| - |\n| b |\n\n$$x$$")
    deck = _slides._Deck(Lecture(Path("01_tea.ipynb"), [new_markdown_cell("# Tea"), sketch, text]))
    steps = [slide for slide in deck.slides if slide.kind == "steps"]
    assert [(len(slide.items), slide.beside) for slide in steps] == [(2, "<svg/>"), (1, ""), (1, "<svg/>")]
    assert steps[0].items[1].startswith('<ol start="2">')


def test_a_speakers_note_is_on_the_slide_that_it_speaks_of_and_a_question_has_its_answer():
    def shown(source, kind):
        output = nbformat.v4.new_output("display_data", {WEB_OUTPUT: {"kind": kind, "html": "<p/>"}})
        return new_code_cell(source, outputs=[output])

    texts = ["# Tea", "## Cooling\n\nfirst\n\nsecond", "after\n\n**Predict.** guess", "closing\n\n## Practice\n\nask"]
    title, before, between, after = map(new_markdown_cell, texts)
    solution = new_markdown_cell("<details><summary>Solution</summary>forty</details>")
    picture, explorer, question = shown("@figure(", "picture"), shown("@explore(", "explorer"), shown("question(", "")
    cells = [title, before, picture, between, explorer, after, question, solution]
    notes = {slide.kind: slide.notes for slide in _slides._Deck(Lecture(Path("01_tea.ipynb"), cells[:6])).slides}
    assert notes["picture"] == [["first", "second", "after"]] and notes["ask"] == [[]]
    assert notes["explorer"][0][0] == "closing"
    *_, asking, answering = _slides._Deck(Lecture(Path("01_tea.ipynb"), cells)).slides
    assert asking.notes == [["**Answer.** forty"]] and "forty" not in str(answering.notes)


def deliver(out, files, form="site"):
    built = out.with_name("built")
    shutil.rmtree(built, ignore_errors=True)
    for name, text in files.items():
        (built / name).parent.mkdir(parents=True, exist_ok=True)
        (built / name).write_text(text)
    Destination(out, form).receive(built, "fingerprint")


@pytest.mark.parametrize("name", ["index.html", "frames", "frames/a.js", "index.html/notes.txt"])
def test_a_foreign_file_in_the_way_stops_the_build_before_anything_is_written(out, name):
    (out / name).parent.mkdir(parents=True)
    (out / name).write_text("mine")
    with pytest.raises(CourseError, match="is in the way"):
        deliver(out, {"about.html": "new", "frames/a.js": "new", "index.html": "new"})
    assert contents(out) == {name: b"mine"}


def test_stale_files_go_but_not_foreign_or_edited_ones(out):
    deliver(out, {"frames/a.js": "old", "edited.html": "old", "index.html": "old"})
    for name in ("frames/mine.js", "edited.html"):
        (out / name).write_text("mine")
    deliver(out, {"index.html": "new"})
    left = {name: text for name, text in contents(out).items() if not name.startswith(".")}
    assert left == {"index.html": b"new", "frames/mine.js": b"mine", "edited.html": b"mine"}


def test_a_page_that_the_user_replaced_is_not_overwritten(out):
    deliver(out, {"index.html": "old"})
    (out / "index.html").write_text("mine")
    with pytest.raises(CourseError, match=r"index\.html is in the way"):
        deliver(out, {"index.html": "new"})
    assert (out / "index.html").read_text() == "mine"


def test_a_build_that_was_interrupted_can_be_followed_by_any_other(out, monkeypatch):
    deliver(out, {"a.html": "1", "b.html": "1", "c.html": "1"})
    replace = Path.replace

    def stop_at_b(path, target):
        if target.name == "b.html":
            raise KeyboardInterrupt
        return replace(path, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Path, "replace", stop_at_b)
        deliver(out, {"a.html": "2", "b.html": "2", "c.html": "2"})
    assert not Destination(out, "site").holds("fingerprint")
    deliver(out, {"a.html": "3", "b.html": "3"})
    assert {path.name: path.read_text() for path in out.glob("*.html")} == {"a.html": "3", "b.html": "3"}


def test_one_form_does_not_overwrite_another(out):
    deliver(out, {"index.html": "site"})
    with pytest.raises(CourseError, match="is in the way"):
        deliver(out, {"index.html": "slides"}, "slides")


def test_a_manifest_cannot_reach_outside_its_folder(out):
    deliver(out, {"index.html": "same"})
    (out.parent / "mine.txt").write_text("same")
    manifest = json.loads((out / ".htlib-site.json").read_text())
    manifest["files"]["../mine.txt"] = manifest["files"]["index.html"]
    (out / ".htlib-site.json").write_text(json.dumps(manifest))
    deliver(out, {"index.html": "new"})
    assert (out.parent / "mine.txt").read_text() == "same"


@pytest.mark.parametrize(("text", "message"), [("{", "damaged"), ("[]", "damaged"), ('{"format": 99}', "newer")])
def test_a_manifest_that_cannot_be_read_is_named(out, text, message):
    out.mkdir()
    (out / ".htlib-site.json").write_text(text)
    with pytest.raises(CourseError, match=message):
        deliver(out, {"index.html": "new"})


@pytest.mark.slow
def test_one_command_builds_all_three_and_the_site_links_only_to_what_was_built(course, out):
    def links():
        return re.findall(r'href="((?:slides|handouts)/[^"]+)"', (out / "01_tea.html").read_text("utf-8"))

    def handout():
        return subprocess.check_output(["pdftotext", out / "handouts/01_tea.pdf", "-"], encoding="utf-8")

    def htlib(*words):
        # Its own process, since Playwright cannot be started twice in one thread.
        subprocess.run([sys.executable, "-m", "htlib", *words, "--course", course], check=True, capture_output=True)

    if not (browser.find_chromium() and shutil.which("pdftotext")):
        pytest.skip("needs Chromium and poppler-utils")
    htlib("site", "--out", out)
    assert links() == []
    htlib("publish", "--out", out)
    assert links() == ["slides/01_tea.html", "handouts/01_tea.pdf"] and all((out / one).is_file() for one in links())
    assert "6 * 7" in handout()
    htlib("handouts", "--no-code", "--out", out / "handouts")
    assert "6 * 7" not in handout() and "42 kelvin" in handout()
