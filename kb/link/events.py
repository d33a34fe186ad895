"""Enters each dated step under its edition, and under its rule if it concerns only one."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace

from corpus.text.quoting import cited
from extract.model.events import StatedEvent
from extract.model.facts import Facts
from kb.knowledge import Knowledge
from kb.link.register import Register
from kb.records import Event


def link_events(knowledge: Knowledge, facts: Sequence[Facts]) -> Knowledge:
    """A step that several sentences or documents tell of is kept once, in the fewest words."""
    register = Register(knowledge)
    events: dict[Hashable, Event] = {}
    for own in facts:
        for stated in own.events:
            edition = _edition(knowledge, own.edition, stated) if own.edition else None
            if edition is None:
                continue
            event = Event(
                date=stated.day,
                kind=stated.kind,
                text=cited(stated.words.text, stated.words.marks),
                document=own.document.key,
                edition=edition,
                rule=register.enter(edition, stated.number) if stated.number else None,
                number=stated.number,
                source=stated.words.source,
            )
            step = edition, event.rule, event.date, event.kind
            events[step] = min(events.get(step, event), event, key=lambda each: len(each.text))
    return replace(knowledge, rules=register.rules, events=(*knowledge.events, *events.values()))


def _edition(knowledge: Knowledge, own: str, stated: StatedEvent) -> str | None:
    if stated.edition_of is None:
        return own
    editions = knowledge.editions_of(knowledge.edition[own].rule_set)
    return next((each.key for each in editions if stated.edition_of in (each.adopted, each.effective)), None)
