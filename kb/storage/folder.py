"""The knowledge base's folder, where the database, the search index and the site change together or not at all.

Committing the database is the one step that makes a build current. The database names its index, which is complete
before then. The new site waits under the same name, and whoever next opens the folder moves it into place.
"""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path

from corpus.errors import StorageError
from kb.storage.database import Database, SQLiteFile

MARKER = ".ruletrace"
_LOCK = ".lock"
_LITTER = {".ds_store", "thumbs.db", "desktop.ini", _LOCK}


class KnowledgeFolder:
    def __init__(self, path: Path, address: str | None = None) -> None:
        """`address` is a PostgreSQL database. By default it is the one of the last build, if that had one."""
        self.path, self._address = path, address
        self.site, self.cache = path / "site", path / "cache"
        self._indexes, self._waiting = path / "index", path / ".waiting"

    @cached_property
    def database(self) -> Database:
        if address := self._address or self._remembered_address():
            from kb.storage.postgres import Postgres

            return Postgres(address)
        return SQLiteFile(self.path / "ruletrace.sqlite")

    def index(self, fingerprint: str) -> Path:
        return self._indexes / fingerprint

    def waiting_site(self, fingerprint: str) -> Path:
        return self._waiting / fingerprint

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Claims the folder for one writer. The system releases the lock if the process dies."""
        from filelock import FileLock, Timeout

        try:
            self._claim()
            with FileLock(self.path / _LOCK, timeout=0):
                yield
        except Timeout:
            raise StorageError(f"Another build is running in {self.path}. Try again when it has ended.") from None
        except OSError as error:
            raise StorageError(
                f"Cannot write to {self.path}: {error.strerror or error}. The last complete build is kept."
            ) from None

    def write_whole(self, target: Path, write: Callable[[Path], object]) -> None:
        """Has `write` fill a folder, which takes the name `target` only when it is complete."""
        draft = self._waiting / f"draft-{target.parent.name}"
        try:
            draft.mkdir(parents=True, exist_ok=True)
            write(draft)
            target.parent.mkdir(exist_ok=True)
            shutil.rmtree(target, ignore_errors=True)
            draft.rename(target)
        finally:
            shutil.rmtree(draft, ignore_errors=True)

    def remember_database(self) -> None:
        address = None if isinstance(self.database, SQLiteFile) else self.database.name
        draft = self.path / f"{MARKER}.part"
        draft.write_text(json.dumps({"database": address}), "utf-8")
        draft.replace(self.path / MARKER)

    def tidy(self) -> None:
        """With the lock held: puts the current build's site in place, and clears away what other builds left."""
        try:
            stamp = self.database.stamp()
        except StorageError:
            return  # with no word on which build is current, nothing may be cleared away
        fingerprint = stamp.fingerprint if stamp else None
        if fingerprint and (waiting := self.waiting_site(fingerprint)).is_dir():
            if self.site.exists():
                self.site.rename(self._waiting / "previous")
            if any(waiting.iterdir()):
                waiting.rename(self.site)
        shutil.rmtree(self._waiting, ignore_errors=True)
        for index in self._indexes.glob("*"):
            if index.name != fingerprint:
                shutil.rmtree(index, ignore_errors=True)
        for draft in self.path.glob("*.part"):
            draft.unlink(missing_ok=True)

    def recover(self) -> None:
        """Finishes a build that was killed just after its commit. A running build is left to finish by itself."""
        if self._waiting.is_dir():
            with suppress(StorageError), self.locked():
                self.tidy()

    def _claim(self) -> None:
        if self.path.exists() and not self.path.is_dir():
            raise StorageError(f"{self.path} is a file. Give --kb a new or empty folder.")
        self.path.mkdir(parents=True, exist_ok=True)
        names = {entry.name.casefold() for entry in self.path.iterdir()}
        if MARKER not in names:
            if names - _LITTER:
                raise StorageError(
                    f"{self.path} holds files that are not a ruletrace knowledge base. Give --kb a new or empty folder."
                )
            (self.path / MARKER).touch()

    def _remembered_address(self) -> str | None:
        try:
            return str(json.loads((self.path / MARKER).read_text("utf-8"))["database"] or "") or None
        except (OSError, ValueError, KeyError, TypeError):
            return None
