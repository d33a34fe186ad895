"""Decides which paragraphs with a bare number ("15.") are rules, which are clauses, and which are a list in prose."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from corpus.document import Paragraph, ParagraphKind
from corpus.text.numerals import roman
from extract.diction import (
    first_sentence,
    is_caption,
    is_discussion,
    is_finished,
    is_narrative,
    is_normative,
    leads_on,
)
from extract.rules.outline.markers import MARKER
from extract.rules.printed.sequence import as_figures
from extract.rules.printed.starts import Footing, Form, Start

# What a list is, by the sentence that brings it in, if it is not a list of rules.
_NOT_RULES = re.compile(
    r"\b(?:reasons?|objections?|findings?|finds?|conclude|conclusions|questions?|issues|grounds|arguments|points"
    r"|contends?|contentions|exhibits|reads?|provides)\b(?![^:]*\b(?:rules|regulations|requirements|standards)\b)[^.]*\Z",
    re.IGNORECASE,
)
_DECREE = re.compile(r"\bordered\b(?![^:]*\b(?:rules|regulations|requirements|standards)\b)[^.]*[:—]\Z", re.IGNORECASE)
_FORMALITIES = 10  # paragraphs of heading, preamble and signature
_RULE_SHARE = 0.6  # of a list's items that must command; a list of reasons has a "should" here and there
_TITLED_SHARE = 0.3  # under a heading that calls them rules; a rule book says "Sound the gong" as often as "shall"
_RULES_TITLE = re.compile(r"\A(?:\w+ )?(?:rules|regulations|instructions|requisites|requirements)\b", re.IGNORECASE)
_BRINGS_IN_RULES = re.compile(r"\bfollowing (?:\w+ ){0,2}(?:rules|requisites|requirements|regulations)\b[^.]*[:—]\Z")
# A specification leaves out its modal: "All gates to be self-closing."
_SPECIFIES = re.compile(r"(?:[\w,-]+ ){1,12}to (?:be|have) [a-z]")
_NUMBERED_PART = re.compile(r"[IVX]{1,5}\. ")
_LEAD = 200  # characters of the sentence before a list
_FEWEST = 2  # one numbered paragraph is a misread "Q." or a footnote as often as it is a rule
_REACH = 12  # runs; a column is never set further than a page or two from its place


def solve_lists(paragraphs: Sequence[Paragraph], starts: Sequence[Start]) -> list[Start]:
    """The bare numbers that start rules, each with its run."""
    lettered = bool(starts) and starts[0].form is Form.LETTER
    items = _in_alphabet(starts) if lettered else _without_clauses(paragraphs, _restored(_heading_lines(starts)))
    ends = {a: b.paragraph for a, b in pairwise(items)}
    runs = [run for run in _runs(paragraphs, items) if _are_rules(paragraphs, run, ends)]
    runs = [run for run in _rejoined(paragraphs, runs) if len(run) >= _FEWEST or len(runs) > _FEWEST]
    numbered = [replace(start, run=index) for index, run in enumerate(runs) for start in run]
    return sorted(numbered, key=lambda start: start.place)


def _heading_lines(starts: Sequence[Start]) -> list[Start]:
    """Those that head a paragraph, and those run into one that fill a gap between two such."""
    kept: list[Start] = []
    waiting: list[Start] = []
    for start in starts:
        if start.footing is Footing.FIRM:
            if kept and kept[-1].value and start.value == kept[-1].value + len(waiting) + 1:
                kept += waiting
            kept.append(start)
            waiting = []
        elif start.footing is Footing.RUN_IN and kept and start.value == (kept[-1].value or 0) + len(waiting) + 1:
            waiting.append(start)
    return kept


def _in_alphabet(starts: Sequence[Start]) -> list[Start]:
    """A letter that no neighbour in the alphabet stands beside is an initial, a "Q." or an "A."."""
    pairs = [pair for pair in pairwise(starts) if pair[1].value == (pair[0].value or 0) + 1]
    return list(dict.fromkeys(start for pair in pairs for start in pair))


def _restored(starts: list[Start]) -> list[Start]:
    """A number between two that leave room for just one is that one, unless it opens a list."""
    restored: list[Start] = []
    for index, start in enumerate(starts):
        expected = (restored[-1].value or 0) + 1 if restored else 1
        confirmed = index + 1 < len(starts) and starts[index + 1].value == expected + 1
        misread = confirmed and expected > 2 and start.value not in (1, expected - 1, expected)
        if misread or (start.value is None and as_figures(start.number) == str(expected)):
            number = roman(expected).upper() if start.form is Form.NUMERAL else str(expected)
            restored.append(replace(start, number=number, value=expected, inferred=True))
        elif start.value is not None:
            restored.append(start)
    return restored


def _without_clauses(paragraphs: Sequence[Paragraph], starts: list[Start]) -> list[Start]:
    items: list[Start] = []
    at = 0
    while at < len(starts):
        nested = _clause_count(paragraphs, starts, at, items[-1]) if items and starts[at].value == 1 else 0
        items += [] if nested else [starts[at]]
        at += nested or 1
    return items


def _clause_count(paragraphs: Sequence[Paragraph], starts: list[Start], at: int, rule: Start) -> int:
    """How many items of the list that opens here are clauses of `rule`."""
    first = starts[at].paragraph
    lead = paragraphs[first - 1].text
    brought_in = leads_on(lead) or MARKER.match(lead) or first - 1 == rule.paragraph
    if not brought_in or _parted(paragraphs, starts[at - 1].paragraph, first):
        return 0
    count, following = _count_up(starts, at), (rule.value or 0) + 1
    if count < _FEWEST:
        return 0
    if count < following:
        return count
    # The list counts past the next rule's number. It is all clauses only if that number comes again.
    after = at + count
    for _ in range(_REACH):
        after += _count_up(starts, after)
    if after < len(starts):
        return count if starts[after].value == following else following - 1
    headed = _is_headed(paragraphs, rule) and not _is_headed(paragraphs, starts[at + following - 1])
    return count if headed or following <= _FEWEST else following - 1


def _count_up(starts: list[Start], at: int) -> int:
    count = 0
    while at + count < len(starts) and starts[at + count].value == count + 1:
        count += 1
    return count


def _is_headed(paragraphs: Sequence[Paragraph], start: Start) -> bool:
    return is_caption(first_sentence(paragraphs[start.paragraph].text[start.end :]))


def _parted(paragraphs: Sequence[Paragraph], first: int, last: int) -> bool:
    """A heading or a discussion stands between two paragraphs."""
    return any(
        is_discussion(p.text) or (is_heading(p) and (_NUMBERED_PART.match(p.text) or not MARKER.match(p.text)))
        for p in paragraphs[first + 1 : last]
    )


def is_heading(paragraph: Paragraph) -> bool:
    if paragraph.kind is ParagraphKind.TEXT:
        # In a typescript in capitals, only its small letters would show that a sentence is no title.
        text = paragraph.text
        sentence = is_finished(text) and (MARKER.match(text) or not is_caption(text.capitalize()))
        return text.isupper() and is_caption(text) and not sentence
    return paragraph.kind is ParagraphKind.HEADING


def _runs(paragraphs: Sequence[Paragraph], items: list[Start]) -> list[list[Start]]:
    runs: list[list[Start]] = []
    for item in items:
        last = runs[-1][-1] if runs else None
        lettered = item.number[-1].islower()
        if last and ((item.value or 0) + lettered > (last.value or 0) or _is_reprint(paragraphs, last, item)):
            runs[-1].append(item)
        else:
            runs.append([item])
    return runs


def _is_reprint(paragraphs: Sequence[Paragraph], last: Start, item: Start) -> bool:
    first, second = (paragraphs[start.paragraph].text[start.end :][:_LEAD].split()[:3] for start in (last, item))
    return item.value == last.value and first == second


def _are_rules(paragraphs: Sequence[Paragraph], run: list[Start], ends: dict[Start, int]) -> bool:
    first = run[0].paragraph
    lead = paragraphs[first - 1].text[-_LEAD:] if first else ""
    if leads_on(lead) and _NOT_RULES.search(lead):
        return False
    # The paragraphs of a decree dispose of a case, unless they are what the document is for.
    if _DECREE.search(lead) and 2 * (run[-1].paragraph - first + 1) < len(paragraphs) - _FORMALITIES:
        return False
    commanding = sum(_commands(paragraphs, item, ends.get(item, len(paragraphs))) for item in run)
    titled = any(is_heading(p) and _RULES_TITLE.search(p.text) for p in paragraphs[max(first - 2, 0) : first])
    titled = titled or _BRINGS_IN_RULES.search(lead) is not None
    return commanding >= (_TITLED_SHARE if titled and len(run) > _FEWEST else _RULE_SHARE) * len(run)


def _commands(paragraphs: Sequence[Paragraph], item: Start, end: int) -> bool:
    text = paragraphs[item.paragraph].text[item.end :]
    sentence = first_sentence(text)
    if _SPECIFIES.match(sentence) and is_caption(sentence) and not is_narrative(sentence):
        return True
    if is_caption(sentence) and not is_normative(sentence) and ":" not in sentence:
        text = text[len(sentence) :].strip() or " ".join(p.text for p in paragraphs[item.paragraph + 1 : end][:3])
        return is_normative(text) and not is_discussion(text)
    if not is_finished(text) or leads_on(text):
        sentence += " ".join(p.text for p in paragraphs[item.paragraph + 1 : end][:1])
    asks = sentence.endswith("?")
    return is_normative(sentence) and not asks and not is_discussion(text)


def _rejoined(paragraphs: Sequence[Paragraph], runs: list[list[Start]]) -> list[list[Start]]:
    """Puts a run that lacks its start, as where columns are out of order, with the run that it continues."""
    words = [{w for s in run for w in re.findall(r"[a-z]{4,}", paragraphs[s.paragraph].text)} for run in runs]
    fits = sorted(
        (-len(words[tail] & words[head]) / (len(words[tail] | words[head]) or 1), abs(tail - head), tail, head)
        for tail in range(len(runs))
        if runs[tail][0].value != 1
        for head in range(max(tail - _REACH, 0), min(tail + _REACH, len(runs)))
    )
    for *_, tail, head in fits:
        held = {start.value for start in runs[head]}
        if runs[tail] and (runs[tail][0].value or 0) - 1 in held and not any(s.value in held for s in runs[tail]):
            runs[head] += [replace(start, inferred=True) for start in runs[tail]]
            runs[tail] = []
    return [run for run in runs if run]
