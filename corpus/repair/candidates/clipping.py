"""Proposes what a line may have lost at one margin, supposing that the line ends or begins at a given word."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import compress, islice, repeat

from rapidfuzz.distance import Prefix

from corpus.repair.evidence.language_model import LanguageModel
from corpus.repair.evidence.tokens import Phrase, Proposal, is_opaque
from corpus.repair.evidence.vocabulary import PrefixIndex
from corpus.repair.scoring.scorer import Scorer
from corpus.text.reading import Damage

# The chance that a clipped line loses so many letters, and that so many of those left at the cut are misread.
_LOST = (0.12, 0.27, 0.26, 0.17, 0.07, 0.02, 0.005, 0.001)
_GARBLED = (0.65, 0.25 / 16, 0.08 / 250, 0.02 / 4000)
_HYPHENATED = 0.08  # that a line ends at one given place inside a word
_UNSPACED = 0.02  # the chance that the two sides of a break are run together where one expects a space, or the reverse
_PAST_PUNCTUATION = 0.03  # punctuation outside a word shows that the cut missed it
_LEAST, _LEAST_FOR_A_WORD = 2e-7, 3e-4  # chances too small for any context to make up
_TELLING_STEM = 4  # letters enough to look through the whole dictionary for
_SHORTEST_REST = 3  # of a hyphenated word that has lost its other part
_COMPLETIONS = (10, 6, 4)  # how many to try with no, one or two letters garbled
_COMMONEST, _LONGEST_LOST = 60, 3  # the words that may be supplied where no parallel text gives one
_BESIDE_ILLEGIBLE = 4  # how many of those to try where a neighbour is illegible
_MOST_SPANNING = 200
_MADE_UP = 0.25
_SMEARED = _GARBLED[2] * _LOST[0]  # past two misread letters, more are no less likely
# A term of three words hardly recurs by chance, yet the language model gives little for a phrase that it has seen once.
_A_TERM, _LEAST_FOR_A_TERM = 100.0, 0.01
_CONJUNCTIONS = frozenset({"and", "or"})  # one for the other is a common amendment
_NEGLIGIBLE = 1e-4  # odds; most readings have less, and those of a whole document are held at once
_REMEMBERED = 30_000
_HINT_ODDS, _HINT_USES = 30, 3  # a clipped-looking word is this much rarer than the whole, and seldom used


class Margin:
    """One side of the column. The left is handled as the right is, with every string reversed."""

    def __init__(self, side: Damage, language: LanguageModel) -> None:
        self.side, self._right = side, side is Damage.RIGHT_MARGIN
        self._language, self._vocabulary = language, language.vocabulary
        remembered = lru_cache(_REMEMBERED)
        self.is_hint, self._completions = remembered(self._is_hint), remembered(self._complete)
        self._chance, self._spanning = remembered(self._cut_chance), remembered(self._span)
        self._short_words_beside = remembered(self._find_short_words)

    def word_beside(self, boundary: int) -> int:
        """The word that the margin cuts if a line begins with the word `boundary`."""
        return boundary - self._right

    def _is_hint(self, form: str) -> bool:
        """Whether the form looks like a much likelier word with this end cut off."""
        vocabulary = self._vocabulary
        if not vocabulary.is_questionable(form) or vocabulary.trusted.get(form, 0) > _HINT_USES:
            return False
        whole, alone = (
            next(self._extending(self._oriented(form)), ""),
            vocabulary.probability(form, vocabulary.counts[form]),
        )
        return bool(whole) and vocabulary.probability(self._oriented(whole)) > _HINT_ODDS * alone

    def proposals(self, scorer: Scorer, boundary: int) -> list[Proposal]:
        """Readings for the words at `boundary`, with their odds given that a clipped line breaks there."""
        passage, found = scorer.passage, []
        is_odd = passage.words[self.word_beside(boundary)] in scorer.findings.candidates
        for first, last, words, chance in self._readings(scorer, boundary):
            is_open = is_odd or (first, last, words) in scorer.variants
            fits = chance >= (_LEAST if is_open else _LEAST_FOR_A_WORD)
            if fits and all(map(self._vocabulary.is_real, words)) and not any(map(scorer.is_label, range(first, last))):
                found.append(scorer.weigh(first, last, words, chance, self.side))
        if is_odd:
            found += self._smeared(scorer, self.word_beside(boundary))
        weighed = (p._replace(odds=p.odds * _A_TERM) if _completes_a_term(scorer, p) else p for p in found)
        return [proposal for proposal in weighed if proposal.odds >= _NEGLIGIBLE or proposal.parallel]

    def _readings(self, scorer: Scorer, boundary: int) -> Iterator[tuple[int, int, Phrase, float]]:
        passage, gap = scorer.passage, scorer.passage.gap(boundary)
        is_shielded = (gap[:1] if self._right else gap[-1:]) not in ("", " ", "-", "'")
        for first, last, words in dict.fromkeys(self._options(scorer, boundary)):
            seen = tuple(passage.words[first:last])
            chance = self._chance(seen, words) if words != seen else 0.0
            if len(seen) == len(words) == 1 and (first, last, words) in scorer.variants:
                chance = max(chance, self._made_up(seen[0], words[0]))
            yield first, last, words, chance * _PAST_PUNCTUATION if is_shielded and last - first == 1 else chance
        # The line may have lost all of its share of a hyphenated word.
        far = boundary - (not self._right)
        if (
            0 <= far < len(passage.words)
            and gap in (" ", "-")
            and len(rest := self._oriented(passage.words[far])) >= _SHORTEST_REST
        ):
            for word in islice(self._ending_in(rest), _COMPLETIONS[2]):
                yield far, far + 1, (self._oriented(word),), _HYPHENATED * _clip("", word[: -len(rest)])

    def _options(self, scorer: Scorer, boundary: int) -> Iterator[tuple[int, int, Phrase]]:
        words, at = scorer.passage.words, self.word_beside(boundary)
        inside = 0 < boundary < len(words)
        places = (boundary, boundary), (at, at + 1), (boundary - 1, boundary + 1)
        yield from (variant[:3] for place in places for variant in scorer.variants_at(*place))
        if inside:
            yield from ((boundary, boundary, (word,)) for word in self._lost_words(scorer, boundary))
        if is_opaque(words[at]) or scorer.is_label(at):
            return
        yield from ((at, at + 1, whole) for whole in self._wholes(scorer, at))
        if inside and scorer.passage.gap(boundary).strip() in ("", ":", "-", "'", "."):
            head, tail = words[boundary - 1 : boundary + 1]
            if self._language.count((head, tail)) <= 1:
                yield from ((boundary - 1, boundary + 1, (word,)) for word in self._spanning(head, tail))

    def _lost_words(self, scorer: Scorer, boundary: int) -> Iterator[str]:
        before, after = scorer.context[boundary - 1 : boundary + 1]
        fitting = filter(self._short_words_beside("", after).__contains__, self._short_words_beside(before, ""))
        return fitting if before and after else islice(fitting, _BESIDE_ILLEGIBLE)

    def _find_short_words(self, before: str, after: str) -> list[str]:
        has_pair = self._language.has_pair
        following = (word for word in self._short_words if not before or has_pair((before, word)))
        return [word for word in following if not after or has_pair((word, after))]

    def _wholes(self, scorer: Scorer, at: int) -> Iterator[Phrase]:
        form, (before, after), language = scorer.passage.words[at], scorer.neighbours(at), self._language
        sound = scorer.is_sound(at, at + 1) and not self._vocabulary.is_questionable(form)
        if sound and language.count((before, form, after)) > 2:
            return
        for whole in self._completions(form):
            if not sound or language.has_pair((before, whole[0])) or language.has_pair((whole[-1], after)):
                yield whole
        stem = self._oriented(self._oriented(form)[: max(len(form) - len(_GARBLED) + 1, 1)])
        fits = str.startswith if self._right else str.endswith
        usual = [*language.followers(before), *language.predecessors(after)]
        yield from zip(compress(usual, map(fits, usual, repeat(stem))))
        if len(form) <= 2 and before and after:
            yield from ((word,) for word in usual if (before, word, after) in language.triples)

    def _complete(self, form: str) -> list[Phrase]:
        seen = self._oriented(form)
        stems = ((seen[: len(seen) - cut], most) for cut, most in enumerate(_COMPLETIONS) if cut < len(seen))
        words = [self._oriented(word) for stem, most in stems for word in islice(self._extending(stem), most)]
        if len(seen) >= _TELLING_STEM and self._vocabulary.is_questionable(form):
            rare = map(self._oriented, self._vocabulary.english.extending(seen, not self._right))
            words += sorted(rare, key=self._vocabulary.probability, reverse=True)[: _COMPLETIONS[1]]
        found: list[Phrase] = [(word,) for word in words if word != form]
        if form not in self._vocabulary.trusted or self._vocabulary.counts[form] == 1:
            found += self._run_together(form)
        return found

    def _run_together(self, form: str) -> Iterator[Phrase]:
        """The form as the end of one line and the start of the next, of which the margin has cut one."""
        seen = self._oriented(form)
        for at in range(1, len(seen)):
            cut, whole = seen[:at], self._oriented(seen[at:])
            ends = (self._oriented(cut), whole) if self._right else (whole, self._oriented(cut))
            yield from ((word,) for word in self._spanning(*ends))
            if len(whole) > 1 and whole in self._vocabulary.trusted:
                for word in islice(self._extending(cut), _COMPLETIONS[1]):
                    yield (self._oriented(word), whole) if self._right else (whole, self._oriented(word))

    def _span(self, head: str, tail: str) -> list[str]:
        """Words hyphenated across the break, of which the side away from the margin is whole."""
        cut, whole = (head, tail) if self._right else (self._oriented(tail), self._oriented(head))
        words = islice(self._ending_in(whole), _MOST_SPANNING if len(whole) > 1 else 0)
        fitting = (word for word in words if _clip(cut, word[: -len(whole)]))
        ranked = sorted(islice(fitting, 4 * _COMPLETIONS[0]), key=lambda word: word[0] != cut[0])
        return list(map(self._oriented, ranked[: _COMPLETIONS[1]]))

    def _cut_chance(self, seen: Phrase, true: Phrase) -> float:
        whole = self._oriented(" ".join(true))
        cut, _, rest = self._oriented(" ".join(seen)).partition(" ")
        # A hyphen is lost with the right margin, which leaves a space. At the left, the halves were rejoined.
        spaced, fused = (_HYPHENATED, _UNSPACED) if self._right else (_UNSPACED, _HYPHENATED)
        if rest:
            head = whole.removesuffix(rest)
            return spaced * _clip(cut, head) if head != whole and not head.endswith(" ") else 0.0
        chance = _clip(cut, whole) if " " not in whole or not cut or whole.startswith(cut) else 0.0
        for size in range(2, min(len(cut), len(whole))):
            if cut[-size:] != whole[-size:]:
                break
            head = whole[:-size]
            chance = max(chance, (_UNSPACED if head.endswith(" ") else fused) * _clip(cut[:-size], head.rstrip()))
        return chance

    def _made_up(self, seen: str, true: str) -> float:
        """An OCR engine is apt to read the stump of one short word as another, common one."""
        is_short = max(len(seen), len(true)) <= _LONGEST_LOST and not {seen, true} <= _CONJUNCTIONS
        return _MADE_UP * self._vocabulary.english.probability(seen) if is_short and seen.isalpha() else 0.0

    def _smeared(self, scorer: Scorer, at: int) -> Iterator[Proposal]:
        """Or it runs the stump and the next line's first word into one non-word, where a parallel text has the two."""
        seen = scorer.passage.words[at]
        if self._right and not self._vocabulary.is_plausible(seen):
            for variant in scorer.variants.values():
                if variant.first == at and len(words := variant.words[:2]) == 2 and len(seen) > len(words[0]):
                    kept = Prefix.similarity(seen, words[0])
                    if (
                        kept >= _SHORTEST_REST
                        and 2 * kept >= len(words[0])
                        and variant.words[1] not in scorer.neighbours(at)
                    ):
                        yield scorer.weigh(at, at + 1, words[:1], _SMEARED, self.side)._replace(words=words)

    def _oriented(self, text: str) -> str:
        return text if self._right else text[::-1]

    def _extending(self, stem: str) -> Iterator[str]:
        return (word for word in self._by_near_end.extending(stem) if len(word) - len(stem) < len(_LOST))

    def _ending_in(self, rest: str) -> Iterator[str]:
        """Words with at least a syllable before `rest`."""
        return (word[::-1] for word in self._by_far_end.extending(rest[::-1]) if len(word) > len(rest) + 1)

    @cached_property
    def _by_near_end(self) -> PrefixIndex:
        return self._vocabulary.by_beginning if self._right else self._vocabulary.by_ending

    @cached_property
    def _by_far_end(self) -> PrefixIndex:
        return self._vocabulary.by_ending if self._right else self._vocabulary.by_beginning

    @cached_property
    def _short_words(self) -> list[str]:
        return [word for word in islice(self._vocabulary.english.common, _COMMONEST) if len(word) <= _LONGEST_LOST]


def _completes_a_term(scorer: Scorer, proposal: Proposal) -> bool:
    """Whether the corpus has the reading in a phrase of three words of substance, such as "fire escape ladder"."""
    if proposal.odds < _LEAST_FOR_A_TERM or proposal.first == proposal.last:
        return False
    phrase, _ = scorer.slot(proposal.first, proposal.last).attested(proposal.words)
    return len(phrase) == 3 and not any(map(scorer.vocabulary.english.is_common, phrase))


def _clip(seen: str, true: str) -> float:
    """The chance that a cut through the end of `true` leaves `seen`."""
    kept = Prefix.similarity(seen, true)
    garbled, lost = len(seen) - kept, len(true) - len(seen)
    if garbled >= len(_GARBLED) or not -2 <= lost < len(_LOST) or kept == len(true):
        return _LOST[0] if seen == true else 0.0
    return _GARBLED[garbled] * _LOST[max(lost, 0)]
