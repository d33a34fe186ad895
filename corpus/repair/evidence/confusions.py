"""The error model: how likely a scanner is to read one string as another.

A slip is one run of misread letters, such as "m" read as "rn". Its chance comes from the shapes of the letters, and
from how often the same document shows it. A slip that a document shows in several words is a habit of its scanner.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import filterfalse
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from corpus.text.look_alikes import LIGATURES, LOOK_ALIKES, Likeness

# Learning starts from these.
_LOOKALIKES = frozenset(pair for pair, likeness in LOOK_ALIKES.items() if likeness is not Likeness.FAINT)
_MISTAKES = sorted(slip for slip in _LOOKALIKES if slip[0].isalpha())

# The chance of each kind of slip at a given place in a word that is known to be misread.
_LOOKALIKE, _LIGATURE, _DROPPED, _SPECK, _SPLIT, _FUSED, _ARBITRARY = 0.025, 0.02, 0.012, 0.02, 0.02, 0.1, 0.0006
_FURTHER_DROPPED, _FURTHER_ARBITRARY = 0.08, 0.04
_NO_LETTER = 8  # times likelier than an arbitrary letter
_FURTHER_SLIP = 0.15  # faults cluster: the chance of one more in a word that has one
_CORPUS_WEIGHT = 0.3  # other documents went through other scanners
_HABIT_FORMS, _HABIT_RATE = 3, 0.002  # a slip is a habit once it is seen in this many other words, this often
_MOST_HABITS = 40
_MOST_TALLIED = 1_000  # slips; rarer ones add nothing to what shape says of them
_REMEMBERED = 50_000
MOST_LIKELY = 0.5  # however bad the scan, a word is as likely to be read rightly as in any one wrong way

Slip = tuple[str, str]  # what was printed, and what was seen
Slips = tuple[Slip, ...]
Misreadings = dict[str, tuple[Slips, int]]  # each misread form's slips, and its number of uses


@lru_cache(maxsize=_REMEMBERED)
def slips_between(true: str, seen: str) -> Slips:
    slips, true_start, seen_start, true_end, seen_end = [], 0, 0, 0, 0
    for edit in Levenshtein.editops(true, seen):
        kind, true_at, seen_at = edit.tag, edit.src_pos, edit.dest_pos
        if true_at != true_end:
            if true_end > true_start or seen_end > seen_start:
                slips.append((true[true_start:true_end], seen[seen_start:seen_end]))
            true_start, seen_start = true_at, seen_at
        true_end, seen_end = true_at + (kind != "insert"), seen_at + (kind != "delete")
    if true != seen:
        slips.append((true[true_start:true_end], seen[seen_start:seen_end]))
    return tuple(slips)


@lru_cache(maxsize=_REMEMBERED)
def looks_alike(slip: Slip) -> bool:
    """Whether shape alone accounts for the slip."""
    true, seen = slip
    if true in LIGATURES:
        return len(seen) <= len(true) + 1
    return slip in _LOOKALIKES or (true in ("", " ") and len(seen) <= 1 and not seen.isalnum())


def is_ocr_only(slip: Slip) -> bool:
    """Whether it is a slip that a scanner makes and a typist does not."""
    true, seen = slip
    return looks_alike(slip) and bool(true.strip()) and bool(seen)


def with_lookalikes(form: str) -> list[str]:
    """What the form would be if a letter or two stood for others of like shape."""
    return _put_back(form, _MISTAKES)


def _put_back(form: str, slips: Iterable[Slip]) -> list[str]:
    words = []
    for true, seen in slips:
        if seen in form:
            at = form.find(seen)
            while at >= 0:
                words.append(form[:at] + true + form[at + len(seen) :])
                at = form.find(seen, at + 1)
    return words


@lru_cache(maxsize=_REMEMBERED)
def _by_shape(slip: Slip) -> float:
    true, seen = slip
    if true == " " and looks_alike(slip):
        return _FUSED
    if not true and looks_alike(slip):
        return _SPLIT if seen == " " else _SPECK
    if looks_alike(slip):
        return _LIGATURE if true in LIGATURES else _LOOKALIKE
    if not seen:
        return _DROPPED * _FURTHER_DROPPED ** (len(true) - 1)
    if len(true) == len(seen) > 1:
        return _by_shape((true[0], seen[0])) * _by_shape((true[1:], seen[1:]))
    chance = _ARBITRARY * _FURTHER_ARBITRARY ** (max(len(true), len(seen)) - 1)
    # A writer's slip or an old spelling gives another letter; only a scanner gives a digit or a symbol.
    return chance if seen.isalpha() else chance * _NO_LETTER


class Tally(NamedTuple):
    """The slips seen in one text."""

    rate: float  # the share of the text's words that are misread
    misreadings: Misreadings
    slips: dict[Slip, tuple[int, int, int]]  # the uses of each, the forms that have it, and the occasions for it

    def learnt(self, slip: Slip, form: str) -> float:
        """The slip's observed rate, leaving out `form`, or a term of art would be evidence of its own misreading."""
        uses, forms, occasions = self.slips.get(slip, (0, 0, 0))
        own_slips, own_uses = self.misreadings.get(form, ((), 0))
        if slip in own_slips:
            uses, forms = uses - own_uses, forms - 1
        return uses * (forms / (forms + 2)) ** 2 / (occasions + uses) if forms > 0 else 0.0

    def concerning(self, forms: Iterable[str]) -> Tally:
        """With only these forms' misreadings, so that a job does not grow with the corpus."""
        return self._replace(misreadings={form: self.misreadings[form] for form in forms if form in self.misreadings})


