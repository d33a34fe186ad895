"""Reads ALTO, the XML in which libraries keep the OCR of their scans."""

from __future__ import annotations

from collections.abc import Iterator

from corpus.document import Contents
from corpus.layout.boxes import Sheet, Word, WordRow
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.paged import contents_of, measure, words_in
from corpus.readers.xml_tree import Node, parse_xml


def _read(file: GivenFile) -> Contents:
    sheets: list[Sheet] = []
    for page in parse_xml(file.text).find_all("Page"):
        # Running heads stand in the top and bottom margins, and side notes in the others.
        rows = [
            WordRow.of(words, aside=area.tag != "PrintSpace")
            for area in page.find_all("PrintSpace", "LeftMargin", "RightMargin")
            for line in area.find_all("TextLine")
            if (words := list(_words(line)))
        ]
        number = max(int(measure(page.get("PHYSICAL_IMG_NR")) or 0), sheets[-1].number + 1 if sheets else 1)
        sheets.append(Sheet(number, tuple(sorted(rows, key=lambda row: row.aside))))
    return contents_of(file.name, "ALTO", sheets)


def _words(line: Node) -> Iterator[Word]:
    strings = list(line.find_all("String"))
    for string in strings:
        text = string.get("CONTENT")
        is_broken = string is strings[-1] and (string.get("SUBS_TYPE") == "HypPart1" or line.find("HYP"))
        if is_broken and text[-1:].isalnum():
            text += "-"
        left, top, width, height = (measure(string.get(name)) or 0.0 for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT"))
        confidence = measure(string.get("WC"))
        if confidence is not None:
            confidence = min(max(confidence / 100 if confidence > 1 else confidence, 0), 1)
        emphatic = "italics" in string.get("STYLE") or "bold" in string.get("STYLE")
        yield from words_in(text, (left, top, left + width, top + height), confidence, emphatic)


ALTO = FormatReader(lambda file: file.root == "alto", _read)
