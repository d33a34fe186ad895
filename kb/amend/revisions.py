"""Enters the stated revisions under their rules, with the texts that follow from them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from extract.citations.numbering import part_of
from extract.model.amendments import Target
from extract.model.facts import Facts
from extract.model.vocabulary import RevisionOutcome, Stage
from kb.amend.compile import UNREAD, compile_editions
from kb.amend.delays import edition_on, is_delayed, with_editions_on
from kb.amend.ledger import Ledger, PendingRevision
from kb.amend.reconstruct.proceedings import reconstruct
from kb.knowledge import Knowledge
from kb.records import Revision


def link_revisions(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    entries = []
    for own in facts:
        key = knowledge.document[own.document.key].edition
        entries += [PendingRevision(stated, own, knowledge.edition[key] if key else None) for stated in own.revisions]
    knowledge = _dated(knowledge, entries)
    ledger = Ledger(knowledge)
    compile_editions(ledger, [entry for entry in entries if _is_instruction(entry)], facts)
    discussed = [entry for entry in entries if not _is_instruction(entry)]
    parts = {(rule.rule_set, part_of(rule.number)) for rule in knowledge.rules}
    for entry in discussed:
        edition, number = entry.edition, entry.stated.number
        if entry.stated.clears:
            continue
        if entry.stated.change is None:
            entry.problem = UNREAD
        elif edition and (not edition.amends or (edition.rule_set, part_of(number)) in parts):
            entry.rule = ledger.rule_of(edition, number)
        else:
            entry.edition = None
    reconstruct(ledger, discussed)
    return replace(
        knowledge,
        rules=ledger.rules,
        versions=ledger.versions,
        revisions=tuple(
            _record(one) for entry in entries for one in ([entry] if entry.instead is None else entry.instead)
        ),
        findings=tuple(ledger.findings),
    )


def _dated(knowledge: Knowledge, entries: list[PendingRevision]) -> Knowledge:
    """Moves each instruction that takes effect later than its notice to the edition of its own day."""
    delays = {
        at: (entry.edition, entry.stated.effective)
        for at, entry in enumerate(entries)
        if entry.edition and entry.stated.effective and is_delayed(entry.edition, entry.stated.effective)
    }
    knowledge = with_editions_on(knowledge, delays.values())
    for at, entry in enumerate(entries):
        if entry.edition:
            later = edition_on(knowledge.editions, *delays[at]) if at in delays else None
            entry.edition = later or knowledge.edition[entry.edition.key]
    return knowledge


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
    target = stated.change.target if stated.change else Target()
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
    )
