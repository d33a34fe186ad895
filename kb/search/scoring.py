"""Scores every entry that a query matches, with Whoosh's postings and its BM25F.

The operators are worked out here on sets. Whoosh's own AndNot lets through entries that it should leave out, and its
phrases are several times slower than looking for the run in an entry's stored terms.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator

from whoosh.query import And, AndNot, Or, Phrase, Query, Term
from whoosh.searching import Searcher

from kb.search.folder import RUNS, TEXT
from kb.words import spaced

Scores = dict[int, float]


def scores(searcher: Searcher, query: Query, favoured: tuple[str, ...] = (), favour: float = 1.0) -> Scores:
    """By document number. An entry that has the run of terms `favoured` counts `favour` times as much."""
    found: Scores = {}
    for part, offset in searcher.leaf_searchers():
        own = _scores(part, query, None)
        for document in list(_having(part, own, favoured)) if len(favoured) > 1 else ():
            own[document] *= favour
        found.update((offset + document, score) for document, score in own.items())
    return found


def _scores(part: Searcher, query: Query, within: Collection[int] | None) -> Scores:
    if within is not None and not within:
        return {}
    match query:
        case Term():
            return _term(part, query, within)
        case Phrase():
            found = _scores(part, And([Term(TEXT, word) for word in query.words]), within)
            return {document: found[document] for document in _having(part, found, tuple(query.words))}
        case AndNot():
            found = _scores(part, query.a, within)
            unwanted = _scores(part, query.b, found)
            return {document: score for document, score in found.items() if document not in unwanted}
        case Or():
            found = {}
            for operand in query.subqueries:
                for document, score in _scores(part, operand, within).items():
                    found[document] = found.get(document, 0.0) + score
            return found
    rarest, *others = sorted(query.subqueries, key=lambda operand: _most_matches(part, operand))
    found = _scores(part, rarest, within)
    for operand in others:
        found = {document: score + found[document] for document, score in _scores(part, operand, found).items()}
    return found


def _most_matches(part: Searcher, query: Query) -> int:
    match query:
        case Term():
            return int(part.reader().doc_frequency(query.fieldname, query.text))
        case Phrase():
            return min(_most_matches(part, Term(TEXT, word)) for word in query.words)
    return sum(_most_matches(part, operand) for operand in query.children())


def _term(part: Searcher, query: Term, within: Collection[int] | None) -> Scores:
    if (query.fieldname, query.text) not in part.reader():
        return {}
    postings = part.postings(query.fieldname, query.text)
    found = {}
    while postings.is_active():
        document = postings.id()
        if within is None or document in within:
            found[document] = postings.score() * query.boost
        postings.next()
    return found


def _having(part: Searcher, documents: Collection[int], run: tuple[str, ...]) -> Iterator[int]:
    if documents:
        runs, wanted = part.reader().column_reader(RUNS, translate=False), spaced(run).encode()
        yield from (document for document in documents if wanted in runs[document])
