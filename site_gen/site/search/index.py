"""Packs the entries into small scripts, which static/index.js loads as a query needs them.

Words are stored as they are spelled. Stems, prefixes and typos are worked out in the browser, from the vocabulary.
"""

from __future__ import annotations

import hashlib
import json
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, groupby
from operator import sub
from typing import NamedTuple

from corpus.runner import File, Made
from site_gen.site.paging import split
from site_gen.site.search.entries import BrowserEntry, Facets

PIECE = 24_000  # characters in one script: ten results and ten words then load about half a megabyte
LONGEST_WORD = 40  # anything longer is scanner debris, and would swell the vocabulary
DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_"  # the upper 32 say that more follow
BASE = len(DIGITS) // 2
WORD = re.compile(r"[0-9]+(?:\.[0-9]+)*|[^\W\d_]+")
THOUSANDS = re.compile(r",(?<=[0-9],)(?=[0-9]{3}(?![0-9]))")
BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
FULL_NUMBER, SHORT_NUMBER = "#", "~"  # these open the terms for a rule's number, and for its last part


def words_of(text: str) -> list[str]:
    """`wordsOf` in static/words.js must agree with this."""
    if not text.isascii():
        text = BEYOND_ASCII.sub(lambda run: _unaccented(run[0]), text)
    return WORD.findall(THOUSANDS.sub("", text.lower()))


def _unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.category(c).startswith("M"))


class PartIndex(NamedTuple):
    """One part's share of the index. Words are numbered through all its entries as through one text."""

    postings: dict[str, tuple[int, int, str]]  # each word's first and last number, and the gaps between them, packed
    catalog: list[tuple[int, int, int, int]]  # each entry's group, its facets, its length and that of its emphasis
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
    for entry in entries:
        emphasis = words_of(entry.emphasis)
        # An empty word parts the fields, so that no phrase runs from one into the next.
        words = [*emphasis, "", *words_of(entry.text), "", *words_of(entry.context), "", *_number_terms(entry.number)]
        for place, word in enumerate(words, start):
            places[word].append(place)
        start += len(words)
        group, facet = groups.setdefault(entry.group, len(groups)), facets.setdefault(entry.facets, len(facets))
        catalog.append((group, facet, len(words), len(emphasis)))
    postings = {
        word: (own[0], own[-1], _packed(map(sub, own[1:], own)))
        for word, own in places.items()
        if 0 < len(word) <= LONGEST_WORD
    }
    tag = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:8]
    runs = split(map(_shown, entries), lambda shown: sum(map(len, shown)), PIECE)
    pieces = {f"entries-{tag}-{place}": piece for place, piece in enumerate(runs) if piece}
    files = [_script(*item) for item in pieces.items()]
    sizes = [(script, len(piece)) for script, piece in pieces.items()]
    return Made(files, PartIndex(postings, catalog, list(facets), sizes, _stamp(files)))


def index_files(parts: Iterable[PartIndex]) -> tuple[list[File], Counter[Facets]]:
    """The scripts that span the parts, and how many entries have each set of facets."""
    gaps: defaultdict[str, list[str]] = defaultdict(list)
    reached: dict[str, int] = {}
    facets: dict[Facets, int] = {}
    counts: Counter[Facets] = Counter()
    catalog: list[str] = []
    pieces: list[tuple[str, int]] = []
    words, groups, stamps = 0, 0, b""
    for part in parts:
        for word, (first, last, rest) in part.postings.items():
            gaps[word].append(_digits(words + first - reached.get(word, 0)) + rest)
            reached[word] = words + last
        numbers = [facets.setdefault(own, len(facets)) for own in part.facets]
        catalog += (_packed((groups + group, numbers[facet], *lengths)) for group, facet, *lengths in part.catalog)
        counts.update(part.facets[facet] for _, facet, _, _ in part.catalog)
        words += sum(length for _, _, length, _ in part.catalog)
        groups += len({group for group, _, _, _ in part.catalog})
        pieces += part.pieces
        stamps += part.stamp
    postings = sorted(((word, "".join(own)) for word, own in gaps.items()), key=_as_browsers_sort)
    word_pieces = split(postings, lambda item: len(item[0]) + len(item[1]), PIECE)
    plain = sorted(word for word in gaps if word.isalpha())
    vocabulary = {shelf: " ".join(own) for shelf, own in groupby(plain, key=_shelf)}
    files = [
        *(_script(f"words-{place}", piece) for place, piece in enumerate(word_pieces)),
        *(_script(f"vocabulary-{shelf}", own) for shelf, own in vocabulary.items()),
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


def _number_terms(number: str) -> Iterator[str]:
    if number := number.lower().strip():
        yield FULL_NUMBER + number
        for short in dict.fromkeys([number.split()[-1], number.split()[-1].rpartition(".")[2]]):
            if short != number:
                yield SHORT_NUMBER + short


def _shown(entry: BrowserEntry) -> list[str]:
    href, source_href = entry.href[1:], entry.source_href[1:]
    return [href, entry.number, entry.heading, entry.label, entry.text, entry.source_text, source_href]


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
