"""Reads dates as people and statutes spell them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from corpus.errors import InputError
from extract.rules.numerals import ORDINALS

_MONTHS = "january february march april may june july august september october november december".split()
_UNITS = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen".split()
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split()
_CARDINALS = {word: value for value, word in enumerate(_UNITS, 1)} | {w: 10 * v for v, w in enumerate(_TENS, 2)}

_MONTH = rf"(?:{'|'.join(_MONTHS)}|(?:jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)\b\.?)"
_ORDINAL = "|".join(sorted((word.replace("-", "[- ]") for word in ORDINALS), key=lambda word: (-len(word), word)))
_DAY = rf"(?:[0-3]?[0-9](?: ?(?:st|nd|rd|th|d)\b)?|{_ORDINAL})"
_SMALL = rf"(?:(?:{'|'.join(_TENS)})(?:[- ](?:{'|'.join(_UNITS[:9])}))?|{'|'.join(_UNITS[::-1])})"
_SPELLED_YEAR = rf"(?:(?:one|two) thousand,? )?{_SMALL} hundred(?:(?: and)? {_SMALL})?"
YEAR = r"(?:1[5-9]|20)[0-9]{2}"
_YEAR = rf"(?:{YEAR}(?![0-9]|[.,][0-9])|{_SPELLED_YEAR}\b)"
_BEFORE_YEAR = r"(?: ?[,.—–-] ?| )(?:A\. ?D\.?,? |in the year (?:of our Lord )?)?"
_DATE = re.compile(
    rf"\b(?:(?P<month>{_MONTH}) ?(?:the )?(?P<day>{_DAY})"  # March 4, 1974
    rf"|(?P<day_first>{_DAY})(?: day)?(?: of)?[ -](?P<month_second>{_MONTH}))"  # the 4th day of March, 1974
    rf"{_BEFORE_YEAR}(?P<year>{_YEAR})",
    re.IGNORECASE,
)
_FIGURES = re.compile(r"([0-9]{1,4})([-/.])([0-9]{1,2})\2([0-9]{1,4})")
_YEAR_HINT = re.compile(rf"{YEAR}|hundred", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class DateAt:
    day: date
    start: int
    end: int


def parse_date(text: str) -> date | None:
    """The date that is the whole of `text`, or None. Raises InputError if day and month cannot be told apart."""
    text = " ".join(text.split()).strip(".")
    if figures := _FIGURES.fullmatch(text):
        return _in_figures(text, figures[1], figures[3], figures[4])
    if re.fullmatch(rf"{YEAR}[0-9]{{4}}", text):
        return _real(int(text[:4]), int(text[4:6]), int(text[6:]))
    spelled = _DATE.fullmatch(re.sub(r"(?i)\A(?:the|this) ", "", text))
    return _spelled(spelled) if spelled else None


def find_dates(text: str) -> Iterator[DateAt]:
    """The dates that name their month. A date in figures alone is too often ambiguous to be taken from a document."""
    for match in _DATE.finditer(text) if _YEAR_HINT.search(text) else ():
        if day := _spelled(match):
            yield DateAt(day, *match.span())


def spell_date(day: date) -> str:
    return f"{_MONTHS[day.month - 1].title()} {day.day}, {day.year}"


def _in_figures(text: str, first: str, second: str, third: str) -> date | None:
    if len(first) == 4:
        return _real(int(first), int(second), int(third))
    if len(third) != 4:
        return None
    readings = {_real(int(third), int(first), int(second)), _real(int(third), int(second), int(first))}
    days = sorted(day for day in readings if day)
    if len(days) > 1:
        raise InputError(f"{text} may be {spell_date(days[0])} or {spell_date(days[1])}. Write {days[0]} or {days[1]}.")
    return days[0] if days else None


def _spelled(match: re.Match[str]) -> date | None:
    name = (match["month"] or match["month_second"])[:3].casefold()
    month = next((place for place, full in enumerate(_MONTHS, 1) if full.startswith(name)), 0)
    day = (match["day"] or match["day_first"]).casefold()
    figures = re.match(r"[0-9]+", day)
    return _real(_year(match["year"]), month, int(figures[0]) if figures else ORDINALS.get(day.replace(" ", "-"), 0))


def _year(text: str) -> int:
    if text.isdecimal():
        return int(text)
    total = group = 0
    for word in re.findall(r"[a-z]+", text.casefold()):
        if word in ("hundred", "thousand"):
            total, group = total + group * (100 if word == "hundred" else 1000), 0
        group += _CARDINALS.get(word, 0)
    return total + group if re.fullmatch(YEAR, str(total + group)) else 0


def _real(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day)
    except ValueError:
        return None
