"""A text laid out for a page: lines and table rows, cut into runs at its links and its marks."""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from operator import attrgetter, itemgetter
from typing import NamedTuple

from corpus.text.quoting import LOSS, Excerpt
from corpus.text.reading import Mark, MarkKind, Source
from extract.model.rules import Clause
from kb.corrections.entries import reading_entry
from site_gen.site.addresses import clause_anchor
from site_gen.site.paging import Link

DEEPEST = 5  # deeper clauses are indented no further, or a phone would have no room for their words
MARKER = re.compile(r"(?:\(\w{1,5}\)|\w{1,4}[.)])(?=\s)")
MARK_WORDS = {
    MarkKind.REPAIRED: "Repaired",
    MarkKind.CORRECTED: "Corrected by the editor",
    MarkKind.ILLEGIBLE: "A figure is lost",
}


class LinkedPhrase(NamedTuple):
    """Words to link wherever they stand in a text: every time for a citation, the first time for a defined term."""

    link: Link
    term: bool = False


class MarkedRun(NamedTuple):
    text: str
    phrase: LinkedPhrase | None = None
    mark: Mark | None = None
    cited: str | None = None  # what copying gives, if that is not `text`
    entry: str = ""  # for corrections.toml

    @property
    def explanation(self) -> str:
        return explain(self.mark) if self.mark else ""


class TextLine(NamedTuple):
    cells: tuple[tuple[MarkedRun, ...], ...]  # one, unless the line is a row of a table
    marker: str = ""
    path: str = ""
    anchor: str = ""
    depth: int = 0
    start: int = 0  # in the text


class TextBlock(NamedTuple):
    """The rows of one table, or the paragraphs between tables."""

    table: bool
    lines: tuple[TextLine, ...]
    note: bool = False


def explain(mark: Mark) -> str:
    if mark.kind is MarkKind.DOUBTFUL:
        opening = "Doubtful reading" if mark.end > mark.start else "Words seem to be lost here"
    else:
        scan = f"“{mark.raw}”" if mark.raw.strip() else "nothing here"
        opening = f"{MARK_WORDS[mark.kind]}. The scan has {scan}"
    # The evidence for the many repairs is on the source's page alone.
    return f"{opening} ({mark.evidence})." if mark.evidence and mark.kind is not MarkKind.REPAIRED else f"{opening}."


def marked_runs(text: str, marks: Sequence[Mark], source: Source | None = None) -> tuple[MarkedRun, ...]:
    """With the `source` that they were read from, doubtful words get an entry for corrections.toml."""
    return _Cutter(text, marks, (), source).runs(0, len(text))


def depth_of(path: str | None) -> int:
    return min(path.count("("), DEEPEST) if path else 0


def text_blocks(
    text: str,
    marks: Sequence[Mark] = (),
    phrases: Sequence[LinkedPhrase] = (),
    clauses: Sequence[Clause] = (),
    anchor: str = "",
    source: Source | None = None,
) -> list[TextBlock]:
    """Each clause starts a line of its own, with an anchor that starts with `anchor`."""
    if not text and not marks:
        return []
    cutter = _Cutter(text, marks, phrases, source)
    opening = {clause.start: clause for clause in clauses}
    breaks = sorted({0, *opening, *(match.end() for match in re.finditer("\n", text))})
    lines, within, anchors = [], None, set()
    for start, limit in pairwise([*breaks, len(text)]):
        end = limit - text.endswith("\n", start, limit)
        within = opening.get(start) or (within if within and start < within.end else None)
        path = opening[start].path if start in opening else ""
        marker = MARKER.match(text, start, end) if path else None
        if marker and any(mark.start < marker.end() and start < mark.end for mark in marks):
            marker = None  # it is shown with its mark, as any other words are
        bounds = [marker.end() if marker else start]
        bounds += [start + tab.end() for tab in re.finditer("\t", text[start:end]) if start + tab.start() > bounds[0]]
        cells = tuple(cutter.runs(left, right - 1) for left, right in pairwise([*bounds, end + 1]))
        own = clause_anchor(anchor, path) if path and clause_anchor(anchor, path) not in anchors else ""
        anchors.add(own)
        depth = depth_of(within.path if within else None)
        lines.append(TextLine(cells, marker[0] if marker else "", path, own, depth, start))
    return [TextBlock(table, tuple(run)) for table, run in groupby(lines, key=lambda line: len(line.cells) > 1)]


