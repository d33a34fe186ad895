"""Places each document in a rule set and an edition, and each rule text in the edition that it belongs to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz import fuzz

from corpus.limits import MAX_OUTLINE_DEPTH
from extract.citations.numbering import part_of
from extract.description.dates import spell_date
from extract.model.description import Guess
from extract.model.events import Event
from extract.model.facts import Facts
from extract.model.rules import RuleText
from extract.model.vocabulary import Basis, Era, Status
from extract.rules.outline.clauses import clauses_of, reaches_limit
from kb.editions.members import Member
from kb.editions.rule_set_names import slug
from kb.editions.rule_sets import group_documents
from kb.editions.timeline import lay_out
from kb.knowledge import Knowledge
from kb.records import Concern, DocumentEntry, Edition, Finding, Version

_SAME_WORDING = 97  # out of 100; two copies of one text differ by no more than a scanner's slips
_COMPARED = 2000  # characters
_RIVALS = 8  # earlier texts of one number that a text is compared with, so that the work stays linear
_EVENTS = {Event.ADOPTED: "approved", Event.EFFECTIVE: "effective"}


def place(facts: Sequence[Facts]) -> tuple[Knowledge, tuple[Version, ...]]:
    """Also returns the quotations and second copies of texts that are held already, which are no versions."""
    members = [Member(own) for own in facts]
    groups = group_documents(members)
    placed = [pair for rule_set, group in groups for pair in lay_out(rule_set.key, group)]
    edition_of = {member: edition for edition, own in placed for member in own}
    knowledge = Knowledge(
        rule_sets=tuple(rule_set for rule_set, _ in groups if any(e.rule_set == rule_set.key for e, _ in placed)),
        editions=tuple(edition for edition, _ in placed),
        documents=tuple(_entry(member.facts, edition_of.get(member)) for member in members),
        findings=tuple(
            finding for member in members for finding in (_doubts if member in edition_of else _unplaced)(member)
        ),
    )
    unprefixed = {
        edition.key
        for edition, own in placed
        if any(member.numbers for member in own) and not any("." in n for member in own for n in member.numbers)
    }
    texts = [
        version
        for member in members
        if member in edition_of
        for rule in member.facts.rules
        if (version := _version(knowledge, edition_of[member], member.facts, rule, unprefixed))
    ]
    versions, quotations = _parted(texts, {(entry.file, entry.edition) for entry in knowledge.documents})
    return replace(knowledge, versions=versions, findings=(*knowledge.findings, *_too_deep(versions))), quotations


def _entry(facts: Facts, edition: Edition | None) -> DocumentEntry:
    document, description = facts.document, facts.description
    return DocumentEntry(
        key=document.key,
        file=document.file,
        title=description.title,
        year=description.year or (edition.year if edition else None),
        issuer=description.issuer,
        edition=edition.key if edition else None,
        born_digital=document.born_digital,
    )


def _unplaced(member: Member) -> Iterator[Finding]:
    description = member.facts.description
    if description.amending and member.facts.revisions:
        yield Finding(
            concern=Concern.NOT_APPLIED,
            message=(
                f"{description.title} amends rules, but no earlier text of them was found. "
                "If the corpus has one, give both documents the same `rule_set` in corpus.toml."
            ),
            source=member.facts.revisions[0].source,
        )


def _doubts(member: Member) -> Iterator[Finding]:
    yield from _two_dates(member)
    document, description = member.facts.document, member.facts.description
    messages = {
        Guess.STATUS: f"does not say clearly what standing its rules have. They are taken to be {description.status}",
        Guess.YEAR: f"does not date itself. It is put in {description.year}, the last year that it tells of",
    }
    for guess in description.guesses:
        yield Finding(
            concern=Concern.DOUBTFUL_READING,
            message=f"{description.title} {messages[guess]}; `{guess}` in corpus.toml can confirm or change that.",
            source=document.paragraphs[0].source if document.paragraphs else None,
        )


def _two_dates(member: Member) -> Iterator[Finding]:
    description = member.facts.description
    for event, used in ((Event.ADOPTED, description.adopted), (Event.EFFECTIVE, description.effective)):
        stated = {
            dated.day: dated.source for dated in reversed(member.facts.chronology) if dated.event is event and dated.day
        }
        others = sorted(day for day in stated if day != used)
        if used in stated and used and others and not description.amending:
            yield Finding(
                concern=Concern.DISAGREEMENT,
                message=(
                    f"{description.title} gives two dates as {_EVENTS[event]}: {spell_date(used)} and "
                    f"{spell_date(others[0])}. The first is used; corpus.toml can set another."
                ),
                source=stated[used],
                other_source=stated[others[0]],
            )


def _too_deep(versions: Sequence[Version]) -> Iterator[Finding]:
    for version in versions:
        if reaches_limit(version.clauses):
            yield Finding(
                concern=Concern.NUMBERING_GAP,
                message=(
                    f"§ {version.number}: the outline reaches the limit of {MAX_OUTLINE_DEPTH} levels. "
                    "Its text is whole, but a deeper clause has no path of its own or a wrong one."
                ),
                source=version.source,
            )


def _version(knowledge: Knowledge, own: Edition, facts: Facts, rule: RuleText, unprefixed: set[str]) -> Version | None:
    """`unprefixed` holds the editions whose numbers have no part, though a later document may cite them with one."""
    edition = knowledge.edition_meant(own.key, rule.era, rule.year)
    if edition is None:
        return None
    number = _number_in(facts, rule)
    version = Version(
        key="",
        rule="",
        edition=edition.key,
        number=number.partition(".")[2] if edition.key in unprefixed and part_of(number) else number,
        year=edition.year,
        status=rule.status,
        basis=rule.basis,
        partial=rule.partial,
        sponsor=rule.sponsor,
        source=rule.source,
        division=rule.division if edition is own else None,
        number_inferred=rule.number_inferred,
        reserved=rule.reserved,
        born_digital=facts.document.born_digital,
    )
    return version.reworded(rule.heading, rule.body, rule.notes, clauses_of(rule.body.text))


def _number_in(facts: Facts, rule: RuleText) -> str:
    """An earlier text that is quoted under its successor's number gets its own, where the document gives it."""
    if rule.era is not Era.OWN:
        for renumbering in facts.renumberings:
            if (renumbering.new_number, renumbering.era) == (rule.number, rule.era):
                return renumbering.old_number
    return rule.number


