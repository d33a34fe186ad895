"""A file as the user gave it, and the interface that the reader of each format fills in."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from corpus.decoding import decode
from corpus.document import Contents
from corpus.limits import MAX_TEXT_BYTES, check_limit
from corpus.readers.scans import RecognizedPage, ScannedPage

_HEAD = 8192  # bytes or characters in which a format shows itself
_DECLARED_ENCODING = re.compile(rb"""<(?:\?xml|meta)\b[^<>]*(?:encoding|charset)=["']?([\w\-]{1,30})""", re.IGNORECASE)
_PROLOG = re.compile(r"(?:\s|<\?[^>]*>|<!--.*?-->|<!DOCTYPE[^>\[]*(?:\[[^\]]*\]\s*)?>)*", re.IGNORECASE | re.DOTALL)
_TAG = re.compile(r"<(?:[\w.\-]+:)?([A-Za-z_][\w.\-]*)[\s/>]")


@dataclass(frozen=True)
class GivenFile:
    name: str
    data: bytes
    recognized: Sequence[RecognizedPage] = ()  # what OCR made of its scanned pages, in their order

    @cached_property
    def text(self) -> str:
        check_limit(len(self.data), MAX_TEXT_BYTES, "bytes of text")
        declared = _DECLARED_ENCODING.search(self.data[:_HEAD])
        return decode(self.data, declared[1].decode() if declared else None)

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
class Reader:
    accepts: Callable[[GivenFile], bool]
    read: Callable[[GivenFile], Contents]
    scans: Callable[[GivenFile], Iterator[ScannedPage]] = _no_scans
