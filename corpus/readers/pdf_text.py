"""The words of a PDF page's text layer, with their places."""

from __future__ import annotations

import ctypes
import math
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from statistics import median
from typing import NamedTuple

import pypdfium2 as pdfium
from pypdfium2 import raw

from corpus.layout.boxes import Word, WordRow
from corpus.text.characters import normalize, raised

_LINE_END_HYPHENS = (0x02, 0xAD, 0xFFFE)  # PDFium's marks for a hyphen that it takes to break a word, and a soft one
_SURROGATES = range(0xD800, 0xE000)
_EMPHATIC_FONT = re.compile(rb"(?i)italic|oblique|bold|-It\b")
_MAX_LETTER_GAP = 0.5  # of the line's height, between two letters of one word
_MAX_LETTER_SHIFT = 0.7  # up or down; more is another line
_MAX_RAISED_TYPE = 0.85  # a footnote's number is set smaller, as well as higher
_MAX_FOOTNOTE_TYPE = 0.92
_FOOTNOTE_NUMBER = re.compile(r"[⁰¹²³⁴-⁹]")


class _Letter(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float
    index_on_page: int


def words_on(page: pdfium.PdfPage) -> list[Word]:
    """In the order of drawing. Text that runs another way than most, as a stamp up the margin does, is left out."""
    with closing(page.get_textpage()) as text_page:
        handle = text_page.raw
        runs = list(_runs(handle))
        turns = [round(2 * raw.FPDFText_GetCharAngle(handle, run[0][0]) / math.pi) % 4 for run in runs]
        usual = Counter(turns).most_common(1)[0][0] if turns else 0
        words: list[Word] = []
        for run, turn in zip(runs, turns, strict=True):
            if turn == usual:
                for letters in _words(list(_placed(handle, run, turn))):
                    words += _word(handle, letters, words[-1] if words else None)
        return words


def with_footnotes_aside(rows: Sequence[WordRow]) -> Iterator[WordRow]:
    """A footnote begins with a raised number, and runs on in small type."""
    usual = median(row.height for row in rows) if rows else 0
    in_footnote = False
    for row in rows:
        in_footnote = row.height < _MAX_FOOTNOTE_TYPE * usual and (
            in_footnote or bool(_FOOTNOTE_NUMBER.match(row.text))
        )
        yield replace(row, aside=in_footnote and not row.text.isdecimal())


def _runs(handle: object) -> Iterator[list[tuple[int, str]]]:
    """The characters between spaces, each with its index."""
    run: list[tuple[int, str]] = []
    for index in range(raw.FPDFText_CountChars(handle)):
        code = raw.FPDFText_GetUnicode(handle, index)
        is_character = code <= sys.maxunicode and code not in _SURROGATES
        letter = "-" if code in _LINE_END_HYPHENS else chr(code) if is_character else "\ufffd"
        if not letter.isspace():
            run.append((index, letter))
        elif run:
            yield run
            run = []
    if run:
        yield run


def _placed(handle: object, run: Sequence[tuple[int, str]], turn: int) -> Iterator[_Letter]:
    box = raw.FS_RECTF()
    for index, letter in run:
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        left, top, right, bottom = box.left, -box.top, box.right, -box.bottom
        for _ in range(turn):
            left, top, right, bottom = top, -right, bottom, -left
        if math.isfinite(left + top + right + bottom):
            yield _Letter(letter, left, top, right, bottom, index)


def _words(letters: Sequence[_Letter]) -> Iterator[list[_Letter]]:
    word: list[_Letter] = []
    for letter in letters:
        if word:
            last = word[-1]
            height = max(last.bottom - last.top, letter.bottom - letter.top)
            gap, shift = letter.left - last.right, abs(letter.bottom - last.bottom)
            if gap > _MAX_LETTER_GAP * height or shift > _MAX_LETTER_SHIFT * height:
                yield word
                word = []
        word.append(letter)
    if word:
        yield word


def _word(handle: object, letters: Sequence[_Letter], before: Word | None) -> list[Word]:
    tallest = max(letters, key=lambda letter: letter.bottom - letter.top)
    top, bottom = tallest.top, tallest.bottom
    if before and before.top - (bottom - top) / 2 < top and bottom < before.bottom and before.right <= letters[0].right:
        top, bottom = min(top, before.top), before.bottom  # a raised figure on its own belongs to the line beside it
    small, high = _MAX_RAISED_TYPE * (bottom - top), bottom - (bottom - top) / 5
    is_fraction = any(letter.text in "/⁄" for letter in letters)
    text = "".join(
        raised(letter.text)
        if letter.bottom < high and letter.bottom - letter.top < small and not is_fraction
        else letter.text
        for letter in letters
    )
    text = "".join(normalize(text.replace("‘‘", '"').replace("’’", '"')).split())
    font = ctypes.create_string_buffer(128)
    raw.FPDFText_GetFontInfo(handle, tallest.index_on_page, font, len(font), None)
    emphatic = bool(_EMPHATIC_FONT.search(font.value))
    return [Word(text, letters[0].left, top, letters[-1].right, bottom, None, emphatic)] if text else []
