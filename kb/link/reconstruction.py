"""Rebuilds the texts that a proceeding gives only as changes, and says why where it cannot."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from corpus.reading import Reading
from extract.amendments.completeness import hints_at_more
from extract.amendments.model import Change, Provision, Target
from extract.vocabulary import Action, Basis, Era, Part, RevisionOutcome, Stage, Status
from kb.knowledge import grouped
from kb.link.application import applied, undone
from kb.link.corroboration import Showing, contradiction, lacks, showing
from kb.link.ledger import Entry, Ledger
from kb.link.locating import NotApplicableError, occurrences
from kb.link.narration import quoted, told
from kb.link.texts import is_whole, provision_of, reconstructed
from kb.records import Concern, Edition, Finding, Version

_NO_TEXT = Provision(Reading(""))
_INCOMPLETE = "the record does not say that the changes it states are the only ones"
_OF_A_PROPOSAL = re.compile(r"\b(?:propos\w+|notice|draft|tentative\w*)\b", re.IGNORECASE)
_ADOPTS_PROPOSAL = re.compile(
    r"\b(?:adopted|approved|prescribed) as proposed\b|\b(?:with|subject to|except for) (?:the|these|those) (?:\w+ )?"
    r"(?:changes?|modifications?|amendments?|revisions?)\b[^.]{0,120}\b(?:adopted|approved|prescribed)\b"
    r"|\b(?:adopt|approv)\w+[^.]{0,120}\b(?:with|subject to) (?:the|these|those) (?:\w+ )?(?:change|modification|amendment)",
    re.IGNORECASE,
)
_UNSTATED_CHANGES = re.compile(r"\b(?:other|suggested|several|some|various|minor|certain) (?:changes|amendments)\b")
_ANCHOR_WORDS = 4  # of the text before an editor's bracket; enough to stand only once in a rule


class _StoppedError(Exception):
    def __init__(self, entry: Entry, problem: str) -> None:
        super().__init__(problem)
        self.entry, self.problem = entry, problem


def reconstruct(ledger: Ledger, entries: Sequence[Entry]) -> None:
    """`entries` are the revisions that testimony, reasons and motions state."""
    rank = ledger.knowledge.rank
    cases: dict[tuple[int, str], list[Entry]] = {}
    for entry in entries:
        if entry.edition and entry.rule and entry.stated.change:
            cases.setdefault((rank[entry.edition.key], entry.rule), []).append(entry)
    for (place, rule), own in sorted(cases.items(), key=lambda case: case[0][0]):
        _Case(ledger, rule, ledger.knowledge.editions[place], _once(own)).settle()


def _once(entries: list[Entry]) -> list[Entry]:
    """A change that is told twice is made once, with all that is said of its place."""
    kept: list[Entry] = []
    for entry in entries:
        stated = entry.stated
        is_asked = stated.stage is Stage.COUNTERPROPOSAL
        for at, known in enumerate(kept):
            is_alike = is_asked == (known.stated.stage is Stage.COUNTERPROPOSAL) and _counts(known) == _counts(entry)
            if (
                is_alike
                and (not is_asked or known.stated.proposer == stated.proposer)
                and known.change.repeats(entry.change)
            ):
                first, other = (entry, known) if stated.complete and not known.stated.complete else (known, entry)
                change = replace(first.change, target=first.change.target.within(other.change.target))
                first.stated, kept[at] = replace(first.stated, change=change), first
                break
        else:
            kept.append(entry)
    return kept


def _counts(entry: Entry) -> bool:
    """Whether the change is part of what the issuer proposes or adopts."""
    stated = entry.stated
    if stated.outcome is not RevisionOutcome.PROPOSED:
        return stated.outcome is RevisionOutcome.ADOPTED
    return stated.stage is Stage.NOTICE or (
        stated.stage is Stage.PROCEEDING
        and stated.proposer == entry.facts.description.issuer
        and entry.facts.description.status is Status.PROPOSED
    )


class _Case:
    """One rule in one proceeding."""

    def __init__(self, ledger: Ledger, rule: str, edition: Edition, entries: list[Entry]) -> None:
        self._ledger, self._rule, self._edition, self._entries = ledger, rule, edition, entries
        self._number = entries[0].stated.number
        stages = list(Stage)
        self._made = sorted(filter(_counts, entries), key=lambda entry: stages.index(entry.stated.stage))
        self._before = ledger.knowledge.edition_meant(edition.key, Era.PRESENT)
        earlier = ledger.standing(rule, self._before)
        self._earlier = earlier if earlier and is_whole(earlier) else None
        self._held = ledger.held(rule, edition)

    def settle(self) -> None:
        if self._made and self._held and is_whole(self._held[0]):
            self._cross_check(self._held[0])
            self._backwards(self._held[0])
            self._as_amended(self._held[0])
        elif self._made:
            self._forwards()
        asked = (entry for entry in self._entries if entry.stated.stage is Stage.COUNTERPROPOSAL)
        for sponsor, entries in grouped(asked, lambda entry: entry.stated.proposer).items():
            self._counterproposal(sponsor, entries)

    @property
    def _complete(self) -> Entry | None:
        """The statement that the changes lead all the way from the text in force."""
        noticed = [entry for entry in self._made if entry.stated.stage is Stage.NOTICE]
        ordered = [e for e in self._made if e.stated.stage is Stage.ORDER and not _OF_A_PROPOSAL.search(e.stated.quote)]
        return next((entry for entry in noticed or ordered if entry.stated.complete), None)

    def _label(self, version: Version) -> str:
        return f"{self._ledger.knowledge.version_label(version)} ({version.source})"

    def _report(self, concern: Concern, message: str, entry: Entry, version: Version | None = None) -> None:
        source, other = entry.stated.source, version.source if version else None
        self._ledger.findings.append(
            Finding(concern=concern, message=message, rule=self._rule, source=source, other_source=other)
        )

    def _cross_check(self, printed: Version) -> None:
        known = [f.source for f in self._ledger.findings if f.concern is Concern.DISAGREEMENT and f.rule == self._rule]
        for at, entry in enumerate(self._made):
            stated, change = entry.stated, entry.change
            if any(source and source.overlaps(stated.source) for source in known) or printed.source.overlaps(
                stated.source
            ):
                continue
            is_final = not any(_touches(later.change, change) for later in self._made[at + 1 :])
            shown = stated.stage is not Stage.PROCEEDING and (stated.stage is Stage.NOTICE) == (
                printed.status is not Status.ADOPTED
            )
            version, fault = printed, contradiction(printed, change) if is_final and shown else None
            if not fault and self._earlier and stated.stage is Stage.NOTICE and lacks(self._earlier, change):
                version, fault = self._earlier, f'does not have "{quoted(change.old or "")}"'
            if fault:
                label = self._ledger.knowledge.version_label(version)
                message = f"The record says to {told(change)} in {self._number}, but the text of {label} {fault}."
                self._report(Concern.DISAGREEMENT, message, entry, version)

    def _backwards(self, printed: Version) -> None:
        before, claim = self._before, self._complete
        if before is None or self._earlier or (before.complete and not self._ledger.held(self._rule, before)):
            return
        if claim is None:
            if noticed := [entry for entry in self._made if entry.stated.stage is Stage.NOTICE]:
                self._cannot_give(before, noticed[0], _INCOMPLETE)
            return
        text, steps = provision_of(printed), [f"Start from the text of {self._label(printed)}."]
        unknown: set[Part] = set()
        for entry in reversed(self._made):
            change = _placed_by_editor(entry, printed)
            try:
                if entry.stated.stage is claim.stated.stage or _is_made(text, change, printed):
                    text = undone(text, change)
                    steps.append(f"{entry.stated.source}: take back the change to {told(entry.change)}.")
            except NotApplicableError as error:
                if change.target.part is Part.TEXT:
                    entry.problem = f"it cannot be taken back, since {error}"
                    self._cannot_give(before, entry, f"a change cannot be taken back, since {error}")
                    return
                unknown.add(change.target.part)
        text = Provision(
            text.body, None if Part.HEADING in unknown else text.heading, () if Part.NOTE in unknown else text.notes
        )
        number = next((version.number for version in self._ledger.held(self._rule, before)), self._number)
        steps.append(f"{claim.stated.source} says that nothing else was changed.")
        version = reconstructed(self._rule, number, before, text, claim.stated.source, steps, printed)
        caveats = [f"The {part} was also changed, and its earlier words cannot be told." for part in sorted(unknown)]
        self._ledger.add(replace(version, caveat=" ".join(caveats) or None))

    def _cannot_give(self, edition: Edition, entry: Entry, reason: str) -> None:
        message = f"The {edition.name} text of {self._number} cannot be rebuilt: {reason}."
        self._report(Concern.NOT_HELD if reason is _INCOMPLETE else Concern.NOT_APPLIED, message, entry)
        for version in self._ledger.held(self._rule, edition)[:1]:
            self._ledger.caution(version, f"The whole text cannot be rebuilt: {reason}.")

    def _as_amended(self, printed: Version) -> None:
        """The printed proposal, with the later changes that it does not show."""
        later = [entry for entry in self._made if entry.stated.stage is not Stage.NOTICE and not _repeals(entry.change)]
        if printed.status is Status.ADOPTED or not later or any(map(_hints_at_more, later)):
            return
        text = provision_of(printed)
        shown = [showing(text, entry.change, not printed.born_digital) for entry in later]
        missing = [entry for entry, state in zip(later, shown, strict=True) if state is Showing.NOT_MADE]
        if Showing.UNCLEAR in shown and Showing.MADE not in shown and printed.status is Status.RECOMMENDED:
            missing = later  # a report is printed as it came to the floor
        elif Showing.UNCLEAR in shown or not missing:
            return
        try:
            self._add(self._rebuilt(printed, missing))
        except _StoppedError as stop:
            self._ledger.not_applied(stop.entry, stop.problem)

    def _forwards(self) -> None:
        last = self._made[-1]
        if _repeals(last.change):
            if (
                last.stated.stage is Stage.ORDER
                and self._earlier
                and self._earlier.number == self._number
                and not self._held
            ):
                self._add(replace(self._rebuilt(None, [], last), repealed=True))
            return
        restated = [at for at, entry in enumerate(self._made) if _restates(entry.change)]
        proposal = self._proposal() if self._edition.status is Status.ADOPTED else None
        ordered = [entry for entry in self._made if entry.stated.stage is not Stage.NOTICE]
        try:
            if restated and not any(version.source.overlaps(last.stated.source) for version in self._held):
                version = self._rebuilt(None, self._made[restated[-1] :])
            elif (
                proposal
                and ordered
                and (any(entry.stated.complete for entry in ordered) or _adopts_proposal(last))
                and not (self._earlier and self._complete)
            ):
                version = self._rebuilt(proposal, ordered)
            elif self._earlier and self._complete:
                version = self._rebuilt(self._earlier, self._made)
            else:
                self._lacks_a_base(
                    _INCOMPLETE if self._earlier or proposal else "the corpus does not hold the text that is changed"
                )
                return
            self._add(version)
        except _StoppedError as stop:
            stop.entry.problem = stop.problem
            self._cannot_give(self._edition, stop.entry, f"a change does not apply, since {stop.problem}")

    def _lacks_a_base(self, reason: str) -> None:
        for entry in self._made:
            entry.problem = reason
        for version in self._held[:1]:
            self._ledger.caution(version, f"The whole text cannot be rebuilt: {reason}.")
        message = f"The {self._edition.name} text of {self._number} cannot be rebuilt: {reason}."
        self._report(Concern.NOT_HELD, message, self._made[0])

    def _proposal(self) -> Version | None:
        """The proposal that this proceeding is about, as last amended."""
        editions = self._ledger.knowledge.editions_of(self._edition.rule_set)
        at = editions.index(self._edition)
        earlier = [edition for edition in editions[max(at - 1, 0) : at] if edition.status is not Status.ADOPTED]
        for edition in (self._edition, *(earlier if self._edition.status is Status.ADOPTED else ())):
            status = Status.PROPOSED if edition.status is Status.ADOPTED else edition.status
            if whole := [version for version in self._ledger.held(self._rule, edition, status) if is_whole(version)]:
                return next((version for version in whole if version.basis is Basis.RECONSTRUCTED), whole[0])
        return None

    def _counterproposal(self, sponsor: str, entries: list[Entry]) -> None:
        printed = self._ledger.held(self._rule, self._edition, Status.COUNTERPROPOSAL)
        if any(is_whole(v) and (v.sponsor == sponsor or v.source.overlaps(entries[0].stated.source)) for v in printed):
            return
        if any(_repeals(entry.change) or entry.change.reverts for entry in entries):
            return
        base = None if _restates(entries[0].change) else self._proposal()
        if base is None and not _restates(entries[0].change):
            for entry in entries:
                entry.problem = "the corpus does not hold the proposal that it would change"
            return
        try:
            version = self._rebuilt(base, entries, status=Status.COUNTERPROPOSAL, sponsor=sponsor)
        except _StoppedError as stop:
            self._ledger.not_applied(stop.entry, stop.problem)
        else:
            self._ledger.add(version)

    def _rebuilt(
        self,
        base: Version | None,
        entries: list[Entry],
        cause: Entry | None = None,
        status: Status | None = None,
        sponsor: str | None = None,
    ) -> Version:
        """A heading or a note that cannot be changed does not keep the body from being given."""
        text = provision_of(base) if base else _NO_TEXT
        steps = [f"Start from the text of {self._label(base)}."] if base else []
        caveats = []
        for entry in entries:
            change = entry.change
            try:
                text = (
                    provision_of(self._earlier)
                    if self._earlier and change.reverts and not change.old
                    else applied(text, change)
                )
                steps.append(f"{entry.stated.source}: {told(change)}.")
            except NotApplicableError as error:
                if change.target.part is Part.TEXT or status:
                    raise _StoppedError(entry, str(error)) from error
                if not self._printed_parts(change.target.part):
                    entry.problem = str(error)
                    caveats.append(f"The change to {told(change)} is not made: {error}.")
        source = (
            cause
            or next((entry for entry in entries if entry.stated.complete), entries[0] if entries else self._made[0])
        ).stated.source
        version = reconstructed(
            self._rule,
            self._number,
            self._edition,
            text,
            source,
            steps or [f"{source}: repeal the rule."],
            base,
            status,
            sponsor,
        )
        return replace(version, caveat=" ".join(caveats) or None)

    def _printed_parts(self, part: Part) -> tuple[Reading, ...]:
        """The heading or the notes of a printing that has no body."""
        return next((version.readings(part) for version in self._held if not version.text), ())

    def _add(self, version: Version) -> None:
        text = provision_of(version)
        heading = next(iter(self._printed_parts(Part.HEADING)), text.heading)
        notes = self._printed_parts(Part.NOTE) or text.notes
        added = self._ledger.add(version.reworded(heading, text.body, notes, version.clauses))
        for stub in (held for held in self._held if not held.text and not added.repealed):
            self._ledger.caution(stub, "The body is not printed. It is given as a reconstructed version.")


def _repeals(change: Change) -> bool:
    return change.action is Action.REPEAL and change.target.is_whole_rule


def _restates(change: Change) -> bool:
    return change.action in (Action.RESTATE, Action.ADD) and change.target.is_whole_rule and bool(change.supplied)


def _touches(later: Change, change: Change) -> bool:
    """Whether a later change may have overwritten an earlier one."""
    if not (later.old or later.action is Action.INSERT):
        return True
    words = change.new or change.old or ""
    theirs = filter(
        None, (later.old, later.target.after, later.target.before, later.new if change.new is None else None)
    )
    return any(occurrences(words, other) or occurrences(other, words) for other in theirs)


def _is_made(text: Provision, change: Change, printed: Version) -> bool:
    state = showing(text, change, not printed.born_digital)
    if state is Showing.UNCLEAR:
        raise NotApplicableError("it is not clear whether the printed text shows a later change")
    return state is Showing.MADE


def _hints_at_more(entry: Entry) -> bool:
    return hints_at_more(entry.stated.quote)


def _adopts_proposal(entry: Entry) -> bool:
    return any(_ADOPTS_PROPOSAL.search(remark.reading.text) for remark in entry.facts.remarks)


def _placed_by_editor(entry: Entry, printed: Version) -> Change:
    """An editor who notes in brackets that words were deleted puts the note where they stood."""
    change, target = entry.change, entry.change.target
    if change.action is not Action.DELETE or not change.old or target.after or target.before or target.edge:
        return change
    for paragraph in entry.facts.document.paragraphs:
        if paragraph.source.overlaps(printed.source):
            for bracket in re.finditer(r"\[[^\[\]]*+\]", paragraph.text):
                words = paragraph.text[: bracket.start()].rstrip(" .").split()[-_ANCHOR_WORDS:]
                if words and occurrences(bracket[0], change.old):
                    return replace(change, target=Target(target.number, after=" ".join(words)))
    return change
