"""Finds the amendments that a document states in words."""

from __future__ import annotations

import re
from collections.abc import Sequence

from extract.amendments.model import Change, Provision, StatedRevision, Target
from extract.description.model import Description
from extract.rules.model import RuleText
from extract.rules.numbering import Numbering
from extract.testimony.model import Remark
from extract.vocabulary import Action, RevisionOutcome, Stage

_WORDS = r'(?:the \w+ )?["“]([^"“”]{1,200})["”]'
_SUBSTITUTION = re.compile(rf"substitut\w+ (?:of )?{_WORDS} for {_WORDS}")


def find_revisions(
    remarks: Sequence[Remark], rules: Sequence[RuleText], numbering: Numbering, description: Description
) -> tuple[StatedRevision, ...]:
    return tuple(
        StatedRevision(
            remark.subject,
            Change(Action.SUBSTITUTE, Target(remark.subject), found[2], Provision(remark.reading.cut(*found.span(1)))),
            description.issuer,
            Stage.NOTICE,
            RevisionOutcome.PROPOSED,
            found[0],
            remark.reading.source_of(*found.span()),
        )
        for remark in remarks
        if remark.subject
        for found in _SUBSTITUTION.finditer(remark.reading.text)
    )
