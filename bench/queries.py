"""Whole commands against their imports, and the diff against another package's."""

from __future__ import annotations

import sysconfig
from pathlib import Path

from bench.measure import line, python, quickest
from kb.storage.folder import KnowledgeFolder
from ruletrace.suggestions import suggestions

RULETRACE = str(Path(sysconfig.get_path("scripts"), "ruletrace"))
IMPORTS = "import sqlalchemy, whoosh.index, whoosh.qparser, typer"


def commands(kb: Path) -> None:
    """On the rule and the word that the build suggests."""
    suggested = {words[0]: words[1:] for words in suggestions(KnowledgeFolder(kb))}
    like = {"history": "history", "show": "history", "diff": "diff", "search": "search", "search --changed": "search"}
    queries = [[*name.split(), *suggested[model]] for name, model in like.items() if model in suggested]
    imports, *times = quickest([python("-c", IMPORTS), *([RULETRACE, *words, "--kb", str(kb)] for words in queries)])
    print()
    line("import SQLAlchemy, Whoosh and Typer", imports)
    for words, seconds in zip(queries, times, strict=True):
        line(" ".join(words), seconds, f"{seconds / imports:.2f} × imports")


def diffs(kb: Path) -> None:
    from bench.diffs import paired, seconds

    with KnowledgeFolder(kb).database.reading() as reader:
        pairs = paired(reader.load(["rules", "versions"]))
    if pairs:
        ours, theirs = seconds(pairs)
        print()
        line(f"redlines, {len(pairs)} pairs", theirs)
        line("ruletrace, the same pairs", ours, f"{ours / theirs:.2f} × redlines")
