"""Cuts text into the terms that are indexed and searched for. No word is too short or too common to count."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from whoosh.lang.porter2 import stem

_LETTERS = r"[^\W_]+"
_DECIMAL_POINT = r"(?<=\d)\.(?=\d)"
_THOUSANDS_COMMA = r"(?<=\d),(?=\d{3}(?!\d))"
WORD = re.compile(rf"{_LETTERS}(?:(?:{_DECIMAL_POINT}|{_THOUSANDS_COMMA}){_LETTERS})*")

# Longer runs of letters are scanner debris, and their start is enough to find them.
LONGEST_TERM = 48
# Holds the vocabulary of several million words of OCR.
_CACHED_WORDS = 1 << 17


def folded(word: str) -> str:
    """Without case, accents or the commas of a figure."""
    word = word[:LONGEST_TERM].casefold().replace(",", "")
    if word.isascii():
        return word
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", word))) or word


@lru_cache(maxsize=_CACHED_WORDS)
def term(word: str) -> str:
    word = folded(word)
    return str(stem(word)) if word.isalpha() else word


def terms(text: str) -> list[str]:
    return list(map(term, WORD.findall(text)))


def spaced(run: Iterable[str]) -> str:
    """Terms as one string, which holds the string of any run of them."""
    return f" {' '.join(run)} "


def short_number(number: str) -> str:
    """A rule's number as its own document shortens it: "14" for "77.14"."""
    return number.rpartition(".")[2]
