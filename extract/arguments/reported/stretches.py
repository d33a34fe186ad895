"""Finds the stretches of a document that discuss comments, objections or motions. The rest is never read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corpus.text.reading import Source
from extract.arguments.reported.sections import Block, Section, Side, sections_of
from extract.arguments.reported.sentences import Sentence, sentences_of
from extract.model.speech import Remark
from extract.model.vocabulary import Voice

_HEADS_COMMENTS = re.compile(r"\b(?:comments?|commenters?|objections?)\b", re.IGNORECASE)
_INVITES = re.compile(r"(?:\w{1,4}\. )?(?:requests? for|invit|solicit|submi|viewing|how)", re.IGNORECASE)
_RECEIVED = r"(?<!not )\breceived (?!no |any )(?:[\w,-]+ ){0,4}comments?\b"
_TELLS_OF_COMMENTS = re.compile(
    r"omment(?:[eo]rs?|ators?|ed)(?![a-z]| (?:should|may|must|are|can|to)\b)"
    rf"|{_RECEIVED}|omments? (?:\w+ly |also )?\w+ed that\b"
)
_SURELY_TELLS = re.compile(
    rf"\b(?:[Oo]ne|[Ss]ome|[Ss]everal|[Mm]any|[Aa]nother) commenters? \w+ed\b|{_RECEIVED} (?:from|on|in response)\b"
)
_HAS_SPOKEN = re.compile(
    rf"\bcommented\b|ommenters? (?:\w+ )?(?!need)\w+ed\b|omments? (?:\w+ )?\w+ed that\b|{_RECEIVED}"
    r"|\b(?:objected|opposed|protested)\b"
)
_TELLS_OF_PLEAS = re.compile(
    r"\b(?:object|oppos|protest|except|support|endors|favou?r|mov(?:ed|es)|motion|amendment|request|ask|urg|suggest"
    r"|recommend|conten[dt]|argu|fear|critici|assail|fault|believ|stated|want|testif|against)",
    re.IGNORECASE,
)
_TELLS_OF_OBJECTIONS = re.compile(r"\b(?:object(?:s|ed)|oppose[sd]|protest(?:s|ed))\b")
# Under a later heading, a discussion may go on without the word: "Alder Farms requested …".
_PLEA = re.compile(
    r"\b(?!(?:[Ww]e|[Aa]s|the|be|been|was|were|is|are|has|have|had|not)\b)[\w&.-]+\)?,? (?:also |\w+ly )?"
    r"(?:request|recommend|suggest|urg|ask|support|oppos|object|argu|express|agre|encourag|advis|assert|question)ed "
)
_NEAR = 3  # sections; after so many with no comment in them, the discussion is over


@dataclass(frozen=True, slots=True)
class Stretch:
    section: Section
    paragraphs: list[list[Sentence]]
    of_comments: bool  # otherwise it is an order's or a meeting's discussion of a rule

    @property
    def sentences(self) -> list[Sentence]:
        return [sentence for paragraph in self.paragraphs for sentence in paragraph]


def stretches_of(remarks: Sequence[Remark], *, is_notice: bool) -> Iterator[Stretch]:
    """A notice tells much of what others asked before it was proposed, so there only an objection opens a stretch."""
    pleas = _TELLS_OF_OBJECTIONS if is_notice else _TELLS_OF_PLEAS
    since = _NEAR  # sections since the last that discussed comments
    for section in sections_of(remarks):
        blocks = [block for block in section.blocks if block.reading.text]
        on_comments = _on_comments(section, blocks, is_near=since < _NEAR)
        since = 0 if on_comments else since + 1
        if on_comments or any(block.remark.subject and pleas.search(block.reading.text) for block in blocks):
            paragraphs = [sentences for block in on_comments or blocks if (sentences := list(sentences_of(block)))]
            stretch = Stretch(section, paragraphs, bool(on_comments))
            if any(sentence.acts or sentence.block.side is Side.COMMENT for sentence in stretch.sentences):
                yield stretch


def only_invites(remarks: Sequence[Remark]) -> bool:
    """Whether a proposal tells commenters how to write in, and nothing of any who did."""
    return not (discussion_in(remarks) or any(_HAS_SPOKEN.search(remark.reading.text) for remark in remarks))


def discussion_in(remarks: Sequence[Remark]) -> Source | None:
    """The first paragraph that tells of comments received, or labels one, or else the first of any testimony."""
    for section in sections_of(remarks):
        for block in section.blocks:
            if block.side is Side.COMMENT or _SURELY_TELLS.search(block.reading.text):
                return block.remark.reading.source
    return next((each.reading.source for each in remarks if each.voice is Voice.ANSWER and each.speaker), None)


def _on_comments(section: Section, blocks: list[Block], *, is_near: bool) -> list[Block]:
    """All, under a heading of comments. Otherwise those from the first that tells of one."""
    headings = (heading.reading.text for heading in section.headings)
    if any(_HEADS_COMMENTS.search(text) and not _INVITES.match(text) for text in headings):
        return blocks
    for at, block in enumerate(blocks):
        text = block.reading.text
        is_told = "omment" in text and _TELLS_OF_COMMENTS.search(text)
        if block.side is Side.COMMENT or is_told or (is_near and _PLEA.search(text)):
            return blocks[at:]
    return []
