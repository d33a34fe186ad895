"""Chooses among the proposals for a passage: what is repaired, and what is kept and marked doubtful."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from corpus.reading import Damage
from corpus.repair.examination import Examination
from corpus.repair.guards import is_allowed, is_name, is_operative
from corpus.repair.passage import Proposal

# The chance that a reading must have. A non-word is wrong for certain, so that less is risked in replacing it.
_FOR_A_NON_WORD, _FOR_A_WORD, _FOR_A_LOST_WORD = 0.55, 0.75, 0.7
_FOR_AN_OPERATIVE_WORD = 0.97
_FOR_A_SPELLING = 0.95
_FOR_DOUBT = 0.4  # that some other reading is right
_NEGLIGIBLE = 0.01  # odds
_LETTERS_IN_A_FIGURE = re.compile(r"(?=.*\d)(?=.*[lIO])[\dlIO]+")


class Outcome(Enum):
    REPAIR = auto()
    DOUBT = auto()


class Verdict(NamedTuple):
    """On the words `first:last`. `chance` is that of the proposal for a repair, and that of the scan for a doubt."""

    first: int
    last: int
    outcome: Outcome
    chance: float
    proposal: Proposal | None


def decide(examination: Examination, proposals: Iterable[Proposal], is_clipped: bool) -> list[Verdict]:
    """Verdicts that do not overlap, in order."""
    # A lone letter at a lost margin is what is left of a word, and no speck.
    merged = _merged(proposal for proposal in proposals if proposal.words or not is_clipped)
    claims = defaultdict[int, list[Proposal]](list)
    for proposal in merged:
        for place in _places(proposal):
            claims[place].append(proposal)
    verdicts, settled, passed = [], set[int](), set[range]()

    def is_open(proposal: Proposal) -> bool:
        return settled.isdisjoint(_places(proposal))

    for proposal in merged:
        if (places := _places(proposal)) not in passed and is_open(proposal):
            passed.add(places)
            against = max(sum(rival.odds for rival in claims[place] if is_open(rival)) for place in places)
            if verdict := _verdict(examination, proposal, against):
                verdicts.append(verdict)
                settled.update(places)
    unexplained = (at for at in _odd_words(examination, is_clipped) if 2 * at + 1 not in settled)
    verdicts += [Verdict(at, at + 1, Outcome.DOUBT, 0.5, None) for at in unexplained]
    return sorted(verdicts, key=lambda verdict: verdict[:2])


def _places(proposal: Proposal) -> range:
    """Words are the odd places, and the gaps the even ones. A clipped word and a lost one compete for the break."""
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
    for proposal in sorted(proposals, key=lambda proposal: -proposal.odds):
        known = merged.get(proposal[:3])
        merged[proposal[:3]] = known._replace(odds=known.odds + proposal.odds) if known else proposal
    return sorted((p for p in merged.values() if p.odds >= _NEGLIGIBLE), key=lambda proposal: -proposal.odds)


def _verdict(examination: Examination, proposal: Proposal, against: float) -> Verdict | None:
    first, last = proposal.first, proposal.last
    chance, as_scanned = proposal.odds / (1 + against), 1 / (1 + against)
    if 1 - as_scanned < _FOR_DOUBT:
        return None
    sound = examination.is_sound(first, last)
    scanned = examination.passage.words[first:last]
    is_odd = any(word in examination.findings.rivals for word in scanned)
    needed = _FOR_A_LOST_WORD if first == last else _FOR_A_NON_WORD if is_odd else _FOR_A_WORD
    if any(map(is_operative, proposal.words)) and not proposal.twin:
        needed = _FOR_AN_OPERATIVE_WORD
    if is_odd and not proposal.twin and _may_be_a_spelling(examination, proposal):
        needed = _FOR_A_SPELLING
    if chance >= needed and is_allowed(examination, proposal):
        return Verdict(first, last, Outcome.REPAIR, chance, proposal)
    if sound and (any(map(is_operative, scanned)) or any(is_name(examination, at) for at in range(first, last))):
        return None
    return Verdict(first, last, Outcome.DOUBT, as_scanned, proposal)


def _may_be_a_spelling(examination: Examination, proposal: Proposal) -> bool:
    """A form that people do write may be an old spelling of the word proposed, or a rare word in its own right."""
    word = examination.passage.words[proposal.first]
    return proposal.cause is Damage.LETTERS and len(word) > 4 and examination.vocabulary.english.is_listed(word)


def _odd_words(examination: Examination, is_clipped: bool) -> Iterator[int]:
    """Words with no better reading that are no words either, and figures with a letter among their digits."""
    passage, findings, vocabulary = examination.passage, examination.findings, examination.vocabulary
    for at, word in [pair for pair in enumerate(passage.words) if pair[1] in findings.rivals or not pair[1].isalpha()]:
        if word in findings.rivals:
            odd = word in findings.misread or not vocabulary.is_plausible(word)
            odd = odd and not (passage.printed(at).istitle() and word.isalpha() and word not in findings.misread)
            if not (examination.is_damaged or is_clipped):
                odd = odd and any(variant.words for variant in examination.variants_at(at, at + 1))
        else:
            odd = at > 1 and _LETTERS_IN_A_FIGURE.fullmatch(passage.printed(at)) is not None
        if odd and not examination.is_label(at):
            yield at
