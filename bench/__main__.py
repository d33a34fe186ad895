"""Measures a build, rebuilds, queries and diffs on one corpus, each against a yardstick measured in the same run."""

from __future__ import annotations

import json
import shutil
import sysconfig
import tempfile
from operator import attrgetter
from pathlib import Path
from typing import Annotated

import typer

from bench import diffs
from bench.generate import generate
from bench.measure import Timing, python, quickest, watched
from corpus.folder import list_files
from kb.storage.folder import KnowledgeFolder
from ruletrace.suggestions import suggestions

GROWTH = 10
ROUNDS = 3  # of a full build and then the floor, so that a busy moment of the machine spoils only one ratio
RULETRACE = str(Path(sysconfig.get_path("scripts"), "ruletrace"))


def main(
    corpus: Annotated[Path | None, typer.Argument(exists=True, file_okay=False, help="Default: generated.")] = None,
    megabytes: Annotated[float, typer.Option(help="The size of the generated corpus.")] = 1.0,
    growth: Annotated[bool, typer.Option(help="Also build generated corpora of that size and ten times it.")] = False,
) -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        folder, home = scratch / "corpus", KnowledgeFolder(scratch / "kb")
        if corpus:
            shutil.copytree(corpus, folder, copy_function=shutil.copyfile)
        else:
            generate(folder, megabytes)
        _builds(folder, home, scratch)
        _queries(home)
        _diffs(home)
        if growth:
            _growth(scratch, megabytes)


def _build(folder: Path, kb: Path) -> Timing:
    return watched(python("-m", "bench.timed_build", folder, kb))


def _builds(folder: Path, home: KnowledgeFolder, scratch: Path) -> None:
    files = list_files(folder)
    print(f"{len(files)} files, {sum(file.stat().st_size for file in files) / 1e6:.1f} MB\n")
    rounds = []
    for number in range(1, ROUNDS + 1):
        shutil.rmtree(home.path, ignore_errors=True)
        full, floor = _build(folder, home.path), _floor(home, scratch)
        _line(f"full build {number}", full.seconds, f"{full.seconds / floor.seconds:.2f} × its floor")
        rounds.append((full, floor))
    full, floor = (min(runs, key=attrgetter("seconds")) for runs in zip(*rounds, strict=True))
    peak = max(build.megabytes for build, _ in rounds)
    print()
    _line("floor: blank spaCy and plain Whoosh", floor.seconds, f"{floor.megabytes:.0f} MB")
    _steps(full)
    _line("quickest full build", full.seconds, f"{full.seconds / floor.seconds:.2f} × floor, at most {peak:.0f} MB")
    idle = _build(folder, home.path)
    _line("rebuild, nothing changed", idle.seconds, f"{idle.seconds / full.seconds:.1%} of a full build")
    if texts := [file for file in files if file.suffix.lower() in (".txt", ".md")]:
        texts[-1].write_bytes(texts[-1].read_bytes().replace(b" shall ", b" may ", 1))
        _steps(again := _build(folder, home.path))
        _line("rebuild, one word changed", again.seconds, f"{again.seconds / full.seconds:.0%} of a full build")


def _floor(home: KnowledgeFolder, scratch: Path) -> Timing:
    with home.database.reading() as reader:
        paragraphs = [passage.text for passage in reader.load(["passages"]).passages]
    (scratch / "paragraphs.json").write_text(json.dumps(paragraphs), "utf-8")
    return watched(python("-m", "bench.floor", scratch / "paragraphs.json", tempfile.mkdtemp(dir=scratch)))


def _steps(build: Timing) -> None:
    for step, seconds in json.loads(build.output).items():
        _line(f"  {step}", seconds)


def _queries(home: KnowledgeFolder) -> None:
    suggested = {words[0]: words for words in suggestions(home)}
    queries = [words for name, words in suggested.items() if name in ("search", "diff")]
    queries += [["show", suggested["history"][1]]] if suggested else []
    commands = [[RULETRACE, *words, "--kb", str(home.path)] for words in queries]
    imports, helping, *times = quickest(
        [python("-c", "import sqlalchemy, whoosh.index, whoosh.qparser, typer"), [RULETRACE, "--help"], *commands]
    )
    print()
    _line("import SQLAlchemy, Whoosh and Typer", imports)
    for name, seconds in zip(["--help", *(words[0] for words in queries)], [helping, *times], strict=True):
        _line(f"ruletrace {name}", seconds, f"{seconds / imports:.2f} × imports")


def _diffs(home: KnowledgeFolder) -> None:
    with home.database.reading() as reader:
        pairs = diffs.paired(reader.load(["rules", "versions"]))
    if pairs:
        ours, theirs = diffs.seconds(pairs)
        print()
        _line(f"redlines, {len(pairs)} pairs", theirs)
        _line("ruletrace, the same pairs", ours, f"{ours / theirs:.2f} × redlines")


def _growth(scratch: Path, megabytes: float) -> None:
    runs: list[Timing] = []
    sizes: list[float] = []
    print()
    for times in (1, GROWTH):
        folder = scratch / f"generated-{times}"
        generate(folder, sizes[0] * times if sizes else megabytes)
        sizes.append(sum(file.stat().st_size for file in list_files(folder)) / 1e6)
        runs.append(_build(folder, scratch / f"kb-{times}"))
        _line(f"generated, {sizes[-1]:.1f} MB", runs[-1].seconds, f"{runs[-1].megabytes:.0f} MB")
    small, large = runs
    print(
        f"{sizes[1] / sizes[0]:.1f} × the text: {large.seconds / small.seconds:.1f} × the time, "
        f"{large.megabytes / small.megabytes:.1f} × the memory"
    )


def _line(name: str, seconds: float, remark: str = "") -> None:
    print(f"{name:40}{seconds:8.2f} s  {remark}".rstrip(), flush=True)


if __name__ == "__main__":
    typer.run(main)
