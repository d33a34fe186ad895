"""Judges the differences that leave the words alone: those of punctuation, spacing and case."""

from __future__ import annotations

import re
from functools import lru_cache

from rapidfuzz.distance import Postfix, Prefix

from extract.model.vocabulary import Part
from kb.diff.figures import is_figure
from kb.diff.lexicon import COMMON
from kb.diff.model import Change, ChangeKind, Flag, Op, Span
from kb.diff.words import WordSequence

DASHES = frozenset(["-", "–", "—", " - ", " – "])

_CLOSING = r"""["'”’)\]]*+"""
_STOP = rf"(?: ?[.,;:?!]{_CLOSING}|\.[,;:])?"
_BREAK = r"""(?:\s*+[-–—]{1,3}\s*+|\s++|\Z|(?=[(\["“]))"""
_OPENING = r"""(?:["“(\[]++['‘]?)?"""
# What an editor would write between two words. Anything else in a scan is dirt.
_PUNCTUATION = re.compile(rf"{_CLOSING}{_STOP}{_BREAK}{_OPENING}|[/'’]")
_PLAIN_QUOTES = str.maketrans("“”‘’–−", "\"\"''--")
_LETTERS = re.compile(r"[^\W\d]+")
_KEPT = 4096  # differences; a handful of them, such as a comma gained, make up most of any comparison
_AMBIGUOUS = frozenset(["'", "’", ". ", "' ", "’ ", "', ", "’, "])


def change_of(
    part: Part, path: str | None, old: str, new: str, kind: ChangeKind, flags: tuple[Flag, ...] = ()
) -> Change:
    old, new = old.strip(), new.strip()
    return Change(part, Op.REPLACE if old and new else Op.DELETE if old else Op.INSERT, old, new, kind, flags, path)


@lru_cache(maxsize=_KEPT)
def gap_span(
    part: Part, path: str | None, old: str, new: str, scanned: tuple[bool, bool], suspect: bool
) -> tuple[int, Span]:
    """How many characters two gaps share at the start, and the span where they differ."""
    if "".join(old.split()) == "".join(new.split()):
        return 0, Span(old, new)
    dirty = any(is_scan and not _PUNCTUATION.fullmatch(gap) for gap, is_scan in zip((old, new), scanned, strict=True))
    typographic = any(scanned) and old.translate(_PLAIN_QUOTES) == new.translate(_PLAIN_QUOTES)
    kind = ChangeKind.OCR if suspect or dirty or typographic else ChangeKind.EDITORIAL
    head = Prefix.similarity(old, new)
    tail = Postfix.similarity(old[head:], new[head:])
    old, new = old[head : len(old) - tail], new[head : len(new) - tail]
    return head, Span(old, new, change_of(part, path, old, new, kind))


@lru_cache(maxsize=_KEPT)
def case_span(part: Part, path: str | None, old: str, new: str, scanned: bool) -> Span:
    tidy = all(word.islower() or word.isupper() or word.istitle() for word in _LETTERS.findall(f"{old} {new}"))
    return Span(
        old, new, change_of(part, path, old, new, ChangeKind.OCR if scanned and not tidy else ChangeKind.EDITORIAL)
    )


def is_range(sequence: WordSequence, index: int) -> bool:
    """Whether the gap before a word is the dash of "5-10"."""
    around = sequence.keys[max(index - 1, 0) : index + 1]
    figures = len(around) == 2 and all(is_figure(key) and not key.isalpha() and "/" not in key for key in around)
    return figures and sequence.gap_before(index) in DASHES


def is_suspect(sequence: WordSequence, index: int, gap: str) -> bool:
    """Whether the gap before a word lies where the scan is damaged, or has a mark that makes no sense there."""
    if not sequence.scanned or not 0 < index <= len(sequence.keys):
        return False
    if sequence.marks and sequence.marks_touching(sequence.ends[index - 1], sequence.ends[index - 1] + len(gap)):
        return True
    if gap not in _AMBIGUOUS or index == len(sequence.keys):
        return False
    before, after = sequence.keys[index - 1], sequence.pieces[2 * index + 1]
    if gap == ". ":
        return after.islower() and before in COMMON
    return not before.endswith("s") if " " in gap else after.lower() not in ("s", "clock")
