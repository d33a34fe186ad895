"""Decides which stretches of a document have lost a margin, and where their lines broke.

A hint is a word that looks like a commoner one with an end cut off. Stretches with enough hints are tested for a cut
at each margin, and the odds are smoothed over neighbouring stretches, since a lost margin runs down a whole column.
"""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate, pairwise
from operator import attrgetter
from typing import NamedTuple

from corpus.repair.candidates.clipping import Margin
from corpus.repair.candidates.line_breaks import WORD_WIDTH, infer_lines, line_width
from corpus.repair.evidence.tokens import Proposal, Tokenized
from corpus.repair.scoring.scorer import Scorer
from corpus.text.reading import Damage, Edit, MarkKind

_LONGEST_PRINTED_LINE = 130  # characters
_STRETCH_LINES, _STRETCH_WORDS = 6, 250
_NEARBY, _LEAST_HINTS, _WORDS_PER_HINT = 100, 2, 90  # words on each side, and the hints that call for a look
_LEAST_HINTS_AT_LINE_ENDS = 4
_INTACT = 0.18  # the share of clipped lines that lose no letter
_UNTRIED = 0.4  # the weight of a break beside a real word: it is intact, or was clipped into another word
_ALLOWANCE = 5.0  # log odds that the real words of a stretch may yet add
_WORTH_TRYING = 0.02  # the chance of a break
_TELLING, _ENOUGH_SIGNS = 5.0, 2  # the odds of a reading that is a sign of damage, and how many signs settle it
_LIKELY = 0.5
_PLAIN = 100.0  # the odds at which a reading serves as context for others
_MOST_WEIGHT = 500.0  # no one word settles where the lines break
# The chance that a margin is lost, or found again, from one stretch to the next: in a document that may be whole, and
# in one where some stretch is clipped beyond doubt.
_SWITCH, _SWITCH_ONCE_PROVEN, _PROOF = 0.03, 0.25, 12.0
_ANYWHERE = 0.004  # the least chance of a break, even where the line width makes one unlikely
_AT_THE_END = 0.4  # that the last word of a stretch reaches the margin


class Break(NamedTuple):
    """A line of a clipped column may begin at the word `boundary`."""

    side: Damage
    boundary: int
    chance: float  # going by the other words
    proposals: list[Proposal]


class _Stretch(NamedTuple):
    """The words `first:last` of a passage, and the lines that begin among them, if the file shows these."""

    number: int
    first: int
    last: int
    lines: list[int] | None


def find_breaks(
    scorers: Sequence[Scorer], spelt: Sequence[list[Proposal]], margins: Sequence[Margin]
) -> dict[int, list[Break]]:
    """The line breaks of each clipped passage, by its number. `spelt` explain the same words by confused letters."""
    wrapped = _keeps_lines([scorer.passage for scorer in scorers])
    stretches = [stretch for number, e in enumerate(scorers) for stretch in _stretches(number, e.passage, wrapped)]
    hints = [[_hints(s, scorers[s.number], margin) for s in stretches] for margin in margins]
    if sum(len(own) for side in hints for own in side) < _LEAST_HINTS:
        return {}
    width = line_width([row for side in hints for s, row in zip(stretches, side, strict=True) if s.lines is None])
    other_odds = cache(lambda number: _odds_by_word(spelt[number]))
    trials = [
        [
            _Hypothesis(stretch, scorers[stretch.number], other_odds(stretch.number), margin, width)
            if suspect
            else None
            for stretch, suspect in zip(stretches, _suspects(stretches, side), strict=True)
        ]
        for margin, side in zip(margins, hints, strict=True)
    ]
    unexamined = [math.log(_UNTRIED) * (s.last - s.first) * WORD_WIDTH / width for s in stretches]

    def clipped(allowance: float) -> list[_Hypothesis]:
        found = []
        for side in filter(any, trials):
            odds = _smoothed([trial.ratio if trial else ratio for trial, ratio in zip(side, unexamined, strict=True)])
            found += [trial for trial, own in zip(side, odds, strict=True) if trial and own + allowance > 0]
        return found

    for one, other in zip(*trials, strict=True):
        if one and other:
            weaker, stronger = sorted((one, other), key=attrgetter("ratio"))
            weaker.concede(stronger)
    for trial in clipped(_ALLOWANCE):
        trial.widen()
    found = defaultdict[tuple[int, Damage], list[_Hypothesis]](list)
    for trial in clipped(0):
        found[trial.number, trial.side].append(trial)
    by_passage = defaultdict[int, list[Break]](list)
    for (number, _), own in found.items():
        # Clipped neighbours and one difference from a parallel text do not make a clean passage a damaged one.
        if sum(trial.signs() for trial in own) >= _ENOUGH_SIGNS:
            by_passage[number] += [line for trial in own for line in trial.breaks()]
    return by_passage


