"""Works out the edits for one scanned document, from the evidence of its cohort. This is a worker's job."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from corpus.repair.candidates.clipping import Margin
from corpus.repair.candidates.letters import Speller
from corpus.repair.candidates.marginalia import find_marginalia
from corpus.repair.candidates.margins import clipped_figures, find_breaks
from corpus.repair.candidates.standard_phrases import sides_cut, standard_readings
from corpus.repair.detect.capitals import find_capitals
from corpus.repair.detect.lost_figures import lost_figures
from corpus.repair.detect.specks import find_specks
from corpus.repair.evidence.language_model import LanguageModel
from corpus.repair.evidence.parallel_printings import ParallelIndex
from corpus.repair.evidence.shared_statistics import Shared
from corpus.repair.evidence.survey import DocumentSurvey, findings_of
from corpus.repair.evidence.tokens import Prose, Tokenized
from corpus.repair.evidence.vocabulary import Vocabulary
from corpus.repair.evidence.word_ids import WordIds
from corpus.repair.scoring.decisions import decide
from corpus.repair.scoring.edits import edit_for
from corpus.repair.scoring.scorer import Scorer
from corpus.text.reading import Damage, Edit, MarkKind


class Evidence:
    """`misread` are the forms that recur only because of a scanner."""

    def __init__(self, row: WordIds, misread: Collection[str]) -> None:
        self.row, self.parallels = row, ParallelIndex(row)
        self.language = LanguageModel(Vocabulary(row.counts(), frozenset(misread)), row)
        self.margins = [Margin(side, self.language) for side in (Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN)]


class Scan(NamedTuple):
    paragraphs: list[Prose]
    report: DocumentSurvey


class ParagraphEdits(NamedTuple):
    number: int
    edits: list[Edit]
    damage: frozenset[Damage]


def repair_scans(job: tuple[Shared[Evidence], list[Scan]]) -> list[list[ParagraphEdits]]:
    """For each scan, the edits to each paragraph that needs any."""
    shared, scans = job
    evidence = shared.get()
    return [list(_paragraph_edits(scan, evidence)) for scan in scans]


def _paragraph_edits(scan: Scan, evidence: Evidence) -> Iterator[ParagraphEdits]:
    row, language, locate = evidence.row, evidence.language, evidence.row.lines.locate
    findings = findings_of(scan.report, language.vocabulary)
    variants = evidence.parallels.variants([range(prose.start, prose.stop) for prose in scan.paragraphs])
    scorers = [
        Scorer(Tokenized(prose, row.words(prose.start, prose.stop)), language, findings, own)
        for prose, own in zip(scan.paragraphs, variants, strict=True)
    ]
    spelt = list(map(Speller(language, findings).proposals, scorers))
    clipped = find_breaks(scorers, spelt, evidence.margins)
    notes = find_marginalia(scorers, locate)
    damaged = [scorer.passage.text if scorer.is_damaged else "" for scorer in scorers]
    specks, capitals = find_specks(damaged), find_capitals(damaged, language.vocabulary.english.dictionary)
    for at, scorer in enumerate(scorers):
        passage, breaks = scorer.passage, clipped.get(at, [])
        standard = standard_readings(scorer, sides_cut(at, clipped))
        decisions = decide(scorer, chain(spelt[at], standard, *(found.proposals for found in breaks)), bool(breaks))
        edits = [
            *lost_figures(passage.text),
            *notes[at],
            *(edit_for(scorer, decision, locate) for decision in decisions),
            *clipped_figures(passage, breaks),
            *specks[at],
            *capitals[at],
        ]
        if edits:
            damage = {
                *(found.side for found in breaks),
                *(decision.proposal.cause if decision.proposal else Damage.LETTERS for decision in decisions),
                *(Damage.MARGINALIA for _ in notes[at]),
            }
            yield ParagraphEdits(scan.paragraphs[at].number, _compatible(passage, edits), frozenset(damage))


def _compatible(passage: Tokenized, edits: Iterable[Edit]) -> list[Edit]:
    """Drops each edit that overlaps an earlier edit or a mark. Only a repair may replace a doubtful mark."""
    taken, doubted = bytearray(2 * len(passage.text) + 1), bytearray(2 * len(passage.text) + 1)

    def places(start: int, end: int) -> slice:
        return slice(2 * start + 1, 2 * end) if end > start else slice(2 * start, 2 * start + 1)

    for mark in passage.marks:
        row, place = doubted if mark.kind is MarkKind.DOUBTFUL else taken, places(mark.start, mark.end)
        row[place] = b"\1" * len(row[place])
    kept = []
    for edit in edits:
        place = places(edit.start, edit.end)
        if not any(taken[place]) and not (edit.kind is MarkKind.DOUBTFUL and any(doubted[place])):
            taken[place] = b"\1" * len(taken[place])
            kept.append(edit)
    return kept
