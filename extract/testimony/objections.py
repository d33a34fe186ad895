"""The positions that an order or a report of a meeting ascribes to parties, with their grounds and outcomes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise, takewhile

from corpus.document import ParagraphKind
from corpus.reading import Source
from extract.description.model import Description
from extract.rules.numbering import Numbering
from extract.testimony.acts import Act, Deed, deeds_of_same_party, find_acts, loose_acts
from extract.testimony.affiliations import part_affiliation
from extract.testimony.model import Remark, Speaker, StatedPosition
from extract.testimony.names import ORGANIZATION_WORDS, has_honorific, is_acronym, is_short_name, same_organization
from extract.testimony.party_lists import bare_name, read_parties
from extract.testimony.passages import is_quotable, passage_around, sentences_of
from extract.testimony.pleas import Plea
from extract.testimony.rulings import implied_ruling, rulings_in
from extract.testimony.sentence import Sentence
from extract.vocabulary import Voice

# An agency that calls itself by its initials shows so by what it does.
_ISSUER_INITIALS = re.compile(
    r"\b([A-Z]{2,6}) (?:received\b.{0,30}(?:comment|letter)|(?:is|will be) (?:adopting|amending|revising|proposing)"
    r"|has (?:revised|amended|determined|decided)|declines|published (?:an?|the) (?:notice|proposed|final|NPRM))"
)
_SAME_PARTY = re.compile(r"(?:It|They|He|She|The (?:company|association|union|objectors?|commenters?))\b")
_PARTY_GOES_ON = re.compile(
    r"^(?:Its|Their|His|Her|They|He|She|In (?:its|their|his|her))\b"
    r"|\b(?:it|they|(?:It|They)(?: \w+)?) (?:says?|states?|contends?|argues?|claims?|asserts?|believes?|points?|fears?)\b"
)
_CAPITALIZED = re.compile(r"\b[A-Z][\w&-]+(?: [A-Z][\w&-]+)*")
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


@dataclass(frozen=True, slots=True)
class _Names:
    """What the whole document shows of the names in it."""

    issuer: str | None
    issuer_initials: frozenset[str]
    whole: frozenset[str]  # names that have a singular verb somewhere, and so are not lists
    words: frozenset[str]  # those of every name of several words

    def is_party(self, words: str) -> bool:
        """Whether capitalized words are surely a party's name, whatever the grammar around them."""
        own = set(re.findall(r"[\w-]+", bare_name(words)))
        has_form = len(own) > 1 and any(word.lower() in ORGANIZATION_WORDS for word in own)
        return has_form or has_honorific(words) or bare_name(words) in self.whole or own <= self.words - {"The"}


