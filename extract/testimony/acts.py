"""Finds the sentences in which an order or a report says that a named party objected, asked, agreed or moved."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from extract.testimony.party_lists import PARTIES, Naming


class Deed(Enum):
    OBJECTS = auto()
    SUPPORTS = auto()
    ASKS = auto()  # for a change, unless its words say otherwise
    MOVES = auto()  # on a floor
    ARGUES = auto()  # its words give the stance
    SAYS = auto()  # as ARGUES, but no position at all unless its words show one


@dataclass(frozen=True, slots=True)
class Act:
    naming: Naming
    deed: Deed
    start: int  # in the sentence
    verb: int  # where the words for the deed begin


_FILED = r"(?:filed|files?|made|makes?|raised|raises?|entered|lodged|voiced|expressed|submitted|offered|registered|ha(?:s|ve|d))"
_NO = r"(?:(?:does|do|did) not|no longer)"
# What follows the party.
_VERBS = (
    (rf"{_NO} (?:object|oppose)|{_FILED} no (?:objections?|opposition)|(?:is|are|was|were) not opposed", Deed.SUPPORTS),
    (rf"(?:{_NO}|cannot|could not) (?:support|favou?r|agree|concur|accept)", Deed.OBJECTS),
    (
        r"object(?:s|ed)?|oppos(?:es?|ed)(?! by)|protest(?:s|ed)?|except(?:s|ed)? to|challeng(?:es?|ed)|disagree[sd]?"
        rf"|contest(?:s|ed)?|attack(?:s|ed)?|resist(?:s|ed)?|t(?:akes?|ook) (?:exception|issue)|critici[sz](?:es?|ed)"
        rf"|{_FILED} (?:\w+ ){{0,2}}(?:objections?|opposition|exceptions?|protests?)|withdr[ae]ws? (?:its|their|his|her) objections?"
        r"|(?:is|are|was|were) (?:the )?(?:only |sole |\w+ly )?(?:opposed|against|objectors?|opponents?|\w+ (?:objecting|opposing|to object|to oppose|that objects))"
        r"|(?:spoke|testified|appeared|argued|voted|wrote) (?:against|in opposition)|join(?:s|ed)? in (?:the|this|that) (?:objection|protest)",
        Deed.OBJECTS,
    ),
    (
        r"support(?:s|ed)?(?! by)|favou?r(?:s|ed)?|endors(?:es?|ed)|concur(?:s|red)?|welcom(?:es?|ed)|agree[sd]? with"
        rf"|(?:is|are|was|were|spoke|testified|appeared|wrote) in (?:favou?r|support)|{_FILED} (?:\w+ )?support",
        Deed.SUPPORTS,
    ),
    (r"move[sd](?= (?:that|to|an?|the)\b)|offered an? (?:amendment|motion|substitute)", Deed.MOVES),
    (
        r"request(?:s|ed)?|ask(?:s|ed)?(?! (?:whether|if|how|what|why))|urge[sd]?|suggest(?:s|ed)?|recommend(?:s|ed)?|propose[sd]?"
        r"|seeks?|sought|petition(?:s|ed)?|would (?:have|prefer|like|substitute|add|delete|amend)|wants?|desires?",
        Deed.ASKS,
    ),
    (
        r"contend(?:s|ed)?|argue[sd]?|complain(?:s|ed)?|assert(?:s|ed)?|maintain(?:s|ed)? that|claim(?:s|ed)?|insist(?:s|ed)?"
        r"|fear(?:s|ed)?|comment(?:s|ed)|testifie[sd]|question(?:s|ed)|warn(?:s|ed)|(?:expressed|raised|voiced) concerns?"
        r"|(?:is|are|was|were) (?:concerned|apprehensive)",
        Deed.ARGUES,
    ),
    (r"sa(?:ys?|id)|state[sd]|believe[sd]?|thinks?|thought|consider(?:s|ed)|note[sd]|wrote|fe(?:els?|lt)", Deed.SAYS),
)
_ABOUT = r"(?: [^ ;]+){0,14}?"
_BY = r"(?:is|are|was|were|has been|have been|came|comes?) (?:\w+ ){0,2}?(?:by|from|that of|those of|on behalf of)"
# What comes before the party.
_LEADS = (
    (
        rf"(?:objections?|opposition|exceptions?|protests?){_ABOUT} {_BY}|(?:opposed|objected to|protested|challenged|contested) by",
        Deed.OBJECTS,
    ),
    (
        rf"(?:(?:only|sole) \w+ (?:objecting|opposing|to object|to oppose|(?:that|which|who) (?:object|oppos)\w+)|objectors?|opponents?|those objecting){_ABOUT} (?:is|are|was|were)",
        Deed.OBJECTS,
    ),
    (
        r"(?:objections?|opposition|protests?) (?:of|by|from|(?:filed|made|raised) by)|(?:objects?|objected|oppos\w+|objections?)(?: \w+){0,4}:",
        Deed.OBJECTS,
    ),
    (rf"(?:supported|endorsed|favou?red) by|support{_ABOUT} {_BY}|(?:support|endorsement) of", Deed.SUPPORTS),
    (r"(?:on|upon) (?:the |a )?motion (?:of|by)|moved by|(?:motion|amendment) (?:offered |made )?by", Deed.MOVES),
    (r"at the (?:request|suggestion|instance|urging) of", Deed.ASKS),
    (rf"comments{_ABOUT} {_BY}", Deed.ARGUES),
)
_APPOSITION = r"(?P<apposition>, (?:[^,;]{1,90},){1,3}?|(?<=\.),)?"
_ADVERBS = r"(?: (?:also|alone|both|each|all|further|then|now|too|still|has|have|had|\w+ly)\b){0,3}"
_PARTIES = re.compile(rf"(?<![\w'&-]){PARTIES}")
_ACTIVE = tuple((re.compile(rf"{_APPOSITION}{_ADVERBS} (?P<verb>{verbs})\b"), deed) for verbs, deed in _VERBS)
_PASSIVE = tuple((re.compile(rf"\b(?:{lead}) (?=(?:the )?(?-i:[A-Z]))", re.IGNORECASE), deed) for lead, deed in _LEADS)
_POSSESSIVE = re.compile(
    r"(?<='s) (?:only |sole |chief )?(?:objection|opposition|protest)|(?<=s') (?:objection|opposition)"
)
_PRONOUN = re.compile(
    r"(?:^|, |\b(?:and|but) )(?:[Ii]t|[Tt]hey|[Hh]e|[Ss]he|[Tt]he (?:company|association|union|objectors?|commenters?))\b|\b(?:and|but)\b"
)
_GOVERNED = re.compile(
    r"\b(?:of|to|by|with|on|in|for|from|than|against|whether|if|neither|nor|unless) $", re.IGNORECASE
)
_DENIED = re.compile(r"\b(?:no|not|never|if|neither|without) (?:\w+ ){0,2}$", re.IGNORECASE)
_SINGULAR = re.compile(r"(?:\w+[^s\W]s|is|was|has)\b")
_PLURAL = re.compile(
    r"(?:are|were|have|do|object|oppose|protest|support|favou?r|request|ask|urge|contend|argue|suggest|propose)\b"
)
# A quick test that spares most sentences the rest.
MAY_ACT = re.compile(
    r"object|oppos|protest|except(?:s|ed|ion)|challeng|agree|contest|attack|resist|issue|critici|against|support|favo|endors|concur"
    r"|welcom|move[sd]|motion|amendment|request|\bask|urge|suggest|recommend|propos|seek|sought|petition|would|want|desire|contend"
    r"|argue|complain|assert|maintain|claim|insist|fear|comment|testif|question|warn|concern|apprehens|\bsa[yi]|state[sd]|believ"
    r"|think|thought|consider|note[sd]|wrote|\bfe[el][lt]",
    re.IGNORECASE,
)


def find_acts(sentence: str) -> list[Act]:
    acts = {act.start: act for act in (*_active(sentence), *_passive(sentence))}
    return [acts[start] for start in sorted(acts)]


def _active(sentence: str) -> Iterator[Act]:
    done = 0
    for parties in _PARTIES.finditer(sentence):
        start, words = parties.start(), parties[0]
        if start < done:
            continue
        # In "On the last day, the Acme objected" and "Counsel for the Acme objected" the party comes last.
        if _GOVERNED.search(sentence, max(start - 9, 0), start) and not sentence[:start].lower().endswith(
            ("counsel for ", "representative of ", "witness for ")
        ):
            if ", " not in words:
                continue
            start, words = start + words.index(", ") + 2, words[words.index(", ") + 2 :]
        if _POSSESSIVE.match(sentence, parties.end()):
            yield Act(Naming(words, single=True), Deed.OBJECTS, start, parties.end())
            continue
        verbs = [(match, deed) for pattern, deed in _ACTIVE if (match := pattern.match(sentence, parties.end()))]
        if verbs:
            match, deed = min(verbs, key=lambda verb: verb[0].start("verb"))
            single, several = bool(_SINGULAR.match(match["verb"])), bool(_PLURAL.match(match["verb"]))
            done = match.end()
            yield Act(Naming(words, match["apposition"] or "", single, several), deed, start, match.start("verb"))


def _passive(sentence: str) -> Iterator[Act]:
    for pattern, deed in _PASSIVE:
        for lead in pattern.finditer(sentence):
            parties = _PARTIES.match(sentence, lead.end())
            denied = _DENIED.search(sentence, 0, lead.start()) or re.search(r"\b(?:not|never) \w+ (?:by|from)", lead[0])
            if parties and not denied:
                single = lead[0].endswith((" is ", " was "))
                naming = Naming(parties[0], sentence[parties.end() :], single, lead[0].endswith((" are ", " were ")))
                yield Act(naming, deed, parties.start(), lead.start())


def deeds_of_same_party(sentence: str) -> Iterator[tuple[Deed, int]]:
    """What "it" or "they" go on to do, with the place of each verb."""
    for pronoun in _PRONOUN.finditer(sentence):
        for pattern, deed in _ACTIVE:
            if match := pattern.match(sentence, pronoun.end()):
                yield deed, match.start("verb")
                break
