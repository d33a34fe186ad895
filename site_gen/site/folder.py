"""Puts the site's files in a folder that may also hold other people's files."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path, PurePosixPath

from corpus.errors import StorageError
from corpus.own_files import SITE_MANIFEST as MANIFEST
from corpus.runner import File

MANIFEST_HEADER = "# Files that ruletrace wrote here. It replaces and removes only these."
MANIFEST_ENTRY = re.compile(r"\w[\w.-]*(?:/\w[\w.-]*)*")
LISTED_AT_ONCE = 100  # files; few enough to hold in memory
CLASHES_NAMED = 5  # enough to recognise the folder by


def publish(folder: Path, files: Iterable[File], previous: Path | None = None) -> list[str]:
    """Writes `files`, removes those of the last run that are not among them, and returns their paths.

    A file that is the same in `previous`, the site that this one is to replace, is linked and not written again.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        own = _own_files(folder)
        if any(_others(folder, own)):
            # A refusal must come before the first write. With nothing to clash with, pages need not be kept in memory.
            files = list(files)
            _refuse_clashes(folder, [file.path for file in files], own)
        written = _write(folder, files, own, previous)
        _remove(folder, own.difference(written))
        _write_manifest(folder, written)
    except OSError as error:
        raise StorageError(f"Cannot write the site to {folder}: {error.strerror or error}.") from error
    return written


def is_whole(folder: Path) -> bool:
    """Whether `folder` holds a site, with every file that was written."""
    listed = _listed(folder)
    return "index.html" in listed and _present(folder, listed) == listed


def keep_others(old: Path, new: Path) -> None:
    """Copies what others put in the site `old`, such as CNAME or .git, into the site `new` that is to replace it.

    A file that the new site has a page in place of is refused, as `publish` would refuse it.
    """
    try:
        others = list(_others(old, _own_files(old)))
        hollow = {path for path in others if (old / path).is_dir() and not (old / path).is_symlink()}
        # Without a manifest the owner of a file is unknown, so the new site's page replaces it.
        clashes = {path for path in others if path not in hollow and os.path.lexists(new / path)}
        if clashes and (old / MANIFEST).exists():
            raise _clash(old, sorted(path.as_posix() for path in clashes))
        for path in others:
            if path in hollow:
                (new / path).mkdir(parents=True, exist_ok=True)
            elif path not in clashes:
                (new / path).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy2(old / path, new / path, follow_symlinks=False)
    except OSError as error:
        raise StorageError(f"Cannot keep the other files of {old}: {error}.") from error


def _own_files(folder: Path) -> set[str]:
    return _present(folder, _listed(folder))


def _listed(folder: Path) -> set[str]:
    manifest = folder / MANIFEST
    if not os.path.lexists(manifest):
        return set()
    plain = manifest.is_file() and not manifest.is_symlink()
    lines = manifest.read_text(encoding="utf-8", errors="replace").splitlines() if plain else []
    if not plain or lines[:1] not in ([], [MANIFEST_HEADER]):
        raise _clash(folder, [MANIFEST])
    return set(filter(MANIFEST_ENTRY.fullmatch, lines[1:]))


def _present(folder: Path, paths: set[str]) -> set[str]:
    """Those that are ordinary files, and are not reached through a link."""
    root, found = folder.resolve(), set[str]()
    for parent in {path[: path.rfind("/") + 1] for path in paths}:
        if (root / parent).resolve() == root / parent and (root / parent).is_dir():
            with os.scandir(root / parent) as entries:
                found.update(parent + entry.name for entry in entries if entry.is_file(follow_symlinks=False))
    return paths & found


def _others(folder: Path, own: set[str]) -> Iterator[Path]:
    """The files, links and empty folders in `folder` that are not its own, relative to it."""
    for parent, folders, names in os.walk(folder):
        place = Path(parent).relative_to(folder)
        yield from (place / name for name in folders if Path(parent, name).is_symlink())
        prefix = "".join(f"{part}/" for part in place.parts)
        yield from (place / name for name in names if prefix + name not in own and prefix + name != MANIFEST)
        if place.parts and not folders and not names:
            yield place


def _refuse_clashes(folder: Path, paths: list[str], own: set[str]) -> None:
    parents = {parent for path in paths for parent in PurePosixPath(path).parents[:-1]}
    clashes = [path for path in paths if path not in own and os.path.lexists(folder / path)]
    clashes += [str(p) for p in parents if (folder / p).is_symlink() or (folder / p).is_file()]
    if clashes:
        raise _clash(folder, sorted(clashes))


def _clash(folder: Path, paths: list[str]) -> StorageError:
    more = f" and {len(paths) - CLASHES_NAMED} more" if len(paths) > CLASHES_NAMED else ""
    return StorageError(
        f"The site would overwrite files in {folder} that ruletrace did not write: "
        f"{', '.join(paths[:CLASHES_NAMED])}{more}. Move them, or choose another folder."
    )


def _write(folder: Path, files: Iterable[File], own: set[str], previous: Path | None) -> list[str]:
    """Each file is listed before it is written, so that the manifest is complete after an interrupted run."""
    _write_manifest(folder, own)
    written: list[str] = []
    made: set[str] = set()
    remaining, earlier = iter(files), _own_files(previous) if previous else set()
    with (folder / MANIFEST).open("ab") as manifest:
        while batch := list(islice(remaining, LISTED_AT_ONCE)):
            if stray := next((path for path, _ in batch if not MANIFEST_ENTRY.fullmatch(path)), None):
                raise StorageError(f"Cannot write the site: the knowledge base gives a page the name {stray!r}.")
            manifest.write("".join(f"{path}\n" for path, _ in batch if path not in own).encode())
            manifest.flush()
            for path, data in batch:
                written.append(path)
                if path in own and _holds(folder / path, data):
                    continue
                if (parent := path.rpartition("/")[0]) not in made:
                    (folder / parent).mkdir(parents=True, exist_ok=True)
                    made.add(parent)
                if not (previous and path in earlier and _linked(previous, path, folder, data)):
                    if path in own:
                        (folder / path).unlink(missing_ok=True)  # it may be a hard link
                    (folder / path).write_bytes(_bytes(data))
    return written


def _bytes(data: bytes | Path) -> bytes:
    return data if isinstance(data, bytes) else data.read_bytes()


def _holds(path: Path, data: bytes | Path) -> bool:
    return data == path or (path.is_file() and path.read_bytes() == _bytes(data))


def _linked(old: Path, path: str, new: Path, data: bytes | Path) -> bool:
    """Hard-links an unchanged file, if the file system allows, so that it keeps its date and is not uploaded again."""
    with suppress(OSError):
        if (isinstance(data, Path) and str(data) == f"{old}/{path}") or _holds(old / path, data):
            os.link(f"{old}/{path}", f"{new}/{path}")
            return True
    return False


def _remove(folder: Path, stale: set[str]) -> None:
    for path in stale:
        if (folder / path).is_file():
            (folder / path).unlink()
    for parent in sorted({p for path in stale for p in PurePosixPath(path).parents[:-1]}, reverse=True):
        with suppress(OSError):  # it still holds something
            (folder / parent).rmdir()


def _write_manifest(folder: Path, paths: Iterable[str]) -> None:
    (folder / MANIFEST).write_bytes("\n".join([MANIFEST_HEADER, *sorted(paths), ""]).encode())
