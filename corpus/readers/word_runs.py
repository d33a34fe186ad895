"""The words of one paragraph of a DOCX, as Word shows them with its tracked changes accepted."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from corpus.readers.word_styles import child, is_on, value
from corpus.readers.xml_tree import Node
from corpus.text.characters import raised

_GONE = ("del", "moveFrom", "pPr")
_DRAWN = ("drawing", "pict", "AlternateContent")
_CHARACTERS = {"tab": " ", "ptab": " ", "noBreakHyphen": "-", "br": "\n", "cr": "\n"}
_EMPHATIC_STYLES = ("Emphasis", "Strong")
# "Insert symbol" stores a place in the Symbol font. Any other symbol shows as lost, since it may bear on a figure.
_SYMBOL_FONT = {
    "B0": "°",
    "B1": "±",
    "A3": "≤",
    "B3": "≥",
    "B4": "×",
    "B8": "÷",
    "6D": "µ",
    "57": "Ω",
    "2D": "-",
    "B7": "•",
}
_LOST = "\ufffd"

Notes = dict[tuple[str, str], int]  # the number shown for each note, by its kind ("footnote" or "endnote") and its id


class WordRun(NamedTuple):
    text: str
    emphatic: bool = False


def runs_of(paragraph: Node, notes: Notes) -> Iterator[WordRun]:
    """The paragraph's runs of text. Each note that it refers to is given its number in `notes`."""
    striking = False
    for node in paragraph.find_all("r", "f", "sup", *_GONE, *_DRAWN):
        look = child(node, "rPr")
        if node.tag == "f":  # an equation's fraction, whose figures must not run together
            yield WordRun(" " + "/".join(words_of(part, notes) for part in node.find_all("num", "den")))
        elif node.tag == "sup":
            yield WordRun(raised(words_of(node, notes)))
        elif node.tag == "r" and not is_on(look, "vanish"):
            # Struck words go in brackets, as a bill prints the matter that it omits.
            if striking != (is_on(look, "strike") or is_on(look, "dstrike")):
                striking = not striking
                yield WordRun("[" if striking else "]")
            yield from _parts(node, look, notes)
    if striking:
        yield WordRun("]")


def words_of(paragraph: Node, notes: Notes) -> str:
    return "".join(run.text for run in runs_of(paragraph, notes))


def boxes_in(node: Node) -> Iterator[Node]:
    """The text boxes that are anchored in it. Word saves each twice, the second time for older programs."""
    for found in node.find_all("txbxContent", "AlternateContent", *_GONE):
        if found.tag == "txbxContent":
            yield found
        elif found.tag == "AlternateContent":
            yield from next(filter(None, (list(boxes_in(form)) for form in found.children)), ())


def _parts(run: Node, look: Node | None, notes: Notes) -> Iterator[WordRun]:
    emphatic = any(is_on(look, name) for name in ("i", "b", "u")) or value(look, "rStyle") in _EMPHATIC_STYLES
    for part in run.children:
        if part.tag == "t":
            yield WordRun(raised(part.text) if value(look, "vertAlign") == "superscript" else part.text, emphatic)
        elif part.tag in ("footnoteReference", "endnoteReference"):
            number = notes.setdefault((part.tag.removesuffix("Reference"), part.get("id")), len(notes) + 1)
            yield WordRun(raised(str(number)))
        elif part.tag == "sym":
            symbol = _SYMBOL_FONT.get(part.get("char")[-2:].upper()) if part.get("font") == "Symbol" else None
            yield WordRun(symbol or _LOST, emphatic)
        elif part.tag in _CHARACTERS:
            yield WordRun(_CHARACTERS[part.tag], emphatic)
