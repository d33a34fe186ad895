"""corrections.toml, on a copy of the invented sample."""

import json

import pytest

import ruletrace
from ruletrace import InputError, NotHeldError
from ruletrace.config.corrections import read_corrections
from ruletrace.pipeline.build import SAMPLE

EARLY, HEARING = "theatre-rules-1921.txt", "theatre-hearing-1954.txt"


def at(kind, file, words):
    line = next(n for n, text in enumerate((SAMPLE / file).read_text("utf-8").splitlines(), 1) if words in text)
    return f'[[{kind}]]\nfile = "{file}"\nline = {line}\n'


@pytest.fixture
def corrected(documents):
    def build(*entries, stale=0):
        (documents / "corrections.toml").write_text("\n".join(entries), "utf-8")
        report = ruletrace.build(documents, documents.parent / "kb", workers=1, site=False)
        assert len(report.warnings) == stale, report.warnings
        return ruletrace.open(report.kb)

    return build


def test_a_reading_gives_a_lost_figure_and_shows_as_a_correction(corrected):
    base = corrected(
        at("reading", EARLY, "than inches") + 'scan = "than inches"\nread = "than 9 inches"\nnote = "seen"'
    )
    version = base.show("1921 6")
    assert "not less than 9 inches" in version.text
    assert [(mark.kind, mark.raw, mark.evidence) for mark in version.marks] == [
        ("corrected", "than inches", "corrections.toml: seen")
    ]
    assert base.check("illegible figure") == []


def test_a_reading_stops_a_repair(corrected):
    base = corrected(f'[[reading]]\nfile = "{EARLY}"\nscan = "circnit"\nread = "circnit"')
    assert "circnit" in base.show("1921 5").text


def test_a_reading_changes_nothing_but_itself(corrected, sample):
    base = corrected(f'[[reading]]\nfile = "{EARLY}"\nscan = "circnit"\nread = "wire"')
    before, after = (json.loads(each.export("json"))["passages"] for each in (sample, base))
    changed = [(old["text"], new["text"]) for old, new in zip(before, after, strict=True) if old != new]
    assert [old.count("circuit") - new.count("circuit") for old, new in changed] == [1]


def test_a_pairing_joins_and_parts_rules(corrected):
    base = corrected(
        '[[pairing]]\nold = "1921 6"\nnew = "1938 40.8"', '[[pairing]]\nold = "1921 8"\nnew = "1938 40.7"\nsame = false'
    )
    assert base.show("40.8", 1921).number == "6"
    with pytest.raises(NotHeldError):
        base.show("40.7", 1921)


def test_a_counterpart_is_added_and_rejected(corrected):
    base = corrected(
        '[[counterpart]]\nrule = "GO 12-B 6"\nother = "40.7"',
        '[[counterpart]]\nrule = "GO 12-B 4"\nother = "40.4"\nkeep = false',
    )
    assert [pair.corrected for pair in base.refs("GO 12-B 6").counterparts] == [True]
    assert base.show("40.4").rule not in [pair.other for pair in base.refs("GO 12-B 4").counterparts]


def test_a_position_is_changed_removed_and_added(corrected):
    base = corrected(
        at("position", HEARING, "We do favor it") + 'where = {witness = "Okafor"}\nset = {stance = "amend"}',
        at("position", HEARING, "We object to the change") + "remove = true",
        at("position", HEARING, "The notice proposes")
        + 'add = {number = "40.8", witness = "Ida Voss", stance = "oppose"}',
    )
    found = [(p.witness, p.stance, p.corrected) for p in base.positions("40.8") if p.source.file == HEARING]
    assert sorted(found) == [("Ida Voss", "oppose", True), ("Walter Okafor", "amend", True)]


def said(base, key, witness):
    return [
        each for each in json.loads(base.export("json"))[key] if witness in each["witness"] and each["number"] == "40.8"
    ]


def test_a_corrected_argument_is_sure_and_shows_its_note_in_the_position(corrected):
    base = corrected(
        at("argument", HEARING, "We do favor it")
        + 'where = {witness = "Mr. Okafor", quote = "We do favor it"}\n'
        + 'set = {stance = "amend", quote = "We do favor it"}\nnote = "heard on the tape"'
    )
    (argument,) = [each for each in said(base, "arguments", "Okafor") if each["corrected"]]
    assert (argument["stance"], argument["confidence"], argument["cited"]) == ("amend", 1.0, "We do favor it")
    (position,) = said(base, "positions", "Okafor")
    assert (
        (position["corrected"], position["correction"]) == (True, argument["correction"]) == (True, "heard on the tape")
    )


def test_an_argument_is_removed_and_added(corrected):
    base = corrected(
        at("argument", HEARING, "We do favor it") + "remove = true",
        at("argument", HEARING, "The notice proposes")
        + 'add = {witness = "one usher", named = false, stance = "oppose", quote = "The notice proposes"}',
    )
    stored = json.loads(base.export("json"))["arguments"]
    assert not [each for each in stored if "We do favor it" in each["quote"]]
    assert [(a["witness"], a["number"], a["named"]) for a in stored if a["corrected"]] == [("one usher", None, False)]


