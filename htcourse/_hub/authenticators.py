"""Both ways to sign in end at the register, in the hub's working folder: whoever is not in it gets no account."""

from pathlib import Path
from typing import Any

from jupyterhub.auth import Authenticator
from ltiauthenticator.lti13.auth import LTI13Authenticator
from tornado.web import HTTPError
from traitlets import Enum

from htcourse._hub.register import Register

_LIS_CLAIM = "https://purl.imsglobal.org/spec/lti/claim/lis"


def signed_in_as(user: Any) -> str:
    """What the hub's pages show in place of the account's random name."""
    members = Register(Path.cwd()).members if user else []
    return next((", ".join(filter(None, [one.name, one.id])) for one in members if one.account == user.name), "")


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
        register = Register(Path.cwd())
        member = register.find(str(label or ""), self.match)
        if not member and self.match == "id" and register.find(str(token.get("email") or "")):
            advice = 'Please tell your teacher, who can set match = "email".'
            raise HTTPError(403, "The class list has your email, but this server looks for your id. %s", advice)
        if not label:
            raise HTTPError(403, "The platform did not send your %s. Please tell your teacher.", self.match)
        if not member:
            raise HTTPError(403, "Your %s, %r, is not on the class list. Please tell your teacher.", self.match, label)
        return member.account
