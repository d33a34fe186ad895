"""Enters the record of each proceeding: its parties, turns, arguments, positions and exhibits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from corpus.text.reading import Source
from extract.model.facts import Facts
from extract.model.speech import Speaker
from extract.speakers.floor import sponsor_of
from extract.speakers.names import person_name, same_person
from kb.knowledge import Knowledge
from kb.link.arguments import arguments_of, unread_discussions
from kb.link.exhibits import exhibits_of
from kb.link.parties import Appearance, Parties
from kb.link.positions import positions_of
from kb.link.resolver import Resolver, edition_of
from kb.link.turns import turns_of


@dataclass(frozen=True, slots=True)
class Named:
    """The parties that one document names. It is false if there are none."""

    document: str
    speakers: tuple[Speaker, ...]
    issuer: str | None

    def __bool__(self) -> bool:
        return bool(self.speakers)


def named_in(facts: Facts) -> Named:
    heard = (remark.speaker for remark in facts.remarks if remark.speaker)
    speakers = dict.fromkeys((*heard, *(argument.speaker for argument in facts.arguments)))
    return Named(facts.document.key, tuple(each for each in speakers if each.named), facts.description.issuer)


def gather_parties(named: Sequence[tuple[Named, str]]) -> Parties:
    """Each document comes with its scope: the key of its rule set, or else its own."""
    return Parties(
        [Appearance(speaker, own.document, scope) for own, scope in named for speaker in own.speakers],
        [(own.issuer, own.document, scope) for own, scope in named if own and own.issuer],
    )


def link_record(knowledge: Knowledge, facts: Sequence[Facts], parties: Parties | None = None) -> Knowledge:
    """`parties` are those of the whole corpus, where `facts` are a part of it."""
    found = [named_in(own) for own in facts]
    speakers = {own.document: own.speakers for own in found}
    if parties is None:
        parties = gather_parties([(each, _name_scope(knowledge, own)) for each, own in zip(found, facts, strict=True)])
    resolver = Resolver(knowledge, facts)
    arguments = [each for own in facts for each in arguments_of(own, edition_of(knowledge, own), parties, resolver)]
    turns = [turn for own in facts for turn in turns_of(own, edition_of(knowledge, own), parties, resolver)]
    exhibits = [each for own in facts for each in exhibits_of(own, edition_of(knowledge, own), parties, resolver)]
    documents: dict[str, list[str]] = {}
    for own in facts:
        if speakers[own.document.key]:
            documents.setdefault(own.document.file, []).append(own.document.key)

    def named(name: str | None, source: Source) -> str | None:
        found = (
            _party_name(name, source, key, speakers[key], parties) for key in documents.get(source.file, ()) if name
        )
        return next(filter(None, found), name)

    return replace(
        knowledge,
        rules=resolver.register.rules,
        parties=parties.records,
        turns=tuple(turns),
        arguments=tuple(arguments),
        findings=(*knowledge.findings, *unread_discussions(facts)),
        exhibits=tuple(exhibits),
        positions=positions_of(arguments),
        versions=tuple(replace(v, sponsor=named(v.sponsor, v.source)) if v.sponsor else v for v in knowledge.versions),
        revisions=tuple(replace(r, proposer=named(r.proposer, r.source)) for r in knowledge.revisions),
    )


def _name_scope(knowledge: Knowledge, facts: Facts) -> str:
    edition = edition_of(knowledge, facts)
    return knowledge.edition[edition].rule_set if edition else facts.document.key


def _party_name(name: str, source: Source, document: str, speakers: Sequence[Speaker], parties: Parties) -> str | None:
    speaker = sponsor_of(name, source, speakers)
    if speaker and speaker.person and same_person(person_name(name), person_name(speaker.name)):
        return parties.party(speaker, document).name
    organization = parties.organization_named(name, document)
    return organization.name if organization else None
