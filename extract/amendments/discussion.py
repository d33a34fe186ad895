"""Finds the revisions in prose that talks about rules: testimony, the reasons of an order, and floor proceedings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import ParagraphKind
from corpus.reading import Reading
from extract.amendments.attribution import Setting, attribute
from extract.amendments.completeness import affirms_list, closes_list, hints_at_more, is_complete
from extract.amendments.grammar import Parse, parse
from extract.amendments.model import LAST, UNSTATED, Change, Provision, Run, StatedRevision, Target
from extract.amendments.mood import Heard, Mood, hear
from extract.amendments.outcomes import verdict_of
from extract.amendments.passages import Passage, Sentence, passages_of
from extract.amendments.pieces import Style
from extract.citations.find import find_citations
from extract.description.model import Description
from extract.rules.numerals import ORDINALS
from extract.testimony.model import Remark
from extract.vocabulary import Action, RevisionOutcome, Stage, Voice

_TURNS_TO = re.compile(
    r"\b(?:as to|turn\w* (?:now )?to|(?:respect|regard) to|object\w* to|regarding|concerning) (?=§|rule|section|para)",
    re.IGNORECASE,
)
_WHICH_SENTENCE = re.compile(rf"\bthe ({'|'.join(ORDINALS)}|last) sentence\b", re.IGNORECASE)
_MOVES = re.compile(r"\b(?:move[ds]?|motion|offer\w* (?:an|the following) amendment)\b", re.IGNORECASE)
_ABOUT_CHANGES = re.compile(r"\b(?:what|any|only)\b[^.?]{0,40}\b(?:change|revision|amendment)", re.IGNORECASE)
_MEMORY = 600  # characters that are kept of a passage or a question, for the words that refer back to it
# A vote may follow a motion after some debate. Any other verdict follows within the same discussion.
_SENTENCES_TO_A_VOTE = 60
_SENTENCES_TO_A_RULING = 12
_COMPARED = 50  # of a rule's latest revisions; a mention is of a recent one


def revisions_discussed(remarks: Sequence[Remark], style: Style, about: Description) -> list[StatedRevision]:
    discussion = _Discussion(style, about)
    for passage in passages_of(remarks):
        discussion.follow(passage)
    return discussion.revisions


class _Discussion:
    """Follows a document in order, and remembers what later sentences may refer back to."""

    def __init__(self, style: Style, about: Description) -> None:
        self.revisions: list[StatedRevision] = []
        self._style, self._about = style, about
        self._by_rule: dict[str, list[int]] = {}
        self._question = self._before = ""
        self._subject: str | None = None  # as the document's layout gives it
        self._topic: str | None = None  # as the sentences of this passage do
        self._quoted: Reading | None = None  # "these words"
        self._sentence: Run | None = None  # "this sentence"
        self._open: list[int] = []  # the revisions that await a verdict
        self._awaits_a_vote = False
        self._patience = 0
        self._supposed: list[StatedRevision] = []  # "if it were changed to read …", which the next sentence may adopt

    def follow(self, passage: Passage) -> None:
        remark = passage.remarks[0]
        if remark.subject != self._subject:
            self._subject, self._sentence = remark.subject, None
            self._open = [at for at in self._open if self._awaits_a_vote or self.revisions[at].number == remark.subject]
        if remark.kind is ParagraphKind.HEADING:
            self._open = []
        if remark.voice is Voice.QUESTION and not _MOVES.search(remark.reading.text) and not self._awaits_a_vote:
            self._question = remark.reading.text[-_MEMORY:]
            return
        self._topic, self._quoted, self._before = remark.subject, None, ""
        if affirms_list(self._question, remark.reading.text):
            self._set_complete(True)
        if passage.may_amend or self._open or self._supposed or self._topic in self._by_rule:
            for sentence in passage.sentences():
                self._read(sentence, remark)
        else:
            self._note_sentence(remark.reading.text)
        self._question = ""

    def _read(self, sentence: Sentence, remark: Remark) -> None:
        text = sentence.blanked
        style = replace(self._style, about_changes=bool(_ABOUT_CHANGES.search(self._question + self._before)))
        parsed = parse(sentence.reading, sentence.quotations, style, self._quoted) if sentence.may_amend else Parse()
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
        if opened := [at for at in range(first, len(self.revisions)) if self._is_undecided(self.revisions[at])]:
            self._open, self._awaits_a_vote = opened, bool(_MOVES.search(text))
            self._patience = _SENTENCES_TO_A_VOTE if self._awaits_a_vote else _SENTENCES_TO_A_RULING
        if closes_list(text) or hints_at_more(text):
            self._set_complete(closes_list(text))
        self._note_sentence(text)
        self._sentence = named if named and named.first != UNSTATED else self._sentence
        self._quoted = sentence.last_quoted or self._quoted
        self._before = f"{self._before} {text}".lstrip()

    @staticmethod
    def _is_undecided(revision: StatedRevision) -> bool:
        return revision.outcome is RevisionOutcome.PROPOSED

    def _note_sentence(self, text: str) -> None:
        if found := _WHICH_SENTENCE.findall(text):
            self._sentence = Run(ORDINALS.get(found[-1].lower(), LAST))

    def _turn(self, text: str) -> None:
        """Follows "as to rule 9", but not a rule that is only cited in passing."""
        if starts := {found.end() for found in _TURNS_TO.finditer(text)}:
            for citation in find_citations(text, self._style.numbering):
                if citation.start in starts and citation.number and not citation.outside:
                    self._topic = citation.number

    def _settle(self, text: str) -> None:
        verdict = verdict_of(text) if self._open or self._supposed else None
        if verdict is RevisionOutcome.ADOPTED and self._supposed:
            for revision in self._supposed:
                self._enter(revision)
        elif verdict:
            for at in self._open:
                self.revisions[at] = replace(self.revisions[at], outcome=verdict)
        self._patience -= 1
        if verdict or self._patience <= 0:
            self._open, self._awaits_a_vote = [], False

    def _set_complete(self, complete: bool) -> None:
        """The claim is about the stage of the rule's latest revision."""
        own = self._by_rule.get(self._topic or "", [])[-_COMPARED:]
        for at in own:
            if self.revisions[at].stage is self.revisions[own[-1]].stage:
                self.revisions[at] = replace(self.revisions[at], complete=complete)

    def _revisions(self, heard: Heard, sentence: Sentence, remark: Remark, parsed: Parse) -> Iterator[StatedRevision]:
        by = attribute(heard, Setting(self._about, remark, self._before, self._question))
        complete = is_complete(sentence.blanked, heard.statement, parsed)
        quote, source = " ".join(sentence.reading.text.split()), sentence.reading.source
        for change in heard.statement.changes:
            self._topic = number = change.target.number or self._topic
            if number:
                placed = self._placed(change, number)
                yield StatedRevision(number, placed, by.proposer, by.stage, by.outcome, quote, source, complete)

    def _placed(self, change: Change, number: str) -> Change:
        """Gives "this sentence" its number, and a return to the present wording the words that it restores."""
        target = replace(change.target, number=number)
        if target.sentence == Run(UNSTATED) and change.action is not Action.INSERT and self._sentence:
            target = replace(target, sentence=self._sentence)
        if change.moves and not change.old:
            return replace(change, target=target, old=number, moves=((number, change.moves[0][1]),))
        if not change.reverts:
            return replace(change, target=target)
        noticed = [revision.change for revision in self._recent(number) if revision.stage is Stage.NOTICE]
        if len(noticed) == 1 and (undone := noticed[0]) and undone.old and undone.supplied:
            return replace(undone, old=undone.new, supplied=Provision(Reading(undone.old)), reverts=True)
        return replace(change, target=Target(number) if not target.sentence and not target.clause else target)

    def _recent(self, number: str) -> list[StatedRevision]:
        return [self.revisions[at] for at in self._by_rule.get(number, [])[-_COMPARED:]]

    def _is_known(self, mention: StatedRevision, heard: list[Heard]) -> bool:
        """Whether a change that is only referred to is stated in full elsewhere."""
        changes = [revision.change for revision in self._recent(mention.number) if revision.change]
        changes += [change for one in heard if one.mood is not Mood.MENTIONED for change in one.statement.changes]
        if mention.old and mention.new:
            return any((mention.old, mention.new) == (change.old, change.new) for change in changes)
        return any((mention.old or mention.new) in (change.old, change.new) for change in changes)

    def _enter(self, revision: StatedRevision) -> None:
        """A change with no words that is spoken of twice ("the note is added") is entered once."""
        is_wordless = not (revision.old or revision.new)
        told = (revision.change, revision.stage, revision.proposer)
        if not (is_wordless and any(told == (r.change, r.stage, r.proposer) for r in self._recent(revision.number))):
            self._by_rule.setdefault(revision.number, []).append(len(self.revisions))
            self.revisions.append(revision)
