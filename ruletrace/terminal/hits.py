"""Search results, with the words that matched between asterisks where there is no colour to show them."""

from __future__ import annotations

from collections.abc import Sequence

from extract.model.vocabulary import stance_label
from kb.search.model import Hit, Kind, WordChange
from ruletrace.terminal.screen import Label, Piece, Style, coloured, say, source_of


def show_hits(hits: Sequence[Hit], query: str, label: Label) -> None:
    if not hits:
        say(f"Nothing matches “{query}”.")
    elif hits[0].remark:
        say((hits[0].remark + "\n", Style.WARNING))
    for place, hit in enumerate(hits):
        stance = hit.stance and stance_label(hit.stance, hit.confidence)
        about = [hit.label, hit.kind is not Kind.RULE and hit.kind.value, hit.witness, stance, hit.outcome]
        _entry(place, hit, ", ".join(fact for fact in about if isinstance(fact, str)), label)
        if hit.ruling:
            say(("Ruling: ", Style.BOLD), *_marked(hit.ruling, hit.ruling_highlights), indent=2)
        if hit.others:
            others = dict.fromkeys(other.label for other in hit.others if other.label != hit.label)
            say((f"also in {', '.join(others)}" if others else f"and {len(hit.others)} more", Style.FAINT), indent=2)


def show_word_changes(changes: Sequence[WordChange], words: str, label: Label) -> None:
    if not changes:
        say(f"No rule that the corpus holds has the words “{words}”.")
    for place, change in enumerate(changes):
        _entry(
            place,
            change,
            f"{change.movement} in {change.label}" + (f", against {change.since}" if change.since else ""),
            label,
        )


def _entry(place: int, found: Hit | WordChange, about: str, label: Label) -> None:
    name = " ".join(filter(None, [found.number and f"§ {found.number}", found.heading]))
    say(
        "\n" * bool(place),
        (name, Style.BOLD),
        f" ({about})  " if name else f"{about}  ",
        source_of(found, label),
    )
    say(*_marked(found.snippet, found.highlights), indent=2)


def _marked(text: str, highlights: Sequence[tuple[int, int]]) -> list[Piece]:
    pieces: list[Piece] = []
    done, star = 0, "" if coloured() else "*"
    for start, end in highlights:
        pieces += [text[done:start], (f"{star}{text[start:end]}{star}", Style.FOUND)]
        done = end
    return [*pieces, text[done:]]
