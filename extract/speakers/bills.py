"""Tells which bills a record is on, and which of the sections that it cites are theirs.

With no printed text to hold a number against, "section 8" may as well be a statute's, so the whole record is asked
first what each number is. A letter on a proposed rule is read in the same way, with the rule in place of a bill.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import ParagraphKind
from corpus.text.sentences import quotation_spans
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.model.citations import Citation
from extract.model.speech import Naming, Remark, Subject
from extract.model.vocabulary import Voice
from extract.speakers.names import in_title_case

_BILL = re.compile(
    r"(?<![\w.])(?<!U\. )(?:(?P<house>H\.? ?R\.?|(?i:house bill))|(?P<senate>S\.?|(?i:senate bill))"
    r"|(?P<other>[HS]\. ?(?:J\. ?|Con\. ?)?Res\.|[AHS]\.? ?B\.?))(?: No\.)? ?(?P<number>\d{1,5})\b(?![.,]\d)"
)
_LEGISLATION = re.compile(r"\b(?:th(?:e|is) (?:\w+ )?bill|legislation|discussion draft)\b")
_RULE_MAKING = re.compile(r"(?i)\b(?:proposed (?:rule|regulation)s?|rule ?making|NPRM|th(?:e|is) rule)\b")
_TITLE = r"""[,:—(]? ?(?i:the )?["'`]?(?i:the )?(?P<title>[A-Z][\w'-]+(?: [\w'&,-]+){1,14}? (?:Act|ACT))\b"""
_SHORT_TITLE = re.compile(_TITLE)
_DRAFT = r"(?i:\b(?:draft (?:bill|legislation)|discussion draft)\b)"
_DRAFT_TITLE = re.compile(rf"{_DRAFT}(?i:,? (?:entitled|titled|of))?{_TITLE}")
_THE_DRAFT = re.compile(_DRAFT)
_HEADS_A_BILL = re.compile(rf"(?i:.*\b(?:statement|testimony)\b)|(?i:(?:\w{{1,4}}\. )?(?:on )?){_BILL.pattern}")

_NUMBER = re.compile(r"\d(?:[\w.-]*\w)?(?: ?\(\w{1,4}\))*(?:(?:,| and|, and| through) \d[\w-]*(?:\(\w{1,4}\))*)*")
_CAPTION = r" ?\([^()]{5,150}\)"  # as in "Sections 4 (Fees) and 5 (Permits)"
_NEXT_LISTED = re.compile(rf"{_CAPTION}(?:,| and|, and) (?P<number>\d{{1,3}})(?= \()")
_OF = re.compile(rf"(?:{_CAPTION})?(?:,? (?:at|on) pages? \d+)?,? (?:of|in) ", re.IGNORECASE)
_THE_TEXT = re.compile(
    r"(?i)(?:th(?:e|is)|your|our|my) (?:[\w-]+ ){0,2}?(?:bill|legislation|measure|draft|proposal|proposed \w+)\b"
    r"|this Act\b"
)
_PROPOSED = re.compile(r"(?i)(?:proposed|bill's) ")
# A paragraph that opens "Section 4 would…" or "Section 4: Fees" walks through the proposal.
_OPENS = re.compile(r"(?:\w{1,4}[.)] |[A-Z]\w+, )?(?:(?i:title) \w{1,4}(?:, | ?[—:-] ?))?")
_TAKEN_UP = re.compile(rf"$| ?[:—-]|\. [A-Z]|{_CAPTION}|(?: \w+ly| also)? would\b")
# "The Section 8 voucher program", "would amend section 1710": the name of a law in force.
_IN_FORCE = re.compile(r"\b(?:[Tt]he|an?|amends?|amending|new|current|existing) $")
_COMPARED = re.compile(
    r"(?i)\b(?:as (?:with|in|under|does)|(?:un)?like|than|see(?: also)?|(?:similar|identical|pursuant) to(?: \w+){0,3}"
    r"|(?:consistent|conflicts?|accordance) with) $"
)

_OFTEN = 3  # mentions; a bill of an earlier session is recalled once or twice
_NAMED_OFTEN = 2  # uses as the name of a programme, by which a number is known for a statute's
_HIGHEST_SECTION = 999  # a bill's numbers stay below those of a code
_REACH = 45  # characters before a citation that can say why it is cited


def is_legislative(remarks: Sequence[Remark]) -> bool:
    """Whether the speakers talk more of bills than of rules."""
    spoken = " ".join(remark.reading.text for remark in remarks if remark.voice is not Voice.NARRATIVE)
    return len(_BILL.findall(spoken)) + len(_LEGISLATION.findall(spoken)) > len(_RULE_MAKING.findall(spoken))


class Bills:
    """`namings` holds, for each remark, the bills and sections that it names. A section's bill is None until said."""

    def __init__(self, remarks: Sequence[Remark]) -> None:
        self._numbered = _bills_in_hand(remarks)
        self._titles = _short_titles(remarks, self._numbered)
        self._drafts = {title: name for title, name in _drafts(remarks).items() if title not in self._titles}
        self.in_hand = self._numbered | set(self._drafts.values())
        texts = [remark.reading.text for remark in remarks]
        cited = [list(_sections(text)) for text in texts]
        self._own: set[str] = set()
        doubts: Counter[str] = Counter()
        for text, citation in ((text, each) for text, own in zip(texts, cited, strict=True) for each in own):
            if self._owner(text, citation):
                self._own.add(citation.number or "")
            elif _is_outside(citation):
                doubts[citation.number or ""] += _NAMED_OFTEN
            elif _follows(_IN_FORCE, text, citation):
                doubts[citation.number or ""] += 1
        self._foreign = {number for number, count in doubts.items() if count >= _NAMED_OFTEN} - self._own
        # A rule of a code has a point in its number, and a section of a bill has none.
        self._pointed = not is_legislative(remarks) and any("." in (c.number or "") for own in cited for c in own)
        self.namings = [self._named(text, own) for text, own in zip(texts, cited, strict=True)]

    def _named(self, text: str, cited: Sequence[Citation]) -> list[Naming]:
        skipped, named = quotation_spans(text), []
        for citation in cited:
            owner = self._owner(text, citation)
            is_quoted = any(start < citation.start < end for start, end in skipped)
            if (owner or self._is_own(text, citation)) and not (is_quoted or _follows(_COMPARED, text, citation)):
                bill, end = owner or (None, citation.end)
                named.append(Naming(citation.start, end, Subject(bill, citation.number)))
        named += [
            Naming(start, end, Subject(bill, None), bill in self.in_hand)
            for start, end, bill in self._bills(text)
            if not any(section.start <= start < section.end for section in named)
        ]
        return sorted(named, key=lambda naming: naming.start)

    def _bills(self, text: str) -> Iterator[tuple[int, int, str]]:
        yield from ((*match.span(), _bill(match)) for match in _BILL.finditer(text))
        lower = _key(text)
        for title, bill in (*self._titles.items(), *self._drafts.items()) if " act" in lower else ():
            if (at := lower.find(title)) >= 0:
                yield at, at + len(title), bill
        if len(self._drafts) == 1 and self._numbered:
            yield from ((*match.span(), min(self._drafts.values())) for match in _THE_DRAFT.finditer(text))

    def _owner(self, text: str, citation: Citation) -> tuple[str | None, int] | None:
        """If the words make it the proposal's section: the bill, where they name it, and where they end."""
        if _PROPOSED.match(citation.text):
            return None, citation.end
        number = _NUMBER.search(text, citation.start)
        if not number:
            return None
        if not (of := _OF.match(text, number.end())):
            is_taken_up = _OPENS.fullmatch(text, 0, citation.start) and _TAKEN_UP.match(text, number.end())
            return (None, citation.end) if is_taken_up and not citation.outside else None
        if bill := _BILL.match(text, of.end()):
            return (_bill(bill), bill.end()) if _bill(bill) in self._numbered else None
        if title := _SHORT_TITLE.match(text, of.end()):
            name = _key(title["title"])
            if known := self._titles.get(name) or self._drafts.get(name):
                return known, title.end()
        words = _THE_TEXT.match(text, of.end())
        return (None, words.end()) if words else None

    def _is_own(self, text: str, citation: Citation) -> bool:
        number = citation.number or ""
        if self._pointed:
            return "." in number and not _is_outside(citation)
        if citation.outside or number in self._foreign or " of " in citation.text:
            return False
        is_low = number.isdecimal() and int(number) <= _HIGHEST_SECTION
        return (number in self._own or is_low or citation.word == "rule") and not _follows(_IN_FORCE, text, citation)


def _bill(match: re.Match[str]) -> str:
    series = "H.R." if match["house"] else "S." if match["senate"] else re.sub(r"\. ?", ". ", match["other"]).strip()
    return f"{series} {match['number']}"


def _key(title: str) -> str:
    return title.lower().replace("-", " ")


def _sections(text: str) -> Iterator[Citation]:
    for citation in find_citations(text, Numbering()):
        if citation.number and not citation.implied and citation.word in ("section", "rule", ""):
            yield citation
            end = citation.end
            while listed := _NEXT_LISTED.match(text, end):
                start, end = listed.span("number")
                yield replace(citation, text=listed["number"], start=start, end=end, number=listed["number"])


def _follows(words: re.Pattern[str], text: str, citation: Citation) -> bool:
    return bool(words.search(text, max(citation.start - _REACH, 0), citation.start))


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
        bills = [_bill(match) for match in _BILL.finditer(text)]
        (later if heard else opening if spoken else titled).update(bills)
        if remark.kind is ParagraphKind.HEADING and _HEADS_A_BILL.match(text):
            heading.update(bills)
    if heading or titled or opening:
        return heading | (titled or {bill for bill in opening if later[bill] >= _OFTEN})
    # A letter by itself has no title page, and names its bill first.
    return set(list(later)[:1]) if all(remark.in_letter for remark in remarks if remark.speaker) else set()


def _short_titles(remarks: Sequence[Remark], bills: set[str]) -> dict[str, str]:
    """As in "H.R. 12, the Clean Milk Act". A title that two bills share goes to the one that has it oftener."""
    uses: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for remark in remarks:
        for match in _BILL.finditer(remark.reading.text):
            if _bill(match) in bills and (title := _SHORT_TITLE.match(remark.reading.text, match.end())):
                uses[_key(title["title"])][_bill(match)] += 1
    return {title: own.most_common(1)[0][0] for title, own in uses.items()}


def _drafts(remarks: Sequence[Remark]) -> dict[str, str]:
    """A bill that has no number yet goes by its title. Each is given by its key, with its best spelling."""
    titles = [match["title"] for remark in remarks for match in _DRAFT_TITLE.finditer(remark.reading.text)]
    counts = Counter(_key(title) for title in titles)
    spellings = sorted(titles, key=str.isupper, reverse=True)
    return {_key(title): in_title_case(title) for title in spellings if counts[_key(title)] > 1}
