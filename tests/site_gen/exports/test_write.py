"""What holds for every format, and the text formats, on invented rules for bakeries."""

import errno
import json
import os
import re
import time
from dataclasses import replace
from io import BytesIO
from zipfile import ZipFile, is_zipfile

import pytest
from lxml import etree, html
from markdown_it import MarkdownIt

from corpus.errors import QueryError, StorageError
from corpus.own_files import is_own
from corpus.text.reading import Mark, MarkKind
from kb.knowledge import Knowledge
from kb.records import Settings
from site_gen.exports.write import render, write_export
from site_gen.tables.model import EVERYTHING, Format, Selection, Table
from tests.bakeries import BAKERIES, DECIDED, edition, history, knowledge, version, with_words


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
    "words",
    [
        "a | b \\| c",
        "<script>alert(1)</script>",
        "*x* _y_ `z` ~~w~~ &amp;",
        "![a](b) [c](d) [^1] [e]: f",
        "{{ 1 }} #",
        "1. " + "- + > # 1. = " * 20 + "end",
    ],
)
def test_markup_stays_text(format, words):
    root = page(replace(with_words(words), settings=Settings(title=words)), format)
    assert root.xpath("//h1")[0].text_content() == words
    assert f"Ruling: {words} (" in " ".join(root.text_content().split())
    assert not root.xpath("//script | //img | //code | //s | //ol | //a[not(ancestor::nav)] | //blockquote//ul")


@pytest.mark.parametrize("format", [Format.MD, Format.HTML])
def test_a_page_has_every_table_and_marks_changes_but_not_noise(format):
    root = page(DECIDED, format)
    assert root.xpath("//h2/text()") == [
        *("What changed", "Concordance: State rules", "Changes", "Revisions", "Witness by rule", "Arguments"),
        *("Fates", "Exhibits", "Events", "Key", "Documents"),
    ]
    assert {"60", "may"} <= set(root.xpath("//ins/text()"))
    assert {"90", "shall"} <= set(root.xpath("//del/text()"))
    assert not {"tbe", "the"} & set(root.xpath("//ins/text() | //del/text()"))
    assert not root.xpath("//link | //*[@src]")


def test_positions_are_printed_where_no_argument_quotes_them():
    assert "Positions" in page(BAKERIES, Format.HTML).xpath("//h2/text()")


def test_the_summary_says_what_changed_and_who_contested_it():
    text = " ".join(page(BAKERIES, Format.HTML).text_content().split()).partition("Concordance: State rules Of")[0]
    assert "From 1910 to 1930: 1 substantive, 1 added, 1 removed." in text
    assert "opposed by 1, 1 counterproposal" in text


def test_the_summary_of_many_changes_still_fits_a_page():
    editions = [edition(1900), edition(1910)]
    versions = [version(str(n), of, f"Bake {of.year} loaves.") for n in range(60) for of in editions]
    (row,) = page(knowledge(editions, versions), Format.HTML, Table.CHANGES).xpath("(//table)[1]/tbody/tr")
    assert "60" in row.xpath(".//p/text()") and row.text_content().strip().endswith("23 and 36 more")


@pytest.mark.parametrize(
    ("selection", "printed"), [(EVERYTHING, False), (Selection(reverse=True), True), (Selection(rules=("3",)), True)]
)
def test_the_reverse_table_is_printed_only_when_asked_for(selection, printed):
    text = render(BAKERIES, Format.MD, selection).decode()
    assert ("## Concordance: Town rules" in text, "--reverse" in text) == (printed, not printed)


def test_many_editions_are_parted_to_fit_a_page():
    root = page(history(*(f"Bake for {n} minutes." for n in range(7))), Format.HTML, Table.CONCORDANCE)
    assert [len(table.xpath(".//td")) for table in root.xpath("//table[@class='texts']")] == [4, 3]


def test_markdown_reads_as_plain_text():
    text = render(DECIDED, Format.MD, EVERYTHING).decode()
    assert not any(sign in text for sign in ("<br>", "\\", "&amp;"))
    assert all(len(line) <= (160 if line.startswith("|") else 100) for line in text.splitlines())


@pytest.mark.parametrize("format", Format)
@pytest.mark.parametrize("knowledge", [DECIDED, Knowledge()], ids=["full", "empty"])
def test_each_export_is_known_again(format, knowledge):
    assert is_own(render(knowledge, format, EVERYTHING)) or (format is Format.AKN and not knowledge.rules)


