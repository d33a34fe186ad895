"""What became of proposals, with the words that decide it."""

from __future__ import annotations

from collections.abc import Sequence

from extract.model.vocabulary import Status
from kb.knowledge import grouped
from kb.lineage.fates import Fate, FateKind
from ruletrace.terminal.screen import Label, Style, quoted, say

LONGEST_WORDS = 160  # characters; the whole texts are in `history`
_STYLES = {FateKind.KEPT: Style.INSERTED, FateKind.NOT_KEPT: Style.DELETED, FateKind.KEPT_IN_PART: Style.WARNING}


def show_fates(fates: Sequence[Fate], label: Label) -> None:
    if not fates:
        say("The corpus has no proposal to follow.")
    for place, group in enumerate(grouped(fates, lambda fate: f"{fate.edition}\n{fate.rule}").values()):
        say(("\n" * bool(place) + f"§ {group[0].number}, {label(group[0].edition)}", Style.BOLD))
        for fate in group:
            show_fate(fate, label, indent=2)


def show_fate(fate: Fate, label: Label, indent: int) -> None:
    whose = "The proposal" if fate.status is Status.PROPOSED else f"The counterproposal of {fate.sponsor or 'a party'}"
    verdict = fate.fate.value, _STYLES.get(fate.fate, Style.PLAIN)
    later = label(fate.later_source) if fate.later_source else ""
    say(f"• {whose}: ", verdict, f". {fate.reason}  ", (later, Style.FAINT), indent=indent, hang=2)
    for words in fate.words:
        say(words.told(lambda text: quoted(text, LONGEST_WORDS)), indent=indent + 4, hang=2)
