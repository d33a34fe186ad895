"""Finds where an order or a report says that a named party objected, asked, agreed or moved."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto

from extract.speakers.party_lists import PARTIES, Naming
from extract.speakers.phrases import one_of


class SpeechAct(Enum):
    OBJECTS = auto()
    SUPPORTS = auto()
    MOVES = auto()  # on a floor
    ASKS = auto()  # for a change, unless its words say otherwise
    ADVISES = auto()  # as ASKS, but only if its words bear on the rule
    ARGUES = auto()  # against the rule, unless its words say otherwise
    COMMENTS = auto()  # its words give the stance
    SAYS = auto()  # as COMMENTS, but no position at all unless its words show one, or it is ruled on


@dataclass(frozen=True, slots=True)
class Act:
    naming: Naming
    speech_act: SpeechAct
    start: int  # in the sentence
    verb: int  # where the verb begins


_FILED = one_of(
    "file[sd]? ma[dk]es? raise[sd]? entered lodged voiced expressed submitted offered interposed ha[sd] have"
)
_NOT = one_of("(?:does|do|did)_not no_longer")
_IS = one_of("is are was were")
_SPOKE = one_of("spoke testified appeared argued voted wrote")
_OBJECTION = one_of("objections? opposition exceptions? protests?")
_OBJECTING = one_of(r"objecting opposing to_object to_oppose (?:that|which|who)_(?:object|oppos)\w+")
_ABOUT = r"(?: [^ ;]+){0,14}?"
_BY = rf"(?:{_IS}|has been|have been|came|comes?) (?:\w+ ){{0,2}}?(?:by|from|that of|those of|on behalf of)"

# The words that follow a party. The first row that fits decides.
VERBS = (
    (SpeechAct.SUPPORTS, rf"{_NOT} (?:object|oppose)(?! to the principle)|{_FILED} no {_OBJECTION}|{_IS} not opposed"),
    (SpeechAct.SAYS, rf"{_NOT} (?:quarrel|dispute|question|deny|object to the principle)"),
    (SpeechAct.OBJECTS, rf"(?:{_NOT}|cannot|could not) (?:support|favou?r|agree|concur|accept)"),
    (
        SpeechAct.OBJECTS,
        r"object(?:s|ed)?|oppos(?:es?|ed)(?! by)|protest(?:s|ed)?|except(?:s|ed)? to|challeng(?:es?|ed)",
    ),
    (
        SpeechAct.OBJECTS,
        r"complain(?:s|ed)? (?:of|about)|disagree[sd]?|(?:contest|attack|resist)(?:s|ed)?|critici[sz](?:es?|ed)",
    ),
    (
        SpeechAct.OBJECTS,
        rf"t(?:akes?|ook) (?:\w+ )?(?:exception|issue)|{_FILED} (?:\w+ ){{0,2}}{_OBJECTION}|f(?:inds?|ound) fault",
    ),
    (
        SpeechAct.OBJECTS,
        rf"{_IS} (?:the )?(?:only |sole |\w+ly )?(?:opposed|against|objectors?|opponents?|\w+ {_OBJECTING})",
    ),
    (
        SpeechAct.OBJECTS,
        rf"{_SPOKE} (?:against|in opposition)|\w+(?:s|ed|ew)(?: in)? (?:its|their|his|her|this) {_OBJECTION}",
    ),
    (
        SpeechAct.SUPPORTS,
        r"support(?:s|ed)?(?! by)|favou?r(?:s|ed)?|(?:endors|welcom)(?:es?|ed)|concur(?:s|red)?|defend(?:s|ed)?",
    ),
    (SpeechAct.SUPPORTS, rf"agree[sd]? with|(?:{_IS}|{_SPOKE}) in (?:favou?r|support)|{_FILED} (?:\w+ )?support"),
    (SpeechAct.MOVES, r"move[sd](?= (?:that|to|an?|the)\b)|offered an? (?:amendment|motion|substitute)"),
    (SpeechAct.ASKS, r"request(?:s|ed)?|ask(?:s|ed)?(?! (?:whether|if|how|what|why))|seeks?|sought|petition(?:s|ed)?"),
    (
        SpeechAct.ASKS,
        r"would (?:have|prefer|like|substitute|add|delete|amend)|want(?:s|ed)?|desire[sd]?|prefer(?:s|red)?",
    ),
    (
        SpeechAct.ASKS,
        rf"(?:{_FILED}|join(?:s|ed)? in) (?:\w+ ){{0,2}}(?:request|petition|counter-?proposal|substitute)",
    ),
    (SpeechAct.ADVISES, r"would (?!be\b|not\b)\w+|advocate[sd]?|call(?:s|ed)? for|plead(?:s|ed)?"),
    (SpeechAct.ADVISES, r"urge[sd]?|suggest(?:s|ed)?|recommend(?:s|ed)?|propose[sd]?"),
    (
        SpeechAct.ARGUES,
        r"(?:contend|complain|assert|claim|insist|fear|warn)(?:s|ed)?|argue[sd]?|maintain(?:s|ed)? that",
    ),
    (SpeechAct.ARGUES, r"question(?:s|ed)|(?:expresse[sd]|raise[sd]|voice[sd]) (?:\w+ )?(?:concerns?|doubts?|fears?)"),
    (SpeechAct.COMMENTS, r"comment(?:s|ed)|testifie[sd]"),
    (
        SpeechAct.ARGUES,
        rf"{_IS} (?:concerned|apprehensive|of the (?:opinion|view))|t(?:akes?|ook) the (?:position|view)",
    ),
    (
        SpeechAct.SAYS,
        r"sa(?:ys?|id)|state[sd]|believe[sd]?|thinks?|thought|consider(?:s|ed)|note[sd]|wrote|fe(?:els?|lt)",
    ),
    (SpeechAct.SAYS, r"finds?|found|regard(?:s|ed)?|view(?:s|ed)?|points? out|pointed out|observe[sd]|indicate[sd]"),
    (SpeechAct.SAYS, r"understands?|understood|reads?|construe[sd]?|interpret(?:s|ed)?|estimate[sd]?"),
    (SpeechAct.SAYS, r"(?:doubt|explain|report|submit|represent|declare|allege|hold|deem|tell|show)(?:s|d|ed)?|told"),
)
# The words that come before a party.
LEADS = (
    (SpeechAct.OBJECTS, rf"{_OBJECTION}{_ABOUT} {_BY}|(?:opposed|(?:objected|excepted) to|protested) by"),
    (SpeechAct.OBJECTS, r"(?:challenged|contested|attacked|assailed|resisted|critici[sz]ed)(?: as \w+(?: \w+)?)? by"),
    (SpeechAct.OBJECTS, rf"(?:(?:only|sole) \w+ {_OBJECTING}|objectors?|opponents?|those objecting){_ABOUT} {_IS}"),
    (SpeechAct.OBJECTS, r"(?:objections?|opposition|protests?) (?:of|by|from|(?:filed|made|raised) by)"),
    (SpeechAct.OBJECTS, r"(?:objects?|objected|oppos\w+|objections?)(?: [\w.§]+){0,4}:"),
    (
        SpeechAct.ARGUES,
        r"(?:the (?:first|second|third|other|last)|another|one),? (?:(?:made|filed|raised) )?(?:by|from)",
    ),
    (SpeechAct.SUPPORTS, rf"(?:supported|endorsed|favou?red) by|support{_ABOUT} {_BY}|(?:support|endorsement) of"),
    (
        SpeechAct.MOVES,
        r"(?:on|upon) (?:the |a )?motion (?:of|by)|moved by|(?:motion|amendment|attempt|effort) (?:offered |made )?by",
    ),
    (
        SpeechAct.ASKS,
        r"at the (?:request|suggestion|instance|urging) of"
        r"|(?:as|is|was) (?:requested|suggested|urged|asked) (?:by|on behalf of)",
    ),
    (SpeechAct.MOVES, rf"(?:motion|amendment|substitute){_ABOUT} (?:offered|introduced) by"),
    (SpeechAct.ASKS, rf"(?:requests?|suggestions?|petitions?){_ABOUT} {_BY}"),
    (SpeechAct.ARGUES, r"(?:is|was) (?:argued|contended|said|claimed) (?:by|on behalf of)|according to"),
    (SpeechAct.ARGUES, r"in the (?:opinion|view|judgment) of"),
    (SpeechAct.COMMENTS, rf"comments{_ABOUT} {_BY}"),
)

# In "two dairies, the Alder and the Birch" the names stand beside a common noun.
_COUNTED = (
    r"(?i:one|two|three|four|five|six|seven|eight|nine|ten|\d+|several|some|many|another|an?|the)(?: [a-z-]+){1,3}"
    r"(?:, (?:including |namely,? |among them |such as )?| \(| ?— ?|: )"
)
_AFTER_COUNTED = re.compile(rf"\b{_COUNTED}$")
_APPOSITION = r"(?P<apposition>, (?:[^,;]{1,90},){1,3}?|(?<=\.),)?"
_ADVERB = one_of(
    r"also likewise at_first later again however alone both each all further then now too still has have had \w+ly"
)
_ADVERBS = rf"(?: {_ADVERB}\b){{0,3}}"
_PARTIES = re.compile(rf"(?<![\w'&-]){PARTIES}")
_VERB = "|".join(f"(?P<row{row}>{pattern})" for row, (_, pattern) in enumerate(VERBS))
_ACTIVE = re.compile(rf"{_APPOSITION}{_ADVERBS} (?:{_VERB})\b")
_PASSIVE = tuple(
    (speech_act, re.compile(rf"\b(?i:{lead}) (?:{_COUNTED})?(?=(?:the )?[A-Z])")) for speech_act, lead in LEADS
)
_JOINED = re.compile(rf", (?:joined by|together with|along with|supported by) (?P<others>{PARTIES})")
_SECONDED = re.compile(r", \w+ed by ")
_ITS_SPOKESMAN = re.compile(r"(?:(?<='s)|(?<=s')) (?:witness(?:es)?|counsel|representatives?|brief|engineers?)")
_POSSESSIVE = re.compile(
    r"(?:(?<='s)|(?<=s')) (?:only |sole |chief |\w+al )?(?:objection|opposition|protest|complaint|criticism|exception)"
)
_PRONOUN = re.compile(
    r"(?:^|, |\b(?:and|but) )(?i:it|they|he|she|the (?:company|association|union|objectors?|commenters?))\b"
    r"|\b(?:and|but|which|who)\b"
)
_SPOKESMAN = re.compile(
    r"(?:Counsel|(?:An?|The) (?:witness|representative|spokesman|officer)|Representatives|Witnesses) (?:for|of) "
)
_GOVERNED = re.compile(r"\b(?:of|to|by|with|on|in|for|from|than|against|whether|if|neither|nor|unless) $", re.I)
_DENIED = re.compile(r"\b(?:no|not|never|if|neither|without) (?:\w+ ){0,2}$", re.IGNORECASE)
_SINGULAR = re.compile(r"(?:\w+[^s\W]s|is|was|has)\b")
_PLURAL = re.compile(r"(?:are|were|have|do|object|oppose|protest|support|favou?r|request|ask|urge|contend|argue)\b")
_ANY_OBJECTION = re.compile(
    r"\b(?:object(?:s|ed|ing|ions?|ors?|ionable)|oppos(?:e|es|ed|ition)|(?:in|in also|those|\w+ies|\w+s) opposing"
    r"|opponents?|protest\w*|critici[sz]\w+|challeng\w+|complain\w+|dissatisf\w+|dissent\w*|attack\w*|assail\w*"
    r"|quarrel\w*|unhappy|excepts|(?:an|took|takes?|its|their) exception|unopposed except)\b",
    re.IGNORECASE,
)
_ANY_PLEA = re.compile(
    r"\b(?:request|suggest|urg[ei]|conten[dt]\w|argu[eim]|plead|maintains that|it maintains|ask(?!\w* whether))"
    r"|\b(?i:same|similar|like) (?:position|point|view|concern)"
)
_UNSURE = re.compile(r"\b(?:no|not|never|neither|nor|none|without|if|whether|unless|may)\b", re.IGNORECASE)
_CONCESSION = re.compile(r"(?:Although|Though|While) [^,]*,")
_AS_OBJECT = re.compile(r"\b(?:(?:than|unlike|against|at|in|on|under|(?<!according )to)|(?:used|made|built) by) $")
_REACH = 60  # characters before a name that its grammar may take up


def find_acts(sentence: str) -> list[Act]:
    acts = {act.start: act for act in (*_active(sentence), *_passive(sentence))}
    return [acts[start] for start in sorted(acts)]


def loose_acts(sentence: str, is_party: Callable[[str], bool]) -> Iterator[Act]:
    """For a sentence whose grammar is in no table: a sure name and a word of objection are enough.

    Without such a word, a party that opens the sentence is only heard, and what follows must show its side.
    """
    objection = _ANY_OBJECTION.search(sentence)
    concession = _CONCESSION.match(sentence)
    if objection and _UNSURE.search(sentence, concession.end() if concession else 0, objection.start()):
        return
    for parties in _PARTIES.finditer(sentence):
        start, end = parties.span()
        if not is_party(parties[0]) or _AS_OBJECT.search(sentence, max(start - _REACH, 0), start):
            continue
        if objection:
            yield Act(Naming(parties[0], sentence[end:]), SpeechAct.OBJECTS, start, min(end, objection.start()))
        elif _ANY_PLEA.search(sentence):
            yield Act(Naming(parties[0], sentence[end:]), SpeechAct.ARGUES, start, 0)
        elif start == 0:
            yield Act(Naming(parties[0]), SpeechAct.SAYS, start, end)
        return


def _speech_act(verb: re.Match[str]) -> tuple[SpeechAct, int]:
    row = verb.lastgroup or ""
    return VERBS[int(row.removeprefix("row"))][0], verb.start(row)


def _active(sentence: str) -> Iterator[Act]:
    spokesman = _SPOKESMAN.match(sentence)
    done = first = spokesman.end() if spokesman else 0
    for parties in _PARTIES.finditer(sentence, first):
        start, end, words = *parties.span(), parties[0]
        if start < done:
            continue
        reach = max(start - _REACH, first)
        if _GOVERNED.search(sentence, reach, start):
            # In "In March, the Alder objected" the party comes last.
            if ", " not in words:
                continue
            words = words.partition(", ")[2].removeprefix("and ")
            start = end - len(words)
        if _POSSESSIVE.match(sentence, end):
            yield Act(Naming(words, single=True), SpeechAct.OBJECTS, start, end)
            continue
        verb = _ACTIVE.match(sentence, own.end() if (own := _ITS_SPOKESMAN.match(sentence, end)) else end)
        if not verb and sentence[end : end + 1] in ",)—" and _AFTER_COUNTED.search(sentence, reach, start):
            verb = _ACTIVE.match(sentence, end + 1)
        if verb:
            (speech_act, at), done = _speech_act(verb), verb.end()
            single, several = bool(_SINGULAR.match(sentence, at)), bool(_PLURAL.match(sentence, at))
            after = "" if _SECONDED.match(sentence, end) else verb["apposition"] or ""
            yield Act(Naming(words, after, single, several), speech_act, start, at)
            if joined := _JOINED.match(sentence, end):
                yield Act(Naming(joined["others"]), speech_act, joined.start("others"), at)


def _passive(sentence: str) -> Iterator[Act]:
    for speech_act, pattern in _PASSIVE:
        for lead in pattern.finditer(sentence):
            parties = _PARTIES.match(sentence, lead.end())
            denied = _DENIED.search(sentence, max(lead.start() - _REACH, 0), lead.start())
            if parties and not denied and not re.search(r"\b(?:not|never) \w+ (?:by|from)", lead[0]):
                single, several = lead[0].endswith((" is ", " was ")), lead[0].endswith((" are ", " were "))
                naming = Naming(parties[0], sentence[parties.end() :], single, several)
                yield Act(naming, speech_act, parties.start(), lead.start())


def speech_acts_of_same_party(sentence: str) -> Iterator[tuple[SpeechAct, int]]:
    """What "it" or "they" go on to do, with the place of each verb."""
    for pronoun in _PRONOUN.finditer(sentence):
        if verb := _ACTIVE.match(sentence, pronoun.end()):
            yield _speech_act(verb)
