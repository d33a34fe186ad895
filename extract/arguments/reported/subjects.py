"""Finds the rule that a reported argument is about: in its own sentence, or else in the headings above it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

from corpus.text.reading import Reading
from extract.arguments.reported.sections import Block, Section
from extract.arguments.reported.sentences import Sentence
from extract.citations.numbering import Numbering, part_of
from extract.model.description import Description
from extract.model.speech import Remark
from extract.speakers.subjects import Mention, Prominence, find_mentions

_PARTS = re.compile(r"(\d+ CFR) Parts? (\d+(?:(?:,|,? and) \d+)*)")
_DOTTED = re.compile(r"\d\.\d")
_BARE = re.compile(r"(?<![\w.$])\d+\.\d+[a-z]?\b")
_GENERAL = re.compile(r"general|overall|other|miscell|comment|discussion|summary|scope|support|oppos", re.IGNORECASE)
_MOST = 0.6  # of the citations; with fewer, the passage is about several rules
_FRONT = 40  # paragraphs, within which a notice names the parts that it amends
_LONGEST_JOINT = len(", through ")


class Subjects:
    def __init__(
        self, remarks: Sequence[Remark], numbers: Iterable[str], numbering: Numbering, description: Description
    ) -> None:
        """`numbers` are those of the rules that the document prints or amends."""
        self._numbering, self._description = numbering, description
        captions = [caption for remark in remarks[:_FRONT] if (caption := _PARTS.fullmatch(remark.reading.text))]
        parts = {part for caption in captions for part in re.findall(r"\d+", caption[2])}
        if captions:
            # So that "7 CFR 5.1" is its own rule.
            self._description = replace(description, rule_set=captions[0][1], edition=captions[-1][1])
        self._parts = parts | {part for number in numbers if (part := part_of(number))}
        # A notice gives its own numbers in full, so any other "section" is a statute's or another body's.
        self.is_notice = bool(parts or (description.amending and self._parts))

    def mark(self, paragraph: Sequence[Sentence]) -> None:
        """Gives each sentence the rules that it cites."""
        block = paragraph[0].block
        if self.is_notice and not _DOTTED.search(block.reading.text):
            return
        mentions = self._mentions(block.reading, block.remark.subject)
        for sentence in paragraph:
            sentence.mentions = [each for each in mentions if sentence.start <= each.start and each.end <= sentence.end]

    def _mentions(self, reading: Reading, subject: str | None = None) -> list[Mention]:
        numbering = Numbering() if self.is_notice else self._numbering
        found = find_mentions(reading, numbering, self._description, subject)
        return [mention for mention in found if self._is_own(mention.number)]

    def headed(self, section: Section) -> tuple[str, ...]:
        """The rules that the nearest heading to name any names."""
        for heading in reversed(section.headings):
            cited = [mention.number for mention in self._mentions(heading.reading)]
            bare = (number for number in _BARE.findall(heading.reading.text) if part_of(number) in self._parts)
            if numbers := tuple(dict.fromkeys(cited or bare)):
                return numbers
        return ()

    def around(self, block: Block, headed: tuple[str, ...]) -> tuple[str, ...]:
        """The rules under discussion, for a sentence that cites none. An old order follows the rules that it prints."""
        subject = block.remark.subject
        return (subject,) if subject and not self.is_notice else headed

    def has_topic(self, section: Section) -> bool:
        """Whether its heading names one matter, as "Annual Report" does and "General Comments" does not."""
        return bool(section.headings) and not _GENERAL.search(section.headings[-1].reading.text)

    def prevailing(self, sentences: Iterable[Sentence]) -> tuple[str, ...]:
        """The rule that these sentences of a notice mostly cite, other than in passing."""
        counts = Counter(each.number for sentence in sentences for each in sentence.mentions if each.weight)
        return tuple(number for number, count in counts.items() if self.is_notice and count > _MOST * counts.total())

    def _is_own(self, number: str) -> bool:
        return not self.is_notice or part_of(number) in self._parts


def first_cited(mentions: Sequence[Mention], start: int, end: int, *, passing: bool = False) -> tuple[str, ...]:
    """The first rule, or list of rules, that is cited in `start:end`. One cited in passing counts only if asked for."""
    least = Prominence.PASSING if passing else Prominence.PLAIN
    cited = [mention for mention in mentions if start <= mention.start < end and mention.weight >= least]
    listed = takewhile(lambda pair: pair[1].start - pair[0].end <= _LONGEST_JOINT, pairwise(cited))
    return tuple(dict.fromkeys(mention.number for mention in (*cited[:1], *(pair[1] for pair in listed))))
