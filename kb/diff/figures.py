"""Reads figures and their units, so that "two and one-half inches" and `2½"` come out the same."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from fractions import Fraction

from corpus.text.numerals import roman_value
from corpus.text.operative_words import CARDINAL_WORDS, ORDINAL_WORDS, SCALES

_CARDINALS = {"zero": 0} | CARDINAL_WORDS
_PARTS = ORDINAL_WORDS | {"half": 2, "halve": 2, "quarter": 4, "hundredth": 100, "thousandth": 1000}
_PARTS |= {f"{word}s": value for word, value in _PARTS.items()}
_TIMES = ("twice", "thrice", "double", "treble", "triple", "half")
NUMBER_WORDS = frozenset([*_CARDINALS, *SCALES, *_PARTS, *_TIMES]) - {"seconds", "firsts", "quarters", "halve"}

_UNIT_SPELLINGS = (
    "inch inches \" ” ″ ''",
    "foot feet ft ' ’ ′",
    "yard yards yd yds",
    "mile miles mi",
    "meter meters metre metres",
    "millimeter millimeters mm",
    "centimeter centimeters cm",
    "kilometer kilometers km",
    "pound pounds lb lbs",
    "ounce ounces oz",
    "ton tons",
    "kilogram kilograms kg",
    "gallon gallons gal",
    "liter liters litre litres",
    "degree degrees deg °",
    "volt volts",
    "ampere amperes amp amps",
    "percent %",
    "dollar dollars $",
    "cent cents ¢",
    "seconds",
    "minute minutes min",
    "hour hours hr hrs",
    "day days",
    "week weeks",
    "month months",
    "year years yr yrs",
    "mph",
    "psi",
)
UNITS = {spelling: row.split()[0] for row in _UNIT_SPELLINGS for spelling in row.split()}
LONGEST_FIGURE = 10  # words, as in "two hundred and twenty-five and three-sixteenths of an inch"
COMPARATORS = frozenset("<>≤≥±")

_DECIMAL = re.compile(r"-?(?:\d{1,3}(?:,\d{3}){1,6}|\d{1,18})?(?:\.\d{1,18})?")
_FRACTION = re.compile(r"(?:(\d{1,9}) )?(\d{1,9})/([1-9]\d{0,8})")
_CLOSING_ZERO = re.compile(r"\.\d*[1-9]0+\Z")
_ORDINAL = re.compile(r"(\d{1,9})(?:st|nd|rd|d|th)")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_DIGIT = re.compile(r"[\d¼-¾⅐-⅞]")


def is_figure(key: str) -> bool:
    return key in NUMBER_WORDS or (not key.isalpha() and _DIGIT.search(key) is not None)


def is_roman(word: str) -> bool:
    return word.isupper() and roman_value(word) is not None


def spelled_alike(keys: Sequence[str]) -> list[str]:
    """The words, with each figure and each unit in one spelling."""
    plain: list[str] = []
    at = 0
    while at < len(keys):
        word, at = _figure_at(keys, at) if is_figure(keys[at]) else (UNITS.get(keys[at], keys[at]), at + 1)
        if plain and plain[-1] == "dollar" and is_figure(word):
            plain.insert(-1, word)
        else:
            plain.append(word)
    return plain


def _figure_at(keys: Sequence[str], at: int) -> tuple[str, int]:
    if ordinal := _ORDINAL.fullmatch(keys[at]):
        return f"{ordinal[1]}th", at + 1
    value, end = _number_at(keys, at)
    if value is None:
        place = ORDINAL_WORDS.get(keys[at])
        return f"{place}th" if place else "1/2" if keys[at] == "half" else keys[at], at + 1
    following = keys[end] if end < len(keys) else ""
    if value >= 20 and value % 10 == 0 and keys[at].isalpha() and ORDINAL_WORDS.get(following, 10) < 10:
        return f"{value + ORDINAL_WORDS[following]}th", end + 1
    more = end + (following == "and")
    if more < len(keys) and value.denominator == 1:
        part, after = _number_at(keys, more)
        if part is not None and 0 < part < 1:
            return str(value + part), after
    # A decimal keeps its zeros: rule 7.10 is not rule 7.1, and a tolerance of 0.50 is finer than one of 0.5.
    return keys[at].replace(",", "") if _CLOSING_ZERO.search(keys[at]) else str(value), end


def _number_at(keys: Sequence[str], at: int) -> tuple[Fraction | None, int]:
    if keys[at] not in _CARDINALS:
        value = _in_digits(keys[at])
        if value is not None and at + 1 < len(keys) and keys[at + 1] in SCALES:
            return value * SCALES[keys[at + 1]], at + 2
        return value, at + 1
    whole, end = _in_words(keys, at)
    tens = _CARDINALS.get(keys[end], 0) if end + 1 < len(keys) else 0
    if tens >= 20 and _PARTS.get(keys[end + 1], 10) < 10:  # "seven thirty-seconds"
        return Fraction(whole, tens + _PARTS[keys[end + 1]]), end + 2
    part = _PARTS.get(keys[end], 0) if end < len(keys) and not keys[end].startswith(("first", "second")) else 0
    if whole < part and (whole == 1 or keys[end].endswith("s")):
        return Fraction(whole, part), end + 1
    return Fraction(whole), end


def _in_digits(key: str) -> Fraction | None:
    key = _VULGAR.sub(lambda glyph: " " + unicodedata.normalize("NFKC", glyph[0]), key)
    key = key.replace("⁄", "/").replace("−", "-").strip()
    if fraction := _FRACTION.fullmatch(key):
        return int(fraction[1] or 0) + Fraction(int(fraction[2]), int(fraction[3]))
    if key[-1:].isdecimal() and _DECIMAL.fullmatch(key) and not (key[0] == "0" and key[1:2].isdecimal()):
        return Fraction(key.replace(",", ""))
    return None


def _in_words(keys: Sequence[str], at: int) -> tuple[int, int]:
    total, group, room = 0, 0, 100  # the next word has to be smaller than `room`
    for end in range(at, min(at + 20, len(keys))):
        key = keys[end]
        if key in SCALES and group:
            scale = SCALES[key]
            total, group, room = (total, group * scale, 100) if scale <= 100 else (total + group * scale, 0, 100)
        elif _CARDINALS.get(key, room) < room:
            group, room = group + _CARDINALS[key], 10 if _CARDINALS[key] >= 20 else 0
        elif not (key == "and" and keys[end - 1] in SCALES and end + 1 < len(keys) and keys[end + 1] in _CARDINALS):
            return total + group, end
    return total + group, end + 1
