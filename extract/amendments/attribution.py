"""Says who put a change forward, and at which stage of the proceeding."""

from __future__ import annotations

import re
from dataclasses import dataclass

from extract.amendments.mood import Mood
from extract.description.model import Description
from extract.testimony.model import Remark
from extract.vocabulary import RevisionOutcome, Stage, Status, Voice


@dataclass(frozen=True, slots=True)
class Attribution:
    proposer: str | None
    stage: Stage
    outcome: RevisionOutcome


_WORD = r"(?:(?:Mrs?|Ms|Dr|St|Messrs|Co|Inc|Bros|[A-Z])\.|[A-Z][\w'’-]*+)"
_NAME = rf"{_WORD}(?:(?: (?:of|of the|and|&|for|de|van|von))? {_WORD}){{0,8}}"
_ASKS = (
    r"(?:moved?|propose[ds]?|suggest(?:s|ed)?|request(?:s|ed)?|ask(?:s|ed)?|urge[ds]?|recommend(?:s|ed)?|offer(?:s|ed)?"
    r"|petition(?:s|ed)|wants?|wanted|seeks?|sought|moves|would|prefers?|favou?rs?|objects?|contends?|believes?|thinks?)"
)
_ADVERBS = r"(?:, [^,]{1,60},)?(?: (?:has|have|had|then|also|now|further|therefore|later|\w+ly)){0,2}"
_PLEA = r"(?:motion|suggestion|request|proposal|recommendation|instance|amendment|petition)"
_PROPOSERS = tuple(
    re.compile(pattern)
    for pattern in (
        rf"\b{_PLEA} (?:of|by|from) (?:the )?(?P<name>{_NAME})",
        rf"\b(?:moved|proposed|suggested|requested|urged|recommended|offered) by (?:the )?(?P<name>{_NAME})",
        rf"\b(?P<name>{_NAME})['’]s? {_PLEA}",
        rf"\b(?P<name>{_NAME}){_ADVERBS} {_ASKS}\b",
        rf"\b(?P<name>(?:[Tt]he|[Oo]ne|[Aa]|[Ss]everal|[Tt]wo|[Ss]ome) (?:committee|commenters?|petitioners?|applicant"
        rf"|carriers|respondents?|union|operators|industry|staff|company|association|objectors?)){_ADVERBS} {_ASKS}\b",
    )
)
_OPENING_WORDS = re.compile(
    r"(?:(?:The|A|An|Counsel for(?: the)?|And|But|Then|Yes|Accordingly|Therefore|Finally|However|Also|Thereupon) )+"
)
_NOT_A_NAME = re.compile(
    r"(?:It|We|I|He|She|They|This|That|These|There|The|A|An|As|In|Our|My|Its|Their|Such|Under|On|One|Each|Both|Some"
    r"|Rule|Section|Paragraph|Notice\b.*|Proposed\b.*|.*\bRule ?[Mm]aking)"
)
_FIRST_PERSON = re.compile(r"\b(?:[Ww]e|I|[Oo]ur|[Mm]y)\b")
_THIRD_PERSON = re.compile(
    rf"\b(?:(?:He|She|They|he|she|they){_ADVERBS} {_ASKS}|[Ii]t(?: also| further)? (?:\w+s|asked) that)\b"
)
_OPENS_WITH_NAME = re.compile(rf"(?:The )?(?P<name>{_NAME})(?:, [^,]{{1,60}},)? [a-z]")
_MOTION = re.compile(
    r"\b(?:motion|move[ds]?(?: (?:to|that|an?|the)\b)|seconded|offer(?:s|ed)? (?:an|the following) amendment)", re.I
)
_LATER = re.compile(
    r"\b(?:now|further|since the notice|after the notice|subsequent\w*|informal\w*|conferences?|pre-?hearing|"
    r"on reflection|reconsider\w*|revert\w*|today|at the hearing|since then|has since|have since)\b",
    re.IGNORECASE,
)
_FURTHER = re.compile(r"\b(?:further|additional|later) (?:changes?|revisions?|amendments?)|\bsince the notice", re.I)
_OF_THE_NOTICE = re.compile(
    r"\b(?:the (?:proposal|notice|bill|draft|propos\w+ \w+)|it is proposed|as proposed|in the notice)\b", re.IGNORECASE
)
_SUGGESTED = re.compile(r"\b[Ii]t (?:was|has been|is) (?:\w+ )?(?:suggested|urged|requested)\b")
_ISSUERS = frozenset(
    "board commission department agency bureau council authority administration secretary staff".split()
)


