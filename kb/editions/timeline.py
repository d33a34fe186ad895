"""Puts the documents of one rule set into editions, adds the editions that they only mention, and orders them."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import islice, pairwise, takewhile

from corpus.document import ParagraphKind
from corpus.text.reading import Source
from extract.model.description import Description
from extract.model.events import Dated, DateRole
from extract.model.vocabulary import Basis, Era, Status, Voice
from extract.rules.printed.starts import plain_value
from kb.editions.members import Member
from kb.editions.rule_set_names import slug
from kb.records import Edition

_PRINTED_SHARE = 0.9  # of the steps from rule to rule; a scan loses a few numbers
_DISCUSSION_SHARE = 0.1  # of the rules' length; an edition printed in full has only headings between its rules
_LINE = 120  # characters; shorter prose is a heading or an entry in a list of contents
_SHRUNK_SHARE = 0.4  # a print this much shorter than an earlier one is more likely its first pages than a repeal
_FEWEST = 3  # rules; fewer are an extract as often as an edition
_MOST_COMPARED = 64  # editions of one year; the busiest parts of a code are amended about weekly


@dataclass(eq=False)
class _Slot:
    """An edition while its documents are gathered."""

    status: Status
    year: int | None
    label: str | None = None  # a designation, or the user's name
    adopted: date | None = None
    effective: date | None = None
    amending: bool = False
    issued: date | None = None  # orders the notices that have no day of their own
    members: list[Member] = field(default_factory=list)
    source: Source | None = None
    before: _Slot | None = None  # for one that is known only to be older than another

    @property
    def day(self) -> date | None:
        return self.effective or self.adopted if self.amending else self.adopted or self.effective


class _Slots:
    """The editions of a rule set, filed so that a document is compared only with those that it could join."""

    def __init__(self) -> None:
        self.all: dict[_Slot, int] = {}
        self._filed: defaultdict[Hashable, dict[_Slot, None]] = defaultdict(dict)

    def file(self, slot: _Slot) -> None:
        """To be called again whenever the slot learns its year or its label."""
        self.all.setdefault(slot, len(self.all))
        numbers = slot.members[0].numbers if slot.members and slot.year is None else None
        for key in (slot.year, slot.effective and slot.effective.year, slot.label and slug(slot.label), numbers):
            if key is not None:
                self._filed[key][slot] = None
        self._filed[slot.status,][slot] = None

    def under(self, *keys: Hashable) -> list[_Slot]:
        """By a year, a label's slug, an undated print's numbers, or a status in a tuple; in the order of entry."""
        found = {slot for key in keys for slot in islice(reversed(self._filed.get(key, {})), _MOST_COMPARED)}
        return sorted(found, key=self.all.__getitem__)


def lay_out(rule_set: str, members: Sequence[Member]) -> list[tuple[Edition, list[Member]]]:
    """In order of time."""
    filed = _Slots()
    for member in sorted(members, key=_precedence):
        _enter(filed, member)
    for slot in list(filed.all):
        for member in slot.members:
            _enter_mentions(filed, slot, member)
    slots = sorted(filed.all, key=_time)
    for slot in list(slots):
        _enter_implied(slots, slot)
    names, editions = _names(slots), list[tuple[Edition, list[Member]]]()
    keys: Counter[str] = Counter()
    in_force: Edition | None = None
    fullest = 0
    for slot in slots:
        key = slug(str(slot.day) if slot.amending and slot.day else slot.label or str(slot.year or names[slot]))
        keys[key] += 1
        base = in_force if slot.amending else None
        edition = Edition(
            key=f"{rule_set}/{key}" + (f"-{keys[key]}" if keys[key] > 1 else ""),
            rule_set=rule_set,
            name=names[slot],
            status=slot.status,
            year=slot.year,
            adopted=slot.adopted,
            effective=slot.effective,
            held=bool(slot.members),
            complete=base.complete if base else any(_is_complete(member, slot, fullest) for member in slot.members),
            amends=base.key if base else None,
            source=slot.source,
        )
        editions.append((edition, slot.members))
        in_force = edition if edition.status is Status.ADOPTED else in_force
        fullest = max([fullest, *(len(member.numbers) for member in slot.members)])
    return editions


def _precedence(member: Member) -> tuple[bool, bool, bool, int, bool]:
    """Dated orders and notices come first, so that proposals, letters and undated papers can join them."""
    own = member.facts.description
    unadopted = own.status not in (Status.ADOPTED, None)
    return unadopted, unadopted and not own.amending, own.year is None, own.year or 0, own.edition is None


def _year_of(own: Description) -> int | None:
    """The user's dates and a name that is a year outrank a year that was inferred."""
    if own.edition and len(own.edition) == 4 and own.edition.isdecimal():
        return int(own.edition)
    days = [day for day in (own.adopted, own.effective) if day]
    return own.year or (days[0].year if days else None)


