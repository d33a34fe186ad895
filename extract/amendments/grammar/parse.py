"""Reads the changes that one sentence states, without yet asking whether they were made."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corpus.text.reading import Reading
from extract.amendments.grammar.antecedents import Antecedent
from extract.amendments.grammar.changes import Slots, appended, changes_of
from extract.amendments.grammar.lexicon import PARTICIPLE, PLAIN_VERBS, is_verb, stem_of
from extract.amendments.grammar.phrases import phrases_of
from extract.amendments.grammar.plausibility import Sense
from extract.amendments.grammar.quotations import QuotedWords
from extract.amendments.grammar.rewrites import core_of
from extract.amendments.grammar.tokens import HouseStyle, Token, tokens_of
from extract.amendments.grammar.wordings import DRAFTED_WORDINGS, SLOTS, WORDINGS, Effect, Wording
from extract.language import Found, Patterns
from extract.model.amendments import Change, Edge, Target


@dataclass(frozen=True, slots=True)
class Statement:
    """One wording matched at `start:end` of a sentence."""

    wording: Wording
    form: str  # the words that matched it, with the slots named
    changes: tuple[Change, ...]
    start: int
    end: int
    framed: bool  # follows "… is amended by"
    placed: bool  # the sentence names a rule, a part of one, or anchor words
    quoted: bool  # and not a pair of bare figures
    outside: bool  # amends another body's law


@dataclass(frozen=True, slots=True)
class Parse:
    statements: tuple[Statement, ...] = ()
    context: Target | None = None  # the unit that the sentence opens, as "Section 9 is amended as follows:" does
    unread: tuple[str, ...] = ()  # verbs of amendment that no wording accounts for
    stray: bool = False  # it quotes words that no wording accounts for
    loose: bool = False  # a wording matched, but seems to speak of things and not of a text


_SLOTS = {"OLD": ("WORDS",), "NEW": ("WORDS",), "LAST": ("WORDS",), "AS": ("UNIT", "PATH", "WORDS"), "that": ("THIS",)}
_LEADS_TO_UNIT = ("to", "regarding", "concerning", "respecting")
_LONGEST_SENTENCE = 4000  # characters outside quotations; room for an instruction of some forty changes
_MOST_PLACES = 600  # a longer product of lists is not meant


def _expand(name: str) -> Sequence[str]:
    return _SLOTS.get(name) or ((name, name + PARTICIPLE) if is_verb(name) and name == stem_of(name) else (name,))


_WORDINGS = (*WORDINGS, *DRAFTED_WORDINGS)
_PATTERNS = Patterns((wording.pattern for wording in WORDINGS), _expand)
_DRAFTED_PATTERNS = Patterns((wording.pattern for wording in _WORDINGS), _expand)


def parse(
    sentence: Reading,
    quotations: list[QuotedWords],
    style: HouseStyle,
    earlier: Antecedent | None = None,
    outer: Target | None = None,
) -> Parse:
    """`earlier` is the last quotation, which "these words" may mean. `outer` is the unit that a lead-in named."""
    if len(sentence.text) - sum(quotation.last - quotation.first for quotation in quotations) > _LONGEST_SENTENCE:
        return Parse()
    core, places = core_of(phrases_of(tokens_of(sentence, quotations, style)), earlier)
    matches = (_DRAFTED_PATTERNS if style.formal else _PATTERNS).find([token.symbol for token in core])
    return _Reader(core, places, style, outer or Target()).read(matches)


class _Reader:
    """Shares out the places of a sentence among its matches."""

    def __init__(self, core: list[Token], places: list[Token], style: HouseStyle, outer: Target) -> None:
        self._core, self._places, self._style = core, places, style
        self._outer = outer
        self._context: tuple[Target, ...] = (outer,)
        self._leading: list[Token] = []
        self._matched: set[int] = set()
        self._framed = self._outside = self._loose = False
        self._sense = Sense(core, places, style)

    def read(self, matches: list[Found]) -> Parse:
        statements: list[Statement] = []
        used: set[int] = set()
        done = 0
        self._matched = {at for match in matches for at in range(match.start, match.end)}
        for match in matches:
            start, end = self._core[match.start].start, self._end_of(match)
            before = ([] if used else self._opening(match)) + self._places_in(done, start)
            own, done = self._places_in(start, end), end
            # In prose, a place does not reach past a semicolon.
            if not self._style.formal and (joints := [p.start for p in self._core[: match.start] if p.symbol == ";"]):
                self._leading = [place for place in self._leading if self._framed or place.start > joints[-1]]
                before = [place for place in before if place.start > joints[-1]]
            if _WORDINGS[match.row].effect is Effect.FRAME or self._only_frames(match):
                self._open(match, before + own)
            else:
                self._leading = [place for place in before if self._leads(place, match)] or self._leading
                found = list(self._statements(match, own, statements[-1] if statements else None))
                statements += found
                self._leading = [place for place in self._leading if not _is_anchor(place)]
                if not found:
                    continue
            used.update(range(match.start, match.end))
        if not matches:
            self._context = _narrowed(self._context, self._places)
        # A return to the present wording is made by the changes that the sentence goes on to give, if it gives any.
        statements = [one for one in statements if one.wording.effect is not Effect.REVERT] or statements
        unread = (p.text for at, p in enumerate(self._core) if at not in used and self._is_operative(at))
        context = self._context[0] if self._context[0] != Target() else None
        stray = any(at not in used and self._is_quoted(at) for at in range(len(self._core)))
        return Parse(tuple(statements), context, tuple(unread), stray, self._loose)

    def _places_in(self, start: int, end: int) -> list[Token]:
        return [place for place in self._places if start <= place.start < end]

    def _is_quoted(self, at: int) -> bool:
        """Not so the result that a sentence goes on to show: '… so that it reads "raw milk"'."""
        shown = any(token.symbol in ("TO-READ", "read", "reads") for token in self._core[max(at - 3, 0) : at])
        return self._core[at].symbol == "WORDS" and not self._core[at].loose and not shown

    def _is_operative(self, at: int) -> bool:
        """Not so a verb that prose uses for other things, or that of "as amended"."""
        verb = self._core[at]
        is_plain = stem_of(verb.symbol) in (*PLAIN_VERBS, "WITHDRAW")
        return is_verb(verb.symbol) and not is_plain and verb.text != "amended"

    def _end_of(self, match: Found) -> int:
        """A match takes in the places that follow it, up to the next word that carries the sentence on."""
        return self._core[match.end].start if match.end < len(self._core) else sys.maxsize

    def _opening(self, match: Found) -> list[Token]:
        """A rule cited at the head of the sentence, or after "as to", is the one that it is about."""
        return [
            token
            for at, token in enumerate(self._core[: match.start])
            if token.symbol == "UNIT"
            and (token.named or self._core[match.start - 1].symbol == "by")
            and (at == 0 or self._core[at - 1].text in _LEADS_TO_UNIT)
        ]

    def _leads(self, place: Token, match: Found) -> bool:
        """Not so the rule in "to agree with the first sentence of rule 5, the word … is deleted"."""
        if place.symbol == "UNIT":
            return True
        behind = [token for token in self._core[: match.start] if token.end <= place.start][-1:]
        if place.text.startswith(("to ", "of ", "from ", "under ", "on ")) and place.named:
            return not behind or is_verb(behind[0].symbol) or behind[0].text in ("as", "objection", "respect", "regard")
        return True

    def _only_frames(self, match: Found) -> bool:
        """ "Revise rule 4 as follows: strike …" gives no text of its own."""
        ahead = self._core[match.end : match.end + 2]
        closes = self._core[match.end - 1].symbol == ":" and _WORDINGS[match.row].effect is Effect.RESTATE
        return closes and any(is_verb(token.symbol) for token in ahead)

    def _open(self, match: Found, places: list[Token]) -> None:
        units = [token for token in self._core[match.start : match.end] if token.symbol == "UNIT"]
        outer = replace(self._outer, number=self._context[0].number)
        self._context = _narrowed((outer,), sorted([*places, *units], key=lambda token: token.start))
        self._framed, self._leading = True, []
        self._outside = any(unit.outside for unit in units)

    def _statements(self, match: Found, own: list[Token], previous: Statement | None) -> Iterator[Statement]:
        tokens = self._core[match.start : match.end]
        slots = Slots.of(match.items, tokens)
        if not self._style.formal and self._sense.is_loose(match, slots, own, self._framed):
            self._loose = True
            return
        wording = _WORDINGS[match.row]
        outside = self._outside or any(token.outside for token in (*tokens, *own, *self._leading))
        if self._sense.is_unfinished(match, wording.effect, slots, self._matched):
            return
        quoted = not all(token.loose for token in (slots.old, slots.new) if token) or not slots.old
        for effect, part, places in _halves(wording.effect, slots, tokens, own):
            targets = _narrowed(_narrowed(self._context, self._leading), places)
            if previous and _goes_on_from(previous.changes[-1], effect, places):
                last = previous.changes[-1]
                targets = (last.target if last.target.edge else replace(last.target, after=last.new or last.old),)
            if changes := tuple(changes_of(effect, part, targets, self._style)):
                if any(token.text.startswith(("add", "append")) and is_verb(token.symbol) for token in tokens):
                    changes = tuple(map(appended, changes))
                start, end = tokens[0].start, max(token.end for token in (*tokens, *own))
                form, placed = _form_of(match.items, tokens), self._sense.names_a_rule
                yield Statement(wording, form, changes, start, end, self._framed, placed, quoted, outside)


def _form_of(items: Sequence[str], tokens: Sequence[Token]) -> str:
    """As "strike out [old words] and insert [new words]"."""
    names = (
        SLOTS.get(item) or SLOTS.get(token.symbol) or token.text for item, token in zip(items, tokens, strict=True)
    )
    return " ".join(filter(None, names)).replace(" :", ":").replace(" ;", ";")


def _goes_on_from(last: Change, effect: Effect, places: list[Token]) -> bool:
    """Words added "thereafter", or added as the final stop is changed, stand where the last change was made."""
    opens_the_end = effect is Effect.INSERT and not places and last.old == "." and last.target.edge is Edge.END
    return opens_the_end or any(place.text == "thereafter" for place in places)


def _is_anchor(place: Token) -> bool:
    return any(target.after or target.before or target.edge for target in place.targets)


def _halves(
    effect: Effect, slots: Slots, tokens: list[Token], places: list[Token]
) -> list[tuple[Effect, Slots, list[Token]]]:
    """ "Strike A and insert B" is two changes where B has a place of its own."""
    if effect is Effect.SUBSTITUTE and slots.old and slots.new and slots.old.start < slots.new.start:
        joint = next((token.start for token in tokens if token.symbol in ("and", ";")), None)
        symbols = {stem_of(token.symbol) for token in tokens}
        if joint is not None and "INSERT" in symbols and "INSTEAD" not in symbols:
            first, second = ([place for place in places if (place.start > joint) is late] for late in (False, True))
            if any(map(_is_anchor, second)) or (first and second):
                return [(Effect.DELETE, Slots(old=slots.old), first), (Effect.INSERT, Slots(new=slots.new), second)]
    return [(effect, slots, places)]


def _narrowed(targets: tuple[Target, ...], places: Sequence[Token]) -> tuple[Target, ...]:
    for place in places:
        if place.targets and len(targets) * len(place.targets) <= _MOST_PLACES:
            targets = tuple(_placed(inner, outer) for outer in targets for inner in place.targets)
    return targets


def _placed(inner: Target, outer: Target) -> Target:
    """ "At the end of the section" adds nothing to "the parenthetical text", and a second rule keeps the anchors."""
    if inner.edge and outer.vague and outer.part is not inner.part:
        return outer
    if inner.edge and inner.entry:  # "after the entry for …" names a neighbour
        return replace(outer, after=inner.entry) if inner.edge is Edge.END else replace(outer, before=inner.entry)
    if inner.number and outer.number and inner.within(outer).number != outer.number:
        outer = Target(after=outer.after, before=outer.before, times=outer.times)
    return inner.within(outer)
