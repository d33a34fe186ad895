"""`init` and corpus.toml, on a copy of the invented sample."""

from datetime import date

import pytest

import ruletrace
from ruletrace import InputError
from ruletrace.config.manifest import read_manifest
from tests.commands import run

EARLY = "theatre-rules-1921.txt"
ENTRY = f'[site]\ntitle = "Théâtres"\n\n[[document]]\nfile = "{EARLY}"\neffective = "2 August 1922"\n'


def built(documents, manifest):
    (documents / "corpus.toml").write_text(manifest, "utf-8")
    report = ruletrace.build(documents, documents.parent / "kb", workers=1, site=False)
    return report, ruletrace.open(report.kb)


def test_writing_the_inferences_down_changes_nothing(documents, tmp_path, sample):
    assert run("init", documents, "--kb", tmp_path / "kb").code == 0
    written = (documents / "corpus.toml").read_text("utf-8")
    assert "effective = 1921-07-01" in written
    assert "# effective =" in written
    assert built(documents, written)[1].export("json") == sample.export("json")


def test_init_adds_new_documents_and_keeps_what_the_user_wrote(documents, tmp_path):
    (documents / "corpus.toml").write_text(ENTRY, "utf-8")
    added = ruletrace.init(documents, tmp_path / "kb")
    assert len(added) == 4
    assert EARLY not in added
    assert (documents / "corpus.toml").read_text("utf-8").startswith(ENTRY)
    assert ruletrace.init(documents, tmp_path / "kb") == ()


def test_what_the_user_states_wins(documents):
    _, base = built(documents, ENTRY + 'edition = "First Rules"\n')
    assert base.show("40.3", "First Rules").number == "3"
    assert next(e for e in base.editions() if e.name == "First Rules").effective == date(1922, 8, 2)


def test_a_document_can_be_skipped_or_spared_repair(documents):
    skip = '[[document]]\nfile = "port-ellery-order-1946.md"\nskip = true\n'
    report, base = built(documents, ENTRY + "born_digital = true\n" + skip)
    assert report.documents == 4
    assert "circnit" in base.show("40.5", 1921).text


def test_an_entry_for_a_missing_file_is_reported(documents):
    report, _ = built(documents, '[[document]]\nfile = "gone.txt"\nyear = 1900\n')
    assert "gone.txt" in report.warnings[0].message


@pytest.mark.parametrize(
    "data",
    [
        ENTRY.encode("utf-8-sig"),
        ENTRY.encode("utf-16"),
        ENTRY.encode("cp1252"),
        ENTRY.replace("\n", "\r\n").encode(),
        ENTRY.replace("\n", "\r").encode("mac_roman"),
        ENTRY.replace('= "', "=\xa0“").replace('"', "”").encode(),
        ENTRY.replace("Théâ", "Théâ\xad").replace("2 August", "2\xa0August").encode(),
        ENTRY.replace('"2 August 1922"', "1922-08-02").encode(),
        ENTRY.replace("2 August 1922", "Aug. 2nd, 1922").encode(),
    ],
)
def test_reads_the_file_as_people_save_it(tmp_path, data):
    (tmp_path / "Corpus.TOML").write_bytes(data)
    manifest = read_manifest(tmp_path)
    assert (manifest.settings.title, manifest.entry(EARLY).stated) == ("Théâtres", {"effective": date(1922, 8, 2)})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[[document]\n", "not valid TOML.*line 1"),
        ("format = 2", "format 2.*Upgrade"),
        ("[document]\nfile = 'a'", "double brackets"),
        ("[[document]]\ntitle = 'a'", r"\[\[document\]\] 1: `file` is missing"),
        ("[[document]]\nfile = 'a'\nefective = 1922-08-02", "Did you mean `effective`"),
        ("[[document]]\nfile = 'a'\nadopted = 'spring'", "not a date"),
        ("[[document]]\nfile = 'a'\nadopted = '01/02/1922'", "`adopted`"),
        ("[[document]]\nfile = 'a'\nstatus = 'passed'", "adopted, proposed"),
        ("[[document]]\nfile = 'a'\nyear = 19222", "four figures"),
        ("[[document]]\nfile = 'a'\ncomplete = 'yes'", "true or false"),
        ("[[document]]\nfile = 'a'\n[[document]]\nfile = 'a'", "already has an entry"),
        ("[site]\nbase_url = 'example.org'", "https://"),
    ],
)
def test_a_broken_file_is_named_with_the_cause(tmp_path, text, message):
    (tmp_path / "corpus.toml").write_text(text)
    with pytest.raises(InputError, match=rf"corpus\.toml.*{message}"):
        read_manifest(tmp_path)


def test_a_guess_is_reported_until_the_user_confirms_it(tmp_path):
    folder = tmp_path / "documents"
    folder.mkdir()
    (folder / "kilns.txt").write_text("§ 1. Kilns shall be vented.\n\n§ 2. Glazes shall be labelled.\n", "utf-8")
    ruletrace.init(folder, tmp_path / "kb")
    written = (folder / "corpus.toml").read_text("utf-8")
    assert b"is a guess, adopted" in built(folder, written)[1].export("json")
    confirmed = written.replace('# status = "adopted"', 'status = "adopted"')
    assert b"is a guess, adopted" not in built(folder, confirmed)[1].export("json")
