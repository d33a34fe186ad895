"""Finds every citation of a document, with its lines and the rule in whose text or discussion it stands."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.document import ParagraphKind
from extract.citations.find import find_citations
from extract.citations.heads import CLAUSE_WORDS
from extract.citations.numbering import Numbering, part_of
from extract.model.citations import Citation, CitedAt
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark
from extract.speakers.subjects import is_clipped, is_own, is_unclaimed

_FEWEST_IN_FULL = 3  # citations that show a habit
_SECTION_MARK = re.compile(r"§|S[Ee][Cc]|RULE")
_CLAUSE_NUMBER = re.compile(r"^\(?(\d+)[.)]", re.MULTILINE)
_SENTENCE_END = re.compile(r"(?:^|\n|[.:;][\"']? )\"?$")


def find_cited(
    remarks: Sequence[Remark], rules: Sequence[RuleText], numbering: Numbering, description: Description
) -> tuple[CitedAt, ...]:
    cited: list[CitedAt] = []
    for place, rule in enumerate(rules):
        for reading in (rule.body, *rule.notes):
            for citation in citations_in_rule(reading.text, numbering):
                source = reading.source_of(citation.start, citation.end) if reading.anchors else rule.source
                cited.append(CitedAt(citation, source, rule=place))
    for remark in remarks:
        if remark.kind is not ParagraphKind.SECTION:
            cited += _in_remark(remark, numbering)
    cited = [replace(at, citation=_claimed(at.citation, numbering, description)) for at in cited]
    # In a code of sections, an article is a division and no rule.
    words = Counter(at.citation.word for at in cited if at.citation.number and not at.citation.outside)
    if words["article"] < words["section"] + words["rule"]:
        cited = [at for at in cited if at.citation.word != "article" or at.citation.outside]
    cited = list(_short_numbers_outside(cited, numbering))
    return tuple(_carry_outside(sorted(cited, key=lambda at: at.source.first_line), numbering))


def citations_in_rule(text: str, numbering: Numbering) -> Iterator[Citation]:
    citations = list(_citations(text, numbering))
    markers = set(_CLAUSE_NUMBER.findall(text)) if citations else set()
    for citation in citations:
        # Inside a rule that has a clause 2, "paragraph 2" is that clause.
        bare = citation.word in CLAUSE_WORDS and citation.printed and not citation.clause and citation.is_plain
        if bare and citation.printed in markers:
            yield replace(citation, number=None, printed=None, clause=f"({citation.printed})")
        else:
            yield citation


def _in_remark(remark: Remark, numbering: Numbering) -> Iterator[CitedAt]:
    reading = remark.reading
    for citation in _citations(reading.text, numbering):
        is_division = remark.kind is ParagraphKind.HEADING and citation.word in ("article", "subdivision")
        if remark.kind is ParagraphKind.CREDIT and citation.printed and citation.printed not in numbering.numbers:
            # A note of authority lists statutes.
            citation = replace(citation, number=citation.printed, outside=True)
        if not citation.outside and is_unclaimed(citation.number, remark):
            continue
        if not (is_division or is_clipped(citation, reading, numbering, remark.subject)):
            yield CitedAt(citation, reading.source_of(citation.start, citation.end), subject=remark.subject)


def _citations(text: str, numbering: Numbering) -> Iterator[Citation]:
    """Outside law is shown by its words alone, so each item of such a list has the words of the whole list."""
    lists: list[list[Citation]] = []
    for citation in find_citations(text, numbering):
        if citation.outside and citation.listed and lists:
            lists[-1].append(citation)
        elif not _opens_a_section(text, citation):
            lists.append([citation])
    for items in lists:
        start, end = items[0].start, items[-1].end
        yield from (replace(item, text=text[start:end], start=start, end=end) for item in items)


def _opens_a_section(text: str, citation: Citation) -> bool:
    """After a full stop, "SEC. 12." is a section's own number, or a running head."""
    return bool(
        _SECTION_MARK.match(citation.text)
        and text.startswith((". ", ", "), citation.end)
        and text[citation.end + 2 : citation.end + 3].isupper()
        and _SENTENCE_END.search(text[max(citation.start - 5, 0) : citation.start])
    )


def _claimed(citation: Citation, numbering: Numbering, description: Description) -> Citation:
    """A work that is cited by name may be the document's own."""
    if citation.outside and citation.printed and is_own(citation, description):
        return replace(citation, outside=False, work=None, number=numbering.complete(citation.printed))
    return citation


def _short_numbers_outside(cited: Sequence[CitedAt], numbering: Numbering) -> Iterator[CitedAt]:
    """Where a document cites its sections as "§ 77.14", a "section 553" that it does not print is a statute's."""
    own = [at.citation for at in cited if at.citation.word == "section" and not at.citation.outside]
    in_full = sum(citation.number == citation.printed and bool(part_of(citation.printed or "")) for citation in own)
    for at in cited:
        citation = at.citation
        completed = citation.word == "section" and citation.printed and citation.number != citation.printed
        if completed and in_full >= _FEWEST_IN_FULL and citation.is_plain and citation.number not in numbering.numbers:
            yield replace(at, citation=replace(citation, number=citation.printed, outside=True))
        else:
            yield at


def _carry_outside(cited: list[CitedAt], numbering: Numbering) -> Iterator[CitedAt]:
    """A statute's section, once named in full, is cited by its number alone for the rest of the document."""
    statutes = {
        (at.citation.word, at.citation.printed): at.citation.work
        for at in cited
        if at.citation.outside and at.citation.printed not in numbering.numbers
    }
    for at in cited:
        citation, name = at.citation, (at.citation.word, at.citation.printed)
        if name in statutes and citation.printed and not citation.outside and citation.is_plain:
            yield replace(at, citation=replace(citation, number=citation.printed, outside=True, work=statutes[name]))
        else:
            yield at
