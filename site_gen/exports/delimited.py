"""Writes one table as CSV that Excel opens as it is meant."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Sequence
from io import StringIO
from itertools import zip_longest

from site_gen.exports.layout.grid import Box, Grid, Heading
from site_gen.exports.layout.runs import Tracked

# Excel's limit is 32,767 UTF-16 units. A character takes up to two, and a cell may need an apostrophe.
LONGEST_CELL = 16_000
CONTINUED = "(continued)"
BRACKETS = {Tracked.DELETED: "[-{}-]", Tracked.INSERTED: "{{+{}+}}", None: "{}"}

_FORMULA = r"\s*[=+\-@]"
_RESPELLED_NUMBER = r"(?:0\d+|\d*\.\d*0|\d{12,}|\d+[eE]\d+|\d{1,2}[-/:]\d{1,4}|\d+ \d+/\d+)\Z"
_NOT_READ_AS_TEXT = re.compile(f"{_FORMULA}|{_RESPELLED_NUMBER}")


def as_csv(grids: Sequence[Grid]) -> bytes:
    """The rows of all the grids, under the headings of all."""
    headings = sorted((heading for grid in grids for heading in grid.headings), key=lambda heading: heading.last)
    names = list(dict.fromkeys(heading.name for heading in headings))
    writer = csv.writer(output := StringIO())
    writer.writerow(map(_as_text, names))
    for grid in grids:
        # With hundreds of rule sets nearly all of a line is blank, so only the grid's own cells are worked on.
        own = {heading.name for heading in grid.headings}
        places = [place for place, name in enumerate(names) if not place or name in own]
        line = [""] * len(names)
        for row in grid.rows:
            values = {heading.name: _value(heading, box) for heading, box in zip(grid.headings, row, strict=True)}
            for cells in _continued([values.get(names[place], "") for place in places]):
                for place, cell in zip(places, cells, strict=True):
                    line[place] = cell
                writer.writerow(line)
    # Without the byte order mark, Excel reads the file in the system's code page.
    return output.getvalue().encode("utf-8-sig")


def _value(heading: Heading, box: Box) -> str:
    text = "".join(BRACKETS[run.edit].format(run.text) for run in box.runs)
    # Excel would turn rule 7.10 into 7.1, and rule 7-1 into a date.
    return f"§ {text}" if heading.numbers and text[:1].isdigit() else text


def _continued(values: list[str]) -> Iterator[list[str]]:
    pieces = [[value[at : at + LONGEST_CELL] for at in range(0, len(value) or 1, LONGEST_CELL)] for value in values]
    for number, row in enumerate(zip_longest(*pieces, fillvalue="")):
        first = f"{pieces[0][0]} {CONTINUED}" if number and not row[0] else row[0]
        yield [_as_text(value) for value in (first, *row[1:])]


def _as_text(value: str) -> str:
    return f"'{value}" if _NOT_READ_AS_TEXT.match(value) else value
