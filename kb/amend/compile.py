"""Applies amending notices, acts and orders to the editions that they amend, in order of effective date.

A part or subpart that is revised whole loses the sections that it leaves out. If no heading in the corpus shows which
sections a subpart held, none is removed, and a finding says so.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from operator import attrgetter

from extract.amendments.notices.divisions import IN_PART
from extract.amendments.provisions.units import STARS
from extract.citations.numbering import Numbering, part_of
from extract.model.amendments import RESERVED, Change, Provision, Target
from extract.model.facts import Facts
from extract.model.vocabulary import Action, Status
from kb.amend.edit.apply import applied
from kb.amend.edit.locate import NotApplicableError
from kb.amend.ledger import Ledger, PendingRevision
from kb.amend.narration import step
from kb.amend.printings import differences
from kb.amend.texts import NO_TEXT, is_whole, provision_of, reconstructed
from kb.knowledge import grouped
from kb.records import Edition, Version

UNREAD = "the instruction could not be read"


@dataclass(slots=True)
class _Draft:
    """One rule, while one edition amends it."""

    number: str
    base: Version | None
    text: Provision | None  # None while the corpus holds no whole text
    made: list[PendingRevision] = field(default_factory=list)
    failed: list[PendingRevision] = field(default_factory=list)
    repealed: bool = False
    reserved: bool = False
    rewritten: bool = False


def compile_editions(ledger: Ledger, entries: Sequence[PendingRevision], facts: Sequence[Facts]) -> None:
    """`entries` are the instructions of the editions that amend another."""
    knowledge = ledger.knowledge
    instructions = grouped(entries, lambda entry: entry.edition.key if entry.edition else None)
    amended = {edition.amends for edition in knowledge.editions}
    printed = grouped((v for v in knowledge.versions if v.edition in amended), lambda version: version.edition)
    numbers: dict[str, dict[str, str]] = {}
    compiled: dict[str, Edition] = {}
    clears = any(entry.stated.clears for entry in entries)
    documents = grouped(facts if clears else (), lambda own: knowledge.document[own.document.key].edition)
    subparts: dict[str, dict[str, str]] = {}
    for edition in knowledge.editions:
        subparts[edition.key] = dict(subparts.get(edition.amends or "", {}))
        for own in documents.get(edition.key, []):
            subparts[edition.key] |= own.subparts
        if edition.amends:
            numbers[edition.key] = dict(numbers.get(edition.amends, {}))
            compiler = _Compiler(ledger, edition, numbers[edition.key], subparts[edition.key])
            compiler.compile(instructions.get(edition.key, []))
            if edition.status is Status.ADOPTED:
                compiled[edition.rule_set] = edition
        else:
            numbers[edition.key] = {version.number: version.rule for version in printed.get(edition.key, [])}
            if edition.held and edition.status is Status.ADOPTED and (last := compiled.pop(edition.rule_set, None)):
                ledger.findings += differences(ledger, last, numbers[last.key], edition)


class _Compiler:
    def __init__(self, ledger: Ledger, edition: Edition, numbers: dict[str, str], subparts: Mapping[str, str]) -> None:
        self._ledger, self._edition, self._numbers, self._subparts = ledger, edition, numbers, subparts
        self._numbering = Numbering.of(numbers)
        self._parts = {part_of(number) for number in numbers}
        self._drafts: dict[str, _Draft] = {}

    def compile(self, entries: Sequence[PendingRevision]) -> None:
        for _, instruction in groupby(entries, attrgetter("stated.source.file", "stated.source.first_line")):
            self._follow(list(instruction))
        for rule, draft in self._drafts.items():
            if draft.made or (draft.base and draft.text and self._edition.status is Status.ADOPTED):
                self._ledger.add(self._version(rule, draft))

    def _follow(self, entries: list[PendingRevision]) -> None:
        """Rules are renumbered all at once, and what is added may take a number or a letter that was just freed."""
        set_out = {entry.stated.number for entry in entries}
        entries = [
            one for entry in entries for one in (self._cleared(entry, set_out) if entry.stated.clears else [entry])
        ]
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

    def _cleared(self, entry: PendingRevision, set_out: set[str]) -> list[PendingRevision]:
        """A repeal of each rule that stood in a part or subpart, and is not set out anew."""
        division = entry.stated.clears
        assert division is not None
        part = division.part or (next(iter(self._parts)) if len(self._parts) == 1 else None)
        if division.part and part not in self._parts:
            entry.edition = None
            return []
        members = [n for n in self._numbers if part_of(n) == part and division.subpart in (None, self._subparts.get(n))]
        if not members:
            self._ledger.not_applied(entry, "the corpus does not show which rules it held, so none is removed")
            return []
        gone = [n for n in members if n not in set_out and not self._is_empty(self._numbers[n])]
        repeals = (replace(entry.stated, number=n, change=Change(Action.REPEAL, Target(n)), clears=None) for n in gone)
        entry.instead = [replace(entry, stated=stated) for stated in repeals]
        return entry.instead

    def _enter(self, entry: PendingRevision) -> None:
        number = self._numbering.complete(entry.stated.number)
        entry.stated = replace(entry.stated, number=number)
        if number not in self._numbers and not (number[:1].isdecimal() and part_of(number) in self._parts):
            return
        if number not in self._numbers:
            if self._edition.complete and (_renumbers(entry) or entry.stated.action is Action.REPEAL):
                return  # a range of numbers may take in some that were never used
            self._numbers[number] = self._new_rule(number)
        entry.rule = rule = self._numbers[number]
        if rule not in self._drafts:
            base = self._ledger.standing(rule, self._edition)
            text = provision_of(base) if base and is_whole(base) and not base.repealed else None
            self._drafts[rule] = _Draft(number, base, text)

    def _new_rule(self, number: str) -> str:
        """A number that another rule has left is not that rule's."""
        found = self._ledger.register.find(self._edition.key, number)
        if found and found not in self._drafts and found not in self._numbers.values():
            return found
        return self._ledger.new_rule(self._edition, number)

    def _make(self, entry: PendingRevision) -> None:
        if entry.rule is None:
            number = entry.stated.number
            part = IN_PART.search(number)
            is_own = (part[1] in self._parts) if part else not number[:1].isdecimal() or part_of(number) in self._parts
            if not is_own:
                entry.edition = None
            elif entry.stated.change is None:
                self._ledger.not_applied(entry, UNREAD)
            entry.problem = None if entry.stated.change else UNREAD
            return
        draft = self._drafts[entry.rule]
        try:
            if entry.stated.change is None:
                raise NotApplicableError(UNREAD)
            self._change(entry.rule, draft, entry.change)
            draft.made.append(entry)
        except NotApplicableError as error:
            self._ledger.not_applied(entry, str(error))
            draft.failed.append(entry)

    def _change(self, rule: str, draft: _Draft, change: Change) -> None:
        supplied = change.supplied if change.target.is_whole_rule and not change.old else None
        if change.repeals_rule:
            draft.text, draft.repealed, draft.reserved = NO_TEXT, True, change.reserves
        elif change.renumbers:
            number = self._numbering.complete(change.moves[0][1])
            taken = self._numbers.get(number)
            if taken and not self._is_empty(taken):
                self._numbers[draft.number] = rule
                raise NotApplicableError(f"there is already a rule {number}")
            draft.number, self._numbers[number] = number, rule
        elif supplied and change.action in (Action.ADD, Action.RESTATE) and not STARS.search(supplied.body.text):
            if change.action is Action.ADD and draft.text and draft.text.body.text and not self._is_empty(rule):
                raise NotApplicableError(f"there is already a rule {draft.number}")
            draft.reserved = not supplied.body.text and bool(supplied.heading and RESERVED in supplied.heading.text)
            if not supplied.body.text and not draft.reserved:
                raise NotApplicableError("the new words are not given")
            draft.text, draft.repealed, draft.rewritten = applied(draft.text or NO_TEXT, change), False, True
        elif draft.text is None or draft.repealed:
            raise NotApplicableError("the corpus does not hold the text that it amends")
        else:
            draft.text = applied(draft.text, change)

    def _is_empty(self, rule: str) -> bool:
        state = self._drafts[rule] if rule in self._drafts and self._drafts[rule].made else None
        known = state or self._ledger.standing(rule, self._edition)
        return known is None or known.repealed or known.reserved

    def _version(self, rule: str, draft: _Draft) -> Version:
        base, entries = draft.base, draft.made or draft.failed
        steps = [step(entry.change, entry.stated.source) for entry in draft.made]
        if base and not draft.rewritten:
            steps.insert(0, self._ledger.first_step(base))
        source = entries[0].stated.source
        for entry in entries:
            source = source.through(entry.stated.source) if entry.stated.source.file == source.file else source
        text = draft.text or (provision_of(base) if base else NO_TEXT)
        version = reconstructed(rule, draft.number, self._edition, text, source, steps, base)
        caveats = [base.caveat] if base and base.caveat and not (draft.rewritten or draft.repealed) else []
        caveats += [
            f"The amendment at {entry.stated.source} is not applied: {entry.problem}." for entry in draft.failed
        ]
        is_digital = entries[0].facts.document.born_digital and (draft.rewritten or version.born_digital)
        return replace(
            version,
            partial=draft.text is None,
            repealed=draft.repealed,
            reserved=draft.reserved,
            born_digital=is_digital,
            caveat=" ".join(caveats) or None,
        )


def _renumbers(entry: PendingRevision) -> bool:
    return entry.stated.change is not None and entry.change.renumbers
