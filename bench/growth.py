"""What ten times the text, the files or the witnesses cost."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from bench.builds import build
from bench.generate import generate, generate_files, generate_hearing
from bench.measure import line, size_of

GROWTH = 10
FILES = 300
WITNESSES = 200


def of_text(scratch: Path, megabytes: float) -> None:
    _compare("text", scratch, lambda folder, times: generate(folder, megabytes * times))


def of_files(scratch: Path) -> None:
    _compare("files", scratch, lambda folder, times: generate_files(folder, FILES * times))


def of_witnesses(scratch: Path) -> None:
    _compare("witnesses", scratch, lambda folder, times: generate_hearing(folder, WITNESSES * times))


def _compare(name: str, scratch: Path, make: Callable[[Path, int], None]) -> None:
    measures = []
    print()
    for times in (1, GROWTH):
        folder, kb = scratch / f"{name}-{times}", scratch / f"{name}-{times}-kb"
        make(folder, times)
        timing, disk = build(folder, kb), size_of(kb) / 1e6
        measures.append((size_of(folder), timing.seconds, timing.megabytes, disk))
        line(f"{name} × {times}", timing.seconds, f"{timing.megabytes:.0f} MB of memory, {disk:.0f} MB of disk")
    text, time, memory, disk = (large / small for small, large in zip(*measures, strict=True))
    print(f"{text:.1f} × the text: {time:.1f} × the time, {memory:.1f} × the memory, {disk:.1f} × the disk")
