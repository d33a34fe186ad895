"""Repairs the scanned documents of a corpus, each on the evidence of its whole cohort.

This is a noisy-channel model. Each candidate reading is weighed against the scan's: the chance that the scanner made
the one from the other, times how much better the passage reads with it. The evidence, strongest first, is parallel
text, the corpus's own words and phrases, and general English. There is no list of misspellings.

One document is never divided among workers. A lost margin costs many times more per word than confused letters.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from corpus.document import Document
from corpus.repair.document import Evidence, ParagraphEdits, Scan, repair_scans
from corpus.repair.evidence.cohorts import FULL, cohorts
from corpus.repair.evidence.shared_statistics import Shared, batches, forget_shared
from corpus.repair.evidence.survey import DocumentSurvey, survey
from corpus.repair.evidence.word_ids import DocumentWords, WordIds, number_words
from corpus.runner import INLINE, Runner

_LEAST_WORDS = 20_000  # in a job; fewer are not worth sending the evidence for


def repair_documents(documents: Sequence[Document], runner: Runner = INLINE, cohort_size: int = FULL) -> list[Document]:
    """The documents with their readings repaired and marked. Those born digital serve only as evidence."""
    repaired = list(documents)
    groups = cohorts([[paragraph.text for paragraph in document.paragraphs] for document in documents], cohort_size)
    groups = [group for group in groups if not all(documents[number].born_digital for number in group)]
    scanned = [number for group in groups for number in group if not documents[number].born_digital]
    try:
        repairs = _paragraph_edits([[documents[number] for number in group] for group in groups], runner)
        for number, own in zip(scanned, repairs, strict=True):
            repaired[number] = _edited(documents[number], own)
    finally:
        forget_shared()
    return repaired


def _paragraph_edits(groups: Sequence[Sequence[Document]], runner: Runner) -> Iterator[list[ParagraphEdits]]:
    """For each scanned document of each cohort in turn."""
    numbered = list(map(_scanned_samples, groups))
    surveys = survey([(samples, row.counts()) for row, samples in numbered], runner)
    jobs = (job for cohort, found in zip(numbered, surveys, strict=True) for job in _jobs(*cohort, *found))
    return chain.from_iterable(runner.map(repair_scans, jobs))


def _scanned_samples(cohort: Sequence[Document]) -> tuple[WordIds, list[DocumentWords]]:
    row, samples = number_words(cohort)
    return row, [sample for sample, document in zip(samples, cohort, strict=True) if not document.born_digital]


def _jobs(
    row: WordIds, samples: list[DocumentWords], misread: list[str], reports: list[DocumentSurvey]
) -> list[tuple[Shared[Evidence], list[Scan]]]:
    evidence = Shared(Evidence, row, misread)
    scans = [Scan(sample.prose, report) for sample, report in zip(samples, reports, strict=True)]
    return [(evidence, batch) for batch in batches(scans, (sample.counts.total() for sample in samples), _LEAST_WORDS)]


def _edited(document: Document, repairs: list[ParagraphEdits]) -> Document:
    paragraphs = list(document.paragraphs)
    for number, edits, damage in repairs:
        reading = paragraphs[number].reading
        reading = replace(reading.edited(edits), damage=reading.damage | damage)
        paragraphs[number] = replace(paragraphs[number], reading=reading)
    return replace(document, paragraphs=tuple(paragraphs))
