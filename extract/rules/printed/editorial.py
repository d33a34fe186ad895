"""Reads what an editor or a witness says of a printed text: whether it is in force, proposed, or somebody's own."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto

from corpus.document import Paragraph
from corpus.text.honorifics import any_title
from corpus.text.sentences import sentence_spans
from extract.bodies import BODY
from extract.model.rules import EditorsNote

_BRACKETED_NOTE = re.compile(r"\[[^\[\]]*+\]")
_ANCHOR_WORDS = 4  # of the text before an editor's bracket; enough to stand only once in a rule


class PrintedAs(Enum):
    PRESENT = auto()
    PROPOSED = auto()
    REVISED = auto()  # the document's own text, whether it proposes or adopts it
    COUNTERPROPOSED = auto()


@dataclass(frozen=True, slots=True)
class Announcement:
    """Words that bring in a text."""

    standing: PrintedAs
    sponsor: str | None = None  # None in a counterproposal that the witness on the stand makes
    several: bool = False  # it brings in a run of rules


_TEXT = r"(?:rules?|sections?|text|wording|language|version|revision|amendment|addition|change|substitute|form|draft)"
_IN_FORCE = r"(?:present|existing|current|old|former)"
_NEW = r"(?:proposed|revised|new|amended|suggested)"
_MARKED_NEW = r"(?:New(?: rule| section)?|Revised|Amended|Unchanged|No change)\.?"

# Brackets with any of these are an editor's; others, such as "[Reserved]" or a word supplied, belong to the text.
_EDITORS_WORDS = re.compile(
    rf"\b(?:propos\w+|revis\w+|amend\w+|delet\w+|added|addition|insert\w+|omitted|unchanged|no change|italics?"
    rf"|editor\w*|substitut\w+|remainder|balance|as follows"
    rf"|(?:now|would|to) reads?|{_IN_FORCE} {_TEXT}|same as|stricken|struck|dropped|eliminated)\b|\bEd\."
    r"|\A.New(?: rule| section)?\W+\Z|\w:\]\Z",
    re.IGNORECASE,
)
_BRACKET = re.compile(
    r"\[[^\[\]]{3,600}\]"
    r"|\((?=Proposed|Present|Existing|Editor|Ed\.)[^()]{3,300}\)|\([^()]{3,300}[—-] ?Ed(?:itor)?\.?\)"
    rf"|\({_MARKED_NEW}\)|\[{_MARKED_NEW}\]"
    r"|\[(?=Proposed)[^\[\]]{3,80}\Z"  # a clipped margin took one bracket or the other
    r"|(?:\A|(?<=[.—] )|(?<=—))[Pp]?roposed [^\[\].]{3,80}\]"
)
# "Present rule:" and the like, as a line of its own or at the head of one.
_LABEL = re.compile(
    rf"(?:(?:the |as )?(?:{_IN_FORCE}|{_NEW}|now in force|(?<=as )adopted)(?: {_TEXT}){{0,2}}"
    r"|counter-?proposal|proposal|now reads|would read)"
    r"(?:(?: by| of)[^:\n]{1,60}| (?:is |reads |to read |would read )?as follows| reads)?(?::|\.? ?—|\.?\Z) ?",
    re.IGNORECASE,
)
_POINTS_AHEAD = re.compile(
    r"\b(?:follow(?:s|ing)|below|to read|\w+ed this (?:substitute|version|wording|text|draft))\b|[:—]\W{0,3}\Z",
    re.IGNORECASE,
)
_HONORIFIC = rf"(?:(?:(?=[A-Z]){any_title()}|Witness)\.? )"
_NAME = r"[A-Z][\w'&-]*(?:(?:(?<=\b[A-Z])\.)? (?:(?:of|and|&|for|the) ){0,2}[A-Z][\w'&-]*){0,7}"
_SPONSOR = rf"(?:[Tt]he )?{_HONORIFIC}?(?P<name>{_NAME})"
_OFFERED = (
    r"(?:introduced|offered|submitted|proposed|presented|suggested"
    r"|put (?:forward|in(?: evidence)?)|handed in|tendered|filed|drafted|urged)"
)
_SPONSORSHIP = tuple(
    re.compile(pattern)
    for pattern in (
        rf"(?i:{_OFFERED}|counter-?proposal|substitute)(?: \w+){{0,4}}? (?:by|on behalf of) {_SPONSOR}",
        # A scan may have wrecked the verb, or the "by".
        rf"\b{_TEXT} (?:is|was) \S+ (?:\S{{1,2}} )?(?={_HONORIFIC}){_SPONSOR}",
        rf"(?i:counter-?proposal|substitute|proposal) of {_SPONSOR}",
        rf"{_SPONSOR}(?:, [^.,]{{1,60}},)? (?:then |also )?(?:{_OFFERED}|offers|submits|proposes|introduces) "
        rf"(?:the (?:following|{_TEXT})|this|an?|his|her|its|their|instead|that)\b",
        rf"{_SPONSOR}'s? (?:own )?(?:counter-?proposal|substitute|proposal|proposed|version|draft|wording)",
    )
)
# A heading such as "Pilots Guild Proposal".
_OWN_HEADING = re.compile(
    rf"(?!(?i:{_IN_FORCE}|{_NEW}|original|final|first|second|tentative|alternat\w+|the \w+\W*\Z)\b){_SPONSOR}"
    r" (?i:counter-?proposal|proposal|substitute|version)[.:]?"
)
_OWN_TEXT = re.compile(
    r"\b(?:I|we) (?:\w+ ){0,3}(?:offer|submit|propose|suggest|urge|recommend|ask)\b|\bcounter-?propos"
    rf"|\b(?:my|our) (?:own )?(?:proposal|proposed|{_TEXT})|\bthe witness (?:\w+ )?{_OFFERED}",
    re.IGNORECASE,
)
_ISSUERS_STAFF = re.compile(rf"(?:{BODY}|staff|examiner|notice)\b", re.IGNORECASE)
_PRESENT = re.compile(
    rf"\A\W?{_IN_FORCE}\W*\Z|\b{_IN_FORCE} {_TEXT}"
    r"|\b(?:now|presently|currently|at present|today) (?:reads?|stands?|provides|worded|in (?:force|effect))"
    rf"|\b{_TEXT} (?:is )?in (?:force|effect)\b|\b(?:reads|stands) (?:now|today|at present)",
    re.IGNORECASE,
)
_PROPOSED = re.compile(
    rf"\b(?:{_NEW}|propos\w+|revision|would (?:read|amend|change|revise|have|rewrite))\b", re.IGNORECASE
)
_ADOPTS = re.compile(r"\b(?:as|(?:is|are|be)(?: hereby)?) (?:adopted|approved|prescribed|enacted)\b|\bwe adopt\b", re.I)
_REPLACES = re.compile(r"\b(?:supersed|replac|substitut|in (?:the )?(?:place|lieu) of|instead of|differ|chang)", re.I)
_SEVERAL = re.compile(r"\b(?:rules|sections|regulations)\b", re.IGNORECASE)
_LONGEST = 400  # characters; an introduction is a sentence or two


def insertions(text: str) -> list[tuple[int, int]]:
    """Where an editor's brackets stand."""
    brackets = _BRACKET.finditer(text) if "[" in text or "(" in text or "]" in text else ()
    return [bracket.span() for bracket in brackets if _EDITORS_WORDS.search(bracket[0])]


