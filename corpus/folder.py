"""Finds the documents in a corpus folder, and gets their bytes."""

from __future__ import annotations

import os
import stat
import unicodedata
from pathlib import Path

from corpus.errors import InputError
from corpus.limits import MAX_FILE_BYTES, check_limit
from corpus.own_files import KNOWLEDGE_BASE_MARKER, SITE_MANIFEST, site_files

SETTINGS = frozenset({"corpus.toml", "corrections.toml"})
_LITTER = frozenset(
    {"thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r", "__macosx", "$recycle.bin", "system volume information"}
)
_LITTER_STARTS = (".", "~$")  # hidden files, and the lock files of office programs
_LITTER_ENDS = ("~", ".bak", ".tmp", ".swp", ".lnk", ":zone.identifier")


def list_files(folder: Path) -> list[Path]:
    """Every file under `folder` but those of knowledge bases and sites, in the same order on every system."""
    if not folder.exists():
        raise InputError(f"The folder {folder} does not exist. Give the folder that holds your documents.")
    if not folder.is_dir():
        raise InputError(f"{folder} is a file. Give the folder that holds your documents.")
    found: list[Path] = []
    seen: set[str] = set()
    pages: set[Path] = set()
    for place, folders, names in os.walk(folder, onerror=_refuse_folder, followlinks=True):
        real = os.path.realpath(place)
        if KNOWLEDGE_BASE_MARKER in names or real in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if not _is_litter(name))
        found += [Path(place, name) for name in names if not _is_litter(name) and name.lower() not in SETTINGS]
        if SITE_MANIFEST in names:
            pages |= site_files(Path(place))
    found = [path for path in found if path not in pages]
    if not found:
        raise InputError(f"The folder {folder} holds no documents. Put text, PDF, XML or scanned files in it.")
    return sorted(found, key=lambda path: unicodedata.normalize("NFC", path.relative_to(folder).as_posix()))


def read_bytes(path: Path) -> bytes:
    """The file's contents. An error gives the cause alone, for the caller to put after the file's name."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError("it is not an ordinary file")
        check_limit(status.st_size, MAX_FILE_BYTES, "bytes")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"it cannot be opened ({error.strerror})") from error


def _is_litter(name: str) -> bool:
    name = name.lower()
    return name in _LITTER or name.startswith(_LITTER_STARTS) or name.endswith(_LITTER_ENDS)


def _refuse_folder(error: OSError) -> None:
    raise InputError(f"The folder {error.filename} cannot be opened ({error.strerror}). Check its permissions.")
