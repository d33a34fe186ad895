"""The knowledge base's folder, where the database, the search index and the site change together or not at all.

Committing the database is the one step that makes a build current. The database names its index, which is complete
before then. The new site waits under the same name, and whoever next opens the folder moves it into place.

The folder may come from somebody else. So no link in it is followed, and an address in it is not used unasked.
"""

from __future__ import annotations

import shlex
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from corpus.errors import StorageError
from corpus.own_files import KNOWLEDGE_BASE_MARKER
from kb.seal import seal
from kb.storage.database import Database, SQLiteFile
from kb.storage.marker import Marker, place

SQLITE_FILE = "ruletrace.sqlite"
_LOCK, _CACHE, _INDEX, _SITE, _WAITING = ".lock", "cache", "index", "site", ".waiting"
PRIVATE = frozenset({KNOWLEDGE_BASE_MARKER, SQLITE_FILE, _LOCK, _CACHE, _INDEX, _WAITING})  # hold no file of a user's
_LITTER = {".ds_store", "thumbs.db", "desktop.ini", _LOCK}


class KnowledgeFolder:
    def __init__(self, path: Path, address: str | None = None) -> None:
        """`path` may be the SQLite file alone, which can be read but not built.

        `address` is a PostgreSQL database. By default it is the one of the last build, if that had one.
        """
        self.path, self._address = path, address
        self.site, self.cache = path / _SITE, path / _CACHE
        self._indexes, self._waiting, self._marker = path / _INDEX, path / _WAITING, path / KNOWLEDGE_BASE_MARKER

    @cached_property
    def database(self) -> Database:
        if self.path.is_file():
            return SQLiteFile(self.path, keep_format=True)
        if address := self._address or self._remembered_address():
            from kb.storage.postgres import Postgres

            return Postgres(address)
        return SQLiteFile(self.path / SQLITE_FILE, keep_format=not self._marker.exists())

    def index(self, fingerprint: str) -> Path:
        return self._indexes / fingerprint

    def last_index(self) -> Path | None:
        return next((index for index in self._indexes.glob("*") if not index.is_symlink()), None)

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
            _remove(draft)
            draft.mkdir(parents=True)
            write(draft)
            target.parent.mkdir(exist_ok=True)
            _remove(target)
            draft.rename(target)
        finally:
            _remove(draft)

    def remember(self, folder: Path, documents: Iterable[Path]) -> None:
        """With the lock held, after a build: notes its database, and where its documents are."""
        folder = folder.resolve()
        places = [folder, *(path for path in map(Path.resolve, documents) if not path.is_relative_to(folder))]
        address = None if isinstance(self.database, SQLiteFile) else self.database.name
        last = Marker.read(self._marker)
        confirmed = last.confirmed if last.database == address else ()
        Marker(address, confirmed, self.database.checksum(), tuple(map(place, places))).write(self._marker)
        self._confirm()

    def is_intact(self) -> bool:
        """Whether the database is just as the last build left it."""
        return self.database.checksum() == Marker.read(self._marker).checksum

    def was_built_from(self, path: Path) -> bool:
        """Whether the resolved `path` is in the corpus folder of the last build, or is linked from there."""
        return not set(Marker.read(self._marker).documents).isdisjoint(map(place, (path, *path.parents)))

    def tidy(self) -> None:
        """With the lock held: puts the current build's site in place, and clears away what other builds left."""
        try:
            stamp = self.database.stamp()
        except StorageError:
            return  # with no word on which build is current, nothing may be cleared away
        fingerprint = stamp.fingerprint if stamp else None
        if fingerprint and (waiting := self.waiting_site(fingerprint)).is_dir():
            if self.site.exists():
                _remove(self._waiting / "previous")
                self.site.rename(self._waiting / "previous")
            if any(waiting.iterdir()):
                waiting.rename(self.site)
        _remove(self._waiting)
        for index in self._indexes.glob("*"):
            if index.name != fingerprint:
                _remove(index)
        for name in (SQLITE_FILE, KNOWLEDGE_BASE_MARKER):
            for draft in self.path.glob(f"{name}*.part"):
                _remove(draft)

    def recover(self) -> None:
        """On opening: finishes a build that was killed just after its commit, and notes an address that is confirmed.

        A running build is left to finish by itself.
        """
        if self._waiting.is_dir() or (self._address and self._is_unconfirmed()):
            with suppress(StorageError), self.locked():
                self._confirm()
                self.tidy()

    def _claim(self) -> None:
        if self.path.exists() and not self.path.is_dir():
            raise StorageError(f"{self.path} is a file, which can only be queried. Give --kb a new or empty folder.")
        self.path.mkdir(parents=True, exist_ok=True)
        names = {entry.name.casefold() for entry in self.path.iterdir()}
        if KNOWLEDGE_BASE_MARKER not in names and names - _LITTER - {SQLITE_FILE}:
            raise StorageError(
                f"{self.path} holds files that are not a ruletrace knowledge base. Give --kb a new or empty folder."
            )
        # A link is removed, never what it leads to. Those deeper down are dealt with by whatever writes there.
        for path in (self._marker, self.path / _LOCK, self.site, self.cache, self._indexes, self._waiting):
            if path.is_symlink():
                path.unlink()
        for path in (*self.cache.glob("*"), *self._waiting.glob("*")):
            if path.is_symlink():
                path.unlink()
        if not self._marker.exists():
            self._marker.touch()

    def _remembered_address(self) -> str | None:
        marker = Marker.read(self._marker)
        if marker.database and _seal_of(marker.database) not in marker.confirmed:
            raise StorageError(
                f"{self.path} keeps its tables on a server that you have not named, so it was not contacted. "
                f"If you trust it, confirm it by running this once with --database {shlex.quote(marker.database)}"
            )
        return marker.database

    def _is_unconfirmed(self) -> bool:
        """Whether the database in use is the remembered one, and this user's seal is not on it."""
        marker = Marker.read(self._marker)
        return marker.database == self.database.name and _seal_of(self.database.name) not in marker.confirmed

    def _confirm(self) -> None:
        if self._is_unconfirmed():
            marker = Marker.read(self._marker)
            replace(marker, confirmed=(*marker.confirmed, _seal_of(self.database.name))).write(self._marker)


def _seal_of(address: str) -> str:
    return seal(b"database", address.encode(errors="replace"))


def _remove(path: Path) -> None:
    if path.is_symlink() or not path.is_dir():
        with suppress(OSError):
            path.unlink()
    else:
        shutil.rmtree(path, ignore_errors=True)
