"""The sentences that open a report: what changed, who asked, who fought it and why, and how it ended."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from corpus.text.quoting import cited
from extract.model.vocabulary import Basis, Part, Stage, Stance, Status, is_unsure
from kb.diff.model import ChangeKind, Diff, Span, Verdict
from kb.knowledge import Knowledge, grouped
from kb.lineage.fates import SURVIVAL_ONLY, Fate, FateKind
from kb.records import Argument, Version
from site_gen.tables.proceedings import client_of
from site_gen.tables.provenance import sentence_of
from site_gen.tables.report.model import Episode, Statement, Text
from site_gen.tables.report.phrasing import counted, day, listed, quoted, section, text_name

# A summary is a few sentences. The sections after it have everything.
MOST_CHANGES, MOST_PARTIES = 3, 4
# In words. A longer passage is left to its section, since cutting it could change its sense.
LONGEST_CHANGE, LONGEST_REASON = 24, 60
# Changes with no more than this many unchanged words between them read as one.
LONGEST_BRIDGE = 1

_STANDS = {
    Stance.OPPOSE: ("opposed it", "seems to have opposed it"),
    Stance.AMEND: ("asked for a change", "seems to have asked for a change"),
    Stance.SUPPORT: ("supported it", "seems to have supported it"),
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
    first = next((text for episode in episodes for text in episode.texts if text.version.text), None)
    for episode in episodes:
        opening = (*_what_changed(knowledge, episode, first), *_reason(episode.reasons))
        contest = tuple(_contest(episode))
        paragraphs += [opening, contest] if episode.reasons else [opening + contest]
    for episode in episodes:
        paragraphs.append(tuple(_ending(knowledge, episode.chapter.fates)))
    return tuple(filter(None, paragraphs))


def _what_changed(knowledge: Knowledge, episode: Episode, first: Text | None) -> Iterator[Statement]:
    chapter = episode.chapter
    label = knowledge.edition_label(chapter.edition.key)
    own = [text for text in episode.texts if text.version.status is not Status.COUNTERPROPOSAL]
    proposing = chapter.edition.status is Status.PROPOSED or any(t.version.status is Status.PROPOSED for t in own)
    proposers = {r.proposer: r.source for r in chapter.revisions if r.stage is Stage.NOTICE and r.proposer}
    if proposing and proposers:
        yield Statement(f"The {label} proposal came from {listed(proposers)}.", tuple(proposers.values()))
    for text in own:
        yield Statement(_told(knowledge, text, text is first, chapter.change), (text.version,))
    if chapter.stated and chapter.change is None:
        verb = "was to change" if chapter.edition.status is Status.PROPOSED else "changed"
        words = f"The record says that the rule {verb} in {label}, but the texts that are held cannot show how in full."
        yield Statement(words, tuple(revision.source for revision in chapter.revisions[:1]))
    elif not own:
        yield Statement(f"The rule is dealt with in the {label} proceeding, whose text of it is not held.")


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
    if not short or (adopted and _follows_proposal(knowledge, version)):
        return told
    return f"{told} {'It' if len(short) == len(changes) else 'Among other changes, it'} {listed(short)}."


def _follows_proposal(knowledge: Knowledge, version: Version) -> bool:
    """Then the proposal's changes and their fate are told, and need no second telling."""
    versions = knowledge.versions_of(version.rule)
    earlier = [v for v in versions[: versions.index(version)] if v.status is not Status.COUNTERPROPOSAL]
    return bool(earlier) and earlier[-1].status is Status.PROPOSED


def _changes(diff: Diff) -> list[tuple[str, int]]:
    """Each change of substance as a predicate, with the number of words that it quotes."""
    found = []
    for row in diff.rows:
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
    """Opponents first. Two unnamed parties may share a description, so their arguments are never gathered."""
    groups = grouped(enumerate(episode.arguments), lambda each: each[1].party or f"\n{each[0]}")
    stands = [stand for group in groups.values() if (stand := _chief([argument for _, argument in group]))]
    stands.sort(key=lambda argument: list(_STANDS).index(argument.stance))
    told = stands[:MOST_PARTIES]
    for argument in told:
        unsure = is_unsure(argument.stance, argument.confidence)
        words = f"{_who(argument)} {_STANDS[argument.stance][unsure]}{' (the stance is unsure)' * unsure}"
        offered = [
            text.version
            for text in episode.texts
            if text.version.status is Status.COUNTERPROPOSAL and text.version.sponsor == argument.witness
        ]
        if offered and argument.stance is Stance.AMEND:
            yield Statement(f"{_who(argument)} offered {_offer(episode, offered[-1])}", (offered[-1],))
        else:
            yield Statement(
                f"{words}: {_quotation(argument)}" if _is_quotable(argument) else f"{words}.", (argument.source,)
            )
        if argument.outcome:
            yield Statement(f"That was {argument.outcome}.", (argument.ruling_source or argument.source,))
    others = [each for group in groups.values() for _, each in group if not any(a in told for _, a in group)]
    if others:
        yield Statement(
            f"The record has {counted(len(others), 'other argument' if told else 'argument')}, given below."
        )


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
    return f"{name}, speaking for {client}," if (client := client_of(argument)) else name


def _is_quotable(argument: Argument) -> bool:
    return argument.gives_reason and len(argument.cited.split()) <= LONGEST_REASON


def _quotation(argument: Argument) -> str:
    words = quoted(argument.cited)
    return words if words.rstrip("”’").endswith((".", "?", "!")) else f"{words}."


def _ending(knowledge: Knowledge, fates: Sequence[Fate]) -> Iterator[Statement]:
    if not fates:
        return
    label = knowledge.edition_label(fates[0].edition)
    traced = [fate for fate in fates if fate.later_version]
    if traced:
        later = knowledge.version[traced[0].later_version or ""]
        name = f"{text_name(knowledge, later)}, {section(later.number)}"
        yield Statement(
            f"The next adopted wording that the corpus holds after the {label} proposal is {name}.", (later,)
        )
        for kind, verb in _FATES.items():
            if whose := [_whose(fate) for fate in traced if fate.fate is kind]:
                yield Statement(f"The wording of {listed(whose)} {verb} in it.")
    for reason, own in grouped((fate for fate in fates if not fate.later_version), lambda fate: fate.reason).items():
        verdict = "is unknown" if own[0].fate is FateKind.UNKNOWN else f"is “{own[0].fate}”"
        yield Statement(f"The fate of {listed(map(_whose, own))} of {label} {verdict}. {reason}")
    if any(SURVIVAL_ONLY in fate.reason for fate in fates):
        yield Statement(SURVIVAL_ONLY)


def _whose(fate: Fate) -> str:
    if fate.status is Status.PROPOSED:
        return "the proposal"
    return f"{fate.sponsor}’s counterproposal" if fate.sponsor else "a counterproposal"
