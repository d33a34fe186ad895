"""Tells the entries of a table of contents from the rules that they list."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import IntEnum
from itertools import groupby

from corpus.document import Paragraph
from extract.diction import first_sentence, is_binding, is_caption
from extract.rules.printed.starts import Form, Start

_FEWEST_ENTRIES = 3  # two headings without bodies may be rules
_LONGEST_ENTRY = 250  # characters
_HEAD = 5  # characters that show two headings to be one
_SPECKS = 6  # characters that a scanner may leave after an entry
_PAGE_REFERENCE = re.compile(r"(?:\. ?){3,}\d{1,4}\Z|\t\d{1,4}\Z")


class _Entry(IntEnum):
    NONE = 0
    LIKELY = 1  # a heading whose number comes again
    CERTAIN = 2  # its words come again too


def without_contents(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> list[Start]:
    """Drops runs of bare headings whose numbers come again later, or that lead to a page number."""
    again: dict[tuple[int, int], Start] = {}  # the next start with the same number
    later: dict[str, Start] = {}
    for start in reversed(starts):
        if start.number in later:
            again[start.place] = later[start.number]
        later[start.number] = start
    entries: list[_Entry] = []
    listed: set[str] = set()  # the numbers of the run of entries that is going on
    for start, following in zip(starts, [*starts[1:], None], strict=False):
        text = paragraphs[start.paragraph].text
        end = following.offset if following and following.paragraph == start.paragraph else len(text)
        words = text[start.end : min(end, start.end + _LONGEST_ENTRY + 1)].strip()
        # The last entry is followed by the text itself, so it is known by the entries before it.
        is_last = bool(listed) and (following is None or following.number in listed or following.place not in again)
        stands_alone = len(words) <= _LONGEST_ENTRY and (is_last or _is_bodiless(paragraphs, start, following))
        entries.append(_entry(paragraphs, words, again.get(start.place)) if stands_alone else _Entry.NONE)
        if entries[-1]:
            listed.add(start.number)
        else:
            listed.clear()
    kept: list[Start] = []
    for are_entries, group in groupby(zip(entries, starts, strict=True), key=lambda pair: bool(pair[0])):
        run = list(group)
        is_table = are_entries and (len(run) >= _FEWEST_ENTRIES or all(kind is _Entry.CERTAIN for kind, _ in run))
        kept += [] if is_table else [start for _, start in run]
    return kept


def _entry(paragraphs: Sequence[Paragraph], words: str, again: Start | None) -> _Entry:
    """What the words after a number are, if no body stands under them."""
    heading = _PAGE_REFERENCE.sub("", words).strip(" .;").casefold()
    printed = paragraphs[again.paragraph].text[again.end : again.end + _LONGEST_ENTRY].casefold() if again else ""
    if heading and printed.startswith(heading) and not is_binding(heading) and first_sentence(words) == words:
        return _Entry.CERTAIN
    # Bare numbers come again in every list, so there the heading must come again too.
    recurs = again is not None and (again.form is not Form.BARE or printed[:_HEAD] == words[:_HEAD].casefold())
    return _Entry.LIKELY if (recurs or _PAGE_REFERENCE.search(words)) and _is_heading(words) else _Entry.NONE


def _is_heading(words: str) -> bool:
    words = _PAGE_REFERENCE.sub("", words).strip()
    return not words or (is_caption(words) and len(first_sentence(words)) >= len(words) - _SPECKS)


def _is_bodiless(paragraphs: Sequence[Paragraph], start: Start, following: Start | None) -> bool:
    end = min(following.paragraph if following else len(paragraphs), start.paragraph + 3)
    return all(is_caption(paragraph.text) for paragraph in paragraphs[start.paragraph + 1 : end])
