"""Wrapped, optionally coloured lines on standard output.

Plain ANSI codes serve here because importing Rich would add a third to the run time of a query.
"""

from __future__ import annotations

import os
import re
import shutil
import sys
from collections.abc import Iterable, Sequence
from enum import StrEnum
from itertools import zip_longest

import typer

WIDEST_TEXT = 110  # longer lines are tiring to read; tables and diffs take the whole window
NARROWEST = 40
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")  # in a document, these could steer the terminal


class Style(StrEnum):
    PLAIN = ""
    BOLD = "1"
    FAINT = "2"
    DELETED = "31"
    INSERTED = "32"
    WARNING = "33"
    FOUND = "1;33"


Piece = str | tuple[str, Style]
Line = list[tuple[str, Style]]


def harmless(text: str) -> str:
    return _CONTROL.sub("\ufffd", text)


def quoted(text: str, longest: int) -> str:
    """In quotation marks and cut at a word, or empty."""
    words = " ".join(text.split())
    return words and f"“{words if len(words) <= longest else words[:longest].rsplit(' ', 1)[0] + ' …'}”"


def coloured() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR")


def width() -> int:
    return max(shutil.get_terminal_size((120, 24)).columns, NARROWEST)


def say(*pieces: Piece, indent: int = 0, hang: int = 0) -> None:
    """One paragraph, indented; lines after the first are indented by `hang` more."""
    for place, line in enumerate(wrapped(pieces, min(width(), WIDEST_TEXT) - indent - hang)):
        _emit([(" " * (indent + hang * bool(place)) * bool(line), Style.PLAIN), *line])


def columns(cells: Sequence[Sequence[Piece]], widths: Sequence[int], between: str = "  ") -> None:
    """One row of a table, each cell wrapped within its column."""
    for lines in zip_longest(*map(wrapped, cells, widths), fillvalue=Line()):
        row: Line = []
        for line, room in zip(lines, widths, strict=True):
            row += [*line, (" " * (room - _length(line)) + between, Style.PLAIN)]
        _emit(row[:-1])


def table(heads: Sequence[str], rows: Sequence[Sequence[Piece]]) -> None:
    """The last column takes what room the others leave."""
    every: list[Sequence[Piece]] = [[(head, Style.BOLD) for head in heads], *rows]
    widths = [min(max(_length(_line([row[n]])) for row in every), NARROWEST) for n in range(len(heads) - 1)]
    widths.append(max(width() - sum(widths) - 2 * len(widths), NARROWEST // 2))
    for row in every:
        columns([[cell] for cell in row], widths)


def wrapped(pieces: Iterable[Piece], room: int) -> list[Line]:
    room = max(room, 1)
    lines: list[Line] = [[]]
    for word in _words(_line(pieces)):
        if word[0][0] == "\n":
            lines.append([])
        elif word[0][0].isspace():
            lines[-1] += word if lines[-1] else []
        else:
            if lines[-1] and _length(lines[-1]) + _length(word) > room:
                lines.append([])
            lines[-1] += word
    return [line[:-1] if line and line[-1][0].isspace() else line for line in lines]


def _line(pieces: Iterable[Piece]) -> Line:
    return [(piece, Style.PLAIN) if isinstance(piece, str) else piece for piece in pieces]


def _words(line: Line) -> list[Line]:
    """Words, runs of spaces and line ends. A word may change its style midway."""
    words: list[Line] = []
    for text, style in line:
        for run in re.findall(r"\n|[^\S\n]+|\S+", harmless(text).replace("\t", " | ")):
            if words and not run.isspace() and not words[-1][0][0].isspace():
                words[-1].append((run, style))
            else:
                words.append([(run, style)])
    return words


def _length(line: Line) -> int:
    return sum(len(text) for text, _ in line)


def _emit(line: Line) -> None:
    colour = coloured()
    typer.echo("".join(f"\x1b[{style}m{text}\x1b[0m" if colour and style else text for text, style in line).rstrip())
