"""Says how a sentence is read as an amendment, or why it is not."""

from __future__ import annotations

from dataclasses import replace

from corpus.text.reading import Anchor, Reading
from extract.amendments.discussion.attribution import Occasion, attribute
from extract.amendments.discussion.mood import JudgedChange, hear
from extract.amendments.grammar.changes import CHANGES_NO_WORDS
from extract.amendments.grammar.lexicon import VERB_CUE
from extract.amendments.grammar.parse import Parse, parse
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.notices.structure import is_instruction
from extract.amendments.passages import AmendingSentence, sentences_of
from extract.citations.numbering import Numbering
from extract.model.amendments import ExplainedRevision, Explanation
from extract.model.description import Description
from extract.model.speech import Remark
from extract.model.vocabulary import RevisionOutcome, Status
from extract.rulings.read import verdict_of

_AN_ORDER = Description("", status=Status.ADOPTED)


def explain(sentence: str) -> Explanation:
    """The sentence is read by itself, as if it stood in an order."""
    reading = Reading(" ".join(sentence.split()), anchors=(Anchor(0, 1),))
    style = HouseStyle(Numbering(), formal=is_instruction(reading.text))
    sentences = list(sentences_of(reading))
    revisions: list[ExplainedRevision] = []
    reasons: list[str] = []
    quoted = None
    for own, following in zip(sentences, [*sentences[1:], None], strict=False):
        parsed = parse(own.reading, own.quotations, style, quoted)
        heard = list(hear(own.blanked, parsed, None))
        if any(one.statement.wording.effect in CHANGES_NO_WORDS for one in heard):
            heard = [one for one in heard if one.statement.wording.effect not in CHANGES_NO_WORDS]
            reasons.append("A stay, its lifting, a transfer and a republication change no words.")
        verdict = verdict_of(following.blanked) if following else None
        revisions += [revision for one in heard if one.mood.counts for revision in _explained(one, own, verdict)]
        reasons += _reasons(parsed, heard, style)
        quoted = own.antecedent(quoted)
    if not revisions and not reasons:
        reasons.append(_why_not(sentences))
    return Explanation(sentence, tuple(revisions), " ".join(dict.fromkeys(reasons)) or None)


def _explained(
    heard: JudgedChange, sentence: AmendingSentence, verdict: RevisionOutcome | None
) -> list[ExplainedRevision]:
    by = attribute(replace(heard, outcome=heard.outcome or verdict), Occasion(_AN_ORDER, Remark(sentence.reading)))
    return [
        ExplainedRevision(
            action=change.action,
            old=change.old,
            new=change.new,
            part=change.target.part,
            number=change.target.number,
            clause=change.target.clause,
            place=change.target.place,
            proposer=by.proposer,
            outcome=by.outcome,
            wording=heard.statement.form,
        )
        for change in heard.statement.changes
    ]


def _reasons(parsed: Parse, heard: list[JudgedChange], style: HouseStyle) -> list[str]:
    reasons = [one.mood.value for one in heard if not one.mood.counts]
    if parsed.loose and not heard:
        reasons.append("It seems to speak of things, and not of the words of a rule.")
    if heard and style.formal:
        reasons += [f'What follows "{verb}" is not understood.' for verb in parsed.unread]
    return reasons


def _why_not(sentences: list[AmendingSentence]) -> str:
    if not any(VERB_CUE.search(sentence.blanked) for sentence in sentences):
        return 'It has no verb of amendment, such as "strike", "insert" or "revise".'
    if not any(sentence.may_amend for sentence in sentences):
        return "It quotes no words, and names no rule or part of one."
    return "It fits none of the known wordings: it does not say which words are to change, or how."
