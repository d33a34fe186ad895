"""What a person should review, and the entries that would settle it."""

from __future__ import annotations

import re
from collections.abc import Sequence

import typer

from kb.knowledge import grouped
from kb.records import Concern, Finding
from ruletrace.terminal.screen import Style, harmless, say

MOST_REPEATS = 3  # sources named for a finding that is repeated
_RULE_NAME = re.compile(r"^§ [^()]*(?:\(\w+\))* \(.*?\)(?:: | (?=is ))")


def show_findings(findings: Sequence[Finding], limit: int) -> None:
    """`limit` is for each concern, so that a long list of one hides none of the others; 0 shows all.

    Sources are given by file and line, as corrections.toml takes them.
    """
    if not findings:
        say("Nothing to review.")
    for place, (priority, ranked) in enumerate(grouped(findings, lambda finding: finding.priority).items()):
        say(("\n" * bool(place) + f"── {priority.capitalize()} ({len(ranked)}) ──", Style.BOLD))
        for concern, own in grouped(ranked, lambda finding: finding.concern).items():
            say((f"\n{concern.capitalize()} ({len(own)})", Style.BOLD))
            groups = list(grouped(own, lambda finding: _RULE_NAME.sub("", finding.message)).values())
            for repeats in groups[: limit or None]:
                _finding(repeats, len(repeats) if limit == 0 else MOST_REPEATS)
            if left := sum(map(len, groups[limit:])) * bool(limit):
                say((f"and {left} more; --limit 0 shows all", Style.FAINT), indent=2)


def show_entries(findings: Sequence[Finding]) -> None:
    """Valid TOML. What belongs in corpus.toml is commented out, so that the rest can be saved as it is."""
    typer.echo(
        "# For corrections.toml. As it stands, an entry confirms what is shown: keep only those that you have checked."
    )
    for finding in (finding for finding in findings if finding.toml):
        entry = (finding.toml or "").rstrip()
        if finding.concern is Concern.WEAK_INFERENCE:
            entry = "\n".join(f"# {line}" for line in ["For corpus.toml:", *entry.split("\n")])
        typer.echo(harmless(f"\n# {' '.join(finding.message.split())}\n{entry}").encode(errors="backslashreplace"))


def _finding(repeats: Sequence[Finding], most: int) -> None:
    first, *others = repeats
    sources = " and ".join(str(source) for source in (first.source, first.other_source) if source)
    say(f"• {first.message}  ", (sources, Style.FAINT), indent=2, hang=2)
    if others:
        named = (_RULE_NAME.match(other.message) for other in others[:most])
        places = [
            name[0].rstrip(": ") if name else str(other.source or "")
            for name, other in zip(named, others, strict=False)
        ]
        listed = "; ".join([*filter(None, places), *["…"] * (len(others) > most)])
        say((f"The same in {len(others)} more: {listed}", Style.FAINT), indent=4, hang=2)
