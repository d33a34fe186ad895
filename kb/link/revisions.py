"""Enters the stated revisions under their rules."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from extract.facts import Facts
from kb.knowledge import Knowledge
from kb.link.register import Register
from kb.records import Revision


def link_revisions(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    register = Register(knowledge)
    revisions = []
    for own in facts:
        edition = knowledge.document[own.document.key].edition
        revisions += [
            Revision(
                rule=register.enter(edition, stated.number) if edition else None,
                number=stated.number,
                edition=edition,
                action=stated.action,
                old=stated.old,
                new=stated.new,
                proposer=stated.proposer,
                stage=stated.stage,
                outcome=stated.outcome,
                quote=stated.quote,
                source=stated.source,
            )
            for stated in own.revisions
        ]
    return replace(knowledge, rules=register.rules, revisions=tuple(revisions))
