"""Writes the search index: a segment for each part of the corpus, built independently of the others."""

from __future__ import annotations

import json
import shutil
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from whoosh.codec.whoosh3 import W3Codec, W3Segment
from whoosh.fields import COLUMN, STORED, FieldType, Schema
from whoosh.formats import Existence, Frequency
from whoosh.index import create_in

from corpus.packing import Packed
from corpus.runner import INLINE, File, Made, Runner, run
from kb.knowledge import Knowledge
from kb.records import Party
from kb.search.entries import entries
from kb.search.entry import Indexed
from kb.search.folder import ENTRY, MANIFEST, RUNS, TAGS, TEXT, WORD_LIST, save
from kb.words import WORD, folded, spaced, term

LARGEST_SEGMENT = 2_000_000  # bytes of a packed part, which is about as much text; a larger one is shared out

# Stands between an entry's text and each of its names, so that no phrase runs from one into the next.
_BREAK = "|"

Labelled = tuple[Packed[Knowledge], Mapping[str, str]]  # a part of a corpus, and the labels of its editions


def write_index(parts: Iterable[Labelled], parties: Iterable[Party], folder: Path, runner: Runner = INLINE) -> None:
    """Replaces any index in `folder`."""
    if (folder / MANIFEST).is_file():
        shutil.rmtree(folder)
    save(folder, _files(parts, runner), {party.key: (party.name, *party.aliases) for party in parties})


def _files(parts: Iterable[Labelled], runner: Runner) -> Iterator[File]:
    jobs = (
        partial(_segment, part, labels, share, shares)
        for part, labels in parts
        for shares in [1 + len(part.data) // LARGEST_SEGMENT]
        for share in range(shares)
    )
    counts: Counter[str] = Counter()
    for files, words in run(runner, jobs):
        counts.update(words)
        yield from files
    yield File(WORD_LIST, "\n".join(sorted(counts, key=lambda word: (-counts[word], word))).encode())


def _segment(part: Packed[Knowledge], labels: Mapping[str, str], share: int, shares: int) -> Made[Mapping[str, int]]:
    """Its files, and how often each word stands in it."""
    every = entries(replace(part.get(), labels=labels))
    if not (own := every[len(every) * share // shares : len(every) * (share + 1) // shares]):
        return Made([], {})
    name = f"{sha256(every[0].entry.place[0].encode()).hexdigest()[:12]}-{share}"
    spellings: Counter[str] = Counter()
    with TemporaryDirectory(prefix="ruletrace-") as scratch:
        with create_in(scratch, _schema()).writer(codec=_Repeatable(), compound=False) as writer:
            for indexed in own:
                terms = _terms(indexed, spellings)
                # As JSON, since a pickle of the same entry is not always the same bytes.
                runs, stored = spaced(terms).encode(), json.dumps(indexed.entry, ensure_ascii=False)
                writer.add_document(**{TEXT: terms, TAGS: indexed.tags, RUNS: runs, ENTRY: stored})
        paths = (path for path in sorted(Path(scratch).iterdir()) if path.is_file() and path.stat().st_size)
        files = [File(f"{name}/{path.name}", path.read_bytes()) for path in paths]
    counts: Counter[str] = Counter()
    for word, count in spellings.items():
        if word.isalpha():
            counts[folded(word)] += count
    return Made(files, dict(counts))


class _Repeatable(W3Codec):  # type: ignore[misc]
    """Whoosh names a segment at random, and dates the members of a compound file. Without those, builds are alike."""

    def new_segment(self, storage: Any, indexname: str) -> Any:
        return W3Segment(W3Codec(), indexname, segid="0")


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
