"""Reads hOCR, the HTML in which OCR engines give each word's place and confidence."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lxml import etree

from corpus.document import Contents
from corpus.errors import InputError
from corpus.layout.boxes import Sheet, Word, WordRow
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.paged import as_struck, contents_of, measure, words_in
from corpus.text.characters import lowered, raised

_PAGE_CLASS = re.compile(r"""class=["']ocr_page\b""")
_LINE_CLASSES = frozenset({"ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat"})
_WORD_CLASSES = frozenset({"ocrx_word", "ocr_word"})
_BOX = re.compile(r"\bbbox (-?\d{1,8}) (-?\d{1,8}) (-?\d{1,8}) (-?\d{1,8})")
_ORDER = re.compile(r"\border (\d{1,6})")
_CHOICES = ("lstm_choices_", "timestep", "choice_")  # the ids under which Tesseract lists the letters that it weighed
_STRUCK = ("del", "s", "strike")
_SCRIPTS = {"sup": raised, "sub": lowered}
_CONFIDENCE = re.compile(r"\bx_wconf ([\d.]+)")


def pages_in(markup: str) -> list[tuple[WordRow, ...]]:
    """The rows of each page, in the engine's reading order."""
    parser = etree.HTMLParser(encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True)
    root = etree.fromstring(markup.encode("utf-8", "replace"), parser)
    pages = [element for element in root.iter("div") if "ocr_page" in _classes(element)] if root is not None else []
    return [tuple(_rows(page)) for page in pages]


def _classes(element: etree._Element) -> list[str]:
    return element.get("class", "").split()


def _is_line(element: etree._Element) -> bool:
    return not _LINE_CLASSES.isdisjoint(_classes(element))


def _is_word(element: etree._Element) -> bool:
    return not _WORD_CLASSES.isdisjoint(_classes(element))


def _drop_alternatives(page: etree._Element) -> None:
    """Leaves the reading that the engine chose. The likeliest of a group of alternatives comes first."""
    for element in list(page.iter(etree.Element)):
        if "alternatives" in _classes(element):
            for other in [*element.findall("ins"), *element.findall("del")][1:]:
                other.clear(keep_tail=True)
            for chosen in element.findall("del"):
                chosen.tag = "ins"
        elif element.get("id", "").startswith(_CHOICES) or "ocr_glyphs" in _classes(element):
            element.clear(keep_tail=True)


def _place(line: etree._Element) -> list[int]:
    """The reading order that it and its holders state, from the outermost."""
    stated = (_ORDER.search(element.get("title", "")) for element in (line, *line.iterancestors()))
    return [int(order[1]) for order in stated if order][::-1]


def _rows(page: etree._Element) -> Iterator[WordRow]:
    _drop_alternatives(page)
    lines = [e for e in page.iter("span", "div", "p") if _is_line(e) and not any(map(_is_line, e.iterdescendants()))]
    # Some engines give words or paragraphs, and no lines.
    lines = lines or [e for e in page.iter() if any(map(_is_word, e)) or ("ocr_par" in _classes(e) and not len(e))]
    for element in sorted(lines, key=_place) if all(map(_place, lines)) else lines:
        parts = [part for part in element.iterdescendants() if _is_word(part)]
        if words := [word for part in parts or [element] for word in _words(part, element)]:
            yield WordRow.of(words)


def _words(element: etree._Element, line: etree._Element) -> Iterator[Word]:
    title = element.get("title", "")
    box = _BOX.search(title) or _BOX.search(line.get("title", ""))
    stated = _CONFIDENCE.search(title)
    confidence = measure(stated[1]) if stated else None
    text = _text(element, "" if element is not line else " ")
    if any(holder.tag in _STRUCK for holder in element.iterancestors()):
        text = as_struck(text)
    emphatic = element is not line and next(element.iter("em", "strong", "i", "b"), None) is not None
    edges = [float(edge) for edge in box.groups()] if box else [0.0] * 4
    return words_in(text, edges, None if confidence is None else min(confidence / 100, 1), emphatic)


def _text(element: etree._Element, space: str) -> str:
    """A word may be given letter by letter, each on a line of its own, and so has no `space`."""
    pieces = [element.text or "", *(piece for inner in element for piece in (_text(inner, space), inner.tail or ""))]
    text = re.sub(r"\s+", space, "".join(pieces))
    return as_struck(text) if element.tag in _STRUCK else _SCRIPTS.get(str(element.tag), str)(text)


def _read(file: GivenFile) -> Contents:
    if "</html>" not in file.text[-200:].lower() and file.root.lower() == "html":
        raise InputError("it is truncated: the hOCR breaks off; get the file again")
    sheets = [Sheet(number, rows) for number, rows in enumerate(pages_in(file.text), 1)]
    return contents_of(file.name, "hOCR", sheets)


HOCR = FormatReader(lambda file: bool(file.root and _PAGE_CLASS.search(file.head)), _read)
