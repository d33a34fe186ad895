"""Infers what a document is from its content, with its file name as the last hint."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import PurePosixPath

from corpus.document import Document, Paragraph, ParagraphKind
from extract.description.chronology import Dated, Event, read_chronology
from extract.description.dates import YEAR, find_dates
from extract.description.front import find_title, front_matter, in_title_case, own_designation
from extract.description.issuers import find_issuer, find_legislature, is_statute
from extract.description.jurisdictions import state_in_file_name
from extract.description.model import Description
from extract.rules.diction import is_normative, is_proceedings
from extract.vocabulary import Status

_PROPOSAL_TITLE = re.compile(
    r"\b(?:proposes|proposals?|proposed|notice of|hearings?|testimony|a bill|draft|tentative)\b", re.IGNORECASE
)
_ORDER_TITLE = re.compile(
    r"\b(?:adopts|issue[sd]|approves|prescribe[sd]|revise[sd]|new (?:\w+ ){0,3}(?:rules|code|regulations|standards))\b",
    re.IGNORECASE,
)
_REPORT_TITLE = re.compile(r"\b(?:recommend\w+|report of (?:\w+ ){0,4}committee|model (?:code|rules))\b", re.IGNORECASE)
_ENACTS = re.compile(
    r"\b(?:it is (?:hereby |further |therefore )*ordered|do enact|be it (?:enacted|ordained)|(?:is|are) hereby "
    r"(?:adopted|prescribed|approved|promulgated)|we (?:hereby )?(?:adopt|prescribe)"
    r"|ha(?:s|ve) (?:issued|adopted|approved|prescribed|promulgated) (?:an? )?(?:new|revised|amended|final) "
    r"(?:(?!propos|draft|tentative)\w+ ){0,2}(?:rules?|regulations?|standards?|code|order)"
    r"|appropriate order will)\b",
    re.IGNORECASE,
)
_PROPOSES = re.compile(r"\b(?:propos(?:ed|es|al))\b", re.IGNORECASE)
_PROPOSES_NOW = re.compile(
    r"\b(?:proposes|(?:is|are|has|have)(?: now| been)? proposed|(?:following|these) proposed|proposed \w+ follows?)\b"
    r"|\A\W?propos(?:ed|al)\b",
    re.IGNORECASE,
)
_QUESTION = re.compile(r"Q(?:ues(?:tion)?)?\b")
_MOTION = (
    r"on motion of (?:Mr|Mrs|Ms|Dr)|(?:Mr|Mrs|Ms|Dr)\.(?: [\w.()]+){1,4} moved"
    r"|(?:association|convention|meeting|society) voted|\Adiscussion\Z"
)
_RECOMMENDS = re.compile(
    rf"\b(?:(?:the|your) committee|recommend(?:ed|s|ations?)|letter ballot|{_MOTION})\b", re.IGNORECASE
)
_OFFERS_ADVICE = re.compile(
    r"\brecommend\w*\b[^.]{0,60}\b(?:following|as follows)|\bfollowing\b[^.]{0,60}\brecommend"
    r"|\b(?:his|her|its|their|our|the) recommendations (?:are|follow)\b"
    rf"|\b(?:recommended practice|your committee|letter ballot|committee (?:recommends|submit(?:s|ted))|{_MOTION})\b",
    re.IGNORECASE,
)
_AMENDING_TITLE = re.compile(r"\b(?:act|ordinance|bill|order) (?:to (?:further )?amend|amend(?:ing|atory))\b", re.I)
_INSTRUCTION = re.compile(
    r"\b(?:is|are|be)(?:,? and the same (?:is|are))?(?: hereby| further)?,? (?:amended|revised|repealed|redesignated"
    r"|revoked|removed)\b|\A(?:\d+\. )?(?:Amend|Revise|Remove|Add|Redesignate) (?:§|[Ss]ection|[Rr]ule|[Pp]aragraph)"
)
_AMENDS_CODE = re.compile(r"authority citation for (?:\d+ CFR )?[Pp]art \d+ (?:continues|is revised) to read")
_NUMBERED = re.compile(r"\W{0,2}(?:§|(?i:sec(?:tion)?|rule)\.? ?\d|\d+\.)")
_YEAR_IN_NAME = re.compile(
    rf"(?<![0-9a-f])(?<![0-9]){YEAR}(?![0-9])(?![a-f][0-9a-f])|(?<=[a-z]{{2}}){YEAR}(?![0-9a-z])"
)
_YEAR = re.compile(rf"(?<![\d.,$§-]){YEAR}\b(?![.,-]\d)")
_EDGE = 6  # paragraphs at the end of a statute that may date it
_LONGEST = 3000  # characters read of a paragraph
_READ = 1500  # paragraphs that are searched for the document's kind
_LONGEST_CAPTION = 130  # characters
_INSTRUCTION_LENGTH = 400  # characters
_INSTRUCTIONS_READ = 300  # paragraphs; an amending act shows itself at once
_FEWEST_CUES = 2
_FEWEST_QUESTIONS = 5  # an order may quote a question or two from its hearing
_OPENING = 5  # paragraphs in which a paper says what it is


def describe(document: Document) -> Description:
    """`rule_set` and `complete` stay None, and so does `edition` unless the document designates itself."""
    paragraphs = [p for p in document.paragraphs if p.kind is not ParagraphKind.ASIDE and p.text]
    front, stated = front_matter(paragraphs), document.metadata
    statute = not stated.code and is_statute(paragraphs, front)
    if stated.issuer or stated.code:
        issuer = in_title_case(stated.issuer) if stated.issuer else None
    else:
        issuer = find_legislature(paragraphs, front, document.file) if statute else find_issuer(paragraphs, front)
    title = stated.title or find_title(paragraphs, front, issuer)
    status = _status(document, paragraphs, front, title or "", statute)
    amending = stated.amending or (not stated.code and _amends(paragraphs, title or ""))
    designation = None if stated.code or statute or amending else own_designation(paragraphs)
    year, adopted, effective = _dates(document, own_chronology(document), front, status, amending)
    return Description(
        title=in_title_case(title) if title else PurePosixPath(document.file).stem,
        issuer=issuer,
        edition=designation[0].name if designation else None,
        status=status,
        year=year,
        adopted=adopted,
        effective=effective,
        amending=amending,
    )


def own_chronology(document: Document) -> list[Dated]:
    """The dated events of a document. The dates within a code's sections are those of other laws, and are left out."""
    paragraphs = [p for p in document.paragraphs if p.kind not in (ParagraphKind.ASIDE, ParagraphKind.CREDIT)]
    front = front_matter(paragraphs)
    if document.metadata.code and not document.metadata.amending:
        return []
    if not document.metadata.amending and not is_statute(paragraphs, front):
        return read_chronology(p.reading for p in paragraphs if p.kind is not ParagraphKind.TABLE)
    if document.metadata.amending:
        edges = [*paragraphs[:40], *(p for p in paragraphs[40:] if p.text.startswith(("Dated", "Approved", "Signed")))]
    else:
        closing = paragraphs[max(len(front), len(paragraphs) - _EDGE) :]
        edges = [*front, *(p for p in closing if not is_normative(p.text) or "repeal" not in p.text.casefold())]
    return [dated for dated in read_chronology(p.reading for p in edges) if dated.event is not Event.EARLIER]


