"""What a sentence of a reply decides, by a set formula or else by the classifier, and what several decide."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from corpus.text.sentences import quotation_spans
from extract.arguments.classifier import Kind
from extract.arguments.reported.issuer import Issuer
from extract.arguments.reported.sentences import Sentence
from extract.model.vocabulary import PositionOutcome
from extract.rulings.read import rulings_in
from extract.rulings.wordings import ACCEPTED, PARTLY, REJECTED, WITHDRAWN

_DISPOSES = re.compile(
    r"\b(?:chang|revis|adopt|add(?:ed|ing)|remov|delet|amend|modif|final|declin|retain|to clarif|scope)"
)
_YIELDS = re.compile(
    r"\b(?:agree|concur|accept|adopt|grant|revis|chang|add(?:s|ed|ing)\b|remov|updat|modif|amend|correct|exten[ds]|delet"
    r"|merit|final rule|in response|as (?:request|suggest|recommend)ed|suggestion)"
)
# In a notice, a formula's words also occur in a rule's history, where the classifier gives a ruling next to no chance.
_SLIGHT_CHANCE = 0.1
_GOOD_CHANCE = 0.6
_ONLY_CLARIFIES = re.compile(r"\b(?:to clarify|for clarity|clarified|not (?:change|alter) the (?:intent|meaning))")


@dataclass(frozen=True, slots=True)
class Verdict:
    sentence: Sentence
    outcome: PositionOutcome
    firm: bool  # it disposes of the matter, and is not only an opinion of it


class Verdicts:
    """Reads each sentence once."""

    def __init__(self, issuer: Issuer, *, is_final: bool, is_notice: bool) -> None:
        """Unless the document `is_final`, its silence on a request rejects nothing."""
        self._issuer, self.is_final, self._is_notice = issuer, is_final, is_notice
        self._read: dict[Sentence, list[Verdict]] = {}

    def in_reply(self, sentence: Sentence) -> list[Verdict]:
        if sentence.text.startswith("If "):
            return []
        if sentence not in self._read:
            is_possible = not self._is_notice or sentence.judgment.kinds[Kind.RULES] >= _SLIGHT_CHANCE
            formulas = self.formulas(sentence, by_party=False) if is_possible else []
            self._read[sentence] = formulas or self._judged(sentence)
        return self._read[sentence]

    def is_issuers(self, sentence: Sentence) -> bool:
        return bool(self._issuer.pattern.search(sentence.text))

    def formulas(self, sentence: Sentence, *, by_party: bool) -> list[Verdict]:
        rulings = rulings_in(self._plain(sentence), by_party=by_party)
        return [Verdict(sentence, ruling.outcome, ruling.firm) for ruling in rulings]

    def _judged(self, sentence: Sentence) -> list[Verdict]:
        judgment = sentence.judgment
        is_sure = judgment.kinds[Kind.RULES] >= _GOOD_CHANCE
        # An agency that yields says so in so many words, and one that explains itself is easily taken to yield.
        if not (judgment.outcome and is_sure and (judgment.outcome is REJECTED or _YIELDS.search(sentence.text))):
            return []
        return [Verdict(sentence, judgment.outcome, bool(_DISPOSES.search(sentence.text)))]

    def _plain(self, sentence: Sentence) -> str:
        """The form that formulas are written for: lower case, "we" for the agency, and "the rule" for a citation."""
        words = sentence.text
        for mention in reversed(sentence.mentions):
            words = f"{words[: mention.start - sentence.start]}the rule{words[mention.end - sentence.start :]}"
        for start, end in reversed(quotation_spans(words)):
            words = f'{words[:start]}""{words[end:]}'
        return self._issuer.pattern.sub("we", words).lower().replace("we's ", "our ").replace("the the ", "the ")


def decide(verdicts: Sequence[Verdict], asked_for_clarity: bool) -> tuple[PositionOutcome, Verdict]:
    """The outcome of one or more verdicts together, and the one that best gives it."""
    deciding = [verdict for verdict in verdicts if verdict.firm] or verdicts
    first = {verdict.outcome: verdict for verdict in reversed(deciding)}
    opinions = {verdict.outcome for verdict in verdicts if not verdict.firm}
    for outcome in (WITHDRAWN, PARTLY):
        if outcome in first:
            return outcome, first[outcome]
    if ACCEPTED not in first or (REJECTED in first and not first[ACCEPTED].firm):
        return REJECTED, first[REJECTED]
    # A party that wanted the rule changed and had it only clarified did not get its way.
    only_clarified = not asked_for_clarity and all(
        _ONLY_CLARIFIES.search(each.sentence.text.lower()) for each in deciding
    )
    falls_short = (
        REJECTED in first
        or PARTLY in opinions
        or (ACCEPTED not in opinions and (only_clarified or REJECTED in opinions))
    )
    return PARTLY if falls_short else ACCEPTED, first[ACCEPTED]
