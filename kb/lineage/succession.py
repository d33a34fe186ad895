"""Finds the forerunner of each rule of one edition, from its text, its number and its neighbours."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from extract.model.vocabulary import Status
from kb.lineage.descent import Join, Lineages, NumberedRule
from kb.lineage.vectors import Vectors
from kb.records import Grounds

# Evidence is added up on the scale of a cosine. The surest pairs are made first, and then vouch for their neighbours.
_ROUNDS = (0.9, 0.7, 0.55, 0.45, 0.4, 0.4, 0.4)
_CLEAR = 0.5  # a cosine that unrelated rules of one code seldom reach
_FAINT = 0.08  # and one that they often do
_COPY = 0.85  # a cosine that only the same wording reaches
_NUMBER = 0.4  # enough by itself, where the numbering is seen to hold
_NUMBER_AMID_RENUMBERING = 0.05  # only breaks a tie
_HEADING = 0.2  # for the same heading
_NEIGHBOUR = 0.12  # for each side on which the neighbours' forerunners stand in the same order
_REACH = 3  # places within which a rule is a neighbour
_LAPSED = 0.12  # against a rule that a complete edition has since dropped
_LEAST = 2 * _FAINT  # of its own evidence that a pair needs before neighbours may vouch for it
_NUMBER_KEPT = 0.4  # a namesake's cosine may fall this far short of the best without showing a renumbering
_SHORTLIST = 6  # likest texts that are weighed for each rule
_LITTLE_TEXT = 8  # words; so few can neither prove nor disprove anything
_UNSURE = 0.3  # a cosine below which a person should look at the pair
_CLOSE_CALL = 0.05  # a rival within this of the pair that is made is reported


class UnsurePair(NamedTuple):
    old: NumberedRule
    new: NumberedRule
    joined: bool
    reason: str


class Matcher:
    """Joins the entries of one edition to those of the editions before it."""

    def __init__(
        self, lines: Lineages, vectors: Vectors, earlier: Sequence[Sequence[NumberedRule]], new: Sequence[NumberedRule]
    ) -> None:
        """Each edition's entries are in the order of their numbers, and the editions in order of time."""
        self._lines, self._vectors, self._new = lines, vectors, new
        self._edition = new[0].edition
        self._earlier = {entries[0].edition.key: entries for entries in earlier}
        self._place = {entry: place for entries in (*earlier, new) for place, entry in enumerate(entries)}
        self._pool, self._lapsed = _forerunners(lines, earlier)
        self._namesake = _namesakes([entry for entry in self._pool if entry not in self._lapsed], new)
        # The earlier numbers that this edition also has, perhaps under another prefix.
        self._numbers = {old.number for olds in self._namesake.values() for old in olds} | {e.number for e in new}
        self._cosines: dict[NumberedRule, dict[NumberedRule, float]] = {entry: {} for entry in new}
        self._steady: dict[NumberedRule, bool] = {}
        self._renumbered = False
        self._latest = earlier[-1][0].edition.key
        self._matched: set[NumberedRule] = set()
        self.doubts: list[UnsurePair] = []

    def run(self, groups: Sequence[int]) -> None:
        """`groups` gives the edition of each vector."""
        by_index = {entry.index: entry for entry in (*self._pool, *self._new)}
        queries, targets = [entry.index for entry in self._new], [entry.index for entry in self._pool]
        for new, old, cosine in self._vectors.nearest(queries, targets, groups, _SHORTLIST, _FAINT):
            self._cosines[by_index[new]][by_index[old]] = cosine
        self._measure([(old, new) for new, olds in self._namesake.items() for old in olds])
        self._weigh_numbering()
        for least in _ROUNDS:
            waiting = [new for new in self._new if not self._is_placed(new)]
            beside = {new: self._beside(new) for new in waiting}
            self._measure([(old, new) for new in waiting for old in beside[new] if old not in self._cosines[new]])
            self._join_best({new: self._scores(new, beside[new]) for new in waiting}, least)
        self.doubts += [doubt for new in self._new if not self._is_placed(new) for doubt in self._left_apart(new)]

    def _measure(self, pairs: list[tuple[NumberedRule, NumberedRule]]) -> None:
        cosines = self._vectors.cosines([new.index for _, new in pairs], [old.index for old, _ in pairs])
        for (old, new), cosine in zip(pairs, cosines, strict=True):
            self._cosines[new][old] = cosine

    def _is_placed(self, new: NumberedRule) -> bool:
        """One that is said to succeed a rule of an old edition may still continue a rule of a later one."""
        return new in self._matched or self._latest in self._lines.line(new)

    def _weigh_numbering(self) -> None:
        """Numbers hold around a rule if the nearest rules that are clearly matched have kept theirs."""
        kept: dict[int, bool] = {}
        for place, new in enumerate(self._new):
            cosines = self._cosines[new]
            best = max(cosines.values(), default=0.0)
            own = max((cosines[old] for old in self._namesake.get(new, ())), default=None)
            # In a partial edition, a rule that resembles another may just be its twin from a part that is not held.
            telling = own is not None or self._has_new_scheme(new) or self._edition.complete
            if best >= _CLEAR and telling:
                kept[place] = own is not None and own >= best - _NUMBER_KEPT
        places = list(kept)
        self._renumbered = 2 * sum(kept.values()) < len(kept)
        for place, new in enumerate(self._new):
            at = bisect_left(places, place)
            nearest = [kept[other] for other in places[max(at - 1, 0) : at + 1]]
            self._steady[new] = all(nearest) or (any(nearest) and not self._renumbered)

    def _has_new_scheme(self, new: NumberedRule) -> bool:
        """Whether the number is of another pattern than its likeliest forerunner's, as "7.3" is beside "12"."""
        cosines = self._cosines[new]
        likeliest = max(cosines, key=cosines.__getitem__, default=None)
        return likeliest is not None and _prefix(likeliest.number) != _prefix(new.number)

    def _beside(self, new: NumberedRule) -> Counter[NumberedRule]:
        """The earlier entries that follow on from the forerunners of this one's neighbours, and from how many sides."""
        found: Counter[NumberedRule] = Counter()
        place = self._place[new]
        for step in (-1, 1):
            around = (place + step * far for far in range(1, _REACH + 1))
            neighbour = next(
                (self._new[at] for at in around if 0 <= at < len(self._new) and self._is_placed(self._new[at])), None
            )
            for edition, known in self._lines.line(neighbour).items() if neighbour else ():
                if entries := self._earlier.get(edition):
                    onward = (self._place[known] - step * far for far in range(1, _REACH + 1))
                    found.update(entries[at] for at in onward if 0 <= at < len(entries) and entries[at] in self._pool)
        return found

    def _scores(self, new: NumberedRule, beside: Counter[NumberedRule]) -> list[tuple[float, NumberedRule]]:
        scores = []
        for old, cosine in self._cosines[new].items():
            if self._lines.can_join(old, new):
                score = cosine + _HEADING * _same_heading(old, new)
                if old in self._namesake.get(new, ()):
                    score += self._for_number(old, new, score)
                elif not self._may_have_moved(old, new, cosine):
                    continue
                if score >= _LEAST:
                    scores.append((score + _NEIGHBOUR * beside[old] - _LAPSED * (old in self._lapsed), old))
        return sorted(scores, key=lambda scored: (-scored[0], -scored[1].index))

    def _for_number(self, old: NumberedRule, new: NumberedRule, likeness: float) -> float:
        """A proposal names the rule that it would change, so there the same number counts twice."""
        proposed = self._edition.status is Status.PROPOSED and old.number == new.number
        if not self._steady[new]:
            return _NUMBER_AMID_RENUMBERING + _NUMBER * (proposed and not self._renumbered)
        if proposed or likeness >= _FAINT or not (_has_text(old) and _has_text(new)):
            return _NUMBER * (1 + proposed)
        return 0.0

    def _may_have_moved(self, old: NumberedRule, new: NumberedRule, cosine: float) -> bool:
        """Where numbers hold and an edition is partial, the old rule may still stand under its old number."""
        if self._renumbered or self._edition.complete or old.number in self._numbers or not self._steady[new]:
            return True
        return self._edition.status is not Status.PROPOSED and cosine >= _COPY

    def _join_best(self, scores: dict[NumberedRule, list[tuple[float, NumberedRule]]], least: float) -> None:
        ranked = [(score, old, new) for new, own in scores.items() for score, old in own if score >= least]
        for score, old, new in sorted(ranked, key=lambda pair: (-pair[0], pair[2].index, -pair[1].index)):
            if self._is_placed(new) or not self._lines.can_join(old, new):
                continue
            line = self._lines.line(old)
            rivals = (
                other
                for rival, other in scores[new]
                if rival > score - _CLOSE_CALL
                and self._lines.line(other) is not line
                and self._lines.can_join(other, new)
            )
            rival, cosine = next(rivals, None), self._cosines[new][old]
            by_number = old in self._namesake.get(new, ()) and (self._steady[new] or cosine < _UNSURE)
            self._lines.join(Join(old, new, Grounds.NUMBER if by_number else Grounds.TEXT, round(cosine, 3)))
            self._matched.add(new)
            if rival:
                self.doubts.append(UnsurePair(old, new, True, f"{rival.number} fits about as well"))
            elif cosine < _UNSURE and _has_text(old) and _has_text(new) and not self._is_plain(old, new):
                self.doubts.append(UnsurePair(old, new, True, "their texts have little in common"))

    def _is_plain(self, old: NumberedRule, new: NumberedRule) -> bool:
        """A rule may be wholly rewritten under its own heading, or by a proposal that names it."""
        return old.number == new.number and (_same_heading(old, new) or self._edition.status is Status.PROPOSED)

    def _left_apart(self, new: NumberedRule) -> Iterator[UnsurePair]:
        free = {old: cosine for old, cosine in self._cosines[new].items() if self._lines.can_join(old, new)}
        best = max(free, key=free.__getitem__, default=None)
        if best and free[best] >= _CLEAR and self._edition.status is not Status.PROPOSED:
            yield UnsurePair(best, new, False, "their texts are alike")
        elif self._steady[new] and (old := next((old for old in self._namesake.get(new, ()) if old in free), None)):
            yield UnsurePair(old, new, False, "their numbers agree")


