"""Follows which bill, and which section, a speaker is on, in a record that prints neither.

With no printed text to hold a number against, "section 8" may as well be a statute's, so the whole record is asked
first what each number is. A subject comes from the sentence, or else from the heading above, and ends with the speaker.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import IntEnum

from corpus.document import ParagraphKind
from corpus.text.sentences import quotation_spans
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.model.citations import Citation
from extract.model.speech import Naming, Remark, Subject
from extract.model.vocabulary import Voice
from extract.speakers.subjects import is_passing

BILL = re.compile(
    r"(?<![\w.])(?<!U\. )(?:(?P<house>H\.? ?R\.?|(?i:house bill))|(?P<senate>S\.?|(?i:senate bill))"
    r"|(?P<other>[HS]\. ?(?:J\. ?|Con\. ?)?Res\.|[AHS]\.? ?B\.?))(?: No\.)? ?(?P<number>\d{1,5})\b(?![.,]\d)"
)
_LEGISLATION = re.compile(r"\b(?:th(?:e|is) (?:\w+ )?bill|legislation)\b")
_RULE_MAKING = re.compile(r"(?i)\b(?:proposed (?:rule|regulation)s?|rule ?making|NPRM|th(?:e|is) rule)\b")
_SHORT_TITLE = re.compile(r"""[,:—(]? ?(?:the |THE )?["']?(?P<title>[A-Z][\w'-]+(?: [\w'&,-]+){1,14}? (?:Act|ACT))\b""")
_HEADS_A_BILL = re.compile(rf"(?i:.*\b(?:statement|testimony)\b)|(?i:(?:\w{{1,4}}\. )?(?:on )?){BILL.pattern}")
_DRAFT = re.compile(r"(?i)\b(?:draft (?:bill|legislation)|discussion draft)\b")
_WITHIN_SECTION = re.compile(r"(?i)(?:\w{1,3}[.)] )?(?:comments?|recommendations?|discussion|position|analysis)\W*$")
_THE_TEXT = (
    r"(?:th(?:e|is)|your|our|my) (?:[\w-]+ ){0,2}?(?:bill|legislation|measure|draft|proposal|proposed \w+)\b"
    r"|this Act\b"
)
_NUMBER = re.compile(r"\d[\w.-]*(?: ?\(\w{1,4}\))*(?:(?:,| and|, and| through) \d[\w.-]*(?:\(\w{1,4}\))*)*")
_OF = re.compile(r"(?:,? (?:at|on) pages? \d+)?,? (?:of|in) ", re.IGNORECASE)
_OF_THE_TEXT = re.compile(_THE_TEXT, re.IGNORECASE)
# A paragraph that opens "Section 4 would…" or "Section 4: Fees" walks through the proposal.
_OPENS = re.compile(r"(?:\w{1,4}[.)] |[A-Z]\w+, )?")
_TAKEN_UP = re.compile(r"$| ?[:—-]|\. [A-Z]|(?: \w+ly| also)? would\b")
_PROPOSED = re.compile(r"(?i)(?:proposed|bill's) ")
# "The Section 8 voucher program", "would amend section 1710": the name of a law in force.
_IN_FORCE = re.compile(r"\b(?:[Tt]he|an?|amends?|amending|new|current|existing) $")
_REFERS_BACK = re.compile(r"\b[Tt]h(?:is|ese|at|e) (?:\w+ )?(?:(?:sub)?sections?|provisions?|paragraph|language)\b")
_WINDS_UP = re.compile(r"(?i)in (?:conclusion|closing|summary)|(?:again, )?thank you|.{0,60}\bconcludes\b")

_OFTEN = 3  # mentions; a bill of an earlier session is recalled once or twice
_NAMED_OFTEN = 2  # uses as the name of a programme, by which a number is known for a statute's
_HIGHEST_SECTION = 999  # a bill's numbers stay below those of a code
_LEAD = 40  # characters from the start within which a paragraph announces its subject
_REACH = 20  # characters before a citation that can mark it as law in force


class _Hold(IntEnum):
    """How long a section stays the subject without being named or referred to."""

    NONE = 0
    NEXT = 1  # for one more paragraph
    HEADING = 2  # up to the next heading


def is_legislative(remarks: Sequence[Remark]) -> bool:
    """Whether the speakers talk more of bills than of rules."""
    spoken = " ".join(remark.reading.text for remark in remarks if remark.voice is not Voice.NARRATIVE)
    return len(BILL.findall(spoken)) + len(_LEGISLATION.findall(spoken)) > len(_RULE_MAKING.findall(spoken))


def with_agenda(remarks: Sequence[Remark]) -> Iterator[Remark]:
    """The remarks, each with the subject on which it opens and with those that it names."""
    agenda = _Agenda(remarks)
    standing, hold = agenda.whole, _Hold.NONE
    witness, asking = None, False
    for remark, found in zip(remarks, agenda.namings, strict=True):
        text, is_heading = remark.reading.text, remark.kind is ParagraphKind.HEADING
        is_question = remark.voice is Voice.QUESTION
        if (is_question and not asking) or (remark.speaker != witness and (is_heading or not asking)):
            standing, hold = agenda.whole, _Hold.NONE
        elif is_heading and not _WITHIN_SECTION.match(text):
            is_draft = agenda.several and _DRAFT.search(text) and not found
            standing, hold = Subject(text if is_draft else standing.proposal, None), _Hold.NONE
        elif _WINDS_UP.match(text) or not (hold or _REFERS_BACK.search(text)):
            standing, hold = Subject(standing.proposal, None), _Hold.NONE
        witness, asking = remark.speaker, is_question
        named = tuple(_completed(found, standing))
        subjects = [naming.subject for naming in named if naming.in_hand]
        announced = named[0].subject if named and named[0].in_hand and (is_heading or named[0].start <= _LEAD) else None
        if announced and (announced.number or announced.proposal != standing.proposal):
            # A short paragraph that opens with a section is a heading that the layout did not know for one.
            standing, hold = announced, _Hold.HEADING if is_heading or len(text) <= 3 * _LEAD else _Hold.NEXT
        elif hold is _Hold.NEXT and not text.startswith('"'):
            standing, hold = announced or standing, _Hold.NONE
        yield replace(remark, subject=standing.number, proposal=standing.proposal, named=named)
        if is_question and subjects:
            one_bill = len({subject.proposal for subject in subjects}) == 1
            standing, hold = subjects[-1] if one_bill else agenda.whole, _Hold.NEXT
        elif not is_heading and hold is not _Hold.HEADING:
            for subject in subjects:
                standing = subject if subject.number or subject.proposal != standing.proposal else standing
            hold = _Hold.NEXT if text.endswith(":") else hold


def _completed(named: Sequence[Naming], standing: Subject) -> Iterator[Naming]:
    """A section whose bill is not said belongs to the bill last named."""
    proposal = standing.proposal
    for naming in named:
        if naming.in_hand:
            proposal = naming.subject.proposal or proposal
            naming = naming._replace(subject=Subject(proposal, naming.subject.number))
        yield naming


def _bill(match: re.Match[str]) -> str:
    series = "H.R." if match["house"] else "S." if match["senate"] else re.sub(r"\. ?", ". ", match["other"]).strip()
    return f"{series} {match['number']}"


class _Agenda:
    """The bills that are the business of the hearing, and the numbers that are their sections."""

    def __init__(self, remarks: Sequence[Remark]) -> None:
        self._bills = _bills_in_hand(remarks)
        self._titles = _short_titles(remarks, self._bills)
        self.several = len(self._bills) > 1
        self.whole = Subject(min(self._bills) if len(self._bills) == 1 else None, None)
        texts = [remark.reading.text for remark in remarks]
        cited = [[each for each in find_citations(text, Numbering()) if _is_section(each)] for text in texts]
        self._own: set[str] = set()
        doubts: Counter[str] = Counter()
        for text, citation in ((text, each) for text, own in zip(texts, cited, strict=True) for each in own):
            if self._owner(text, citation):
                self._own.add(citation.number or "")
            elif _is_outside(citation):
                doubts[citation.number or ""] += _NAMED_OFTEN
            elif _IN_FORCE.search(text, max(citation.start - _REACH, 0), citation.start):
                doubts[citation.number or ""] += 1
        self._foreign = {number for number, count in doubts.items() if count >= _NAMED_OFTEN} - self._own
        # A rule of a code has a point in its number, and a section of a bill has none.
        self._pointed = not is_legislative(remarks) and any("." in (c.number or "") for own in cited for c in own)
        self.namings = [
            sorted(self._named(text, own), key=lambda n: n.start) for text, own in zip(texts, cited, strict=True)
        ]

    def _named(self, text: str, cited: Sequence[Citation]) -> Iterator[Naming]:
        quoted = quotation_spans(text)
        taken: list[tuple[int, int]] = []
        for citation in cited:
            owner = self._owner(text, citation)
            if any(start < citation.start < end for start, end in quoted) or not (
                owner or self._is_own(text, citation)
            ):
                continue
            subject, end = owner or (Subject(None, None), citation.end)
            taken.append((citation.start, end))
            if not is_passing(text, citation):
                yield Naming(citation.start, end, Subject(subject.proposal, citation.number))
        bills = [(*match.span(), _bill(match)) for match in BILL.finditer(text)]
        if self._titles and ("Act" in text or "ACT" in text):
            lower = text.lower()
            bills += [
                (at, at + len(title), bill) for title, bill in self._titles.items() if (at := lower.find(title)) >= 0
            ]
        for start, end, bill in bills:
            if not any(first <= start < last for first, last in taken):
                yield Naming(start, end, Subject(bill, None), bill in self._bills)

    def _owner(self, text: str, citation: Citation) -> tuple[Subject, int] | None:
        """The proposal whose section it is said to be, and where those words end."""
        if _PROPOSED.match(citation.text):
            return Subject(None, None), citation.end
        number = _NUMBER.search(text, citation.start)
        if not number:
            return None
        if not (of := _OF.match(text, number.end())):
            is_taken_up = _OPENS.fullmatch(text, 0, citation.start) and _TAKEN_UP.match(text, number.end())
            return (Subject(None, None), citation.end) if is_taken_up and not citation.outside else None
        if bill := BILL.match(text, of.end()):
            return (Subject(_bill(bill), None), bill.end()) if _bill(bill) in self._bills else None
        words = _OF_THE_TEXT.match(text, of.end())
        return (Subject(None, None), words.end()) if words else None

    def _is_own(self, text: str, citation: Citation) -> bool:
        number = citation.number or ""
        if self._pointed:
            return "." in number and not _is_outside(citation)
        if citation.outside or number in self._foreign or " of " in citation.text:
            return False
        if _IN_FORCE.search(text, max(citation.start - _REACH, 0), citation.start):
            return False
        return (
            number in self._own or (number.isdecimal() and int(number) <= _HIGHEST_SECTION) or citation.word == "rule"
        )


def _is_section(citation: Citation) -> bool:
    return bool(citation.number) and not citation.implied and citation.word in ("section", "rule", "")


def _is_outside(citation: Citation) -> bool:
    """A letter on a proposed rule cites it by its place in the Code of Federal Regulations."""
    return citation.outside and not re.search(r"C\.? ?F\.? ?R", citation.work or "")


def _bills_in_hand(remarks: Sequence[Remark]) -> set[str]:
    """Those that head a statement or a part of one, and those of the title page.

    If the title page has none, the bills that are named before the first witness speaks, and that witnesses return to.
    """
    titled: set[str] = set()
    opening: set[str] = set()
    heading: set[str] = set()
    later: Counter[str] = Counter()
    spoken = heard = False
    for remark in remarks:
        spoken, heard = spoken or remark.voice is not Voice.NARRATIVE, heard or remark.voice is Voice.ANSWER
        text = remark.reading.text
        bills = [_bill(match) for match in BILL.finditer(text)]
        (later if heard else opening if spoken else titled).update(bills)
        if remark.kind is ParagraphKind.HEADING and _HEADS_A_BILL.match(text):
            heading.update(bills)
    return heading | (titled or {bill for bill in opening if later[bill] >= _OFTEN})


def _short_titles(remarks: Sequence[Remark], bills: set[str]) -> dict[str, str]:
    """As in "H.R. 12, the Clean Milk Act". A title that two bills share goes to the one that has it oftener."""
    uses: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for remark in remarks:
        for match in BILL.finditer(remark.reading.text):
            if _bill(match) in bills and (title := _SHORT_TITLE.match(remark.reading.text, match.end())):
                uses[title["title"].lower()][_bill(match)] += 1
    return {title: own.most_common(1)[0][0] for title, own in uses.items()}