def label_length(text: str) -> int:
    """Of a label such as "Proposed rule:" at the head of a text; 0 if there is none."""
    label = _LABEL.match(text)
    return label.end() if label and text[0].isupper() else 0


def is_tag(insertion: str) -> bool:
    """It only names a standing, as "[Present rule.]" does, and so may be said of the text before it."""
    return _LABEL.fullmatch(insertion.strip("[]()")) is not None and not _POINTS_AHEAD.search(insertion)


def read_announcement(text: str, issuer: str | None = None) -> Announcement | None:
    """What `text` says of the rule that comes after it, if it says anything."""
    text = text[-_LONGEST:].strip()
    if (headed := _OWN_HEADING.fullmatch(text)) and issuer:
        own = _is_issuer(headed["name"], issuer)
        return Announcement(PrintedAs.REVISED) if own else Announcement(PrintedAs.COUNTERPROPOSED, headed["name"])
    if not _POINTS_AHEAD.search(text) and not _LABEL.fullmatch(text.strip("[]()")):
        return None
    sponsor = next((found["name"] for pattern in _SPONSORSHIP if (found := pattern.search(text))), None)
    several = _SEVERAL.search(text) is not None
    if _ADOPTS.search(text) and not _PRESENT.search(text):
        return Announcement(PrintedAs.REVISED, several=several)
    if sponsor and not _is_issuer(sponsor, issuer):
        return Announcement(PrintedAs.COUNTERPROPOSED, sponsor, several)
    if not sponsor and _OWN_TEXT.search(text):
        return Announcement(PrintedAs.COUNTERPROPOSED, several=several)
    present = max((found.end() for found in _PRESENT.finditer(text)), default=0)
    proposed = max((found.end() for found in _PROPOSED.finditer(text)), default=0)
    if present > proposed and not _REPLACES.search(text):
        return Announcement(PrintedAs.PRESENT, several=several)
    # An order may recall its proposal in one sentence, and bring in what it adopts in the next.
    drafted = "propos" in text[sentence_spans(text)[-1][0] :].casefold() and not several
    return (
        Announcement(PrintedAs.PROPOSED if drafted else PrintedAs.REVISED, several=several)
        if proposed or present
        else None
    )


def _is_issuer(name: str, issuer: str | None) -> bool:
    initials = "".join(word[0] for word in (issuer or "").split() if word[0].isupper())
    return bool(_ISSUERS_STAFF.match(name)) or name == initials or f" {name} ".casefold() in f" {issuer} ".casefold()


def find_editors_notes(paragraphs: Iterable[Paragraph]) -> Iterator[EditorsNote]:
    for paragraph in paragraphs:
        for bracket in _BRACKETED_NOTE.finditer(paragraph.text):
            if before := paragraph.text[: bracket.start()].rsplit(maxsplit=_ANCHOR_WORDS)[-_ANCHOR_WORDS:]:
                yield EditorsNote(bracket[0], " ".join(before), paragraph.source)
