"""Finds the rule that a number or a citation means: its rule set, its edition and its lineage."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from corpus.text.reading import Source
from extract.citations.numbering import Numbering, part_of
from extract.model.citations import Citation
from extract.model.facts import Facts
from extract.model.vocabulary import Basis, Era, Status
from extract.speakers.names import organization_words
from kb.knowledge import Knowledge, grouped
from kb.link.register import Register
from kb.records import Edition, Version

_FEWEST_IN_A_CODE = 30  # a shorter run from 1 may be only the first pages of one
_WHOLE_SHARE = 0.9  # of the numbers up to the last; a scan loses a few


@dataclass(frozen=True, slots=True)
class ResolvedRule:
    rule: str
    number: str
    edition: str


def _shape(number: str) -> str:
    """What the numbers of one rule set have in common: their part, or their pattern of figures."""
    return part_of(number) or re.sub(r"\d+[A-Za-z]{0,2}", "0", number)


class Resolver:
    """Finds the rule that a number means, and enters it as not held if it can belong to the rule set."""

    def __init__(self, knowledge: Knowledge, facts: Sequence[Facts]) -> None:
        self._knowledge, self.register = knowledge, Register(knowledge)
        held = grouped(knowledge.versions, lambda version: version.edition)
        self._own = {edition: {version.number for version in versions} for edition, versions in held.items()}
        for rule in knowledge.rules:
            self._own.setdefault(rule.edition, set()).add(rule.number)
        self._numberings: dict[str, Numbering] = {}
        self._shapes: dict[str, set[str]] = {}
        self._works: dict[tuple[str, ...], list[Edition]] = {}
        for edition in knowledge.editions:
            self._shapes.setdefault(edition.rule_set, set()).update(map(_shape, self._own.get(edition.key, ())))
            for name in (knowledge.rule_set[edition.rule_set].name, edition.name):
                self._works.setdefault(organization_words(name), []).append(edition)
        self._last_numbers: dict[str, int | None] = {}
        self._excerpts = {edition_of(knowledge, own) for own in facts if own.is_excerpt}
        self._in_codes: set[str] = set()
        for own in facts:
            edition_key = edition_of(knowledge, own)
            if (code := own.description.code or own.document.metadata.code) and edition_key:
                self._in_codes.add(edition_key)
                words = organization_words(code)
                self._works.setdefault(words, []).append(knowledge.edition[edition_key])

    def numbering(self, edition: str) -> Numbering:
        """The edition's own, or its rule set's if none of its rules is known."""
        if edition not in self._numberings:
            siblings = self._knowledge.editions_of(self._knowledge.edition[edition].rule_set)
            numbers = self._own.get(edition) or [n for other in siblings for n in self._own.get(other.key, ())]
            self._numberings[edition] = Numbering.of(numbers)
        return self._numberings[edition]

    def own(self, edition: str, number: str, *, enter: bool) -> ResolvedRule | None:
        """The rule of this number, as a document of this edition means it."""
        number = self.numbering(edition).complete(number)
        shapes = self._shapes[self._knowledge.edition[edition].rule_set]
        rule = self.register.find(edition, number)
        if rule is None and enter and (not shapes or _shape(number) in shapes):
            rule = self.register.enter(edition, number)
        return ResolvedRule(rule, number, edition) if rule else None

    def cited(self, edition: str | None, citation: Citation) -> ResolvedRule | None:
        printed = citation.printed or ""
        if citation.outside:
            return self._in_work(citation.work or "", printed, edition)
        if edition is None:
            return None
        is_short = "." not in printed and printed not in self.numbering(edition).numbers
        if edition in self._in_codes and is_short:
            # A published code always gives its own numbers in full, so "section 8" is a statute's.
            return None
        meant = self._meant(edition, citation)
        if meant is None:
            # The edition is unknown, but a number that the rule set still uses is most likely the same rule.
            return self.own(edition, printed, enter=citation.year is None and citation.era is not Era.ORIGINAL)
        number = citation.number if meant == edition and citation.number else printed
        enter = not citation.implied and not self.is_past_the_end(meant, number)
        return self.own(meant, number, enter=enter) or self._in_other_part(edition, printed)

    def is_past_the_end(self, edition: str, number: str) -> bool:
        """The edition is held from first to last, and stops short of this number, which is misread or another law's."""
        if edition not in self._last_numbers:
            values = {int(own) for own in self._own.get(edition, ()) if own.isdecimal()}
            is_whole = len(values) >= max(_FEWEST_IN_A_CODE, _WHOLE_SHARE * max(values, default=0))
            self._last_numbers[edition] = max(values) if is_whole and edition not in self._excerpts else None
        last = self._last_numbers[edition]
        return last is not None and number.isdecimal() and int(number) > last

    def _meant(self, edition: str, citation: Citation) -> str | None:
        meant = self._knowledge.edition_meant(edition, citation.era, citation.year)
        return meant.key if meant else None

    def _in_work(self, work: str, number: str, citing: str | None) -> ResolvedRule | None:
        """A rule of a work that is cited by name, if the corpus holds it: as it stood then, where that is known."""
        words = organization_words(work)
        editions = [e for e in self._works.get(words, ()) if len(words) > 1 and number in self._own.get(e.key, ())]
        year = self._knowledge.edition[citing].year if citing else None
        if len({edition.rule_set for edition in editions}) != 1:
            return None
        in_force = [e for e in editions if e.status is Status.ADOPTED and (e.year or 0) <= (year or e.year or 0)]
        return self.own((in_force or editions)[-1].key, number, enter=False)

    def _in_other_part(self, edition: str, number: str) -> ResolvedRule | None:
        """One part of a code cites another by number alone."""
        codes = (words for words, editions in self._works.items() if any(e.key == edition for e in editions))
        targets = (self._in_work(" ".join(words), number, edition) for words in codes) if part_of(number) else ()
        return next(filter(None, targets), None)


def edition_of(knowledge: Knowledge, facts: Facts) -> str | None:
    entry = knowledge.document.get(facts.document.key)
    return facts.edition or (entry.edition if entry else None)


def versions_by_place(knowledge: Knowledge) -> dict[tuple[Source, str], Version]:
    """The version that was made of each printed or quoted text, by its source and number."""
    return {(v.source, v.number): v for v in knowledge.versions if v.basis is not Basis.RECONSTRUCTED}
