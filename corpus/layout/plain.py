"""Plain text and Markdown as lines, with headings, bullets and table rows told apart."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from corpus.layout.cues import A_WORD
from corpus.layout.grid import Grid
from corpus.layout.line_numbers import without_line_numbers
from corpus.layout.lines import Line, Role
from corpus.layout.markup import resolve
from corpus.layout.openings import is_label
from corpus.text.characters import normalize

_MIN_SPACED_ROWS = 3  # two lines of justified typing may have wide gaps by chance
_MAX_HEADING_LENGTH = 200

_HEADING = re.compile(r"(#{1,6}) +(?=\S)")
_BULLET = re.compile(r"(?:[-+•◦▪●]|\*(?! +\*))[ \t]+(?=[\w(\"\[|§])(?!\d+ -$)")
_QUOTED = re.compile(r"(?:> ?){1,6}(?![ ]?\d)")
_UNDERLINE = re.compile(r"={3,}|-{3,}")
_RULED = re.compile(r"[-=_—|:+ \t]+|\*{3,}|```\w*")
_WIDE_GAP = re.compile(r"(?<=[^\s.:?;]) {3,}(?=\S)|(?<!\.)\.{4,} *(?=[^\s.])")
_LEADER = re.compile(r"(?<!\.)\.{4,}")
_CONTENTS_ENTRY = re.compile(r"\.{5} *\d+$")
_TABLE_TAG = re.compile(r"<(/?)(table|tr|td|th)\b[^<>\n]*>", re.IGNORECASE)
_SPAN = re.compile(r"""\b(col|row)span=["']?(\d{1,4})""", re.IGNORECASE)


class _Cell(NamedTuple):
    pieces: list[str]
    across: int
    down: int


def lines_of(text: str, first_number: int = 1) -> list[Line]:
    """The lines that hold text. `first_number` is the number in its file of the first line of `text`."""
    text, phrases = resolve(normalize(text))
    raw = without_line_numbers(text.split("\n"))
    tagged = _take_tagged_rows(raw) if "<table" in text.lower() else {}
    lines: list[Line] = []
    gap, turns_page = 0, False
    for index, written in enumerate(raw):
        turns_page = turns_page or "\f" in written
        if index in tagged:
            lines += [Line(row, first_number + index, role=Role.ROW) for row in tagged[index]]
        content = written.strip()
        if not content:
            gap += "\f" not in written
        elif _RULED.fullmatch(content):
            if lines and not gap and _underlines(content, lines[-1]):
                lines[-1] = lines[-1]._replace(role=Role.HEADING, level=1 if content[0] == "=" else 2)
            gap += not ("|" in content or "\t" in content)
        else:
            margin = written[: len(written) - len(written.lstrip())].replace("\f", "")
            role, level, content = _block_markup(content)
            if role is Role.PLAIN and "\t" in content:
                content = "\t" * margin.count("\t") + content
            if content.strip():
                indent, emphasis = len(margin.expandtabs()), tuple(phrases.get(index, ()))
                lines.append(
                    Line(content, first_number + index, None, gap, indent, role, level, emphasis, (), None, turns_page)
                )
                gap, turns_page = 0, False
            else:
                gap += 1
    return [line for line in _with_rows(lines) if line.text.strip()]


def _underlines(ruled: str, line: Line) -> bool:
    is_title = line.role is Role.PLAIN and len(line.text) < _MAX_HEADING_LENGTH and line.text[-1] not in ".,;:"
    return is_title and line.text[0].isupper() and "\t" not in line.text and bool(_UNDERLINE.fullmatch(ruled))


