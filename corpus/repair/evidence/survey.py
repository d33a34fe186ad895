"""Learns each scanner's habitual slips, in two passes over the questionable words, out of context."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from corpus.repair.evidence.confusions import Confusions, LetterCounts, Misreadings, Slips, Tally, is_ocr_only, tally
from corpus.repair.evidence.look_alike_words import (
    MUCH_COMMONER,
    Candidate,
    Option,
    is_misread,
    is_outweighed,
    may_stand_for,
    options_for,
    ranked,
    reranked,
)
from corpus.repair.evidence.shared_statistics import Shared, batches
from corpus.repair.evidence.vocabulary import Vocabulary
from corpus.repair.evidence.word_ids import DocumentWords
from corpus.runner import Runner

_FIRST_RATE = 0.02  # what is assumed of a text before anything is learnt about it
_CLEAN_RATE = 0.0004  # even a text with no sign of damage may have a little
_STUB = 2  # so short a form may be an abbreviation
_LEAST_FORMS = 4_000  # in a job; fewer are not worth sending the vocabulary for


class DocumentSurvey(NamedTuple):
    """What the survey found in one document, as it is sent to a worker."""

    tallies: tuple[Tally, Tally]  # the document's and the corpus's
    options: dict[str, list[Option]]
    uncapitalised: list[str]


@dataclass(frozen=True, slots=True)
class SurveyResults:
    """A `DocumentSurvey` with its candidates ranked."""

    confusions: Confusions
    candidates: dict[str, list[Candidate]]  # for each questionable form, the likeliest first
    misread: frozenset[str]  # the forms that are no word, and whose first candidate is convincing
    uncapitalised: frozenset[str]


@dataclass(frozen=True, slots=True)
class _PassResult:
    """What one pass finds out about a batch of forms."""

    options: dict[str, list[Option]] = field(default_factory=dict)  # for each that is questionable
    slips: dict[str, Slips] = field(default_factory=dict)  # for each that seems misread
    # The misread forms that count towards the error rate. True for one that recurs, and so may be a term of art.
    telling: dict[str, bool] = field(default_factory=dict)
    explained: list[str] = field(default_factory=list)  # those that recur, but through a scanner's fault

    def judge(self, form: str, candidates: list[Candidate], vocabulary: Vocabulary) -> None:
        if is_misread(form, candidates, vocabulary):
            self.slips[form] = candidates[0].slips
            if len(form) > _STUB and "." not in form and not vocabulary.is_formed(form):
                self.telling[form] = form in vocabulary.trusted


_Case = tuple[tuple[Tally, Tally], dict[str, list[Option]]]


def survey(
    samples: Sequence[DocumentWords], counts: Counter[str], runner: Runner
) -> tuple[list[str], list[DocumentSurvey]]:
    """Given a cohort's samples and words: its recurring misreadings, and a report on each sample."""
    own = _Survey(samples, counts)
    first = list(runner.map(_first_pass, own.first_jobs()))
    return own.outcome(list(runner.map(_second_pass, own.second_jobs(first))))


class _Survey:
    """One cohort's two passes: the first knows only look-alikes, the second also each document's habits."""

    def __init__(self, samples: Sequence[DocumentWords], counts: Counter[str]) -> None:
        self._samples, self._counts = samples, counts
        self._shared, self._learner = Shared(Vocabulary, counts), _Learner(samples)

    def first_jobs(self) -> list[tuple[Shared[Vocabulary], list[str]]]:
        forms = sorted(dict.fromkeys(chain.from_iterable(sample.counts for sample in self._samples)), key=len)
        return [(self._shared, batch) for batch in batches(forms, [1] * len(forms), _LEAST_FORMS)]

    def second_jobs(self, looks: list[_PassResult]) -> list[tuple[Shared[Vocabulary], list[_Case]]]:
        samples, first = self._samples, _PassResult()
        for look in looks:
            first.options.update(look.options)
            first.slips.update(look.slips)
            first.telling.update(look.telling)
        cases = [
            (tallies, {form: first.options[form] for form in sample.counts if form in first.options})
            for sample, tallies in zip(samples, self._learner.tallies([first] * len(samples), frozenset()), strict=True)
        ]
        return [(self._shared, batch) for batch in batches(cases, [len(own.counts) for own in samples], _LEAST_FORMS)]

    def outcome(self, results: list[list[_PassResult]]) -> tuple[list[str], list[DocumentSurvey]]:
        looks, explained = list(chain.from_iterable(results)), Counter[str]()
        for sample, look in zip(self._samples, looks, strict=True):
            explained.update({form: sample.counts[form] for form in look.explained})
        misread = [form for form, count in explained.items() if 2 * count > self._counts[form]]
        tallies = self._learner.tallies(looks, frozenset(misread))
        return misread, [
            DocumentSurvey(own, look.options, sorted(sample.uncapitalised))
            for sample, look, own in zip(self._samples, looks, tallies, strict=True)
        ]


