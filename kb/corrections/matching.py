"""Tells which facts an entry means, and finds the words that it quotes in the document."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from corpus.text.emending import place_of
from corpus.text.honorifics import HONORIFICS
from corpus.text.reading import Reading, Source
from extract.model.amendments import Provision
from extract.model.facts import Facts
from extract.model.speech import StatedArgument
from kb.corrections.model import FactCorrection
from kb.corrections.readings import whole_words

_EDITORIAL = re.compile(r"\[…?\??\]|[\[\]]")  # what the cited form of a quotation adds to its words


def agrees(name: str, wanted: object, value: object) -> bool:
    """A number, a year or a choice must be equal. Other text need only be contained."""
    value = value.body if isinstance(value, Provision) else value
    texts = (value.text, value.raw) if isinstance(value, Reading) else ("" if value is None else str(value),)
    words = " ".join(str(wanted).casefold().split())
    shown = [" ".join(text.casefold().split()) for text in texts]
    return words in shown or (type(wanted) is str and name != "number" and any(words in text for text in shown))


def is_named(wanted: str, argument: StatedArgument) -> bool:
    """A reader sees a party's fullest name, of which the document may give only a part, or a short form."""
    theirs = _name_words(wanted)
    for name in (argument.speaker.name, *argument.speaker.aliases):
        own = _name_words(name)
        if agrees("witness", wanted, name) or (own and theirs and (own <= theirs or theirs <= own)):
            return True
    return False


def same_number(one: str | None, other: str | None) -> bool:
    """Either may be the short form of the other, as "4" is of "40.4"."""
    shorter, longer = sorted(((one or "").casefold(), (other or "").casefold()), key=len)
    return shorter == longer or longer.endswith(f".{shorter}")


def argument_agrees(argument: StatedArgument, where: Mapping[str, Any]) -> bool:
    def holds(name: str, wanted: Any) -> bool:
        if name == "witness":
            return is_named(wanted, argument)
        if name == "number":
            return same_number(wanted, argument.number)
        name = "quote" if name == "ground" else name
        return agrees(name, wanted, getattr(argument if hasattr(argument, name) else argument.speaker, name))

    return all(holds(name, wanted) for name, wanted in where.items())


def positions_meant(facts: Facts, correction: FactCorrection) -> dict[int, Source]:
    """The places in `facts.arguments` of the arguments that make up the position, each with the whole passage.

    The line may be any of the party's testimony on the rule, and failing that any between its first and its last.
    """
    members: dict[tuple[str, str | None], list[int]] = {}
    for place, argument in enumerate(facts.arguments):
        if argument.speaker.named and argument.number:
            members.setdefault((argument.speaker.name, argument.number), []).append(place)
    sources = {
        key: [facts.arguments[place].source for place in places]
        for key, places in members.items()
        if all(
            any(argument_agrees(facts.arguments[at], dict([item])) for at in places)
            for item in correction.where.items()
        )
    }
    for remark in facts.remarks:
        if remark.speaker and remark.reading.anchors and (key := (remark.speaker.name, remark.subject)) in sources:
            sources[key].append(remark.reading.source)
    passages = {key: _covering(own) for key, own in sources.items()}
    meant = [key for key, own in sources.items() if any(map(correction.reaches, own))]
    meant = meant or [key for key, passage in passages.items() if correction.reaches(passage)]
    return {place: passages[key] for key in meant for place in members[key]}


def quotation(words: str, facts: Facts, within: Source, anywhere: bool = False) -> Reading | None:
    """The document's own text of the words, given as repaired, as scanned or as cited.

    With `anywhere` they may also stand after those lines or, failing that, before them.
    """
    paragraphs = facts.document.paragraphs
    stretches = [[each for each in paragraphs if each.source.overlaps(within)]]
    if anywhere:
        stretches += [[each for each in paragraphs if each.source.last_line >= within.first_line], list(paragraphs)]
    patterns = [whole_words(form) for form in (words, _EDITORIAL.sub("", words)) if form.strip()]
    for stretch in stretches:
        reading = Reading.join(each.reading for each in stretch)
        for pattern in patterns:
            if match := pattern.search(reading.text):
                return reading.cut(*match.span())
            if match := pattern.search(reading.raw):
                return reading.cut(*place_of(reading, *match.span()))
    return None


def _covering(sources: Sequence[Source]) -> Source:
    return min(sources, key=lambda each: each.first_line).through(max(sources, key=lambda each: each.last_line))


def _name_words(name: str) -> set[str]:
    return set(re.findall(r"\w{2,}", name.casefold())) - HONORIFICS
