"""Writes tables as an Excel workbook, with a sheet for each table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cache
from io import BytesIO
from itertools import zip_longest
from math import ceil
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from corpus.own_files import MARK
from site_gen.exports.archive import TIMESTAMP, timeless
from site_gen.exports.colours import BORDER, EDIT_COLOURS, GREY, INK, TYPEFACE, WHITE
from site_gen.exports.layout.document import NOTHING
from site_gen.exports.layout.grid import Box, Grid, Shading
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked, cut, text_of
from site_gen.exports.widths import widths

# Excel does not fit a row to its text on opening, so heights are estimated, erring towards too high.
FONT_POINTS, LINE_POINTS, PADDING_POINTS = 9, 12, 5
CHARACTERS_PER_WIDTH = 1.25
# In characters: the width that prints at about eight points, the extra width for text columns when short columns fill
# that, and the most that is shrunk onto one page. A wider sheet would print below seven points, so it takes more pages.
SHEET_WIDTH, SPARE_WIDTH, WIDEST_PAGE = 205, 30, 235
FILTER_BUTTON = 3
# Excel shows no row higher than 409 points. A longer text goes on in the next row, which also keeps every cell far
# below the limit of 32,767 characters.
MOST_LINES = 33
# Shorter cells are repeated in a row that continues another, so that a filter keeps the two together.
LONGEST_REPEATED = 120
LONGEST_SHEET_NAME = 31
LONGEST_PROPERTY = 255
CONTINUED = "(continued)"

# Excel forbids the punctuation, and counts a character beyond the basic plane as two.
_NOT_IN_SHEET_NAMES = re.compile(r"[\s\[\]:*?/\\'\U00010000-\U0010ffff]+")
FACES: dict[TextStyle, dict[str, object]] = {
    TextStyle.PLAIN: {},
    TextStyle.STRONG: {"bold": True},
    TextStyle.QUIET: {"font_color": f"#{GREY}", "font_size": FONT_POINTS - 1},
    TextStyle.ABSENT: {"font_color": f"#{GREY}", "italic": True},
}
EDITS: dict[Tracked | None, dict[str, object]] = {
    None: {},
    Tracked.INSERTED: {"font_color": f"#{EDIT_COLOURS[Tracked.INSERTED]}", "underline": 1},
    Tracked.DELETED: {"font_color": f"#{EDIT_COLOURS[Tracked.DELETED]}", "font_strikeout": True},
}
FONT = {"font_name": TYPEFACE, "font_size": FONT_POINTS}
# The quote prefix keeps a rule's number or a leading "=" as text even after someone edits the cell.
CELL = FONT | {"text_wrap": True, "valign": "top", "border": 1, "border_color": f"#{BORDER}", "quote_prefix": True}


def as_workbook(title: str, scope: str, grids: Sequence[Grid]) -> bytes:
    # Column widths are measured in the default font, which must therefore be one that every system has.
    options = {"in_memory": True, "default_format_properties": {"font_name": TYPEFACE, "font_size": 10}}
    with Workbook(output := BytesIO(), options) as workbook:
        workbook.set_properties({"title": title[:LONGEST_PROPERTY], "comments": MARK, "created": TIMESTAMP})
        setter = _Setter(workbook)
        for name, grid in zip(_sheet_names(grids), grids, strict=True):
            sheet = workbook.add_worksheet(name)
            characters = widths(grid, SHEET_WIDTH, SPARE_WIDTH)
            setter.fill(sheet, grid, characters)
            _lay_out_pages(sheet, grid, scope, sum(characters))
    return timeless(output)


class _Setter:
    def __init__(self, workbook: Workbook) -> None:
        self._workbook = workbook
        self._formats: dict[object, Any] = {}

    def fill(self, sheet: Worksheet, grid: Grid, characters: Sequence[int]) -> None:
        header = self._format(CELL | {"bold": True, "font_color": f"#{WHITE}", "bg_color": f"#{INK}"})
        for column, heading in enumerate(grid.headings):
            sheet.set_column(column, column, round(characters[column] / CHARACTERS_PER_WIDTH, 1))
            self._write(sheet, 0, column, Box((Run(heading.name),)), header)
        # A filter's button covers the end of the last line.
        sheet.set_row(0, _height([heading.name + "W" * FILTER_BUTTON for heading in grid.headings], characters))
        last = 0
        for row in grid.rows:
            for boxes in _continued(row, characters):
                last += 1
                sheet.set_row(last, _height([box.text for box in boxes], characters))
                for column, box in enumerate(boxes):
                    self._write(sheet, last, column, box)
        if not grid.rows:
            sheet.write_string(1, 0, NOTHING, self._format(FONT | FACES[TextStyle.ABSENT]))
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, last, len(grid.headings) - 1)

    def _write(self, sheet: Worksheet, row: int, column: int, box: Box, given: object = None) -> None:
        runs = box.runs
        if len(runs) == 1 and runs[0].text.startswith("<r>"):
            # XlsxWriter would take such a string for its own rich text markup, and copy it unescaped.
            runs = tuple(run for piece in cut(runs, [1]) for run in piece)
        cell = given or self._cell(box.shading, runs[0] if len(runs) == 1 else Run(""))
        if len(runs) > 1:
            pieces = [piece for run in runs for piece in (self._format(FONT | _style(run)), run.text)]
            sheet.write_rich_string(row, column, *pieces, cell)
        elif runs:
            sheet.write_string(row, column, runs[0].text, cell)
        else:
            sheet.write_blank(row, column, None, cell)

    def _cell(self, shading: Shading | None, run: Run) -> object:
        return self._format(CELL | _style(run) | ({"bg_color": f"#{shading.value}"} if shading else {}))

    def _format(self, properties: dict[str, object]) -> object:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self._workbook.add_format(properties)
        return self._formats[key]


def _style(run: Run) -> dict[str, object]:
    return FACES[run.face] | EDITS[run.edit]


def _continued(row: Sequence[Box], characters: Sequence[int]) -> Iterator[list[Box]]:
    pieces = [
        cut(box.runs, _line_starts(box.text, width)[MOST_LINES::MOST_LINES])
        for box, width in zip(row, characters, strict=True)
    ]
    empty: Runs = ()
    for number, parts in enumerate(zip_longest(*pieces, fillvalue=empty)):
        boxes = [Box(runs, box.shading) for runs, box in zip(parts, row, strict=True)]
        if number:
            for column, box in enumerate(row):
                if not parts[column] and len(box.text) <= LONGEST_REPEATED:
                    label = f"{text_of(box.runs)}\n{CONTINUED}" if column == 0 else box.text
                    boxes[column] = Box((Run(label, TextStyle.QUIET),) if label else (), box.shading)
        yield boxes


def _line_starts(text: str, width: int) -> list[int]:
    return [line.start() for line in _line(width).finditer(text)]


@cache
def _line(characters: int) -> re.Pattern[str]:
    return re.compile(rf".{{0,{characters}}}\n|.{{1,{characters}}}(?: |\Z)|.{{1,{characters}}}")


def _height(texts: Sequence[str], characters: Sequence[int]) -> int:
    lines = (len(_line_starts(text, width)) for text, width in zip(texts, characters, strict=True))
    return min(max(1, *lines), MOST_LINES) * LINE_POINTS + PADDING_POINTS


def _sheet_names(grids: Sequence[Grid]) -> Iterator[str]:
    """The first sheet of a kind has the plain title. Excel limits names, and ignores their case."""
    taken: set[str] = set()
    for grid in grids:
        wanted = (grid.title.casefold() in taken and grid.subtitle) or grid.title
        wanted = _NOT_IN_SHEET_NAMES.sub(" ", wanted).strip()
        name, copy = _shortened(wanted, LONGEST_SHEET_NAME), 1
        while not name or name.casefold() in taken | {"history"}:
            copy += 1
            name = f"{_shortened(wanted, LONGEST_SHEET_NAME - len(f' ({copy})'))} ({copy})".strip()
        taken.add(name.casefold())
        yield name


def _shortened(name: str, length: int) -> str:
    return name if len(name) <= length else name[: length - 1].rstrip() + "…"


def _lay_out_pages(sheet: Worksheet, grid: Grid, scope: str, width: int) -> None:
    def literal(text: str) -> str:
        return _shortened(text, LONGEST_PROPERTY // 2 - 20).replace("&", "&&").replace("\n", " ")

    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.fit_to_pages(ceil(width / WIDEST_PAGE), 0)
    sheet.repeat_columns(0)
    sheet.repeat_rows(0)
    sheet.set_margins(left=0.4, right=0.4, top=0.7, bottom=0.6)
    sheet.set_header(f'&L&"{TYPEFACE},Bold"{literal(grid.full_title)}')
    sheet.set_footer(f'&L&"{TYPEFACE},Regular"{literal(scope)}&R&"{TYPEFACE},Regular"&P of &N')
