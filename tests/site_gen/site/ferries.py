"""An invented body of ferry rules, given as records, with something of every kind that the site shows."""

import io
from dataclasses import replace
from datetime import date

from PIL import Image

from corpus.document import Page, ParagraphKind, SourceFile
from corpus.text.reading import Damage, Mark, MarkKind, Source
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
    Concern,
    Counterpart,
    DocumentEntry,
    Edition,
    Event,
    Exhibit,
    Finding,
    Grounds,
    Party,
    Passage,
    Position,
    Reach,
    Reference,
    Revision,
    Rule,
    RuleSet,
    Succession,
    Term,
    Turn,
    Version,
)

HOSTILE = '</script><script>window.hacked = 1</script><img src=x onerror="window.hacked = 1"> href="/x'
HOSTILE_FILE = "old/<script>alert(1)<\\script> Ünï?.TXT"
ORDER, HEARING, SCAN = "order-1931.txt", "hearing-1948.txt", "harbour.tif"
BOATS = "(a) Each ferry shall carry {} lifeboats, as section 4.2 directs.\n(b) The boats shall be:\n(1) Painted {}."
BELL = "A time-lock shall guard the fog bell of every class A vessel."
RULING = "The Board finds that rafts can be stowed aloft."
REASON = "Two boats held only half of the passengers."
ANSWER = "A. Four lifeboats would crowd the deck of a small ferry."


def at(file, first, last=None):
    return Source(file, first, last or first)


def edition(name, rule_set="ferries", **fields):
    fields = {"status": Status.ADOPTED, "year": int(name), **fields}
    return Edition(key=f"{rule_set}/{name}", rule_set=rule_set, name=name, **fields)


def version(rule, edition, number, text, source=None, **fields):
    fields = {"status": Status.ADOPTED, "basis": Basis.PRINTED, **fields}
    return Version(
        key=f"{edition}/{number}/{fields['status']}",
        rule=rule,
        edition=edition,
        number=number,
        year=int(edition[-4:]),
        text=text,
        clauses=clauses_of(text),
        source=source or at(ORDER, 1),
        **fields,
    )


def rules_of(versions):
    latest = {v.rule: v for v in sorted(versions, key=lambda v: v.year)}
    return tuple(
        Rule(key=key, rule_set=v.edition.split("/")[0], edition=v.edition, number=v.number, heading=v.heading)
        for key, v in latest.items()
    )


def code(texts, rules=1):
    """One rule set with an edition for each of the texts, from 1901 on."""
    editions = [edition(str(1901 + step), complete=True) for step in range(len(texts))]
    versions = [
        version(f"r{number}", own.key, str(number), text.format(number=number))
        for own, text in zip(editions, texts, strict=True)
        for number in range(1, rules + 1)
    ]
    return Knowledge(
        files=(SourceFile(ORDER, "text", ("Rules.",)),),
        rule_sets=(RuleSet(key="ferries", name="Ferry Rules"),),
        editions=tuple(editions),
        rules=rules_of(versions),
        versions=tuple(versions),
    )


def _jpeg():
    stream = io.BytesIO()
    Image.new("L", (60, 80), 230).save(stream, "JPEG")
    return stream.getvalue()


def _versions():
    first, second, proposal = "ferries/1920", "ferries/1931", "ferries/1948"
    boats = {"heading": "Lifeboats"}
    proposed = {"status": Status.PROPOSED, "source": at(HEARING, 1)}
    misread = BELL.replace("guard", "gnard")
    doubt = Mark(misread.index("gnard"), misread.index("gnard") + 5, MarkKind.DOUBTFUL, "gnard", "not a word", 0.2)
    repair = Mark(BELL.index("vessel"), len(BELL) - 1, MarkKind.REPAIRED, "vesse", "clipped at the right margin", 0.9)
    return (
        version("boats", first, "12", "Each ferry shall carry one lifeboat.", basis=Basis.QUOTED, partial=True),
        version("boats", second, "4.1", BOATS.format("two", "white"), at(ORDER, 1, 3), **boats),
        version("boats", proposal, "4.1", BOATS.format("four", "White"), **proposed, **boats),
        version(
            "boats",
            proposal,
            "4.1",
            BOATS.format("three", "white"),
            at(HEARING, 4),
            status=Status.COUNTERPROPOSAL,
            sponsor="Ida Voss",
            basis=Basis.RECONSTRUCTED,
            steps=('Put "three" for "four".',),
            **boats,
        ),
        version(
            "bell", second, "4.2", BELL, at(ORDER, 4), marks=(repair,), heading="Fog bell", notes=("Ramps are exempt.",)
        ),
        version(
            "bell",
            proposal,
            "4.2",
            misread,
            heading="Fog bell",
            notes=("Ramps are exempt.",),
            marks=(doubt,),
            damage=frozenset({Damage.LETTERS}),
            **proposed,
        ),
        version("fares", second, "4.5", "Fares are:\nCart\t1,500 cents\nHorse\t9 cents", number_inferred=True),
        version("fares", proposal, "4.5", "", repealed=True, **proposed),
        version(
            "ramps",
            second,
            "4.6",
            "A class B ramp at the café needs no time signal and no lock.",
            corrected=True,
            correction="Read from the plate.",
        ),
        version("hostile", second, "4.7", f"Notices read {HOSTILE}", at(HOSTILE_FILE, 1), heading=HOSTILE),
        version(
            "launch", "harbour/1925", "7", "Each launch shall carry two lifeboats.", at(SCAN, 1), born_digital=True
        ),
    )


