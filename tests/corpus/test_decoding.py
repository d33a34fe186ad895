"""Text reads the same however it was saved. All the text is invented."""

import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.decoding import decode, decoded
from corpus.errors import InputError

TEXT = "§ 4. Cafés.—The “keeper’s” stove shall be kept at 60°.\n\nSigned, José Muñoz.\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman"]
)
def test_reads_every_encoding_and_line_end(encoding, line_end):
    assert decode(TEXT.replace("\n", line_end).encode(encoding)) == TEXT


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
@pytest.mark.parametrize("text", ["See § 4.", "Stoves.—None.", "the keeper’s stove", "a “stove” here", 'name = "José"'])
def test_one_character_tells_the_code_page(text, encoding):
    assert decode(text.encode(encoding)) == text


@pytest.mark.parametrize(
    ("data", "text"),
    [
        ("§ 4 “a”".encode() + b" Caf\xe9", "§ 4 “a” Café"),
        ("§ 4.—Cafés".encode().decode("cp1252").encode(), "§ 4.—Cafés"),
        (codecs.BOM_UTF8 * 2 + b"Stoves.\x1a", "Stoves."),
    ],
)
def test_survives_careless_saving(data, text):
    assert decode(data) == text


def test_follows_a_declared_encoding():
    assert decode("Łódź".encode("iso8859-2"), "ISO-8859-2") == "Łódź"


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        ("Иван Петров", "cp1251"),
        ("Иван", "koi8-r"),
        ("東京商会", "shift_jis"),
        ("北京饭店", "gbk"),
        ("서울상회", "euc_kr"),
    ],
)
def test_tells_where_a_few_words_are_in_another_script(words, encoding):
    text = f"Every stove shall be swept.\nThe keeper, {words}, shall see to it every day of the week.\n"
    assert decoded(text.encode(encoding)).garbled_line == 2
    assert decoded(text.encode()) == (text, None)


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman"])
def test_western_words_raise_no_doubt(encoding):
    assert decoded(f"{TEXT}“‘Conceição’”—«déjà»…".encode(encoding)).garbled_line is None


def test_refuses_what_is_not_text():
    with pytest.raises(InputError, match="not text"):
        decode(bytes(range(256)) * 4)


@given(st.binary(), st.sampled_from([None, "utf-16", "hex", "idna", "nonesuch"]))
def test_any_bytes_are_read_or_refused(data, declared):
    try:
        text = decode(data, declared)
    except InputError:
        return
    assert "\r" not in text
