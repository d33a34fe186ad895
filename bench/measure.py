"""Runs a command as a process of its own, and measures its time and the memory of all its processes together."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

SAMPLE_SECONDS = 0.1
REPEATS = 5


@dataclass(frozen=True, slots=True)
class Timing:
    seconds: float
    megabytes: float
    output: str


def python(*arguments: object) -> list[str]:
    return [sys.executable, *map(str, arguments)]


def watched(command: Sequence[str]) -> Timing:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        start, peak = time.perf_counter(), 0
        process = psutil.Popen(list(command), stdout=output)
        while True:
            with suppress(psutil.Error):
                peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
            with suppress(psutil.TimeoutExpired):
                if process.wait(SAMPLE_SECONDS):
                    raise SystemExit(f"This failed: {' '.join(command)}")
                break
        seconds = time.perf_counter() - start
        output.seek(0)
        return Timing(seconds, peak / 1e6, output.read())


def quickest(commands: Sequence[Sequence[str]]) -> list[float]:
    """The best time of each short command. They take turns, so that a busy moment slows them all alike."""

    def once(command: Sequence[str]) -> float:
        start = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return time.perf_counter() - start

    rounds = [[once(command) for command in commands] for _ in range(REPEATS)]
    return [min(times) for times in zip(*rounds, strict=True)]


def size_of(path: Path) -> int:
    """The bytes of a file, or of all the files in a folder."""
    return sum(each.stat().st_size for each in (path, *path.rglob("*")) if each.is_file())


def line(name: str, seconds: float, remark: str = "") -> None:
    print(f"{name:40}{seconds:8.2f} s  {remark}".rstrip(), flush=True)
