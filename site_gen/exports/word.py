"""Writes a document as a Word file, with real footnotes and tracked changes."""

from __future__ import annotations

from io import BytesIO
from textwrap import shorten
from typing import Any, NamedTuple

import docx
from docx.document import Document as WordFile
from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.ns import qn
from docx.shared import Inches, Length, Pt, RGBColor

from corpus.own_files import MARK
from site_gen.exports.archive import TIMESTAMP, timeless
from site_gen.exports.colours import EDIT_COLOURS, GREY, INK, PROSE_TYPEFACE, TYPEFACE, WHITE
from site_gen.exports.layout.document import Document, Prose, Redline, Title
from site_gen.exports.layout.runs import Tracked
from site_gen.exports.word_markup import LONGEST_PROPERTY, SEPARATORS, Body, element, footnotes_part

LONG_SIDE, SHORT_SIDE = Inches(11), Inches(8.5)
LONGEST_FOOTER = 90  # characters; more would push the page number off the line


class Face(NamedTuple):
    points: float
    colour: str | None = None
    bold: bool = False
    before: float = 0
    after: float = 0
    typeface: str = TYPEFACE


TABLE_STYLES = {
    "Normal": Face(10, after=6),
    "Title": Face(20, INK, True, after=6),
    "Subtitle": Face(10, GREY, after=4),
    "Heading 1": Face(13, INK, True, 12, 4),
    "Heading 2": Face(10, INK, True, 8, 2),
    "Heading 3": Face(9.5, None, True, 8, 2),
    "Contents": Face(8.5, INK, after=3),
    "Footer": Face(8, GREY),
    "Cell Text": Face(8.5, after=2),
    "Cell Heading": Face(8.5, WHITE, True, after=2),
    "Cell Label": Face(8.5, INK, True, after=2),
    "After Table": Face(2, after=2),
    "Remark": Face(8, GREY, after=3),
    "Rule Text": Face(9, after=3),
    "Quotation": Face(9, after=3),
    "List Bullet": Face(10, after=3),
    "Footnote Text": Face(8, typeface=PROSE_TYPEFACE),
}
PROSE_STYLES = TABLE_STYLES | {
    "Normal": Face(10.5, after=5, typeface=PROSE_TYPEFACE),
    "Heading 2": Face(10, INK, True, 8, 2),
    "Cell Text": Face(8, after=1),
    "Remark": Face(9, GREY, after=3, typeface=PROSE_TYPEFACE),
    "Quotation": Face(9.5, after=3, typeface=PROSE_TYPEFACE),
    "List Bullet": Face(10, after=2, typeface=PROSE_TYPEFACE),
}
CHARACTER_STYLES: dict[str, tuple[str | None, dict[str, object]]] = {
    "Quiet": (GREY, {"size": Pt(7.5)}),
    "Absent": (GREY, {"italic": True}),
    "Inserted": (EDIT_COLOURS[Tracked.INSERTED], {"underline": True}),
    "Deleted": (EDIT_COLOURS[Tracked.DELETED], {"strike": True}),
    "Footnote Reference": (None, {"superscript": True}),
}


def as_word(document: Document) -> bytes:
    file = _blank(document.title)
    width = _set_pages(file, document)
    _define_styles(file, TABLE_STYLES if document.landscape else PROSE_STYLES, width)
    # The page's settings must stay the last thing in the body.
    root = file.element.body
    root.remove(settings := root.sectPr)
    body = Body(root, width.twips, document.landscape)
    body.line(document.title, "Title")
    body.line(document.subtitle, "Subtitle")
    if contents := document.contents:
        body.contents({f"part{at}": title.text for at, title in contents.items()})
    for at, block in enumerate(document.blocks):
        if isinstance(block, Title):
            body.title(block, f"part{at}" if at in contents else None)
        elif isinstance(block, Prose):
            body.prose(block)
        elif isinstance(block, Redline):
            body.tracked(block)
        else:
            body.table(block)
    root.append(settings)
    if body.footnotes:
        _add_footnotes(file, body.footnotes)
    file.save(output := BytesIO())
    return timeless(output)


def _add_footnotes(file: WordFile, footnotes: list[str]) -> None:
    name = PackURI("/word/footnotes.xml")
    part = Part(name, CONTENT_TYPE.WML_FOOTNOTES, footnotes_part(footnotes), file.part.package)
    file.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
    settings = file.settings.element
    # The schema fixes the order of the settings.
    settings.find(qn("w:compat")).addprevious(properties := element(settings, "footnotePr"))
    for number in SEPARATORS:
        element(properties, "footnote", id=number)


def _blank(title: str) -> WordFile:
    file = docx.Document()
    properties = file.core_properties
    properties.title, properties.author, properties.comments = title[:LONGEST_PROPERTY], "", MARK
    properties.created = properties.modified = TIMESTAMP
    for name, relation in list(file.part.package.rels.items()):
        if relation.reltype.endswith("/thumbnail"):
            del file.part.package.rels[name]
    for setting in file.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return file


def _set_pages(file: WordFile, document: Document) -> Length:
    """Returns the width of the text."""
    section = file.sections[0]
    width, height = (LONG_SIDE, SHORT_SIDE) if document.landscape else (SHORT_SIDE, LONG_SIDE)
    margin = Inches(0.6 if document.landscape else 1)
    section.orientation = WD_ORIENT.LANDSCAPE if document.landscape else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = width, height
    section.left_margin = section.right_margin = section.top_margin = margin
    section.bottom_margin, section.footer_distance = max(margin, Inches(0.75)), Inches(0.4)
    footer = section.footer.paragraphs[0]
    footer.text = f"{shorten(document.title, LONGEST_FOOTER, placeholder='…')}\t"
    element(element(element(footer._p, "fldSimple", instr="PAGE"), "r"), "t").text = "1"
    return Length(width - 2 * margin)


def _define_styles(file: WordFile, faces: dict[str, Face], width: Length) -> None:
    styles: Any = file.styles
    for name, face in faces.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        # The template's own fonts are those of its theme, which would win over a named one.
        style.element._remove_rPr()
        style.font.name, style.font.size, style.font.bold = face.typeface, Pt(face.points), face.bold
        if face.colour:
            style.font.color.rgb = RGBColor.from_string(face.colour)
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(face.before), Pt(face.after), 1.0
        spacing.widow_control = True
    for name in ("Cell Heading", "Cell Label"):
        styles[name].paragraph_format.keep_with_next = True
    for tight in styles["List Bullet"].element.findall(f".//{qn('w:contextualSpacing')}"):
        tight.getparent().remove(tight)
    quotation = styles["Quotation"].paragraph_format
    quotation.left_indent = quotation.right_indent = Inches(0.25)
    stops = styles["Footer"].paragraph_format.tab_stops
    stops.clear_all()
    stops.add_tab_stop(width, WD_TAB_ALIGNMENT.RIGHT)
    for name, (colour, features) in CHARACTER_STYLES.items():
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        if colour:
            font.color.rgb = RGBColor.from_string(colour)
        for feature, value in features.items():
            setattr(font, feature, value)
