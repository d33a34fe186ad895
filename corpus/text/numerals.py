"""The values of numbers in words, Roman numerals and letters, as they number rules, clauses and days."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import date

from corpus.text.operative_words import CARDINAL_WORDS, ORDINAL_WORDS

_ROMAN_DIGITS = (
    ("m", 1000), ("cm", 900), ("d", 500), ("cd", 400),
    ("c", 100), ("xc", 90), ("l", 50), ("xl", 40), ("x", 10), ("ix", 9), ("v", 5), ("iv", 4), ("i", 1),
)  # fmt: skip
_ALPHABET = "abcdefghijklmnopqrstuvwxyz"
_VALUES = CARDINAL_WORDS | ORDINAL_WORDS
_UNIT_ORDINALS = {word: value for word, value in ORDINAL_WORDS.items() if value < 10}

# As far as the days of a month go.
ORDINALS = {
    **{word: value for word, value in ORDINAL_WORDS.items() if value <= 20},
    **{f"twenty-{unit}": 20 + value for unit, value in _UNIT_ORDINALS.items()},
    "thirtieth": 30,
    "thirty-first": 31,
}


def _either(words: Iterable[str]) -> str:
    return "(?:" + "|".join(sorted(words, key=len, reverse=True)) + ")"


_TENS = _either(word for word, value in CARDINAL_WORDS.items() if value >= 20)
_UNIT = _either(word for word, value in CARDINAL_WORDS.items() if value < 10)
_SMALL = rf"(?:{_TENS}[- ]{{0,2}}{_UNIT}|{_either(CARDINAL_WORDS)})"
_SMALL_ORDINAL = rf"(?:{_TENS}[- ]{{0,2}}{_either(_UNIT_ORDINALS)}|{_either(ORDINAL_WORDS)})"
_HUNDREDS = rf"(?:{_SMALL}[- ]thousand(?:,? {_SMALL}[- ]hundred)?|{_SMALL}[- ]hundred)"
_AND = r"[- ](?:and[- ])?"

# In "one hundred and two hundred" the "and" joins two numbers.
CARDINAL = rf"(?i:{_HUNDREDS}(?:{_AND}{_SMALL}\b(?![- ]hundred))?|{_SMALL})\b"
ORDINAL = rf"(?i:(?:{_HUNDREDS}{_AND})?{_SMALL_ORDINAL}|{_HUNDREDS}th|\d{{1,4}}(?:st|nd|rd|th|d))\b"

_WORD = re.compile(rf"hundred|thousand|\d+|{_either(_VALUES)}")


def value_of(numeral: str) -> int:
    """The value of a match of CARDINAL or ORDINAL."""
    thousands = rest = 0
    for word in _WORD.findall(numeral.lower()):
        if word == "thousand":
            thousands, rest = rest * 1000, 0
        elif word == "hundred":
            rest *= 100
        else:
            rest += _VALUES.get(word) or int(word)
    return thousands + rest


def roman(value: int) -> str:
    """In lower case."""
    written = ""
    for digit, worth in _ROMAN_DIGITS:
        count, value = divmod(value, worth)
        written += digit * count
    return written


_ROMAN_VALUES = {roman(value): value for value in range(1, 400)}


def roman_value(numeral: str) -> int | None:
    return _ROMAN_VALUES.get(numeral.lower())


def letter(value: int) -> str:
    """After "z" come "aa" and "bb"."""
    rounds, place = divmod(value - 1, len(_ALPHABET))
    return _ALPHABET[place] * (rounds + 1)


def letter_value(label: str) -> int | None:
    label = label.lower()
    if len(set(label)) != 1 or label[0] not in _ALPHABET:
        return None
    return _ALPHABET.index(label[0]) + 1 + len(_ALPHABET) * (len(label) - 1)


def valid_date(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day)
    except ValueError:
        return None