def reported_positions(
    remarks: Sequence[Remark], numbering: Numbering, description: Description
) -> Iterator[StatedPosition]:
    # After its first instruction, a notice only sets out the text of rules.
    remarks = list(takewhile(lambda remark: remark.kind is not ParagraphKind.INSTRUCTION, remarks))
    discussions = [
        (subject, [line for remark in run for line in _lines(remark, numbering, description)])
        for (subject, voice), run in groupby(remarks, lambda remark: (remark.subject, remark.voice))
        if subject and voice is Voice.NARRATIVE
    ]
    namings = [act.naming for _, lines in discussions for line in lines for act in line.acts]
    names = _Names(
        description.issuer,
        frozenset(initials for remark in remarks for initials in _ISSUER_INITIALS.findall(remark.reading.text)),
        frozenset(bare_name(naming.words) for naming in namings if naming.single),
        frozenset(word for naming in namings if " " in naming.words for word in re.findall(r"[\w-]+", naming.words)),
    )
    for subject, lines in discussions:
        passage = list(dict.fromkeys(line.remark.reading.source for line in lines))
        for plea, line in _Discussion(subject, names).follow(lines):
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

    def __init__(self, subject: str, names: _Names) -> None:
        self._subject, self._names = subject, names
        self._pleas: dict[Plea, _Line] = {}  # each with the sentence that first states it
        self._speaking: list[Plea] = []  # those whom "it" and "they" mean
        self._waiting: list[Plea] = []  # those whom the next ruling answers
        self._ruled = False
        self._replies: dict[Plea, list[Sentence]] = {}  # what the agency itself says after each plea

    def follow(self, lines: list[_Line]) -> list[tuple[Plea, _Line]]:
        for line in lines:
            acted = list(dict.fromkeys(plea for act in self._acts(line) for plea in self._act(line, act)))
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

    def _acts(self, line: _Line) -> Sequence[Act]:
        if line.acts or line.remark.kind is not ParagraphKind.TEXT:
            return line.acts
        # An agency's answer names the parties again, and that is no new plea.
        words = line.sentence.words
        if any(_is_named(plea.party, words) for plea in self._pleas):
            return ()
        return list(loose_acts(words, self._names.is_party))

    def _hear_reply(self, sentence: Sentence, acted: bool) -> None:
        if not acted and not _PARTY_GOES_ON.search(sentence.words):
            for plea in self._waiting:
                self._replies.setdefault(plea, []).append(sentence)

    def _act(self, line: _Line, act: Act) -> Iterator[Plea]:
        sentence = line.sentence
        later = (min(other.start, other.verb) for other in line.acts if other.verb > act.verb)
        end = sentence.start + min(later, default=len(sentence.words))
        parties = read_parties(act.naming, line.source, self._names.issuer, self._names.whole)
        for party in parties if len(self._pleas) < _MOST_PLEAS else ():
            if party.name in self._names.issuer_initials or self._may_be_any_noun(act, party):
                continue
            if party.name.lower() in ORGANIZATION_WORDS:
                # "The Association" is the one last heard from.
                earlier = [plea.party for plea in self._pleas if party.name in plea.party.name.split()]
                if not earlier:
                    continue
                party = earlier[-1]
            if party.person and len(parties) == 1 and not party.organization and act.verb > act.start:
                role, organization = part_affiliation(act.naming.after, self._names.issuer)
                party = replace(party, role=role, organization=organization)
            for number, deed, words in self._deeds(act, sentence, end):
                plea = self._plea(party, number) or Plea(party, number)
                if plea.note(deed, words, sentence):
                    self._pleas.setdefault(plea, line)
                    yield plea

    def _deeds(self, act: Act, sentence: Sentence, end: int) -> Iterator[tuple[str, Deed, Sentence]]:
        """A party may support one rule and oppose another in one sentence."""
        first = sentence.start + act.verb
        more = deeds_of_same_party(sentence.text[first:end])
        verbs = [(act.deed, first), *((deed, first + at) for deed, at in more)]
        numbers: tuple[str, ...] = ()
        for (deed, start), stop in zip(verbs, [*(at for _, at in verbs[1:]), end], strict=True):
            numbers = _first_cited(sentence, start, stop) or numbers or _first_cited(sentence, sentence.start, start)
            for number in numbers or (self._subject,):
                yield number, deed, replace(sentence, start=start, end=stop)

    def _may_be_any_noun(self, act: Act, party: Speaker) -> bool:
        """Any word has a capital at the head of a sentence, as in "Practice suggests"."""
        words = act.naming.words
        if act.start or not words.isalpha() or words.isupper():
            return False
        known = any(_is_same(party, plea.party) for plea in self._pleas)
        return not (known or act.deed is Deed.OBJECTS or words in self._names.words)

    def _plea(self, party: Speaker, number: str) -> Plea | None:
        return next((plea for plea in self._pleas if plea.number == number and _is_same(party, plea.party)), None)

    def _hear_more(self, sentence: Sentence, acted: bool) -> None:
        if self._ruled:
            return
        named = sentence.named()
        goes_on = not acted and _SAME_PARTY.match(sentence.words)
        deeds = list(deeds_of_same_party(sentence.words)) if goes_on else []
        for plea in self._speaking:
            if not named or plea.number in named:
                for deed, at in deeds:
                    plea.note_more(deed, replace(sentence, start=sentence.start + at))
                plea.note_ground(sentence)

    def _hear_rulings(self, sentence: Sentence, acted: bool) -> None:
        plain = sentence.plain()
        for initials in sorted(self._names.issuer_initials):
            plain = re.sub(rf"\b(?:the )?{initials.lower()}\b", "the agency", plain)
        if rulings := rulings_in(plain, sentence.words):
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
        if by_name := [plea for plea in pleas if _is_named(plea.party, words)]:
            return by_name
        return pleas if _ALL_OBJECTIONS.search(words) else [plea for plea in pleas if plea in self._waiting] or pleas


def _first_cited(sentence: Sentence, start: int, end: int) -> tuple[str, ...]:
    """The first rule, or list of rules, that is cited from `start` on, other than in passing."""
    cited = [mention for mention in sentence.mentions if start <= mention.start < end and mention.weight]
    listed = takewhile(lambda pair: pair[1].start - pair[0].end <= len(", through "), pairwise(cited))
    return tuple(dict.fromkeys(mention.number for mention in (*cited[:1], *(pair[1] for pair in listed))))


def _is_same(one: Speaker, other: Speaker) -> bool:
    """Whether `one` names again the party that `other` named."""
    if one.person or other.person:
        return one.name.split()[-1] == other.name.split()[-1] and (one.name in other.name or other.name in one.name)
    related = (same_organization, is_short_name, is_acronym)
    return one.name in other.aliases or any(test(one.name, other.name) for test in related)


def _is_named(party: Speaker, words: str) -> bool:
    names = (party.name.split()[-1] if party.person else party.name, *party.aliases)
    shortened = _CAPITALIZED.findall(words, 1)
    return any(name in words for name in names) or any(is_short_name(short, party.name) for short in shortened)
