"""The pages that need OCR, and what OCR makes of them."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class ScannedPage:
    """One page as a file of its own: a PDF, or an image."""

    number: int
    data: bytes

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.data).hexdigest()


@dataclass(frozen=True, slots=True)
class RecognizedPage:
    """Depends only on the page's content, so it can be cached by the digest."""

    hocr: str
    image: bytes  # a JPEG for reading on screen
