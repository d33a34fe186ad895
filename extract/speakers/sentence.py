"""A sentence of a discussion: its clauses, the rules that it names, and the plain form that cues are written for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from corpus.text.sentences import quotation_spans
from extract.speakers.names import HONORIFIC
from extract.speakers.phrases import one_of
from extract.speakers.subjects import Mention, Prominence

_NEW_SIDE = one_of("oppos support object favou?r ask urge request suggest recommend ha[vs]e?_no")
_CLAUSE_BREAK = re.compile(
    r"; |, (?=(?:we|I) )|,? (?:but|although|though|whereas|yet) |, (?:while|however,) "
    rf"|,? and (?=(?:we |I |it |they )?(?:\w+ly |also |do not )?{_NEW_SIDE})"
)


@dataclass(frozen=True, slots=True)
class Sentence:
    """`text[start:end]`, with the mentions of rules that lie in it."""

    text: str
    start: int
    end: int
    mentions: tuple[Mention, ...] = ()
    surname: str = ""  # of the witness, whom an abstract reports in the third person

    @property
    def words(self) -> str:
        return self.text[self.start : self.end]

    def plain(self, start: int | None = None, end: int | None = None) -> str:
        """The form that cues are written for."""
        at = self.start if start is None else start
        end = self.end if end is None else end
        pieces: list[str] = []
        for mention in self.mentions:
            if at <= mention.start and mention.end <= end:
                between = self.text[at : mention.start]
                old = self.text[mention.start : mention.end].lower().startswith(("present", "existing", "current"))
                if not (pieces and between.strip(" ,-") in ("", "and", "or", "to", "through")):
                    pieces += [re.sub(r"\b[Tt]he $", "", between), "the present rule" if old else "the rule"]
                at = mention.end
        words = "".join([*pieces, self.text[at:end]])
        for first, last in reversed(quotation_spans(words)):
            words = f'{words[:first]}""{words[last:]}'
        if self.surname:
            words = re.sub(rf"(?i)\b(?:{HONORIFIC} {re.escape(self.surname)}|the witness)\b", "he", words)
        words = words.lower().replace("can't", "cannot").replace("won't", "will not").replace("n't", " not")
        return re.sub(r"[\[\]]|(?:\. ){2,}", "", words.replace("'re ", " are ").replace("i'm ", "i am "))

    def named(self, start: int | None = None, end: int | None = None) -> tuple[str, ...]:
        """The rules that it cites other than in passing."""
        start, end = self.start if start is None else start, self.end if end is None else end
        numbers = (m.number for m in self.mentions if start <= m.start < end and m.weight > Prominence.PASSING)
        return tuple(dict.fromkeys(numbers))

    def clauses(self) -> Iterator[tuple[int, int]]:
        at, end = self.start, self.end
        quotations = quotation_spans(self.text[at:end])
        for joint in _CLAUSE_BREAK.finditer(self.text, at, end):
            if not any(first <= joint.start() - self.start < last for first, last in quotations):
                yield at, joint.start()
                at = joint.end()
        yield at, end
