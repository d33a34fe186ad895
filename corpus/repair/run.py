"""Repairs the scanned documents of a corpus."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from corpus.document import Document
from corpus.repair.figures import lost_figures
from corpus.runner import INLINE, Runner


def repair_documents(documents: Sequence[Document], runner: Runner = INLINE) -> list[Document]:
    return list(runner.map(_mark_lost_figures, documents))


def _mark_lost_figures(document: Document) -> Document:
    if document.born_digital:
        return document
    paragraphs = (replace(p, reading=p.reading.edited(lost_figures(p.text))) for p in document.paragraphs)
    return replace(document, paragraphs=tuple(paragraphs))
