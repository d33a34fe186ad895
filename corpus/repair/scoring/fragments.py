"""Keeps a repair to the word that was misread: it may not drop or supply a word, or make a word of a mere scrap."""

from __future__ import annotations

import re
from collections.abc import Sequence

from rapidfuzz.distance import Levenshtein

from corpus.repair.evidence.confusions import Slip, Slips, looks_alike, slips_between
from corpus.repair.evidence.tokens import Phrase, Proposal
from corpus.repair.evidence.vocabulary import Vocabulary
from corpus.repair.scoring.guards import is_operative
from corpus.repair.scoring.scorer import Scorer
from corpus.text.look_alikes import LIGATURES, LOOK_ALIKES, Likeness
from corpus.text.reading import Damage

_MOST_SURPLUS = 3  # letters in all; a scanner makes two strokes of one letter, but not a syllable of nothing
_SYLLABLE = 3  # letters
_LONGEST_SCRAP = 4
_LEAST_LIKENESS = 0.25  # the share of its letters that a longer word must have kept
_FIGURE_IN_LETTERS = re.compile(r"[il]+O[O\d]*")


def keeps_every_word(scanned: Sequence[str], words: Phrase, slips: Slips, vocabulary: Vocabulary) -> bool:
    """Whether the slips only misread letters. A parallel text may truly have a word more or less."""
    seen, true = " ".join(scanned), " ".join(words)
    if len(scanned) == 3 and scanned[1].isdigit() and scanned[0] + scanned[2] == true and len(scanned[1]) == 1:
        return True  # a speck from the margin, inside a word that was hyphenated across two lines
    if len(true) < _SYLLABLE and not vocabulary.english.is_common(true):
        return False
    if len(seen) - len(scanned) - (len(true) - len(words)) > _MOST_SURPLUS:
        return False
    for printed, read in slips:
        if len(read) > len(printed) + 1 and _drops_a_word((printed, read), scanned, words, vocabulary):
            return False
        if " " in printed and not read.strip() and any(len(w) > 1 and w in words for w in printed.split()):
            return False
    if len(scanned) == 1:
        return True
    # Refuses to change sound words along with a misread neighbour, which gets a proposal of its own.
    sound = [word for word in scanned if word.isalpha() and len(word) > 1 and not vocabulary.is_questionable(word)]
    if len(scanned) == len(words) and "".join(scanned) != "".join(words):
        return not sound and sum(len(word) > _LONGEST_SCRAP for word in scanned) < len(scanned)
    return len(words) == 1 or all(word in "".join(words) for word in sound)


def _drops_a_word(slip: Slip, scanned: Sequence[str], words: Phrase, vocabulary: Vocabulary) -> bool:
    (printed, read), seen = slip, " ".join(scanned)
    surplus = sum(map(str.isalnum, read)) - sum(map(str.isalnum, printed))
    is_whole = any(word in scanned and not vocabulary.is_questionable(word) for word in read.split())
    if printed.strip():
        return surplus >= _SYLLABLE or (is_whole and len(words) > 1)
    return surplus >= _SYLLABLE or is_whole or (surplus > 1 and (seen.startswith(read) or seen.endswith(read)))


def is_a_guess(scorer: Scorer, proposal: Proposal) -> bool:
    """Whether the scan has too little of the word to tell. A lost margin is its own explanation, and is exempt."""
    if proposal.cause not in (Damage.LETTERS, Damage.SPACING) or len(proposal.words) != 1:
        return False
    passage, first, last, (true,) = scorer.passage, proposal.first, proposal.last, proposal.words
    seen = " ".join(passage.words[first:last])
    if _has_the_rest_beside_it(scorer, proposal, seen) or _is_half_a_word(scorer, proposal):
        return True
    if min(len(seen), len(true)) > _LONGEST_SCRAP:
        return _is_far(scorer, seen, true)
    if scorer.is_attached(first, last) and not (proposal.parallel and 0 <= len(true) - len(seen) <= 1):
        return True
    if true == "i":
        is_subject = last < len(passage.words) and passage.gap(last) == " " and passage.printed(last).islower()
        return LOOK_ALIKES.get((true, seen)) is not Likeness.CLOSE or not is_subject
    if seen.isalpha() and set(seen).isdisjoint(true):
        return not (proposal.parallel and scorer.findings.confusions.are_mechanical(slips_between(true, seen)))
    if proposal.parallel:
        return False
    if _FIGURE_IN_LETTERS.fullmatch(passage.printed(first)):
        return True
    if 2 * Levenshtein.distance(seen, true) < len(true):
        return False
    # Half of its letters come from the context, which must then be legible and must have the phrase.
    slips = slips_between(true, seen)
    by_shape = all(looks_alike(slip) and (slip[0] not in LIGATURES or len(slip[1]) == 1) for slip in slips)
    is_plain = by_shape or scorer.findings.confusions.are_habits(slips)
    if is_plain and len(true) > 2:
        return False
    phrase, _ = scorer.slot(first, last).attested(proposal.words)
    is_legible = all(scorer.context[max(first - 1, 0) : first] + scorer.context[last : last + 1])
    return len(phrase) < 3 and (is_operative(true) or not (is_plain or (is_legible and len(phrase) == 2)))


def _is_half_a_word(scorer: Scorer, proposal: Proposal) -> bool:
    """Whether a hyphen ties it to another non-word, so that the two are more likely one word broken at a line's end."""
    passage, last = scorer.passage, proposal.last
    if last == len(passage.words) or not passage.gap(last).startswith("-"):
        return False
    return not proposal.parallel and not scorer.vocabulary.english.is_word(passage.words[last])


def _is_far(scorer: Scorer, seen: str, true: str) -> bool:
    """Whether next to no letter is left, and those that stand for the others are not even like them."""
    if Levenshtein.normalized_similarity(seen, true) >= _LEAST_LIKENESS:
        return False
    return not scorer.findings.confusions.are_mechanical(slips_between(true, seen))


def _has_the_rest_beside_it(scorer: Scorer, proposal: Proposal, seen: str) -> bool:
    """To complete one part of a broken word would print the other part twice."""
    passage, (true,) = scorer.passage, proposal.words
    if true.startswith(seen):
        rest, at, others = true[len(seen) :], proposal.last, passage.words[proposal.last : proposal.last + 2]
    elif true.endswith(seen):
        rest, at, others = (
            true[: -len(seen)],
            proposal.first,
            passage.words[max(proposal.first - 2, 0) : proposal.first],
        )
    else:
        ends = (other for other in passage.words[proposal.last : proposal.last + 2] if len(other) >= _SYLLABLE)
        return any(len(seen) + len(other) <= len(true) + 1 and true.endswith(other) for other in ends)
    if len(rest) < _SYLLABLE:
        return False
    if not others or "-" in passage.gap(at):
        return True
    odd, completes = scorer.findings.candidates, rest.endswith if at == proposal.last else rest.startswith
    return any(len(other) > 1 and (completes(other) or (other in rest and other in odd)) for other in others)
