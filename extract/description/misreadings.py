"""Reads the words that date and class a document through the commonest slips of a scanner.

Repair leaves a word alone unless its corpus vouches for another, and a month or a word such as "Adopted" may stand only
once in a corpus. No rule's text is ever read so.
"""

from __future__ import annotations

import re
from functools import lru_cache

from extract.description.dates import MONTHS, YEAR

_CUE_WORDS = """
    adopted adoption amended approved association board commission committee conference council dated decided department
    effect effective enacted existing following force hearing hereby issued notice operative ordained order ordered
    ordinance passed prescribed present promulgated proposal proposed proposes recommended recommends regulations report
    revised rulemaking rules signed submitted superseding tentative testimony
""".split()
# Letters of one shape. "b" and "h" are left out: they would make a "hearing" of a "bearing".
_SHAPES = str.maketrans("co0l1!u", "eeeiiin")
_BY_SHAPE = {word.translate(_SHAPES): word for word in (*_CUE_WORDS, *MONTHS)}
_FIGURES = str.maketrans("lIiOo", "11100")
_WORD = re.compile(r"[A-Za-z0-9]{4,12}")
_FEWEST_CAPITALS = 3  # among which a small "l" is an "I"
_REMEMBERED = 8192  # words; about the vocabulary of a long document
_FEWEST_FIGURES = 2  # that must be legible in a year


def legible(text: str) -> str:
    """Of the same length, so that an offset into one is an offset into the other."""
    return _WORD.sub(lambda word: _read(word[0]), text)


@lru_cache(maxsize=_REMEMBERED)
def _read(word: str) -> str:
    if meant := _BY_SHAPE.get(word.lower().translate(_SHAPES)):
        return meant.upper() if word[1:3].isupper() else meant if word[0].islower() else meant.capitalize()
    if word.replace("l", "I").isupper() and sum(map(str.isupper, word)) >= _FEWEST_CAPITALS:
        return word.replace("l", "I")
    if word.isalpha() or sum(map(str.isdecimal, word)) < _FEWEST_FIGURES:
        return word
    figures = word.translate(_FIGURES)
    return figures if re.fullmatch(YEAR, figures) else word
