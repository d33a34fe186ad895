"""Finds the tables of a rule's body, and their rows. A row is a line with tabs between its cells."""

from __future__ import annotations

import re
from typing import NamedTuple

from extract.amendments.provisions.units import LINE
from extract.rules.outline.markers import MARKER

_TITLE = re.compile(r"(?i:table|figure)\b")
_LONGEST_TITLE = 250  # characters


class Row(NamedTuple):
    start: int
    end: int
    cells: tuple[str, ...]

    @property
    def is_stars(self) -> bool:
        return not "".join(self.cells).strip("* ")


class Table(NamedTuple):
    start: int  # of its title, if it has one
    title: str
    rows: tuple[Row, ...]  # the first heads the columns

    @property
    def end(self) -> int:
        return self.rows[-1].end


def tables_of(body: str) -> list[Table]:
    """A line without tabs that stands between rows is a row that spans the table, unless it opens a clause."""
    lines = [Row(*line.span(), tuple(line[0].split("\t"))) for line in LINE.finditer(body)]
    tables: list[Table] = []
    last = -1
    for at, row in enumerate(lines):
        if len(row.cells) == 1:
            continue
        between = lines[last + 1 : at]
        if tables and all(_may_span(line.cells[0]) for line in between):
            tables[-1] = tables[-1]._replace(rows=(*tables[-1].rows, *between, row))
        elif between and _TITLE.match(between[-1].cells[0]):
            tables.append(Table(between[-1].start, between[-1].cells[0], (row,)))
        else:
            tables.append(Table(row.start, "", (row,)))
        last = at
    return tables


def titled(tables: list[Table], name: str) -> list[Table]:
    """Those whose title opens with a name such as "table 2"."""
    return [table for table in tables if sort_key(table.title)[: len(sort_key(name))] == sort_key(name)]


def entries_for(table: Table, key: str) -> list[tuple[int, int]]:
    """Where each entry of that name stands: its row, with the rows below that leave its first cell empty."""
    rows, wanted = table.rows, sort_key(key)
    found = [at for at, row in enumerate(rows) if sort_key(row.cells[0]) == wanted]
    found = found or [at for at, row in enumerate(rows) if sort_key(row.cells[0])[: len(wanted)] == wanted]
    # "Fare Zone 9" is the row that has 9 under the head "Fare zone".
    found = found or [at for at, row in enumerate(rows) if sort_key(f"{rows[0].cells[0]} {row.cells[0]}") == wanted]
    found = found or [at for at, row in enumerate(rows) if wanted in map(sort_key, row.cells)]
    spans = []
    for at in found if wanted else ():
        below = next((n for n in range(at + 1, len(rows)) if rows[n].cells[0] or rows[n].is_stars), len(rows))
        spans.append((rows[at].start, rows[below - 1].end))
    return spans


def sort_key(cell: str) -> tuple[tuple[int, str], ...]:
    """Its words and figures, without case, punctuation or the marks of footnotes."""
    runs = re.findall(r"[0-9]{1,18}|[^\W\d_¹²³⁰-₟]+", cell.casefold())
    return tuple((int(run), "") if run.isdecimal() else (10**18, run) for run in runs)


def _may_span(line: str) -> bool:
    return len(line) < _LONGEST_TITLE and not (MARKER.match(line) or _TITLE.match(line) or line.endswith((".", ":")))
