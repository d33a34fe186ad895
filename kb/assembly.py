"""Runs the linking steps in order, from the facts of one part of a corpus to its knowledge."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from corpus.document import SourceFile
from extract.model.facts import Facts
from kb.amend.revisions import link_revisions
from kb.corrections.facts import Corrected
from kb.editions.joined import in_own_files
from kb.editions.members import Grouped
from kb.editions.placing import place_documents
from kb.knowledge import Knowledge
from kb.lineage.pairing import Pairing
from kb.lineage.trace import trace_lineage
from kb.link.events import link_events
from kb.link.parties import Parties
from kb.link.quotations import check_quotations
from kb.link.record import link_record
from kb.link.terms import link_terms
from kb.named_sources import with_named_sources
from kb.parts.cited import Citable, link_references_beside
from kb.records import Finding, Passage
from kb.review import review


@dataclass(frozen=True, slots=True)
class Context:
    """What a part needs to know of the rest of the corpus. With none of it, the part is taken for the whole."""

    groups: Sequence[Grouped] | None = None  # its own rule sets
    labels: Mapping[str, str] = field(default_factory=dict)  # of its editions
    pairings: Sequence[Pairing] = ()
    parties: Parties | None = None
    cited: Citable | None = None


def assemble(
    files: Sequence[SourceFile],
    facts: Sequence[Facts],
    context: Context,
    corrected: Sequence[Corrected] = (),
    findings: Sequence[Finding] = (),
) -> tuple[Knowledge, Sequence[Facts]]:
    """All but the counterparts, and the facts as placed. `corrected` and `findings` are from the stages before."""
    knowledge, quotations, placed = place_documents(facts, context.groups)
    passages = tuple(
        Passage(document=own.document.key, text=each.text, kind=each.kind, marks=each.reading.marks, source=each.source)
        for own in facts
        for each in own.document.paragraphs
    )
    knowledge = replace(knowledge, files=tuple(files), passages=passages, labels=context.labels)
    knowledge = check_quotations(trace_lineage(knowledge, placed, context.pairings), quotations)
    knowledge = link_revisions(knowledge, placed)
    knowledge = link_record(knowledge, placed, context.parties)
    knowledge = link_references_beside(knowledge, placed, context.cited)
    knowledge = link_terms(knowledge, placed)
    knowledge = link_events(knowledge, placed)
    for each in corrected:
        knowledge = each.flagged(knowledge)
    knowledge = in_own_files(replace(knowledge, findings=(*findings, *knowledge.findings)), facts)
    return review(with_named_sources(knowledge, facts)), placed