def _parted(texts: list[Version], own: set[tuple[str, str | None]]) -> tuple[tuple[Version, ...], tuple[Version, ...]]:
    """Keys the texts, and parts the versions from those that only repeat one. `own` pairs files and their editions."""
    held: dict[tuple[str, str, Status, str], list[Version]] = {}
    repeats: set[int] = set()
    for at, text in sorted(enumerate(texts), key=lambda pair: _authority(pair[1], own)):
        others = held.setdefault((text.edition, text.number, text.status, _surname(text.sponsor)), [])
        if any(_repeats(text, other) for other in others[-_RIVALS:]):
            repeats.add(at)
        else:
            others.append(text)
    used: Counter[str] = Counter()
    keyed: dict[int, Version] = {}
    for at in sorted(range(len(texts)), key=repeats.__contains__):
        text = texts[at]
        key = "/".join(filter(None, (text.edition, text.number, text.status, text.sponsor and slug(text.sponsor))))
        used[key] += 1
        keyed[at] = replace(text, key=key if used[key] == 1 else f"{key}/{used[key]}")
    return tuple(keyed[at] for at in keyed if at not in repeats), tuple(keyed[at] for at in keyed if at in repeats)


def _authority(text: Version, own: set[tuple[str, str | None]]) -> tuple[bool, bool, int, bool]:
    second_hand = (text.source.file, text.edition) not in own
    return text.basis is Basis.QUOTED, text.partial, -len(text.text) if text.partial else 0, second_hand


def _surname(sponsor: str | None) -> str:
    return sponsor.rpartition(" ")[2].casefold() if sponsor else ""


def _repeats(text: Version, other: Version) -> bool:
    if not other.text or not text.text:
        return not text.text and text.notes == other.notes
    ours, theirs = text.text[:_COMPARED], other.text[:_COMPARED]
    if text.basis is Basis.QUOTED and not other.partial and (text.partial or other.basis is Basis.PRINTED):
        return True
    # An edition has one adopted text, so a second print of it is a copy, however it differs.
    if text.status is Status.ADOPTED and not other.partial and text.source.file != other.source.file:
        return True
    return (fuzz.partial_ratio if text.partial else fuzz.ratio)(ours, theirs) >= _SAME_WORDING
