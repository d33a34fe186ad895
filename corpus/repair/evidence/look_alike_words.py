"""The words that a form may be a misreading of, ranked out of context."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from corpus.repair.evidence.confusions import Confusions, Slips, slips_between, with_lookalikes
from corpus.repair.evidence.english import PREFIXES
from corpus.repair.evidence.tokens import Phrase
from corpus.repair.evidence.vocabulary import Vocabulary

_CONVINCING = 3.0  # odds
MUCH_COMMONER = 3  # a recurring non-word is a misreading if a word one slip away is this many times more common
_NEGLIGIBLE = 1e-3  # of the best weight; context seldom rescues a weaker candidate
_MOST_CANDIDATES = 5
_SHORTEST_WITH_TWO_FAULTS, _MOST_FIRST_FAULTS, _CHIEF_HABITS = 6, 25, 12
_SHORTEST_TERM = 4
_PARTS = re.compile(r"[^\W\d_]+")

Option = tuple[Phrase, Slips]


class Candidate(NamedTuple):
    weight: float  # the chance that the words are printed, and read so
    words: Phrase
    slips: Slips
    chance: float  # that the scanner reads them so


def options_for(form: str, near: list[str], vocabulary: Vocabulary) -> list[Option]:
    """The words that any scanner might have misread as `form`, each with the slips that it would take."""
    return _options(form, _readings(form, near, vocabulary), vocabulary)


def ranked(form: str, options: Iterable[Option], confusions: Confusions, vocabulary: Vocabulary) -> list[Candidate]:
    """The best few options, by word frequency times the chance of their slips."""
    weighed, probability = [], vocabulary.probability
    for words, slips in options:
        weight = chance = confusions.chance(slips, form)
        for word in words:
            weight *= probability(word)
        weighed.append((weight, words, slips, chance))
    weighed.sort(reverse=True)
    return [
        Candidate(*candidate) for candidate in weighed[:_MOST_CANDIDATES] if candidate[0] >= _NEGLIGIBLE * weighed[0][0]
    ]


def reranked(form: str, options: list[Option], confusions: Confusions, vocabulary: Vocabulary) -> list[Candidate]:
    """Ranks the options again with this scanner's habits, adding the words that undoing a habit gives."""

    def ranked_with(readings: Iterable[Phrase]) -> list[Candidate]:
        known.update(_options(form, (words for words in readings if words not in known), vocabulary))
        return ranked(form, known.items(), confusions, vocabulary)

    known, undone = dict(options), confusions.undo(form)
    candidates = ranked_with(zip(filter(vocabulary.is_real, undone)))
    if (
        len(form) < _SHORTEST_WITH_TWO_FAULTS
        or is_misread(form, candidates, vocabulary)
        or vocabulary.is_plausible(form)
    ):
        return candidates
    return ranked_with(_with_two_faults(form, undone, confusions, vocabulary))


def habitual_candidates(word: str, confusions: Confusions, vocabulary: Vocabulary) -> list[Candidate]:
    """The corpus's words that one of the scanner's habits would turn into this one."""
    others = [*filter(vocabulary.trusted.__contains__, confusions.undo(word)), *vocabulary.lengthened(word)]
    if not others:
        return []
    habitual = (option for option in _options(word, zip(others), vocabulary) if confusions.are_habits(option[1]))
    return ranked(word, habitual, confusions, vocabulary)


def is_misread(form: str, candidates: list[Candidate], vocabulary: Vocabulary) -> bool:
    """Whether the form is no word, and its first candidate is convincing."""
    return bool(candidates) and not vocabulary.english.is_word(form) and is_outweighed(form, candidates[0], vocabulary)


def is_outweighed(form: str, candidate: Candidate, vocabulary: Vocabulary) -> bool:
    return candidate.weight > _CONVINCING * vocabulary.probability(form, vocabulary.counts[form])


def _options(form: str, readings: Iterable[Phrase], vocabulary: Vocabulary) -> list[Option]:
    return [
        (words, slips_between(" ".join(words), form))
        for words in dict.fromkeys(readings)
        if may_stand_for(words, form, vocabulary)
    ]


def may_stand_for(words: Phrase, form: str, vocabulary: Vocabulary) -> bool:
    """Of two unlisted spellings, only the commoner can be the right one."""
    for word in words:
        if not vocabulary.english.is_word(word) and (
            len(word) < _SHORTEST_TERM or vocabulary.trusted.get(word, 0) < MUCH_COMMONER * vocabulary.counts[form]
        ):
            return False
    return True


def _readings(form: str, near: list[str], vocabulary: Vocabulary) -> Iterator[Phrase]:
    yield from zip(near)
    if vocabulary.english.is_word(form):
        return
    yield from zip(vocabulary.with_ligatures(form))
    yield from zip(filter(vocabulary.english.dictionary.__contains__, with_lookalikes(form)))
    parts = tuple(_PARTS.findall(form))
    if len(parts) in (2, 3):
        if all(map(vocabulary.is_ordinary, parts)):
            yield parts
        elif len(parts) == 2:
            head, tail = parts
            three = (words for words in _splits(head + tail, vocabulary) if len(words) == 3)
            yield from (words for words in three if words[0] == head or words[2] == tail)
    else:
        yield from _splits(form, vocabulary)


def _splits(form: str, vocabulary: Vocabulary) -> list[Phrase]:
    """Two words run together. Failing that, three, or two with a speck read as a letter between them."""
    is_ordinary = vocabulary.is_ordinary
    cuts = [(form[:at], form[at:]) for at in range(1, len(form)) if is_ordinary(form[:at])]
    cuts = [(head, tail) for head, tail in cuts if head not in PREFIXES or head in ("under", "over")]
    found: list[Phrase] = [(head, tail) for head, tail in cuts if is_ordinary(tail)]
    if any(not any(map(vocabulary.is_questionable, words)) for words in found):
        return found
    for head, tail in cuts:
        if len(tail) > 2 and is_ordinary(tail[1:]):
            found.append((head, tail[1:]))
        else:
            thirds = (at for at in range(2, len(tail) - 1) if is_ordinary(tail[:at]) and is_ordinary(tail[at:]))
            found += [(head, tail[:at], tail[at:]) for at in thirds]
    return found


def _with_two_faults(form: str, undone: list[str], confusions: Confusions, vocabulary: Vocabulary) -> Iterator[Phrase]:
    """For a form with no near word: readings with a habitual slip and a second fault."""
    trusted = vocabulary.trusted
    for once in islice((word for word in undone if len(word) <= len(form) + 1), _MOST_FIRST_FAULTS):
        yield from zip(filter(trusted.__contains__, confusions.undo(once, _CHIEF_HABITS)))
        for at in range(1, len(once) - 1):
            if once[at:] in trusted and once[:at] in trusted:
                words = once[:at], once[at:]
                if all(map(vocabulary.is_ordinary, words)):
                    yield words
