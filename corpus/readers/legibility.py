"""Tells English from the gibberish that a PDF gives when its fonts map to the wrong characters."""

from __future__ import annotations

import re

_MIN_LEGIBLE_SHARE = 0.5  # of characters that are letters or digits; a font with no character map gives fewer
_FEWEST_CHARACTERS = 40  # on a page; fewer may be a formula or a stamp
_FEWEST_LETTERS = 15  # in a line that can be judged
_MIN_KNOWN_SHARE = 0.3  # of a line's letters; shifted letters make words by chance about a tenth of the time
_GARBLED_SHARE = 0.2  # of a page's lines; one font of several may be at fault
_COMMON = re.compile(r"(?i)\b(?:the|of|and|to|in|shall|that|for|or|be|is|by|with)\b")
_WORD = re.compile(r"[^\W\d_]{3,}")
_SIGNS = re.compile(r"[\s\d.,;:()$%*_-]")


def is_garbled(text: str) -> bool:
    packed = "".join(text.split())
    if len(packed) < _FEWEST_CHARACTERS:
        return False
    if sum(letter.isalnum() or letter in "._-*$%,()" for letter in packed) < _MIN_LEGIBLE_SHARE * len(packed):
        return True
    lines = [(line, size) for line in text.splitlines() if (size := len(_SIGNS.sub("", line))) >= _FEWEST_LETTERS]
    # Most lines show themselves by a common word, and then the word list need not be loaded.
    unsure = [(line, size) for line, size in lines if not _COMMON.search(line)]
    least = max(_GARBLED_SHARE * len(lines), min(len(lines), 2), 1)
    return len(unsure) >= least and sum(known_letters(line) < _MIN_KNOWN_SHARE * size for line, size in unsure) >= least


def known_letters(text: str) -> int:
    """How many of its letters stand in English words."""
    from wordfreq import get_frequency_dict

    known = get_frequency_dict("en", "small")
    return sum(len(word) for word in _WORD.findall(text.lower()) if word in known)
