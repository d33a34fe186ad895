"""Reads the notes under a code's sections that tell when each was published and amended."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from corpus.document import Paragraph
from corpus.text.reading import Reading
from extract.description.dates import find_dates, find_figure_dates

# "12 FR 345", "12 Tex. Reg. 345", "12 Pa.B. 345", or a filing that a state's code gives by its day alone.
_REGISTER = r"\b\d{1,3} (?:FR|F\.R\.|[A-Z][A-Za-z.]{1,8} ?(?:Reg\.?|R\.|B\.)) \d"
_NOTE = re.compile(
    rf"(?:\A|(?<=[.:;\"] ))(?:\[(?=[^\[\]]{{0,120}}{_REGISTER})[^\[\]]+\]|\((?=(?:Source|History):).+\))\.?\Z"
    r"|\A(?i:source|history|historical note)(?i: note)?: .+"
)
_AMENDED = re.compile(r"\b(?:amend|amdt|revis|redesignat)", re.IGNORECASE)
_LONGEST = 3000  # characters of a note; a section that is amended every year has a long one


class NoteEntry(NamedTuple):
    day: date
    words: Reading
    amends: bool  # otherwise the section was published whole on that day


def is_source_note(text: str) -> bool:
    return _NOTE.fullmatch(text[:_LONGEST]) is not None


def note_entries(paragraphs: Sequence[Paragraph]) -> Iterator[NoteEntry]:
    for paragraph in paragraphs:
        text = paragraph.text
        may_be_note = text.endswith(("]", "].", ")")) or text[:4].casefold() in ("sour", "hist")
        if may_be_note and (note := _NOTE.search(text, max(len(text) - _LONGEST, 0))):
            yield from _entries(paragraph.reading.cut(*note.span()))


def _entries(note: Reading) -> Iterator[NoteEntry]:
    dates = [(found.end, found.day) for found in find_dates(note.text)]
    dates += [(end, day) for _, end, day in find_figure_dates(note.text) if day]
    start, amends = 0, False
    for end, day in sorted(dates):
        words = note.cut(start, end).strip(" [(,;.")
        amends = amends or _AMENDED.search(words.text) is not None
        yield NoteEntry(day, words, amends)
        start = end
