"""Names the formats that are recognised but not read, and says what to do with each."""

from __future__ import annotations

from typing import NoReturn

from corpus.errors import InputError
from corpus.readers.input_file import FormatReader, GivenFile

_OFFICE_CONTAINER = b"\xd0\xcf\x11\xe0"
_ENCRYPTED_OFFICE = "EncryptedPackage".encode("utf-16-le")
_OTHER_MEDIA = (b"GIF87a", b"GIF89a", b"RIFF")
_ARCHIVES = (b"\x1f\x8b", b"BZh9", b"\xfd7zXZ", b"7z\xbc\xaf", b"Rar!")
_ADVICE = {
    (_OFFICE_CONTAINER,): "it is an old Office file (.doc or .xls); save it as DOCX or PDF",
    (b"{\\rtf",): "it is RTF; save it as DOCX or text",
    (b"\xffWPC",): "it is a WordPerfect file; save it as DOCX or PDF",
    (b"%!PS",): "it is PostScript; convert it to PDF",
    (b"AT&TFORM",): "it is DjVu; convert it to PDF",
    _OTHER_MEDIA: "it is a kind of picture or recording that is not read; save a scan as PNG or TIFF",
    _ARCHIVES: "it is a compressed archive; unpack it into the folder",
    (b"SQLite format 3\x00",): "it is a database; move it out of the folder",
    (b"version https://git-lfs",): "it is only a Git LFS pointer; fetch the file with git lfs pull",
}


def _advice(file: GivenFile) -> str | None:
    return next((advice for starts, advice in _ADVICE.items() if file.data.startswith(starts)), None)


def _refuse_by_signature(file: GivenFile) -> NoReturn:
    if file.data.startswith(_OFFICE_CONTAINER) and _ENCRYPTED_OFFICE in file.data:
        raise InputError("it is encrypted; save a copy without the password")
    raise InputError(_advice(file))


def _is_data(file: GivenFile) -> bool:
    if file.head.startswith(("{", "[")) and file.head[1:].lstrip(" \n{").startswith('"'):
        return file.text.rstrip().endswith(("}", "]")) and '":' in file.head
    return file.head.startswith("<?xml") or (
        file.root != "" and file.text.rstrip().endswith(f"</{file.root}>") and "\n\n" not in file.head
    )


def _refuse_data(file: GivenFile) -> NoReturn:
    if not file.head.startswith("<"):
        raise InputError("it is JSON, which is not read; save the document's text as a file of its own")
    if not file.root:
        raise InputError("it is truncated: the XML holds no element; get the file again")
    raise InputError(f"it is XML of a kind that is not read (<{file.root}>); save the document as text or HTML")


OTHER_BINARY = FormatReader(lambda file: _advice(file) is not None, _refuse_by_signature)
OTHER_DATA = FormatReader(_is_data, _refuse_data)
