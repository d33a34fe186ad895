"""Reads the sentence that brings in a quotation: which rule it is, of which edition, and how much of it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto

from extract.bodies import BODY
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.description.dates import YEAR
from extract.diction import without_quotations
from extract.model.vocabulary import Era


class Tense(Enum):
    STANDING = auto()  # "reads"
    CHANGED = auto()  # "has been revised to read"
    REQUESTED = auto()  # "asks that it read", "if it were changed to read"


@dataclass(frozen=True, slots=True)
class Lead:
    number: str | None  # None where it means the rule under discussion
    era: Era
    year: int | None
    tense: Tense
    partial: bool
    of_proposal: bool  # it speaks of the proposed rule
    by_party: bool  # it names somebody who asks for the wording
    now: bool  # "now reads"


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b", re.IGNORECASE)


_RULE = r"(?:rules?|sections?|regulations?|standards?|requirements?|provisions?|wording|text|language|version)"
_PIECE = r"(?:sentences?|(?:sub)?paragraphs?|subsections?|clauses?|part|portion|proviso|phrase|exception|lines?|item)"
_THE_RULE = _words(rf"{_RULE}|(?<!\bin ){_PIECE}|it|proposal|substitute")
_PARTIAL = _words(rf"{_PIECE}|in part")
_OTHER_TEXT = _words(
    r"defin(?:itions?|e[sd]?)|(?:foot)?notes?|title|heading|caption|letter"
    r"|(?:its|their|company|house) (?:\w+ )?(?:instructions?|rules?)|statute|act|report|notice (?:said|stated|states)"
    r"|bulletin|contract|agreement|manual|sign|placard|label|rule ?book|decision|opinion"
)
_ADDITION = _words(r"add(?:ed|ing)?|insert(?:ed|ing)?|strik(?:e|ing)|delet(?:e|ed|ing)")
_RESULT = _words(r"so (?:that|as)|(?:will|would) (?:then |now )?read|(?:then|now) reads")
_RULE_ITSELF = _words(rf"(?<!to the )(?<!of the )(?<!of )(?<!to ){_RULE}")
_DESCRIBES = re.compile(
    r"(?<!so that it )(?<!then )\b(?:reading|reads|provides|states|says)(?: as follows)?\W*\Z", re.I
)
_OFFERED = _words(
    r"(?:new|substitute|following|(?:its|his|her|their|our|my) own|an?) "
    r"(?:\w+ )?(?:rule|section|sentence|wording)"
)
_CHANGED = _words(
    r"(?:is|are|was|were|been|be|being|as)(?: \w+){0,2} (?:revised|changed|amended|modified|reworded|rewritten|recast"
    r"|restated|redrafted|corrected|made|adopted)|will(?: \w+)? read|(?:shall|to) read|we (?:have )?(?:revised?"
    r"|changed?|amend(?:ed)?|modif(?:y|ied)|reword(?:ed)?|rewr[io]te|rewritten)"
)
_ASKS = (
    r"(?:request|ask|urge|suggest|recommend|offer|submit|want|prefer|contend|insist)(?:s|ed|d|ted|red)?|propos(?:es?|ed"
    r"(?= that| to| the| an?\b))|moved?|would (?:like|have)"
)
_REQUESTED = _words(rf"{_ASKS}|should|ought|if|would|could|might")
_GRANTED = _words(
    r"(?:has|have) (?:\w+ )?been|(?:is|are) (?:therefore|accordingly|hereby)|we (?:have|will|shall)|will be"
)
_BY_PARTY = re.compile(
    rf"(?<!\bit)(?<!\bIt)(?<!\bbeen)(?<!\bwas)(?<!\bis)(?<!\bnow)(?<!\bWe)(?<!\bwe)(?<!\bI) (?:{_ASKS})\b"
)
_THE_ISSUER = _words(f"{BODY}|staff|notice")
_PROPOSAL = _words(
    rf"(?:proposed|tentative|draft) {_RULE}|as (?:\w+ )?(?:proposed|drafted|noticed)|the (?:draft|proposal)"
    r"|(?:appeared|stood|published|set (?:out|forth)) in the notice"
)
_NOW = _words(
    rf"(?:now|presently|currently|at present|today)(?:,? (?:the|this) {_RULE}|,? it)? "
    r"(?:reads?|provides?|stands?|says|states|worded)"
)
_ERAS = (
    (
        Era.ORIGINAL,
        _words(rf"original {_RULE}|originally (?:read|provided|adopted|issued)|as first (?:adopted|issued)"),
    ),
    (
        Era.PRESENT,
        _words(
            rf"(?:present|existing|current|old|former|superseded) {_RULE}|(?:formerly|previously) (?:read|provided)"
            r"|(?:was|were) last (?:revised|amended)|now in (?:force|effect)"
        ),
    ),
)
_YEAR = re.compile(
    rf"\b(?:(?:[Tt]he|[Oo]ur|original|old) ({YEAR}) {_RULE}"
    rf"|(?:{_RULE} of|(?:adopted|issued|revised|amended) in|\AIn) ({YEAR}))\b"
)


def read_lead(sentence: str, before: str, numbering: Numbering) -> Lead | None:
    """None if what follows is not a rule's text. A sentence that opens with "It" borrows from the one before."""
    sentence = without_quotations(sentence)
    near = _last_clause(sentence)
    context = (
        f"{without_quotations(before)} {sentence}" if re.match(r"(?:It|This|That) (?:now )?\w+s\b", near) else near
    )
    citations = find_citations(context, numbering) or find_citations(sentence, numbering)
    cited = citations[-1] if citations else None
    if (
        (cited and cited.outside)
        or _names_other_text(near if _THE_RULE.search(near) else sentence)
        or not (cited or _THE_RULE.search(sentence))
    ):
        return None
    era = next((era for era, pattern in _ERAS if pattern.search(context)), Era.OWN)
    dated = _YEAR.search(context)
    of_proposal = _PROPOSAL.search(context) is not None
    tense = _tense(sentence)
    era = cited.era if cited and cited.era is not Era.OWN else era
    # "The present rule is changed to read" brings in the new text.
    renewed = tense is not Tense.STANDING and not re.search(r"\b(?:was|were) (?:\w+ ){1,2}to read", near)
    return Lead(
        number=cited.number if cited else None,
        era=Era.OWN if renewed else era,
        year=None if renewed else (cited and cited.year) or (int(dated[1] or dated[2]) if dated else None),
        tense=tense,
        partial=bool(_PARTIAL.search(context) or (cited and cited.clause)),
        of_proposal=of_proposal,
        by_party=bool(_BY_PARTY.search(sentence)) and not _THE_ISSUER.search(sentence),
        now=_NOW.search(near) is not None and not of_proposal and tense is Tense.STANDING,
    )


def _last_clause(sentence: str) -> str:
    """The words after an earlier quotation in the same sentence."""
    return sentence.rpartition('"')[2].strip(" ,") or sentence


def _names_other_text(lead: str) -> bool:
    """What is named last is a note, words to be added or another body's text."""
    if _ADDITION.search(lead) and not _RESULT.search(lead):
        return True
    others = [found.end() for found in _OTHER_TEXT.finditer(lead)]
    return bool(others) and not _RULE_ITSELF.search(lead, others[-1])


def _tense(lead: str) -> Tense:
    asked = [found.end() for found in _REQUESTED.finditer(lead)]
    # In "it asks us to drop the sentence reading …", the words quoted are the rule's own.
    if _DESCRIBES.search(lead) and not (asked and _OFFERED.search(lead)):
        return Tense.STANDING
    if _CHANGED.search(lead) and (not asked or _GRANTED.search(lead, asked[-1])):
        return Tense.CHANGED
    return Tense.REQUESTED if asked else Tense.STANDING
