"""What is stored about each placed document: its entry, the evidence for it, and what a person should confirm."""

from __future__ import annotations

import json
from collections.abc import Iterator
from datetime import date

from corpus.document import Document
from extract.description.dates import spell_date
from extract.model.events import DateRole
from kb.editions.members import Member
from kb.editions.rule_set_names import shortened
from kb.records import Concern, DocumentEntry, Edition, Finding, Inference

_VERBS = {DateRole.ADOPTED: "approved", DateRole.EFFECTIVE: "effective"}


def document_entry(member: Member, edition: Edition | None) -> DocumentEntry:
    document, description = member.facts.document, member.facts.description
    return DocumentEntry(
        key=document.key,
        file=document.file,
        title=description.title,
        year=description.year or (edition.year if edition else None),
        issuer=description.issuer,
        edition=edition.key if edition else None,
        born_digital=document.born_digital,
        status=description.status,
        adopted=description.adopted,
        effective=description.effective,
        short_title=description.designation or description.published or shortened(description.title),
        designation=description.designation,
        docket=description.docket,
        published=description.published,
        citation=description.citation,
        spans=document.spans,
    )


def inferences(member: Member) -> Iterator[Inference]:
    description = member.facts.description
    for each in (*description.evidence, *member.membership.evidence):
        yield Inference(
            document=member.facts.document.key,
            field=each.field,
            value=str(each.value or getattr(description, each.field)),
            evidence=each.words,
            weak=each.weak,
            source=each.source,
        )


def doubts(member: Member, edition: Edition, alone: bool, printed: bool) -> Iterator[Finding]:
    """`alone` tells that the rule set has no other edition, and `printed` that some edition of it is printed."""
    yield from _two_dates(member)
    document, description = member.facts.document, member.facts.description
    opening = document.paragraphs[0].source if document.paragraphs else None
    for each in (*description.evidence, *member.membership.evidence):
        if each.weak:
            value = each.value or getattr(description, each.field)
            yield Finding(
                concern=Concern.WEAK_INFERENCE,
                message=f"{description.title}: its {each.field.replace('_', ' ')} is a guess, {value}; {each.words}.",
                source=each.source or opening,
                rule_set=edition.rule_set,
                toml=_settling(document, f"{each.field} = {toml_value(value)}"),
            )
    if description.amending and member.facts.revisions and not (printed or member.membership.parts):
        yield Finding(
            concern=Concern.NOT_APPLIED,
            message=(
                f"{description.title} amends rules, but no earlier text of them was found. "
                "If the corpus has one, give both documents the same `rule_set` in corpus.toml."
            ),
            source=member.facts.revisions[0].source,
            rule_set=edition.rule_set,
        )
    if edition.year is None and not alone:
        yield Finding(
            concern=Concern.WEAK_INFERENCE,
            message=f"{description.title}: nothing dates it, so its place among the editions is a guess.",
            source=opening,
            rule_set=edition.rule_set,
            toml=_settling(document, "# year ="),
        )


def _settling(document: Document, line: str) -> str:
    return "\n".join([*entry_head(document), line])


def entry_head(document: Document, pattern: str | None = None) -> list[str]:
    """The lines with which a document's entry in corpus.toml begins."""
    part = [f"part = {toml_value(document.part)}"] if document.part else []
    return ["[[document]]", f"file = {toml_value(pattern or document.file)}", *part]


def toml_value(value: object) -> str:
    if isinstance(value, date):
        return value.isoformat()
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def _two_dates(member: Member) -> Iterator[Finding]:
    description = member.facts.description
    for role, used in ((DateRole.ADOPTED, description.adopted), (DateRole.EFFECTIVE, description.effective)):
        stated = {
            dated.day: dated.source for dated in reversed(member.facts.chronology) if dated.role is role and dated.day
        }
        others = sorted(day for day in stated if day != used)
        if used in stated and used and others and not description.amending:
            yield Finding(
                concern=Concern.DISAGREEMENT,
                message=(
                    f"{description.title} gives two dates as {_VERBS[role]}: {spell_date(used)} and "
                    f"{spell_date(others[0])}. The first is used; corpus.toml can set another."
                ),
                source=stated[used],
                other_source=stated[others[0]],
            )
