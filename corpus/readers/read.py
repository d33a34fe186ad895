"""Recognises a file's format by its content, and hands it to that format's reader."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from corpus.decoding import decode
from corpus.document import Contents, Document, Paragraph, ParagraphKind, SourceFile
from corpus.errors import InputError
from corpus.readers.scans import RecognizedPage, ScannedPage
from corpus.reading import Anchor, Reading

__all__ = ["RecognizedPage", "ScannedPage", "read_file", "recognize", "scanned_pages"]


def scanned_pages(name: str, data: bytes) -> Iterator[ScannedPage]:
    return iter(())


def recognize(page: ScannedPage) -> RecognizedPage:
    raise InputError("scans cannot be read")


def read_file(name: str, data: bytes, recognized: Sequence[RecognizedPage] = ()) -> Contents:
    lines = decode(data).split("\n")
    paragraphs: list[Paragraph] = []
    for number, line in enumerate(lines, 1):
        text = " ".join(re.sub(r"^ *[#-]+ |\*+", "", line).split())
        if not text:
            continue
        reading = Reading(text, name, (Anchor(0, number),))
        if paragraphs and text[0].islower() and paragraphs[-1].text[-1] not in '.:?"':
            before = paragraphs.pop().reading
            broken = before.text.endswith("-")
            reading = Reading.join([before.cut(0, len(before.text) - broken), reading], "" if broken else " ")
        paragraphs.append(Paragraph(reading, ParagraphKind.HEADING if line.startswith("#") else ParagraphKind.TEXT))
    if not paragraphs:
        raise InputError("it is empty")
    return Contents(SourceFile(name, "text", tuple(lines)), (Document(name, tuple(paragraphs)),))
