"""Revisions, and how one amendment is read."""

from __future__ import annotations

from typing import TYPE_CHECKING

from corpus.text.quoting import cited
from extract.model.vocabulary import Action, Part
from kb.records import Revision
from ruletrace.terminal.screen import Label, Style, correction_of, quoted, say, source_of

if TYPE_CHECKING:
    from extract.model.amendments import ExplainedRevision, Explanation

LONGEST_QUOTE = 200  # characters of a revision's words; a restated rule is shown whole as a version


def show_explanation(explanation: Explanation) -> None:
    for revision in explanation.revisions:
        say((_instruction(revision, revision.old, revision.new), Style.BOLD))
        facts = {"rule": revision.number, "proposer": revision.proposer, "outcome": revision.outcome}
        for name, value in (facts | {"read as": revision.wording}).items():
            if value:
                say((f"{name}: ", Style.FAINT), value, indent=2)
    if explanation.reason:
        say(("" if explanation.revisions else "No revision is read. ", Style.BOLD), explanation.reason)


def show_revision(revision: Revision, label: Label) -> None:
    facts = [revision.proposer, revision.outcome.value, correction_of(revision)]
    old, new = cited(revision.old or "", revision.old_marks), cited(revision.new or "", revision.new_marks)
    unread = f"Not read: {quoted(cited(revision.quote, revision.quote_marks), LONGEST_QUOTE)}"
    words = _instruction(revision, old, new) if revision.action else unread
    say(f"• {words} ({'; '.join(filter(None, facts))})  ", source_of(revision, label), indent=4, hang=2)
    if revision.problem:
        say((f"Not applied: {revision.problem}", Style.WARNING), indent=6)


def _instruction(revision: Revision | ExplainedRevision, old: str | None, new: str | None) -> str:
    old, new = (quoted(words or "", LONGEST_QUOTE) for words in (old, new))
    words = (
        f"{new} for {old}"
        if old and new and revision.action is Action.SUBSTITUTE
        else " as ".join(filter(None, (old, new)))
    )
    place = ", ".join(
        filter(None, [None if revision.part is Part.TEXT else revision.part.value, revision.clause, revision.place])
    )
    return f"{(revision.action or '').capitalize()} {words}".strip() + (f" — {place}" if place else "")
