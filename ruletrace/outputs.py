"""Keeps an export, a report or a site from being written over a document or a knowledge base."""

from __future__ import annotations

import os
import unicodedata
from pathlib import Path

from corpus.errors import InputError, StorageError
from corpus.folder import SETTINGS, read_bytes
from corpus.own_files import KNOWLEDGE_BASE_MARKER, SITE_MANIFEST, SQLITE_HEADER, is_own, site_files
from kb.storage.folder import PRIVATE, KnowledgeFolder


def refuse_to_overwrite(home: KnowledgeFolder, output: Path) -> None:
    """Raises `StorageError` if the file or folder `output` is not the command's to write. An earlier export is."""
    target = Path(os.path.realpath(output))
    if _is_part_of_knowledge_base(home, target):
        raise StorageError(f"Cannot write {output}: it is part of a knowledge base. Choose another name.")
    if target.is_file() and _is_source(home, output, target):
        raise StorageError(f"Cannot write {output}: it is one of your source files. Choose another name.")


def _is_part_of_knowledge_base(home: KnowledgeFolder, target: Path) -> bool:
    """This one, or any other."""
    own = home.path.resolve()
    for folder in (target, *target.parents):
        if folder == own or (folder / KNOWLEDGE_BASE_MARKER).exists():
            inside = target.relative_to(folder).parts
            if not inside or inside[0].casefold() in PRIVATE or target in site_files(folder / home.site.name):
                return True
    if target.is_file():
        with target.open("rb") as file:
            return target.name == SITE_MANIFEST or file.read(len(SQLITE_HEADER)) == SQLITE_HEADER
    return False


def _is_source(home: KnowledgeFolder, output: Path, target: Path) -> bool:
    """By its place or, since the corpus may have been moved since the build, by its name."""
    typed = {_comparable(path.as_posix()) for path in (output.absolute(), target)}
    with home.database.reading() as reader:
        endings = tuple(f"/{_comparable(name)}" for name in reader.file_names())
    named = target.name.casefold() in SETTINGS or any(path.endswith(endings) for path in typed)
    placed = home.was_built_from(target)
    return (named and placed) or ((named or placed) and not _is_replaceable(target))


def _comparable(path: str) -> str:
    return unicodedata.normalize("NFC", path).casefold()


def _is_replaceable(path: Path) -> bool:
    try:
        data = read_bytes(path)
    except InputError:
        return False
    return not data or is_own(data)
