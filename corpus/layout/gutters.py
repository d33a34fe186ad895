"""Finds the columns of a page from the places of its words, and gives its rows in reading order."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median

from corpus.layout.boxes import Word, WordRow, letter_width, levels

_MIN_GUTTER = 1.7  # letters; justified text seldom spaces its words wider
_MIN_LEADER = 5  # dots that lead the eye across a table
_MAX_ABREAST_SHARE = 0.2  # of lines drawn beside the last; two columns drawn line by line have 0.5
_MIN_COLUMN_ROWS = 2
_MIN_COLUMN_LETTERS = 20  # narrower columns are a table's, or hold the markers of a list
_MIN_PROSE_SHARE = 0.5  # of a column's lines; the rest end paragraphs
_MAX_COLUMNS = 12
_BAND_GAP = 2.7  # lines; paragraphs that end level in two columns leave at most 2
_HEAD_GAP = 2.1
_MAX_SPANNING = 2  # rows across a gutter for each row beside it; more means that it is not there


def rows_in_order(words: Sequence[Word]) -> list[WordRow]:
    """`words` are in the order in which they were drawn."""
    words = [word for word in words if len(word.text) < _MIN_LEADER or word.text.strip(".")]
    return list(_in_order(list(_stretches(words)), _MAX_COLUMNS)) if words else []


def _stretches(words: Sequence[Word]) -> Iterator[WordRow]:
    """Runs of words that belong to one line of one column, or to one row of a table."""
    widest = _MIN_GUTTER * letter_width(words)
    runs = [WordRow.of(run) for run in _drawn_runs(words, widest)]
    prose = [run for run in runs if len(run.text) >= _MIN_COLUMN_LETTERS]
    abreast = sum(b.left > a.right and abs(b.middle - a.middle) < a.height / 2 for a, b in pairwise(prose))
    if abreast < _MAX_ABREAST_SHARE * len(prose):
        # The PDF draws one column after another, so words drawn in one run across the page are one row.
        runs = [WordRow.of(run) for run in _drawn_runs(words, math.inf)]
    for level in levels(runs):
        stretch = list(level[0].words)
        for run in level[1:]:
            if run.left - stretch[-1].right >= widest:
                yield WordRow.of(stretch)
                stretch = []
            stretch += run.words
        yield WordRow.of(stretch)


def _drawn_runs(words: Sequence[Word], widest: float) -> Iterator[list[Word]]:
    run = [words[0]]
    for word in words[1:]:
        last = run[-1]
        overlap = min(word.bottom, last.bottom) - max(word.top, last.top)
        level = overlap > min(word.bottom - word.top, last.bottom - last.top) / 2
        if not (level and last.left < word.left < last.right + widest):
            yield run
            run = []
        run.append(word)
    yield run


def _in_order(rows: Sequence[WordRow], splits: int) -> Iterator[WordRow]:
    gutter = _gutter(rows) if splits else None
    if gutter is None:
        yield from (WordRow.of(word for row in level for word in row.words) for level in levels(rows))
        return
    for spanning, group in groupby(levels(rows), lambda level: any(r.left < gutter < r.right for r in level)):
        for band in _bands(list(group), gutter):
            left, right = [row for row in band if row.right <= gutter], [row for row in band if row.right > gutter]
            if spanning:
                yield from _in_order(band, splits // 2)
            elif _is_column(left) and (_is_column(right) or len(right) <= _MIN_COLUMN_ROWS):
                yield from _in_order(left, splits - 1)
                yield from _in_order(right, splits - 1)
            else:
                yield from _in_order(band, 0)


def _bands(lines: Sequence[list[WordRow]], gutter: float) -> Iterator[list[WordRow]]:
    """Cuts at white space right across the page, as below a running head, unless it is within one long column."""
    last_beside = max((place for place, level in enumerate(lines) if level[-1].right > gutter), default=0)
    steps = [below[0].middle - above[0].middle for above, below in pairwise(lines)]
    usual = max(median(steps or [0]), median(level[0].height for level in lines))
    band = list(lines[0])
    for place, step in enumerate(steps, 1):
        at_edge = place in (1, len(steps))
        if step > (_HEAD_GAP if at_edge else _BAND_GAP) * usual and (place <= last_beside or place == len(steps)):
            yield band
            band = []
        band += lines[place]
    yield band


def _gutter(rows: Sequence[WordRow]) -> float | None:
    """The place that has most lines of prose on both sides and fewest across it."""
    prose = [row for row in rows if len(row.text) >= _MIN_COLUMN_LETTERS]
    if len(prose) < 2 * _MIN_COLUMN_ROWS:
        return None
    lefts, rights = sorted(row.left for row in prose), sorted(row.right for row in prose)
    margin = letter_width(word for row in prose for word in row.words) / 2
    best: tuple[int, int, float] | None = None
    for place in (left - margin for left in lefts):
        before, after = bisect_right(rights, place), len(lefts) - bisect_left(lefts, place)
        across = len(prose) - before - after
        if min(before, after) >= _MIN_COLUMN_ROWS and across <= _MAX_SPANNING * (before + after):
            best = max(best or (-len(prose), 0, 0), (min(before, after) - 2 * across, -across, -place))
    return -best[2] if best and _side_by_side(prose, -best[2]) else None


def _side_by_side(prose: Sequence[WordRow], gutter: float) -> bool:
    """Whether two columns share some height of the page, as a letter's address and signature do not."""
    left, right = [r.middle for r in prose if r.right <= gutter], [r.middle for r in prose if r.left >= gutter]
    return bool(left and right) and max(min(left), min(right)) < min(max(left), max(right))


def _is_column(rows: Sequence[WordRow]) -> bool:
    return len(rows) > 1 and sum(len(row.text) >= _MIN_COLUMN_LETTERS for row in rows) >= _MIN_PROSE_SHARE * len(rows)
