"""A built knowledge base, with a method for each query command.

Each method imports what only it needs, since a command's whole run is mostly imports.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from enum import StrEnum
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from corpus.errors import QueryError
from extract.model.vocabulary import Stance
from kb.knowledge import Knowledge
from kb.queries.lookup import TypedRule, UnknownRuleError, editions_numbering, find_edition, find_rule, unknown_rule
from kb.records import Concern, Edition, Finding, Position, Rule, RuleSet, Version
from kb.storage.load import EVERYTHING, Reader
from ruletrace.location import knowledge_folder

if TYPE_CHECKING:
    from kb.diff.model import Diff
    from kb.queries.comparison import Comparison
    from kb.queries.history import History
    from kb.queries.links import Links
    from kb.search.model import Hit, WordChange

Word = TypeVar("Word", bound=StrEnum)

_TEXTS = ("rules", "versions")


def open(kb: str | PathLike[str] | None = None, *, database: str | None = None) -> KnowledgeBase:
    """Open the knowledge base in the folder `kb`: by default `RULETRACE_KB`, or else `./ruletrace-kb`."""
    return KnowledgeBase(kb, database=database)


class KnowledgeBase:
    """Holds nothing open. Each call reads the latest complete build."""

    def __init__(self, kb: str | PathLike[str] | None = None, *, database: str | None = None) -> None:
        self._home = knowledge_folder(kb, database)
        self._home.recover()
        self._catalog = self._load()

    def rule_sets(self) -> list[RuleSet]:
        """Each issuer's body of rules."""
        return list(self._load().rule_sets)

    def editions(self) -> list[Edition]:
        """Every edition, held or only mentioned, in order of time within each rule set."""
        return list(self._load().editions)

    def label(self, item: Version | str) -> str:
        """The name of a version, or of the edition with this key, in words that `show` and `diff` take."""
        if (item if isinstance(item, str) else item.edition) not in self._catalog.edition:
            self._catalog = self._load()
        return self._catalog.edition_label(item) if isinstance(item, str) else self._catalog.version_label(item)

    def search(
        self,
        query: str,
        *,
        edition: str | int | None = None,
        year: int | None = None,
        kind: str | None = None,
        witness: str | None = None,
        stance: str | None = None,
        limit: int = 10,
    ) -> list[Hit]:
        """Rules, revisions and testimony, best first."""
        from kb.search.model import Filters, Kind
        from ruletrace.searching import search

        key = None if edition is None else find_edition(self._load(), str(edition)).key
        return search(self._home, query, Filters(key, year, _word(Kind, kind), witness, _word(Stance, stance)), limit)

    def changed(self, words: str) -> list[WordChange]:
        """When these words entered or left the rules."""
        from kb.search.changed import changed_words

        return changed_words(self._load(*_TEXTS), words)

    def history(self, rule: str) -> History:
        """Versions, revisions and positions, edition by edition."""
        from kb.queries.history import history_of

        with self._home.database.reading() as reader:
            return history_of(*_about(reader, rule, ("revisions", "positions")))

    def show(
        self, rule: str, edition: str | int | None = None, *, as_of: date | str | None = None, raw: bool = False
    ) -> Version:
        """One version: that of an edition, the adopted one in force on a date, or the last adopted so numbered."""
        from kb.queries.choice import Choice, as_scanned, choose, latest

        if edition is not None and as_of is not None:
            raise QueryError("Give an edition or a date, not both.")
        with self._home.database.reading() as reader:
            typed = str(edition) if edition is not None else None if as_of is None else _day(as_of)
            choice = None if typed is None else Choice.parse(reader.load(()), typed)
            knowledge, found = _about(reader, rule, within=[choice.editions] if choice else [])
        version = (
            choose(knowledge, found, choice)
            if choice
            else latest(knowledge, found, editions_numbering(knowledge, found, rule))
        )
        return as_scanned(version) if raw else version

    def diff(self, rule: str, old: str | int | date, new: str | int | date) -> Diff:
        """`old` and `new` are editions, dates or sponsors. Across rule sets, the best counterpart is compared."""
        from kb.queries.choice import Choice
        from kb.queries.difference import diff_rule

        with self._home.database.reading() as reader:
            catalog = reader.load(())
            before, after = (
                Choice.parse(catalog, side if isinstance(side, date) else str(side)) for side in (old, new)
            )
            knowledge, found = _about(reader, rule, within=[before.editions, after.editions])
            if before.reaches(found) != after.reaches(found):
                others = (pair.other for pair in reader.load(["counterparts"], [found.key]).counterparts_of(found.key))
                knowledge = reader.load((*_TEXTS, "counterparts"), {found.key, *others})
        return diff_rule(knowledge, found, before, after, TypedRule.parse(rule).clause)

    def compare(self, old: str | int, new: str | int) -> list[Comparison]:
        """Two editions of one rule set, a row for each rule."""
        from kb.queries.comparison import compare_editions, edition_pair

        knowledge = self._load(*_TEXTS)
        return compare_editions(knowledge, *edition_pair(knowledge, str(old), str(new)))

    def positions(
        self,
        rule: str | None = None,
        *,
        witness: str | None = None,
        organization: str | None = None,
        stance: str | None = None,
    ) -> list[Position]:
        """Who said what, in the order of the record."""
        from kb.queries.parties import positions_where

        with self._home.database.reading() as reader:
            knowledge = reader.load(("parties", "positions"), None if rule is None else [_about(reader, rule)[1].key])
        return positions_where(knowledge, witness, organization, _word(Stance, stance))

    def refs(self, rule: str) -> Links:
        """What the rule cites, what cites it, its defined terms and its counterparts."""
        from kb.queries.links import links_of, rules_linked

        with self._home.database.reading() as reader:
            knowledge, found = _about(reader, rule, ("references", "terms", "counterparts"))
            return links_of(knowledge, found, reader.load(["rules"], rules_linked(knowledge, found)).rules)

    def check(self, concern: str | None = None) -> list[Finding]:
        """What a person should review, most important first."""
        with self._home.database.reading() as reader:
            return list(reader.findings([wanted] if (wanted := _word(Concern, concern)) else list(Concern)))

    def export(
        self,
        format: str,
        output: str | PathLike[str] | None = None,
        *,
        editions: Iterable[str | int] = (),
        rules: Iterable[str] = (),
        changed: bool = False,
        table: str | None = None,
    ) -> bytes | None:
        """Write the export to `output` or, without one, return it."""
        from site_gen.exports.write import render, write_export
        from site_gen.tables.model import Format, Selection, Table

        kind = _word(Format, format) or Format.JSON
        knowledge = self._everything(files=False)
        chosen = [find_edition(knowledge, str(edition)) for edition in editions]
        keys = tuple(find_rule(knowledge, rule, [chosen]).key for rule in rules)
        selection = Selection(tuple(edition.key for edition in chosen), keys, changed)
        if output is None:
            return render(knowledge, kind, selection, _word(Table, table))
        write_export(knowledge, kind, selection, Path(output), _word(Table, table))
        return None

    def site(self, output: str | PathLike[str] | None = None) -> Path:
        """Write the site, by default within the knowledge base, and return its home page."""
        from ruletrace.pipeline.cache import Cache
        from ruletrace.pipeline.site import prepare_site
        from ruletrace.pipeline.workers import start_workers
        from site_gen.site.write import write_site

        home = self._home
        with start_workers(None, None, Cache(None)) as workers:
            if output is not None and Path(output).resolve() != home.site.resolve():
                write_site(self._everything(), Path(output), workers)
                return Path(output, "index.html")
            with home.locked(), home.database.reading() as reader:
                prepare_site(home, reader.stamp().fingerprint, reader.load(), workers)
                home.tidy()
        return home.site / "index.html"

    def _load(self, *names: str) -> Knowledge:
        with self._home.database.reading() as reader:
            return reader.load(names)

    def _everything(self, files: bool = True) -> Knowledge:
        return self._load(*(name for name in EVERYTHING if files or name != "files"))


def _about(
    reader: Reader, typed: str, more: Sequence[str] = (), within: Sequence[Sequence[Edition]] = ()
) -> tuple[Knowledge, Rule]:
    """The rule that `typed` means, in a slice that holds only the rules that it might mean."""
    knowledge = reader.load((*_TEXTS, *more), reader.rules_numbered(TypedRule.parse(typed).number))
    try:
        return knowledge, find_rule(knowledge, typed, within)
    except UnknownRuleError:
        raise unknown_rule(reader.load(["rules"]), typed) from None


def _word(choices: type[Word], typed: str | None) -> Word | None:
    if typed is None:
        return None
    try:
        return choices(typed.casefold())
    except ValueError:
        raise QueryError(f'"{typed}" is not a {choices.__name__.lower()}. Use one of: {", ".join(choices)}.') from None


def _day(typed: date | str) -> date:
    from extract.description.dates import parse_date

    if isinstance(typed, date):
        return date(typed.year, typed.month, typed.day)
    if day := parse_date(typed):
        return day
    raise QueryError(f'"{typed}" is not a date. Write it as 1974-03-31.')
