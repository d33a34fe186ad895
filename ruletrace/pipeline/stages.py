"""The stages from a folder's files to its knowledge: read, repair, extract, link."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from corpus.document import Document, SourceFile
from corpus.errors import InputError
from corpus.repair.run import repair_documents
from extract.description.describe import describe
from extract.document_facts import extract_facts
from extract.model.description import Description
from extract.model.facts import Facts
from kb.assembly import assemble
from kb.corrections.readings import correct_readings
from kb.editions.placing import place
from kb.knowledge import Knowledge
from kb.queries.lookup import listing
from kb.records import Concern, Finding
from ruletrace.config.manifest import overlaid
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.inputs import Inputs, skipped
from ruletrace.pipeline.reading import read_files
from ruletrace.pipeline.report import Step, refuse_skipped
from ruletrace.pipeline.workers import Refusal, Workers

Begin = Callable[[Step], None]


def knowledge_of(inputs: Inputs, workers: Workers, scans: Cache, begin: Begin, strict: bool) -> Knowledge:
    files, facts, findings = _extracted(inputs, workers, scans, begin, strict)
    begin(Step.LINK)
    return assemble(files, facts, inputs.corrections, inputs.manifest.settings, findings, workers)


def descriptions_of(inputs: Inputs, workers: Workers, scans: Cache, begin: Begin) -> list[tuple[Document, Description]]:
    """Inferred just as in a build, so that writing them down changes nothing."""
    _, facts, _ = _extracted(inputs, workers, scans, begin, strict=False)
    knowledge, _ = place(facts)
    return [(own.document, _as_placed(own, knowledge)) for own in facts]


def _as_placed(facts: Facts, knowledge: Knowledge) -> Description:
    key = knowledge.document[facts.document.key].edition
    if key is None:
        return facts.description
    edition = knowledge.edition[key]
    rule_set = knowledge.rule_set[edition.rule_set]
    return replace(facts.description, rule_set=rule_set.name, edition=edition.name, complete=edition.complete)


def _extracted(
    inputs: Inputs, workers: Workers, scans: Cache, begin: Begin, strict: bool
) -> tuple[list[SourceFile], list[Facts], list[Finding]]:
    begin(Step.READ)
    contents, unread = read_files(inputs.files, workers, scans)
    findings = [*inputs.findings, *unread]
    _require(inputs, bool(contents), findings, strict)
    begin(Step.REPAIR)
    documents = [
        inputs.manifest.prepared(document)
        for each in contents
        for document in each.documents
        if not inputs.manifest.entry(document.file, document.part).skip
    ]
    documents, unmatched = correct_readings(repair_documents(documents, workers), inputs.corrections.readings)
    begin(Step.EXTRACT)
    stated = ((document, inputs.manifest.entry(document.file, document.part).stated) for document in documents)
    facts = []
    for document, result in zip(documents, workers.map(_facts, stated), strict=True):
        if isinstance(result, Refusal):
            findings.append(skipped(document.key, result.cause))
        else:
            facts.append(result)
    _require(inputs, bool(facts), findings, strict)
    return [each.file for each in contents], facts, [*findings, *unmatched]


def _require(inputs: Inputs, something: bool, findings: list[Finding], strict: bool) -> None:
    if not something:
        causes = listing(finding.message for finding in findings if finding.concern is Concern.SKIPPED_FILE)
        raise InputError(f"No file in {inputs.folder} could be read. Add a readable document, and try again.{causes}")
    if strict:
        refuse_skipped(findings)


def _facts(job: tuple[Document, Mapping[str, Any]]) -> Facts | Refusal:
    document, stated = job
    try:
        return extract_facts(document, overlaid(describe(document), stated))
    except Exception as error:
        return Refusal.of(error)