def _status(
    document: Document, paragraphs: Sequence[Paragraph], front: Sequence[Paragraph], title: str, statute: bool
) -> Status:
    if document.metadata.code or document.metadata.amending:
        return Status.PROPOSED if document.metadata.proposed else Status.ADOPTED
    if statute:
        return Status.PROPOSED if title.casefold().startswith("a bill") else Status.ADOPTED
    texts = [paragraph.text[:_LONGEST] for paragraph in paragraphs[:_READ]]
    captions = " ".join([title, *(p.text for p in front[:8] if p.kind is ParagraphKind.HEADING or p.text.isupper())])
    if re.search(r"(?i)\bnotice of (?:proposed|hearing)", captions):
        return Status.PROPOSED
    stamped = any(dated.event is Event.ADOPTED and dated.day for dated in read_chronology(p.reading for p in front))
    questions = sum(bool(_QUESTION.match(text)) for text in texts)
    if any(_ENACTS.search(text) for text in texts) and questions < _FEWEST_QUESTIONS:
        return Status.ADOPTED
    if _PROPOSAL_TITLE.search(captions) or (questions >= _FEWEST_CUES and not stamped):
        return Status.PROPOSED
    if _REPORT_TITLE.search(captions):
        return Status.RECOMMENDED
    if stamped or (
        _ORDER_TITLE.search(captions) and not questions and not _PROPOSES_NOW.search(" ".join(texts[:_OPENING]))
    ):
        return Status.ADOPTED
    return _status_of_talk(texts)


