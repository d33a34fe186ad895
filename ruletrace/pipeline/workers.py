"""Runs jobs in this process, on all cores or on a Dask cluster, and never runs one whose result is cached."""

from __future__ import annotations

import gc
import os
import pickle
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from corpus.errors import InputError, RuletraceError
from corpus.runner import Job, Result
from ruletrace.pipeline.cache import Cache, digest, program_digest
from ruletrace.pipeline.packing import packed

JOBS_AHEAD = 3  # for each worker: enough that none waits, few enough that a long scan's pages are not all in memory
CONNECT_SECONDS = 10
POLL_SECONDS = 0.2  # how soon a stage that waits on a long job notices that the build has failed or was interrupted
# For worker processes. A job makes many lasting objects and few cycles, so frequent collections only rescan them.
COLLECTION_THRESHOLDS = (200_000, 50, 100)
# A worker keeps the word lists that it has loaded, which loky would take for a leak, and restart it with a warning.
_NO_LEAK_CHECK = {"LOKY_MAX_MEMORY_LEAK_SIZE": "1e15"}


@dataclass(frozen=True, slots=True)
class Refusal:
    """A result that is never cached, since its cause may lie in the machine, as a missing Tesseract does."""

    cause: str

    @classmethod
    def of(cls, error: Exception) -> Refusal:
        """A fault of ours on one strange file must not cost the user the rest of an archive."""
        return cls(str(error) if isinstance(error, InputError) else f"ruletrace failed on it ({error!r:.200})")


@dataclass(frozen=True, slots=True)
class Workers:
    """A `Runner`."""

    executor: Executor | None
    workers: int
    cache: Cache
    on_result: Callable[[], None]
    _abandoned: threading.Event = field(default_factory=threading.Event)

    def using(self, cache: Cache) -> Workers:
        return replace(self, cache=cache)

    @contextmanager
    def meanwhile(self, stage: Callable[[], Result]) -> Iterator[Future[Result]]:
        """Runs a stage that mostly waits on the workers, while this process does the work of the block."""
        if self.executor is None:
            yield _done(stage())
            return
        with ThreadPoolExecutor(1) as thread:
            running = thread.submit(stage)
            try:
                yield running
                running.result()
            except BaseException:
                self._abandoned.set()
                raise

    def map(self, function: Callable[[Job], Result], jobs: Iterable[Job]) -> Iterator[Result]:
        name = f"{program_digest()} {function.__module__}.{function.__qualname__}".encode()
        return self._results(function, ((digest(name, job), job) for job in map(packed, jobs)))

    def map_keyed(self, function: Callable[[Job], Result], jobs: Iterable[tuple[str, Job]]) -> Iterator[Result]:
        """For a caller that has its own key for each job."""
        return self._results(function, ((key, packed(job)) for key, job in jobs))

    def _results(self, function: Callable[[Any], Result], jobs: Iterable[tuple[str, bytes]]) -> Iterator[Result]:
        waiting: deque[tuple[str, Future[bytes] | list[Result]]] = deque()
        try:
            for key, job in jobs:
                waiting.append((key, self.cache.get(key) or self._start(function, job)))
                if len(waiting) > JOBS_AHEAD * self.workers:
                    yield self._finish(*waiting.popleft())
            while waiting:
                yield self._finish(*waiting.popleft())
        except BrokenExecutor:
            raise RuletraceError(
                "A worker process died, perhaps for lack of memory. The last complete build is kept. "
                "Try again with --workers 1."
            ) from None

    def _start(self, function: Callable[[Any], object], job: bytes) -> Future[bytes]:
        if self.executor:
            return self.executor.submit(_packed_result, function, job)
        # Pickled here too, so that a result, and the keys made from it, are the same whether it is new or cached.
        return _done(_packed_result(function, job))

    def _finish(self, key: str, started: Future[bytes] | list[Result]) -> Result:
        while not self._abandoned.is_set() and isinstance(started, Future) and wait([started], POLL_SECONDS).not_done:
            pass
        if self._abandoned.is_set():
            raise CancelledError
        if isinstance(started, Future):
            started = [pickle.loads(pickled := started.result())]
            if not isinstance(started[0], Refusal):
                self.cache.put(key, pickled)
        self.on_result()
        return started[0]


@contextmanager
def start_workers(
    count: int | None, scheduler: str | None, cache: Cache, on_result: Callable[[], None] = lambda: None
) -> Iterator[Workers]:
    with _cluster(scheduler) if scheduler else _pool(count) as (executor, found):
        yield Workers(executor, count or found, cache, on_result)


@contextmanager
def _pool(count: int | None) -> Iterator[tuple[Executor | None, int]]:
    # Unlike the standard pool, loky's is safe in a script that has no `if __name__ == "__main__"`.
    from loky import ProcessPoolExecutor, cpu_count

    count = count or cpu_count()
    pool = (
        ProcessPoolExecutor(count, initializer=_prepare_worker, initargs=(os.getpid(),), env=_NO_LEAK_CHECK)
        if count > 1
        else None
    )
    try:
        yield pool, count
    finally:
        if pool:
            pool.shutdown(kill_workers=True)


@contextmanager
def _cluster(address: str) -> Iterator[tuple[Executor, int]]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise RuletraceError('--scheduler needs an extra. Install it with: pip install ".[dask]"') from None
    try:
        client: Any = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        raise RuletraceError(f"Cannot reach a Dask scheduler at {address}: {error}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=CONNECT_SECONDS)
            if set(client.run(program_digest).values()) != {program_digest()}:
                raise ImportError
        except TimeoutError:
            raise RuletraceError(f"The Dask scheduler at {address} has no workers. Start one, and try again.") from None
        except ImportError:
            raise RuletraceError(
                f"Install this same ruletrace, on the same Python, on each worker of {address}."
            ) from None
        try:
            yield client.get_executor(pure=False), sum(client.nthreads().values())
        except KilledWorker:
            raise RuletraceError(f"A job killed several workers of {address}. Give them more memory.") from None


def _done(result: Result) -> Future[Result]:
    future: Future[Result] = Future()
    future.set_result(result)
    return future


def _packed_result(function: Callable[[Any], object], job: bytes) -> bytes:
    return packed(function(pickle.loads(job)))


def _prepare_worker(parent: int) -> None:
    """A worker leaves Ctrl-C to its parent, and ends when the parent does, even if that was killed."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    gc.set_threshold(*COLLECTION_THRESHOLDS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
