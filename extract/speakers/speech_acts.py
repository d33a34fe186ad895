"""Finds where a sentence reports that a party objected, agreed, asked, moved or spoke."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from corpus.text.sentences import quotation_spans
from extract.speakers.namings import COMMENTER, Naming, read_naming, read_subject
from extract.speakers.phrases import IS, LEADS, PLEA, VERBS, SpeechAct, one_of


@dataclass(frozen=True, slots=True)
class Act:
    """`start` is where its clause begins in the sentence."""

    naming: Naming
    speech_act: SpeechAct
    start: int
    completes: bool = False  # it names who raised the objection just described


_ADVERB = one_of(
    r"""also likewise later again however alone both each all further then now too still instead therefore thus
    first next has have had did do does \w+ly in_(?:turn|particular|general) for_(?:example|instance)"""
)
_ADVERBS = rf"(?:,? {_ADVERB}\b,?){{0,3}}"
_ROWS = "|".join(f"(?P<row{row}>{pattern})" for row, (_, pattern) in enumerate(VERBS))
_VERB = re.compile(rf"(?<=[ —])(?=[a-w][a-z])(?!the |of |to |and |in |that )(?:{_ROWS})\b(?!-)")
_BEFORE_VERB = re.compile(rf"(?:,? (?:who|which)|,? and)?{_ADVERBS}\Z")
_LEADS = tuple((speech_act, re.compile(rf"\b(?i:{lead}) ")) for speech_act, lead in LEADS)
_ANY_LEAD = re.compile(
    r"bject|ppos|rotest|xcept|ritici|ttack|ssail|esist|ontest|hallenged|otion|oved|ccording"
    r"|(?:ed|ame) (?:by|from|on behalf)|the (?:request|suggestion|instance|urging|opinion|view|judgment) of"
)
_CLAUSE = re.compile(r"[,;:] (?:(?:and|but|while|whereas|although|though|yet) )?|(?<!,) (?:and|but|while|whereas) ")
_CONNECTIVE = one_of(
    r"""Also And But Yet Then Further Furthermore Moreover Thus Therefore Hence However Nevertheless Nonetheless Instead
    Rather Likewise Meanwhile Overall First Second Third Fourth Fifth Next Last Here Again Indeed Still Now In_addition
    Only [A-Z][a-z]{3,}ly(?=,|_[a-z]) (?:At|In)_(?:the|its|their)_(?:hearing|brief|comments?)"""
)
_OPENER = re.compile(
    rf"(?:\(?(?:\d{{1,3}}|[a-z]+)[.)] |[•—-] ?)?(?:{_CONNECTIVE},? |(?P<concedes>While|Although|Though) )?"
)
# "Regarding fees one commenter said", but not "as one commenter said".
_MID_CLAUSE = re.compile(
    r"\b(?!(?:as|by|of|to|with|from|what|which|than)\b)\w+ (?=(?:one|another|two|several|some|many) commenters?\b)"
)
_SUPPOSES = re.compile(r"(?i:if|unless|whether|when|whenever|where|should|neither|no|none)\b[^,]*\Z")
# "We received two comments asking …", "… comments from the Alder, which supported …"
_RECEIVED = re.compile(r"\b(?:[Rr]eceived|[Tt]here (?:was|were)|heard from) (?:a total of |only )?")
_REQUEST = re.compile(r"((?!no )\w+ (?:\w+ )?(?:request|suggestion|recommendation)s?) (?:to|that) ")
_PAPER = re.compile(r"\b(?:letter|submission)s?\b")
_PARTICIPLE = re.compile(
    r",? (?:(?:all|both|each|most|\w+) of (?:which|whom) |that |which |who )?(?:\w+ly |both |all |also )?"
    r"(?:(?P<against>oppos(?:ing|ed)|objecting|in opposition|against|disagreeing|critici[sz]ing)"
    r"|(?P<for>supporting|supportive|in (?:\w+ )?(?:support|favor)|agreeing)"
    r"|(?:request|ask|urg|suggest|recommend|argu|assert|stat|express|question|claim|not|seek|call|rais|indicat)ing)\b"
)
# A commenter is the subject of little else than speech, so any verb will do.
_ANY_VERB = re.compile(
    rf"\b(?i:{COMMENTER})(?P<adverbs>{_ADVERBS}) (?:\w{{2,}}ed|made|gave|saw|took|drew|would)\b(?! by)"
)
_NAMED_DEED = re.compile(rf"(?!As )\b[A-Z][\w&-]*[.),]*{_ADVERBS} (?P<verb>[a-z]{{3,}}ed)\b(?! by)")
# "Its objection is that …", "It is their contention that …", "The Alder's complaint is …"
_OWN_PLEA = re.compile(
    rf"(?:It (?:is|was) )?(?P<owner>(?i:its|their|his|her)|.{{2,80}}?(?='s? ))(?:'s?)? (?:\w+ )?(?P<plea>{PLEA})s?"
    rf"(?: (?:to|against|of|on|with) [^,;]{{1,40}}?)?"
    rf" (?:{IS} (?:that|based|to|the|only)|that|relates?|rests?|goes|includes?|involve[sd]?)\b"
)
# "Another objection was to …", in which nobody is named.
_UNOWNED_PLEA = re.compile(
    rf"(?P<what>(?:One|Another|A (?:second|third|further)|The (?:only )?(?:other|second|third|last))(?: of the)?"
    rf" (?:\w+ )?(?P<plea>{PLEA})s?)(?: (?:to|against|raised|made) [^,;]{{0,40}}?)?(?: raised| made)?"
    rf" (?:{IS}(?! (?:\w+ )?by\b)|relate[sd]?|concern(?:s|ed))\b"
)
_IMPERSONAL = re.compile(r"It (?:was|has been) (?:also |further )?(suggested|urged|argued|requested|contended) that")
_THAT_PLEA = re.compile(rf"Th(?:e|is|at) {PLEA} {IS}\b")
_SINGULAR = re.compile(r"(?:\w+[^s\W]s|is|was|has)\b")
_PLURAL = re.compile(r"(?:are|were|have|do|object|oppose|protest|support|favou?r|request|ask|urge|contend|argue)\b")
_DENIED = re.compile(r"\b(?:no|not|never|if|neither|without|whether) (?:\w+ ){0,2}\Z", re.IGNORECASE)
_NO_SUBJECT = tuple(
    f" {word} " for word in "a an the to of as be is are was were been this its their our will would may not".split()
)
_FOOTNOTE = re.compile(r" ?[⁰¹²³⁴-⁹]+")
_SAME_PARTY = Naming(refers_back=True)
_REACH = 600  # characters; the longest list of parties before a verb
_LONGEST_SENTENCE = 1500  # characters; a longer one is a table or text without stops


def find_acts(sentence: str) -> list[Act]:
    """Those that show without any context that a party's plea is being reported."""
    return [act for act in acts_in(sentence) if act.naming.introduced or (act.naming.names and act.speech_act.is_plea)]


