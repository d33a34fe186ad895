"""Zip files whose bytes depend only on what they hold."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import UTC, datetime
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

# The earliest moment that a zip file can state. Office files must state one.
TIMESTAMP = datetime(1980, 1, 1, tzinfo=UTC)
_MS_DOS = 0


def zipped(files: Iterable[tuple[str, bytes]]) -> bytes:
    with ZipFile(output := BytesIO(), "w") as archive:
        for name, data in files:
            member = ZipInfo(name, TIMESTAMP.timetuple()[:6])
            member.create_system = _MS_DOS
            archive.writestr(member, data, ZIP_DEFLATED)
    return output.getvalue()


def timeless(archive: BytesIO) -> bytes:
    with ZipFile(archive) as written:
        return zipped((name, written.read(name)) for name in written.namelist())
