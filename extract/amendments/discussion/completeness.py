"""Judges whether the changes that a document states are all that were made in a rule.

Only then can a missing text be rebuilt from them. Every text here has its quotations blanked out.
"""

from __future__ import annotations

import re

from extract.amendments.grammar.parse import Parse, Statement

_CHANGE = r"(?:change|revision|amendment|modification|difference|alteration)s?"
_PIECE = r"(?:(?:the|this|that) (?:\w+ )?(?:sentence|paragraph|clause|note|heading|title)|paragraph|subsection|clause)"
_QUALIFIED = r" of (?:substance|importance|consequence|note)| worth| that matters"
_NOT_OF_A_PIECE = rf"(?!(?: made| proposed)? (?:in|to|of) {_PIECE}|{_QUALIFIED})"
_SOLE = re.compile(
    rf"(?<!not )\b(?:(?:the|its|our) (?:only|sole|one|single)|(?:but|only|just) (?:one|two|three|a single)) "
    rf"(?:proposed |two |three )?{_CHANGE}\b{_NOT_OF_A_PIECE}"
    r"|\b(?:unchanged|identical|the same|word for word|verbatim|\Anone|no change)\b[^.;]{0,60} "
    r"(?:except|save|but|apart) (?:for|that|from|to|by)\b|\Aonly (?:in|by|to the extent) (?:that|the \w+ of|\w+ing)\b"
    r"|\A(?:except for|save for|apart from|aside from|other than|with the exception of)\b[^;]{0,300},"
    r"[^,;]{0,60}\b(?:unchanged|identical|the same|no change)"
    r"|\b(?:changed|amended|revised|differs?|departs?)\b[^.;]{0,60} (?:only|solely) (?:by|in|to the extent)\b"
    r"|\bin (?:(?:one|two) (?:respect|particular)s? only|(?:only|but|just) (?:one|two) (?:respect|particular)s?)\b"
    r"|\b(?:is|repeats|consists of) the (?:present|existing) (?:rule|section|text),? (?:with|without|plus)\b"
    r"|\bthe only (?:respect|particular|way) in which\b"
    r"|\ball (?:that )?(?:the|this) \w+(?: \w+)? does is\b|\b(?:do|does) (?:nothing|no) (?:more than|but)\b",
    re.IGNORECASE,
)
_NOTHING_ELSE = re.compile(
    rf"\bno (?:other|further) {_CHANGE}|\bnothing else\b[^.;]{{0,40}}\b(?:changed|altered|touched|affected)"
    rf"|\b(?:that|this|these|those) (?:is|was|are|were) the (?:only|sole) {_CHANGE}\b{_NOT_OF_A_PIECE}"
    r"|\b(?:otherwise|in (?:all|every) other respects?|the (?:rest|remainder))\b[^.;]{0,50}"
    r"\b(?:unchanged|unaltered|untouched|the same|as it (?:is|was)|stands?|identical)"
    r"|\A(?:that is all|(?:those|these) are (?:all )?the changes)\."
    r"|\b(?:unchanged|the same) in (?:all|every) other|\bis not otherwise (?:changed|altered|amended)",
    re.IGNORECASE,
)
_MORE = re.compile(
    rf"\bamong other\b|\binter alia\b|\bnot the only {_CHANGE}|\bone of (?:the|several|many) (?:\w+ )?{_CHANGE}"
    rf"|(?<!no )(?<!any )\b(?:other|several|some|various|minor|certain|editorial) {_CHANGE}(?<=s)\b"
    rf"|\b(?:accepted|adopted|made) (?:\w+ed )?{_CHANGE}(?<=s) (?:in|to)\b",
    re.IGNORECASE,
)
_ASKS = re.compile(
    rf"\b(?:(?P<sole>the only)|any other|any(?= \w+ [^?]{{0,40}}(?:other than|besides|except))) {_CHANGE}"
    r"|\banything else\b[^?]{0,40}chang",
    re.IGNORECASE,
)
_LEADING = re.compile(r"\b(?:is|was|has|does) (?:it not|that (?:right|correct|so))\?|, (?:correct|right)\?", re.I)
_REPLY = re.compile(
    r"\W*(?:(?P<yes>yes|it is|that is (?:right|correct))|no|none)\b(?![^.]{0,20}\b(?:but|not the)\b)", re.I
)
# "Rule 9 is amended by …" is the amendment itself, and not somebody's account of it.
_DRAFTED = re.compile(r"\b(?:(?:is|are|be),? (?:hereby,? )?amended|amends? (?:§|rule|section)[^,;]{0,20}),? by\b", re.I)
_VERBS_OF_WORDS = tuple("strik struck delet remov omi elimin insert add substitut replac reword rewr repeal".split())
_COUNTS = {"one": 1, "a single": 1, "two": 2, "three": 3, "four": 4, "five": 5}
_COUNT = rf"(?P<count>{'|'.join(_COUNTS)})"
_ANNOUNCEMENTS = tuple(
    re.compile(form, re.IGNORECASE)
    for form in (
        rf"\b(?:there (?:is|are|were)|makes?|made|proposes?|only|just|but|\A)\s?{_COUNT} "
        rf"(?:small |minor )?{_CHANGE}\b{_NOT_OF_A_PIECE}",
        rf"\bin (?:only |but |just )?{_COUNT} (?:respect|particular)s?\b",
        r"\A(?:only|just) (?P<count>one|two|three)\.",
        rf"\bthe (?:only|sole) {_CHANGE} (?:\w+ ){{0,4}}(?:is|occurs|comes) in {_PIECE}",
    )
)
_COUNTED = re.compile(rf"\b(?:only|sole)(?: (?P<count>two|three|four))? (?:proposed )?{_CHANGE}(?<=s)\b", re.IGNORECASE)
_ONLY = re.compile(r"\b(?:only|sole)\b")
_BESIDES = re.compile(r"\A\W*(?:apart from|aside from|besides|other than)\b|\b(?:together with|as well as)\b", re.I)
_AND_MORE = re.compile(r",? (?:and|plus) (?:an?|some|certain|the \w+ of)\b")
_WITH_CHANGES = (
    r"(?:with|subject to|except for) (?:the|these|those) (?:\w+ )?(?:change|modification|amendment|revision)s?"
)
_ADOPTED = r"(?:adopted|approved|prescribed)"
_ADOPTS_PROPOSAL = re.compile(
    rf"\b{_ADOPTED} as proposed\b"
    rf"|\b{_WITH_CHANGES}\b[^.]{{0,120}}\b{_ADOPTED}\b"
    rf"|\b(?:adopt|approv)\w*[^.]{{0,120}}\b{_WITH_CHANGES}",
    re.IGNORECASE,
)
_OF_A_PROPOSAL = re.compile(r"\b(?:propos\w+|notice|draft|tentative\w*)\b", re.IGNORECASE)


