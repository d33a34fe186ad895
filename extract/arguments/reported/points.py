"""Parts a claim into the things that it urges, and gives each its stance and its quotation."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.text.reading import Reading, Source
from extract.arguments.classifier import Judgment, Kind, Passage, classify, overall
from extract.arguments.reported.claims import Claim, Statement
from extract.arguments.reported.sentences import LONGEST_QUOTE, count_words, quotation
from extract.model.vocabulary import SURE_STANCE, Stance
from extract.speakers.speech_acts import SpeechAct

_ANOTHER_THING = re.compile(
    r"(?:Additionally|In addition|Finally|Lastly|Also|Second|Third)\b|(?:\S+ ){1,4}(?:also|further) "
)
_CONTRAST = re.compile(r"\b(?:however|but|yet|nevertheless|nonetheless)\b", re.IGNORECASE)
_GIVES_REASON = re.compile(
    r"\b(?:because|since|grounds?|reasons?|belief|would|will|could|might|too|stating|noting|contending|arguing|citing"
    r"|as (?:un|in)\w+|(?:is|are|was|were) (?:that|based|the \w+ion))\b"
)
_RULE = r"(?:rule|section|paragraph|article)(?: No\.)? [\w.]+"
_MOTIONS = (
    (
        Stance.OPPOSE,
        re.compile(rf"(?<!in )(?<!of ){_RULE} (?:was|be) (?:cut out|struck|stricken|deleted|dropped|omitted)"),
    ),
    (Stance.OPPOSE, re.compile(rf"(?:strike|cut|delete|drop|omit)(?: out)? {_RULE}")),
    (
        Stance.SUPPORT,
        re.compile(rf"(?:adopt|approve|adoption of|approval of) {_RULE}|{_RULE} (?:be|was) (?:adopted|approved)"),
    ),
)
_WITHDRAWAL = re.compile(
    r"(?<!or )\b(?:withdraw|abandon|not finalize) (?:the|this|its) (?:NPRM|propos\w+|rule(?:making)?)\b(?! or)"
)
_BACKS = re.compile(r"\b(?:adopt|finaliz|approv|retain|keep|proceed|mov\w+ forward|implement|suggest\w* that)")
_ASKS = re.compile(r"\b(?:request|ask|suggest|recommend|urg|propos(?:es|ing)|unless|instead|should)")
_DECLARED = 0.95  # of 29 labelled sentences that report an objection and show a side, 28 oppose
_RESERVED = 0.6  # support with a reservation is often left as support, so this stance is shown as unsure
_DECLARATIONS = (SpeechAct.OBJECTS, SpeechAct.SUPPORTS, SpeechAct.MOVES)
_LONGEST_SOURCE = 60  # lines; a wider range points at nothing in particular


@dataclass(frozen=True, slots=True, eq=False)
class Point:
    claim: Claim
    statements: Sequence[Statement]
    stance: Stance
    confidence: float
    quote: Reading
    source: Source
    gives_reason: bool

    @property
    def text(self) -> str:
        return " ".join(statement.text for statement in self.statements)


def points_of(claim: Claim) -> Iterator[Point]:
    judgments = [_judgment(statement, claim) for statement in claim.statements]
    starts = [0]
    for at in range(1, len(judgments)):
        if _is_new_point(claim.statements[starts[-1] : at + 1], judgments[starts[-1] : at + 1]):
            starts.append(at)
    for start, end in zip(starts, [*starts[1:], len(judgments)], strict=True):
        statements = claim.statements[start:end]
        judgment = _as_declared(_pooled(statements, judgments[start:end]), statements, claim.statements[:start])
        quote = quotation(_parts(statements, claim))
        gives_reason = any(map(_gives_reason, statements))
        yield Point(
            claim, statements, judgment.stance, judgment.confidence, quote, _source(statements, quote), gives_reason
        )


def _pooled(statements: Sequence[Statement], judgments: Sequence[Judgment]) -> Judgment:
    """A plain request for a change is the point, and the faults that are found beside it are its reasons."""
    if all(statement.speech_act is not SpeechAct.OBJECTS for statement in statements):
        for statement, judgment in zip(statements, judgments, strict=True):
            if statement.speech_act is SpeechAct.ASKS:
                is_clause = statement.start > statement.sentence.start
                request = classify([Passage(statement.text)])[0] if is_clause else judgment
                if request.stances[Stance.AMEND] >= SURE_STANCE:
                    return request
    return overall(judgments)


def _as_declared(judgment: Judgment, statements: Sequence[Statement], earlier: Sequence[Statement]) -> Judgment:
    """Heeds the set formulas: "objects to", and a motion to adopt, strike out or amend."""
    acts = {statement.speech_act for statement in statements}
    if SpeechAct.MOVES in acts:
        words = statements[0].text
        return _declared(judgment, next((side for side, form in _MOTIONS if form.search(words)), Stance.AMEND))
    if SpeechAct.ASKS in acts and _WITHDRAWAL.search(statements[0].text):
        return _declared(judgment, Stance.OPPOSE)
    if acts == {SpeechAct.OBJECTS} and not any(_ASKS.search(statement.text) for statement in statements):
        return _declared(judgment, Stance.OPPOSE)
    if SpeechAct.SUPPORTS in acts and judgment.confidence < SURE_STANCE and any(map(_has_reservation, statements)):
        return _declared(judgment, Stance.AMEND, _RESERVED)
    if (
        SpeechAct.ASKS in acts
        and acts.isdisjoint(_DECLARATIONS)
        and not any(_BACKS.search(each.text) for each in statements)
    ):
        return _moved(judgment, Stance.AMEND, _RESERVED)
    acts |= {statement.speech_act for statement in earlier}
    if SpeechAct.OBJECTS not in acts or SpeechAct.SUPPORTS in acts:
        return judgment
    # An objector is no supporter, however mild its reasons sound.
    return _moved(judgment, Stance.OPPOSE, _DECLARED)


def _moved(judgment: Judgment, side: Stance, share: float) -> Judgment:
    """With this share of the chance of support given to another side."""
    stances = dict(judgment.stances)
    moved = stances[Stance.SUPPORT] * share
    return replace(
        judgment, stances={**stances, Stance.SUPPORT: stances[Stance.SUPPORT] - moved, side: stances[side] + moved}
    )


def _has_reservation(statement: Statement) -> bool:
    """As the second clause of "supported the rule, but raised two concerns"."""
    return statement.speech_act is not SpeechAct.SUPPORTS and statement.text.startswith(("but ", "yet "))


def _declared(judgment: Judgment, side: Stance, chance: float = _DECLARED) -> Judgment:
    rest = (1 - chance) / (len(judgment.stances) - 1)
    return replace(judgment, stances={each: chance if each is side else rest for each in judgment.stances})


def _judgment(statement: Statement, claim: Claim) -> Judgment:
    """Of its sentence, or of as much of that as is this claim's."""
    sentence = statement.sentence
    own = [each for each in claim.statements if each.sentence is sentence]
    if (own[0].start, own[-1].end) == (sentence.start, sentence.end):
        return sentence.judgment
    return classify([Passage(sentence.block.reading.text[own[0].start : own[-1].end])])[0]


