"""Enters each stated argument under its rule and its party."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from corpus.text.quoting import cited
from extract.model.facts import Facts
from kb.link.parties import Parties
from kb.link.resolver import Resolver
from kb.records import Argument, Concern, Finding


def arguments_of(facts: Facts, edition: str | None, parties: Parties, resolver: Resolver) -> Iterator[Argument]:
    document = facts.document.key
    has_several = len({stated.proposal for stated in facts.arguments} - {None}) > 1
    for stated in facts.arguments:
        speaker, quote, ruling = stated.speaker, stated.quote, stated.ruling
        # Section 4 of one bill is not section 4 of another.
        is_apart = has_several and stated.proposal and stated.number
        number = f"{stated.proposal} § {stated.number}" if is_apart else stated.number
        target = resolver.own(edition, number, enter=True) if edition and number else None
        party = parties.party(speaker, document) if speaker.named else None
        organization = parties.organization(speaker, document) if party else None
        yield Argument(
            document=document,
            edition=edition,
            rule=target.rule if target else None,
            number=target.number if target and not is_apart else stated.number,
            proposal=stated.proposal,
            party=party.key if party else None,
            witness=party.name if party else speaker.name,
            named=speaker.named,
            role=parties.role(speaker, document) if party else None,
            organization=organization.name if organization else None,
            represents=parties.client(speaker, document) if party else speaker.represents,
            proponent=stated.proponent,
            gives_reason=stated.gives_reason,
            stance=stated.stance,
            confidence=stated.confidence,
            outcome=stated.outcome,
            quote=quote.text,
            cited=cited(quote.text, quote.marks),
            ruling=ruling.text if ruling else None,
            source=stated.source,
            ruling_source=ruling.source if ruling and ruling.anchors else None,
            quote_marks=quote.marks,
            ruling_marks=ruling.marks if ruling else (),
        )


def unread_discussions(facts: Iterable[Facts]) -> Iterator[Finding]:
    for own in facts:
        if own.unread_discussion:
            message = (
                "The document tells of comments or testimony, but no argument was read in it. "
                "Read these lines, and add what is argued there in corrections.toml."
            )
            yield Finding(concern=Concern.NO_ARGUMENTS, message=message, source=own.unread_discussion)
