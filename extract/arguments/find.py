"""Finds who argued what in a document: in their own words, or as an order or a report of a meeting tells it."""

from __future__ import annotations

from collections.abc import Sequence

from corpus.document import Paragraph, ParagraphKind
from extract.arguments.reported.find import reported_arguments
from extract.arguments.spoken.find import spoken_arguments
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark, StatedArgument
from extract.speakers.capitals import as_typed, in_usual_case


def find_arguments(
    remarks: Sequence[Remark],
    rules: Sequence[RuleText],
    revisions: Sequence[StatedRevision],
    numbering: Numbering,
    description: Description,
    paragraphs: Sequence[Paragraph] = (),
) -> tuple[StatedArgument, ...]:
    if description.judgment:
        return ()
    usual = in_usual_case(remarks)
    asides = (paragraph.text for paragraph in paragraphs if paragraph.kind is ParagraphKind.ASIDE)
    found = (
        *spoken_arguments(usual, rules, revisions),
        *reported_arguments(usual, rules, revisions, numbering, description, asides),
    )
    return found if usual is remarks else tuple(as_typed(found))
