"""A file as the user gave it, and the interface that the reader of each format fills in."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from corpus.decoding import Decoded, decoded
from corpus.document import Contents, Doubt
from corpus.limits import MAX_TEXT_BYTES, check_limit
from corpus.readers.scans import RecognizedPage, ScannedPage
from corpus.text.reading import Source

_GARBLED = "Some words seem to be in another script, in a code page that the file does not name. Save it as UTF-8."
_HEAD = 8192  # bytes or characters in which a format shows itself
_DECLARED_ENCODING = re.compile(rb"""<(?:\?xml|meta)\b[^<>]*(?:encoding|charset)=["']?([\w\-]{1,30})""", re.IGNORECASE)
_PROLOG = re.compile(r"(?:\s|<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>\[]*(?:\[[^\]]*\]\s*)?>)*", re.IGNORECASE | re.DOTALL)
_TAG = re.compile(r"<(?:[\w.\-]+:)?([A-Za-z_][\w.\-]*)[\s/>]")


@dataclass(frozen=True)
class GivenFile:
    name: str
    data: bytes
    recognized: Sequence[RecognizedPage] = ()  # what OCR made of its scanned pages, in their order

    @property
    def text(self) -> str:
        return self._decoded.text

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        """A warning if the file's encoding had to be guessed and garbles a line."""
        line = self._decoded.garbled_line
        return (Doubt(Source(self.name, line, line), _GARBLED),) if line else ()

    @cached_property
    def _decoded(self) -> Decoded:
        check_limit(len(self.data), MAX_TEXT_BYTES, "bytes of text")
        declared = _DECLARED_ENCODING.search(self.data[:_HEAD])
        return decoded(self.data, declared[1].decode() if declared else None)

    @cached_property
    def lines(self) -> tuple[str, ...]:
        return tuple(self.text.removesuffix("\n").split("\n"))

    @property
    def head(self) -> str:
        return self.text[:_HEAD].lstrip()

    @cached_property
    def root(self) -> str:
        """The name of the element with which the file opens, or "" if it opens with text."""
        prolog = _PROLOG.match(self.head)
        tag = _TAG.match(self.head, prolog.end() if prolog else 0)
        return tag[1] if tag else ""


def _no_scans(file: GivenFile) -> Iterator[ScannedPage]:
    return iter(())


@dataclass(frozen=True, slots=True)
class FormatReader:
    accepts: Callable[[GivenFile], bool]
    read: Callable[[GivenFile], Contents]
    scans: Callable[[GivenFile], Iterator[ScannedPage]] = _no_scans
