"""The report as Word, HTML and Markdown, on invented rules for bakeries."""

import re
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import docx
import pytest
from docx.oxml.ns import nsmap
from lxml import etree, html

from corpus.errors import QueryError
from corpus.own_files import is_own
from site_gen.exports.write import render_report, report_format
from site_gen.tables.model import Format
from tests.bakeries import DECIDED, RULING, with_words

FORMATS = [Format.DOCX, Format.HTML, Format.MD]


def page(*rules):
    return html.fromstring(render_report(DECIDED, rules, Format.HTML))


def test_the_sections_of_a_report():
    assert page("7.5").xpath("//h2/text()") == [
        *("Summary", "Chronology", "The texts", "Arguments and rulings", "Exhibits"),
        *("What became of the proposals", "Counterparts", "What the corpus lacks", "Sources", "Notes"),
    ]


def test_several_rules_each_have_their_part():
    root = page("7.5", "8", "7.5")
    assert root.xpath("//h1/text()") == ["Legislative history of § 9.5 and § 8"]
    assert root.xpath("//h2/text()") == ["§ 9.5", "§ 8", "Sources", "Notes"]


def test_the_reason_follows_its_redline_and_the_ruling_its_argument():
    text = " ".join(render_report(DECIDED, ["7.5"], Format.MD).decode().replace("\n>", " ").split())
    marks = [
        "### The 1950 proposal",
        "<del>shall</del><ins>may</ins>",
        "**The reason given** by Leo Marsh (for Board of Bread)",
        "### The counterproposal of Ida Voss",
        "**Opposes; rejected:**",
        f"**Ruling:** “{RULING}”",
        "| Elm | 1,204 |",
        "**The 1950 proposal: kept.** Its changes to the 1930 text are looked for in § 9.5 of 1960.",
        "(suggested; printed)",
    ]
    places = [text.index(mark) for mark in marks]
    assert places == sorted(places)


def test_word_has_real_footnotes():
    data = render_report(DECIDED, ["7.5"], Format.DOCX)
    calls = docx.Document(BytesIO(data)).element.xpath("//w:footnoteReference/@w:id")
    with ZipFile(BytesIO(data)) as archive:
        root = etree.fromstring(archive.read("word/footnotes.xml"))
        assert b"footnotes+xml" in archive.read("[Content_Types].xml")
        assert b"footnotes.xml" in archive.read("word/_rels/document.xml.rels")
    notes = root.xpath("w:footnote[not(@w:type)]", namespaces=nsmap)
    assert calls == [str(number + 1) for number in range(len(notes))]
    assert "".join(notes[0].itertext()) == " Order of 1910, § 5 (1910), line 1."


def test_a_document_is_cited_in_full_once_and_every_call_has_its_note():
    root = page("7.5")
    notes = [note.text.strip() for note in root.xpath("//*[@class='footnotes']//li")]
    assert [href[1:] for href in root.xpath("//sup/a/@href")] == root.xpath("//*[@class='footnotes']//li/@id")
    assert notes.index("Order of 1950 (1950), line 3.") < notes.index("Order of 1950, line 4.")
    text = render_report(DECIDED, ["7.5"], Format.MD).decode()
    assert re.findall(r"(?<!\n)\[\^(\d+)\]", text) == re.findall(r"\n\[\^(\d+)\]: ", text) != []


@pytest.mark.parametrize("format", FORMATS)
def test_a_report_of_any_rule_is_known_again(format):
    assert is_own(render_report(DECIDED, list(DECIDED.rule), format))


@pytest.mark.parametrize("format", FORMATS)
def test_a_documents_words_stay_text(format):
    data = render_report(with_words("rye\x00\x1b\udc80 <script>x</script> bread"), ["7.1"], format)
    text = docx.Document(BytesIO(data)).element.xml if format is Format.DOCX else data.decode()
    assert "bread" in text and not re.search(r"(?<!\\)<script|[\x00\x1b]", text)


def test_the_format_comes_from_the_ending():
    assert [report_format(Path(name)) for name in ("a.DOCX", "a.htm", "a.md")] == FORMATS
    with pytest.raises(QueryError, match=r"a\.pdf"):
        report_format(Path("a.pdf"))