def _status_of_talk(texts: Sequence[str]) -> Status:
    """An order recalls that its rules were proposed. A proposal says that they are, or is heard."""
    talk = [text for text in texts if not re.search(r"\bshall\b", text[:200])]
    proposing, recommending = (sum(bool(cue.search(text)) for text in talk) for cue in (_PROPOSES, _RECOMMENDS))
    advised = any(_OFFERS_ADVICE.search(text) for text in talk)
    if (recommending >= _FEWEST_CUES or advised) and recommending > proposing:
        return Status.RECOMMENDED
    heard = any(is_proceedings(text) for text in talk)
    announced = any(_PROPOSES_NOW.search(text) for text in talk[:_OPENING])
    return Status.PROPOSED if proposing and (heard or announced) else Status.ADOPTED


def _amends(paragraphs: Sequence[Paragraph], title: str) -> bool:
    """It consists of instructions, and is not a hearing on them or a code that ends with some repeals."""
    if any(paragraph.kind is ParagraphKind.INSTRUCTION for paragraph in paragraphs):
        return True
    if any(_AMENDS_CODE.search(paragraph.text[:_LONGEST]) for paragraph in paragraphs[:_READ]):
        return True
    texts = [paragraph.text[:_INSTRUCTION_LENGTH] for paragraph in paragraphs[:_INSTRUCTIONS_READ]]
    instructions = sum(bool(_INSTRUCTION.search(text)) and "shall" not in text.partition(":")[0] for text in texts)
    if not instructions or any(is_proceedings(text) for text in texts):
        return False
    numbered = sum(bool(_NUMBERED.match(text)) for text in texts)
    restating = any(re.search(r"\b(?:amended|revised)\b.{0,30}\b(?:by|to read|as follows)\b", text) for text in texts)
    return bool(_AMENDING_TITLE.search(title)) or (restating and 3 * instructions > numbered)


def _dates(
    document: Document, events: list[Dated], front: Sequence[Paragraph], status: Status, amending: bool
) -> tuple[int | None, date | None, date | None]:
    """The year, the day of adoption and the day of effect."""
    stated = document.metadata.dated
    if document.metadata.code and not amending:
        return (stated.year if stated else _year_in_name(document.file)), None, stated
    if status is not Status.ADOPTED:
        steps = [dated.year for dated in events if dated.event is Event.STEP and dated.year]
        last_edition = max((dated.year or 0 for dated in events if dated.event is Event.EARLIER), default=0)
        own = [year for year in steps if year >= last_edition] if status is Status.PROPOSED else []
        return stated.year if stated else min(own, default=None) or _fallback_year(document, front, events), None, None
    adopted, effective = (_most_stated(events, event) for event in (Event.ADOPTED, Event.EFFECTIVE))
    amended = [dated.day for dated in events if dated.event is Event.AMENDED and dated.day]
    if amended and adopted and not amending:
        adopted = max(adopted, *amended)
        effective = effective if effective and effective >= adopted else None
    years = [dated.year for dated in events if dated.event in (Event.ADOPTED, Event.EFFECTIVE)]
    day = (effective or adopted if amending else adopted or effective) or stated
    year = day.year if day else next(iter(years), None) or _fallback_year(document, front, events)
    named = _year_in_name(document.file) if state_in_file_name(document.file) else None
    # A compilation keeps the heading of the act that it grew from, so only its name tells when it was made.
    return (named, None, None) if named and year and named > year + 1 else (year, adopted, effective)


def _most_stated(events: list[Dated], event: Event) -> date | None:
    days = Counter(dated.day for dated in events if dated.event is event and dated.day)
    return days.most_common(1)[0][0] if days else None


def _fallback_year(document: Document, front: Sequence[Paragraph], events: list[Dated]) -> int | None:
    earlier = {dated.year for dated in events if dated.event is Event.EARLIER}
    signed = [p for p in document.paragraphs[-2:] if p.kind is not ParagraphKind.ASIDE and any(find_dates(p.text))]
    captions = [p.text for p in (*front, *signed) if len(p.text) < _LONGEST_CAPTION and not is_normative(p.text)]
    years = (int(year) for text in captions for year in _YEAR.findall(text) if not re.search(r"(?i)\bact of", text))
    return next((year for year in years if year not in earlier), None) or _year_in_name(document.file)


def _year_in_name(file: str) -> int | None:
    years = set(_YEAR_IN_NAME.findall(PurePosixPath(file).stem.casefold()))
    return int(years.pop()) if len(years) == 1 else None