def _forerunners(
    lines: Lineages, earlier: Sequence[Sequence[NumberedRule]]
) -> tuple[dict[NumberedRule, None], set[NumberedRule]]:
    """The entries that a new rule may continue, latest first, and those of them that a complete edition dropped.

    Each line offers its entries back to the last one that was adopted and is held in full.
    """
    pool: dict[NumberedRule, None] = {}
    lapsed: set[NumberedRule] = set()
    settled: set[NumberedRule] = set()
    last_complete: str | None = None
    for entries in reversed(earlier):
        for entry in entries:
            if entry not in settled:
                pool[entry] = None
                if last_complete and last_complete not in lines.line(entry):
                    lapsed.add(entry)
                if entry.edition.status is not Status.PROPOSED and _has_text(entry):
                    settled.update(lines.line(entry).values())
        edition = entries[0].edition
        if not last_complete and edition.complete and edition.status is not Status.PROPOSED:
            last_complete = edition.key
    return pool, lapsed


def _namesakes(pool: Sequence[NumberedRule], new: Sequence[NumberedRule]) -> dict[NumberedRule, list[NumberedRule]]:
    """The earlier entries with each one's number, or with that number under a prefix that has gone out of use."""
    prefixes, old_prefixes = ({_prefix(entry.number) for entry in entries} for entries in (new, pool))
    same: dict[str, list[NumberedRule]] = {}
    reprefixed: dict[str, list[NumberedRule]] = {}
    for old in pool:
        same.setdefault(old.number, []).append(old)
        if _prefix(old.number) not in prefixes:
            reprefixed.setdefault(old.number.rpartition(".")[2], []).append(old)
    # Only where one prefix alone can have taken the place of the old one.
    heirs = prefixes - old_prefixes or (prefixes if len(prefixes) == 1 else set())
    heirs = heirs if len(heirs) == 1 else set()
    found = {}
    for entry in new:
        prefix, _, tail = entry.number.rpartition(".")
        others = reprefixed.get(tail, [])
        moved = prefix in heirs and len({old.number for old in others}) == 1
        if namesakes := same.get(entry.number) or (others if moved else []):
            found[entry] = namesakes
    return found


def _prefix(number: str) -> str:
    return number.rpartition(".")[0]


def _has_text(entry: NumberedRule) -> bool:
    return not entry.partial and entry.text.count(" ") >= _LITTLE_TEXT


def _same_heading(old: NumberedRule, new: NumberedRule) -> bool:
    ours, theirs = old.heading, new.heading
    return bool(ours and theirs and ours.casefold().strip(" .") == theirs.casefold().strip(" ."))
