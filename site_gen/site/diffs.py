"""Chooses the comparisons that the site marks word by word, and makes each of them once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

from kb.diff.model import Diff
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.records import Counterpart, Version
from site_gen.site.redline import MarkedDiff, marked
from site_gen.tables.concordance import has_words

# Up to this many texts, every pair is compared. With more, each is compared with its predecessor, the first and the
# last. Either way that is about three comparisons for each text.
ALL_PAIRS = 7
MARKED_COUNTERPARTS = 1_000  # in the corpus; past this they far outnumber the rules, and are set side by side unmarked


class Pair(NamedTuple):
    old: Version
    new: Version
    old_clause: str | None = None
    new_clause: str | None = None

    @property
    def key(self) -> tuple[str, str, str | None, str | None]:
        return self.old.key, self.new.key, self.old_clause, self.new_clause


def first_alike(versions: Sequence[Version]) -> dict[str, Version]:
    """For each version's key, the first of them that has the very same words."""
    firsts: dict[tuple[object, ...], Version] = {}
    return {v.key: firsts.setdefault((v.heading, v.text, v.notes, v.partial), v) for v in versions}


def version_pairs(knowledge: Knowledge, rule: str) -> list[Pair]:
    """At most four for each version, each in order of time."""
    versions = [version for version in knowledge.versions_of(rule) if has_words(version)]
    if len(versions) < 2:
        return []
    alike = first_alike(versions)
    chosen = versions if len(versions) <= ALL_PAIRS else [v for v in versions if alike[v.key] is v]
    if len(chosen) <= ALL_PAIRS:
        pairs = list(combinations(chosen, 2))
    else:
        pairs = [*((chosen[0], later) for later in chosen[1:]), *((earlier, chosen[-1]) for earlier in chosen[:-1])]
    return list({(old.key, new.key): Pair(old, new) for old, new in [*pairwise(versions), *pairs]}.values())


def counterpart_pairs(knowledge: Knowledge, counterpart: Counterpart) -> Iterator[Pair]:
    """Each text of the rule that has the clause in question, beside the counterpart."""
    other = knowledge.version[counterpart.other_version]
    if not has_words(other):
        return
    for version in filter(has_words, knowledge.versions_of(counterpart.rule)):
        if counterpart.clause is None or any(clause.path == counterpart.clause for clause in version.clauses):
            yield Pair(version, other, counterpart.clause, counterpart.other_clause)


class Diffs:
    """The comparisons of one job."""

    def __init__(self, marks_counterparts: bool) -> None:
        self.marks_counterparts = marks_counterparts
        self._made: dict[tuple[str, str, str | None, str | None], tuple[Diff, MarkedDiff]] = {}

    def of(self, pair: Pair) -> MarkedDiff:
        return self._both(pair)[1]

    def plain(self, old: Version, new: Version) -> Diff:
        """A `Differ`."""
        return self._both(Pair(old, new))[0]

    def _both(self, pair: Pair) -> tuple[Diff, MarkedDiff]:
        if (key := pair.key) not in self._made:
            self._made[key] = (diff := diff_versions(*pair)), marked(diff)
        return self._made[key]
