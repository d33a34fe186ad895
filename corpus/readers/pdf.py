"""Reads PDF: the text of the pages that have it, and the OCR of those that do not."""

from __future__ import annotations

import hashlib
import io
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace

import pypdfium2 as pdfium
from PIL import Image
from pypdfium2 import raw

from corpus.document import Contents, Doubt
from corpus.errors import InputError
from corpus.layout.boxes import Sheet
from corpus.layout.gutters import rows_in_order
from corpus.limits import MAX_PAGES, MAX_PIXELS, check_limit
from corpus.readers.ink import shows_print
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.legibility import is_garbled, known_letters
from corpus.readers.ocr import can_recognize, recognized_sheets
from corpus.readers.paged import contents_of
from corpus.readers.pdf_objects import Box, pictures_on
from corpus.readers.pdf_text import with_footnotes_aside, words_on
from corpus.readers.pictures import for_screen
from corpus.readers.scans import ScannedPage
from corpus.text.reading import Source

_POINTS_TO_INCH = 72
_OCR_DOTS = 300
_SURVEY_DOTS = 100
_SCREEN_DOTS = 140
_LONGEST_SIDE = 10_000  # pixels; some scans declare a point for each of their pixels, and so a page of several feet
_MIN_SCAN_SHARE = 0.5  # of the page that a picture covers
_MIN_STAMPED_SCAN_SHARE = 0.75  # a figure under a running head keeps within the margins, and covers less
_MARGIN = 72  # points; however long a stamp is, it keeps within this
_MAX_FIGURE_PAGES = 0.1  # the share of pages that may be pictures in a file that was born digital
_MIN_UNREAD_SHARE = 0.05  # a smaller picture is a letterhead or a seal
_MAX_STAMP_LETTERS = 300  # a library or a court stamps a line or two of text on a scan
_MAX_LETTERS_OVER = 100  # with more over a picture, somebody has read it already
_MIN_GAIN = 1.05  # in English words, for OCR to replace a page's own text
_CHANCE_SHARE = 0.08  # of its letters, which OCR of another script turns into English words
_UNREAD_PICTURE = "A picture on this page seems to hold print, and is not read. Add it as a scan if it belongs."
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


def _share(pictures: Sequence[Box], page: pdfium.PdfPage) -> float:
    width, height = page.get_size()
    return float(sum(box.width * box.height for box in pictures) / max(width * height, 1))


def _text_in(page: pdfium.PdfPage, box: Box | None = None) -> str:
    with closing(page.get_textpage()) as text_page:
        return str(text_page.get_text_bounded(*box or page.get_bbox()))


def _size(text: str) -> int:
    return len("".join(text.split()))


def _needs_ocr(page: pdfium.PdfPage) -> bool:
    text, pictures = _text_in(page), pictures_on(page)
    if not text.strip():
        return bool(raw.FPDFPage_CountObjects(page))
    if is_garbled(text):
        return True
    if _size(text) >= _MAX_STAMP_LETTERS and _text_in(page, _within_margins(page)).strip():
        return False
    # Without Tesseract a smaller picture is named as unread, and the rest of the file is kept.
    is_whole_page = _share(pictures, page) >= _MIN_STAMPED_SCAN_SHARE
    return is_whole_page or (_has_unread(page, pictures) and can_recognize())


def _within_margins(page: pdfium.PdfPage) -> Box:
    left, bottom, right, top = page.get_bbox()
    return Box(left + _MARGIN, bottom + _MARGIN, right - _MARGIN, top - _MARGIN)


def _has_unread(page: pdfium.PdfPage, pictures: Sequence[Box]) -> bool:
    """Whether its pictures show lines of print, with no text laid over them."""
    if _share(pictures, page) < _MIN_UNREAD_SHARE:
        return False
    area = Box.around([corner for box in pictures for corner in (box[:2], box[2:])])
    if _size(_text_in(page, area)) >= _MAX_LETTERS_OVER:
        return False
    image = _rendered(page, _SURVEY_DOTS).rotate(page.get_rotation(), expand=True)  # as the page's coordinates lie
    shown = Box(*page.get_bbox())
    scale = image.width / max(shown.width, 1)
    left, right = (min(max(edge - shown.left, 0), shown.width) * scale for edge in (area.left, area.right))
    top, bottom = (min(max(shown.top - edge, 0), shown.height) * scale for edge in (area.top, area.bottom))
    picture = image.crop((round(left), round(top), round(right), round(bottom)))
    return shows_print(picture.rotate(-page.get_rotation(), expand=True), scale)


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
    sheets: dict[int, Sheet] = {}
    layers: dict[int, Sheet | None] = {}  # the pages that went to OCR, each with its text if that may yet be better
    with_unread: list[int] = []
    with _opened(file.data) as document:
        for number in range(1, len(document) + 1):
            with closing(document[number - 1]) as page:
                if _needs_ocr(page):
                    layers[number] = _sheet(page, number) if is_garbled(_text_in(page)) else None
                    continue
                sheets[number] = _sheet(page, number)
                if _has_unread(page, pictures_on(page)):
                    with_unread.append(number)
    recognized = []
    for sheet in recognized_sheets(list(layers), file.recognized):
        if (layer := layers[sheet.number]) and not _reads_better(sheet, layer):
            sheets[sheet.number] = layer
        else:
            recognized.append(sheet)
    # Text over a picture on most pages is somebody else's OCR. On a few, it is the caption of a figure.
    over_pictures = sum(sheet.image is not None for sheet in sheets.values()) >= len(sheets) / 2
    born_digital = not over_pictures and sum(bool(sheet.rows) for sheet in recognized) <= _MAX_FIGURE_PAGES * len(
        sheets
    )
    in_order = sorted([*sheets.values(), *recognized], key=lambda sheet: sheet.number)
    contents = contents_of(file.name, "PDF", in_order, born_digital)
    doubts = (
        Doubt(Source(file.name, page.first_line, page.last_line, page.number), _UNREAD_PICTURE, unread=True)
        for page in contents.file.pages
        if page.number in with_unread
    )
    return replace(contents, doubts=(*contents.doubts, *doubts))


def _sheet(page: pdfium.PdfPage, number: int) -> Sheet:
    is_scan = _share(pictures_on(page), page) >= _MIN_SCAN_SHARE
    rows = rows_in_order(words_on(page))
    if is_scan:
        left, bottom, right, top = page.get_bbox()
        # Words count down from the page's origin, unless they had to be turned upright.
        upright = not page.get_rotation() and all(left <= row.right and -top <= row.middle <= -bottom for row in rows)
        frame = (left, -top, right, -bottom) if upright and left < right and bottom < top else None
        return Sheet(number, tuple(rows), for_screen(_rendered(page, _SCREEN_DOTS)), frame)
    return Sheet(number, tuple(with_footnotes_aside(rows)))


def _reads_better(recognized: Sheet, layer: Sheet) -> bool:
    """A list of names, or another language, looks garbled too, and there OCR finds no more English."""
    found, given = (known_letters(" ".join(row.text for row in sheet.rows)) for sheet in (recognized, layer))
    return found > _MIN_GAIN * given + _CHANCE_SHARE * sum(len(row.text) for row in recognized.rows)


PDF = FormatReader(lambda file: is_pdf(file.data), _read, _scans)
