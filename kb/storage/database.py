"""The two homes of the tables, an SQLite file and a PostgreSQL schema, behind one interface."""

from __future__ import annotations

import os
import sqlite3
import time
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from sqlalchemy import Connection, Engine, NullPool, create_engine, event, text
from sqlalchemy.exc import DBAPIError

from corpus.errors import StorageError
from kb.storage import schema
from kb.storage.load import Reader, Stamp

REPLACE_TRIES = 50  # tenths of a second to wait on Windows, where a file that is being read cannot be replaced


class NotBuiltError(StorageError):
    """The database holds no build."""


class DamagedError(StorageError):
    """The database is there, but cannot be read."""


class Database(ABC):
    name: str  # for messages; never holds a password

    @contextmanager
    def reading(self) -> Iterator[Reader]:
        """One state of the tables. Those of an older format are migrated first."""
        with self._snapshot() as connection:
            if self._current(connection):
                yield Reader(connection)
                return
        self._migrate()
        with self._snapshot() as connection:
            yield Reader(connection)

    def stamp(self) -> Stamp | None:
        try:
            with self.reading() as reader:
                return reader.stamp()
        except NotBuiltError:
            return None

    @abstractmethod
    def replacing(self) -> AbstractContextManager[Connection]:
        """Up-to-date tables to write. Readers see nothing of them unless the block ends without an error."""

    @abstractmethod
    def _snapshot(self) -> AbstractContextManager[Connection]: ...

    @abstractmethod
    def _migrate(self) -> None: ...

    def _current(self, connection: Connection) -> bool:
        stored = str(connection.scalar(text(f"SELECT version_num FROM {schema.VERSION_TABLE}")))
        if not stored.isdecimal() or int(stored) > schema.FORMAT:
            raise StorageError(
                f"{self.name} has format {stored}, and this ruletrace reads formats up to {schema.FORMAT}. "
                "Upgrade ruletrace to open it."
            )
        return int(stored) == schema.FORMAT

    def _not_built(self) -> NotBuiltError:
        return NotBuiltError(f"There is no knowledge base in {self.name} yet. Run `ruletrace build YOUR_FOLDER` first.")


class SQLiteFile(Database):
    """Never changed in place: a complete new file takes the place of the old one."""

    def __init__(self, path: Path) -> None:
        self.path, self.name = path, str(path.parent)

    @contextmanager
    def replacing(self) -> Iterator[Connection]:
        with self._draft(b"") as connection:
            yield connection

    @contextmanager
    def _snapshot(self) -> Iterator[Connection]:
        if not self.path.is_file():
            raise self._not_built()
        try:
            with _engine(f"{self.path.resolve().as_uri()}?mode=ro").connect() as connection:
                yield connection
        except DBAPIError as error:
            raise DamagedError(f"{self.path} cannot be read ({error.orig}). Run `ruletrace build` again.") from None

    def _migrate(self) -> None:
        with self._draft(self.path.read_bytes()):
            pass

    @contextmanager
    def _draft(self, start: bytes) -> Iterator[Connection]:
        from kb.storage.migrate import upgrade

        draft = self.path.with_name(f"{self.path.name}.{os.getpid()}.part")
        try:
            draft.write_bytes(start)
            engine = _engine(draft.resolve().as_uri())
            event.listen(engine, "connect", _without_journal)
            with engine.begin() as connection:
                upgrade(connection)
                yield connection
                if broken := connection.exec_driver_sql("PRAGMA foreign_key_check").first():
                    raise AssertionError(f"row {broken[1]} of {broken[0]} names a missing row of {broken[2]}")
            _replace(draft, self.path)
        except DBAPIError as error:
            raise StorageError(f"Cannot write {self.path}: {error.orig}. It is as it was.") from None
        finally:
            draft.unlink(missing_ok=True)


def _engine(uri: str) -> Engine:
    return create_engine("sqlite://", creator=lambda: sqlite3.connect(uri, uri=True), poolclass=NullPool)


def _without_journal(connection: sqlite3.Connection, _: object) -> None:
    """A draft that fails is thrown away, so there is nothing to roll back to."""
    connection.execute("PRAGMA journal_mode = OFF")


def _replace(new: Path, old: Path) -> None:
    for _ in range(REPLACE_TRIES):
        try:
            new.replace(old)
            return
        except PermissionError:
            time.sleep(0.1)
    new.replace(old)