def acts_in(sentence: str) -> list[Act]:
    """In order. A name in one may yet prove to be the issuer's, or no party's."""
    words = _FOOTNOTE.sub("", _without_quotations(sentence[:_LONGEST_SENTENCE]))
    if words.endswith("?") and '"' not in words and " that " not in words and ":" not in words:
        return []
    acts: dict[int, Act] = {}
    for act in (*_received(words), *_active(words), *_passive(words), *_pleas(words), *_any_verb(words)):
        known = acts.get(act.start)
        # In "Two dairies object: the Alder and the Birch", the names say more than the count.
        if not known or (act.naming.names and not known.naming.names and act.speech_act is SpeechAct.OBJECTS):
            acts[act.start] = act
    return [replace(acts[start], start=_with_footnotes(sentence, start)) for start in sorted(acts)]


def _with_footnotes(sentence: str, offset: int) -> int:
    """The place in the sentence of an offset that was counted without its footnote marks."""
    for mark in _FOOTNOTE.finditer(sentence):
        offset += len(mark[0]) if mark.start() < offset else 0
    return offset


def _active(sentence: str) -> Iterator[Act]:
    last: Act | None = None
    done = 0
    for verb in _VERB.finditer(sentence):
        if f" {sentence[max(verb.start() - 8, 0) : verb.start()]}".lower().endswith(_NO_SUBJECT):
            continue
        speech_act = _speech_act(verb)
        if act := _with_subject(sentence, done, verb.start(), speech_act):
            single, several = _SINGULAR.match(verb[0]), _PLURAL.match(verb[0])
            if single and act.naming.plural and not act.naming.names:
                continue  # a noun, as in "comments on the burden estimates"
            if act.naming.plural is None and (single or several):
                act = replace(act, naming=replace(act.naming, plural=bool(several)))
        elif last and (turn := _turn(sentence, done, verb, last.speech_act)):
            act = Act(_SAME_PARTY, speech_act, turn)
        if act:
            last, done = act, verb.end()
            yield act


