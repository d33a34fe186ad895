"""Turns pages of placed words into lines, with the gaps, indents and doubts that their places and the OCR show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress, groupby, pairwise
from statistics import median

from corpus.layout.boxes import STRIKE_CLOSES, STRIKE_OPENS, Sheet, Word, WordRow, letter_width, levels
from corpus.layout.lines import Line, Role
from corpus.layout.marginalia import without_margins
from corpus.layout.openings import is_label
from corpus.text.reading import Mark, MarkKind

_PARAGRAPH_GAP = 1.3  # times the usual distance between lines
_CELL_GAP = 4  # letters; a typist leaves up to three spaces after a sentence
_NEAR_ROWS = 6  # the left margin is judged from so many rows on either side, since a scan may be skewed
BULLETS = ("•", "◦", "▪", "■", "●", "\uf0b7", "\uf0a7", "\uf0d8")
_LOW, _MIDDLING, _HIGH = 0.1, 0.4, 0.8  # quantiles in place of extremes, which one speck would move
_SURE = 0.6  # an OCR confidence that is never doubted
_DOUBT_SHARE = 0.6  # of the median confidence, because engines differ: one gives clean print 0.95, another 0.6


def lines_of_sheets(sheets: Sequence[Sheet]) -> list[list[Line]]:
    """The lines of each sheet, numbered through all of them."""
    stated = [w.confidence for sheet in sheets for row in sheet.rows for w in row.words if w.confidence is not None]
    doubtful = min(_SURE, _DOUBT_SHARE * median(stated)) if stated else 0.0
    pages: list[list[Line]] = []
    count = 0
    for sheet in sheets:
        lines = [line for column in _in_order(sheet) for line in _lines(_with_strikes_joined(column), doubtful)]
        pages.append(
            [
                line._replace(number=count + place, page=sheet.number, turns_page=place == 1)
                for place, line in enumerate(lines, 1)
            ]
        )
        count += len(lines)
    return pages


def line_boxes(sheet: Sheet) -> str:
    """Where each line of the sheet lies on its image, as `Page.boxes` has it."""
    if sheet.frame is None:
        return ""
    left, top, right, bottom = sheet.frame
    boxes = []
    for row in (row for column in _in_order(sheet) for row in column):
        upper, lower = min(word.top for word in row.words), max(word.bottom for word in row.words)
        across = [(edge - left) / (right - left) for edge in (row.left, row.right)]
        down = [(edge - top) / (bottom - top) for edge in (upper, lower)]
        boxes.append(",".join(str(round(1000 * share)) for share in (across[0], down[0], across[1], down[1])))
    return " ".join(boxes)


def _in_order(sheet: Sheet) -> Iterator[list[WordRow]]:
    """The columns of rows, each of which becomes one line."""
    return _columns(without_margins(_head_first(sheet.rows)))


def _head_first(rows: Sequence[WordRow]) -> list[WordRow]:
    """OCR files may give a running head after the text that stands below it."""
    first = next((row for row in rows if len(row.words) > 1), None)
    above = [
        first is not None
        and row.middle < first.middle - first.height
        and first.left < row.right
        and row.left < first.right
        for row in rows
    ]
    head = [WordRow.of(word for row in level for word in row.words) for level in levels(list(compress(rows, above)))]
    return head + [row for row, is_above in zip(rows, above, strict=True) if not is_above]


def _columns(rows: Sequence[WordRow]) -> Iterator[list[WordRow]]:
    column: list[WordRow] = []
    for row in rows:
        if column and (row.aside != column[-1].aside or row.middle < column[-1].middle - 2 * row.height):
            yield column
            column = []
        column.append(row)
    if column:
        yield column


def _with_strikes_joined(column: Sequence[WordRow]) -> Sequence[WordRow]:
    """One pair of brackets for a run of struck words. It ends with a row that may end its paragraph."""
    words = [word for row in column for word in row.words]
    if not any(STRIKE_OPENS in word.text for word in words):
        return column
    texts = [word.text for word in words]
    stops = {row.words[-1] for row in column if row.words[-1].text.rstrip(STRIKE_CLOSES).endswith((".", ":", ";"))}
    for at, (word, following) in enumerate(pairwise(words)):
        if word.text.endswith(STRIKE_CLOSES) and following.text.startswith(STRIKE_OPENS) and word not in stops:
            texts[at], texts[at + 1] = texts[at][:-1], texts[at + 1][1:]
    joined = (text.replace(STRIKE_OPENS, "[").replace(STRIKE_CLOSES, "]") or "[]" for text in texts)
    return [replace(row, words=tuple(word._replace(text=next(joined)) for word in row.words)) for row in column]


def _quantile(values: Sequence[float], share: float) -> float:
    return sorted(values)[int(share * (len(values) - 1) + 0.5)]


def _lines(column: Sequence[WordRow], doubtful: float) -> Iterator[Line]:
    letter = letter_width(word for row in column for word in row.words)
    steps = [below.middle - above.middle for above, below in pairwise(column)]
    height = median(row.height for row in column)
    # Line spacing is measured at lines that begin in lower case, since those are inside a paragraph.
    within = [step for step, row in zip(steps, column[1:], strict=True) if step > height / 2 and row.text[0].islower()]
    whole = [step for step in steps if step > height / 2] or [height]
    pitch = _quantile(within, _MIDDLING) if within else _quantile(whole, _LOW)
    right = _quantile([row.right for row in column], _HIGH)
    cells = [_cells(row, letter) for row in column]
    for index, row in enumerate(column):
        near = column[max(index - _NEAR_ROWS, 0) : index + _NEAR_ROWS + 1]
        following = column[index + 1].words[0] if index + 1 < len(column) else None
        next_word = following.right - following.left if following else 5 * letter
        in_table = len(cells[index]) > 1 and sum(len(found) > 1 for found in cells[max(index - 1, 0) : index + 2]) > 1
        bulleted = len(row.words) > 1 and row.words[0].text in BULLETS and not in_table
        words = row.words[bulleted:]
        text = "\t".join(cells[index]) if in_table else " ".join(word.text for word in words)
        yield Line(
            text,
            0,
            gap=int(index > 0 and steps[index - 1] > _PARAGRAPH_GAP * pitch and not row.aside),
            indent=max(round((row.left - _quantile([other.left for other in near], _LOW)) / letter), 0),
            role=Role.ASIDE if row.aside else Role.ROW if in_table else Role.ITEM if bulleted else Role.PLAIN,
            emphasis=_emphasis(words),
            marks=tuple(_doubts(words, doubtful)),
            full=right - row.right < next_word + 2 * letter,
        )


def _cells(row: WordRow, letter: float) -> list[str]:
    cells = [[row.words[0].text]]
    for before, word in pairwise(row.words):
        if word.left - before.right > _CELL_GAP * letter:
            cells.append([])
        cells[-1].append(word.text)
    texts = [" ".join(cell) for cell in cells]
    return [row.text] if len(texts) == 2 and is_label(texts[0]) else texts


def _emphasis(words: Sequence[Word]) -> tuple[str, ...]:
    return tuple(" ".join(w.text for w in run) for emphatic, run in groupby(words, lambda w: w.emphatic) if emphatic)


def _doubts(words: Sequence[Word], doubtful: float) -> Iterator[Mark]:
    offset = 0
    for word in words:
        end = offset + len(word.text)
        if word.confidence is not None and word.confidence < doubtful:
            yield Mark(offset, end, MarkKind.DOUBTFUL, word.text, "the OCR was unsure of this word", word.confidence)
        offset = end + 1
