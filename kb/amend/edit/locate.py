"""Finds the place that an amendment names in a text: a clause, a definition, a sentence, or quoted words.

Words that stand twice, with nothing to say which is meant, are an error. Places that only the printed page shows, such
as "the third line", narrow nothing.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from corpus.text.sentences import sentence_spans
from extract.amendments.provisions.tables import Table, entries_for, tables_of, titled
from extract.amendments.provisions.units import LINE, caption_end, definition_span, labelled_span, own_words
from extract.model.amendments import UNSTATED, Target, UnitRange
from extract.model.rules import Clause
from extract.rules.outline.clauses import clauses_of
from extract.rules.outline.markers import MARKER


class NotApplicableError(Exception):
    """Why a change cannot be made in a text. The message completes "It was not applied: …"."""


class Location(NamedTuple):
    start: int
    end: int


# Printers differ in these, and an amendment that quotes a text is not held to them.
_SLACK = r"""[\s"'“”‘’\-‐–—]*+"""
_WORD = re.compile(r"""[^\W_]+|[^\s"'“”‘’\-‐–—]""")
_BETWEEN = re.compile(r"""[\s,;:"'“”‘’]*+""")
_COUNTED_WORD = re.compile(r"\w+(?:[-'’./]\w+)*")
_RUN_IN_MARKER = re.compile(r"(?<=\s)(?<!paragraph )(?<!section )(?<!clause )\((\d{1,2}|[a-z]{1,4})\)(?=\s)")
_NEAR = 8  # characters of punctuation that may stand between words and their anchor


def unit_of(body: str, target: Target) -> Location:
    """The smallest unit that the target names and that can be told in the text."""
    span = Location(0, len(body))
    if target.table or target.entry is not None:
        table = table_of(body, target)
        return Location(table.start, table.end) if target.entry is None else entry_of(table, target.entry)
    if target.caption:
        span = _captioned(body, target.caption)
    if target.label:
        labelled = labelled_span(body, target.label)
        if labelled is None:
            raise NotApplicableError(f"the text does not have one paragraph {target.label}")
        span = Location(*labelled)
    if target.definition:
        defined = definition_span(body, target.definition)
        if defined is None:
            raise NotApplicableError(f'the text does not have one definition of "{target.definition}"')
        span = Location(*defined)
    if target.clause and not holds_definition(target, body[span.start : span.end]):
        span = clause_of(body, target.clause, span)
    if target.paragraph:
        lines = [Location(*line.span()) for line in LINE.finditer(body, *span)]
        span = _counted(lines, target.paragraph, "paragraph")
    if target.introductory:
        span = without_subclauses(body, span)
    if target.sentence and target.sentence.first != UNSTATED:
        span = _counted(sentences_of(body, span), target.sentence, "sentence")
    if target.rest:
        anchors = occurrences(body, target.after or "", span)
        if len(anchors) != 1:
            raise NotApplicableError(f'"{target.after}" does not stand in the text exactly once')
        span = Location(anchors[0].end, span.end - body.endswith(".", 0, span.end))
    if target.words and not target.vague:
        words = [Location(*word.span()) for word in _COUNTED_WORD.finditer(body, *span)]
        span = _counted(words, target.words, "word")
    return span


def holds_definition(target: Target, definition: str) -> bool:
    """Whether the target's clause is the one in which its definition stands, and not one of that definition's own."""
    clause = target.clause or ""
    return bool(target.definition) and clause[1:2].islower() and f"\n{clause[: clause.find(')') + 1]}" not in definition


def table_of(body: str, target: Target) -> Table:
    """By its title, or else as the only one in its clause, or the only one there with the entry named."""
    tables = tables_of(body)
    if any(map(str.isdecimal, target.table or "")) and any(table.title for table in tables):
        tables = titled(tables, target.table or "")
    if target.clause and (len(tables) > 1 or not any(target.clause in table.title for table in tables)):
        span = clause_of(body, target.clause)
        tables = [table for table in tables if span.start <= table.start <= span.end + 1]
    if len(tables) > 1 and (key := target.after or target.before or target.entry):
        tables = [table for table in tables if entries_for(table, key)] or tables
    if len(tables) != 1:
        raise NotApplicableError("it is not clear which table is meant" if tables else "the text has no such table")
    return tables[0]


def entry_of(table: Table, key: str) -> Location:
    spans = entries_for(table, key)
    if len(spans) != 1:
        raise NotApplicableError(f'the table has {"more than one" if spans else "no"} entry for "{key}"')
    return Location(*spans[0])


def clause_of(body: str, path: str, within: Location | None = None) -> Location:
    """A clause with its subclauses. The path may leave out the clauses above it, if only one then fits."""
    within = within or Location(0, len(body))
    text = body[within.start : within.end]
    clauses = clauses_of(text)
    found = [clause for clause in clauses if clause.path == path]
    found = found or [clause for clause in clauses if clause.path.endswith(path)]
    if len(found) == 1 and not any(clause.path.startswith(f"{found[0].path}[") for clause in clauses):
        return Location(within.start + found[0].start, within.start + _end_of(found[0], clauses))
    if not found and (span := _run_in(text, path, clauses)):
        return Location(within.start + span.start, within.start + span.end)
    raise NotApplicableError(f"the text has {'more than one' if found else 'no'} clause {path}")


def without_subclauses(body: str, span: Location) -> Location:
    inner = [clause.start for clause in clauses_of(body[span.start : span.end]) if clause.start]
    end = span.start + inner[0] if inner else span.end
    return Location(span.start, span.start + len(body[span.start : end].rstrip()))


def sentences_of(body: str, span: Location) -> list[Location]:
    """The sentences of a unit. Neither a clause's marker nor its caption counts as one."""
    sentences = []
    for line in LINE.finditer(body, *span):
        start = own_words(body, line.start())
        caption = caption_end(body, start) if start > line.start() else None
        start = caption if caption and caption < line.end() else start
        sentences += [Location(start + first, start + last) for first, last in sentence_spans(body[start : line.end()])]
    return sentences


def occurrences(text: str, words: str, within: Location | None = None) -> list[Location]:
    """Where the words stand, as whole words. Case counts unless that leaves none."""
    tokens = _WORD.findall(words)
    if not tokens:
        return []
    opening = r"(?<![^\W_])(?<!\w-)(?<!\d[.,/])" if tokens[0].isalnum() else ""
    closing = r"(?![^\W_]|-\w|[.,/]\d)" if tokens[-1].isalnum() else "" if tokens[-1] not in ".," else r"(?!\d)"
    pattern = opening + _SLACK.join(map(re.escape, tokens)) + closing
    start, end = within or (0, len(text))
    for flags in (re.NOFLAG, re.IGNORECASE):
        if found := [_with_quotes(text, match) for match in re.compile(pattern, flags).finditer(text, start, end)]:
            return found
    return []


def anchored(text: str, spans: list[Location], target: Target) -> list[Location]:
    """Those that stand directly after and before the target's anchor words."""
    ends = {span.end for span in occurrences(text, target.after)} if target.after else None
    starts = {span.start for span in occurrences(text, target.before)} if target.before else None
    return [
        span
        for span in spans
        if (ends is None or any(_adjoin(text, end, span.start) for end in _near(span.start, ends)))
        and (starts is None or any(_adjoin(text, span.end, start) for start in _near(span.end, starts)))
    ]


def _near(offset: int, offsets: set[int]) -> Iterator[int]:
    return (near for near in range(offset - _NEAR, offset + _NEAR + 1) if near in offsets)


def _adjoin(text: str, end: int, start: int) -> bool:
    return end <= start and bool(_BETWEEN.fullmatch(text, end, start))


def _with_quotes(text: str, match: re.Match[str]) -> Location:
    """Takes in the other mark of a quotation that the words hold only one mark of."""
    start, end = match.span()
    if match[0].count('"') % 2:
        return (
            Location(start, end + 1)
            if text.startswith('"', end)
            else Location(start - text.endswith('"', 0, start), end)
        )
    return Location(start, end)


def _end_of(clause: Clause, clauses: tuple[Clause, ...]) -> int:
    return max(other.end for other in clauses if other is clause or other.path.startswith(f"{clause.path}("))


def _run_in(text: str, path: str, clauses: tuple[Clause, ...]) -> Location | None:
    """An item of a list that runs on within a paragraph: "… selected (1) by …; (2) by …"."""
    above, marker = path[: path.rfind("(")], path[path.rfind("(") :]
    holders = [Location(c.start, c.end) for c in clauses if c.path == above] if above else [Location(0, len(text))]
    items = [found for holder in holders for found in _RUN_IN_MARKER.finditer(text, *holder)]
    own = [at for at, found in enumerate(items) if found[0] == marker]
    if len(own) != 1 or len(items) < 2:
        return None
    start = items[own[0]].start()
    alike = [found.start() for found in items[own[0] + 1 :] if found[1].isdecimal() == marker[1].isdecimal()]
    sentence_end = start + sentence_spans(text[start : holders[0].end])[0][1]
    return Location(start, start + len(text[start : min([*alike, sentence_end])].rstrip()))


def _captioned(body: str, caption: str) -> Location:
    clauses = clauses_of(body)
    found = [
        clause
        for clause in clauses
        if any(MARKER.fullmatch(clause.text[: span.start].strip()) for span in occurrences(clause.text, caption))
    ]
    if len(found) != 1:
        raise NotApplicableError(f'the text does not have one clause headed "{caption}"')
    return Location(found[0].start, _end_of(found[0], clauses))


def _counted(spans: list[Location], run: UnitRange, noun: str) -> Location:
    first = run.first - 1 if run.first > 0 else len(spans) + run.first
    if run.first == UNSTATED or first < 0 or first + run.count > len(spans):
        raise NotApplicableError(f"the text has no {run.describe(noun)}")
    return Location(spans[first].start, spans[first + run.count - 1].end)
