"""Reads the words on a scanned page with Tesseract."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from functools import cache
from statistics import fmean
from typing import Any

from PIL import Image

from corpus.errors import InputError
from corpus.layout.boxes import Sheet
from corpus.readers.hocr import pages_in
from corpus.readers.ink import is_struck
from corpus.readers.pictures import for_screen
from corpus.readers.scans import RecognizedPage

_INSTALL_PROGRAM = "install the system package (apt install tesseract-ocr, or brew install tesseract)"
_INSTALL_EXTRA = 'install the extra ruletrace[ocr]: in a clone of ruletrace, run pip install ".[ocr]"'
_INSTALL_BOTH = f"it is a scan, and reading scans needs Tesseract; {_INSTALL_PROGRAM}, and {_INSTALL_EXTRA}"
_PAGE_SIDE = 3000  # pixels along a page at about 300 dots to the inch, for which Tesseract is trained
_SMALL_SIDE = 2000  # below this, enlarging the page reads better
_MAX_ENLARGEMENT = 3
_UPRIGHT_CONFIDENCE = 0.55  # a page on its side or its head is read with about 0.3
_WORD = re.compile(r"""(class=.ocrx_word[^<>]*bbox (\d+) (\d+) (\d+) (\d+)[^<>]*>)([^<>]*\w[^<>]*)""")
_PAGE_SIZE = re.compile(r"class=.ocr_page\b[^<>]*bbox 0 0 ([1-9]\d*) ([1-9]\d*)")
_SECONDS = 600  # a dense newspaper page takes two minutes


def recognize_image(image: Image.Image) -> RecognizedPage:
    tesseract = _tesseract()
    if (side := max(image.size)) < _SMALL_SIDE:
        scale = min(_PAGE_SIDE / side, _MAX_ENLARGEMENT)
        image = image.resize((round(image.width * scale), round(image.height * scale)), Image.Resampling.LANCZOS)
    try:
        hocr = _hocr(tesseract, image)
        if _confidence(hocr) < _UPRIGHT_CONFIDENCE and (turn := _turn(tesseract, image)):
            turned = image.rotate(-turn, expand=True)
            if _confidence(again := _hocr(tesseract, turned)) > _confidence(hocr):
                image, hocr = turned, again
    except tesseract.TesseractNotFoundError as error:
        raise InputError(f"it is a scan, and reading scans needs Tesseract; {_INSTALL_PROGRAM}") from error
    except RuntimeError as error:
        raise InputError(f"Tesseract could not read it ({getattr(error, 'message', error)})") from error
    return RecognizedPage(_with_strikes(hocr, image), for_screen(image))


def recognized_sheets(numbers: Sequence[int], recognized: Sequence[RecognizedPage]) -> list[Sheet]:
    if len(numbers) != len(recognized):
        raise InputError(_INSTALL_BOTH)
    return [
        Sheet(number, tuple(row for rows in pages_in(page.hocr) for row in rows), page.image, _frame(page.hocr))
        for number, page in zip(numbers, recognized, strict=True)
    ]


def _frame(hocr: str) -> tuple[int, int, int, int] | None:
    page = _PAGE_SIZE.search(hocr)
    return (0, 0, int(page[1]), int(page[2])) if page else None


@cache
def can_recognize() -> bool:
    try:
        _tesseract().get_tesseract_version()
    except (InputError, OSError):
        return False
    return True


def _tesseract() -> Any:
    try:
        import pytesseract
    except ImportError as error:
        raise InputError(_INSTALL_BOTH) from error
    # Pages are read side by side, and Tesseract's own threads would only fight each other for the cores.
    os.environ.setdefault("OMP_THREAD_LIMIT", "1")
    return pytesseract


def _hocr(tesseract: Any, image: Image.Image) -> str:
    image.format = "BMP"  # handed over without the cost of compression
    hocr: bytes = tesseract.image_to_pdf_or_hocr(image, extension="hocr", config="--dpi 300", timeout=_SECONDS)
    return hocr.decode("utf-8", "replace")


def _with_strikes(hocr: str, image: Image.Image) -> str:
    def marked(word: re.Match[str]) -> str:
        left, top, right, bottom = map(int, word.group(2, 3, 4, 5))
        struck = left < right and top < bottom and is_struck(image.crop((left, top, right, bottom)))
        return f"{word[1]}<s>{word[6]}</s>" if struck else word[0]

    return _WORD.sub(marked, hocr)


def _confidence(hocr: str) -> float:
    """The mean over the words that lie along their lines, since Tesseract reads some sideways text too."""
    words = [word for rows in pages_in(hocr) for row in rows for word in row.words if len(word.text) > 3]
    upright = [(word.confidence or 0) * (word.right - word.left > word.bottom - word.top) for word in words]
    return fmean(upright) if upright else 0.0


def _turn(tesseract: Any, image: Image.Image) -> int:
    """The degrees clockwise that would set the page upright."""
    try:
        return int(tesseract.image_to_osd(image, config="--dpi 300", output_type="dict", timeout=_SECONDS)["rotate"])
    except tesseract.TesseractError:  # too little text to tell
        return 0
