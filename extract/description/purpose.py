"""Tells the documents that print no edition of their own: those that amend one, and the judgments of courts."""

from __future__ import annotations

import re
from collections.abc import Sequence

from corpus.document import Paragraph, ParagraphKind
from extract.description.date_roles import ADOPTS, NEW, RULES
from extract.diction import is_proceedings

_AMENDING_TITLE = re.compile(r"\b(?:act|ordinance|bill|order) (?:to (?:further )?amend|amend(?:ing|atory))\b", re.I)
_INSTRUCTION = re.compile(
    r"\b(?:is|are|be)(?:,? and the same (?:is|are))?(?: hereby| further)?,? (?:amended|revised|repealed|redesignated"
    r"|revoked|removed)\b|\A(?:\d+\. )?(?:Amend|Revise|Remove|Add|Redesignate) (?:§|[Ss]ection|[Rr]ule|[Pp]aragraph)"
)
_RESTATES = re.compile(r"\b(?:amended|revised)\b.{0,30}\b(?:by|to read|as follows)\b")
_AMENDS_CODE = re.compile(r"authority citation for (?:\d+ CFR )?[Pp]art \d+ (?:continues|is revised) to read")
_NUMBERED = re.compile(r"\W{0,2}(?:§|(?i:sec(?:tion)?|rule)\.? ?\d|\d+\.)")

_COURT = re.compile(r"\b(?:courts?|circuit|chancery)\b", re.I)
# A judgment shows at least two of these. A court's own rules may speak of any one of them.
_OF_JUDGMENT = tuple(
    re.compile(pattern, re.MULTILINE)
    for pattern in (
        r"^.{0,120}[A-Za-z.,] (?:v|vs|V|VS|versus)\.? [A-Z]|^vs?\.$",  # the parties
        r"(?i:\bdelivered the opinion\b|^opinion of the court\b|^per curiam\b|^syllabus\b)"
        r"|^[A-Z][\w ,]{2,40}, (?:C\. ?)?(?:JJ?\.|(?:Circuit|District|Chief) (?:Judges?|Justice))",  # the judge
        r"(?i:^(?:on )?(?:appeal from|(?:writ of )?(?:certiorari|error) to)\b|\bargued \w+ \d)",  # how it came up
        r"(?i:(?:^|\b(?:judgment|decree|order|conviction)\b[^.\n]{0,60}\b(?:is|must be) )(?:affirmed|reversed)\b)",
    )
)
_MAKES_RULES = re.compile(rf"\b{NEW} (?:\w+ ){{0,3}}{RULES}\b[^.]{{0,60}}\bhereby {ADOPTS}", re.I)

_READ = 1500  # paragraphs that are searched for an authority citation
_INSTRUCTIONS_READ = 300  # paragraphs; an amending act shows itself at once
_OPENING = 400  # characters of a paragraph that show an instruction
_INSTRUCTION_SHARE = 1 / 3  # of the numbered paragraphs; the rest are the texts that the instructions set out
_CAPTION = 15  # paragraphs that name the court, the parties and the judge
_DISPOSAL = 4  # paragraphs at the end
_FEWEST_SIGNS = 2


def is_amending(paragraphs: Sequence[Paragraph], title: str) -> bool:
    """It consists of instructions, and is not a hearing on them or a code that ends with some repeals."""
    if any(paragraph.kind is ParagraphKind.INSTRUCTION for paragraph in paragraphs):
        return True
    if any(_AMENDS_CODE.search(paragraph.text) for paragraph in paragraphs[:_READ]):
        return True
    texts = [paragraph.text[:_OPENING] for paragraph in paragraphs[:_INSTRUCTIONS_READ]]
    instructions = sum(bool(_INSTRUCTION.search(text)) and "shall" not in text.partition(":")[0] for text in texts)
    if not instructions or any(is_proceedings(text) for text in texts):
        return False
    numbered = sum(bool(_NUMBERED.match(text)) for text in texts)
    restating = any(_RESTATES.search(text) for text in texts)
    return bool(_AMENDING_TITLE.search(title)) or (restating and instructions > _INSTRUCTION_SHARE * numbered)


def is_judgment(paragraphs: Sequence[Paragraph]) -> bool:
    """A court decides a case in it. Its numbered paragraphs are reasons, and the rules that it quotes are another's."""
    text = "\n".join(p.text[:_OPENING] for p in (*paragraphs[:_CAPTION], *paragraphs[_CAPTION:][-_DISPOSAL:]))
    signs = sum(bool(sign.search(text)) for sign in _OF_JUDGMENT)
    return signs >= _FEWEST_SIGNS and bool(_COURT.search(text)) and not _MAKES_RULES.search(text)
