"""What the dark dots of a scan show without OCR: lines of print, and strokes through words."""

from __future__ import annotations

from itertools import groupby

import numpy as np
from PIL import Image

_DARK = 150  # of 255
_STRIPS = 6  # a skewed line of print is still level within so narrow a strip of the page
_LINE_HEIGHTS = (3, 24)  # points
_INKED_ROW = 0.03  # of a strip's width; less is a speck or a table's border
_DENSEST_PRINT = 0.6
_FEWEST_LINES = 2
_MIN_PRINT_SHARE = 0.6  # of the inked rows; a photograph or a drawing has long runs of them

_NARROWEST_STRUCK = 1.5  # times its height; in a shorter word the bars of the letters may join up
_STRIKE_BAND = (0.35, 0.68)  # of a word's height; serifs join above and below it
_UNBROKEN = 0.99
_THICKEST_STRIKE = 0.25


def shows_print(image: Image.Image, dots_to_point: float) -> bool:
    """Whether most of its ink lies in bands as high as lines of type."""
    lowest, highest = (height * dots_to_point for height in _LINE_HEIGHTS)
    lines = printed = inked = 0
    for strip in np.array_split(np.asarray(image) < _DARK, _STRIPS, axis=1):
        shares = strip.mean(axis=1) if strip.size else ()
        bands = [list(rows) for is_inked, rows in groupby(shares, lambda share: share > _INKED_ROW) if is_inked]
        heights = [len(band) for band in bands if lowest <= len(band) <= highest and np.mean(band) < _DENSEST_PRINT]
        lines, printed, inked = max(lines, len(heights)), printed + sum(heights), inked + sum(map(len, bands))
    return lines >= _FEWEST_LINES and printed >= _MIN_PRINT_SHARE * inked


def is_struck(word: Image.Image) -> bool:
    """Whether a thin unbroken line runs through its middle from end to end, with ink above and below."""
    if word.width < _NARROWEST_STRUCK * word.height or not word.height:
        return False
    ink = np.asarray(word) < _DARK
    top, bottom = (round(share * word.height) for share in _STRIKE_BAND)
    crossed = np.flatnonzero((ink[:-1] | ink[1:]).mean(axis=1) >= _UNBROKEN)  # two rows at once allow for a slant
    if not crossed.size or crossed[0] + 1 < top or crossed[-1] > bottom:
        return False
    return bool(crossed[-1] - crossed[0] <= _THICKEST_STRIKE * word.height and ink[:top].any() and ink[bottom:].any())
