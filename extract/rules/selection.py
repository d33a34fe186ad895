"""Chooses the one form in which a document numbers its rules, and the places where they start."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from corpus.document import Paragraph, ParagraphKind
from extract.rules.diction import first_sentence, is_caption, is_discussion, is_normative
from extract.rules.editorial import insertions, read_announcement
from extract.rules.lists import solve_lists
from extract.rules.sequence import Candidate, restore_compounds, solve_sequence
from extract.rules.starts import Footing, Form, Start, find_starts

_OPENING = 700  # characters after a number that show whether a rule follows
_BARE_MAJORITY = 3  # bare numbers under marked ones are clauses, unless they run this many times as far
_SHORTEST_CONTENTS = 3  # entries; two headings without bodies may be rules
_DASHED_HEADING = re.compile(r"[^.]{3,250}\. ?(?:—|--)")
_WITHOUT_TEXT = re.compile(r"[\[(]? ?(?:reserved|repealed|revoked|rescinded|omitted|vacant)\b", re.IGNORECASE)
_PAGE_REFERENCE = re.compile(r"(?:\. ?){4,}\d{1,4}\Z|\t\d{1,4}\Z")


def select_starts(paragraphs: Sequence[Paragraph]) -> list[Start]:
    found = find_starts(paragraphs)
    if any(paragraph.kind is ParagraphKind.SECTION for paragraph in paragraphs):
        return found
    forms = {form: [start for start in found if start.form is form] for form in Form}
    choices = [restore_compounds(_compounds(paragraphs, forms[Form.COMPOUND]))]
    for form in (Form.SECTION, Form.RULE, Form.ARTICLE):
        if len(forms[form]) > max(map(len, choices)) * (1 if choices[0] else 0.5):
            choices.append(_marked(paragraphs, forms[form], forms[Form.BARE]))
    best = max(choices, key=len)
    highest = max((start.value or 0 for start in forms[Form.BARE] if start.footing is Footing.FIRM), default=0)
    if len(best) < 2 or highest > _BARE_MAJORITY * len(best):
        bare = _without_contents(paragraphs, [start for start in forms[Form.BARE] if start.footing > Footing.FAINT])
        listed = solve_lists(paragraphs, bare)
        longest = max(Counter(start.run for start in listed).values(), default=0)
        return listed if longest > _BARE_MAJORITY * len(best) else best
    return best


def _marked(paragraphs: Sequence[Paragraph], marked: list[Start], bare: list[Start]) -> list[Start]:
    candidates = []
    previous = ""
    starts = [start for start in _without_contents(paragraphs, marked) if not _heads_discussion(paragraphs, start)]
    for start in sorted([*starts, *bare], key=lambda start: (start.paragraph, start.offset)):
        if start.form is Form.BARE:
            candidates.append(Candidate(start, normative=True, reprint=False))
            continue
        opening = _opening(paragraphs, start)
        heading = opening[:40].casefold()
        reprint = (heading == previous and is_caption(first_sentence(opening))) or _is_announced(paragraphs, start)
        candidates.append(Candidate(start, _states_a_rule(opening), reprint))
        previous = heading
    solved = solve_sequence(candidates)
    normative = {(c.start.paragraph, c.start.offset) for c in candidates if c.normative}
    ruling = [start for start in solved if start.form is not Form.BARE and (start.paragraph, start.offset) in normative]
    return solved if ruling else []


def _compounds(paragraphs: Sequence[Paragraph], starts: list[Start]) -> list[Start]:
    """A decimal that heads a paragraph is a rule's number if rules' words follow; elsewhere it needs a heading too."""
    kept: list[Start] = []
    for start in _without_contents(paragraphs, starts):
        if start.footing is Footing.FIRM:
            taken = not _heads_discussion(paragraphs, start)
        else:
            text = paragraphs[start.paragraph].text[start.end : start.end + _OPENING]
            dashed = _DASHED_HEADING.match(text) and is_caption(text.partition(".")[0])
            follows = bool(kept) and _is_next(kept[-1].number, start.number) and start.footing is Footing.RUN_IN
            taken = bool(dashed) or follows or _is_announced(paragraphs, start)
        if taken:
            kept.append(start)
    ruling = sum(_states_a_rule(_opening(paragraphs, start)) for start in kept)
    return kept if 2 * ruling >= len(kept) else []


def _is_next(before: str, number: str) -> bool:
    stem, _, last = before.rpartition(".")
    return last.isdecimal() and number == f"{stem}.{int(last) + 1:0{len(last)}}"


def _opening(paragraphs: Sequence[Paragraph], start: Start) -> str:
    text = paragraphs[start.paragraph].text[start.end : start.end + _OPENING]
    for following in paragraphs[start.paragraph + 1 : start.paragraph + 4]:
        if len(text) < _OPENING and not is_discussion(following.text):
            text += "\n" + following.text[:_OPENING]
        else:
            break
    return text.strip()


def _states_a_rule(opening: str) -> bool:
    return is_normative(opening) or bool(_WITHOUT_TEXT.match(opening) or insertions(opening))


def _is_announced(paragraphs: Sequence[Paragraph], start: Start) -> bool:
    before = paragraphs[start.paragraph].text[max(start.offset - _OPENING, 0) : start.offset]
    if not before and start.paragraph:
        before = paragraphs[start.paragraph - 1].text[-_OPENING:]
    before = before.rstrip()
    if before.endswith("]"):
        return read_announcement(before[before.rfind("[") :]) is not None
    return not is_normative(before) and read_announcement(before) is not None


def _heads_discussion(paragraphs: Sequence[Paragraph], start: Start) -> bool:
    """It is a heading such as "Rule 4" over what was said of that rule, or a sentence about the rule."""
    rest = paragraphs[start.paragraph].text[start.end : start.end + _OPENING]
    if _WITHOUT_TEXT.match(rest):
        return False
    sentence = first_sentence(rest)
    if rest and not is_caption(sentence):
        return is_discussion(rest)
    after = rest[len(sentence) :].strip()
    if not after and start.paragraph + 1 < len(paragraphs):
        after = paragraphs[start.paragraph + 1].text
    return is_discussion(after) and not insertions(rest) and not is_normative(rest) and not _is_label(after)


def _is_label(text: str) -> bool:
    return bool(insertions(text[:_OPENING])) or read_announcement(text.partition(":")[0][:40] + ":") is not None


def _without_contents(paragraphs: Sequence[Paragraph], starts: list[Start]) -> list[Start]:
    """Drops runs of bare headings whose numbers come again later, or that lead to a page number."""
    last_place = {start.number: index for index, start in enumerate(starts)}
    entries = []
    for index, start in enumerate(starts):
        text = paragraphs[start.paragraph].text
        following = starts[index + 1] if index + 1 < len(starts) else replace(start, paragraph=len(paragraphs))
        words = text[start.end : following.offset if following.paragraph == start.paragraph else start.end + _OPENING]
        follows_entry = bool(entries) and entries[-1] and (following.value or 0) <= (start.value or 0)
        bodiless = following.paragraph <= start.paragraph + 1 or follows_entry or _only_captions(paragraphs, start)
        recurs = last_place[start.number] > index or _PAGE_REFERENCE.search(words[-40:]) is not None
        entries.append(recurs and bodiless and first_sentence(words).count(" ") >= words.strip().count(" ") - 1)
        entries[-1] = entries[-1] and (is_caption(first_sentence(words)) or not words.strip())
    kept: list[Start] = []
    for is_entry, group in groupby(zip(entries, starts, strict=True), key=lambda pair: pair[0]):
        run = [start for _, start in group]
        kept += [] if is_entry and len(run) >= _SHORTEST_CONTENTS else run
    return kept


def _only_captions(paragraphs: Sequence[Paragraph], start: Start) -> bool:
    return all(is_caption(paragraph.text) for paragraph in paragraphs[start.paragraph + 1 : start.paragraph + 3])
