"""Changes the outline of a text: adds a unit in its order, reletters clauses, and fills in what "* * *" keeps."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from corpus.text.reading import Edit, Reading
from corpus.text.sentences import sentence_spans
from extract.amendments.provisions.units import STARS, caption_end, defined_terms, definition_span, lines_of, own_words
from extract.model.amendments import RESERVED, UNDESIGNATED, Provision, Target
from extract.model.rules import Clause
from extract.rules.outline.clauses import clauses_of
from extract.rules.outline.markers import MARKER, places_of
from kb.amend.edit.locate import Location, NotApplicableError, clause_of, holds_definition, sentences_of, unit_of
from kb.amend.edit.splice import NOTHING, spliced, with_lines


class _Path(NamedTuple):
    above: str  # "(b)" of "(b)(2)"
    label: str  # "2"


def added_unit(body: Reading, target: Target, new: Reading) -> Reading:
    if holds_definition(target, new.text):
        holder = clause_of(body.text, target.clause or "")
        return with_lines(body, holder, added_unit(body.cut(*holder), replace(target, clause=None), new))
    if target.clause:
        holder = unit_of(body.text, replace(target, clause=None)) if target.definition else Location(0, len(body.text))
        return with_lines(body, holder, _with_clause(body.cut(*holder), target.clause, new))
    if target.definition:
        if definition_span(body.text, target.definition):
            raise NotApplicableError(f'the text already defines "{target.definition}"')
        terms = [(term, at) for term, at in defined_terms(body.text) if not MARKER.match(body.text, at)]
        earlier = [term for term, _ in terms if term < target.definition.casefold()]
        span = definition_span(body.text, earlier[-1]) if earlier else None
        at = span[1] if span else terms[0][1] if terms else len(body.text)
        return with_lines(body, Location(at, at), new)
    if target.introductory:
        return with_lines(body, Location(0, 0), new)
    if target.is_whole_rule or target.edge is None:
        raise NotApplicableError("it does not say where the text is to stand")
    return with_lines(body, Location(len(body.text), len(body.text)), new)


def _with_clause(body: Reading, path: str, new: Reading) -> Reading:
    above, label = _parted(path)
    if not own_words(new.text, 0):
        new = Reading.join([Reading(f"({label}) "), new], "")
    clauses = clauses_of(body.text)
    siblings = [clause for clause in clauses if _parted(clause.path).above == above]
    for clause in siblings:
        if clause.path == path:
            if RESERVED not in clause.text:
                raise NotApplicableError(f"the text already has a clause {path}")
            return with_lines(body, Location(clause.start, clause.end), new)
    *ranks, own = _ranks([*(_parted(clause.path).label for clause in siblings), label])
    later = [clause for clause, rank in zip(siblings, ranks, strict=True) if rank > own]
    if later:
        at = later[0].start
    elif siblings or above:
        last = clause_of(body.text, siblings[-1].path if siblings else above)
        at = _stray_start(clauses, last, label) or last.end
    else:
        at = len(body.text)
    return with_lines(body, Location(at, at), new)


def _stray_start(clauses: tuple[Clause, ...], last: Location, label: str) -> int | None:
    """While "(h)" is missing, the "(i)" after it passes for a numeral beneath "(g)"."""
    inner = [clause for clause in clauses if last.start < clause.start < last.end]
    numerals = [clause for clause in inner if _parted(clause.path).label in ("i", "ii")]
    return numerals[-1].start if label == "h" and numerals and numerals[-1].path.endswith("(i)") else None


def _parted(path: str) -> _Path:
    above, _, last = path.rpartition("(")
    return _Path(above, last.partition(")")[0])


def _ranks(labels: list[str]) -> list[int]:
    """The values of the labels of one list, in the series in which they run lowest."""
    values = [{place.series: place.value for place in places_of(label, True)} for label in labels]
    readings = [[value[series] for value in values] for series in values[-1] if all(series in v for v in values)]
    if not readings:
        raise NotApplicableError(f"({labels[-1]}) does not continue the list that it is to stand in")
    return min(readings, key=max)


def designated(body: Reading, was: str, now: str) -> Reading:
    """Gives the opening text of a rule a marker, or takes its marker away."""
    start = own_words(body.text, 0)
    if was == UNDESIGNATED and not start and f"\n{now} " not in body.text:
        return Reading.join([Reading(now), body])
    if body.text[:start].strip() == was:
        return body.cut(start)
    raise NotApplicableError("it is not clear which text is to take or lose its designation")


def relettered(body: Reading, moves: Sequence[tuple[str, str]]) -> Reading:
    """All clauses are taken out before any is put back, since one may take the letter of another."""
    spans = [clause_of(body.text, old) for old, _ in moves]
    if any(first.end > second.start for first, second in pairwise(sorted(spans))):
        raise NotApplicableError("one of the clauses lies within another")
    paths = [clause.path for clause in clauses_of(body.text)]
    if taken := [new for _, new in moves if new in paths and new not in dict(moves)]:
        raise NotApplicableError(f"the text already has a clause {taken[0]}")
    marked = [(_remarked(body.cut(*span), new), span) for (_, new), span in zip(moves, spans, strict=True)]
    if _keeps_order(paths, dict(moves)):
        for clause, span in sorted(marked, key=lambda pair: pair[1], reverse=True):
            body = with_lines(body, span, clause)
        return body
    for span in sorted(spans, reverse=True):
        body = with_lines(body, span, NOTHING)
    for (_, new), (clause, _) in zip(moves, marked, strict=True):
        above = _parted(new).above
        if above and above not in [held.path for held in clauses_of(body.text)]:
            # The clause that is to hold it does not stand yet, and opens with it: "(a)(1) …".
            new, clause = above, Reading.join([Reading(f"({_parted(above).label})"), clause], "")
        body = _with_clause(body, new, clause)
    return body


def _keeps_order(paths: list[str], moves: dict[str, str]) -> bool:
    above = {_parted(path).above for move in moves.items() for path in move}
    if len(above) != 1:
        return False
    ranks = _ranks([_parted(moves.get(path, path)).label for path in paths if _parted(path).above in above] or ["1"])
    return ranks == sorted(ranks)


def _remarked(clause: Reading, path: str) -> Reading:
    label = re.search(r"\w+", clause.text)
    return clause.edited([Edit(*label.span(), _parted(path).label)]) if label else clause


def merged(old: Provision, new: Provision) -> Provision:
    """The new text, in which stars stand for whatever the old text has at that place."""
    if not STARS.search(new.body.text):
        return replace(new, heading=new.heading or old.heading)
    body = old.body
    path = ""
    for index, line in enumerate(lines_of(new.body)):
        for piece in _clauses_on(line):
            if own_words(piece.text, 0):
                path = _path_after(path, piece.text, [clause.path for clause in clauses_of(body.text)])
                body = _with_own_words(body, path, piece)
            elif piece.text.strip("* "):
                body = _with_unmarked(body, piece, index)
    return Provision(body, new.heading or old.heading, new.notes or old.notes)


def _clauses_on(line: Reading) -> list[Reading]:
    starts = sorted({0, *(clause.start for clause in clauses_of(line.text))})
    return [line.cut(start, end).strip() for start, end in zip(starts, [*starts[1:], len(line.text)], strict=True)]


def _path_after(last: str, text: str, paths: list[str]) -> str:
    """The path of a marker that is printed after `last`, with any number of clauses left out between."""
    label = re.findall(r"\w+", text)[0]
    holders = [last[:at] for at in range(len(last), -1, -1) if at in (0, len(last)) or last[at] == "("]
    ahead = paths[paths.index(last) + 1 :] if last in paths else paths
    fitting = [holder for holder in holders if f"{holder}({label})" in ahead]
    if len(fitting) > 1:
        raise NotApplicableError(f"it is not clear which clause ({label}) is set out")
    for holder in fitting or holders:
        labels = [_parted(path).label for path in paths if _parted(path).above == holder]
        opens = not labels and any(place.value == 1 for place in places_of(label, True))
        if fitting or opens or (labels and _is_next(labels, label)):
            return f"{holder}({label})"
    raise NotApplicableError(f"it is not clear where clause ({label}) is to stand")


def _is_next(labels: list[str], label: str) -> bool:
    values = {(place.series, place.value - 1) for place in places_of(label, True)}
    return any((place.series, place.value) in values for own in labels for place in places_of(own, True))


def _with_own_words(body: Reading, path: str, piece: Reading) -> Reading:
    clause = next((clause for clause in clauses_of(body.text) if clause.path == path), None)
    if clause is None:
        return _with_clause(body, path, piece)
    return _filled(body, Location(clause.start, clause.end), piece)


def _with_unmarked(body: Reading, piece: Reading, index: int) -> Reading:
    for term, _ in defined_terms(piece.text):
        if span := definition_span(body.text, term):
            return _filled(body, Location(span[0], (body.text + "\n").index("\n", span[0])), piece)
        if index:
            return added_unit(body, Target(definition=term), piece)
    if index or own_words(body.text, 0):
        raise NotApplicableError("it is not clear where a paragraph without a marker is to stand")
    return _filled(body, Location(0, (body.text + "\n").index("\n")), piece)


def _filled(body: Reading, span: Location, piece: Reading) -> Reading:
    """One paragraph in place of another. Stars at one end keep as many sentences as the new words leave."""
    stars = list(STARS.finditer(piece.text))
    if not stars:
        return spliced(body, span, piece)
    start = own_words(piece.text, 0)
    start = min(caption_end(piece.text, start) or start, stars[0].start())
    before, after = piece.cut(start, stars[0].start()).strip(), piece.cut(stars[-1].end()).strip()
    if not (before.text or after.text or len(stars) > 1):
        return body
    sentences = sentences_of(body.text, span)
    count = len(sentence_spans(before.text))
    if after.text or len(stars) > 1 or count >= len(sentences):
        raise NotApplicableError("it is not clear which sentences the stars keep")
    return spliced(body, Location(sentences[0].start, sentences[count - 1].end), before)
