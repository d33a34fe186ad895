"""WordprocessingML for paragraphs, footnotes, tracked changes and tables.

python-docx has no footnotes or tracked changes, and fills a table in time that grows with the square of its size.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import count

from docx.oxml.ns import nsmap, qn
from lxml.etree import Element, SubElement, _Element, tostring

from site_gen.exports.colours import BORDER, INK, PALE
from site_gen.exports.layout.document import Kind, Prose, Redline, Title
from site_gen.exports.layout.grid import Box, Grid, Shape
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked, paragraphs, printable
from site_gen.exports.widths import keep_on_one_page, page_shares

# The ids of the styles that `word` defines.
CELL_TEXT, CELL_HEADING, CELL_LABEL, RULE_TEXT = "CellText", "CellHeading", "CellLabel", "RuleText"
KIND_STYLES = {Kind.BODY: "Normal", Kind.REMARK: "Remark", Kind.QUOTATION: "Quotation", Kind.ITEM: "ListBullet"}
FACE_STYLES = {TextStyle.STRONG: "Strong", TextStyle.QUIET: "Quiet", TextStyle.ABSENT: "Absent"}
EDIT_STYLES = {Tracked.INSERTED: "Inserted", Tracked.DELETED: "Deleted"}

TRACKED = {Tracked.INSERTED: "ins", Tracked.DELETED: "del"}
CELL_MARGINS = {"top": 40, "left": 70, "bottom": 20, "right": 70}  # twentieths of a point
LONGEST_PROPERTY = 255
SEPARATORS = {-1: "separator", 0: "continuationSeparator"}  # by their ids among the footnotes
# A table of no more rows than this is kept on one page.
MOST_ROWS_KEPT = 8


def element(parent: _Element, name: str, /, **attributes: object) -> _Element:
    return SubElement(parent, qn(f"w:{name}"), {qn(f"w:{key}"): str(value) for key, value in attributes.items()})


class Body:
    """Appends to a document's body, and gathers its footnotes."""

    def __init__(self, body: _Element, width: int, landscape: bool) -> None:
        self.footnotes: list[str] = []
        self._body = body
        self._width = width
        self._landscape = landscape
        self._ids = count(1)

    def line(self, text: str, style: str) -> None:
        self._paragraph(self._body, _line(text), style)

    def title(self, title: Title, bookmark: str | None) -> None:
        paragraph = self._paragraph(self._body, _line(title.text), f"Heading{title.level}")
        if title.new_page:
            element(paragraph[0], "pageBreakBefore")
        if bookmark:
            element(paragraph, "bookmarkStart", id=(own := next(self._ids)), name=bookmark)
            element(paragraph, "bookmarkEnd", id=own)

    def contents(self, titles: Mapping[str, str]) -> None:
        """One paragraph, with a link to each bookmark."""
        paragraph = self._paragraph(self._body, (), "Contents")
        for at, (bookmark, text) in enumerate(titles.items()):
            self._run(paragraph, Run("  ·  " if at else "Contents:  "))
            self._run(element(paragraph, "hyperlink", anchor=bookmark), _line(text)[0])

    def prose(self, prose: Prose) -> None:
        for line, _ in paragraphs(prose.runs):
            paragraph = self._paragraph(self._body, line, KIND_STYLES[prose.kind])
            if prose.leads or all(run.face is TextStyle.STRONG for run in line):
                element(paragraph[0], "keepNext")

    def tracked(self, redline: Redline) -> None:
        author = redline.author[:LONGEST_PROPERTY]
        for line, ending in paragraphs(redline.runs):
            properties = element(paragraph := element(self._body, "p"), "pPr")
            element(properties, "pStyle", val=RULE_TEXT)
            if ending:
                self._change(element(properties, "rPr"), ending, author)
            for run in line:
                parent = self._change(paragraph, run.edit, author) if run.edit else paragraph
                self._run(parent, run._replace(edit=None), "delText" if run.edit is Tracked.DELETED else "t")

    def table(self, grid: Grid) -> None:
        widths = [round(self._width * share) for share in page_shares(grid, self._landscape)]
        table = _table(self._body, widths)
        dark = self._landscape and grid.shape is Shape.RECORDS
        if any(heading.name for heading in grid.headings):
            cells = _cells(table, widths, [INK if dark else PALE] * len(widths), "cantSplit", "tblHeader")
            for cell, heading in zip(cells, grid.headings, strict=True):
                self._fill(cell, Box((Run(heading.name),)), CELL_HEADING if dark else CELL_LABEL)
        together = grid.shape is Shape.FIGURES and len(grid.rows) <= MOST_ROWS_KEPT
        for row in grid.rows:
            fills = [box.shading.value if box.shading else None for box in row]
            cells = _cells(table, widths, fills, *["cantSplit"] * keep_on_one_page(grid, row))
            for cell, box in zip(cells, row, strict=True):
                for paragraph in self._fill(cell, box, CELL_TEXT):
                    if together and row is not grid.rows[-1]:
                        element(paragraph[0], "keepNext")
                    if grid.shape is Shape.FIGURES and box.is_figure:
                        element(paragraph[0], "jc", val="right")
        # Word would join two tables that nothing parts, and needs a paragraph after the last.
        self._paragraph(self._body, (), "AfterTable")

    def _fill(self, cell: _Element, box: Box, style: str) -> list[_Element]:
        return [self._paragraph(cell, line, style) for line, _ in paragraphs(box.runs) or [((), None)]]

    def _change(self, parent: _Element, edit: Tracked, author: str) -> _Element:
        return element(parent, TRACKED[edit], id=next(self._ids), author=author)

    def _paragraph(self, parent: _Element, runs: Runs, style: str) -> _Element:
        paragraph = _styled_paragraph(parent, style)
        for run in runs:
            self._run(paragraph, run)
        return paragraph

    def _run(self, parent: _Element, run: Run, text_tag: str = "t") -> None:
        if run.face is TextStyle.FOOTNOTE:
            self.footnotes.append(run.text)
            element(_footnote_number(parent), "footnoteReference", id=len(self.footnotes))
        else:
            _words(parent, run, text_tag)


