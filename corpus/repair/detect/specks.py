"""Removes the stray symbols that a scanner makes of dirt, where a document shows that it has many."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from corpus.text.reading import Edit, MarkKind

_DIRT = r"['‘’`_~^|•\\¦]"
_FUNCTION_WORDS = "the a an of or and to by for such any shall may be".split()
_AFTER_A_FUNCTION_WORD = "|".join(rf"(?<=\b{word}.)" for word in _FUNCTION_WORDS)
# Each begins with the symbol, and looks back from there, so that the search can skip from symbol to symbol.
_STANDING_ALONE = re.compile(rf"\ {_DIRT}{{1,2}}(?=\ |$)")  # the keeper _ shall
_AT_THE_START = re.compile(rf"(?!•)(?:{_DIRT}\ ){{1,3}}(?=\S)")  # ' The keeper
_BEFORE_A_WORD = r"(?<=\ [_~^|•\\.])(?=[a-z]{2})(?<!\.\ \.)"  # the ~keeper
_AFTER_A_WORD = r"(?<=[a-z,;]{2}[_~^|•\\])(?=\ |$)"  # the keeper_ shall
_FALSE_STOP = rf"(?<=[.:!])(?=\ [a-z]{{2}})(?:{_AFTER_A_FUNCTION_WORD})"  # the. keeper
_ATTACHED = re.compile(rf"[_~^|•\\.:!](?:{_BEFORE_A_WORD}|{_AFTER_A_WORD}|{_FALSE_STOP})")
# An apostrophe beside a word is a speck only if it neither opens a quotation that closes nor closes one that opened.
_OPENING = re.compile(r"['‘](?<![\w,.;:].)(?=[A-Za-z]{2})(?!t(?:is|was)\b)")
_CLOSING = re.compile(r"['’](?<=[A-Za-z,.;:].)(?![\w'])")
_LONGEST_QUOTATION = 400
_LEAST_SPECKS, _CHARACTERS_PER_SPECK = 3, 10_000
_CONFIDENCE = 0.97  # as measured on real scans


def find_specks(texts: Sequence[str]) -> list[list[Edit]]:
    """For each of a document's damaged passages, the edits that take its specks out."""
    found = list(map(_symbols, texts))
    if sum(map(len, found)) < max(_LEAST_SPECKS, sum(map(len, texts)) / _CHARACTERS_PER_SPECK):
        return [[] for _ in texts]
    for spans, text in zip(found, texts, strict=True):
        spans += [(at, at + 1) for at in _stray_apostrophes(text)]
    return [[Edit(*span, "", MarkKind.REPAIRED, "a speck", _CONFIDENCE) for span in sorted(spans)] for spans in found]


def _symbols(text: str) -> list[tuple[int, int]]:
    """One that stands alone goes with one of the spaces around it."""
    matches = [_AT_THE_START.match(text), *_STANDING_ALONE.finditer(text), *_ATTACHED.finditer(text)]
    return [match.span() for match in matches if match]


def _stray_apostrophes(text: str) -> Iterator[int]:
    openings = [(match.start(), True) for match in _OPENING.finditer(text)]
    opened = None
    for at, opens in sorted(openings + [(match.start(), False) for match in _CLOSING.finditer(text)]):
        if opened is not None and (opens or at - opened > _LONGEST_QUOTATION):
            yield opened
            opened = None
        if opens:
            opened = at
        elif opened is not None:
            opened = None
        elif text[at - 1] not in "sS":
            yield at
    if opened is not None:
        yield opened
