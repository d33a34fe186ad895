"""Splits a document into the rules that it prints and the prose around them."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import Document, ParagraphKind
from corpus.text.numerals import letter
from corpus.text.reading import Edit, Reading
from extract.model.description import Description
from extract.model.rules import Printing, RuleText
from extract.model.vocabulary import Era, Status
from extract.rules.outline.run_in import break_clauses, run_in_subclauses
from extract.rules.printed.draft import Draft
from extract.rules.printed.editorial import Announcement, PrintedAs
from extract.rules.printed.starts import Form
from extract.rules.printed.tabulated import starts_with_tables
from extract.rules.printed.walk import read_drafts
from extract.speakers.turns import is_testimony

_RESERVED = re.compile(r"[\[(]? ?reserved\W{0,3}", re.IGNORECASE)
_LONGEST_RANGE = 200  # reserved numbers; a longer range is entered by its two ends
_LONGEST_NAME = 8  # words of a heading that name a run of numbers
_NUMBERED_DIVISION = re.compile(r"(?i:chapter|title|article|part|section) (?:\d+|[A-Z]{1,6})")
_TRAILING_LINKS = re.compile(r"(?: (?:of|and|the|in|to|for|or|on|a))+\Z", re.IGNORECASE)


def find_printed(document: Document, description: Description) -> Printing:
    paragraphs = [p for p in document.paragraphs if p.kind is not ParagraphKind.ASIDE and p.text]
    if not description.gives_rules or is_testimony(paragraphs):
        return Printing((), tuple(paragraphs))
    drafts, prose = read_drafts(*starts_with_tables(paragraphs), description.issuer)
    names = _run_names(drafts)
    # What brings in all of a document's rules names their author or their forerunners, and no rival text.
    if len({id(draft.announcement) for draft in drafts}) == 1 and len(drafts) > 1:
        drafts = [replace(draft, announcement=None) for draft in drafts]
    title = description.title.casefold()
    drafts = [
        replace(draft, division=None) if (draft.division or "").casefold() == title else draft for draft in drafts
    ]
    if description.status is Status.PROPOSED:
        drafts = list(_with_rivals(drafts))
    elif not any(draft.announcement for draft in drafts):
        # A code that gives a number twice running has a misread number or a page scanned twice, and no proposal.
        drafts = [replace(draft, superseded=False) for draft in drafts]
    marked_up = any(paragraph.kind is ParagraphKind.SECTION for paragraph in paragraphs)
    rules: list[RuleText] = []
    for draft in drafts:
        name = "" if draft.start.form is Form.NAMED else names[draft.start.run]
        if rule := _rule_of(draft, description.status or Status.ADOPTED, marked_up):
            numbers = (f"{name} {number}".strip() for number in _numbers(draft.start.number, draft.start.through))
            rules += [rule if number == rule.number else replace(rule, number=number) for number in numbers]
    return Printing(tuple(rules), tuple(prose))


def _with_rivals(drafts: Sequence[Draft]) -> Iterator[Draft]:
    """A proposed rule that is printed again in other words, while a party has the floor, is that party's."""
    proposed: dict[str, list[str]] = {}
    for draft in drafts:
        words = re.findall(r"\w+", " ".join(line.text for line in draft.lines).casefold())
        if draft.party and words and proposed.get(draft.start.number, words) != words:
            yield replace(draft, announcement=Announcement(PrintedAs.COUNTERPROPOSED, draft.party))
            continue
        if _standing(draft, Status.PROPOSED)[0] is Status.PROPOSED:
            proposed[draft.start.number] = words
        yield draft


def _rule_of(draft: Draft, own: Status, marked_up: bool) -> RuleText | None:
    heading, body = draft.heading, Reading.join(draft.lines, "")
    reserved = any(part and _RESERVED.fullmatch(part.text) for part in (heading, body))
    if reserved:
        heading, body = None if heading and _RESERVED.fullmatch(heading.text) else heading, Reading("")
    elif not (heading or body.text or draft.notes):
        return None
    status, era = _standing(draft, own)
    offsets = tuple(draft.note_offsets) if any(at < len(body.text) for at in draft.note_offsets) else ()
    if not marked_up:
        inserted = run_in_subclauses(body.text)
        body = break_clauses(body.edited(Edit(at, at, "\n") for at in inserted))
        offsets = tuple(offset + bisect_left(inserted, offset) for offset in offsets)
    return RuleText(
        number=draft.start.number,
        heading=heading if heading and heading.text else None,
        body=body,
        notes=tuple(Reading.join(note, "") for note in draft.notes),
        source=draft.source,
        status=status,
        era=era,
        partial=draft.broken_off or draft.abridged or (draft.edited and not body.text),
        sponsor=draft.announcement.sponsor if draft.announcement else None,
        division=draft.division,
        number_inferred=draft.start.inferred,
        reserved=reserved,
        note_offsets=offsets,
    )


def _standing(draft: Draft, own: Status) -> tuple[Status, Era]:
    standing = draft.announcement.standing if draft.announcement else None
    if standing is PrintedAs.COUNTERPROPOSED:
        return Status.COUNTERPROPOSAL, Era.OWN
    if standing is PrintedAs.PRESENT or (draft.superseded and own is not Status.ADOPTED):
        return Status.ADOPTED, Era.PRESENT
    if own is Status.ADOPTED and (standing is PrintedAs.PROPOSED or draft.superseded):
        return Status.PROPOSED, Era.OWN
    return own, Era.OWN


def _run_names(drafts: Sequence[Draft]) -> dict[int, str]:
    """Where numbering starts again, each run is named after its heading. One that holds most rules needs no name."""
    sizes = Counter(draft.start.run for draft in drafts)
    names: dict[int, str] = {}
    used: Counter[str] = Counter()
    for draft in sorted(drafts, key=lambda draft: (draft.start.run, draft.start.value or 0)):
        run = draft.start.run
        if run not in names:
            heading = _name_of(draft.division) if draft.opens_division or not names else ""
            name = "" if 2 * sizes[run] > len(drafts) else heading or f"Series {letter(len(names) + 1).upper()}"
            used[name] += 1
            names[run] = name if used[name] == 1 else f"{name} ({used[name]})"
    return names


def _name_of(division: str | None) -> str:
    words = re.findall(r"[^\W_]+(?:['-][^\W_]+)*", division or "")
    words = words[2:] if len(words) > 2 and _NUMBERED_DIVISION.fullmatch(" ".join(words[:2])) else words
    if 2 * sum(word.isupper() for word in words) > len(words):
        words = [word if re.fullmatch(r"[IVX]+", word) else word.lower() for word in words]
    name = " ".join(words[:_LONGEST_NAME])
    return _TRAILING_LINKS.sub("", name[:1].upper() + name[1:])


def _numbers(first: str, last: str | None) -> Iterator[str]:
    """Each number of a reserved range."""
    yield first
    if last:
        stem, dot, low = first.rpartition(".")
        other_stem, _, high = last.rpartition(".")
        if other_stem in (stem, "") and low.isdecimal() and high.isdecimal() and int(high) - int(low) <= _LONGEST_RANGE:
            yield from (f"{stem}{dot}{value:0{len(low)}}" for value in range(int(low) + 1, int(high) + 1))
        else:
            yield last
