"""The stages from a folder's files to their facts: read, gather, repair, extract, correct.

This process holds documents and facts only packed. A job imports what only it needs, since a rebuild runs few of them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from corpus.document import Contents, Document, SourceFile
from corpus.errors import InputError
from corpus.packing import Packed
from corpus.repair.evidence.cohorts import CohortSketch
from corpus.repair.evidence.shared_statistics import forget_shared
from corpus.repair.run import cohort_sketch, repair_cohort, repair_cohorts
from corpus.runner import Runner, call, run
from extract.model.facts import Facts
from kb.corrections.facts import Corrected, correct_facts
from kb.corrections.model import Corrections, FactCorrection, ReadingCorrection
from kb.corrections.readings import correct_readings
from kb.knowledge import Knowledge, grouped
from kb.queries.lookup import listing
from kb.records import Concern, Finding, Settings
from ruletrace.config.manifest import Manifest, overlaid
from ruletrace.pipeline.cache import Cache
from ruletrace.pipeline.gathering import gather, related_files
from ruletrace.pipeline.inputs import Inputs, skipped
from ruletrace.pipeline.reading import Read, read_files
from ruletrace.pipeline.report import Step, refuse_skipped
from ruletrace.pipeline.workers import Refusal, Workers

if TYPE_CHECKING:
    from kb.editions.profiles import Profile
    from kb.link.record import Named

Begin = Callable[[Step], None]


class Draft(NamedTuple):
    """A document before its facts are taken."""

    key: str
    file: str
    part: str
    document: Packed[Document]
    sketch: Packed[CohortSketch]


class Extracted(NamedTuple):
    """A document's facts, and the little that the steps across documents need of them."""

    key: str
    facts: Packed[Facts]
    profile: Packed[Profile]
    named: Packed[Named] | None
    sponsored: bool  # it says who proposed something, who may be a party elsewhere
    amending: bool
    suspends: bool


@dataclass(slots=True)
class Bundle:
    """The files that are read together, which are seldom more than one, on their way through the stages."""

    name: str
    size: int
    files: list[Packed[SourceFile]]
    corrections: Corrections
    drafts: list[Draft]
    extracted: list[Extracted] = field(default_factory=list)
    corrected: list[Packed[Corrected]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)  # in the lines that its documents count


def extract_corpus(
    inputs: Inputs, workers: Workers, scans: Cache, begin: Begin, strict: bool
) -> tuple[list[Bundle], list[Finding]]:
    begin(Step.READ)
    read, unread = read_files(inputs.files, workers, scans)
    findings = [*inputs.findings, *unread, *_strays(inputs.corrections, {own.name for own in read})]
    _require(inputs, bool(read), findings, strict)
    bundles = _bundles(read, inputs, workers, findings)
    del read
    begin(Step.REPAIR)
    _repair(bundles, workers)
    begin(Step.EXTRACT)
    _correct_readings(bundles, workers)
    drafts = [(bundle, draft) for bundle in bundles for draft in bundle.drafts]
    jobs = [(draft.document, inputs.manifest.entry(draft.file, draft.part).stated) for _, draft in drafts]
    for (bundle, draft), result in zip(drafts, workers.all_of(_facts, jobs), strict=True):
        bundle.drafts = []
        if isinstance(result, Refusal):
            findings.append(skipped(draft.key, result.cause))
        else:
            bundle.extracted.append(result)
    _require(inputs, any(bundle.extracted for bundle in bundles), findings, strict)
    _correct_facts(bundles, workers)
    return bundles, findings


def summed_up(facts: Facts) -> Extracted:
    from kb.editions.profiles import profile
    from kb.link.record import named_in

    named = named_in(facts)
    return Extracted(
        facts.document.key,
        Packed(facts),
        Packed(profile(facts)),
        Packed(named) if named else None,
        any(rule.sponsor for rule in facts.rules) or any(revision.proposer for revision in facts.revisions),
        facts.description.amending,
        facts.suspension is not None,
    )


def _require(inputs: Inputs, something: bool, findings: list[Finding], strict: bool) -> None:
    if not something:
        causes = listing(finding.message for finding in findings if finding.concern is Concern.SKIPPED_FILE)
        raise InputError(f"No file in {inputs.folder} could be read. Add a readable document, and try again.{causes}")
    if strict:
        refuse_skipped(findings)


def _strays(corrections: Corrections, files: set[str]) -> Iterator[Finding]:
    """For the entries that name no file that was read."""
    yield from correct_readings([], [each for each in corrections.readings if each.file not in files])[1]
    corrected = correct_facts([], [each for each in corrections.facts if each.file not in files])
    yield from (*corrected.findings, *corrected.flagged(Knowledge()).findings)


