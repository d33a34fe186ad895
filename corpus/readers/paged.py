"""What the formats with pages have in common: placed words in, a document and its numbered lines out."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from corpus.document import Contents, Document, Page, SourceFile
from corpus.layout.boxes import STRIKE_CLOSES, STRIKE_OPENS, Sheet, Word
from corpus.layout.paragraphs import lay_out
from corpus.layout.placed_lines import line_boxes, lines_of_sheets
from corpus.limits import MAX_PAGES, check_limit
from corpus.readers.text_runs import unread_signs
from corpus.text.characters import normalize

_FARTHEST = 1e9  # a coordinate beyond this is damage


def contents_of(name: str, format: str, sheets: Sequence[Sheet], born_digital: bool = False) -> Contents:
    check_limit(len(sheets), MAX_PAGES, "pages")
    texts: list[str] = []
    pages: list[Page] = []
    lines_by_page = lines_of_sheets(sheets)
    for sheet, lines in zip(sheets, lines_by_page, strict=True):
        if lines:
            pages.append(Page(sheet.number, lines[0].number, lines[-1].number, sheet.image, line_boxes(sheet)))
        texts += [line.text for line in lines]
    every_line = [line for lines in lines_by_page for line in lines]
    document = Document(name, lay_out(name, every_line), born_digital)
    return Contents(SourceFile(name, format, tuple(texts), tuple(pages)), (document,), unread_signs(name, every_line))


def as_struck(text: str) -> str:
    return " ".join(f"{STRIKE_OPENS}{word}{STRIKE_CLOSES}" for word in text.split())


def words_in(
    text: str, box: Sequence[float], confidence: float | None = None, emphatic: bool = False
) -> Iterator[Word]:
    """The words of a box that an OCR file gives as left, top, right and bottom. Several share its width evenly."""
    text = " ".join(normalize(text).split())
    left, top, right, bottom = box
    letter, offset = (right - left) / max(len(text), 1), 0
    for word in text.split():
        yield Word(
            word, left + offset * letter, top, left + (offset + len(word)) * letter, bottom, confidence, emphatic
        )
        offset += len(word) + 1


def measure(text: str) -> float | None:
    """The number in an attribute of an OCR file, if it holds one."""
    try:
        value = float(text)
    except ValueError:
        return None
    return round(value, 4) if math.isfinite(value) and abs(value) < _FARTHEST else None
