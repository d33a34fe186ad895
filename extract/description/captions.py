"""Reads the labelled lines with which a notice says what it is: "AGENCY:", "ACTION:", "DATES:" and their like."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from enum import Enum
from typing import Generic, NamedTuple, TypeVar

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.description.dates import DAY, MONTH, find_dates, parse_date
from extract.description.front import in_title_case
from extract.model.description import CodePart
from extract.model.vocabulary import Status

Value = TypeVar("Value")


class Label(Enum):
    """Each with the names that registers, gazettes and letters give it."""

    AGENCY = r"(?:(?:issuing|adopting|promulgating|proposing) )?agenc(?:y|ies)(?: name)?|name of agency|issued by"
    ACTION = r"(?:(?:type|nature) of |rule ?making )?action|(?:document|notice|filing) type|type of (?:notice|filing)"
    DATES = r"dates?"
    EFFECTIVE = r"effective(?: dates?)?|date (?:of effect|effective)|(?:coming|comes?) into force|commencement"
    ADOPTED = r"adopted|decided|(?:adoption|issue) date|date (?:adopted|issued|of (?:adoption|issue|issuance))"
    SUBJECT = r"subject|re|title(?: of (?:rule|regulation))?"
    OTHER = r"summary|address(?:es)?|for further information\b[^:]{0,20}|supplementary information|authority"


class Stated(NamedTuple, Generic[Value]):
    value: Value
    words: Reading


@dataclass(frozen=True, slots=True)
class Captions:
    issuer: Stated[str] | None = None
    status: Stated[Status] | None = None
    adopted: Stated[date] | None = None
    effective: Stated[date] | None = None
    title: str | None = None
    parts: tuple[CodePart, ...] = ()
    is_notice: bool = False  # it names its agency and its action
    is_letter: bool = False


_LABEL = re.compile(
    rf"(?:\d{{1,2}}[.)] )?(?:{'|'.join(f'(?P<{label.name}>{label.value})' for label in Label)}) ?(?::|\.?—|\Z) ?", re.I
)
_FIRST_RULE = re.compile(r"(?:§|(?i:sec(?:tion)?|rule)\.?) ?\d[\w.-]* ?[.:—]? [A-Z(]")
_PART = r"\d{1,4}[a-z]?(?:[-–]\d{1,3})?(?![\d.]\d)"
_PARTS = re.compile(rf"\b(?P<title>\d\d?) C\.?F\.?R\.? (?i:parts?) (?P<list>{_PART}(?:(?:,? and|,| &) {_PART})*)")
# A line that numbers the notice and does not name it.
_NUMBERING = re.compile(r"\[|(?:RIN|Docket|FRL)\b|\d\d? CFR (?i:part|chapter|subtitle)")
_GENERAL_OFFICE = re.compile(r"(?i)office of the (?:\w+ )?secretary\b")
_NAME_END = re.compile(r" \(|;|\.?\Z|,(?! and |[^(;]*, and )")

# The first of these words in an "ACTION:" line gives the status, as "final" does in "Final rule; request for comment".
_ACTIONS = re.compile(
    r"\b(?:(?P<PROPOSED>propos\w+|[AS]?NPRM|draft|petitions?|intent|inquiry|hearings?|meetings?|comment period"
    r"|request for (?:\w+ )?(?:information|comments?|input))"
    r"|(?P<ADOPTED>final|interim|temporary|emergency|permanent|adopt\w+|(?:correcting|technical) amendments?|order"
    r"|enforcement|interpreti?(?:ve|ative|ation)|policy statement|effective date|deviation|waivers?))\b",
    re.IGNORECASE,
)
_TAKES_EFFECT = re.compile(r"\b(?:effective|takes? effect|in(?:to)? (?:effect|force))\b|\AAs of\b", re.IGNORECASE)
_APPLIES = re.compile(r"\b(?:enforced|applicable|appl(?:y|ies))\b", re.IGNORECASE)
_OF_OTHER_PAPER = re.compile(r"\b(?:published|issued|dated|filed)\b(?:(?!\b(?:is|are|until|to)\b).){0,90}\Z")
_INVITES_COMMENT = re.compile(r"\bcomments?\b", re.IGNORECASE)
_SALUTATION = re.compile(r"(?:Dear [A-Z]|To [Ww]hom [Ii]t|Gentlemen\b|Ladies and\b)")
_ON_PROPOSAL = re.compile(r"\b(?:comments?|propos\w+|[AS]?NPRM|docket|RIN)\b", re.IGNORECASE)
_FIRST_OF_SPAN = re.compile(rf"\b(?=[A-Z])(?P<month>(?i:{MONTH})) (?P<day>{DAY})\b(?!,? ?\d{{4}})")

_READ = 80  # paragraphs; a summary and a list of addresses may stand between the captions
_ADDRESS = 20  # paragraphs of a letterhead and an address
_MOST_CONTINUED = 6  # paragraphs of one caption, as where "DATES:" has a line for each kind of date
_LONGEST_LINE = 150  # characters of an agency's name, or of a line of parts
_LONGEST_TITLE = 400


def read_captions(paragraphs: Sequence[Paragraph]) -> Captions:
    head = _head(paragraphs)
    found: dict[Label, tuple[int, list[Reading]]] = {}
    for at, label, readings in _labelled(head):
        found.setdefault(label, (at, readings))
    texts = {label: readings for label, (_, readings) in found.items() if readings}
    is_notice = Label.AGENCY in texts and Label.ACTION in texts
    above = head[: found[Label.AGENCY][0]] if Label.AGENCY in texts else []
    # A subject line further on is that of a letter which the document sets out.
    subject = texts[Label.SUBJECT][:1] if Label.SUBJECT in texts and found[Label.SUBJECT][0] < _ADDRESS else []
    is_letter = any(_SALUTATION.match(paragraph.text) for paragraph in head[:_ADDRESS])
    parts = _parts(
        [*(p.text for p in above if _NUMBERING.match(p.text)), *(each.text for each in subject if is_letter)]
    )
    effective = _effective(texts.get(Label.DATES, []), texts.get(Label.EFFECTIVE, []))
    status = _status(texts, effective) if Label.ACTION in texts else None
    if is_letter and subject and _ON_PROPOSAL.search(subject[0].text):
        status = Stated(Status.PROPOSED, subject[0])
    title = _title(above) or (subject[0].text.rstrip(".") if subject else None)
    if is_notice and parts and not title:
        title = f"{texts[Label.ACTION][0].text.rstrip('.')} ({', '.join(map(str, parts[:3]))})"
    return Captions(
        issuer=_issuer(above, texts[Label.AGENCY][0]) if Label.AGENCY in texts else None,
        status=status,
        adopted=next((day for each in texts.get(Label.ADOPTED, [])[:1] if (day := _first_day(each, 0))), None),
        effective=effective,
        title=title,
        parts=parts,
        is_notice=is_notice,
        is_letter=is_letter,
    )


def _head(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """A label after the first rule is that rule's own."""
    head: list[Paragraph] = []
    for paragraph in paragraphs[:_READ]:
        if paragraph.kind in (ParagraphKind.SECTION, ParagraphKind.INSTRUCTION) or _FIRST_RULE.match(paragraph.text):
            break
        head.append(paragraph)
    return head