def words_of(knowledge, format, table=None):
    """All that a person can read in an export."""
    data = render(knowledge, format, EVERYTHING, table)
    if format.is_text:
        text = html.fromstring(data).text_content() if format is Format.HTML else data.decode().replace("\n> ", " ")
    else:
        with ZipFile(BytesIO(data)) as archive:
            roots = [etree.fromstring(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")]
        text = " ".join("".join(root.itertext()) for root in roots)
    return " ".join(text.split())


READABLE = [format for format in Format if format is not Format.JSON]


@pytest.mark.parametrize("format", READABLE)
def test_what_is_not_in_the_scan_is_bracketed_and_a_correction_has_its_note(format):
    first, second = edition(1900), edition(1910)
    marks = (
        Mark(0, 5, MarkKind.REPAIRED, "our", "another printing", 0.9),
        Mark(15, 20, MarkKind.DOUBTFUL, "sifed", "no such word", 0.5),
    )
    new = version("1", second, "Flour shall be sifed twice.", marks=marks, corrected=True, correction="seen on film")
    text = words_of(knowledge([first, second], [version("1", first, "Flour shall be sifed once."), new]), format)
    assert "[Fl]our shall be sifed[?]" in text and "Corrected by the editor: seen on film." in text


@pytest.mark.parametrize("format", READABLE)
def test_a_note_stays_where_it_is_printed(format):
    text = "(a) Use rye.\n(b) Sift it {} times."
    rules = history(text.format(2), text.format(3), notes=("Note: Mills are exempt.",), note_offsets=(13,))
    order = re.findall(
        "Use rye|Mills are|Sift it", words_of(rules, format, None if format is Format.AKN else Table.CONCORDANCE)
    )
    assert order == ["Use rye", "Mills are", "Sift it"] * 2


@pytest.mark.parametrize("format", [Format.CSV, Format.MD, Format.HTML, Format.XLSX, Format.DOCX])
def test_a_counterpart_is_suggested_or_confirmed_and_has_no_score(format):
    confirmed = replace(BAKERIES, counterparts=(replace(BAKERIES.counterparts[0], corrected=True),))
    assert "(c): suggested." in (text := words_of(BAKERIES, format)) and "0.61" not in text
    assert "(c): confirmed." in words_of(confirmed, format)


@pytest.mark.parametrize("format", [Format.MD, Format.HTML, Format.XLSX, Format.DOCX])
def test_readers_see_a_short_title_and_lines(format):
    step = replace(DECIDED.versions[0], steps=("Start from the text at 1930.txt:1-2.",))
    text = words_of(replace(DECIDED, versions=(step, *DECIDED.versions[1:])), format)
    assert "Start from the text at Order of 1930, lines 1-2." in text and ".txt:" not in text


@pytest.mark.parametrize(
    ("selection", "counts"),
    [
        (EVERYTHING, (4, 1, 1, 2)),
        (Selection(rules=("7.10",)), (1, 0, 1, 0)),
        (Selection(rules=("3",)), (0, 0, 0, 0)),
        (Selection(editions=("state/1930",)), (0, 0, 0, 0)),
        (Selection(editions=("state/1950",)), (4, 1, 1, 2)),
    ],
)
def test_a_selection_narrows_the_record_too(selection, counts):
    data = json.loads(render(DECIDED, Format.JSON, selection))
    assert tuple(len(data[name]) for name in ("arguments", "exhibits", "events", "fates")) == counts
    assert [fate["fate"] for fate in data["fates"]] == ["kept", "not kept"][: counts[-1]]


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


@pytest.mark.parametrize("key", ["../../escape", "/etc/escape", "..", "a\\..\\b", "\u2024\u2024\uff0fescape"])
def test_akoma_ntoso_stays_in_its_folder_whatever_an_edition_is_called(tmp_path, key):
    odd = replace(edition(1900), key=key)
    write_export(knowledge([odd], [version("1", odd, "Use rye.")]), Format.AKN, EVERYTHING, tmp_path / "a" / "out")
    assert [path.parent for path in tmp_path.rglob("*.xml")] == [tmp_path / "a" / "out"]


def test_akoma_ntoso_does_not_write_through_a_link(tmp_path):
    (source := tmp_path / "source.xml").write_text("mine")
    (out := tmp_path / "out").mkdir()
    (out / "state-1910.xml").symlink_to(source)
    write_export(BAKERIES, Format.AKN, EVERYTHING, out)
    assert source.read_text() == "mine"


def test_no_file_is_written_if_one_is_refused(tmp_path):
    def check(path):
        if path.name == "town-1920.xml":
            raise StorageError("a source file")

    with pytest.raises(StorageError, match="a source file"):
        write_export(BAKERIES, Format.AKN, EVERYTHING, tmp_path, check=check)
    assert contents(tmp_path) == {}
