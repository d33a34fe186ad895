"""Finds the citations in a text: to rules, to their clauses, and to outside law."""

from __future__ import annotations

import re
from dataclasses import replace

from corpus.text.numerals import ORDINAL, value_of
from extract.citations.antecedents import with_antecedents
from extract.citations.heads import CLAUSE_WORDS, HEAD, LOOK_BACK, RULE_WORDS, read_head
from extract.citations.items import Item, read_items
from extract.citations.numbering import Numbering
from extract.citations.works import CitationContext, setting_of
from extract.model.citations import Citation
from extract.model.vocabulary import Era

# Some bodies call a whole rule by these, so that "paragraph 9" by itself is rule 9.
_ALSO_RULE_WORDS = ("paragraph", "clause")
_STEPS = {
    **dict.fromkeys(("last preceding", "next preceding", "last", "preceding", "foregoing", "previous"), -1),
    **dict.fromkeys(("next succeeding", "next following", "next", "succeeding", "following"), 1),
}
_OF = re.compile(r",? (?:of|in|under) (?:the )?(?:(?:said|present|existing|proposed|original|new|former) )?")
_OF_THIS = re.compile(
    r",? (?:of|in) (?:this|the|that|said|such|the same) (?:(?:present|proposed) )?(?:section|rule|regulation|article)\b"
    r"(?! ?\d)|,? (?:hereof|above|below)\b",
    re.IGNORECASE,
)
_OF_OTHER = re.compile(r" of (?:the|this|that|said|his|her|its|their) (?!sub|para)\w")
_THEN = re.compile(r",? ")
_STEP = rf"(?P<step>{'|'.join(_STEPS)})"
_STEP_BEFORE = re.compile(rf"\bthe {_STEP} $", re.IGNORECASE)
_OF_STEP = re.compile(rf",? of the {_STEP} (?:section|rule|article)\b", re.IGNORECASE)
_ORDINAL_BEFORE = re.compile(rf"\b[Tt]he (?P<ordinal>{ORDINAL}) $")
_OF_THE_WHOLE = re.compile(r" of (?:this (?:act|code|ordinance|order)|these (?:rules|regulations))\b", re.IGNORECASE)
_LABEL_BEFORE = re.compile(
    r"\b(?:table|figure|fig\.|exhibit|docket|page|form|chart|mile ?post|station|channel)(?: no\.)? $", re.IGNORECASE
)
_NOT_A_SERIES = r"(?!(?:Jan|Feb|Mar|Apr|Aug|Sept?|Oct|Nov|Dec|No|Nos|Secs?|Art|Par|Fig|Vol|Mr|St|[AP]\. ?M)\.)"
_SERIES = rf"CFR|FR|USC|{_NOT_A_SERIES}(?:[A-Z][A-Za-z]{{0,5}}\. ?){{1,4}}(?:[234](?:d|th) )?"
_REPORT = re.compile(
    rf"(?<![\w.,])(?P<work>\d{{1,3}} (?:{_SERIES})) ?(?:(?P<part>[Pp]arts? |ch\. )|(?P<signs>§§ ?)|§ ?)?(?=\d)"
)
_CODES = re.compile(r"C\.? ?F\.? ?R|U\.? ?S\.? ?C")
_LETTERED = re.compile(r"(.*\d)-?([a-z])")


def find_citations(text: str, numbering: Numbering) -> list[Citation]:
    """In the order of the text."""
    found: list[Citation] = []
    reports = {match.start(): match for match in _REPORT.finditer(text)}
    heads = {match.start(): match for match in HEAD.finditer(text)}
    done = 0
    for start in sorted({*reports, *heads, *_bare_numbers(text, numbering)}):
        if start < done:
            continue
        if start in reports:
            citations = _report(text, reports[start], numbering)
        elif start in heads:
            citations = _headed(text, heads[start], numbering)
        else:
            citations = _bare(text, start, numbering)
        if citations:
            found += citations
            done = max(citation.end for citation in citations)
    return list(with_antecedents(text, found, numbering))


def _bare_numbers(text: str, numbering: Numbering) -> list[int]:
    """A number that starts as all of the document's rules do needs no "section" before it."""
    if not numbering.prefix or numbering.prefix not in text:
        return []
    return [match.start() for match in re.finditer(rf"(?<![\w.,$/-]){numbering.prefix}\.\d", text)]


def _bare(text: str, start: int, numbering: Numbering) -> list[Citation]:
    items = read_items(text, start, numbering, plural=False)
    if not items:
        return []
    if _LABEL_BEFORE.search(text, max(start - LOOK_BACK, 0), start):
        return []
    # Behind a short prefix such as "2" most numbers are plain decimals.
    if len(numbering.prefix or "") == 1 and items[0].number not in numbering.numbers:
        return []
    return _citations(text, items, setting_of(text, start, items[-1].end), "", numbering)


def _report(text: str, match: re.Match[str], numbering: Numbering) -> list[Citation]:
    is_code = bool(_CODES.search(match["work"]))
    items = read_items(text, match.end(), numbering, plural=bool(match["signs"]))
    if not items:
        return []
    work = match["work"].strip() if is_code and not match["part"] else None
    setting = CitationContext(match.start(), items[-1].end, outside=True, work=work)
    return _citations(text, items, setting, "part" if match["part"] else "", numbering)


