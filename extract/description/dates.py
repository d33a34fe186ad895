"""Reads dates as people and statutes spell them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from corpus.errors import InputError
from corpus.text.numerals import CARDINAL, ORDINALS, valid_date, value_of

MONTHS = "january february march april may june july august september october november december".split()

MONTH = rf"(?:{'|'.join(MONTHS)}|(?:jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)\b\.?)"
_ORDINAL = "|".join(sorted((word.replace("-", "[- ]") for word in ORDINALS), key=lambda word: (-len(word), word)))
DAY = rf"(?:[0-3]?[0-9](?: ?(?:st|nd|rd|th|d)\b)?|{_ORDINAL})"
YEAR = r"(?:1[5-9]|20)[0-9]{2}"
_YEAR = rf"(?:{YEAR}(?![0-9]|[.,][0-9])|{CARDINAL})"
_BEFORE_YEAR = r"(?: ?[,.—–-] ?| )(?:A\. ?D\.?,? |in the year (?:of our Lord,? )?|anno domini,? )?"
_MORE_DAYS = rf"(?P<more>(?:[-–]|,? and |, | to ){DAY}){{0,3}}?"  # a meeting of several days is dated by the first
_DATE = re.compile(
    rf"\b(?:(?P<month>{MONTH}) ?(?:the )?(?P<day>{DAY}){_MORE_DAYS}"  # March 4, 1974
    rf"|(?P<day_first>{DAY})(?: day)?(?: of)?[ -](?P<month_second>{MONTH}))"  # the 4th day of March, 1974
    rf"{_BEFORE_YEAR}(?P<year>{_YEAR})",
    re.IGNORECASE,
)
_FIGURES = re.compile(r"([0-9]{1,4})([-/.])([0-9]{1,2})\2([0-9]{1,4})")
_SLASHED = re.compile(rf"(?<![\d/])([0-9]{{1,2}})/([0-9]{{1,2}})/({YEAR})(?![\d/])")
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
        return valid_date(int(text[:4]), int(text[4:6]), int(text[6:]))
    spelled = _DATE.fullmatch(re.sub(r"(?i)\A(?:the|this) ", "", text))
    return _spelled(spelled) if spelled and not spelled["more"] else None


def find_dates(text: str) -> Iterator[DateAt]:
    """The dates that name their month."""
    for match in _DATE.finditer(text) if _YEAR_HINT.search(text) else ():
        if day := _spelled(match):
            yield DateAt(day, *match.span())


def find_figure_dates(text: str) -> Iterator[tuple[int, int, date | None]]:
    """Where dates such as 3/14/1931 stand, each with its day if day and month can be told apart."""
    for match in _SLASHED.finditer(text) if "/" in text else ():
        if days := _readings(int(match[1]), int(match[2]), int(match[3])):
            yield *match.span(), days[0] if len(days) == 1 else None


def spell_date(day: date) -> str:
    return f"{MONTHS[day.month - 1].title()} {day.day}, {day.year}"


def month_number(name: str) -> int:
    """Of a name or an abbreviation; 0 if it is neither."""
    return next((place for place, full in enumerate(MONTHS, 1) if full.startswith(name[:3].casefold())), 0)


def _in_figures(text: str, first: str, second: str, third: str) -> date | None:
    if len(first) == 4:
        return valid_date(int(first), int(second), int(third))
    if len(third) != 4:
        return None
    days = _readings(int(first), int(second), int(third))
    if len(days) > 1:
        raise InputError(f"{text} may be {spell_date(days[0])} or {spell_date(days[1])}. Write {days[0]} or {days[1]}.")
    return days[0] if days else None


def _readings(first: int, second: int, year: int) -> list[date]:
    return sorted(day for day in {valid_date(year, first, second), valid_date(year, second, first)} if day)


def _spelled(match: re.Match[str]) -> date | None:
    month = month_number(match["month"] or match["month_second"])
    day = (match["day"] or match["day_first"]).casefold()
    figures = re.match(r"[0-9]+", day)
    return valid_date(
        _year(match["year"]), month, int(figures[0]) if figures else ORDINALS.get(day.replace(" ", "-"), 0)
    )


def _year(text: str) -> int:
    value = value_of(text)
    return value if re.fullmatch(YEAR, str(value)) else 0
