"""Tells the language of a rule from that of a caption, of a discussion and of an order's closing formulas."""

from __future__ import annotations

import re

from corpus.text.honorifics import COURTESY, OFFICES, any_title
from corpus.text.sentences import each_sentence, quotation_spans
from extract.bodies import OFFICER, PUBLIC_BODY

REACH = 400  # characters; longer than any one clause

_BINDING = re.compile(r"\b(?:shall|must)\b", re.IGNORECASE)
_COMMANDS = re.compile(r"\b(?:SHALL|MUST|MEANS|MAY) [A-Z].*[.:;][\"')]*\Z")
_ADVISES = re.compile(r"(?<=\w) (?:should|ought)\b")
_NORMATIVE = re.compile(
    r"\b(?:shall|must|may(?! \d)|should|ought|means|appl(?:y|ies) to|needs? (?:no|not|only)|will (?:not )?be"
    r"|(?:is|are) (?:to be|hereby|not to|required"
    r"|prohibited|forbidden|permitted|allowed|unlawful)|is the duty of)\b|\A(?:Do not|Never|Always)\b",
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
_RELATIVE = re.compile(r"\b(?:who|whoever|if|when|unless)\b")
_REPORTS = re.compile(r"\bthat\b|\b(?:opinion|view) of\b|\b(?:says?|said|argues?|contends?|believes?|view),")
_MINOR_WORDS = frozenset("a an and as at be by for from in is nor not of on or the this to upon with".split())
_LONGEST_CAPTION = 30  # words; the longest captions of federal regulations have about 25
_TITLE_CASE_SHARE = 0.75  # leaves room for a word that the typist or the scanner left in lower case
_OPENING = 600  # characters in which a paragraph shows what it is

_TITLED_PERSON = rf"(?=[A-Z]){any_title(COURTESY | OFFICES)}\.? [A-Z]"
_CHAIR = r"(?:THE|The) (?i:chair(?:man|woman)?|president|examiner|witness|secretary)(?::|\.?—|\. (?!\Z))"
_SPEAKER = r"(?:[A-Z]\. ?){1,3}[A-Z][\w'-]+(?: \([^()]{2,80}\))?(?::|\.?—) ?[A-Z]"
# A paragraph that opens so is never part of a rule.
_PROCEEDINGS = re.compile(
    "|".join(
        (
            r"(?:Q|Ques|Question)[.:] ",
            r"(?:Ans|Answer)[.:] ",
            r"(?i:(?:\w+ of (?:the )?)?(?:direct |further |prepared )?(?:testimon\w|statement)(?: of| by|[,:])) [A-Z]",
            r"(?i:(?:\w+ of (?:the )?)?evidence (?:of|by)) (?:[A-Z]\.|M[rR]|[A-Z]\w+ [A-Z][\w.]+(?: \w+)?,)",
            r"(?i:(?:cross|direct|redirect)[- ]examination\b)(?! \w+ (?:shall|may|must))",
            r"(?i:editor(?:'?s'?|ial)? note|ed\. note)",
            r"(?i:discussion|comments?|explanation|reasons?|remarks|objections?)(?:[.:]? ?—|:|\.?\Z)",
            _TITLED_PERSON,
            _CHAIR,
            _SPEAKER,
            r"[A-Z][^:;]{5,200}, testified(?: as follows| in part)?:",
            r"(?:Letter|Telegram|Memorandum) (?:dated|from|of [A-Z][a-z.]+ \d)|Dear [A-Z]|Gentlemen:",
            r"\(?(?i:to be (?:continued|concluded)|continued (?:on|from) page)",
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
            r"\b(?:complaint|objection|contention|argument|criticism|reason|fear|position)s? (?:is|are) that\b",
            r"\b(?:feels|fears|claims|insists|maintains|thinks) that\b|\bexcepts? to (?:this |the )?(?:rule|section)",
            r", (?:\w+ ){1,5}(?:says?|said|argues?|contends?|believes?),",
            r"\b[Ii]n (?:its|his|her|their) (?:view|opinion),",
            rf"\b(?:takes?|took) exception\b|\bmoved (?:that|to|an?)\b|\b[Oo]n motion of {any_title(COURTESY)}",
            r"\b(?:[Tt]he|[Tt]his) (?:proposed|present|new|old|revised|former) (?:rule|section|wording|revision)\b",
            r"\A(?:Former|Old|Present|Proposed) (?:[Rr]ule|[Ss]ection|§) ?\d",
            r"\b(?:[Tt]he|[Tt]his) (?:rule|section|change|revision|amendment) (?:was|has been|would|reads)\b",
            r"\b(?:[Tt]he|[Tt]his) (?:change|revision|amendment) (?:will|makes|means|is (?:one|made|meant|for))\b",
            r"\b(?:[Tt]he|[Yy]our) committee (?:believes|recommends|accepted|feels|submitted)\b",
            r"\b[Ii]n the (?:opinion|view|judgment) of\b|\b[Ii]n the \w+'s (?:opinion|view|judgment)\b",
            r"\b(?:may well|no doubt|doubtless|[Oo]f course|[Pp]erhaps|probably|[Oo]bviously|seem(?:s|ed) to)\b",
            r"\b[Ii]t (?:should|will|may) be (?:noted|observed|remembered|recalled|said|seen|added)\b",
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
# A rule speaks of what is to be. Only talk about it tells what happened, or would.
_PAST = re.compile(
    r"\b(?:was|were|had|did|said|would|(?:has|have) (?:\w+ly |long |now |not |since )?(?:been|\w+(?:ed|en))"
    r"|fought|gave|took|came|saw|felt|went|spoke|wrote|drew|thought|told|knew|began|became|arose)\b"
    r"|\b[a-z]{3,}ed (?:that|the|this|these|an?|it|its|his|her|their|no)\b"
)
_SUBORDINATE = re.compile(
    r"\b(?:that|which|who|whose|is|are|be|if|when|where|unless|until|after|means|includes?)\b", re.I
)
_SIGNATORY = r"(?:[A-Z][\w'-]*\.? ){1,4}[A-Z][\w'-]+"
_OFFICE = r"(?:Secretary|Commissioner|Chairman|President|Governor|Mayor|Clerk|Director|Administrator|Speaker)"
_CLOSING = re.compile(
    "|".join(
        (
            r"\W{0,2}(?:approved|adopted|dated|done|passed|signed|issued|given)\b.{0,120}\b(?:\d{4}|day of)\b",
            rf"by (?:order of )?the (?:\w+ ){{0,4}}(?:{PUBLIC_BODY}|{OFFICER}|court)\b",
            r"(?:and )?it is (?:hereby |further |therefore |so )*ordered\b",
            r"(?:this|the foregoing) (?:general )?(?:order|decision) (?:shall|will|is to) (?:be|become|take) effect",
            r"in (?:witness|testimony) whereof\b|attest\b|\(?seal\)?\.?\Z|\(signed\)|/s/",
            rf"(?-i:(?:By )?{_SIGNATORY},(?: Jr\.,)? (?:[A-Z]\w+ )?{_OFFICE})[^.]{{0,60}}\.?\Z",
            r"(?-i:(?:[A-Z]\. ?){1,3}[A-Z][\w'-]+,(?: (?:[A-Z][\w'.-]*,?|of|the|and|for)){1,12})\Z",
            r"an (?:\w+ )?order\b.{0,60}\bwill (?:be entered|issue)\b",
            r"the foregoing (?:rules|regulations)\b.{0,40}\b(?:were|are hereby) ",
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


def is_binding(text: str) -> bool:
    return _BINDING.search(text) is not None


def is_advice(text: str) -> bool:
    """It says what should be, and neither commands nor permits."""
    return _ADVISES.search(text) is not None and not is_normative(_ADVISES.sub("", text))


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
    """A command that is all in capitals is a sentence of a typescript, and no title."""
    if text.isupper() and _COMMANDS.search(text) and not _QUESTION_WORD.match(text):
        return False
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
    sentence = _in_mixed_case(first_sentence(without_quotations(text[:_OPENING])))
    comment = _COMMENT.search(sentence)
    if not comment or _CONDITION.match(sentence) or _RELATIVE.search(sentence, 0, comment.start()):
        return False
    # In "the owners contend that they must…", the command is only reported.
    binding = _BINDING.search(sentence)
    return not binding or _REPORTS.search(sentence, comment.start(), binding.start()) is not None


def is_narrative(text: str) -> bool:
    """Its first sentence tells what happened, and commands nothing."""
    return _narrates(first_sentence(without_quotations(text[:_OPENING])))


def is_commentary(text: str) -> bool:
    """It binds nobody, and one of its sentences is talk or narrative, though the first may not be."""
    opening = without_quotations(text[: 2 * _OPENING])
    sentences = (opening[start:end] for start, end in each_sentence(opening))
    return not (is_binding(opening) or _CONDITION.match(opening)) and any(
        _narrates(each) or is_discussion(each) for each in sentences
    )


def _narrates(sentence: str) -> bool:
    past = _PAST.search(sentence)
    if not past or _SUBORDINATE.search(sentence, 0, past.start()):
        return False
    # In "he felt that tests should be made", the advice is only reported.
    return not is_normative(sentence[: past.end()] if sentence.startswith(" that ", past.end()) else sentence)


def _in_mixed_case(sentence: str) -> str:
    """The cues are written for mixed case. Capitals that end in no stop are a heading, and stay."""
    return sentence.capitalize() if sentence.isupper() and sentence.endswith(".") else sentence


def first_sentence(text: str) -> str:
    return text[: next(each_sentence(text[:_OPENING]), (0, 0))[1]]


def without_quotations(text: str) -> str:
    pieces, done = [], 0
    for start, end in quotation_spans(text):
        pieces += [text[done:start], '"…."' if text[end - 2] == "." else '"…"']
        done = end
    return "".join([*pieces, text[done:]])


def any_of(*cues: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(cues)})\b", re.IGNORECASE)
