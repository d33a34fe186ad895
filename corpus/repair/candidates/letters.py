"""Proposes readings for words whose letters were confused, and for words that were split or fused."""

from __future__ import annotations

from functools import cache
from itertools import pairwise, repeat

from rapidfuzz.distance import Levenshtein

from corpus.repair.evidence.confusions import MOST_LIKELY, Slips, is_ocr_only, looks_alike, slips_between
from corpus.repair.evidence.english import PREFIXES
from corpus.repair.evidence.language_model import USUAL, LanguageModel
from corpus.repair.evidence.look_alike_words import Candidate, habitual_candidates
from corpus.repair.evidence.survey import SurveyResults
from corpus.repair.evidence.tokens import Phrase, Proposal, is_figure, is_opaque
from corpus.repair.scoring.fragments import keeps_every_word
from corpus.repair.scoring.scorer import Scorer
from corpus.text.reading import Damage

_LEAST_CHANCE = 1e-5  # of a slip that makes one real word of another; no context makes up for less
_STRAY, _STRAY_AT_LINE_END, _STRAY_LETTER = 0.03, 0.5, 1 / 30  # the chance of a speck read as a letter, per error
_LONGEST_STRAY = 2
_LONGEST_STUB = 3  # so short a word is one arbitrary slip from many others
_MOST_SLIPS = 3
_MOST_EDITS = 3  # from one real word to another
_OUTSIDER = 0.02  # of the first candidate's weight; a lighter one wins only in a phrase that the corpus has
_CLOSE_SUPPORT = 10  # of the twelve words around
_VOWELS = frozenset("aeiouy")
_WIDEST_GAP = 5  # a hyphen, and a speck or two from the margin

Option = tuple[int, int, Phrase]