def test_a_ground_and_a_ruling_are_corrected(corrected):
    base = corrected(
        at("position", HEARING, "We do favor it")
        + 'where = {witness = "Okafor"}\nset = {ground = "do favor it", ruling = "The notice proposes"}'
    )
    (position,) = said(base, "positions", "Okafor")
    assert (position["ground"], position["ruling"], position["corrected"]) == (
        "do favor it",
        "The notice proposes",
        True,
    )


def test_a_quotation_that_is_not_in_its_lines_is_refused(corrected):
    base = corrected(
        at("position", HEARING, "We do favor it") + 'set = {stance = "oppose", quote = "We object to the change"}',
        stale=1,
    )
    assert f"its `quote` is not in {HEARING}:" in base.check()[0].message
    assert not [each for each in said(base, "positions", "") if each["corrected"]]


def test_a_reconstructed_text_is_corrected(corrected, sample):
    old = sample.show("40.8", 1954)
    text = json.dumps(old.text.replace("at least", "no less than"))
    entry = f'[[version]]\nfile = "{HEARING}"\nline = {old.source.first_line}\nnote = "from the notice"\n'
    new = corrected(entry + f'where = {{basis = "reconstructed"}}\nset = {{text = {text}}}').show("40.8", 1954)
    assert (new.basis, new.corrected, new.correction) == ("reconstructed", True, "from the notice")
    assert [(m.raw, new.text[m.start : m.end]) for m in new.marks if m.kind == "corrected"] == [
        ("at least", "no less than")
    ]


def test_an_entry_that_changes_nothing_is_reported(corrected):
    base = corrected(
        f'[[reading]]\nfile = "{HEARING}"\nscan = "We do favor it"\nread = "We do favor it"',
        at("version", EARLY, "Sec. 3.") + 'set = {number = "3"}',
        stale=2,
    )
    assert all("changes nothing" in finding.message for finding in base.check()[:2])


def test_a_corrected_revision_changes_the_reconstruction(corrected):
    base = corrected(at("revision", HEARING, "The notice proposes") + 'set = {new = "once a season"}')
    assert "at least once a season." in base.show("40.8", 1954).text
    assert [revision.corrected for revision in base.history("40.8").chapters[-1].revisions] == [True]


def test_versions_references_and_terms_are_corrected(corrected):
    base = corrected(
        at("version", EARLY, "Sec. 3.") + 'set = {heading = "Gangways", text = "(a) Aisles.\\n(b) Chairs."}',
        at("version", EARLY, "Sec. 2.") + "remove = true",
        at("reference", HEARING, "§ 40.21") + 'where = {number = "40.21"}\nset = {number = "40.2"}',
        at("term", EARLY, '"Exit" means') + 'set = {term = "Way out"}',
    )
    version, stored = base.show("1921 3"), json.loads(base.export("json"))
    assert (version.heading, version.corrected, [c.path for c in version.clauses]) == ("Gangways", True, ["(a)", "(b)"])
    assert "2" not in [v["number"] for v in stored["versions"] if v["year"] == 1921]
    assert [r["number"] for r in stored["references"] if r["corrected"]] == ["40.2"]
    assert "Way out" in [term["term"] for term in stored["terms"]]


def test_an_entry_that_no_longer_matches_is_reported_first(corrected):
    base = corrected(
        f'[[reading]]\nfile = "{EARLY}"\nline = 1\nscan = "circnit"\nread = "circuit"',
        '[[pairing]]\nold = "1921 99"\nnew = "1938 40.8"',
        '[[counterpart]]\nrule = "40.2"\nother = "40.3"',
        '[[position]]\nfile = "gone.txt"\nline = 3\nremove = true',
        stale=4,
    )
    names = {finding.message.partition(" was not")[0] for finding in base.check()[:4]}
    assert names == {f"corrections.toml, [[{kind}]] 1" for kind in ("reading", "pairing", "counterpart", "position")}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format = 2", "Upgrade"),
        ("[[readings]]", "Did you mean `reading`"),
        ("[[reading]]\nfile = 'a'\nscan = ' '\nread = 'b'", "`scan` is empty"),
        ("[[reading]]\nfile = 'a'\nlast_line = 3\nscan = 'a'\nread = 'b'", "needs a `line`"),
        ("[[position]]\nfile = 'a'\nline = 1", "exactly one of"),
        ("[[position]]\nfile = 'a'\nline = 1\nset = {stance = 'cross'}", "support, oppose"),
        ("[[position]]\nfile = 'a'\nline = 1\nadd = {stance = 'oppose'}", "`number` is missing"),
    ],
)
def test_a_broken_file_is_named_with_the_cause(tmp_path, text, message):
    (tmp_path / "corrections.toml").write_text(text)
    with pytest.raises(InputError, match=rf"corrections\.toml.*{message}"):
        read_corrections(tmp_path)
