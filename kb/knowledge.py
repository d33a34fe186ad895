"""The records of a corpus together, and the look-ups that commands, site and exports share."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from corpus.document import SourceFile
from corpus.text.numerals import roman_value
from extract.model.vocabulary import Basis, Era, Status
from kb.records import (
    Argument,
    Counterpart,
    DocumentEntry,
    Edition,
    Event,
    Exhibit,
    Finding,
    Inference,
    Party,
    Passage,
    Position,
    Reference,
    Revision,
    Rule,
    RuleSet,
    Settings,
    Succession,
    Term,
    Turn,
    Version,
)

Record = TypeVar("Record")

_NUMBER_PART = re.compile(r"(\d{1,18})|\b([IVX]|[IVXLC]{2,9})(?![^\W\d])|([^\W\d]+)")


def grouped(records: Iterable[Record], key: Callable[[Record], str | None]) -> dict[str, list[Record]]:
    groups: dict[str, list[Record]] = {}
    for record in records:
        if (name := key(record)) is not None:
            groups.setdefault(name, []).append(record)
    return groups


def number_order(number: str) -> tuple[tuple[int, str], ...]:
    """Sorts 7.9 before 7.10, and V before IX. Roman numerals sort where the letter I does, so A to U stay in order."""
    return tuple(
        (int(figures), "")
        if figures
        else (-1, f"I{value:04}" if (value := roman and roman_value(roman)) else roman or word)
        for figures, roman, word in _NUMBER_PART.findall(number)
    )


def fullness(version: Version) -> tuple[bool, bool, bool]:
    """Ranks the texts that one edition has of one rule."""
    return not version.partial, bool(version.text), version.basis is not Basis.RECONSTRUCTED


@dataclass(frozen=True, kw_only=True)
class Knowledge:
    """A whole corpus, or the slice of one that a query needs.

    Editions are in order of time within each rule set. Other records are in the order of their documents.
    """

    settings: Settings = field(default_factory=Settings)
    files: tuple[SourceFile, ...] = ()
    documents: tuple[DocumentEntry, ...] = ()
    passages: tuple[Passage, ...] = ()
    rule_sets: tuple[RuleSet, ...] = ()
    editions: tuple[Edition, ...] = ()
    rules: tuple[Rule, ...] = ()
    versions: tuple[Version, ...] = ()
    successions: tuple[Succession, ...] = ()
    revisions: tuple[Revision, ...] = ()
    parties: tuple[Party, ...] = ()
    turns: tuple[Turn, ...] = ()
    positions: tuple[Position, ...] = ()
    references: tuple[Reference, ...] = ()
    terms: tuple[Term, ...] = ()
    counterparts: tuple[Counterpart, ...] = ()
    findings: tuple[Finding, ...] = ()
    arguments: tuple[Argument, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    events: tuple[Event, ...] = ()
    inferences: tuple[Inference, ...] = ()
    # In a part of a corpus, each edition's label in the whole, which may have other editions of its name.
    labels: Mapping[str, str] = field(default_factory=dict, compare=False)

    @cached_property
    def document(self) -> dict[str, DocumentEntry]:
        return {document.key: document for document in self.documents}

    @cached_property
    def rule_set(self) -> dict[str, RuleSet]:
        return {rule_set.key: rule_set for rule_set in self.rule_sets}

    @cached_property
    def edition(self) -> dict[str, Edition]:
        return {edition.key: edition for edition in self.editions}

    @cached_property
    def rule(self) -> dict[str, Rule]:
        return {rule.key: rule for rule in self.rules}

    @cached_property
    def version(self) -> dict[str, Version]:
        return {version.key: version for version in self.versions}

    @cached_property
    def rank(self) -> dict[str, int]:
        """Each edition's place in time, comparable within a rule set."""
        return {edition.key: place for place, edition in enumerate(self.editions)}

    @cached_property
    def guessed_years(self) -> frozenset[str]:
        """The editions whose year rests on weak evidence in each of their documents."""
        weak = {each.document for each in self.inferences if each.weak and each.field == "year"}
        by_edition = grouped(self.documents, lambda document: document.edition)
        return frozenset(key for key, own in by_edition.items() if all(document.key in weak for document in own))

    def editions_of(self, rule_set: str) -> list[Edition]:
        return list(self._editions.get(rule_set, ()))

    def rules_of(self, rule_set: str) -> list[Rule]:
        """In the order of their numbers."""
        return sorted(self._rules.get(rule_set, ()), key=lambda r: number_order(r.number))

    def versions_of(self, rule: str) -> list[Version]:
        """In order of time: within an edition, drafts, then counterproposals, then the adopted text."""
        return self._versions.get(rule, [])

    def revisions_of(self, rule: str) -> list[Revision]:
        return self._revisions.get(rule, [])

    def positions_of(self, rule: str) -> list[Position]:
        return self._positions.get(rule, [])

    def arguments_of(self, rule: str) -> list[Argument]:
        return self._arguments.get(rule, [])

    def exhibits_of(self, rule: str) -> list[Exhibit]:
        return self._exhibits.get(rule, [])

    def events_of(self, edition: str, rule: str | None = None) -> list[Event]:
        """The steps of the edition's proceeding and, with a rule, that rule's own, in order of time."""
        return [event for event in self._events.get(edition, ()) if event.rule in (None, rule)]

    def cites(self, rule: str) -> list[Reference]:
        return self._cites.get(rule, [])

    def cited_by(self, rule: str) -> list[Reference]:
        return self._cited_by.get(rule, [])

    def counterparts_of(self, rule: str) -> list[Counterpart]:
        """Best first, each turned so that its `rule` is this one."""
        return self._counterparts.get(rule, [])

    def standing(self, rule: str, edition: str) -> Version | None:
        """The edition's own text of a rule: the fullest, then the latest; never a draft or a counterproposal."""
        at: Edition | None = self.edition[edition]
        while at:
            own = [v for v in self.versions_of(rule) if v.edition == at.key and v.status is at.status]
            if own:
                return max(reversed(own), key=fullness)
            at = self.edition[at.amends] if at.amends else None
        return None

    def edition_meant(self, own: str, era: Era, year: int | None = None) -> Edition | None:
        """The edition that a document of the edition `own` means by "present", "original" or a year."""
        edition = self.edition[own]
        if era is Era.OWN and year in (None, edition.year):
            return edition
        earlier = [
            other
            for other in self.editions_of(edition.rule_set)
            if self.rank[other.key] < self.rank[own] and other.status is Status.ADOPTED
        ]
        if year is not None:
            earlier = [e for e in earlier if year in (e.year, e.effective and e.effective.year)]
        return (earlier[0] if era is Era.ORIGINAL else earlier[-1]) if earlier else None

    def edition_label(self, edition: str) -> str:
        """The edition's name, after its rule set's where a reader could not tell whose it is."""
        return self.labels.get(edition) or self._labels[edition]

    def version_label(self, version: Version) -> str:
        """As "1974", "1974 proposed" or "1974 counterproposal by Ida Voss"."""
        status = "" if version.status is Status.ADOPTED else f" {version.status}"
        sponsor = f" by {version.sponsor}" if version.sponsor else ""
        return f"{self.edition_label(version.edition)}{status}{sponsor}"

    @cached_property
    def _labels(self) -> dict[str, str]:
        names = Counter(edition.name for edition in self.editions)
        dated = Counter(edition.rule_set for edition in self.editions if edition.name[:1].isdecimal())
        years_suffice = sum(count > 1 for count in dated.values()) <= 1
        return {
            edition.key: edition.name
            if names[edition.name] == 1 and (years_suffice or not edition.name[:1].isdecimal())
            else f"{self.rule_set[edition.rule_set].name} {edition.name}"
            for edition in self.editions
        }

    @cached_property
    def _editions(self) -> dict[str, list[Edition]]:
        return grouped(self.editions, lambda edition: edition.rule_set)

    @cached_property
    def _rules(self) -> dict[str, list[Rule]]:
        return grouped(self.rules, lambda rule: rule.rule_set)

    @cached_property
    def _exhibits(self) -> dict[str, list[Exhibit]]:
        return grouped(self.exhibits, lambda exhibit: exhibit.rule)

    @cached_property
    def _versions(self) -> dict[str, list[Version]]:
        stage = {Status.RECOMMENDED: 0, Status.PROPOSED: 0, Status.COUNTERPROPOSAL: 1, Status.ADOPTED: 2}
        return grouped(sorted(self.versions, key=lambda v: (self.rank[v.edition], stage[v.status])), lambda v: v.rule)

    @cached_property
    def _revisions(self) -> dict[str, list[Revision]]:
        return grouped(self.revisions, lambda revision: revision.rule)

    @cached_property
    def _positions(self) -> dict[str, list[Position]]:
        return grouped(self.positions, lambda position: position.rule)

    @cached_property
    def _arguments(self) -> dict[str, list[Argument]]:
        return grouped(self.arguments, lambda argument: argument.rule)

    @cached_property
    def _events(self) -> dict[str, list[Event]]:
        return grouped(sorted(self.events, key=lambda event: event.date), lambda event: event.edition)

    @cached_property
    def _cites(self) -> dict[str, list[Reference]]:
        return grouped(self.references, lambda reference: reference.citing_rule)

    @cached_property
    def _cited_by(self) -> dict[str, list[Reference]]:
        return grouped((r for r in self.references if r.rule != r.citing_rule), lambda reference: reference.rule)

    @cached_property
    def _counterparts(self) -> dict[str, list[Counterpart]]:
        both = (turned for pair in self.counterparts for turned in (pair, pair.reversed()))
        return grouped(sorted(both, key=lambda pair: -pair.score), lambda pair: pair.rule)
