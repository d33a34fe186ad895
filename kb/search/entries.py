"""What the terminal and the site search: each version, revision, argument and turn, and the other paragraphs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from corpus.text.reading import Reading, Source
from extract.model.vocabulary import Part, Status, Voice
from kb.knowledge import Knowledge, grouped
from kb.records import Position, Reference, Revision, Turn
from kb.search.brackets import searchable
from kb.search.entry import Indexed, SearchEntry, Tag
from kb.search.model import Kind
from kb.words import short_number


def entries(knowledge: Knowledge) -> list[Indexed]:
    """In the order of the files and their lines."""
    labels = {edition.key: knowledge.edition_label(edition.key) for edition in knowledge.editions}
    found = [
        *_versions(knowledge, labels),
        *_rules_not_held(knowledge, labels),
        *_revisions(knowledge, labels),
        *_testimony(knowledge, labels),
        *_arguments(knowledge, labels),
        *_other_passages(knowledge),
    ]
    return sorted(found, key=lambda indexed: indexed.entry.place[:2])


def _versions(knowledge: Knowledge, labels: dict[str, str]) -> Iterator[Indexed]:
    carried = _carried_over(knowledge)
    parties = {party.name: party.key for party in knowledge.parties}
    for rule in knowledge.rules:
        for order, version in enumerate(versions := knowledge.versions_of(rule.key)):
            edition = knowledge.edition[version.edition]
            plain_label = version.status is Status.ADOPTED and not version.sponsor
            own = version.status is edition.status and not version.repealed
            text, brackets = searchable((*version.readings(Part.TEXT), *version.readings(Part.NOTE)))
            entry = SearchEntry(
                kind=Kind.RULE.value,
                rule=rule.key,
                number=version.number,
                heading=version.heading,
                edition=edition.key,
                label=labels[edition.key] if plain_label else knowledge.version_label(version),
                year=version.year,
                text=text,
                brackets=brackets,
                place=_place(version.source),
                precedence=order + own * len(versions),
            )
            tags = [Tag.EDITION.of(later) for later in carried.get(version.key, ())]
            if version.sponsor in parties:
                tags.append(Tag.PARTY.of(parties[version.sponsor]))
            # A heading says what the whole rule is about, so its words count twice.
            yield _indexed(entry, (version.heading, version.heading, edition.name, version.sponsor), tags, version.key)


def _rules_not_held(knowledge: Knowledge, labels: dict[str, str]) -> Iterator[Indexed]:
    """A rule that has no version is found by its number and heading. Its source is a place that mentions it."""
    mentions: list[Revision | Position | Turn | Reference]
    mentions = [*knowledge.revisions, *knowledge.positions, *knowledge.turns, *knowledge.references]
    sources = {mention.rule: mention.source for mention in reversed(mentions)}
    for rule in knowledge.rules:
        if rule.key in sources and not knowledge.versions_of(rule.key):
            entry = SearchEntry(
                kind=Kind.RULE.value,
                rule=rule.key,
                number=rule.number,
                heading=rule.heading,
                edition=rule.edition,
                label=f"{labels[rule.edition]}, not held",
                year=knowledge.edition[rule.edition].year,
                place=_place(sources[rule.key]),
            )
            yield _indexed(entry, (rule.heading,), ())


def _carried_over(knowledge: Knowledge) -> dict[str, list[str]]:
    """For each version, the amending editions that leave it standing."""
    carried: dict[str, list[str]] = {}
    for edition in knowledge.editions:
        for rule in knowledge.rules_of(edition.rule_set) if edition.amends else ():
            if version := knowledge.standing(rule.key, edition.key):
                carried.setdefault(version.key, []).append(edition.key)
    return carried


def _revisions(knowledge: Knowledge, labels: dict[str, str]) -> Iterator[Indexed]:
    parties = {party.name: party.key for party in knowledge.parties}
    for revision in knowledge.revisions:
        sides = ((revision.old, revision.old_marks), (revision.new, revision.new_marks))
        unquoted = [Reading(words, marks=marks) for words, marks in sides if words and words not in revision.quote]
        text, brackets = searchable((Reading(revision.quote, marks=revision.quote_marks), *unquoted))
        entry = SearchEntry(
            kind=Kind.REVISION.value,
            rule=revision.rule,
            number=revision.number,
            heading=_heading(knowledge, revision.rule),
            edition=revision.edition,
            label=labels[revision.edition] if revision.edition else revision.source.file,
            year=knowledge.edition[revision.edition].year if revision.edition else None,
            witness=revision.proposer,
            text=text,
            brackets=brackets,
            place=_place(revision.source),
        )
        tags = [Tag.PARTY.of(parties[revision.proposer])] if revision.proposer in parties else []
        yield _indexed(entry, (revision.proposer,), tags)


def _testimony(knowledge: Knowledge, labels: dict[str, str]) -> Iterator[Indexed]:
    names = {party.key: party.name for party in knowledge.parties}
    keys = {party.name: party.key for party in knowledge.parties}
    in_file = grouped(knowledge.positions, lambda position: position.source.file)
    argued = {(argument.edition, argument.rule, argument.party) for argument in knowledge.arguments}
    unplaced = dict.fromkeys(p for p in knowledge.positions if (p.edition, p.rule, p.party) not in argued)

    def indexed(turn: Turn, edition: str | None, label: str, years: list[int], held: list[Position]) -> Indexed:
        speaker = names.get(turn.party) if turn.party else None
        about = held[0] if held and not turn.rule else turn
        own = [position for position in held if position.rule == about.rule]
        stances = {position.stance.value for position in own}
        entry = SearchEntry(
            kind=Kind.TESTIMONY.value,
            rule=about.rule,
            number=about.number,
            heading=_heading(knowledge, about.rule),
            edition=edition,
            label=label,
            year=years[0] if years else None,
            witness=speaker or "; ".join(dict.fromkeys(position.witness for position in own)) or None,
            stance=stances.pop() if len(stances) == 1 else None,
            confidence=min((p.confidence for p in own if p.confidence is not None), default=None),
            text=turn.text,
            brackets=searchable([Reading(turn.text, marks=turn.marks)])[1],
            place=_place(turn.source),
            precedence=int(any(position.quote in turn.text for position in held)),
        )
        tags = [Tag.YEAR.of(year) for year in years] + ([Tag.PARTY.of(turn.party)] if turn.party else [])
        for position in held:
            tags += [Tag.STANCE.of(position.stance), Tag.ABOUT.of(position.number)]
            for party in filter(None, (position.party, keys.get(position.represents or ""))):
                tags += [Tag.PARTY.of(party), Tag.PARTY_STANCE.of(party, position.stance)]
        return _indexed(entry, dict.fromkeys((entry.witness, *(position.organization for position in own))), tags)

    for turn in knowledge.turns:
        document = knowledge.document[turn.document]
        held = _stated(turn, in_file.get(turn.source.file, []))
        for position in held:
            unplaced.pop(position, None)
        edition = knowledge.edition[document.edition] if document.edition else None
        years = [year for year in (edition and edition.year, document.year) if isinstance(year, int)]
        yield indexed(turn, document.edition, labels[edition.key] if edition else document.title, years, held)
    for position in unplaced:
        year = knowledge.edition[position.edition].year
        yield indexed(
            _as_turn(position), position.edition, labels[position.edition], [year] if year else [], [position]
        )


def _arguments(knowledge: Knowledge, labels: dict[str, str]) -> Iterator[Indexed]:
    """Each is found by its own words and by those of its ruling."""
    keys = {party.name: party.key for party in knowledge.parties}
    for argument in knowledge.arguments:
        document, edition = knowledge.document[argument.document], knowledge.edition.get(argument.edition or "")
        years = [year for year in (edition and edition.year, document.year) if isinstance(year, int)]
        ruling = Reading(argument.ruling or "", marks=argument.ruling_marks)
        text, brackets = searchable((Reading(argument.quote, marks=argument.quote_marks), ruling))
        entry = SearchEntry(
            kind=Kind.TESTIMONY.value,
            rule=argument.rule,
            number=argument.number,
            heading=_heading(knowledge, argument.rule),
            edition=argument.edition,
            label=labels[edition.key] if edition else document.title,
            year=years[0] if years else None,
            witness=argument.witness,
            stance=argument.stance.value,
            text=text,
            brackets=brackets,
            place=_place(argument.source),
            precedence=2,
            is_argument=True,
            confidence=argument.confidence,
            outcome=argument.outcome.value if argument.outcome else None,
            ruling_start=len(text) - len(ruling.text) if ruling.text else None,
        )
        tags = [Tag.STANCE.of(argument.stance), *map(Tag.YEAR.of, years)]
        for party in filter(None, (argument.party, keys.get(argument.represents or ""))):
            tags += [Tag.PARTY.of(party), Tag.PARTY_STANCE.of(party, argument.stance)]
        yield _indexed(entry, dict.fromkeys((argument.witness, argument.represents, argument.proposal)), tags)


def _stated(turn: Turn, positions: list[Position]) -> list[Position]:
    """The positions that a turn argues or reports."""
    if turn.party:
        own = (position for position in positions if position.party == turn.party)
        return [position for position in own if position.rule == turn.rule or turn.source.overlaps(position.source)]
    # The passages of several parties may overlap. A paragraph that quotes one of them is about that one.
    near = [position for position in positions if turn.source.overlaps(position.source)]
    return [position for position in near if position.quote in turn.text] or near


def _as_turn(position: Position) -> Turn:
    return Turn(
        document=position.source.file,
        rule=position.rule,
        number=position.number,
        party=position.party,
        voice=Voice.ANSWER,
        text=position.quote,
        marks=position.quote_marks,
        source=position.source,
    )


def _other_passages(knowledge: Knowledge) -> Iterator[Indexed]:
    covered: dict[str, set[int]] = {}
    sources = {version.source for version in knowledge.versions} | {turn.source for turn in knowledge.turns}
    for source in sources:
        covered.setdefault(source.file, set()).update(range(source.first_line, source.last_line + 1))
    for passage in knowledge.passages:
        if passage.source.first_line not in covered.get(passage.source.file, ()):
            document = knowledge.document[passage.document]
            entry = SearchEntry(
                kind=Kind.OTHER.value,
                label=document.title,
                year=document.year,
                text=passage.text,
                brackets=searchable([Reading(passage.text, marks=passage.marks)])[1],
                place=_place(passage.source),
            )
            yield _indexed(entry, (), ())


def _indexed(
    entry: SearchEntry, names: Iterable[str | None], tags: Iterable[str], version: str | None = None
) -> Indexed:
    every = {*tags, Tag.KIND.of(entry.kind)}
    if entry.edition:
        every.add(Tag.EDITION.of(entry.edition))
    if entry.year:
        every.add(Tag.YEAR.of(entry.year))
    if entry.number and entry.kind == Kind.RULE:
        every |= {Tag.NUMBERED.of(entry.number), Tag.SHORT_NUMBERED.of(short_number(entry.number))}
    elif entry.number:
        every |= {Tag.ABOUT.of(entry.number), Tag.ABOUT.of(short_number(entry.number))}
    return Indexed(entry, "\n".join(filter(None, names)), tuple(sorted(every)), version)


def _heading(knowledge: Knowledge, rule: str | None) -> str | None:
    return knowledge.rule[rule].heading if rule else None


def _place(source: Source) -> tuple[str, int, int, int | None]:
    return source.file, source.first_line, source.last_line, source.page
