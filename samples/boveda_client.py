#!/usr/bin/env python3
"""A member's client for Boveda, over STOMP or HTTP. It needs Python 3.8 and nothing else.

    boveda_client.py send    ADDRESS FILE...
    boveda_client.py receive ADDRESS [--into DIR] [--wait SECONDS] [--after NUMBER]

ADDRESS is one of these, and its secret comes from the environment:

    http://HOST:8080, https://HOST:8080                   BOVEDA_TOKEN
    stomp://PARTY@HOST:61616, stomps://PARTY@HOST:61616   BOVEDA_PASSWORD

A file's signature is beside it as FILE.p7s. A queue needs one by default, and HTTP does not.
Over TLS the machine's authorities, or those in SSL_CERT_FILE, must vouch for the host.
The exit code is 0 when done, 1 when something is rejected or fails, and 2 for wrong usage.
"""

from __future__ import annotations

import argparse
import base64
import http.client
import json
import os
import re
import socket
import ssl
import sys
from pathlib import Path
from typing import Iterator, NamedTuple
from urllib.parse import urlencode, urlsplit

TIMEOUT_SECONDS = 120


class Refused(Exception):
    """The gateway refused a call or a frame."""


class Message(NamedTuple):
    """A message from the depository. Drop it if you already have its reference."""

    reference: str
    type: str
    text: str | None
    signature: str | None = None
    lau: str | None = None
    archive: str | None = None

    @property
    def number(self) -> int:
        return int(self.reference[-10:])


class Http:
    """Posts messages and reads the outbox, with a user's token."""

    def __init__(self, address: str, token: str) -> None:
        self._url = urlsplit(address)
        self._token = token

    def send(self, body: bytes, name: str = "", signature: str | None = None) -> list[dict]:
        """Returns each message's result. After any failure it is safe to send the body again."""
        headers = {"Content-Type": "application/octet-stream"}
        if signature:
            headers["Boveda-Signature"] = signature
        return self._call("POST", "messages", {"name": name}, body, headers)["results"]

    def receive(self, wait: int, after: int = 0) -> Iterator[Message]:
        """Yields the messages after a number, until none has come for so many seconds."""
        left = wait
        while True:
            seconds = min(left, 60)
            page = self._call("GET", "outbox", {"after": after, "wait": seconds}, None, {})
            for item in page["items"]:
                yield Message(*(item.get(key) for key in Message._fields))
            after = page["last"]
            left = wait if page["items"] else left - seconds
            if not page["items"] and left == 0:
                return

    def close(self) -> None:
        """Each call has a connection of its own, so there is none to close."""

    def _call(self, method: str, path: str, query: dict, body: bytes | None, headers: dict) -> dict:
        secure = self._url.scheme == "https"
        kind = http.client.HTTPSConnection if secure else http.client.HTTPConnection
        connection = kind(self._url.netloc, timeout=TIMEOUT_SECONDS)
        try:
            target = f"{self._url.path.rstrip('/')}/api/v1/{path}?{urlencode(query)}"
            connection.request(method, target, body, {"Authorization": f"Bearer {self._token}", **headers})
            response = connection.getresponse()
            text = response.read().decode()
        finally:
            connection.close()
        if response.status not in (200, 202, 422):
            raise Refused(f"{response.status} {text}")
        return json.loads(text)


class Stomp:
    """Sends to a party's inbound queue and reads its outbound one, in STOMP 1.2."""

    _ESCAPES = {"\\": "\\\\", ":": "\\c", "\n": "\\n", "\r": "\\r"}

    def __init__(self, address: str, password: str) -> None:
        url = urlsplit(address)
        self._party = url.username
        self._unread = b""
        self._socket = socket.create_connection((url.hostname, url.port or 61616), TIMEOUT_SECONDS)
        if url.scheme == "stomps":
            self._socket = ssl.create_default_context().wrap_socket(self._socket, server_hostname=url.hostname)
        # With no heart-beats promised, the broker closes a connection that is silent for a minute.
        self._write("CONNECT", {"accept-version": "1.2", "host": "boveda", "login": self._party, "passcode": password})
        self._read()

    def send(self, body: bytes, name: str = "", signature: str | None = None) -> list[dict]:
        """Returns once the broker has the body on disk. Its results come later, as messages."""
        headers = {"destination": f"boveda.in.{self._party}", "persistent": "true", "receipt": "sent"}
        headers.update({key: value for key, value in (("fileName", name), ("signature", signature)) if value})
        self._write("SEND", headers, body)
        self._await_receipt()
        return []

    def receive(self, wait: int) -> Iterator[Message]:
        """Yields messages until none has come for so many seconds.

        Each is acknowledged when you ask for the next, so one that you fail on stays on the queue.
        """
        queue = f"boveda.out.{self._party}"
        self._write("SUBSCRIBE", {"id": "0", "ack": "client-individual", "destination": queue})
        self._socket.settimeout(1)
        silent = 0
        while silent < max(wait, 1):
            try:
                _, headers, body = self._read()
            except socket.timeout:
                silent += 1
                self._socket.sendall(b"\n")
                continue
            silent = 0
            proofs = headers.get("signature"), headers.get("lau")
            yield Message(headers["reference"], headers["messageType"], body.decode(), *proofs)
            self._write("ACK", {"id": headers["ack"]})

    def close(self) -> None:
        """Waits until the broker has every acknowledgement."""
        with self._socket:
            self._socket.settimeout(TIMEOUT_SECONDS)
            self._write("DISCONNECT", {"receipt": "closed"})
            self._await_receipt()

    def _await_receipt(self) -> None:
        while self._read()[0] != "RECEIPT":
            pass

    def _write(self, command: str, headers: dict, body: bytes = b"") -> None:
        escapes = str.maketrans({} if command == "CONNECT" else self._ESCAPES)
        lines = [command, *(f"{key}:{value.translate(escapes)}" for key, value in headers.items())]
        self._socket.sendall("\n".join([*lines, f"content-length:{len(body)}", "", ""]).encode() + body + b"\0")

    def _read(self) -> tuple[str, dict, bytes]:
        """The depository sends only text, so a frame ends at its first zero byte."""
        while b"\0" not in self._unread:
            more = self._socket.recv(1 << 16)
            if not more:
                raise ConnectionError("the broker closed the connection")
            self._unread += more
        frame, _, self._unread = self._unread.partition(b"\0")
        head, _, body = frame.lstrip(b"\r\n").partition(b"\n\n")
        command, *lines = head.decode().split("\n")
        plain = {escaped: character for character, escaped in self._ESCAPES.items()}
        headers: dict = {}
        for key, _, value in (line.partition(":") for line in lines):
            headers.setdefault(key, re.sub(r"\\.", lambda found: plain.get(found[0], found[0]), value))
        if command == "ERROR":
            raise Refused(headers.get("message") or body.decode())
        return command, headers, body


