"""Cuts paragraphs where a rule or a chapter starts inside one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, groupby
from operator import attrgetter

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Source
from extract.diction import is_division
from extract.rules.headings import split_heading
from extract.rules.outline.markers import MARKER
from extract.rules.printed.starts import Start

_DIVISION_RUN_IN = re.compile(r"(?<=[.;] )(?:CHAPTER|TITLE|ARTICLE|PART) [IVXLC\d]{1,7}\b[^a-z]{0,200}\Z")
_REPORTED = r"\d+ (?:FR|F\. ?R\.|Fed\. Reg\.|Stat\.) \d+"
_HISTORY = r"(?:(?:Source|History|SOURCE|HISTORY|Statutory Authority):|(?:Added|Amended|Enacted|Repealed) by Stats\.)"
# A note of where a section was published, as "[9 FR 120, Jan. 4, 1944]". It ends a paragraph, or is the whole of one.
_CREDIT = re.compile(
    rf"""(?:\A|(?<=[.\])"] ))(?:\[(?:(?:[^\[\]]{{0,80}} )?{_REPORTED}|{_HISTORY})[^\[\]]*\]|\({_HISTORY}.*\))\.?\Z"""
    rf"|\A\((?:Secs?\.|Pub\. L\.|R\.S\.|[A-Z][a-z]+\.? \d)[^\n]{{0,80}}?{_REPORTED}.*\)\Z"
)
LINE = 260  # characters; no heading is longer, and a line shows in so many how it ends


@dataclass(frozen=True, slots=True)
class Segment:
    paragraph: Paragraph  # for a start, the words after the number
    start: Start | None = None
    source: Source | None = None  # of the number


def cut_pieces(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> list[Segment]:
    """A number on a line of its own is given the heading on the next."""
    pieces: list[Segment] = []
    for piece in chain.from_iterable(map(_without_credit, _cut(paragraphs, starts))):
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


def _without_credit(piece: Segment) -> Iterator[Segment]:
    """The piece, and then the source note with which it ends."""
    paragraph = piece.paragraph
    may_have = paragraph.kind in (ParagraphKind.TEXT, ParagraphKind.HEADING) and paragraph.text.endswith(
        ("]", ")", "].")
    )
    credit = _CREDIT.search(paragraph.text) if may_have else None
    if not credit:
        yield piece
        return
    if piece.start or credit.start():
        yield replace(piece, paragraph=replace(paragraph, reading=paragraph.reading.cut(0, credit.start()).strip()))
    yield Segment(Paragraph(paragraph.reading.cut(credit.start()), ParagraphKind.CREDIT))
