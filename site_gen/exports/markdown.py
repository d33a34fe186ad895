"""Writes a report as Markdown with pipe tables."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from site_gen.exports.layout.grid import Grid
from site_gen.exports.layout.report import NOTHING, Report
from site_gen.exports.layout.runs import Run, Runs, TextStyle, Tracked, paragraphs

_PUNCTUATION = re.compile(r"[\\`*\[\]|~#$]|(?<![^\W_])_|_(?![^\W_])")
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\n": " "})
EDIT_TAGS = {Tracked.INSERTED: "<ins>{}</ins>", Tracked.DELETED: "<del>{}</del>", None: "{}"}
EMPHASIS = {TextStyle.PLAIN: "", TextStyle.STRONG: "**", TextStyle.QUIET: "*", TextStyle.ABSENT: "*"}


def as_markdown(report: Report) -> bytes:
    blocks = [f"# {_escaped(report.title)}", _escaped(report.scope)]
    for grid in (*report.grids, report.key, report.documents):
        blocks.append(f"## {_escaped(grid.full_title)}")
        blocks.append("\n".join(_table(grid)) if grid.rows else NOTHING)
    return ("\n\n".join(blocks) + "\n").encode()


def _table(grid: Grid) -> Iterator[str]:
    yield _row(_escaped(heading.name) for heading in grid.headings)
    yield _row("---" for _ in grid.headings)
    for row in grid.rows:
        yield _row("<br>".join(_paragraph(runs) for runs, _ in paragraphs(box.runs)) for box in row)


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _paragraph(runs: Runs) -> str:
    """Emphasis goes around a whole paragraph, where no neighbouring punctuation can undo it."""
    text = "".join(map(_marked, runs)).strip()
    emphasis = EMPHASIS[runs[0].face] if text and len({run.face for run in runs}) == 1 else ""
    return f"{emphasis}{text}{emphasis}"


def _marked(run: Run) -> str:
    return EDIT_TAGS[run.edit].format(_escaped(run.text))


def _escaped(text: str) -> str:
    return _PUNCTUATION.sub(r"\\\g<0>", text).translate(_ENTITIES)
