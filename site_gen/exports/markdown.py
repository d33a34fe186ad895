"""Writes a document as Markdown that also reads well as plain text: short lines, and few tables or escapes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from textwrap import fill

from corpus.own_files import MARK
from site_gen.exports.layout.document import Block, Document, Kind, Prose, Redline, Title
from site_gen.exports.layout.grid import Box, Grid, Shape
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked, paragraphs

LINE = 100  # characters
WIDEST_TABLE = 160  # a table of records that is wider becomes a list
WIDEST_PADDED = 24
EDIT_TAGS = {Tracked.INSERTED: "<ins>{}</ins>", Tracked.DELETED: "<del>{}</del>", None: "{}"}
EMPHASIS = {TextStyle.STRONG: "**", TextStyle.ABSENT: "*"}

# Only what could be taken for markup is escaped, so that an editor's "[m]ovable" and "$50" stay as they are.
_MARKUP = re.compile(
    r"""
    [\\`*|~]
    | (?<![^\W_])_ | _(?![^\W_])    # an underscore that is not inside a word
    | \](?=[(:]) | \[(?=\^)         # a link, a link's definition, a footnote
    | <(?=\S) | &(?=\#?\w+;)        # a tag, an entity
    | (?<=\S)\$                     # the end of a formula
    | (?<!\S)\#(?=\#*(?:\s|$))      # the signs of a heading
    """,
    re.VERBOSE,
)
_STARTS_A_BLOCK = r"(?:[-+=]+(?:\s|$)|>|\d{1,9}[.)](?:\s|$))"
_UNBREAKABLE = "\0"


def as_markdown(document: Document) -> bytes:
    writer = _Writer()
    parts = [f"# {_escaped(document.title)}", _wrapped(_escaped(document.subtitle))]
    for is_item, blocks in groupby(document.blocks, key=lambda b: isinstance(b, Prose) and b.kind is Kind.ITEM):
        parts.append(("\n" if is_item else "\n\n").join(part for block in blocks for part in writer.block(block)))
    notes = (_wrapped(_escaped(text), f"[^{at}]: ", "    ") for at, text in enumerate(writer.footnotes, start=1))
    return ("\n\n".join(filter(None, (*parts, "\n".join(notes), f"<!-- {MARK} -->"))) + "\n").encode()


class _Writer:
    def __init__(self) -> None:
        self.footnotes: list[str] = []

    def block(self, block: Block) -> Iterator[str]:
        if isinstance(block, Title):
            yield f"{'#' * (block.level + 1)} {_escaped(block.text)}"
        elif isinstance(block, Grid):
            yield from self._grid(block)
        elif isinstance(block, Redline) or block.kind is Kind.QUOTATION:
            yield self._quotation(block.runs)
        elif block.kind is Kind.ITEM:
            yield _wrapped(" ".join(self._lines(block.runs)), "- ", "  ")
        else:
            yield from map(_wrapped, self._lines(block.runs))

    def _grid(self, grid: Grid) -> Iterator[str]:
        names = [_escaped(heading.name) for heading in grid.headings]
        if grid.shape is Shape.TEXTS:
            for name, text in zip(names, grid.rows[0], strict=True):
                yield from (f"#### {name}", self._quotation(text.runs))
            return
        rows = [[self._cell(box) for box in row] for row in grid.rows]
        widths = [max(3, *map(len, column)) for column in zip(names, *rows, strict=True)]
        if grid.shape is Shape.FIGURES:
            # One long cell or heading must not push the figures of every row apart.
            widths = [
                max(3, *(len(c) for c in column if len(c) <= WIDEST_PADDED), 0)
                for column in zip(names, *rows, strict=True)
            ]
        if grid.shape is Shape.FIGURES or sum(width + 3 for width in widths) <= WIDEST_TABLE:
            yield "\n".join(_row(cells, widths) for cells in (names, ["-" * width for width in widths], *rows))
            return
        for row, cells in zip(grid.rows, rows, strict=True):
            short, lines = [cells[0]], []
            brief = sum(map(len, cells)) <= WIDEST_TABLE
            for name, cell, box in zip(names[1:], cells[1:], row[1:], strict=True):
                if len(cell) > LINE and box.runs[0].face is TextStyle.STRONG:
                    lines += self._lines(box.runs)  # paragraphs that name themselves
                elif len(cell) > LINE // 3 and not brief:
                    lines.append(f"{name}: {cell}")
                elif cell:
                    short.append(f"{name}: {cell}")
            yield "\n".join(
                (_wrapped(" · ".join(short), "- ", "  "), *(_wrapped(own, "  - ", "    ") for own in lines))
            )

    def _cell(self, box: Box) -> str:
        """On one line. What is said about the words follows them after a dash."""
        lines = [(runs[0].face, self._line(runs)) for runs, _ in paragraphs(box.runs) if runs]
        return "".join(
            (" — " if face is TextStyle.QUIET else " ") * bool(at) + line for at, (face, line) in enumerate(lines)
        )

    def _quotation(self, runs: Runs) -> str:
        return "\n>\n".join(_wrapped(line, "> ", "> ") for line in self._lines(runs))

    def _lines(self, runs: Runs) -> list[str]:
        return [line for own, _ in paragraphs(runs) if (line := self._line(own))]

    def _line(self, runs: Runs) -> str:
        pieces = []
        for face, same in groupby(runs, key=lambda run: run.face):
            text = "".join(map(self._run, same))
            sign = EMPHASIS.get(face, "") if text.strip() else ""
            pieces.append(text.replace(text.strip(), f"{sign}{text.strip()}{sign}", 1))
        return "".join(pieces).strip()

    def _run(self, run: Run) -> str:
        if run.face is TextStyle.FOOTNOTE:
            self.footnotes.append(run.text)
            return f"[^{len(self.footnotes)}]"
        return EDIT_TAGS[run.edit].format(_escaped(run.text))


def _row(cells: Sequence[str], widths: Sequence[int]) -> str:
    return f"| {' | '.join(cell.ljust(width) for cell, width in zip(cells, widths, strict=True))} |"


def _wrapped(text: str, first: str = "", later: str = "") -> str:
    """No line starts with words that would open a list, a quotation or a heading."""
    if re.match(_STARTS_A_BLOCK, text):
        text = re.sub(r"\D", r"\\\g<0>", text, count=1)
    text = re.sub(rf" +(?={_STARTS_A_BLOCK}|<(?:ins|del)> |</)|(?<=§) ", _UNBREAKABLE, text)
    lines = fill(
        text, LINE, initial_indent=first, subsequent_indent=later, break_long_words=False, break_on_hyphens=False
    )
    return lines.replace(_UNBREAKABLE, " ") or first.rstrip()


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", text).replace("\n", " ").replace("\t", " \\| ")
