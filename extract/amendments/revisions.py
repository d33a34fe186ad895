"""Finds the amendments that a document states in words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from extract.amendments.discussion.completeness import hints_at_more, mentions_proposal
from extract.amendments.discussion.find import revisions_discussed
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.notices.instructions import revisions_instructed
from extract.amendments.notices.structure import instructions_of
from extract.amendments.passages import with_printed_texts
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark
from extract.model.vocabulary import Stage

_CITES = re.compile(r"\b(?:(?P<paragraph>[Pp]aragraphs?|[Cc]lauses?)|[Rr]ules?|[Ss]ections?) (?:No\. )?\d|§ ?\d")


def find_revisions(
    remarks: Sequence[Remark], rules: Sequence[RuleText], numbering: Numbering, description: Description
) -> tuple[StatedRevision, ...]:
    style = HouseStyle(numbering, paragraphs_are_rules=_calls_rules_paragraphs(remarks, numbering))
    instructions, preamble = instructions_of(remarks) if description.amending else ([], remarks)
    discussed = revisions_discussed(list(with_printed_texts(preamble, rules)), style, description)
    if not instructions:
        return tuple(map(_with_scope, discussed))
    # A preamble tells in its own words what the instructions do. Only what others asked for is news.
    asked = [revision for revision in discussed if revision.stage is Stage.COUNTERPROPOSAL]
    formal = HouseStyle(numbering, formal=True, paragraphs_are_rules=style.paragraphs_are_rules)
    return tuple(map(_with_scope, (*asked, *revisions_instructed(instructions, formal, description))))


def _with_scope(revision: StatedRevision) -> StatedRevision:
    quote = revision.quote
    return replace(revision, hints_at_more=hints_at_more(quote), mentions_proposal=mentions_proposal(quote))


def _calls_rules_paragraphs(remarks: Sequence[Remark], numbering: Numbering) -> bool:
    cited = [bool(found["paragraph"]) for remark in remarks for found in _CITES.finditer(remark.reading.text)]
    return not numbering.prefix and 2 * sum(cited) > len(cited)
