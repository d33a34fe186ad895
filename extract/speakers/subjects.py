"""Tells a citation that turns the discussion to a rule from one that is made in passing."""

from __future__ import annotations

import re
from bisect import bisect_right
from dataclasses import dataclass
from enum import IntEnum

from corpus.text.reading import Damage, Reading
from corpus.text.sentences import quotation_spans, sentence_spans
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.model.citations import Citation
from extract.model.description import Description
from extract.model.speech import Remark
from extract.model.vocabulary import Era
from extract.speakers.names import organization_words


class Prominence(IntEnum):
    PASSING = 0  # a comparison, a precedent or an authority
    PLAIN = 1
    LEADING = 2  # the sentence opens with it
    TURNING = 3  # the speaker takes it up, or takes a side on it


@dataclass(frozen=True, slots=True)
class Mention:
    number: str
    weight: Prominence
    start: int
    end: int
    sentence: int  # where its sentence starts


# Each of these stands directly before the citation.
_TURNS_TO = (
    r"(?:turn|turning|come|coming|pass|passing|move|moving|go|going|proceed|proceeding|refer|referring)"
    r"(?: \w+){0,2} to",
    r"(?:attention|speak|speaking|address myself|testimony relates|comments? (?:relates?|goes|go)) to",
    r"(?:take|taking|takes) up",
    r"(?:what|how) about",
    r"(?:^|[,;] |\b(?:now|next|and|but|finally) )(?:as to|as for|as regards|with (?:respect|regard|reference) to"
    r"|in (?:regard|respect) to|regarding|concerning|on|next,?|now,?|finally,?)",
    r"(?:object\w*|opposed|opposition|exceptions?|excepts?|excepted|protests?)(?: \w+){0,2} (?:to|against)",
    r"oppos(?:e|es|ed|ing)|support(?:s|ed|ing)?|favou?r(?:s|ed)?|endors(?:e|es|ed)|protest(?:s|ed)?",
    r"in (?:favou?r|support) of",
    r"comment(?:s|ed)? on|complain(?:s|ed|t)? (?:of|about)|critici[sz](?:es|ed)|challenge[sd]|attack(?:s|ed)",
    r"(?:trouble|problem|concern|quarrel|complaint|difficulty)s?(?: \w+)? (?:with|about)|(?:position|views?) on",
)
_IN_PASSING = (
    r"same \w+(?: \w+)? as(?: \w+)?|same as(?: \w+)?|as (?:in|with|under|does|did|is)"
    r"|(?:un)?like|than|see(?: also)?|cf\.",
    r"(?:consistent|consistency|inconsistent|conflicts?|agrees?|compared?|comparison|accordance|keeping|line|harmony"
    r"|conjunction|together) with(?: th(?:at|ose) (?:of|in))?",
    r"(?:similar|analogous|comparable|pursuant|subject|conforms?|corresponds?|contrary|addition)"
    r" to(?: th(?:at|ose) \w+)?",
    r"(?:covered|required|governed|permitted|defined|described|provided|prescribed|found|used|contained|authorized)"
    r"(?: for)? (?:by|in|under)",
    r"(?:differs?|different|distinguished|taken|copied|borrowed) from",
    r"under|precedent(?: \w+){0,4} in|(?:leaving|leave|aside from|apart from|so much for|finished with)",
)
_BETWEEN = (
    r"(?:(?:the|this|that|a|proposed|new|revised|amended|further|\w+'s) ){0,3}"
    r"(?:(?:adoption|revisions?|amendments?|changes?|proposals?|wording|provisions?|requirements?) (?:of|to|in) )?"
    r"(?:(?:the|proposed) )?(?:(?-i:[A-Z]\w+) )?$"
)
_TURNING = re.compile(rf"(?:\b|^|(?=[,;]))(?:{'|'.join(_TURNS_TO)}) {_BETWEEN}", re.IGNORECASE)
_PASSING = re.compile(rf"\b(?:{'|'.join(_IN_PASSING)}) {_BETWEEN}", re.IGNORECASE)
_LEADING = re.compile(rf"[\W\d]*{_BETWEEN}", re.IGNORECASE)
_JUDGED = re.compile(
    r",? (?:as \w+,? )?(?:(?:should|ought|must)(?: not)?(?: to)?"
    r" be (?:not )?(?:adopted|approved|rejected|withdrawn|amended|revised"
    r"|changed|modified|clarified|deleted|stricken|dropped)|(?:is|was) (?:opposed|objected to|supported)"
    r"|is (?:\w+ )?(?:unnecessary|unworkable|unreasonable|objectionable|acceptable|satisfactory)|has our)"
)
_THIS_RULE = re.compile(r"\bthis (?:proposed )?(?:rule|section|change|revision) (?:\w+ )+(?:the )?$", re.IGNORECASE)
_ALREADY = re.compile(r",? (?:\w+ )?already\b")
_DESCRIBED = re.compile(r",? (?:also|now|which|requires|provides|says|states|defines|covers|prescribes)\b")
_GLOSS = re.compile(r"\b(?:this|that|the) (?:\w+ )?(?:rule|section|regulation) [\[(]$", re.IGNORECASE)
_LIST_JOINT = re.compile(r",? ?(?:and|or|to|through|&|-|–)? ?")
_REACH = 90  # characters before a citation that its cue may take up


