"""The phrases by which a document reports that a party spoke. To read a new one, add it to a row."""

from __future__ import annotations

from enum import Enum, auto


class SpeechAct(Enum):
    OBJECTS = auto()
    SUPPORTS = auto()
    MOVES = auto()  # on a floor
    ASKS = auto()  # most often for a change
    URGES = auto()  # only a party does so, but the verb does not show its side
    SAYS = auto()  # a report, a court or a statute may do so too
    DOES = auto()  # any other verb, after "commenter" or a name

    @property
    def is_plea(self) -> bool:
        return self not in (SpeechAct.SAYS, SpeechAct.DOES)


def one_of(words: str) -> str:
    """The alternatives, which white space parts. Within one, "_" stands for a space."""
    return "(?:" + "|".join(word.replace("_", " ") for word in words.split()) + ")"


def _forms(verbs: str) -> str:
    """Each verb in its plain form, and in the present and the past."""
    return one_of(" ".join(f"{verb}[sd]?" if verb.endswith("e") else f"{verb}(?:e?s|r?ed)?" for verb in verbs.split()))


_FILED = one_of(
    "file[sd]? ma[dk]es? raise[sd]? entered voice[sd]? express(?:e[sd])? submitted offered provided ha[sd] have"
    " indicate[sd]? state[sd]? registered"
)
_NOT = one_of("(?:does|do|did|could)_not cannot no_longer") + r"(?: \w+ly)?"
IS = one_of("is are was were")
_SPOKE = one_of("spoke testified appeared argued voted wrote commented")
_OBJECTION = one_of("objections? opposition exceptions? protests?")
PLEA = one_of(
    "objection contention complaint criticism argument request suggestion recommendation concern position protest"
)
_OBJECTING = one_of(r"objecting opposing to_object to_oppose (?:that|which|who)_(?:object|oppos)\w+")
_NO_SIDE = r"(?! by| (?:this|that|its|their) (?:assertion|claim|argument|contention|view))"
_SOME_WORDS = r"(?: [^ ;]+){0,14}?"
_BY = rf"(?:{IS}|has been|have been|came|comes?) (?:\w+ ){{0,2}}?(?:by|from|that of|those of|on behalf of)"