def clipped_figures(passage: Tokenized, breaks: Iterable[Break]) -> Iterator[Edit]:
    """A figure that stands at a lost margin may have lost a digit, and nothing in it would show that."""
    for side, boundary, chance, _ in breaks:
        at = boundary - (side is Damage.RIGHT_MARGIN)
        is_exposed = 0 < boundary < len(passage.words) and passage.gap(boundary) == " "
        if is_exposed and chance >= _LIKELY and passage.words[at].isdigit():
            evidence = f"stands where the {side} is cut off, and may have lost a digit"
            yield Edit(*passage.spans[at], passage.words[at], MarkKind.DOUBTFUL, evidence, round(1 - chance / 2, 2))


def _suspects(stretches: Sequence[_Stretch], hints: Sequence[list[int]]) -> Iterator[bool]:
    """Whether each stretch, with those around it, has hints enough to be worth examining."""
    words = [0, *accumulate(stretch.last - stretch.first for stretch in stretches)]
    totals = [0, *accumulate(map(len, hints))]
    for at, own in enumerate(hints):
        first = max(bisect_right(words, words[at] - _NEARBY) - 1, 0)
        last = min(bisect_left(words, words[at + 1] + _NEARBY), len(stretches))
        nearby = totals[last] - totals[first]
        if stretches[at].lines:
            is_dense = len(own) >= _LEAST_HINTS or nearby >= _LEAST_HINTS_AT_LINE_ENDS
        else:
            is_dense = (len(own) + 1) * _WORDS_PER_HINT >= words[at + 1] - words[at]
        yield is_dense and nearby >= _LEAST_HINTS


def _keeps_lines(passages: Sequence[Tokenized]) -> bool:
    lined = sum(len(p.text) for p in passages if p.line_count > 1 and _has_short_lines(p))
    return lined > sum(len(p.text) for p in passages if not _has_short_lines(p))


def _has_short_lines(passage: Tokenized) -> bool:
    return len(passage.text) <= _LONGEST_PRINTED_LINE * passage.line_count


def _stretches(number: int, passage: Tokenized, wrapped: bool) -> list[_Stretch]:
    edges = [0, *sorted(passage.line_starts), len(passage.words)]
    if (wrapped or len(edges) > _STRETCH_LINES) and _has_short_lines(passage):
        groups = (edges[at : at + _STRETCH_LINES + 1] for at in range(0, len(edges) - 1, _STRETCH_LINES))
        return [_Stretch(number, group[0], group[-1], group) for group in groups]
    cuts = [at for first, last in pairwise(edges) for at in range(first, last, _STRETCH_WORDS)]
    return [_Stretch(number, first, last, None) for first, last in pairwise([*cuts, edges[-1]])]


def _hints(stretch: _Stretch, scorer: Scorer, margin: Margin) -> list[int]:
    """How far into the stretch, in characters, words seem to be cut."""
    passage, odd = scorer.passage, scorer.odd
    odd = odd[bisect_left(odd, stretch.first) : bisect_left(odd, stretch.last)]
    ends = stretch.lines and list(map(margin.word_beside, stretch.lines))
    if not odd or (ends and set(ends).isdisjoint(odd)):
        return []
    cut = [at for at in odd if margin.is_hint(passage.words[at]) and not scorer.is_label(at)]
    if ends:
        # A scan that drops letters everywhere drops some at the ends of lines.
        at_ends = [at for at in ends if at in cut]
        cut = at_ends if 2 * len(at_ends) > len(cut) else []
    return [passage.spans[at][margin.side is Damage.RIGHT_MARGIN] - passage.spans[stretch.first][0] for at in cut]


def _odds_by_word(proposals: list[Proposal]) -> dict[int, float]:
    odds = defaultdict[int, float](float)
    for proposal in proposals:
        for at in range(proposal.first, max(proposal.last, proposal.first + 1)):
            odds[at] += proposal.odds
    return odds


