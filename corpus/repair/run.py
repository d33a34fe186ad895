"""Repairs the scanned documents of a corpus, each on the evidence of its whole cohort."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from corpus.document import Document
from corpus.repair.document import Evidence, Mending, Scan, mend
from corpus.repair.evidence.cohorts import FULL, cohorts
from corpus.repair.evidence.shared_statistics import Parcel, forget_parcels, shares
from corpus.repair.evidence.survey import DocumentSurvey, survey
from corpus.repair.evidence.word_ids import Sample, WordIds, line_up
from corpus.runner import INLINE, Runner

_LEAST_WORDS = 20_000  # in a job; fewer are not worth sending the evidence for


def repair_documents(documents: Sequence[Document], runner: Runner = INLINE, cohort_size: int = FULL) -> list[Document]:
    """The documents with their readings repaired and marked. Those born digital serve only as evidence."""
    repaired = list(documents)
    groups = cohorts([[paragraph.text for paragraph in document.paragraphs] for document in documents], cohort_size)
    groups = [group for group in groups if not all(documents[number].born_digital for number in group)]
    scanned = [number for group in groups for number in group if not documents[number].born_digital]
    try:
        mendings = _mendings([[documents[number] for number in group] for group in groups], runner)
        for number, own in zip(scanned, mendings, strict=True):
            repaired[number] = _mended(documents[number], own)
    finally:
        forget_parcels()
    return repaired


def _mendings(groups: Sequence[Sequence[Document]], runner: Runner) -> Iterator[list[Mending]]:
    """For each scanned document of each cohort in turn."""
    lined_up = list(map(_scanned_samples, groups))
    surveys = survey([(samples, row.counts()) for row, samples in lined_up], runner)
    jobs = (job for cohort, found in zip(lined_up, surveys, strict=True) for job in _jobs(*cohort, *found))
    return chain.from_iterable(runner.map(mend, jobs))


def _scanned_samples(cohort: Sequence[Document]) -> tuple[WordIds, list[Sample]]:
    row, samples = line_up(cohort)
    return row, [sample for sample, document in zip(samples, cohort, strict=True) if not document.born_digital]


def _jobs(
    row: WordIds, samples: list[Sample], misread: list[str], reports: list[DocumentSurvey]
) -> list[tuple[Parcel[Evidence], list[Scan]]]:
    evidence = Parcel(Evidence, row, misread)
    scans = [Scan(sample.prose, report) for sample, report in zip(samples, reports, strict=True)]
    return [(evidence, share) for share in shares(scans, (sample.counts.total() for sample in samples), _LEAST_WORDS)]


def _mended(document: Document, mendings: list[Mending]) -> Document:
    paragraphs = list(document.paragraphs)
    for number, edits, damage in mendings:
        reading = paragraphs[number].reading
        reading = replace(reading.edited(edits), damage=reading.damage | damage)
        paragraphs[number] = replace(paragraphs[number], reading=reading)
    return replace(document, paragraphs=tuple(paragraphs))
