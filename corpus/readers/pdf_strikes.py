"""Finds the level lines on a PDF page that may strike words out: strokes, thin boxes and annotations."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from typing import NamedTuple

import pypdfium2 as pdfium
from pypdfium2 import raw

from corpus.readers.pdf_objects import Box, objects_on

_THICKEST = 3.0  # points; anything thicker is a highlight, a shaded cell or a redaction
_SHORTEST = 1.5
_DRAWN_BY_HAND = (raw.FPDF_ANNOT_LINE, raw.FPDF_ANNOT_INK)

Point = tuple[float, float]


class Stroke(NamedTuple):
    """In the page's own coordinates."""

    start: Point
    end: Point


def strokes_on(page: pdfium.PdfPage) -> list[Stroke]:
    """Those that run along either side of the page, since its text may lie either way."""
    boxes = [box for box in _drawn(page) if max(box.width, box.height) >= _SHORTEST and _is_thin(box)]
    return [*map(_along, boxes), *_annotated(page)]


def _is_thin(box: Box) -> bool:
    return min(box.width, box.height) <= min(_THICKEST, max(box.width, box.height) / 2)


def _along(box: Box) -> Stroke:
    across, up = (box.left + box.right) / 2, (box.bottom + box.top) / 2
    if box.width >= box.height:
        return Stroke((box.left, up), (box.right, up))
    return Stroke((across, box.bottom), (across, box.top))


def _drawn(page: pdfium.PdfPage) -> Iterator[Box]:
    for drawn, matrix in objects_on(page, raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE):
        if drawn.type == raw.FPDF_PAGEOBJ_IMAGE:  # TeX draws its rules as pictures of one dot
            yield Box(*matrix.on_rect(0, 0, 1, 1))
        else:
            yield from (Box.around([matrix.on_point(*point) for point in figure]) for figure in _figures(drawn))


def _figures(path: pdfium.PdfObject) -> Iterator[list[Point]]:
    """One path may hold many lines, each begun by a move."""
    figure: list[Point] = []
    across, up = ctypes.c_float(), ctypes.c_float()
    for index in range(raw.FPDFPath_CountSegments(path.raw)):
        segment = raw.FPDFPath_GetPathSegment(path.raw, index)
        if figure and raw.FPDFPathSegment_GetType(segment) == raw.FPDF_SEGMENT_MOVETO:
            yield figure
            figure = []
        raw.FPDFPathSegment_GetPoint(segment, across, up)
        figure.append((across.value, up.value))
    if figure:
        yield figure


def _annotated(page: pdfium.PdfPage) -> list[Stroke]:
    strokes: list[Stroke] = []
    for index in range(raw.FPDFPage_GetAnnotCount(page.raw)):
        annotation = raw.FPDFPage_GetAnnot(page.raw, index)
        kind, rect, quad = raw.FPDFAnnot_GetSubtype(annotation), raw.FS_RECTF(), raw.FS_QUADPOINTSF()
        raw.FPDFAnnot_GetRect(annotation, rect)
        boxes = [
            Box.around([(quad.x1, quad.y1), (quad.x2, quad.y2), (quad.x3, quad.y3), (quad.x4, quad.y4)])
            for place in range(raw.FPDFAnnot_CountAttachmentPoints(annotation))
            if raw.FPDFAnnot_GetAttachmentPoints(annotation, place, quad)
        ] or [Box.around([(rect.left, rect.bottom), (rect.right, rect.top)])]
        if not raw.FPDFAnnot_GetFlags(annotation) & raw.FPDF_ANNOT_FLAG_HIDDEN:
            if kind == raw.FPDF_ANNOT_STRIKEOUT:
                # A box around one letter is higher than it is wide, so it is crossed both ways.
                strokes += [_along(box) for box in boxes]
                strokes += [_along(box._replace(bottom=box.middle, top=box.middle)) for box in boxes]
            elif kind in _DRAWN_BY_HAND:
                strokes += [_along(box) for box in boxes if box.height <= 2 * _THICKEST < box.width]
        raw.FPDFPage_CloseAnnot(annotation)
    return strokes
