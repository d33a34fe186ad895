"""Tells which witnesses speak for the proposals, where the record does not say whose proposals they are."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from extract.bodies import PUBLIC_BODIES
from extract.model.speech import Remark
from extract.model.vocabulary import Voice
from extract.speakers.names import organization_words

# A witness who is asked to account for a proposal is the one who puts it forward.
_CHANGE = r"(?:th\w+|its|\w+'s) (?:proposed |new )?(?:revision|change|amendment|proposal|modification|addition)"
ASKED_TO_EXPLAIN = re.compile(
    rf"\b(?:(?:reasons?|purpose|object|intent|basis|occasion|need) (?:for|of|behind)(?<!any need for)(?<!a need for)"
    rf"|explain|prompted|led to|occasioned|brought about) {_CHANGE}"
    r"|\bwhy (?:has|have|was|were|is|are) .{0,60}(?:revised|proposed|changed|amended|added|rewritten)\b"
    r"|\bwhy (?:does|did) the \w+ (?:propose|want|recommend)"
)
_HABIT = 2  # rules; anybody may once be heard first, or be asked what lies behind a change


def find_proponents(remarks: Sequence[Remark]) -> set[str]:
    """Those who are asked to account for one rule after another, and an official who is heard first on many."""
    explained: set[tuple[str, str]] = set()
    first: dict[str, str] = {}
    officials: set[str] = set()
    for remark in remarks:
        if (speaker := remark.speaker) and remark.subject:
            first.setdefault(remark.subject, speaker.name)
            if any(word in PUBLIC_BODIES for word in organization_words(speaker.organization or "")):
                officials.add(speaker.name)
            if remark.voice is Voice.QUESTION and ASKED_TO_EXPLAIN.search(remark.reading.text.lower()):
                explained.add((speaker.name, remark.subject))
    explaining = {name for name, count in Counter(name for name, _ in explained).items() if count >= _HABIT}
    leading = {name for name, count in Counter(first.values()).items() if count >= max(_HABIT, len(first) / 3)}
    return explaining | (leading & officials)
