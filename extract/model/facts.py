"""Everything that is taken from one document."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from corpus.document import Document
from corpus.text.reading import Source
from extract.model.amendments import StatedRevision, Suspension
from extract.model.citations import CitedAt, Definition
from extract.model.description import Description
from extract.model.events import Dated, StatedEvent
from extract.model.rules import EditorsNote, Renumbering, RuleText
from extract.model.speech import Remark, StatedArgument, StatedExhibit


@dataclass(frozen=True, slots=True)
class Facts:
    document: Document
    description: Description
    rules: tuple[RuleText, ...]  # printed and quoted
    renumberings: tuple[Renumbering, ...]
    remarks: tuple[Remark, ...]
    revisions: tuple[StatedRevision, ...]
    arguments: tuple[StatedArgument, ...]
    citations: tuple[CitedAt, ...]
    definitions: tuple[Definition, ...]
    chronology: tuple[Dated, ...]
    suspension: Suspension | None
    subparts: Mapping[str, str]  # of each rule number that stands under the heading of one
    editors_notes: tuple[EditorsNote, ...]
    adopts_proposal: bool  # it says that a proposal is adopted, as it stood or with the changes stated
    is_excerpt: bool  # it calls itself an abstract, an extract or an excerpt
    exhibits: tuple[StatedExhibit, ...] = ()
    events: tuple[StatedEvent, ...] = ()
    unread_discussion: Source | None = None  # where it discusses comments, if no argument was read in it
    # Set when documents are placed. A notice that amends several parts then has a `Facts` for each, with its share.
    edition: str | None = None
