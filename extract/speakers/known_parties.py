"""Knows the names in an order: which are parties, which is its author, and when a party is named again."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from extract.model.speech import Remark, Speaker
from extract.speakers.names import ORGANIZATION_WORDS, has_honorific, is_acronym, is_short_name, same_organization
from extract.speakers.party_lists import bare_name
from extract.speakers.speech_acts import Act, SpeechAct

# An agency that calls itself by its initials shows so by what it does.
_ISSUER_INITIALS = re.compile(
    r"\b([A-Z]{2,6}) (?:received\b.{0,30}(?:comment|letter)|(?:is|will be) (?:adopting|amending|revising|proposing)"
    r"|has (?:revised|amended|determined|decided)|declines|published (?:an?|the) (?:notice|proposed|final|NPRM))"
)
_CAPITALIZED = re.compile(r"\b[A-Z][\w&-]+(?: [A-Z][\w&-]+)*")
_WORD = re.compile(r"[\w-]+")


@dataclass(frozen=True, slots=True)
class KnownParties:
    """What the whole document shows of the names in it."""

    issuer: str | None
    issuer_initials: frozenset[str]
    whole: frozenset[str]  # names that have a singular verb somewhere, and so are not lists
    words: frozenset[str]  # those of every name that is surely one

    @classmethod
    def of(cls, acts: Sequence[Act], remarks: Sequence[Remark], issuer: str | None) -> KnownParties:
        namings = [act.naming for act in acts]
        # Any word has a capital at the head of a sentence, as in "Practice suggests".
        sure = (
            act.naming.words
            for act in acts
            if act.start or act.speech_act is SpeechAct.OBJECTS or " " in act.naming.words
        )
        return cls(
            issuer,
            frozenset(initials for remark in remarks for initials in _ISSUER_INITIALS.findall(remark.reading.text)),
            frozenset(bare_name(naming.words) for naming in namings if naming.single),
            frozenset(word for words in sure for word in _WORD.findall(words)),
        )

    def is_party(self, words: str) -> bool:
        """Whether capitalized words are surely a party's name, whatever the grammar around them."""
        own = set(_WORD.findall(bare_name(words)))
        has_form = len(own) > 1 and any(word.lower() in ORGANIZATION_WORDS for word in own)
        return has_form or has_honorific(words) or own <= self.words - {"The"}


def is_same_party(one: Speaker, other: Speaker) -> bool:
    """Whether `one` names again the party that `other` named."""
    if one.person or other.person:
        return one.name.split()[-1] == other.name.split()[-1] and (one.name in other.name or other.name in one.name)
    related = (same_organization, is_short_name, is_acronym)
    return one.name in other.aliases or any(test(one.name, other.name) for test in related)


def is_named(party: Speaker, words: str) -> bool:
    names = (party.name.split()[-1] if party.person else party.name, *party.aliases)
    # "The Brewers" are the "Association of Small Brewers".
    shortened = [short.removeprefix("The ") for short in _CAPITALIZED.findall(words)]
    return any(name in words for name in names) or any(
        is_short_name(short, party.name)
        or (short.lower() not in ORGANIZATION_WORDS and party.name.endswith(f" {short}"))
        for short in shortened
    )
