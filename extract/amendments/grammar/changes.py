"""Turns what a wording matched into changes: one for each pair of words, and each place."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from corpus.text.reading import Reading
from extract.amendments.grammar.lexicon import IN_FORCE, MEASURES
from extract.amendments.grammar.tokens import HouseStyle, Token
from extract.amendments.grammar.wordings import Effect
from extract.amendments.provisions.parts import numbered, provision_of, unlabelled
from extract.amendments.provisions.set_out import needs_text, supply
from extract.model.amendments import LAST, RESERVED, UNDESIGNATED, UNSTATED, Change, Edge, Provision, Target, UnitRange
from extract.model.vocabulary import Action, Part

# A change with one of these effects only names its place.
CHANGES_NO_WORDS = (Effect.STAY, Effect.LIFT, Effect.TRANSFER, Effect.REPUBLISH)
_OPENS_CLAUSE = re.compile(r"\(\w{1,5}\)(?= \S)")
_ELLIPSIS = re.compile(r"\. ?\. ?\.|\* ?\* ?\*|…")
_WANTS_A_STOP = re.compile(r"[A-Z]\S* \S+ \S+ .*\w", re.DOTALL)  # a sentence whose stop stands outside the quotation
_CONTINUES_A_RULE = re.compile(
    r"[A-Z].* .*\.\Z|(?:[,;] )?(?:except that|provided|unless|(?:and|but|nor) (?:\w+ ){0,4}(?:shall|must|may))\b",
    re.DOTALL,
)
_MEASURE = re.compile(rf" (?:{'|'.join(sorted(MEASURES))})\Z")
_SHORTEST_RULE = 4  # words
_MOST_CHANGES = 1000  # from one wording; a longer product of lists is not meant


@dataclass(frozen=True, slots=True)
class Slots:
    old: Token | None = None
    new: Token | None = None
    last: Token | None = None
    unit: Token | None = None
    destination: Token | None = None

    @staticmethod
    def of(items: Sequence[str], tokens: Sequence[Token]) -> Slots:
        named = dict(zip(items, tokens, strict=True))
        unit = next((token for item, token in named.items() if "UNIT" in item), None)
        return Slots(named.get("OLD"), named.get("NEW"), named.get("LAST"), unit, named.get("AS"))


def changes_of(effect: Effect, slots: Slots, places: tuple[Target, ...], style: HouseStyle) -> Iterator[Change]:
    if effect in (Effect.SUBSTITUTE, Effect.DELETE, Effect.INSERT):
        yield from _of_words(effect, slots, places, style)
    elif effect is Effect.REDESIGNATE:
        yield from _redesignations(slots, places[0], style)
    elif effect is Effect.CAPITALIZE:
        for place, old in product(places, slots.old.phrases if slots.old else ()):
            new = replace(old, text=old.text[:1].upper()[:1] + old.text[1:])
            yield Change(Action.SUBSTITUTE, place, old.text, Provision(new), old_marks=old.marks)
    elif effect in CHANGES_NO_WORDS:
        units = slots.unit.targets if slots.unit else (Target(),)
        yield from (Change(Action.REDESIGNATE, unit.within(place)) for place in places for unit in units)
    elif effect in (Effect.DESIGNATE, Effect.UNDESIGNATE, Effect.ADD_RESERVED, Effect.RESERVE_PLACE):
        yield from _of_markers(effect, slots.destination or slots.unit, places[0])
    elif effect is Effect.REVERT:
        if slots.unit and IN_FORCE.search(slots.unit.text):
            yield Change(Action.RESTATE, places[0], reverts=True)
    else:
        yield from _of_units(effect, slots, places, style)


def _of_units(effect: Effect, slots: Slots, places: tuple[Target, ...], style: HouseStyle) -> list[Change]:
    units = slots.unit.targets if slots.unit and slots.unit.targets else (Target(),)
    text = slots.new.phrases[0] if slots.new and slots.new.phrases and not slots.new.loose else None
    if effect in (Effect.RESTATE, Effect.ADD) and not (text or style.formal or _is_news(effect, slots)):
        return []
    targets = list(dict.fromkeys(_unit_in(unit, place) for place in places for unit in units))[:_MOST_CHANGES]
    are_neighbours = all(target.sentence for target in targets) and len({target.clause for target in targets}) == 1
    if are_neighbours and effect is not Effect.ADD:
        targets.reverse()  # so that changing one sentence does not renumber the next
    if text and not style.formal:
        if effect is Effect.RESTATE:
            targets = [_as_much_as(text.text, target) for target in targets]
        if targets[0].part is not Part.HEADING and not targets[0].vague and _WANTS_A_STOP.fullmatch(text.text):
            text = Reading.join([text, Reading(".")], "")
    changes = [_of_unit(effect, target, text, style) for target in targets]
    return _shared_out(changes, text) if text else changes


def appended(change: Change) -> Change:
    """For a change whose verb is "add"."""
    is_unplaced = replace(change.target, number=None, clause=None) in (Target(), Target(sentence=UnitRange(UNSTATED)))
    appends = change.action is Action.INSERT and is_unplaced and bool(_CONTINUES_A_RULE.match(change.new or ""))
    return replace(change, appends=True) if appends else change


def _as_much_as(text: str, target: Target) -> Target:
    """A speaker may quote only the part of a rule that is to read differently."""
    is_fragment = text[:1].islower() or len(text.split()) < _SHORTEST_RULE
    if _ELLIPSIS.search(text) or (target.is_whole_rule and is_fragment):
        return replace(target, vague=target.vague or "part of the text")
    return target


def _shared_out(changes: list[Change], text: Reading) -> list[Change]:
    """One quotation may give several clauses, or one clause under the number and heading of its rule."""
    if not any(change.target.clause or change.target.definition for change in changes):
        return changes
    picked = supply([replace(change, supplied=None) for change in changes], provision_of([text], None))
    return changes if len(changes) == 1 and needs_text(picked[0]) else picked


def _is_news(effect: Effect, slots: Slots) -> bool:
    """ "A footnote has been added" tells of a change though it gives no text. "The rule was revised" does not."""
    unit = slots.unit
    return effect is Effect.ADD and unit is not None and not unit.targets[0].vague and unit.targets[0] != Target()


def _unit_in(unit: Target, place: Target) -> Target:
    """A new paragraph "after paragraph (b)" is not within (b), and a sentence "after the first" is the second."""
    if unit.table and place.edge:  # "the table that follows paragraph (b)"
        place = replace(place, edge=None)
    elif place.edge and (unit.clause or unit.definition or unit.number):
        place = Target(place.number)
    elif place.edge and place.sentence and unit.sentence:
        unit = replace(unit, sentence=None)
    elif unit.vague and unit.part is Part.NOTE:
        place = replace(place, edge=None)
    return unit.within(place)


def _of_unit(effect: Effect, target: Target, text: Reading | None, style: HouseStyle) -> Change:
    if effect in (Effect.REPEAL, Effect.REMOVE, Effect.RESERVE):
        repeals = target.is_whole_rule or (effect is Effect.REPEAL and not target.sentence)
        return Change(Action.REPEAL if repeals else Action.DELETE, target, reserves=effect is Effect.RESERVE)
    supplied = Provision(unlabelled(text) if target.part is Part.NOTE else text) if text else None
    if text and target.is_whole_rule:
        supplied = provision_of([text], target.number)
    if effect is Effect.RESTATE:
        return Change(Action.RESTATE, target, supplied=supplied)
    if text and replace(target, edge=None).is_whole_rule and (number := numbered(text.text)):
        return Change(Action.ADD, Target(style.numbering.complete(number)), supplied=provision_of([text], None))
    if text and target.vague and target.vague.endswith(("paragraph", "subsection", "clause")):
        whole = _insertion(text, replace(target, vague=None), Slots(), style)
        if whole.action is Action.ADD:
            return whole
        return Change(Action.ADD, replace(whole.target, edge=Edge.END), supplied=supplied)
    is_words = target.sentence or target.words or (target.vague and target.part is Part.TEXT)
    return Change(Action.INSERT if is_words else Action.ADD, target, supplied=supplied)


def _of_words(effect: Effect, slots: Slots, places: tuple[Target, ...], style: HouseStyle) -> Iterator[Change]:
    olds, news = (list(slot.phrases) if slot else [] for slot in (slots.old, slots.new))
    if (slots.old and not olds) or (slots.new and not news and not style.formal):
        return
    for extra in (slots.old, slots.unit):
        if extra and extra.targets:
            places = tuple(inner.within(place) for place in places for inner in extra.targets)[:_MOST_CHANGES]
    through = slots.last.phrases[0].text if slots.last and slots.last.phrases else None
    for place in places[: max(_MOST_CHANGES // max(len(olds), len(news), 1), 1)]:
        if effect is Effect.DELETE:
            yield from (Change(Action.DELETE, place, old.text, through=through, old_marks=old.marks) for old in olds)
        elif effect is Effect.INSERT:
            yield from [_insertion(new, place, slots, style) for new in news] or [_insertion(None, place, slots, style)]
        elif not news:
            yield Change(Action.SUBSTITUTE, place, olds[0].text, old_marks=olds[0].marks)
        elif len(news) in (1, len(olds)):
            for old, new in zip(olds, news * (len(olds) // len(news)), strict=True):
                old, new = _alike_in_measure(old, new, slots)
                yield Change(Action.SUBSTITUTE, place, old.text, Provision(new), through, old_marks=old.marks)


def _alike_in_measure(old: Reading, new: Reading, slots: Slots) -> tuple[Reading, Reading]:
    """In "from 30 to 45 days" the days are those of the rule, and stay."""
    if not (slots.old and slots.new):
        return old, new
    old_measure, new_measure = _MEASURE.search(old.text), _MEASURE.search(new.text)
    if new_measure and not old_measure and slots.new.loose:
        return old, new.cut(0, new_measure.start())
    if old_measure and not new_measure and slots.old.loose:
        return old.cut(0, old_measure.start()), new
    return old, new


def _insertion(new: Reading | None, place: Target, slots: Slots, style: HouseStyle) -> Change:
    """Inserted words may turn out to be a whole rule, clause or note."""
    noun = slots.new.text if slots.new else ""
    if new and not (place.after or place.before or place.sentence or place.part is not Part.TEXT):
        if number := numbered(new.text):
            return Change(Action.ADD, Target(style.numbering.complete(number)), supplied=provision_of([new], None))
        if marker := _OPENS_CLAUSE.match(new.text):
            holder = place.clause or ""
            path = Target(clause=marker[0]).within(Target(clause=holder or None)).clause
            if holder and _is_sibling(holder, marker[0]):
                path = holder[: holder.rfind("(")] + marker[0]
            return Change(Action.ADD, Target(place.number, clause=path), supplied=Provision(new))
        if noun.endswith("note"):
            return Change(Action.ADD, Target(place.number, Part.NOTE), supplied=Provision(unlabelled(new)))
    unplaced = not (place.after or place.before or place.edge or place.words)
    if (
        unplaced
        and ("following" in noun or "sentence" in noun)
        and (place.sentence in (None, UnitRange(LAST)) or new is None)
    ):
        place = replace(place, edge=Edge.END)
    return Change(Action.INSERT, place, supplied=Provision(new) if new else None)


def _is_sibling(path: str, marker: str) -> bool:
    last, label = path[path.rfind("(") + 1 : -1], marker[1:-1]
    return (last.isdecimal(), last.isupper()) == (label.isdecimal(), label.isupper())


def _of_markers(effect: Effect, unit: Token | None, place: Target) -> Iterator[Change]:
    """The changes that give or take a marker or a number, and no words."""
    for target in (own.within(place) for own in (unit.targets if unit else ())):
        action = Action.ADD if effect is Effect.ADD_RESERVED else Action.RESTATE
        reserves = effect in (Effect.ADD_RESERVED, Effect.RESERVE_PLACE)
        if reserves and target.clause:
            marker = target.clause[target.clause.rfind("(") :]
            yield Change(action, target, supplied=Provision(Reading(f"{marker} {RESERVED}")), reserves=True)
        elif reserves:
            yield Change(action, target, supplied=Provision(Reading(""), Reading(RESERVED)))
        elif target.clause:
            move = (UNDESIGNATED, target.clause) if effect is Effect.DESIGNATE else (target.clause, UNDESIGNATED)
            yield Change(Action.REDESIGNATE, Target(target.number), move[0], moves=(move,))


def _redesignations(slots: Slots, place: Target, style: HouseStyle) -> Iterator[Change]:
    if not (slots.unit and slots.destination):
        return
    olds = [target.within(place) for target in slots.unit.targets]
    news = slots.destination.targets or [Target(style.numbering.complete(p.text)) for p in slots.destination.phrases]
    if all(old.clause for old in olds) and not slots.destination.targets:
        news = [Target(clause=f"({phrase.text})") for phrase in slots.destination.phrases]
    if len(olds) != len(news):
        return
    if olds == [Target(olds[0].number, introductory=True)] and news[0].clause:
        yield from _of_markers(Effect.DESIGNATE, slots.destination, Target(olds[0].number))
        return
    if olds[0].table and news[0].table:
        yield from (
            Change(Action.REDESIGNATE, old, supplied=Provision(Reading(new.table or "")))
            for old, new in zip(olds, news, strict=True)
        )
        return
    if all(old.clause and new.clause for old, new in zip(olds, news, strict=True)):
        outer = Target(clause=place.clause)
        moves = tuple((old.clause or "", new.within(outer).clause or "") for old, new in zip(olds, news, strict=True))
        if all(new.number in (None, olds[0].number) for new in news):
            target = Target(olds[0].number, clause=olds[0].clause if len(olds) == 1 else None)
            yield Change(Action.REDESIGNATE, target, ", ".join(old for old, _ in moves), moves=moves)
        return
    for old, new in zip(olds, news, strict=True):
        if new.number and old.is_whole_rule and new.is_whole_rule:
            yield Change(Action.REDESIGNATE, old, old.number, moves=((old.number or "", new.number),))
