"""Finds the revisions in prose that talks about rules: testimony, the reasons of an order, and floor proceedings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.document import ParagraphKind
from corpus.reading import Reading
from extract.amendments.attribution import attribute
from extract.amendments.grammar import Parse, Statement, parse
from extract.amendments.model import UNSTATED, Change, Provision, Run, StatedRevision, Target
from extract.amendments.mood import Mood, fate_of, is_joined, mood_of, verdict_of
from extract.amendments.passages import Passage, Sentence, passages_of
from extract.amendments.pieces import Style
from extract.citations.find import find_citations
from extract.description.model import Description
from extract.rules.numerals import ORDINALS
from extract.testimony.model import Remark
from extract.vocabulary import Action, RevisionOutcome, Stage, Status, Voice

_CHANGE = r"(?:change|revision|amendment|modification|difference|alteration)s?"
_OF_A_PIECE = r"(?: \w+)? (?:in|to|of) (?:(?:the|this) (?:\w+ )?(?:sentence|paragraph|clause|note|heading|title)|para|subs|clause)"
_SOLE = re.compile(
    rf"(?<!not )\b(?:the|its|our) (?:only|sole|one|single) (?:proposed |two |three )?{_CHANGE}\b(?!{_OF_A_PIECE})"
    r"(?! of (?:substance|importance|consequence))|\b(?:unchanged|identical|the same)\b[^.;]{0,40} (?:except|save|but) (?:for|that)"
    r"|\b(?:changed|amended|revised|differs?)\b[^.;]{0,40} (?:only|solely) (?:by|in)\b|\b(?:only|solely) by \w+ing",
    re.IGNORECASE,
)
_NOTHING_ELSE = re.compile(
    rf"\bno (?:other|further) {_CHANGE}|\bnothing else\b|\b(?:that|this|these|those) (?:is|was|are|were) the only {_CHANGE}"
    r"|\b(?:otherwise|in (?:all|every) other respects?|the (?:rest|remainder))\b[^.;]{0,50}"
    r"\b(?:unchanged|unaltered|the same|as it (?:is|was)|stands?|identical)|\bunchanged in (?:all|every) other",
    re.IGNORECASE,
)
_ASKS_IF_SOLE = re.compile(
    rf"\b(?:(?P<sole>the only)|any (?:other|further)) {_CHANGE}|\banything else\b", re.IGNORECASE
)
_TURNS_TO = re.compile(
    r"\b(?:as to|turn\w* (?:now )?to|(?:respect|regard) to|object\w* to|regarding|concerning) \Z", re.I
)
_WHICH_SENTENCE = re.compile(rf"\bthe ({'|'.join(ORDINALS)}|last) sentence\b", re.IGNORECASE)
_CREDIT = re.compile(r",? (?:as \w+ed by|at the \w+ of|on (?:the )?motion of) [^,;]{1,80}")
_VERBS_OF_WORDS = ("strik", "struck", "delet", "remov", "omi", "elimin", "insert", "add", "substitut", "replac")
_MEMORY = 600  # characters of a passage that are kept for "he", "it" and "the sentence"
# A vote may follow a motion after some debate. Any other verdict follows at once.
_SENTENCES_TO_A_VOTE = 60
_SENTENCES_TO_A_RULING = 8


@dataclass(frozen=True, slots=True)
class Heard:
    """A statement, with how it is meant."""

    statement: Statement
    mood: Mood
    fate: RevisionOutcome | None
    lead: str  # the sentence as far as the change goes, and an "as requested by …" after it


def hear(sentence: Sentence, parsed: Parse, year: int | None) -> Iterator[Heard]:
    last: Heard | None = None
    for statement in parsed.statements:
        joined = last if last and is_joined(sentence.blanked, last.statement, statement) else None
        if last and sentence.blanked.startswith("making", statement.start):
            continue  # shows the result of the change before it
        mood = mood_of(sentence.blanked, statement, year, joined.mood if joined else None)
        fate = fate_of(sentence.blanked, statement) or (joined.fate if joined else None)
        credit = _CREDIT.match(sentence.blanked, statement.end)
        lead = sentence.blanked[max(statement.start - _MEMORY, 0) : credit.end() if credit else statement.end]
        last = Heard(statement, mood, fate, lead)
        yield last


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
        self._question = self._before = ""
        self._topic: str | None = None
        self._subject: str | None = None
        self._quoted: Reading | None = None
        self._sentence: Run | None = None
        self._open: list[int] = []  # the revisions that await a verdict
        self._supposed: list[StatedRevision] = []  # "if it were changed to read …", which the next sentence may adopt
        self._patience = 0
        self._by_rule: dict[str, list[int]] = {}

    def follow(self, passage: Passage) -> None:
        remark = passage.remarks[0]
        if remark.subject != self._subject or remark.kind is ParagraphKind.HEADING:
            self._subject, self._sentence = remark.subject, None
            if remark.kind is ParagraphKind.HEADING or not self._awaits_a_vote():
                self._open = []
        if remark.voice is Voice.QUESTION:
            self._question = remark.reading.text[-_MEMORY:]
            return
        self._topic, self._quoted, self._before = remark.subject, None, ""
        self._answer(remark)
        if (
            passage.may_amend
            or self._open
            or self._supposed
            or (self._by_rule and _NOTHING_ELSE.search(remark.reading.text))
        ):
            for sentence in passage.sentences():
                self._read(sentence, remark)
        elif found := _WHICH_SENTENCE.findall(remark.reading.text):
            self._sentence = Run(ORDINALS.get(found[-1].lower(), -1))
        self._question = ""

    def _awaits_a_vote(self) -> bool:
        return bool(self._open) and self.revisions[self._open[0]].stage is Stage.PROCEEDING

    def _answer(self, remark: Remark) -> None:
        """Takes "Is that the only change?" and "Yes" together."""
        if asked := _ASKS_IF_SOLE.search(self._question):
            reply = re.match(
                r"\W*(?:(?P<yes>yes|it is|that is (?:right|correct))|no|none)\b", remark.reading.text, re.I
            )
            if reply and bool(reply["yes"]) == bool(asked["sole"]) and "further" not in asked[0]:
                self._close_list()

    def _read(self, sentence: Sentence, remark: Remark) -> None:
        parsed = (
            parse(sentence.reading, sentence.quotations, self._style, self._quoted) if sentence.may_amend else Parse()
        )
        heard = [one for one in hear(sentence, parsed, self._about.year) if not one.statement.outside]
        self._turn(sentence.blanked)
        if not any(one.mood.counts for one in heard):
            self._settle(sentence.blanked)
        first = len(self.revisions)
        self._supposed = []
        for one in heard:
            if one.mood is Mood.SUPPOSED:
                self._supposed += self._revisions(replace(one, mood=Mood.STATED), sentence, remark, parsed)
            elif one.mood.counts:
                for revision in self._revisions(one, sentence, remark, parsed):
                    self._enter(revision, one.mood)
        if len(self.revisions) > first:
            added = range(first, len(self.revisions))
            self._open = [at for at in added if self.revisions[at].outcome is RevisionOutcome.PROPOSED]
            self._patience = (
                _SENTENCES_TO_A_VOTE if self._awaits_a_vote() and "mov" in sentence.blanked else _SENTENCES_TO_A_RULING
            )
        if _NOTHING_ELSE.search(sentence.blanked):
            self._close_list()
        if found := _WHICH_SENTENCE.findall(sentence.blanked):
            self._sentence = Run(ORDINALS.get(found[-1].lower(), -1))
        self._quoted = sentence.last_quoted or self._quoted
        self._before = f"{self._before} {sentence.blanked}".lstrip()[-_MEMORY:]

    def _turn(self, text: str) -> None:
        if any(cue in text for cue in (" to ", "egarding", "oncerning")):
            for citation in find_citations(text, self._style.numbering):
                turns = _TURNS_TO.search(text[max(citation.start - 20, 0) : citation.start])
                if turns and citation.number and not citation.outside:
                    self._topic = citation.number

    def _settle(self, text: str) -> None:
        verdict = verdict_of(text) if self._open or self._supposed else None
        if verdict is RevisionOutcome.ADOPTED and self._supposed:
            for revision in self._supposed:
                self._enter(revision, Mood.STATED)
        elif verdict:
            for at in self._open:
                self.revisions[at] = replace(self.revisions[at], outcome=verdict)
        self._patience -= 1
        if verdict or self._patience <= 0:
            self._open = []

    def _close_list(self) -> None:
        for at in self._by_rule.get(self._topic or "", [])[-1:]:
            self.revisions[at] = replace(self.revisions[at], complete=True)

    def _revisions(self, heard: Heard, sentence: Sentence, remark: Remark, parsed: Parse) -> Iterator[StatedRevision]:
        statement, text = heard.statement, sentence.blanked
        by = attribute(heard.lead, self._before, self._question, heard.mood, heard.fate, remark, self._about)
        all_read = not any(verb.startswith(_VERBS_OF_WORDS) for verb in parsed.unread)
        is_sole = bool(_SOLE.search(text))
        enacts = (
            statement.framed and by.stage is Stage.ORDER and bool(re.search(r"\bis (?:hereby |further )?amended", text))
        )
        stage = (
            Stage.NOTICE
            if is_sole
            and by.stage is Stage.PROCEEDING
            and by.proposer == self._about.issuer
            and self._about.status is Status.PROPOSED
            and "now" not in text
            else by.stage
        )
        for change in statement.changes:
            self._topic = number = change.target.number or self._topic
            if number and (placed := self._placed(change, number)):
                quote, source = " ".join(sentence.reading.text.split()), sentence.reading.source
                yield StatedRevision(
                    number, placed, by.proposer, stage, by.outcome, quote, source, all_read and (is_sole or enacts)
                )

    def _placed(self, change: Change, number: str) -> Change | None:
        target = replace(change.target, number=number)
        if target.sentence == Run(UNSTATED) and change.action is not Action.INSERT and self._sentence:
            target = replace(target, sentence=self._sentence)
        if not change.reverts:
            return replace(change, target=target)
        earlier = [
            self.revisions[at] for at in self._by_rule.get(number, []) if self.revisions[at].stage is Stage.NOTICE
        ]
        if len(earlier) == 1 and (undone := earlier[0].change) and undone.old and undone.supplied:
            return replace(undone, old=undone.new, supplied=Provision(Reading(undone.old)), reverts=True)
        return replace(change, target=Target(number))

    def _enter(self, revision: StatedRevision, mood: Mood) -> None:
        """A change that is told twice is entered once."""
        entered = self._by_rule.setdefault(revision.number, [])
        for at in entered[-_SENTENCES_TO_A_VOTE:]:
            known = self.revisions[at]
            if mood is Mood.MENTIONED and revision.old and revision.old == known.old:
                return
            alike = (known.stage, known.proposer, known.outcome) == (
                revision.stage,
                revision.proposer,
                revision.outcome,
            )
            if (
                alike
                and known.source == revision.source
                and known.change
                and revision.change
                and known.change.repeats(revision.change)
            ):
                return
        entered.append(len(self.revisions))
        self.revisions.append(revision)
