"""Tells a cross-reference that only follows a renumbering from one that cites another rule."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from kb.diff.model import ChangeKind, Row, Span
from kb.records import Version

_NUMBER = re.compile(r"\d(?:[\w.-]*\w)?")
_RULE_WORD = re.compile(r"(?i)§|\b(?:rules?|sections?|secs?|of|this|part|chapter|and|or)\b")


def following_renumbering(rows: Sequence[Row], old: Version, new: Version) -> list[Row]:
    """Such a change is editorial."""
    if old.rule != new.rule:
        return list(rows)

    def judged(span: Span) -> Span:
        if span.change and span.change.kind is ChangeKind.SUBSTANTIVE and _cites_the_same(span, old, new):
            return replace(span, change=replace(span.change, kind=ChangeKind.EDITORIAL, flags=()))
        return span

    return [replace(row, spans=tuple(map(judged, row.spans))) for row in rows]


def _cites_the_same(span: Span, old: Version, new: Version) -> bool:
    before, after = _NUMBER.findall(span.old), _NUMBER.findall(span.new)
    if not before or len(before) != len(after) or _other_words(span.old) != _other_words(span.new):
        return False
    return all(_is_one_rule(ours, theirs, old, new) for ours, theirs in zip(before, after, strict=True))


def _other_words(text: str) -> list[str]:
    return re.findall(r"\w+", _RULE_WORD.sub(" ", _NUMBER.sub(" ", text)).casefold())


def _is_one_rule(before: str, after: str, old: Version, new: Version) -> bool:
    """By the rules that the two numbers are linked to, or because both moved with the part that cites them."""
    meant = [{rule for cited, rule in v.cites if cited == number} for v, number in ((old, before), (new, after))]
    old_part, new_part = (version.number.rpartition(".")[0] for version in (old, new))
    moved = bool(old_part) and before.startswith(f"{old_part}.") and after == new_part + before.removeprefix(old_part)
    return moved or not meant[0].isdisjoint(meant[1])
