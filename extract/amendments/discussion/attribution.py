"""Says who put a change forward, and at which stage of the proceeding."""

from __future__ import annotations

import re
from dataclasses import dataclass

from extract.amendments.discussion.completeness import is_sole
from extract.amendments.discussion.cues import MOTION
from extract.amendments.discussion.mood import JudgedChange, Mood
from extract.amendments.discussion.proposers import antecedent_in, in_full, is_issuer, proposer_in
from extract.diction import any_of
from extract.model.description import Description
from extract.model.speech import Remark, Speaker
from extract.model.vocabulary import RevisionOutcome, Stage, Status, Voice


@dataclass(frozen=True, slots=True)
class Occasion:
    about: Description
    remark: Remark
    before: str = ""  # the passage before the sentence
    question: str = ""  # that the passage answers


@dataclass(frozen=True, slots=True)
class Attribution:
    proposer: str | None
    stage: Stage
    outcome: RevisionOutcome


_LATER = any_of(
    r"(?<!as )now(?! (?:appear|stand|read|in|has|require|provide|say)s?\b)"
    r"|further|(?:since|after) the notice|subsequent\w*|informal\w*|pre-?hearing",
    r"conferences?|negotiations?|consultations?|(?:after|result of|following) (?:\w+ )?(?:discussion|meeting|talk)s?",
    r"on reflection|reconsider\w*|revert\w*|today|at the hearing|since then|(?:has|have) since",
)
_NOW = re.compile(r"\b(?:now|further)\b")
_ASKS_FOR_LATER = any_of(r"(?:further|additional|later) (?:change|revision|amendment)s?|since the notice")
_OF_THE_NOTICE = any_of(r"the (?:proposal|notice|bill|draft|propos\w+ \w+)|as proposed|(?:is|are|was|been) proposed")
_SPEAKS_OF_THE_NOTICE = any_of(r"(?:the|this|that) propos(?:al (?:to|that|would)|ed \w+ (?:would|of the word))")
_OWN_WISH = re.compile(r"\b(?:[Ww]e|I|[Oo]ur|[Mm]y|us|should|ought|urges?|asks?)\b")
_SUGGESTED = any_of(r"(?<!that )(?<!which )(?:was|has been|is) (?:\w+ )?(?:suggested|urged|requested)")
_IMPERATIVE = re.compile(r"(?:Just |Simply )?(?i:strike|delete|insert|add|substitute|change|omit|replace)\b")
_FINDS = re.compile(r"\W*(?:\w+, )?(?:[Ww]e|[Tt]he \w+) (?:find|conclude|agree|think|believe)s?\b")
_PROPOSED = any_of("propos(?:e|es|ed)")
# As in "The proposed rule omitted the word …".
_DESCRIBES = re.compile(r"(?:The (?:proposed|tentative) \w+|The notice|As proposed),? (?!is |has been |will )")


def attribute(heard: JudgedChange, setting: Occasion) -> Attribution:
    about, remark, lead = setting.about, setting.remark, heard.lead
    named = proposer_in(lead) or antecedent_in(lead, setting.before)
    party = in_full(named, setting.before) if named and not is_issuer(named, about.issuer) else None
    speaker = remark.speaker if remark.voice is Voice.ANSWER else None
    outcome = heard.outcome or RevisionOutcome.PROPOSED
    if heard.mood is Mood.MENTIONED:
        return Attribution(about.issuer, Stage.NOTICE, RevisionOutcome.PROPOSED)
    if MOTION.search(lead):
        return Attribution(named or (speaker.name if speaker else None), Stage.PROCEEDING, outcome)
    if about.status is Status.RECOMMENDED:
        return _on_the_floor(heard, named, speaker)
    if speaker and not speaker.for_issuer and _is_own_wish(heard, named, party):
        return Attribution(party or speaker.name, Stage.COUNTERPROPOSAL, outcome)
    if speaker is None and about.status is not Status.PROPOSED:
        return _in_an_order(heard, party, about)
    if speaker is None and party:
        return Attribution(party, Stage.COUNTERPROPOSAL, outcome)
    if is_sole(lead) and not _NOW.search(lead + setting.question):
        return Attribution(about.issuer, Stage.NOTICE, outcome)
    if party or _SUGGESTED.search(lead):
        return Attribution(party, Stage.PROCEEDING, outcome)
    is_later = _LATER.search(lead) or _ASKS_FOR_LATER.search(setting.question)
    return Attribution(about.issuer, Stage.PROCEEDING if is_later else Stage.NOTICE, outcome)


def _on_the_floor(heard: JudgedChange, named: str | None, speaker: Speaker | None) -> Attribution:
    """What the minutes say was done is adopted. What a member says to do is not, until it is voted on."""
    if heard.mood is Mood.STATED and not (speaker and _IMPERATIVE.match(heard.lead)):
        return Attribution(named, Stage.PROCEEDING, heard.outcome or RevisionOutcome.ADOPTED)
    proposer = named or (speaker.name if speaker else None)
    return Attribution(proposer, Stage.PROCEEDING, heard.outcome or RevisionOutcome.PROPOSED)


def _is_own_wish(heard: JudgedChange, named: str | None, party: str | None) -> bool:
    """A witness may ask for a change, or only describe the one that the issuer proposes."""
    if (named and not party) or _SPEAKS_OF_THE_NOTICE.search(heard.lead):
        return False
    if _IMPERATIVE.match(heard.lead):
        return True
    return heard.mood is Mood.REQUESTED and bool(party or _OWN_WISH.search(heard.lead))


def _in_an_order(heard: JudgedChange, party: str | None, about: Description) -> Attribution:
    outcome = heard.outcome or RevisionOutcome.PROPOSED
    if (
        heard.mood is Mood.STATED
        and heard.outcome in (None, RevisionOutcome.ADOPTED)
        and not _DESCRIBES.match(heard.lead)
    ):
        return Attribution(party or about.issuer, Stage.ORDER, RevisionOutcome.ADOPTED)
    if not party and (_OF_THE_NOTICE.search(heard.lead) or _PROPOSED.search(heard.lead)):
        return Attribution(about.issuer, Stage.NOTICE, outcome)
    if not party and _FINDS.match(heard.lead):
        return Attribution(about.issuer, Stage.ORDER, heard.outcome or RevisionOutcome.ADOPTED)
    return Attribution(party, Stage.COUNTERPROPOSAL, outcome)
