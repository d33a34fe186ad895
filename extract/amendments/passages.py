"""Joins a paragraph to the ones that finish its sentence or give the text that it announces."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.document import ParagraphKind
from corpus.text.reading import MarkKind, Reading
from extract.amendments.grammar.antecedents import Antecedent
from extract.amendments.grammar.lexicon import may_amend
from extract.amendments.grammar.quotations import QuotedWords, find_quotations, masked, sentences_around, within
from extract.amendments.provisions.parts import numbered
from extract.model.amendments import Edge, Target
from extract.model.rules import RuleText
from extract.model.speech import Remark
from extract.model.vocabulary import Basis
from extract.rules.outline.markers import MARKER

_ANNOUNCES = re.compile(r"(?::|:?—|\bas follows[.,;]?|\bread)\s*\Z")
_ENDS = re.compile(r"""[.?!:;\]]["'”’)]*\s*\Z|["”]\s*\Z""")
_CLOSES = re.compile(r"""["”][.;,]?\s*\Z""")
_TAIL = 20  # characters in which these three show themselves
_QUOTES = re.compile(r"""["“”‘`:]|\s'\w""")
_NAMES_WORDS = re.compile(r"\b(?:words?|terms?|phrase|expression) \W")
_ANCHORS = re.compile(r"\b(?:(?P<after>after|following)|before|preceding)(?: the \w+)? \Z")
_AT_AN_EDGE = re.compile(r"\b(?:(?P<end>ends|closes|concludes)|begins|opens) with(?: the \w+)? <")
_LEAD = 32  # characters before a quotation; room for "concludes with the expression"
_COMMANDS = re.compile(r"\b(?:shall|may|must)\b")
_LONGEST_QUOTATION = 60  # paragraphs
_LINES_BETWEEN = 12  # a page break may lie between two parts of a passage, but not a printed rule


@dataclass(frozen=True, slots=True)
class AmendingSentence:
    reading: Reading
    quotations: list[QuotedWords]
    blanked: str  # without its quoted words

    @property
    def may_amend(self) -> bool:
        if self.quotations and _is_doubtful(self.reading):
            return True
        return may_amend(self.blanked, bool(self.quotations)) and not _is_rule_text(self.blanked)

    def antecedent(self, earlier: Antecedent | None) -> Antecedent | None:
        """The words that the next sentence may refer back to."""
        if not self.quotations:
            return earlier and replace(earlier, in_view=False)
        last, place = self.quotations[-1], None
        if len(self.quotations) > 1 and (anchor := _ANCHORS.search(self.blanked, self.quotations[-2].end, last.start)):
            place = Target(after=self._words(last).text) if anchor["after"] else Target(before=self._words(last).text)
            last = self.quotations[-2]
        lead = self.blanked[max(last.start - _LEAD, 0) : last.start + 1]
        if edge := _AT_AN_EDGE.search(lead):
            place = Target(edge=Edge.END if edge["end"] else Edge.BEGINNING)
        return Antecedent(self._words(last), bool(_NAMES_WORDS.search(lead)), place)

    def _words(self, quotation: QuotedWords) -> Reading:
        return self.reading.cut(quotation.first, quotation.last).strip(" ,.;")


@dataclass(frozen=True, slots=True)
class AmendingPassage:
    remarks: Sequence[Remark]

    @property
    def may_amend(self) -> bool:
        text = " ".join(remark.reading.text for remark in self.remarks)
        if text.count('"') > 1 and any(_is_doubtful(remark.reading) for remark in self.remarks):
            return True
        return may_amend(text, any(remark.emphasis for remark in self.remarks) or bool(_QUOTES.search(text)))

    def sentences(self) -> Iterator[AmendingSentence]:
        parts: list[Reading] = []
        for remark in self.remarks:
            if parts:
                runs_on = remark.reading.text[:1].islower() and not _ENDS.search(parts[-1].text[-_TAIL:])
                parts.append(Reading(" " if runs_on else "\n"))
            parts.append(remark.reading)
        emphasis = [phrase for remark in self.remarks for phrase in remark.emphasis]
        return sentences_of(Reading.join(parts, ""), emphasis)


def _is_doubtful(reading: Reading) -> bool:
    """Whether "the word" stands in it, and a word that may be its misread verb."""
    return any(mark.kind is MarkKind.DOUBTFUL for mark in reading.marks) and bool(_NAMES_WORDS.search(reading.text))


def _is_rule_text(sentence: str) -> bool:
    """A numbered rule that stands among the prose says what a court or a clerk may amend."""
    return bool(numbered(sentence) and _COMMANDS.search(sentence)) and "<" not in sentence


def sentences_of(reading: Reading, emphasis: Sequence[str] = ()) -> Iterator[AmendingSentence]:
    quotations = find_quotations(reading.text, emphasis)
    blanked = masked(reading.text, quotations).replace("\n", " ")
    for start, end in sentences_around(reading.text, quotations):
        yield AmendingSentence(reading.cut(start, end), within(quotations, start, end), blanked[start:end])


def with_printed_texts(remarks: Sequence[Remark], rules: Sequence[RuleText]) -> Iterator[Remark]:
    """The text that a remark announces may have been taken out of the prose as a printed rule. This quotes it back."""
    printed = sorted((rule for rule in rules if rule.basis is Basis.PRINTED), key=lambda rule: rule.source.first_line)
    starts = [rule.source.first_line for rule in printed]
    for remark, following in zip(remarks, [*remarks[1:], None], strict=False):
        yield remark
        if _announces(remark):
            at = bisect_left(starts, remark.reading.source.last_line)
            if at < len(starts) and (following is None or starts[at] < following.reading.source.first_line):
                text = Reading.join([Reading('"'), printed[at].body, Reading('"')], "")
                yield replace(remark, reading=text if text.anchors else replace(text, anchors=remark.reading.anchors))


def passages_of(remarks: Sequence[Remark]) -> Iterator[AmendingPassage]:
    start = 0
    while start < len(remarks):
        end = start + 1
        while end < len(remarks) and end - start < _LONGEST_QUOTATION and _continues(remarks[start:end], remarks[end]):
            end += 1
        yield AmendingPassage(remarks[start:end])
        start = end


def _continues(held: Sequence[Remark], following: Remark) -> bool:
    last, text = held[-1], following.reading.text
    if ParagraphKind.HEADING in (last.kind, following.kind) or following.voice is not last.voice:
        return False
    if following.reading.source.first_line - last.reading.source.last_line > _LINES_BETWEEN:
        return False
    if _announces(last):
        return True
    if not _ENDS.search(last.reading.text[-_TAIL:]) and (text[:1].islower() or text[:1] in "\"“'"):
        return True
    return len(held) > 1 and _is_open(held) and _may_be_quoted(text)


def _is_open(held: Sequence[Remark]) -> bool:
    """Whether the text that was announced has yet to reach its closing mark."""
    return any(map(_announces, held[:-1])) and not _CLOSES.search(held[-1].reading.text[-_TAIL:])


def _announces(remark: Remark) -> bool:
    return bool(_ANNOUNCES.search(remark.reading.text[-_TAIL:]))


def _may_be_quoted(text: str) -> bool:
    closes = text.rstrip(".; ").endswith(('"', "”")) and (text.count('"') + text.count("”") - text.count("“")) % 2 == 1
    return closes or text[:1] in '"“' or text[:1].islower() or bool(text.startswith("(") and MARKER.match(text))
