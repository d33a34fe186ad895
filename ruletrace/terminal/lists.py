"""Editions with their evidence, and cross-references."""

from __future__ import annotations

from collections.abc import Sequence

from corpus.text.quoting import cited as bracketed
from corpus.text.reading import Source
from kb.knowledge import grouped
from kb.queries.links import Links
from kb.records import Edition, Inference, Reach, Reference, RuleSet
from ruletrace.terminal.screen import Label, Style, say, source_of, table

MOST_SOURCES = 4  # for one cited rule; --json has them all


def edition_dates(edition: Edition) -> str:
    dates = [f"{name} {day}" for name, day in (("adopted", edition.adopted), ("effective", edition.effective)) if day]
    return ", ".join(dates if edition.adopted else [edition.status.value, *dates])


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


def show_inferences(inferences: Sequence[Inference]) -> None:
    """Documents go by their files, as corpus.toml names them."""
    for document, own in grouped(inferences, lambda inference: inference.document).items():
        say((f"\n{document}", Style.BOLD))
        for each in own:
            line = f" ({_place(each.source, document)})" if each.source else ""
            unsure = " (unsure)" * each.weak, Style.WARNING
            say(f"{each.field}: {each.value}", unsure, (f"  {each.evidence}{line}", Style.FAINT), indent=2, hang=2)


def _place(source: Source, document: str) -> str:
    return f"line {source.first_line}" if document.startswith(source.file) else str(source)


def show_links(links: Links, label: Label) -> None:
    names = {rule.key: f"§ {rule.number} ({label(rule.edition)}) {rule.heading or ''}".strip() for rule in links.rules}

    def cited(reference: Reference) -> str:
        if reference.rule == links.rule:
            return f"its own {reference.clause or 'text'}"
        name = names[reference.rule] if reference.rule else reference.text
        return name if reference.reach is Reach.HELD else f"{name} [{reference.reach}]"

    def citing(reference: Reference) -> str:
        if not reference.citing_rule:
            return label(reference.source)
        return names[reference.citing_rule] + ("" if reference.citing_version else ", in the discussion")

    say((names[links.rule], Style.BOLD))
    in_text = [reference for reference in links.cites if reference.citing_version]
    _references("Cites", grouped(in_text, cited), label)
    if len(in_text) < len(links.cites):
        _references("Its discussion cites", grouped((r for r in links.cites if not r.citing_version), cited), label)
    _references("Cited by", grouped(links.cited_by, citing), label)
    _section("Defined terms", links.terms)
    for term in links.terms:
        definition = bracketed(term.definition, term.marks)
        say("• ", (term.term, Style.BOLD), f": {definition}  ", source_of(term, label), indent=2, hang=2)
    _section("Counterparts", links.counterparts)
    for pair in links.counterparts:
        clauses = f"{pair.clause or 'the rule'} beside its {pair.other_clause or 'whole text'}"
        why = "from corrections.toml" if pair.corrected else f"shared: {', '.join(pair.terms)}"
        say(f"• {names[pair.other]}: {pair.standing}, {clauses}; {why}", indent=2, hang=2)


def _section(name: str, items: Sequence[object]) -> None:
    say()
    say((name, Style.BOLD), "" if items else ": none")


def _references(name: str, groups: dict[str, list[Reference]], label: Label) -> None:
    _section(name, list(groups))
    for words, references in groups.items():
        sources = list(dict.fromkeys(label(reference.source) for reference in references))
        shown = "; ".join(sources[:MOST_SOURCES]) + ("; …" if len(sources) > MOST_SOURCES else "")
        corrected = " (corrected)" if any(reference.corrected for reference in references) else ""
        say(f"• {words}{corrected}  ", (shown, Style.FAINT), indent=2, hang=2)
