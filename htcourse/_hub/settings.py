"""Check how the class is to be reached and signed in, before anything is made."""

import ipaddress
import math
import ssl
import tomllib
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from htcourse._class_rules import folded
from htcourse.assignments.roster import Student
from htcourse.errors import CourseError

_PLATFORM_URLS = ("authorize_url", "jwks_endpoint")
_PLATFORM_KEYS = ("issuer", "client_id", *_PLATFORM_URLS, "match")


def network(listen: str, port: int, certificate: Sequence[Path] | None, behind_proxy: str | None) -> dict[str, Any]:
    """Options of JupyterHub. Nothing is opened."""
    try:
        address = ipaddress.ip_address("127.0.0.1" if listen == "localhost" else listen)
    except ValueError:
        raise CourseError(f"--listen takes an IP address of this machine, not {listen!r}") from None
    if not 0 < port < 2**16:
        raise CourseError(f"--port must be from 1 to 65535, not {port}")
    if not (address.is_loopback or certificate or behind_proxy):
        raise CourseError(
            f"on {address}, passwords and work would cross the network unencrypted: add --certificate or --behind-proxy"
        )
    host = f"[{address}]" if address.version == 6 else address
    options = {"bind_url": f"{'https' if certificate else 'http'}://{host}:{port}/"}
    if certificate:
        try:
            ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certificate[0], certificate[1], password="")
        except OSError as error:
            raise CourseError(
                f"--certificate takes a certificate and then its key, in PEM and with no passphrase: {error.strerror}"
            ) from None
        options["ssl_cert"], options["ssl_key"] = (str(path.absolute()) for path in certificate)
    if behind_proxy is not None:
        if _origin(behind_proxy)[0] != "https" or behind_proxy.rstrip("/").count("/") != 2:
            raise CourseError(f"--behind-proxy takes https:// and a host's name, with no path, not {behind_proxy!r}")
        options["public_url"] = behind_proxy.rstrip("/") + "/"
    return options


def idle_seconds(minutes: float) -> int:
    if not (math.isfinite(minutes) and minutes * 60 >= 1):
        raise CourseError(f"--idle takes a time in minutes, of a second or more, not {minutes:g}")
    return round(minutes * 60)


def platform(path: Path, students: Sequence[Student]) -> dict[str, Any]:
    """Options of the LTI authenticator, from a TOML file."""
    try:
        given = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except ValueError as error:
        raise CourseError(f'{path} must be in UTF-8, with lines such as client_id = "123": {error}') from None
    if unknown := sorted(set(given) - set(_PLATFORM_KEYS)):
        raise CourseError(f"{path}: {unknown[0]} is unknown. The settings are {', '.join(_PLATFORM_KEYS)}")
    options = {key: str(given[key]).strip() for key in given if isinstance(given[key], str | int)}
    if missing := [key for key in _PLATFORM_KEYS if not options.get(key)]:
        raise CourseError(f"{path} needs a value for {', '.join(missing)}")
    for key in _PLATFORM_URLS:
        scheme, host = _origin(options[key])
        if scheme != "https" and (scheme, host) != ("http", "127.0.0.1"):
            raise CourseError(f"{path}: {key} must be an https:// address, not {options[key]!r}")
    if options["match"] not in ("id", "email"):
        raise CourseError(f'{path}: match must be "id" or "email", not {options["match"]!r}')
    if options["match"] == "email":
        _require_own_emails(students)
    elif students and all(student.platform_id and student.id == student.email for student in students):
        raise CourseError(
            f'{path} has match = "id", but the ids in this worksheet are emails, and Moodle sends its ID number, so '
            'nobody could sign in: set match = "email", or use a roster that has the ID numbers'
        )
    return {**options, "client_id": [options["client_id"]]}


def _require_own_emails(students: Sequence[Student]) -> None:
    rows: dict[str, int] = {}
    for student in students:
        if not student.email:
            raise CourseError(f"students are matched by email, and row {student.row} of the roster has none")
        if (first := rows.setdefault(folded(student.email), student.row)) != student.row:
            raise CourseError(f"students are matched by email, and rows {first} and {student.row} have the same one")


def _origin(url: str) -> tuple[str, str]:
    """The scheme and the host, or neither."""
    try:
        parts = urlsplit(url)
    except ValueError:
        return "", ""
    return (parts.scheme, parts.hostname) if parts.hostname else ("", "")
