"""A first look at each questionable form, out of context, from which each scanner's habits are learnt."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from corpus.repair.confusions import Confusions, Misreadings, Occasions, Slips, Tally, is_telltale, tally
from corpus.repair.parcel import Parcel, shares
from corpus.repair.rivals import (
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
from corpus.repair.row import Sample
from corpus.repair.vocabulary import Vocabulary
from corpus.runner import Runner

_FIRST_RATE = 0.02  # what is assumed of a text before anything is learnt about it
_CLEAN_RATE = 0.0004  # even a text with no sign of damage may have a little
_STUB = 2  # so short a form may be an abbreviation
_LEAST_FORMS = 4_000  # in a job; fewer are not worth sending the vocabulary for


class Report(NamedTuple):
    """What the survey found in one document, as it is sent to a worker."""

    tallies: tuple[Tally, Tally]  # the document's and the corpus's
    options: dict[str, list[Option]]
    uncapitalised: list[str]


@dataclass(frozen=True, slots=True)
class Findings:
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


def survey(samples: Sequence[Sample], counts: Counter[str], runner: Runner) -> tuple[list[str], list[Report]]:
    """The corpus's recurring misreadings, and a report on each sample."""
    parcel, learner, first = Parcel(Vocabulary, counts), _Learner(samples), _Look()
    forms = sorted(dict.fromkeys(chain.from_iterable(sample.counts for sample in samples)), key=len)
    for look in runner.map(_first_look, ((parcel, share) for share in shares(forms, [1] * len(forms), _LEAST_FORMS))):
        first.options.update(look.options)
        first.slips.update(look.slips)
        first.telling.update(look.telling)
    cases = [
        (tallies, {form: first.options[form] for form in sample.counts if form in first.options})
        for sample, tallies in zip(samples, learner.tallies([first] * len(samples), frozenset()), strict=True)
    ]
    jobs = ((parcel, share) for share in shares(cases, [len(sample.counts) for sample in samples], _LEAST_FORMS))
    second = list(chain.from_iterable(runner.map(_second_looks, jobs)))
    explained = Counter[str]()
    for sample, look in zip(samples, second, strict=True):
        explained.update({form: sample.counts[form] for form in look.explained})
    misread = [form for form, count in explained.items() if 2 * count > counts[form]]
    return misread, [
        Report(tallies, look.options, sorted(sample.uncapitalised))
        for sample, look, tallies in zip(samples, second, learner.tallies(second, frozenset(misread)), strict=True)
    ]


def findings_of(report: Report, vocabulary: Vocabulary) -> Findings:
    """`vocabulary` is the corpus's, less its recurring misreadings."""
    confusions, uncapitalised = Confusions(*report.tallies), frozenset(report.uncapitalised)
    rivals = {
        form: ranked(form, [o for o in options if may_stand_for(o[0], form, vocabulary)], confusions, vocabulary)
        for form, options in report.options.items()
    }
    untrusted = (form for form in rivals if form not in vocabulary.trusted and form in uncapitalised)
    misread = frozenset(form for form in untrusted if is_misread(form, rivals[form], vocabulary))
    return Findings(confusions, rivals, misread, uncapitalised)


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
