"""What static/changed.js needs to say when words entered or left a rule."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from extract.model.vocabulary import Status
from kb.knowledge import Knowledge
from kb.records import Edition, Version
from kb.search.changed import denoised, label_of, steps_of

# The steps; and for two steps' places, as "0 2", each side with the other's readings where only the scans differ.
History = tuple[list[tuple[object, ...]], dict[str, tuple[str, str]]]


def history_of(knowledge: Knowledge, rule: str, editions: Sequence[Edition], offsets: Mapping[str, int]) -> History:
    """`offsets` gives each version's place among the rule's entries."""
    steps = list(steps_of(knowledge, rule, editions))
    rows: list[tuple[object, ...]] = [
        (
            offsets[version.key] if version else None,
            knowledge.rank[edition.key],
            (version or edition).status,
            int(bool(version and version.partial)),
            label_of(knowledge, edition, version),
            (version or edition).year,
            version.heading if version else None,
        )
        for edition, version in steps
    ]
    noise = {}
    for place, (_, new) in enumerate(steps):
        for earlier, old in _replaced(steps, place):
            if new and (sides := denoised(old, new)):
                noise[f"{earlier} {place}"] = sides
    return rows, noise


def _replaced(steps: Sequence[tuple[Edition, Version | None]], place: int) -> Iterator[tuple[int, Version]]:
    """The texts that this one may be set against. Which it is depends on whether a partial one has the words."""
    edition, new = steps[place]
    for earlier in reversed(range(place)):
        own, old = steps[earlier]
        status = (old or own).status
        answered = status is Status.PROPOSED and own is edition and new and new.status is Status.COUNTERPROPOSAL
        if answered or status in (Status.ADOPTED, Status.RECOMMENDED):
            if old:
                yield earlier, old
            if not (old and old.partial):
                return
