"""Reads the US government's XML: annual editions of the CFR, the eCFR, and the Federal Register."""

from __future__ import annotations

import re
from datetime import date

from corpus.document import Contents, Document, Metadata, SourceFile
from corpus.errors import InputError
from corpus.readers.federal_text import FederalText
from corpus.readers.input_file import FormatReader, GivenFile
from corpus.readers.xml_tree import Node, parse_xml
from corpus.text.characters import normalize
from corpus.text.numerals import valid_date

_ANNUAL_ROOTS = ("CFRGRANULE", "CFRDOC", "PART", "SUBPART", "SECTION")
_ELECTRONIC_ROOTS = ("DLPSTEXTCLASS", "ECFR", *(f"DIV{depth}" for depth in range(1, 10)))
_RULES = ("RULE", "PRORULE")
_REGISTER_ROOTS = ("FEDREG", "RULES", "PRORULES", *_RULES, "NOTICE", "PRESDOCU")

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_ISO_DATE = re.compile(r"(\d{4})-(\d\d)-(\d\d)")
_WRITTEN_DATE = re.compile(rf"({'|'.join(_MONTHS)})[a-z]*\.? (\d\d?), (\d{{4}})")
_FILED = re.compile(r"Filed (\d\d?)[-–](\d\d?)[-–](\d\d)\b")
_FIRST_REGISTER_YEAR = 1936
_DOCUMENT_NUMBER = re.compile(r"FR Doc\.? ?([\w\-–]+)")
_TITLE_NUMBER = re.compile(r"(?i:title)[ \-](\d{1,2})\b|\b(\d{1,2}) CFR\b|^(\d{1,2})$")
_DIVISION_LABEL = re.compile(r"^(?i:chapter|title) \w+ ?[—:] ?")


def _read_code(file: GivenFile) -> Contents:
    root, text = parse_xml(file.text), FederalText(file.name)
    annual = root.tag in _ANNUAL_ROOTS
    metadata = _annual_metadata(root) if annual else _electronic_metadata(root)
    document = Document(file.name, text.paragraphs_of(root), born_digital=True, metadata=metadata)
    source = SourceFile(file.name, "CFR XML" if annual else "eCFR XML", file.lines, text.pages(len(file.lines)))
    return Contents(source, (document,))


def _read_register(file: GivenFile) -> Contents:
    root, text = parse_xml(file.text), FederalText(file.name)
    is_issue = root.tag in ("FEDREG", "RULES", "PRORULES")
    published = _date(_words(root.find("DATE"))) if root.tag == "FEDREG" else None
    documents: dict[str, Document] = {}
    for node in root.find_all(*_RULES, "PRTPAGE") if is_issue else (root,):
        if paragraphs := text.paragraphs_of(node):
            number = _DOCUMENT_NUMBER.search(_words(node.find("FRDOC")))
            part = number[1] if number and number[1] not in documents else str(len(documents) + 1)
            metadata = _notice_metadata(node, published)
            documents[part] = Document(file.name, paragraphs, True, part if is_issue else "", metadata)
    if not documents:
        raise InputError("this issue of the Federal Register holds no rule or proposed rule")
    source = SourceFile(file.name, "Federal Register XML", file.lines, text.pages(len(file.lines)))
    return Contents(source, tuple(documents.values()))


def _annual_metadata(root: Node) -> Metadata:
    parts = [root] if root.tag == "PART" else list(root.find_all("PART"))
    chapters = [_words(node) for node in root.find_all("PARENT") if node.get("HEADING").upper().startswith("CHAPTER")]
    chapters = chapters or [_words(node.find("HD")) for node in root.find_all("CHAPTER")]
    title = _words(parts[0].find("HD")) if len(parts) == 1 else ""
    dated = (root.find("FDSYS", "DATE"), root.find("TITLEPG", "REVISED"), root.find("AMDDATE"))
    return Metadata(
        title=title or _words(root.find("FDSYS", "TITLE") or root.find("TITLEPG", "SUBJECT")) or None,
        issuer=_sole_issuer(chapters),
        code=_code(_words(root.find("CFRTITLE") or root.find("TITLENUM"))),
        dated=_date(" ".join(map(_words, dated))),
    )


def _electronic_metadata(root: Node) -> Metadata:
    top = root if root.tag.startswith("DIV") else next(root.find_all(*_ELECTRONIC_ROOTS), root)
    chapters = [top] if top.tag == "DIV3" else top.find_all("DIV3")
    # A part downloaded alone says where it belongs, and as of when, only in this attribute.
    place = top.get("hierarchy_metadata")
    number = _words(root.find("IDNO")) or (top.get("N") if top.tag == "DIV1" else place)
    amended = [found for node in root.find_all("AMDDATE") if (found := _date(_words(node)))]
    return Metadata(
        title=re.sub(r"—Volume \d+$", "", _words(top.find("HEAD"))) or None,
        issuer=_sole_issuer([_words(chapter.find("HEAD")) for chapter in chapters]),
        code=_code(number),
        dated=max(amended, default=None) or _date(place),
    )


def _notice_metadata(notice: Node, published: date | None) -> Metadata:
    amended = notice.find("REGTEXT")
    return Metadata(
        title=_words(notice.find("PREAMB", "SUBJECT") or notice.find("HD")) or None,
        issuer=_words(notice.find("SUBAGY") or notice.find("AGENCY")) or None,
        code=_code(_words(notice.find("CFR"))) or _code(amended.get("TITLE") if amended else ""),
        dated=published or _filed(_words(notice.find("FRDOC"))),
        amending=notice.tag in _RULES,
        proposed=notice.tag == "PRORULE",
    )


def _words(node: Node | None) -> str:
    return " ".join(normalize(node.text).split()) if node else ""


def _sole_issuer(chapters: list[str]) -> str | None:
    return (_DIVISION_LABEL.sub("", chapters[0]) or None) if len(chapters) == 1 else None


def _code(text: str) -> str | None:
    found = _TITLE_NUMBER.search(text)
    return f"{found[1] or found[2] or found[3]} CFR" if found else None


def _date(text: str) -> date | None:
    if iso := _ISO_DATE.search(text):
        return valid_date(int(iso[1]), int(iso[2]), int(iso[3]))
    written = _WRITTEN_DATE.search(text)
    return valid_date(int(written[3]), _MONTHS.index(written[1]) + 1, int(written[2])) if written else None


def _filed(text: str) -> date | None:
    """A notice on its own does not give the day of its publication, only that of its filing."""
    if not (found := _FILED.search(text)):
        return None
    year = _FIRST_REGISTER_YEAR + (int(found[3]) - _FIRST_REGISTER_YEAR) % 100
    return valid_date(year, int(found[1]), int(found[2]))


CODE = FormatReader(lambda file: file.root in _ANNUAL_ROOTS + _ELECTRONIC_ROOTS, _read_code)
REGISTER = FormatReader(lambda file: file.root in _REGISTER_ROOTS, _read_register)
