"""Reads a notice that delays, stays, extends or withdraws an earlier one."""

from __future__ import annotations

import re

from corpus.document import Document, ParagraphKind
from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.amendments.notices.periods import scope_in
from extract.description.dates import find_dates
from extract.model.amendments import Suspends, Suspension

_NOTICE = r"(?:rule|rulemaking|regulations?|amendments?|instructions?|order)"
_IS = r"(?:is|are) (?:hereby |further )*"
_PERIOD = r"(?:effective period|expiration date|termination date|temporary (?:\w+ ){0,2}rule)"
# The first that fits decides.
_ACTS = tuple(
    (act, re.compile(form))
    for act, form in (
        (Suspends.WITHDRAWS, rf"\b{_NOTICE}\b.* {_IS}withdrawn\b|\bwithdraw(?:s|ing)\b.* {_NOTICE}\b"),
        (Suspends.LIFTS, rf"\b(?:stay|suspension) of\b.* {_IS}lifted\b|\blift(?:s|ing) the stay\b"),
        (Suspends.EXTENDS, rf"\b{_PERIOD}\b.* {_IS}extended\b|\bextend(?:s|ing) the {_PERIOD}"),
        (
            Suspends.DELAYS,
            rf"\b(?:effective date|{_NOTICE})\b.* {_IS}(?:delayed|postponed)\b|\beffective date\b.* {_IS}(?:stay"
            r"|suspend)"
            r"|\b(?:delay|postpon|stay|suspend)(?:e?s|ing)\b.{0,40} effective date"
            rf"|\b(?:amendments? to|amendatory instructions?)\b.* published\b.* {_IS}effective\b",
        ),
        (Suspends.STAYS, rf"\b{_NOTICE}\b.* {_IS}(?:stayed|suspended)\b"),
    )
)
_PUBLISHED = re.compile(r"\b(?:published|issued)\b|\b\d+ FR \d")
_NOT_YET = re.compile(r"\b(?:[Ii]f|will|may|would|[Pp]ropos(?:es|ing))\b")
_UNTIL = re.compile(r"\b(?:until|to|through|(?:new|delayed) effective date (?:of|is)|(?:is|are) effective(?: on)?) \Z")
_WAS = re.compile(r"\b(?:from|effective date of|(?:become|be|was) effective(?: on)?|take effect on) \Z")
_OWN_DAY = re.compile(r"\A\W*(?:DATES: )?(?:As of|Effective) \Z")
_IN_PART = re.compile(r"§|\b(?:in part|partial\w*|portions?|provisions?|instructions?|sections?)\b")
_OPENING = 30  # paragraphs; the summary and the dates stand at the head of a notice
_LONGEST_SENTENCE = 1000  # characters


def find_suspension(document: Document) -> Suspension | None:
    """Of the sentences that state it, the one that gives the most."""
    found: list[Suspension] = []
    for paragraph in document.paragraphs[:_OPENING]:
        if paragraph.text.startswith("SUPPLEMENTARY INFORMATION") and paragraph is not document.paragraphs[0]:
            break  # what follows tells the history, with its earlier delays
        spans = sentence_spans(paragraph.text) if paragraph.kind is not ParagraphKind.HEADING else ()
        sentences = (paragraph.reading.cut(start, min(end, start + _LONGEST_SENTENCE)) for start, end in spans)
        found += filter(None, map(_suspension, sentences))
    return max(
        found, key=lambda one: (bool(one.scope), one.scope is None, bool(one.published), bool(one.until)), default=None
    )


def _suspension(words: Reading) -> Suspension | None:
    sentence = words.text
    act, published = next((act for act, form in _ACTS if form.search(sentence)), None), _PUBLISHED.search(sentence)
    if not (act and published) or _NOT_YET.search(sentence) or "ompliance date" in sentence:
        return None
    days = [(sentence[: dated.start], dated.day) for dated in find_dates(sentence)]
    later = [day for lead, day in days if _UNTIL.search(lead)]
    was = [day for lead, day in days if _WAS.search(lead) and day not in later]
    earlier = [day for lead, day in days if not any(form.search(lead) for form in (_UNTIL, _WAS, _OWN_DAY))]
    scope = scope_in(sentence)
    is_untold = "except" in sentence or (not (scope.items or scope.targets) and bool(_IN_PART.search(sentence)))
    return Suspension(
        act,
        published=next(iter(earlier), None),
        was_effective=next(iter(was), None),
        until=later[-1] if later else None,
        scope=None if is_untold else scope,
        words=words.cut(len("DATES: ")) if sentence.startswith("DATES: ") else words,
    )
