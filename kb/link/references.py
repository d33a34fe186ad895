"""Enters a reference for each citation: to a rule that is held, to one that is not, or to outside law."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from corpus.text.reading import Source
from extract.cited_places import citations_in_rule
from extract.model.citations import Citation
from extract.model.facts import Facts
from kb.knowledge import Knowledge, grouped, number_order
from kb.link.resolver import ResolvedRule, Resolver, edition_of, versions_by_place
from kb.records import Concern, Finding, Reach, Reference, Version


def link_references(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    linker = _Linker(knowledge, facts)
    versions = versions_by_place(knowledge)
    references: list[Reference] = []
    read: set[str] = set()
    for own in facts:
        texts = [versions.get((rule.source, rule.number)) for rule in own.rules]
        read.update(version.key for version in texts if version)
        edition = edition_of(knowledge, own)
        for at in own.citations:
            if at.rule is None:
                references += linker.in_prose(at.citation, at.source, edition, at.subject)
            elif version := texts[at.rule]:
                references += linker.in_version(at.citation, at.source, version)
    for version in knowledge.versions:
        if version.key not in read:
            numbering = linker.resolver.numbering(version.edition)
            for citation in (c for text in (version.text, *version.notes) for c in citations_in_rule(text, numbering)):
                references += linker.in_version(citation, version.source, version)
    # A rule that a witness reads out is both a version and a remark.
    in_rules = {(r.source, r.text) for r in references if r.citing_version}
    kept = (r for r in references if r.citing_version or (r.source, r.text) not in in_rules)
    once = {(r.text, r.rule and (r.rule, r.clause), r.citing_version, r.source): r for r in kept}
    return replace(
        knowledge,
        rules=linker.resolver.register.rules,
        references=tuple(once.values()),
        findings=(*knowledge.findings, *dict.fromkeys(linker.findings)),
        versions=tuple(_with_cites(knowledge.versions, once.values())),
    )


def _with_cites(versions: Iterable[Version], references: Iterable[Reference]) -> Iterator[Version]:
    """A diff needs these to tell a cross-reference that follows a renumbering from one that cites another rule."""
    by_version = grouped(references, lambda reference: reference.citing_version)
    for version in versions:
        cites = {(r.number, r.rule): None for r in by_version.get(version.key, ()) if r.number and r.rule}
        yield replace(version, cites=tuple(cites)) if cites else version


class _Linker:
    def __init__(self, knowledge: Knowledge, facts: Sequence[Facts]) -> None:
        self._knowledge, self.resolver = knowledge, Resolver(knowledge, facts)
        self.findings: list[Finding] = []
        self._neighbours: dict[str, dict[tuple[str, int], str]] = {}

    def in_prose(
        self, citation: Citation, source: Source, edition: str | None, subject: str | None
    ) -> Iterator[Reference]:
        citing = self.resolver.own(edition, subject, enter=False) if edition and subject else None
        if citation.number or citation.outside:
            target = self.resolver.cited(edition, citation)
            if target or citation.outside or (edition and self._is_unknown_law(citation, source, edition)):
                yield self._reference(citation, source, target, citing.rule if citing else None)
        elif citing and not citation.step:
            yield self._reference(citation, source, citing, citing.rule)

    def in_version(self, citation: Citation, source: Source, version: Version) -> Iterator[Reference]:
        if citation.step:
            number = self._neighbour(version, citation.step)
            target = self.resolver.own(version.edition, number, enter=False) if number else None
        elif citation.number is None:
            target = ResolvedRule(version.rule, version.number, version.edition)
        else:
            target = self.resolver.cited(version.edition, citation)
        if target or citation.outside or self._is_unknown_law(citation, source, version.edition):
            yield replace(self._reference(citation, source, target, version.rule), citing_version=version.key)

    def _is_unknown_law(self, citation: Citation, source: Source, edition: str) -> bool:
        """Whether a citation that means no rule is shown as outside law. One that may be misread is a finding."""
        if citation.step or citation.implied:
            return False
        if not self.resolver.is_past_the_end(edition, citation.number or ""):
            return True
        message = f'"{citation.text}" is past the last rule, so it is misread or cites another law. It is not linked.'
        rule_set = self._knowledge.edition[edition].rule_set
        self.findings.append(
            Finding(concern=Concern.DOUBTFUL_READING, message=message, source=source, rule_set=rule_set)
        )
        return False

    def _neighbour(self, version: Version, step: int) -> str | None:
        """The number before or after this one, unless a rule between them may be missing."""
        if version.edition not in self._neighbours:
            numbers = sorted(self.resolver.numbering(version.edition).numbers, key=lambda n: (number_order(n), n))
            pairs = [(low, high) for low, high in pairwise(numbers) if _adjoin(low, high)]
            self._neighbours[version.edition] = {(low, 1): high for low, high in pairs} | {
                (high, -1): low for low, high in pairs
            }
        return self._neighbours[version.edition].get((version.number, step))

    def _reference(
        self, citation: Citation, source: Source, target: ResolvedRule | None, citing: str | None
    ) -> Reference:
        reference = Reference(
            text=citation.text,
            rule=None,
            number=citation.printed,
            clause=citation.clause,
            reach=Reach.OUTSIDE,
            citing_rule=citing,
            source=source,
        )
        if target is None:
            return reference
        reach = Reach.HELD if self._is_held(target) else Reach.NOT_HELD
        return replace(reference, rule=target.rule, number=target.number, edition=target.edition, reach=reach)

    def _is_held(self, target: ResolvedRule) -> bool:
        """A proposal leaves in force the rules that it does not print, so an earlier text of one is what is cited."""
        knowledge = self._knowledge
        rank = knowledge.rank[target.edition]
        return any(knowledge.rank[version.edition] <= rank for version in knowledge.versions_of(target.rule))


def _adjoin(low: str, high: str) -> bool:
    first, second = ([value for value, _ in number_order(number) if value >= 0] for number in (low, high))
    return bool(first and second) and first[:-1] == second[:-1] and second[-1] - first[-1] <= 1
