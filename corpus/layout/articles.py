"""Sets aside a neighbouring article that shares a page with the document."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from corpus.document import Paragraph, ParagraphKind
from corpus.layout.cues import starts_in_lower_case
from corpus.layout.openings import Opening, opening_of

_MAX_CITING_SHARE = 0.2  # a neighbour may mention a rule in passing, but far less than the document does
_LONGEST_SIGN_OFF = 120
_MAX_TITLE_PARAGRAPHS = 3  # a title, a subtitle and a standfirst
_LONGEST_STANDFIRST = 250

# Magazines set the first word or two of an article in capitals.
_LEAD_WORDS = (
    "THE|THIS|THESE|THERE|AN|IN|ON|AT|AS|FOR|WITH|WHEN|WHILE|AFTER|DURING|SINCE|UNDER|BY|FROM|IT|ONE|TWO|THREE|"
    "MANY|SOME|SEVERAL|ALTHOUGH|ACCORDING|BECAUSE|FOLLOWING|RECENTLY|LAST|NEW|WORK|A [A-Z]{3,}"
)
_LEAD_IN = re.compile(rf"(?:{_LEAD_WORDS})(?: [A-Z]{{2,}}){{0,2}},? (?:[A-Z]?[a-z]|\d)")
_ENACTING = re.compile(r"(?i:.{0,40}\b(?:ordered|resolved|enact(?:ed|s)?|an act|ordinance|hereby|finds|shall)\b)")
_SIGN_OFF = re.compile(r"(?i:\b(?:secretary|commissioners|clerk|adjourned|to be continued\b.*)\.?\]?$)")
_PART_OF_ORDER = re.compile(
    r"(?i:\b(?:appendix|annex|exhibit|schedule|attachment|chapter|part|title|article|order|opinion|dissent\w*|"
    r"concurr\w*|discussion|definitions|forms?|certificate|testimony|statement|hearing|session|errata|supplement\w*)\b)"
)
_OPERATIVE = re.compile(r"(?i:\b(?:shall|hereby|ordered|dissent|effective|moved|objects?|opposes?)\b)")
_MODAL = re.compile(r"\b(?:shall|must|should|may)\b")
_CITATION = re.compile(r"(?i:(?:\b(?:rule|section|sec\.|paragraph|article)s?|§) ?(?:No\. )?\d)|\b\d+\.\d+ [A-Z][a-z]")


def with_neighbours_aside(paragraphs: Sequence[Paragraph]) -> list[Paragraph]:
    """An article that holds rules or testimony is never set aside, whatever its title."""
    starts = dict(_article_starts(paragraphs))
    if not starts.keys() - {0}:
        return list(paragraphs)
    bounds = sorted({0, *starts, len(paragraphs)})
    articles = [paragraphs[start:end] for start, end in pairwise(bounds)]
    weights = [sum(_is_provision(p) or bool(_CITATION.search(p.text)) for p in article) for article in articles]
    most = max(weights)
    result: list[Paragraph] = []
    for start, article, weight in zip(bounds, articles, weights, strict=False):
        aside = weight < _MAX_CITING_SHARE * most and not any(map(_is_provision, article))
        if not start and not starts.get(0):
            aside = aside and starts_in_lower_case(article[0].text)  # the end of the article before
        elif not starts[start]:
            aside = aside and not weight and not any(_OPERATIVE.search(p.text) for p in article)
        result += [replace(p, kind=ParagraphKind.ASIDE, level=0) for p in article] if aside else article
    return result


def _is_provision(paragraph: Paragraph) -> bool:
    opening = opening_of(paragraph.text)
    return opening in (Opening.RULE, Opening.TURN) or (opening is Opening.ITEM and bool(_MODAL.search(paragraph.text)))


def _article_starts(paragraphs: Sequence[Paragraph]) -> Iterator[tuple[int, bool]]:
    """Where each title stands, and whether the type shows for certain that an article begins there."""
    for index, paragraph in enumerate(paragraphs):
        if paragraph.kind is not ParagraphKind.HEADING or opening_of(paragraph.text):
            continue
        before = paragraphs[index - 1] if index else None
        if before and before.kind is ParagraphKind.HEADING:
            continue
        if _has_lead_in(paragraphs[index + 1 : index + 2 + _MAX_TITLE_PARAGRAPHS]):
            yield index, True
        elif before and not _PART_OF_ORDER.search(paragraph.text):
            signed = len(before.text) <= _LONGEST_SIGN_OFF and _SIGN_OFF.search(before.text)
            if signed or (paragraph.level == 1 and starts_in_lower_case(paragraphs[0].text)):
                yield index, False


def _has_lead_in(following: Sequence[Paragraph]) -> bool:
    for paragraph in following:
        if paragraph.kind is ParagraphKind.TEXT and _LEAD_IN.match(paragraph.text):
            return not _ENACTING.match(paragraph.text)
        if len(paragraph.text) > _LONGEST_STANDFIRST or paragraph.text[-1] in '.?"':
            break
    return False
