"""Cuts the line of a text that best shows why it matched."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from kb.words import WORD, term

# About two lines of a terminal.
SNIPPET_WORDS = 32
LEADING_WORDS = 6
# Bounds a snippet whose words stand far apart, as in a table or a row of dots.
LONGEST_SNIPPET = 400


@dataclass(frozen=True, slots=True)
class Snippet:
    text: str
    highlights: tuple[tuple[int, int], ...]


def occurrences(terms: Sequence[str], phrases: Collection[tuple[str, ...]]) -> list[tuple[int, tuple[str, ...]]]:
    """Where each phrase starts among the terms, in order."""
    starting: dict[str, list[tuple[str, ...]]] = {}
    for phrase in sorted(phrases):
        starting.setdefault(phrase[0], []).append(phrase)
    return [
        (at, phrase)
        for at, first in enumerate(terms)
        for phrase in starting.get(first, ())
        if tuple(terms[at : at + len(phrase)]) == phrase
    ]


def snippet(text: str, phrases: Collection[tuple[str, ...]]) -> Snippet:
    """The stretch that has most of the phrases (runs of terms), or else the start of the text."""
    text = " ".join(text.split())
    words = list(WORD.finditer(text))
    if not words:
        return Snippet(text[:LONGEST_SNIPPET], ())
    found = occurrences([term(word[0]) for word in words], phrases)
    first = max(min(_richest(found) - LEADING_WORDS, len(words) - SNIPPET_WORDS), 0)
    last = min(first + SNIPPET_WORDS, len(words))
    start = words[first].start() if first else 0
    end = min(words[last - 1].end() if last < len(words) else len(text), start + LONGEST_SNIPPET)
    lead, tail = "… " * (start > 0), " …" * (end < len(text))
    highlights: list[tuple[int, int]] = []
    for at, phrase in found:
        if first <= at < last and words[at].start() < end:
            left, right = words[at].start(), min(words[at + len(phrase) - 1].end(), end)
            if highlights and left <= highlights[-1][1] + 1:
                left, earlier = highlights.pop()
                right = max(right, earlier)
            highlights.append((left, right))
    shift = len(lead) - start
    return Snippet(lead + text[start:end] + tail, tuple((left + shift, right + shift) for left, right in highlights))


def _richest(found: Sequence[tuple[int, tuple[str, ...]]]) -> int:
    """Where the best window starts: the one whose distinct matched phrases are longest in all."""
    window: Counter[tuple[str, ...]] = Counter()
    best, best_letters, letters, ahead = 0, 0, 0, 0
    for at, phrase in found:
        while ahead < len(found) and found[ahead][0] < at + SNIPPET_WORDS - LEADING_WORDS:
            entering = found[ahead][1]
            letters += 0 if window[entering] else sum(map(len, entering))
            window[entering] += 1
            ahead += 1
        if letters > best_letters:
            best, best_letters = at, letters
        window[phrase] -= 1
        letters -= 0 if window[phrase] else sum(map(len, phrase))
    return best
