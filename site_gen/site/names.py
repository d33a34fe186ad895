"""Turns keys, numbers and file names into names that are safe in a URL and on any disk."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from functools import lru_cache

LONGEST = 48  # three such names and a home folder stay within the 260 characters of a Windows path
DEVICES = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)")  # Windows refuses these, whatever the extension


@lru_cache(maxsize=1 << 14)  # a rule's number is named on the page of each of its counterparts
def slug(text: str) -> str:
    """Lower-case ASCII. Different texts may give the same slug."""
    bare = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    words = re.sub(r"[^a-z0-9._]+", "-", bare.lower())
    name = re.sub(r"\.+", ".", words).strip("-.")[:LONGEST].rstrip("-.") or "_"
    return f"_{name}" if DEVICES.match(name) else name


def distinct_slug(text: str) -> str:
    """A slug unique to this text, with a hash if need be, so that adding documents never changes it."""
    name = slug(text)
    # A slug never has two hyphens together, so a hashed name cannot clash with a plain one.
    return name if name == text else f"{name}--{hashlib.sha256(text.encode(errors='replace')).hexdigest()[:8]}"


class Names:
    """Hands out each name once: a second claim to "7a" gets "7a--2"."""

    def __init__(self, *reserved: str) -> None:
        self._claims = dict.fromkeys(reserved, 1)

    def __contains__(self, name: str) -> bool:
        return name in self._claims

    def claim(self, name: str) -> str:
        count = self._claims[name] = self._claims.get(name, 0) + 1
        return name if count == 1 else f"{name}--{count}"