def _block_markup(content: str) -> tuple[Role, int, str]:
    if content[0].isalnum() and "|" not in content:
        return Role.PLAIN, 0, content
    if quoted := _QUOTED.match(content):
        content = content[quoted.end() :].lstrip()
    if heading := _HEADING.match(content):
        return Role.HEADING, len(heading[1]), content[heading.end() :].rstrip("# ")
    role = Role.PLAIN
    if bullet := _BULLET.match(content):
        role, content = Role.ITEM, content[bullet.end() :]
    if content.startswith("|") and content.endswith("|") and content.count("|") > 2:
        return Role.ROW, 0, content[1:-1].replace("\t", " ").replace("|", "\t")
    return role, 0, content


def _with_rows(lines: list[Line]) -> Iterator[Line]:
    """Tidies the spaces. Neighbouring lines that fall into cells are rows."""
    for separator, group in groupby(lines, _cell_separator):
        run = list(group)
        is_table = separator and (len(run) >= _MIN_SPACED_ROWS or (separator == "\t" and _has_columns(run)))
        for line in run:
            if line.role is Role.ROW or is_table or (separator == " " and _is_contents_entry(line)):
                cells = _WIDE_GAP.split(line.text) if separator == " " else line.text.split(separator or "\t")
                yield line._replace(text="\t".join(_cell(cell) for cell in cells).rstrip("\t"), role=Role.ROW)
            else:
                text = " ".join(line.text.split())
                yield line if text == line.text else line._replace(text=text)


def _has_columns(run: list[Line]) -> bool:
    """A lone line with a tab or two in it is only text."""
    return len(run) > 1 or sum(bool(cell.strip()) for cell in run[0].text.split("\t")) > 3


def _cell_separator(line: Line) -> str:
    if line.role is not Role.PLAIN:
        return ""
    if "\t" in line.text:
        cells = [cell for cell in line.text.split("\t") if cell.strip()]
        labelled = is_label(cells[0].strip()) and (
            cells[-1].endswith((".", ":", ";", "?")) or (len(cells) == 2 and not cells[1][0].isdigit())
        )
        return "" if labelled else "\t"
    if " | " in line.text:
        return " | "
    if _is_contents_entry(line):
        return " "
    gap = _WIDE_GAP.search(line.text) if "   " in line.text or "...." in line.text else None
    return " " if gap and not is_label(line.text[: gap.start()]) else ""


def _is_contents_entry(line: Line) -> bool:
    return bool(_CONTENTS_ENTRY.search(line.text[-2 * A_WORD :]))


def _cell(text: str) -> str:
    return " ".join(_LEADER.sub("", text).split())


def _take_tagged_rows(raw: list[str]) -> dict[int, list[str]]:
    """Takes HTML tables out of `raw`, and gives their rows by the index of the line on which each begins."""
    rows: dict[int, list[tuple[Grid, list[_Cell]]]] = {}
    grid = Grid()
    cells: list[_Cell] = []
    inside = False
    for index, written in enumerate(raw):
        outside: list[str] = []
        done = 0
        for tag in _TABLE_TAG.finditer(written):
            (cells[-1].pieces if inside and cells else outside).append(written[done : tag.start()])
            done, name = tag.end(), tag[2].lower()
            if name == "table":
                inside, cells, grid = not tag[1], [], Grid()
            elif name == "tr" and not tag[1]:
                cells = []
                rows.setdefault(index, []).append((grid, cells))
            elif not tag[1]:
                if not rows:
                    rows[index] = [(grid, cells)]
                spans = {name.lower(): int(count) for name, count in _SPAN.findall(tag[0])}
                cells.append(_Cell([], spans.get("col", 1), spans.get("row", 1)))
        if inside and not done and not written.strip() and not _continues_table(raw, index):
            inside = False
        (cells[-1].pieces if inside and cells else outside).append(written[done:])
        raw[index] = " ".join(outside)
    return {
        index: [own.row((_cell(" ".join(c.pieces)), c.across, c.down) for c in row) for own, row in found]
        for index, found in rows.items()
    }


def _continues_table(raw: list[str], blank: int) -> bool:
    """A table that is never closed must not swallow the rest of the file."""
    return any(_TABLE_TAG.search(line) for line in raw[blank + 1 : blank + 4])
