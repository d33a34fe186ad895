"""Finds the revisions in prose that talks about rules: testimony, the reasons of an order, and floor proceedings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import ParagraphKind
from corpus.text.numerals import ORDINALS
from corpus.text.reading import Reading
from extract.amendments.discussion.attribution import Occasion, attribute
from extract.amendments.discussion.completeness import (
    affirms_list,
    announced_count,
    closes_list,
    confirms,
    hints_at_more,
    is_complete,
)
from extract.amendments.discussion.cues import MOTION
from extract.amendments.discussion.mood import JudgedChange, Mood, as_statement, hear
from extract.amendments.discussion.pending import Pending
from extract.amendments.grammar.antecedents import Antecedent
from extract.amendments.grammar.lexicon import VERB_CUE
from extract.amendments.grammar.parse import Parse, parse
from extract.amendments.grammar.tokens import HouseStyle
from extract.amendments.passages import AmendingPassage, AmendingSentence, passages_of
from extract.citations.find import find_citations
from extract.model.amendments import LAST, UNSTATED, Change, Provision, StatedRevision, Target, UnitRange
from extract.model.description import Description
from extract.model.speech import Remark
from extract.model.vocabulary import Action, RevisionOutcome, Stage, Voice
from extract.rulings.read import verdict_of
from extract.rulings.verdicts import keeps_proposal

_TURNS_TO = re.compile(
    r"\b(?:as to|turn\w* (?:now )?to|(?:respect|regard) to|object\w* to|regarding|concerning) (?=§|rule|section|para)",
    re.IGNORECASE,
)
_WHICH_SENTENCE = re.compile(rf"\bthe ({'|'.join(ORDINALS)}|last) sentence\b", re.IGNORECASE)
_ABOUT_CHANGES = re.compile(
    r"\b(?:what|any|only|how|explain|describe)\b[^?]{0,40}\b(?:change|revis|amend|differ|done to|proposed)",
    re.IGNORECASE,
)
_RULES_ON_AN_OBJECTION = re.compile(r"\b(?:objec|excep)tions? (?:is|are|was|were|must|will)\b", re.IGNORECASE)
_MEMORY = 600  # characters that are kept of a passage or a question, for the words that refer back to it
_UNDECIDED = RevisionOutcome.PROPOSED
_COMPARED = 50  # of a rule's latest revisions; a mention is of a recent one


def revisions_discussed(remarks: Sequence[Remark], style: HouseStyle, about: Description) -> list[StatedRevision]:
    discussion = _Discussion(style, about)
    for passage in passages_of(remarks):
        discussion.follow(passage)
    return discussion.revisions


class _Discussion:
    """Follows a document in order, and remembers what later sentences may refer back to."""

    def __init__(self, style: HouseStyle, about: Description) -> None:
        self.revisions: list[StatedRevision] = []
        self._style, self._about = style, about
        self._by_rule: dict[str, list[int]] = {}
        self._question = self._before = ""
        self._subject: str | None = None  # as the document's layout gives it
        self._topic: str | None = None  # as the sentences of this passage do
        self._quoted: Antecedent | None = None  # "these words"
        self._asked: AmendingPassage | None = None  # the question, which its answer may turn into a statement
        self._promised: tuple[int, int] | None = None  # how many changes are to be told, and from which revision on
        self._sentence: UnitRange | None = None  # "this sentence"
        self._pending = Pending()
        self._supposed: list[StatedRevision] = []  # "if it were changed to read …", which the next sentence may adopt

    def follow(self, passage: AmendingPassage) -> None:
        remark = passage.remarks[0]
        if remark.subject != self._subject:
            self._subject, self._sentence, self._promised = remark.subject, None, None
            self._pending.keep(lambda at: self.revisions[at].number == remark.subject)
        if remark.kind is ParagraphKind.HEADING:
            self._pending.close()
        if remark.voice is Voice.QUESTION and not (self._pending.awaits_a_vote or MOTION.search(remark.reading.text)):
            self._question, self._asked, self._promised = remark.reading.text[-_MEMORY:], passage, None
            return
        self._topic, self._quoted, self._before = remark.subject, None, ""
        if self._asked and confirms(self._question, remark.reading.text):
            for sentence in self._asked.sentences():
                self._read(replace(sentence, blanked=as_statement(sentence.blanked)), remark)
        if affirms_list(self._question, remark.reading.text):
            self._set_complete(True)
        is_in_hand = self._pending or self._supposed or self._topic in self._by_rule
        if is_in_hand or passage.may_amend or announced_count(remark.reading.text[:_MEMORY]):
            for sentence in passage.sentences():
                self._read(sentence, remark)
        else:
            self._note_sentence(remark.reading.text)
        self._count_off()
        self._question, self._asked = "", None

    def _read(self, sentence: AmendingSentence, remark: Remark) -> None:
        text = sentence.blanked
        style = replace(self._style, about_changes=bool(_ABOUT_CHANGES.search(self._question + self._before)))
        may_amend = sentence.may_amend or (self._quoted and self._quoted.in_view and VERB_CUE.search(text))
        parsed = parse(sentence.reading, sentence.quotations, style, self._quoted) if may_amend else Parse()
        heard = [one for one in hear(text, parsed, self._about.year) if not one.statement.outside]
        self._turn(text)
        first = len(self.revisions)
        if not any(one.mood in (Mood.STATED, Mood.REQUESTED) for one in heard):
            self._settle(text)
        self._supposed = []
        self._before = self._before[-_MEMORY:]
        named = None
        for one in heard:
            named = next((change.target.sentence for change in one.statement.changes if change.target.sentence), named)
            if one.mood is Mood.SUPPOSED:
                self._supposed += self._revisions(replace(one, mood=Mood.STATED), sentence, remark, parsed)
            elif one.mood.counts:
                for revision in self._revisions(one, sentence, remark, parsed):
                    if not (one.mood is Mood.MENTIONED and self._is_known(revision, heard)):
                        self._enter(revision)
        if opened := [at for at in range(first, len(self.revisions)) if self.revisions[at].outcome is _UNDECIDED]:
            self._pending.put(opened, bool(MOTION.search(text)))
        if first == len(self.revisions) and (count := announced_count(text)):
            self._promised = count, first
        if hints_at_more(text):
            self._promised = None
        if closes_list(text) or hints_at_more(text):
            self._set_complete(closes_list(text))
        self._note_sentence(text)
        self._sentence = named if named and named.first != UNSTATED else self._sentence
        self._quoted = sentence.antecedent(self._quoted)
        self._before = f"{self._before} {text}".lstrip()

    def _note_sentence(self, text: str) -> None:
        if found := _WHICH_SENTENCE.findall(text):
            self._sentence = UnitRange(ORDINALS.get(found[-1].lower(), LAST))

    def _turn(self, text: str) -> None:
        """Follows "as to rule 9", but not a rule that is only cited in passing."""
        if starts := {found.end() for found in _TURNS_TO.finditer(text)}:
            for citation in find_citations(text, self._style.numbering):
                if citation.start in starts and citation.number and not citation.outside:
                    self._topic = citation.number

    def _settle(self, text: str) -> None:
        decided: list[tuple[int, RevisionOutcome]] = []
        if self._supposed and verdict_of(text) is RevisionOutcome.ADOPTED:
            self._pending.close()
            for revision in self._supposed:
                self._enter(revision)
        elif self._pending and keeps_proposal(text):
            asked = (at for at in self._pending.close() if self.revisions[at].stage is Stage.COUNTERPROPOSAL)
            decided = [(at, RevisionOutcome.REJECTED) for at in asked]
        elif self._pending:
            decided = list(self._pending.decided_by(text))
        for at, outcome in decided:
            # To sustain an objection is to grant what the objector asks, and not what it objects to.
            if self.revisions[at].stage is Stage.COUNTERPROPOSAL or not _RULES_ON_AN_OBJECTION.search(text):
                self.revisions[at] = replace(self.revisions[at], outcome=outcome)

    def _count_off(self) -> None:
        """The changes are complete once as many have been told as were announced."""
        if self._promised:
            count, first = self._promised
            told = len(self.revisions) - first
            if told == count:
                self._set_complete(True)
            if told >= count:
                self._promised = None

    def _set_complete(self, complete: bool) -> None:
        """The claim is about the stage of the rule's latest revision."""
        own = self._by_rule.get(self._topic or "", [])[-_COMPARED:]
        for at in own:
            if self.revisions[at].stage is self.revisions[own[-1]].stage:
                self.revisions[at] = replace(self.revisions[at], complete=complete)

    def _revisions(
        self, heard: JudgedChange, sentence: AmendingSentence, remark: Remark, parsed: Parse
    ) -> Iterator[StatedRevision]:
        by = attribute(heard, Occasion(self._about, remark, self._before, self._question))
        complete = is_complete(sentence.blanked, heard.statement, parsed)
        words = sentence.reading.strip()
        quote = re.sub(r"\s", " ", words.text)
        for change in heard.statement.changes:
            self._topic = number = change.target.number or self._topic
            if number:
                placed = self._placed(change, number)
                told = (by.proposer, by.stage, by.outcome, quote, words.source, complete)
                yield StatedRevision(number, placed, *told, quote_marks=words.marks)

    def _placed(self, change: Change, number: str) -> Change:
        """Gives "this sentence" its number, and a return to the present wording the words that it restores."""
        target = replace(change.target, number=number)
        if target.sentence == UnitRange(UNSTATED) and change.action is not Action.INSERT and self._sentence:
            target = replace(target, sentence=self._sentence)
        if change.moves and not change.old:
            return replace(change, target=target, old=number, moves=((number, change.moves[0][1]),))
        if not change.reverts:
            return replace(change, target=target)
        noticed = [revision.change for revision in self._recent(number) if revision.stage is Stage.NOTICE]
        if len(noticed) == 1 and (undone := noticed[0]) and undone.old and undone.supplied:
            restored, marks = Provision(Reading(undone.old, marks=undone.old_marks)), undone.supplied.body.marks
            return replace(undone, old=undone.new, old_marks=marks, supplied=restored, reverts=True)
        return replace(change, target=Target(number) if not target.sentence and not target.clause else target)

    def _recent(self, number: str) -> list[StatedRevision]:
        return [self.revisions[at] for at in self._by_rule.get(number, [])[-_COMPARED:]]

    def _is_known(self, mention: StatedRevision, heard: list[JudgedChange]) -> bool:
        """Whether a change that is only referred to is stated in full elsewhere."""
        changes = [revision.change for revision in self._recent(mention.number) if revision.change]
        changes += [change for one in heard if one.mood is not Mood.MENTIONED for change in one.statement.changes]
        if mention.old and mention.new:
            return any((mention.old, mention.new) == (change.old, change.new) for change in changes)
        return any((mention.old or mention.new) in (change.old, change.new) for change in changes)

    def _request_for(self, made: StatedRevision) -> int | None:
        """The undecided request that a change grants, if it stands in the same paragraph."""
        for at in self._by_rule.get(made.number, [])[-_COMPARED:]:
            asked = self.revisions[at]
            is_open = asked.outcome is _UNDECIDED and asked.stage is not Stage.NOTICE
            is_same = asked.change and made.change and asked.change.repeats(made.change)
            if is_open and is_same and asked.source.overlaps(made.source):
                return at
        return None

    def _enter(self, revision: StatedRevision) -> None:
        """A change with no words that is spoken of twice ("the note is added") is entered once.

        So is one that is asked for and then made.
        """
        if revision.outcome is RevisionOutcome.ADOPTED and (asked := self._request_for(revision)) is not None:
            self.revisions[asked] = replace(self.revisions[asked], outcome=revision.outcome)
            return
        is_wordless = not (revision.old or revision.new)
        told = (revision.change, revision.stage, revision.proposer)
        if not (is_wordless and any(told == (r.change, r.stage, r.proposer) for r in self._recent(revision.number))):
            self._by_rule.setdefault(revision.number, []).append(len(self.revisions))
            self.revisions.append(revision)
