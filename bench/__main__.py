"""Measures builds, rebuilds, queries and diffs, each against a yardstick measured in the same run."""

from __future__ import annotations

import tempfile
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from bench import builds, growth, queries
from bench.generate import generate


class Piece(StrEnum):
    BUILD = "build"  # time, memory and disk
    FLOOR = "floor"
    WORD = "word"
    CORRECTION = "correction"
    QUERIES = "queries"
    DIFFS = "diffs"
    TEXT = "text"
    FILES = "files"
    WITNESSES = "witnesses"


GROWTH = (Piece.TEXT, Piece.FILES, Piece.WITNESSES)  # these make their own corpora


def main(
    corpus: Annotated[
        list[Path] | None, typer.Argument(exists=True, file_okay=False, help="Built together. Default: generated.")
    ] = None,
    megabytes: Annotated[float, typer.Option(help="The size of the generated corpus.")] = 1.0,
    only: Annotated[list[Piece] | None, typer.Option(help="Repeatable. Default: all but the last three.")] = None,
    rounds: Annotated[int, typer.Option(min=1, help="Full builds, of which the quickest counts.")] = 1,
) -> None:
    pieces = set(only or set(Piece).difference(GROWTH))
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        folder, kb = scratch / "corpus", scratch / "kb"
        if pieces.difference(GROWTH):
            if corpus:
                builds.copy_together(corpus, folder)
            else:
                generate(folder, megabytes)
            full = builds.full(folder, kb, rounds, with_floor=Piece.FLOOR in pieces)
            if Piece.WORD in pieces:
                builds.after_word(folder, kb, full)
            if Piece.CORRECTION in pieces:
                builds.after_correction(folder, kb, full)
            if Piece.QUERIES in pieces:
                queries.commands(kb)
            if Piece.DIFFS in pieces:
                queries.diffs(kb)
        if Piece.TEXT in pieces:
            growth.of_text(scratch, megabytes)
        if Piece.FILES in pieces:
            growth.of_files(scratch)
        if Piece.WITNESSES in pieces:
            growth.of_witnesses(scratch)


if __name__ == "__main__":
    typer.run(main)
