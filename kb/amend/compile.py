"""Applies amending notices, acts and orders to the editions that they amend, in order of effective date.

A part or subpart that is revised whole loses the sections that it leaves out. If no heading in the corpus shows which
sections a subpart held, none is removed, and a finding says so.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from operator import attrgetter

from extract.amendments.notices.titles import part_holding
from extract.amendments.provisions.names import APPENDIX, appendices_named
from extract.citations.numbering import Numbering
from extract.model.amendments import Change, Division, Target
from extract.model.facts import Facts
from extract.model.vocabulary import Action, Status
from kb.amend.drafts import NOT_HELD, Draft, State
from kb.amend.edit.locate import NotApplicableError, occurrences
from kb.amend.ledger import Ledger, PendingRevision
from kb.amend.printings import differences
from kb.knowledge import grouped
from kb.records import Edition

UNREAD = "the instruction could not be read"
_PENDING = "its effective date is yet to be announced"


@dataclass(slots=True)
class _Code:
    """What an edition hands on to those that amend it."""

    numbers: dict[str, str] = field(default_factory=dict)  # the rule that has each
    subparts: dict[str, str] = field(default_factory=dict)  # of each number
    is_held: bool = False  # the corpus has a printing from which it descends
    # Each rule's changes since it was printed, with its state before each, for when a temporary one ends.
    changes: dict[str, tuple[tuple[State, PendingRevision], ...]] = field(default_factory=dict)

    def copy(self) -> _Code:
        return _Code(dict(self.numbers), dict(self.subparts), self.is_held, dict(self.changes))


def compile_editions(ledger: Ledger, entries: Sequence[PendingRevision], facts: Sequence[Facts]) -> None:
    """`entries` are the instructions of the editions that amend another."""
    knowledge = ledger.knowledge
    instructions = grouped(entries, lambda entry: entry.edition.key if entry.edition else None)
    lapsing = grouped(entries, lambda entry: entry.lapses_in)
    amended = {edition.amends for edition in knowledge.editions}
    printed = grouped((v for v in knowledge.versions if v.edition in amended), lambda version: version.edition)
    documents = grouped(facts, attrgetter("edition"))
    codes: dict[str, _Code] = {}
    compiled: dict[str, Edition] = {}
    for edition in knowledge.editions:
        own = {version.number: version.rule for version in printed.get(edition.key, [])}
        code = codes[edition.key] = codes[edition.amends].copy() if edition.amends else _Code(own, is_held=bool(own))
        for document in documents.get(edition.key, []):
            code.subparts |= document.subparts
        if edition.amends:
            lapses = [own for entry in lapsing.get(edition.key, []) for own in entry.records]
            _Compiler(ledger, edition, code).compile(lapses, instructions.get(edition.key, []))
            if edition.status is Status.ADOPTED:
                compiled[edition.rule_set] = edition
        elif edition.held and edition.status is Status.ADOPTED and (last := compiled.pop(edition.rule_set, None)):
            ledger.findings += differences(ledger, last, codes[last.key].numbers, edition)


class _Compiler:
    def __init__(self, ledger: Ledger, edition: Edition, code: _Code) -> None:
        self._ledger, self._edition, self._code, self._numbers = ledger, edition, code, code.numbers
        self._numbering = Numbering.of(code.numbers)
        self._parts = {part_holding(number) for number in code.numbers}
        self._drafts: dict[str, Draft] = {}

    def compile(self, lapses: Sequence[PendingRevision], entries: Sequence[PendingRevision]) -> None:
        for rule, own in grouped(lapses, attrgetter("rule")).items():
            self._take_back(rule, own)
        for _, instruction in groupby(
            entries, attrgetter("stated.source.file", "stated.source.first_line", "stated.item")
        ):
            self._follow(list(instruction))
        for rule, draft in self._drafts.items():
            warns = draft.failed and draft.base and self._edition.status is Status.ADOPTED
            if draft.made or draft.baseless or draft.lapsed or warns:
                self._ledger.add(draft.version(rule, self._edition, self._ledger, self._code.is_held))

    def _follow(self, entries: list[PendingRevision]) -> None:
        """Rules are renumbered all at once, and what is added may take a number or a letter that was just freed."""
        set_out = {entry.stated.number for entry in entries}
        entries = [one for entry in entries for one in self._for_each_rule(entry, set_out)]
        moves = [entry for entry in entries if _renumbers(entry)]
        for entry in moves:
            self._enter(entry)
        for entry in moves:
            if self._numbers.get(entry.stated.number) == entry.rule:
                self._numbers.pop(entry.stated.number, None)
        for entry in moves:
            self._make(entry)
        frees = any(entry.stated.action is Action.REDESIGNATE for entry in entries)
        for entry in sorted(entries, key=lambda entry: frees and entry.stated.action is Action.ADD):
            if not _renumbers(entry):
                self._enter(entry)
                self._make(entry)

    def _for_each_rule(self, entry: PendingRevision, set_out: set[str]) -> list[PendingRevision]:
        """What is done to a whole part or subpart is done to each rule that stands in it."""
        stated, division = entry.stated, entry.stated.division
        if division is None:
            return [entry]
        if division.part and self._code.is_held and division.part not in self._parts:
            entry.edition = None
        if entry.edition is None or (stated.change and stated.change.target.vague):
            return []
        members = [n for n in self._members(division) if n not in set_out and not self._is_empty(self._numbers[n])]
        if not self._code.is_held:
            entry.problem = None if stated.stay else NOT_HELD
            return []
        if not self._members(division):
            self._ledger.not_applied(entry, "the corpus does not show which rules it held")
            return []
        if stated.change and stated.change.old:
            members = [number for number in members if self._has(self._numbers[number], stated.change.old)]
            if not members:
                self._ledger.not_applied(entry, f'"{stated.change.old}" is not found')
                return []
        entry.instead = [
            replace(entry, stated=replace(stated, number=number, change=_in_rule(stated.change, number), division=None))
            for number in members
        ]
        return entry.instead

    def _members(self, division: Division) -> list[str]:
        part = division.part or (next(iter(self._parts)) if len(self._parts) == 1 else None)
        own = (number for number in self._numbers if part_holding(number) == part)
        return [number for number in own if division.subpart in (None, self._code.subparts.get(number))]

    def _has(self, rule: str, words: str) -> bool:
        text = self._state(rule).text
        parts = (text.body, text.heading, *text.notes) if text else ()
        return any(part and occurrences(part.text, words) for part in parts)

    def _enter(self, entry: PendingRevision) -> None:
        number = self._as_printed(entry.stated.number)
        entry.stated = replace(entry.stated, number=number)
        if number not in self._numbers:
            if not (number[:1].isdecimal() or APPENDIX.fullmatch(number)) or not self._is_own(number):
                return
            goes = _renumbers(entry) or entry.stated.action is Action.REPEAL
            if goes and (self._edition.complete or (number[:1].isdecimal() and number not in entry.stated.quote)):
                return  # a range of numbers may take in some that were never used
            self._numbers[number] = self._new_rule(number)
        entry.rule = rule = self._numbers[number]
        self._draft(rule, number)

    def _as_printed(self, number: str) -> str:
        """An appendix is named in several ways."""
        if not APPENDIX.fullmatch(number):
            return self._numbering.complete(number)
        named = (own for own in self._numbers if not own[:1].isdecimal() and APPENDIX.fullmatch(own))
        return next((own for own in named if appendices_named(own, part_holding(number)) == [number]), number)

    def _is_own(self, number: str) -> bool:
        return not self._code.is_held or part_holding(number) in self._parts

    def _draft(self, rule: str, number: str) -> Draft:
        if rule not in self._drafts:
            base = self._ledger.standing(rule, self._edition)
            self._drafts[rule] = Draft(number, base, self._state(rule))
        return self._drafts[rule]

    def _state(self, rule: str) -> State:
        """A temporary rule that has ended leaves its number free."""
        if rule in self._drafts:
            return self._drafts[rule].state
        for _, entry in self._code.changes.get(rule, ()):
            last, day = entry.stated.period.last, self._edition.effective
            if entry.adds_rule and last and day and last < day and entry is self._code.changes[rule][-1][1]:
                return State(None, repealed=True)
        return State.of(self._ledger.standing(rule, self._edition))

    def _new_rule(self, number: str) -> str:
        """A number that another rule has left is not that rule's."""
        found = self._ledger.find(self._edition, number)
        if found and found not in self._drafts and found not in self._numbers.values():
            return found
        return self._ledger.new_rule(self._edition, number)

    def _make(self, entry: PendingRevision) -> None:
        stated = entry.stated
        if stated.stay:
            return
        if entry.rule is None:
            if part_holding(stated.number) and not self._is_own(stated.number):
                entry.edition, entry.problem = None, None if stated.change else UNREAD
            elif stated.change is None:
                self._ledger.not_applied(entry, UNREAD)
            elif not stated.number[:1].isdecimal():
                self._ledger.not_applied(entry, NOT_HELD)
            elif not self._code.is_held:
                entry.instead = []
            return
        draft = self._drafts[entry.rule]
        try:
            if stated.change is None or stated.period.pending:
                raise NotApplicableError(_PENDING if stated.change else UNREAD)
            self._change(entry.rule, draft, entry)
            draft.made.append(entry)
        except NotApplicableError as error:
            is_baseless = str(error) == NOT_HELD
            if is_baseless and not self._code.is_held:
                entry.problem = NOT_HELD
            else:
                self._ledger.not_applied(entry, str(error))
            (draft.baseless if is_baseless else draft.failed).append(entry)
            if _renumbers(entry):
                self._numbers[draft.number] = entry.rule

    def _change(self, rule: str, draft: Draft, entry: PendingRevision) -> None:
        change = entry.change
        if change.renumbers:
            number = self._numbering.complete(change.moves[0][1])
            if (taken := self._numbers.get(number)) and not self._is_empty(taken):
                raise NotApplicableError(f"there is already a rule {number}")
            draft.number, self._numbers[number] = number, rule
        elif change.transfers:
            kind, _, label = (change.new or "").partition(" ")
            draft.division, self._code.subparts[draft.number] = f"{kind.capitalize()} {label}", label
        else:
            self._code.changes[rule] = (*self._code.changes.get(rule, ()), (draft.state, entry))
            draft.state = draft.state.changed(change, draft.number)

    def _take_back(self, rule: str, lapsed: list[PendingRevision]) -> None:
        """Goes back to the text before the first temporary change, and makes the later changes again."""
        changes = self._code.changes.get(rule, ())
        first = next((at for at, (_, entry) in enumerate(changes) if any(entry is own for own in lapsed)), None)
        standing = self._ledger.standing(rule, self._edition)
        if first is None or standing is None or (changes[0][1].adds_rule and changes[0][1].stated.period.last):
            return
        draft = self._draft(rule, standing.number)
        draft.lapsed, draft.state, kept = lapsed, changes[first][0], list(changes[:first])
        for _, entry in changes[first:]:
            if entry.problem is None and not any(entry is own for own in lapsed):
                kept.append((draft.state, entry))
                try:
                    draft.state = draft.state.changed(entry.change, draft.number)
                except NotApplicableError as error:
                    draft.failed.append(replace(entry, problem=str(error)))
        self._code.changes[rule] = tuple(kept)

    def _is_empty(self, rule: str) -> bool:
        state = self._state(rule)
        return (
            state.repealed or state.reserved or (state.text is None and not self._ledger.standing(rule, self._edition))
        )


def _in_rule(change: Change | None, number: str) -> Change | None:
    """A division that is revised whole loses each rule that is not set out anew."""
    if change and not change.old:
        return Change(Action.REPEAL, Target(number))
    return change and replace(change, target=change.target.within(Target(number)))


def _renumbers(entry: PendingRevision) -> bool:
    return entry.stated.change is not None and entry.change.renumbers
