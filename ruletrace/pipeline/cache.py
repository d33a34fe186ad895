"""Results of earlier builds, kept by the content of what they were made from."""

from __future__ import annotations

import pickle
import sys
from collections.abc import Iterable
from functools import cache
from hashlib import blake2b
from pathlib import Path
from typing import Any

from kb.seal import SEAL_LENGTH, seal

PACKAGES = ("corpus", "extract", "kb", "site_gen", "ruletrace")


def digest(*parts: bytes) -> str:
    hashed = blake2b(digest_size=16)
    for part in parts:
        hashed.update(len(part).to_bytes(8))
        hashed.update(part)
    return hashed.hexdigest()


@cache
def program_digest(packages: Iterable[str] = PACKAGES) -> str:
    """Changes with the code, templates and styles, so that no result outlives the program that made it."""
    root = Path(__file__).resolve().parents[2]
    files = (path for package in packages for path in sorted((root / package).rglob("*")))
    sources = (path.read_bytes() for path in files if path.is_file() and path.suffix != ".pyc")
    return digest(str(sys.version_info[:2]).encode(), *sources)


class Cache:
    """An entry that is missing, damaged or somebody else's is merely a miss. With no folder, nothing is kept."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._used: set[str] = set()

    def get(self, key: str) -> list[Any]:
        """The value in a list, which is empty on a miss."""
        if self._folder is None:
            return []
        self._used.add(key)
        try:
            stored = (self._folder / key).read_bytes() if (self._folder / key).is_file() else b""
        except OSError:
            return []
        pickled = stored[SEAL_LENGTH:]
        return [pickle.loads(pickled)] if stored[:SEAL_LENGTH] == seal(key.encode(), pickled).encode() else []

    def put(self, key: str, pickled: bytes) -> None:
        if self._folder is not None:
            self._folder.mkdir(parents=True, exist_ok=True)
            (self._folder / key).unlink(missing_ok=True)  # it may be a link
            (self._folder / key).write_bytes(seal(key.encode(), pickled).encode() + pickled)

    def prune(self) -> None:
        """Drops the entries that were not asked for."""
        for entry in self._folder.glob("*") if self._folder else ():
            if entry.name not in self._used:
                entry.unlink(missing_ok=True)
