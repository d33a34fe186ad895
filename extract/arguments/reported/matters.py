"""Tells which of several verdicts is on the matter that one argument raises, by the terms that they share."""

from __future__ import annotations

import re
from collections.abc import Sequence

from extract.arguments.reported.sentences import Sentence
from extract.arguments.reported.verdicts import Verdict

_STEM = 6  # letters, so that "exempt" meets "exemption"
_COMMON_TERMS = frozenset(
    word[:_STEM]
    for word in """about after agency because before commenter comment could final other proposed recommended
    regulation requested required rules section several should stated suggested their there these those under which
    while would""".split()
)
_FEWEST_SHARED = 3  # terms; fewer are shared by chance
_NEARLY_AS_CLOSE = 0.7  # of the terms that the closest passage shares


def terms_of(text: str) -> set[str]:
    return {word[:_STEM] for word in re.findall(r"[a-z]{5,}|\d[\d.]+\d", text.lower())} - _COMMON_TERMS


def passage_terms(reply: Sequence[Sentence], verdicts: Sequence[Verdict]) -> dict[Verdict, set[str]]:
    """Those of each verdict, with the sentences of its paragraph on either side as far as the next verdicts."""
    ruling = {verdict.sentence for verdict in verdicts}
    found = {}
    for verdict in verdicts:
        start = end = reply.index(verdict.sentence)
        while start and reply[start - 1] not in ruling and not reply[start].opens:
            start -= 1
        while end + 1 < len(reply) and reply[end + 1] not in ruling and not reply[end + 1].opens:
            end += 1
        found[verdict] = terms_of(" ".join(sentence.text for sentence in reply[start : end + 1]))
    return found


def closest(terms: set[str], passages: dict[Verdict, set[str]]) -> list[Verdict]:
    """None, if no passage is close."""
    shared = {verdict: len(terms & theirs) for verdict, theirs in passages.items()}
    most = max(shared.values(), default=0)
    return [verdict for verdict, count in shared.items() if most >= _FEWEST_SHARED and count >= _NEARLY_AS_CLOSE * most]
