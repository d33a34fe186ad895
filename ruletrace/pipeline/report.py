"""What a build tells its caller, while it runs and when it ends."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from corpus.errors import InputError
from kb.records import Concern, Finding

# The findings that mean that the build is not what the user asked for, and so are shown without being asked for.
WARNINGS = (Concern.STALE_CORRECTION, Concern.SKIPPED_FILE, Concern.DUPLICATE_FILE)
# Those that a user should settle before relying on the result, and so are named at the end of a build.
CAUTIONS = (Concern.UNREAD_TEXT, Concern.WEAK_INFERENCE, Concern.NO_ARGUMENTS)


class Step(StrEnum):
    READ = "reading"
    REPAIR = "repairing"
    EXTRACT = "extracting"
    LINK = "linking"
    INDEX = "indexing and finding counterparts"
    STORE = "storing"
    SITE = "writing the site"


OnProgress = Callable[[str, int], None]


class Progress:
    """Tells a callback the step, and how many of its pieces are done."""

    def __init__(self, callback: OnProgress | None) -> None:
        self._callback, self._step, self._done = callback, Step.READ, 0

    def begin(self, step: Step) -> None:
        self._step, self._done = step, -1
        self.advance()

    def advance(self) -> None:
        self._done += 1
        if self._callback:
            self._callback(self._step.value, self._done)


@dataclass(frozen=True, slots=True, kw_only=True)
class BuildReport:
    kb: Path
    site: Path | None  # the home page
    up_to_date: bool  # nothing had changed, so nothing was done
    documents: int
    editions: int
    rules: int
    versions: int
    revisions: int
    positions: int
    findings: int  # what `check` lists
    warnings: tuple[Finding, ...]  # skipped files, duplicates, and corrections that no longer match
    arguments: int = 0
    urgent: int = 0  # the findings that could change an answer
    cautions: tuple[Finding, ...] = ()  # unread text, weak guesses, and proceedings in which no argument was found
    own_files: tuple[str, ...] = ()  # exports in the corpus folder, which were not read


def refuse_skipped(findings: Iterable[Finding]) -> None:
    if causes := [f"\n  {finding.message}" for finding in findings if finding.concern is Concern.SKIPPED_FILE]:
        raise InputError(f"Nothing was built, since --strict allows no file to be skipped.{''.join(causes)}")
