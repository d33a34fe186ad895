"""Runs the extractors over one document, each on what the earlier ones found."""

from __future__ import annotations

from corpus.document import Document
from extract.amendments.discussion.completeness import adopts_proposal
from extract.amendments.notices.divisions import subparts_of
from extract.amendments.notices.suspensions import find_suspension
from extract.amendments.revisions import find_revisions
from extract.arguments.find import find_arguments
from extract.arguments.reported.stretches import discussion_in
from extract.citations.definitions import find_definitions
from extract.citations.numbering import Numbering
from extract.cited_places import find_cited
from extract.description.chronology import own_chronology
from extract.description.events import find_events
from extract.description.front import is_excerpt
from extract.exhibits import find_exhibits
from extract.model.description import Description
from extract.model.facts import Facts
from extract.rules.printed.editorial import find_editors_notes
from extract.rules.printed.find import find_printed
from extract.rules.quoted.find import find_quoted
from extract.rules.quoted.renumberings import find_renumberings
from extract.speakers.remarks import find_remarks


def extract_facts(document: Document, description: Description) -> Facts:
    printing = find_printed(document, description)
    numbering = Numbering.of(rule.number for rule in printing.rules)
    remarks = find_remarks(printing, numbering, description)
    rules = (*printing.rules, *find_quoted(remarks, printing.rules, numbering, description))
    revisions = find_revisions(remarks, rules, numbering, description, document.paragraphs)
    arguments = find_arguments(remarks, rules, revisions, numbering, description, document.paragraphs)
    chronology = tuple(own_chronology(document, description.status))
    return Facts(
        document=document,
        description=description,
        rules=rules,
        renumberings=find_renumberings(remarks, rules, numbering),
        remarks=remarks,
        revisions=revisions,
        arguments=arguments,
        unread_discussion=None if arguments else discussion_in(remarks),
        citations=find_cited(remarks, rules, numbering, description),
        definitions=find_definitions(remarks, rules),
        chronology=chronology,
        events=find_events(document, description, chronology, printing.rules),
        exhibits=find_exhibits(remarks),
        suspension=find_suspension(document) if description.amending else None,
        subparts=subparts_of(document.paragraphs),
        editors_notes=tuple(find_editors_notes(document.paragraphs)),
        adopts_proposal=any(adopts_proposal(remark.reading.text) for remark in remarks),
        is_excerpt=is_excerpt(document.paragraphs),
    )
