"""Chooses among the proposals for a passage: what is repaired, and what is kept and marked doubtful."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import compress, count
from operator import attrgetter, not_
from typing import NamedTuple

from corpus.repair.evidence.tokens import Proposal
from corpus.repair.scoring.calibration import BEYOND_DOUBT
from corpus.repair.scoring.fragments import is_a_guess
from corpus.repair.scoring.guards import is_allowed, is_name, is_operative
from corpus.repair.scoring.scorer import Scorer
from corpus.repair.scoring.support import Support, is_mechanical, rests_on_fluency, support_of
from corpus.text.reading import Damage, MarkKind

# The chance that a reading must have. A non-word is wrong for certain, so that less is risked in replacing it.
_FOR_A_NON_WORD, _FOR_A_WORD, _FOR_A_LOST_WORD = 0.55, 0.75, 0.7
_WITHOUT_A_PARALLEL = 0.75  # below this, about half of such readings are wrong
_FOR_AN_OPERATIVE_WORD = 0.97
_TELLING_LENGTH = 6  # letters; with no phrase to bear it out, a shorter word is read wrongly as often as not
_FOR_A_SPELLING = 0.95
_FOR_DOUBT = 0.4  # that some other reading is right
_UNEXPLAINED = 0.5  # the chance that an odd word with no better reading is right
_NEGLIGIBLE = 0.01  # odds
_ODDS = attrgetter("odds")
_LETTERS_IN_A_FIGURE = re.compile(r"(?=.*\d)(?=.*[lIO])[\dlIO]+")


class Decision(NamedTuple):
    """On the words `first:last`. `chance` is that of the proposal for a repair, and that of the scan for a doubt."""

    first: int
    last: int
    kind: MarkKind
    chance: float
    proposal: Proposal | None


def decide(scorer: Scorer, proposals: Iterable[Proposal], is_clipped: bool) -> list[Decision]:
    """Decisions that do not overlap, in order."""
    # A lone letter at a lost margin is what is left of a word, and no speck.
    merged = [(p, _places(p)) for p in _merged(p for p in proposals if p.words or not is_clipped)]
    claims: dict[int, list[tuple[float, range]]] = {}
    for proposal, places in merged:
        for place in places:
            claims.setdefault(place, []).append((proposal.odds, places))
    decisions: list[Decision] = []
    settled: set[int] = set()
    passed: set[range] = set()
    for proposal, places in merged:
        if places not in passed and settled.isdisjoint(places):
            passed.add(places)
            against = max([sum([odds for odds, own in claims[at] if settled.isdisjoint(own)]) for at in places])
            others = (other for other, own in merged if own.start < places.stop and places.start < own.stop)
            if decision := _decision(scorer, proposal, against, others):
                decisions.append(decision)
                settled.update(places)
    unexplained = _odd_words(scorer, is_clipped, settled)
    decisions += [Decision(at, at + 1, MarkKind.DOUBTFUL, _UNEXPLAINED, None) for at in unexplained]
    return sorted(decisions, key=lambda decision: decision[:2])


def _places(proposal: Proposal) -> range:
    """What a proposal claims: word n is place 2n+1, and the gap before it 2n. A clipped word claims its gap too."""
    first, last = proposal.first, proposal.last
    if first == last:
        return range(2 * first, 2 * first + 1)
    single = last - first == 1
    return range(
        2 * first + 1 - (single and proposal.cause is Damage.LEFT_MARGIN),
        2 * last + (single and proposal.cause is Damage.RIGHT_MARGIN),
    )


def _merged(proposals: Iterable[Proposal]) -> list[Proposal]:
    """One for each reading, with the odds of all the ways to reach it; the likeliest first."""
    merged: dict[tuple[int, int, tuple[str, ...]], Proposal] = {}
    for proposal in sorted(proposals, key=_ODDS, reverse=True):
        known = merged.get(proposal[:3])
        merged[proposal[:3]] = known._replace(odds=known.odds + proposal.odds) if known else proposal
    return sorted((p for p in merged.values() if p.odds >= _NEGLIGIBLE), key=_ODDS, reverse=True)


def _decision(scorer: Scorer, proposal: Proposal, against: float, others: Iterable[Proposal]) -> Decision | None:
    first, last = proposal.first, proposal.last
    chance, as_scanned = proposal.odds / (1 + against), 1 / (1 + against)
    if 1 - as_scanned < _FOR_DOUBT:
        return None
    sound = scorer.is_sound(first, last)
    scanned = scorer.passage.words[first:last]
    is_odd = not scorer.findings.candidates.keys().isdisjoint(scanned)
    needed = _FOR_A_LOST_WORD if first == last else _FOR_A_NON_WORD if is_odd else _FOR_A_WORD
    if not proposal.parallel:
        needed = max(needed, _WITHOUT_A_PARALLEL)
    if any(map(is_operative, proposal.words)) and not proposal.parallel:
        needed = _FOR_AN_OPERATIVE_WORD
    if is_odd and not proposal.parallel and _may_be_a_spelling(scorer, proposal):
        needed = _FOR_A_SPELLING
    if chance < BEYOND_DOUBT and _has_only_odd_letters(scorer, proposal):
        needed = BEYOND_DOUBT
    is_safe = chance >= needed and is_allowed(scorer, proposal) and not is_a_guess(scorer, proposal)
    if is_safe and not rests_on_fluency(scorer, proposal, others):
        return Decision(first, last, MarkKind.REPAIRED, chance, proposal)
    if sound and (any(map(is_operative, scanned)) or any(is_name(scorer, at) for at in range(first, last))):
        return None
    return Decision(first, last, MarkKind.DOUBTFUL, as_scanned, proposal)


def _has_only_odd_letters(scorer: Scorer, proposal: Proposal) -> bool:
    if proposal.cause not in (Damage.LETTERS, Damage.SPACING) or not proposal.words:
        return False
    seen, *others = scorer.passage.words[proposal.first : proposal.last]
    is_plain = not others and len(seen) >= _TELLING_LENGTH and is_mechanical(scorer, proposal)
    return not is_plain and support_of(scorer, proposal) is Support.LETTERS


def _may_be_a_spelling(scorer: Scorer, proposal: Proposal) -> bool:
    """A form that people do write may be an old spelling of the word proposed, or a rare word in its own right."""
    word = scorer.passage.words[proposal.first]
    return proposal.cause is Damage.LETTERS and len(word) > 4 and scorer.vocabulary.english.is_listed(word)


def _odd_words(scorer: Scorer, is_clipped: bool, settled: set[int]) -> Iterator[int]:
    """Words with no better reading that are no words either, and figures with a letter among their digits."""
    passage, findings, vocabulary = scorer.passage, scorer.findings, scorer.vocabulary
    for at in sorted({*scorer.odd, *compress(count(), map(not_, map(str.isalpha, passage.words)))}):
        if 2 * at + 1 in settled:
            continue
        if (word := passage.words[at]) in findings.candidates:
            odd = word in findings.misread or not vocabulary.is_plausible(word)
            odd = odd and not (passage.printed(at).istitle() and word.isalpha() and word not in findings.misread)
            if not (scorer.is_damaged or is_clipped):
                odd = odd and any(variant.words for variant in scorer.variants_at(at, at + 1))
        else:
            odd = at > 1 and not word.isdigit() and _LETTERS_IN_A_FIGURE.fullmatch(passage.printed(at)) is not None
        if odd and not scorer.is_label(at):
            yield at
