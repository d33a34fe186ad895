"""Writes one part of the index as a Whoosh index of one segment.

It goes through Whoosh's codec, since Whoosh's own writer takes several times as long to sort postings that can be
gathered in order, and to work out block statistics that our scoring never reads.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from whoosh.codec.base import FieldWriter
from whoosh.codec.whoosh3 import W3Codec, W3Segment
from whoosh.fields import COLUMN, STORED, FieldType, Schema
from whoosh.filedb.filestore import FileStorage
from whoosh.formats import Existence
from whoosh.index import TOC

from kb.search.entry import SearchEntry
from kb.search.folder import ENTRY, RUNS, TAGS, TEXT
from kb.words import spaced

_INDEX_NAME = "MAIN"  # the one that Whoosh opens unless told otherwise
# Scoring reads a term's postings from end to end, so there is nothing to gain by cutting them into blocks.
_ONE_BLOCK = 1 << 31

Postings = Mapping[str, Mapping[int, int]]  # for each term, how often each entry has it


class Analysed(NamedTuple):
    entry: SearchEntry
    terms: Sequence[str]
    tags: Sequence[str]


def write_segment(folder: Path, entries: Iterable[Analysed]) -> None:
    fields = {
        TEXT: FieldType(Existence(), None, scorable=True),
        TAGS: FieldType(Existence(), None),
        RUNS: COLUMN(),
        ENTRY: STORED(),
    }
    # Most terms have a posting or two, which compression would only lengthen.
    storage, codec = FileStorage(str(folder)), W3Codec(blocklimit=_ONE_BLOCK, compression=0)
    segment = W3Segment(codec, _INDEX_NAME, segid="only")
    terms: defaultdict[str, dict[int, int]] = defaultdict(dict)
    tags: defaultdict[str, dict[int, int]] = defaultdict(dict)
    documents = codec.per_document_writer(storage, segment)
    for number, analysed in enumerate(entries):
        documents.start_doc(number)
        documents.add_field(TEXT, fields[TEXT], None, len(analysed.terms))
        documents.add_field(ENTRY, fields[ENTRY], tuple(analysed.entry), 0)
        documents.add_column_value(RUNS, fields[RUNS].column_type, spaced(analysed.terms).encode())
        documents.finish_doc()
        segment.set_doc_count(number + 1)
        for term, count in Counter(analysed.terms).items():
            terms[term][number] = count
        for tag in analysed.tags:
            tags[tag][number] = 1
    documents.close()
    writer = codec.field_writer(storage, segment)
    _write_postings(writer, TAGS, fields[TAGS], tags)
    _write_postings(writer, TEXT, fields[TEXT], terms)
    writer.close()
    segment.create_compound_file(storage)
    segment.compound = True
    TOC(Schema(**fields), [segment], 0).write(storage, _INDEX_NAME)


def _write_postings(writer: FieldWriter, name: str, field: FieldType, postings: Postings) -> None:
    writer.start_field(name, field)
    for term in sorted(postings):
        writer.start_term(term.encode())
        for number, count in postings[term].items():
            writer.add(number, count, b"", 0)
        writer.finish_term()
    writer.finish_field()
