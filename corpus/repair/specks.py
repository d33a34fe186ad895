"""Removes the stray symbols that a scanner makes of dirt, where a document shows that it has many."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from corpus.reading import Edit, MarkKind

_DIRT = r"['‘’`_~^|•\\¦]"
_FUNCTION_WORD = r"(?:the|a|an|of|or|and|to|by|for|such|any|shall|may|be)"
# The group `speck` is what goes, with one of the spaces around it.
_SPECKS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"(?P<speck>\ {_DIRT}{{1,2}})(?=\ |$)",  # the keeper _ shall
        rf"^(?!•)(?P<speck>(?:{_DIRT}\ ){{1,3}})(?=\S)",  # ' The keeper
        r"(?<=\ )(?P<speck>[_~^|•\\.])(?=[a-z]{2})(?<!\.\ \.)",  # the ~keeper
        r"(?<=[a-z,;]{2})(?P<speck>[_~^|•\\])(?=\ |$)",  # the keeper_ shall
        rf"\b{_FUNCTION_WORD}(?P<speck>[.:!])(?=\ [a-z]{{2}})",  # the. keeper
    )
)
# An apostrophe beside a word is a speck only if it neither opens a quotation that closes nor closes one that opened.
_OPENING = re.compile(r"(?<![\w,.;:])['‘](?=[A-Za-z]{2})(?!t(?:is|was)\b)")
_CLOSING = re.compile(r"(?<=[A-Za-z,.;:])['’](?![\w'])")
_LONGEST_QUOTATION = 400
_LEAST_SPECKS, _CHARACTERS_PER_SPECK = 3, 10_000
_CONFIDENCE = 0.9


def is_speckled(texts: Sequence[str]) -> bool:
    count = sum(len(pattern.findall(text)) for pattern in _SPECKS for text in texts)
    return count >= max(_LEAST_SPECKS, sum(map(len, texts)) / _CHARACTERS_PER_SPECK)


def specks(text: str) -> list[Edit]:
    spans = [match.span("speck") for pattern in _SPECKS for match in pattern.finditer(text)]
    spans += [(at, at + 1) for at in _stray_apostrophes(text)]
    if not any(map(str.isalnum, text)):
        return []
    return [Edit(start, end, "", MarkKind.REPAIRED, "a speck", _CONFIDENCE) for start, end in sorted(spans)]


def _stray_apostrophes(text: str) -> Iterator[int]:
    if "'" not in text and "’" not in text and "‘" not in text:
        return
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