def findings_of(report: DocumentSurvey, vocabulary: Vocabulary) -> SurveyResults:
    """`vocabulary` is the corpus's, less its recurring misreadings."""
    confusions, uncapitalised = Confusions(*report.tallies), frozenset(report.uncapitalised)
    candidates = {
        form: ranked(form, [o for o in options if may_stand_for(o[0], form, vocabulary)], confusions, vocabulary)
        for form, options in report.options.items()
    }
    untrusted = (form for form in candidates if form not in vocabulary.trusted and form in uncapitalised)
    misread = frozenset(form for form in untrusted if is_misread(form, candidates[form], vocabulary))
    return SurveyResults(confusions, candidates, misread, uncapitalised)


def _first_pass(job: tuple[Shared[Vocabulary], list[str]]) -> _PassResult:
    shared, forms = job
    vocabulary, look, nothing = shared.get(), _PassResult(), Tally(_FIRST_RATE, {}, {})
    forms, unlearnt = list(filter(vocabulary.is_questionable, forms)), Confusions(nothing, nothing)
    for form, near in zip(forms, vocabulary.spellings.near(forms), strict=True):
        options = look.options[form] = options_for(form, near, vocabulary)
        if not vocabulary.english.is_word(form):
            look.judge(form, ranked(form, options, unlearnt, vocabulary), vocabulary)
    return look


def _second_pass(job: tuple[Shared[Vocabulary], list[_Case]]) -> list[_PassResult]:
    shared, cases = job
    vocabulary, looks = shared.get(), []
    for tallies, options in cases:
        confusions, look = Confusions(*tallies), _PassResult()
        for form, own in options.items():
            candidates = reranked(form, own, confusions, vocabulary)
            look.options[form] = [candidate[1:3] for candidate in candidates]
            look.judge(form, candidates, vocabulary)
            if form in vocabulary.trusted and _is_explained(form, candidates, confusions, vocabulary):
                look.explained.append(form)
        looks.append(look)
    return looks


def _is_explained(form: str, candidates: list[Candidate], confusions: Confusions, vocabulary: Vocabulary) -> bool:
    """Whether a habit of the scanner, or a much commoner word, accounts for a form that recurs."""
    english = vocabulary.english
    if not english.is_listed(form) and not vocabulary.is_formed(form) and vocabulary.is_a_piece(form):
        return True
    if not candidates or not is_outweighed(form, best := candidates[0], vocabulary):
        return False
    habitual = all(confusions.is_habit(slip, form) for slip in best.slips)
    much_rarer = min(vocabulary.counts[word] for word in best.words) >= MUCH_COMMONER * vocabulary.counts[form]
    if english.is_word(form):
        clipped = best.words[0].endswith(form) and len(best.words) == 1
        return (habitual or clipped) and much_rarer and not vocabulary.is_formed(form)
    cut = any(candidate.words[0].startswith(form) or candidate.words[0].endswith(form) for candidate in candidates[:2])
    shaped = all(map(is_ocr_only, best.slips)) and not english.is_listed(form)
    return habitual or (
        (much_rarer or cut or shaped) and not (vocabulary.is_formed(form) or english.is_abbreviation(form))
    )


class _Learner:
    """Tallies the slips in each sample, and in all of them together."""

    def __init__(self, samples: Sequence[DocumentWords]) -> None:
        counts = Counter[str]()
        for sample in samples:
            counts.update(sample.counts)
        self._samples = [(sample, LetterCounts(sample.counts)) for sample in samples]
        self._whole = LetterCounts(counts)

    def tallies(self, looks: Iterable[_PassResult], recurring: frozenset[str]) -> list[tuple[Tally, Tally]]:
        """Each document's tally, with the corpus's tally for its forms. `recurring` are known misreadings."""

        def tallied(misreadings: Misreadings, telling: dict[str, bool], occasions: LetterCounts) -> Tally:
            # A form that may yet be a term of art counts once, and one odd word is no sign of a bad scan.
            wrong = sum(
                1 if telling[form] and form not in recurring else uses
                for form, (_, uses) in misreadings.items()
                if form in telling
            )
            return tally(max((wrong - 1) / max(occasions.words, 1), _CLEAN_RATE), misreadings, occasions)

        pooled: Misreadings = {}
        own, telling = [], {}
        for (sample, occasions), look in zip(self._samples, looks, strict=True):
            misreadings = {
                form: (look.slips[form], sample.counts[form])
                for form in filter(look.slips.__contains__, sample.counts)
                if len(form) > 1 and form in sample.uncapitalised
            }
            for form, (slips, count) in misreadings.items():
                pooled[form] = slips, count + pooled.get(form, ((), 0))[1]
                if form in look.telling:
                    telling[form] = look.telling[form]
            own.append(tallied(misreadings, look.telling, occasions))
        whole = tallied(pooled, telling, self._whole)
        return [(each, whole.concerning(sample.counts)) for each, (sample, _) in zip(own, self._samples, strict=True)]
