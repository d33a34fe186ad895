"""Recognises a file's format by its content, and hands it to that format's reader.

To add a format, put a `FormatReader` in `READERS`. Its `read` returns `Contents`, or raises `InputError` with the
cause. Follow `alto.py` for words with places, `word.py` for styled paragraphs, or `federal_text.py` for legal markup.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from corpus.document import Contents
from corpus.errors import InputError
from corpus.limits import MAX_FILE_BYTES, check_limit
from corpus.readers.alto import ALTO
from corpus.readers.federal import CODE, REGISTER
from corpus.readers.federal_page import SAVED_PAGE
from corpus.readers.hearing import HEARING
from corpus.readers.hocr import HOCR
from corpus.readers.image import IMAGE
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.ocr import recognize_image
from corpus.readers.pdf import PDF, first_page_image, is_pdf
from corpus.readers.pictures import in_grey, opened
from corpus.readers.scans import RecognizedPage, ScannedPage
from corpus.readers.text import TEXT
from corpus.readers.unsupported import OTHER_BINARY, OTHER_DATA
from corpus.readers.webpage import HTML
from corpus.readers.word import DOCX

__all__ = ["RecognizedPage", "ScannedPage", "read_file", "recognize", "scanned_pages"]

# The first that accepts a file reads it. Those that look at bytes come before those that need text.
READERS = (PDF, IMAGE, DOCX, OTHER_BINARY, CODE, REGISTER, ALTO, HOCR, HEARING, HTML, OTHER_DATA, SAVED_PAGE, TEXT)


def scanned_pages(name: str, data: bytes) -> Iterator[ScannedPage]:
    """The pages that need OCR before the file can be read. Most files have none."""
    file = GivenFile(name, data)
    return _reader_of(file).scans(file)


def recognize(page: ScannedPage) -> RecognizedPage:
    if is_pdf(page.data):
        return recognize_image(first_page_image(page.data))
    with opened(page.data) as image:
        grey = in_grey(image)
    return recognize_image(grey)


def read_file(name: str, data: bytes, recognized: Sequence[RecognizedPage] = ()) -> Contents:
    """`recognized` holds a result for each of `scanned_pages`, in order. An error gives the cause without the name."""
    file = GivenFile(name, data, recognized)
    contents = _reader_of(file).read(file)
    if not any(document.paragraphs for document in contents.documents):
        raise InputError("it holds no text")
    return contents


def _reader_of(file: GivenFile) -> FormatReader:
    if not file.data:
        raise InputError("it is empty")
    check_limit(len(file.data), MAX_FILE_BYTES, "bytes")
    return next(reader for reader in READERS if reader.accepts(file))
