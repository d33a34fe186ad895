"""Packs the entries into small scripts, which static/index.js loads as a query needs them.

Its terms are those of the terminal's index. Prefixes and typos are worked out in the browser, from the vocabulary.
"""

from __future__ import annotations

import hashlib
import json
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate
from operator import sub
from typing import NamedTuple

from corpus.runner import File, Made
from kb.knowledge import grouped
from kb.records import Party
from kb.words import WORD, folded, term
from site_gen.site.addresses import party_href
from site_gen.site.paging import split
from site_gen.site.search.entries import BrowserEntry, Facets, Shown

PIECE = 24_000  # characters in one script: ten results and ten words then load about half a megabyte
ENTRY_BYTES = 250  # around an entry's text
DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_"  # the upper 32 say that more follow
BASE = len(DIGITS) // 2


class PartIndex(NamedTuple):
    """One part's share of the index. Words are numbered through all its entries as through one text."""

    postings: dict[str, tuple[int, int, str]]  # each word's first and last number, and the gaps between them, packed
    spellings: dict[str, int]  # how often each word stands in it
    catalog: list[tuple[int, int, int]]  # each entry's group, its facets and its length
    facets: list[Facets]
    pieces: list[tuple[str, int]]  # the scripts that hold its entries, and how many each holds
    stamp: bytes


def part_index(name: str, entries: Sequence[BrowserEntry]) -> Made[PartIndex]:
    """`name` tells the part from the others, so that its scripts keep their names when those change."""
    places: defaultdict[str, list[int]] = defaultdict(list)
    start = 0
    groups: dict[str, int] = {}
    facets: dict[Facets, int] = {}
    catalog = []
    printed: Counter[str] = Counter()
    for entry in entries:
        words = [*entry.numbers]
        for text in entry.searched:
            printed.update(found := WORD.findall(text))
            words += ("", *map(term, found))  # the empty word keeps a phrase from running from one text into the next
        for place, word in enumerate(words, start):
            places[word].append(place)
        start += len(words)
        group, facet = groups.setdefault(entry.group, len(groups)), facets.setdefault(entry.facets, len(facets))
        catalog.append((group, facet, len(words)))
    postings = {word: (own[0], own[-1], _packed(map(sub, own[1:], own))) for word, own in places.items() if word}
    spellings: Counter[str] = Counter()
    for word, count in printed.items():
        if word.isalpha():
            spellings[folded(word)] += count
    tag = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:8]
    runs = split(entries, lambda entry: len(entry.searched[0]) + ENTRY_BYTES, PIECE)
    pieces = {f"entries-{tag}-{place}": [_trimmed(e.shown) for e in piece] for place, piece in enumerate(runs) if piece}
    files = [_script(*item) for item in pieces.items()]
    sizes = [(script, len(piece)) for script, piece in pieces.items()]
    return Made(files, PartIndex(postings, dict(spellings), catalog, list(facets), sizes, _stamp(files)))


def index_files(parts: Iterable[PartIndex], parties: Iterable[Party]) -> tuple[list[File], Counter[Facets]]:
    """The scripts that span the parts, and how many entries have each set of facets."""
    gaps: defaultdict[str, list[str]] = defaultdict(list)
    reached: dict[str, int] = {}
    facets: dict[Facets, int] = {}
    counts: Counter[Facets] = Counter()
    spellings: Counter[str] = Counter()
    catalog: list[str] = []
    pieces: list[tuple[str, int]] = []
    words, groups, stamps = 0, 0, b""
    for part in parts:
        for word, (first, last, rest) in part.postings.items():
            gaps[word].append(_digits(words + first - reached.get(word, 0)) + rest)
            reached[word] = words + last
        numbers = [facets.setdefault(own, len(facets)) for own in part.facets]
        catalog += (_packed((groups + group, numbers[facet], length)) for group, facet, length in part.catalog)
        counts.update(part.facets[facet] for _, facet, _ in part.catalog)
        words += sum(length for _, _, length in part.catalog)
        groups += len({group for group, _, _ in part.catalog})
        spellings.update(part.spellings)
        pieces += part.pieces
        stamps += part.stamp
    postings = sorted(((word, "".join(own)) for word, own in gaps.items()), key=_as_browsers_sort)
    word_pieces = split(postings, lambda item: len(item[0]) + len(item[1]), PIECE)
    commonest_first = sorted(spellings, key=lambda word: (-spellings[word], word))
    vocabulary = {shelf: " ".join(own) for shelf, own in grouped(commonest_first, _shelf).items()}
    files = [
        *(_script(f"words-{place}", piece) for place, piece in enumerate(word_pieces)),
        *(_script(f"vocabulary-{shelf}", own) for shelf, own in vocabulary.items()),
        _script("parties", [(party_href(party.key)[1:], party.name, *party.aliases) for party in parties]),
    ]
    contents = {
        "stamp": hashlib.sha256(stamps + _stamp(files)).hexdigest()[:10],
        "firstWords": [piece[0][0] if piece else "" for piece in word_pieces],
        "entryPieces": [name for name, _ in pieces],
        "firstEntries": list(accumulate((size for _, size in pieces[:-1]), initial=0)),
        "vocabulary": {shelf: len(own) for shelf, own in vocabulary.items()},
        "facets": list(facets),
        "catalog": "".join(catalog),
    }
    return [*files, _script("contents", contents)], counts


def _stamp(files: Iterable[File]) -> bytes:
    return hashlib.sha256(b"".join(file.data for file in files if isinstance(file.data, bytes))).digest()


def _trimmed(shown: Shown) -> list[object]:
    fields: list[object] = list(shown)
    while fields[-1] is None:
        fields.pop()
    return fields


def _shelf(word: str) -> str:
    """The vocabulary is shelved by first letter, with one shelf for all letters after z."""
    return word[0] if word[0].isascii() else "other"


def _as_browsers_sort(item: tuple[str, str]) -> bytes:
    return item[0].encode("utf-16-be", errors="replace")


def _packed(numbers: Iterable[int]) -> str:
    return "".join(map(_digits, numbers))


@lru_cache(maxsize=1 << 16)
def _digits(number: int) -> str:
    return DIGITS[number] if number < BASE else DIGITS[BASE + number % BASE] + _digits(number // BASE)


def _script(name: str, data: object) -> File:
    # ASCII, since a file on disk declares no encoding; and no "<", so that the data is inert wherever it is pasted.
    text = json.dumps(data, separators=(",", ":")).replace("<", "\\u003c")
    return File(f"search/{name}.js", f'ruletrace.receive("{name}",{text});\n'.encode())
