"""Decides whom a verb of speaking belongs to, and whether there is evidence enough that they are parties."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from extract.arguments.reported.roster import Roster
from extract.arguments.reported.sections import Block, Side
from extract.arguments.reported.sentences import Sentence
from extract.model.speech import Speaker
from extract.model.vocabulary import SURE_STANCE
from extract.speakers.namings import Naming, is_plural
from extract.speakers.phrases import SpeechAct
from extract.speakers.speech_acts import Act

_OF_THE_RULE = re.compile(r"\b(?:rule|section|regulation|requirement|provision|proposal|paragraph|words?|be \w+ed)\b")
# A code of procedure tells what follows when a party objects, and reports no objection.
_PRESCRIBES = re.compile(r"\A(?:If|When|Whenever|Where)\b[^\"]*\b(?:may|must)\b|\A(?:(?!that )[^\"])*\bshall\b|\AIf\b")
_GOES_ON = re.compile(r".{0,60}?\b(?:also|further|furthermore|addition(?:ally)?|finally|lastly|next|moreover)\b", re.I)
_EXAMPLE = re.compile(r"For (?:example|instance),|Specifically,|Similarly,|In particular,|Likewise,")
_TAKES_A_SIDE = (SpeechAct.OBJECTS, SpeechAct.SUPPORTS)
# Where the grammar already shows a party speaking, the classifier need only not rule it out.
_SOME_CHANCE = 0.15


@dataclass(slots=True)
class Floor:
    """Who has been speaking, at one point of a discussion."""

    of_comments: bool  # otherwise only a named party's plea on a rule counts
    last_heard: list[Speaker]  # whom "the commenter" means
    speaking: list[Speaker] = field(default_factory=list)  # whom "it" means; nobody, once the agency has spoken
    paused: list[Speaker] = field(default_factory=list)  # who spoke in this paragraph, before some facts were told
    has_subject: bool = False  # a rule is under discussion
    has_claims: bool = False  # in this section
    answering: bool = False  # the agency has begun, in this paragraph, to answer one


def speakers_of(act: Act, sentence: Sentence, floor: Floor, roster: Roster) -> list[Speaker]:
    naming, block = act.naming, sentence.block
    is_labelled = block.side is Side.COMMENT and sentence.opens
    if act.speech_act is SpeechAct.DOES and not (sentence.argues() or is_labelled or floor.speaking):
        return []
    if not floor.of_comments and _PRESCRIBES.search(sentence.text):
        return []
    if naming.refers_back:
        return _recalled(act, sentence, floor, roster)
    named = roster.candidates(naming, sentence.source)
    if not any(_is_party(each, act, sentence, floor, roster) for each in named):
        named = []
    for party in named:
        roster.admit(party)
    return [*named, *(unnamed(naming, block) if named or _describes_parties(act, sentence, floor) else ())]


def unnamed(naming: Naming, block: Block) -> list[Speaker]:
    source = block.remark.reading.source
    return [Speaker(_lowered(words), None, None, source, person=False, named=False) for words in naming.descriptions]


def _recalled(act: Act, sentence: Sentence, floor: Floor, roster: Roster) -> list[Speaker]:
    naming = act.naming
    if not naming.introduced:
        # "It" and "the company" are a party only while one has the floor.
        if any(map(roster.issuer.pattern.fullmatch, naming.descriptions)):
            return []
        if floor.speaking and (act.start or not naming.descriptions or sentence.argues(_SOME_CHANCE)):
            return floor.speaking
        if floor.paused and not (naming.descriptions or floor.answering) and act.speech_act.is_plea:
            return floor.paused
        if not (naming.descriptions and floor.of_comments and sentence.opens and sentence.argues()):
            return []
    elif floor.answering and not _GOES_ON.match(sentence.text):
        return []  # the agency repeats what it is answering
    elif not (floor.speaking or sentence.block.side is Side.COMMENT or sentence.argues()):
        return []
    elif not (floor.has_claims or sentence.block.side or roster.has_comments or "commenter" in sentence.text):
        return []  # "the comment" of a notice that invites some
    last = floor.last_heard
    is_one = len(last) == 1 and (last[0].named or not is_plural(last[0].name))
    # After a reply, "the commenters" may be any of them.
    fits = is_one != bool(naming.plural) and (is_one or floor.speaking)
    return last if last and fits else unnamed(naming, sentence.block)


def _describes_parties(act: Act, sentence: Sentence, floor: Floor) -> bool:
    is_plea = act.speech_act.is_plea
    if act.naming.introduced:
        return is_plea or sentence.block.side is Side.COMMENT or sentence.argues(_SOME_CHANCE)
    if not floor.of_comments:
        return act.speech_act is SpeechAct.OBJECTS and floor.has_subject and bool(floor.has_claims or sentence.mentions)
    if floor.answering or not is_plea:
        return sentence.argues()
    return act.speech_act in _TAKES_A_SIDE or sentence.argues(_SOME_CHANCE)


def _is_party(party: Speaker, act: Act, sentence: Sentence, floor: Floor, roster: Roster) -> bool:
    """A name needs evidence: an introduction, or a verb of speaking where comments are discussed."""
    is_plea, is_known = act.speech_act.is_plea, roster.is_known(party)
    is_labelled = sentence.block.side is Side.COMMENT
    if act.naming.introduced:
        return True
    if act.speech_act is SpeechAct.DOES:
        return is_known and floor.of_comments and not floor.answering and sentence.argues()
    if not floor.of_comments:
        return (floor.has_subject or bool(sentence.mentions)) and _pleads_on_a_rule(act, sentence, is_known)
    if " commented " in sentence.text or (not floor.answering and roster.issuer.is_addressed(sentence.text)):
        return True
    if floor.answering:
        return is_known and (is_plea or sentence.argues())
    if is_known:
        return is_plea or is_labelled or bool(floor.speaking) or sentence.argues(_SOME_CHANCE)
    # Within an unnamed party's claim, or after a reply, a new name is as often an authority that is being cited.
    is_placed = (
        sentence.opens
        or roster.speaks_often(party)
        or _EXAMPLE.match(sentence.text)
        or (floor.speaking[0].named if floor.speaking else not floor.has_claims)
    )
    if floor.speaking and not act.start and (party.aliases or roster.speaks_often(party)):
        return True
    if act.speech_act in _TAKES_A_SIDE:
        return bool(is_placed) or sentence.argues()
    is_argued = sentence.argues(_SOME_CHANCE) if is_plea else sentence.argues()
    return bool((is_labelled and sentence.opens) or (is_placed and is_argued))


def _pleads_on_a_rule(act: Act, sentence: Sentence, is_known: bool) -> bool:
    """An order also tells what bodies say and recommend on other things."""
    if act.speech_act in (SpeechAct.OBJECTS, SpeechAct.MOVES):
        return True
    is_on_rule = bool(is_known or sentence.mentions or _OF_THE_RULE.search(sentence.text))
    return is_on_rule and (
        act.speech_act.is_plea or (sentence.argues() and sentence.judgment.confidence >= SURE_STANCE)
    )


def _lowered(description: str) -> str:
    """Without the capital that opens a sentence."""
    first = description.split()[0]
    is_label = re.match(r"(?:Comment(?:er)?s?|Issue) \S*[\d#]", description)
    keeps = is_label or first[1:] != first[1:].lower() or first in ("State", "States", "Federal", "Tribal", "Tribes")
    return description if keeps else description[0].lower() + description[1:]