def is_complete(sentence: str, statement: Statement, parsed: Parse) -> bool:
    if parsed.stray or hints_at_more(sentence) or any(verb.startswith(_VERBS_OF_WORDS) for verb in parsed.unread):
        return False
    counted = _COUNTED.search(sentence)
    if counted and sum(len(one.changes) for one in parsed.statements) < _COUNTS[(counted["count"] or "two").lower()]:
        return False
    is_excepted = is_sole(sentence) and not _ONLY.search(sentence)
    if (_BESIDES.search(sentence) and not is_excepted) or _AND_MORE.match(sentence, parsed.statements[-1].end):
        return False
    is_drafted = statement.framed and parsed.context is not None and parsed.context.sentence is None
    return is_sole(sentence) or bool(is_drafted and _DRAFTED.search(sentence))


def is_sole(sentence: str) -> bool:
    return bool(_SOLE.search(sentence))


def announced_count(sentence: str) -> int | None:
    """How many changes a sentence such as "The rule differs in two respects" says that there are."""
    for form in _ANNOUNCEMENTS:
        if found := form.search(sentence):
            return _COUNTS[(found.groupdict().get("count") or "one").lower()]
    return None


def closes_list(sentence: str) -> bool:
    return bool(_NOTHING_ELSE.search(sentence))


def hints_at_more(sentence: str) -> bool:
    """Whether it speaks of further changes without giving them."""
    return bool(_MORE.search(sentence))


def confirms(question: str, answer: str) -> bool:
    """Whether the answer makes a statement of the question, as "Yes" does of "The word is dropped, is it not?"."""
    reply = _REPLY.match(answer)
    return affirms_list(question, answer) or bool(reply and reply["yes"] and _LEADING.search(question))


def affirms_list(question: str, answer: str) -> bool:
    """Takes "Is that the only change?" and "Yes" together."""
    asked, reply = _ASKS.search(question), _REPLY.match(answer)
    return bool(asked and reply and bool(reply["yes"]) == bool(asked["sole"]))


def adopts_proposal(text: str) -> bool:
    return bool(_ADOPTS_PROPOSAL.search(text))


def mentions_proposal(sentence: str) -> bool:
    return bool(_OF_A_PROPOSAL.search(sentence))
