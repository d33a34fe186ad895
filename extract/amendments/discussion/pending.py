"""Keeps the changes that were put forward and await a verdict, and says which of them a later sentence decides."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from extract.model.vocabulary import RevisionOutcome
from extract.rulings.read import verdict_of
from extract.rulings.verdicts import decides_several, verdicts_by_rank

# A vote may follow a motion after some debate. Any other verdict follows within the same discussion.
_SENTENCES_TO_A_VOTE = 60
_SENTENCES_TO_A_RULING = 12
_MOST_REQUESTS = 10  # that one ruling is taken to answer


class Pending:
    """A revision is known by its index. Those of one sentence are one request."""

    def __init__(self) -> None:
        self._requests: list[list[int]] = []
        self._patience = 0
        self.awaits_a_vote = False

    def __bool__(self) -> bool:
        return bool(self._requests)

    def put(self, request: list[int], is_motion: bool) -> None:
        earlier = [] if is_motion or self.awaits_a_vote else self._requests[-_MOST_REQUESTS:]
        self._requests, self.awaits_a_vote = [*earlier, request], is_motion
        self._patience = _SENTENCES_TO_A_VOTE if is_motion else _SENTENCES_TO_A_RULING

    def keep(self, is_at_hand: Callable[[int], bool]) -> None:
        """Forgets the rest when the subject changes. A motion stays before the house until it is put."""
        if not self.awaits_a_vote:
            self._requests = [kept for request in self._requests if (kept := list(filter(is_at_hand, request)))]

    def close(self) -> list[int]:
        undecided = [at for request in self._requests for at in request]
        self._requests, self.awaits_a_vote = [], False
        return undecided

    def decided_by(self, sentence: str) -> Iterator[tuple[int, RevisionOutcome]]:
        self._patience -= 1
        if ranked := verdicts_by_rank(sentence):
            requests = self._requests if len(self._requests) > 1 else [[at] for at in self._requests[0]]
            for rank, outcome in ranked.items():
                yield from ((at, outcome) for at in (requests[rank] if rank < len(requests) else ()))
        elif verdict := verdict_of(sentence):
            last, undecided = self._requests[-1], self.close()
            yield from ((at, verdict) for at in (undecided if decides_several(sentence) else last))
        if self._patience <= 0:
            self.close()
