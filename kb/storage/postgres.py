"""The tables in a PostgreSQL schema of their own."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from zlib import crc32

from sqlalchemy import URL, Connection, NullPool, create_engine, inspect, make_url, text
from sqlalchemy.exc import ArgumentError, DBAPIError

from corpus.errors import StorageError
from kb.storage import schema
from kb.storage.database import Database

SCHEMA = "ruletrace_kb"
_WRITE_LOCK = crc32(SCHEMA.encode())
_SECRET_OPTIONS = ("password", "sslpassword")
_EXAMPLE = "postgresql://USER:PASSWORD@HOST/NAME"


class Postgres(Database):
    """A build is one transaction, and a query is one snapshot."""

    def __init__(self, address: str) -> None:
        url = _parse(address)
        secrets = (url.password, *(value for key in _SECRET_OPTIONS for value in url.normalized_query.get(key, ())))
        self._secrets = [str(secret) for secret in secrets if secret]
        public = URL.create("postgresql", url.username, None, url.host, url.port, url.database, url.query)
        self.name = public.difference_update_query(_SECRET_OPTIONS).render_as_string()
        try:
            self._engine = create_engine(url.set(drivername="postgresql+psycopg"), poolclass=NullPool)
        except ImportError:
            raise StorageError('PostgreSQL needs an extra. Install it with: pip install ".[postgres]"') from None

    @contextmanager
    def replacing(self) -> Iterator[Connection]:
        from kb.storage.migrate import upgrade

        with self._transaction("READ COMMITTED") as connection:
            if not connection.scalar(text("SELECT pg_try_advisory_xact_lock(:lock)"), {"lock": _WRITE_LOCK}):
                raise StorageError(f"Another build is writing to {self.name}. Try again when it has ended.")
            if not inspect(connection).has_schema(SCHEMA):
                connection.execute(text(f"CREATE SCHEMA {SCHEMA}"))
            self._built(connection)
            upgrade(connection)
            yield connection

    @contextmanager
    def _snapshot(self) -> Iterator[Connection]:
        with self._transaction("REPEATABLE READ") as connection:
            if not self._built(connection):
                raise self._not_built()
            yield connection

    def _migrate(self) -> None:
        with self.replacing():
            pass

    def _built(self, connection: Connection) -> bool:
        tables = set(inspect(connection).get_table_names(SCHEMA))
        if schema.VERSION_TABLE in tables:
            return True
        if clashes := sorted(tables.intersection(schema.metadata.tables)):
            raise StorageError(
                f"The schema {SCHEMA} in {self.name} holds tables that ruletrace did not make ({', '.join(clashes)}). "
                "Use another database."
            )
        return False

    @contextmanager
    def _transaction(self, isolation: str) -> Iterator[Connection]:
        try:
            with self._engine.execution_options(isolation_level=isolation).begin() as connection:
                connection.execute(text(f"SET LOCAL search_path TO {SCHEMA}"))
                yield connection
        except DBAPIError as error:
            cause = str(error.orig).strip().partition("\n")[0]
            for secret in self._secrets:
                cause = cause.replace(secret, "***")
            raise StorageError(f"Cannot use {self.name}: {cause}") from None


def _parse(address: str) -> URL:
    # No message repeats the address, since a malformed one may hold its password anywhere.
    try:
        url = make_url(address)
    except (ArgumentError, ValueError):
        raise StorageError(f"The database address cannot be read. Write it as {_EXAMPLE}.") from None
    if url.get_backend_name() not in ("postgresql", "postgres"):
        raise StorageError(f"The database must be PostgreSQL. Write its address as {_EXAMPLE}.")
    if any("@" in (part or "") for part in (url.host, url.database)):
        raise StorageError('The database address cannot be read. In a password, write "@" as %40 and "/" as %2F.')
    return url
