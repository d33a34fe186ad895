"""The values of Roman numerals, letters and ordinals, as they number rules and clauses."""

from __future__ import annotations

_ROMAN_DIGITS = (
    ("c", 100), ("xc", 90), ("l", 50), ("xl", 40), ("x", 10), ("ix", 9), ("v", 5), ("iv", 4), ("i", 1),
)  # fmt: skip
_ALPHABET = "abcdefghijklmnopqrstuvwxyz"
_UNITS = "first second third fourth fifth sixth seventh eighth ninth".split()
_TEENS = "tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth".split()

ORDINALS = {
    word: value
    for value, word in enumerate(
        [*_UNITS, *_TEENS, "twentieth", *(f"twenty-{unit}" for unit in _UNITS), "thirtieth", "thirty-first"], 1
    )
}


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
