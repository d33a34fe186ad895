"""A short notation for a choice of words in a pattern."""

from __future__ import annotations


def one_of(words: str) -> str:
    """The alternatives, which white space parts. Within one, "_" stands for a space."""
    return "(?:" + "|".join(word.replace("_", " ") for word in words.split()) + ")"
