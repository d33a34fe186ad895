"""Writes the search index, in parts that are built independently of each other."""

from __future__ import annotations

import shutil
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

from whoosh.fields import COLUMN, STORED, FieldType, Schema
from whoosh.formats import Existence, Frequency
from whoosh.index import create_in

from corpus.runner import INLINE, Runner
from kb.knowledge import Knowledge
from kb.search.entries import entries
from kb.search.entry import Indexed
from kb.search.folder import ENTRY, MANIFEST, RUNS, TAGS, TEXT, WORD_LIST, save
from kb.words import WORD, folded, spaced, term

# A part ends with a file, so that a change to one file leaves the other parts as they were. Each part costs every
# search a few milliseconds and repeats the common terms, so small files share one. In characters.
SMALLEST_PART = 250_000
LARGEST_PART = 1_000_000
ENTRY_OVERHEAD = 50

# Stands between an entry's text and each of its names, so that no phrase runs from one into the next.
_BREAK = "|"


@dataclass(frozen=True, slots=True)
class BuiltPart:
    files: tuple[tuple[str, bytes], ...]
    words: Counter[str]


def write_index(knowledge: Knowledge, folder: Path, runner: Runner = INLINE) -> None:
    """Replaces any index in `folder`."""
    if (folder / MANIFEST).is_file():
        shutil.rmtree(folder)
    parties = {party.key: (party.name, *party.aliases) for party in knowledge.parties}
    save(folder, _files(runner.map(build_part, _parts(entries(knowledge)))), parties)


def build_part(part: tuple[Indexed, ...]) -> BuiltPart:
    spellings: Counter[str] = Counter()
    with TemporaryDirectory(prefix="ruletrace-") as scratch:
        with create_in(scratch, _schema()).writer() as writer:
            for indexed in part:
                terms = _terms(indexed, spellings)
                runs = spaced(terms).encode()
                writer.add_document(**{TEXT: terms, TAGS: indexed.tags, RUNS: runs, ENTRY: tuple(indexed.entry)})
        files = tuple((path.name, path.read_bytes()) for path in sorted(Path(scratch).iterdir()) if path.is_file())
    counts: Counter[str] = Counter()
    for word, count in spellings.items():
        if word.isalpha():
            counts[folded(word)] += count
    return BuiltPart(tuple(file for file in files if file[1]), counts)


def _schema() -> Schema:
    """No field has an analyzer, since each is given its terms ready cut."""
    text, tags = FieldType(Frequency(), None, scorable=True), FieldType(Existence(), None)
    return Schema(**{TEXT: text, TAGS: tags, RUNS: COLUMN(), ENTRY: STORED()})


def _terms(indexed: Indexed, spellings: Counter[str]) -> list[str]:
    """Also counts the entry's words in `spellings`."""
    terms: list[str] = []
    for text in (indexed.entry.text, *indexed.names.split("\n")):
        spellings.update(words := WORD.findall(text))
        terms += (*map(term, words), _BREAK)
    return terms


def _parts(every: Iterable[Indexed]) -> Iterator[tuple[Indexed, ...]]:
    part: list[Indexed] = []
    size = 0
    for _, of_file in groupby(every, key=lambda indexed: indexed.entry.place[0]):
        for indexed in of_file:
            if size >= LARGEST_PART:
                yield tuple(part)
                part, size = [], 0
            part.append(indexed)
            size += len(indexed.entry.text) + ENTRY_OVERHEAD
        if size >= SMALLEST_PART:
            yield tuple(part)
            part, size = [], 0
    if part:
        yield tuple(part)


def _files(parts: Iterable[BuiltPart]) -> Iterator[tuple[str, bytes]]:
    counts: Counter[str] = Counter()
    for number, part in enumerate(parts):
        counts.update(part.words)
        for name, data in part.files:
            yield f"{number}/{name}", data
    yield WORD_LIST, "\n".join(sorted(counts, key=lambda word: (-counts[word], word))).encode()
