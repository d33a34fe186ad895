"""Solves the numbers of marked rules ("§ 15.", "Rule IV.") over the whole document.

A place is taken as printed, taken as a misreading of the next number, or passed over, whichever makes the cheapest
sequence. A number is restored only where the numbers on both sides leave no other choice.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from corpus.text.look_alikes import as_digits
from corpus.text.numerals import roman, roman_value
from extract.rules.printed.starts import Footing, Form, Start

# Passing over a firm start costs more than any one jump, so that an excerpt keeps all of its rules, and less than a
# jump away and back, so that a stray citation is dropped.
_PASS_OVER = {Footing.FIRM: 3.0, Footing.RUN_IN: 1.2, Footing.FAINT: 0.1}
_IDLE_SHARE = 0.4  # of that price, for a start whose text commands nothing
_JUMP = 1.4
_JUMP_PER_DOUBLING = 0.1
_RESTART = 1.7
_BACKWARDS = 2.8
_REPRINT = 0.3  # the same number again, where an editor or the same heading says that it is meant
_MISREAD = 0.5
_MISREAD_PER_FIGURE = 0.5
_SAME_MISREADING = 0.6  # a page's worn "5" is read as "6" again and again
_UNCONFIRMED = 3.0  # a faint start that the next number does not bear out
_MOST_DOUBT = 6  # figures; to change more in a row is to number the rules anew
_NEVER = 1000.0
_BEAM = 6  # a wrong turn shows itself within two or three numbers
_SPREAD = 5.0  # no sequence recovers from being this much dearer than the best

_DENSE_SHARE = 0.7  # of steps that go up by one or start again, in a document that prints its rules in full
_FEWEST_DENSE = 5
_NEAR = 2  # a sequence that skips no more than one number goes straight on
_OPEN_RUNS = 50  # a compiler may set this many short acts between two sections
_LOOK_ALIKES = as_digits("lIi!|OoSB") | str.maketrans("", "", " '‘’")


@dataclass(frozen=True, slots=True)
class Candidate:
    start: Start
    normative: bool  # the text after it commands, permits or defines
    reprint: bool  # something says that it prints the rule before it again


class _State(NamedTuple):
    value: int
    faint: bool = False
    drift: int | None = None  # printed less restored, while a restored number waits for one that bears it out
    doubt: int = 0  # figures changed since the last number that was taken as printed


class _Step(NamedTuple):
    cost: float
    start: Start | None
    restored: int | None  # the value that it is taken to be a misreading of
    before: _Step | None


_Move = tuple[_State, Start | None, int | None, float]


def solve_sequence(candidates: Sequence[Candidate]) -> list[Start]:
    """The starts that make up the document's plain numbering, each with its run."""
    marked = [c.start.number for c in candidates if c.start.form is not Form.BARE]
    numerals = 2 * sum(roman_value(number) is not None for number in marked) > len(marked)
    beam = {_State(0): _Step(0.0, None, None, None)}
    for candidate in candidates:
        if candidate.start.form is Form.BARE and all(candidate.start.value != state.value + 1 for state in beam):
            continue
        reached: dict[_State, _Step] = {}
        for state, step in beam.items():
            for after, start, restored, cost in _moves(state, candidate, numerals):
                if after not in reached or step.cost + cost < reached[after].cost:
                    reached[after] = _Step(step.cost + cost, start, restored, step)
        beam = _pruned(reached)
    _, last = min(beam.items(), key=lambda item: item[1].cost + _leaving(item[0]))
    taken: list[tuple[Start, int | None]] = []
    while last.before:
        taken += [(last.start, last.restored)] if last.start else []
        last = last.before
    starts = list(_restored(taken[::-1], numerals))
    reprints = {c.start.place for c in candidates if c.reprint}
    return _in_runs(starts, reprints) if is_dense(starts) else starts


def is_dense(starts: Sequence[Start]) -> bool:
    """The numbers run on with few gaps, as in a whole code and unlike in an abstract."""
    steps = [b.value in (1, a.value + 1) for a, b in pairwise(starts) if a.value is not None and b.value is not None]
    return len(starts) >= _FEWEST_DENSE and bool(steps) and sum(steps) >= _DENSE_SHARE * len(steps)


def as_figures(number: str) -> str:
    """With letters and specks read as the figures that they resemble."""
    return number.translate(_LOOK_ALIKES)


