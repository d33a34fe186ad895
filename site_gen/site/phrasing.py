"""Counts, dates and long texts, put into words."""

from __future__ import annotations

from datetime import date

# Spelled out here because `strftime` follows the locale, and the site's bytes must not.
MONTHS = "January February March April May June July August September October November December".split()


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def long_date(day: date) -> str:
    return f"{MONTHS[day.month - 1]} {day.day}, {day.year}"


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[:longest].rsplit(' ', 1)[0]} …"
