"""Searches the index of the current build, and first writes it again from SQL if it is missing or damaged."""

from __future__ import annotations

from kb.search import query
from kb.search.model import DamagedIndexError, Filters, Hit
from kb.storage.folder import KnowledgeFolder
from kb.storage.load import EVERYTHING


def search(home: KnowledgeFolder, words: str, filters: Filters, limit: int) -> list[Hit]:
    tried = None
    # A build that ends meanwhile clears away the index that was just named, and names its own.
    while (fingerprint := _fingerprint(home)) != tried:
        try:
            return query.search(home.index(fingerprint), words, filters, limit)
        except DamagedIndexError:
            tried = fingerprint
    from kb.search.index import write_index

    with home.locked(), home.database.reading() as reader:
        index = home.index(reader.stamp().fingerprint)
        knowledge = reader.load(name for name in EVERYTHING if name != "files")
        home.write_whole(index, lambda draft: write_index(knowledge, draft))
        home.tidy()
        return query.search(index, words, filters, limit)


def _fingerprint(home: KnowledgeFolder) -> str:
    with home.database.reading() as reader:
        return reader.stamp().fingerprint