def _with_subject(sentence: str, done: int, verb: int, speech_act: SpeechAct) -> Act | None:
    """Tries each place where the verb's clause may begin, the farthest first."""
    before = _BEFORE_VERB.search(sentence, max(verb - 60, done), verb - (sentence[verb - 1] == " "))
    end = before.start() if before else verb
    if before and before[0].lstrip(", ").startswith(("who", "which", "and")):
        return None
    closing = "," * bool(before and before[0].startswith(","))
    opener = _OPENER.match(sentence)
    joints = _CLAUSE.finditer(sentence, max(done, end - _REACH, opener.end() if opener else 0), end)
    starts = [*([opener.end()] if opener and not done else []), *(joint.end() for joint in joints)]
    starts += [found.end() for found in _MID_CLAUSE.finditer(sentence, max(done, end - _REACH), end) if not done]
    for start in starts:
        if _SUPPOSES.match(sentence, 0, start or end) or sentence.count("(", 0, start) > sentence.count(")", 0, start):
            continue
        naming = read_subject(sentence[start:end] + closing, any_noun=speech_act.is_plea)
        if not naming or (_is_embedded(sentence, start) and not (done and (naming.introduced or naming.names))):
            continue
        # "While the commenter argues …" opens the agency's answer.
        if opener and opener["concedes"] and start == opener.end() and naming.refers_back:
            return None
        return Act(naming, speech_act, 0 if opener and start == opener.end() else start)
    return None


def _is_embedded(sentence: str, start: int) -> bool:
    """Whether a clause that starts after a bare "and" is the end of a list that some other verb governs."""
    return start > 0 and sentence[:start].endswith(" and ") and not sentence[:start].endswith(", and ")


def _turn(sentence: str, done: int, verb: re.Match[str], before: SpeechAct) -> int | None:
    """Where the same party goes on to another side, as in "supports the rule but asks …"."""
    joint = re.search(rf"\b(but|yet|and){_ADVERBS} \Z", sentence[done : verb.start()])
    now = _speech_act(verb)
    if not joint or not re.match(r"\w+(?:ed|s)\b|did|was|were", verb[0]):
        return None
    turns = (
        joint[1] != "and"
        or (now is SpeechAct.ASKS and before is not now)
        or (now is not SpeechAct.SAYS and (now is SpeechAct.SUPPORTS) != (before is SpeechAct.SUPPORTS))
    )
    return done + joint.start() if turns else None


