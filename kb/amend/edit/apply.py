"""The one apply step: makes a change in a text, or takes it back. It never guesses at a place."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from corpus.text.reading import Reading
from extract.amendments.provisions.units import STARS, caption_end, own_words
from extract.model.amendments import (
    EVERY,
    LAST,
    RESERVED,
    UNDESIGNATED,
    UNSTATED,
    Change,
    Edge,
    Provision,
    Target,
    UnitRange,
)
from extract.model.vocabulary import Action, Part
from extract.rules.outline.clauses import clauses_of
from kb.amend.edit.locate import (
    Location,
    NotApplicableError,
    anchored,
    occurrences,
    sentences_of,
    unit_of,
    without_subclauses,
)
from kb.amend.edit.restructure import added_unit, designated, merged, relettered
from kb.amend.edit.splice import NOTHING, spliced, with_lines
from kb.amend.edit.tables import with_table_changed


class _Place(NamedTuple):
    part: Part
    note: int = 0  # which of them, from 0


def applied(text: Provision, change: Change) -> Provision:
    """Raises NotApplicableError unless the change fits at exactly the places that it names."""
    if change.supplied is None and change.action not in (Action.DELETE, Action.REPEAL, Action.REDESIGNATE):
        raise NotApplicableError("the new words are not given")
    target = change.target
    is_of_unit = change.old is None and change.action is not Action.INSERT and target.part is Part.TEXT
    is_labelled = target.label and target == Target(target.number, label=target.label)
    if is_of_unit and not target.vague and (target.table or target.entry is not None or is_labelled):
        return replace(text, body=with_table_changed(text.body, change))
    if change.moves and UNDESIGNATED in change.moves[0]:
        return replace(text, body=designated(text.body, *change.moves[0]))
    if change.action is Action.REDESIGNATE:
        return replace(text, body=relettered(text.body, change.moves))
    if change.old is not None or change.action is Action.INSERT:
        return _reworded(text, change)
    if target.part is Part.NOTE and not (target.sentence or target.words or target.table):
        return _with_note(text, change)
    if change.target.is_whole_rule and change.supplied:
        return merged(text, change.supplied)
    if change.target.part is Part.HEADING and not (target.clause or target.words or target.table or target.label):
        return replace(text, heading=change.supplied.body.strip(". ") if change.supplied else None)
    place = _places(text, change.target)[0]
    return _put(text, place, _restructured(_reading(text, place), change))


def inverse(change: Change) -> Change:
    """The change that takes this one back. Raises NotApplicableError if too little of it is stated."""
    target, old = change.target, change.old and Provision(Reading(change.old, marks=change.old_marks))
    if change.action is Action.REDESIGNATE:
        return replace(change, moves=tuple((new, was) for was, new in change.moves))
    if change.action is Action.ADD and not target.is_whole_rule:
        return Change(Action.DELETE, target)
    if change.action is Action.INSERT and change.new:
        return Change(Action.DELETE, target, change.new)
    if change.action is Action.INSERT and target.sentence and target.sentence.first != UNSTATED and not target.edge:
        return Change(Action.DELETE, target)
    if not old or change.through:
        raise NotApplicableError("the former words are not given")
    if change.action is Action.DELETE:
        return Change(Action.INSERT, target, supplied=old)
    if change.new is None:
        raise NotApplicableError("the new words are not given")
    return Change(Action.SUBSTITUTE, target, change.new, old)


def readings_at(text: Provision, target: Target) -> list[Reading]:
    """The heading, body or notes in which the target may lie, likeliest first."""
    return [_reading(text, place) for place in _places(text, target)]


def _places(text: Provision, target: Target) -> list[_Place]:
    if places := _possible_places(text, target):
        return places
    raise NotApplicableError(f"the text has no such {target.part}")


def _possible_places(text: Provision, target: Target) -> list[_Place]:
    notes = [_Place(Part.NOTE, index) for index in range(len(text.notes))]
    heading = [_Place(Part.HEADING)] if text.heading else []
    body = [_Place(Part.TEXT)]
    if target.clause or target.definition or target.label or target.table or target.entry is not None:
        return body
    if target.part is Part.HEADING:
        return heading
    if target.part is Part.NOTE:
        if target.note:
            return notes[target.note - 1 : target.note] if target.note > 0 else notes[-1:]
        return notes + body if target.vague else notes
    return body if target.sentence or target.paragraph or target.introductory else body + notes + heading


def _reading(text: Provision, place: _Place) -> Reading:
    part, index = place
    return text.body if part is Part.TEXT else text.notes[index] if part is Part.NOTE else text.heading or NOTHING


def _put(text: Provision, place: _Place, reading: Reading) -> Provision:
    part, index = place
    if part is Part.NOTE:
        return replace(text, notes=(*text.notes[:index], reading, *text.notes[index + 1 :]))
    return replace(text, body=reading) if part is Part.TEXT else replace(text, heading=reading)


def _reworded(text: Provision, change: Change) -> Provision:
    """Words are looked for in the body first, and in the notes and the heading only if it lacks them."""
    target = change.target
    places = _places(text, target)
    if change.old is None and not (target.after or target.before):
        if target.part is Part.NOTE and len(places) > 1:
            raise NotApplicableError("it is not clear which note is meant")
        return _put(text, places[0], _extended(_reading(text, places[0]), change))
    for variant in _variants(change):
        hits = [(place, span) for place in places for span in _spans(_reading(text, place).text, variant)]
        if target.times != EVERY and hits:
            likeliest, _ = hits[0]
            hits = [(place, span) for place, span in hits if place.part is likeliest.part]
        if hits:
            for place, span in reversed(_chosen(hits, variant)):
                reading = _reading(text, place)
                text = _put(text, place, spliced(reading, span, _cased(reading.text, span, variant)))
            return text
    words = change.old or " … ".join(filter(None, (target.after, target.before)))
    raise NotApplicableError(
        f'"{words}" is not found' + (" at the place named" if target.place or target.clause else "")
    )


def _variants(change: Change) -> Iterator[Change]:
    """The change, and then the same without the commas that a printer may have tucked into its quotations."""
    yield change
    if change.old and len(change.old) > 1 and change.old.endswith((",", ";", ".")):
        new = change.supplied.body if change.supplied else None
        if new and new.text.endswith(change.old[-1]):
            new = new.cut(0, len(new.text) - 1)
        yield replace(change, old=change.old[:-1], supplied=Provision(new) if new else None)
    target = change.target
    if any(anchor and len(anchor) > 1 and anchor.endswith((",", ";")) for anchor in (target.after, target.before)):
        after, before = (anchor and anchor.rstrip(",;") for anchor in (target.after, target.before))
        yield replace(change, target=replace(target, after=after, before=before))


def _spans(text: str, change: Change) -> list[Location]:
    target = change.target
    unit = unit_of(text, target)
    if change.old is None:
        anchors = occurrences(text, target.after or target.before or "", unit)
        edges = [span.end if target.after else span.start for span in anchors]
        spans = anchored(text, [Location(edge, edge) for edge in edges], target)
    else:
        spans = anchored(text, occurrences(text, change.old, unit), target)
    if target.edge is Edge.END:
        spans = [span for span in spans if not text[span.end : unit.end].strip(' .;,:"')][-1:]
    elif target.edge is Edge.BEGINNING:
        spans = [span for span in spans if span.start <= own_words(text, unit.start)]
    if change.through:
        ends = [(span, occurrences(text, change.through, Location(span.end, unit.end))) for span in spans[:2]]
        spans = [Location(span.start, last[0].end) for span, last in ends if last]
    return spans


def _chosen(hits: list[tuple[_Place, Location]], change: Change) -> list[tuple[_Place, Location]]:
    target = change.target
    if target.occurrence and abs(target.occurrence) <= len(hits):
        return [hits[target.occurrence - (target.occurrence > 0)]]
    if not target.occurrence and (target.times == EVERY or len(hits) == (target.times or 1)):
        return hits
    words = change.old or target.after or target.before
    raise NotApplicableError(
        f'"{words}" stands in {len(hits)} place{"s" * (len(hits) > 1)}, and it is not clear which is meant'
    )


def _cased(text: str, span: Location, change: Change) -> Reading:
    """New words take the capital of the words that opened a sentence."""
    words = change.supplied.body if change.supplied else NOTHING
    if change.old and change.old[0].islower() and text[span.start].isupper() and words.text[:1].islower():
        return replace(words, text=words.text[0].upper()[0] + words.text[1:])
    return words


def _extended(reading: Reading, change: Change) -> Reading:
    """Inserts words that have no anchor words: at an edge of their unit, or as the sentence of a given number."""
    target = replace(change.target, edge=Edge.END, sentence=None) if change.appends else change.target
    text, words = reading.text, change.supplied.body if change.supplied else NOTHING
    is_sentence = words.text[:1].isupper() and words.text.rstrip('")').endswith(".")
    if target.vague:
        raise NotApplicableError(f'the place "{target.vague}" cannot be told in the text')
    if target.edge is None and target.sentence and is_sentence:
        unit = unit_of(text, replace(target, sentence=None, introductory=bool(target.clause)))
        at = _sentence_place(sentences_of(text, unit), target.sentence)
    elif target.edge is None:
        raise NotApplicableError("it does not say where the words stand")
    else:
        unit = unit_of(text, target)
        at = unit.end if target.edge is Edge.END else own_words(text, unit.start)
        if target.edge is Edge.END and not is_sentence and text[:at].endswith(".") and not words.text.startswith("("):
            at -= 1
    return spliced(reading, Location(at, at), words)


def _sentence_place(sentences: list[Location], run: UnitRange) -> int:
    if sentences and run.first in (LAST, len(sentences) + 1):
        return sentences[-1].end
    if 0 < run.first <= len(sentences):
        return sentences[run.first - 1].start
    raise NotApplicableError(
        "it does not say where the sentence stands" if run.first <= 0 else "the text has too few sentences"
    )


def _with_note(text: Provision, change: Change) -> Provision:
    new = (change.supplied.body,) if change.supplied else ()
    if change.action is Action.ADD:
        return replace(text, notes=(*text.notes, *new))
    places = [place for place in _places(text, change.target) if place.part is Part.NOTE]
    if change.target.vague:
        places = [place for place in places if _reading(text, place).text.startswith("(")]
    if len(places) != 1:
        raise NotApplicableError("the rule has no such note" if not places else "it is not clear which note is meant")
    index = places[0].note
    return replace(text, notes=(*text.notes[:index], *new, *text.notes[index + 1 :]))


def _restructured(reading: Reading, change: Change) -> Reading:
    """Adds, restates or removes a clause, a definition, a caption, a sentence or a run of words."""
    target, text = change.target, reading.text
    new = change.supplied.body if change.supplied else NOTHING
    if target.vague or target.sentence == UnitRange(UNSTATED) or (target.table and target.part is not Part.TEXT):
        raise NotApplicableError(f'the place "{target.place}" cannot be told in the text')
    if target.part is Part.HEADING and target.clause:
        start = own_words(text, unit_of(text, target).start)
        end = start if change.action is Action.ADD else len(text[: caption_end(text, start) or start].rstrip())
        return spliced(reading, Location(start, max(start, end)), new)
    is_unused = change.reserves and change.supplied and all(own.path != target.clause for own in clauses_of(text))
    if change.action is Action.ADD or is_unused:
        return added_unit(reading, target, new)
    unit = unit_of(text, target)
    if new.text.endswith((":", "—")) and "\n" not in new.text and target.clause:
        unit = without_subclauses(text, unit)  # words that lead in to a list cannot be all of the clause
    if target.sentence or target.words or target.rest:
        return spliced(reading, unit, new)
    marker = reading.cut(unit.start, own_words(text, unit.start))
    if change.reserves:
        new = Reading.join([marker, Reading(RESERVED)], "")
    elif STARS.search(new.text):
        new = merged(Provision(reading.cut(*unit)), Provision(new)).body
    elif new.text and marker.text and not own_words(new.text, 0):
        new = Reading.join([marker, new], "")
    if unit.start and text[unit.start - 1] != "\n" and text[unit.end : unit.end + 1] == " ":
        return spliced(reading, unit, new)  # an item of a list that runs on
    return with_lines(reading, unit, new)
