"""Cuts paragraphs where a rule or a chapter starts inside one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Source
from extract.diction import is_division
from extract.rules.headings import split_heading
from extract.rules.outline.markers import MARKER
from extract.rules.printed.starts import Start

_DIVISION_RUN_IN = re.compile(r"(?<=[.;] )(?:CHAPTER|TITLE|ARTICLE|PART) [IVXLC\d]{1,7}\b[^a-z]{0,200}\Z")
_CREDIT = re.compile(r"\[(?:[^\[\]]{0,80} )?\d+ (?:FR|F\. ?R\.|Stat\.) \d+[^\[\]]*\]\Z")
LINE = 260  # characters; no heading is longer, and a line shows in so many how it ends


@dataclass(frozen=True, slots=True)
class Segment:
    paragraph: Paragraph  # for a start, the words after the number
    start: Start | None = None
    source: Source | None = None  # of the number


def cut_pieces(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> list[Segment]:
    """A number on a line of its own is given the heading on the next."""
    pieces: list[Segment] = []
    for piece in _cut(paragraphs, starts):
        if pieces and _is_lone_number(pieces[-1]) and _has_heading(piece):
            pieces[-1] = replace(pieces[-1], paragraph=piece.paragraph)
        else:
            pieces.append(piece)
    return pieces


def _is_lone_number(piece: Segment) -> bool:
    marked_up = piece.paragraph.kind is ParagraphKind.SECTION
    return piece.start is not None and not piece.paragraph.text and not marked_up


def _has_heading(piece: Segment) -> bool:
    text = piece.paragraph.text
    plain = piece.paragraph.kind in (ParagraphKind.TEXT, ParagraphKind.HEADING) and not piece.start
    return plain and not is_division(text) and not MARKER.match(text) and bool(split_heading(text, body_follows=True))


def _cut(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> Iterator[Segment]:
    within = {index: list(own) for index, own in groupby(starts, key=attrgetter("paragraph"))}
    for index, paragraph in enumerate(paragraphs):
        reading, own = paragraph.reading, within.get(index, [])
        ends = [*(start.offset for start in own), len(reading.text)]
        for start, end in zip([None, *own], ends, strict=True):
            begin = start.end if start else 0
            if start is None and not end:
                continue
            division = _DIVISION_RUN_IN.search(reading.text, max(begin, end - LINE), end)
            words = reading.cut(begin, division.start() if division else end).strip() if own or division else reading
            source = reading.source_of(start.offset, start.end) if start else None
            yield Segment(replace(paragraph, reading=words), start, source)
            if division:
                yield Segment(Paragraph(reading.cut(division.start(), end).strip(), ParagraphKind.HEADING))


def is_credit(paragraph: Paragraph) -> bool:
    """A note of where a section was published, as "[9 FR 120, Jan. 4, 1944]"."""
    return paragraph.kind is ParagraphKind.CREDIT or _CREDIT.match(paragraph.text) is not None
