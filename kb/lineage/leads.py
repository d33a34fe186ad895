"""Where a later text has a figure that a scan lost. It is shown as a lead, and never put into the older text."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from corpus.text.quoting import cited
from corpus.text.reading import ILLEGIBLE, Source
from kb.diff.figures import is_figure
from kb.diff.model import Diff, Relation
from kb.diff.versions import diff_versions
from kb.diff.words import words_in
from kb.knowledge import Knowledge
from kb.records import Version

_CONTEXT = 4  # words before the lost figure, enough to find it in the text
_LONGEST = 6  # words; where more differ, the passage was rewritten, and its figure may be of something else


@dataclass(frozen=True, slots=True, kw_only=True)
class Lead:
    version: str
    clause: str | None
    lost: str  # the words that lead up to the lost figure
    found: str  # what the later text has in that place
    later_edition: str
    later_number: str
    source: Source  # of the later text

    def told(self, later_label: str) -> str:
        place = f" in {self.clause}" if self.clause else ""
        return (
            f"Where the scan lost a figure{place} (“{self.lost}”), § {self.later_number} of {later_label} has "
            f"“{self.found}”: a lead only, since the figure may have changed."
        )


def leads_of(knowledge: Knowledge, version: Version) -> list[Lead]:
    """From the first later edition that has any."""
    if ILLEGIBLE not in version.text:
        return []
    for later in knowledge.versions_of(version.rule):
        if knowledge.rank[later.edition] > knowledge.rank[version.edition] and (
            leads := list(_leads(diff_versions(version, later)))
        ):
            return leads
    return []


def _leads(diff: Diff) -> Iterator[Lead]:
    for row in (row for row in diff.rows if row.relation in (Relation.PAIRED, Relation.RELETTERED)):
        before = ""
        for span in row.spans:
            before += cited(span.old, span.old_marks)
            words = words_in(span.new)
            if (
                ILLEGIBLE in span.old
                and ILLEGIBLE not in span.new
                and len(words) <= _LONGEST
                and any(map(is_figure, words))
            ):
                lead_in = before.rpartition(ILLEGIBLE)[0].split()[-_CONTEXT:]
                yield Lead(
                    version=diff.old.key,
                    clause=row.old_path,
                    lost=" ".join([*lead_in, ILLEGIBLE]),
                    found=cited(span.new, span.new_marks).strip(" ,.;"),
                    later_edition=diff.new.edition,
                    later_number=diff.new.number,
                    source=diff.new.source,
                )
