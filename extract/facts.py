"""Everything that is taken from one document."""

from __future__ import annotations

from dataclasses import dataclass

from corpus.document import Document
from extract.amendments.model import StatedRevision
from extract.citations.model import CitedAt, Definition
from extract.description.model import Description
from extract.rules.model import Renumbering, RuleText
from extract.testimony.model import Remark, StatedPosition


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
