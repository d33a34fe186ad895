"""Bytes to text, in whichever encoding and with whichever line ends a file was saved."""

from __future__ import annotations

import codecs
import re
from typing import NamedTuple

from corpus.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_SAMPLE = 1 << 16  # bytes or characters: enough to tell encodings apart
_WESTERN_CODE_PAGES = ("cp1252", "mac_roman", "cp850")  # a tie goes to the earlier
_MAX_CONTROL_SHARE = 0.02  # compressed or random bytes have about 0.1
_MAX_WESTERN_SHARE = 0.3  # of letters outside ASCII; Icelandic has about 0.12, Russian nearly 1
_MIN_STRAYS = 3  # different characters out of place in one word; a name or a speck has one or two
_QUOTATION_MARKS = frozenset("“”‘’«»")

_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_TRAILING_BYTE = r"[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]"
_UTF8_READ_AS_CP1252 = re.compile(rf"[ÂÃ]{_TRAILING_BYTE}|[âï]{_TRAILING_BYTE}{{2}}")  # and then saved again
_BAD_BYTE = re.compile(r"[\udc80-\udcff]")
_LINE_END = re.compile(r"\r\r\n|\r\n?")
# Where a character outside ASCII makes sense in a legal text. The wrong code page puts others in these places.
_IN_PLACE = re.compile(
    "|".join(
        (
            r"(?<![^\W_])[“‘«](?=\S)",
            r"(?<=\S)[”»](?![^\W_])",
            r"(?<=\S)’",
            r"[—–…]",
            r"(?<![^\W_])[§¶£](?=[§¶]?\s?\w)",
            r"(?<=\d)[°½¼¾¢]",
            r"(?<![^\W_])[•½¼¾](?!\w)",
            r"(?<=[\w§.,])\xa0(?=\w)",
            r"(?<=[a-z])\xad(?=[a-z\r\n])",
            r"(?<=[A-Za-z])[áàâäçéèêëíîïñóôöúûüß]",
            r"(?<![A-Za-z])[Éàé](?=[a-z ])",
            r"[ﬁﬂ](?=[a-z])",
        )
    )
)


class Decoded(NamedTuple):
    text: str
    garbled_line: int | None = None  # the first with words that the code page, which was guessed, makes no sense of


def decode(data: bytes, declared: str | None = None) -> str:
    return decoded(data, declared).text


def decoded(data: bytes, declared: str | None = None) -> Decoded:
    """The text, with "\\n" for every line end. `declared` is the encoding that the file's own markup names."""
    known = _characters(data, declared)
    text = (_western(data) if known is None else known).rstrip("\x00\x1a")
    sample = text[:_SAMPLE]
    if len(_CONTROL.findall(sample)) > _MAX_CONTROL_SHARE * len(sample) + 1:
        raise InputError("it is not text, nor in a format that ruletrace reads; save it as text, PDF or DOCX")
    text = _LINE_END.sub("\n", text.lstrip("\ufeff"))
    return Decoded(text, _garbled_line(text) if known is None else None)


def _garbled_line(text: str) -> int | None:
    """A few words are too few to tell their code page by, but enough to show that it is not a Western one."""
    for number, line in enumerate(text.split("\n"), 1):
        words = () if line.isascii() else _IN_PLACE.sub("a", line).split()
        if any(len({c for c in word if not c.isascii()} - _QUOTATION_MARKS) >= _MIN_STRAYS for word in words):
            return number
    return None


def _characters(data: bytes, declared: str | None) -> str | None:
    """The decoded text, or None for an undeclared Western code page, which has to be guessed."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    if wide := _unmarked_utf16(data[:_SAMPLE]):
        return data.decode(wide, "replace")
    # A few bad bytes among many good sequences were pasted into UTF-8, most likely from Windows.
    text, bad = _BAD_BYTE.subn(_as_windows, data.decode("utf-8", "surrogateescape"))
    if bad <= len(text) - len(text.encode("ascii", "ignore")) - bad:
        return _UTF8_READ_AS_CP1252.sub(_mended, text) if "â€" in text or "Â§" in text else text
    if declared and (known := _declared_code_page(declared)):
        return data.decode(known, "replace")
    return _other_script(data)


def _as_windows(found: re.Match[str]) -> str:
    return found[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _mended(found: re.Match[str]) -> str:
    saved = b"".join(letter.encode("cp1252", "ignore") or letter.encode("latin-1") for letter in found[0])
    return saved.decode("utf-8", "ignore") or found[0]


def _unmarked_utf16(sample: bytes) -> str | None:
    """Latin text in UTF-16 has a zero in every other byte."""
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 3 and min(even, odd) < len(sample) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _declared_code_page(name: str) -> str | None:
    try:
        b"a".decode(name, "replace")
    except (LookupError, ValueError):
        return None
    name = codecs.lookup(name).name
    if name.startswith("utf"):
        return None
    return "cp1252" if name in ("iso8859-1", "ascii") else name  # as browsers do


def _other_script(data: bytes) -> str | None:
    sample = data[:_SAMPLE]
    foreign = sum(byte > 127 for byte in sample)
    if foreign > _MAX_WESTERN_SHARE * len(sample):
        from charset_normalizer import from_bytes  # slow to import, and seldom needed

        if best := from_bytes(sample).best():
            return data.decode(best.encoding, "replace")
    return None


def _western(data: bytes) -> str:
    readings = [data.decode(encoding, "replace") for encoding in _WESTERN_CODE_PAGES]
    return max(readings, key=lambda text: len(_IN_PLACE.findall(text)) - text.count("\ufffd"))
