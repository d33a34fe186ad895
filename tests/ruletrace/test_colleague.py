"""A knowledge base from somebody else is data: it runs no code, and touches no other file and no server."""

import gzip
import os
import shutil
import sqlite3
from contextlib import closing
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import filelock
import pytest
from sqlalchemy import make_url

import ruletrace
from kb import seal
from kb.storage import postgres as server
from ruletrace import StorageError
from ruletrace.pipeline.cache import Cache
from site_gen.site.folder import File, publish
from tests.commands import run
from tests.needs import ROOT
from tests.site_gen.site.conftest import serving


@pytest.fixture
def kb(sample_kb, tmp_path):
    return shutil.copytree(sample_kb, tmp_path / "kb")


@pytest.fixture
def thesis(tmp_path):
    """A folder of the user's, which must stay as it is."""
    (folder := tmp_path / "thesis" / "chapters").mkdir(parents=True)
    (folder / "one.txt").write_text("mine")
    yield folder.parent
    assert sorted(path.name for path in folder.parent.rglob("*")) == ["chapters", "one.txt"]
    assert (folder / "one.txt").read_text() == "mine"


@pytest.fixture
def become_another_user(monkeypatch, tmp_path):
    return lambda: monkeypatch.setattr(seal, "user_state_path", lambda *_, **__: tmp_path / "another")


def sql(kb, statement, *values):
    with closing(sqlite3.connect(kb / "ruletrace.sqlite")) as connection, connection:
        connection.execute(statement, values)


@pytest.mark.parametrize("fingerprint", ["../../thesis", "{thesis}", "..", ""])
def test_the_fingerprint_names_no_other_folder(kb, thesis, fingerprint):
    sql(kb, "UPDATE build SET fingerprint = ?", fingerprint.format(thesis=thesis))
    (kb / ".waiting").mkdir()
    assert ruletrace.open(kb).search("curtain")


@pytest.mark.parametrize(
    "name",
    ["index", "index/old", "cache", "cache/jobs", "site", ".waiting", ".waiting/draft-index", ".waiting/previous"],
)
def test_no_link_to_a_folder_is_followed(kb, thesis, tmp_path, name):
    shutil.rmtree(kb / "index")
    shutil.rmtree(kb / name, ignore_errors=True)
    (kb / name).parent.mkdir(exist_ok=True)
    (kb / name).symlink_to(thesis)
    assert ruletrace.open(kb).search("curtain")
    (tmp_path / "documents").mkdir()
    (tmp_path / "documents" / "order.txt").write_text("Rule 1. Stoves shall be swept.")
    ruletrace.build(tmp_path / "documents", kb, workers=1)
    assert not list(kb.rglob("one.txt"))


def test_no_link_to_a_file_is_followed(kb, thesis, documents):
    entries = [path.relative_to(kb) for path in (kb / "cache").rglob("*") if path.is_file()]
    for name in (".lock", ".ruletrace", ".ruletrace.part", f"ruletrace.sqlite.{os.getpid()}.part", *entries):
        (kb / name).unlink(missing_ok=True)
        (kb / name).symlink_to(thesis / "chapters" / "one.txt")
    assert not ruletrace.build(documents, kb, workers=1, site=False).up_to_date


def test_the_preview_follows_no_link(kb, thesis):
    (kb / "site" / "more").symlink_to(thesis)
    with serving(kb / "site") as host, pytest.raises(HTTPError, match="404"):
        build_opener(ProxyHandler({})).open(f"{host.rstrip('/')}/more/chapters/one.txt")


def test_a_page_cannot_be_named_out_of_the_site(tmp_path, thesis):
    with pytest.raises(StorageError, match="gives a page the name"):
        publish(tmp_path / "site", [File("../thesis/page.html", b"")])


def index_files(kb):
    return {path: path.read_bytes() for path in (kb / "index").rglob("*") if path.is_file()}


def test_another_users_index_is_written_again_before_it_is_read(kb, sample, become_another_user):
    expected, theirs = sample.search("curtain"), index_files(kb)
    assert ruletrace.open(kb).search("curtain") == expected
    assert index_files(kb) == theirs
    become_another_user()
    assert ruletrace.open(kb).search("curtain") == expected
    assert index_files(kb) != theirs


def test_a_file_added_to_the_index_is_not_read(kb):
    table = next((kb / "index").rglob("*.toc"))
    added = table.with_name("_MAIN_9.toc")
    added.write_bytes(b"not a table of contents")
    assert ruletrace.open(kb).search("curtain")
    assert not added.exists()


def test_another_users_cache_is_not_unpickled(tmp_path, become_another_user):
    Cache(tmp_path).put("entry", b"theirs")
    assert Cache(tmp_path).get("entry") == b"theirs"
    become_another_user()
    assert Cache(tmp_path).get("entry") is None


def test_a_remembered_address_is_used_only_by_a_user_who_gave_it(postgres, tmp_path, monkeypatch, become_another_user):
    ruletrace.build(kb=tmp_path / "kb", database=postgres, workers=1, site=False)
    monkeypatch.setenv("PGPASSWORD", make_url(postgres).password or "")
    become_another_user()
    with monkeypatch.context() as patch:
        patch.setattr(server, "create_engine", lambda *_, **__: pytest.fail("the server was contacted"))
        refused = run("editions", "--kb", tmp_path / "kb")
    assert refused.code == 1
    assert run("editions", "--kb", tmp_path / "kb", *refused.err.split()[-2:]).code == 0
    assert run("editions", "--kb", tmp_path / "kb").code == 0


@pytest.mark.parametrize("statement", ["DELETE FROM build", "UPDATE editions SET status = 'x'", "DROP TABLE editions"])
def test_tables_that_make_no_sense_are_called_damaged(kb, statement):
    sql(kb, statement)
    with pytest.raises(StorageError, match="cannot be read"):
        ruletrace.open(kb)


@pytest.mark.parametrize("released", [False, True])
@pytest.mark.parametrize("way", ["file", "folder", "read-only folder"])
def test_the_sqlite_file_alone_is_enough(sample_kb, tmp_path, monkeypatch, released, way):
    def refuse(*_, **__):
        raise PermissionError(13, "Permission denied")

    old = ROOT / "tests" / "releases" / "format-1" / "ruletrace.sqlite.gz"
    data = gzip.decompress(old.read_bytes()) if released else (sample_kb / "ruletrace.sqlite").read_bytes()
    file = tmp_path / ("from ann.db" if way == "file" else "ruletrace.sqlite")
    file.write_bytes(data)
    if way == "read-only folder":
        # Permissions do not bind the superuser, so the refusals are made here.
        (tmp_path / ".ruletrace").touch()
        monkeypatch.setattr(filelock, "FileLock", refuse)
        monkeypatch.setattr("kb.storage.database.SQLiteFile._draft", refuse)
    before = set(tmp_path.iterdir())
    base = ruletrace.open(file if way == "file" else tmp_path)
    assert "inches" in base.show("40.3").text
    assert base.search("fusible links")[0].number == "40.4"
    assert (tmp_path / "index").is_dir() if way == "folder" else set(tmp_path.iterdir()) == before
    assert way == "folder" or file.read_bytes() == data
