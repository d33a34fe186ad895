"""What a build reads, refuses, skips and reuses. The documents are the invented sample."""

import gc
import os
import shutil
import sys
from types import SimpleNamespace

import pytest

import ruletrace
from extract import document_facts
from extract.description import describe as describing
from kb.lineage import counterparts
from ruletrace import InputError, StorageError
from ruletrace.pipeline import reading
from ruletrace.terminal import building
from tests.commands import run, spawn

ORDER = "theatre-rules-1938.md"


def build(folder, kb, **options):
    return ruletrace.build(folder, kb, **{"workers": 1, "site": False} | options)


def tree(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def count_calls(monkeypatch, module, name):
    calls, original = [], getattr(module, name)
    monkeypatch.setattr(module, name, lambda first, *rest: calls.append(first) or original(first, *rest))
    return calls


@pytest.mark.parametrize("workers", [1, 2])
def test_a_build_leaves_the_settings_of_its_host_alone(documents, tmp_path, workers):
    def settings():
        return gc.isenabled(), gc.get_threshold(), gc.get_freeze_count(), sys.getswitchinterval()

    before, during = settings(), set()
    build(documents, tmp_path / "kb", workers=workers, progress=lambda *_: during.add(settings()))
    assert during == {before} == {settings()}


def test_a_missing_or_empty_folder_is_named(tmp_path):
    with pytest.raises(InputError, match="nowhere does not exist"):
        build(tmp_path / "nowhere", tmp_path / "kb")
    with pytest.raises(InputError, match="holds no documents"):
        build(tmp_path, tmp_path.parent / "unused")
    assert not list(tmp_path.iterdir())


def test_an_unreadable_file_is_named_and_the_rest_is_built(documents, tmp_path):
    (documents / "blank.txt").touch()
    (documents / "cut.pdf").write_bytes(b"%PDF-1.7\n1 0 obj")
    done = run("build", documents, "--kb", tmp_path / "kb", "--workers", 1, "--no-site")
    assert done.code == 0
    assert "blank.txt was skipped" in done.err
    assert "cut.pdf was skipped" in done.err
    assert "5 documents" in done.out


def test_a_fault_on_one_document_is_reported_and_spares_the_rest(documents, tmp_path, monkeypatch):
    describe = describing.describe
    monkeypatch.setattr(
        describing, "describe", lambda document: 1 / 0 if document.file == ORDER else describe(document)
    )
    report = build(documents, tmp_path / "kb")
    assert report.documents == 4
    assert f"{ORDER} was skipped: ruletrace failed on it (ZeroDivisionError" in report.warnings[0].message


def test_strict_fails_on_a_skipped_file_and_keeps_the_last_build(documents, tmp_path):
    build(documents, tmp_path / "kb")
    before = ruletrace.open(tmp_path / "kb").export("json")
    (documents / "blank.txt").touch()
    (documents / ORDER).unlink()
    with pytest.raises(InputError, match=r"blank\.txt"):
        build(documents, tmp_path / "kb", strict=True)
    assert ruletrace.open(tmp_path / "kb").export("json") == before


def test_a_folder_with_nothing_readable_fails(tmp_path):
    (folder := tmp_path / "in").mkdir()
    (folder / "blank.txt").touch()
    with pytest.raises(InputError, match=r"blank\.txt was skipped"):
        build(folder, tmp_path / "kb")


def test_a_duplicate_is_read_once_and_litter_not_at_all(documents, tmp_path):
    shutil.copy(documents / ORDER, documents / f"Copy of {ORDER}")
    (documents / ".DS_Store").write_bytes(b"\0\1")
    report = build(documents, tmp_path / "kb")
    assert report.documents == 5
    assert [warning.message for warning in report.warnings] == [
        f"Copy of {ORDER} is an exact copy of {ORDER}, and was read only once."
    ]


def test_the_documents_folder_is_never_written_to(documents, tmp_path):
    before = tree(documents)
    build(documents, tmp_path / "kb", site=True)
    assert tree(documents) == before
    with pytest.raises(InputError, match="folder of its own"):
        build(documents, documents)


def test_a_folder_that_holds_something_else_is_refused(tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    with pytest.raises(StorageError, match="not a ruletrace knowledge base"):
        build(None, tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["thesis.txt"]


def test_the_sample_never_replaces_a_users_knowledge_base(documents, tmp_path, address):
    build(None, tmp_path / "kb", database=address)
    build(documents, tmp_path / "kb", database=address)
    with pytest.raises(StorageError, match="built from your documents"):
        build(None, tmp_path / "kb", database=address)


def test_a_rebuild_with_nothing_changed_does_nothing(documents, tmp_path):
    assert not build(documents, tmp_path / "kb").up_to_date
    os.utime(documents / ORDER, (0, 0))
    steps = []
    assert build(documents, tmp_path / "kb", progress=lambda step, _: steps.append(step)).up_to_date
    assert steps == []


def test_an_incremental_build_redoes_one_document_and_equals_a_clean_one(documents, tmp_path, monkeypatch):
    build(documents, tmp_path / "kb", site=True)
    (documents / ORDER).write_bytes((documents / ORDER).read_bytes().replace(b"than 42 inches", b"than 48 inches"))
    with monkeypatch.context() as patch:
        read, extracted = count_calls(patch, reading, "read_file"), count_calls(patch, document_facts, "extract_facts")
        build(documents, tmp_path / "kb", site=True)
    assert (read, [document.file for document in extracted]) == ([ORDER], [ORDER])
    build(documents, tmp_path / "clean", site=True)
    again, clean = ruletrace.open(tmp_path / "kb"), ruletrace.open(tmp_path / "clean")
    assert "48 inches" in again.show("40.3").text
    assert again.export("json") == clean.export("json")
    assert again.search("48 inches") == clean.search("48 inches")
    assert tree(tmp_path / "kb" / "site") == tree(tmp_path / "clean" / "site")


def test_a_rebuild_writes_only_the_pages_that_differ_from_what_is_there(documents, tmp_path):
    site = build(documents, tmp_path / "kb", site=True).site.parent
    (site / "glossary.html").write_text("spoilt")
    before = tree(site)
    for path in before:
        os.utime(site / path, (0, 0))
    (documents / ORDER).write_bytes((documents / ORDER).read_bytes().replace(b"than 42 inches", b"than 48 inches"))
    build(documents, tmp_path / "kb", site=True)
    changed = {path.as_posix() for path, data in tree(site).items() if data != before.get(path)}
    written = {path.as_posix() for path in tree(site) if (site / path).stat().st_mtime}
    assert written - {".ruletrace-site"} == changed > {"glossary.html"}


def test_pages_are_written_where_they_cannot_be_linked(documents, tmp_path, monkeypatch, sample_kb):
    def refuse(*paths):
        raise PermissionError

    (documents / "blank.txt").touch()
    build(documents, tmp_path / "kb", site=True)
    (documents / "blank.txt").unlink()
    monkeypatch.setattr(os, "link", refuse)
    build(documents, tmp_path / "kb", site=True)
    assert tree(tmp_path / "kb" / "site") == tree(sample_kb / "site")


def test_counterparts_are_sought_again_only_when_a_rules_words_change(documents, tmp_path, monkeypatch):
    build(documents, tmp_path / "kb")
    searches = count_calls(monkeypatch, counterparts, "Vectors")
    (documents / ORDER).write_bytes(b"\n\n" + (documents / ORDER).read_bytes())
    assert not build(documents, tmp_path / "kb").up_to_date
    assert not searches
    (documents / ORDER).write_bytes((documents / ORDER).read_bytes().replace(b"than 42 inches", b"than 48 inches"))
    build(documents, tmp_path / "kb")
    assert len(searches) == 2


def test_the_result_is_the_same_for_any_workers_place_and_hash_seed(documents, tmp_path, sample, sample_kb):
    done = spawn("build", documents, "--kb", tmp_path / "kb", "--workers", 3, env=os.environ | {"PYTHONHASHSEED": "7"})
    assert done.code == 0
    assert ruletrace.open(tmp_path / "kb").export("json") == sample.export("json")
    assert tree(tmp_path / "kb" / "site") == tree(sample_kb / "site")


def test_a_damaged_cache_is_only_a_miss(documents, tmp_path, sample):
    build(documents, tmp_path / "kb")
    for entry in (tmp_path / "kb" / "cache" / "jobs").iterdir():
        entry.write_bytes(entry.read_bytes()[:-9])
    (tmp_path / "kb" / "ruletrace.sqlite").write_bytes(b"not a database" * 100)
    with pytest.raises(StorageError, match="Run `ruletrace build` again"):
        ruletrace.open(tmp_path / "kb")
    build(documents, tmp_path / "kb")
    assert ruletrace.open(tmp_path / "kb").export("json") == sample.export("json")


@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: path.write_bytes(path.read_bytes()[:40])])
def test_a_missing_or_damaged_index_is_rebuilt_from_sql(sample, sample_kb, tmp_path, damage):
    kb = shutil.copytree(sample_kb, tmp_path / "kb")
    for path in [path for path in (kb / "index").rglob("*") if path.is_file()]:
        damage(path)
    assert ruletrace.open(kb).search("curtain") == sample.search("curtain") != []


def test_the_site_from_sql_is_that_of_the_build(sample, sample_kb, tmp_path):
    assert sample.site(tmp_path / "out") == tmp_path / "out" / "index.html"
    assert tree(tmp_path / "out") == tree(sample_kb / "site")


def test_a_rebuild_keeps_the_files_that_a_user_put_in_the_site(documents, tmp_path):
    build(documents, tmp_path / "kb", site=True)
    (tmp_path / "kb" / "site" / "CNAME").write_text("rules.example.org")
    (documents / ORDER).unlink()
    build(documents, tmp_path / "kb", site=True)
    ruletrace.open(tmp_path / "kb").site()
    assert (tmp_path / "kb" / "site" / "CNAME").read_text() == "rules.example.org"


def test_a_log_shows_the_count_of_a_long_step(monkeypatch, capsys):
    seconds = iter([0, 0, 4, 11, 11, 15])
    monkeypatch.setattr(building, "time", SimpleNamespace(monotonic=lambda: next(seconds)))
    with building.progress() as note:
        for done in range(4):
            note("repairing", done)
    assert capsys.readouterr().err == "Repairing…\nRepairing… 2 done\n"


def test_the_summary_names_unread_text(tmp_path):
    (folder := tmp_path / "in").mkdir()
    (folder / "order.html").write_text('<html><p>Rule 1. Walls. Use <img src="f.png"> bricks.</p></html>')
    assert "Unread text: order.html, line 1" in run("build", folder, "--kb", tmp_path / "kb", "--workers", 1).words
