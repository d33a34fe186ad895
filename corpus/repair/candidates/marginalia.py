"""Finds the notes in a margin that a scanner has run into the text beside them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from corpus.repair.evidence.tokens import Tokenized, Variant, is_figure
from corpus.repair.scoring.edits import Locate
from corpus.repair.scoring.guards import is_operative
from corpus.repair.scoring.scorer import Scorer
from corpus.text.honorifics import ABBREVIATED, any_title
from corpus.text.reading import Edit, MarkKind

# "the keeper shall Duty of keeper. trim the lamps": a short sentence of its own, inside another.
_NOTE = re.compile(r"[A-Z](?<=[a-z,]\ .)[a-z]*(?:,?\ [A-Za-z]+){0,7}(?<=[A-Za-z]{4})\.(?=\ [a-z]{2})")
_ABBREVIATION = re.compile(
    rf"\b(?:{any_title(ABBREVIATED)}|corp|dept|bros|assn|supp|stat|regs|sect|secs|chap|para|comp|cent|admr)\.$", re.I
)
_WITH_A_PARALLEL, _BY_ITS_FORM, _UNPROVEN = 0.9, 0.7, 0.5  # confidences
_PARALLEL_SUPPORT = 9
_LEAST_NOTES = 3  # a page that has notes in its margin has several
_LONGEST_STRAY_FIGURE = 2
_NOTE_REACH = 30  # words within which a note's earlier lines stand


class _Intrusion(NamedTuple):
    first: int
    last: int
    parallel: Variant | None


def find_marginalia(scorers: Sequence[Scorer], locate: Locate) -> list[list[Edit]]:
    """For each passage, edits that take out a note or mark what may be one."""
    found = [list(_intrusions(scorer)) for scorer in scorers]
    is_habit = sum(map(len, found)) >= _LEAST_NOTES
    return [
        [edit for intrusion in intrusions if (edit := _edit(scorer, intrusion, is_habit, locate))]
        + list(_stray_figures(scorer, locate))
        for scorer, intrusions in zip(scorers, found, strict=True)
    ]


def _intrusions(scorer: Scorer) -> Iterator[_Intrusion]:
    passage = scorer.passage
    notes = {}
    for match in _NOTE.finditer(passage.text):
        if not _ABBREVIATION.search(match[0]):
            first, last = passage.word_at(match.start()), passage.word_at(match.end() - 1) + 1
            notes[first] = _Intrusion(first, last, scorer.parallel_for(first, last, ()))
    # A long note takes several lines, and only its last has the full stop.
    pieces = sorted(variant for variant in _extra_words(scorer) if _is_at_line_end(passage, variant))
    for at, piece in enumerate(pieces):
        if passage.gap(piece.last) == ". " and passage.printed(piece.last).islower():
            earlier = [p for p in pieces[max(at - 3, 0) : at + 1] if piece.first - p.first <= _NOTE_REACH]
            while earlier and not passage.printed(earlier[0].first)[0].isupper():
                earlier.pop(0)
            notes.update({p.first: _Intrusion(p.first, p.last, p) for p in earlier})
    yield from notes.values()


def _extra_words(scorer: Scorer) -> list[Variant]:
    """The runs of words that the parallel texts lack."""
    return [v for v in scorer.variants.values() if not v.words and v.lead > 0 and v.support >= _PARALLEL_SUPPORT]


def _is_at_line_end(passage: Tokenized, variant: Variant) -> bool:
    return variant.last < len(passage.words) and not passage.line_starts.isdisjoint((variant.first, variant.last))


def _edit(scorer: Scorer, intrusion: _Intrusion, is_habit: bool, locate: Locate) -> Edit | None:
    passage, (first, last, parallel) = scorer.passage, intrusion
    start, end = passage.spans[first][0], passage.spans[last][0]
    if not passage.gap(last).strip(". ") and not any(map(is_figure, passage.words[first:last])):
        if parallel and (source := locate(parallel.position)):
            evidence = f"a marginal note; the parallel text at {source} lacks it"
            return Edit(start, end, "", MarkKind.REPAIRED, evidence, _WITH_A_PARALLEL)
        if is_habit and _reads_on(scorer, first, last) and not any(map(is_operative, passage.words[first:last])):
            evidence = "a marginal note; the sentence reads on without it"
            return Edit(start, end, "", MarkKind.REPAIRED, evidence, _BY_ITS_FORM)
    return None


def _reads_on(scorer: Scorer, first: int, last: int) -> bool:
    """Whether the words on either side belong together, and the note does not follow from the word before it."""
    language, english, words = scorer.language, scorer.vocabulary.english, scorer.context
    joined, entered = (words[first - 1], words[last]), (words[first - 1], words[first])
    left = (words[last - 1], words[last])
    is_known = language.has_pair(joined) or any(map(english.is_function_word, joined))
    return is_known and language.count(entered) <= 1 and language.count(left) <= 1 and last - first > 1


def _stray_figures(scorer: Scorer, locate: Locate) -> Iterator[Edit]:
    """A digit at the end of a line, which a parallel text lacks. It may be dirt, but a figure is never taken out."""
    passage = scorer.passage
    for variant in _extra_words(scorer):
        word = passage.words[variant.first] if variant.last - variant.first == 1 else ""
        is_short = word.isdigit() and len(word) <= _LONGEST_STRAY_FIGURE
        if is_short and scorer.is_damaged and _is_at_line_end(passage, variant):
            evidence = f"perhaps a speck in the margin; the parallel text at {locate(variant.position)} lacks it"
            yield Edit(*passage.spans[variant.first], word, MarkKind.DOUBTFUL, evidence, _UNPROVEN)