class Speller:
    """Makes the proposals for one document, and remembers what it has worked out about each form."""

    def __init__(self, language: LanguageModel, findings: SurveyResults) -> None:
        self._language, self._vocabulary = language, language.vocabulary
        self._confusions, self._candidates = findings.confusions, findings.candidates
        self._likely_candidates = cache(self._find_likely_candidates)
        self._explained: dict[tuple[str, str], tuple[Slips, float]] = {}

    def proposals(self, scorer: Scorer) -> list[Proposal]:
        options = dict.fromkeys(self._options(scorer))
        return list(filter(None, map(self._weighed, repeat(scorer), options)))

    def _options(self, scorer: Scorer) -> list[Option]:
        words, trusted = scorer.passage.words, self._vocabulary.trusted
        options: list[Option] = []
        joined = set[int]()  # the words that may be one with the next
        for at in scorer.odd:
            if words[at] not in trusted:
                options += [(at, at + 1, candidate.words) for candidate in self._contenders(scorer, at)]
                joined.update((at - 1, at))
                if len(words[at]) <= _LONGEST_STRAY:
                    options.append((at, at + 1, ()))
        if scorer.misread or scorer.passage.unsure:
            for at in self._out_of_place(scorer):
                if candidates := self._likely_candidates(words[at]):
                    options += [(at, at + 1, other) for other in candidates if self._fits(scorer, at, other)]
                if words[at] in self._candidates:
                    joined.update((at - 1, at))
                elif "".join(words[at : at + 2]) in trusted:
                    joined.add(at)
        for at in sorted(joined - {-1, len(words) - 1}):
            options += [(at, at + 2, (word,)) for word in self._joins(scorer, at) if word.isalpha()]
        return options + [key for key in scorer.variants if key[1] > key[0]]

    def _contenders(self, scorer: Scorer, at: int) -> list[Candidate]:
        """The candidates worth scoring in context. If a close parallel text has the likeliest, only that one."""
        candidates = self._candidates[scorer.passage.words[at]]
        if len(candidates) < 2:
            return candidates
        parallel = scorer.variants.get((at, at + 1, candidates[0].words))
        if parallel and parallel.support >= _CLOSE_SUPPORT:
            return candidates[:1]
        least, pairs = _OUTSIDER * candidates[0].weight, self._language.pairs
        before, after = scorer.neighbours(at)
        return [
            r for r in candidates if r.weight >= least or (before, r.words[0]) in pairs or (r.words[-1], after) in pairs
        ]

    def _out_of_place(self, scorer: Scorer) -> list[int]:
        """Real words that the corpus seldom has, or seldom has beside one of their neighbours."""
        words, trusted = scorer.passage.words, self._vocabulary.trusted
        firsts = self._language.seldom_paired(scorer.passage)
        rare = [at for at in scorer.odd if trusted.get(words[at], USUAL) < USUAL]
        return sorted({*firsts, *[at + 1 for at in firsts], *rare})

    def _find_likely_candidates(self, word: str) -> list[Phrase]:
        candidates = self._candidates.get(word) or habitual_candidates(word, self._confusions, self._vocabulary)
        return [candidate.words for candidate in candidates if candidate.chance >= _LEAST_CHANCE]

    def _fits(self, scorer: Scorer, at: int, words: Phrase) -> bool:
        (before, after), has_pair = scorer.neighbours(at), self._language.has_pair
        return (not before or has_pair((before, words[0]))) and (not after or has_pair((words[-1], after)))

    def _joins(self, scorer: Scorer, at: int) -> list[str]:
        """The word and the next as one, perhaps with a letter lost between them."""
        passage, vocabulary = scorer.passage, self._vocabulary
        head, tail = passage.words[at : at + 2]
        joined = vocabulary.bridging(head, tail)
        if vocabulary.is_real(head + tail):
            joined.append(head + tail)
        if tail[0] == "1":
            joined += filter(vocabulary.trusted.__contains__, (head + "l" + tail[1:], head + "ll" + tail[1:]))
        if not joined or len(gap := passage.gap(at + 1)) > _WIDEST_GAP:
            return []
        # "any one" and "hand-book" are spellings, and not faults.
        if scorer.is_sound(at, at + 2) and (
            gap != " "
            or vocabulary.english.is_pair(head, tail)
            or self._language.count((head, tail)) > vocabulary.counts[head + tail]
        ):
            return []
        return [] if "-" in gap and head in PREFIXES and vocabulary.is_plausible(tail) else joined

    def _weighed(self, scorer: Scorer, option: Option) -> Proposal | None:
        passage, (first, last, words) = scorer.passage, option
        scanned = passage.words[first:last]
        seen = " ".join(scanned)
        if not words:
            return self._stray(scorer, first) if len(seen) <= _LONGEST_STRAY else None
        is_sound, is_unsure = all(map(self._vocabulary.is_real, scanned)), first in passage.unsure
        if is_sound and not is_unsure and not (scorer.misread and scorer.is_damaged):
            return None
        true = " ".join(words)
        if (explained := self._explained.get((seen, true))) is None:
            explained = self._explained[seen, true] = self._explain(scanned, words, is_sound)
        slips, chance = explained
        if not chance or not (scorer.is_damaged or is_unsure or all(map(is_ocr_only, slips))):
            return None
        is_stub = len(seen) <= _LONGEST_STRAY or (len(true) <= _LONGEST_STUB and not self._are_scraps(scanned))
        if is_stub and not scorer.parallel_for(first, last, words) and not self._confusions.are_mechanical(slips):
            return None
        if len(words) > 1 and any(map(passage.pauses, range(first + 1, last))):
            return None  # the punctuation between the words would be lost
        if len(words) > 1 and "".join(words) == seen and self._may_be_a_compound(scorer, words):
            return None
        # A capital that stands alone is an initial, unless the rest of its word follows.
        is_rejoined = not is_sound and len(scanned[0]) == 1 and seen.replace(" ", "", 1) == true
        if any(map(scorer.is_label, range(first, last))) and not (is_rejoined and passage.gap(first + 1) == " "):
            return None
        chance = min(chance * scorer.severity(first, last), MOST_LIKELY)
        cause = Damage.LETTERS if len(words) == last - first else Damage.SPACING
        return scorer.weigh(first, last, words, chance, cause)

    def _are_scraps(self, scanned: list[str]) -> bool:
        """Lone letters, as are left of a short word that has lost one from its middle."""
        return len(scanned) > 1 and all(len(word) == 1 and self._vocabulary.is_questionable(word) for word in scanned)

    def _explain(self, scanned: list[str], words: Phrase, is_sound: bool) -> tuple[Slips, float]:
        """The slips between the two, and their chance, which is zero if they are ruled out."""
        seen, true, vocabulary = " ".join(scanned), " ".join(words), self._vocabulary
        # One real word for another is a change in the text, unless the scanner is known to make just this one.
        may_be_meant = is_sound and (len(scanned) > 1 or vocabulary.is_plausible_alone(seen) or is_opaque(seen))
        if may_be_meant and Levenshtein.distance(true, seen) > _MOST_EDITS:
            return (), 0.0
        slips = slips_between(true, seen)
        if self._is_another_spelling(scanned, true, slips):
            return (), 0.0
        is_possible = (
            len(slips) <= _MOST_SLIPS
            and (not may_be_meant or self._may_make_a_word(slips, seen))
            and all(map(vocabulary.is_real, words))
            and keeps_every_word(scanned, words, slips, vocabulary)
        )
        return slips, self._confusions.chance(slips, seen) if is_possible else 0.0

    def _is_another_spelling(self, scanned: list[str], true: str, slips: Slips) -> bool:
        """Such as "inclose" or "any body", which stay though a parallel text spells them otherwise."""
        if not all(len(word) > _LONGEST_STRAY and self._vocabulary.english.is_word(word) for word in scanned):
            return False
        if len(scanned) == 2:
            return "".join(scanned) == true and self._language.count(tuple(scanned)) >= USUAL
        return len(slips) == 1 and _VOWELS.issuperset(slips[0]) and not looks_alike(slips[0])

    def _may_be_a_compound(self, scorer: Scorer, words: Phrase) -> bool:
        """Writers coin words such as "lampwick", but not such as "thelamp"."""
        if any(map(self._vocabulary.english.is_function_word, words)):
            return False
        return len(scorer.misread) <= 1 or not all(pair in self._language.pairs for pair in pairwise(words))

    def _may_make_a_word(self, slips: Slips, seen: str) -> bool:
        return all(map(looks_alike, slips)) if is_figure(seen) else self._confusions.are_mechanical(slips)

    def _reads_as_prose(self, scorer: Scorer, at: int) -> bool:
        """A short word that fits its place is no speck, though another edition does without it."""
        word, (before, after), english = scorer.passage.words[at], scorer.neighbours(at), self._vocabulary.english
        follows = scorer.passage.pauses(at) or english.is_pair(before, word)
        return (
            english.is_function_word(word)
            and word != "i"
            and follows
            and (len(word) > 1 or self._language.has_pair((word, after)))
        )

    def _stray(self, scorer: Scorer, at: int) -> Proposal | None:
        passage = scorer.passage
        if not passage.words[at].isalpha() or scorer.is_label(at) or not scorer.is_damaged:
            return None
        if scorer.is_attached(at, at + 1):
            return None
        if self._reads_as_prose(scorer, at):
            return None
        at_line_end = not passage.line_starts.isdisjoint((at, at + 1))
        has_parallel = scorer.parallel_for(at, at + 1, ()) is not None
        if not (at_line_end and has_parallel if scorer.is_sound(at, at + 1) else at_line_end or has_parallel):
            return None
        chance = self._confusions.rate * scorer.severity(at, at + 1) * _STRAY_LETTER ** len(passage.words[at])
        return scorer.weigh(at, at + 1, (), chance * (_STRAY_AT_LINE_END if at_line_end else _STRAY), Damage.LETTERS)
