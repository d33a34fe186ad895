"""Each ready entry, pasted into corrections.toml of the invented sample, applies."""

import subprocess
import sys
import tomllib

import pytest

import ruletrace
from corpus.text.reading import Mark, MarkKind, Source
from extract.model.vocabulary import Stance
from kb.corrections.entries import counterpart_entry, pairing_entry, position_entry, reading_entry, stance_entry
from kb.records import Grounds
from ruletrace.location import knowledge_folder


def stored(kb):
    with knowledge_folder(kb, None).database.reading() as reader:
        return reader.load()


@pytest.fixture
def pasted(documents):
    def build(entries):
        (documents / "corrections.toml").write_text("\n".join(entries), "utf-8")
        report = ruletrace.build(documents, documents.parent / "kb", workers=1, site=False)
        assert not [warning for warning in report.warnings if "not applied" in warning.message]
        return stored(report.kb)

    return build


def test_entries_as_they_stand_confirm(pasted, sample_kb):
    old = stored(sample_kb)
    pair, succession = old.counterparts[0], old.successions[0]
    new = pasted(
        [
            *(reading_entry(each.text, each.marks, mark, each.source) for each in old.passages for mark in each.marks),
            *map(stance_entry, old.arguments),
            counterpart_entry(old.version[pair.version], old.version[pair.other_version]),
            pairing_entry(succession),
        ]
    )
    assert [each.text for each in new.passages] == [each.text for each in old.passages]
    assert {mark.kind for each in new.passages for mark in each.marks} == {MarkKind.CORRECTED}
    assert [(each.stance, each.confidence) for each in new.arguments] == [(each.stance, 1) for each in old.arguments]
    assert [{each.rule, each.other} for each in new.counterparts if each.corrected] == [{pair.rule, pair.other}]
    assert [each.new_number for each in new.successions if each.grounds is Grounds.CORRECTION] == [
        succession.new_number
    ]


def test_edited_entries_correct(pasted, sample_kb):
    old = stored(sample_kb)
    version, mark = next((each, mark) for each in old.versions for mark in each.marks if mark.raw == "circnit")
    argument, position, pair, succession = old.arguments[0], old.positions[-1], old.counterparts[0], old.successions[-1]
    new = pasted(
        [
            reading_entry(version.text, version.marks, mark, version.source).replace("circuit", "wire"),
            stance_entry(argument).replace(f'"{argument.stance}"', '"unclear"'),
            position_entry(position).replace(f'"{position.stance}"', '"unclear"'),
            counterpart_entry(old.rule[pair.rule], old.rule[pair.other], keep=False),
            pairing_entry(succession, same=False),
        ]
    )
    assert "wire" in next(each.text for each in new.versions if each.source == version.source)
    assert new.arguments[0].stance is Stance.UNCLEAR
    assert [(each.witness, each.number) for each in new.positions if each.corrected and each.stance is Stance.UNCLEAR][
        -1
    ] == (position.witness, position.number)
    assert {pair.rule, pair.other} not in [{each.rule, each.other} for each in new.counterparts]
    assert succession not in new.successions


def test_any_words_give_valid_toml():
    text = 'a "b" \\ \x7f é c'
    mark = Mark(0, len(text), MarkKind.DOUBTFUL, text, "", 0.5)
    (entry,) = tomllib.loads(reading_entry(text, [mark], mark, Source("it's.txt", 2, 3)))["reading"]
    assert entry == {"file": "it's.txt", "line": 2, "last_line": 3, "scan": text, "read": text}


def test_it_is_light_to_import():
    code = "import sys, kb.corrections.entries; print(*{name.partition('.')[0] for name in sys.modules})"
    imported = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert {"extract", "numpy", "sqlalchemy", "rapidfuzz"}.isdisjoint(imported)
