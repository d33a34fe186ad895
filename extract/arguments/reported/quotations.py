"""Chooses the words that are quoted for an argument or a ruling. They are always one unbroken run of the document."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from corpus.text.reading import Reading
from extract.arguments.reported.sentences import Sentence

LONGEST_QUOTE = 90  # words; a longer quotation picks out nothing
_LONGEST_RULING = 145  # words; enough for a verdict and the wording that it prescribes
_SHORTEST_CUT = 40  # words that must be left where a long sentence is cut at a comma
_BARE_VERDICT = 15  # words; so short a ruling is quoted with the reason that follows it
_MOST_VERDICTS = 6  # no more could fit in a ruling
_FARTHEST_LINE = 8  # between sentences that follow one another, allowing for blank lines and markup
_LOOKS_BACK = re.compile(r"(?:Such|Accordingly|Therefore|Thus|Consequently|As such|As a result|For th\w+ reasons?)\b")


def count_words(text: str) -> int:
    return len(re.findall(r"\w+", text))


def quotation(parts: Sequence[Reading], longest: int = LONGEST_QUOTE) -> Reading:
    """As many of the parts as fit, which must follow one another in the document. One too long is cut at a clause."""
    count = words = 0
    for part in parts:
        words += count_words(part.text)
        if words > longest:
            break
        count += 1
    if count:
        return Reading.join(parts[:count])
    text = parts[0].text
    ends = [word.end() for word in re.finditer(r"\w+", text)]
    clause = max(text.rfind(mark, ends[_SHORTEST_CUT], ends[longest - 1]) for mark in (", ", "; "))
    return parts[0].cut(0, clause if clause > 0 else text.rfind(" ", 0, ends[longest - 1] + 1))


def length(sentences: Sequence[Sentence]) -> int:
    return sum(count_words(sentence.text) for sentence in sentences)


def ruling(reply: Sequence[Sentence], deciding: Sentence, others: Sequence[Sentence] = ()) -> Reading:
    """The deciding sentence, with those of the `others` that fit and whatever it cannot be understood without."""
    start = end = reply.index(deciding)

    def fits(first: int, last: int, spare: int = _BARE_VERDICT) -> bool:
        run = reply[max(first, 0) : last + 1]
        is_unbroken = all(two.source.first_line - one.source.last_line <= _FARTHEST_LINE for one, two in pairwise(run))
        return len(run) == last + 1 - first and is_unbroken and length(run) + spare <= _LONGEST_RULING

    for place in sorted(map(reply.index, others), key=lambda at: abs(at - start))[:_MOST_VERDICTS]:
        if fits(min(start, place), max(end, place), 2 * _BARE_VERDICT):
            start, end = min(start, place), max(end, place)
    while end + 1 < len(reply) and reply[end].text.endswith(":"):
        end += 1
    while length(reply[start : end + 1]) < _BARE_VERDICT and fits(start, end + 1) and not reply[end + 1].opens:
        end += 1
    while fits(start - 1, end) and (_LOOKS_BACK.match(reply[start].text) or reply[start - 1].text.endswith(":")):
        start -= 1
    return quotation([Reading.join(sentence.reading for sentence in reply[start : end + 1])], _LONGEST_RULING)
