"""Sets each text of a rule beside the one that it answers or replaces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from extract.model.vocabulary import Stage, Status
from kb.diff.model import Relation, Verdict
from kb.knowledge import fullness
from kb.queries.comparison import Differ
from kb.queries.history import History
from kb.records import Revision, Version
from site_gen.tables.report.model import Episode, Text


def episodes_of(history: History, diff: Differ) -> Iterator[Episode]:
    """Only the editions in which something is known of the rule."""
    in_force: Version | None = None
    draft: Version | None = None  # the proposal that no adopted text has yet followed
    for chapter in history.chapters:
        texts: list[Text] = []
        for version in chapter.versions:
            answers = draft and (version.status is Status.ADOPTED or draft.edition == version.edition)
            base = draft if answers else in_force
            found = diff(base, version) if base and not (version.repealed or version.reserved) else None
            texts.append(Text(version, found if found and found.rows else None))
            if version.status is Status.PROPOSED and version.text:
                draft = version
        if adopted := [version for version in chapter.versions if version.status is Status.ADOPTED]:
            standing = max(reversed(adopted), key=fullness)
            draft = None
            in_force = None if standing.repealed else standing if standing.text else in_force
        removed = chapter.change is Verdict.REMOVED
        if removed:
            in_force = None
        if texts or chapter.revisions or chapter.arguments or chapter.exhibits or chapter.stated or removed:
            yield Episode(
                chapter,
                tuple(texts),
                tuple(revision for revision in chapter.revisions if not _is_shown(revision, texts)),
                tuple(argument for argument in chapter.arguments if argument.proponent),
                tuple(argument for argument in chapter.arguments if not argument.proponent),
            )


def _is_shown(revision: Revision, texts: Sequence[Text]) -> bool:
    """Whether a whole redline says all that the instruction does."""
    if revision.problem or revision.corrected or revision.action is None:
        return False
    whole = [
        text.version
        for text in texts
        if text.diff
        and text.diff.verdict is Verdict.SUBSTANTIVE
        and not any(row.relation is Relation.NOT_COMPARED for row in text.diff.rows)
    ]
    if revision.stage is Stage.COUNTERPROPOSAL:
        return any(v.status is Status.COUNTERPROPOSAL and v.sponsor == revision.proposer for v in whole)
    return revision.stage is Stage.NOTICE and any(v.status is Status.PROPOSED for v in whole)
