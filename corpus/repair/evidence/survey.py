"""A first look at each questionable form, out of context, from which each scanner's habits are learnt."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple

from corpus.repair.evidence.confusions import Confusions, Misreadings, Occasions, Slips, Tally, is_telltale, tally
from corpus.repair.evidence.look_alike_words import (
    DWARFED,
    Option,
    Rival,
    is_misread,
    is_outweighed,
    may_stand_for,
    options_for,
    ranked,
    reconsidered,
)
from corpus.repair.evidence.shared_statistics import Parcel, shares
from corpus.repair.evidence.vocabulary import Vocabulary
from corpus.repair.evidence.word_ids import Sample
from corpus.runner import Job, Result, Runner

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
    """The same, ready for use."""

    confusions: Confusions
    rivals: dict[str, list[Rival]]  # for each questionable form, the likeliest first
    misread: frozenset[str]  # the forms that are no word, and whose first rival is convincing
    uncapitalised: frozenset[str]


@dataclass(frozen=True, slots=True)
class _Look:
    """What one look at some forms shows."""

    options: dict[str, list[Option]] = field(default_factory=dict)  # for each that is questionable
    slips: dict[str, Slips] = field(default_factory=dict)  # for each that seems misread
    # Those of the misread that tell of a bad scan, and for each whether it may yet be a term of art.
    telling: dict[str, bool] = field(default_factory=dict)
    explained: list[str] = field(default_factory=list)  # those that recur, but through a scanner's fault

    def judge(self, form: str, rivals: list[Rival], vocabulary: Vocabulary) -> None:
        if is_misread(form, rivals, vocabulary):
            self.slips[form] = rivals[0].slips
            if len(form) > _STUB and "." not in form and not vocabulary.is_formed(form):
                self.telling[form] = form in vocabulary.trusted


_Case = tuple[tuple[Tally, Tally], dict[str, list[Option]]]


def survey(
    cohorts: Sequence[tuple[Sequence[Sample], Counter[str]]], runner: Runner
) -> Iterator[tuple[list[str], list[DocumentSurvey]]]:
    """Given each cohort's samples and words: its recurring misreadings, and a report on each sample."""
    surveys = [_Survey(*cohort) for cohort in cohorts]
    first = _map_each(runner, _first_look, [own.first_jobs() for own in surveys])
    second = _map_each(runner, _second_looks, list(map(_Survey.second_jobs, surveys, first)))
    # Not lazily: a worker holds one parcel open, so these jobs must not alternate with those of the next step.
    return map(_Survey.outcome, surveys, list(second))


def _map_each(runner: Runner, function: Callable[[Job], Result], groups: list[list[Job]]) -> Iterator[list[Result]]:
    """The results of each group. All are handed out together, so that no worker waits for a group to end."""
    results = runner.map(function, chain.from_iterable(groups))
    return (list(islice(results, len(group))) for group in groups)


class _Survey:
    """One cohort's two looks: at each form as any scanner might have made it, then as each document's scanner did."""

    def __init__(self, samples: Sequence[Sample], counts: Counter[str]) -> None:
        self._samples, self._counts = samples, counts
        self._parcel, self._learner = Parcel(Vocabulary, counts), _Learner(samples)

    def first_jobs(self) -> list[tuple[Parcel[Vocabulary], list[str]]]:
        forms = sorted(dict.fromkeys(chain.from_iterable(sample.counts for sample in self._samples)), key=len)
        return [(self._parcel, share) for share in shares(forms, [1] * len(forms), _LEAST_FORMS)]

    def second_jobs(self, looks: list[_Look]) -> list[tuple[Parcel[Vocabulary], list[_Case]]]:
        samples, first = self._samples, _Look()
        for look in looks:
            first.options.update(look.options)
            first.slips.update(look.slips)
            first.telling.update(look.telling)
        cases = [
            (tallies, {form: first.options[form] for form in sample.counts if form in first.options})
            for sample, tallies in zip(samples, self._learner.tallies([first] * len(samples), frozenset()), strict=True)
        ]
        return [(self._parcel, share) for share in shares(cases, [len(own.counts) for own in samples], _LEAST_FORMS)]

    def outcome(self, shared: list[list[_Look]]) -> tuple[list[str], list[DocumentSurvey]]:
        looks, explained = list(chain.from_iterable(shared)), Counter[str]()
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
    rivals = {
        form: ranked(form, [o for o in options if may_stand_for(o[0], form, vocabulary)], confusions, vocabulary)
        for form, options in report.options.items()
    }
    untrusted = (form for form in rivals if form not in vocabulary.trusted and form in uncapitalised)
    misread = frozenset(form for form in untrusted if is_misread(form, rivals[form], vocabulary))
    return SurveyResults(confusions, rivals, misread, uncapitalised)


