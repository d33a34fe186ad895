"""Skips matches in which "remove" or "replace" acts on a thing and not on words, and matches of half a change."""

from __future__ import annotations

import re

from extract.amendments.grammar.changes import Slots
from extract.amendments.grammar.lexicon import IN_FORCE, is_verb, stem_of
from extract.amendments.grammar.tokens import HouseStyle, Token
from extract.amendments.grammar.wordings import Effect
from extract.language import Found
from extract.model.amendments import LAST, Target, UnitRange

# What may follow the object of a change. Any other word shows that the object was only part of a longer phrase.
_ENDS_PHRASE = frozenset(
    ". ; : — - ? ! and or but so as because since for to in at by from with on where which when while if unless until "
    "according effective except thus thereby making leaving read reading after before under per pursuant upon "
    "providing requiring stating permitting allowing exempting out failed carried prevailed lost did met "
    "AND-THEN THIS THE BE PATH INSTEAD AS-FOLLOWS TO-READ QUALITY".split()
)
# Any other plain word before a quotation is the thing that bears it: 'the label "Grade A"'.
_BEFORE_SUBJECT = _ENDS_PHRASE | frozenset(
    "however yes no whereby whether of both let ask suggest think thought believe felt said found see want like".split()
)
_OF_DRAFTING = ("propos", "amendment", "revision", "change", "wording", "text", "requirement", "notice", "draft")
_SIMPLE_PRESENT = frozenset("is are changes becomes increases reduces raises lowers".split())
_PUTS = frozenset({"INSERT", "SUBSTITUTE", "REPLACE"})
_IN_ITS_PLACE = frozenset({"INSTEAD", "REPLACE", "SUBSTITUTE"})
_TELLS = frozenset("added adds addition".split())  # "he added" brings in speech, and "the addition of" a substance
_BEARS = frozenset("reading marked labeled labelled stamped".split())
_PIECE_OF_A_DRAFT = re.compile(r"paragraph|clause|sentence|item")
_NEAR = 3  # tokens; room for "and by" between two verbs


