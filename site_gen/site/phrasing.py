"""Counts and long texts, put into words."""

from __future__ import annotations

from collections.abc import Sequence


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], separator: str = ", ") -> str:
    """As "a, b and c"."""
    return " and ".join(filter(None, [separator.join(items[:-1]), *items[-1:]]))


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[:longest].rsplit(' ', 1)[0]} …"
