"""The index on disk: a Whoosh index for each part, a word list, and a manifest of their checksums."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from whoosh.filedb.filestore import FileStorage
from whoosh.reading import EmptyReader, IndexReader, MultiReader
from whoosh.searching import Searcher

from kb.search.model import DamagedIndexError

# Raised whenever the terms, the tags or the stored entry change, so that an older index is written again.
FORMAT = 2
MANIFEST = "manifest.json"
WORD_LIST = "words.txt"
# The fields: an entry's terms for matching, the same in order for phrases, its tags, and the entry itself.
TEXT, RUNS, TAGS, ENTRY = "text", "runs", "tags", "entry"


@dataclass(frozen=True)
class OpenIndex:
    folder: Path
    searcher: Searcher
    parties: Mapping[str, Sequence[str]]  # for each key, the name and then the aliases

    @cached_property
    def words(self) -> list[str]:
        """Every word as it is spelled, commonest first."""
        return (self.folder / WORD_LIST).read_text(encoding="utf-8").split()


def save(folder: Path, files: Iterable[tuple[str, bytes]], parties: Mapping[str, Sequence[str]]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    checksums = {}
    for name, data in files:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)
        checksums[name] = zlib.crc32(data)
    manifest = {"format": FORMAT, "files": checksums, "parties": parties}
    (folder / MANIFEST).write_text(json.dumps(manifest), encoding="utf-8")


@contextmanager
def opened(folder: Path) -> Iterator[OpenIndex]:
    with ExitStack() as stack:
        try:
            manifest = json.loads((folder / MANIFEST).read_bytes())
            if manifest["format"] != FORMAT:
                raise ValueError("it is of another format")
            for name, checksum in manifest["files"].items():
                if _checksum(folder / name) != checksum:
                    raise ValueError(f"{name} has changed")
            parts = dict.fromkeys(name.partition("/")[0] for name in manifest["files"] if "/" in name)
            readers = [stack.enter_context(_reader(folder / part)) for part in parts]
            parties = dict(manifest["parties"])
        except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
            raise DamagedIndexError(f"The search index in {folder} is missing or damaged: {error}") from error
        yield OpenIndex(folder, Searcher(MultiReader(readers) if readers else EmptyReader(None)), parties)


def _reader(part: Path) -> IndexReader:
    # Whoosh copies the whole of a mapped file into memory.
    return FileStorage(str(part), supports_mmap=False, readonly=True).open_index().reader()


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(1 << 18):
            checksum = zlib.crc32(block, checksum)
    return checksum
