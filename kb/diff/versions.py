"""Compares two versions of a rule."""

from __future__ import annotations

import re

from rapidfuzz.distance import Levenshtein

from extract.vocabulary import Part
from kb.diff.model import Change, ChangeKind, Diff, Op, Relation, Row, Span, Verdict
from kb.records import Version


def diff_versions(old: Version, new: Version, old_clause: str | None = None, new_clause: str | None = None) -> Diff:
    """What changed from `old` to `new`, or from one clause of it to one clause of the other."""
    if not (old.text and new.text):
        return Diff(old, new, Verdict.NOT_HELD, (), 0, ())
    rows = []
    for part in Part:
        before, after = (
            next((c.text for c in version.clauses if c.path == path), " ".join(r.text for r in version.readings(part)))
            for version, path in ((old, old_clause), (new, new_clause))
        )
        if before or after:
            rows.append(Row(part, Relation.PAIRED, None, None, _spans(part, before, after), len(rows)))
    changes = tuple(span.change for row in rows for span in row.spans if span.change)
    return Diff(old, new, Verdict.SUBSTANTIVE if changes else Verdict.UNCHANGED, changes, 0, tuple(rows))


def _spans(part: Part, before: str, after: str) -> tuple[Span, ...]:
    left, right = re.findall(r"\s*\S+\s*", before), re.findall(r"\s*\S+\s*", after)
    spans = []
    for step in Levenshtein.opcodes(left, right):
        old, new = "".join(left[step.src_start : step.src_end]), "".join(right[step.dest_start : step.dest_end])
        change = None if old == new else Change(part, Op(step.tag), old.strip(), new.strip(), ChangeKind.SUBSTANTIVE)
        spans.append(Span(old, new, change))
    return tuple(spans)
