"""Enters the questions, answers and paragraphs of discussion, each under its rule."""

from __future__ import annotations

from collections.abc import Iterator

from corpus.document import ParagraphKind
from extract.model.facts import Facts
from extract.model.vocabulary import Voice
from kb.link.parties import Parties
from kb.link.resolver import Resolver
from kb.records import Turn


def turns_of(facts: Facts, edition: str | None, parties: Parties, resolver: Resolver) -> Iterator[Turn]:
    document = facts.document.key
    read_out = {rule.body.text for rule in facts.rules}
    debated = bool(facts.arguments or facts.revisions)
    for remark in facts.remarks:
        if remark.kind is ParagraphKind.INSTRUCTION:
            # From here on, a notice sets out the text of rules.
            return
        speaker = remark.speaker
        spoken = speaker is not None or remark.voice is not Voice.NARRATIVE
        if remark.kind not in (ParagraphKind.TEXT, ParagraphKind.TABLE) or not (spoken or remark.subject):
            continue
        # In a bare code, prose is a stray piece of the law unless it speaks of rule making.
        if not (spoken or debated or remark.on_rule_making):
            continue
        target = resolver.own(edition, remark.subject, enter=False) if edition and remark.subject else None
        if (spoken or target) and remark.reading.text.strip('".') not in read_out:
            yield Turn(
                document=document,
                rule=target.rule if target else None,
                number=target.number if target else None,
                party=parties.party(speaker, document).key if speaker and speaker.named else None,
                voice=remark.voice,
                text=remark.reading.text,
                source=remark.reading.source,
                marks=remark.reading.marks,
            )
