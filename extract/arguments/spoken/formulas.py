"""The set formulas by which a speaker declares a side: "We support H.R. 12", "I urge you to reject this bill".

They say who takes the side and on what, which the classifier cannot. Whatever is put more freely is left to it.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from corpus.text.sentences import quotation_spans
from extract.arguments.spoken.attribution import ADVERBS, before_verb, is_speaker
from extract.model.speech import Naming, Speaker, Subject
from extract.model.vocabulary import Stance


class Target(Enum):
    """What a declaration is about."""

    NAMED = auto()  # "H.R. 12", "section 4"
    WHOLE = auto()  # "this bill"
    PROPOSAL = auto()  # "this proposal", which is said of a section too
    PART = auto()  # "this provision"
    IT = auto()


@dataclass(frozen=True, slots=True)
class Declaration:
    stance: Stance
    target: Target
    subjects: tuple[Subject, ...] = ()  # if they are named
    hedged: bool = False  # "with amendments", "supports the intent": the words fit more than one stance


_DEGREE = (
    r"(?:(?:\w+ly|strong\w*|full|firm|very|wholehearted|enthusiastic|continued|unanimous|unequivocal|general|and) )*"
)
_PASS = r"(?:pass|enact|adopt|approve|support|finalize|(?:favorably )?report|advance|move forward with|vote for)"
_STOP = r"(?:reject|oppose|withdraw|abandon|defeat|vote against|rescind)"
_URGE = (
    r"(?:urg(?:es?|ing)|asks?|encourages?|recommends?|requests?|hopes?|calls? (?:up)?on)"
    r"(?: (?!not\b|to\b)[\w.'-]+,?){0,9}? "
)
_STATES = r"(?:express\w*|offers?|voices?|lends?|reiterates?|registers?|states?|conveys?|adds?|gives?|inform you of)"
_OURS = r"(?:our|my|its|their|(?:the )?(?:[A-Z][\w.&-]* (?:of )?){0,6}[A-Z][\w.&-]*'s?)"
_APPEARS = (
    r"(?:testif\w+|appear\w*|speak\w*|writ(?:e|es|ing)|here|(?<!the )(?:statement|testimony|comments|letter)"
    r"|views|address\w*|rise"
    r"|is|are|am|stands?|remains?)(?: [\w.'-]+,?){0,12}?"
)


@dataclass(frozen=True, slots=True)
class _Formula:
    example: str
    stance: Stance
    verb: str  # what the declaration is about follows it
    needs_speaker: bool = True  # otherwise the words themselves show that the speaker is meant


FORMULAS = (
    _Formula(
        "We take no position on it.", Stance.UNCLEAR, r"(?:takes?|ha(?:s|ve)) no (?:\w+ )?position (?:on|regarding)"
    ),
    _Formula(
        "We have not taken a position on it.",
        Stance.UNCLEAR,
        r"(?:not taken|take|have) a (?:\w+ )?position (?:on|for or against)",
    ),
    _Formula("We defer to the Navy on it.", Stance.UNCLEAR, r"defers? to [\w .()'-]{2,60}? (?:on|regarding)"),
    _Formula("We have no objection to it.", Stance.SUPPORT, r"(?:ha(?:s|ve)|raises?|sees?) no objections? (?:to|with)"),
    _Formula("I urge you not to pass it.", Stance.OPPOSE, rf"{_URGE}(?:not to|to not|not) {_PASS}"),
    _Formula("We urge the Board to withdraw it.", Stance.OPPOSE, rf"{_URGE}(?:to )?{ADVERBS}{_STOP}"),
    _Formula("We ask the Senate to pass it.", Stance.SUPPORT, rf"{_URGE}(?:to )?{ADVERBS}{_PASS}"),
    _Formula(
        "I urge its prompt passage.",
        Stance.SUPPORT,
        r"(?:urges?|recommends?|asks? for|encourages?|requests?)(?: (?:\w+ ){0,3}?(?:support (?:for|of)"
        r"|favorable \w+ of)"
        r"|(?= (?:the |its |their )?(?:\w+ )?(?:passage|enactment|adoption|approval)))",
    ),
    _Formula("We see no need for it.", Stance.OPPOSE, r"(?:sees?|finds?) no need for"),
    _Formula("We neither support nor oppose it.", Stance.UNCLEAR, r"neither \w+ nor (?:opposes?|supports?)"),
    _Formula("We endorse it.", Stance.SUPPORT, r"supports?|endorses?|favou?rs?|welcomes?|applauds?|supportive of"),
    _Formula(
        "We are opposed to it.",
        Stance.OPPOSE,
        r"opposed to|opposes?|objects? to|takes? (?:\w+ )?exception to|(?:is|are|am) against",
    ),
    _Formula(
        "I appear in support of it.", Stance.SUPPORT, rf"{_APPEARS} in {_DEGREE}(?:support|favou?r) (?:of|for)", False
    ),
    _Formula("I write in opposition to it.", Stance.OPPOSE, rf"{_APPEARS} in {_DEGREE}opposition to", False),
    _Formula(
        "I voice our support for it.", Stance.SUPPORT, rf"{_STATES} (?:{_OURS} )?{_DEGREE}support (?:for|of|to)", False
    ),
    _Formula("I state my opposition to it.", Stance.OPPOSE, rf"{_STATES} (?:{_OURS} )?{_DEGREE}opposition to", False),
)
_VERBS = [re.compile(rf"\b(?:{formula.verb})\b") for formula in FORMULAS]
_ANY_VERB = re.compile(
    r"support|oppos|object|need|endors|favou?r|welcome|applaud|against|position|defer|urg|ask|encourag|recommend"
    r"|request|hope|call|exception|(?:should|must|ought)"
)

_BILL = r"(?:bills?|legislation|measure|[Aa]ct|[Dd]raft|NPRM|rule ?making)"
_PROPOSAL = r"(?:proposals?|proposed (?:rules?|regulations?|changes|amendments))"
_PART = (
    r"(?:provisions?|(?:sub)?sections?|language|changes?|revisions?|amendments?|modifications?|requirements?"
    r"|rule|exception)"
)
_DETERMINED = (
    r"(?:th(?:e|is|ese|at)|your|my|both|\w+ [A-Z]\w+'s?|[A-Z]\w+'s?)"
    r" (?:(?!(?:of|for|to|in|that|present|existing|current|other|earlier|previous)\b)[\w'-]+,? ){0,4}?"
)
THE_PROPOSAL = re.compile(rf"\b(?:{_DETERMINED}(?!act\b)(?:{_BILL}|{_PROPOSAL})|this act)\b", re.IGNORECASE)
THE_PART = re.compile(rf"\b{_DETERMINED}{_PART}\b", re.IGNORECASE)
_PASSAGE = r"(?:(?:the )?(?:\w+ )?(?:enactment|passage|adoption|approval|finalization) of )?"
_AIM = (
    r"(?P<aim>(?:the|its) (?:\w+ )?(?:goals?|intent(?:ions?)?|concepts?|purposes?|objectives?|spirit|aims?|thrust)"
    r"(?: and \w+)? (?:of|behind) )?"
)
_OBJECT = re.compile(
    rf" {_AIM}{_PASSAGE}(?:(?P<whole>{_DETERMINED}(?!Act\b){_BILL}|this Act)\b(?!'s| provisions)"
    rf"|(?P<proposal>{_DETERMINED}{_PROPOSAL})\b|(?P<part>{_DETERMINED}{_PART})\b"
    r"|(?P<it>(?:it|them|(?:its|their) (?:\w+ )?(?:passage|enactment|adoption|approval)|enactment|passage)\b(?! of)"
    r"|th(?:is|at)(?=\W*$)))?"
)
# What may stand between a verb and the number of its bill or rule: a sponsor, a short title, "the revision of".
_BEFORE_NAME = re.compile(
    r"""(?:(?:the|both|proposed|(?:change|revision|amendment)s? (?:in|of|to)|["A-Z][\w.'"-]*|\d+|of|and)(?:,? |—))*"""
)
_IN_LIST = re.compile(r"""(?: ?\([^()]*\)|,? (?:and|or|the|as well as|["A-Z][\w.'"-]*|of|\d{4}))*,? ?""")
# "…supports the loans for small plants in section 5"
_FOUND_IN = re.compile(r"the (?:(?!but |although |that |which )[\w'-]+,? ){1,25}?(?:in|under|of|by) (?:Title \w+\W+)?")
_CONDITION = re.compile(
    r"\b(?:with (?:[\w-]+ ){0,4}(?:amendments?|changes?|modifications?|revisions?|exceptions?|reservations?"
    r"|clarifications?)"
    r"|if (?:it (?:is|were) )?(?:amended|modified|revised)|provided that|subject to|unless|on condition"
    r"|(?:but|however|although|though),? .*\b(?:recommend|suggest|ask|request|urge|would like|should|concern"
    r"|amend|needs?))"
)
REQUEST = re.compile(
    r"\b(?:(?P<in_person>recommend|suggest|ask|urge|request|propose)s?|should be)\b.{0,80}"
    r"\b(?:amend|add(?:ed|ing)?\b|stri[ck]k?|delet|revis|clarif|modif|insert|chang|remov|exempt|extend|rais|lower)"
)
_IN_THIS_FORM = re.compile(
    r"\b(?:in (?:its|their) (?:current|present) form|as (?:\w+ly )?(?:written|drafted|introduced))"
)
_RELATIVE = re.compile(r"\b(?:[Aa]ct|bill|legislation|provision|section|\d),? (?:which|that) (?:I|we|[A-Z]{2,6})$")
_VERDICT = re.compile(
    r",?(?: as \w+,?)? (?:should|must|ought)(?P<no> not)?(?: to)? be "
    r"(?:(?P<passed>adopted|enacted|passed)|withdrawn|rejected|defeated)\b"
)
_THING_JUDGED = re.compile(
    rf"(?i)\b(?:(?P<whole>{_DETERMINED}{_BILL})|(?P<proposal>{_DETERMINED}{_PROPOSAL})|(?P<part>{_DETERMINED}{_PART})"
    r"(?: to the \w+ \w+)?|(?P<it>it))$"
)
_DISBELIEVED = re.compile(r"(?:not|n't) (?:think|believe|feel)\b")
_REPORTED = re.compile(r"\b(?:sa(?:ys?|id)|argues?d?|claims?|contends?|testified)\b")
_STATUS_QUO = re.compile(r" the (?:present|existing|current) (?:rule|regulation|requirement)s?\W*$")
_HYPOTHETICAL = re.compile(r"(?:If|Suppose)\b(?!.{0,40}\b(?:amend|chang|modif|enact|pass)).*\b(?:would|'d) ")
_SUPPOSED = re.compile(r"(?i)\b(?:if|whether|unless|once|when|why|suppose)\b[^,]*$")
OPPOSITE = {Stance.SUPPORT: Stance.OPPOSE, Stance.OPPOSE: Stance.SUPPORT, Stance.UNCLEAR: Stance.UNCLEAR}


def declarations(text: str, named: Sequence[Naming], speaker: Speaker) -> Iterator[Declaration]:
    """Those of one sentence. The offsets in `named` count from its start."""
    if text.endswith("?") or not _ANY_VERB.search(text) or _HYPOTHETICAL.match(text):
        return
    yield from _verdicts(text, named)
    taken = quotation_spans(text)
    for formula, pattern in zip(FORMULAS, _VERBS, strict=True):
        for verb in pattern.finditer(text):
            if any(start <= verb.end() - 1 < end for start, end in taken):
                continue
            before, is_negated = before_verb(text, verb.start())
            if _SUPPOSED.search(before) or not (is_speaker(before, speaker) or _is_implied(formula, text, before)):
                continue
            stance = OPPOSITE[formula.stance] if is_negated else formula.stance
            is_relative = _RELATIVE.search(before) and not text.startswith(" the", verb.end())
            if declaration := _declaration(text, verb.end(), stance, named) or (
                is_relative and Declaration(stance, Target.IT)
            ):
                taken.append(verb.span())
                yield declaration


def _verdicts(text: str, named: Sequence[Naming]) -> Iterator[Declaration]:
    """As "This bill should not be enacted"."""
    for verdict in _VERDICT.finditer(text):
        before = text[: verdict.start()]
        thing = _THING_JUDGED.search(before)
        subjects = tuple(naming.subject for naming in named if naming.end == len(before))
        if (thing or subjects) and not (_SUPPOSED.search(before) or _REPORTED.search(before)):
            is_denied = bool(verdict["no"]) != bool(_DISBELIEVED.search(before))
            stance = Stance.SUPPORT if bool(verdict["passed"]) != is_denied else Stance.OPPOSE
            target = Target.NAMED if subjects or not thing else Target[(thing.lastgroup or "").upper()]
            if not _CONDITION.search(text, verdict.end()):
                yield Declaration(stance, target, subjects)


def _is_implied(formula: _Formula, text: str, before: str) -> bool:
    """As in "Thank you for the chance to testify in support of", which has no subject of its own."""
    return not formula.needs_speaker and bool(
        re.search(r"(?i)\b(?:opportunity|honor|pleasure|I am|I'm|we are|I|we)\b", before)
    )


def _declaration(text: str, at: int, stance: Stance, named: Sequence[Naming]) -> Declaration | None:
    if stance is Stance.SUPPORT and _STATUS_QUO.match(text, at):
        return Declaration(Stance.OPPOSE, Target.PART)
    thing = _OBJECT.match(text, at)
    if thing is None:
        return None
    subjects, end = _listed(text, thing.end("aim") if thing["aim"] else at + 1, named)
    if not subjects:
        subjects, end = _listed(text, thing.end(), named)
    kinds = ((Target.WHOLE, "whole"), (Target.PROPOSAL, "proposal"), (Target.PART, "part"), (Target.IT, "it"))
    target = Target.NAMED if subjects else next((target for target, group in kinds if thing[group]), None)
    if target is None:
        return None
    rest = text[max(end, thing.end()) :]
    if stance is Stance.UNCLEAR or (stance is Stance.OPPOSE and _IN_THIS_FORM.search(text)):
        return Declaration(stance, target, subjects)
    if _CONDITION.search(rest) and (stance is Stance.SUPPORT or "unless" in rest):
        return Declaration(Stance.AMEND, target, subjects, hedged=True)
    # "The proposal to license carts" may be one of many.
    is_one_of_many = target is Target.PROPOSAL and rest.startswith((" to ", " for ", " that "))
    return Declaration(stance, target, subjects, hedged=bool(thing["aim"]) or is_one_of_many)


def _listed(text: str, at: int, named: Sequence[Naming]) -> tuple[tuple[Subject, ...], int]:
    """The bills or rules that are named from here on, one after another, and where the list ends."""
    subjects: list[Subject] = []
    for naming in named:
        if naming.start < at and not subjects:
            continue
        between = text[at : naming.start].lstrip(", ") if not subjects else text[at : naming.start]
        is_found_in = not subjects and naming.subject.number and _FOUND_IN.fullmatch(between)
        if not ((_IN_LIST if subjects else _BEFORE_NAME).fullmatch(between) or is_found_in):
            break
        subjects.append(naming.subject)
        at = max(at, naming.end)
    return tuple(dict.fromkeys(subjects)), at