def _headed(text: str, head: re.Match[str], numbering: Numbering) -> list[Citation]:
    word, items = read_head(text, head, numbering)
    start = head.start()
    if word and not items:
        items, start = _named_before(text, head, word)
    if not items:
        return []
    if word in CLAUSE_WORDS:
        return _clauses(text, start, word, items, numbering)
    if items[0].number is None and not items[0].path:
        step = _STEPS[text[start + len("the ") : head.start() - 1].lower()]
        return [Citation(text[start : items[0].end], start, items[0].end, None, word=word, step=step)]
    if len(items) == 1 and (then := _THEN.match(text, items[0].end)):
        inner_word, inner = read_head(text, HEAD.match(text, then.end()), numbering)
        if inner and inner_word in CLAUSE_WORDS and not _OF.match(text, inner[-1].end):
            items = [replace(item, number=items[0].number, path=items[0].path + _path(item)) for item in inner]
    return _citations(text, items, setting_of(text, start, items[-1].end), word, numbering)


def _named_before(text: str, head: re.Match[str], word: str) -> tuple[list[Item], int]:
    """Reads "the preceding section", "the ninth section of this act" and "the second subdivision of …"."""
    end = head.end("stem")
    if head["sign"] or head["s"] or word == "part":
        return [], 0
    reach = max(head.start() - LOOK_BACK, 0)
    if text.startswith(" of ", end):
        ordinal = _ORDINAL_BEFORE.search(text, reach, head.start())
        named = word in ("subdivision", "subsection") or (word in RULE_WORDS and _OF_THE_WHOLE.match(text, end))
        if ordinal and named:
            return [Item(ordinal.start(), end, str(value_of(ordinal["ordinal"])))], ordinal.start()
    # "The following rule:" introduces a text, and "the next section of pipe" is a thing.
    elif word in ("section", "rule", "article"):
        step = _STEP_BEFORE.search(text, reach, head.start())
        if step and step["step"].lower() != "following":
            return [Item(step.start(), end, None)], step.start()
    return [], 0


def _path(item: Item) -> str:
    return (f"({item.number})" if item.number else "") + item.path


def _clauses(text: str, start: int, word: str, items: list[Item], numbering: Numbering) -> list[Citation]:
    """Follows "of …" outwards, from the clauses to the rule that they are in."""
    end, outer, outer_word, nested = items[-1].end, "", word, False
    holder: Item | None = None
    while holder is None and len(outer) < LOOK_BACK and (of := _OF.match(text, end)):
        outer_word, holders = read_head(text, HEAD.match(text, of.end()), numbering)
        if not holders and numbering.prefix and text.startswith(f"{numbering.prefix}.", of.end()):
            holders = read_items(text, of.end(), numbering, plural=False)
        if len(holders) != 1:
            break
        end, nested = holders[0].end, True
        if holders[0].number and (outer_word not in CLAUSE_WORDS or _names_a_rule(text, outer_word, holders[0])):
            holder = holders[0]
        else:
            outer = _path(holders[0]) + outer
    if holder:
        items = [replace(item, number=holder.number, path=holder.path + outer + _inner(item, holder)) for item in items]
        return _citations(text, items, setting_of(text, start, end), outer_word, numbering)
    if not nested and items[0].number and _names_a_rule(text, word, items[0], items[-1].end):
        setting = setting_of(text, start, end)
        if setting.end == end and _OF_OTHER.match(text, end):
            return []
        return _citations(text, items, setting, word, numbering)
    items = [replace(item, number=None, path=outer + _path(item)) for item in items]
    if step := _OF_STEP.match(text, end):
        citations = _citations(text, items, CitationContext(start, step.end()), word, numbering)
        return [replace(citation, step=_STEPS[step["step"].lower()]) for citation in citations]
    if this := _OF_THIS.match(text, end):
        return _citations(text, items, CitationContext(start, this.end()), word, numbering)
    return [] if _OF_OTHER.match(text, end) else _citations(text, items, CitationContext(start, end), word, numbering)


def _inner(item: Item, holder: Item) -> str:
    """ "Subsection 20(f) of section 20" repeats the rule's number."""
    return item.path if item.number == holder.number and item.path else _path(item)


def _names_a_rule(text: str, word: str, item: Item, end: int | None = None) -> bool:
    """Whether the number after a clause's word is a rule's, as in "subsection 20(f)" and "paragraph 9"."""
    end = end or item.end
    if _OF_THIS.match(text, end) or _OF_STEP.match(text, end) or item.in_words or item.number is None:
        return False
    if (of := _OF.match(text, end)) and HEAD.match(text, of.end()):
        return False
    return bool(item.path) or "." in item.number or word in _ALSO_RULE_WORDS


def _citations(
    text: str, items: list[Item], setting: CitationContext, word: str, numbering: Numbering
) -> list[Citation]:
    citations = []
    for place, item in enumerate(items):
        start = setting.start if place == 0 or (item.implied and item.start == items[0].start) else item.start
        end = setting.end if place == len(items) - 1 else item.end
        printed, path = item.number, item.path
        # A number of the document's own form is its own, whatever its rules are called.
        own = bool(printed and numbering.prefix and printed.startswith(f"{numbering.prefix}."))
        outside = setting.outside and not own
        if printed and not outside:
            printed, path = _unlettered(printed, path, word, numbering)
        as_printed = outside or setting.era is Era.ORIGINAL or setting.year is not None
        number = printed if as_printed or printed is None else numbering.complete(printed)
        citations.append(
            Citation(
                text=text[start:end],
                start=start,
                end=end,
                number=number,
                clause=path or None,
                era=setting.era,
                year=setting.year,
                outside=outside,
                printed=printed,
                word=word,
                work=setting.work if outside else None,
                listed=place > 0,
                implied=item.implied,
            )
        )
    return citations


def _unlettered(number: str, path: str, word: str, numbering: Numbering) -> tuple[str, str]:
    """ "Paragraph 4b" is clause (b) of rule 4, unless the document has a rule 4b."""
    lettered = _LETTERED.fullmatch(number)
    if lettered and word in CLAUSE_WORDS and numbering.complete(number) not in numbering.numbers:
        return lettered[1], f"({lettered[2]}){path}"
    return number, path
