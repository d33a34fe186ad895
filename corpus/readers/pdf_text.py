"""The words of a PDF page's text layer, with their places."""

from __future__ import annotations

import ctypes
import math
import re
import sys
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import groupby
from statistics import median
from typing import NamedTuple

import pypdfium2 as pdfium
from pypdfium2 import raw

from corpus.layout.boxes import Word, WordRow
from corpus.layout.placed_lines import BULLETS
from corpus.readers.paged import as_struck
from corpus.readers.pdf_objects import Box
from corpus.readers.pdf_strikes import Stroke, strokes_on
from corpus.readers.symbol_fonts import LOST, in_font, is_private
from corpus.text.characters import lowered, normalize, raised

_LINE_END_HYPHENS = (0x02, 0xAD, 0xFFFE)  # PDFium's marks for a hyphen that it takes to break a word, and a soft one
_SURROGATES = range(0xD800, 0xE000)
_EMPHATIC_FONT = re.compile(r"(?i)italic|oblique|bold|-It\b")
_MAX_LETTER_GAP = 0.5  # of the line's height, between two letters of one word
_MAX_LETTER_SHIFT = 0.7  # up or down; more is another line
_MAX_RAISED_TYPE = 0.85  # a footnote's number is set smaller, as well as higher
_MAX_SLANT = 22  # degrees; type that is sheared to look italic leans up to 20, and a watermark at least 30
_MIN_WATERMARK_TYPE = 2.5  # times the usual height
_MAX_WATERMARK_INK = 130  # of 255; a title in colour is darker
_MAX_OVERPRINT = 0.1  # of a letter's height; the narrowest letters stand twice as far apart
_BAND = 3  # points
_MOST_STROKES = 3  # a double strike and an underline; more are shading, or the strips of a scan
_STRIKE_BAND = (0.1, 0.55)  # of a letter's height, above its baseline; lower is an underline
_MAX_FOOTNOTE_TYPE = 0.92
_FOOTNOTE_NUMBER = re.compile(r"[⁰¹²³⁴-⁹]")


