"""Finds the terms that a document defines."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from corpus.document import ParagraphKind
from corpus.text.sentences import sentence_spans
from extract.model.citations import Definition
from extract.model.rules import RuleText
from extract.model.speech import Remark

# These define a term wherever they stand.
_DEFINES = (
    r"(?:is|are|shall be) (?:hereby )?defined (?:as|to (?:be|mean|include))",
    r"(?:shall be|is|are) (?:construed|deemed|taken|held|understood) to mean",
    r"(?:has|have|shall have) the (?:same )?meanings?",
)
# These have other senses, so the term must be in quotation marks or open a rule's sentence.
_MEANS = (
    r"shall mean",
    r"means(?! (?:of|for|that|by|which|whereby|shall|must|may|should|will|is|are|as|or|in|at|with|used|provided)\b)"
    r"(?! and (?!includes))",
)
# These define only a term in quotation marks, or one in a list of definitions.
_INCLUDES = (
    r"(?:shall )?(?:mean|includes?|signif(?:y|ies)|denotes?|refers? to|comprises?)",
    r"(?:shall be|is) (?:construed|deemed|taken|held) to (?:include|signify)",
)
_SCOPE = r"(?:,? (?:as |when |wherever |whenever )?(?:used|employed) [^,.\"]{1,50}?|,? in this \w+|, [^,.\"]{1,60},)?,?"
_CALLED = r"(?i:the (?:terms?|words?|phrases?|expressions?)) "
_WORDS = r"[^\W\d_][\w'/-]*(?: [\w'/-]+){0,6}?"
_SHORT_FORM = r"(?: \([^()]{1,30}\))?"
_MARKER = r"(?:(?:\(\w{1,4}\)|\d{1,3}\.) ?){0,3}"
_LEAD = r"(?:(?:As used|For (?:the )?purposes? of|In) [^,]{1,50}, )?"


def _verbs(*tables: tuple[str, ...]) -> str:
    return "(?:" + "|".join(verb for table in tables for verb in table) + r")\b"


_QUOTED = re.compile(
    rf'(?P<called>{_CALLED})?"(?P<term>[^\W\d_][^"\n]{{0,60}}?)[,.]?"(?:,? (?:or|and) "(?P<other>[^"\n]{{1,60}}?),?")?'
    rf"{_SHORT_FORM}{_SCOPE} {_verbs(_DEFINES, _MEANS, _INCLUDES)}"
)
_NAMED = re.compile(rf"{_CALLED}(?P<term>{_WORDS}){_SCOPE} {_verbs(_DEFINES, _MEANS, _INCLUDES)}")
_STATED = re.compile(
    rf"(?:^{_MARKER}|, (?:and )?|; |\bthat )(?P<term>{_WORDS}){_SHORT_FORM}{_SCOPE} {_verbs(_DEFINES)}"
)
_OPENING = re.compile(rf"{_MARKER}{_LEAD}(?P<term>{_WORDS}){_SHORT_FORM}{_SCOPE} {_verbs(_MEANS)}")
_LISTED = re.compile(rf"{_MARKER}(?P<term>{_WORDS}){_SHORT_FORM} {_verbs(_INCLUDES, (r'is (?:an?|any|the)',))}")
_MEANT = re.compile(rf'\b[Bb]y (?:{_CALLED})?"?(?P<term>{_WORDS})"? is meant\b')
_DASH = r" ?(?:\.? ?(?:—|--)|[–:]| -) ?"
_RUN_IN = re.compile(
    rf'{_MARKER}"?(?P<term>(?=[A-Z]){_WORDS}(?:, \w+(?: \w+)?)?)"?{_SHORT_FORM}(?:{_DASH}|\. )(?=\w+ \w)'
)
_QUOTED_ENTRY = re.compile(rf'"(?P<entry>(?P<term>(?=[A-Z]){_WORDS}){_DASH}(?:An?|The|Any) [^"\n]{{5,600}})"')
_MAY_DEFINE = re.compile(
    r'mean|efin|purpose|s used|signif|—|" (?:shall|incl|refer|denot|compr|as |when|in this|is )|,"|",|he (?:term|word)'
)
_GLOSSARY = re.compile(
    r"\b(?:definitions?|meanings? of (?:terms|words)|terms defined|defined terms|glossary|interpretation)\b", re.I
)
# A clause that opens a list of definitions inside a rule on something else.
_ANNOUNCES = re.compile(
    r"(?:\((?P<letter>[a-y])\) )?(?:Definitions?\b|.{0,120}(?:following (?:\w+ )?(?:definitions|meanings)"
    r"|(?:As used in|purposes? of) th\w+ \w+ ?[:—]$))"
)
_ARTICLE = re.compile(r"(?i:an?|the) ")
_NOT_TERMS = frozenset(
    "this that these those it they he she we i you which what who such there each any all other no some suitable "
    "adequate note notes example examples exception provided if when where whether unless see and or but by as in for "
    "also term terms words".split()
)
_ADJECTIVES = ("able", "ible", "ive", "ical", "opriate", "ient")
_VERBS = frozenset("is are was were be shall must may has have not should would that which".split())


def find_definitions(remarks: Sequence[Remark], rules: Sequence[RuleText]) -> tuple[Definition, ...]:
    found: list[Definition] = []
    for place, rule in enumerate(rules):
        heading = rule.heading.text if rule.heading else None
        for term, start, end in definitions_in_rule(heading, rule.body.text, rule.division):
            source = rule.body.source_of(start, end) if rule.body.anchors else rule.source
            found.append(Definition(term, rule.body.text[start:end], rule.number, source, place))
    glossary = False
    for remark in remarks:
        reading = remark.reading
        if remark.kind in (ParagraphKind.HEADING, ParagraphKind.SECTION):
            glossary = bool(_GLOSSARY.search(reading.text))
        elif remark.kind is ParagraphKind.TEXT:
            for term, start, end in _entries(reading.text, glossary, in_rule=glossary):
                found.append(Definition(term, reading.text[start:end], None, reading.source_of(start, end)))
    return tuple(found)


def definitions_in_rule(heading: str | None, body: str, division: str | None) -> list[tuple[str, int, int]]:
    """Each term, with the start and end of its definition in the body."""
    heading = (heading or "").rstrip(".")
    glossary = bool(_GLOSSARY.search(heading))
    entries = list(_entries(body, glossary, in_rule=True))
    # Some codes give each term a rule of its own, under the term as its heading.
    if not (entries or glossary) and body and _is_term(heading) and _GLOSSARY.search(division or ""):
        return [(heading, 0, len(body))]
    return entries


def _entries(text: str, glossary: bool, in_rule: bool) -> Iterator[tuple[str, int, int]]:
    if not (glossary or _MAY_DEFINE.search(text)):
        return
    lines = [line.span() for line in re.finditer(r"[^\n]+", text)]
    closer = None  # the marker that ends an announced list
    for place, (start, end) in enumerate(lines):
        line = text[start:end]
        if closer and line.startswith(closer):
            glossary, closer = False, None
        if in_rule and not glossary and (announced := _ANNOUNCES.match(line)):
            glossary, closer = True, announced["letter"] and f"({chr(ord(announced['letter']) + 1)})"
        entries = list(_in_line(line, glossary, in_rule))
        # A definition that ends in a colon goes on in the clauses below it.
        if len(entries) == 1 and line.endswith((":", "—")):
            following = place + 1
            while following < len(lines) and _is_subclause(text[slice(*lines[following])], glossary):
                following += 1
            entries = [(entries[0][0], entries[0][1], lines[following - 1][1] - start)]
        yield from ((term, start + first, start + last) for term, first, last in entries)


def _is_subclause(line: str, glossary: bool) -> bool:
    return line.startswith("(") and not any(_terms(line[: line.find(".") + 1 or None], glossary, in_rule=True))


def _in_line(line: str, glossary: bool, in_rule: bool) -> Iterator[tuple[str, int, int]]:
    if quoted := [entry for entry in _QUOTED_ENTRY.finditer(line) if _is_term(entry["term"])]:
        yield from ((entry["term"], *entry.span("entry")) for entry in quoted)
        return
    if not (glossary or _MAY_DEFINE.search(line)):
        return
    found = [
        (term, start, end) for start, end in sentence_spans(line) for term in _terms(line[start:end], glossary, in_rule)
    ]
    run_in = _RUN_IN.match(line) if glossary else None
    if run_in and _is_term(run_in["term"]) and not any(start < run_in.end("term") for _, start, _ in found):
        if not _GLOSSARY.search(run_in["term"]) and not run_in["term"].startswith("General"):
            found = [(run_in["term"], 0, len(line))]
    elif glossary and len({start for _, start, _ in found}) == 1:
        found = [(term, start, len(line)) for term, start, _ in found]
    yield from found


def _terms(sentence: str, glossary: bool, in_rule: bool) -> Iterator[str]:
    matches = [match for match in _QUOTED.finditer(sentence) if in_rule or match["called"] or match.start() == 0]
    if matches:
        yield from (term for match in matches for term in (match["term"], match["other"]) if term)
        return
    matches = [*_NAMED.finditer(sentence)] or [*_MEANT.finditer(sentence)] or [*_STATED.finditer(sentence)]
    if not matches and in_rule and (match := _OPENING.match(sentence) or (glossary and _LISTED.match(sentence))):
        matches = [match]
    for match in matches:
        article = _ARTICLE.match(match["term"])
        term = match["term"][article.end() if article else 0 :].removesuffix(" also")
        # In "all practicable means to" the word is a noun.
        if _is_term(term) and not (term.endswith(_ADJECTIVES) and sentence.startswith(" to ", match.end())):
            either = term.split(" or ")
            # "Board or Agency" is two terms, and "sweet or sour cream" one.
            both = len(either) == 2 and (either[1][:1].isupper() or " " not in either[0] + either[1])
            yield from either if both else [term]


def _is_term(words: str) -> bool:
    split = words.lower().split()
    return (
        0 < len(split) <= 7 and split[0] not in _NOT_TERMS and _VERBS.isdisjoint(split) and split[-1] not in _NOT_TERMS
    )