class _Hypothesis:
    """That a stretch is clipped at one margin. It is first tested only at odd words and at variant readings."""

    def __init__(
        self, stretch: _Stretch, scorer: Scorer, other_odds: dict[int, float], margin: Margin, width: int
    ) -> None:
        self.number, self.side = stretch.number, margin.side
        self.ratio = 0.0  # log odds
        self._stretch, self._scorer, self._other_odds = stretch, scorer, other_odds
        self._margin, self._width = margin, width
        self._boundaries = stretch.lines or list(range(stretch.first, stretch.last + 1))
        self._proposals: dict[int, list[Proposal]] = {}
        self._chances: dict[int, float] = {}
        words, odd = scorer.passage.words, scorer.findings.candidates
        differing = scorer.differing
        self._try(b for b in self._inside() if b in differing or any(w in odd for w in words[max(b - 1, 0) : b + 1]))

    def concede(self, other: _Hypothesis) -> None:
        """A fragment can often be completed at either end. What the other margin explains is no evidence for this."""
        if other.ratio > 0:
            explained = _odds_by_word([proposal for found in other.breaks() for proposal in found.proposals])
            words = range(self._stretch.first, self._stretch.last)
            self._other_odds = {at: self._other_odds.get(at, 0) + explained.get(at, 0) for at in words}
            self._try(())

    def widen(self) -> None:
        """Tries the real words too, wherever a line may break."""
        for boundary, found in self._proposals.items():
            if found and (best := max(found, key=attrgetter("odds"))).odds * self._chances[boundary] > _PLAIN:
                self._scorer.suppose(best)
        self._try([b for b in self._inside() if self._chances[b] >= _WORTH_TRYING and b not in self._proposals])

    def signs(self) -> int:
        """Counts the readings that point to a cut. The completion of an odd word counts as enough by itself."""
        words, odd = self._scorer.passage.words, self._scorer.findings.candidates
        telling = (found for boundary, found in self._proposals.items() if self._weight(boundary) > _TELLING)
        best = (max(found, key=attrgetter("odds")) for found in telling)
        # Skips plurals: a text that has "lamps" would otherwise seem to have lost the end of each "lamp".
        signs = (p for p in best if " ".join(p.words) != " ".join(words[p.first : p.last]) + "s")
        return sum(1 if odd.keys().isdisjoint(words[p.first : p.last]) else _ENOUGH_SIGNS for p in signs)

    def breaks(self) -> Iterator[Break]:
        for boundary, found in self._proposals.items():
            chance = max(self._chances[boundary], _ANYWHERE)
            scale = chance / (1 - chance + chance * _INTACT)
            yield Break(self._margin.side, boundary, chance, [p._replace(odds=p.odds * scale) for p in found])

    def _inside(self) -> list[int]:
        words = range(self._stretch.first, self._stretch.last)
        return [boundary for boundary in self._boundaries if self._margin.word_beside(boundary) in words]

    def _try(self, boundaries: Iterable[int]) -> None:
        self._proposals.update({b: self._margin.proposals(self._scorer, b) for b in boundaries})
        passage, row = self._scorer.passage, self._boundaries
        weights = [self._weight(boundary) for boundary in row]
        if self._stretch.lines:
            self.ratio, inner = sum(map(math.log, weights[1:-1])), [1.0] * (len(row) - 2)
        else:
            offsets = [*(passage.spans[boundary][0] for boundary in row[:-1]), passage.spans[row[-1] - 1][1]]
            self.ratio, inner = infer_lines(offsets, [1.0, *weights[1:-1], 1.0], self._width)
        # A paragraph's first line is indented, and its last line is short.
        ends = [_AT_THE_END if boundary in (0, len(passage.words)) else 1.0 for boundary in (row[0], row[-1])]
        self._chances = dict(zip(row, [ends[0], *inner, ends[1]], strict=True))
        self.ratio += sum(math.log(1 - chance + chance * weights[at]) for chance, at in zip(ends, (0, -1), strict=True))

    def _weight(self, boundary: int) -> float:
        if boundary not in self._proposals:
            return _UNTRIED if self._stretch.first <= self._margin.word_beside(boundary) < self._stretch.last else 1.0
        odds = sum(
            proposal.odds / (1 + max(self._other_odds.get(at, 0) for at in (proposal.first, proposal.last - 1)))
            for proposal in self._proposals[boundary]
        )
        return min(_INTACT + odds, _MOST_WEIGHT)


def _smoothed(ratios: list[float]) -> list[float]:
    """The log odds that each stretch is clipped, given that a lost margin runs down a whole column."""
    switch = _SWITCH_ONCE_PROVEN if max(ratios, default=0) > _PROOF else _SWITCH

    def carried(ratios: Sequence[float]) -> list[float]:
        odds, priors = math.log(switch), []
        for ratio in ratios:
            priors.append(odds)
            chance = (1 + math.tanh((odds + ratio) / 2)) / 2
            chance += switch * (1 - 2 * chance)
            odds = math.log(chance / (1 - chance))
        return priors

    before, after = carried(ratios), carried(ratios[::-1])[::-1]
    return [one + ratio + other for one, ratio, other in zip(before, ratios, after, strict=True)]
