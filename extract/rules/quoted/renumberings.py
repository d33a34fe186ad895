"""Finds a document's statements that one of its rules succeeds a rule of an earlier edition."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from corpus.text.reading import Reading
from corpus.text.sentences import sentence_spans
from extract.citations.find import find_citations
from extract.citations.numbering import Numbering
from extract.model.rules import Renumbering, RuleText
from extract.model.speech import Remark
from extract.model.vocabulary import Era

_LONGEST_SENTENCE = 800  # characters

# The words between two citations that make one rule the successor of the other.
_NEW_THEN_OLD = (
    r"(?:is|was) (?:\w+ ){0,3}(?:revision|restatement|re-?enactment|successor|counterpart) (?:of|to)",
    r"(?:is|was) (?:\w+ ){0,2}(?:derived|taken|drawn|adapted|carried over) from",
    r"(?:is|was) (?:\w+ ){0,2}(?:based on|the same as|identical (?:with|to))",
    r"(?:replaces|supersedes|succeeds|revises|restates|re-?enacts|continues|corresponds (?:to|with))",
    r"takes the place of",
    r"(?:was )?(?:formerly|previously|originally)(?: numbered| designated| known as)?",
)
_OLD_THEN_NEW = (
    r"(?:(?:is|was|has been) )?(?:now |later )?(?:renumbered|redesignated|carried forward)(?: as| to)?",
    r"(?:(?:is )?now|became|becomes|has become|(?:now )?appears (?:now )?as)",
    r"(?:is|was|has been) (?:replaced|superseded) by",
)
_SUCCESSIONS = tuple(
    (re.compile(rf",? \(?(?:which )?{words}(?: the)? ?", re.IGNORECASE), wordings is _NEW_THEN_OLD)
    for wordings in (_NEW_THEN_OLD, _OLD_THEN_NEW)
    for words in wordings
)
_FORMERLY = re.compile(r"\b(?:old|former|formerly|previously|originally|was|became|now)\b", re.IGNORECASE)
_SUCCESSION_HINT = re.compile(
    r"revis|restat|enact|succe|counterpart|deriv|taken|drawn|adapted|carried|based|same as|identical|replac|supersed"
    r"|correspond|continues|place of|formerly|previously|originally|renumber|redesignat|now|bec[ao]me"
)


def find_renumberings(
    remarks: Sequence[Remark], rules: Sequence[RuleText], numbering: Numbering
) -> tuple[Renumbering, ...]:
    own = {rule.number for rule in rules if rule.era is Era.OWN}
    found: dict[tuple[str, str], Renumbering] = {}
    for remark in remarks:
        for renumbering in _in_remark(remark, own, numbering):
            found.setdefault((renumbering.old_number, renumbering.new_number), renumbering)
    return tuple(found.values())


def _in_remark(remark: Remark, own: set[str], numbering: Numbering) -> Iterator[Renumbering]:
    """`own` holds the numbers of the document's own rules."""
    reading = remark.reading
    for start, end in sentence_spans(reading.text) if _SUCCESSION_HINT.search(reading.text) else ():
        if _SUCCESSION_HINT.search(reading.text, start, end):
            sentence = reading.cut(start, min(end, start + _LONGEST_SENTENCE))
            yield from _renumberings(sentence, remark.subject, own, numbering)


def _renumberings(sentence: Reading, subject: str | None, own: set[str], numbering: Numbering) -> Iterator[Renumbering]:
    text = sentence.text
    cited = [c for c in find_citations(text, numbering) if c.number and not c.outside and not c.clause]
    this_rule = re.match(r"(?:This|The (?:proposed|new)) (?:rule|section)\b", text)
    for at, second in enumerate(cited):
        first = cited[at - 1] if at else None
        between = text[first.end if first else this_rule.end() if this_rule else second.start : second.start]
        between = re.sub(r"(?i)\b(?:old|former|new|present|proposed) \Z", "", between)
        new_first = next((order for pattern, order in _SUCCESSIONS if pattern.fullmatch(between)), None)
        old, new = (second, first) if new_first else (first, second)
        new_number = new.number if new else subject
        if new_first is None or old is None or new_number is None:
            continue
        earlier = old.era is not Era.OWN or old.year is not None
        # A rule may be based on another of its own edition, which is then numbered like it.
        if earlier or _FORMERLY.search(text) or (old.number not in own and old.printed != old.number):
            # A short number beside a full one is of another numbering; beside a short one, it is shortened alike.
            shortened = new is not None and new.printed not in (None, new.number)
            old_number = old.number if shortened else old.printed or old.number
            if old_number and old_number != new_number:
                era = Era.PRESENT if old.era is Era.OWN and old.year is None else old.era
                yield Renumbering(old_number, new_number, era, old.year, sentence.source)
