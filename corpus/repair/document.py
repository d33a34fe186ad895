"""Works out the edits for one scanned document, from the evidence of its cohort. This is a worker's job."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from corpus.repair.candidates.clipping import Margin
from corpus.repair.candidates.letters import Speller
from corpus.repair.candidates.marginalia import find_marginalia
from corpus.repair.candidates.margins import clipped_figures, find_breaks
from corpus.repair.detect.capitals import find_capitals
from corpus.repair.detect.lost_figures import lost_figures
from corpus.repair.detect.specks import find_specks
from corpus.repair.evidence.language_model import Language
from corpus.repair.evidence.parallel_printings import Twins
from corpus.repair.evidence.shared_statistics import Parcel
from corpus.repair.evidence.survey import DocumentSurvey, findings_of
from corpus.repair.evidence.tokens import Prose, Tokenized
from corpus.repair.evidence.vocabulary import Vocabulary
from corpus.repair.evidence.word_ids import WordIds
from corpus.repair.scoring.decisions import decide
from corpus.repair.scoring.edits import edit_for
from corpus.repair.scoring.examination import Examination
from corpus.text.reading import Damage, Edit, MarkKind


class Evidence:
    """`misread` are the forms that recur only because of a scanner."""

    def __init__(self, row: WordIds, misread: Collection[str]) -> None:
        self.row, self.twins = row, Twins(row)
        self.language = Language(Vocabulary(row.counts(), frozenset(misread)), row)
        self.margins = [Margin(side, self.language) for side in (Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN)]


class Scan(NamedTuple):
    paragraphs: list[Prose]
    report: DocumentSurvey


class Mending(NamedTuple):
    number: int
    edits: list[Edit]
    damage: frozenset[Damage]


def mend(job: tuple[Parcel[Evidence], list[Scan]]) -> list[list[Mending]]:
    """For each scan, the mendings of the paragraphs that need one."""
    parcel, scans = job
    evidence = parcel.open()
    return [list(_mendings(scan, evidence)) for scan in scans]


def _mendings(scan: Scan, evidence: Evidence) -> Iterator[Mending]:
    row, language, locate = evidence.row, evidence.language, evidence.row.lines.locate
    findings = findings_of(scan.report, language.vocabulary)
    variants = evidence.twins.variants([range(prose.start, prose.stop) for prose in scan.paragraphs])
    examinations = [
        Examination(Tokenized(prose, row.words(prose.start, prose.stop)), language, findings, own)
        for prose, own in zip(scan.paragraphs, variants, strict=True)
    ]
    spelt = list(map(Speller(language, findings).proposals, examinations))
    clipped = find_breaks(examinations, spelt, evidence.margins)
    notes = find_marginalia(examinations, locate)
    damaged = [examination.passage.text if examination.is_damaged else "" for examination in examinations]
    specks, capitals = find_specks(damaged), find_capitals(damaged, language.vocabulary.english.dictionary)
    for at, examination in enumerate(examinations):
        passage, breaks = examination.passage, clipped.get(at, [])
        verdicts = decide(examination, chain(spelt[at], *(found.proposals for found in breaks)), bool(breaks))
        edits = [
            *lost_figures(passage.text),
            *notes[at],
            *(edit_for(examination, verdict, locate) for verdict in verdicts),
            *clipped_figures(passage, breaks),
            *specks[at],
            *capitals[at],
        ]
        if edits:
            damage = {
                *(found.side for found in breaks),
                *(verdict.proposal.cause if verdict.proposal else Damage.LETTERS for verdict in verdicts),
                *(Damage.MARGINALIA for _ in notes[at]),
            }
            yield Mending(scan.paragraphs[at].number, _compatible(passage, edits), frozenset(damage))


def _compatible(passage: Tokenized, edits: Iterable[Edit]) -> list[Edit]:
    """The edits that touch neither an earlier one nor a mark, save that a repair may settle a doubt."""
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