def find_mentions(
    reading: Reading, numbering: Numbering, description: Description, subject: str | None
) -> list[Mention]:
    """The document's own rules that a remark cites, outside quotations."""
    text = reading.text
    citations = [
        citation
        for citation in find_citations(text, numbering)
        if citation.number and is_own(citation, description) and not is_clipped(citation, reading, numbering, subject)
    ]
    if not citations:
        return []
    starts = [start for start, _ in sentence_spans(text)]
    quotations = quotation_spans(text)
    mentions: list[Mention] = []
    for citation in citations:
        sentence = starts[max(bisect_right(starts, citation.start) - 1, 0)]
        quotation = bisect_right(quotations, (citation.start, 0)) - 1
        number = numbering.complete(citation.number or "")
        if (quotation >= 0 and citation.start < quotations[quotation][1]) or citation.era is Era.ORIGINAL:
            weight = Prominence.PASSING
        elif mentions and _LIST_JOINT.fullmatch(text, min(mentions[-1].end, citation.start), citation.start):
            weight = mentions[-1].weight
        else:
            weight = _weight(text, sentence, citation)
        mentions.append(Mention(number, weight, citation.start, citation.end, sentence))
    return mentions


def _weight(text: str, sentence: int, citation: Citation) -> Prominence:
    before = text[max(sentence, citation.start - _REACH) : citation.start]
    if _TURNING.search(before) or _GLOSS.search(before) or _JUDGED.match(text, citation.end):
        return Prominence.TURNING
    if _PASSING.search(before) or _THIS_RULE.search(before) or _ALREADY.match(text, citation.end):
        return Prominence.PASSING
    if _DESCRIBED.match(text, citation.end):
        return Prominence.PLAIN
    return Prominence.LEADING if citation.start - sentence < _REACH and _LEADING.fullmatch(before) else Prominence.PLAIN


def is_own(citation: Citation, description: Description) -> bool:
    """Whether it cites the document's own rule set, perhaps by name."""
    if not citation.outside:
        return True
    cited = organization_words(citation.work or "")
    names = (description.rule_set, description.edition)
    return bool(cited) and any(
        name and organization_words(name)[-len(cited) :] == cited for name in names if len(cited) > 1
    )


def is_unclaimed(number: str | None, remark: Remark) -> bool:
    """Whether a record that prints no rules cites this number with nothing to show that it is the proposal's."""
    return remark.names_all and number != remark.subject and all(each.subject.number != number for each in remark.named)


def is_clipped(citation: Citation, reading: Reading, numbering: Numbering, subject: str | None) -> bool:
    """Whether the number is what a margin left of the number under discussion."""
    number = citation.number or ""
    if not subject or number == subject:
        return False
    if not (
        subject.startswith(number) or (subject.endswith(citation.printed or number) and "." in (citation.printed or ""))
    ):
        return False
    if _GLOSS.search(reading.text[max(citation.start - _REACH, 0) : citation.start]):
        return True
    return number not in numbering.numbers and not reading.damage.isdisjoint((Damage.LEFT_MARGIN, Damage.RIGHT_MARGIN))
