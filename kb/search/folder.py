"""The index on disk: a Whoosh index for each part, a word list, and a sealed manifest of their digests.

Whoosh unpickles what it reads, which can run code. So an index is opened only if this user's ruletrace wrote it.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cached_property
from hashlib import file_digest, sha256
from pathlib import Path
from typing import Any

from whoosh.filedb.filestore import FileStorage
from whoosh.reading import EmptyReader, IndexReader, MultiReader
from whoosh.searching import Searcher

from corpus.runner import File
from kb.seal import SEAL_LENGTH, seal
from kb.search.model import DamagedIndexError

# Raised whenever the terms, the tags or the stored entry change, so that an older index is written again.
FORMAT = 4
MANIFEST = "manifest"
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


def save(folder: Path, files: Iterable[File], parties: Mapping[str, Sequence[str]]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    checksums = {}
    for name, kept in files:
        data = kept if isinstance(kept, bytes) else kept.read_bytes()
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(data)
        checksums[name] = sha256(data).hexdigest()
    manifest = json.dumps({"format": FORMAT, "files": checksums, "parties": parties}).encode()
    (folder / MANIFEST).write_bytes(seal(manifest).encode() + manifest)


@contextmanager
def opened(folder: Path) -> Iterator[OpenIndex]:
    with ExitStack() as stack:
        try:
            manifest = _verified(folder)
            parts = dict.fromkeys(name.partition("/")[0] for name in manifest["files"] if "/" in name)
            readers = [stack.enter_context(_reader(folder / part)) for part in parts]
            parties = dict(manifest["parties"])
        except (OSError, ValueError) as error:
            raise DamagedIndexError(f"The search index in {folder} is missing or damaged: {error}") from error
        yield OpenIndex(folder, Searcher(MultiReader(readers) if readers else EmptyReader(None)), parties)


def _reader(part: Path) -> IndexReader:
    # Whoosh copies the whole of a mapped file into memory.
    return FileStorage(str(part), supports_mmap=False, readonly=True).open_index().reader()


def _verified(folder: Path) -> Any:
    """The manifest, if the folder holds just what it lists. Whoosh would also read a file that had been added."""
    if folder.is_symlink() or folder.parent.is_symlink():
        raise ValueError("it is a link")
    paths = [*folder.glob("*")]
    paths += (path for part in list(paths) if not part.is_symlink() for path in part.glob("*"))
    if any(path.is_symlink() or not (path.is_file() or path.is_dir()) for path in paths):
        raise ValueError("it holds a link or a device")
    sealed = (folder / MANIFEST).read_bytes()
    if sealed[:SEAL_LENGTH] != seal(sealed[SEAL_LENGTH:]).encode():
        raise ValueError("somebody else wrote it")
    manifest = json.loads(sealed[SEAL_LENGTH:])
    found = {path.relative_to(folder).as_posix(): _digest(path) for path in paths if path.is_file()}
    if manifest["format"] != FORMAT or found != manifest["files"] | {MANIFEST: found[MANIFEST]}:
        raise ValueError("it has changed, or is of another format")
    return manifest


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return file_digest(file, sha256).hexdigest()
