"""Enters the stated revisions under their rules, with the texts that follow from them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from extract.citations.numbering import part_of
from extract.model.amendments import Target
from extract.model.facts import Facts
from extract.model.vocabulary import RevisionOutcome, Stage
from kb.amend.compile import UNREAD, compile_editions
from kb.amend.force import events_of, with_own_days
from kb.amend.ledger import Ledger, PendingRevision
from kb.amend.reconstruct.proceedings import reconstruct
from kb.knowledge import Knowledge
from kb.records import Revision


def link_revisions(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    facts = [replace(own, edition=own.edition or knowledge.document[own.document.key].edition) for own in facts]
    entries = [
        PendingRevision(stated, own, knowledge.edition[own.edition] if own.edition else None)
        for own in facts
        for stated in own.revisions
    ]
    knowledge = with_own_days(knowledge, entries)
    ledger = Ledger(knowledge)
    discussed = [entry for entry in entries if not _is_instruction(entry)]
    compile_editions(ledger, [entry for entry in entries if _is_instruction(entry)], facts)
    parts = {(rule.rule_set, part_of(rule.number)) for rule in ledger.rules}
    for entry in discussed:
        edition, number = entry.edition, entry.stated.number
        if entry.stated.division:
            continue
        if entry.stated.change is None and entry.stated.stay is None:
            entry.problem = UNREAD
        elif edition and (not edition.amends or (edition.rule_set, part_of(number)) in parts):
            entry.rule = ledger.rule_of(edition, number)
        else:
            entry.edition = None
    reconstruct(ledger, discussed)
    records = [one for entry in entries for one in entry.records]
    events = (event for one in records if one.stated.outcome is RevisionOutcome.ADOPTED for event in events_of(one))
    return replace(
        knowledge,
        rules=ledger.rules,
        versions=ledger.versions,
        revisions=tuple(_record(one) for one in records if one.stated.stay is None),
        events=(*knowledge.events, *dict.fromkeys(events)),
        findings=tuple(ledger.findings),
    )


def _is_instruction(entry: PendingRevision) -> bool:
    """Whether it is one of the changes by which an edition amends another."""
    stated = entry.stated
    if not (entry.edition and entry.edition.amends and entry.facts.description.amending):
        return False
    if stated.stage is Stage.ORDER:
        return stated.outcome is RevisionOutcome.ADOPTED
    return stated.stage is Stage.NOTICE and stated.complete and stated.outcome is not RevisionOutcome.WITHDRAWN


def _record(entry: PendingRevision) -> Revision:
    stated = entry.stated
    change = stated.change
    target = change.target if change else Target()
    return Revision(
        rule=entry.rule,
        number=stated.number,
        edition=entry.edition.key if entry.edition else None,
        action=stated.action,
        old=stated.old,
        new=stated.new,
        part=target.part,
        clause=target.clause,
        place=target.place,
        proposer=stated.proposer,
        stage=stated.stage,
        outcome=stated.outcome,
        quote=stated.quote,
        problem=entry.problem,
        source=stated.source,
        quote_marks=stated.quote_marks,
        old_marks=change.old_marks if change else (),
        new_marks=change.supplied.body.marks if change and change.supplied and not change.moves else (),
    )
