"""A full build against its floor, and rebuilds against the full build."""

from __future__ import annotations

import json
import re
import shutil
import tempfile
from collections.abc import Sequence
from operator import attrgetter
from pathlib import Path

from bench.measure import Timing, line, python, size_of, watched
from corpus.folder import list_files
from kb.storage.folder import KnowledgeFolder

_LONG_WORD = re.compile(r"(?<= )[a-z]{7,}(?= )")


def copy_together(corpora: Sequence[Path], folder: Path) -> None:
    """Without their permissions, since the rebuilds change the copy."""
    for corpus in corpora:
        for path in filter(Path.is_file, corpus.rglob("*")):
            (copy := folder / path.relative_to(corpus)).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)


def build(folder: Path, kb: Path) -> Timing:
    return watched(python("-m", "bench.timed_build", folder, kb))


def full(folder: Path, kb: Path, rounds: int, with_floor: bool) -> Timing:
    """Builds and floors take turns, so that a busy moment of the machine spoils only one ratio."""
    text = size_of(folder)
    print(f"{len(list_files(folder))} files, {text / 1e6:.1f} MB\n")
    runs, floors = [], []
    for _ in range(rounds):
        shutil.rmtree(kb, ignore_errors=True)
        runs.append(build(folder, kb))
        floors += [_floor(kb)] if with_floor else []
    quickest = min(runs, key=attrgetter("seconds"))
    _steps(quickest)
    line("full build", quickest.seconds, f"at most {max(run.megabytes for run in runs):.0f} MB of memory")
    if floors:
        floor = min(each.seconds for each in floors)
        line("floor: blank spaCy and plain Whoosh", floor, f"the build is {quickest.seconds / floor:.2f} × this")
    shares = ", ".join(f"{path.name} {size_of(path) / text:.1f}" for path in sorted(kb.glob("[!.]*")))
    print(f"disk: {size_of(kb) / 1e6:.0f} MB, {size_of(kb) / text:.1f} × the text ({shares})")
    _rebuild("nothing changed", folder, kb, quickest)
    return quickest


def after_word(folder: Path, kb: Path, whole: Timing) -> None:
    if found := _word_in(folder, 1 / 2):
        path, text, word, other = found
        path.write_bytes((text[: word.start()] + other + text[word.end() :]).encode("latin-1"))
        _rebuild("one word changed", folder, kb, whole)


def after_correction(folder: Path, kb: Path, whole: Timing) -> None:
    if found := _word_in(folder, 1 / 3):
        path, text, word, other = found
        entry = {"file": path.relative_to(folder).as_posix(), "line": text.count("\n", 0, word.start()) + 1}
        values = "".join(
            f"{key} = {json.dumps(value)}\n" for key, value in (entry | {"scan": word[0], "read": other}).items()
        )
        with (folder / "corrections.toml").open("a", encoding="utf-8") as corrections:
            corrections.write(f"\n[[reading]]\n{values}")
        _rebuild("one new correction", folder, kb, whole)


def _word_in(folder: Path, share: float) -> tuple[Path, str, re.Match[str], str] | None:
    """The text file of median size, its text, a long word that far into it, and another word to put there."""
    texts = sorted((path for path in list_files(folder) if path.suffix.lower() in (".txt", ".md")), key=size_of)
    for path in texts[len(texts) // 2 :]:
        words = list(_LONG_WORD.finditer(text := path.read_bytes().decode("latin-1")))
        word = words[int(len(words) * share)] if words else None
        if word and (other := next((each[0] for each in words if each[0] != word[0]), None)):
            return path, text, word, other
    return None


def _rebuild(name: str, folder: Path, kb: Path, whole: Timing) -> None:
    print()
    _steps(again := build(folder, kb))
    line(f"rebuild, {name}", again.seconds, f"{again.seconds / whole.seconds:.1%} of a full build")


def _floor(kb: Path) -> Timing:
    with KnowledgeFolder(kb).database.reading() as reader:
        paragraphs = [passage.text for passage in reader.load(["passages"]).passages]
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "paragraphs.json").write_text(json.dumps(paragraphs), "utf-8")
        return watched(python("-m", "bench.floor", Path(scratch, "paragraphs.json"), scratch))


def _steps(timing: Timing) -> None:
    for step, seconds in json.loads(timing.output).items():
        line(f"  {step}", seconds)