def _moves(state: _State, candidate: Candidate, numerals: bool) -> Iterator[_Move]:
    start, expected = candidate.start, state.value + 1
    footing = Footing.FAINT if start.form is Form.BARE else start.footing
    yield state, None, None, _PASS_OVER[footing] * (1 if candidate.normative else _IDLE_SHARE)
    last = int(start.through) if start.through and start.through.isdecimal() else start.value
    if footing is Footing.FAINT:
        if start.value == expected and last:
            yield _State(last, faint=True), start, None, _MISREAD
        return
    if start.value is not None and last is not None:
        lettered = not start.number.isdecimal() and roman_value(start.number) is None
        cost = _step_price(state.value, start.value, candidate.reprint or lettered)
        yield (
            _State(last),
            start,
            None,
            cost + (_leaving(state) if start.value != expected or candidate.reprint else 0.0),
        )
    looks_like = 0 if numerals or start.value is not None else _value_of_look_alike(start.number)
    if looks_like > expected and state.drift is None:
        yield _State(looks_like), start, looks_like, _MISREAD + _step_price(state.value, looks_like, False)
    if start.value != expected and not (candidate.reprint and start.value == state.value):
        printed = start.number if numerals else as_figures(start.number)
        wrong = Levenshtein.distance(printed, _written(expected, numerals))
        drift = (start.value or 0) - expected
        repeated = drift == state.drift and wrong == 1
        doubt = state.doubt + (0 if repeated else wrong)
        cost = _SAME_MISREADING if repeated else _MISREAD + _MISREAD_PER_FIGURE * wrong
        if not wrong:  # letters that look like the next number's figures need no second witness
            yield _State(expected), start, expected, cost
        elif doubt <= _MOST_DOUBT:
            yield _State(expected, drift=drift, doubt=doubt), start, expected, cost


def _value_of_look_alike(number: str) -> int:
    figures = as_figures(number)
    return int(figures) if figures.isdecimal() and any(map(str.isdecimal, number)) else 0


def _pruned(reached: dict[_State, _Step]) -> dict[_State, _Step]:
    """The cheapest sequences, with always one among them that waits for nothing."""
    ranked = sorted(reached.items(), key=lambda item: item[1].cost)
    safe = next(item for item in ranked if item[0].drift is None)
    return dict([*(item for item in ranked[:_BEAM] if item[1].cost <= safe[1].cost + _SPREAD), safe])


def _leaving(state: _State) -> float:
    """The price of going on with any number but the next."""
    return _NEVER if state.drift is not None else _UNCONFIRMED * state.faint


def _restored(taken: list[tuple[Start, int | None]], numerals: bool) -> Iterator[Start]:
    """Neighbours that have each other's numbers were set in the wrong order, and keep them."""
    for _, group in groupby(taken, key=lambda pair: pair[1] is None):
        pairs = list(group)
        transposed = {start.value for start, _ in pairs} == {value for _, value in pairs}
        for start, value in pairs:
            if value is None or transposed:
                yield start
            else:
                yield replace(start, number=_written(value, numerals), value=value, inferred=True)


def _written(value: int, numerals: bool) -> str:
    return roman(value).upper() if numerals else str(value)


def _step_price(last: int, value: int, may_repeat: bool) -> float:
    if value == last + 1:
        return 0.0
    if value == last and may_repeat:
        return _REPRINT
    if value > last:
        return (_JUMP if last else _JUMP / 2) + _JUMP_PER_DOUBLING * math.log2(value - last)
    return _RESTART if value == 1 else _BACKWARDS


def _in_runs(starts: list[Start], reprints: set[tuple[int, int]]) -> list[Start]:
    """Parts a whole code where its numbering starts again.

    A run after which the earlier one goes straight on is quoted inside that one, and a number that its run already
    has is a page scanned twice. Neither starts a rule.
    """
    runs: list[list[Start]] = []  # the one that is going on comes last
    for start in starts:
        value = start.value or 0
        step = value - (runs[-1][-1].value or 0) if runs else 0
        if not runs or (value == 1 and step < 0) or value <= _NEAR < -step - _NEAR:
            runs.append([])
        elif not 0 <= step <= _NEAR:
            gaps = {at: value - (runs[at][-1].value or 0) for at in range(max(len(runs) - _OPEN_RUNS, 0), len(runs))}
            nearest = min((at for at in gaps if gaps[at] > 0), key=gaps.__getitem__, default=len(runs) - 1)
            if 0 < gaps[nearest] <= _NEAR:
                runs[nearest + 1 :] = [run for run in runs[nearest + 1 :] if run[0].place < runs[nearest][-1].place]
            runs.append(runs.pop(nearest))
        runs[-1].append(start)
    kept: list[Start] = []
    for index, run in enumerate(sorted(runs, key=lambda run: run[0].place)):
        seen: set[str] = set()
        for start in run:
            if start.number not in seen or start.place in reprints:
                kept.append(replace(start, run=index) if index else start)
            seen.add(start.number)
    return sorted(kept, key=attrgetter("place"))
