"""A build's progress, on standard error, and its summary."""

from __future__ import annotations

import shlex
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from textwrap import indent

import typer
from rich.console import Console
from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

from kb.knowledge import grouped
from kb.records import Finding
from ruletrace.pipeline.report import BuildReport, OnProgress
from ruletrace.terminal.screen import Style, harmless, say

LOG_SECONDS = 10  # between two lines of one step
MOST_CAUTIONS = 3  # of each concern, so that the summary stays on one screen


@contextmanager
def progress() -> Iterator[OnProgress]:
    """A spinner on a terminal; in a log, a line for each step and now and then its count."""
    if not sys.stderr.isatty():
        yield _Log().note
        return
    parts = (SpinnerColumn(), TextColumn("{task.description}"), TimeElapsedColumn())
    with Progress(*parts, console=Console(stderr=True), transient=True) as shown:
        task = shown.add_task("Looking at the folder")
        yield lambda step, done: shown.update(task, description=step.capitalize() + f" ({done} done)" * bool(done))


class _Log:
    def __init__(self) -> None:
        self._last = time.monotonic()

    def note(self, step: str, done: int) -> None:
        if not done or time.monotonic() - self._last >= LOG_SECONDS:
            self._last = time.monotonic()
            typer.echo(f"{step.capitalize()}…" + f" {done:,} done" * bool(done), err=True)


def warn(findings: Sequence[Finding]) -> None:
    for finding in findings:
        typer.echo(f"Warning: {harmless(finding.message)}", err=True)


def show_report(report: BuildReport, suggestions: Sequence[Sequence[str]], kb_option: Sequence[str]) -> None:
    counted = ("documents", "editions", "rules", "versions", "revisions", "arguments", "positions")
    counts = ", ".join(_counted(getattr(report, name), name) for name in counted)
    typer.echo(f"{report.kb} is up to date: {counts}." if report.up_to_date else f"Built {report.kb}: {counts}.")
    if report.own_files:
        more = f" and {len(report.own_files) - 1:,} more" if len(report.own_files) > 1 else ""
        typer.echo(f"Left out, since ruletrace wrote it: {harmless(report.own_files[0])}{more}.")
    if not report.rules:
        say(("No numbered rules were found. The documents can still be searched and read on the site.", Style.WARNING))
    _show_cautions(report.cautions)
    if report.site:
        typer.echo(f"\nOpen {report.site.resolve().as_uri()}")
    typer.echo("\nTry next:")
    for words in suggestions:
        typer.echo(f"  {harmless(shlex.join(['ruletrace', *words, *kb_option]))}")
    review = f"  # {_counted(report.urgent, 'things')} that could change an answer" if report.urgent else ""
    typer.echo(f"  {shlex.join(['ruletrace', 'check', *kb_option])}{review}")


def _show_cautions(cautions: Sequence[Finding]) -> None:
    for concern, own in grouped(cautions, lambda finding: finding.concern).items():
        say((f"\n{concern.capitalize()}:", Style.WARNING))
        for finding in own[:MOST_CAUTIONS]:
            source = finding.source
            place = f"{source.file}, line {source.first_line}: " if source else ""
            typer.echo(harmless(f"  {place}{finding.message}"))
            if finding.toml:
                typer.echo(indent(harmless(finding.toml.rstrip()), " " * 6))
        if len(own) > MOST_CAUTIONS:
            typer.echo(f'  And {len(own) - MOST_CAUTIONS:,} more: ruletrace check --concern "{concern}"')


def _counted(count: int, plural: str) -> str:
    return f"{count:,} {plural.removesuffix('s') if count == 1 else plural}"
