"""Repairs the scanned documents of a corpus, each on the evidence of its whole cohort.

This is a noisy-channel model. Each candidate reading is weighed against the scan's: the chance that the scanner made
the one from the other, times how much better the passage reads with it. The evidence, strongest first, is parallel
text, the corpus's own words and phrases, and general English. There is no list of misspellings.

One document is never divided among workers. A lost margin costs many times more per word than confused letters.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from corpus.document import Document
from corpus.repair.document import Evidence, ParagraphEdits, Scan, repair_scans
from corpus.repair.evidence.cohorts import FULL, CohortSketch, cohorts, sketch
from corpus.repair.evidence.shared_statistics import Shared, batches, forget_shared
from corpus.repair.evidence.survey import survey
from corpus.repair.evidence.word_ids import number_words
from corpus.runner import INLINE, Runner

_LEAST_WORDS = 20_000  # in a job; fewer are not worth sending the evidence for


def repair_documents(documents: Sequence[Document], runner: Runner = INLINE, cohort_size: int = FULL) -> list[Document]:
    """The documents with their readings repaired and marked. Those born digital serve only as evidence."""
    repaired = list(documents)
    for group in repair_cohorts(list(map(cohort_sketch, documents)), cohort_size):
        for number, document in zip(group, repair_cohort([documents[at] for at in group], runner), strict=True):
            repaired[number] = document
    return repaired


def cohort_sketch(document: Document) -> CohortSketch:
    return sketch([paragraph.text for paragraph in document.paragraphs])


def repair_cohorts(sketches: Sequence[CohortSketch], cohort_size: int = FULL) -> list[list[int]]:
    """The numbers of the documents that are repaired together. A change to one can alter only its own cohort."""
    return cohorts(sketches, cohort_size)


def repair_cohort(documents: Sequence[Document], runner: Runner = INLINE) -> list[Document]:
    """Repairs one of `repair_cohorts`. The result depends on these documents alone, so it may be cached by them."""
    if all(document.born_digital for document in documents):
        return list(documents)
    row, samples = number_words(documents)
    samples = [sample for sample, document in zip(samples, documents, strict=True) if not document.born_digital]
    try:
        misread, reports = survey(samples, row.counts(), runner)
        evidence = Shared(Evidence, row, misread)
        scans = [Scan(sample.prose, report) for sample, report in zip(samples, reports, strict=True)]
        jobs = ((evidence, batch) for batch in batches(scans, (own.counts.total() for own in samples), _LEAST_WORDS))
        repairs = iter(list(chain.from_iterable(runner.map(repair_scans, jobs))))
    finally:
        forget_shared()
    return [document if document.born_digital else _edited(document, next(repairs)) for document in documents]


def _edited(document: Document, repairs: list[ParagraphEdits]) -> Document:
    paragraphs = list(document.paragraphs)
    for number, edits, damage in repairs:
        reading = paragraphs[number].reading
        reading = replace(reading.edited(edits), damage=reading.damage | damage)
        paragraphs[number] = replace(paragraphs[number], reading=reading)
    return replace(document, paragraphs=tuple(paragraphs))
