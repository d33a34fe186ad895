"""Cuts paragraphs where a rule or a chapter starts inside one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter

from corpus.document import Paragraph, ParagraphKind
from corpus.reading import Source
from extract.rules.starts import Start

_DIVISION_RUN_IN = re.compile(r"(?<=[.;] )(?:CHAPTER|TITLE|ARTICLE|PART) [IVXLC\d]{1,7}\b[^a-z]{0,200}\Z")
_CREDIT = re.compile(r"\[(?:[^\[\]]{0,80} )?\d+ (?:FR|F\. ?R\.|Stat\.) \d+[^\[\]]*\]\Z")
_TAIL = 260  # characters; a chapter's heading is no longer


@dataclass(frozen=True, slots=True)
class Piece:
    paragraph: Paragraph  # for a start, the words after the number
    start: Start | None = None
    source: Source | None = None  # of the number


def cut_pieces(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> Iterator[Piece]:
    within = {index: list(own) for index, own in groupby(starts, key=attrgetter("paragraph"))}
    for index, paragraph in enumerate(paragraphs):
        reading, own = paragraph.reading, within.get(index, [])
        ends = [*(start.offset for start in own), len(reading.text)]
        for start, end in zip([None, *own], ends, strict=True):
            begin = start.end if start else 0
            if start is None and not end:
                continue
            division = _DIVISION_RUN_IN.search(reading.text, max(begin, end - _TAIL), end)
            words = reading.cut(begin, division.start() if division else end).strip() if own or division else reading
            source = reading.source_of(start.offset, start.end) if start else None
            yield Piece(replace(paragraph, reading=words), start, source)
            if division:
                yield Piece(Paragraph(reading.cut(division.start(), end).strip(), ParagraphKind.HEADING))


def is_credit(paragraph: Paragraph) -> bool:
    """A note of where a section was published, as "[9 FR 120, Jan. 4, 1944]"."""
    return paragraph.kind is ParagraphKind.CREDIT or _CREDIT.match(paragraph.text) is not None
