"""Parts a claim into the things that it urges, and gives each its stance and its quotation."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from corpus.text.reading import Reading, Source
from extract.arguments.classifier import Judgment, Kind, Passage, classify, overall
from extract.arguments.reported.claims import Claim, Statement
from extract.arguments.reported.quotations import LONGEST_QUOTE, count_words, quotation
from extract.arguments.reported.sentences import Sentence
from extract.arguments.reported.stances import DECLARATIONS, stance_of
from extract.model.vocabulary import SURE_STANCE, Stance
from extract.speakers.phrases import SpeechAct

_ANOTHER_THING = re.compile(
    r"(?:Additionally|In addition|Finally|Lastly|Also|Second|Third)\b|(?:\S+ ){1,4}(?:also|further) "
)
_CONTRAST = re.compile(r".{0,40}?\b(?:however|but|yet|nevertheless|nonetheless)\b", re.IGNORECASE)
_GIVES_REASON = re.compile(
    r"\b(?:because|since|grounds?|reasons?|belief|would|will|could|might|too|stating|noting|contending|arguing|citing"
    r"|as (?:un|in)\w+|(?:is|are|was|were) (?:that|based|the \w+ion))\b"
)
_LAST_JOINT = re.compile(r"[,;]?(?: (?:and|but|while|whereas|although|though|yet|however,))? ?\Z")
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
    statements, parts = claim.statements, _parts(claim)
    judged = {sentence: _judgment(sentence, part) for sentence, part in parts.items()}
    judgments = [judged[statement.sentence] for statement in statements]
    starts = [0]
    for at in range(1, len(statements)):
        if _is_new_point(statements[starts[-1] : at + 1], judgments[starts[-1] : at + 1]):
            starts.append(at)
    for start, end in pairwise((*starts, len(statements))):
        own = statements[start:end]
        judgment = stance_of(own, judgments[start:end], statements[:start])
        quote = quotation([parts[sentence] for sentence in dict.fromkeys(statement.sentence for statement in own)])
        gives_reason = any(map(_gives_reason, own))
        yield Point(claim, own, judgment.stance, judgment.confidence, quote, _source(own, quote), gives_reason)


def _parts(claim: Claim) -> dict[Sentence, Reading]:
    """As much of each sentence as is the claim's. A clause that opens with "but" keeps its party's name."""
    parts = {}
    for sentence, run in groupby(claim.statements, lambda statement: statement.sentence):
        own = list(run)
        start = sentence.start if own[0].text.startswith(("but ", "yet ", "and ")) else own[0].start
        words = _LAST_JOINT.sub("", sentence.block.reading.text[start : own[-1].end], count=1)
        parts[sentence] = sentence.block.reading.cut(start, start + len(words))
    return parts


def _judgment(sentence: Sentence, part: Reading) -> Judgment:
    return sentence.judgment if part.text == sentence.text else classify([Passage(part.text)])[0]


def _is_new_point(statements: Sequence[Statement], judgments: Sequence[Judgment]) -> bool:
    """Whether the last statement urges something other than those before it."""
    *earlier, last = statements
    if last.sentence is earlier[-1].sentence:
        return False
    acts = [statement.speech_act for statement in earlier if statement.speech_act]
    is_first_reason = _gives_reason(last) and not any(map(_gives_reason, earlier))
    is_first_request = last.speech_act is SpeechAct.ASKS and SpeechAct.ASKS not in acts
    # Neither may be crowded out of the quotation by what comes before it.
    if (is_first_reason or is_first_request) and sum(count_words(each.text) for each in statements) > LONGEST_QUOTE:
        return True
    if last.speech_act is None:
        return False
    before, now = overall(judgments[:-1]), judgments[-1]
    is_clear = now.kind is Kind.ARGUES and min(before.confidence, now.confidence) >= SURE_STANCE
    turns = last.speech_act.is_plea or _CONTRAST.match(last.text)
    if is_clear and turns and (before.stance is Stance.SUPPORT) != (now.stance is Stance.SUPPORT):
        return True
    return last.speech_act.is_plea and any(act.is_plea for act in acts) and bool(_ANOTHER_THING.match(last.text))


def _gives_reason(statement: Statement) -> bool:
    return statement.speech_act not in DECLARATIONS or bool(_GIVES_REASON.search(statement.text))


def _source(statements: Sequence[Statement], quote: Reading) -> Source:
    first, last = (statement.sentence.block.remark.reading.source for statement in (statements[0], statements[-1]))
    whole = first.through(last)
    return whole if whole.last_line - whole.first_line <= _LONGEST_SOURCE else quote.source
