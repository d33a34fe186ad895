"""The positions that an order or a report of a meeting ascribes to parties, with their grounds and outcomes."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise, takewhile

from corpus.document import ParagraphKind
from corpus.text.reading import Source
from extract.arguments.cued_position import StatedPosition
from extract.arguments.pleas import Plea
from extract.citations.numbering import Numbering
from extract.model.amendments import StatedRevision
from extract.model.description import Description
from extract.model.speech import Remark, Speaker
from extract.model.vocabulary import RevisionOutcome, Stage, Voice
from extract.rulings.read import implied_ruling, rulings_in
from extract.speakers.affiliations import part_affiliation
from extract.speakers.known_parties import KnownParties, is_named, is_same_party
from extract.speakers.names import ORGANIZATION_WORDS
from extract.speakers.party_lists import read_parties
from extract.speakers.passages import is_quotable, passage_around, sentences_of
from extract.speakers.sentence import Sentence
from extract.speakers.speech_acts import Act, SpeechAct, find_acts, loose_acts, speech_acts_of_same_party

_SAME_PARTY = re.compile(r"(?:It|They|He|She|The (?:company|association|union|objectors?|commenters?))\b")
_PARTY_GOES_ON = re.compile(
    r"^(?:Its|Their|His|Her|They|He|She|In (?:its|their|his|her))\b"
    r"|\b(?:it|they|(?:It|They)(?: \w+)?)"
    r" (?:says?|states?|contends?|argues?|claims?|asserts?|believes?|points?|fears?)\b"
)
_ALL_OBJECTIONS = re.compile(r"\b(?:[Aa]ll|[Bb]oth)\b.{0,20}objections")
# No discussion of one rule has more, and the bound keeps the work linear.
_MOST_PLEAS = 200


@dataclass(frozen=True, slots=True)
class _Line:
    """A sentence of the discussion."""

    sentence: Sentence
    remark: Remark
    acts: tuple[Act, ...]

    @property
    def source(self) -> Source:
        return self.remark.reading.source_of(self.sentence.start, self.sentence.end)


def reported_positions(
    remarks: Sequence[Remark], revisions: Sequence[StatedRevision], numbering: Numbering, description: Description
) -> Iterator[StatedPosition]:
    # After its first instruction, a notice only sets out the text of rules.
    remarks = list(takewhile(lambda remark: remark.kind is not ParagraphKind.INSTRUCTION, remarks))
    discussions = [
        (subject, [line for remark in run for line in _lines(remark, numbering, description)])
        for (subject, voice), run in groupby(remarks, lambda remark: (remark.subject, remark.voice))
        if subject and voice is Voice.NARRATIVE
    ]
    acts = [act for _, lines in discussions for line in lines for act in line.acts]
    known_parties = KnownParties.of(acts, remarks, description.issuer)
    ordered = {r.quote for r in revisions if r.stage is Stage.ORDER and r.outcome is RevisionOutcome.ADOPTED}
    for subject, lines in discussions:
        passage = list(dict.fromkeys(line.remark.reading.source for line in lines))
        for plea, line in _Discussion(subject, known_parties, ordered).follow(lines):
            reading = line.remark.reading
            whole = not is_quotable(line.sentence.words)
            quote, source = (reading.text, reading.source) if whole else (line.sentence.words, line.source)
            if position := plea.position(quote, passage_around(source, passage)):
                yield position


def _lines(remark: Remark, numbering: Numbering, description: Description) -> Iterator[_Line]:
    if remark.kind in (ParagraphKind.TEXT, ParagraphKind.HEADING):
        for sentence in sentences_of(remark, numbering, description):
            acts = find_acts(sentence.words) if remark.kind is ParagraphKind.TEXT else []
            yield _Line(sentence, remark, tuple(acts))


class _Discussion:
    """Follows the discussion of one rule, and gives each sentence to the parties that it concerns."""

    def __init__(self, subject: str, known_parties: KnownParties, ordered: Collection[str]) -> None:
        """`ordered` holds the sentences in which the agency changes a rule's words."""
        self._subject, self._known_parties, self._ordered = subject, known_parties, ordered
        self._pleas: dict[Plea, _Line] = {}  # each with the sentence that first states it
        self._speaking: list[Plea] = []  # those whom "it" and "they" mean
        self._waiting: list[Plea] = []  # those whom the next ruling answers
        self._ruled = False
        self._replies: dict[Plea, list[Sentence]] = {}  # what the agency itself says after each plea

    def follow(self, lines: list[_Line]) -> list[tuple[Plea, _Line]]:
        for line in lines:
            acted = self._pleas_of(line, line.acts) or self._pleas_of(line, self._loose_acts(line))
            if acted:
                others = [] if self._ruled else [plea for plea in self._waiting if plea not in acted]
                self._speaking, self._waiting, self._ruled = acted, [*others, *acted], False
            if self._pleas:
                self._hear_more(line.sentence, bool(acted))
                self._hear_rulings(line.sentence, bool(acted))
                self._hear_reply(line.sentence, bool(acted))
        for plea, reply in self._replies.items():
            plea.rulings = plea.rulings or implied_ruling([(sentence.plain(), sentence.words) for sentence in reply])
        return list(self._pleas.items())

    def _pleas_of(self, line: _Line, acts: Sequence[Act]) -> list[Plea]:
        return list(dict.fromkeys(plea for act in acts for plea in self._act(line, act)))

    def _loose_acts(self, line: _Line) -> Sequence[Act]:
        if line.remark.kind is not ParagraphKind.TEXT:
            return ()
        # An agency's answer names the parties again, and that is no new plea.
        words, numbers = line.sentence.words, line.sentence.named() or (self._subject,)
        if any(plea.number in numbers and is_named(plea.party, words) for plea in self._pleas):
            return ()
        return list(loose_acts(words, self._known_parties.is_party))

    def _hear_reply(self, sentence: Sentence, acted: bool) -> None:
        if not acted and not _PARTY_GOES_ON.search(sentence.words):
            for plea in self._waiting:
                self._replies.setdefault(plea, []).append(sentence)

    def _act(self, line: _Line, act: Act) -> Iterator[Plea]:
        sentence = line.sentence
        later = (min(other.start, other.verb) for other in line.acts if other.verb > act.verb)
        end = sentence.start + min(later, default=len(sentence.words))
        parties = read_parties(act.naming, line.source, self._known_parties.issuer, self._known_parties.whole)
        for party in parties if len(self._pleas) < _MOST_PLEAS else ():
            if party.name in self._known_parties.issuer_initials or self._may_be_any_noun(act, party):
                continue
            if party.name.lower() in ORGANIZATION_WORDS:
                # "The Association" is the one last heard from.
                earlier = [plea.party for plea in self._pleas if party.name in plea.party.name.split()]
                if not earlier:
                    continue
                party = earlier[-1]
            if party.person and len(parties) == 1 and not party.organization and act.verb > act.start:
                role, organization = part_affiliation(act.naming.after, self._known_parties.issuer)
                party = replace(party, role=role, organization=organization)
            for number, speech_act, words in self._speech_acts(act, sentence, end):
                plea = self._plea(party, number) or Plea(party, number)
                if plea.note(speech_act, words, sentence):
                    self._pleas.setdefault(plea, line)
                    yield plea

    def _speech_acts(self, act: Act, sentence: Sentence, end: int) -> Iterator[tuple[str, SpeechAct, Sentence]]:
        """A party may support one rule and oppose another in one sentence."""
        first = sentence.start + act.verb
        more = speech_acts_of_same_party(sentence.text[first:end])
        verbs = [(act.speech_act, first), *((speech_act, first + at) for speech_act, at in more)]
        numbers: tuple[str, ...] = ()
        for (speech_act, start), stop in zip(verbs, [*(at for _, at in verbs[1:]), end], strict=True):
            numbers = _first_cited(sentence, start, stop) or numbers or _first_cited(sentence, sentence.start, start)
            for number in numbers or (self._subject,):
                yield number, speech_act, replace(sentence, start=start, end=stop)

    def _may_be_any_noun(self, act: Act, party: Speaker) -> bool:
        words = act.naming.words
        if act.start or not words.isalpha() or words.isupper() or words in self._known_parties.words:
            return False
        return not any(is_same_party(party, plea.party) for plea in self._pleas)

    def _plea(self, party: Speaker, number: str) -> Plea | None:
        return next((plea for plea in self._pleas if plea.number == number and is_same_party(party, plea.party)), None)

    def _hear_more(self, sentence: Sentence, acted: bool) -> None:
        if self._ruled:
            return
        named = sentence.named()
        goes_on = not acted and _SAME_PARTY.match(sentence.words)
        speech_acts = list(speech_acts_of_same_party(sentence.words)) if goes_on else []
        for plea in self._speaking:
            if not named or plea.number in named:
                for speech_act, at in speech_acts:
                    plea.note_more(speech_act, replace(sentence, start=sentence.start + at))
                plea.note_ground(sentence)

    def _hear_rulings(self, sentence: Sentence, acted: bool) -> None:
        plain = sentence.plain()
        for initials in sorted(self._known_parties.issuer_initials):
            plain = re.sub(rf"\b(?:the )?{initials.lower()}\b", "the agency", plain)
        if rulings := rulings_in(plain, sentence.words, not acted and sentence.words in self._ordered, by_party=acted):
            for plea in self._answered(sentence, acted):
                plea.note_rulings(rulings)
                self._ruled = True

    def _answered(self, sentence: Sentence, acted: bool) -> list[Plea]:
        """The parties that a ruling names; otherwise those who have had no answer yet."""
        named = sentence.named()
        pleas = [plea for plea in self._pleas if not named or plea.number in named]
        if acted:
            return [plea for plea in pleas if plea in self._speaking]
        words = sentence.words
        if by_name := [plea for plea in pleas if is_named(plea.party, words)]:
            return by_name
        return pleas if _ALL_OBJECTIONS.search(words) else [plea for plea in pleas if plea in self._waiting] or pleas


def _first_cited(sentence: Sentence, start: int, end: int) -> tuple[str, ...]:
    """The first rule, or list of rules, that is cited from `start` on, other than in passing."""
    cited = [mention for mention in sentence.mentions if start <= mention.start < end and mention.weight]
    listed = takewhile(lambda pair: pair[1].start - pair[0].end <= len(", through "), pairwise(cited))
    return tuple(dict.fromkeys(mention.number for mention in (*cited[:1], *(pair[1] for pair in listed))))
