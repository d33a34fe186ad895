"""Reads what became of a change that was put forward: from its own sentence, or from one that follows."""

from __future__ import annotations

import re

from extract.amendments.cues import REACH, REQUEST, any_of, lead_of, trail_of
from extract.amendments.grammar import Statement
from extract.vocabulary import RevisionOutcome

_FATES = {
    RevisionOutcome.WITHDRAWN: any_of(r"withdr[ae]w[ns]?|abandon(?:ed|s)?"),
    RevisionOutcome.REJECTED: any_of(
        r"voted (?:\w+ )?(?:down|against)|turned down|lost|defeated|negatived|fail(?:ed|s)",
        r"tabled|laid (?:up)?on the table",
        r"den(?:y|ies|ied)|reject(?:s|ed)?|overruled|disapproved|refus(?:e|es|ed)|declin(?:e|es|ed)|disagree[sd]?",
        r"(?:not|cannot)(?: be| been)? (?:adopt|agree|accept|grant|carr|approv|prevail|pass|second|persuad)\w*",
        r"(?:will|shall|can|is|was|has) ?not (?:be |been )?(?:made|make)|not (?:warranted|justified)",
    ),
    RevisionOutcome.ADOPTED: any_of(
        r"carrie[ds]|adopt(?:s|ed)?|agree[sd]?|accept(?:s|ed)?|grant(?:s|ed)?|approved|prevailed|passed|so ordered",
        r"concurred in|incorporated|(?:be|is|are|was|were|been) (?:\w+ly )?made|(?:have|has|will) (?:made|make)",
    ),
}
_WISH = any_of("should|ought|urges?|hopes?|if|unless|whether|believes?|thinks?|asks?|recommends?|would|must not")
_THING = r"(?:motion|amendment|request|suggestion|proposal|change|recommendation|petition|substitute|revision)s?"
_OF_THE_THING = re.compile(rf" (?:to |that |(?:[\w.'’]+ ){{0,4}}{_THING}\b|the \Z)", re.IGNORECASE)
_VERDICT_FOLLOWS = re.compile(
    r"[^;]{0,120}?(?:; (?:(?:and |but )?(?:the|this|that) \w+ )?)?"
    r"\b(?:was|were|is|are|be|been|did|failed|carried|prevailed|but|which)\b"
)
_GIVES_A_REASON = re.compile(r"\b(?:because|since|so that|in order|contending|arguing|as it|where|when|until)\b")
_ON_MOTION = re.compile(r"\b(?:up)?on (?:the )?motion\b", re.IGNORECASE)
_THAT = r"(?:this|that|the|such|said|his|her|its|their|these|both|[\w. ]{2,30}['’]s)"
_VERDICTS = (
    # "After debate, the motion was carried."
    rf"(?:(?:after|on|upon|so|accordingly|therefore|for|being)\b[^,]{{0,60}},? )?{_THAT} (?:\w+ ){{0,2}}{_THING}\b",
    # "The Board rejects that request."
    rf"[^,;]{{2,50}} (?:withdr\w+|\w+ed|accepts?|adopts?|grants?|rejects?|den\w+|made|make) "
    rf"(?:it|{_THAT} (?:\w+ )?{_THING})\b",
    # "We agree."
    r"(?:we|the \w+) (?:do(?:es)? not |cannot )?(?:agree|disagree|decline)s?(?:\.|,| and| to do| to make| with th)",
    # "Carried."
    r"(?:(?:it|motion|amendment) (?:(?:is|was) )?)?"
    r"(?:so ordered|carried|lost|adopted|agreed to|rejected|withdrawn|defeated)\b",
)
_VERDICT = re.compile(rf"\W*+(?:{'|'.join(_VERDICTS)})", re.IGNORECASE)
_VERDICT_LENGTH = 60  # characters after its verb


def fate_of(text: str, statement: Statement) -> RevisionOutcome | None:
    """What the statement's own sentence says."""
    lead, trail = lead_of(text, statement), trail_of(text, statement)
    is_put_forward = REQUEST.search(lead) or "amendment" in lead
    if is_put_forward and (verb := _VERDICT_FOLLOWS.match(trail)):
        fate = _fate(_GIVES_A_REASON.split(trail[: verb.end() + _VERDICT_LENGTH])[0])
        if fate:
            return fate
    if _ON_MOTION.search(text[max(statement.start - REACH, 0) : statement.start]) or _ON_MOTION.match(
        trail.lstrip(", ")
    ):
        return RevisionOutcome.ADOPTED
    for fate, cue in _FATES.items():
        if (found := cue.search(lead)) and _OF_THE_THING.match(lead, found.end()):
            return None if _WISH.search(lead[: found.start()]) else fate
    return None


def verdict_of(sentence: str) -> RevisionOutcome | None:
    """What a later sentence, such as "The motion was carried", says of the last change put forward."""
    return _fate(sentence[:REACH]) if _VERDICT.match(sentence) and not sentence.endswith("?") else None


def _fate(words: str) -> RevisionOutcome | None:
    cues = [(cue.search(words), fate) for fate, cue in _FATES.items()]
    found = [(cue.start(), rank, fate) for rank, (cue, fate) in enumerate(cues) if cue]
    if not found:
        return None
    start, _, fate = min(found)
    is_wished = _WISH.search(words[:start]) or re.search(r"\b(?:it|they|that \w+ \w+) be \Z", words[:start])
    return None if is_wished else fate
