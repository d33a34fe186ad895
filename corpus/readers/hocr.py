"""Reads hOCR, the HTML in which OCR engines give each word's place and confidence."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lxml import etree

from corpus.document import Contents
from corpus.errors import InputError
from corpus.layout.boxes import Sheet, Word, WordRow
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.paged import contents_of, measure, words_in

_PAGE_CLASS = re.compile(r"""class=["']ocr_page\b""")
_LINE_CLASSES = frozenset({"ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat"})
_WORD_CLASSES = frozenset({"ocrx_word", "ocr_word"})
_BOX = re.compile(r"\bbbox (-?\d{1,8}) (-?\d{1,8}) (-?\d{1,8}) (-?\d{1,8})")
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


def _rows(page: etree._Element) -> Iterator[WordRow]:
    for element in page.iter("span", "div", "p"):
        if not _is_line(element) or any(map(_is_line, element.iterdescendants())):
            continue
        parts = [part for part in element.iterdescendants() if not _WORD_CLASSES.isdisjoint(_classes(part))]
        if words := [word for part in parts or [element] for word in _words(part, element)]:
            yield WordRow.of(words)


def _words(element: etree._Element, line: etree._Element) -> Iterator[Word]:
    title = element.get("title", "")
    box = _BOX.search(title) or _BOX.search(line.get("title", ""))
    stated = _CONFIDENCE.search(title)
    confidence = measure(stated[1]) if stated else None
    text = "".join(element.itertext())
    if element is not line:
        text = "".join(text.split())  # a word may be given letter by letter, each on a line of its own
    emphatic = element is not line and next(element.iter("em", "strong", "i", "b"), None) is not None
    edges = [float(edge) for edge in box.groups()] if box else [0.0] * 4
    return words_in(text, edges, None if confidence is None else min(confidence / 100, 1), emphatic)


def _read(file: GivenFile) -> Contents:
    if "</html>" not in file.text[-200:].lower() and file.root.lower() == "html":
        raise InputError("it is truncated: the hOCR breaks off; get the file again")
    sheets = [Sheet(number, rows) for number, rows in enumerate(pages_in(file.text), 1)]
    return contents_of(file.name, "hOCR", sheets)


HOCR = FormatReader(lambda file: bool(file.root and _PAGE_CLASS.search(file.head)), _read)
