"""A real `htlib lab`, for a user whose own Jupyter settings are all unhelpful."""

import itertools
import json
import os
import signal
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

import psutil
import pytest

from benchmarks._jupyterlab import PATIENCE, serve
from htcourse import lab


def ask(server, path, body=None, token=True):
    headers = {"Authorization": f"token {server.token}"} if token else {}
    request = Request(server.origin + path, body, headers)
    with build_opener(ProxyHandler({})).open(request, timeout=PATIENCE) as response:
        return json.load(response)


def server_info(folder):
    (path,) = (folder / "home/runtime").glob("jpserver-*.json")
    return json.loads(path.read_text())


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("with spaces")
    kernel = folder / "home/data/kernels/python3"
    kernel.mkdir(parents=True)
    (kernel / "kernel.json").write_text(json.dumps({"argv": ["another-python"], "display_name": "Other"}))
    (folder / "home/config").mkdir()
    for name in ("jupyter_server_config.py", "jupyter_lab_config.py"):
        settings = f"c.ServerApp.ip = 'localhost'\nc.ServerApp.root_dir = {str(kernel)!r}\n"
        (folder / "home/config" / name).write_text(settings)
    return folder


@pytest.fixture(scope="module")
def server(folder):
    with serve(folder) as server:
        yield server


def test_it_serves_the_workspace_on_loopback(server, folder):
    info = server_info(folder)
    assert (info["hostname"], info["root_dir"]) == ("127.0.0.1", str(folder / "workspace"))


def test_the_printed_address_opens_the_first_lecture(server):
    assert "/lab/tree/notebooks/00_three_modes.ipynb?token=" in server.address


def test_files_need_the_token(server):
    assert ask(server, "/api/contents/notebooks")["type"] == "directory"
    with pytest.raises(HTTPError, match="403"):
        ask(server, "/api/contents/notebooks", token=False)


def test_the_kernel_is_this_environments(server):
    assert ask(server, "/api/kernelspecs")["kernelspecs"]["python3"]["spec"]["argv"][0] == sys.executable


def test_news_and_update_checks_are_off(server):
    settings = ask(server, "/lab/api/settings/@jupyterlab/apputils-extension:notification")
    properties = settings["schema"]["properties"]
    assert (properties["fetchNews"]["default"], properties["checkForUpdates"]["default"]) == ("false", False)


def test_it_starts_without_errors(server, folder):
    assert "[E " not in (folder / "lab.log").read_text()


def test_the_users_options_outrank_the_courses(tmp_path):
    with serve(tmp_path, ["--ip", "127.0.0.1", "--LabApp.default_url=/doc"]) as server:
        assert "/doc?token=" in server.address


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot send Ctrl-C to one process")
def test_one_ctrl_c_stops_the_server_and_its_kernels(tmp_path):
    with serve(tmp_path) as server:
        ask(server, "/api/kernels", b"{}")
        assert list((tmp_path / "home/runtime").glob("kernel-*.json"))
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(PATIENCE) == 0
    assert not list((tmp_path / "home/runtime").glob("*.json"))
    assert "Shutting down 1 kernel" in (tmp_path / "lab.log").read_text()


@pytest.mark.skipif(os.name == "nt", reason="a terminal there is not a child of the server")
@pytest.mark.parametrize("asked", [{}, {"cwd": "notebooks"}])
def test_a_terminal_starts_in_the_workspace_and_not_where_the_command_was_given(server, folder, asked):
    name = ask(server, "/api/terminals", json.dumps(asked).encode())["name"]
    shell = max(psutil.Process(server.process.pid).children(), key=lambda child: child.pid)
    assert name and shell.cwd() == str(folder / "workspace" / asked.get("cwd", ""))


def test_a_path_among_jupyters_options_still_starts_from_where_the_command_was_given():
    words = ["--certfile", "a.pem", "--ServerApp.keyfile=b.pem", "--port", "8890", "--no-browser"]
    given = [lab._from_here(word, earlier) for earlier, word in itertools.pairwise(["", *words])]
    assert given == ["--certfile", str(Path.cwd() / "a.pem"), f"--ServerApp.keyfile={Path.cwd() / 'b.pem'}", *words[3:]]
