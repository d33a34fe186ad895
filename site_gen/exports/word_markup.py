"""WordprocessingML for paragraphs, tracked changes and tables.

python-docx has no tracked changes, and fills a table in time that grows with the square of its size.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from docx.oxml.ns import qn
from lxml.etree import SubElement, _Element

from site_gen.exports.colours import BORDER, INK
from site_gen.exports.layout.grid import Grid
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked, paragraphs, printable
from site_gen.exports.widths import keep_on_one_page, page_shares

# The ids of the styles that `word` defines.
CELL_TEXT, CELL_HEADING, RULE_TEXT = "CellText", "CellHeading", "RuleText"
FACE_STYLES = {TextStyle.STRONG: "Strong", TextStyle.QUIET: "Quiet", TextStyle.ABSENT: "Absent"}
EDIT_STYLES = {Tracked.INSERTED: "Inserted", Tracked.DELETED: "Deleted"}

TRACKED = {Tracked.INSERTED: "ins", Tracked.DELETED: "del"}
CELL_MARGINS = {"top": 40, "left": 70, "bottom": 20, "right": 70}  # twentieths of a point


def element(parent: _Element, name: str, /, **attributes: object) -> _Element:
    return SubElement(parent, qn(f"w:{name}"), {qn(f"w:{key}"): str(value) for key, value in attributes.items()})


class Body:
    """Appends to a document's body."""

    def __init__(self, body: _Element, width: int) -> None:
        self._body = body
        self._width = width
        self._ids = count(1)

    def paragraph(self, text: str, style: str) -> None:
        _paragraph(self._body, _line(text), style)

    def heading(self, text: str, new_page: bool = False, bookmark: str | None = None) -> None:
        paragraph = _paragraph(self._body, _line(text), "Heading1")
        if new_page:
            element(paragraph[0], "pageBreakBefore")
        if bookmark:
            element(paragraph, "bookmarkStart", id=(own := next(self._ids)), name=bookmark)
            element(paragraph, "bookmarkEnd", id=own)

    def link(self, text: str, bookmark: str) -> None:
        link = element(_paragraph(self._body, (), "Contents"), "hyperlink", anchor=bookmark)
        _run(link, _line(text)[0], "t")

    def tracked(self, runs: Runs, author: str) -> None:
        for line, ending in paragraphs(runs):
            properties = element(paragraph := element(self._body, "p"), "pPr")
            element(properties, "pStyle", val=RULE_TEXT)
            if ending:
                self._change(element(properties, "rPr"), ending, author)
            for run in line:
                parent = self._change(paragraph, run.edit, author) if run.edit else paragraph
                _run(parent, run._replace(edit=None), "delText" if run.edit is Tracked.DELETED else "t")

    def table(self, grid: Grid) -> None:
        widths = [round(self._width * share) for share in page_shares(grid)]
        table = _table(self._body, widths)
        for cell, heading in zip(_cells(table, widths, [INK] * len(widths), "tblHeader"), grid.headings, strict=True):
            _paragraph(cell, _line(heading.name), CELL_HEADING)
        for row in grid.rows:
            fills = [box.shading.value if box.shading else None for box in row]
            for cell, box in zip(_cells(table, widths, fills, "cantSplit" * keep_on_one_page(row)), row, strict=True):
                for line, _ in paragraphs(box.runs) or [((), None)]:
                    _paragraph(cell, line, CELL_TEXT)

    def _change(self, parent: _Element, edit: Tracked, author: str) -> _Element:
        return element(parent, TRACKED[edit], id=next(self._ids), author=author)


def _line(text: str) -> Runs:
    return (Run(printable(text).replace("\n", " ")),)


def _paragraph(parent: _Element, runs: Runs, style: str) -> _Element:
    element(element(paragraph := element(parent, "p"), "pPr"), "pStyle", val=style)
    for run in runs:
        _run(paragraph, run, "t")
    return paragraph


def _run(parent: _Element, run: Run, text_tag: str) -> None:
    made = element(parent, "r")
    if style := EDIT_STYLES[run.edit] if run.edit else FACE_STYLES.get(run.face):
        element(properties := element(made, "rPr"), "rStyle", val=style)
        if run.edit and run.face is TextStyle.STRONG:
            element(properties, "b")
    for at, piece in enumerate(run.text.split("\t")):
        if at:
            element(made, "tab")
        text = element(made, text_tag)
        text.text = piece
        text.set(qn("xml:space"), "preserve")


def _table(parent: _Element, widths: list[int]) -> _Element:
    properties = element(table := element(parent, "tbl"), "tblPr")
    element(properties, "tblW", w=sum(widths), type="dxa")
    borders = element(properties, "tblBorders")
    for side in ("top", "left", "bottom", "right", "insideH", "insideV"):
        element(borders, side, val="single", sz=4, space=0, color=BORDER)
    element(properties, "tblLayout", type="fixed")
    margins = element(properties, "tblCellMar")
    for side, margin in CELL_MARGINS.items():
        element(margins, side, w=margin, type="dxa")
    columns = element(table, "tblGrid")
    for width in widths:
        element(columns, "gridCol", w=width)
    return table


def _cells(table: _Element, widths: list[int], fills: list[str | None], row_property: str) -> Iterator[_Element]:
    row = element(table, "tr")
    if row_property:
        element(element(row, "trPr"), row_property)
    for width, fill in zip(widths, fills, strict=True):
        properties = element(cell := element(row, "tc"), "tcPr")
        element(properties, "tcW", w=width, type="dxa")
        if fill:
            element(properties, "shd", val="clear", color="auto", fill=fill)
        yield cell
