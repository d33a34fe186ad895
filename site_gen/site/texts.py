"""A version as a page shows it: its words with their links, and the labels that say how far to trust them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import repeat
from typing import NamedTuple

from corpus.text.reading import Source
from extract.model.vocabulary import Basis, Part
from kb.knowledge import Knowledge, grouped
from kb.records import Reach, Reference, Term, Version
from site_gen.site.addresses import Addresses
from site_gen.site.pages.glossary import headword
from site_gen.site.paging import Link
from site_gen.site.phrasing import shortened
from site_gen.site.wording import LinkedPhrase, TextBlock, text_blocks, with_notes
from site_gen.tables.provenance import Label, cautions, labels

LONGEST_TOOLTIP = 240  # characters of a definition
LONGEST_OPENING = 60


class VersionText(NamedTuple):
    version: Version
    anchor: str
    source: Link
    phrases: tuple[LinkedPhrase, ...]

    @property
    def cautions(self) -> tuple[Label, ...]:
        return cautions(self.version)

    @property
    def labels(self) -> list[Label]:
        return labels(self.version)

    @property
    def title(self) -> str:
        return title_of(self.version.number, self.version.heading)

    @property
    def opening(self) -> str:
        """What to call it in a list."""
        return self.title if self.version.heading else shortened(self.version.text, LONGEST_OPENING)

    @property
    def heading_blocks(self) -> list[TextBlock]:
        return text_blocks(self.version.heading or "", self.version.heading_marks, source=self._read_from)

    @property
    def body_blocks(self) -> list[TextBlock]:
        return version_blocks(self.version, self.phrases, self.anchor, self._read_from)

    @property
    def _read_from(self) -> Source | None:
        return None if self.version.basis is Basis.RECONSTRUCTED else self.version.source


def version_blocks(
    version: Version, phrases: Sequence[LinkedPhrase] = (), anchor: str = "", source: Source | None = None
) -> list[TextBlock]:
    """The body, with each note where it is printed. Its clauses have anchors only if the version is given one."""
    citations = [phrase for phrase in phrases if not phrase.term]
    notes = [text_blocks(note.text, note.marks, citations, source=source) for note in version.readings(Part.NOTE)]
    body = text_blocks(version.text, version.marks, phrases, version.clauses if anchor else (), anchor, source)
    return with_notes(body, zip(version.note_offsets or repeat(len(version.text)), notes, strict=False))


def excerpt_blocks(version: Version, clause: str | None, longest: int | None = None) -> list[TextBlock]:
    """The clause with its subclauses, or else the whole text; cut short after `longest` characters."""
    clauses = [own for own in version.clauses if own.path.startswith(clause)] if clause else ()
    start, end = (clauses[0].start, clauses[-1].end) if clauses else (0, len(version.text))
    cut = (
        end
        if longest is None or end - start <= longest
        else max(version.text.rfind(" ", start, start + longest), start)
    )
    if not clauses and cut == end:
        return version_blocks(version)
    words = version.readings(Part.TEXT)[0].cut(start, cut)
    return text_blocks(words.text + " …" * (cut < end), words.marks)


class Texts:
    """Finds the citations and defined terms of each version."""

    def __init__(self, knowledge: Knowledge, addresses: Addresses, glossary: Mapping[str, str]) -> None:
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
        return VersionText(version, anchor, self._addresses.source(version.source), (*citations.values(), *terms))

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
        """The terms that the rule uses, each with its latest definition up to that edition."""
        if rule not in self._terms:
            return []
        rank = self._knowledge.rank
        in_time = sorted(self._terms[rule], key=lambda term: rank[term.edition])
        latest = {term.term.casefold(): term for term in in_time if rank[term.edition] <= rank[edition]}
        return [
            Link(term.term, self._glossary[headword(term)], shortened(term.definition, LONGEST_TOOLTIP))
            for term in latest.values()
            if term.rule != rule
        ]


def title_of(number: str, heading: str | None) -> str:
    """The heading, unless the rule has no number and goes by its heading already."""
    return heading if heading and heading.casefold() != number.casefold() else ""
