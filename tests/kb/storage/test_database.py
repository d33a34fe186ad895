"""The tables, on SQLite and on PostgreSQL. The corpus is the invented sample."""

import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import NullPool, create_engine, make_url, text

import ruletrace
from corpus.errors import StorageError
from kb.knowledge import Knowledge
from kb.records import Settings
from kb.storage import migrate, schema
from kb.storage import save as saving
from kb.storage.folder import KnowledgeFolder
from kb.storage.load import Stamp
from kb.storage.save import common_rows, part_rows, rows_of
from tests.commands import run

STAMP = Stamp("f00d", sample=False)
NEXT_MIGRATION = """
from alembic import op
revision, down_revision = "{next}", "{last}"
def upgrade():
    op.execute("UPDATE build SET title = 'migrated'")
"""


@pytest.fixture(scope="module")
def knowledge(sample_kb):
    return loaded(KnowledgeFolder(sample_kb).database)


def save(connection, knowledge, stamp):
    pieces = [part_rows(knowledge), common_rows(knowledge), rows_of(knowledge, ["counterparts"])]
    saving.save(connection, stamp, knowledge.settings, pieces)


@pytest.fixture
def database(tmp_path, address, knowledge):
    database = KnowledgeFolder(tmp_path, address).database
    with database.replacing() as connection:
        save(connection, knowledge, STAMP)
    return database


def loaded(database, *arguments):
    with database.reading() as reader:
        return reader.load(*arguments)


def sql(address, statement):
    engine = create_engine(make_url(address).set(drivername="postgresql+psycopg"), poolclass=NullPool)
    with engine.begin() as connection:
        result = connection.execute(text(statement))
        return result.all() if result.returns_rows else None


def test_what_is_loaded_is_what_was_saved(database, knowledge):
    assert all((knowledge.versions, knowledge.revisions, knowledge.positions, knowledge.terms, knowledge.counterparts))
    assert loaded(database) == knowledge


def test_pieces_of_one_shape_and_any_size_are_stored_whole(database, knowledge):
    files = [
        replace(file, name=f"{size} {file.name}", lines=file.lines * size)
        for size in (9, 1, 30)
        for file in knowledge.files
    ]
    with database.replacing() as connection:
        saving.save(connection, STAMP, Settings(), [part_rows(Knowledge(files=(file,))) for file in files])
    with database.reading() as reader:
        assert [file for part in reader.parts() for file in part.files] == files


def test_no_row_names_a_missing_one(sample_kb):
    with closing(sqlite3.connect(sample_kb / "ruletrace.sqlite")) as connection:
        assert connection.execute("PRAGMA foreign_key_check").fetchall() == []


def test_a_slice_has_one_rule_whole_and_no_other(database, knowledge):
    rule = knowledge.positions[0].rule
    part = loaded(database, ["rules", "versions", "positions"], [rule])
    assert list(part.versions) == [version for version in knowledge.versions if version.rule == rule]
    assert list(part.positions) == knowledge.positions_of(rule)


def test_the_migrations_give_the_schema(database):
    with database.replacing() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": schema.VERSION_TABLE})
        assert compare_metadata(context, schema.metadata) == []
        assert context.get_current_revision() == str(schema.FORMAT)


def test_a_failed_write_leaves_the_old_tables(database, knowledge):
    with pytest.raises(KeyboardInterrupt), database.replacing() as connection:
        save(connection, replace(knowledge, positions=()), Stamp("beef", sample=False))
        raise KeyboardInterrupt
    assert (database.stamp(), loaded(database)) == (STAMP, knowledge)


def test_a_reader_keeps_its_state_while_a_build_commits(database, knowledge):
    with database.reading() as reader:
        with database.replacing() as connection:
            save(connection, replace(knowledge, positions=()), Stamp("beef", sample=False))
        assert reader.load(["positions"]).positions == knowledge.positions
    assert loaded(database).positions == ()