def _arguments():
    objection = Argument(
        document=HEARING,
        edition="ferries/1948",
        rule="boats",
        number="4.1",
        party="ida-voss",
        witness="Ida Voss",
        named=True,
        role="Master",
        organization="Ferry Owners' League",
        represents="Ferry Owners' League",
        stance=Stance.OPPOSE,
        confidence=0.9,
        outcome=PositionOutcome.REJECTED,
        quote=ANSWER[3:],
        cited=ANSWER[3:].replace("crowd", "[c]rowd"),
        quote_marks=(Mark(21, 26, MarkKind.REPAIRED, "rowd", "clipped at the left margin", 0.9),),
        ruling=RULING,
        source=at(HEARING, 2, 3),
        ruling_source=at(HEARING, 5),
    )
    plain = replace(
        objection, role=None, represents=None, outcome=None, ruling=None, ruling_source=None, quote_marks=()
    )
    unnamed = replace(plain, party=None, witness="one commenter", named=False, organization=None, source=at(HEARING, 6))

    def said(base, quote, **fields):
        return replace(base, quote=quote, cited=quote, **fields)

    return (
        objection,
        said(
            plain,
            REASON,
            party="tom-reed",
            witness="Tom Reed",
            stance=Stance.SUPPORT,
            proponent=True,
            source=at(HEARING, 1),
        ),
        said(unnamed, "Oars are dear.", confidence=0.5),
        said(
            unnamed, "The whole scheme is hasty.", rule=None, number=None, ruling="We disagree.", source=at(HEARING, 7)
        ),
        said(
            unnamed,
            "The bill would sink us.",
            document=HOSTILE_FILE,
            edition=None,
            rule=None,
            number=None,
            proposal="Bill 3",
            source=at(HOSTILE_FILE, 1),
        ),
        said(
            unnamed, "Cattle need a pen.", rule="unheld", number="4.9", ruling="Pens are added.", source=at(HEARING, 8)
        ),
    )


