"""Both ways to sign in end at the register, in the hub's working folder: whoever is not in it gets no account."""

from pathlib import Path
from typing import Any

from jupyterhub.auth import Authenticator
from ltiauthenticator.lti13.auth import LTI13Authenticator
from tornado.web import HTTPError
from traitlets import Enum

from htcourse._hub.register import Register

_LIS_CLAIM = "https://purl.imsglobal.org/spec/lti/claim/lis"


class PasswordAuthenticator(Authenticator):
    async def authenticate(self, handler: Any, data: dict[str, str]) -> str | None:
        member = Register(Path.cwd()).sign_in(data.get("username", ""), data.get("password", ""))
        return member.account if member else None


class PlatformAuthenticator(LTI13Authenticator):
    match = Enum(["id", "email"], help="The column of the roster that the platform's claim must equal.", config=True)

    def get_custom_html(self, base_url: str) -> str:
        return (
            '<p class="lead mt-5 text-center">To sign in, follow the link on your course page in Moodle or Canvas.</p>'
        )

    def get_username(self, token: dict[str, Any]) -> str:
        """`token` has been verified. Unlike the parent class, this never falls back on another claim."""
        label = token.get("email") if self.match == "email" else (token.get(_LIS_CLAIM) or {}).get("person_sourcedid")
        if not label:
            raise HTTPError(403, "The platform did not send your %s. Please tell your teacher.", self.match)
        if not (member := Register(Path.cwd()).find(str(label), self.match)):
            raise HTTPError(403, "Your %s, %r, is not on the class list. Please tell your teacher.", self.match, label)
        return member.account
