"""The two homes of the tables, an SQLite file and a PostgreSQL schema, behind one interface."""

from __future__ import annotations

import os
import sqlite3
import time
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, closing, contextmanager, suppress
from pathlib import Path

from sqlalchemy import Connection, Engine, NullPool, StaticPool, create_engine, event, text
from sqlalchemy.exc import DBAPIError

from corpus.errors import StorageError
from kb.storage import schema
from kb.storage.load import BadRowError, Reader, Stamp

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
        try:
            with self._snapshot() as connection:
                if self._current(connection):
                    yield Reader(connection)
                    return
            self._migrate()
            with self._snapshot() as connection:
                yield Reader(connection)
        except BadRowError as error:
            raise self._damaged(error) from None

    def stamp(self) -> Stamp | None:
        try:
            with self.reading() as reader:
                return reader.stamp()
        except NotBuiltError:
            return None

    def checksum(self) -> int | None:
        """Of the file that holds the tables. A server looks after its own."""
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
        if stored in ("None", "0"):
            raise BadRowError("it names no format")
        if not stored.isdecimal() or int(stored) > schema.FORMAT:
            raise StorageError(
                f"{self.name} has format {stored}, and this ruletrace reads formats up to {schema.FORMAT}. "
                "Upgrade ruletrace to open it."
            )
        return int(stored) == schema.FORMAT

    def _damaged(self, cause: object) -> DamagedError:
        return DamagedError(f"The database in {self.name} cannot be read ({cause}). Run `ruletrace build` again.")

    def _not_built(self) -> NotBuiltError:
        return NotBuiltError(f"There is no knowledge base in {self.name} yet. Run `ruletrace build YOUR_FOLDER` first.")


class SQLiteFile(Database):
    """Never changed in place: a complete new file takes the place of the old one."""

    def __init__(self, path: Path, keep_format: bool = False) -> None:
        """With `keep_format`, or where it cannot be replaced, a file of an older format is migrated in memory."""
        self.path, self.name = path, str(path if keep_format and path.is_file() else path.parent)
        self._keep_format = keep_format
        self._migrated: tuple[tuple[int, int], Engine] | None = None

    def checksum(self) -> int | None:
        checksum = 0
        with suppress(OSError), self.path.open("rb") as file:
            while block := file.read(1 << 20):
                checksum = zlib.crc32(block, checksum)
        return checksum

    @contextmanager
    def replacing(self) -> Iterator[Connection]:
        with self._draft(b"") as connection:
            yield connection

    @contextmanager
    def _snapshot(self) -> Iterator[Connection]:
        if not self.path.is_file():
            raise self._not_built()
        migrated = self._migrated[1] if self._migrated and self._migrated[0] == self._identity() else None
        try:
            with (migrated or _engine(self._read_only)).connect() as connection:
                yield connection
        except DBAPIError as error:
            raise self._damaged(error.orig) from None

    def _migrate(self) -> None:
        from kb.storage.migrate import upgrade

        if not self._keep_format:
            with suppress(OSError, StorageError):
                with self._draft(self.path.read_bytes()):
                    pass
                return
        identity, memory = self._identity(), _connect(":memory:")
        engine = create_engine("sqlite://", creator=lambda: memory, poolclass=StaticPool)
        try:
            with closing(_connect(self._read_only)) as stored:
                stored.backup(memory)
            with engine.begin() as connection:
                upgrade(connection)
        except (sqlite3.Error, DBAPIError) as error:
            raise self._damaged(getattr(error, "orig", error)) from None
        self._migrated = identity, engine

    @property
    def _read_only(self) -> str:
        """As immutable, so that SQLite neither reads nor makes a journal beside it."""
        return f"{self.path.resolve().as_uri()}?immutable=1&mode=ro"

    def _identity(self) -> tuple[int, int]:
        status = self.path.stat()
        return status.st_size, status.st_mtime_ns

    @contextmanager
    def _draft(self, start: bytes) -> Iterator[Connection]:
        from kb.storage.migrate import upgrade

        draft = self.path.with_name(f"{self.path.name}.{os.getpid()}.part")
        try:
            draft.unlink(missing_ok=True)  # it may be a link
            draft.write_bytes(start)
            engine = _engine(draft.resolve().as_uri())
            event.listen(engine, "connect", _without_journal)
            with engine.begin() as connection:
                upgrade(connection)
                yield connection
            with draft.open("r+b") as file:
                os.fsync(file.fileno())
            _replace(draft, self.path)
        except DBAPIError as error:
            raise StorageError(f"Cannot write {self.path}: {error.orig}. It is as it was.") from None
        finally:
            draft.unlink(missing_ok=True)


def _engine(uri: str) -> Engine:
    return create_engine("sqlite://", creator=lambda: _connect(uri), poolclass=NullPool)


def _connect(uri: str) -> sqlite3.Connection:
    connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
    connection.execute("PRAGMA trusted_schema = OFF")  # SQLite's own advice for a file that others may have made
    return connection


def _without_journal(connection: sqlite3.Connection, _: object) -> None:
    """A draft that fails is thrown away, so there is nothing to roll back to, and it is synced only when whole."""
    connection.execute("PRAGMA journal_mode = OFF")
    connection.execute("PRAGMA synchronous = OFF")


def _replace(new: Path, old: Path) -> None:
    for _ in range(REPLACE_TRIES):
        try:
            new.replace(old)
            return
        except PermissionError:
            time.sleep(0.1)
    new.replace(old)
