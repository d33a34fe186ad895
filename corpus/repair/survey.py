"""A first look at each questionable form, out of context, from which each scanner's habits are learnt."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from corpus.repair.confusions import Confusions, Slips, is_telltale, slips_between, with_ligatures, with_lookalikes
from corpus.repair.english import PREFIXES
from corpus.repair.language import Phrase
from corpus.repair.spellings import near_spellings
from corpus.repair.vocabulary import Vocabulary
from corpus.runner import Runner

_FIRST_RATE = 0.02  # what is assumed of a text before anything is learnt about it
_CLEAN_RATE = 0.0004  # even a text with no sign of damage may have a little
_CONVINCING = 3.0  # odds
_DWARFED = 3  # a recurring non-word is a misreading if a word one slip away is this many times more common
_NEGLIGIBLE = 1e-3  # of the best rival's weight; context seldom makes up for more
_MOST_RIVALS = 5
_SHORTEST_RESCUED, _MOST_RESCUES, _CHIEF_HABITS = 6, 25, 12
_SHORTEST_TERM = 4
_STUB = 2  # so short a form may be an abbreviation
_PARTS = re.compile(r"[^\W\d_]+")


class Rival(NamedTuple):
    """Words that a form may be a misreading of."""

    words: Phrase
    slips: Slips
    chance: float  # that the scanner reads them so


@dataclass(frozen=True, slots=True)
class Findings:
    """What the survey found in one document."""

    confusions: Confusions
    rivals: dict[str, list[Rival]]  # for each questionable form, the likeliest first
    misread: frozenset[str]  # the forms that are no word, and whose first rival is convincing
    uncapitalised: frozenset[str]


class Sample(NamedTuple):
    """A document's words in order, and those among them that it somewhere prints without a capital."""

    words: Sequence[str]
    uncapitalised: frozenset[str]


def survey(samples: Sequence[Sample], counts: Counter[str], runner: Runner) -> tuple[Vocabulary, list[Findings]]:
    """The corpus's vocabulary, less its recurring misreadings, and the findings for each sample."""
    vocabulary = Vocabulary(counts)
    questionable = {word for word in counts if vocabulary.is_questionable(word)}
    uses = [Counter(word for word in sample.words if word in questionable) for sample in samples]
    near = near_spellings({form for used in uses for form in used}, vocabulary.readings, runner)
    unlearnt = Confusions("", _FIRST_RATE, {})
    options = {
        form: [
            (words, slips_between(" ".join(words), form))
            for words in dict.fromkeys(_readings(form, near[form], vocabulary))
            if _may_stand_for(words, form, vocabulary)
        ]
        for form in near
    }
    first = {form: _ranked(form, options[form], unlearnt, vocabulary) for form in options}
    habits = _learn(samples, uses, [first] * len(samples), vocabulary)
    second = [
        {form: _reconsidered(form, options[form], habit, vocabulary) for form in used}
        for used, habit in zip(uses, habits, strict=True)
    ]
    vocabulary = Vocabulary(counts, _recurring_misreadings(uses, second, habits, vocabulary))
    findings = []
    for sample, rivals, habit in zip(samples, second, _learn(samples, uses, second, vocabulary), strict=True):
        rivals = {form: _ranked(form, [r[:2] for r in found], habit, vocabulary) for form, found in rivals.items()}
        misread = (form for form in rivals if form not in vocabulary.trusted and form in sample.uncapitalised)
        convincing = frozenset(form for form in misread if _is_misread(form, rivals[form], vocabulary))
        findings.append(Findings(habit, rivals, convincing, sample.uncapitalised))
    return vocabulary, findings


def habitual_rivals(word: str, confusions: Confusions, vocabulary: Vocabulary) -> list[Rival]:
    """The corpus's words that one of the scanner's habits would turn into this one."""
    words = [*filter(vocabulary.trusted.__contains__, confusions.undo(word)), *vocabulary.lengthened(word)]
    options: list[tuple[Phrase, Slips]] = [((other,), slips_between(other, word)) for other in words]
    return _ranked(word, [o for o in options if all(map(confusions.is_habit, o[1]))], confusions, vocabulary)


