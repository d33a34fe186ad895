"""Tells the texts and the instructions that only repeat what an edition has already."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz import fuzz

from extract.model.amendments import StatedRevision
from extract.model.vocabulary import Basis, Status
from kb.editions.members import Member
from kb.editions.rule_set_names import slug
from kb.knowledge import grouped
from kb.records import Concern, Finding, Version

_SAME_WORDING = 97  # out of 100; two copies of one text differ by no more than a scanner's slips
_COMPARED = 2000  # characters
_RIVALS = 8  # earlier texts of one number that a text is compared with, so that the work stays linear
_SAME_INSTRUCTION = 90  # out of 100; an instruction is short, so one slip counts for more
_CLASH = "This edition has {} texts with this number. If the number is misread or misprinted, they are different rules."


def second_copies(members: Sequence[Member]) -> Iterator[tuple[Member, Member]]:
    """Each amending document of one edition that repeats another, as a scan repeats its transcript, with that other."""
    originals: dict[tuple[object, ...], Member] = {}
    for member in sorted(members, key=_damage):
        revisions = member.facts.revisions
        if revisions and member.facts.description.amending:
            # Two documents of the Register are never one, though an agency may word their instructions alike.
            original = originals.setdefault((member.facts.description.published, *map(_outline, revisions)), member)
            pairs = zip(revisions, original.facts.revisions, strict=True)
            if original is not member and all(fuzz.ratio(_words(a), _words(b)) >= _SAME_INSTRUCTION for a, b in pairs):
                yield member, original


def _damage(member: Member) -> tuple[bool, int]:
    document = member.facts.document
    return not document.born_digital, sum(len(paragraph.reading.marks) for paragraph in document.paragraphs)


def _words(revision: StatedRevision) -> str:
    """With the text that it sets out below."""
    return f"{revision.quote} {revision.new or ''}"[:_COMPARED]


def _outline(revision: StatedRevision) -> tuple[object, ...]:
    return revision.number, revision.action, *re.findall(r"\b\d+\b", _words(revision))


def parted(given: list[tuple[Version, bool]]) -> tuple[tuple[Version, ...], tuple[Version, ...]]:
    """Keys the texts, and parts the versions from those that only repeat one. Each tells if it is at second hand."""
    texts = [text for text, _ in given]
    held: dict[tuple[str, str, Status, str], list[Version]] = {}
    repeats: set[int] = set()
    for at, text in sorted(enumerate(texts), key=lambda pair: _authority(*given[pair[0]])):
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


def with_clashes(versions: Sequence[Version]) -> tuple[tuple[Version, ...], list[Finding]]:
    """Flags the adopted texts to which one edition gives one number. They are shown as one rule, and may not be."""
    printed = (v for v in versions if v.status is Status.ADOPTED and v.basis is Basis.PRINTED and not v.partial)
    clashes = [own for own in grouped(printed, lambda v: f"{v.edition} {v.number}").values() if len(own) > 1]
    caveats = {version.key: _CLASH.format(len(own)) for own in clashes for version in own}
    findings = [
        Finding(
            concern=Concern.DISAGREEMENT,
            message=f"§ {first.number}: {caveats[first.key]}",
            source=first.source,
            other_source=second.source,
        )
        for first, second, *_ in clashes
    ]
    return tuple(replace(v, caveat=caveats[v.key]) if v.key in caveats else v for v in versions), findings


def _authority(text: Version, second_hand: bool) -> tuple[bool, bool, int, bool]:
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
