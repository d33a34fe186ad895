"""Knowledge about invented rules for bakeries, built directly, for the tests of search and of the exports."""

from dataclasses import replace
from datetime import date

from corpus.document import ParagraphKind
from corpus.text.reading import Damage, Source
from extract.model.vocabulary import (
    Action,
    Basis,
    EventKind,
    ExhibitKind,
    PositionOutcome,
    RevisionOutcome,
    Stage,
    Stance,
    Status,
    Voice,
)
from extract.rules.outline.clauses import clauses_of
from kb.knowledge import Knowledge
from kb.records import (
    Argument,
    Counterpart,
    DocumentEntry,
    Edition,
    Event,
    Exhibit,
    Party,
    Passage,
    Position,
    Revision,
    Rule,
    RuleSet,
    Turn,
    Version,
)


def edition(year, rule_set="state", **fields):
    given = {"name": str(year), "status": Status.ADOPTED, "complete": True} | fields
    return Edition(key=f"{rule_set}/{year}", rule_set=rule_set, year=year, **given)


def version(rule, of, text, number=None, line=1, **fields):
    given = {"status": of.status, "basis": Basis.PRINTED, "source": Source(f"{of.year}.txt", line, line)} | fields
    return Version(
        key=f"{of.key}/{rule}/{given['status']}",
        rule=rule,
        edition=of.key,
        number=number or rule,
        year=of.year,
        text=text,
        clauses=clauses_of(text),
        **given,
    )


def knowledge(editions, versions, **records):
    sets = {e.key: e.rule_set for e in editions}
    rules = {
        v.rule: Rule(key=v.rule, rule_set=sets[v.edition], edition=v.edition, number=v.number, heading=v.heading)
        for v in versions
    }
    given = {
        "rule_sets": tuple(RuleSet(key=key, name=f"{key.title()} rules") for key in dict.fromkeys(sets.values())),
        "documents": tuple(
            DocumentEntry(
                key=f"{e.year}.txt", file=f"{e.year}.txt", title=f"Order of {e.year}", year=e.year, edition=e.key
            )
            for e in editions
        ),
    }
    return Knowledge(editions=tuple(editions), rules=tuple(rules.values()), versions=tuple(versions), **given | records)


def history(*texts, **fields):
    """One rule, with a text in each of some editions ten years apart. None is an edition without the rule."""
    editions = [edition(1900 + 10 * at) for at in range(len(texts))]
    held = [version("7.1", of, text, **fields) for of, text in zip(editions, texts, strict=True) if text is not None]
    return knowledge(editions, held)


LOST = edition(1899, held=False, complete=False)
FIRST = edition(1910)
SECOND = edition(1930, adopted=date(1930, 4, 2), effective=date(1930, 7, 1))
HEARING = edition(1950, status=Status.PROPOSED, complete=False)
TOWN = edition(1920, "town", name="Bylaw 4")

OVENS = "(a) Each oven shall have a time-lock on its door.\n(b) Flues shall be swept every 90 days."
NEW_OVENS = (
    "(a) Each oven shall have a time-lock on its door.\n(b) A thermometer shall be fitted beside the damper.\n"
    "(c) Flues shall be swept every 60 days."
)
EXEMPTION = ("Brick ovens are exempt until 1932.",)
FLOUR = "Flour shall be stored in covered bins raised above the floor of a class A storeroom."
VERSIONS = (
    version("7.5", FIRST, OVENS, "5", 1, heading="Ovens"),
    version(
        "7.10",
        FIRST,
        FLOUR.replace("the floor", "tbe floor"),
        "6",
        2,
        heading="Flour",
        damage=frozenset({Damage.LETTERS}),
    ),
    version("8", FIRST, "No horse shall be stabled under a bakehouse.", "8", 3, heading="Stables"),
    version("7.5", SECOND, NEW_OVENS, line=1, heading="Ovens", notes=EXEMPTION),
    version("7.10", SECOND, FLOUR, line=2, heading="Flour"),
    version(
        "7.12a-4",
        SECOND,
        "A class B mixer of 1,500 pounds shall lock in time to spare a hand.",
        line=3,
        heading="Mixers",
    ),
    version(
        "7.5", HEARING, NEW_OVENS.replace("thermometer shall", "thermometer may"), heading="Ovens", notes=EXEMPTION
    ),
    version(
        "7.5",
        HEARING,
        NEW_OVENS.replace("thermometer shall", "pyrometer may"),
        line=9,
        heading="Ovens",
        notes=EXEMPTION,
        status=Status.COUNTERPROPOSAL,
        sponsor="Ida Voss",
    ),
    version(
        "3", TOWN, "(a) Yeast shall be kept cool in the café.\n(b) Flues shall be swept monthly.", heading="Upkeep"
    ),
)


def _turn(line, party, text, rule="7.5"):
    source = Source("1950.txt", line, line)
    return Turn(document="1950.txt", rule=rule, number=rule, party=party, voice=Voice.ANSWER, text=text, source=source)


def _position(turn, witness, stance, **fields):
    about = {"rule": turn.rule, "number": turn.number, "edition": HEARING.key, "party": turn.party}
    return Position(**about, witness=witness, stance=stance, quote=turn.text, source=turn.source, **fields)


