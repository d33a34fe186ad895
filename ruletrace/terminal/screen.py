"""Paragraphs and tables on standard output, laid out by Rich. Words reach it as `Text`, so none is read as markup."""

from __future__ import annotations

import os
import re
import shutil
import sys
from collections.abc import Callable, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Literal, Protocol

import typer
from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

if TYPE_CHECKING:
    from corpus.text.reading import Source
    from kb.records import Argument, Position, Revision, Version

WIDEST_TEXT = 110  # longer lines are tiring to read; tables and diffs take the whole window
NARROWEST = 40
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")  # in a document, these could steer the terminal


class Style(StrEnum):
    PLAIN = ""
    BOLD = "bold"
    FAINT = "dim"
    DELETED = "red"
    INSERTED = "green"
    WARNING = "yellow"
    FOUND = "bold yellow"


Piece = str | tuple[str, Style]
Label = Callable[["Version | Source | str"], str]  # `KnowledgeBase.label`


class Sourced(Protocol):
    @property
    def source(self) -> Source: ...


def source_of(record: Sourced, label: Label) -> Piece:
    return label(record.source), Style.FAINT


def correction_of(record: Argument | Position | Revision | Version) -> str:
    return ("corrected" + (f": {record.correction}" if record.correction else "")) * record.corrected


def harmless(text: str) -> str:
    return _CONTROL.sub("\ufffd", text)


def quoted(text: str, longest: int) -> str:
    """In quotation marks and cut at a word, or empty."""
    words = " ".join(text.split())
    return words and f"“{words if len(words) <= longest else words[:longest].rsplit(' ', 1)[0] + ' …'}”"


def coloured() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR")


def say(*pieces: Piece, indent: int = 0, hang: int = 0) -> None:
    """One paragraph, indented; lines after the first are indented by `hang` more."""
    console = _console()
    lines = _text(*pieces).wrap(console, max(min(console.width, WIDEST_TEXT) - indent - hang, 1))
    _print(Text("\n").join(Text(" " * (indent + hang * bool(place))) + line for place, line in enumerate(lines)))


def table(heads: Sequence[str], rows: Sequence[Sequence[Piece]]) -> None:
    grid = Table(*(Column(_text(head), overflow="fold") for head in heads), box=None, pad_edge=False)
    for row in rows:
        grid.add_row(*map(_text, row))
    _print(grid)


def side_by_side(heads: Sequence[Sequence[Piece]], rows: Sequence[Sequence[Sequence[Piece]]]) -> None:
    """Columns of equal width that fill the window, with a blank line between rows."""
    columns = (Column(_text(*head), overflow="fold", ratio=1) for head in heads)
    grid = Table(*columns, box=box.MINIMAL, header_style="", expand=True, leading=1, show_edge=False, pad_edge=False)
    for row in rows:
        grid.add_row(*(_text(*cell) for cell in row))
    _print(grid)


def _text(*pieces: Piece) -> Text:
    styled = ((piece, Style.PLAIN) if isinstance(piece, str) else piece for piece in pieces)
    # In a document's text, a tab separates the cells of a table's row.
    return Text.assemble(*((harmless(words).replace("\t", " | "), style.value) for words, style in styled))


def _console() -> Console:
    window = shutil.get_terminal_size((120, 24))
    colours: Literal["standard"] | None = "standard" if coloured() else None
    return Console(width=max(window.columns, NARROWEST), height=window.lines, color_system=colours)


def _print(content: Text | Table) -> None:
    """Without the spaces with which Rich pads a line."""
    console = _console()
    with console.capture() as captured:
        console.print(content)
    typer.echo("\n".join(line.rstrip() for line in captured.get().removesuffix("\n").split("\n")))