class LetterCounts:
    """How often a text has some letters, going by the counts of its words."""

    def __init__(self, counts: Counter[str]) -> None:
        self.words = counts.total()
        # Layer n holds the words whose count has bit n set, so a match there counts 2**n. It is quick to search.
        layers = [list[str]() for _ in range(max(counts.values(), default=0).bit_length())]
        for word, count in counts.items():
            for bit in range(count.bit_length()):
                if count >> bit & 1:
                    layers[bit].append(word)
        self._layers = [" ".join([*layer, ""]) for layer in layers]
        self.of = lru_cache(_REMEMBERED)(self._count)

    def _count(self, letters: str) -> int:
        return sum(layer.count(letters) << bit for bit, layer in enumerate(self._layers))


def tally(rate: float, misreadings: Misreadings, occasions: LetterCounts) -> Tally:
    """Counts the slips in the misreadings, and keeps the commonest, in order."""
    uses, forms = Counter[Slip](), Counter[Slip]()
    for slips, count in misreadings.values():
        for slip in slips:
            uses[slip] += count
            forms[slip] += 1
    commonest = uses.most_common(_MOST_TALLIED)
    return Tally(rate, misreadings, {slip: (count, forms[slip], occasions.of(slip[0])) for slip, count in commonest})


class Confusions:
    """One scanner's slips, going by its own document and a little by the whole corpus."""

    def __init__(self, own: Tally, corpus: Tally) -> None:
        self.rate = own.rate
        self._own, self._corpus = own, corpus
        self._corpus_weight = _CORPUS_WEIGHT * min(own.rate / corpus.rate, 1)
        self._own_slips = {
            form: slips + own.misreadings.get(form, ((), 0))[0] for form, (slips, _) in corpus.misreadings.items()
        }
        self._chances = lru_cache(_REMEMBERED)(self._first_and_further)
        habits = [slip for slip in own.slips if self.is_habit(slip)]
        self._habits = frozenset(habits)
        self._visible_habits = [slip for slip in habits if slip[1] and " " not in slip]

    def chance(self, slips: Slips, form: str) -> float:
        """The chance that a word is read with these slips, as `form`."""
        total, is_further, own = 1.0, False, self._own_slips.get(form, ())
        for slip in slips:
            total *= self._chances(slip, form if slip in own else "")[is_further]
            is_further = True
        return total

    def is_habit(self, slip: Slip, form: str = "") -> bool:
        if slip not in self._own.slips:
            return False
        others = self._own.slips[slip][1] - (slip in self._own.misreadings.get(form, ((), 0))[0])
        return others >= _HABIT_FORMS and self._own.learnt(slip, form) >= _HABIT_RATE

    def are_habits(self, slips: Slips) -> bool:
        return self._habits.issuperset(slips)

    def are_mechanical(self, slips: Slips) -> bool:
        """Whether shape or this scanner's habits account for them all."""
        return all(map(looks_alike, filterfalse(self._habits.__contains__, slips)))

    def undo(self, form: str, most_habits: int = _MOST_HABITS) -> list[str]:
        """The spellings that undoing one habit gives. Habits that drop letters or spaces are not tried."""
        return _put_back(form, self._visible_habits[:most_habits])

    def _first_and_further(self, slip: Slip, form: str) -> tuple[float, float]:
        """The chance of the slip as a word's first, and as a further one."""
        learnt, shape = 0.0, _by_shape(slip)
        if slip in self._corpus.slips or slip in self._own.slips:
            learnt = self._own.learnt(slip, form) + self._corpus_weight * self._corpus.learnt(slip, form)
        first, further = self.rate * shape + learnt, max(self.rate, _FURTHER_SLIP) * shape + learnt
        return min(first, MOST_LIKELY), min(further, MOST_LIKELY)