def footnotes_part(footnotes: Sequence[str]) -> bytes:
    """The part of a Word file that holds the footnotes, with the two rules that Word draws above them."""
    root = Element(qn("w:footnotes"), nsmap={"w": nsmap["w"]})
    for number, kind in SEPARATORS.items():
        element(element(element(element(root, "footnote", type=kind, id=number), "p"), "r"), kind)
    for number, text in enumerate(footnotes, start=1):
        paragraph = _styled_paragraph(element(root, "footnote", id=number), "FootnoteText")
        element(_footnote_number(paragraph), "footnoteRef")
        _words(paragraph, Run(f" {text}"), "t")
    return tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)


def _line(text: str) -> Runs:
    return (Run(printable(text).replace("\n", " ")),)


def _styled_paragraph(parent: _Element, style: str) -> _Element:
    element(element(paragraph := element(parent, "p"), "pPr"), "pStyle", val=style)
    return paragraph


def _footnote_number(parent: _Element) -> _Element:
    element(element(made := element(parent, "r"), "rPr"), "rStyle", val="FootnoteReference")
    return made


def _words(parent: _Element, run: Run, text_tag: str) -> None:
    made = element(parent, "r")
    if style := EDIT_STYLES[run.edit] if run.edit else FACE_STYLES.get(run.face):
        element(properties := element(made, "rPr"), "rStyle", val=style)
        if run.edit and run.face is TextStyle.STRONG:
            element(properties, "b")
        if run.edit:
            # Stated on the run as well, so that the mark survives being pasted into a file without these styles.
            element(properties, "strike") if run.edit is Tracked.DELETED else element(properties, "u", val="single")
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


def _cells(table: _Element, widths: list[int], fills: list[str | None], *row_properties: str) -> Iterator[_Element]:
    row = element(table, "tr")
    if row_properties:
        own = element(row, "trPr")
        for name in row_properties:
            element(own, name)
    for width, fill in zip(widths, fills, strict=True):
        properties = element(cell := element(row, "tc"), "tcPr")
        element(properties, "tcW", w=width, type="dxa")
        if fill:
            element(properties, "shd", val="clear", color="auto", fill=fill)
        yield cell
