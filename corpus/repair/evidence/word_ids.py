"""Every word of a cohort as one array of ids, which is quick to count, to compare and to send to a worker."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from corpus.document import Document, ParagraphKind
from corpus.repair.evidence.tokens import Prose, form_of, pieces_of
from corpus.text.reading import Source


class DocumentWords(NamedTuple):
    """One document's word counts and paragraphs."""

    counts: Counter[str]
    uncapitalised: frozenset[str]  # the words that it somewhere prints without a capital
    prose: list[Prose]


class LineStarts(NamedTuple):
    """Maps a position in the array of word ids back to its file and line."""

    starts: array[int]
    numbers: array[int]
    pages: array[int]  # zero for none
    file_starts: list[int]
    files: list[str]

    def locate(self, position: int) -> Source | None:
        at, file = bisect_right(self.starts, position) - 1, bisect_right(self.file_starts, position) - 1
        if at < 0 or self.starts[at] < self.file_starts[file]:
            return None
        return Source(self.files[file], self.numbers[at], self.numbers[at], self.pages[at] or None)


@dataclass(frozen=True, slots=True)
class WordIds:
    forms: list[str]  # by their numbers
    numbers: NDArray[np.unsignedinteger[Any]]
    lines: LineStarts

    def counts(self) -> Counter[str]:
        return Counter(dict(zip(self.forms, np.bincount(self.numbers).tolist(), strict=True)))

    def words(self, start: int, stop: int) -> list[str]:
        return list(map(self.forms.__getitem__, self.numbers[start:stop].tolist()))


def number_words(documents: Sequence[Document]) -> tuple[WordIds, list[DocumentWords]]:
    """Gives each distinct word an id. Returns the ids of all the documents in order, and each one's words."""
    numbering: dict[str, int] = {}
    numbers, lines, samples = array("I"), LineStarts(array("I"), array("I"), array("I"), [], []), []
    for document in documents:
        lines.file_starts.append(len(numbers))
        lines.files.append(document.file)
        printed, prose = _words_of(document, len(numbers), lines)
        counts, number_of, uncapitalised = Counter[str](), {}, []
        for word, count in Counter(printed).items():
            form = form_of(word)
            counts[form] = counts.get(form, 0) + count
            number_of[word] = numbering.setdefault(form, len(numbering))
            if not word[0].isupper():
                uncapitalised.append(form)
        numbers.extend(map(number_of.__getitem__, printed))
        samples.append(DocumentWords(counts, frozenset(uncapitalised), prose))
    return WordIds(list(numbering), np.array(numbers, np.min_scalar_type(len(numbering))), lines), samples


def _words_of(document: Document, offset: int, lines: LineStarts) -> tuple[list[str], list[Prose]]:
    """The document's words as printed, and the paragraphs that may be repaired. Its lines are added to `lines`."""
    printed, prose = list[str](), []
    for number, paragraph in enumerate(document.paragraphs):
        reading, start = paragraph.reading, offset + len(printed)
        pieces = pieces_of(reading.text)
        ends = list(accumulate(map(len, pieces)))[1::2]
        own = [bisect_right(ends, anchor.offset) for anchor in reading.anchors]
        lines.starts.extend([start + at for at in own])
        lines.numbers.extend([anchor.line for anchor in reading.anchors])
        lines.pages.extend([anchor.page or 0 for anchor in reading.anchors])
        printed += pieces[1::2]
        if ends and paragraph.kind is not ParagraphKind.TABLE:
            prose.append(Prose(number, start, start + len(ends), reading.text, own, reading.marks))
    return printed, prose
