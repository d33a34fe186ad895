"""Finds the passages that a document brings in as a text: 'reads as follows: "…"'."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corpus.document import ParagraphKind
from corpus.text.reading import Reading
from corpus.text.sentences import quotation_spans, sentence_spans
from extract.diction import first_sentence, is_binding, is_discussion, is_normative
from extract.model.speech import Remark
from extract.rules.outline.markers import MARKER

_BRINGS_IN = re.compile(
    r"\b(?:reads?|reading|worded|reworded|provides?|provided|providing|states?|stated|says|said|runs|ran|follows"
    r"|follows?ing(?: \w+){0,2}|these (?:words|terms)|text(?: is| was)?|wording(?: is| was)?|thus)"
    r"(?: (?:in (?:full|part|its entirety)|simply|merely|only|then|now|instead),?)?(?: that)?[:,]? ?[-—]?\Z",
    re.IGNORECASE,
)
# Without quotation marks, "as follows" may as well bring in a list or an account.
_SPEAKS_OF_WORDING = re.compile(r"\b(?:reads?|reading|(?:re)?worded|wording|text|provides|provided)\b[^.]*\Z")
_FEWEST_WORDS = 5  # a shorter quotation is a term or a phrase
_MOST_PARAGRAPHS = 40
_LEAD = 500  # characters


@dataclass(frozen=True, slots=True)
class Quotation:
    words: Reading  # without the quotation marks
    lead: str  # the sentence that brings it in
    before: str  # the sentence before that
    remark: Remark  # in which it is brought in


def find_quotations(remarks: Sequence[Remark]) -> Iterator[Quotation]:
    for at, remark in enumerate(remarks):
        text = remark.reading.text
        spans = quotation_spans(text) if '"' in text or "“" in text else []
        found = [
            (start, _within(remark.reading, start + 1, end - 1))
            for start, end in spans
            if _is_brought_in(text, start) or (text.endswith(": ", 0, start) and _is_command(text[start:end]))
        ]
        unclosed = max(text.rfind(': "'), text.rfind(": “")) + 2
        if unclosed > 1 and not any(start <= unclosed < end for start, end in spans):
            if _is_brought_in(text, unclosed):
                found.append((unclosed, _block(remark.reading.cut(unclosed), remarks, at + 1)))
        elif (
            at + 1 < len(remarks) and text.endswith((":", "—", ":-")) and _sets_off(text, remarks[at + 1].reading.text)
        ):
            found.append((len(text), _block(remarks[at + 1].reading, remarks, at + 2)))
        for start, words in found:
            if len(words.text.split(maxsplit=_FEWEST_WORDS)) >= _FEWEST_WORDS:
                opening = text[max(start - _LEAD, 0) : start]
                before, lead = ["", "", *(opening[first:last] for first, last in sentence_spans(opening))][-2:]
                yield Quotation(words.strip(), lead, before, remark)


def _within(reading: Reading, start: int, end: int) -> Reading:
    """A sentence keeps its stop, even if that was set outside the closing mark."""
    words = reading.cut(start, end)
    stopped = reading.text[end + 1 : end + 2] == "." and words.text[:1].isupper() and words.text[-1:].isalnum()
    return Reading.join([words, reading.cut(end + 1, end + 2)], "") if stopped else words


def _is_brought_in(text: str, offset: int) -> bool:
    return _BRINGS_IN.search(text[max(offset - 60, 0) : offset].rstrip()) is not None


def _sets_off(lead: str, following: str) -> bool:
    quoted = following.startswith(('"', "“"))
    if _is_brought_in(lead, len(lead)):
        return quoted or _SPEAKS_OF_WORDING.search(lead[-_LEAD:]) is not None
    return quoted and _is_command(following)


def _is_command(quotation: str) -> bool:
    """A whole command in quotation marks needs no verb of quoting before it."""
    return quotation[1:2].isupper() and is_binding(quotation[:_LEAD])


def _block(first: Reading, remarks: Sequence[Remark], following: int) -> Reading:
    """A text that is set off. It may run over several paragraphs, and have lost a quotation mark or have none."""
    rest = [remark.reading for remark in remarks[following : following + _MOST_PARAGRAPHS]]
    kinds = [remark.kind for remark in remarks[following : following + _MOST_PARAGRAPHS]]
    if not first.text.startswith(('"', "“")):
        return _unmarked(first, rest)
    lines: list[Reading] = []
    for line, kind in zip([first, *rest], [ParagraphKind.TEXT, *kinds], strict=True):
        reopens = line.text.startswith(('"', "“"))
        if lines and not reopens and (is_discussion(line.text) or kind is ParagraphKind.HEADING):
            break
        words = line.cut(1) if reopens else line
        spans = quotation_spans(f'"{words.text}')
        if spans and spans[0][0] == 0:
            return _joined([*lines, _within(words, 0, spans[0][1] - 2)])
        if lines and not (reopens or MARKER.match(line.text) or line.text[:1].islower()):
            break
        lines.append(words)
    return _joined(lines)


def _unmarked(first: Reading, rest: list[Reading]) -> Reading:
    closing = re.search(r"""[.;]["”]|["”]\.""", first.text)
    if closing and not any(start < closing.end() <= end + 1 for start, end in quotation_spans(first.text)):
        return first.cut(0, closing.start() + (first.text[closing.start()] in ".;"))
    if is_discussion(first.text) or not is_normative(first_sentence(first.text) + first.text[:200]):
        return Reading("")
    lines = [first]
    for line in rest:
        if not MARKER.match(line.text) or is_discussion(line.text):
            break
        lines.append(line)
    return _joined(lines)


def _joined(lines: list[Reading]) -> Reading:
    parts = [part for line in lines for part in (Reading(" " if line.text[:1].islower() else "\n"), line)]
    return Reading.join(parts[1:], "")