def ferries():
    versions = _versions()
    files = (
        SourceFile(ORDER, "text", (*BOATS.format("two", "white").split("\n"), BELL.replace("vessel", "vesse"))),
        SourceFile(
            HEARING,
            "text",
            ("The proposal.", "Q. Why do you object?", ANSWER, "Make it three.", RULING, "Oars.", "Hasty.", "Cattle."),
        ),
        SourceFile(HOSTILE_FILE, "text", (HOSTILE,)),
        SourceFile(
            SCAN,
            "tiff",
            ("Each launch", "shall carry"),
            (Page(1, 1, 1, _jpeg(), "0,0,9,9"), Page(2, 2, 2, _jpeg(), "100,800,600,850")),
        ),
    )
    repair = Mark(BELL.index("vessel"), len(BELL) - 1, MarkKind.REPAIRED, "vesse", "clipped at the right margin", 0.9)
    position = Position(
        rule="boats",
        number="4.1",
        edition="ferries/1948",
        party="ida-voss",
        witness="Ida Voss",
        role="Master",
        organization="Ferry Owners' League",
        stance=Stance.OPPOSE,
        outcome=PositionOutcome.REJECTED,
        quote=ANSWER[3:],
        represents="Ferry Owners' League",
        source=at(HEARING, 2, 3),
    )
    revision = Revision(
        rule="boats",
        number="4.1",
        edition="ferries/1948",
        action=Action.SUBSTITUTE,
        old="four",
        new="three",
        proposer="Ida Voss",
        stage=Stage.COUNTERPROPOSAL,
        outcome=RevisionOutcome.PROPOSED,
        quote="Make it three.",
        source=at(HEARING, 4),
    )
    citation = Reference(
        text="section 4.2",
        rule="bell",
        number="4.2",
        edition="ferries/1931",
        reach=Reach.HELD,
        citing_rule="boats",
        citing_version=versions[1].key,
        source=at(ORDER, 1),
    )
    return Knowledge(
        files=files,
        documents=tuple(
            DocumentEntry(key=file.name, file=file.name, title=file.name, edition=own)
            for file, own in zip(files, ["ferries/1931", "ferries/1948", None, "harbour/1925"], strict=True)
        ),
        passages=(
            Passage(document=ORDER, text=BELL, kind=ParagraphKind.TEXT, marks=(repair,), source=at(ORDER, 4)),
            Passage(document=HOSTILE_FILE, text=HOSTILE, kind=ParagraphKind.TEXT, source=at(HOSTILE_FILE, 1)),
        ),
        rule_sets=(
            RuleSet(key="ferries", name="Ferry Rules", issuer="River Board"),
            RuleSet(key="harbour", name="Harbour"),
        ),
        editions=(
            edition("1920", held=False),
            edition("1931", complete=True, effective=date(1931, 5, 1)),
            edition("1948", status=Status.PROPOSED),
            edition("1925", "harbour"),
        ),
        rules=(*rules_of(versions), Rule(key="unheld", rule_set="ferries", edition="ferries/1948", number="4.9")),
        versions=versions,
        successions=(
            Succession(
                rule="boats",
                old_edition="ferries/1920",
                old_number="12",
                new_edition="ferries/1931",
                new_number="4.1",
                grounds=Grounds.STATED,
                score=1,
            ),
        ),
        revisions=(
            revision,
            replace(revision, old="teak", new=HOSTILE, problem='"teak" is not in the text.'),
            replace(revision, rule=None, number="88.1", edition=None),
        ),
        parties=(
            Party(key="ida-voss", name="Ida Voss", person=True, aliases=("I. Voss",)),
            Party(key="league", name="Ferry Owners' League", person=False),
            Party(key="tom-reed", name="Tom Reed", person=True),
            Party(key="con", name=HOSTILE, person=True),
        ),
        turns=(
            Turn(
                document=HEARING,
                rule="boats",
                number="4.1",
                party="ida-voss",
                voice=Voice.ANSWER,
                text=ANSWER,
                source=at(HEARING, 3),
            ),
        ),
        positions=(
            position,
            replace(
                position,
                rule="hostile",
                number="4.7",
                party="con",
                witness=HOSTILE,
                stance=Stance.SUPPORT,
                quote=HOSTILE,
                represents=None,
            ),
        ),
        arguments=_arguments(),
        exhibits=(
            Exhibit(
                document=HEARING,
                edition="ferries/1948",
                kind=ExhibitKind.TABLE,
                title="Cost of boats",
                party="ida-voss",
                witness="Ida Voss",
                rule="boats",
                number="4.1",
                rows=(("Boats", "Cost"), ("Four", "$90")),
                head_rows=1,
                source=at(HEARING, 4),
            ),
        ),
        events=(
            Event(
                date=date(1948, 3, 2),
                kind=EventKind.HEARING,
                text="The Board sat on March 2, 1948.",
                document=HEARING,
                edition="ferries/1948",
                source=at(HEARING, 1),
            ),
        ),
        references=(
            citation,
            replace(
                citation,
                text="rule 9",
                rule="unheld",
                number="4.9",
                edition="ferries/1948",
                reach=Reach.NOT_HELD,
                citing_version=None,
            ),
        ),
        terms=(
            Term(
                term="Ferry",
                definition="A boat for hire.",
                edition="ferries/1931",
                used_by=("boats",),
                source=at(ORDER, 1),
            ),
        ),
        counterparts=(
            Counterpart(
                rule="boats",
                other="launch",
                score=0.6,
                version=versions[1].key,
                other_version=versions[-1].key,
                clause="(a)",
                terms=("lifeboats",),
            ),
        ),
        findings=(
            Finding(concern=Concern.INFERRED_NUMBER, message="4.5 was inferred.", rule="fares", source=at(ORDER, 1)),
            Finding(concern=Concern.SKIPPED_FILE, message=f"{HOSTILE} is empty.", source=at("empty.txt", 1)),
        ),
    )
