"""How a stage hands out independent pieces of work, without knowing where they run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Protocol, TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


class Runner(Protocol):
    """Runs a pure, module-level function on picklable jobs, perhaps on other machines.

    A worker shares no memory and no files with the caller. A stage's result must not depend on `workers`.
    """

    @property
    def workers(self) -> int: ...

    def map(self, function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
        """The results in the order of the jobs. Jobs are drawn only a few ahead of the results."""
        ...


class Inline:
    """Runs each job in the calling process."""

    workers = 1

    def map(self, function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
        return map(function, jobs)


INLINE: Runner = Inline()
