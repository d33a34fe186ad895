"""A version as a page shows it: its words with their links, and the labels that say how far to trust them."""

from __future__ import annotations

from operator import attrgetter
from typing import NamedTuple

from corpus.text.reading import Mark
from extract.model.rules import Clause
from extract.model.vocabulary import Basis, Status
from kb.knowledge import Knowledge, grouped
from kb.records import Reach, Reference, Term, Version
from site_gen.site.addresses import Addresses
from site_gen.site.paging import Link
from site_gen.site.phrasing import shortened
from site_gen.site.wording import LinkedPhrase, TextBlock, set_text

LONGEST_TOOLTIP = 240  # characters of a definition
LONGEST_OPENING = 60


class Badge(NamedTuple):
    text: str
    meaning: str


STATUS_BADGES = {
    Status.ADOPTED: Badge("adopted", "Adopted by its issuer."),
    Status.PROPOSED: Badge("proposed", "Proposed. The documents do not show this text adopted."),
    Status.COUNTERPROPOSAL: Badge("counterproposal", "Offered by a party in place of the proposal."),
    Status.RECOMMENDED: Badge("recommended", "Recommended, and not binding."),
}
QUOTED = Badge("quoted", "Known from a quotation, not from a printing of the rule.")
RECONSTRUCTED = Badge("reconstructed", "No document prints this text. It was worked out from stated amendments.")
PARTIAL = Badge("partial", "Only part of the text is held.")
NO_TEXT = Badge("not held", "The body of this text is not held.")
INFERRED = Badge("number inferred", "The number could not be read, and was inferred from its context.")
CORRECTED = Badge("corrected", "Corrected by the editor of this site.")
REPEALED = Badge("repealed", "This edition removed the rule.")
RESERVED = Badge("reserved", "The number is reserved, and has no text.")
BORN_DIGITAL = Badge("born digital", "Never scanned, and never repaired.")


def cautions(version: Version) -> tuple[Badge, ...]:
    """All that sets the text apart from one that was printed whole."""
    conditions = (
        (REPEALED, version.repealed),
        (RESERVED, version.reserved),
        (QUOTED, version.basis is Basis.QUOTED),
        (RECONSTRUCTED, version.basis is Basis.RECONSTRUCTED and not version.repealed),
        (PARTIAL if version.text else NO_TEXT, version.partial),
        (INFERRED, version.number_inferred),
        (CORRECTED, version.corrected),
    )
    return tuple(badge for badge, holds in conditions if holds)


def caution_words(version: Version) -> str:
    return ", ".join(badge.text for badge in cautions(version))


class VersionText(NamedTuple):
    """From `number` on, the fields are those of its `Version`, which would be slow to send to a worker whole."""

    anchor: str
    source: Link
    phrases: tuple[LinkedPhrase, ...]
    cautions: tuple[Badge, ...]
    number: str
    status: Status
    born_digital: bool
    division: str | None
    caveat: str | None
    steps: tuple[str, ...]
    heading: str | None
    heading_marks: tuple[Mark, ...]
    text: str
    marks: tuple[Mark, ...]
    clauses: tuple[Clause, ...]
    notes: tuple[str, ...]
    note_marks: tuple[tuple[Mark, ...], ...]

    @property
    def badges(self) -> list[Badge]:
        return [STATUS_BADGES[self.status], *self.cautions, *[BORN_DIGITAL] * self.born_digital]

    @property
    def title(self) -> str:
        return title_of(self.number, self.heading)

    @property
    def opening(self) -> str:
        """What to call it in a list."""
        return self.title if self.heading else shortened(self.text, LONGEST_OPENING)

    @property
    def set_heading(self) -> list[TextBlock]:
        return set_text(self.heading or "", self.heading_marks)

    @property
    def set_body(self) -> list[TextBlock]:
        return set_text(self.text, self.marks, self.phrases, self.clauses, self.anchor)

    @property
    def set_notes(self) -> list[list[TextBlock]]:
        marks = self.note_marks or ((),) * len(self.notes)
        citations = [phrase for phrase in self.phrases if not phrase.term]
        return [set_text(note, own, citations) for note, own in zip(self.notes, marks, strict=True)]


_own_fields = attrgetter(*VersionText._fields[VersionText._fields.index("number") :])


class Texts:
    """Finds the citations and defined terms of each version."""

    def __init__(self, knowledge: Knowledge, addresses: Addresses, glossary: dict[Term, str]) -> None:
        self._knowledge, self._addresses, self._glossary = knowledge, addresses, glossary
        self._citations = grouped(knowledge.references, lambda reference: reference.citing_version)
        self._terms: dict[str, list[Term]] = {}
        for term in knowledge.terms:
            for rule in term.used_by:
                self._terms.setdefault(rule, []).append(term)

    def of(self, version: Version, anchor: str) -> VersionText:
        citations = {
            reference.text: LinkedPhrase(self.cited(reference)._replace(text=reference.text))
            for reference in reversed(self._citations.get(version.key, []))
            if reference.rule
        }
        terms = (LinkedPhrase(link, term=True) for link in self.terms(version.rule, version.edition))
        source, phrases = self._addresses.source(version.source), (*citations.values(), *terms)
        return VersionText(anchor, source, phrases, cautions(version), *_own_fields(version))

    def cited(self, reference: Reference) -> Link:
        """Leads to the clause and the edition that are meant, as far as they are held."""
        if not reference.rule:
            return Link(reference.text)
        link = self._addresses.rule(reference.rule, reference.number)
        version = self._knowledge.standing(reference.rule, reference.edition) if reference.edition else None
        if reference.reach is Reach.NOT_HELD:
            return link._replace(title="Not held")
        return link._replace(href=self._addresses.version_href(version, reference.clause)) if version else link

    def terms(self, rule: str, edition: str) -> list[Link]:
        """The terms that the rule uses, each as last defined by that edition's time."""
        if rule not in self._terms:
            return []
        rank = self._knowledge.rank
        in_time = sorted(self._terms[rule], key=lambda term: rank[term.edition])
        latest = {term.term.casefold(): term for term in in_time if rank[term.edition] <= rank[edition]}
        return [
            Link(term.term, self._glossary[term], shortened(term.definition, LONGEST_TOOLTIP))
            for term in latest.values()
            if term.rule != rule
        ]


def title_of(number: str, heading: str | None) -> str:
    """The heading, unless the rule has no number and goes by its heading already."""
    return heading if heading and heading.casefold() != number.casefold() else ""
