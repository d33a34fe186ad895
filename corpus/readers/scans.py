"""The pages that need OCR, and what OCR makes of them."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class ScannedPage:
    number: int
    data: bytes  # the page as a file of its own: a PDF, or an image
    digest: str  # of the file that it came from, and its place there


@dataclass(frozen=True, slots=True)
class RecognizedPage:
    """Depends only on the page's content, so it can be cached by the digest."""

    hocr: str
    image: bytes  # a JPEG for reading on screen
