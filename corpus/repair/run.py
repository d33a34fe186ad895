"""Repairs the scanned documents of a corpus, drawing evidence from all of its documents."""

from __future__ import annotations

import gc
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from itertools import chain

from corpus.document import Document, ParagraphKind
from corpus.reading import Damage, Edit, MarkKind, Reading, Source
from corpus.repair.clipping import Margin
from corpus.repair.examination import Examination
from corpus.repair.figures import lost_figures
from corpus.repair.language import Language
from corpus.repair.letters import Speller
from corpus.repair.marginalia import find_marginalia
from corpus.repair.margins import clipped_figures, find_breaks
from corpus.repair.passage import Passage, Variant, lower_case_words, words_of
from corpus.repair.specks import is_speckled, specks
from corpus.repair.survey import Findings, Sample, survey
from corpus.repair.twins import WINDOW, Comparison, Twins, find_variants
from corpus.repair.verdicts import decide
from corpus.repair.wording import Locate, edit_for
from corpus.runner import INLINE, Runner

_RECENT_PASSAGES = 2_000


class _Corpus:
    """Every word of every document in one row, with the way back to paragraphs and lines."""

    def __init__(self, documents: Sequence[Document]) -> None:
        self.words: list[str] = []
        self.extents: list[range] = []
        self._readings: list[Reading] = []
        self._offsets: list[int] = []
        self._paragraphs: list[range] = []
        self._recent_passage = lru_cache(_RECENT_PASSAGES)(self._passage)
        for document in documents:
            start, first = len(self.words), len(self._readings)
            for paragraph in document.paragraphs:
                self._readings.append(paragraph.reading)
                self._offsets.append(len(self.words))
                self.words += words_of(paragraph.text)
            self.extents.append(range(start, len(self.words)))
            self._paragraphs.append(range(first, len(self._readings)))
        self._offsets.append(len(self.words))

    def sample(self, number: int) -> Sample:
        text = " ".join(self._readings[at].text for at in self._paragraphs[number])
        return Sample(self.words[self.extents[number].start : self.extents[number].stop], lower_case_words(text))

    def passages(self, number: int) -> list[Passage]:
        return [self._passage(at) for at in self._paragraphs[number]]

    def locate(self, position: int) -> Source | None:
        at = min(bisect_right(self._offsets, position), len(self._readings)) - 1
        return self._recent_passage(at).source_of(position - self._offsets[at])

    def _passage(self, at: int) -> Passage:
        start, end = self._offsets[at : at + 2]
        return Passage(self._readings[at], self.words[start:end], start)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Repair keeps millions of small objects alive, and searching them for cycles would take a third of its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_collector_paused()
def repair_documents(documents: Sequence[Document], runner: Runner = INLINE) -> list[Document]:
    """The documents with their readings repaired and marked. Those born digital serve only as evidence."""
    repaired = list(documents)
    scanned = [number for number, document in enumerate(documents) if not document.born_digital]
    if not scanned:
        return repaired
    corpus = _Corpus(documents)
    vocabulary, findings = survey([corpus.sample(number) for number in scanned], Counter(corpus.words), runner)
    language, twins = Language(vocabulary, corpus.words), Twins(corpus.words)
    margins = [Margin(side, language) for side in (Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN)]
    comparisons = (_comparisons(corpus.extents[number], twins) for number in scanned)
    for number, found, variants in zip(scanned, findings, runner.map(find_variants, comparisons), strict=True):
        paragraphs, passages = documents[number].paragraphs, corpus.passages(number)
        prose = [at for at, p in enumerate(paragraphs) if p.kind is not ParagraphKind.TABLE and passages[at].words]
        examinations = _examinations([passages[at] for at in prose], variants, language, found)
        readings = dict(
            zip(prose, _repair(examinations, Speller(language, found), margins, corpus.locate), strict=True)
        )
        paragraphs = tuple(
            replace(paragraph, reading=readings.get(at, paragraph.reading)) for at, paragraph in enumerate(paragraphs)
        )
        repaired[number] = replace(documents[number], paragraphs=paragraphs)
    return repaired


def _comparisons(extent: range, twins: Twins) -> list[Comparison]:
    windows = (extent[at : at + WINDOW] for at in range(0, len(extent), WINDOW))
    return [comparison for comparison in map(twins.comparison, windows) if comparison.twins]


def _examinations(
    passages: Sequence[Passage], variants: Iterable[Variant], language: Language, findings: Findings
) -> list[Examination]:
    offsets = [passage.offset for passage in passages]
    own = defaultdict[int, list[Variant]](list)
    for variant in variants:
        if (at := bisect_right(offsets, variant.first) - 1) >= 0:
            first, last = variant.first - offsets[at], variant.last - offsets[at]
            if last <= len(passages[at].words):
                own[at].append(Variant(first, last, *variant[2:]))
    return [Examination(passage, language, findings, own[at]) for at, passage in enumerate(passages)]


def _repair(
    examinations: Sequence[Examination], speller: Speller, margins: Sequence[Margin], locate: Locate
) -> Iterator[Reading]:
    spelt = [speller.proposals(examination) for examination in examinations]
    clipped = find_breaks(examinations, spelt, margins)
    notes = find_marginalia(examinations, locate)
    speckled = is_speckled([examination.passage.text for examination in examinations if examination.is_damaged])
    for at, examination in enumerate(examinations):
        reading, breaks = examination.passage.reading, clipped.get(at, [])
        verdicts = decide(examination, chain(spelt[at], *(found.proposals for found in breaks)), bool(breaks))
        edits = [
            *lost_figures(reading.text),
            *notes[at],
            *(edit_for(examination, verdict, locate) for verdict in verdicts),
            *clipped_figures(examination.passage, breaks),
            *(specks(reading.text) if speckled and examination.is_damaged else ()),
        ]
        damage = {
            *reading.damage,
            *(found.side for found in breaks),
            *(verdict.proposal.cause if verdict.proposal else Damage.LETTERS for verdict in verdicts),
            *(Damage.MARGINALIA for _ in notes[at]),
        }
        yield replace(reading.edited(_compatible(reading, edits)), damage=frozenset(damage)) if edits else reading


def _compatible(reading: Reading, edits: Iterable[Edit]) -> list[Edit]:
    """The edits that touch neither an earlier one nor a mark, save that a repair may settle a doubt."""
    taken, doubted = bytearray(2 * len(reading.text) + 1), bytearray(2 * len(reading.text) + 1)

    def places(start: int, end: int) -> slice:
        return slice(2 * start + 1, 2 * end) if end > start else slice(2 * start, 2 * start + 1)

    for mark in reading.marks:
        row, place = doubted if mark.kind is MarkKind.DOUBTFUL else taken, places(mark.start, mark.end)
        row[place] = b"\1" * len(row[place])
    kept = []
    for edit in edits:
        place = places(edit.start, edit.end)
        if not any(taken[place]) and not (edit.kind is MarkKind.DOUBTFUL and any(doubted[place])):
            taken[place] = b"\1" * len(taken[place])
            kept.append(edit)
    return kept
