"""Everything that is taken from one document."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.document import Document
from extract.model.amendments import StatedRevision
from extract.model.citations import CitedAt, Definition
from extract.model.description import Description
from extract.model.rules import Renumbering, RuleText
from extract.model.speech import Remark, StatedPosition


@dataclass(frozen=True, slots=True)
class Facts:
    document: Document
    description: Description
    rules: tuple[RuleText, ...]  # printed and quoted
    renumberings: tuple[Renumbering, ...]
    remarks: tuple[Remark, ...]
    revisions: tuple[StatedRevision, ...]
    positions: tuple[StatedPosition, ...]
    citations: tuple[CitedAt, ...]
    definitions: tuple[Definition, ...]
