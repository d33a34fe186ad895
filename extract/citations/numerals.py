"""Numbers written in words, as older statutes cite their sections."""

from __future__ import annotations

import re

# fmt: off
_CARDINALS = (
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve", "thirteen",
    "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
    "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety",
)
_ORDINALS = (
    "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh",
    "twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth", "seventeenth", "eighteenth", "nineteenth",
    "twentieth", "thirtieth", "fortieth", "fiftieth", "sixtieth", "seventieth", "eightieth", "ninetieth",
)
# fmt: on
_AMOUNTS = (*range(1, 20), *range(20, 100, 10))
_VALUES = dict(zip(_CARDINALS + _ORDINALS, _AMOUNTS * 2, strict=True))


def _either(words: tuple[str, ...]) -> str:
    return "(?:" + "|".join(sorted(words, key=len, reverse=True)) + ")"


_TENS = _either(_CARDINALS[19:])
_SMALL = rf"(?:{_TENS}[- ]{{0,2}}{_either(_CARDINALS[:9])}|{_either(_CARDINALS)})"
_SMALL_ORDINAL = rf"(?:{_TENS}[- ]{{0,2}}{_either(_ORDINALS[:9])}|{_either(_ORDINALS)})"
_HUNDREDS = rf"(?:{_SMALL}[- ]thousand(?:,? {_SMALL}[- ]hundred)?|{_SMALL}[- ]hundred)"
_AND = r"[- ](?:and[- ])?"

# In "one hundred and two hundred" the "and" joins two numbers.
CARDINAL = rf"(?i:{_HUNDREDS}(?:{_AND}{_SMALL}\b(?![- ]hundred))?|{_SMALL})\b"
ORDINAL = rf"(?i:(?:{_HUNDREDS}{_AND})?{_SMALL_ORDINAL}|{_HUNDREDS}th|\d{{1,4}}(?:st|nd|rd|th|d))\b"

_WORD = re.compile(rf"hundred|thousand|\d+|{_either(_CARDINALS + _ORDINALS)}")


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
