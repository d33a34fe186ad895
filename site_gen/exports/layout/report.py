"""Lays out the legislative history of one rule or several."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from corpus.text.quoting import cited
from corpus.text.reading import Source
from extract.model.vocabulary import Stance, Status, is_unsure
from kb.diff.model import Diff
from kb.knowledge import Knowledge, grouped
from kb.lineage.fates import SURVIVAL_ONLY, Fate, FateKind
from kb.queries.comparison import STATED
from kb.records import Argument, Revision, Version
from site_gen.exports.layout.concordance import numbered
from site_gen.exports.layout.document import Block, Document, Kind, prose, remark, title
from site_gen.exports.layout.footnotes import Footnotes
from site_gen.exports.layout.grid import Heading, Medium, box, grid, stacked, strong, styled
from site_gen.exports.layout.record import exhibit_contents, exhibit_sentence
from site_gen.exports.layout.redline import abridged, in_substance, redline, whole
from site_gen.exports.layout.runs import Run, Runs, Tracked, printable
from site_gen.tables.proceedings import by_party, capacity_of, drops_notes, ruling_of, with_rulings
from site_gen.tables.provenance import basis_of, caution_sentences, correction_of, sentence_of
from site_gen.tables.quotation import body_of, heading_of
from site_gen.tables.report.model import Episode, RuleReport, Statement, Text
from site_gen.tables.report.phrasing import counted, edition_name, listed, quoted, section, text_name
from site_gen.tables.states import MEANINGS, State

MOST_RULES_IN_TITLE = 4
LONGEST_LETTER = 150  # words; of a longer one the opening paragraphs are printed, and its arguments are quoted above
STANDS = {
    Stance.SUPPORT: "Supports",
    Stance.OPPOSE: "Opposes",
    Stance.AMEND: "Would amend",
    Stance.UNCLEAR: "Stance unclear",
}
KEY = (
    "Drawn by ruletrace from the documents listed below, and from no others. Stances and outcomes are its reading of "
    "the passages that are cited. In quotations, whatever is not in the scan stands in [square brackets], [?] follows "
    "a doubtful word, and […?] marks lost words. In redlines, ",
    Run("inserted", edit=Tracked.INSERTED),
    " and ",
    Run("deleted", edit=Tracked.DELETED),
    " words are so marked, and a row of dots stands for unchanged paragraphs. Differences of case, spelling or "
    "punctuation, and those that the scanner made, are not marked.",
)


def report_document(knowledge: Knowledge, reports: Sequence[RuleReport]) -> Document:
    notes = Footnotes(knowledge)
    several = len(reports) > 1
    blocks: list[Block] = []
    for at, report in enumerate(reports):
        if several:
            blocks += [title(1, section(report.rule.number), new_page=bool(at)), remark(_caption(knowledge, report))]
        blocks += _Layout(knowledge, report, notes, level=1 + several).blocks()
    blocks += [title(1, "Sources"), remark(*KEY), *(prose(entry, kind=Kind.ITEM) for entry in notes.bibliography())]
    numbers = [section(report.rule.number) for report in reports]
    subject = listed(numbers) if len(numbers) <= MOST_RULES_IN_TITLE else f"{len(numbers)} rules"
    rule_sets = dict.fromkeys(knowledge.rule_set[report.rule.rule_set].name for report in reports)
    caption = ", ".join(rule_sets) if several else _caption(knowledge, reports[0])
    name = printable(f"Legislative history of {subject}")
    return Document(name, printable(caption), tuple(blocks), landscape=False, has_contents=several)


def _caption(knowledge: Knowledge, report: RuleReport) -> str:
    others = [section(number) for number in report.numbers if number != report.rule.number]
    facts = (
        report.rule.heading,
        knowledge.rule_set[report.rule.rule_set].name,
        others and f"formerly {listed(others)}",
    )
    return " ".join(sentence_of(fact) for fact in facts if fact)


class _Layout:
    """One rule's sections. They must be made in reading order, since a document's first footnote is the full one."""

    def __init__(self, knowledge: Knowledge, report: RuleReport, notes: Footnotes, level: int) -> None:
        self._knowledge = knowledge
        self._report = report
        self._notes = notes
        self._level = level

    def blocks(self) -> Iterator[Block]:
        sections = {
            "Summary": (prose(*self._said(paragraph)) for paragraph in self._report.summary),
            "Chronology": self._chronology(),
            "The texts": (block for episode in self._report.episodes for block in self._texts(episode)),
            "Arguments and rulings": self._arguments(),
            "Exhibits": self._exhibits(),
            "What became of the proposals": self._fates(),
            "Counterparts": self._counterparts(),
            "What the corpus lacks": (prose(*self._said([gap]), kind=Kind.ITEM) for gap in self._report.gaps),
        }
        for name, blocks in sections.items():
            if own := list(blocks):
                yield from (title(self._level, name), *own)

    def _said(self, statements: Iterable[Statement]) -> Iterator[Run]:
        for at, statement in enumerate(statements):
            yield from (Run(" " * bool(at) + statement.text), self._notes.citing(*statement.sources))

    def _subtitle(self, text: str) -> Block:
        return title(self._level + 1, text[:1].upper() + text[1:])

    def _chronology(self) -> Iterator[Block]:
        rows = [
            (box(step.when), box(step.name), box(step.edition), styled(self._said([step.account])))
            for step in self._report.chronology
        ]
        if rows:
            yield grid(
                None, "Chronology", list(map(Heading, ("Date", "Step", "Edition", "The record"))), rows, Medium.PAGE
            )

    def _texts(self, episode: Episode) -> Iterator[Block]:
        """The reasons and the stated changes follow the text that they are about, or stand for it if none is held."""
        chapter = episode.chapter
        if episode.explained is None and (episode.reasons or episode.instructions or chapter.stated):
            yield self._subtitle(f"the {edition_name(self._knowledge, chapter.edition.key)} proceeding")
            absence = chapter.absence or "that of an earlier edition"
            yield remark(f"Its text of the rule is {absence}.", f" The rule is {STATED}." * chapter.stated)
            yield from self._explanation(episode)
        for text in episode.texts:
            yield from self._text(text, stated=chapter.stated and chapter.change is None)
            if text is episode.explained:
                yield from self._explanation(episode)

    def _text(self, text: Text, stated: bool) -> Iterator[Block]:
        version, diff = text.version, text.diff
        yield self._subtitle(text_name(self._knowledge, version))
        cautions = map(self._notes.retold, caution_sentences(version))
        facts = f"{version.status.capitalize()}; {basis_of(version)}."
        yield remark(facts, self._notes.citing(version), *(f" {caution}" for caution in cautions), leads=True)
        if version.repealed or version.reserved:
            yield prose("[Repealed]" if version.repealed else "[Reserved]", kind=Kind.QUOTATION)
            return
        marked = redline(in_substance(diff), whole_text=True) if diff else ()
        changed = any(run.edit for run in marked)
        # An adopted text is also printed clean. A proposal's redline has every word of it.
        if not changed or version.status is Status.ADOPTED:
            yield _quotation(numbered(section(version.number), whole(version)))
        if stated and not changed and version.status is not Status.COUNTERPROPOSAL:
            yield remark(f"The rule is {STATED}: {MEANINGS[State.STATED]}.")
        elif diff:
            yield self._against(diff, changed)
        if changed:
            whole_text = version.status is Status.PROPOSED
            yield _quotation(numbered(section(version.number), marked) if whole_text else abridged(marked))

    def _against(self, diff: Diff, changed: bool) -> Block:
        earlier = text_name(self._knowledge, diff.old)
        words = f"Redline against {earlier}." if changed else f"No change of substance is seen from {earlier}."
        if diff.new.status is Status.COUNTERPROPOSAL and diff.old.notes and not diff.new.notes:
            words += " It gives no note, which need not mean that the party asked to drop the note."
        return remark(" ".join((words, *map(sentence_of, diff.remarks))), leads=changed)

    def _explanation(self, episode: Episode) -> Iterator[Block]:
        for own in by_party(episode.reasons):
            yield prose(strong("The reason given"), " by ", *_who(own[0], plain=True), ":", leads=True)
            yield from self._argued(own, stances=False)
        if episode.instructions:
            yield prose(strong("Changes stated in the record:"), leads=True)
        for quote, own_changes in grouped(episode.instructions, lambda r: cited(r.quote, r.quote_marks)).items():
            yield self._instruction(quote, own_changes)

    def _instruction(self, quote: str, revisions: Sequence[Revision]) -> Block:
        facts = "; ".join(dict.fromkeys(fact for r in revisions for fact in (r.proposer, r.outcome.value) if fact))
        problems = (f"Not applied: {revision.problem}" for revision in revisions if revision.problem)
        cautions = dict.fromkeys(filter(None, (*problems, *map(correction_of, revisions))))
        after = "".join(f" {self._notes.retold(sentence_of(caution))}" for caution in cautions)
        return prose(quoted(quote), self._notes.citing(revisions[0].source), f" ({facts}){after}", kind=Kind.ITEM)

    def _arguments(self) -> Iterator[Block]:
        for episode in self._report.episodes:
            if episode.arguments:
                yield self._subtitle(f"the {edition_name(self._knowledge, episode.chapter.edition.key)} proceeding")
            for own in by_party(episode.arguments):
                yield prose(*_who(own[0]), leads=True)
                yield from self._argued(own, stances=True)

    def _argued(self, arguments: Sequence[Argument], stances: bool) -> Iterator[Block]:
        for argument, ruling_follows in with_rulings(arguments):
            unsure = is_unsure(argument.stance, argument.confidence)
            stand = (
                f"{STANDS[argument.stance]}{' (unsure)' * unsure}{f'; {argument.outcome}' * bool(argument.outcome)}: "
            )
            told = stances or argument.stance is not Stance.SUPPORT
            correction = f" {correction_of(argument)}".rstrip()
            words = strong(stand * told), quoted(argument.cited), self._notes.citing(argument.source), correction
            yield prose(*words, kind=Kind.QUOTATION)
            if ruling_follows:
                source = self._notes.citing(argument.ruling_source or argument.source)
                yield prose(strong("Ruling: "), quoted(ruling_of(argument)), source, kind=Kind.QUOTATION)

    def _exhibits(self) -> Iterator[Block]:
        for exhibit in (exhibit for episode in self._report.episodes for exhibit in episode.chapter.exhibits):
            yield self._subtitle(exhibit.title)
            yield remark(exhibit_sentence(self._knowledge, exhibit), self._notes.citing(exhibit.source), leads=True)
            lines = exhibit.text.split("\n")
            lengths = accumulate(len(line.split()) for line in lines)
            shown = max(sum(length <= LONGEST_LETTER for length in lengths), 1)
            yield from exhibit_contents(replace(exhibit, text="\n".join(lines[:shown])))
            if rest := len(lines) - shown:
                yield remark(f"It goes on for {counted(rest, 'more paragraph')}, at the lines cited.")

    def _fates(self) -> Iterator[Block]:
        fates = [fate for episode in self._report.episodes for fate in episode.chapter.fates]
        for fate in fates:
            sources: list[Source] = [source for source in (fate.source, fate.later_source) if source]
            reason = fate.reason.replace(SURVIVAL_ONLY, "").strip()
            verdict = strong(f"{self._offer(fate)}: {fate.fate}. ")
            # The redline above has the changes, so where all of them stand they are not listed again.
            all_stand = fate.fate is FateKind.KEPT and len(fate.words) > 1
            each = [words.told(quoted) for words in fate.words]
            deciding = [f"All {len(each)} passages that were looked for stand."] if all_stand else each
            deciding += ["Its note is not in the later text."] * drops_notes(self._knowledge, fate)
            yield prose(verdict, reason, self._notes.citing(*sources), *(f" {words}" for words in deciding))
        if any(SURVIVAL_ONLY in fate.reason for fate in fates):
            yield remark(SURVIVAL_ONLY.replace("That text", "The later text"))

    def _offer(self, fate: Fate) -> str:
        label = edition_name(self._knowledge, fate.edition)
        if fate.status is Status.PROPOSED:
            return f"The {label} proposal"
        return f"The {label} counterproposal{f' of {fate.sponsor}' * bool(fate.sponsor)}"

    def _counterparts(self) -> Iterator[Block]:
        if self._report.counterparts:
            yield remark("Rules of other rule sets on the same subject. None is claimed as a source of this one.")
        for pair in self._report.counterparts:
            other: Version = self._knowledge.version[pair.other_version]
            rule_set = self._knowledge.rule_set[self._knowledge.edition[other.edition].rule_set]
            name = f"{rule_set.name}, {section(other.number)}{pair.other_clause or ''}"
            facts = "".join(f", {fact}" for fact in (heading_of(other), pair.clause and f"for {pair.clause}") if fact)
            note = self._notes.citing(other, clause=pair.other_clause)
            yield prose(strong(name), f"{facts} ({pair.standing}; {basis_of(other)}).", note, leads=True)
            yield prose(body_of(other, pair.other_clause), kind=Kind.QUOTATION)


def _who(argument: Argument, plain: bool = False) -> Runs:
    capacity = capacity_of(argument)
    name = Run(argument.witness) if plain else strong(argument.witness[:1].upper() + argument.witness[1:])
    return name, Run(f" ({capacity})" * bool(capacity))


def _quotation(runs: Runs) -> Block:
    return prose(*stacked(runs).runs, kind=Kind.QUOTATION)