def _labelled(head: Sequence[Paragraph]) -> Iterator[tuple[int, Label, list[Reading]]]:
    """Each label's place, and the words after it up to the next label."""
    starts = [(at, found) for at, paragraph in enumerate(head) if (found := _LABEL.match(paragraph.text))]
    starts = [(at, found) for at, found in starts if found[0] != found[found.lastgroup or 0] or found[0].isupper()]
    for (at, found), end in zip(starts, [*(at for at, _ in starts[1:]), len(head)], strict=False):
        rest = (paragraph.reading for paragraph in head[at + 1 : min(end, at + _MOST_CONTINUED)])
        readings = [head[at].reading.cut(found.end()), *rest]
        yield at, Label[found.lastgroup or ""], [reading for reading in readings if reading.text]


def _parts(lines: Sequence[str]) -> tuple[CodePart, ...]:
    named = (
        CodePart(f"{found['title']} CFR", number.replace("–", "-"))
        for line in lines
        for found in _PARTS.finditer(line)
        for number in re.findall(_PART, found["list"])
    )
    return tuple(dict.fromkeys(named))


def _title(above: Sequence[Paragraph]) -> str | None:
    """A register sets the subject below the numbers, just above the "AGENCY:" line."""
    numbered = any(_NUMBERING.match(paragraph.text) for paragraph in above)
    text = above[-1].text if above and (numbered or len(above) == 1) else ""
    return text if text and len(text) <= _LONGEST_TITLE and not _NUMBERING.match(text) else None


def _issuer(above: Sequence[Paragraph], line: Reading) -> Stated[str]:
    """The letterhead spells out the lowest body that issues rules, where the line may name one of its offices."""
    numbers = next((at for at, paragraph in enumerate(above) if _NUMBERING.match(paragraph.text)), 0)
    for paragraph in reversed(above[max(numbers - 2, 0) : numbers]):
        name = paragraph.text
        if len(name) < _LONGEST_LINE and " " in name and name[-1].isalpha() and not _GENERAL_OFFICE.match(name):
            return Stated(in_title_case(name), paragraph.reading)
    text = line.text[:_LONGEST_LINE]
    if _GENERAL_OFFICE.match(text) and ", " in text:
        text = text.partition(", ")[2]
    return Stated(in_title_case(_NAME_END.split(text, maxsplit=1)[0]), line)


def _status(texts: dict[Label, list[Reading]], effective: Stated[date] | None) -> Stated[Status] | None:
    """Where the action is only "Correction" or "Notice", the kind of date that it sets tells."""
    action = texts[Label.ACTION][0]
    if word := _ACTIONS.search(action.text[:_LONGEST_LINE]):
        return Stated(Status[word.lastgroup or ""], action)
    if effective:
        return Stated(Status.ADOPTED, effective.words)
    inviting = (each for each in texts.get(Label.DATES, []) if _INVITES_COMMENT.search(each.text))
    return next((Stated(Status.PROPOSED, each) for each in inviting), None)


def _effective(dates: Sequence[Reading], labelled: Sequence[Reading]) -> Stated[date] | None:
    """The first day that is said to be effective. Exceptions and end dates follow it."""
    sentences = [each.cut(start, end) for each in (*labelled, *dates) for start, end in sentence_spans(each.text)]
    if labelled and (day := _first_day(sentences[0], 0)):
        return day
    for verb in (_TAKES_EFFECT, _APPLIES):
        for sentence in sentences:
            if (said := verb.search(sentence.text)) and (day := _first_day(sentence, said.end())):
                return day
    return None


def _first_day(sentence: Reading, start: int) -> Stated[date] | None:
    """In "from May 4 through June 2, 1931" it is May 4."""
    text = sentence.text
    for found in find_dates(text):
        if found.start >= start and not _OF_OTHER_PAPER.search(text, start, found.start):
            first = _FIRST_OF_SPAN.search(text, start, found.start)
            day = parse_date(f"{first['month']} {first['day']}, {found.day.year}") if first else None
            if day and day > found.day:
                day = parse_date(f"{day.day} {day:%B} {day.year - 1}")
            return Stated(day or found.day, sentence)
        start = max(start, found.end)
    return None
