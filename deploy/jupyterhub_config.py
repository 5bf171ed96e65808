"""JupyterHub for one class on one machine. ``htlib hub start`` runs it in the state folder: see docs/hub.md."""

import json
import os
import secrets
import sys
from pathlib import Path

from jupyterhub.utils import random_port
from traitlets.config import Config

from htcourse import _hub
from htcourse._hub.authenticators import PasswordAuthenticator, PlatformAuthenticator, signed_in_as
from htcourse._hub.spawner import StudentSpawner

c: Config = get_config()  # type: ignore[name-defined]  # noqa: F821
chosen = json.loads(os.environ["HTLIB_HUB"])  # the command's options, already checked

c.JupyterHub.update(chosen["network"])
c.JupyterHub.hub_bind_url = f"http://127.0.0.1:{random_port()}"
c.ConfigurableHTTPProxy.api_url = f"http://127.0.0.1:{random_port()}"
c.ConfigurableHTTPProxy.log_level = "warn"
with_the_hub = ["setpriv", "--pdeathsig", "TERM"]  # even if the hub is killed, nothing stays behind
c.ConfigurableHTTPProxy.command = [*with_the_hub, "configurable-http-proxy"]
Path("jupyterhub-proxy.pid").unlink(missing_ok=True)  # after a power cut, the hub would kill whatever has that number

# The hub remembers nothing, so a restart signs out whoever has left the roster, and no upgrade has a database to move.
c.JupyterHub.db_url = "sqlite:///:memory:"
c.JupyterHub.cookie_secret = secrets.token_bytes(32)

c.JupyterHub.authenticator_class = PlatformAuthenticator if chosen["platform"] else PasswordAuthenticator
c.Authenticator.allow_all = True  # all whom these two let in, and that is the roster
c.PlatformAuthenticator.update(chosen["platform"] or {})
c.PlatformAuthenticator.uri_scheme = "https" if "public_url" in chosen["network"] else "auto"
c.LTI13LaunchValidator.time_leeway = 30  # seconds between the platform's clock and ours

c.JupyterHub.template_paths = [str(Path(_hub.__file__).with_name("templates"))]
c.JupyterHub.template_vars = {**chosen["pages"], "student": signed_in_as}

c.JupyterHub.spawner_class = StudentSpawner
c.Spawner.env_keep = []
c.Spawner.disable_user_config = True
c.Spawner.http_timeout = 300  # a whole class arrives in the same minute

idle = chosen["idle"]
every = max(1, min(60, idle // 4))
c.Spawner.environment = {"JUPYTERHUB_ACTIVITY_INTERVAL": str(every)}
culler = [sys.executable, "-P", "-m", "jupyterhub_idle_culler", f"--timeout={idle}", f"--cull-every={every}"]
c.JupyterHub.services = [{"name": "culler", "command": [*with_the_hub, *culler]}]
scopes = ["list:users", "read:users:activity", "read:servers", "delete:servers"]
c.JupyterHub.load_roles = [{"name": "culler", "services": ["culler"], "scopes": scopes}]

if Path("local_config.py").exists():
    load_subconfig(str(Path("local_config.py").absolute()))  # type: ignore[name-defined]  # noqa: F821
