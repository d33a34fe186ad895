"""Finds the tables and letters that are put in evidence, and ties each to its witness and its rule."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import takewhile

from corpus.document import ParagraphKind
from corpus.text.reading import Reading
from extract.model.speech import Remark, StatedExhibit
from extract.model.vocabulary import ExhibitKind, Voice

_COLUMN_NUMBER = re.compile(r"\((?:\d{1,2}|[a-z])\)")
_FIGURE = re.compile(r"[$(]?\s?[\d.,/ %)-]*\d[\d.,/ %)-]*")
_NOTE = re.compile(r"(?i)(?:(?:grand )?totals?|notes?|sources?)\b|[*†‡]")
_LONGEST_CAPTION = 160  # characters
# The share of rows that must be of one length. Below it the columns were not told apart, and cells would be misplaced.
_REGULAR = 0.7


def find_exhibits(remarks: Sequence[Remark]) -> tuple[StatedExhibit, ...]:
    """A comment letter that is a document by itself is put in evidence by nobody."""
    if all(remark.in_letter for remark in remarks if remark.speaker):
        return ()
    found = [*_tables(remarks), *_letters(remarks)]
    return tuple(sorted(found, key=lambda exhibit: exhibit.source.first_line))


def _tables(remarks: Sequence[Remark]) -> Iterator[StatedExhibit]:
    for at, remark in enumerate(remarks):
        if remark.kind is ParagraphKind.TABLE and remark.voice is Voice.ANSWER and (rows := _rows(remark.reading)):
            above = remarks[at - 1]
            is_caption = len(above.reading.text) <= _LONGEST_CAPTION and not above.reading.text.endswith((".", "?"))
            title = above.reading if is_caption and above.kind is not ParagraphKind.TABLE else Reading("Table")
            notes = tuple(each.reading for each in takewhile(_is_note, remarks[at + 1 :]))
            source = (title if title.anchors else remark.reading).source.through((remark.reading, *notes)[-1].source)
            heads = _head_rows(rows)
            yield StatedExhibit(ExhibitKind.TABLE, title, remark.speaker, remark.subject, source, rows, heads, notes)


def _is_note(remark: Remark) -> bool:
    return remark.kind is ParagraphKind.TEXT and bool(_NOTE.match(remark.reading.text))


def _rows(table: Reading) -> tuple[tuple[Reading, ...], ...]:
    """All of one length, or none. A row that the scan gives twice over is kept once."""
    lines = _split(table, "\n")
    rows = [
        _split(line, "\t")
        for line, last in zip(lines, (None, *lines), strict=False)
        if not last or line.text != last.text
    ]
    width = max(map(len, rows))
    full = Counter(len(row) + _lacks_label(row, width) for row in rows)[width]
    if len(rows) < 2 or full < _REGULAR * len(rows):
        return ()
    blank = Reading("")
    return tuple((blank, *row) if _lacks_label(row, width) else (*row, *[blank] * (width - len(row))) for row in rows)


def _lacks_label(row: Sequence[Reading], width: int) -> bool:
    """Column numbers and totals stand over and under the figures, and leave the first column empty."""
    return len(row) == width - 1 and all(
        _COLUMN_NUMBER.fullmatch(cell.text) or _FIGURE.fullmatch(cell.text) for cell in row
    )


def _split(reading: Reading, separator: str) -> list[Reading]:
    parts, start = [], 0
    for text in reading.text.split(separator):
        parts.append(reading.cut(start, start + len(text)).strip(" "))
        start += len(text) + 1
    return parts


def _head_rows(rows: Sequence[Sequence[Reading]]) -> int:
    """Those above the first that holds a figure. A table of words has one."""

    def is_head(row: Sequence[Reading]) -> bool:
        return all(_COLUMN_NUMBER.fullmatch(cell.text) or not _FIGURE.fullmatch(cell.text) for cell in row[1:])

    heads = len(list(takewhile(is_head, rows)))
    return heads if heads < len(rows) else 1


def _letters(remarks: Sequence[Remark]) -> Iterator[StatedExhibit]:
    for at, head in enumerate(remarks):
        if head.introduces and head.in_letter:
            ends = (end for end in range(at + 1, len(remarks)) if remarks[end].introduces or not remarks[end].in_letter)
            body = remarks[at + 1 : next(ends, None)]
            numbers = {each.subject for each in body}
            yield StatedExhibit(
                ExhibitKind.LETTER,
                head.reading,
                head.speaker,
                numbers.pop() if len(numbers) == 1 else None,
                head.reading.source.through((head, *body)[-1].reading.source),
                paragraphs=tuple(each.reading for each in body),
            )
