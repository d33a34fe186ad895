"""Reads scans saved as TIFF, PNG, JPEG or JPEG 2000, from what OCR has made of them."""

from __future__ import annotations

import hashlib
import io
from collections.abc import Iterator

from corpus.document import Contents
from corpus.limits import MAX_PAGES, check_limit
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.ocr import recognized_sheets
from corpus.readers.paged import contents_of
from corpus.readers.pictures import check_size, in_grey, opened
from corpus.readers.scans import ScannedPage

_SIGNATURES = {
    "TIFF": (b"II*\x00", b"MM\x00*", b"II+\x00", b"MM\x00+"),
    "PNG": (b"\x89PNG\r\n",),
    "JPEG": (b"\xff\xd8\xff",),
    "JPEG 2000": (b"\x00\x00\x00\x0cjP  ",),
}


def _format(file: GivenFile) -> str:
    return next((name for name, starts in _SIGNATURES.items() if file.data.startswith(starts)), "")


def _count_pages(file: GivenFile) -> int:
    with opened(file.data) as image:
        check_size(image)
        count: int = getattr(image, "n_frames", 1) if image.format == "TIFF" else 1
    check_limit(count, MAX_PAGES, "pages")
    return count


def _scans(file: GivenFile) -> Iterator[ScannedPage]:
    count, digest = _count_pages(file), hashlib.sha256(file.data).hexdigest()
    for index in range(count):
        yield ScannedPage(index + 1, _frame(file.data, index) if count > 1 else file.data, f"{digest}-{index + 1}")


def _frame(data: bytes, index: int) -> bytes:
    saved = io.BytesIO()
    with opened(data) as image:
        image.seek(index)
        in_grey(image).save(saved, "PNG", compress_level=1)
    return saved.getvalue()


def _read(file: GivenFile) -> Contents:
    sheets = recognized_sheets(range(1, _count_pages(file) + 1), file.recognized)
    return contents_of(file.name, _format(file), sheets)


IMAGE = FormatReader(lambda file: bool(_format(file)), _read, _scans)
