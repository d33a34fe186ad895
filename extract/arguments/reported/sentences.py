"""The sentences of a discussion, each with the speech that it reports and the classifier's judgment of it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.text.reading import Reading, Source
from corpus.text.sentences import sentence_spans
from extract.arguments.classifier import Judgment, Kind, Passage, classify
from extract.arguments.reported.sections import Block, Side
from extract.speakers.speech_acts import Act, acts_in
from extract.speakers.subjects import Mention

# A run-in caption, as in "Cost of vats: The Alder Creamery objects", is no part of the sentence.
_CAPTION = re.compile(r"[A-Z][^.:;\"]{2,110}(?<!that)(?<!follows)(?<!following): ")
_MAY_DECIDE = re.compile(
    r"agree|concur|declin|adopt|revis|chang|amend|modif|clarif|\badd(?:s|ed|ing)?\b|remov|delet|eliminat|retain|finaliz"
    r"|reword|updat|correct|extend|scope|reject|\bden(?:y|ie)|grant|accept|sustain|overrul|withdr|persua|merit|warrant"
    r"|necessary|\b(?:objection|motion|request|suggest|recommend)|[Cc]arried|\blost\b|vote|given until"
)
_EVEN_CHANCE = 0.5
_NEAR_A_CLAIM = 3  # sentences; these may carry the claim on, or answer it without a word of decision
_UNJUDGED = Judgment.of((0, 0, 1), (1 / 3,) * 3, (1 / 3,) * 3)


@dataclass(slots=True, eq=False)
class Sentence:
    """`block.reading.text[start:end]`. The offsets of `acts` count from `start`, and those of `mentions` do not."""

    block: Block
    start: int
    end: int
    opens: bool  # it is the first of its paragraph
    acts: Sequence[Act]
    mentions: Sequence[Mention] = ()
    judgment: Judgment = _UNJUDGED

    @property
    def text(self) -> str:
        return self.block.reading.text[self.start : self.end]

    @property
    def reading(self) -> Reading:
        return self.block.reading.cut(self.start, self.end)

    @property
    def source(self) -> Source:
        return self.block.reading.source_of(self.start, self.end)

    def argues(self, least: float = _EVEN_CHANCE) -> bool:
        return self.judgment.kinds[Kind.ARGUES] >= least


def sentences_of(block: Block) -> Iterator[Sentence]:
    text = block.reading.text
    for place, (start, end) in enumerate(sentence_spans(text)):
        acts = [] if block.side is Side.RESPONSE else acts_in(text[start:end])
        if acts and not place and _CAPTION.fullmatch(text, start, start + acts[0].start):
            start, acts = start + acts[0].start, [replace(act, start=act.start - acts[0].start) for act in acts]
        yield Sentence(block, start, end, not place and not block.runs_on, acts)


def judge(stretches: Iterable[Sequence[Sentence]]) -> None:
    """Classifies, in one batch, the sentences that may argue or rule. Most of a reply is explanation, and is spared."""
    chosen = []
    for sentences in stretches:
        since = None  # how many sentences have passed since the last that a party spoke in
        for sentence in sentences:
            is_party = sentence.acts or sentence.block.side is Side.COMMENT
            since = 0 if is_party else None if since is None else since + 1
            if since is not None and (since <= _NEAR_A_CLAIM or _MAY_DECIDE.search(sentence.text)):
                chosen.append(sentence)
    for sentence, judgment in zip(chosen, classify([Passage(each.text) for each in chosen]), strict=True):
        sentence.judgment = judgment
