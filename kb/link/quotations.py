"""Sets each quotation beside the version that it quotes: to mend what the scan lost, and to report disagreements."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from rapidfuzz.distance import Indel

from corpus.text.emending import emended
from corpus.text.reading import ILLEGIBLE, Edit, MarkKind, Reading
from extract.model.vocabulary import Basis, Part
from extract.rules.outline.clauses import clauses_of
from kb.diff.model import Change, ChangeKind, Diff, Op, Relation, Span
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge, fullness, grouped
from kb.records import Concern, Finding, Version

_CONFIDENCE = 0.9  # a witness may misquote, so a quotation is a little less than proof
_REMNANT = 0.4  # of the letters; what a damaged word still shares with the word that is quoted in its place
_LISTED = 3  # differences named in one finding
_LONGEST_PHRASE = 80  # characters of each
_INTERPOLATION = re.compile(r"\W*\[[^\]]*\]?\W*")  # the quoter's own words
_COMPARED = (Relation.PAIRED, Relation.RELETTERED, Relation.MOVED)
_UNSURE = (MarkKind.DOUBTFUL, MarkKind.ILLEGIBLE)


class _Difference(NamedTuple):
    change: Change
    start: int  # in the version's text
    printed: Reading
    quoted: Reading


def check_quotations(knowledge: Knowledge, quotations: Sequence[Version]) -> Knowledge:
    """Fills lost figures and doubtful words from quotations of the same version, and reports what still differs."""
    numbered = grouped(knowledge.versions, lambda version: f"{version.edition} {version.number}")
    versions = dict(knowledge.version)
    pairs = []
    for quotation in quotations:
        same = [v for v in numbered.get(f"{quotation.edition} {quotation.number}", ()) if _is_same(v, quotation)]
        if same and quotation.text:
            # A speaker quotes as much as is needed, whatever the words of introduction.
            excerpt = replace(quotation, partial=quotation.partial or quotation.basis is Basis.QUOTED)
            pairs.append((max(reversed(same), key=fullness).key, excerpt))
    for key, quotation in pairs:
        versions[key] = _mended(versions[key], quotation)
    findings = [finding for key, quotation in pairs if (finding := _disagreement(versions[key], quotation))]
    return replace(knowledge, versions=tuple(versions.values()), findings=(*knowledge.findings, *findings))


def _is_same(version: Version, quotation: Version) -> bool:
    return bool(version.text) and version.status is quotation.status and quotation.sponsor in (None, version.sponsor)


def _is_damaged(version: Version) -> bool:
    return bool(version.damage) or any(mark.kind in _UNSURE for mark in version.marks)


def _mended(version: Version, quotation: Version) -> Version:
    if not _is_damaged(version):
        return version
    worse = not _is_damaged(quotation)
    mends = [d for d in _differences(diff_versions(version, quotation)) if _can_mend(d, worse)]
    if not mends:
        return version
    evidence = f"the same text as quoted at {quotation.source}"
    edits = [
        Edit(d.start, d.start + len(d.printed.text), d.quoted.text, MarkKind.REPAIRED, evidence, _CONFIDENCE)
        for d in mends
    ]
    body = emended(version.readings(Part.TEXT)[0], edits)
    offsets = tuple(
        at + sum(len(e.text) - (e.end - e.start) for e in edits if e.start < at) for at in version.note_offsets
    )
    return replace(version, text=body.text, marks=body.marks, clauses=clauses_of(body.text), note_offsets=offsets)


def _differences(diff: Diff) -> Iterator[_Difference]:
    """The changes within the lines that both texts have, in the order of the version's text."""
    printed, quoted = (version.readings(Part.TEXT)[0] for version in (diff.old, diff.new))
    rows = [row for row in diff.rows if row.part is Part.TEXT]
    quoted_at = list(_places(quoted.text, ["".join(span.new for span in row.spans) for row in rows]))
    order = sorted((row.old_index, place) for place, row in enumerate(rows) if row.old_index is not None)
    texts = ["".join(span.old for span in rows[place].spans) for _, place in order]
    for (_, place), at in zip(order, _places(printed.text, texts), strict=True):
        other = quoted_at[place]
        for span in rows[place].spans:
            if span.change and span.change.op is not Op.MOVE and _has_words(span):
                ours, theirs = printed.cut(at, at + len(span.old)), quoted.cut(other, other + len(span.new))
                yield _Difference(span.change, at, ours, theirs)
            at, other = at + len(span.old), other + len(span.new)


def _places(text: str, pieces: Sequence[str]) -> Iterator[int]:
    at = 0
    for piece in pieces:
        at = text.index(piece, at)
        yield at
        at += len(piece)


def _has_words(span: Span) -> bool:
    return any(character.isalnum() for character in span.new)


def _can_mend(difference: _Difference, worse: bool) -> bool:
    """`worse` says that the version is damaged and the quotation is not."""
    change, _, printed, quoted = difference
    kinds = {mark.kind for mark in printed.marks}
    if MarkKind.CORRECTED in kinds or ILLEGIBLE in quoted.text or any(mark.kind in _UNSURE for mark in quoted.marks):
        return False
    suspect = bool(kinds.intersection(_UNSURE)) or worse
    if change.kind is ChangeKind.OCR:
        return suspect or ILLEGIBLE in printed.text
    # Between editions this would be in doubt, but these are two witnesses to one text.
    one_word = change.old.isalpha() and change.new.isalpha() and len(change.old) <= len(change.new)
    alike = Indel.normalized_similarity(change.old.lower(), change.new.lower()) >= _REMNANT
    return change.kind is ChangeKind.SUBSTANTIVE and suspect and one_word and alike and not change.flags


def _disagreement(version: Version, quotation: Version) -> Finding | None:
    diff = diff_versions(version, quotation)
    if not any(row.part is Part.TEXT and row.relation in _COMPARED for row in diff.rows):
        return None  # words so unlike the rule are more likely a quotation of something else
    changes = [
        change
        for change in diff.changes
        if change.kind is ChangeKind.SUBSTANTIVE
        and change.part is Part.TEXT
        and not _INTERPOLATION.fullmatch(change.new)
    ]
    if not changes:
        return None
    changes.sort(key=lambda change: not change.flags)
    listed = "; ".join(map(_described, changes[:_LISTED]))
    more = f"; and {len(changes) - _LISTED} more" if len(changes) > _LISTED else ""
    return Finding(
        concern=Concern.DISAGREEMENT,
        message=f"{version.number} is {version.basis} one way and {quotation.basis} another, which {listed}{more}.",
        rule=version.rule,
        source=version.source,
        other_source=quotation.source,
    )


def _described(change: Change) -> str:
    old, new = (
        text if len(text) <= _LONGEST_PHRASE else f"{text[:_LONGEST_PHRASE]}…" for text in (change.old, change.new)
    )
    return f'has "{new}" for "{old}"' if old and new else f'adds "{new}"' if new else f'omits "{old}"'
