"""Runs jobs in this process, on all cores or on a Dask cluster, and never runs one whose result is cached."""

from __future__ import annotations

import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import contextmanager
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple, cast

from corpus.errors import InputError, RuletraceError
from corpus.packing import Packed, digest_of, pickled, unpacked
from corpus.runner import INLINE, File, Job, Made, Result, Runner
from ruletrace.pipeline.cache import Cache, digest, program_digest
from ruletrace.pipeline.pools import cluster, pool

# For each worker: enough that none waits, few enough that a long scan's pages are not all in memory.
JOBS_AHEAD = 3
RESULTS_AHEAD = 100  # that may wait behind one long job, while the other workers go on


@dataclass(frozen=True, slots=True)
class Refusal:
    """A result that is never cached, since its cause may lie in the machine, as a missing Tesseract does."""

    cause: str

    @classmethod
    def of(cls, error: Exception) -> Refusal:
        """A fault of ours on one strange file must not cost the user the rest of an archive."""
        return cls(str(error) if isinstance(error, InputError) else f"ruletrace failed on it ({error!r:.200})")


class _Output(NamedTuple):
    """A result as it is cached, with a digest in place of each file's bytes, and the files themselves."""

    entry: bytes
    files: Sequence[File] = ()


@dataclass(frozen=True, slots=True)
class Workers:
    """A `Runner`."""

    executor: Executor | None
    workers: int
    cache: Cache
    on_result: Callable[[], None]
    is_local: bool = True
    previous: Path | None = None  # the folder with the files that the cached jobs made

    def using(self, cache: Cache) -> Workers:
        return replace(self, cache=cache)

    def reusing(self, previous: Path | None) -> Workers:
        return replace(self, previous=previous)

    def map(self, function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
        return self.map_keyed(function, ((_key(function, job), job) for job in jobs))

    def map_keyed(self, function: Callable[[Job], Result], jobs: Iterable[tuple[str, Job]]) -> Iterator[Result]:
        """For a caller that has its own key for each job."""
        waiting: deque[tuple[str, Future[_Output] | list[Result]]] = deque()
        running: set[Future[_Output]] = set()
        with _explained():
            for key, job in jobs:
                started = self.cached(key) or self._start(function, job)
                waiting.append((key, started))
                if isinstance(started, Future):
                    running.add(started)
                if len(running) >= JOBS_AHEAD * self.workers:
                    running = wait(running, return_when=FIRST_COMPLETED).not_done
                while waiting and (_is_done(waiting[0][1]) or len(waiting) > RESULTS_AHEAD):
                    yield self._finish(*waiting.popleft())
            while waiting:
                yield self._finish(*waiting.popleft())

    def ahead(self, function: Callable[[Job], Result], job: Job) -> Callable[[], Result]:
        """Starts a long job, and gives the call that waits for its result."""
        key = _key(function, job)
        with _explained():
            started = self.cached(key) or self._start(function, job)

        def result() -> Result:
            with _explained():
                return cast(Result, self._finish(key, started))

        return result

    def spread(self, function: Callable[[Job, Runner], Result], jobs: Sequence[Job]) -> list[Result]:
        """For long jobs that can hand out their own work. They do so if too few are left to keep every worker busy."""
        keys, results, left = self._sorted_out(function, jobs)
        whole = len(left) // self.workers * self.workers if len(left) >= 2 * self.workers and self.executor else 0
        handed = ((key, (function, job)) for key, job in left[:whole])
        results.update(zip((key for key, _ in left[:whole]), self.map_keyed(_by_itself, handed), strict=True))
        for key, job in left[whole:]:
            results[key] = self._finish(key, _done(_output(function(job, self.using(Cache(None))))))
        return [results[key] for key in keys]

    def all_of(self, function: Callable[[Job], Result], jobs: Sequence[Job]) -> list[Result]:
        """As `map`, but a lone job is run here, while the workers are still starting."""
        keys, results, left = self._sorted_out(function, jobs)
        runner = replace(self, executor=None) if len(left) == 1 and self.is_local else self
        results.update(zip((key for key, _ in left), runner.map_keyed(function, left), strict=True))
        return [results[key] for key in keys]

    def _sorted_out(
        self, function: Callable[..., object], jobs: Sequence[Job]
    ) -> tuple[list[str], dict[str, Any], list[tuple[str, Job]]]:
        """Each job's key, the results that are cached, and the jobs that are left."""
        keys = [_key(function, job) for job in jobs]
        results = {key: hit for key in keys for hit in self.cached(key)}
        return keys, results, [(key, job) for key, job in zip(keys, jobs, strict=True) if key not in results]

    def cached(self, key: str) -> list[Any]:
        """The result in a list, which is empty on a miss."""
        if (entry := self.cache.get(key)) is None:
            return []
        if not isinstance(result := unpacked(entry), Made):
            return [result]
        if not result.files:
            return [result]
        kept = [File(path, self.previous / path) for path, _ in result.files] if self.previous else []
        if kept and all(_digest_at(old.data) == new.data for old, new in zip(kept, result.files, strict=True)):
            return [Made(kept, result.value)]
        return []

    def _start(self, function: Callable[[Any], object], job: object) -> Future[_Output]:
        if self.executor:
            return self.executor.submit(_execute, function, pickled(job))
        # Pickled here too, so that a result, and the keys made from it, are the same whether it is new or cached.
        return _done(_execute(function, pickled(job)))

    def _finish(self, key: str, started: Future[_Output] | list[Result]) -> Any:
        if isinstance(started, Future):
            output = started.result()
            if not isinstance(result := unpacked(output.entry), Refusal):
                self.cache.put(key, output.entry)
            result = Made(output.files, result.value) if isinstance(result, Made) else result
        else:
            result = started[0]
        self.on_result()
        return result


@contextmanager
def start_workers(
    count: int | None, scheduler: str | None, cache: Cache, on_result: Callable[[], None] = lambda: None
) -> Iterator[Workers]:
    with cluster(scheduler) if scheduler else pool(count) as (executor, found):
        yield Workers(executor, count or found, cache, on_result, is_local=not scheduler)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor:
        raise RuletraceError(
            "A worker process died, perhaps for lack of memory. The last complete build is kept. "
            "Try again with --workers 1."
        ) from None


def _key(function: Callable[..., object], job: object) -> str:
    return digest(f"{program_digest()} {function.__module__}.{function.__qualname__} {digest_of(job)}".encode())


def _by_itself(job: tuple[Callable[[Job, Runner], Result], Job]) -> Result:
    return job[0](job[1], INLINE)


def _execute(function: Callable[[Any], object], job: bytes) -> _Output:
    return _output(function(pickle.loads(job)))


def _output(result: object) -> _Output:
    if not isinstance(result, Made):
        return _Output(Packed(result).data)
    digests = [File(path, sha256(data).digest()) for path, data in result.files if isinstance(data, bytes)]
    return _Output(Packed(Made(digests, result.value)).data, result.files)


def _digest_at(path: Path | bytes) -> bytes | None:
    try:
        return sha256(path.read_bytes()).digest() if isinstance(path, Path) and path.is_file() else None
    except OSError:
        return None


def _done(output: _Output) -> Future[_Output]:
    future: Future[_Output] = Future()
    future.set_result(output)
    return future


def _is_done(started: Future[_Output] | list[Any]) -> bool:
    return not isinstance(started, Future) or started.done()
