"""Tells the entries of a table of contents from the rules that they list."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

from corpus.document import Paragraph
from extract.diction import first_sentence, is_caption
from extract.rules.printed.starts import Form, Start

_FEWEST_ENTRIES = 3  # two headings without bodies may be rules
_LONGEST_ENTRY = 250  # characters
_HEAD = 5  # characters that show two headings to be one
_SPECKS = 6  # characters that a scanner may leave after an entry
_PAGE_REFERENCE = re.compile(r"(?:\. ?){3,}\d{1,4}\Z|\t\d{1,4}\Z")


def without_contents(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> list[Start]:
    """Drops runs of bare headings whose numbers come again later, or that lead to a page number."""
    last = {start.number: start for start in starts}
    entries: list[bool] = []
    for start, following in zip(starts, [*starts[1:], None], strict=False):
        text = paragraphs[start.paragraph].text
        end = following.offset if following and following.paragraph == start.paragraph else len(text)
        words = text[start.end : min(end, start.end + _LONGEST_ENTRY + 1)].strip()
        again = last[start.number]
        # Bare numbers come again in every list, so there the heading must come again too.
        repeated = (
            paragraphs[again.paragraph].text[again.end : again.end + _HEAD].casefold() == words[:_HEAD].casefold()
        )
        recurs = again is not start and (repeated or start.form is not Form.BARE)
        listed = len(words) <= _LONGEST_ENTRY and (recurs or _PAGE_REFERENCE.search(words))
        # The last entry is followed by the text itself, so it is known by the entry before it.
        is_last = bool(entries) and entries[-1] and (following is None or last[following.number] is following)
        entries.append(bool(listed) and _is_entry(words) and (is_last or _is_bodiless(paragraphs, start, following)))
    kept: list[Start] = []
    for is_entry, group in groupby(zip(entries, starts, strict=True), key=lambda pair: pair[0]):
        run = [start for _, start in group]
        kept += [] if is_entry and len(run) >= _FEWEST_ENTRIES else run
    return kept


def _is_entry(words: str) -> bool:
    words = _PAGE_REFERENCE.sub("", words).strip()
    return not words or (is_caption(words) and len(first_sentence(words)) >= len(words) - _SPECKS)


def _is_bodiless(paragraphs: Sequence[Paragraph], start: Start, following: Start | None) -> bool:
    end = min(following.paragraph if following else len(paragraphs), start.paragraph + 3)
    return all(is_caption(paragraph.text) for paragraph in paragraphs[start.paragraph + 1 : end])
