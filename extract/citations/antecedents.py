"""Gives a citation the work that earlier words name, where it says only "thereof" or "Id.", or nothing."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from extract.citations.numbering import Numbering
from extract.citations.works import last_work
from extract.model.citations import Citation

_REACH = 400  # characters; a sentence or two, beyond which a writer names the work again
_THEREOF = re.compile(
    r",? (?:there(?:of|in|to)|(?:of|in) (?:that|said|such|the (?:same|said)) "
    r"(?:(?P<section>section|rule)|code|title|chapter|part|ordinance|order|rules|regulations))\b(?! ?\d| No\.)",
    re.IGNORECASE,
)
_IDEM = re.compile(r"\b(?:id\.|ibid\b\.?|idem\b),? (?:at )?\Z", re.IGNORECASE)
# What stands between the citations of a string: "… § 1 et seq. (1946). See also §§ 2, 4".
_IN_A_STRING = re.compile(
    r"(?:,? et\.? seq\.?)?(?: \([^()]{1,80}\))?"
    r"(?:[.;,]? \(?(?P<signal>(?:but )?(?:see(?: also| generally)?|cf\.|compare|accord)(?:,? e\.g\.)?),?"
    r"|[;,]|[;,]? (?:and|or)) ",
    re.IGNORECASE,
)
_JOINED = re.compile(r",? (?:and|or) |, ")


def with_antecedents(text: str, citations: Sequence[Citation], numbering: Numbering) -> Iterator[Citation]:
    """After "section 9 of the Harbors Act", a plain "section 9" is the same one too."""
    works: dict[tuple[str, str | None], str | None] = {}
    before: Citation | None = None
    for items in _sharing_a_work(text, _lists(citations), numbering):
        for citation in _resolved(text, items, before, numbering):
            name = citation.word, citation.printed
            if citation.outside:
                works[name] = citation.work
            before = _in_work(citation, works[name]) if name in works and citation.is_plain else citation
            yield before


def _lists(citations: Sequence[Citation]) -> list[list[Citation]]:
    lists: list[list[Citation]] = []
    for citation in citations:
        if citation.listed and lists:
            lists[-1].append(citation)
        else:
            lists.append([citation])
    return lists


def _sharing_a_work(text: str, lists: list[list[Citation]], numbering: Numbering) -> list[list[Citation]]:
    """In "section 3 or section 12 of the Penal Code", the name at the end is said of both."""
    for later, items in pairwise(reversed(lists)):
        named_after = later[-1].outside and " of " in later[-1].text and later[0].word == items[0].word
        if named_after and _is_unplaced(items, numbering) and _JOINED.fullmatch(text, items[-1].end, later[0].start):
            items[:] = [_in_work(item, later[-1].work) for item in items]
    return lists


def _resolved(text: str, items: list[Citation], before: Citation | None, numbering: Numbering) -> list[Citation]:
    first, last = items[0], items[-1]
    # The words "of said code" may have been read as part of the citation.
    thereof = _THEREOF.match(text, last.end) or _THEREOF.search(text, last.start, last.end)
    near = before if before and first.start - before.end < _REACH else None
    if first.outside or first.step:
        return items
    if first.number is None:
        return [_in_rule(item, near) for item in items] if thereof and near and near.number else items
    if _is_own_form(first, numbering):
        return items
    if thereof:
        start = max(first.start - _REACH, 0)
        named = last_work(text, start, first.start)
        cited_last = near is not None and (named is None or near.end >= named.end)
        antecedent = near if cited_last else named
        if antecedent and antecedent.outside:
            end = max(last.end, thereof.end())
            whole = [*items[:-1], replace(last, text=text[last.start : end], end=end)]
            return [_in_work(item, antecedent.work) for item in whole]
    elif _IDEM.search(text, max(first.start - len("ibid., at "), 0), first.start):
        # With nothing before it, it looks back to another footnote, and a document never cites itself so.
        if before is None or before.outside:
            return [_in_work(item, before.work if before else None) for item in items]
    elif near and near.outside and _is_unplaced(items, numbering) and _continues_string(text, near, first):
        return [_in_work(item, near.work) for item in items]
    return items


def _continues_string(text: str, before: Citation, citation: Citation) -> bool:
    """In "section 5 of title 46 and section 2", the second may well be the document's own; signs make a string."""
    joint = _IN_A_STRING.fullmatch(text, before.end, citation.start)
    return bool(joint and (joint["signal"] or " of " not in before.text) and citation.text.startswith("§"))


def _is_unplaced(items: Sequence[Citation], numbering: Numbering) -> bool:
    return all(
        item.number and item.is_plain and not item.outside and not _is_own_form(item, numbering) for item in items
    )


def _is_own_form(citation: Citation, numbering: Numbering) -> bool:
    return bool(numbering.prefix) and (citation.printed or "").startswith(f"{numbering.prefix}.")


def _in_work(citation: Citation, work: str | None) -> Citation:
    return citation if citation.outside else replace(citation, number=citation.printed, outside=True, work=work)


def _in_rule(clause: Citation, rule: Citation) -> Citation:
    """ "Section 4, and paragraph (b) thereof"."""
    return replace(
        clause,
        number=rule.number,
        printed=rule.printed,
        era=rule.era,
        year=rule.year,
        outside=rule.outside,
        work=rule.work,
    )
