"""Reads ALTO, the XML in which libraries keep the OCR of their scans."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from corpus.document import Contents
from corpus.layout.boxes import Sheet, Word, WordRow
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.paged import as_struck, contents_of, measure, words_in
from corpus.readers.xml_tree import Node, parse_xml
from corpus.text.characters import lowered, raised

_FORMS = {"superscript": raised, "subscript": lowered, "strikethrough": as_struck}


class _Line(NamedTuple):
    node: Node
    holders: tuple[Node, ...]  # from the area of the page inwards


def _read(file: GivenFile) -> Contents:
    root = parse_xml(file.text)
    styles = {style.get("ID"): style.get("FONTSTYLE") for style in root.find_all("TextStyle")}
    stated = [name for reference in root.find_all("ElementRef") for name in reference.get("REF").split()]
    sheets: list[Sheet] = []
    for page in root.find_all("Page"):
        # Running heads stand in the top and bottom margins, and side notes in the others.
        lines = [line for area in page.find_all("PrintSpace", "LeftMargin", "RightMargin") for line in _lines((area,))]
        rows = [
            WordRow.of(words, aside=line.holders[0].tag != "PrintSpace")
            for line in _in_order(lines, stated or list(_chained(lines)))
            if (words := list(_words(line, styles)))
        ]
        number = max(int(measure(page.get("PHYSICAL_IMG_NR")) or 0), sheets[-1].number + 1 if sheets else 1)
        sheets.append(Sheet(number, tuple(sorted(rows, key=lambda row: row.aside))))
    return contents_of(file.name, "ALTO", sheets)


def _lines(holders: tuple[Node, ...]) -> Iterator[_Line]:
    for node in holders[-1].children:
        yield from [_Line(node, holders)] if node.tag == "TextLine" else _lines((*holders, node))


def _chained(lines: Sequence[_Line]) -> Iterator[str]:
    """The blocks that name their successors, each chain from its start."""
    following = {
        block.get("ID"): block.get("IDNEXT") for line in lines for block in line.holders if block.get("IDNEXT")
    }
    successors = set(following.values())
    for name in [name for name in following if name not in successors]:
        while name:
            yield name
            name = following.pop(name, "")


def _in_order(lines: Sequence[_Line], order: Sequence[str]) -> list[_Line]:
    """The lines that the order names change places among themselves, and the rest stay where they are."""
    places = {name: place for place, name in enumerate(order)}

    def place(line: _Line) -> int | None:
        names = (node.get("ID") for node in (*line.node.children, line.node, *reversed(line.holders)))
        return next((places[name] for name in names if name in places), None)

    named = iter(sorted((line for line in lines if place(line) is not None), key=lambda line: place(line) or 0))
    return [line if place(line) is None else next(named) for line in lines]


def _words(line: _Line, styles: dict[str, str]) -> Iterator[Word]:
    strings = list(line.node.find_all("String"))
    for string in strings:
        text = string.get("CONTENT")
        is_broken = string is strings[-1] and (string.get("SUBS_TYPE") == "HypPart1" or line.node.find("HYP"))
        if is_broken and text[-1:].isalnum():
            text += "-"
        left, top, width, height = (measure(string.get(name)) or 0.0 for name in ("HPOS", "VPOS", "WIDTH", "HEIGHT"))
        confidence = measure(string.get("WC"))
        if confidence is not None:
            confidence = min(max(confidence / 100 if confidence > 1 else confidence, 0), 1)
        names = (
            name for node in (string, line.node, *reversed(line.holders)) for name in node.get("STYLEREFS").split()
        )
        style = string.get("STYLE") or next((styles[name] for name in names if name in styles), "")
        for name, form in _FORMS.items():
            text = form(text) if name in style else text
        emphatic = "italics" in string.get("STYLE") or "bold" in string.get("STYLE")
        yield from words_in(text, (left, top, left + width, top + height), confidence, emphatic)


ALTO = FormatReader(lambda file: file.root == "alto", _read)
