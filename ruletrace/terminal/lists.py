"""Editions, cross-references and findings."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from kb.knowledge import grouped
from kb.queries.links import Links
from kb.records import Edition, Finding, Reach, Reference, RuleSet
from ruletrace.terminal.screen import Style, say, table
from ruletrace.terminal.story import Label, edition_dates

MOST_SOURCES = 4  # for one cited rule; --json has them all


def show_editions(rule_sets: Sequence[RuleSet], editions: Sequence[Edition], label: Label) -> None:
    names = {rule_set.key: rule_set.name for rule_set in rule_sets}

    def held(edition: Edition) -> str:
        if edition.amends:
            return f"amends {label(edition.amends)}"
        return "whole" if edition.complete else "in part" if edition.held else "only mentioned or quoted"

    rows = [
        [label(edition.key), names[edition.rule_set], held(edition), edition_dates(edition)] for edition in editions
    ]
    table(["Edition", "Rule set", "Held", "Status and dates"], rows)


def show_links(links: Links, label: Label) -> None:
    names = {rule.key: f"§ {rule.number} ({label(rule.edition)}) {rule.heading or ''}".strip() for rule in links.rules}

    def cited(reference: Reference) -> str:
        if reference.rule == links.rule:
            return f"its own {reference.clause or 'text'}"
        name = names[reference.rule] if reference.rule else reference.text
        return name if reference.reach is Reach.HELD else f"{name} [{reference.reach}]"

    def citing(reference: Reference) -> str:
        if not reference.citing_rule:
            return reference.source.file
        return names[reference.citing_rule] + ("" if reference.citing_version else ", in the discussion")

    say((names[links.rule], Style.BOLD))
    in_text = [reference for reference in links.cites if reference.citing_version]
    _references("Cites", grouped(in_text, cited))
    if len(in_text) < len(links.cites):
        _references("Its discussion cites", grouped((r for r in links.cites if not r.citing_version), cited))
    _references("Cited by", grouped(links.cited_by, citing))
    _section("Defined terms", links.terms)
    for term in links.terms:
        say("• ", (term.term, Style.BOLD), f": {term.definition}  ", (str(term.source), Style.FAINT), indent=2, hang=2)
    _section("Counterparts", links.counterparts)
    for pair in links.counterparts:
        clauses = f"{pair.clause or 'the rule'} beside its {pair.other_clause or 'whole text'}"
        why = "from corrections.toml" if pair.corrected else f"shared: {', '.join(pair.terms)}"
        say(f"• {names[pair.other]}: score {pair.score:.2f}, {clauses}; {why}", indent=2, hang=2)


def show_findings(findings: Sequence[Finding], limit: int) -> None:
    """`limit` is for each concern, so that a long list of one hides none of the others; 0 shows all."""
    if not findings:
        say("Nothing to review.")
    counts = Counter(finding.concern for finding in findings)
    for place, (concern, count) in enumerate(counts.items()):
        say(("\n" * bool(place) + f"{concern.capitalize()} ({count})", Style.BOLD))
        for finding in [finding for finding in findings if finding.concern is concern][: limit or None]:
            sources = " and ".join(str(source) for source in (finding.source, finding.other_source) if source)
            say(f"• {finding.message}  ", (sources, Style.FAINT), indent=2, hang=2)
        if 0 < limit < count:
            say((f"and {count - limit} more; --limit 0 shows all", Style.FAINT), indent=2)


def _section(name: str, items: Sequence[object]) -> None:
    say()
    say((name, Style.BOLD), "" if items else ": none")


def _references(name: str, groups: dict[str, list[Reference]]) -> None:
    _section(name, list(groups))
    for words, references in groups.items():
        sources = list(dict.fromkeys(str(reference.source) for reference in references))
        shown = ", ".join(sources[:MOST_SOURCES]) + (", …" if len(sources) > MOST_SOURCES else "")
        corrected = " (corrected)" if any(reference.corrected for reference in references) else ""
        say(f"• {words}{corrected}  ", (shown, Style.FAINT), indent=2, hang=2)
