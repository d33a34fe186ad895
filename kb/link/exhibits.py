"""Enters each exhibit under its rule and the party that offered it."""

from __future__ import annotations

from collections.abc import Iterator

from corpus.text.quoting import cited
from corpus.text.reading import Reading
from extract.model.facts import Facts
from kb.link.parties import Parties
from kb.link.resolver import Resolver
from kb.records import Exhibit


def exhibits_of(facts: Facts, edition: str | None, parties: Parties, resolver: Resolver) -> Iterator[Exhibit]:
    document = facts.document.key
    for stated in facts.exhibits:
        target = resolver.own(edition, stated.number, enter=False) if edition and stated.number else None
        party = parties.party(stated.speaker, document) if stated.speaker and stated.speaker.named else None
        yield Exhibit(
            document=document,
            edition=edition,
            kind=stated.kind,
            title=_cited(stated.title),
            party=party.key if party else None,
            witness=party.name if party else None,
            rule=target.rule if target else None,
            number=target.number if target else None,
            rows=tuple(tuple(map(_cited, row)) for row in stated.rows),
            head_rows=stated.head_rows,
            text="\n".join(map(_cited, stated.paragraphs)),
            source=stated.source,
        )


def _cited(reading: Reading) -> str:
    return cited(reading.text, reading.marks)
