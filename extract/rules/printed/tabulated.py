"""Reads rules that are set in a table, a row each, with the number in the first cell and the text in the last."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Edit, Reading
from extract.diction import is_caption, is_finished, is_normative
from extract.rules.outline.markers import MARKER
from extract.rules.printed.selection import select_starts
from extract.rules.printed.sequence import is_dense
from extract.rules.printed.starts import Start

_NUMBER = re.compile(
    r"(?:(?:§|(?i:sec(?:tion)?|rule|reg(?:ulation)?|art(?:icle)?))\.? ?)?(?:\d[\w.:()-]{0,20}|[IVXL]+\.?)"
)
_CELL_BREAK = re.compile(r"\t+")
_MOST_CELLS = 4  # a number, a heading, a clause's marker and the text


def starts_with_tables(paragraphs: Sequence[Paragraph]) -> tuple[Sequence[Paragraph], list[Start]]:
    """The paragraphs, with such rows as text if that makes one numbering of them all, and where their rules start.

    A schedule within a rule, or a summary of other rules, stays a table.
    """
    starts = select_starts(paragraphs)
    opened = [part for paragraph in paragraphs for part in _opened(paragraph)]
    if opened == list(paragraphs):
        return paragraphs, starts
    more = select_starts(opened)
    numbers = [start.number for start in more]
    fills_in = {start.number for start in starts} < set(numbers) and len(set(numbers)) == len(numbers)
    counts_up = is_dense(more) or [start.value for start in more] == list(range(1, len(more) + 1))
    one_part = len({number.rpartition(".")[0] for number in numbers}) == 1 and "." in numbers[0]
    return (opened, more) if fills_in and (not starts or counts_up or one_part) else (paragraphs, starts)


def _opened(paragraph: Paragraph) -> Iterator[Paragraph]:
    if paragraph.kind is not ParagraphKind.TABLE:
        yield paragraph
        return
    rows = [paragraph.reading.cut(*row.span()) for row in re.finditer(r".+", paragraph.text)]
    ruling = [_is_rule(row.text) for row in rows]
    if not any(is_rule and is_normative(row.text) for is_rule, row in zip(ruling, rows, strict=True)):
        yield paragraph
        return
    for are_rules, group in groupby(zip(ruling, rows, strict=True), key=lambda pair: pair[0]):
        run = [row for _, row in group]
        if are_rules:
            yield from (Paragraph(_as_text(row)) for row in run)
        elif len(run) == 1 and "\t" not in run[0].text.strip("\t"):
            text = run[0].strip()
            yield Paragraph(text, ParagraphKind.HEADING if is_caption(text.text) else ParagraphKind.TEXT)
        else:
            yield Paragraph(Reading.join(run, "\n"), ParagraphKind.TABLE)


def _is_rule(row: str) -> bool:
    """Two texts side by side, as the present and the proposed, are no one rule."""
    cells = _CELL_BREAK.split(row.strip("\t"))
    if not 1 < len(cells) <= _MOST_CELLS or not (is_normative(cells[-1]) or is_finished(cells[-1])):
        return False
    numbered = _NUMBER.match(cells[0]) or MARKER.fullmatch(cells[0])
    return bool(numbered) and not any(map(is_normative, cells[:-1]))


def _as_text(row: Reading) -> Reading:
    """A number or a heading ends with its cell, and in a line of text needs a full stop to do so."""
    row = row.strip()
    return row.edited(
        Edit(*gap.span(), ". " if row.text[gap.start() - 1].isalnum() else " ")
        for gap in _CELL_BREAK.finditer(row.text)
    )