def _enter(slots: _Slots, member: Member) -> None:
    own = member.facts.description
    paragraphs = member.facts.document.paragraphs
    new = _Slot(own.status or Status.ADOPTED, _year_of(own), own.edition, own.adopted, own.effective, own.amending)
    new.issued = own.issued
    years = range(new.year - 1, new.year + 2) if new.year else [member.numbers]
    near = slots.under(*years, new.label and slug(new.label), (new.status,))
    answered = [slot for slot in near if _answers(member, slot)]
    fitting = answered[-1:] or [slot for slot in near if _shares(slot, new, member)]
    if not fitting and _only_mentions(member):
        return
    if not fitting or (new.year is None and not new.label and len(fitting) > 1):
        new.source = paragraphs[0].source if paragraphs else None
        fitting = [new]
    slot = fitting[-1]
    slot.members.append(member)
    slot.label, slot.year = slot.label or new.label, slot.year or new.year
    slot.adopted, slot.effective = slot.adopted or new.adopted, slot.effective or new.effective
    slots.file(slot)


def _answers(member: Member, slot: _Slot) -> bool:
    """It is a letter or a hearing in the docket of a notice of proposal."""
    own = member.facts.description
    if own.amending or own.edition or not own.docket or not (own.status is slot.status is Status.PROPOSED):
        return False
    return slot.amending and slot.members[0].facts.description.docket == own.docket


def _only_mentions(member: Member) -> bool:
    """It cites rules, as a judgment does, and is no order of their issuer."""
    facts, own = member.facts, member.facts.description
    says_nothing = own.judgment or not (facts.rules or facts.revisions or facts.arguments)
    return says_nothing and own.status is Status.ADOPTED and not (own.amending or own.edition or own.rule_set)


def _shares(slot: _Slot, new: _Slot, member: Member) -> bool:
    if slot.label and new.label:
        return slug(slot.label) == slug(new.label)
    if new.label and slot.year != new.year:
        return False
    debates = not new.amending and new.status is Status.PROPOSED and slot.status is Status.PROPOSED
    if (slot.amending or new.amending) and not debates:
        return slot.amending and new.amending and slot.status is new.status and bool(new.day) and slot.day == new.day
    if new.status is Status.ADOPTED:
        days = ((slot.adopted, new.adopted), (slot.effective, new.effective))
        agree = all(ours == theirs for ours, theirs in days if ours and theirs)
        if new.year is None:
            return slot.year is None and any(member.is_copy_of(other) for other in slot.members)
        return slot.year == new.year and agree and not _is_other_printing(slot, new, member)
    if slot.status is Status.ADOPTED:
        # A proposal of the order's own year is its draft, unless it speaks of that order as past.
        past = any(dated.role is DateRole.EARLIER and dated.year == slot.year for dated in member.facts.chronology)
        steps = [dated.day for dated in member.facts.chronology if dated.role is DateRole.STEP and dated.day]
        late = bool(steps and slot.day and min(steps) > slot.day)
        return new.year is not None and slot.year == new.year and not past and not late
    # A proceeding may run into the next year, and an instalment of its record may give no date.
    return slot.status is new.status and (new.year is None or abs((slot.year or 0) - new.year) <= 1)


def _is_other_printing(slot: _Slot, new: _Slot, member: Member) -> bool:
    """Two prints of a code as of different days of one year."""
    return bool(member.facts.document.metadata.code) and slot.day != new.day


def _enter_mentions(slots: _Slots, own: _Slot, member: Member) -> None:
    facts = member.facts
    mentions = [dated for dated in member.facts.chronology if dated.role is DateRole.EARLIER and not own.amending]
    mentions += [Dated(DateRole.EARLIER, item.year, None, item.source) for item in facts.rules if item.year]
    mentions += [Dated(DateRole.EARLIER, item.year, None, item.source) for item in facts.renumberings if item.year]
    for dated in sorted(mentions, key=lambda dated: (dated.day is None, dated.year is None)):
        if (dated.year and own.year and dated.year > own.year) or (dated.year == own.year and not dated.designation):
            continue
        near = slots.under(dated.year, dated.designation and slug(dated.designation))
        slot = next((slot for slot in near if slot.status is Status.ADOPTED and _is_meant(slot, dated)), None)
        if slot is None:
            slot = _Slot(Status.ADOPTED, dated.year, dated.designation, dated.day, source=dated.source)
            slot.before = None if dated.year else own
        elif slot is not own and slot.year in (None, dated.year):
            slot.year, slot.label = dated.year, slot.label or dated.designation
            slot.adopted = slot.adopted or (dated.day if dated.day != slot.effective else None)
        slots.file(slot)


