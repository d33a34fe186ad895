"""The concordance: for each rule set, a row for each rule and a column for each edition."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from extract.model.vocabulary import Status
from kb.diff.model import Diff, Verdict
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.queries.comparison import NOT_HELD, Comparison, Differ, absence, compare_rule, lacks
from kb.records import Counterpart, Edition, Rule, RuleSet, Version
from site_gen.tables.model import Selection
from site_gen.tables.states import PHRASES, State, state_of

NO_COUNTERPART = "no counterpart"

# Unless editions are chosen, a table gets one counterpart column from the most similar rule set, and more from the next
# most similar until it has this many columns of text. The limit keeps it within a page's width.
TARGET_COLUMNS = 3
# A rule set whose summed counterpart scores are below this share of the best one's would give a nearly empty column.
LEAST_COUNTERPART_SHARE = 0.5


@dataclass(frozen=True, slots=True)
class Column:
    edition: Edition
    label: str
    by_counterpart: bool  # the edition is of another rule set
    rule_set_name: str

    @property
    def title(self) -> str:
        """As "1974" or "1974 proposed"."""
        status = self.edition.status
        return self.label if status is Status.ADOPTED or status in self.label else f"{self.label} {status}"


@dataclass(frozen=True, slots=True)
class Cell:
    """Either a version with some text or a heading, or the words for its absence."""

    version: Version | None
    absence: str | None = None
    comparison: Comparison | None = None  # with the column `since`, if the two can be compared
    since: Column | None = None
    counterpart: Counterpart | None = None
    clause: str | None = None  # the clause of a counterpart that is meant
    alternatives: tuple[Version, ...] = ()  # the edition's drafts and counterproposals
    carried_over: bool = False  # the text is an earlier edition's, which this one did not amend

    @property
    def number(self) -> str:
        return self.version.number + (self.clause or "") if self.version else ""

    @property
    def text(self) -> str:
        return clause_text(self.version, self.clause) if self.version else ""

    @property
    def notes(self) -> tuple[str, ...]:
        return self.version.notes if self.version and not self.clause else ()

    @property
    def text_with_notes(self) -> str:
        return "\n".join(filter(None, (self.text, *self.notes)))

    @property
    def diff(self) -> Diff | None:
        return self.comparison.diff if self.comparison else None

    @property
    def changed(self) -> bool:
        return self.comparison is not None and self.comparison.changed

    @property
    def state(self) -> State:
        change = state_of(self.comparison) if self.comparison else None
        if self.version:
            return change or (State.NOT_HELD if self.version.partial and not has_words(self.version) else State.HELD)
        if change in (State.REMOVED, State.STATED):
            return change
        return State.NOT_HELD if self.absence == NOT_HELD else State.ABSENT

    @property
    def state_words(self) -> str:
        """The state, or the absence where that says more: "repealed" and "reserved", for example."""
        specific = self.state is State.ABSENT or self.absence == "repealed"
        return self.absence if self.absence and specific else self.state

    @property
    def change_sentence(self) -> str:
        """As "Unchanged from 1950." Empty if nothing was compared."""
        return f"{PHRASES[state_of(self.comparison)]} {self.since.label}." if self.comparison and self.since else ""

    @property
    def counterproposals(self) -> tuple[Version, ...]:
        return tuple(version for version in self.alternatives if version.status is Status.COUNTERPROPOSAL)


@dataclass(frozen=True, slots=True)
class RuleRow:
    rule: Rule
    cells: tuple[Cell, ...]

    @property
    def changed(self) -> bool:
        return any(cell.changed for cell in self.cells)


@dataclass(frozen=True, slots=True)
class RuleSetTable:
    rule_set: RuleSet
    columns: tuple[Column, ...]  # in order of time
    rows: tuple[RuleRow, ...]


def concordance(knowledge: Knowledge, selection: Selection, diff: Differ = diff_versions) -> list[RuleSetTable]:
    """A table for each rule set that has a row to show, starting with the one that has most editions."""
    tables = []
    for rule_set in knowledge.rule_sets:
        rules = chosen_rules(knowledge, selection, rule_set.key)
        pairs = (pair for rule in knowledge.rules_of(rule_set.key) for pair in knowledge.counterparts_of(rule.key))
        links = ((knowledge.version[pair.other_version].edition, pair.score) for pair in pairs)
        columns = columns_of(knowledge, selection, rule_set.key, links) if rules else ()
        rows = (row_of(knowledge, rule, columns, diff) for rule in rules)
        if kept := tuple(row for row in rows if row.changed or not selection.changed_only):
            tables.append(RuleSetTable(rule_set, columns, kept))
    return sorted(tables, key=lambda table: -held_editions(table.columns))


def is_reverse(table: RuleSetTable, earlier: Iterable[RuleSetTable], selection: Selection) -> bool:
    """Whether it only shows an earlier table's pairs from the other side, and was not asked for."""
    if selection.reverse or selection.rules or any(c.comparison or c.alternatives for r in table.rows for c in r.cells):
        return False
    own = {column.edition.key for column in table.columns if column.edition.held and not column.by_counterpart}
    return bool(own) and any(
        own <= {column.edition.key for column in other.columns}
        and (selection.editions or held_editions(other.columns) > len(own))
        for other in earlier
    )


def held_editions(columns: Iterable[Column]) -> int:
    return sum(column.edition.held and not column.by_counterpart for column in columns)


def row_of(knowledge: Knowledge, rule: Rule, columns: Sequence[Column], diff: Differ) -> RuleRow:
    return RuleRow(rule, _cells(knowledge, rule.key, columns, diff))


