"""Compares the text compiled from notices with a later printing of it."""

from __future__ import annotations

from collections.abc import Iterator

from kb.amend.ledger import Ledger
from kb.amend.narration import quoted
from kb.diff.model import ChangeKind
from kb.diff.versions import diff_versions
from kb.records import Concern, Edition, Finding


def differences(ledger: Ledger, compiled: Edition, numbers: dict[str, str], printed: Edition) -> Iterator[Finding]:
    """Where a later printing differs, a notice is missing from the corpus or was applied wrongly."""
    for number, rule in numbers.items():
        own, later = ledger.standing(rule, compiled), next(iter(ledger.held(rule, printed)), None)
        if own is None or later is None or later.partial or (own.repealed and later.reserved):
            continue
        changes = [change for change in diff_versions(own, later).changes if change.kind is ChangeKind.SUBSTANTIVE]
        if changes:
            first = changes[0]
            message = (
                f"{number} as compiled to {compiled.name} differs from the printing of {printed.name} in "
                f"{len(changes)} place{'s' * (len(changes) > 1)}: "
                f'"{quoted(first.old)}" is printed "{quoted(first.new)}". The corpus may lack an amendment.'
            )
            yield Finding(
                concern=Concern.DISAGREEMENT, message=message, rule=rule, source=own.source, other_source=later.source
            )
