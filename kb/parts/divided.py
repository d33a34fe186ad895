"""The knowledge of a whole corpus, held as packed parts."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

from corpus.packing import Packed
from kb.knowledge import Knowledge
from kb.records import Counterpart, Edition, Version
from kb.storage.load import in_order_of_files

_COMMON = ("rule_sets", "editions", "parties", "findings")
RECORDS = tuple(field.name for field in fields(Knowledge) if field.default == ())


@dataclass(frozen=True, slots=True)
class Divided:
    common: Knowledge  # the settings, and every rule set, edition, party and finding
    parts: Sequence[Packed[Knowledge]]  # each with its own rule sets and editions, and no counterparts or findings
    editions: Sequence[Sequence[Edition]]  # of each part
    counterparts: Sequence[Packed[Sequence[Counterpart]]]  # for each part, those with either rule in it
    counterpart_count: int

    @classmethod
    def of(cls, knowledge: Knowledge) -> Divided:
        """As one part."""
        common = Knowledge(settings=knowledge.settings, **{name: getattr(knowledge, name) for name in _COMMON})
        part = replace(knowledge, counterparts=(), findings=())
        pairs = knowledge.counterparts
        return cls(common, [Packed(part)], [knowledge.editions], [Packed(pairs)], len(pairs))

    def labelled(self) -> Iterator[tuple[Packed[Knowledge], dict[str, str]]]:
        """Each part, with the labels that its editions have in the whole corpus."""
        for part, editions in zip(self.parts, self.editions, strict=True):
            yield part, {edition.key: self.common.edition_label(edition.key) for edition in editions}

    def whole(self) -> Knowledge:
        parts = [part.get() for part in self.parts]
        pairs = (
            pair
            for part, own in zip(parts, self.counterparts, strict=True)
            for pair in own.get()
            if pair.rule in part.rule
        )
        common = {name: getattr(self.common, name) for name in _COMMON}
        whole = replace(joined(parts), settings=self.common.settings, counterparts=tuple(pairs), **common)
        return in_order_of_files(whole)


def joined(parts: Iterable[Knowledge]) -> Knowledge:
    """The records of each in turn."""
    parts = list(parts)
    records: dict[str, Any] = {name: tuple(each for part in parts for each in getattr(part, name)) for name in RECORDS}
    return Knowledge(labels={key: label for part in parts for key, label in part.labels.items()}, **records)


def within(common: Knowledge, part: Knowledge) -> Knowledge:
    """The part, with every rule set, edition and party of the corpus."""
    editions = tuple(part.edition.get(edition.key, edition) for edition in common.editions)
    return replace(
        part, settings=common.settings, rule_sets=common.rule_sets, editions=editions, parties=common.parties, labels={}
    )


def bare(version: Version) -> Version:
    """Without its wording, though it still tells whether it has any."""
    return replace(
        version,
        text="…" * bool(version.text),
        notes=("…",) * bool(version.notes),
        clauses=(),
        steps=(),
        marks=(),
        heading_marks=(),
        note_marks=(),
        note_offsets=(),
        cites=(),
    )
