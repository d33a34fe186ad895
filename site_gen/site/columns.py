"""Chooses the editions that each rule is shown in, so that no table grows with rules times editions."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Sequence, Sized

from extract.model.vocabulary import Status
from kb.knowledge import Knowledge
from kb.queries.comparison import lacks
from kb.records import Edition

MOST_COLUMNS = 12  # more fit no screen, and each rule is then shown only in the editions that concern it


def is_sparse(editions: Sized) -> bool:
    return len(editions) > MOST_COLUMNS


class EditionChoice:
    def __init__(self, editions: Sequence[Edition]) -> None:
        """`editions` are those of one rule set, in order of time."""
        self._editions = editions
        self._places = {edition.key: at for at, edition in enumerate(editions)}
        self._adopted = [at for at, edition in enumerate(editions) if edition.status is Status.ADOPTED]
        self._whole = [at for at, edition in enumerate(editions) if edition.complete and not edition.amends]

    def of(self, knowledge: Knowledge, rule: str) -> Sequence[Edition]:
        """Those that print, revise or debate the rule, and those next to them that show it added or removed."""
        if not is_sparse(self._editions):
            return self._editions
        named = [knowledge.rule[rule].edition, *(version.edition for version in knowledge.versions_of(rule))]
        named += (revision.edition or "" for revision in knowledge.revisions_of(rule))
        named += (argument.edition or "" for argument in knowledge.arguments_of(rule))
        own = {self._places[key] for key in named if key in self._places}
        first = min(own)
        before = [some[cut - 1] for some in (self._adopted, self._whole) if (cut := bisect_left(some, first))]
        after = [self._whole[cut] for at in own if (cut := bisect_right(self._whole, at)) < len(self._whole)]
        own.update(after, [at for at in before if lacks(knowledge, rule, self._editions[at].key)][:1])
        return [self._editions[at] for at in sorted(own)]