def _readings(form: str, near: list[str], vocabulary: Vocabulary) -> Iterator[Phrase]:
    yield from ((word,) for word in near)
    if vocabulary.english.is_word(form):
        return
    yield from zip(filter(vocabulary.trusted.__contains__, with_ligatures(form)))
    yield from zip(filter(vocabulary.english.dictionary.__contains__, with_lookalikes(form)))
    parts = tuple(_PARTS.findall(form))
    if len(parts) in (2, 3):
        if all(_is_ordinary(part, vocabulary) for part in parts):
            yield parts
    else:
        yield from _splits(form, vocabulary)


def _splits(form: str, vocabulary: Vocabulary) -> Iterator[Phrase]:
    """Two or three words run together, or two with a speck read as a letter between them."""
    for at in range(1, len(form)):
        head, tail = form[:at], form[at:]
        if not _is_ordinary(head, vocabulary) or (head in PREFIXES and head not in ("under", "over")):
            continue
        if _is_ordinary(tail, vocabulary):
            yield head, tail
        elif len(tail) > 2 and _is_ordinary(tail[1:], vocabulary):
            yield head, tail[1:]
        else:
            thirds = ((head, tail[:cut], tail[cut:]) for cut in range(2, len(tail) - 1))
            yield from (words for words in thirds if all(_is_ordinary(word, vocabulary) for word in words[1:]))


def _is_ordinary(word: str, vocabulary: Vocabulary) -> bool:
    if not word.isalpha() or not vocabulary.english.is_word(word):
        return False
    return len(word) > 3 or not vocabulary.is_questionable(word) or vocabulary.trusted.get(word, 0) > 2


def _undone(form: str, confusions: Confusions, vocabulary: Vocabulary) -> list[tuple[Phrase, Slips]]:
    return [((word,), slips_between(word, form)) for word in confusions.undo(form) if vocabulary.is_real(word)]


def _rescued(form: str, confusions: Confusions, vocabulary: Vocabulary) -> list[tuple[Phrase, Slips]]:
    """For a form with no near word: readings with a habitual slip and a second fault."""
    found: list[Phrase] = []
    for once in islice((word for word in confusions.undo(form) if len(word) <= len(form) + 1), _MOST_RESCUES):
        found += [(word,) for word in confusions.undo(once, _CHIEF_HABITS) if word in vocabulary.trusted]
        ends = ((once[:at], once[at:]) for at in range(1, len(once) - 1) if once[:at] in vocabulary.trusted)
        found += [
            words for words in ends if all(w in vocabulary.trusted and _is_ordinary(w, vocabulary) for w in words)
        ]
    return [(words, slips_between(" ".join(words), form)) for words in found]


def _reconsidered(
    form: str, options: list[tuple[Phrase, Slips]], confusions: Confusions, vocabulary: Vocabulary
) -> list[Rival]:
    options = options + _undone(form, confusions, vocabulary)
    rivals = _ranked(form, options, confusions, vocabulary)
    if len(form) < _SHORTEST_RESCUED or vocabulary.is_plausible(form) or _is_misread(form, rivals, vocabulary):
        return rivals
    return _ranked(form, options + _rescued(form, confusions, vocabulary), confusions, vocabulary)


def _ranked(
    form: str, options: Iterable[tuple[Phrase, Slips]], confusions: Confusions, vocabulary: Vocabulary
) -> list[Rival]:
    rivals = [Rival(words, slips, confusions.chance(slips, form)) for words, slips in dict(options).items()]
    weighed = sorted(((_weight(rival, vocabulary), rival) for rival in rivals), reverse=True)
    kept = (rival for weight, rival in weighed if weight >= _NEGLIGIBLE * weighed[0][0])
    return list(islice((rival for rival in kept if _may_stand_for(rival.words, form, vocabulary)), _MOST_RIVALS))


