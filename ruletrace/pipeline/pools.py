"""The places where jobs can run: this machine's cores, or a Dask cluster."""

from __future__ import annotations

import gc
import os
import signal
import threading
import time
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from corpus.errors import RuletraceError
from ruletrace.pipeline.cache import program_digest

CONNECT_SECONDS = 10
# For worker processes. A job makes many lasting objects and few cycles, so frequent collections only rescan them.
COLLECTION_THRESHOLDS = (200_000, 50, 100)
_ENVIRONMENT = {
    # A worker keeps the word lists that it has loaded, which loky would take for a leak, and restart it with a warning.
    "LOKY_MAX_MEMORY_LEAK_SIZE": "1e15",
    # A set is then pickled in the same order in each build, so an unchanged result keeps its digest.
    "PYTHONHASHSEED": "0",
    # With a fixed threshold, glibc gives large blocks back to the system. Otherwise it keeps those of earlier jobs.
    "MALLOC_MMAP_THRESHOLD_": str(1 << 20),
}


@contextmanager
def pool(count: int | None) -> Iterator[tuple[Executor | None, int]]:
    # Unlike the standard pool, loky's is safe in a script that has no `if __name__ == "__main__"`.
    from loky import ProcessPoolExecutor, cpu_count

    count = count or cpu_count()
    executor = (
        ProcessPoolExecutor(count, initializer=_prepare_worker, initargs=(os.getpid(),), env=_ENVIRONMENT)
        if count > 1
        else None
    )
    try:
        if executor:
            for _ in range(count):
                executor.submit(_import_jobs)
        yield executor, count
    finally:
        if executor:
            executor.shutdown(kill_workers=True)


@contextmanager
def cluster(address: str) -> Iterator[tuple[Executor, int]]:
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


def _import_jobs() -> None:
    """A worker does this while its parent does the same, and not afterwards."""
    import_module("ruletrace.pipeline.rebuild")


def _prepare_worker(parent: int) -> None:
    """A worker leaves Ctrl-C to its parent, and ends when the parent does, even if that was killed."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    gc.set_threshold(*COLLECTION_THRESHOLDS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