def _is_meant(slot: _Slot, dated: Dated) -> bool:
    if slot.label and dated.designation and not slot.label.isdecimal():
        return slug(slot.label) == slug(dated.designation)
    return dated.year is not None and dated.year in (slot.year, slot.effective and slot.effective.year)


def _enter_implied(slots: list[_Slot], own: _Slot) -> None:
    """Adds the editions that a document calls "present" or "original", or amends, where nothing dates them."""
    facts = [member.facts for member in own.members if not member.facts.description.amending]
    renumbered = {item.era for f in facts for item in f.renumberings if item.year is None}
    eras = renumbered | {rule.era for f in facts for rule in f.rules if rule.year is None}
    # Where the changes are said to be all, the text in force can be rebuilt from them.
    if own.status is Status.PROPOSED and any(revision.complete for f in facts for revision in f.revisions):
        eras |= {Era.PRESENT}
    if own.amending:
        eras |= {Era.PRESENT}
    if not eras - {Era.OWN}:
        return
    before = takewhile(lambda slot: slot is not own, slots)
    earlier = list(islice((slot for slot in before if slot.status is Status.ADOPTED), 2))
    if Era.PRESENT in eras and not earlier:
        earlier = [_Slot(Status.ADOPTED, None, before=own)]
        slots.insert(slots.index(own), earlier[0])
    # The one earlier edition is not the original, if the document speaks of both.
    both = Era.ORIGINAL in renumbered or any(rule.era is Era.PRESENT for f in facts for rule in f.rules)
    distinct = both and Era.PRESENT in eras and not any(slot.label == "original" for slot in earlier)
    if Era.ORIGINAL in eras and (not earlier or (len(earlier) == 1 and distinct)):
        slots.insert(0, _Slot(Status.ADOPTED, None, "original"))


def _time(slot: _Slot) -> tuple[int, date, int]:
    if slot.year is None and slot.before:
        year, day, _ = _time(slot.before)
        return year, day, -1
    unadopted = slot.status is not Status.ADOPTED
    known = slot.day or (slot.issued if slot.amending else None)
    return slot.year or date.max.year, known or (date.max if unadopted or slot.amending else date.min), 0


def _names(slots: list[_Slot]) -> dict[_Slot, str]:
    years = Counter(slot.year for slot in slots if slot.label in (None, str(slot.year)))
    names: dict[_Slot, str] = {}
    used: Counter[str] = Counter()
    for slot in slots:
        if slot.label:
            name = slot.label
        elif slot.year:
            name = str(slot.day if years[slot.year] > 1 and slot.day else slot.year)
        else:
            later = slot.before and (slot.before.label or slot.before.year)
            name = f"before {later}" if later else "earlier" if slot.before else "undated"
        used[name] += 1
        names[slot] = name if used[name] == 1 else f"{name} ({used[name]})"
    return names


def _is_complete(member: Member, slot: _Slot, fullest: int) -> bool:
    """It prints its rules in a row from the first. `fullest` counts the rules of the longest earlier edition."""
    facts = member.facts
    if facts.description.complete is not None:
        return facts.description.complete
    rules = [rule for rule in facts.rules if rule.basis is Basis.PRINTED and rule.status is slot.status]
    marked_up = any(paragraph.kind is ParagraphKind.SECTION for paragraph in facts.document.paragraphs)
    if marked_up and len(facts.document.spans) <= 1:  # a folder may hold any few of a part's sections
        return len(rules) > 1
    if len(rules) < max(_FEWEST, _SHRUNK_SHARE * fullest) or rules[-1].partial:
        return False
    if any(remark.voice is Voice.ANSWER for remark in facts.remarks):
        return False
    if facts.is_excerpt:
        return False
    first, last = rules[0].source.first_line, rules[-1].source.last_line
    between = [r for r in facts.remarks if len(r.reading.text) > _LINE and first < r.reading.source.first_line < last]
    if sum(len(r.reading.text) for r in between) > _DISCUSSION_SHARE * sum(len(rule.body.text) for rule in rules):
        return False
    values = [plain_value(rule.number.rpartition(".")[2].rpartition(" ")[2]) or 0 for rule in rules]
    # A part starts each subpart at a round number, as 77.21 after 77.14.
    steps = [b - a in (0, 1) or b % 10 == 1 or b % 100 == 0 for a, b in pairwise(values)]
    return values[0] <= 1 and sum(steps) >= _PRINTED_SHARE * len(steps)
