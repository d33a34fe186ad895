"""Knows the files that ruletrace wrote, so that none is read back as a document."""

from __future__ import annotations

import re
import zlib
from io import BytesIO
from pathlib import Path
from zipfile import BadZipFile, ZipFile

MARK = "Written by ruletrace"  # in each page and export whose format has a place for it
KNOWLEDGE_BASE_MARKER = ".ruletrace"
SITE_MANIFEST = ".ruletrace-site"
SQLITE_HEADER = b"SQLite format 3\x00"

_END_BYTES = 1 << 16  # a mark stands this close to the start or the end of a file
_MOST_MEMBER_BYTES = 1 << 26  # of one member of a zip file, unpacked
_MARK = re.escape(MARK.encode())
# Exports and pages of the first release have no mark, but each has one of these sentences.
_KEY = b"Differences that the scanner made are never marked or counted."
_FOOTER = b"</a> by ruletrace. This is not an official text"
_OPENINGS = re.compile(
    b"|".join(
        (
            rb'\{\s*"format": \d+,\s*"settings": \{',
            rb"\xef\xbb\xbf(?:[^\n]*,)?Rule set[,\r]",
            rb'<!doctype html>.*<meta name="generator" content="' + _MARK,
            rb'<\?xml[^>]*>\s*<akomaNtoso.*<identification source="#ruletrace"',
        )
    ),
    re.DOTALL,
)
_CLOSINGS = re.compile(b"|".join((b"<!-- " + _MARK + b" -->", re.escape(_KEY), re.escape(_FOOTER))))
_OFFICE_MEMBERS = {"docProps/core.xml": MARK.encode(), "word/document.xml": _KEY, "xl/sharedStrings.xml": _KEY}


def is_own(data: bytes) -> bool:
    """Whether these are the bytes of an export, a report, a page of the site or a knowledge base."""
    if data.startswith(SQLITE_HEADER):
        return b"CREATE TABLE format_version" in data
    if not data.startswith(b"PK"):
        return bool(_OPENINGS.match(data[:_END_BYTES]) or _CLOSINGS.search(data[-_END_BYTES:]))
    try:
        with ZipFile(BytesIO(data)) as archive:
            names = archive.namelist()
            if any(mark in _member(archive, name) for name, mark in _OFFICE_MEMBERS.items() if name in names):
                return True
            return bool(names and _OPENINGS.match(_member(archive, names[0])[:_END_BYTES]))
    except (BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        return False  # the reader will say what is wrong with it


def site_files(folder: Path) -> set[Path]:
    """The files of a site in `folder`, which may hold other files too."""
    try:
        lines = (folder / SITE_MANIFEST).read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return set()
    return {folder / line.partition(" ")[0] for line in lines[1:]}


def _member(archive: ZipFile, name: str) -> bytes:
    with archive.open(name) as member:
        return member.read(_MOST_MEMBER_BYTES)
