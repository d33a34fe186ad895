"""Makes one document of several files, or of some lines of them.

The document counts its lines as though all its files stood in the first, one after another, so that later stages can
tell which of two passages comes first. `Binding` leads between those lines and each file's own.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from corpus.document import Contents, Document, Paragraph, ParagraphKind
from corpus.layout.articles import with_neighbours_aside
from corpus.layout.cues import SHORTEST_PROSE, Ending, ending_of, starts_in_lower_case
from corpus.layout.hyphens import Hyphenation
from corpus.layout.lines import Line
from corpus.layout.paragraphs import lay_out
from corpus.layout.plain import lines_of
from corpus.text.reading import Reading, Source

_MOST_BETWEEN = 4  # paragraphs at a page turn: a footnote, a page number, a running head
_LONGEST_HEAD = 60  # characters of a running head


class Binding:
    """The files of a joined document. Each span but the last runs to the end of its file."""

    def __init__(self, spans: Sequence[Source]) -> None:
        self.file = spans[0].file
        self._spans = spans
        self._ends = list(accumulate(span.last_line for span in spans))
        self._offsets = {span.file: end - span.last_line for span, end in zip(spans, self._ends, strict=True)}

    def line_of(self, file: str, line: int) -> int:
        return self._offsets[file] + line

    def source_of(self, joined: Source) -> Source:
        """In the file where the passage begins. One that runs on ends with that file's last line."""
        first = self.cut(joined.first_line, joined.last_line)[0]
        return replace(first, page=joined.page)

    def cut(self, first_line: int, last_line: int) -> tuple[Source, ...]:
        first, last = (min(bisect_left(self._ends, line), len(self._spans) - 1) for line in (first_line, last_line))
        offsets = ((span, self._offsets[span.file]) for span in self._spans[first : last + 1])
        return tuple(
            Source(span.file, max(first_line - offset, 1), min(last_line - offset, span.last_line))
            for span, offset in offsets
        )


def whole(contents: Contents) -> Source:
    return Source(contents.file.name, 1, max(len(contents.file.lines), 1))


def joined(files: Sequence[Contents], spans: Sequence[Source], runs_on: bool = True) -> Document:
    """`spans` are the lines to take of each file. `runs_on` tells that a paragraph may cross from one to the next."""
    binding, documents = Binding(spans), [each.documents[0] for each in files]
    if runs_on and all(each.file.format == "text" for each in files):
        # Running heads and broken words show only when the pages are laid out together.
        lines = [line for each, span in zip(files, spans, strict=True) for line in _lines(each, span, binding)]
        paragraphs = list(lay_out(binding.file, lines))
    else:
        paragraphs = []
        for document, span in zip(documents, spans, strict=True):
            page = list(_paragraphs(document, span, binding))
            if runs_on and paragraphs:
                _rejoin(paragraphs, page)
            paragraphs += page
        paragraphs = with_neighbours_aside(paragraphs) if runs_on else paragraphs
    born_digital = all(document.born_digital for document in documents)
    return replace(documents[0], paragraphs=tuple(paragraphs), born_digital=born_digital, spans=tuple(spans))


def _lines(contents: Contents, span: Source, binding: Binding) -> list[Line]:
    text = "\n".join(contents.file.lines[span.first_line - 1 : span.last_line])
    lines = lines_of(text, binding.line_of(span.file, span.first_line))
    return [line._replace(turns_page=True, gap=0) for line in lines[:1]] + lines[1:]


def _paragraphs(document: Document, span: Source, binding: Binding) -> Iterator[Paragraph]:
    offset = binding.line_of(span.file, 0)
    for paragraph in document.paragraphs:
        if span.first_line <= paragraph.source.first_line <= span.last_line:
            anchors = tuple(anchor._replace(line=anchor.line + offset) for anchor in paragraph.reading.anchors)
            yield replace(paragraph, reading=replace(paragraph.reading, file=binding.file, anchors=anchors))


def _rejoin(before: list[Paragraph], page: list[Paragraph]) -> None:
    """Moves the rest of a broken paragraph from the top of `page` to its beginning, and sets aside what parted them."""
    ends = range(len(before) - 1, max(len(before) - 1 - _MOST_BETWEEN, -1), -1)
    last = next((at for at in ends if _is_text(before[at])), None)
    first = next((at for at, paragraph in enumerate(page[:_MOST_BETWEEN]) if _is_text(paragraph)), None)
    if last is None or first is None:
        return
    head, rest = before[last].reading, page[first].reading
    ending = ending_of(head.text)
    if ending is Ending.CLOSED or not (starts_in_lower_case(rest.text) or ending in (Ending.BROKEN, Ending.DANGLING)):
        return
    dropped, joint = Hyphenation([Line(head.text, 0), Line(rest.text, 1)]).joint(head.text, rest.text)
    reading = Reading.join([head.cut(0, len(head.text) - dropped), rest], joint)
    between = [replace(each, kind=ParagraphKind.ASIDE, level=0) for each in (*before[last + 1 :], *page[:first])]
    before[last:] = [replace(before[last], reading=reading), *between]
    del page[: first + 1]


def _is_text(paragraph: Paragraph) -> bool:
    text = paragraph.text
    goes_on = (starts_in_lower_case(text) and len(text) >= SHORTEST_PROSE) or (text[0].islower() and text.endswith("."))
    return paragraph.kind is ParagraphKind.TEXT and (len(text) > _LONGEST_HEAD or goes_on)
