"""Repairs the scanned documents of a corpus, drawing evidence from all of its documents."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from corpus.document import Document
from corpus.repair.mending import Evidence, Mending, Scan, mend
from corpus.repair.parcel import Parcel, forget_parcels, shares
from corpus.repair.row import line_up
from corpus.repair.survey import survey
from corpus.runner import INLINE, Runner

_LEAST_WORDS = 20_000  # in a job; fewer are not worth sending the evidence for


def repair_documents(documents: Sequence[Document], runner: Runner = INLINE) -> list[Document]:
    """The documents with their readings repaired and marked. Those born digital serve only as evidence."""
    repaired = list(documents)
    scanned = [number for number, document in enumerate(documents) if not document.born_digital]
    if scanned:
        try:
            for number, mendings in zip(scanned, _mendings(documents, scanned, runner), strict=True):
                repaired[number] = _mended(documents[number], mendings)
        finally:
            forget_parcels()
    return repaired


def _mendings(documents: Sequence[Document], scanned: list[int], runner: Runner) -> Iterator[list[Mending]]:
    row, samples = line_up(documents)
    samples = [samples[number] for number in scanned]
    misread, reports = survey(samples, row.counts(), runner)
    evidence = Parcel(Evidence, row, misread)
    scans = [Scan(sample.prose, report) for sample, report in zip(samples, reports, strict=True)]
    sizes = [sample.counts.total() for sample in samples]
    return chain.from_iterable(runner.map(mend, ((evidence, share) for share in shares(scans, sizes, _LEAST_WORDS))))


def _mended(document: Document, mendings: list[Mending]) -> Document:
    paragraphs = list(document.paragraphs)
    for number, edits, damage in mendings:
        reading = paragraphs[number].reading
        reading = replace(reading.edited(edits), damage=reading.damage | damage)
        paragraphs[number] = replace(paragraphs[number], reading=reading)
    return replace(document, paragraphs=tuple(paragraphs))
