"""Arguments with their rulings, positions, and exhibits."""

from __future__ import annotations

from collections.abc import Sequence

from corpus.text.quoting import cited
from extract.model.vocabulary import Stance, is_unsure
from kb.knowledge import grouped
from kb.records import Argument, Exhibit, Position
from ruletrace.terminal.screen import Label, Piece, Style, correction_of, say, source_of, table

_STANCES = {
    Stance.SUPPORT: ("supports", Style.INSERTED),
    Stance.OPPOSE: ("opposes", Style.DELETED),
    Stance.AMEND: ("would amend", Style.WARNING),
    Stance.UNCLEAR: ("stance unclear", Style.PLAIN),
}


def show_positions(positions: Sequence[Position], label: Label) -> None:
    if not positions:
        say("No position matches.")
    groups = grouped(positions, lambda position: f"{position.edition}\n{position.rule}")
    for place, group in enumerate(groups.values()):
        say(("\n" * bool(place) + f"§ {group[0].number}, {label(group[0].edition)}", Style.BOLD))
        for position in group:
            say("• ", *_who(position), ": ", *_stand(position), "  ", source_of(position, label), indent=2, hang=2)
            say(f"“{position.cited or position.quote}”", indent=4)
            if position.ground and position.ground != position.quote:
                say(("Ground: ", Style.FAINT), f"“{cited(position.ground, position.ground_marks)}”", indent=4)
            if position.ruling:
                say(("Ruling: ", Style.FAINT), f"“{cited(position.ruling, position.ruling_marks)}”", indent=4)


def show_arguments(arguments: Sequence[Argument], label: Label) -> None:
    if not arguments:
        say("No argument matches.")
    groups = grouped(arguments, lambda each: f"{each.edition or each.document}\n{each.rule}\n{each.proposal}")
    for place, group in enumerate(groups.values()):
        first = group[0]
        subject = (
            ", ".join(filter(None, (first.proposal, first.number and f"§ {first.number}"))) or "The proposal as a whole"
        )
        say(("\n" * bool(place) + subject + (f", {label(first.edition)}" if first.edition else ""), Style.BOLD))
        show_by_party(group, label, indent=2)


def show_by_party(arguments: Sequence[Argument], label: Label, indent: int) -> None:
    """Two unnamed parties may share a description, so theirs are never gathered."""
    groups = grouped(enumerate(arguments), lambda each: each[1].party or f"\n{each[0]}")
    for group in groups.values():
        say("• ", *_who(group[0][1]), indent=indent, hang=2)
        for _, argument in group:
            say(*_stand(argument), f": “{argument.cited}”  ", source_of(argument, label), indent=indent + 2, hang=2)
            if argument.ruling:
                place = argument.ruling_source
                ruling = f"“{cited(argument.ruling, argument.ruling_marks)}”  "
                where = label(place) if place and place != argument.source else ""
                say(("Ruling: ", Style.FAINT), ruling, (where, Style.FAINT), indent=indent + 4, hang=2)


def show_exhibit(exhibit: Exhibit, label: Label, indent: int) -> None:
    offered = f", offered by {exhibit.witness}" if exhibit.witness else ""
    say(
        (f"Exhibit: {exhibit.title}", Style.BOLD),
        f" ({exhibit.kind}{offered})  ",
        source_of(exhibit, label),
        indent=indent,
        hang=2,
    )
    if exhibit.rows:
        heads = [" ".join(filter(None, column)) for column in zip(*exhibit.rows[: exhibit.head_rows], strict=True)]
        table(heads or [""] * len(exhibit.rows[0]), exhibit.rows[exhibit.head_rows :])
    for paragraph in filter(None, exhibit.text.split("\n")):
        say(paragraph, indent=indent + 2)


def _who(said: Argument | Position) -> list[Piece]:
    client = said.represents if said.represents != said.witness else None
    named_with = said.organization if said.organization not in (said.witness, client) else None
    about = "; ".join(filter(None, (", ".join(filter(None, (said.role, named_with))), client and f"for {client}")))
    return [(said.witness, Style.BOLD), f" ({about})" if about else ""]


def _stand(said: Argument | Position) -> list[Piece]:
    unsure = " (unsure)" if is_unsure(said.stance, said.confidence) else ""
    facts = (said.outcome, correction_of(said))
    return [_STANCES[said.stance], (unsure, Style.WARNING), "".join(f"; {fact}" for fact in facts if fact)]