def with_notes(body: Sequence[TextBlock], notes: Iterable[tuple[int, Sequence[TextBlock]]]) -> list[TextBlock]:
    """Each note is given with the offset in the body at which it is printed."""
    waiting = sorted(notes, key=itemgetter(0))
    offsets, blocks, placed = [offset for offset, _ in waiting], [], 0
    for block in body:
        for due, run in groupby(block.lines, lambda line: bisect_right(offsets, line.start)):
            blocks += [own._replace(note=True) for _, note in waiting[placed:due] for own in note]
            blocks.append(block._replace(lines=tuple(run)))
            placed = due
    return blocks + [own._replace(note=True) for _, note in waiting[placed:] for own in note]


class _Cutter:
    """Cuts stretches of one text wherever a link or a mark starts or ends."""

    def __init__(
        self, text: str, marks: Sequence[Mark], phrases: Sequence[LinkedPhrase], source: Source | None
    ) -> None:
        self._text, self._every_mark, self._source = text, marks, source
        self._marks = [mark for mark in marks if mark.end > mark.start]
        self._gaps = {mark.start: mark for mark in marks if mark.end == mark.start}
        self._links = list(_without_overlaps(_matches(text, phrases)))
        edges = {edge for mark in marks for edge in (mark.start, mark.end)}
        edges.update(edge for link in self._links for edge in link[:2])
        self._edges = sorted(edges)

    def runs(self, start: int, end: int) -> tuple[MarkedRun, ...]:
        inside = self._edges[bisect_right(self._edges, start) : bisect_left(self._edges, end)]
        runs = []
        for left, right in pairwise([start, *inside, end]):
            if left in self._gaps:
                runs.append(self._run(left, left, self._gaps.pop(left)))
            if right > left:
                runs.append(self._run(left, right, self._mark_at(left)))
        if end in self._gaps:
            runs.append(self._run(end, end, self._gaps.pop(end)))
        return tuple(runs)

    def _run(self, left: int, right: int, mark: Mark | None) -> MarkedRun:
        """Where a link cuts a mark in two, the first piece is cited for both."""
        text, phrase = self._text[left:right], self._phrase_at(left) if right > left else None
        if mark is None:
            return MarkedRun(text, phrase)
        if mark.kind is MarkKind.DOUBTFUL and mark.start == mark.end:
            cited = f" {LOSS}" if self._text[:left][-1:].strip() else f"{LOSS} "
        else:
            cited = Excerpt(self._text[mark.start : mark.end], mark).cited if left == mark.start else ""
        source = self._source if mark.kind in (MarkKind.DOUBTFUL, MarkKind.ILLEGIBLE) else None
        entry = reading_entry(self._text, self._every_mark, mark, source) if source else ""
        return MarkedRun(text, phrase, mark, None if cited == text else cited, entry)

    def _mark_at(self, offset: int) -> Mark | None:
        index = bisect_right(self._marks, offset, key=attrgetter("start")) - 1
        return self._marks[index] if index >= 0 and offset < self._marks[index].end else None

    def _phrase_at(self, offset: int) -> LinkedPhrase | None:
        index = bisect_right(self._links, offset, key=itemgetter(0)) - 1
        return self._links[index][2] if index >= 0 and offset < self._links[index][1] else None


def _matches(text: str, phrases: Sequence[LinkedPhrase]) -> Iterator[tuple[int, int, LinkedPhrase]]:
    for phrase in phrases:
        words = r"[\s-]+".join(map(re.escape, phrase.link.text.replace("-", " ").split()))
        if not words:
            continue
        if phrase.term:
            either_number = f"{words[:-1]}(?:ys?|ies)" if words.endswith("y") else f"{words}(?:e?s)?"
            if found := re.search(rf"(?<!\w){either_number}(?!\w)", text, re.IGNORECASE):
                yield found.start(), found.end(), phrase
        elif phrase.link.text in text:
            # "section 7" is not the start of "section 7.2", nor "12" the end of "3.12".
            for found in re.finditer(rf"(?<!\w)(?<!\d[.,]){words}(?!\w|[.,]\d)", text):
                yield found.start(), found.end(), phrase


def _without_overlaps(places: Iterable[tuple[int, int, LinkedPhrase]]) -> Iterator[tuple[int, int, LinkedPhrase]]:
    """Drops overlapping matches, keeping the earliest and then the longest."""
    done = 0
    for start, end, phrase in sorted(places, key=lambda place: (place[0], -place[1])):
        if start >= done:
            yield start, end, phrase
            done = end
