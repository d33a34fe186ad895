"""What holds for every format, and the text formats, on invented rules for bakeries."""

import errno
import json
import os
import time
from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile, is_zipfile

import pytest
from lxml import etree, html
from markdown_it import MarkdownIt

from corpus.errors import QueryError, StorageError
from kb.knowledge import Knowledge
from kb.records import Settings
from site_gen.exports.write import render, write_export
from site_gen.tables.model import EVERYTHING, Format, Selection, Table
from tests.bakeries import BAKERIES, history, with_words


def page(knowledge, format, table=None):
    text = render(knowledge, format, EVERYTHING, table).decode()
    return html.fromstring(MarkdownIt("js-default", {"html": True}).render(text) if format is Format.MD else text)


@pytest.mark.parametrize("format", Format)
def test_the_bytes_do_not_depend_on_the_time(format, monkeypatch):
    first = render(BAKERIES, format, EVERYTHING)
    monkeypatch.setattr(time, "time", lambda: 1e9)
    assert render(BAKERIES, format, EVERYTHING) == first
    if not format.is_text:
        with ZipFile(BytesIO(first)) as archive:
            assert {member.date_time[0] for member in archive.infolist()} == {1980}
            assert all(f">{time.gmtime().tm_year}-".encode() not in archive.read(name) for name in archive.namelist())


@pytest.mark.parametrize("format", Format)
def test_control_characters_break_nothing(format):
    words = "rye\x00\x07\x0c\x1b[2J\x9b\uffff\udc80 &P bread " * 20
    data = render(replace(with_words(words), settings=Settings(title=words)), format, EVERYTHING)
    if is_zipfile(BytesIO(data)):
        with ZipFile(BytesIO(data)) as archive:
            roots = [etree.fromstring(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")]
        assert any("bread" in "".join(root.itertext()) for root in roots)
    else:
        assert "bread" in data.decode() and not set(data.decode()) & set("\x00\x07\x1b")


@pytest.mark.parametrize("format", Format)
def test_an_empty_knowledge_base_still_exports(format):
    assert render(Knowledge(), format, EVERYTHING)


@pytest.mark.parametrize("format", [Format.MD, Format.HTML])
@pytest.mark.parametrize(
    "words", ["a | b \\| c", "<script>alert(1)</script>", "*x* _y_ `z` ~~w~~ &amp;", "![a](b) [c](d)", "{{ 1 }} #"]
)
def test_markup_stays_text(format, words):
    root = page(replace(with_words(words), settings=Settings(title=words)), format, Table.POSITIONS)
    positions = root.xpath("//table")[0]
    assert len(positions.xpath("thead/tr/*")) == len(positions.xpath("tbody/tr/*"))
    assert positions.xpath("tbody/tr/*")[2].text_content() == root.xpath("//h1")[0].text_content() == words
    assert not root.xpath("//script | //img | //code | //table//a")


@pytest.mark.parametrize("format", [Format.MD, Format.HTML])
def test_a_page_has_every_table_and_marks_changes_but_not_noise(format):
    root = page(BAKERIES, format)
    assert root.xpath("//h2/text()")[:5] == [
        "Concordance: State rules",
        "Concordance: Town rules",
        "Changes",
        "Revisions",
        "Positions",
    ]
    assert {"60", "may"} <= set(root.xpath("(//table)[1]//ins/text()"))
    assert {"90", "shall"} <= set(root.xpath("//del/text()"))
    assert not {"tbe", "the"} & set(root.xpath("//ins/text() | //del/text()"))
    assert not root.xpath("//link | //*[@src]")


def test_many_editions_are_parted_to_fit_a_page():
    root = page(history(*(f"Bake for {n} minutes." for n in range(7))), Format.HTML, Table.CONCORDANCE)
    assert root.xpath("//h2/text()")[:2] == [
        f"Concordance: State rules, {span}" for span in ("1900 to 1930", "1940 to 1960")
    ]
    assert "Substantive change from 1930." in root.xpath("(//table)[2]//td[1]//text()")


def test_json_keeps_the_contract():
    data = json.loads(render(BAKERIES, Format.JSON, EVERYTHING))
    assert data["format"] == 1 and "files" not in data
    assert {"documents", "passages", "versions", "revisions", "positions", "references", "counterparts"} <= set(data)
    assert data["versions"][0]["source"] == {"file": "1910.txt", "first_line": 1, "last_line": 1, "page": None}
    assert [clause["path"] for clause in data["versions"][0]["clauses"]] == ["(a)", "(b)"]


@pytest.mark.parametrize(
    ("selection", "counts"),
    [
        (EVERYTHING, (9, 1, 3, 2)),
        (Selection(rules=("7.10",)), (2, 0, 1, 1)),
        (Selection(editions=("state/1930",)), (3, 0, 0, 1)),
        (Selection(editions=("state/1930", "state/1950"), changed_only=True), (3, 1, 2, 0)),
    ],
)
def test_json_takes_the_same_selection(selection, counts):
    data = json.loads(render(BAKERIES, Format.JSON, selection))
    assert tuple(len(data[name]) for name in ("versions", "revisions", "positions", "passages")) == counts


def test_a_table_cannot_be_asked_of_a_format_without_tables():
    with pytest.raises(QueryError, match="no tables"):
        render(BAKERIES, Format.JSON, EVERYTHING, Table.CHANGES)


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_writes_a_file_and_a_folder(tmp_path):
    (tmp_path / "out.csv").write_text("older")
    write_export(BAKERIES, Format.CSV, EVERYTHING, tmp_path / "out.csv")
    write_export(BAKERIES, Format.AKN, Selection(editions=("town/1920",)), tmp_path)
    assert sorted(contents(tmp_path)) == ["out.csv", "town-1920.xml"]
    assert (tmp_path / "out.csv").read_bytes() == render(BAKERIES, Format.CSV, EVERYTHING)


@pytest.mark.parametrize(
    ("format", "name", "writes"),
    [(Format.MD, "new", 0), (Format.MD, "state-1910.xml", 0), (Format.AKN, ".", 2), (Format.AKN, "new", 2)],
)
def test_a_full_disk_leaves_everything_as_it_was(tmp_path, monkeypatch, format, name, writes):
    room = [None] * writes

    def fsync(_):
        if not room:
            raise OSError(errno.ENOSPC, "No space left on device")
        room.pop()

    (tmp_path / "state-1910.xml").write_text("older")
    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(StorageError, match="No space left"):
        write_export(BAKERIES, format, EVERYTHING, tmp_path / name)
    assert contents(tmp_path) == {"state-1910.xml": b"older"}


@pytest.mark.parametrize(
    ("format", "name", "message"),
    [(Format.CSV, ".", "is a folder"), (Format.CSV, "no/out.csv", "no folder"), (Format.AKN, "file", "is a file")],
)
def test_explains_a_wrong_destination(tmp_path, format, name, message):
    (tmp_path / "file").touch()
    with pytest.raises(StorageError, match=message):
        write_export(BAKERIES, format, EVERYTHING, tmp_path / name)
