"""The sentences that open a report: what changed, who asked, who fought it and why, and how it ended."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator, Sequence

from corpus.text.quoting import cited
from extract.model.vocabulary import Basis, Part, PositionOutcome, Stage, Stance, Status, is_unsure
from kb.diff.model import ChangeKind, Diff, Span, Verdict
from kb.knowledge import Knowledge, grouped
from kb.lineage.fates import SURVIVAL_ONLY, Fate, FateKind
from kb.records import Argument, Version
from site_gen.tables.proceedings import by_party, client_of, drops_notes
from site_gen.tables.provenance import sentence_of
from site_gen.tables.report.gaps import guessed_years
from site_gen.tables.report.model import Episode, Statement, Text
from site_gen.tables.report.phrasing import body_name, counted, day, edition_name, listed, quoted, section, text_name

# A summary is a few sentences. The sections after it have everything.
MOST_CHANGES, MOST_PARTIES = 3, 4
# In words. A longer passage is left to its section, since cutting it could change its sense.
LONGEST_CHANGE, LONGEST_REASON = 24, 80
# Changes with no more than this many unchanged words between them read as one.
LONGEST_BRIDGE = 1

_STANDS = {
    Stance.OPPOSE: ("opposed {}", "seems to have opposed {}"),
    Stance.AMEND: ("asked for a change", "seems to have asked for a change"),
    Stance.SUPPORT: ("supported {}", "seems to have supported {}"),
}
_FATES = {
    FateKind.KEPT: "was kept",
    FateKind.KEPT_IN_PART: "was kept in part",
    FateKind.NOT_KEPT: "was not kept",
    FateKind.UNKNOWN: "cannot be traced",
}


def summary_of(knowledge: Knowledge, episodes: Sequence[Episode]) -> tuple[tuple[Statement, ...], ...]:
    """Paragraphs, in order of time."""
    if not episodes:
        return ((Statement("The corpus mentions this rule, but holds no text of it and no argument on it."),),)
    paragraphs: list[tuple[Statement, ...]] = []
    first = next((text for episode in episodes for text in episode.own if text.version.text), None)
    # A text by which an earlier proposal is judged is told of in that proposal's ending.
    judging = {f.later_version for e in episodes for f in e.chapter.fates if f.later_edition != f.edition}
    for episode in episodes:
        opening = (*_what_changed(knowledge, episode, first, judging), *_reason(episode.reasons))
        contest = tuple(_contest(episode))
        paragraphs += [opening, contest] if episode.reasons else [opening + contest]
        paragraphs.append(tuple(_ending(knowledge, episode.chapter.fates)))
    return tuple(filter(None, (*paragraphs, tuple(guessed_years(knowledge, episodes)))))


def _what_changed(
    knowledge: Knowledge, episode: Episode, first: Text | None, told: Container[str | None]
) -> Iterator[Statement]:
    chapter = episode.chapter
    label = edition_name(knowledge, chapter.edition.key)
    own = episode.own
    proposing = chapter.edition.status is Status.PROPOSED or any(t.version.status is Status.PROPOSED for t in own)
    proposers = {r.proposer: r.source for r in chapter.revisions if r.stage is Stage.NOTICE and r.proposer}
    if proposing and proposers:
        names = listed(map(body_name, proposers))
        yield Statement(f"A change was proposed by {names} in the {label} proceeding.", tuple(proposers.values()))
    for text in (text for text in own if text.version.key not in told):
        if chapter.stated and chapter.change is None and text.diff and text.diff.verdict is not Verdict.SUBSTANTIVE:
            continue  # nothing is called unchanged while the record says otherwise
        yield Statement(_told(knowledge, text, text is first, chapter.change), (text.version,))
    if chapter.stated and chapter.change is None and not any(text.version.key in told for text in own):
        verb = "was to change" if chapter.edition.status is Status.PROPOSED else "changed"
        words = f"The record says that the rule {verb} in {label}, but the texts that are held cannot show how in full."
        yield Statement(words, tuple(revision.source for revision in chapter.revisions[:1]))
    elif not own and chapter.change is Verdict.REMOVED:
        source = chapter.edition.source
        yield Statement(f"The {label} edition is held whole, and does not have the rule.", (source,) if source else ())
    elif not own and chapter.absence:
        yield Statement(f"The {label} proceeding deals with the rule. Its text of the rule is {chapter.absence}.")


def _told(knowledge: Knowledge, text: Text, is_first: bool, change: Verdict | None) -> str:
    version, diff = text.version, text.diff
    adopted = version.status is Status.ADOPTED
    effective = knowledge.edition[version.edition].effective if adopted else None
    facts = (
        section(version.number) * (not diff or diff.old.number != version.number),
        f"effective {day(effective)}" if effective else "",
        "reconstructed" * (version.basis is Basis.RECONSTRUCTED and not version.repealed),
        "held in part" * (version.partial and bool(version.text)),
    )
    name = text_name(knowledge, version) + (f" ({', '.join(filter(None, facts))})" if any(facts) else "")
    if version.repealed or version.reserved:
        return sentence_of(f"{name} {'repeals the rule' if version.repealed else 'only reserves its number'}")
    if not version.text:
        return f"The body of {name} is not held."
    if diff is None:
        if change is Verdict.ADDED:
            return sentence_of(f"{name} {'added' if adopted else 'would add'} the rule")
        return f"The earliest wording that the corpus holds is {name}." if is_first else f"The corpus holds {name}."
    earlier = text_name(knowledge, diff.old)
    if diff.verdict is not Verdict.SUBSTANTIVE:
        extent = ", as far as the two can be compared" * bool(version.partial or diff.old.partial or diff.remarks)
        return sentence_of(f"{name} shows no change of substance from {earlier}{extent}")
    changes = _changes(diff)
    short = [change for change, length in changes if length <= LONGEST_CHANGE][:MOST_CHANGES]
    told = sentence_of(f"{name} differs in substance from {earlier}")
    if not short:
        return told
    return f"{told} {'It' if len(short) == len(changes) else 'Among other changes, it'} {listed(short)}."


def _changes(diff: Diff) -> list[tuple[str, int]]:
    """Each change of substance as a predicate, with the number of words that it quotes. The body comes first."""
    found = []
    for row in sorted(diff.rows, key=lambda row: row.part is not Part.TEXT):
        place = "" if row.part is Part.TEXT else f" in the {row.part}"
        for spans in _stretches(row.spans):
            old = "".join(cited(span.old, span.old_marks) for span in spans).strip(" ,.;\n")
            new = "".join(cited(span.new, span.new_marks) for span in spans).strip(" ,.;\n")
            if old and new:
                words = f"has {quoted(new)} for {quoted(old)}"
            else:
                words = f"adds {quoted(new)}" if new else f"drops {quoted(old)}"
            found.append((words + place, len(f"{old} {new}".split()) if old or new else LONGEST_CHANGE + 1))
    return found


def _stretches(spans: Sequence[Span]) -> Iterator[Sequence[Span]]:
    changed = [at for at, span in enumerate(spans) if span.change and span.change.kind is ChangeKind.SUBSTANTIVE]
    start = 0
    for place, at in enumerate(changed):
        following = changed[place + 1] if place + 1 < len(changed) else None
        if following is None or sum(len(span.new.split()) for span in spans[at + 1 : following]) > LONGEST_BRIDGE:
            yield spans[changed[start] : at + 1]
            start = place + 1


def _reason(reasons: Sequence[Argument]) -> Iterator[Statement]:
    if chief := next((reason for reason in reasons if reason.gives_reason), None):
        words = f"this reason: {_quotation(chief)}" if _is_quotable(chief) else "reasons, which are quoted below."
        yield Statement(f"{_who(chief)} gave {words}", (chief.source,))


def _contest(episode: Episode) -> Iterator[Statement]:
    parties = by_party(episode.arguments)
    stands = [(chief, own) for own in parties if (chief := _chief(own))]
    # Opponents first. Unnamed parties may be dozens, so one speaks for them and the rest are counted.
    stands.sort(key=lambda stand: (list(_STANDS).index(stand[0].stance), not stand[0].gives_reason))
    unnamed = [stand for stand in stands if not stand[0].named]
    told = [stand for stand in stands if stand[0].named or stand is unnamed[0]][:MOST_PARTIES]
    for argument, all_own in told:
        yield _stand(episode, argument)
        if argument.outcome:
            others = any(each.outcome not in (None, argument.outcome) for each in all_own)
            words = f"That was {argument.outcome}{', though not every point of this party fared alike' * others}."
            yield Statement(words, (argument.ruling_source or argument.source,))
        if own := [each for each in episode.chapter.exhibits if each.party and each.party == argument.party]:
            kinds = listed(counted(count, kind) for kind, count in Counter(each.kind for each in own).items())
            yield Statement(f"The same witness put in {kinds}.", tuple(each.source for each in own))
    if rest := [each for own in parties if all(own is not theirs for _, theirs in told) for each in own]:
        outcomes = Counter(each.outcome for each in rest)
        ruled = [f"{outcomes[outcome]} {outcome}" for outcome in PositionOutcome if outcomes[outcome]]
        tally = f" ({', '.join(ruled)})" if ruled else ""
        yield Statement(f"The record has {counted(len(rest), 'other argument' if told else 'argument')}{tally}.")


def _stand(episode: Episode, argument: Argument) -> Statement:
    offers = (text.version for text in reversed(episode.texts) if text.version.status is Status.COUNTERPROPOSAL)
    offer = next((version for version in offers if version.sponsor == argument.witness), None)
    if offer and argument.stance is Stance.AMEND:
        return Statement(f"{_who(argument)} offered {_offer(episode, offer)}", (offer,))
    unsure = is_unsure(argument.stance, argument.confidence)
    subject = "the proposal" if episode.chapter.edition.status is Status.PROPOSED else "the rule as proposed"
    words = f"{_who(argument)} {_STANDS[argument.stance][unsure].format(subject)}{' (the stance is unsure)' * unsure}"
    return Statement(f"{words}: {_quotation(argument)}" if _is_quotable(argument) else f"{words}.", (argument.source,))


def _offer(episode: Episode, version: Version) -> str:
    diff = next(text.diff for text in episode.texts if text.version is version)
    changes = dict(_changes(diff)) if diff else {}
    short = [change for change, length in changes.items() if length <= LONGEST_CHANGE][:1]
    if not short:
        return "other wording."
    return f"wording that{', among other changes,' * (len(changes) > 1)} {short[0]}."


def _chief(arguments: Sequence[Argument]) -> Argument | None:
    """The first that gives a reason, or else the first that takes a side."""
    sided = [argument for argument in arguments if argument.stance in _STANDS]
    return max(sided, key=lambda argument: argument.gives_reason, default=None)


def _who(argument: Argument) -> str:
    name = argument.witness[:1].upper() + argument.witness[1:]
    return f"{name}, speaking for {body_name(client)}," if (client := client_of(argument)) else name


def _is_quotable(argument: Argument) -> bool:
    return argument.gives_reason and len(argument.cited.split()) <= LONGEST_REASON


def _quotation(argument: Argument) -> str:
    words = quoted(argument.cited)
    return words if words.rstrip("”’").endswith((".", "?", "!")) else f"{words}."


def _ending(knowledge: Knowledge, fates: Sequence[Fate]) -> Iterator[Statement]:
    if not fates:
        return
    label = edition_name(knowledge, fates[0].edition)
    traced = [fate for fate in fates if fate.later_version]
    if traced:
        later = knowledge.version[traced[0].later_version or ""]
        name = f"{text_name(knowledge, later)}, {section(later.number)}"
        yield Statement(f"The next adopted wording that the corpus holds is {name}.", (later,))
        for kind, verb in _FATES.items():
            if own := [fate for fate in traced if fate.fate is kind]:
                yield Statement(f"The wording of {_all_whose(own)} {verb} in it.")
        if any(drops_notes(knowledge, fate) for fate in traced if fate.status is Status.PROPOSED):
            yield Statement("The proposal’s note is not in it.")
    for reason, own in grouped((fate for fate in fates if not fate.later_version), lambda fate: fate.reason).items():
        verdict = "is unknown" if own[0].fate is FateKind.UNKNOWN else f"is “{own[0].fate}”"
        yield Statement(f"In the {label} proceeding, the fate of {_all_whose(own)} {verdict}. {reason}")
    if any(SURVIVAL_ONLY in fate.reason for fate in fates):
        yield Statement(SURVIVAL_ONLY)


def _all_whose(fates: Sequence[Fate]) -> str:
    """As "the proposal and the counterproposals of Ida Voss and Leo Marsh"."""
    sponsors = [fate.sponsor or "an unnamed party" for fate in fates if fate.status is Status.COUNTERPROPOSAL]
    names = ["the proposal"] * (len(sponsors) < len(fates))
    if sponsors:
        names.append(f"the counterproposal{'s' * (len(sponsors) > 1)} of {listed(sponsors)}")
    return listed(names)
