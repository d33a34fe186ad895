"""How a stage hands out independent pieces of work, without knowing where they run."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Generic, NamedTuple, Protocol, TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


class File(NamedTuple):
    path: str  # relative to the folder that it is for, with forward slashes
    data: bytes | Path  # a runner that keeps results may give the last build's copy in place of the bytes


class Made(NamedTuple, Generic[Result]):
    """The result of a job that makes files. They are not cached, since the last build's folder has them."""

    files: Sequence[File]
    value: Result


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


def run(runner: Runner, calls: Iterable[Callable[[], Result]]) -> Iterator[Result]:
    """For jobs of several arguments or kinds, each a `functools.partial` of a module-level function."""
    return runner.map(call, calls)


def call(job: Callable[[], Result]) -> Result:
    return job()