def has_words(version: Version) -> bool:
    return bool(version.text or version.notes)


def clause_text(version: Version, path: str | None) -> str:
    """The clause with its subclauses, or else the whole body."""
    clauses = [clause for clause in version.clauses if clause.path.startswith(path)] if path else ()
    return version.text[clauses[0].start : clauses[-1].end] if clauses else version.text


def chosen_rules(knowledge: Knowledge, selection: Selection, rule_set: str) -> list[Rule]:
    """Those asked for by name; or else those of which the chosen editions have a text, a revision or an argument."""
    rules = knowledge.rules_of(rule_set)
    if selection.rules:
        return [rule for rule in rules if rule.key in selection.rules]
    if not selection.editions:
        return rules
    own = [key for key in selection.editions if knowledge.edition[key].rule_set == rule_set]

    def concerned(rule: str) -> bool:
        named = {version.edition for version in knowledge.versions_of(rule)}
        named.update(revision.edition for revision in knowledge.revisions_of(rule) if revision.edition)
        named.update(position.edition for position in knowledge.positions_of(rule))
        named.update(argument.edition for argument in knowledge.arguments_of(rule) if argument.edition)
        return any(edition in named or knowledge.standing(rule, edition) for edition in own)

    return [rule for rule in rules if concerned(rule.key)] if own else []


def columns_of(
    knowledge: Knowledge, selection: Selection, rule_set: str, links: Iterable[tuple[str, float]]
) -> tuple[Column, ...]:
    """`links` gives the edition and the score of each counterpart of the rule set's rules."""
    editions = [e for e in knowledge.editions_of(rule_set) if not selection.editions or e.key in selection.editions]
    if selection.editions:
        others = [e for e in knowledge.editions if e.key in selection.editions and e.rule_set != rule_set]
    else:
        others = _closest(knowledge, links, max(TARGET_COLUMNS - sum(edition.held for edition in editions), 1))
    for other in others:
        later = (at for at, edition in enumerate(editions) if other.year and edition.year and edition.year > other.year)
        editions.insert(next(later, len(editions)), other)
    return tuple(
        Column(e, knowledge.edition_label(e.key), e.rule_set != rule_set, knowledge.rule_set[e.rule_set].name)
        for e in editions
    )


def _closest(knowledge: Knowledge, links: Iterable[tuple[str, float]], most: int) -> list[Edition]:
    """Of each of the closest rule sets, the edition in which most of the counterparts were found."""
    weights: defaultdict[str, float] = defaultdict(float)
    editions: Counter[str] = Counter()
    for key, score in links:
        editions[key] += 1
        weights[knowledge.edition[key].rule_set] += score
    closest = sorted(weights, key=lambda other: -weights[other])[:most]
    return [
        max(reversed(knowledge.editions_of(other)), key=lambda edition: editions[edition.key])
        for other in closest
        if weights[other] >= LEAST_COUNTERPART_SHARE * weights[closest[0]]
    ]


def _cells(knowledge: Knowledge, rule: str, columns: Sequence[Column], diff: Differ) -> tuple[Cell, ...]:
    cells = []
    passed: list[Column] = []
    known: list[Column] = []  # those that have the rule's text, or are known to lack it
    for column in columns:
        edition = column.edition.key
        if column.by_counterpart:
            cells.append(_counterpart_cell(knowledge, rule, column.edition))
            continue
        since, comparison = _compared(knowledge, rule, edition, known, diff, by_record=False)
        if comparison is None:
            # The record may say that the rule changed since the last edition, though that text or this is not held.
            since, comparison = _compared(knowledge, rule, edition, passed, diff, by_record=True)
        passed.append(column)
        standing = knowledge.standing(rule, edition)
        version = _shown(standing)
        own = (other for other in knowledge.versions_of(rule) if other.edition == edition and other.text)
        alternatives = tuple(other for other in own if other.status is not column.edition.status)
        absent = None if version else absence(knowledge, rule, edition)
        carried_over = version is not None and version.edition != edition
        cells.append(Cell(version, absent, comparison, since, alternatives=alternatives, carried_over=carried_over))
        if version or (standing and standing.reserved) or lacks(knowledge, rule, edition):
            known.append(column)
    return tuple(cells)


def _compared(
    knowledge: Knowledge, rule: str, edition: str, earlier: Sequence[Column], diff: Differ, by_record: bool
) -> tuple[Column, Comparison] | tuple[None, None]:
    """A proposal changes nothing, so what follows it is compared with the text in force."""
    since = max(reversed(earlier), key=lambda column: column.edition.status is Status.ADOPTED, default=None)
    if since is None:
        return None, None
    found = compare_rule(knowledge, rule, since.edition.key, edition, diff)
    if found.change is not Verdict.NOT_HELD or (found.diff and found.diff.rows) or (found.stated and by_record):
        return since, found
    return None, None


def _counterpart_cell(knowledge: Knowledge, rule: str, edition: Edition) -> Cell:
    pairs = [
        pair for pair in knowledge.counterparts_of(rule) if knowledge.rule[pair.other].rule_set == edition.rule_set
    ]
    for pair in pairs:
        if version := _shown(knowledge.standing(pair.other, edition.key)):
            return Cell(
                version, counterpart=pair, clause=pair.other_clause if version.key == pair.other_version else None
            )
    return Cell(None, absence(knowledge, pairs[0].other, edition.key) if pairs else NO_COUNTERPART)


def _shown(version: Version | None) -> Version | None:
    if version is None or version.repealed or version.reserved:
        return None
    return version if version.text or version.notes or version.heading else None
