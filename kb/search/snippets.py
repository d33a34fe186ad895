"""Cuts the line of a text that best shows why it matched."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from kb.search.entry import Bracket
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


def snippet(
    text: str,
    phrases: Collection[tuple[str, ...]],
    brackets: Sequence[Bracket] = (),
    start: int = 0,
    end: int | None = None,
) -> Snippet:
    """The stretch of `text[start:end]` that has most of the phrases (runs of terms), or else its opening."""
    end = len(text) if end is None else end
    words = list(WORD.finditer(text, start, end))
    found = occurrences([term(word[0]) for word in words], phrases)
    first = max(min(_richest(found) - LEADING_WORDS, len(words) - SNIPPET_WORDS), 0)
    last = min(first + SNIPPET_WORDS, len(words))
    left = words[first].start() if first else start
    right = min(words[last - 1].end() if last < len(words) else end, left + LONGEST_SNIPPET)
    left, right = _widened(left, right, brackets)
    ranges: list[tuple[int, int]] = []
    for at, phrase in found:
        if first <= at < last and words[at].start() < right:
            opens, closes = _widened(words[at].start(), min(words[at + len(phrase) - 1].end(), right), brackets)
            if ranges and opens <= ranges[-1][1] + 1:
                opens, earlier = ranges.pop()
                closes = max(closes, earlier)
            ranges.append((opens, closes))
    waiting = [bracket for bracket in reversed(brackets) if left <= bracket[0] and bracket[1] <= right]

    def cited(opens: int, closes: int) -> str:
        pieces = []
        while waiting and waiting[-1][1] <= closes:
            bracket_start, bracket_end, shown = waiting.pop()
            pieces += [text[opens:bracket_start], shown]
            opens = bracket_end
        return re.sub(r"\s+", " ", "".join([*pieces, text[opens:closes]]))

    line, done, highlights = "… " * (left > start), left, []
    for opens, closes in ranges:
        line += cited(done, opens)
        highlights.append((len(line), len(line := line + cited(opens, closes))))
        done = closes
    return Snippet((line + cited(done, right)).rstrip() + " …" * (right < end), tuple(highlights))


def _widened(left: int, right: int, brackets: Sequence[Bracket]) -> tuple[int, int]:
    """So that neither edge cuts a bracketed stretch."""
    for start, end, _ in brackets:
        left, right = start if start < left < end else left, end if start < right < end else right
    return left, right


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
