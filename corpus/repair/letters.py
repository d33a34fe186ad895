"""Proposes readings for words whose letters were confused, and for words that were split or fused."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from string import ascii_lowercase

from corpus.reading import Damage
from corpus.repair.confusions import Slips, is_telltale, looks_alike, slips_between
from corpus.repair.english import PREFIXES
from corpus.repair.examination import Examination
from corpus.repair.language import Language, Phrase
from corpus.repair.passage import Proposal, is_figure, is_opaque
from corpus.repair.survey import Findings, Rival, habitual_rivals

_USUAL = 3  # uses of two words in a row, from which neither is worth questioning
_LEAST_CHANCE = 1e-5  # of a slip that makes one real word of another; no context makes up for less
_STRAY, _STRAY_AT_LINE_END, _STRAY_LETTER = 0.03, 0.5, 1 / 30  # the chance of a speck read as a letter, per error
_LONGEST_STRAY = 2
_LONGEST_STUB = 3  # so short a word is one arbitrary slip from many others
_MOST_SLIPS = 3
_MOST_SURPLUS = 3  # more letters than this are another word, which must not be thrown away
_WIDEST_GAP = 5  # a hyphen, and a speck or two from the margin
_LOST_BETWEEN = (*ascii_lowercase, "ff", "fi", "ffi")

Option = tuple[int, int, Phrase]


class Speller:
    """Makes the proposals for one document, and remembers what it has worked out about each form."""

    def __init__(self, language: Language, findings: Findings) -> None:
        self._language, self._vocabulary = language, language.vocabulary
        self._confusions, self._rivals = findings.confusions, findings.rivals
        self._habitual: dict[str, list[Rival]] = {}
        self._explained: dict[tuple[str, str], tuple[Slips, float, bool]] = {}
        self._joined: dict[tuple[str, str], list[str]] = {}

    def proposals(self, examination: Examination) -> list[Proposal]:
        options = dict.fromkeys(self._options(examination))
        found = (self._weighed(examination, *option) for option in options)
        return [proposal for proposal in found if proposal]

    def _options(self, examination: Examination) -> Iterator[Option]:
        words, trusted = examination.passage.words, self._vocabulary.trusted
        for at in [at for at, word in enumerate(words) if word not in trusted and word in self._rivals]:
            yield from ((at, at + 1, rival.words) for rival in self._rivals[words[at]])
            yield from self._joins(examination, at - 1)
            yield from self._joins(examination, at)
            if len(words[at]) <= _LONGEST_STRAY:
                yield at, at + 1, ()
        if examination.misread or examination.passage.unsure:
            for at in self._out_of_place(examination):
                yield from ((at, at + 1, other) for other in self._better_placed(examination, at))
                if words[at] in self._rivals or "".join(words[at : at + 2]) in trusted:
                    yield from self._joins(examination, at)
                if words[at] in self._rivals:
                    yield from self._joins(examination, at - 1)
        yield from (key for key in examination.variants if key[1] > key[0])

    def _out_of_place(self, examination: Examination) -> list[int]:
        """Real words that the corpus seldom has beside one of their neighbours."""
        words, pairs, trusted = examination.passage.words, self._language.pairs, self._vocabulary.trusted
        rare = [False, *(pairs.get(pair, _USUAL) < _USUAL for pair in pairwise(words)), False]
        return [
            at
            for at, word in enumerate(words)
            if (rare[at] or rare[at + 1] or (word in self._rivals and trusted.get(word, 0) < _USUAL))
            and word in trusted
        ]

    def _better_placed(self, examination: Examination, at: int) -> Iterator[Phrase]:
        context, word, language = examination.context, examination.passage.words[at], self._language
        if word not in self._habitual:
            self._habitual[word] = self._rivals.get(word) or habitual_rivals(word, self._confusions, self._vocabulary)
        before, after = context[at - 1] if at else "", context[at + 1] if at + 1 < len(context) else ""
        for rival in self._habitual[word]:
            pairs = (pair for pair in ((before, rival.words[0]), (rival.words[-1], after)) if "" not in pair)
            if rival.chance >= _LEAST_CHANCE and all(map(language.has_pair, pairs)):
                yield rival.words

    def _joins(self, examination: Examination, at: int) -> Iterator[Option]:
        """The word and the next as one, perhaps with a letter lost between them."""
        passage, vocabulary = examination.passage, self._vocabulary
        if not 0 <= at < len(passage.words) - 1 or len(gap := passage.gap(at + 1)) > _WIDEST_GAP:
            return
        head, tail = passage.words[at : at + 2]
        if examination.is_sound(at, at + 2):
            # "any one" and "hand-book" are spellings, and not faults.
            usual = (
                vocabulary.english.is_pair(head, tail)
                or self._language.count((head, tail)) > vocabulary.counts[head + tail]
            )
            if gap != " " or usual:
                return
        if "-" in gap and head in PREFIXES and vocabulary.is_plausible(tail):
            return
        if (head, tail) not in self._joined:
            lost = [head + letters + tail for letters in _LOST_BETWEEN]
            shaped = [head + "l" + tail[1:], head + "ll" + tail[1:]] if tail[0] == "1" else []
            whole = [head + tail] if vocabulary.is_real(head + tail) else []
            self._joined[head, tail] = [*whole, *filter(vocabulary.trusted.__contains__, lost + shaped)]
        yield from ((at, at + 2, (word,)) for word in self._joined[head, tail] if word.isalpha())

    def _weighed(self, examination: Examination, first: int, last: int, words: Phrase) -> Proposal | None:
        passage = examination.passage
        seen, true = " ".join(passage.words[first:last]), " ".join(words)
        if not words:
            return self._stray(examination, first) if len(seen) <= _LONGEST_STRAY else None
        if (seen, true) not in self._explained:
            self._explained[seen, true] = self._explain(tuple(passage.words[first:last]), words)
        slips, chance, is_sound = self._explained[seen, true]
        is_unsure = first in passage.unsure
        if not chance or (is_sound and not examination.misread and not is_unsure):
            return None
        if not (examination.is_damaged or is_unsure) and (is_sound or not all(map(is_telltale, slips))):
            return None
        is_stub = (len(seen) <= _LONGEST_STRAY or len(true) <= _LONGEST_STUB) and not examination.twin_for(
            first, last, words
        )
        if is_stub and not all(looks_alike(slip) or self._confusions.is_habit(slip) for slip in slips):
            return None
        if true.replace(" ", "") == seen and self._may_be_a_compound(examination, words):
            return None
        # A capital that stands alone is an initial, unless the rest of its word follows.
        is_rejoined = not is_sound and len(passage.words[first]) == 1 and seen.replace(" ", "", 1) == true
        if any(map(examination.is_label, range(first, last))) and not (is_rejoined and passage.gap(first + 1) == " "):
            return None
        chance = min(chance * examination.severity(first, last), 0.5)
        cause = Damage.LETTERS if len(words) == last - first else Damage.SPACING
        return examination.weigh(first, last, words, chance, cause)

    def _explain(self, scanned: Phrase, words: Phrase) -> tuple[Slips, float, bool]:
        """The slips between the two, their chance or else zero if they are ruled out, and whether `scanned` is real."""
        seen, is_real = " ".join(scanned), self._vocabulary.is_real
        slips, is_sound = slips_between(" ".join(words), seen), all(map(is_real, scanned))
        surplus = len(seen.replace(" ", "")) - sum(map(len, words))
        possible = len(slips) <= _MOST_SLIPS and surplus <= _MOST_SURPLUS and all(map(is_real, words))
        if possible and (not is_sound or self._may_make_a_word(slips, seen)):
            return slips, self._confusions.chance(slips, seen), is_sound
        return slips, 0.0, is_sound

    def _may_be_a_compound(self, examination: Examination, words: Phrase) -> bool:
        """Writers coin words such as "lampwick", but not such as "thelamp"."""
        if any(map(self._vocabulary.english.is_function_word, words)):
            return False
        return len(examination.misread) <= 1 or not all(pair in self._language.pairs for pair in pairwise(words))

    def _may_make_a_word(self, slips: Slips, seen: str) -> bool:
        """One real word for another is a change in the text, unless the scanner is known to make just this one."""
        if not self._vocabulary.is_plausible_alone(seen) and " " not in seen and not is_opaque(seen):
            return True
        return all(looks_alike(slip) or (self._confusions.is_habit(slip) and not is_figure(seen)) for slip in slips)

    def _stray(self, examination: Examination, at: int) -> Proposal | None:
        passage = examination.passage
        if not passage.words[at].isalpha() or examination.is_label(at) or not examination.is_damaged:
            return None
        at_line_end = not passage.line_starts.isdisjoint((at, at + 1))
        has_twin = examination.twin_for(at, at + 1, ()) is not None
        if not (at_line_end and has_twin if examination.is_sound(at, at + 1) else at_line_end or has_twin):
            return None
        chance = self._confusions.rate * examination.severity(at, at + 1) * _STRAY_LETTER ** len(passage.words[at])
        return examination.weigh(
            at, at + 1, (), chance * (_STRAY_AT_LINE_END if at_line_end else _STRAY), Damage.LETTERS
        )