def signature_of(file: Path) -> str | None:
    """The file's detached signature in Base64, from DER, PEM or Base64."""
    beside = file.with_name(file.name + ".p7s")
    if not beside.exists():
        return None
    content = beside.read_bytes()
    if content.startswith(b"\x30"):
        return base64.b64encode(content).decode()
    return re.sub(r"-----.*?-----|\s", "", content.decode())


def save(file: Path, content: bytes) -> None:
    """Makes the file whole and durable, before its message is acknowledged."""
    draft = file.with_name(f".{file.name}.tmp")
    with draft.open("wb") as out:
        out.write(content)
        out.flush()
        os.fsync(out.fileno())
    draft.replace(file)
    if os.name == "posix":
        folder = os.open(file.parent, os.O_RDONLY)
        os.fsync(folder)
        os.close(folder)


def send(client: Http | Stomp, files: list[Path]) -> int:
    rejected = False
    for file in files:
        results = client.send(file.read_bytes(), file.name, signature_of(file))
        if not results:
            print(f"{file}: queued")
        for result in results:
            words = [result.get(key) for key in ("type", "reference", "outcome", "folio", "approval")]
            print(f"{file}:{result['line']}:", *filter(None, words))
            for fault in result["faults"]:
                print(f"  {fault['code']}: {fault['text']}")
            rejected |= result["outcome"] == "rejected"
    return 1 if rejected else 0


def receive(client: Http | Stomp, into: Path | None, wait: int, after: int | None) -> int:
    if into:
        into.mkdir(parents=True, exist_ok=True)
    if isinstance(client, Http):
        files = into.glob("[0-9]" * 10 + ".*") if into else []
        saved = [int(file.name[:10]) for file in files if file.suffix not in (".p7s", ".lau")]
        messages = client.receive(wait, max(saved, default=0) if after is None else after)
    else:
        messages = client.receive(wait)
    for message in messages:
        if message.text is None:
            print(f"{message.reference} is in the archive {message.archive}", file=sys.stderr)
        elif not into:
            print(message.text, end="\n\n", flush=True)
        else:
            file = into / f"{message.number:010}.{Path(message.type).name}"
            if not file.exists():
                if message.signature:
                    save(file.with_name(file.name + ".p7s"), base64.b64decode(message.signature))
                if message.lau:
                    save(file.with_name(file.name + ".lau"), message.lau.encode())
                save(file, message.text.encode())
                print(file)
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    sending = commands.add_parser("send", help="send files of any format")
    sending.add_argument("address")
    sending.add_argument("files", nargs="+", type=Path, metavar="FILE")
    receiving = commands.add_parser("receive", help="print or save what the depository has sent")
    receiving.add_argument("address")
    receiving.add_argument("--into", type=Path, metavar="DIR", help="save each message once; HTTP goes on after the last")
    receiving.add_argument("--wait", type=int, default=3, metavar="SECONDS", help="stop after so long without a message")
    receiving.add_argument("--after", type=int, metavar="NUMBER", help="over HTTP, the last number that you have")
    options = parser.parse_args()

    url = urlsplit(options.address)
    over_http = url.scheme in ("http", "https")
    if not url.hostname or not (over_http or url.scheme in ("stomp", "stomps") and url.username):
        parser.error("expected an address such as http://127.0.0.1:8080 or stomp://14001@127.0.0.1:61616")
    variable = "BOVEDA_TOKEN" if over_http else "BOVEDA_PASSWORD"
    if not os.environ.get(variable):
        parser.error(f"set {variable}")
    try:
        client = (Http if over_http else Stomp)(options.address, os.environ[variable])
        if options.command == "send":
            code = send(client, options.files)
        else:
            code = receive(client, options.into, options.wait, options.after)
        client.close()
        return code
    except (OSError, ValueError, http.client.HTTPException, Refused) as failure:
        print(f"boveda_client: {failure}", file=sys.stderr)
        return 1


if __name__ == "__main__":
    sys.exit(main())