class Sense:
    def __init__(self, core: list[Token], places: list[Token], style: HouseStyle) -> None:
        self._core, self._formal, self._about_changes = core, style.formal, style.about_changes
        units = [token for token in (*core, *places) if token.symbol in ("UNIT", "PLACE") and token.targets]
        self.names_a_rule = style.formal or any(not token.loose for token in units)

    def is_loose(self, match: Found, slots: Slots, places: list[Token], framed: bool) -> bool:
        operands = [token for token in (slots.old, slots.new) if token]
        matched = self._core[match.start : match.end]
        if slots.unit and self._is_a_thing(slots.unit, match) and not (slots.new and not slots.new.loose):
            return True
        if slots.unit and slots.unit.targets == (Target(words=UnitRange(LAST)),) and not places:
            return True  # a member moves "to strike the last word" only to gain the floor
        verbs = {stem_of(token.symbol) for token in matched}
        if "WITHDRAW" in verbs and slots.unit and not _PIECE_OF_A_DRAFT.search(slots.unit.text):
            return True  # to withdraw a proposed rule leaves the rule in force
        if _only_describes(matched, slots):
            return True
        if "INCLUDE" in verbs:
            return not (slots.new and slots.new.named and (framed or any(not place.loose for place in places)))
        if "PUT" in verbs and not slots.old:
            return not any(target.after or target.before or target.edge for place in places for target in place.targets)
        if operands and all(token.loose for token in operands):
            is_pair = len(operands) == 2 and (self.names_a_rule or self._speaks_of_drafting(match))
            is_punctuation = (framed or self.names_a_rule) and _is_mark(operands[0]) and not self._runs_on(match)
            return not (is_pair or is_punctuation)
        if any(token.named for token in operands) and not slots.unit:
            return False
        return self._is_borne(match, slots, framed) or (self._adjoins(match) and self._runs_on(match))

    def is_unfinished(self, match: Found, effect: Effect, slots: Slots, matched: set[int]) -> bool:
        """Whether what was matched is half of a change whose other half is not understood."""
        if self._formal and slots.unit and not slots.new and self._runs_on(match):
            return True
        if effect in (Effect.DELETE, Effect.REMOVE, Effect.REPEAL):
            rest = {self._verb(at) for at in range(match.end, len(self._core)) if at not in matched}
            if "WORDS" in rest and rest & _IN_ITS_PLACE:
                return True
            ahead = range(match.end, min(match.end + _NEAR, len(self._core)))
            return any(self._verb(at) in _PUTS and at not in matched for at in ahead) and slots.unit is None
        if effect is Effect.INSERT:
            unread = [at for at in range(min(match.end + 1, len(self._core))) if at not in matched]
            is_instead = any(self._core[at].symbol == "INSTEAD" for at in unread if at >= match.start - 1)
            return is_instead or (self._formal and any(self._verb(at) == "STRIKE" for at in unread))
        return False

    def _verb(self, at: int) -> str:
        return stem_of(self._core[at].symbol)

    def _is_a_thing(self, unit: Token, match: Found) -> bool:
        """ "The section" may be of pipe. "The note" and "the sentence" are of a rule where one is in view."""
        if not unit.loose:
            return False
        is_passive = any(token.symbol == "BE" for token in self._core[match.start : match.end])
        in_view = is_passive or self.names_a_rule or self._speaks_of_drafting(match)
        return unit.targets[0] == Target() or bool(unit.targets[0].vague) or not in_view

    def _speaks_of_drafting(self, match: Found) -> bool:
        verbs = {self._verb(at) for at in range(max(match.start - 1, 0), match.end)}
        if self._about_changes and ("AMEND" in verbs or {"BE", "ADJUST"} <= verbs):
            return True
        others = (*self._core[: match.start], *self._core[match.end :])
        return any(word.startswith(_OF_DRAFTING) for token in others for word in token.text.split())

    def _is_borne(self, match: Found, slots: Slots, framed: bool) -> bool:
        """Whether bare quotations are what a thing shows or a person says."""
        first = self._core[match.start]
        before = self._core[match.start - 1] if match.start else None
        if before and before.symbol in _BEARS and match.start > 1:
            return self._core[match.start - 2].symbol.islower()
        is_noun = before is not None and before.symbol.islower() and before.symbol not in _BEFORE_SUBJECT
        if first.symbol == "WORDS":
            may_be_verb = before is not None and before.symbol.endswith(("s", "ed"))
            return bool(before and is_noun and not may_be_verb and before.end + 1 == first.start)
        if self.names_a_rule or framed or slots.unit or self._speaks_of_drafting(match):
            return False
        return first.text in _TELLS or (is_noun and first.text in _SIMPLE_PRESENT)

    def _adjoins(self, match: Found) -> bool:
        return match.end < len(self._core) and self._core[match.end].start <= self._core[match.end - 1].end + 1

    def _runs_on(self, match: Found) -> bool:
        if match.end == len(self._core) or self._core[match.end - 1].symbol not in ("UNIT", "WORDS"):
            return False
        following = self._core[match.end].symbol
        return following not in _ENDS_PHRASE and not is_verb(following)


def _only_describes(matched: list[Token], slots: Slots) -> bool:
    """As 'the present rule says "tin" rather than "steel"' does, in which the first words are not the new ones."""
    is_subject = matched[0] is slots.unit and bool(IN_FORCE.search(matched[0].text))
    verbs = {stem_of(token.symbol) for token in matched if is_verb(token.symbol) or "READ" in token.symbol}
    return is_subject and verbs <= {"USE"} and any(token.symbol == "INSTEAD-OF" for token in matched)


def _is_mark(words: Token) -> bool:
    return not any(phrase.text[:1].isalnum() for phrase in words.phrases)