def _is_new_point(statements: Sequence[Statement], judgments: Sequence[Judgment]) -> bool:
    """Whether the last statement urges something other than those before it."""
    *earlier, last = statements
    is_first_reason = _gives_reason(last) and not any(map(_gives_reason, earlier))
    # A long declaration would crowd the reason out of the quotation.
    if is_first_reason and sum(count_words(each.text) for each in statements) > LONGEST_QUOTE:
        return True
    if last.speech_act is None or last.sentence is earlier[-1].sentence:
        return False
    before, now = overall(judgments[:-1]), judgments[-1]
    is_clear = now.kind is Kind.ARGUES and min(before.confidence, now.confidence) >= SURE_STANCE
    turns = last.speech_act.is_plea or _CONTRAST.search(last.text[:40])
    if is_clear and turns and (before.stance is Stance.SUPPORT) != (now.stance is Stance.SUPPORT):
        return True
    has_asked = any(each.speech_act.is_plea for each in earlier if each.speech_act)
    return has_asked and last.speech_act.is_plea and bool(_ANOTHER_THING.match(last.text))


def _gives_reason(statement: Statement) -> bool:
    return statement.speech_act not in _DECLARATIONS or bool(_GIVES_REASON.search(statement.text))


def _parts(statements: Sequence[Statement], claim: Claim) -> list[Reading]:
    """A piece for each sentence: all that the claim has of it, so that a second clause keeps its subject."""
    parts = []
    for sentence in dict.fromkeys(statement.sentence for statement in statements):
        own = [statement for statement in claim.statements if statement.sentence is sentence]
        start = sentence.start if re.match(r"(?:but|yet|and) ", own[0].text) else own[0].start
        end = start + len(
            re.sub(
                r"[,;]? (?:and|but|while|whereas|although|though|yet)? ?\Z|[,;] ?\Z",
                "",
                sentence.block.reading.text[start : own[-1].end],
            )
        )
        parts.append(sentence.block.reading.cut(start, end))
    return parts


def _source(statements: Sequence[Statement], quote: Reading) -> Source:
    first, last = (statement.sentence.block.remark.reading.source for statement in (statements[0], statements[-1]))
    whole = first.through(last)
    return whole if whole.last_line - whole.first_line <= _LONGEST_SOURCE else quote.source
