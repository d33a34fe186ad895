"""Writes a report as a Word file: landscape tables, and the changes as tracked changes."""

from __future__ import annotations

from collections.abc import Sequence
from io import BytesIO
from typing import Any

import docx
from docx.document import Document
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor

from site_gen.exports.archive import TIMESTAMP, timeless
from site_gen.exports.colours import EDIT_COLOURS, GREY, INK, TYPEFACE, WHITE
from site_gen.exports.layout.changes import redline_of
from site_gen.exports.layout.report import NOTHING, Report
from site_gen.exports.layout.runs import Tracked, printable
from site_gen.exports.word_markup import Body, element
from site_gen.tables.changes import ChangeRow
from site_gen.tables.model import Table

PAGE_WIDTH, PAGE_HEIGHT, MARGIN = Inches(11), Inches(8.5), Inches(0.6)
TEXT_WIDTH = Inches(9.8)
LONGEST_PROPERTY = 255
# A table of fewer rows follows the one before it on the same page.
FEWEST_FOR_A_PAGE = 8
REDLINE_NOTE = (
    "These are tracked changes. Rejecting them all gives each earlier text, and accepting them all gives each later "
    "one. Where two scans differ only by misreading, the later reading is shown and nothing is marked."
)

# Name: points, colour, bold, points before and after.
PARAGRAPH_STYLES = {
    "Normal": (10, None, False, 0, 6),
    "Title": (22, INK, True, 0, 8),
    "Heading 1": (14, INK, True, 14, 6),
    "Heading 2": (11, INK, True, 14, 2),
    "Contents": (10, INK, False, 0, 3),
    "Footer": (8, GREY, False, 0, 0),
    "Cell Text": (8.5, None, False, 0, 2),
    "Cell Heading": (8.5, WHITE, True, 0, 2),
    "Rule Source": (8, GREY, False, 0, 3),
    "Rule Text": (10, None, False, 0, 4),
}
CHARACTER_STYLES: dict[str, tuple[str, dict[str, object]]] = {
    "Quiet": (GREY, {"size": Pt(7)}),
    "Absent": (GREY, {"italic": True}),
    "Inserted": (EDIT_COLOURS[Tracked.INSERTED], {"underline": True}),
    "Deleted": (EDIT_COLOURS[Tracked.DELETED], {"strike": True}),
}


def as_word(report: Report) -> bytes:
    document = _blank(report.title)
    # The page's settings must stay the last thing in the body.
    root = document.element.body
    root.remove(settings := root.sectPr)
    body = Body(root, TEXT_WIDTH.twips)
    body.paragraph(report.title, "Title")
    body.paragraph(report.scope, "Normal")
    grids = {f"table{at}": grid for at, grid in enumerate((*report.grids, report.documents), start=1)}
    body.heading("Contents")
    for bookmark, grid in grids.items():
        body.link(grid.full_title, bookmark)
    body.heading(report.key.title)
    body.table(report.key)
    for bookmark, grid in grids.items():
        body.heading(
            grid.full_title, new_page=len(grid.rows) >= FEWEST_FOR_A_PAGE or grid is report.grids[0], bookmark=bookmark
        )
        if not grid.rows:
            body.paragraph(NOTHING, "Normal")
        elif grid.table is Table.CHANGES:
            _redline(body, report.change_rows)
        else:
            body.table(grid)
    # Word needs a paragraph after the last table.
    element(root, "p")
    root.append(settings)
    document.save(output := BytesIO())
    return timeless(output)


def _redline(body: Body, change_rows: Sequence[ChangeRow]) -> None:
    body.paragraph(REDLINE_NOTE, "Normal")
    for change in change_rows:
        old, new = change.old, change.new
        body.paragraph(f"{change.number}: from {old.label} to {new.label}", "Heading2")
        touches = f", touching {change.touches}" if change.touches else ""
        facts = [f"{change.verdict.capitalize()}{touches}.", *change.remarks]
        facts += [f"{side.label}: {side.origin}." for side in (old, new) if side.version]
        body.paragraph(" ".join(facts), "RuleSource")
        body.tracked(redline_of(change), printable(new.label)[:LONGEST_PROPERTY])


def _blank(title: str) -> Document:
    document = docx.Document()
    properties = document.core_properties
    properties.title, properties.author, properties.comments = title[:LONGEST_PROPERTY], "", ""
    properties.created = properties.modified = TIMESTAMP
    for name, relation in list(document.part.package.rels.items()):
        if relation.reltype.endswith("/thumbnail"):
            del document.part.package.rels[name]
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    _define_styles(document)
    section = document.sections[0]
    section.orientation, section.page_width, section.page_height = WD_ORIENT.LANDSCAPE, PAGE_WIDTH, PAGE_HEIGHT
    section.left_margin = section.right_margin = section.top_margin = MARGIN
    section.bottom_margin, section.footer_distance = Inches(0.75), Inches(0.4)
    footer = section.footer.paragraphs[0]
    footer.text = f"{title}\t"
    element(element(element(footer._p, "fldSimple", instr="PAGE"), "r"), "t").text = "1"
    return document


def _define_styles(document: Document) -> None:
    styles: Any = document.styles
    for name, (points, colour, bold, before, after) in PARAGRAPH_STYLES.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        # The template's own fonts are those of its theme, which would win over a named one.
        style.element._remove_rPr()
        style.font.name, style.font.size, style.font.bold = TYPEFACE, Pt(points), bold
        if colour:
            style.font.color.rgb = RGBColor.from_string(colour)
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.0
    for name in ("Rule Source", "Cell Heading"):
        styles[name].paragraph_format.keep_with_next = True
    styles["Rule Text"].paragraph_format.right_indent = Inches(1.8)
    styles["Rule Text"].paragraph_format.line_spacing = 1.1
    stops = styles["Footer"].paragraph_format.tab_stops
    stops.clear_all()
    stops.add_tab_stop(TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    for name, (colour, features) in CHARACTER_STYLES.items():
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb = RGBColor.from_string(colour)
        for feature, value in features.items():
            setattr(font, feature, value)
