"""A learning platform's half of an LTI 1.3 launch, on loopback."""

import contextlib
import html
import json
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
CLIENT = "10000000000042"


class Platform(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.keys = {name: rsa.generate_private_key(65537, 2048) for name in ("published", "other")}

    def settings(self):
        return (
            f'issuer = "{self.url}"\nclient_id = {CLIENT}\nmatch = "id"\n'
            f'authorize_url = "{self.url}/authorize"\njwks_endpoint = "{self.url}/keys"\n'
        )

    def link(self, hub, student_id, key="published", audience=CLIENT, email=""):
        """What the student clicks on the course's page."""
        hint = json.dumps([student_id, key, audience, email])
        query = {"iss": self.url, "client_id": CLIENT, "login_hint": hint, "target_link_uri": hub}
        return f"{hub}/hub/lti13/oauth_login?{urlencode(query)}"

    def token(self, request):
        student_id, key, audience, email = json.loads(request["login_hint"])
        launch = {
            "message_type": "LtiResourceLinkRequest",
            "version": "1.3.0",
            "deployment_id": "1",
            "target_link_uri": request["redirect_uri"],
            "resource_link": {"id": "1"},
            "roles": ["http://purl.imsglobal.org/vocab/lis/v2/membership#Learner"],
            "lis": {"person_sourcedid": student_id},
        }
        now = int(time.time())
        # The platform's own number for the user happens to be a student's id, and must count for nothing.
        claims = {"iss": self.url, "aud": audience, "sub": "001", "iat": now, "exp": now + 300, "email": email}
        claims |= {"nonce": request["nonce"], **{CLAIM + name: value for name, value in launch.items()}}
        return jwt.encode(claims, self.keys[key], "RS256", headers={"kid": "1"})


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        request = dict(parse_qsl(address.query))
        if address.path == "/keys":
            key = jwt.algorithms.RSAAlgorithm.to_jwk(self.server.keys["published"].public_key(), as_dict=True)
            self.answer("application/json", json.dumps({"keys": [key | {"kid": "1", "alg": "RS256", "use": "sig"}]}))
        elif address.path == "/authorize":
            self.answer(
                "text/html",
                f'<form method="post" action="{html.escape(request["redirect_uri"])}">'
                f'<input name="state" value="{html.escape(request["state"])}">'
                f'<input name="id_token" value="{self.server.token(request)}">'
                "</form><script>document.forms[0].submit()</script>",
            )
        else:
            self.send_error(404)

    def answer(self, kind, text):
        self.send_response(200)
        self.send_header("Content-Type", kind)
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *_):
        pass


@contextlib.contextmanager
def running():
    with Platform() as platform:
        threading.Thread(target=platform.serve_forever, daemon=True).start()
        try:
            yield platform
        finally:
            platform.shutdown()
