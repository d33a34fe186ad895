"""Finds the amendments that a document states in words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from corpus.document import Paragraph
from extract.amendments.discussion.completeness import hints_at_more, mentions_proposal
from extract.amendments.discussion.find import revisions_discussed
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.notices.force import with_terms
from extract.amendments.notices.instructions import revisions_instructed
from extract.amendments.notices.periods import terms_of
from extract.amendments.notices.structure import Instruction, instructions_of
from extract.amendments.notices.titles import Titles
from extract.amendments.passages import with_printed_texts
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark
from extract.model.vocabulary import Stage, Status

_CITES = re.compile(r"\b(?:(?P<paragraph>[Pp]aragraphs?|[Cc]lauses?)|[Rr]ules?|[Ss]ections?) (?:No\. )?\d|§ ?\d")
_CODE_RULES = 100  # a code this long has a few sentences of law, on striking out a plea, that read as amendments


def find_revisions(
    remarks: Sequence[Remark],
    rules: Sequence[RuleText],
    numbering: Numbering,
    description: Description,
    paragraphs: Sequence[Paragraph],
) -> tuple[StatedRevision, ...]:
    """Instructions are read from the document's own `paragraphs`, and discussion from its `remarks`."""
    style = HouseStyle(numbering, paragraphs_are_rules=_calls_rules_paragraphs(remarks, numbering))
    paragraphs = paragraphs if description.amending else ()
    titles = Titles(paragraphs)
    instructions = instructions_of(paragraphs, titles)
    preamble = list(takewhile(lambda remark: not (instructions and _is_of(remark, instructions[0])), remarks))
    discussed = revisions_discussed(list(with_printed_texts(preamble, rules)), style, description)
    if len(rules) >= _CODE_RULES and not any(_is_told(revision, remarks) for revision in discussed):
        discussed = []
    instructed = revisions_instructed(instructions, titles, replace(style, formal=True), description)
    if description.status is Status.ADOPTED:
        instructed = with_terms(instructed, list(terms_of(paragraphs)), description)
    if instructions:
        # A preamble tells in its own words what the instructions do. Only what others asked for is news.
        discussed = [revision for revision in discussed if revision.stage is Stage.COUNTERPROPOSAL]
    return tuple(map(_with_scope, (*discussed, *instructed)))


def _is_told(revision: StatedRevision, remarks: Sequence[Remark]) -> bool:
    """It cites a rule, or stands in somebody's speech or in a passage on rule making."""
    passages = (remark for remark in remarks if remark.speaker or remark.on_rule_making)
    return bool(_CITES.search(revision.quote)) or any(r.reading.source.overlaps(revision.source) for r in passages)


def _is_of(remark: Remark, instruction: Instruction) -> bool:
    own, other = remark.reading, instruction.paragraph
    return own.source.first_line > other.source.last_line or (
        own.source.overlaps(other.source) and own.text in other.text
    )


def _with_scope(revision: StatedRevision) -> StatedRevision:
    quote = revision.quote
    return replace(revision, hints_at_more=hints_at_more(quote), mentions_proposal=mentions_proposal(quote))


def _calls_rules_paragraphs(remarks: Sequence[Remark], numbering: Numbering) -> bool:
    cited = [bool(found["paragraph"]) for remark in remarks for found in _CITES.finditer(remark.reading.text)]
    return not numbering.prefix and 2 * sum(cited) > len(cited)
