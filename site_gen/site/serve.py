"""A preview of the site, for this machine only."""

from __future__ import annotations

import errno
import os
import sys
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from corpus.errors import StorageError

LOOPBACK = "127.0.0.1"
# Windows takes types from its registry, which other programs are known to get wrong.
TYPES = {".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


class _Handler(SimpleHTTPRequestHandler):
    def guess_type(self, path: Any) -> str:
        return TYPES.get(Path(path).suffix) or super().guess_type(path)

    def send_head(self) -> Any:
        """A link in somebody else's site could show any of the user's files to that site's scripts."""
        asked = Path(self.translate_path(self.path))
        if any(os.path.realpath(path) != str(path) for path in (asked, asked / "index.html", asked / "index.htm")):
            return self.send_error(HTTPStatus.NOT_FOUND)
        return super().send_head()

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")  # a rebuild shows at the next reload
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        """A preview keeps no log."""


class _Server(ThreadingHTTPServer):
    request_queue_size = 64  # a search asks for many small files at once
    allow_reuse_address = sys.platform != "win32"  # there it would let two servers share a port

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # browsers hang up whenever the reader moves on
            super().handle_error(request, client_address)


def make_server(folder: Path, port: int) -> ThreadingHTTPServer:
    """A server that is bound to loopback and not yet serving. Port 0 takes any free port."""
    if not folder.is_dir():
        raise StorageError(f"There is no site in {folder}. Run `ruletrace site` first.")
    try:
        return _Server((LOOPBACK, port), partial(_Handler, directory=str(folder.parent.resolve() / folder.name)))
    except (OSError, OverflowError) as error:
        busy = isinstance(error, OSError) and error.errno == errno.EADDRINUSE
        cause = "it is in use" if busy else str(error).rstrip(".")
        raise StorageError(f"Cannot serve on port {port}: {cause}. Choose another with --port.") from error
