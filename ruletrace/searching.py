"""Searches the index of the current build, and first writes it again from SQL if it cannot be used."""

from __future__ import annotations

from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from corpus.errors import StorageError
from kb.search.model import DamagedIndexError, Filters, Hit, WordChange
from kb.storage.folder import KnowledgeFolder
from kb.storage.load import Reader

if TYPE_CHECKING:
    from tempfile import TemporaryDirectory

MOST_RULES = 30_000  # SQLite takes few more values than this in one statement


def search(home: KnowledgeFolder, words: str, filters: Filters, limit: int) -> list[Hit]:
    from kb.search import query

    tried = None
    # A build that ends meanwhile clears away the index that was just named, and names its own.
    while (fingerprint := _fingerprint(home)) != tried:
        try:
            return query.search(home.index(fingerprint), words, filters, limit)
        except DamagedIndexError:
            tried = fingerprint
    with suppress(StorageError), home.locked(), home.database.reading() as reader:
        index = home.index(reader.stamp().fingerprint)
        home.write_whole(index, lambda draft: _write_index(reader, draft))
        home.tidy()
        return query.search(index, words, filters, limit)
    # The knowledge base is a lone file, or its folder is read-only or busy.
    with home.database.reading() as reader:
        index = Path(_scratch(home).name, reader.stamp().fingerprint)
        with suppress(DamagedIndexError):
            return query.search(index, words, filters, limit)
        _write_index(reader, index)
        return query.search(index, words, filters, limit)


def changed(home: KnowledgeFolder, words: str) -> list[WordChange]:
    """Loads only the rules that have the words."""
    from kb.search.changed import changed_words, rules_with

    with home.database.reading() as reader:
        rules = rules_with(reader.wordings(), words)
        return changed_words(reader.load(("rules", "versions"), rules if len(rules) <= MOST_RULES else None), words)


def _write_index(reader: Reader, folder: Path) -> None:
    from kb.parts.stored import load_divided
    from kb.search.index import write_index

    corpus = load_divided(reader, counterparts=False)
    write_index(corpus.labelled(), corpus.common.parties, folder)


@cache
def _scratch(home: KnowledgeFolder) -> TemporaryDirectory[str]:
    """A folder that lasts until the program ends."""
    import atexit
    from tempfile import TemporaryDirectory

    folder = TemporaryDirectory(prefix="ruletrace-")
    atexit.register(folder.cleanup)
    return folder


def _fingerprint(home: KnowledgeFolder) -> str:
    with home.database.reading() as reader:
        return reader.stamp().fingerprint
