"""Finds the letters in a record, and who signed each."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Source
from extract.description.dates import find_dates
from extract.model.speech import Speaker
from extract.speakers.affiliations import ROLE_WORDS, is_address, on_behalf_of, part_affiliation, represented
from extract.speakers.introductions import read_introduction
from extract.speakers.names import (
    HONORIFIC,
    ORGANIZATION_NAME,
    SUFFIX,
    in_title_case,
    looks_like_organization,
    looks_like_person,
    without_honorifics,
)

UNSIGNED = "the writer of a letter"

_SALUTATION = re.compile(
    r"(?:^|(?<=[\w.)] ))(?:(?:My d|D)(?:ear|EAR) [A-Z][^:]{1,160}?(?::|,$)|^Dear [A-Z][^,]{1,60},"
    r"|(?i:^(?:(?:ladies and )?gentlemen|sirs?|to whom it may concern)(?::|,$)))"
)
_CAPTION = re.compile(r"Letter (?:dated|from|of|to) ")
_CLOSING = re.compile(
    r"(?i:(?:(?:very|most|with) )?(?:sincerely|respectfully|cordially|(?:best|kind|warm) (?:regards|wishes)|regards"
    r"|(?:truly )?yours)(?: (?:very|truly|yours|submitted|faithfully|sincerely))*)(?:[,.:]|$) ?"
)
_SUBJECT_LINE = re.compile(r"(?i:re|subject|attn|attention|docket|via|submitted (?:via|electronically))\b")
_APPENDIX = re.compile(r"(?i)appendi|.*\b(?:for the (?:hearing )?record|additional questions)$")
_ADDRESSEE = re.compile(rf"(?:The )?{HONORIFIC}|To:")
_COMMENTS = re.compile(
    r"\b(?:(?:appreciates?|welcomes?|[Tt]hanks? \w+ for) th\w+ opportunity to|submits? (?:\w+ ){1,3}comments?"
    r"|(?:I am|[Ww]e are) writing|(?:I|[Ww]e) (?:am |are )?(?:\w+ly )?(?:write|oppos|support|object|urge))"
)
# An agency's notice, which invites comments and makes none; a rule; a question to a witness.
_NO_LETTER = re.compile(r"ACTION:|SUMMARY:|§|Sec\. |Q\. ")
_TAKES_PART = re.compile(r"(?i)\b(?:comment|oppos|support|object|urg(?:e|ing)\b|concern)")
_ON_A_PROPOSAL = re.compile(
    r"(?i)\b(?:propos(?:al|ed)|rule ?making|docket|NPRM|public submission|(?:the|this) bill)\b|\b(?:H\. ?R|S)\. ?\d"
)
_BYLINE = re.compile(
    r"(?i:(?:(?:reply )?comments? )?submitted by:?|(?:reply )?comments? (?:of|from)|from:) (?i:the )?(.+)"
)
_SUBMITTER = re.compile(
    rf"(?:^|[.:] )(?:The )?(?P<name>{ORGANIZATION_NAME})(?: ?\([^()]{{2,40}}\))?\S? (?:\w+ly |hereby )?"
    r"(?:appreciates|welcomes|submits|writes|is (?:pleased|writing)|thanks)\b"
)
_CONTACT = re.compile(r"\d{3}|@|www\.|^(?:cc|Enclosure|Attachment)")
_MARK_OF_SIGNING = re.compile(r"^/?s/ ?|^By:? ")

_LONGEST_ADDRESS = 350  # characters; an addressee's title and street, or the subject of the letter
_LONGEST_HEAD = 25  # paragraphs above the salutation, where each line is one
_SIGNATURE = 4  # lines: a name, a post, a department and a body
_SHORTEST_SENTENCE = 4  # words in lower case, which an address does not have
_MOST_COMMANDS = 0.1  # of paragraphs with "shall"; with more, a letter or a hearing only frames a set of rules
_OPENING = 3  # paragraphs in which writers say for whom they write


@dataclass(frozen=True, slots=True)
class Letter:
    """Places in a list of paragraphs. The words run from offset `start` of paragraph `opening` up to `closing`."""

    head: int
    opening: int
    start: int
    closing: int
    end: int
    author: Speaker


def find_letters(paragraphs: Sequence[Paragraph], breaks: Sequence[int]) -> Iterator[Letter]:
    """`breaks` are the paragraphs at which somebody else takes the floor, and which no letter runs past."""
    edges = sorted({-1, *breaks, len(paragraphs)})
    for before, limit in pairwise(edges):
        found = [at for at in range(before + 1, limit) if _start(paragraphs[at].text) is not None]
        # A caption and the salutation under it open one letter.
        openings = [at for at, later in pairwise(found) if _head(paragraphs, later, at) > at] + found[-1:]
        floor = before + 1
        for opening, following in pairwise([*openings, limit]):
            stop = limit if following == limit else _head(paragraphs, following, opening + 1)
            letter = _letter(paragraphs, _head(paragraphs, opening, floor), opening, stop)
            floor = letter.end
            yield letter


def comment_letter(paragraphs: Sequence[Paragraph]) -> Letter | None:
    """The letter that a whole document is, if it opens as one and speaks of a proposal."""
    for at, paragraph in enumerate(paragraphs[:_LONGEST_HEAD]):
        if _NO_LETTER.match(paragraph.text) or read_introduction(paragraph.reading, None):
            break
        if _SALUTATION.search(paragraph.text, 0, _LONGEST_ADDRESS) or _COMMENTS.search(paragraph.text):
            opening = " ".join(each.text for each in paragraphs[: at + _OPENING])
            is_comment = _TAKES_PART.search(opening) and _ON_A_PROPOSAL.search(opening) and not gives_rules(paragraphs)
            return _letter(paragraphs, 0, at, len(paragraphs)) if is_comment else None
        if not _is_address(paragraph):
            break
    return None


def gives_rules(paragraphs: Sequence[Paragraph]) -> bool:
    return sum(" shall " in each.text for each in paragraphs) > max(_MOST_COMMANDS * len(paragraphs), 1)


def _start(text: str) -> int | None:
    """Where the words begin, if the paragraph opens a letter."""
    if salutation := _SALUTATION.search(text, 0, _LONGEST_ADDRESS):
        return salutation.end() if _is_unspoken(text[: salutation.start()]) else None
    return len(text) if _CAPTION.match(text) and len(text) <= _LONGEST_ADDRESS else None


def _is_unspoken(text: str) -> bool:
    return sum(word.islower() and len(word) > 3 for word in text.split()) < _SHORTEST_SENTENCE


def _is_address(paragraph: Paragraph) -> bool:
    text = paragraph.text
    return bool(_SUBJECT_LINE.match(text)) or (len(text) <= _LONGEST_ADDRESS and _is_unspoken(text))


def _head(paragraphs: Sequence[Paragraph], opening: int, floor: int) -> int:
    at = opening
    while at > max(floor, opening - _LONGEST_HEAD) and not _CAPTION.match(paragraphs[at].text):
        above = paragraphs[at - 1]
        if (
            above.kind is ParagraphKind.TABLE
            or _APPENDIX.match(above.text)
            or not (_is_address(above) or _CAPTION.match(above.text))
        ):
            break
        at -= 1
    return at


def _letter(paragraphs: Sequence[Paragraph], head: int, opening: int, stop: int) -> Letter:
    closings = (at for at in range(opening + 1, stop) if _CLOSING.match(paragraphs[at].text))
    closing = next((at for at in closings if _is_address(paragraphs[at])), stop)
    if closing == stop:
        while closing > max(opening + 1, stop - _SIGNATURE) and _is_signature(paragraphs[closing - 1].text):
            closing -= 1
    end = min(closing + 1, stop)
    while end < min(closing + 1 + _SIGNATURE, stop) and _is_address(paragraphs[end]):
        end += 1
    start = _start(paragraphs[opening].text) or 0
    words = " ".join(each.text for each in paragraphs[opening : min(opening + _OPENING, closing)])[start:].strip()
    signature = [_MARK_OF_SIGNING.sub("", _CLOSING.sub("", line)) for line in _lines(paragraphs[closing:end])]
    source = paragraphs[closing if closing < end else opening].source
    author = _author(list(filter(None, signature)), _lines(paragraphs[head:opening]), words, source)
    return Letter(head, opening, start, closing, end, author)


def _is_signature(text: str) -> bool:
    return all(not word.islower() or len(word) <= 3 for word in text.split())


def _lines(paragraphs: Sequence[Paragraph]) -> list[str]:
    """As they were printed: the layout may have run an address together."""
    return [
        in_title_case(line)
        for each in paragraphs
        for start, end in pairwise([*(anchor.offset for anchor in each.reading.anchors), len(each.text)])
        if (line := each.text[start:end].strip(" ,"))
    ]


def _author(signature: list[str], head: list[str], words: str, source: Source) -> Speaker:
    submitter = _SUBMITTER.search(words)
    client = on_behalf_of(words) or (submitter["name"] if submitter else None)
    bylines = [byline[1] for line in head if (byline := _BYLINE.fullmatch(line))]
    signature = signature or bylines
    signers = [at for at, line in enumerate(signature) if _signer(line)]
    if not signers:
        body = client or next(filter(looks_like_organization, (*signature, *bylines)), None) or _letterhead(head)
        if body is None:
            return Speaker(UNSIGNED, None, None, source, named=False)
        return Speaker(body, None, body, source, person=False)
    name = _signer(signature[signers[0]])
    rest = [line.removeprefix(name) for line in signature[signers[0] :]]
    post: list[str] = []
    for line in filter(None, (line.strip(" ,") for line in rest)):
        if _CONTACT.search(line):
            break
        post.append(line)
        if line.endswith(".") and not SUFFIX.fullmatch(line):
            break  # the next signer follows
    role, organization = part_affiliation(", ".join(post))
    if not looks_like_organization(organization or "") and (letterhead := client or _letterhead(head)):
        role, organization = ", ".join(post).rstrip(".") or None, letterhead
    organization = client or organization
    name = without_honorifics(name)
    return Speaker(name, role, organization, source, represents=client or represented(role, organization))


def _signer(line: str) -> str:
    """The person's name with which a line opens, or nothing."""
    words = line.partition(",")[0].split()
    while words and SUFFIX.fullmatch(words[-1]):
        words.pop()
    name = " ".join(words).removesuffix(".")
    is_post = not ROLE_WORDS.isdisjoint(name.lower().split())
    return name if looks_like_person(name) and not is_post else ""


def _letterhead(head: list[str]) -> str | None:
    """A body above the date. Below it stands the addressee, and without a date nothing tells the two apart."""
    dated = next((at for at, line in enumerate(head) if any(find_dates(line))), 0)
    for line in head[:dated]:
        if _ADDRESSEE.match(line) or _SUBJECT_LINE.match(line):
            break
        if re.fullmatch(rf"(?:The )?{ORGANIZATION_NAME}", line) and not (is_address(line) or re.search(r"\d", line)):
            return None if looks_like_person(line) and "." in line else line.removeprefix("The ")
    return None
