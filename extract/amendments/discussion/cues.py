"""The clause around a stated change, and the cue words that both its mood and its outcome are read from.

Every text here has its quotations blanked out, as "<xxx>".
"""

from __future__ import annotations

import re

from corpus.text.honorifics import COURTESY, any_title
from extract.amendments.grammar.parse import Statement
from extract.diction import REACH, any_of

REQUEST = any_of(
    r"propos(?:e|es|ed|ing|als?)(?! (?:rule|section|regulation|text|wording))",
    r"suggest\w*|request\w*|recommend\w*|prefer\w*|advocat\w+|insist\w*",
    r"ask(?:s|ed|ing)?|urg(?:e|es|ed|ing)|mov(?:e|es|ed)|(?<!own )motion|offer(?:s|ed)?|petition(?:s|ed)",
    r"should|ought|would|wants?|wanted|wish(?:es|ed)?|seeks?|sought|(?<!in )favou?rs?|submits? that|calls? for"
    r"|desire[ds]?|attempt(?:ed)?|effort",
)
MOTION = any_of(
    r"(?<!own )motion|move[ds]?,? (?:to|that|an?|the)|seconded|offer(?:s|ed)? (?:an|the following) amendment"
)
_SUBJECT = (
    rf"(?:(?:the|this|these|those|it|we|i|he|she|they|there|our"
    rf"|{any_title(COURTESY)}|rule|section|paragraph)\b|<)"
)
_NEW_CLAUSE = re.compile(
    r"[;:]|\b(?:but|so that|therefore,|accordingly|thus|hence|consequently|nevertheless"
    r"|(?:except|save) (?:that|to|for|by))(?!\w)"
    r"|, (?:and|so|yet) "
    r"|\b(?:noted?|add|observed?|mention(?:ed)?|point(?:ed)? out|explain(?:ed)?) that "
    rf"|(?:,| and| so) (?={_SUBJECT})",
    re.IGNORECASE,
)
_FRONTED = re.compile(r"\s*(?:since|because|as|to|in order|although|though|while)\b.*, \Z", re.IGNORECASE)
# A fronted clause may lack its comma, and then it ends where a subject begins.
_OPENS_FRONTED = re.compile(r"\s*(?:since|because|inasmuch as|in order|as an?)\b", re.IGNORECASE)
_NEXT_SUBJECT = re.compile(r"(?<=\w )(?<!that )(?<!if )(?<!whether )(?:we|it (?:is|was)|the (?:words?|term|phrase))\b")
_FIRST_WORD = 12  # characters of the statement, which may be the subject that shows a new clause


def lead_of(text: str, statement: Statement) -> str:
    """The words of the statement's own clause that come before it."""
    lead = text[max(statement.start - REACH, 0) : statement.start + _FIRST_WORD]
    size = min(statement.start, REACH)
    if _FRONTED.match(lead[:size]):
        return ""
    breaks = [found.end() for found in _NEW_CLAUSE.finditer(lead) if found.end() <= size]
    if not breaks and (fronted := _OPENS_FRONTED.match(lead)):
        subject = _NEXT_SUBJECT.search(lead, fronted.end() + 2)
        breaks = [subject.start()] if subject and subject.start() <= size else []
    return lead[breaks[-1] if breaks else 0 : size]


def trail_of(text: str, statement: Statement) -> str:
    return text[statement.end : statement.end + REACH]
