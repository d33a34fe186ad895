"""Reads PDF: the text of the pages that have it, and the OCR of those that do not."""

from __future__ import annotations

import hashlib
import io
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager

import pypdfium2 as pdfium
from PIL import Image
from pypdfium2 import raw

from corpus.document import Contents
from corpus.errors import InputError
from corpus.layout.boxes import Sheet
from corpus.layout.gutters import rows_in_order
from corpus.limits import MAX_PAGES, MAX_PIXELS, check_limit
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.ocr import recognized_sheets
from corpus.readers.paged import contents_of
from corpus.readers.pdf_text import with_footnotes_aside, words_on
from corpus.readers.pictures import for_screen
from corpus.readers.scans import ScannedPage

_POINTS_TO_INCH = 72
_OCR_DOTS = 300
_SCREEN_DOTS = 140
_LONGEST_SIDE = 10_000  # pixels; some scans declare a point for each of their pixels, and so a page of several feet
_MIN_SCAN_SHARE = 0.5  # of the page that a picture covers
_MIN_STAMPED_SCAN_SHARE = 0.75  # a figure under a running head keeps within the margins, and covers less
_SCALED = (raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM)
_MAX_STAMP_LETTERS = 300  # a library or a court stamps a line or two of text on a scan
_MIN_LEGIBLE_SHARE = 0.5  # of characters that are letters or digits; a font with no character map gives fewer
_SIGNATURE_REACH = 1024  # bytes from either end in which the format allows its marks to stand

# PDFium may be entered by one thread at a time, whatever the document.
_PDFIUM = threading.RLock()


def is_pdf(data: bytes) -> bool:
    start = data[:_SIGNATURE_REACH]
    return start.lstrip().startswith(b"%PDF-") or (b"%PDF-1." in start and b"%%EOF" in data[-_SIGNATURE_REACH:])


@contextmanager
def _opened(data: bytes) -> Iterator[pdfium.PdfDocument]:
    with _PDFIUM:
        try:
            with closing(pdfium.PdfDocument(data)) as document:
                check_limit(len(document), MAX_PAGES, "pages")
                yield document
        except pdfium.PdfiumError as error:
            if any(word in str(error).lower() for word in ("password", "security")):
                raise InputError("it is encrypted; save a copy without the password") from error
            cause = "damaged" if b"%%EOF" in data[-_SIGNATURE_REACH:] else "truncated"
            raise InputError(f"the PDF is {cause}; get the file again") from error


def _pictured_share(page: pdfium.PdfPage) -> float:
    """How much of the page its pictures cover."""
    covered = 0.0
    scales = [1.0]  # of area, for the forms within which each object lies
    for drawn in page.get_objects():
        a, b, c, d, _, _ = drawn.get_matrix().get() if drawn.type in _SCALED else (0,) * 6
        scales[drawn.level + 1 :] = [scales[drawn.level] * abs(a * d - b * c)]
        if drawn.type == raw.FPDF_PAGEOBJ_IMAGE:
            covered += scales[-1]
    width, height = page.get_size()
    return float(covered / max(width * height, 1))


def _needs_ocr(page: pdfium.PdfPage) -> bool:
    with closing(page.get_textpage()) as text_page:
        text = "".join(text_page.get_text_bounded().split())
    if not text:
        return bool(raw.FPDFPage_CountObjects(page))
    if len(text) < _MAX_STAMP_LETTERS:
        return _pictured_share(page) >= _MIN_STAMPED_SCAN_SHARE
    return sum(letter.isalnum() or letter in "._-*" for letter in text) < _MIN_LEGIBLE_SHARE * len(text)


def _rendered(page: pdfium.PdfPage, dots: int) -> Image.Image:
    width, height = page.get_size()
    scale = min(
        dots / _POINTS_TO_INCH, _LONGEST_SIDE / max(width, height, 1), (MAX_PIXELS / (width * height + 1)) ** 0.5
    )
    with closing(page.render(scale=scale, grayscale=True)) as bitmap:
        image: Image.Image = bitmap.to_pil().convert("L")
    return image


def first_page_image(data: bytes) -> Image.Image:
    with _opened(data) as document, closing(document[0]) as page:
        return _rendered(page, _OCR_DOTS)


def _scans(file: GivenFile) -> Iterator[ScannedPage]:
    numbers = []
    with _opened(file.data) as document:
        for index in range(len(document)):
            with closing(document[index]) as page:
                numbers += [index + 1] * _needs_ocr(page)
    digest = hashlib.sha256(file.data).hexdigest() if numbers else ""
    for number in numbers:
        saved = io.BytesIO()
        with _opened(file.data) as document, closing(pdfium.PdfDocument.new()) as single:
            single.import_pages(document, [number - 1])
            single.save(saved)
        yield ScannedPage(number, saved.getvalue(), f"{digest}-{number}")


def _read(file: GivenFile) -> Contents:
    sheets: list[Sheet] = []
    scanned: list[int] = []
    with _opened(file.data) as document:
        for index in range(len(document)):
            with closing(document[index]) as page:
                if _needs_ocr(page):
                    scanned.append(index + 1)
                    continue
                image = for_screen(_rendered(page, _SCREEN_DOTS)) if _pictured_share(page) >= _MIN_SCAN_SHARE else None
                rows = rows_in_order(words_on(page))
                sheets.append(Sheet(index + 1, tuple(rows if image else with_footnotes_aside(rows)), image))
    recognized = recognized_sheets(scanned, file.recognized)
    # Text over a picture on most pages is somebody else's OCR. On a few, it is the caption of a figure.
    over_pictures = sum(sheet.image is not None for sheet in sheets) >= len(sheets) / 2
    born_digital = not over_pictures and not any(sheet.rows for sheet in recognized)
    return contents_of(file.name, "PDF", sorted(sheets + recognized, key=lambda sheet: sheet.number), born_digital)


PDF = FormatReader(lambda file: is_pdf(file.data), _read, _scans)
