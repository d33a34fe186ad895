"""What is drawn on a PDF page, and where."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import pypdfium2 as pdfium
from pypdfium2 import raw


class Box(NamedTuple):
    """In points, from the page's bottom left."""

    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Sequence[tuple[float, float]]) -> Box:
        across, up = zip(*points, strict=True)
        return Box(min(across), min(up), max(across), max(up))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def middle(self) -> float:
        return (self.bottom + self.top) / 2

    def holds(self, across: float, up: float) -> bool:
        return self.left <= across <= self.right and self.bottom <= up <= self.top


def objects_on(page: pdfium.PdfPage, *types: int) -> Iterator[tuple[pdfium.PdfObject, pdfium.PdfMatrix]]:
    """The objects of these types, each with what takes its own coordinates to the page's."""
    forms = [pdfium.PdfMatrix()]  # for the forms within which the object lies
    for drawn in page.get_objects():
        if drawn.type == raw.FPDF_PAGEOBJ_FORM:
            forms[drawn.level + 1 :] = [drawn.get_matrix().multiply(forms[drawn.level])]
        elif drawn.type in types:
            yield drawn, drawn.get_matrix().multiply(forms[drawn.level])


def pictures_on(page: pdfium.PdfPage) -> list[Box]:
    return [Box(*matrix.on_rect(0, 0, 1, 1)) for _, matrix in objects_on(page, raw.FPDF_PAGEOBJ_IMAGE)]