def test_an_older_format_is_migrated_when_opened(database, knowledge, tmp_path, monkeypatch):
    scripts = shutil.copytree(migrate.MIGRATIONS, tmp_path / "migrations")
    (scripts / "versions" / "next.py").write_text(NEXT_MIGRATION.format(last=schema.FORMAT, next=schema.FORMAT + 1))
    monkeypatch.setattr(migrate, "MIGRATIONS", scripts)
    monkeypatch.setattr(schema, "FORMAT", schema.FORMAT + 1)
    assert loaded(database) == replace(knowledge, settings=Settings(title="migrated"))


def test_a_newer_format_is_refused_and_left_alone(database, address, tmp_path, documents, monkeypatch):
    (tmp_path / ".ruletrace").touch()
    with monkeypatch.context() as older:
        older.setattr(schema, "FORMAT", schema.FORMAT - 1)
        with pytest.raises(StorageError, match="Upgrade ruletrace"):
            ruletrace.open(tmp_path, database=address)
        with pytest.raises(StorageError, match="Upgrade ruletrace"):
            ruletrace.build(shutil.move(documents, tmp_path.parent / f"{tmp_path.name}-in"), tmp_path, database=address)
    assert database.stamp() == STAMP


def test_postgres_answers_as_sqlite_does_and_is_remembered(postgres, tmp_path, sample, monkeypatch):
    ruletrace.build(kb=tmp_path / "kb", database=postgres, workers=1)
    monkeypatch.setenv("PGPASSWORD", make_url(postgres).password or "")
    base = ruletrace.open(tmp_path / "kb")
    assert not (tmp_path / "kb" / "ruletrace.sqlite").exists()
    assert base.export("json") == sample.export("json")
    assert base.history("40.4") == sample.history("40.4")
    assert base.refs("40.4") == sample.refs("40.4")
    assert base.search("curtain") == sample.search("curtain")


def test_postgres_leaves_other_tables_alone(postgres, tmp_path):
    sql(postgres, "CREATE TABLE rules AS SELECT 'mine' AS owner")
    ruletrace.build(kb=tmp_path / "kb", database=postgres, workers=1, site=False)
    assert sql(postgres, "SELECT * FROM public.rules") == [("mine",)]


def test_postgres_refuses_a_schema_with_tables_of_the_same_name(postgres, tmp_path):
    sql(postgres, "CREATE SCHEMA ruletrace_kb; CREATE TABLE ruletrace_kb.rules AS SELECT 'mine' AS owner")
    with pytest.raises(StorageError, match="did not make"):
        ruletrace.build(kb=tmp_path / "kb", database=postgres, workers=1)
    assert sql(postgres, "SELECT * FROM ruletrace_kb.rules") == [("mine",)]


def test_the_password_reaches_no_message_and_no_file(postgres, tmp_path):
    url = make_url(postgres)
    secret = url.password or "unused-secret"
    good, missing = (url.set(password=secret, database=name) for name in (url.database, "no_such_database"))
    built, failed = (
        run("build", "--kb", tmp_path, "--workers", 1, "--database", each.render_as_string(hide_password=False))
        for each in (good, missing)
    )
    assert (built.code, failed.code) == (0, 1)
    assert "no_such_database" in failed.err
    assert secret not in built.out + built.err + failed.out + failed.err
    assert not [path for path in tmp_path.rglob("*") if path.is_file() and secret.encode() in path.read_bytes()]


@pytest.mark.parametrize(
    "typed",
    ["postgres//ann:hunter2@127.0.0.1/x", "mysql://ann:hunter2@127.0.0.1/x", "postgresql://ann:a@hunter2@127.0.0.1/x"],
)
def test_a_malformed_address_is_refused_without_being_repeated(typed, tmp_path):
    done = run("history", "1", "--kb", tmp_path, "--database", typed)
    assert done.code == 1
    assert "address" in done.err
    assert "hunter2" not in done.err
