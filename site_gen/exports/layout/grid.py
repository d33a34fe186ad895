"""A table of styled cells, independent of the file format."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum

from site_gen.exports.layout.runs import Run, Runs, TextStyle, merged, printable, text_of
from site_gen.tables.model import Table


class Medium(Enum):
    PAGE = "page"  # Word, HTML and Markdown: few columns, with several facts in a cell
    SHEET = "sheet"  # a workbook: also the columns that a reader filters by
    DATA = "data"  # CSV: one fact in each cell


EVERY_MEDIUM = tuple(Medium)
FOR_READING = (Medium.PAGE, Medium.SHEET)
FOR_FILTERING = (Medium.SHEET, Medium.DATA)
PAGE_ONLY, SHEET_ONLY, DATA_ONLY = (Medium.PAGE,), (Medium.SHEET,), (Medium.DATA,)


class Shading(Enum):
    """The colour behind a cell. It only repeats what the cell says in words."""

    CHANGED = "FFF6DD"
    ABSENT = "F2F2F2"
    FOR = "E3F1E1"
    AGAINST = "FBE4E1"


class Shape(Enum):
    RECORDS = "records"  # the first cell names its row
    TEXTS = "texts"  # one row of texts, side by side
    FIGURES = "figures"  # a table from a document, whose rows and columns must stay as they are


@dataclass(frozen=True, slots=True)
class Heading:
    name: str
    media: tuple[Medium, ...] = EVERY_MEDIUM
    numbers: bool = False  # the column holds rule numbers
    last: bool = False  # where grids are joined it follows all other columns, whose places programs rely on


@dataclass(frozen=True, slots=True)
class Box:
    runs: Runs = ()
    shading: Shading | None = None

    @property
    def text(self) -> str:
        return text_of(self.runs)

    @property
    def is_figure(self) -> bool:
        return any(map(str.isdigit, self.text)) and not any(map(str.isalpha, self.text))


@dataclass(frozen=True, slots=True)
class Grid:
    table: Table | None
    title: str
    headings: tuple[Heading, ...]
    rows: tuple[tuple[Box, ...], ...]
    subtitle: str = ""  # tells apart the grids of one title
    shape: Shape = Shape.RECORDS

    @property
    def full_title(self) -> str:
        return f"{self.title}: {self.subtitle}" if self.subtitle else self.title


def box(*pieces: str | Run | None, shading: Shading | None = None) -> Box:
    """A paragraph for each piece that is not empty."""
    if len(pieces) == 1 and not isinstance(pieces[0], Run):
        # Most cells of a CSV file are one plain text, and there may be hundreds of thousands.
        return Box((Run(printable(pieces[0].replace("\t", " | "))),) if pieces[0] else (), shading)
    runs = [piece if isinstance(piece, Run) else Run(piece) for piece in pieces if piece]
    runs = [run for run in runs if run.text]
    return styled((run._replace(text="\n" * bool(at) + run.text) for at, run in enumerate(runs)), shading)


def styled(runs: Iterable[Run], shading: Shading | None = None) -> Box:
    # A table within a rule has tabs between its cells, which a cell of the grid cannot show.
    return Box(merged(run._replace(text=run.text.replace("\t", " | ")) for run in runs), shading)


def stacked(*parts: Iterable[Run], shading: Shading | None = None) -> Box:
    """Each part starts a paragraph."""
    runs: list[Run] = []
    for part in filter(None, map(merged, parts)):
        runs += [*[Run("\n")] * bool(runs), *part[:-1], part[-1]._replace(text=part[-1].text.rstrip("\n"))]
    return styled(runs, shading)


def strong(text: str | None) -> Run:
    return Run(text or "", TextStyle.STRONG)


def quiet(text: object) -> Run:
    return Run(str(text or ""), TextStyle.QUIET)


def grid(
    table: Table | None,
    title: str,
    headings: Sequence[Heading],
    rows: Iterable[Sequence[Box]],
    medium: Medium,
    subtitle: str = "",
    shape: Shape = Shape.RECORDS,
) -> Grid:
    """Keeps the columns that suit the medium. On a page, a column of records that is blank in every row is left out."""
    rows = list(rows)
    kept = [at for at, heading in enumerate(headings) if medium in heading.media]
    if medium is Medium.PAGE and shape is Shape.RECORDS and rows:
        kept = [at for at in kept if at == kept[0] or any(row[at].runs for row in rows)]
    names = tuple(replace(headings[at], name=printable(headings[at].name)) for at in kept)
    return Grid(table, title, names, tuple(tuple(row[at] for at in kept) for row in rows), printable(subtitle), shape)
