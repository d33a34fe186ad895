"""The words of one paragraph of a DOCX, as Word shows them with its tracked changes accepted."""

from __future__ import annotations

import re
from collections.abc import Iterator

from corpus.readers.formulas import written
from corpus.readers.symbol_fonts import LOST, in_font, is_private
from corpus.readers.text_runs import GRAPHIC, Run, Script
from corpus.readers.word_styles import RunStyle, Styles, child
from corpus.readers.xml_tree import Node

GONE = ("del", "moveFrom")
_DRAWN = ("drawing", "pict", "object", "AlternateContent")
_PICTURES = ("blip", "imagedata", "OLEObject", "chart")
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-", "br": "\n", "cr": "\n"}
_SCRIPTS = {"superscript": Script.RAISED, "subscript": Script.LOWERED}

Notes = dict[tuple[str, str], int]  # the number shown for each note, by its kind ("footnote" or "endnote") and its id


def runs_of(paragraph: Node, styles: Styles, notes: Notes) -> Iterator[Run]:
    """The paragraph's runs of text. Each note that it refers to is given its number in `notes`."""
    for node in paragraph.find_all("r", "oMath", "pPr", *GONE, *_DRAWN):
        if node.tag == "oMath":
            yield Run(written(node))
        elif node.tag == "AlternateContent" and node.children:
            yield from runs_of(node.children[-1], styles, notes)
        elif node.tag == "r" and not (style := styles.of_run(paragraph, child(node, "rPr"))).is_on("vanish"):
            yield from _parts(node, style, styles, notes)


def boxes_in(node: Node) -> Iterator[Node]:
    """The text boxes that are anchored in it. Word saves each twice, the second time for older programs."""
    for found in node.find_all("txbxContent", "AlternateContent", *GONE):
        if found.tag == "txbxContent":
            yield found
        elif found.tag == "AlternateContent":
            yield from next(filter(None, (list(boxes_in(form)) for form in found.children)), ())


def _parts(run: Node, style: RunStyle, styles: Styles, notes: Notes) -> Iterator[Run]:
    look = Run(
        "",
        emphatic=any(style.is_on(name) for name in ("i", "b", "u")),
        struck=style.is_on("strike") or style.is_on("dstrike"),
        script=_SCRIPTS.get(style.get("vertAlign", "val"), Script.LEVEL),
    )
    for part in run.children:
        if part.tag == "t":
            yield look._replace(text=in_font(part.text, style.get("rFonts", "ascii") or style.get("rFonts", "hAnsi")))
        elif part.tag in ("footnoteReference", "endnoteReference"):
            number = notes.setdefault((part.tag.removesuffix("Reference"), part.get("id")), len(notes) + 1)
            yield look._replace(text=str(number), script=Script.RAISED)
        elif part.tag == "sym":
            yield look._replace(text=_symbol(part))
        elif part.tag == "ruby" and (base := child(part, "rubyBase")):
            yield from runs_of(base, styles, notes)
        elif part.tag in _DRAWN and any(part.find_all(*_PICTURES)) and not part.find("anchor"):
            yield look._replace(text=GRAPHIC, script=Script.LEVEL)
        elif part.tag in _CHARACTERS:
            yield look._replace(text=_CHARACTERS[part.tag])


def _symbol(symbol: Node) -> str:
    code = symbol.get("char")
    sign = in_font(chr(int(code, 16)), symbol.get("font")) if re.fullmatch(r"[0-9A-Fa-f]{2,4}", code) else LOST
    return sign if sign.isprintable() and not is_private(sign) else LOST