TURNS = (
    _turn(4, "voss", "We object, for a baker cannot judge the heat without a thermometer."),
    _turn(5, "voss", "I have seen a thermometer save a whole batch. See rule 10 as well."),
    _turn(6, "marsh", "We favor it. A thermometer cracks in a week."),
    _turn(7, "voss", "The bins are quite satisfactory.", "7.10"),
)
BAKERIES = knowledge(
    (LOST, FIRST, SECOND, HEARING, TOWN),
    VERSIONS,
    parties=(
        Party(key="voss", name="Ida Voss", person=True, aliases=("I. Vosz",)),
        Party(key="marsh", name="Leo Marsh", person=True),
        Party(key="guild", name="Master Bakers Guild", person=False),
    ),
    turns=TURNS,
    positions=(
        _position(TURNS[0], "Ida Voss", Stance.OPPOSE, outcome=PositionOutcome.REJECTED),
        _position(TURNS[2], "Leo Marsh", Stance.SUPPORT, organization="Master Bakers Guild"),
        _position(TURNS[3], "Ida Voss", Stance.SUPPORT),
    ),
    revisions=(
        Revision(
            rule="7.5",
            number="7.5",
            edition=HEARING.key,
            action=Action.SUBSTITUTE,
            old="shall",
            new="may",
            clause="(b)",
            proposer="Leo Marsh",
            stage=Stage.NOTICE,
            outcome=RevisionOutcome.PROPOSED,
            quote='Strike out "shall" and insert "may".',
            source=Source("1950.txt", 3, 3),
        ),
    ),
    passages=(
        Passage(document="1930.txt", text=FLOUR, kind=ParagraphKind.TEXT, source=Source("1930.txt", 2, 2)),
        Passage(
            document="1930.txt", text="Wheat prices fall.", kind=ParagraphKind.ASIDE, source=Source("1930.txt", 9, 9)
        ),
    ),
    counterparts=(
        Counterpart(
            rule="7.5",
            other="3",
            score=0.61,
            version=VERSIONS[3].key,
            other_version=VERSIONS[-1].key,
            clause="(c)",
            other_clause="(b)",
        ),
    ),
)


def argument(turn, witness, stance, **fields):
    about = {"document": turn.document, "rule": turn.rule, "number": turn.number, "party": turn.party}
    given = about | {"edition": HEARING.key, "named": True, "quote": turn.text, "cited": turn.text} | fields
    return Argument(witness=witness, stance=stance, source=turn.source, **given)


FINAL = edition(1960)
RULING = "A baker's hand is gauge enough, and the objection fails."
# The same rules, with the whole record of the hearing and a later text that shows what became of the proposal.
DECIDED = replace(
    knowledge(
        (LOST, FIRST, SECOND, HEARING, FINAL, TOWN),
        (*VERSIONS, version("7.5", FINAL, VERSIONS[6].text, "9.5", heading="Ovens", notes=EXEMPTION)),
    ),
    parties=BAKERIES.parties,
    positions=BAKERIES.positions,
    revisions=BAKERIES.revisions,
    counterparts=BAKERIES.counterparts,
    arguments=(
        argument(TURNS[2], "Leo Marsh", Stance.SUPPORT, proponent=True, represents="Board of Bread"),
        argument(
            TURNS[0],
            "Ida Voss",
            Stance.OPPOSE,
            role="Foreman",
            organization="Elm Bakery",
            outcome=PositionOutcome.REJECTED,
            ruling=RULING,
            ruling_source=Source("1960.txt", 8, 8),
        ),
        argument(TURNS[3], "Ida Voss", Stance.SUPPORT, confidence=0.6),
        argument(_turn(8, None, "The whole plan costs too much.", None), "one baker", Stance.OPPOSE, named=False),
    ),
    exhibits=(
        Exhibit(
            document="1950.txt",
            edition=HEARING.key,
            kind=ExhibitKind.TABLE,
            title="Spoiled batches",
            party="voss",
            witness="Ida Voss",
            rule="7.5",
            number="7.5",
            rows=(("Bakery", "Batches"), ("Elm", "1,204"), ("Oak", "37")),
            head_rows=1,
            text="Total 1,241",
            source=Source("1950.txt", 11, 14),
        ),
    ),
    events=(
        Event(
            date=date(1950, 3, 6),
            kind=EventKind.HEARING,
            text="Heard on March 6, 1950.",
            document="1950.txt",
            edition=HEARING.key,
            source=Source("1950.txt", 2, 2),
        ),
    ),
)


def with_words(words):
    """A history in which `words` stand wherever a document's own words can."""
    base = history(f"{words} old", words, heading=words, notes=(words,), division=words)
    place = {"rule": "7.1", "number": "7.1", "edition": "state/1910", "source": Source(words, 1, 1)}
    return replace(
        base,
        rule_sets=(RuleSet(key="state", name=words, issuer=words),),
        editions=(replace(base.editions[0], name=words), base.editions[1]),
        documents=(replace(base.documents[0], title=words, file=words),),
        revisions=(replace(BAKERIES.revisions[0], **place, old=words, quote=words, proposer=words),),
        positions=(replace(BAKERIES.positions[0], **place, witness=words, quote=words),),
        arguments=(replace(DECIDED.arguments[1], **place, witness=words, cited=words, ruling=words),),
        exhibits=(replace(DECIDED.exhibits[0], **place, title=words, rows=((words,), (words,)), text=words),),
        events=(replace(DECIDED.events[0], **place, text=words),),
    )