def _may_stand_for(words: Phrase, form: str, vocabulary: Vocabulary) -> bool:
    """Of two unlisted spellings, only the commoner can be the right one."""
    return all(
        vocabulary.is_real(word)
        and (
            vocabulary.english.is_word(word)
            or (len(word) >= _SHORTEST_TERM and vocabulary.counts[word] >= _DWARFED * vocabulary.counts[form])
        )
        for word in words
    )


def _weight(rival: Rival, vocabulary: Vocabulary) -> float:
    return rival.chance * math.prod(map(vocabulary.probability, rival.words))


def _is_misread(form: str, rivals: list[Rival], vocabulary: Vocabulary) -> bool:
    if not rivals or vocabulary.english.is_word(form):
        return False
    alone = vocabulary.probability(form, vocabulary.counts[form])
    return _weight(rivals[0], vocabulary) > _CONVINCING * alone


def _learn(
    samples: Sequence[Sample],
    uses: Sequence[Counter[str]],
    rivals: Sequence[dict[str, list[Rival]]],
    vocabulary: Vocabulary,
) -> list[Confusions]:
    seen = [
        {
            form: (found[form][0].slips, count)
            for form, count in used.items()
            if len(form) > 1 and form in sample.uncapitalised and _is_misread(form, found[form], vocabulary)
        }
        for sample, used, found in zip(samples, uses, rivals, strict=True)
    ]
    pooled: dict[str, tuple[Slips, int]] = {}
    for misreadings in seen:
        for form, (slips, count) in misreadings.items():
            pooled[form] = slips, count + pooled.get(form, ((), 0))[1]

    def rate(misreadings: dict[str, tuple[Slips, int]], size: int) -> float:
        # A form that may yet be a term of art counts once, and one odd word is no sign of a bad scan.
        plain = (
            form for form in misreadings if len(form) > _STUB and "." not in form and not vocabulary.is_formed(form)
        )
        wrong = sum(1 if form in vocabulary.trusted else misreadings[form][1] for form in plain)
        return max((wrong - 1) / max(size, 1), _CLEAN_RATE)

    texts = [" ".join(sample.words) for sample in samples]
    corpus = Confusions(" ".join(texts), rate(pooled, sum(len(sample.words) for sample in samples)), pooled)
    return [
        Confusions(text, rate(misreadings, len(sample.words)), misreadings, corpus)
        for text, misreadings, sample in zip(texts, seen, samples, strict=True)
    ]


def _recurring_misreadings(
    uses: Sequence[Counter[str]],
    rivals: Sequence[dict[str, list[Rival]]],
    habits: Sequence[Confusions],
    vocabulary: Vocabulary,
) -> set[str]:
    """The forms most of whose uses are explained by a habit of the scanner, or by a much commoner word."""
    explained = Counter[str]()
    for used, found, habit in zip(uses, rivals, habits, strict=True):
        for form, count in used.items():
            if form not in vocabulary.trusted or not found[form]:
                continue
            best = found[form][0]
            habitual = all(habit.is_habit(slip, form) for slip in best.slips)
            dwarfed = min(vocabulary.counts[word] for word in best.words) >= _DWARFED * vocabulary.counts[form]
            if vocabulary.english.is_word(form):
                alone = vocabulary.probability(form, vocabulary.counts[form])
                clipped = best.words[0].endswith(form) and len(best.words) == 1
                is_explained = (
                    (habitual or clipped)
                    and dwarfed
                    and not vocabulary.is_formed(form)
                    and _weight(best, vocabulary) > _CONVINCING * alone
                )
            else:
                cut = any(words[0].startswith(form) or words[0].endswith(form) for words, _, _ in found[form][:2])
                shaped = all(map(is_telltale, best.slips)) and not vocabulary.english.is_listed(form)
                usual = vocabulary.is_formed(form) or vocabulary.english.is_abbreviation(form)
                is_explained = (habitual or ((dwarfed or cut or shaped) and not usual)) and _is_misread(
                    form, found[form], vocabulary
                )
            explained[form] += count * is_explained
    return {form for form, count in explained.items() if 2 * count > vocabulary.counts[form]}