class _Letter(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float
    index_on_page: int
    struck: bool = False

    @property
    def height(self) -> float:
        return self.bottom - self.top


def words_on(page: pdfium.PdfPage) -> list[Word]:
    """In the order of drawing, as a reader sees them.

    Text is left out if it lies outside the page, repeats what is printed under it, is a watermark, or runs another way
    than most, as a stamp up the margin does.
    """
    with closing(page.get_textpage()) as text_page:
        handle = text_page.raw
        runs = list(_runs(handle))
        angles = [math.degrees(raw.FPDFText_GetCharAngle(handle, run[0][0])) for run in runs]
        turn = Counter(round(angle / 90) % 4 for angle in angles).most_common(1)[0][0] if angles else 0
        slant = median(_off(angle, 90 * turn) for angle in angles) if angles else 0
        shown = Box(*page.get_bbox())
        level = (run for run, angle in zip(runs, angles, strict=True) if _is_level(_off(angle, 90 * turn), slant))
        placed = list(_printed_once(list(_placed(handle, run, turn, shown)) for run in level))
        usual = median(run[0].height for run in placed) if placed else 0
        strokes = sorted(_level_strokes(strokes_on(page), turn))
        words: list[Word] = []
        for run in placed:
            if run[0].height < _MIN_WATERMARK_TYPE * usual or not _is_faint(handle, run[0]):
                for letters in _words([_with_strike(handle, letter, strokes, turn) for letter in run]):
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


def _off(angle: float, upright: float) -> float:
    return (angle - upright + 180) % 360 - 180


def _is_level(angle: float, slant: float) -> bool:
    return abs(angle - slant) <= _MAX_SLANT


def _turned(across: float, up: float, turn: int) -> tuple[float, float]:
    """A point of the page, as its distances from the left and the top once the text is upright."""
    left, top = across, -up
    for _ in range(turn):
        left, top = top, -left
    return left, top


def _placed(handle: object, run: Sequence[tuple[int, str]], turn: int, shown: Box) -> Iterator[_Letter]:
    box = raw.FS_RECTF()
    for index, letter in run:
        raw.FPDFText_GetLooseCharBox(handle, index, box)
        left, top, right, bottom = box.left, -box.top, box.right, -box.bottom
        if shown.holds((left + right) / 2, -(top + bottom) / 2):
            for _ in range(turn):
                left, top, right, bottom = top, -right, bottom, -left
            yield _Letter(letter, left, top, right, bottom, index)


def _printed_once(runs: Iterable[list[_Letter]]) -> Iterator[list[_Letter]]:
    """Bold and shadows are made by printing the same letters again, a hair's breadth away."""
    seen: dict[tuple[str, int], list[_Letter]] = {}  # by the letter, and by the band of the page that it is in
    for run in runs:
        kept = []
        for letter in run:
            band = int(letter.top // _BAND)
            under = (other for near in (band - 1, band, band + 1) for other in seen.get((letter.text, near), ()))
            if not any(_is_over(other, letter) for other in under):
                kept.append(letter)
        # The letters of a ligature share one box, so a run is not held against itself unless it doubles them all.
        doubled = len(kept) > 3 and all(_is_over(a, b) for a, b in zip(kept[::2], kept[1::2], strict=False))
        for letter in kept:
            seen.setdefault((letter.text, int(letter.top // _BAND)), []).append(letter)
        if kept:
            yield kept[::2] if doubled else kept


def _is_over(under: _Letter, letter: _Letter) -> bool:
    reach = _MAX_OVERPRINT * letter.height
    return under.text == letter.text and abs(under.left - letter.left) < reach > abs(under.top - letter.top)


def _is_faint(handle: object, letter: _Letter) -> bool:
    red, green, blue, opacity = (ctypes.c_uint() for _ in range(4))
    if not raw.FPDFText_GetFillColor(handle, letter.index_on_page, red, green, blue, opacity):
        return False
    darkness = 255 - min(red.value, green.value, blue.value)
    return 0 < darkness * opacity.value / 255 < _MAX_WATERMARK_INK


def _level_strokes(strokes: Iterable[Stroke], turn: int) -> Iterator[tuple[float, float, float]]:
    """The distance from the top, and the left and right ends, of each that runs along the text."""
    for stroke in strokes:
        (left, top), (right, bottom) = sorted(_turned(*point, turn) for point in stroke)
        if top == bottom:
            yield top, left, right


def _with_strike(handle: object, letter: _Letter, strokes: Sequence[tuple[float, float, float]], turn: int) -> _Letter:
    near = strokes[bisect_left(strokes, (letter.top,)) : bisect_left(strokes, (letter.bottom,))]
    levels = {top for top, left, right in near if left <= (letter.left + letter.right) / 2 <= right}
    if not 0 < len(levels) <= _MOST_STROKES:
        return letter
    across, up = ctypes.c_double(), ctypes.c_double()
    raw.FPDFText_GetCharOrigin(handle, letter.index_on_page, across, up)
    baseline, (lowest, highest) = _turned(across.value, up.value, turn)[1], _STRIKE_BAND
    return letter._replace(
        struck=any(lowest * letter.height < baseline - top < highest * letter.height for top in levels)
    )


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
    tallest = max(letters, key=lambda letter: letter.height)
    top, bottom = tallest.top, tallest.bottom
    if before and before.top - (bottom - top) / 2 < top and bottom < before.bottom and before.right <= letters[0].right:
        top, bottom = min(top, before.top), before.bottom  # a raised figure on its own belongs to the line beside it
    is_fraction = any(letter.text in "/⁄" for letter in letters)
    pieces = []
    for (script, struck), run in groupby(letters, lambda letter: (_script(letter, top, bottom), letter.struck)):
        text = "".join(_sign(handle, letter) for letter in run)
        text = "".join(normalize(text.replace("‘‘", '"').replace("’’", '"')).split())
        # Small letters that stand apart are a word in smaller type.
        if script and not is_fraction and not (text.isalpha() and len(text) == len(letters) > 1):
            text = script(text)
        pieces.append(as_struck(text) if struck else text)
    emphatic = bool(_EMPHATIC_FONT.search(_font(handle, tallest)))
    text = "".join(pieces)
    return [Word(text, letters[0].left, top, letters[-1].right, bottom, None, emphatic)] if text else []


def _script(letter: _Letter, top: float, bottom: float) -> Callable[[str], str] | None:
    height = bottom - top
    if letter.height >= _MAX_RAISED_TYPE * height:
        return None
    return raised if letter.bottom < bottom - height / 5 else lowered if letter.bottom > bottom + height / 50 else None


def _sign(handle: object, letter: _Letter) -> str:
    """PDFium maps most fonts of signs, but some files give only a place in the font."""
    if not is_private(letter.text):
        return letter.text
    sign = in_font(letter.text, _font(handle, letter))
    return letter.text if sign == LOST and letter.text in BULLETS else sign


def _font(handle: object, letter: _Letter) -> str:
    name = ctypes.create_string_buffer(128)
    raw.FPDFText_GetFontInfo(handle, letter.index_on_page, name, len(name), None)
    return name.value.decode("latin-1")
