"""Gives the entries of kb/search their addresses on the site, and their tags the names that the filters show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from extract.model.vocabulary import Stance, Status, stance_label
from kb.knowledge import Knowledge
from kb.records import Version
from kb.search import entries as shared
from kb.search.entry import Indexed, SearchEntry, Tag
from kb.search.model import Kind
from site_gen.site.addresses import Addresses
from site_gen.site.columns import EditionChoice
from site_gen.site.search.histories import History, history_of

# What the filters look at: pairs of a filter's name and a value that lets the entry through.
Facets = tuple[tuple[str, str], ...]
# A text in pieces. One that is not as scanned is a pair: as it was read, and as it is cited.
Pieces = list[str | tuple[str, str]]

_NUMBER_TAGS = tuple(tag.of("") for tag in (Tag.NUMBERED, Tag.SHORT_NUMBERED, Tag.ABOUT))


class Shown(NamedTuple):
    """What a result shows. static/index.js reads the fields in this order."""

    href: str
    number: str
    heading: str
    label: str
    text: Pieces
    source_text: str
    source_href: str
    ruling: Pieces | None = None
    history: History | None = None  # on the first entry of a rule


class BrowserEntry(NamedTuple):
    group: str  # the entries of one rule make one result
    shown: Shown
    facets: Facets
    searched: tuple[str, ...]  # its text, and each name that finds it
    numbers: tuple[str, ...]  # the tags by which a cited number finds it


def entries(knowledge: Knowledge, addresses: Addresses) -> Iterator[BrowserEntry]:
    places = {rule.key: place for place, rule in enumerate(knowledge.rules)}

    def order(indexed: Indexed) -> tuple[int, ...]:
        """Of a rule's texts that match the browser shows the first, so the latest adopted one leads."""
        if version := knowledge.version.get(indexed.version or ""):
            return places[version.rule], version.status is not Status.ADOPTED, -indexed.entry.precedence
        return (len(places),)

    named = _named_tags(knowledge)
    choices = {key: EditionChoice(knowledge.editions_of(key)) for key in {rule.rule_set for rule in knowledge.rules}}
    for rule, run in groupby(sorted(shared.entries(knowledge), key=order), lambda i: i.version and i.entry.rule):
        own, history = list(run), None
        if rule:
            editions = choices[knowledge.rule[rule].rule_set].of(knowledge, rule)
            history = history_of(knowledge, rule, editions, {each.version or "": at for at, each in enumerate(own)})
        for at, (entry, names, tags, version) in enumerate(own):
            shown = _shown(entry, knowledge.version.get(version or ""), addresses)
            yield BrowserEntry(
                entry.rule or str(entry.source),
                shown if at else shown._replace(history=history),
                (*(named[tag] for tag in tags if tag in named), *[("argument", "")] * entry.is_argument),
                (entry.text, *names.split("\n")),
                tuple(tag for tag in tags if tag.startswith(_NUMBER_TAGS)),
            )


def _named_tags(knowledge: Knowledge) -> dict[str, tuple[str, str]]:
    years = {
        dated.year for records in (knowledge.editions, knowledge.documents, knowledge.versions) for dated in records
    }
    return {
        **{Tag.KIND.of(kind): ("kind", kind.value) for kind in Kind},
        **{Tag.EDITION.of(e.key): ("edition", knowledge.edition_label(e.key)) for e in knowledge.editions},
        **{Tag.YEAR.of(year): ("year", str(year)) for year in years},
        **{Tag.STANCE.of(stance): ("stance", stance.value) for stance in Stance},
        **{Tag.PARTY.of(party.key): ("witness", party.name) for party in knowledge.parties},
        # One paragraph may report several parties, so the two filters together must match the same party.
        **{
            Tag.PARTY_STANCE.of(p.key, s): ("witnessStance", f"{p.name}:{s}") for p in knowledge.parties for s in Stance
        },
    }


def _shown(entry: SearchEntry, version: Version | None, addresses: Addresses) -> Shown:
    knowledge, source = addresses.knowledge, addresses.source(entry.source)
    rule = knowledge.rule[entry.rule] if entry.rule else None
    stance = stance_label(Stance(entry.stance), entry.confidence) if entry.stance and entry.is_argument else None
    href, kind = source.href, "Argument" if entry.is_argument else entry.kind.capitalize()
    label: Sequence[str | None] = [kind, entry.witness, stance, entry.outcome, entry.label]
    if rule and entry.kind == Kind.RULE:
        href = addresses.version_href(version) if version else addresses.rule_href(rule.key)
        rule_set = knowledge.rule_set[rule.rule_set].name
        label = [entry.label] if rule_set in entry.label else [rule_set, entry.label]
    elif rule and entry.kind == Kind.REVISION:
        href = addresses.rule_href(rule.key) + "#revisions"
    elif rule and entry.precedence:  # an argument, or testimony that a position quotes
        href = addresses.rule_href(rule.key) + "#debate"
    cut = entry.ruling_start
    return Shown(
        href[1:],
        entry.number or (rule.number if rule else ""),
        (entry.heading or rule.heading or "") if rule else entry.label,
        " · ".join(filter(None, label)),
        _pieces(entry, 0, len(entry.text) if cut is None else cut - 1),
        source.text,
        source.href[1:],
        None if cut is None else _pieces(entry, cut, len(entry.text)),
    )


def _pieces(entry: SearchEntry, start: int, end: int) -> Pieces:
    pieces: Pieces = []
    for left, right, cited in entry.brackets:
        if start <= left and right <= end:
            pieces += [entry.text[start:left], (entry.text[left:right], cited)]
            start = right
    return [piece for piece in (*pieces, entry.text[start:end]) if piece]
