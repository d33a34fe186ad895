"""Enters the record of each proceeding: its parties, turns, arguments and positions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from corpus.text.reading import Source
from extract.arguments.positions import sponsor_of
from extract.model.facts import Facts
from extract.model.speech import Speaker
from extract.speakers.names import person_name, same_person
from kb.knowledge import Knowledge
from kb.link.arguments import arguments_of
from kb.link.parties import Appearance, Parties
from kb.link.positions import positions_of
from kb.link.resolver import Resolver, edition_of
from kb.link.turns import turns_of


def link_record(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    speakers = {own.document.key: _speakers(own) for own in facts}
    scopes = {own.document.key: _name_scope(knowledge, own) for own in facts}
    parties = Parties(
        [Appearance(speaker, key, scopes[key]) for key, found in speakers.items() for speaker in found],
        [
            (own.description.issuer, own.document.key, scopes[own.document.key])
            for own in facts
            if own.description.issuer and speakers[own.document.key]
        ],
    )
    resolver = Resolver(knowledge, facts)
    arguments = [each for own in facts for each in arguments_of(own, edition_of(knowledge, own), parties, resolver)]
    turns = [turn for own in facts for turn in turns_of(own, edition_of(knowledge, own), parties, resolver)]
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
        positions=positions_of(arguments),
        versions=tuple(replace(v, sponsor=named(v.sponsor, v.source)) if v.sponsor else v for v in knowledge.versions),
        revisions=tuple(replace(r, proposer=named(r.proposer, r.source)) for r in knowledge.revisions),
    )


def _speakers(facts: Facts) -> list[Speaker]:
    heard = (remark.speaker for remark in facts.remarks if remark.speaker)
    return list(dict.fromkeys((*heard, *(argument.speaker for argument in facts.arguments))))


def _name_scope(knowledge: Knowledge, facts: Facts) -> str:
    edition = edition_of(knowledge, facts)
    return knowledge.edition[edition].rule_set if edition else facts.document.key


def _party_name(name: str, source: Source, document: str, speakers: list[Speaker], parties: Parties) -> str | None:
    speaker = sponsor_of(name, source, speakers)
    if speaker and speaker.person and same_person(person_name(name), person_name(speaker.name)):
        return parties.party(speaker, document).name
    organization = parties.organization_named(name, document)
    return organization.name if organization else None
