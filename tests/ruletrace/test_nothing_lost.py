"""No command loses a user's files, or takes ruletrace's own for documents. The documents are the invented sample."""

import os
import shutil
import unicodedata

import pytest

import ruletrace
from corpus.own_files import is_own
from ruletrace import StorageError
from ruletrace.location import knowledge_folder
from ruletrace.outputs import refuse_to_overwrite
from ruletrace.pipeline.inputs import take_stock
from site_gen.tables.model import Format, Table
from tests.needs import need

ORDER = "theatre-rules-1938.md"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A folder with `documents`, one of which is a link, and their `kb`."""
    root = tmp_path_factory.mktemp("built")
    (root / "documents").mkdir()
    for path in (root / "documents" / "order.txt", root / "elsewhere.txt"):
        path.write_text(f"Rule 1. Stoves. Each stove in {path.stem} shall be swept.\n")
    (root / "documents" / "linked.txt").symlink_to(root / "elsewhere.txt")
    ruletrace.build(root / "documents", root / "kb", workers=1)
    (root / "documents" / "unbuilt.txt").write_text("Rule 2. Flues shall be lined.")
    (root / "documents" / "corpus.toml").write_text("format = 1")
    (root / "shortcut").symlink_to(root / "documents" / "order.txt")
    shutil.copytree(root / "documents", root / "moved")
    shutil.copy(root / "kb" / "ruletrace.sqlite", root / "sent.db")
    return root


@pytest.mark.parametrize(
    "name",
    [
        *("documents/order.txt", "documents/unbuilt.txt", "documents/corpus.toml", "elsewhere.txt", "shortcut"),
        *("kb/../documents/order.txt", "moved/order.txt", "moved/corpus.toml", "sent.db"),
        *("kb", "kb/ruletrace.sqlite", "kb/.ruletrace", "kb/cache/new", "kb/index", "kb/site/index.html"),
    ],
)
def test_an_output_may_not_be_a_source_or_part_of_a_knowledge_base(built, name):
    with pytest.raises(StorageError, match="Choose another name"):
        refuse_to_overwrite(knowledge_folder(built / "kb", None), built / name)


@pytest.mark.parametrize("name", ["documents/table.csv", "kb/table.csv", "kb/site/table.csv", "table.csv"])
def test_an_export_may_be_written_again(built, name):
    for _ in range(2):
        refuse_to_overwrite(knowledge_folder(built / "kb", None), built / name)
        ruletrace.open(built / "kb").export("csv", built / name)
    assert (built / name).read_text("utf-8-sig").startswith("Rule,")


@pytest.mark.parametrize(("format", "table"), [*((f, None) for f in Format), *((Format.CSV, t) for t in Table)])
def test_every_export_is_known_as_our_own(sample, format, table):
    assert is_own(sample.export(format, table=table))


def test_what_ruletrace_wrote_in_the_corpus_folder_is_not_read(documents, sample, sample_kb):
    before = take_stock(documents)
    shutil.copytree(sample_kb / "site", documents / "public")
    shutil.copytree(sample_kb / "site", documents, dirs_exist_ok=True)
    shutil.copytree(sample_kb, documents / "another")
    shutil.copy(sample_kb / "ruletrace.sqlite", documents / "sent.db")
    shutil.copy(sample_kb / "site" / "index.html", documents / "saved.html")
    sample.export("akn", documents / "akn")
    sample.export("md", documents / "tables.md")
    after = take_stock(documents)
    assert after.fingerprint == before.fingerprint
    assert {"tables.md", "sent.db", "saved.html"} < set(after.own_files)


def test_an_export_that_corpus_toml_names_is_read(documents, sample):
    sample.export("md", documents / "tables.md")
    (documents / "corpus.toml").write_text('[[document]]\nfile = "tables.md"\n')
    assert "tables.md" in [file.name for file in take_stock(documents).files]


@pytest.mark.parametrize("page", [0, 1, 40, -1])
def test_a_build_replaces_a_database_with_a_zeroed_page(built, tmp_path, page):
    documents, kb = (shutil.copytree(built / name, tmp_path / name) for name in ("documents", "kb"))
    ruletrace.build(documents, kb, workers=1, site=False)
    whole = ruletrace.open(kb).export("json")
    with (kb / "ruletrace.sqlite").open("r+b") as file:
        file.seek(page * 4096, os.SEEK_END if page < 0 else os.SEEK_SET)
        file.write(bytes(4096))
    assert not ruletrace.build(documents, kb, workers=1, site=False).up_to_date
    assert ruletrace.open(kb).export("json") == whole


def test_a_build_restores_a_missing_page(built, tmp_path):
    site = ruletrace.build(built / "documents", tmp_path / "kb", workers=1).site.parent
    (site / "glossary.html").unlink()
    assert not ruletrace.build(built / "documents", tmp_path / "kb", workers=1).up_to_date
    assert (site / "glossary.html").is_file()


def test_names_that_differ_only_in_unicode_form_are_both_read(tmp_path):
    (folder := tmp_path / "documents").mkdir()
    for form in ("NFC", "NFD"):
        (folder / unicodedata.normalize(form, "décret.txt")).write_text(f"Rule 1. Stoves shall be swept by {form}.")
    need(len(list(folder.iterdir())) == 2, "a file system that tells the two forms apart")
    assert ruletrace.build(folder, tmp_path / "kb", workers=1).documents == 2


def test_a_nul_byte_is_stored_as_an_unknown_character_and_its_file_is_named(tmp_path, address):
    (folder := tmp_path / "documents").mkdir()
    (folder / "order.txt").write_bytes(
        b"Rule 1. Stoves. Each stove shall be swept.\n\nRule 2. Flues\0 shall be lined.\n"
    )
    (folder / "corpus.toml").write_text('[site]\ntitle = "Sto\\u0000ves"\n')
    ruletrace.build(folder, tmp_path / "kb", workers=1, site=False, database=address)
    base = ruletrace.open(tmp_path / "kb", database=address)
    assert [finding.source.first_line for finding in base.check() if "order.txt holds NUL" in finding.message] == [3]
    assert b"\\u0000" not in base.export("json")