# The words that follow a party. The first row that fits decides.
VERBS = (
    (SpeechAct.SUPPORTS, rf"{_NOT} (?:object|oppose)|{_FILED} no {_OBJECTION}|{IS} not opposed"),
    (SpeechAct.OBJECTS, rf"{_NOT} (?:support|favou?r|agree|concur|accept)|f(?:inds?|ound) fault"),
    (SpeechAct.OBJECTS, _forms("object oppose protest disagree challenge contest attack critici[sz]e") + "(?! by)"),
    (SpeechAct.OBJECTS, rf"t(?:akes?|ook) (?:\w+ )?(?:exception|issue)|{_FILED} (?:\w+ ){{0,2}}{_OBJECTION}"),
    (SpeechAct.OBJECTS, rf"{IS} (?:the |alone in )?(?:only |sole |\w+ly )?(?:opposed|against|objectors?|opponents?)"),
    (SpeechAct.OBJECTS, rf"{IS} (?:the (?:only|sole) \w+|alone in) {_OBJECTING}|{_SPOKE} (?:against|in opposition)"),
    (SpeechAct.OBJECTS, rf"(?:renew|maintain|press)(?:e?s|ed) (?:its|their|his|her) {_OBJECTION}"),
    (SpeechAct.SUPPORTS, _forms("support favou?r endorse welcome concur applaud commend praise") + _NO_SIDE),
    (
        SpeechAct.SUPPORTS,
        rf"agree[sd]? with|(?:{IS}|{_SPOKE}) (?:\w+ly )?(?:in (?:\w+ )?(?:favou?r|support)|supportive)",
    ),
    (SpeechAct.SUPPORTS, rf"{_FILED} (?:\w+ ){{0,2}}support"),
    (SpeechAct.MOVES, r"move[sd](?= (?:that|to|an?|the)\b)|offered an? (?:amendment|motion|substitute)"),
    (
        SpeechAct.ASKS,
        _forms("request ask urge suggest recommend encourage want desire prefer") + "|advocated|petitioned",
    ),
    (SpeechAct.URGES, _forms("argue contend assert claim complain insist fear warn caution question dispute allege")),
    (SpeechAct.URGES, r"comment(?:ed|s(?= (?:that|on)\b))|testifie[sd]"),
    (SpeechAct.ASKS, r"sought|seeks?|call(?:s|ed)? (?:for|on|upon)|would (?:prefer|like)"),
    (SpeechAct.URGES, rf"{IS} (?:\w+ )?(?:concerned|apprehensive|worried|critical|skeptical)"),
    (SpeechAct.URGES, rf"{_FILED} (?:\w+ ){{0,2}}(?:{PLEA}|doubt|fear|question|issue|reservation)s?"),
    (SpeechAct.URGES, rf"{IS} of the (?:opinion|view)|t(?:akes?|ook) the (?:position|view)|maintain(?:s|ed)? that"),
    (
        SpeechAct.URGES,
        r"(?:submitted|filed|provided|sent) (?:\w+ ){0,2}(?:comments?|letters?) (?!regard|concern)\w+ing",
    ),
    (SpeechAct.SAYS, _forms("state note believe propose agree indicate observe explain emphasize stress express")),
    (SpeechAct.SAYS, _forms("remark reason conclude consider view regard doubt estimate cite appreciate opine")),
    (SpeechAct.SAYS, _forms("describe characterize reiterate echo inquire wonder advise offer raise highlight wish")),
    (
        SpeechAct.SAYS,
        r"sa(?:ys?|id)|thinks?|thought|wrote|writes?|fe(?:els?|lt)|finds?|found|point(?:s|ed)? (?:out|to)",
    ),
    (SpeechAct.SAYS, rf"(?:\w{{2,}}ed|adds|submits) that|{_NOT} (?:believe|think|feel|see|find)|(?:went|goes) on to"),
)
# The words that come before a party.
LEADS = (
    (SpeechAct.OBJECTS, rf"{_OBJECTION}{_SOME_WORDS} {_BY}|(?:opposed|(?:objected|excepted) to|protested) by"),
    (SpeechAct.OBJECTS, r"(?:challenged|contested|attacked|assailed|resisted|critici[sz]ed)(?: as \w+(?: \w+)?)? by"),
    (
        SpeechAct.OBJECTS,
        rf"(?:(?:only|sole) \w+ {_OBJECTING}|objectors?|opponents?|those objecting){_SOME_WORDS} {IS}",
    ),
    (SpeechAct.OBJECTS, rf"(?:drew|met with|subject of) (?:\w+ )?{_OBJECTION} (?:by|from)|unopposed except by"),
    (SpeechAct.OBJECTS, rf"criticisms?{_SOME_WORDS} {_BY}|(?:objects?|objected|objections?)(?: [\w.§]+){{0,4}}:"),
    (
        SpeechAct.SUPPORTS,
        rf"(?:is|are|was|were) (?:\w+ )?(?:supported|endorsed|favou?red) by|support{_SOME_WORDS} came from",
    ),
    (SpeechAct.MOVES, r"(?:on|upon) (?:the |a )?motion (?:of|by)|moved by|(?:motion|amendment) (?:offered |made )?by"),
    (SpeechAct.MOVES, rf"(?:motion|amendment|substitute){_SOME_WORDS} (?:offered|introduced) by"),
    (SpeechAct.URGES, r"at the (?:request|suggestion|instance|urging) of|in the (?:opinion|view|judgment) of"),
    (SpeechAct.URGES, r"(?:is|was) (?:requested|suggested|urged|argued|contended|claimed) (?:by|on behalf of)"),
    (
        SpeechAct.URGES,
        rf"\A(?:\w+ ){{0,3}}(?:{PLEA}|issue|question)s? (?:{IS} )?(?:also )?(?:expressed|raised|made) by",
    ),
    (SpeechAct.SAYS, r"(?<![a-z] )according to"),
)
