"""A built knowledge base, with a method for each query command.

Each method imports what only it needs, since a command's whole run is mostly imports.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from enum import StrEnum
from functools import cached_property, partial
from operator import attrgetter
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from corpus.errors import QueryError
from corpus.text.reading import ILLEGIBLE, Source
from extract.model.vocabulary import PositionOutcome, Stance
from kb.knowledge import Knowledge
from kb.queries.lookup import TypedRule, UnknownRuleError, editions_numbering, find_edition, find_rule, unknown_rule
from kb.records import Argument, Concern, Edition, Finding, Inference, Position, Rule, RuleSet, Version
from kb.storage.load import EVERYTHING, Reader
from ruletrace.location import knowledge_folder

if TYPE_CHECKING:
    from kb.diff.model import Diff
    from kb.lineage.fates import Fate
    from kb.queries.citation import Citations
    from kb.queries.comparison import Comparison
    from kb.queries.footnote import Footnote
    from kb.queries.history import History
    from kb.queries.links import Links
    from kb.search.model import Hit, WordChange

Word = TypeVar("Word", bound=StrEnum)

_TEXTS = ("rules", "versions")
_RECORD = ("revisions", "positions")  # what tells whether a rule is said to have changed
_STORY = (*_RECORD, "arguments", "exhibits", "events")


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

    def label(self, item: Version | Source | str) -> str:
        """The name of a version or of the edition with this key, in words that `show` and `diff` take.

        For a source, its document's short title and its lines.
        """
        if isinstance(item, Source):
            return self._citations.short(item)
        if (item if isinstance(item, str) else item.edition) not in self._catalog.edition:
            self._catalog = self._load()
        return self._catalog.edition_label(item) if isinstance(item, str) else self._catalog.version_label(item)

    def inferences(self) -> list[Inference]:
        """What was inferred about each document, with the evidence."""
        return list(self._load("inferences").inferences)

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
        from ruletrace.searching import changed

        return changed(self._home, words)

    def history(self, rule: str, *, raw: bool = False) -> History:
        """Events, versions, revisions, arguments and fates, edition by edition."""
        from kb.queries.citation import NEEDS
        from kb.queries.history import history_of

        with self._home.database.reading() as reader:
            history = history_of(*_about(reader, rule, (*_STORY, *NEEDS)))
        if raw:
            from kb.queries.scanned import scanned_history

            return scanned_history(history)
        return history

    def show(
        self, rule: str, edition: str | int | None = None, *, as_of: date | str | None = None, raw: bool = False
    ) -> Version:
        """One version: that of an edition, the adopted one in force on a date, or the last adopted so numbered."""
        from kb.queries.choice import Choice, choose, latest

        if edition is not None and as_of is not None:
            raise QueryError("Give an edition or a date, not both.")
        with self._home.database.reading() as reader:
            typed = str(edition) if edition is not None else None if as_of is None else _day(as_of)
            choice = None if typed is None else Choice.parse(reader.load(()), typed)
            knowledge, found = _about(reader, rule, ("events",), [choice.editions] if choice else [])
        version = (
            choose(knowledge, found, choice)
            if choice
            else latest(knowledge, found, editions_numbering(knowledge, found, rule))
        )
        if ILLEGIBLE in version.text:
            from kb.lineage.leads import leads_of

            leads = (lead.told(knowledge.edition_label(lead.later_edition)) for lead in leads_of(knowledge, version))
            version = replace(version, caveat=" ".join(filter(None, (version.caveat, *leads))) or None)
        if raw:
            from kb.queries.scanned import scanned_version

            return scanned_version(version)
        return version

    def cite(self, rule: str, edition: str | int | None = None, *, as_of: date | str | None = None) -> Footnote:
        """A citation for a footnote, of the version that `show` gives. `rule` may end in a clause, as "15(c)"."""
        from kb.queries.citation import NEEDS
        from kb.queries.footnote import footnote

        return footnote(self._load(*NEEDS), self.show(rule, edition, as_of=as_of), TypedRule.parse(rule).clause)

    def diff(self, rule: str, old: str | int | date, new: str | int | date) -> Diff:
        """`old` and `new` are editions, dates or sponsors. Across rule sets, the best counterpart is compared."""
        from kb.queries.choice import Choice
        from kb.queries.difference import diff_rule

        with self._home.database.reading() as reader:
            catalog = reader.load(())
            before, after = (
                Choice.parse(catalog, side if isinstance(side, date) else str(side)) for side in (old, new)
            )
            knowledge, found = _about(reader, rule, ("events",), [before.editions, after.editions])
            if before.reaches(found) != after.reaches(found):
                others = (pair.other for pair in reader.load(["counterparts"], [found.key]).counterparts_of(found.key))
                knowledge = reader.load((*_TEXTS, "counterparts"), {found.key, *others})
        return diff_rule(knowledge, found, before, after, TypedRule.parse(rule).clause)

    def compare(self, old: str | int, new: str | int) -> list[Comparison]:
        """Two editions of one rule set, a row for each rule."""
        from kb.queries.comparison import compare_editions, edition_pair

        with self._home.database.reading() as reader:
            knowledge = reader.load((*_TEXTS, *_RECORD))
        return compare_editions(knowledge, *edition_pair(knowledge, str(old), str(new)))

    def fates(self, rule: str | None = None) -> list[Fate]:
        """Whether the wording of each proposal and counterproposal stands in the next adopted text that is held."""
        from kb.lineage.fates import fates_of
        from kb.queries.citation import NEEDS

        with self._home.database.reading() as reader:
            knowledge = reader.load((*_TEXTS, "revisions", *NEEDS), _keys(reader, rule))
        rules = (each for rule_set in knowledge.rule_sets for each in knowledge.rules_of(rule_set.key))
        return [fate for each in rules for fate in fates_of(knowledge, each.key)]

    def positions(
        self,
        rule: str | None = None,
        *,
        witness: str | None = None,
        organization: str | None = None,
        stance: str | None = None,
        raw: bool = False,
    ) -> list[Position]:
        """Where each named party stood on each rule, in the order of the record."""
        from kb.queries.parties import positions_where
        from kb.queries.scanned import scanned_quotations

        with self._home.database.reading() as reader:
            knowledge = reader.load(("parties", "positions"), _keys(reader, rule))
        found = positions_where(knowledge, witness, organization, _word(Stance, stance))
        return list(map(scanned_quotations, found)) if raw else found

    def arguments(
        self,
        rule: str | None = None,
        *,
        witness: str | None = None,
        stance: str | None = None,
        outcome: str | None = None,
        raw: bool = False,
    ) -> list[Argument]:
        """Each thing that a party urged, with the ruling that answers it."""
        from kb.queries.parties import arguments_where
        from kb.queries.scanned import scanned_quotations

        with self._home.database.reading() as reader:
            knowledge = reader.load(("parties", "arguments"), _keys(reader, rule))
        found = arguments_where(knowledge, witness, _word(Stance, stance), _word(PositionOutcome, outcome, "ruling"))
        return list(map(scanned_quotations, found)) if raw else found

    def refs(self, rule: str) -> Links:
        """What the rule cites, what cites it, its defined terms and its counterparts."""
        from kb.queries.links import links_of, rules_linked

        with self._home.database.reading() as reader:
            knowledge, found = _about(reader, rule, ("references", "terms", "counterparts"))
            return links_of(knowledge, found, reader.load(["rules"], rules_linked(knowledge, found)).rules)

    def check(
        self, concern: str | None = None, *, rule: str | None = None, rule_set: str | None = None
    ) -> list[Finding]:
        """What a person should review: first what could change an answer."""
        with self._home.database.reading() as reader:
            found = reader.findings([wanted] if (wanted := _word(Concern, concern)) else list(Concern))
            rules = _keys(reader, rule)
            key = None if rule_set is None else find_edition(reader.load(()), rule_set).rule_set
        chosen = (each for each in found if (not rules or each.rule in rules) and key in (None, each.rule_set))
        return sorted(chosen, key=attrgetter("rank"))

    def export(
        self,
        format: str,
        output: str | PathLike[str] | None = None,
        *,
        editions: Iterable[str | int] = (),
        rules: Iterable[str] = (),
        changed: bool = False,
        table: str | None = None,
        reverse: bool = False,
    ) -> bytes | None:
        """Write the export to `output` or, without one, return it."""
        from ruletrace.outputs import refuse_to_overwrite
        from site_gen.exports.write import render, write_export
        from site_gen.tables.model import Format, Selection, Table

        if output is not None:
            refuse_to_overwrite(self._home, Path(output))
        kind = _word(Format, format) or Format.JSON
        knowledge = self._load(*(name for name in EVERYTHING if name != "files"))
        chosen = [find_edition(knowledge, str(edition)) for edition in editions]
        keys = tuple(find_rule(knowledge, rule, [chosen]).key for rule in rules)
        selection = Selection(tuple(edition.key for edition in chosen), keys, changed, reverse)
        if output is None:
            return render(knowledge, kind, selection, _word(Table, table))
        write_export(
            knowledge, kind, selection, Path(output), _word(Table, table), partial(refuse_to_overwrite, self._home)
        )
        return None

    def report(
        self, rules: str | Iterable[str], output: str | PathLike[str] | None = None, *, format: str | None = None
    ) -> bytes | None:
        """Write the legislative history of these rules to `output` or, without one, return it.

        `format` is docx, html or md. By default it is that of the file's ending, or else md.
        """
        from kb.queries.citation import NEEDS
        from ruletrace.outputs import refuse_to_overwrite
        from site_gen.exports.write import render_report, report_format, write_file

        kind = report_format(Path(f"report.{format}" if format else output or "report.md"))
        if output is not None:
            refuse_to_overwrite(self._home, Path(output))
        with self._home.database.reading() as reader:
            keys = list(
                dict.fromkeys(_about(reader, rule)[1].key for rule in ([rules] if isinstance(rules, str) else rules))
            )
            if not keys:
                raise QueryError("Name at least one rule to report on.")
            pairs = reader.load(["counterparts"], keys).counterparts
            related = {*keys, *(key for pair in pairs for key in (pair.rule, pair.other))}
            knowledge = reader.load((*_TEXTS, *_STORY, *NEEDS, "counterparts"), related)
        data = render_report(knowledge, keys, kind)
        if output is None:
            return data
        write_file(Path(output), data)
        return None

    def site(self, output: str | PathLike[str] | None = None) -> Path:
        """Write the site, by default within the knowledge base, and return its home page."""
        from ruletrace.pipeline.site import write_stored_site

        return write_stored_site(self._home, None if output is None else Path(output))

    @cached_property
    def _citations(self) -> Citations:
        from kb.queries.citation import NEEDS, Citations

        return Citations(self._load(*NEEDS))

    def _load(self, *names: str) -> Knowledge:
        with self._home.database.reading() as reader:
            return reader.load(names)


def _about(
    reader: Reader, typed: str, more: Sequence[str] = (), within: Sequence[Sequence[Edition]] = ()
) -> tuple[Knowledge, Rule]:
    """The rule that `typed` means, in a slice that holds only the rules that it might mean."""
    knowledge = reader.load((*_TEXTS, *more), reader.rules_numbered(TypedRule.parse(typed).number))
    try:
        return knowledge, find_rule(knowledge, typed, within)
    except UnknownRuleError:
        raise unknown_rule(reader.load(["rules"]), typed) from None


def _keys(reader: Reader, rule: str | None) -> list[str] | None:
    return None if rule is None else [_about(reader, rule)[1].key]


def _word(choices: type[Word], typed: str | None, name: str | None = None) -> Word | None:
    if typed is None:
        return None
    try:
        return choices(typed.casefold())
    except ValueError:
        name = name or choices.__name__.lower()
        raise QueryError(f'"{typed}" is not a {name}. Use one of: {", ".join(choices)}.') from None


def _day(typed: date | str) -> date:
    from extract.description.dates import parse_date

    if isinstance(typed, date):
        return date(typed.year, typed.month, typed.day)
    if day := parse_date(typed):
        return day
    raise QueryError(f'"{typed}" is not a date. Write it as 1974-03-31.')
