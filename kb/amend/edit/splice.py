"""Puts words into a text and takes them out, keeping its repair marks and the spaces that print would have."""

from __future__ import annotations

from dataclasses import replace

from corpus.text.reading import Reading
from kb.amend.edit.locate import Location

NOTHING = Reading("")
_CLOSES = ",;:.)]?!"
_OPENS = "([$\n\t"
_STOPS = ",;:."


def spliced(text: Reading, span: Location, words: Reading) -> Reading:
    """`words` in place of the span, within its line."""
    head, tail = text.cut(0, span.start), text.cut(span.end)
    if words.text and span.start < span.end and (words.text[0] in _CLOSES) == (text.text[span.start] in _CLOSES):
        gaps = "", " " if words.text[-1].isalnum() and tail.text[:1].isalnum() else ""
    else:
        head, tail = head.cut(0, len(head.text.rstrip(" "))), tail.cut(len(tail.text) - len(tail.text.lstrip(" ")))
        hugs = text.text[max(span.start - 1, 0) : span.start] == '"' and text.text[span.start : span.start + 1] != " "
        gaps = "" if hugs else _gap(head.text, words.text or tail.text), _gap(words.text, tail.text)
    if words.text[-1:] in tuple(_STOPS) and words.text[-1:] == tail.text[:1]:
        tail = tail.cut(1)
    elif not words.text and head.text.endswith((",", ";")) and tail.text[:1] in tuple(_STOPS):
        head = head.cut(0, len(head.text) - 1)
    return _joined(head, Reading(gaps[0]), words, Reading(gaps[1]), tail)


def with_lines(text: Reading, span: Location, lines: Reading) -> Reading:
    """`lines` in place of a span that is one or more whole clauses, or at an empty span between two."""
    head, tail = text.cut(0, span.start), text.cut(span.end).strip()
    runs_in = bool(head.text) and not head.text.endswith("\n") and span.start < span.end and bool(lines.text)
    parts = [_joined(head, lines)] if runs_in else [head.strip(), lines]
    return _joined(Reading.join([part for part in (*parts, tail) if part.text], "\n"))


def _gap(left: str, right: str) -> str:
    if not left or not right or left[-1] in _OPENS or right[0] in _CLOSES + "\n\t":
        return ""
    return "" if right[0] == '"' and (len(right) == 1 or not right[1].isalnum()) else " "


def _joined(*parts: Reading) -> Reading:
    """The parts come from several files, so the result has no lines of its own."""
    return replace(Reading.join(parts, ""), file="", anchors=())