def _bundles(read: Sequence[Read], inputs: Inputs, workers: Workers, findings: list[Finding]) -> list[Bundle]:
    groups = [[read[at] for at in group] for group in related_files([own.sketch for own in read], inputs.manifest)]
    readings = grouped(inputs.corrections.readings, lambda each: each.file)
    facts = grouped(inputs.corrections.facts, lambda each: each.file)
    entries = grouped(enumerate(inputs.manifest.entries), lambda each: each[1][0])

    def job(group: list[Read]) -> Callable[[], _Gathered]:
        """With only the user's entries that bear on it."""
        names = [own.name for own in group]
        named = {*names, *(pattern for name in names for pattern in inputs.manifest.patterns_of(name))}
        keys = sorted(each for name in named for each in entries.get(name, ()))
        manifest = Manifest(Settings(), {key: inputs.manifest.entries[key] for _, key in keys})
        corrections = Corrections(
            readings=tuple(each for name in names for each in readings.get(name, ())),
            facts=tuple(each for name in names for each in facts.get(name, ())),
        )
        return partial(_gathered, [(own.file, own.documents) for own in group], manifest, corrections)

    bundles = []
    for group, (found, corrections, more) in zip(groups, workers.all_of(call, list(map(job, groups))), strict=True):
        given = [document for own in group for document in own.documents]
        drafts = [
            Draft(key, file, part, given[own] if isinstance(own, int) else own, sketch)
            for key, file, part, own, sketch in found
        ]
        size, files = sum(own.size for own in group), [own.file for own in group]
        bundles.append(Bundle(group[0].name, size, files, corrections, drafts))
        findings += more
    return sorted(bundles, key=lambda bundle: bundle.name)


# As drafts, but that a document which is unchanged is given by its place, so that the cache does not hold it twice.
_Gathered = tuple[
    list[tuple[str, str, str, Packed[Document] | int, Packed[CohortSketch]]], Corrections, Sequence[Finding]
]


def _gathered(
    files: Sequence[tuple[Packed[SourceFile], Sequence[Packed[Document]]]], manifest: Manifest, corrections: Corrections
) -> _Gathered:
    contents = [Contents(file.get(), tuple(each.get() for each in documents)) for file, documents in files]
    places = {id(own): at for at, own in enumerate(document for each in contents for document in each.documents)}
    gathered = gather(contents, manifest, corrections)
    found = [
        (own.key, own.file, own.part, places[id(own)] if id(own) in places else Packed(own), Packed(cohort_sketch(own)))
        for own in gathered.documents
    ]
    return found, gathered.corrections, gathered.findings


def _repair(bundles: Sequence[Bundle], workers: Workers) -> None:
    places = [(bundle.drafts, at) for bundle in bundles for at in range(len(bundle.drafts))]
    cohorts = [[places[at] for at in own] for own in repair_cohorts([drafts[at].sketch.get() for drafts, at in places])]
    jobs = [[drafts[at].document for drafts, at in cohort] for cohort in cohorts]
    for cohort, repaired in zip(cohorts, workers.spread(_repaired, jobs), strict=True):
        for (drafts, at), document in zip(cohort, repaired, strict=True):
            drafts[at] = drafts[at]._replace(document=document or drafts[at].document)


def _repaired(cohort: Sequence[Packed[Document]], runner: Runner) -> list[Packed[Document] | None]:
    """None for a document that is as it was."""
    documents = [each.get() for each in cohort]
    pairs = zip(documents, repair_cohort(documents, runner), strict=True)
    return [None if new is old else Packed(new) for old, new in pairs]


def _correct_readings(bundles: Sequence[Bundle], workers: Workers) -> None:
    chosen = [bundle for bundle in bundles if bundle.corrections.readings]
    jobs = [partial(_with_readings, [d.document for d in own.drafts], own.corrections.readings) for own in chosen]
    for bundle, (documents, findings) in zip(chosen, workers.all_of(call, jobs), strict=True):
        bundle.drafts = [draft._replace(document=own) for draft, own in zip(bundle.drafts, documents, strict=True)]
        bundle.findings += findings


def _with_readings(
    packed: Sequence[Packed[Document]], corrections: Sequence[ReadingCorrection]
) -> tuple[list[Packed[Document]], list[Finding]]:
    documents = [each.get() for each in packed]
    corrected, findings = correct_readings(documents, corrections)
    return [
        own if new == old else Packed(new) for own, old, new in zip(packed, documents, corrected, strict=True)
    ], findings


def _facts(job: tuple[Packed[Document], Mapping[str, Any]]) -> Extracted | Refusal:
    from extract.description.describe import describe
    from extract.document_facts import extract_facts

    forget_shared()  # a worker may still hold the evidence of the last repair
    document, stated = job[0].get(), job[1]
    try:
        return summed_up(extract_facts(document, overlaid(describe(document), stated)))
    except Exception as error:
        return Refusal.of(error)


def _correct_facts(bundles: Sequence[Bundle], workers: Workers) -> None:
    chosen = [bundle for bundle in bundles if bundle.corrections.facts]
    jobs = (partial(_with_facts, [each.facts for each in own.extracted], own.corrections.facts) for own in chosen)
    for bundle, (extracted, corrected, findings) in zip(chosen, run(workers, jobs), strict=True):
        bundle.extracted, bundle.corrected = extracted, [corrected]
        bundle.findings += findings


def _with_facts(
    packed: Sequence[Packed[Facts]], corrections: Sequence[FactCorrection]
) -> tuple[list[Extracted], Packed[Corrected], list[Finding]]:
    corrected = correct_facts([each.get() for each in packed], corrections)
    return list(map(summed_up, corrected.facts)), Packed(replace(corrected, facts=[])), corrected.findings
