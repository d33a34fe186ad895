"""Tells what this user's own ruletrace wrote from what came with somebody else's knowledge base.

A seal is a keyed hash. The key stays in the user's own folder, so nobody else can make a seal that passes here.
"""

from __future__ import annotations

import hmac
import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from platformdirs import user_state_path

KEY_BYTES = 32
SEAL_LENGTH = 64  # hexadecimal digits


def seal(*parts: bytes) -> str:
    sealed = hmac.new(_key(user_state_path("ruletrace", appauthor=False) / "key"), digestmod="sha256")
    for part in parts:
        sealed.update(len(part).to_bytes(8))
        sealed.update(part)
    return sealed.hexdigest()


@cache
def _key(path: Path) -> bytes:
    """Where no key can be kept, each run has its own, and so trusts nothing from an earlier run."""
    new = os.urandom(KEY_BYTES)
    with suppress(OSError):
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            # Of two first runs at once, one makes the file and the other fails here.
            with open(path, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
                file.write(new)
    with suppress(OSError):
        if len(kept := path.read_bytes()) == KEY_BYTES:
            return kept
        path.write_bytes(new)
    return new
