"""The positions that an order or a report of a meeting ascribes to parties, with their grounds and outcomes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from corpus.document import ParagraphKind
from corpus.reading import Source
from extract.description.model import Description
from extract.rules.numbering import Numbering
from extract.testimony.acts import MAY_ACT, Act, Deed, deeds_of_same_party, find_acts
from extract.testimony.affiliations import part_affiliation
from extract.testimony.cues import Strength
from extract.testimony.model import Remark, Speaker, StatedPosition
from extract.testimony.names import is_acronym, is_short_name, same_organization
from extract.testimony.party_lists import bare_name, read_parties
from extract.testimony.passages import is_quotable, passage_around, sentences_of
from extract.testimony.rulings import Ruling, dispose, rulings_in
from extract.testimony.stance import LONGEST_SENTENCE, Sentence, Sign, signs_in, weigh
from extract.vocabulary import PositionOutcome, Stance, Voice

_GROUND = re.compile(
    r"\b(?:because|on the grounds?|for the reason|in the belief|contend\w*|argu(?:es?|ed|ing)|claim\w*|assert\w*|fear\w*"
    r"|apprehensive|(?:objection|contention|ground|complaint|position)s?(?: \w+){0,3} (?:is|are|was|were) (?:that|based)|since|sa(?:ys?|id|ying))\b"
)
_CLARITY = re.compile(r"\bclarif|\bclear(?:ly|er)?\b|\bambigu|\bvague|\buncertain|\bunclear")
_STRIKES_THE_RULE = re.compile(
    r"\bthe rule (?:was|be) (?:cut out|struck|stricken|deleted|dropped|omitted)|(?:strike|cut|delete|drop|omit)(?: out)? the rule\b"
)
_MOVES_ADOPTION = re.compile(r"\b(?:adoption|approval) of|\bto (?:adopt|approve)\b|(?:be|was) (?:adopted|approved)")
_ASKS_FOR_OTHER_THINGS = re.compile(
    r"\w+ (?:for )?(?:an? |the )?(?:oral |public |further )?(?:hearing|argument|copy|leave|information|meeting)\b"
)
_DECLARED = {Deed.OBJECTS: Stance.OPPOSE, Deed.SUPPORTS: Stance.SUPPORT}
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


@dataclass(slots=True)
class _Plea:
    """What one party says of one rule, and what is said in reply."""

    party: Speaker
    number: str
    line: _Line
    deeds: set[Deed] = field(default_factory=set)
    signs: list[Sign] = field(default_factory=list)
    ground: str | None = None
    wants_clarity: bool = False
    rulings: list[Ruling] = field(default_factory=list)


def reported_positions(
    remarks: Sequence[Remark], numbering: Numbering, description: Description
) -> Iterator[StatedPosition]:
    discussions = []
    for (subject, voice), run in groupby(remarks, lambda remark: (remark.subject, remark.voice)):
        prose = [remark for remark in run if remark.kind in (ParagraphKind.TEXT, ParagraphKind.HEADING)]
        if subject and voice is Voice.NARRATIVE and any(MAY_ACT.search(remark.reading.text) for remark in prose):
            discussions.append((subject, list(_lines(prose, numbering, description))))
    known = {
        bare_name(act.naming.words)
        for _, lines in discussions
        for line in lines
        for act in line.acts
        if act.naming.single
    }
    for subject, lines in discussions:
        passage = list(dict.fromkeys(line.remark.reading.source for line in lines))
        for plea in _Discussion(subject, description.issuer, known).follow(lines):
            if position := _position(plea, passage):
                yield position


def _lines(remarks: list[Remark], numbering: Numbering, description: Description) -> Iterator[_Line]:
    for remark in remarks:
        for sentence in sentences_of(remark, numbering, description):
            words = sentence.words[:LONGEST_SENTENCE]
            acts = find_acts(words) if remark.kind is ParagraphKind.TEXT and MAY_ACT.search(words) else []
            yield _Line(sentence, remark, tuple(acts))


class _Discussion:
    """Follows the discussion of one rule, and gives each sentence to the parties that it concerns."""

    def __init__(self, subject: str, issuer: str | None, known: set[str]) -> None:
        self._subject, self._issuer, self._known = subject, issuer, known
        self._pleas: list[_Plea] = []
        self._speaking: list[_Plea] = []  # those whom "it" and "they" mean
        self._waiting: list[_Plea] = []  # those whom the next ruling answers
        self._ruled = False

    def follow(self, lines: list[_Line]) -> list[_Plea]:
        for line in lines:
            acted = [plea for place in range(len(line.acts)) for plea in self._act(line, place)]
            if acted:
                self._speaking = acted
                others = [] if self._ruled else [plea for plea in self._waiting if not _is_among(plea, acted)]
                self._waiting, self._ruled = [*others, *acted], False
            if self._pleas:
                self._go_on(line, bool(acted))
        return self._pleas

    def _act(self, line: _Line, place: int) -> Iterator[_Plea]:
        act, sentence = line.acts[place], line.sentence
        parties = read_parties(act.naming, line.source, self._issuer, self._known)
        first = sentence.start + min(act.start, act.verb)
        later = [sentence.start + min(other.start, other.verb) for other in line.acts[place + 1 :]]
        end = min((start for start in later if start > first), default=sentence.end)
        for party in parties if len(self._pleas) < _MOST_PLEAS else ():
            # One capitalized word at the head of a sentence may be any noun: "Practice suggests".
            unsure = act.start == 0 and act.naming.words.isalpha() and not act.naming.words.isupper()
            if unsure and act.deed is not Deed.OBJECTS and not self._has_acted(party):
                continue
            if party.person and len(parties) == 1 and not party.organization and act.verb > act.start:
                role, organization = part_affiliation(act.naming.after, self._issuer)
                party = replace(party, role=role, organization=organization)
            for number, deed, start, stop in self._deeds(act, sentence, first, end):
                plea = self._plea(party, number, line)
                _note(plea, deed, replace(sentence, start=start, end=stop))
                yield plea

    def _deeds(self, act: Act, sentence: Sentence, first: int, end: int) -> Iterator[tuple[str, Deed, int, int]]:
        """A party may support one rule and oppose another in one sentence."""
        verbs = [(act.deed, sentence.start + act.verb)]
        verbs += [
            (deed, first + at) for deed, at in deeds_of_same_party(sentence.text[first:end]) if first + at > verbs[0][1]
        ]
        numbers: tuple[str, ...] = ()
        for (deed, start), stop in zip(verbs, [*(at for _, at in verbs[1:]), end], strict=True):
            numbers = _objects(sentence, start, stop) or numbers or _objects(sentence, sentence.start, start)
            for number in numbers or (self._subject,):
                yield number, deed, start, stop

    def _has_acted(self, party: Speaker) -> bool:
        return any(_is_same(party, plea.party) for plea in self._pleas) or any(
            is_short_name(party.name, name) for name in self._known
        )

    def _plea(self, party: Speaker, number: str, line: _Line) -> _Plea:
        for plea in self._pleas:
            if plea.number == number and _is_same(party, plea.party):
                return plea
        self._pleas.append(_Plea(party, number, line))
        return self._pleas[-1]

    def _go_on(self, line: _Line, acted: bool) -> None:
        sentence, plain = line.sentence, line.sentence.plain()
        named = sentence.named()
        speaking = [plea for plea in self._speaking if not named or plea.number in named]
        if not acted and not self._ruled and re.match(r"(?:It|They|He|She|The \w+)\b", sentence.words):
            for deed, at in deeds_of_same_party(sentence.words[:LONGEST_SENTENCE]):
                for plea in speaking if deed not in _DECLARED and plain.split()[0] != "the" or at < 24 else ():
                    _note(plea, deed, replace(sentence, start=sentence.start + at), follows=True)
        for plea in speaking if not self._ruled else ():
            if plea.ground is None and _GROUND.search(plain):
                plea.ground = sentence.words
            plea.wants_clarity |= (acted or plea.ground == sentence.words) and bool(_CLARITY.search(plain))
        if rulings := rulings_in(plain, sentence.words):
            for plea in self._answered(sentence, acted):
                # A motion is put to one vote.
                if not (Deed.MOVES in plea.deeds and plea.rulings):
                    plea.rulings += rulings
                    self._ruled = True

    def _answered(self, sentence: Sentence, acted: bool) -> list[_Plea]:
        """The parties that a ruling names; otherwise those who have had no answer yet."""
        named = sentence.named()
        pleas = [plea for plea in self._pleas if not named or plea.number in named]
        if acted:
            return [plea for plea in pleas if _is_among(plea, self._speaking)]
        by_name = [plea for plea in pleas if _is_named(plea.party, sentence.words)]
        waiting = [plea for plea in pleas if _is_among(plea, self._waiting)]
        return by_name or (pleas if re.search(r"\b[Aa]ll\b.{0,20}objections", sentence.words) else waiting or pleas)


def _is_among(plea: _Plea, pleas: list[_Plea]) -> bool:
    return any(plea is other for other in pleas)


def _objects(sentence: Sentence, start: int, end: int) -> tuple[str, ...]:
    """The first rule, or list of rules, that is cited from `start` on."""
    cited = [m for m in sentence.mentions if start <= m.start < end and m.weight]
    numbers = [mention.number for mention in cited[:1]]
    for last, mention in pairwise(cited):
        if mention.start - last.end > len(", and to "):
            break
        numbers.append(mention.number)
    return tuple(dict.fromkeys(numbers))


def _is_same(one: Speaker, other: Speaker) -> bool:
    if one.person or other.person:
        return one.name.split()[-1] == other.name.split()[-1] and (one.name in other.name or other.name in one.name)
    if one.source == other.source and one.name != other.name:
        return False
    related = (same_organization, is_short_name, is_acronym)
    return one.name in other.aliases or any(test(one.name, other.name) for test in related)


def _is_named(party: Speaker, words: str) -> bool:
    names = (party.name.split()[-1] if party.person else party.name, *party.aliases)
    shortened = re.findall(r"\b[A-Z][\w&-]+(?: [A-Z][\w&-]+)*", words[1:LONGEST_SENTENCE])
    return any(name in words for name in names) or any(is_short_name(short, party.name) for short in shortened)


def _note(plea: _Plea, deed: Deed, words: Sentence, follows: bool = False) -> None:
    """Adds what the deed, and the words from its verb on, show."""
    plain = words.plain()
    signs = signs_in(words)
    if deed is Deed.ASKS and _ASKS_FOR_OTHER_THINGS.match(plain):
        return
    plea.deeds.add(deed)
    if deed in _DECLARED and not follows:
        declared = [sign for sign in signs if sign.strength is Strength.DECLARATION]
        plea.signs += [sign for sign in declared if sign.stance is Stance.AMEND]
        kept = deed is Deed.SUPPORTS and "the present rule" in plain[:40]
        plea.signs.append(Sign(Stance.OPPOSE if kept else _DECLARED[deed], Strength.DECLARATION))
    elif deed is Deed.MOVES:
        whole = plea.line.sentence.plain()
        stance = Stance.OPPOSE if _STRIKES_THE_RULE.search(whole) else Stance.AMEND
        plea.signs.append(Sign(Stance.SUPPORT if _MOVES_ADOPTION.search(whole) else stance, Strength.DECLARATION))
    elif deed is Deed.ASKS:
        declared = [sign for sign in signs if sign.strength is Strength.DECLARATION]
        plea.signs += declared or [Sign(Stance.AMEND, Strength.DECLARATION)]
        plea.wants_clarity |= bool(_CLARITY.search(plain))
    elif deed not in _DECLARED:
        plea.signs += signs


def _position(plea: _Plea, passage: list[Source]) -> StatedPosition | None:
    stance = weigh(plea.signs)
    outcome, ruling = dispose(plea.rulings, plea.wants_clarity)
    if stance is Stance.UNCLEAR and plea.deeds <= {Deed.SAYS}:
        return None
    if stance is Stance.UNCLEAR and outcome and not plea.signs and Deed.ARGUES in plea.deeds:
        # An agency rules only on what is urged against its proposal.
        stance = Stance.OPPOSE
    if stance is Stance.SUPPORT and Deed.MOVES not in plea.deeds:
        outcome = ruling = None
    sentence, reading = plea.line.sentence, plea.line.remark.reading
    quote, source = (
        (sentence.words, plea.line.source) if is_quotable(sentence.words) else (reading.text, reading.source)
    )
    if outcome is PositionOutcome.WITHDRAWN and stance is Stance.UNCLEAR:
        stance = Stance.OPPOSE
    source = passage_around(source, passage)
    return StatedPosition(plea.number, plea.party, stance, outcome, quote, source, plea.ground, ruling)
