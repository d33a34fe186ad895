"""Results of earlier builds, kept by the content of what they were made from."""

from __future__ import annotations

import sys
from functools import cache
from hashlib import sha256
from pathlib import Path

from kb.seal import SEAL_LENGTH, seal

PACKAGES = ("corpus", "extract", "kb", "site_gen", "ruletrace")


def digest(*parts: bytes) -> str:
    hashed = sha256()
    for part in parts:
        hashed.update(len(part).to_bytes(8))
        hashed.update(part)
    return hashed.hexdigest()[:32]


@cache
def program_digest() -> str:
    """Changes with the code, templates and styles, so that no result outlives the program that made it."""
    root = Path(__file__).resolve().parents[2]
    files = (path for package in PACKAGES for path in sorted((root / package).rglob("*")))
    sources = (path.read_bytes() for path in files if path.suffix != ".pyc" and path.is_file())
    return digest(str(sys.version_info[:2]).encode(), *sources)


class Cache:
    """An entry that is missing, damaged or somebody else's is merely a miss. With no folder, nothing is kept."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._used: set[str] = set()

    def get(self, key: str) -> bytes | None:
        self._used.add(key)
        try:
            stored = (self._folder / key).read_bytes() if self._folder and (self._folder / key).is_file() else b""
        except OSError:
            return None
        entry = stored[SEAL_LENGTH:]
        return entry if entry and stored[:SEAL_LENGTH] == seal(key.encode(), entry).encode() else None

    def put(self, key: str, entry: bytes) -> None:
        if self._folder is not None:
            self._folder.mkdir(parents=True, exist_ok=True)
            (self._folder / key).unlink(missing_ok=True)  # it may be a link
            (self._folder / key).write_bytes(seal(key.encode(), entry).encode() + entry)

    def prune(self) -> None:
        """Drops the entries that were not asked for."""
        for entry in self._folder.glob("*") if self._folder else ():
            if entry.name not in self._used and (entry.is_symlink() or not entry.is_dir()):
                entry.unlink(missing_ok=True)
