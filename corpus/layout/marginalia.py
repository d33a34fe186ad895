"""Takes out of a page's rows what stands in its margins: line numbers, side notes and specks."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median

from corpus.layout.boxes import Word, WordRow, letter_width
from corpus.layout.line_numbers import MAX_CAPITALISED_SHARE
from corpus.layout.openings import is_label

_MIN_NUMBERED_LINES = 10
_MIN_COUNTING_SHARE = 0.7  # of line numbers that follow the one above; OCR misreads some
_FULL_PAGE_OF_NUMBERS = 22  # a title page has few lines in lower case, but numbers its empty lines too
_MIN_ROWS = 8  # to show where the margins are
_MIN_PROSE_WORDS = 6  # in a row that reaches both of them
_MIN_ALIGNED_SHARE = 0.5
_MIN_NOTE_WORDS = 3
_MAX_NOTE_TYPE = 0.9  # side notes are set smaller than the text
_MAX_NOTE_WIDTH = 0.3  # of the text's width; anything wider is another column


def without_margins(rows: Sequence[WordRow]) -> list[WordRow]:
    """Side notes come last, as rows that are set aside."""
    rows = _without_line_numbers(rows)
    prose = [row for row in rows if len(row.words) >= _MIN_PROSE_WORDS]
    if len(prose) < _MIN_ROWS:
        return list(rows)
    words = [word for row in prose for word in row.words]
    letter = letter_width(words)
    left = _edge([word.left for word in words], letter, len(prose), min)
    right = _edge([word.right for word in words], letter, len(prose), max)
    span = median(row.right - row.left for row in prose)
    notes: list[WordRow] = []
    sides: tuple[Callable[[Word], bool], ...] = (
        lambda word: left is not None and word.right < left,
        lambda word: right is not None and word.left > right,
    )
    for outside in sides:
        found = [WordRow.of(kept, aside=True) for row in rows if (kept := [w for w in row.words if outside(w)])]
        if _are_side_notes(found, letter, span):
            rows, notes = _keep(rows, outside), notes + found
    if right is not None:
        rows = _keep(rows, lambda word: word.left > right + letter / 2 and word.text in ".,'·•|:;-_")
    return [*rows, *notes]


def _keep(rows: Sequence[WordRow], dropped: Callable[[Word], bool]) -> list[WordRow]:
    return [replace(row, words=kept) for row in rows if (kept := tuple(w for w in row.words if not dropped(w)))]


def _edge(places: list[float], letter: float, rows: int, outermost: Callable[[list[float]], float]) -> float | None:
    """Where a word begins, or ends, in most rows."""
    places.sort()
    counts = [bisect_right(places, place + letter) - index for index, place in enumerate(places)]
    start = max(range(len(places)), key=counts.__getitem__)
    return outermost(places[start : start + counts[start]]) if counts[start] >= _MIN_ALIGNED_SHARE * rows else None


def _are_side_notes(rows: Sequence[WordRow], letter: float, span: float) -> bool:
    words = [word for row in rows for word in row.words if len(word.text) > 2]
    if len(words) < _MIN_NOTE_WORDS or sum(is_label(row.text) for row in rows) > len(rows) / 3:
        return False
    narrow = max(row.right for row in rows) - min(row.left for row in rows) < _MAX_NOTE_WIDTH * span
    return narrow and letter_width(words) < _MAX_NOTE_TYPE * letter


def _without_line_numbers(rows: Sequence[WordRow]) -> Sequence[WordRow]:
    numbers = [row.words[0] for row in rows if row.words[0].text.isdecimal() and len(row.words[0].text) < 3]
    if len(numbers) < _MIN_NUMBERED_LINES:
        return rows
    letter = letter_width(numbers)
    edge = median(word.right for word in numbers) + 1.5 * letter
    numbers = sorted((word for word in numbers if word.right <= edge), key=lambda word: word.top)
    counting = sum(int(b.text) == int(a.text) + 1 for a, b in pairwise(numbers))
    if counting < max(_MIN_COUNTING_SHARE * len(numbers), _MIN_NUMBERED_LINES - 1):
        return rows
    kept = _keep(rows, lambda word: word.right <= edge and len(word.text) < 4)
    beside = [row for row in kept if numbers[0].top <= row.middle <= numbers[-1].bottom]
    if sum(row.left < edge - 1.5 * letter for row in beside) > len(beside) / 10:
        return rows  # the text runs under the numbers, so they are not in a margin
    capitalised = sum(not row.text[0].islower() and not is_label(row.words[0].text) for row in beside)
    is_list = capitalised > MAX_CAPITALISED_SHARE * len(numbers) and len(numbers) < _FULL_PAGE_OF_NUMBERS
    return rows if is_list else kept
