"""Passes a rule's words between a stored version and the apply step."""

from __future__ import annotations

from dataclasses import replace

from corpus.text.reading import Reading, Source
from extract.model.amendments import Provision
from extract.model.vocabulary import Basis, Part, Status
from extract.rules.outline.clauses import clauses_of
from kb.records import Edition, Version

NO_TEXT = Provision(Reading(""))


def provision_of(version: Version) -> Provision:
    (body,) = version.readings(Part.TEXT)
    return Provision(body, next(iter(version.readings(Part.HEADING)), None), version.readings(Part.NOTE))


def is_whole(version: Version) -> bool:
    return bool(version.text) and not version.partial


def reconstructed(
    rule: str,
    number: str,
    edition: Edition,
    text: Provision,
    source: Source,
    steps: list[str],
    base: Version | None,
    status: Status | None = None,
    sponsor: str | None = None,
) -> Version:
    """`base` is the version that the text was reached from."""
    status = status or edition.status
    version = Version(
        key="/".join(filter(None, (edition.key, number, Basis.RECONSTRUCTED, status, sponsor, str(source.first_line)))),
        rule=rule,
        edition=edition.key,
        number=number,
        year=edition.year,
        status=status,
        basis=Basis.RECONSTRUCTED,
        sponsor=sponsor,
        source=source,
        steps=tuple(steps),
    )
    if base:
        version = replace(version, division=base.division, born_digital=base.born_digital)
    return version.reworded(text.heading, text.body, text.notes, clauses_of(text.body.text))
