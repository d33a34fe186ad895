"""Tells the language of a rule from that of a caption, of a discussion and of an order's closing formulas."""

from __future__ import annotations

import re

from extract.sentences import each_sentence, quotation_spans

_BINDING = re.compile(r"\b(?:shall|must)\b", re.IGNORECASE)
_NORMATIVE = re.compile(
    r"\b(?:shall|must|may(?! \d)|should|ought|means|appl(?:y|ies) to|needs? (?:no|not|only)|will (?:not )?be"
    r"|(?:is|are) (?:to be|hereby|not to|required"
    r"|prohibited|forbidden|permitted|unlawful)|is the duty of)\b|\A(?:Do not|Never|Always)\b",
    re.IGNORECASE,
)
_FINITE = re.compile(
    r"\b(?:shall|must|may|should|will|can|cannot|is|are|was|were|has|have|does|do|means|includes|applies|apply)\b",
    re.IGNORECASE,
)
# A caption may hold a verb in a question that it answers: "When permits shall be shown".
_QUESTION_WORD = re.compile(r"(?:where|when|who|what|how|which|by whom)\b[^,]{0,60}\Z", re.IGNORECASE)
_CONDITION = re.compile(
    r"(?:if|whenever|unless|in case|any|every|each)\b"
    r"|(?:when|where|upon|no|all)\b(?=.*\b(?:shall|must|may)\b)",
    re.IGNORECASE,
)
_RELATIVE = re.compile(r"\b(?:who|whoever|if|unless)\b")
_REPORTS = re.compile(r"\bthat\b|\b(?:opinion|view) of\b")
_MINOR_WORDS = frozenset("a an and as at be by for from in is nor not of on or the this to upon with".split())
_LONGEST_CAPTION = 30  # words; the longest captions of federal regulations have about 25
_TITLE_CASE_SHARE = 0.75  # leaves room for a word that the typist or the scanner left in lower case
_OPENING = 600  # characters in which a paragraph shows what it is

_TITLED_PERSON = r"(?:Mr|Mrs|Ms|Miss|Dr|Messrs|Senator|Chairman|Commissioner|Examiner)\.? [A-Z]"
# A paragraph that opens so is never part of a rule.
_PROCEEDINGS = re.compile(
    "|".join(
        (
            r"(?:Q|Ques|Question)[.:] ",
            r"(?:Ans|Answer)[.:] ",
            r"(?i:(?:\w+ of (?:the )?)?(?:direct |further |prepared )?(?:testimon\w|statement)(?: of|,)) [A-Z]",
            r"(?i:(?:cross|direct|redirect)[- ]examination\b)(?! \w+ (?:shall|may|must))",
            r"(?i:editor(?:'?s'?|ial)? note|ed\. note)",
            r"(?i:discussion|comments?|explanation|reasons?|remarks|objections?)(?:[.:]? ?—|:|\.?\Z)",
            _TITLED_PERSON,
            r"(?i:to be continued|continued (?:on|from) page)",
        )
    )
)
# These mark a sentence as talk about a rule, unless it binds or sets a condition.
_COMMENT = re.compile(
    "|".join(
        (
            r"\b(?:[Ww]e|[Oo]ur|my|I (?:am|have|think|believe|do|would))\b",
            r"\b(?:(?:objects|objecting) (?:only |also )?(?:to|that|on|because)|objected|objectors?|opposes|opposed)\b",
            r"\b(?:protests|protested|protestants?|commenters?|supports|supported|favors|favored|endorse[sd])\b",
            r"\b(?:[Oo]bjections?|[Ee]xceptions?|[Oo]pposition|[Pp]rotests?|[Cc]omments?)\b.{0,80}\b(?:was|were)\b",
            r"\b(?:[Oo]bjections?|[Ee]xceptions?) to (?:this |the |proposed )*(?:[Rr]ules?|[Ss]ections?|§)",
            r"\b(?:contend|argue|urge|testifie|complain|suggest|assert)(?:(?:s|d|ed)\b| that\b)",
            r"\b(?:asks|asked|requests|requested|proposes|proposed|recommends|recommended|believes|says|said) that\b",
            r"\b(?:takes?|took) exception\b|\bmoved (?:that|to|an?)\b|\b[Oo]n motion of (?:Mr|Mrs|Ms|Dr)\b",
            r"\b(?:[Tt]he|[Tt]his) (?:proposed|present|new|old|revised|former) (?:rule|section|wording|revision)\b",
            r"\b(?:[Tt]he|[Tt]his) (?:rule|section|change|revision|amendment) (?:was|has been|would|reads)\b",
            r"\b(?:[Tt]he|[Yy]our) committee (?:believes|recommends|accepted|feels|submitted)\b",
            r"\b[Ii]n the (?:opinion|view|judgment) of\b",
            r"\b(?:proposes|proposed|moves) to (?:amend|revise|change|add)\b",
            r"\b(?:spoke|thought|explained|pointed out|told|feared|(?:maintained|stated|agreed|found) that)\b",
            r"\b[Aa]s (?:originally |first )?(?:proposed|drafted|noticed)\b|\b[Aa]t the (?:hearing|conference), \w",
            r"\A(?:Rule|Section|§) ?[\dIVX.]+ (?:was|has been|would|reads|is new|met with|drew)\b",
            r"\b(?:[Tt]his|[Tt]he) (?:rule|requirement|provision) is (?:new|intended|designed|meant|similar)\b",
            r"\b(?:[Rr]ule|[Ss]ection|sentence)\b[^:\"]{0,60} (?:reads?|provides)(?: as follows| in part)?(?::|,? \")",
            r"\A(?:Rule|Section|§) ?[\dIVX.]+ is as follows",
            r"\b[Ii]t (?:is|was|has been) (?:now )?(?:proposed|suggested|felt|believed|pointed out|contended)\b",
        )
    )
)
_SIGNATORY = r"(?:[A-Z][\w'-]*\.? ){1,4}[A-Z][\w'-]+"
_OFFICE = r"(?:Secretary|Commissioner|Chairman|President|Governor|Mayor|Clerk|Director|Administrator|Speaker)"
_CLOSING = re.compile(
    "|".join(
        (
            r"\W{0,2}(?:approved|adopted|dated|done|passed|signed|issued|given)\b.{0,120}\b(?:\d{4}|day of)\b",
            r"by (?:order of )?the (?:\w+ ){0,4}(?:commission|board|council|department|court|director|secretary)\b",
            r"(?:and )?it is (?:hereby |further |therefore |so )*ordered\b",
            r"(?:this|the foregoing) (?:general )?(?:order|decision) (?:shall|will|is to) (?:be|become|take) effect",
            r"in (?:witness|testimony) whereof\b|attest\b|\(?seal\)?\.?\Z|\(signed\)|/s/",
            rf"(?-i:(?:By )?{_SIGNATORY},(?: Jr\.,)? (?:[A-Z]\w+ )?{_OFFICE})[^.]{{0,60}}\.?\Z",
            r"an appropriate order\b|the foregoing (?:rules|regulations)\b.{0,40}\b(?:were|are hereby) ",
        )
    ),
    re.IGNORECASE,
)
_DIVISION = re.compile(
    r"\W{0,3}(?:(?i:sub)?(?:CHAPTER|TITLE|PART|ARTICLE|DIVISION|BOOK|APPENDIX|SCHEDULE)\b"
    r"|(?i:(?:sub)?(?:chapter|title|part|article|division|book|appendix|schedule))\.? [\dA-Z]{1,6}\b(?! ?[a-z,(]))"
)