def attribute(
    lead: str, before: str, question: str, mood: Mood, fate: RevisionOutcome | None, remark: Remark, about: Description
) -> Attribution:
    """`lead` is the sentence as far as the change goes, `before` the passage before it, `question` what it answers."""
    named = _named(lead) or (_antecedent(before) if _THIRD_PERSON.search(lead) else None)
    is_issuer = named is not None and _is_issuer(named, about)
    speaker = remark.speaker if remark.voice is Voice.ANSWER else None
    outcome = fate or RevisionOutcome.PROPOSED
    if mood is Mood.MENTIONED:
        return Attribution(about.issuer, Stage.NOTICE, RevisionOutcome.PROPOSED)
    if _MOTION.search(lead):
        return Attribution(named or (speaker.name if speaker else None), Stage.PROCEEDING, outcome)
    if speaker and not speaker.for_issuer:
        describes = _OF_THE_NOTICE.search(lead) and not _FIRST_PERSON.search(lead) and " should " not in lead
        if mood is Mood.REQUESTED and not describes and not is_issuer:
            return Attribution(named or speaker.name, Stage.COUNTERPROPOSAL, outcome)
    elif not speaker and about.status is Status.RECOMMENDED:
        return Attribution(
            named, Stage.PROCEEDING, fate or (RevisionOutcome.ADOPTED if mood is Mood.STATED else outcome)
        )
    elif not speaker and about.status is not Status.PROPOSED:
        return _in_an_order(lead, None if is_issuer else named, mood, fate, about)
    elif not speaker and named and not is_issuer:
        return Attribution(named, Stage.COUNTERPROPOSAL, outcome)
    by_another = None if is_issuer else named
    if by_another or _SUGGESTED.search(lead):
        return Attribution(by_another, Stage.PROCEEDING, outcome)
    is_later = _LATER.search(lead) or _FURTHER.search(question)
    return Attribution(about.issuer, Stage.PROCEEDING if is_later else Stage.NOTICE, outcome)


def _in_an_order(
    lead: str, party: str | None, mood: Mood, fate: RevisionOutcome | None, about: Description
) -> Attribution:
    if mood is Mood.STATED and fate in (None, RevisionOutcome.ADOPTED):
        return Attribution(party or about.issuer, Stage.ORDER, RevisionOutcome.ADOPTED)
    if not party and (_OF_THE_NOTICE.search(lead) or re.search(r"\bpropos(?:e|es|ed)\b", lead)):
        return Attribution(about.issuer, Stage.NOTICE, fate or RevisionOutcome.PROPOSED)
    return Attribution(party, Stage.COUNTERPROPOSAL, fate or RevisionOutcome.PROPOSED)


def _named(lead: str) -> str | None:
    for pattern in _PROPOSERS:
        for found in reversed(list(pattern.finditer(lead))):
            if name := _name(found):
                return name
    return None


def _antecedent(before: str) -> str | None:
    """Who "he" or "it" is: the last to have asked or objected, or else whoever opens the passage."""
    opening = _OPENS_WITH_NAME.match(before)
    objector = re.search(rf"\bobject\w+ [^.]{{0,60}}?\b(?:is|by) (?:the )?(?P<name>{_NAME})", before)
    return _named(before) or (objector and _name(objector)) or (opening and _name(opening)) or None


def _name(found: re.Match[str]) -> str | None:
    name = found["name"]
    if name[0].islower() or name.split()[-1].islower():
        return name[0].lower() + name[1:]
    name = name[opening.end() :] if (opening := _OPENING_WORDS.match(name)) else name
    return None if _NOT_A_NAME.fullmatch(name) else re.sub(r"['’]s\Z", "", name)


def _is_issuer(name: str, about: Description) -> bool:
    words = name.casefold().removeprefix("the ").split()
    if about.issuer and name.casefold() == about.issuer.casefold():
        return True
    initials = "".join(word[0] for word in (about.issuer or "").split() if word[0].isupper())
    return name == initials or (len(words) == 1 and words[0] in _ISSUERS)
