"""Enters each stated argument under its rule and its party."""

from __future__ import annotations

from collections.abc import Iterator

from corpus.text.quoting import cited
from extract.model.facts import Facts
from kb.link.parties import Parties
from kb.link.resolver import Resolver
from kb.records import Argument


def arguments_of(facts: Facts, edition: str | None, parties: Parties, resolver: Resolver) -> Iterator[Argument]:
    document = facts.document.key
    for stated in facts.arguments:
        speaker, quote, ruling = stated.speaker, stated.quote, stated.ruling
        target = resolver.own(edition, stated.number, enter=True) if edition and stated.number else None
        party = parties.party(speaker, document) if speaker.named else None
        organization = parties.organization(speaker, document) if party else None
        yield Argument(
            document=document,
            edition=edition,
            rule=target.rule if target else None,
            number=target.number if target else None,
            proposal=stated.proposal,
            party=party.key if party else None,
            witness=party.name if party else speaker.name,
            named=speaker.named,
            role=parties.role(speaker, document) if party else None,
            organization=organization.name if organization else None,
            represents=speaker.represents,
            proponent=stated.proponent,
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
