"""Runs the linking steps in order, from each document's facts to the knowledge of the whole corpus."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from corpus.document import SourceFile
from corpus.runner import INLINE, Runner
from extract.model.facts import Facts
from kb.amend.revisions import link_revisions
from kb.corrections.facts import correct_facts
from kb.corrections.model import Corrections
from kb.corrections.pairs import counterpart_pairings, lineage_pairings
from kb.editions.placing import place
from kb.editions.suspensions import follow_suspensions
from kb.knowledge import Knowledge
from kb.lineage.counterparts import find_counterparts
from kb.lineage.trace import trace_lineage
from kb.link.quotations import check_quotations
from kb.link.record import link_record
from kb.link.references import link_references
from kb.link.terms import link_terms
from kb.records import Finding, Passage, Settings
from kb.review import review


def assemble(
    files: Sequence[SourceFile],
    facts: Sequence[Facts],
    corrections: Corrections,
    settings: Settings,
    findings: Sequence[Finding],
    runner: Runner = INLINE,
) -> Knowledge:
    """Everything that search needs; `complete` adds the rest. `findings` are those of the stages before."""
    corrected = correct_facts(facts, corrections.facts)
    facts, unfollowed = follow_suspensions(corrected.facts)
    knowledge, quotations = place(facts)
    passages = tuple(
        Passage(document=own.document.key, text=each.text, kind=each.kind, marks=each.reading.marks, source=each.source)
        for own in facts
        for each in own.document.paragraphs
    )
    knowledge = replace(knowledge, settings=settings, files=tuple(files), passages=passages)

    pairings, stale = lineage_pairings(knowledge, corrections.pairings)
    knowledge = check_quotations(trace_lineage(knowledge, facts, pairings, runner), quotations)
    for step in (link_revisions, link_record, link_references, link_terms):
        knowledge = step(knowledge, facts)
    return replace(
        corrected.flagged(knowledge),
        findings=(*findings, *corrected.findings, *stale, *unfollowed, *knowledge.findings),
    )


def complete(knowledge: Knowledge, corrections: Corrections, runner: Runner = INLINE) -> Knowledge:
    """Adds the counterparts, and what a person should review."""
    pairings, stale = counterpart_pairings(knowledge, corrections.counterparts)
    return review(find_counterparts(replace(knowledge, findings=(*knowledge.findings, *stale)), pairings, runner))