def _passive(sentence: str) -> Iterator[Act]:
    for speech_act, pattern in _LEADS if _ANY_LEAD.search(sentence) else ():
        for lead in pattern.finditer(sentence):
            rest = sentence[lead.end() :]
            naming = read_naming(
                rest.partition(", ")[0] if speech_act is SpeechAct.SAYS else rest,
                any_noun=speech_act is SpeechAct.OBJECTS,
            )
            denied = _DENIED.search(sentence, 0, lead.start()) or re.search(r"\b(?:no|not|never)\b", lead[0])
            if naming and not denied:
                plural = {"is ": False, "was ": False, "are ": True, "were ": True}.get(
                    lead[0].rsplit(" ", 2)[-2] + " "
                )
                after = rest[naming.end :]
                naming = replace(naming, plural=naming.plural or plural, after=after)
                yield Act(
                    naming,
                    speech_act,
                    sentence.rfind(";", 0, lead.start()) + 1,
                    completes=bool(_THAT_PLEA.match(sentence)),
                )


def _received(sentence: str) -> Iterator[Act]:
    for lead in _RECEIVED.finditer(sentence):
        rest = sentence[lead.end() :]
        if passive := re.search(r" (?:was|were) (?:also )?\Z", sentence[: lead.start()]):
            rest = f"{sentence[: passive.start()]} {rest}"
        if request := _REQUEST.match(rest):
            yield Act(Naming(descriptions=(request[1],)), SpeechAct.URGES, 0)
        naming = read_naming(rest)
        is_sent = naming and (naming.introduced or _PAPER.search(rest, 0, naming.end))
        if not naming or not is_sent or naming.refers_back or _DENIED.search(sentence, 0, lead.start()):
            continue
        if form := _PARTICIPLE.match(rest, naming.end):
            against, in_favor = form["against"], form["for"]
            yield Act(naming, SpeechAct.OBJECTS if against else SpeechAct.SUPPORTS if in_favor else SpeechAct.URGES, 0)
        elif (relative := re.match(rf",? (?:(?:\w+ of )?(?:who|whom|which)|that){_ADVERBS} ", rest[naming.end :])) and (
            verb := _VERB.match(rest, naming.end + relative.end())
        ):
            yield Act(naming, _speech_act(verb), 0)
        elif re.match(r" that (?:the|this|we|it)\b", rest[naming.end :]):
            yield Act(naming, SpeechAct.SAYS, 0)


def _pleas(sentence: str) -> Iterator[Act]:
    if own := _OWN_PLEA.match(sentence):
        naming, plea = read_subject(own["owner"], any_noun=False), own["plea"]
    elif unowned := _UNOWNED_PLEA.match(sentence):
        naming, plea = Naming(descriptions=(unowned["what"],)), unowned["plea"]
    elif impersonal := _IMPERSONAL.match(sentence):
        naming, plea = Naming(descriptions=("somebody unnamed",)), impersonal[1]
    else:
        return
    if naming:
        yield Act(naming, SpeechAct.OBJECTS if plea in ("objection", "protest") else SpeechAct.URGES, 0)


def _any_verb(sentence: str) -> Iterator[Act]:
    if (verb := _ANY_VERB.search(sentence)) and (
        act := _with_subject(sentence, 0, verb.end("adverbs") + 1, SpeechAct.DOES)
    ):
        yield act
    elif not verb and (past := _NAMED_DEED.search(sentence, 0, _REACH)):
        act = _with_subject(sentence, 0, past.start("verb"), SpeechAct.DOES)
        yield from [act] if act and act.naming.names else []


def _speech_act(verb: re.Match[str]) -> SpeechAct:
    return VERBS[int((verb.lastgroup or "").removeprefix("row"))][0]


def _without_quotations(sentence: str) -> str:
    """Blanks all but short ones, which may be a party's short name. Offsets stay as they are."""
    for start, end in quotation_spans(sentence):
        if sentence.count(" ", start, end) > 2:
            sentence = sentence[: start + 1] + "_" * (end - start - 2) + sentence[end - 1 :]
    return sentence
