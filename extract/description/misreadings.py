"""Reads the words that date and class a document through the commonest slips of a scanner.

Repair leaves a word alone unless its corpus vouches for another, and a month or a word such as "Adopted" may stand only
once in a corpus. No rule's text is ever read so.
"""

from __future__ import annotations

import re
from functools import lru_cache

from corpus.text.look_alikes import as_digits, shape_of
from extract.description.dates import MONTHS, YEAR

_CUE_WORDS = """
    adopted adoption amended approved association board commission committee conference council dated decided department
    effect effective enacted existing following force hearing hereby issued notice operative ordained order ordered
    ordinance passed prescribed present promulgated proposal proposed proposes recommended recommends regulations report
    revised rulemaking rules signed submitted superseding tentative testimony
""".split()
_BY_SHAPE = {shape_of(word): word for word in (*_CUE_WORDS, *MONTHS)}
_FIGURES = as_digits("lIiOo")
_WORD = re.compile(r"[A-Za-z0-9]{4,12}")
_FEWEST_CAPITALS = 3  # among which a small "l" is an "I"
_REMEMBERED = 8192  # words; about the vocabulary of a long document
_FEWEST_FIGURES = 2  # that must be legible in a year


def legible(text: str) -> str:
    """The text with misread cue words, months and years put right. Offsets into it hold for the original."""
    return _WORD.sub(lambda word: _read(word[0]), text)


@lru_cache(maxsize=_REMEMBERED)
def _read(word: str) -> str:
    if meant := _BY_SHAPE.get(shape_of(word)):
        return meant.upper() if word[1:3].isupper() else meant if word[0].islower() else meant.capitalize()
    if word.replace("l", "I").isupper() and sum(map(str.isupper, word)) >= _FEWEST_CAPITALS:
        return word.replace("l", "I")
    if word.isalpha() or sum(map(str.isdecimal, word)) < _FEWEST_FIGURES:
        return word
    figures = word.translate(_FIGURES)
    return figures if re.fullmatch(YEAR, figures) else word
