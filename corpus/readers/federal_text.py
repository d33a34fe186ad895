"""Turns the elements that the CFR and the Federal Register share into paragraphs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from corpus.document import Page, Paragraph, ParagraphKind
from corpus.readers.lists import count_in
from corpus.readers.xml_tree import Node, TextNode
from corpus.text.characters import normalize, raised
from corpus.text.reading import Anchor, Reading

_STARS = "* * * * *"  # text that an amendment leaves as it is

# Tables of contents, running heads, and the matter around a volume.
_SKIPPED = frozenset(
    {"CONTENTS", "CFRTOC", "TOC", "FDSYS", "HEADER", "FMTR", "BMTR", "AMDDATE", "EAR", "LRH", "RRH", "BILCOD", "FTREF"}
)
_INLINE = frozenset({"E", "I", "B", "SU", "FR", "AC", "PRTPAGE", "FTREF", "sup", "sub", "em", "strong", "span", "a"})
_EMPHATIC_TYPEFACES = ("02", "03", "04")  # bold, italics and small capitals
_RAISED_TYPEFACES = ("51", "53")
_SECTIONS = ("SECTION", "DIV8")
_SECTION_HEADS = ("SECTNO", "SUBJECT", "RESERVED", "HEAD")
_HEADINGS = ("HD", "HEAD", "HD1", "HD2", "HD3", "SUBJECT", "RESERVED", "AGENCY", "SUBAGY")
_DIVISIONS = ("CHAPTER", "SUBCHAP", "PART", "SUBPART", "SUBJGRP", "APPENDIX", *(f"DIV{n}" for n in "2345679"))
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
_WORD_AFTER_EMPHASIS = re.compile(r"(?!s\b)\w")


class FederalText:
    """Reads the elements of one file in order, and follows its printed page numbers."""

    def __init__(self, file: str) -> None:
        self._file = file
        self._page: int | None = None
        self._page_starts: list[tuple[int, int]] = []

    def paragraphs_of(self, node: Node) -> tuple[Paragraph, ...]:
        return tuple(paragraph for paragraph in self._element(node, 1, False) if paragraph.text.strip())

    def pages(self, last_line: int) -> tuple[Page, ...]:
        ends = [*(line for _, line in self._page_starts[1:]), last_line]
        return tuple(Page(number, line, end) for (number, line), end in zip(self._page_starts, ends, strict=False))

    def _element(self, node: Node, depth: int, in_section: bool) -> Iterator[Paragraph]:
        tag = node.tag
        if tag in _SKIPPED or tag == "PRTPAGE":
            for page in (node,) if tag == "PRTPAGE" else node.find_all("PRTPAGE"):
                self._turn_page(page)
        elif tag in _WHOLE or tag == "FTNT":
            footnote = ParagraphKind.NOTE if in_section else ParagraphKind.ASIDE
            yield self._paragraph([node], _WHOLE.get(tag, footnote))
        elif tag in _SECTIONS:
            heads = [child for child in node.children if child.tag in _SECTION_HEADS]
            yield self._paragraph(heads, ParagraphKind.SECTION)
            yield from self._content([item for item in node.content if item not in heads[:4]], depth, True)
        elif tag in ("GPOTABLE", "TABLE"):
            yield from self._table(node)
        elif tag in _HEADINGS and not in_section:
            below = node.get("SOURCE").removeprefix("HD")
            yield self._paragraph(
                [node], ParagraphKind.HEADING, depth + (int(below) if below in ("1", "2", "3") else 0)
            )
        elif tag in _CAPTIONED and len(children := node.children) > 1 and children[0].tag in ("HD", "HED"):
            yield self._paragraph(children[:2], ParagraphKind.TEXT)
            yield from self._content(children[2:], depth, in_section)
        elif tag in ("STARS", "GPH", "MATH"):
            yield self._paragraph([node], ParagraphKind.TEXT)
        else:
            yield from self._content(node.content, depth + (tag in _DIVISIONS), in_section)

    def _content(self, content: Sequence[Node | TextNode], depth: int, in_section: bool) -> Iterator[Paragraph]:
        for inline, run in groupby(content, lambda item: isinstance(item, TextNode) or item.tag in _INLINE):
            items = list(run)
            if not inline:
                for node in items:
                    yield from self._element(node, depth, in_section) if isinstance(node, Node) else ()
            elif any(isinstance(item, Node) or item.text.strip() for item in items):
                yield self._paragraph(items, ParagraphKind.TEXT)

    def _table(self, table: Node) -> Iterator[Paragraph]:
        yield from (self._paragraph([title], ParagraphKind.TEXT) for title in table.find_all("TTITLE", "CAPTION"))
        rows = [self._row(_column_heads(heads)) for heads in table.find_all("BOXHD")]
        rows += [self._row([[cell] for cell in row.find_all("ENT", "TD", "TH")]) for row in table.find_all("ROW", "TR")]
        yield Paragraph(Reading.join((row for row in rows if row.text.strip()), "\n"), ParagraphKind.TABLE)
        yield from (self._paragraph([note], ParagraphKind.TEXT) for note in table.find_all("TDESC", "TNOTE"))

    def _row(self, cells: Sequence[Sequence[Node]]) -> Reading:
        row = Reading.join((self._paragraph(cell, ParagraphKind.TEXT).reading for cell in cells), "\t")
        first = [Anchor(0, anchor.line, anchor.page) for anchor in row.anchors[:1]]
        return Reading(row.text, row.file, (*first, *row.anchors[1:]))

    def _paragraph(self, content: Sequence[Node | TextNode], kind: ParagraphKind, level: int = 0) -> Paragraph:
        pieces: list[str] = []
        anchors: list[Anchor] = []
        emphasis: list[str] = []
        length, spaced = 0, False
        for written, line in self._texts(content, emphasis):
            text = normalize(written)
            if words := " ".join(text.split()):
                gap = " " * (bool(pieces) and (spaced or text[0].isspace()))
                if not anchors or anchors[-1][1:] != (line, self._page):
                    anchors.append(Anchor(length + len(gap), line, self._page))
                pieces += (gap, words)
                length += len(gap) + len(words)
            spaced = text[-1].isspace() if text else spaced
        return Paragraph(Reading("".join(pieces), self._file, tuple(anchors)), kind, level, tuple(emphasis))

    def _texts(self, content: Sequence[Node | TextNode], emphasis: list[str]) -> Iterator[TextNode]:
        before: Node | TextNode | None = None
        for item in content:
            if isinstance(item, TextNode):
                # Some files have lost the spaces on either side of a phrase in italics.
                fused = before and _is_phrase(before) and _WORD_AFTER_EMPHASIS.match(item.text)
                yield TextNode(" " + item.text, item.line) if fused else item
            elif item.tag == "PRTPAGE":
                self._turn_page(item)
                continue
            else:
                last = before.text[-1:] if isinstance(before, TextNode) else ""
                follows_word = last.isalnum() or last in (",", ";", ")")
                apart = item.tag not in _INLINE
                if apart or (follows_word and (item.tag == "FR" or _is_phrase(item))):
                    yield TextNode(" ", item.line)
                yield from self._inner_texts(item, emphasis)
                if apart:
                    yield TextNode(" ", item.line)
            before = item

    def _inner_texts(self, node: Node, emphasis: list[str]) -> Iterator[TextNode]:
        if _is_phrase(node):
            emphasis.append(" ".join(normalize(node.text).split()))
        if node.tag == "STARS":
            yield TextNode(_STARS, node.line)
        elif node.tag in ("GPH", "MATH"):
            yield TextNode(f"[Graphic {node.text.strip()}]", node.line)
        elif node.tag in ("SU", "sup") or node.get("T") in _RAISED_TYPEFACES:
            yield TextNode(raised(node.text), node.line)
        else:
            yield from self._texts(node.content, emphasis)

    def _turn_page(self, marker: Node) -> None:
        if (number := count_in(marker.get("P"), 0)) > (self._page or 0):
            self._page = number
            self._page_starts.append((number, marker.line))


def _is_phrase(item: Node | TextNode) -> bool:
    """Whether it is a word or more in italics or bold."""
    if isinstance(item, TextNode) or not (
        item.tag in ("I", "B", "em", "strong") or item.get("T") in _EMPHATIC_TYPEFACES
    ):
        return False
    text = item.text.strip()
    return len(text) > 1 and not text.endswith(("-", "—", "(", "“"))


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
