"""Proposes readings for words whose letters were confused, and for words that were split or fused."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from corpus.reading import Damage
from corpus.repair.confusions import Slip, Slips, looks_alike, slips_between
from corpus.repair.english import PREFIXES
from corpus.repair.examination import Examination
from corpus.repair.language import Language, Phrase
from corpus.repair.passage import Proposal, is_figure, is_opaque
from corpus.repair.survey import Findings, Rival, habitual_rivals

_WELL_ATTESTED = 3  # uses of three words in a row, past which the middle one is not worth questioning
_STRAY, _STRAY_AT_LINE_END, _STRAY_LETTER = 0.03, 0.5, 1 / 30  # the chance of a speck read as a letter, per error
_LONGEST_STRAY = 2
_MOST_SLIPS = 3
_WIDEST_GAP = 5  # a hyphen, and a speck or two from the margin
_ALPHABET = "abcdefghijklmnopqrstuvwxyz"

Option = tuple[int, int, Phrase]


class Speller:
    """Makes the proposals for one document, and remembers what it has worked out about each form."""

    def __init__(self, language: Language, findings: Findings) -> None:
        self._language, self._vocabulary = language, language.vocabulary
        self._confusions, self._rivals = findings.confusions, findings.rivals
        self._habitual: dict[str, list[Rival]] = {}
        self._joined: dict[tuple[str, str], list[str]] = {}

    def proposals(self, examination: Examination) -> list[Proposal]:
        options = dict.fromkeys(self._options(examination))
        found = (self._weighed(examination, *option) for option in options)
        return [proposal for proposal in found if proposal]

    def _options(self, examination: Examination) -> Iterator[Option]:
        words, trusted = examination.passage.words, self._vocabulary.trusted
        for at, word in enumerate(words):
            if word in self._rivals:
                if word not in trusted or self._is_out_of_place(examination, at):
                    yield from ((at, at + 1, rival.words) for rival in self._rivals[word])
                    yield from self._joins(examination, at - 1)
                    yield from self._joins(examination, at)
                if len(word) <= _LONGEST_STRAY and word not in trusted:
                    yield at, at + 1, ()
            elif (examination.misread or at in examination.passage.unsure) and self._is_out_of_place(examination, at):
                if word not in self._habitual:
                    self._habitual[word] = habitual_rivals(word, self._confusions, self._vocabulary)
                yield from ((at, at + 1, rival.words) for rival in self._habitual[word])
        if examination.misread:
            joinable = (at for at, (head, tail) in enumerate(pairwise(words)) if head + tail in trusted)
            yield from (option for at in joinable for option in self._joins(examination, at))
        yield from (key for key in examination.variants if key[1] > key[0])

    def _is_out_of_place(self, examination: Examination, at: int) -> bool:
        return self._language.triples.get(tuple(examination.context[max(at - 1, 0) : at + 2]), 0) < _WELL_ATTESTED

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
            lost = [head + letter + tail for letter in _ALPHABET] + [head + pair + tail for pair in ("ff", "fi", "ffi")]
            shaped = [head + "l" + tail[1:], head + "ll" + tail[1:]] if tail[0] == "1" else []
            whole = [head + tail] if vocabulary.knows(head + tail) else []
            self._joined[head, tail] = whole + [word for word in lost + shaped if word in vocabulary.trusted]
        yield from ((at, at + 2, (word,)) for word in self._joined[head, tail] if word.isalpha())

    def _weighed(self, examination: Examination, first: int, last: int, words: Phrase) -> Proposal | None:
        passage = examination.passage
        seen, true = " ".join(passage.words[first:last]), " ".join(words)
        if not words:
            return self._stray(examination, first) if len(seen) <= _LONGEST_STRAY else None
        slips = slips_between(true, seen)
        if len(slips) > _MOST_SLIPS or not all(map(self._vocabulary.knows, words)):
            return None
        is_sound, is_unsure = examination.is_sound(first, last), first in passage.unsure
        if is_sound and not ((examination.misread or is_unsure) and self._may_make_a_word(slips, seen)):
            return None
        if not (examination.is_damaged or is_unsure) and (is_sound or not all(map(_is_by_shape, slips))):
            return None
        is_stub = len(seen) <= _LONGEST_STRAY and not examination.twin_for(first, last, words)
        if is_stub and not all(looks_alike(slip) or self._confusions.is_habit(slip) for slip in slips):
            return None
        # A capital that stands alone is an initial, unless the rest of its word follows.
        is_rejoined = not is_sound and len(passage.words[first]) == 1 and seen.replace(" ", "", 1) == true
        if any(map(examination.is_label, range(first, last))) and not (is_rejoined and passage.gap(first + 1) == " "):
            return None
        chance = min(self._confusions.chance(slips, seen) * examination.severity(first, last), 0.5)
        cause = Damage.LETTERS if len(words) == last - first else Damage.SPACING
        return examination.weigh(first, last, words, chance, cause)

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


def _is_by_shape(slip: Slip) -> bool:
    """A slip that a scanner makes and a typist does not."""
    return looks_alike(slip) and bool(slip.true.strip()) and bool(slip.seen)