def _first_look(job: tuple[Parcel[Vocabulary], list[str]]) -> _Look:
    parcel, forms = job
    vocabulary, look, nothing = parcel.open(), _Look(), Tally(_FIRST_RATE, {}, {})
    forms, unlearnt = list(filter(vocabulary.is_questionable, forms)), Confusions(nothing, nothing)
    for form, near in zip(forms, vocabulary.spellings.near(forms), strict=True):
        options = look.options[form] = options_for(form, near, vocabulary)
        if not vocabulary.english.is_word(form):
            look.judge(form, ranked(form, options, unlearnt, vocabulary), vocabulary)
    return look


def _second_looks(job: tuple[Parcel[Vocabulary], list[_Case]]) -> list[_Look]:
    parcel, cases = job
    vocabulary, looks = parcel.open(), []
    for tallies, options in cases:
        confusions, look = Confusions(*tallies), _Look()
        for form, own in options.items():
            rivals = reconsidered(form, own, confusions, vocabulary)
            look.options[form] = [rival[1:3] for rival in rivals]
            look.judge(form, rivals, vocabulary)
            if form in vocabulary.trusted and _is_explained(form, rivals, confusions, vocabulary):
                look.explained.append(form)
        looks.append(look)
    return looks


def _is_explained(form: str, rivals: list[Rival], confusions: Confusions, vocabulary: Vocabulary) -> bool:
    """Whether a habit of the scanner, or a much commoner word, accounts for a form that recurs."""
    english = vocabulary.english
    if not english.is_listed(form) and not vocabulary.is_formed(form) and vocabulary.is_a_piece(form):
        return True
    if not rivals or not is_outweighed(form, best := rivals[0], vocabulary):
        return False
    habitual = all(confusions.is_habit(slip, form) for slip in best.slips)
    dwarfed = min(vocabulary.counts[word] for word in best.words) >= DWARFED * vocabulary.counts[form]
    if english.is_word(form):
        clipped = best.words[0].endswith(form) and len(best.words) == 1
        return (habitual or clipped) and dwarfed and not vocabulary.is_formed(form)
    cut = any(rival.words[0].startswith(form) or rival.words[0].endswith(form) for rival in rivals[:2])
    shaped = all(map(is_telltale, best.slips)) and not english.is_listed(form)
    return habitual or (
        (dwarfed or cut or shaped) and not (vocabulary.is_formed(form) or english.is_abbreviation(form))
    )


class _Learner:
    """Tallies the slips in each sample, and in all of them together."""

    def __init__(self, samples: Sequence[Sample]) -> None:
        counts = Counter[str]()
        for sample in samples:
            counts.update(sample.counts)
        self._samples = [(sample, Occasions(sample.counts)) for sample in samples]
        self._whole = Occasions(counts)

    def tallies(self, looks: Iterable[_Look], recurring: frozenset[str]) -> list[tuple[Tally, Tally]]:
        """For each sample its own, and as much of the corpus's as concerns it. `recurring` are known to be no terms."""

        def tallied(misreadings: Misreadings, telling: dict[str, bool], occasions: Occasions) -> Tally:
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
