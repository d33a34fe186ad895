"""The home page: what the collection is about, and what changed in it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple
from urllib.parse import urlencode

from kb.diff.lexicon import FUNCTION_WORDS
from kb.knowledge import Knowledge
from kb.words import WORD, term
from site_gen.site.addresses import Addresses
from site_gen.site.page import Section, WebPage
from site_gen.site.pages.editions import EditionCard
from site_gen.site.pages.overview import MapRow, RuleMap
from site_gen.site.paging import PAGE_WEIGHT, Link
from site_gen.site.phrasing import counted, listed
from site_gen.site.states import CHANGES, StateLink
from site_gen.tables.states import State

HOME_RULE_SETS = 12
HOME_EDITIONS = 36
HOME_ROWS = 120  # a map that is longer than this is sampled on the home page, and read on its own
HOME_SAMPLE = 12
MOST_DEBATED = 6
MOST_CHANGING_EDITIONS = 4
MOST_CHANGED_RULES = 6  # of each edition
MOST_ISSUERS = 3
MOST_SUBJECTS = 8
FEWEST_HEADINGS = 3  # a word in fewer is not what a collection is about
SHORTEST_SUBJECT = 4  # letters
# Words that head rules on any subject.
_DRAFTING_WORDS = {
    term(word)
    for word in "general requirement rule section definition provision purpose scope application reserved where when"
    " used certain other effect shall must".split()
}


class ChangesIn(NamedTuple):
    """What one edition did to the rules."""

    card: EditionCard
    counts: list[tuple[State, int]]
    rules: list[tuple[MapRow, StateLink]]  # the most debated
    concordance: str


@dataclass(frozen=True, slots=True)
class HomeView:
    scope: str
    subjects: list[Link]
    figures: list[tuple[str, Link]]
    changes: list[ChangesIn]  # the latest first
    editions: list[EditionCard]
    maps: list[RuleMap]
    more_rule_sets: int
    debated: list[tuple[Link, int]]


def home_page(knowledge: Knowledge, addresses: Addresses, maps: Sequence[RuleMap], title: str) -> WebPage:
    shown = maps[:HOME_RULE_SETS]
    editions = _in_time(shown)
    counts = [
        (len(knowledge.rules), "rule", Section.RULES),
        (len(knowledge.versions), "text", Section.CONCORDANCE),
        (len(knowledge.arguments), "argument", Section.WITNESSES),
        (len(knowledge.documents), "document", Section.SOURCES),
    ]
    argued = Counter(each.rule for each in knowledge.arguments or knowledge.positions).most_common(MOST_DEBATED + 1)
    changes = {each.card.edition.key: each for whole in shown for each in _changes(whole)}
    view = HomeView(
        _scope(knowledge),
        _subjects(knowledge),
        [(f"{count:,}", Link(noun + "s" * (count != 1), place.link.href)) for count, noun, place in counts if count],
        [changes[c.edition.key] for c in reversed(editions) if c.edition.key in changes][:MOST_CHANGING_EDITIONS],
        editions if len(editions) <= HOME_EDITIONS else [],
        list(_samples(shown)),
        len(maps) - len(shown),
        [(addresses.rule(rule, anchor="debate"), n) for rule, n in argued if rule and n > 1][:MOST_DEBATED],
    )
    return WebPage("/index.html", "home.html", title, view)


def _changes(whole: RuleMap) -> Iterator[ChangesIn]:
    changed: dict[str, list[tuple[MapRow, StateLink]]] = {}
    for row in whole.rows:
        for cell in row.cells:
            if cell.state in CHANGES:
                changed.setdefault(cell.edition, []).append((row, cell))
    for card in whole.editions:
        if own := changed.get(card.edition.key):
            states = Counter(cell.state for _, cell in own)
            own.sort(key=lambda pair: (CHANGES.index(pair[1].state), -pair[0].arguments))
            counts = [(state, states[state]) for state in CHANGES if states[state]]
            yield ChangesIn(card, counts, own[:MOST_CHANGED_RULES], f"{whole.concordance}?state=changed")


def _in_time(maps: Sequence[RuleMap]) -> list[EditionCard]:
    """An undated edition goes just before the next dated one of its rule set, or else last."""
    years: dict[str, float] = {}
    for whole in maps:
        year = inf
        for card in reversed(whole.editions):
            year = years[card.edition.key] = card.edition.year or year
    return sorted((card for whole in maps for card in whole.editions), key=lambda card: years[card.edition.key])


def _samples(maps: Sequence[RuleMap]) -> Iterator[RuleMap]:
    """Short maps of several editions whole, and a few rows of the others, changed ones if there are any."""
    room = PAGE_WEIGHT
    for whole in maps:
        rows = whole.rows
        if len(whole.editions) == 1 or len(rows) > HOME_ROWS:
            rows = ([row for row in rows if any(cell.state in CHANGES for cell in row.cells)] or rows)[:HOME_SAMPLE]
        rows = [row for row in rows if (room := room - row.weight) > 0]
        yield replace(whole, rows=rows)


def _scope(knowledge: Knowledge) -> str:
    if not knowledge.rules:
        argued = f" They hold {counted(len(knowledge.arguments), 'argument')}." * bool(knowledge.arguments)
        return f"No rules were found in these documents.{argued}"
    years = sorted({edition.year for edition in knowledge.editions if edition.year})
    period = f", from {years[0]} to {years[-1]}" if len(years) > 1 else "".join(f", of {year}" for year in years)
    issuers = Counter(knowledge.rule_set[rule.rule_set].issuer for rule in knowledge.rules)
    names = [name for name, _ in issuers.most_common() if name]
    names[MOST_ISSUERS:] = [counted(len(names) - MOST_ISSUERS, "other")] * (len(names) > MOST_ISSUERS)
    verb = "Some were issued" if None in issuers else "Issued"
    issued = f" {verb} by {listed(names, '; ' if any(',' in name for name in names) else ', ')}." if names else ""
    editions, rule_sets = counted(len(knowledge.editions), "edition"), counted(len(knowledge.rule_sets), "rule set")
    return f"{editions} of {rule_sets}{period}.{issued}"


def _subjects(knowledge: Knowledge) -> list[Link]:
    """The words that head the most rules, each in its commonest form."""
    headed = Counter(
        word for rule in knowledge.rules for word in dict.fromkeys(WORD.findall((rule.heading or "").lower()))
    )
    stems: Counter[str] = Counter()
    forms: dict[str, str] = {}
    for word, count in headed.most_common():
        if word.isalpha() and len(word) >= SHORTEST_SUBJECT and word not in FUNCTION_WORDS:
            stems[stem := term(word)] += count
            forms.setdefault(stem, word)
    words = [
        forms[stem] for stem, count in stems.most_common() if count >= FEWEST_HEADINGS and stem not in _DRAFTING_WORDS
    ]
    return [Link(word, f"/search.html?{urlencode({'q': word, 'kind': 'rule'})}") for word in words[:MOST_SUBJECTS]]
