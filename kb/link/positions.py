"""Enters the parties, the turns and one position for each party, rule and proceeding."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import ParagraphKind
from corpus.text.reading import Source
from extract.arguments.positions import sponsor_of
from extract.model.facts import Facts
from extract.model.speech import Speaker
from extract.model.vocabulary import Stance, Voice
from extract.speakers.names import person_name, same_person
from kb.knowledge import Knowledge
from kb.link.parties import Appearance, Parties
from kb.link.resolver import Resolver, edition_of
from kb.records import Position, Turn

# Of two statements by one party, the one that says more stands.
_FULLNESS = {Stance.UNCLEAR: 0, Stance.SUPPORT: 1, Stance.OPPOSE: 1, Stance.AMEND: 2}


def link_positions(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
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
    positions: dict[tuple[str, str, str], Position] = {}
    for own in facts:
        for position in _positions(own, edition_of(knowledge, own), parties, resolver):
            key = position.party, position.rule, position.edition
            positions[key] = _merged(positions[key], position) if key in positions else position
    turns = [turn for own in facts for turn in _turns(own, edition_of(knowledge, own), parties, resolver)]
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
        positions=tuple(positions.values()),
        versions=tuple(replace(v, sponsor=named(v.sponsor, v.source)) if v.sponsor else v for v in knowledge.versions),
        revisions=tuple(replace(r, proposer=named(r.proposer, r.source)) for r in knowledge.revisions),
    )


def _speakers(facts: Facts) -> list[Speaker]:
    heard = (remark.speaker for remark in facts.remarks if remark.speaker)
    return list(dict.fromkeys((*heard, *(position.speaker for position in facts.positions))))


def _name_scope(knowledge: Knowledge, facts: Facts) -> str:
    edition = edition_of(knowledge, facts)
    return knowledge.edition[edition].rule_set if edition else facts.document.key


def _party_name(name: str, source: Source, document: str, speakers: list[Speaker], parties: Parties) -> str | None:
    speaker = sponsor_of(name, source, speakers)
    if speaker and speaker.person and same_person(person_name(name), person_name(speaker.name)):
        return parties.party(speaker, document).name
    organization = parties.organization_named(name, document)
    return organization.name if organization else None


def _positions(facts: Facts, edition: str | None, parties: Parties, resolver: Resolver) -> Iterator[Position]:
    for stated in facts.positions:
        target = resolver.own(edition, stated.number, enter=True) if edition else None
        if target is None:
            continue
        party = parties.party(stated.speaker, facts.document.key)
        organization = parties.organization(stated.speaker, facts.document.key)
        yield Position(
            rule=target.rule,
            number=target.number,
            edition=target.edition,
            party=party.key,
            witness=party.name,
            role=parties.role(stated.speaker, facts.document.key),
            organization=organization.name if organization else None,
            stance=stated.stance,
            outcome=stated.outcome,
            quote=stated.quote,
            ground=stated.ground,
            ruling=stated.ruling,
            source=stated.source,
        )


def _merged(first: Position, second: Position) -> Position:
    kept, other = (second, first) if _FULLNESS[second.stance] > _FULLNESS[first.stance] else (first, second)
    ruled = second if second.outcome else first
    return replace(
        kept,
        role=kept.role or other.role,
        organization=kept.organization or other.organization,
        ground=kept.ground or other.ground,
        outcome=ruled.outcome,
        ruling=ruled.ruling,
    )


def _turns(facts: Facts, edition: str | None, parties: Parties, resolver: Resolver) -> Iterator[Turn]:
    document = facts.document.key
    read_out = {rule.body.text for rule in facts.rules}
    debated = bool(facts.positions or facts.revisions)
    for remark in facts.remarks:
        if remark.kind is ParagraphKind.INSTRUCTION:
            # From here on, a notice sets out the text of rules.
            return
        spoken = remark.speaker is not None or remark.voice is not Voice.NARRATIVE
        if remark.kind not in (ParagraphKind.TEXT, ParagraphKind.TABLE) or not (spoken or remark.subject):
            continue
        # In a bare code, prose is a stray piece of the law unless it speaks of rule making.
        if not (spoken or debated or remark.on_rule_making):
            continue
        target = resolver.own(edition, remark.subject, enter=False) if edition and remark.subject else None
        if (spoken or target) and remark.reading.text.strip('".') not in read_out:
            yield Turn(
                document=document,
                rule=target.rule if target else None,
                number=target.number if target else None,
                party=parties.party(remark.speaker, document).key if remark.speaker else None,
                voice=remark.voice,
                text=remark.reading.text,
                source=remark.reading.source,
            )
