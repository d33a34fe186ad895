"""Turns the elements that the CFR and the Federal Register share into paragraphs."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from corpus.document import Page, Paragraph, ParagraphKind
from corpus.layout.grid import Grid
from corpus.readers.federal_sections import DIVISIONS, HEADINGS, heads_of, tidy, without_strays
from corpus.readers.federal_words import GRAPHICS, INLINE, Item, hugs, words_of
from corpus.readers.lists import count_in
from corpus.readers.xml_tree import Node, TextNode
from corpus.text.characters import normalize
from corpus.text.reading import Anchor, Reading

_CONTENTS = ("CONTENTS", "CFRTOC", "TOC", "CHAPTI", "SUBCHIND", "SECHD", "PTHD", "PGHD", "SECTNO")
# With running heads, and the matter around a volume.
_SKIPPED = frozenset({*_CONTENTS, "FDSYS", "HEADER", "FMTR", "BMTR", "AMDDATE", "EAR", "LRH", "RRH", "BILCOD", "FTREF"})
# Each of these is one paragraph, whatever it holds. An EFFDNOT may hold a section that is not yet in force.
_WHOLE = {
    "AMDPAR": ParagraphKind.INSTRUCTION,
    "LSTSUB": ParagraphKind.ASIDE,
    **dict.fromkeys(("NOTE", "NOTES", "APPRO"), ParagraphKind.NOTE),
    **dict.fromkeys(("CITA", "AUTH", "SECAUTH", "PARAUTH", "SOURCE", "EDNOTE", "EFFDNOT"), ParagraphKind.CREDIT),
    **dict.fromkeys(("CROSSREF", "XREF", "SIG", "FRDOC"), ParagraphKind.CREDIT),
}
# Each of these has a caption, such as "DATES:", that is printed on the line of its first paragraph.
_CAPTIONED = ("AGY", "ACT", "SUM", "EFFDATE", "DATES", "ADD", "FURINF", "PREAMHD", "EXAMPLE")


class FederalText:
    """Reads the elements of one file in order, and follows its printed page numbers."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._page: int | None = None
        self._page_starts: list[tuple[int, int]] = []

    def paragraphs_of(self, node: Node) -> tuple[Paragraph, ...]:
        tidy(node)
        return tuple(paragraph for paragraph in self._element(node, 1, None) if paragraph.text.strip())

    def pages(self, last_line: int) -> tuple[Page, ...]:
        ends = [*(line for _, line in self._page_starts[1:]), last_line]
        return tuple(Page(number, line, end) for (number, line), end in zip(self._page_starts, ends, strict=False))

    def _element(self, node: Node, depth: int, section: Node | None) -> Iterator[Paragraph]:
        """`section` is the section or appendix in which the element stands."""
        tag = node.tag
        if tag in _SKIPPED or tag == "PRTPAGE":
            for page in (node,) if tag == "PRTPAGE" else node.find_all("PRTPAGE"):
                self._turn_page(page)
        elif tag in _WHOLE or tag == "FTNT":
            own, swallowed = without_strays(node, section)
            yield self._paragraph([own], _WHOLE.get(tag, ParagraphKind.NOTE if section else ParagraphKind.ASIDE))
            yield from self._content(swallowed, depth, None)
        elif heads := heads_of(node):
            yield self._paragraph(heads, ParagraphKind.SECTION)
            yield from self._content([item for item in node.content if item not in heads], depth, node)
        elif tag in ("GPOTABLE", "TABLE"):
            yield from self._table(node)
        elif tag in HEADINGS and not section:
            below = node.get("SOURCE").removeprefix("HD")
            yield self._paragraph(
                [node], ParagraphKind.HEADING, depth + (int(below) if below in ("1", "2", "3") else 0)
            )
        elif tag in _CAPTIONED and len(children := node.children) > 1 and children[0].tag in ("HD", "HED"):
            yield self._paragraph(children[:2], ParagraphKind.TEXT)
            yield from self._content(children[2:], depth, section)
        elif tag in ("STARS", *GRAPHICS):
            yield self._paragraph([node], ParagraphKind.TEXT)
        elif tag == "REGTEXT":
            code, part = node.get("TITLE") and f"{node.get('TITLE')} CFR", node.get("PART")
            for paragraph in self._content(node.content, depth, None):
                yield replace(paragraph, code=paragraph.code or code or None, part=paragraph.part or part or None)
        elif tag in DIVISIONS:
            yield from self._content(node.content, depth + 1, None)
        else:
            yield from self._content(node.content, depth, section)

    def _content(self, content: Sequence[Item], depth: int, section: Node | None) -> Iterator[Paragraph]:
        for inline, run in groupby(content, lambda item: isinstance(item, TextNode) or item.tag in INLINE):
            items = list(run)
            if inline and any(isinstance(item, Node) or item.text.strip() for item in items):
                yield self._paragraph(items, ParagraphKind.TEXT)
            for node in () if inline else items:
                yield from self._element(node, depth, section) if isinstance(node, Node) else ()

    def _table(self, table: Node) -> Iterator[Paragraph]:
        yield from (self._paragraph([title], ParagraphKind.TEXT) for title in table.find_all("TTITLE", "CAPTION"))
        rows, grid = [self._row(dict(enumerate(_column_heads(heads)))) for heads in table.find_all("BOXHD")], Grid()
        for row in table.find_all("ROW", "TR", "PRTPAGE"):
            if row.tag == "PRTPAGE":
                self._turn_page(row)
            elif cells := list(row.find_all("ENT", "TD", "TH")):
                columns = grid.columns(map(_spans, cells))
                rows.append(self._row({column: [cell] for column, cell in zip(columns, cells, strict=True)}))
        yield Paragraph(Reading.join((row for row in rows if row.text.strip()), "\n"), ParagraphKind.TABLE)
        yield from (self._paragraph([note], ParagraphKind.TEXT) for note in table.find_all("TDESC", "TNOTE"))

    def _row(self, cells: dict[int, list[Node]]) -> Reading:
        columns = range(max(cells, default=-1) + 1)
        row = Reading.join((self._paragraph(cells.get(at, ()), ParagraphKind.TEXT).reading for at in columns), "\t")
        first = [Anchor(0, anchor.line, anchor.page) for anchor in row.anchors[:1]]
        return Reading(row.text, row.file, (*first, *row.anchors[1:]))

    def _paragraph(self, content: Sequence[Item], kind: ParagraphKind, level: int = 0) -> Paragraph:
        pieces: list[str] = []
        anchors: list[Anchor] = []
        emphasis: list[str] = []
        length, spaced = 0, False
        for written, line in words_of(content, emphasis, self._turn_page):
            text = normalize(written)
            if (words := " ".join(text.split())) and pieces and hugs(words):
                joined = unicodedata.normalize("NFC", pieces[-1] + words)
                length, pieces[-1] = length + len(joined) - len(pieces[-1]), joined
            elif words:
                gap = " " * (bool(pieces) and (spaced or text[0].isspace()))
                if not anchors or anchors[-1][1:] != (line, self._page):
                    anchors.append(Anchor(length + len(gap), line, self._page))
                pieces += (gap, words)
                length += len(gap) + len(words)
            spaced = text[-1].isspace() if text else spaced
        return Paragraph(Reading("".join(pieces), self._file, tuple(anchors)), kind, level, tuple(emphasis))

    def _turn_page(self, marker: Node) -> None:
        if (number := count_in(marker.get("P"), 0)) > (self._page or 0):
            self._page = number
            self._page_starts.append((number, marker.line))


def _spans(cell: Node) -> tuple[int, int]:
    """The columns and rows that a cell takes. GPO's own tables count only those beyond the first."""
    if cell.tag == "ENT":
        return 1 + count_in(cell.get("A").lstrip("LRJ"), 0), 1 + count_in(cell.get("MOREROWS"), 0)
    across, down = (count_in(cell.get(name) or cell.get(name.upper()), 1) for name in ("colspan", "rowspan"))
    return across, down


def _column_heads(heads: Node) -> list[list[Node]]:
    """For each column, its head after the heads that span it."""
    columns: list[list[Node]] = []
    for head in heads.find_all("CHED"):
        level = int(head.get("H")) if head.get("H") in ("2", "3", "4") else 1
        above = columns[-1][: level - 1] if columns else []
        if columns and len(columns[-1]) < level:
            columns.pop()
        columns.append([*above, head])
    return columns
