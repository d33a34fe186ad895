"""Scores the proposed readings of one passage against the scan's, by context and by parallel texts."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from itertools import compress, count

from corpus.repair.evidence.confusions import looks_alike
from corpus.repair.evidence.language_model import LanguageModel, Slot
from corpus.repair.evidence.survey import SurveyResults
from corpus.repair.evidence.tokens import Phrase, Proposal, Tokenized, Variant
from corpus.repair.scoring.labels import is_label
from corpus.text.reading import Damage

_NEIGHBOURHOOD = 50  # the document's rate of errors counts for this many words in judging a passage's
_PARALLEL_WEIGHT, _MOST_PARALLEL_WEIGHT = (
    0.6,
    4.5,
)  # log odds for each word around that the parallel text shares, beyond three
# Amendments put one real word for another, in just the places where the corpus leads one to expect the old word. So
# past these odds against a real word, context counts for little: just enough to rank the readings.
_LIMIT, _LIMIT_WITH_A_PARALLEL, _BEYOND_THE_LIMIT = 120.0, 250.0, 0.3
_HOPELESS = 0.03  # a reading with lower odds even at that limit is not scored
_TOPICAL, _MOST_TOPICAL = 0.3, 8.0  # the weight of a passage's own words, and the most that it adds to the odds
_SHORTEST_TOPIC = 3
_NAME_ODDS, _OPENING_NAME_ODDS = 100.0, 5.0  # how much likelier an odd spelling is with a capital
_UNSURE_RATE = 0.1  # the share of words that are wrong among those that the OCR engine doubted
_TELLING_LENGTH = 6  # a shorter fragment may be a misreading of many words
_DAMAGED_RATE = 0.0015  # below this share of misread words, an odd word in a document is more likely just odd
_JOINERS = frozenset(["-", "—", "–", "--", ",", ";", "/", ".—", ":—", ",—", ".-"])
_DAMAGED_FORMS, _DAMAGED_SHARE = 3, 0.03  # what makes a passage damaged though its document is not


class Scorer:
    def __init__(
        self, passage: Tokenized, language: LanguageModel, findings: SurveyResults, variants: Iterable[Variant]
    ) -> None:
        self.passage, self.language, self.findings = passage, language, findings
        self.vocabulary = language.vocabulary
        # Skips variants in which the parallel text has itself split a word, which is its commonest fault.
        whole = (v for v in variants if len(v.words) < 2 or "".join(v.words) not in self.vocabulary.trusted)
        self.variants = {variant[:3]: variant for variant in whole}
        self._slots: dict[tuple[int, int], Slot] = {}
        self._labels: dict[int, bool] = {}
        self.odd = list(compress(count(), map(findings.candidates.__contains__, passage.words)))
        self.misread = [at for at in self.odd if passage.words[at] in findings.misread and not self.is_label(at)]
        forms = len({passage.words[at] for at in self.misread})
        self.is_damaged = findings.confusions.rate >= _DAMAGED_RATE or forms >= max(
            _DAMAGED_FORMS, _DAMAGED_SHARE * len(passage.words)
        )

    @cached_property
    def context(self) -> list[str]:
        """The words, with a non-word read as the survey reads it if that is safe, and otherwise left blank."""
        trusted = self.vocabulary.trusted
        words = [word if word in trusted else "" for word in self.passage.words]
        for at in self.misread:
            form = self.passage.words[at]
            guess = self.findings.candidates[form][0]
            if len(guess.words) == 1 and (len(form) >= _TELLING_LENGTH or all(map(looks_alike, guess.slips))):
                words[at] = guess.words[0]
        return words

    @cached_property
    def differing(self) -> frozenset[int]:
        """The words before which a parallel text begins or ceases to differ."""
        return frozenset(at for place in self._variants_at for at in place)

    def neighbours(self, at: int) -> tuple[str, str]:
        """The words on either side, as `context` reads them."""
        context = self.context
        return context[at - 1] if at else "", context[at + 1] if at + 1 < len(context) else ""

    def suppose(self, proposal: Proposal) -> None:
        """Takes the reading as context for the words around it, if they have none."""
        if len(proposal.words) == proposal.last - proposal.first == 1 and not self.is_sound(
            proposal.first, proposal.last
        ):
            self.context[proposal.first] = proposal.words[0]

    def slot(self, first: int, last: int) -> Slot:
        if (slot := self._slots.get((first, last))) is None:
            slot = self._slots[first, last] = Slot(self.language, self.passage, self.context, first, last)
        return slot

    def severity(self, first: int, last: int) -> float:
        """How much more damaged the passage is than its document, going by its other words."""
        words, rate = self.passage.words, self.findings.confusions.rate
        others = len(self.misread) - sum(map(self.findings.misread.__contains__, words[first:last]))
        local = (max(others, 0) + _NEIGHBOURHOOD * rate) / (len(words) + _NEIGHBOURHOOD) / rate
        return max(local, _UNSURE_RATE / rate) if first in self.passage.unsure else local

    @cached_property
    def _variants_at(self) -> dict[tuple[int, int], list[Variant]]:
        places: dict[tuple[int, int], list[Variant]] = {}
        for variant in self.variants.values():
            places.setdefault(variant[:2], []).append(variant)
        return places

    def variants_at(self, first: int, last: int) -> list[Variant]:
        return self._variants_at.get((first, last), [])

    def parallel_for(self, first: int, last: int, words: Phrase) -> Variant | None:
        variant = self.variants.get((first, last, words))
        return variant if variant and (variant.lead > 0 or not self.is_sound(first, last)) else None

    def is_sound(self, first: int, last: int) -> bool:
        """Whether the scan has real words here."""
        return all(map(self.vocabulary.is_real, self.passage.words[first:last]))

    def is_attached(self, first: int, last: int) -> bool:
        """Whether stray symbols, with no space, tie the words to a neighbour of which they may be a part."""
        gaps = [self.passage.gap(at) for at in (first, last) if 0 < at < len(self.passage.words)]
        return any(" " not in gap and gap not in _JOINERS for gap in gaps)

    def is_label(self, at: int) -> bool:
        if at not in self._labels:
            self._labels[at] = is_label(self.passage, at, self.vocabulary)
        return self._labels[at]

    @cached_property
    def _uses(self) -> Counter[str]:
        return Counter(self.passage.words)

    def _is_fragment_of(self, at: int, word: str) -> bool:
        return self.passage.words[at] in word and self.passage.words[at] in self.findings.candidates

    def _topicality(self, word: str) -> float:
        """A passage is apt to repeat its own words."""
        if len(word) < _SHORTEST_TOPIC or self.vocabulary.english.is_function_word(word):
            return 1.0
        share = self._uses[word] / (len(self.passage.words) + _NEIGHBOURHOOD)
        return min(1 + _TOPICAL * share / self.vocabulary.probability(word), _MOST_TOPICAL)

    def weigh(self, first: int, last: int, words: Phrase, chance: float, cause: Damage) -> Proposal:
        """`chance` is that of the scanner making the passage's words out of these."""
        parallel, limit = self.parallel_for(first, last, words), math.inf
        if is_sound := self.is_sound(first, last):
            probability = self.vocabulary.probability
            commoner = math.prod(map(probability, words)) / math.prod(map(probability, self.passage.words[first:last]))
            limit = max(commoner, 1) * (_LIMIT_WITH_A_PARALLEL if parallel else _LIMIT)
            if chance * limit < _HOPELESS and not parallel:
                return Proposal(first, last, words, 0.0, cause)
        gain = self.slot(first, last).gain(words)
        if len(words) == last - first == 1 and self._is_fragment_of(first, words[0]):
            gain *= self._topicality(words[0])
        if parallel:
            gain *= math.exp(min((parallel.support - 3) * _PARALLEL_WEIGHT, _MOST_PARALLEL_WEIGHT))
        if is_sound:
            gain = min(gain, limit * math.pow(gain / limit, _BEYOND_THE_LIMIT))
        elif self.passage.printed(first).istitle():
            gain /= _OPENING_NAME_ODDS if self.passage.opens_sentence(first) else _NAME_ODDS
        return Proposal(first, last, words, gain * chance, cause, parallel)
