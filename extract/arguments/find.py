"""Finds who argued what in a hearing, an order or a report of a meeting."""

from __future__ import annotations

from collections.abc import Sequence

from corpus.text.reading import Reading, Source
from extract.arguments.positions import find_positions
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark, StatedArgument


def find_arguments(
    remarks: Sequence[Remark],
    rules: Sequence[RuleText],
    revisions: Sequence[StatedRevision],
    numbering: Numbering,
    description: Description,
) -> tuple[StatedArgument, ...]:
    readings = [*(remark.reading for remark in remarks), *(rule.body for rule in rules)]
    return tuple(
        StatedArgument(
            found.number,
            found.speaker,
            found.stance,
            _located(words, found.source, readings),
            found.source,
            outcome=found.outcome,
            ruling=_located(found.ruling, found.source, readings) if found.ruling else None,
            proponent=found.speaker.for_issuer,
        )
        for found in find_positions(remarks, rules, revisions, numbering, description)
        for words in dict.fromkeys(filter(None, (found.quote, found.ground)))
    )


def _located(words: str, source: Source, readings: Sequence[Reading]) -> Reading:
    around = Reading.join(reading for reading in readings if reading.anchors and reading.source.overlaps(source))
    start = around.text.find(words)
    return around.cut(start, start + len(words)) if start >= 0 else Reading(words)