def is_normative(text: str) -> bool:
    """It commands, permits or defines."""
    return _NORMATIVE.search(text) is not None


def is_finished(text: str) -> bool:
    return text[-8:].rstrip("\"'”’)] ").endswith((".", "?", "!", ":", ";"))


def leads_on(text: str) -> bool:
    """It promises a list or a text."""
    return text[-8:].rstrip("] ").endswith((":", "—", ":-"))


def is_caption(text: str) -> bool:
    """It names a subject and states nothing, or is set as a title."""
    words = text.split(maxsplit=_LONGEST_CAPTION)
    if not words or len(words) > _LONGEST_CAPTION or text.endswith((",", ";", ":")) or text[0].islower():
        return False
    return not _FINITE.search(text) or is_title_case(text) or _QUESTION_WORD.match(text) is not None


def is_title_case(text: str) -> bool:
    major = [word for word in text.split() if word[0].isalpha() and word.casefold() not in _MINOR_WORDS]
    return bool(major) and sum(word[0].isupper() for word in major) >= _TITLE_CASE_SHARE * len(major)


def is_division(text: str) -> bool:
    """It opens a chapter, a title or a part."""
    return _DIVISION.match(text) is not None


def is_closing(text: str) -> bool:
    return _CLOSING.match(text) is not None


def is_proceedings(text: str) -> bool:
    """It opens a question, a witness's statement or an editor's note."""
    return _PROCEEDINGS.match(text) is not None


def is_discussion(text: str) -> bool:
    if is_proceedings(text):
        return True
    sentence = first_sentence(without_quotations(text[:_OPENING]))
    comment = _COMMENT.search(sentence)
    if not comment or _CONDITION.match(sentence) or _RELATIVE.search(sentence, 0, comment.start()):
        return False
    # In "the owners contend that they must…", the command is only reported.
    binding = _BINDING.search(sentence)
    return not binding or _REPORTS.search(sentence, comment.start(), binding.start()) is not None


def first_sentence(text: str) -> str:
    return text[: next(each_sentence(text[:_OPENING]), (0, 0))[1]]


def without_quotations(text: str) -> str:
    pieces, done = [], 0
    for start, end in quotation_spans(text):
        pieces += [text[done:start], '"…."' if text[end - 2] == "." else '"…"']
        done = end
    return "".join([*pieces, text[done:]])
