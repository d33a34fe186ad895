"""Chooses the one form in which a document numbers its rules, and the places where they start."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

from corpus.document import Paragraph, ParagraphKind
from extract.citations.numbering import part_of
from extract.diction import (
    first_sentence,
    is_caption,
    is_closing,
    is_commentary,
    is_discussion,
    is_narrative,
    is_normative,
    without_quotations,
)
from extract.rules.outline.markers import MARKER
from extract.rules.printed.contents import without_contents
from extract.rules.printed.editorial import insertions, label_length, read_announcement
from extract.rules.printed.extent import is_plea
from extract.rules.printed.lists import solve_lists
from extract.rules.printed.part_numbers import restore_parts
from extract.rules.printed.sequence import Candidate, is_dense, solve_sequence
from extract.rules.printed.starts import Footing, Form, Start, find_starts

_OPENING = 700  # characters after a number that show whether a rule follows
_FOLLOWING = 3  # paragraphs after a heading that do so
_BARE_MAJORITY = 3  # bare numbers under marked ones are clauses, unless they run this many times as far
_SAMPLE = 60  # starts that show whether a document discusses its rules under their numbers
_DISCUSSED_SHARE = 0.05  # below this, a rule that seems to be a discussion only has an unlucky word in it
_PREAMBLE = 40  # paragraphs before the first rule that may hold a section with no number
_DASHED_HEADING = re.compile(r"[^.]{3,250}\. ?(?:—|--)")
_WITHOUT_TEXT = re.compile(r"[\[(]? ?(?:reserved|repealed|revoked|rescinded|omitted|vacant)\b", re.IGNORECASE)
_UNNUMBERED = re.compile(
    r"(?:definitions?(?: of terms)?|interpretation|scope|purpose(?: and scope)?|application|applicability"
    r"|general (?:notice|rules?))\.?",
    re.IGNORECASE,
)


def select_starts(paragraphs: Sequence[Paragraph]) -> list[Start]:
    found = find_starts(paragraphs)
    if any(paragraph.kind is ParagraphKind.SECTION for paragraph in paragraphs):
        return found
    forms = {form: [start for start in found if start.form is form] for form in Form}
    best = restore_parts(paragraphs, _compounds(paragraphs, forms[Form.COMPOUND]))
    best = sorted([*best, *_undivided(paragraphs, best, forms[Form.SECTION])], key=lambda start: start.place)
    for form in (Form.SECTION, Form.RULE, Form.ARTICLE):
        if len(forms[form]) > len(best):
            best = max(best, _marked(paragraphs, forms[form], forms[Form.BARE]), key=len)
    bare = [start for start in forms[Form.BARE] if start.footing > Footing.FAINT]
    if len(bare) > _BARE_MAJORITY * len(best):
        listed = solve_lists(paragraphs, without_contents(paragraphs, bare))
        if max(Counter(start.run for start in listed).values(), default=0) > _BARE_MAJORITY * len(best):
            best = listed
    for form in (Form.NUMERAL, Form.LETTER, Form.ORDINAL, Form.BRACKETED):
        best = best or solve_lists(paragraphs, without_contents(paragraphs, forms[form]))
    whole = [start.value for start in best[:2]] == [1, 2] or (is_dense(best) and best[0].value == 1)
    return [*_unnumbered(paragraphs, best[0]), *best] if whole else best


def _unnumbered(paragraphs: Sequence[Paragraph], first: Start) -> list[Start]:
    """Sections such as the definitions, which stand before the first rule and are known by their headings."""
    return [
        Start(at, 0, 0, Form.NAMED, Footing.FIRM, paragraphs[at].text.rstrip(".").capitalize(), None, run=first.run)
        for at in range(max(first.paragraph - _PREAMBLE, 0), first.paragraph - 1)
        if _UNNUMBERED.fullmatch(paragraphs[at].text)
        and not (is_discussion(body := paragraphs[at + 1].text) or is_closing(body) or is_caption(body))
        and (paragraphs[at].text.casefold().startswith("defin") or is_normative(body))
    ]


def _undivided(paragraphs: Sequence[Paragraph], compounds: list[Start], sections: list[Start]) -> list[Start]:
    """Where "Section 2" is the heading of rules 2.1 and 2.2, a section with no such rules is one itself."""
    parts = {part_of(start.number) for start in compounds}
    heads = {start.number: start for start in sections if start.footing is Footing.FIRM and start.value}
    if len(parts & heads.keys()) < 2:
        return []
    return [
        start for number, start in heads.items() if number not in parts and not _heads_discussion(paragraphs, start)
    ]


def _marked(paragraphs: Sequence[Paragraph], marked: list[Start], bare: list[Start]) -> list[Start]:
    starts = without_contents(paragraphs, marked)
    sample = starts[:_SAMPLE]
    if sum(_heads_discussion(paragraphs, start) for start in sample) > _DISCUSSED_SHARE * len(sample):
        starts = [start for start in starts if not _heads_discussion(paragraphs, start)]
    candidates = [Candidate(start, normative=True, reprint=False) for start in bare]
    for before, start in zip([None, *starts], starts, strict=False):
        reprint = before is not None and before.number == start.number and _is_reprint(paragraphs, before, start)
        candidates.append(Candidate(start, _states_a_rule(paragraphs, start), reprint))
    solved = solve_sequence(sorted(candidates, key=lambda c: c.start.place))
    ruling = (start.form is not Form.BARE and _states_a_rule(paragraphs, start) for start in solved)
    return solved if any(ruling) else []


def _is_reprint(paragraphs: Sequence[Paragraph], before: Start, start: Start) -> bool:
    first, second = (first_sentence(_words_after(paragraphs, s).partition("—")[0]).casefold() for s in (before, start))
    return (bool(first) and first == second) or _is_announced(paragraphs, start)


def _compounds(paragraphs: Sequence[Paragraph], starts: list[Start]) -> list[Start]:
    """A decimal that heads a paragraph is a rule's number if rules' words follow; elsewhere it needs a heading too."""
    kept: list[Start] = []
    parts = Counter(part_of(start.number) for start in starts)
    for start in without_contents(paragraphs, starts):
        if start.footing is Footing.FIRM:
            taken = not _heads_discussion(paragraphs, start) and not _is_figure(paragraphs, start, parts)
        else:
            text = _words_after(paragraphs, start)
            dashed = _DASHED_HEADING.match(text) and is_caption(text.partition(".")[0])
            follows = bool(kept) and _is_next(kept[-1].number, start.number) and start.footing is Footing.RUN_IN
            taken = bool(dashed) or follows or _is_announced(paragraphs, start)
        if taken:
            kept.append(start)
    ruling = sum(_states_a_rule(paragraphs, start) for start in kept)
    return kept if 2 * ruling >= len(kept) else []


def _is_figure(paragraphs: Sequence[Paragraph], start: Start, parts: Counter[str | None]) -> bool:
    """A quantity with which a broken sentence goes on."""
    before = paragraphs[start.paragraph - 1].text if start.paragraph else ""
    alone = parts[part_of(start.number)] == 1 and paragraphs[start.paragraph].text[0].isdecimal()
    return alone and before[-1:].islower() and not is_caption(before)


def _is_next(before: str, number: str) -> bool:
    stem, _, last = before.rpartition(".")
    return last.isdecimal() and number == f"{stem}.{int(last) + 1:0{len(last)}}"


def _words_after(paragraphs: Sequence[Paragraph], start: Start) -> str:
    return paragraphs[start.paragraph].text[start.end : start.end + _OPENING]


def _states_a_rule(paragraphs: Sequence[Paragraph], start: Start) -> bool:
    own = _words_after(paragraphs, start)
    if is_normative(own) or _WITHOUT_TEXT.match(own) or insertions(own):
        return True
    for following in paragraphs[start.paragraph + 1 : start.paragraph + 1 + _FOLLOWING]:
        text = following.text[:_OPENING]
        if is_discussion(text) and not _is_editorial(text):
            return False
        if is_normative(text) or insertions(text):
            return True
    return False


def _is_announced(paragraphs: Sequence[Paragraph], start: Start) -> bool:
    before = paragraphs[start.paragraph].text[max(start.offset - _OPENING, 0) : start.offset]
    if not before and start.paragraph:
        before = paragraphs[start.paragraph - 1].text[-_OPENING:]
    before = before.rstrip()
    if before.endswith("]"):
        return read_announcement(before[before.rfind("[") :]) is not None
    return read_announcement(before) is not None and not is_normative(before[before.rfind(". ") + 1 :])


def _heads_discussion(paragraphs: Sequence[Paragraph], start: Start) -> bool:
    """It is a heading such as "Rule 4" over what was said of that rule, or a sentence about the rule."""
    rest = _words_after(paragraphs, start)
    if _WITHOUT_TEXT.match(rest) or insertions(rest):
        return False
    sentence = first_sentence(rest.partition(".—")[0])
    if rest and not is_caption(sentence):
        return is_discussion(rest)
    after = rest[len(sentence) :].strip(" .—")
    if not after and start.paragraph + 1 < len(paragraphs):
        after = paragraphs[start.paragraph + 1].text[:_OPENING]
    # A text that quotes, and commands nothing itself, is about a rule.
    quotes = ': "' in after and not is_normative(without_quotations(after)) and not MARKER.match(after)
    talk = is_discussion(after) or is_narrative(after) or (quotes and not rest)
    # Under a line that holds only the number and a caption, a comment may show itself after its first sentence.
    talk = talk or (sentence == rest and not MARKER.match(after) and (is_plea(after) or is_commentary(after)))
    return talk and not _is_editorial(after)


def _is_editorial(text: str) -> bool:
    return bool(label_length(text) or (text.startswith("[") and insertions(text)))
