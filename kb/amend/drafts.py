"""One rule while one edition amends it, and the version that results."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from extract.amendments.provisions.units import STARS
from extract.model.amendments import RESERVED, Change, Provision
from extract.model.vocabulary import Action, Basis
from kb.amend.edit.apply import applied
from kb.amend.edit.locate import NotApplicableError
from kb.amend.ledger import Ledger, PendingRevision
from kb.amend.narration import step
from kb.amend.texts import NO_TEXT, is_whole, provision_of, reconstructed
from kb.records import Edition, Version

NOT_HELD = "the corpus does not hold the text that it amends"
_SET_OUT = "The corpus does not hold the text that is amended. This is only what the notice sets out of it."
_ONLY_CHANGES = "The corpus does not hold the text that is amended, and the notice gives only the changes to it."


class State(NamedTuple):
    text: Provision | None  # None while the corpus holds no whole text
    repealed: bool = False
    reserved: bool = False

    @staticmethod
    def of(version: Version | None) -> State:
        if version and (version.repealed or version.reserved):
            return State(NO_TEXT, version.repealed, version.reserved)
        return State(provision_of(version) if version and is_whole(version) else None)

    def changed(self, change: Change, number: str) -> State:
        """Raises NotApplicableError if the change does not fit."""
        if change.repeals_rule:
            return State(NO_TEXT, True, change.reserves)
        if not rewrites(change):
            if self.text is None or self.repealed:
                raise NotApplicableError("the rule had been removed" if self.repealed else NOT_HELD)
            return self._replace(text=applied(self.text, change))
        assert change.supplied is not None
        if change.action is Action.ADD and self.text and self.text.body.text:
            raise NotApplicableError(f"there is already a rule {number}")
        heading, body = change.supplied.heading, change.supplied.body
        is_reserved = not body.text and bool(heading and RESERVED in heading.text)
        if not body.text and not is_reserved:
            raise NotApplicableError("the new words are not given")
        return State(applied(self.text or NO_TEXT, change), False, is_reserved)


def rewrites(change: Change) -> bool:
    """Whether it gives the whole of a rule, and so needs no earlier text."""
    is_whole_text = change.supplied and change.target.is_whole_rule and not STARS.search(change.supplied.body.text)
    return bool(is_whole_text) and not change.old and change.action in (Action.ADD, Action.RESTATE)


@dataclass(slots=True)
class Draft:
    number: str
    base: Version | None
    state: State
    made: list[PendingRevision] = field(default_factory=list)
    failed: list[PendingRevision] = field(default_factory=list)
    baseless: list[PendingRevision] = field(default_factory=list)  # changes to a text that is not held
    lapsed: list[PendingRevision] = field(default_factory=list)  # temporary changes that are taken back
    division: str | None = None  # to which it is transferred

    def version(self, rule: str, edition: Edition, ledger: Ledger, is_held: bool) -> Version:
        """`is_held` says whether the corpus has a printing of the code that is amended."""
        base, entries = self.base, self.made or self.baseless or self.lapsed or self.failed
        is_rewritten = any(rewrites(entry.change) for entry in self.made)
        steps = [
            f"Undo the change at {own.stated.source}, which ended on {own.stated.period.last}." for own in self.lapsed
        ]
        steps += [step(entry.change, entry.stated.source) for entry in self.made]
        if base and not is_rewritten:
            steps.insert(0, ledger.first_step(base))
        source = entries[0].stated.source
        for entry in entries:
            source = source.through(entry.stated.source) if entry.stated.source.file == source.file else source
        text, caveat = self._text()
        version = reconstructed(rule, self.number, edition, text, source, steps, base)
        if caveat or not (is_held or (base and not is_rewritten)):
            # Nothing is rebuilt: these are the notice's own words.
            version = replace(version, basis=Basis.PRINTED if text.body.text else version.basis, steps=())
            version = replace(version, source=text.body.source) if text.body.anchors else version
        is_carried = base and not (is_rewritten or self.state.repealed or caveat)
        caveats = [base.caveat if base and is_carried else caveat]
        caveats += dict.fromkeys(entry.stated.caveat for entry in self.made)
        caveats += [f"The amendment at {own.stated.source} is not applied: {own.problem}." for own in self.failed]
        is_digital = entries[0].facts.document.born_digital and (not is_carried or version.born_digital)
        return replace(
            version,
            partial=self.state.text is None,
            repealed=self.state.repealed,
            reserved=self.state.reserved,
            division=self.division or version.division,
            born_digital=is_digital,
            caveat=" ".join(filter(None, caveats)) or None,
        )

    def _text(self) -> tuple[Provision, str | None]:
        """With a caveat, if it is not the whole rule."""
        if self.state.text is not None:
            return self.state.text, None
        if set_out := [entry.stated.set_out for entry in self.baseless if entry.stated.set_out]:
            return set_out[-1], _SET_OUT
        if self.base and not (self.baseless or self.lapsed):
            return provision_of(self.base), None
        return replace(NO_TEXT, heading=provision_of(self.base).heading if self.base else None), _ONLY_CHANGES
