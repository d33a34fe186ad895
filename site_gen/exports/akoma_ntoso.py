"""Writes each edition as an Akoma Ntoso 3.0 document: an act if it was adopted, otherwise a bill."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from lxml import etree

from corpus.text.quoting import cited
from extract.model.vocabulary import Part, Status
from kb.knowledge import Knowledge, number_order
from kb.records import Edition, Version
from site_gen.exports.layout.runs import printable
from site_gen.tables.provenance import basis_of, caution_sentences
from site_gen.tables.quotation import excerpt, heading_of, placed_notes

NAMESPACE = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0"
# The standard requires a country and full dates. "zz" is ISO 3166's code for an unknown country.
COUNTRY, LANGUAGE, UNKNOWN_DATE = "zz", "eng", "9999-01-01"
PRODUCER = "ruletrace"
# The element for each depth of clause, and its abbreviation in ids.
LEVELS = (("subsection", "subsec"), ("paragraph", "para"), ("subparagraph", "subpara"), ("point", "point"))
LONGEST_FILE_STEM = 120

_MARKER = re.compile(r"(\(\w{1,5}\)|\w{1,12}[.),])(?:\s+|\Z)")
Element = etree._Element


class _Note(NamedTuple):
    number: int
    text: str


@dataclass(slots=True)
class _Provision:
    """A rule's body or one of its clauses: its own words and its subclauses, in order."""

    path: str
    marker: str = ""
    children: list[str | _Note | _Provision] = field(default_factory=list)


def as_akoma_ntoso(knowledge: Knowledge, editions: Sequence[Edition]) -> Iterator[tuple[str, bytes]]:
    """The name and the bytes of a file for each of the editions that has any text."""
    names = _Unique()
    for edition in editions:
        standing = (knowledge.standing(rule.key, edition.key) for rule in knowledge.rules_of(edition.rule_set))
        versions = [
            version for version in standing if version and (not version.repealed or version.edition == edition.key)
        ]
        if versions:
            versions.sort(key=lambda version: number_order(version.number))
            root = _document(knowledge, edition, versions)
            data = etree.tostring(root, encoding="utf-8", xml_declaration=True, pretty_print=True)
            yield names.of(_slug(edition.key)[:LONGEST_FILE_STEM]) + ".xml", data


class _Unique:
    def __init__(self) -> None:
        self._uses: Counter[str] = Counter()

    def of(self, name: str) -> str:
        """Numbers a repeated name, as "name_2". No slug ends that way, so the result is unique."""
        self._uses[name] += 1
        return name if self._uses[name] == 1 else f"{name}_{self._uses[name]}"


def _document(knowledge: Knowledge, edition: Edition, versions: Sequence[Version]) -> Element:
    root = etree.Element(f"{{{NAMESPACE}}}akomaNtoso", nsmap={None: NAMESPACE})
    kind = "act" if edition.status is Status.ADOPTED else "bill"
    document = _add(root, kind, name="rules", contains="singleVersion")
    meta = _add(document, "meta")
    _identify(meta, knowledge, edition, kind)
    notes = _add(meta, "notes", source=f"#{PRODUCER}")
    preface = _add(document, "preface")
    _add(_add(preface, "p"), "docTitle", knowledge.rule_set[edition.rule_set].name)
    _add(_add(preface, "p"), "docStage", f"{edition.name}, {edition.status}")
    if not edition.complete and not edition.amends:
        _add(
            _add(preface, "p"),
            "remark",
            "This edition may have other rules, whose text is not held.",
            status="editorial",
        )
    body, ids = _add(document, "body"), _Unique()
    for division, members in groupby(versions, key=lambda version: version.division):
        parent = body
        if division:
            parent = _add(body, "division", eId=ids.of(f"dvs_{_slug(division)}"))
            _add(parent, "heading", division)
        for version in members:
            section = _section(parent, version, ids)
            note = _add(notes, "note", eId=f"{section}__source", placementBase=f"#{section}")
            _add(
                note,
                "p",
                " ".join((f"{basis_of(version).capitalize()}: {version.source}.", *caution_sentences(version))),
            )
    return root


def _identify(meta: Element, knowledge: Knowledge, edition: Edition, kind: str) -> None:
    rule_set = knowledge.rule_set[edition.rule_set]
    first = next((other for other in knowledge.editions_of(rule_set.key) if other.year), edition)
    work = f"/akn/{COUNTRY}/{kind}/{first.year or UNKNOWN_DATE[:4]}/{_slug(rule_set.key)}"
    expression = f"{work}/{LANGUAGE}@{_slug(edition.name)}"
    identification = _add(meta, "identification", source=f"#{PRODUCER}")
    levels = (
        ("FRBRWork", work, f"{work}/!main", first, "#issuer"),
        ("FRBRExpression", expression, f"{expression}/!main", edition, "#issuer"),
        ("FRBRManifestation", f"{expression}.akn", f"{expression}/!main.xml", edition, f"#{PRODUCER}"),
    )
    for name, uri, this, dated, author in levels:
        level = _add(identification, name)
        _add(level, "FRBRthis", value=this)
        _add(level, "FRBRuri", value=uri)
        for meaning, day in _dates(dated):
            _add(level, "FRBRdate", date=day, name=meaning)
        _add(level, "FRBRauthor", href=author)
    _add(identification[0], "FRBRcountry", value=COUNTRY)
    _add(identification[0], "FRBRname", value=rule_set.name)
    _add(identification[1], "FRBRlanguage", language=LANGUAGE)
    references = _add(meta, "references", source=f"#{PRODUCER}")
    for name, shown in (("issuer", rule_set.issuer or "unknown"), (PRODUCER, PRODUCER)):
        _add(references, "TLCOrganization", eId=name, href=f"/ontology/organization/{_slug(shown)}", showAs=shown)


def _dates(edition: Edition) -> list[tuple[str, str]]:
    known = [
        (name, day.isoformat())
        for name, day in ((edition.status.value, edition.adopted), ("effective", edition.effective))
        if day
    ]
    return known or [("year only", f"{edition.year:04}-01-01") if edition.year else ("unknown", UNKNOWN_DATE)]


def _section(parent: Element, version: Version, ids: _Unique) -> str:
    section = _add(parent, "section", eId=(own := ids.of(f"sec_{_slug(version.number)}")))
    if version.repealed or version.partial:
        section.set("status", "removed" if version.repealed else "incomplete")
    _add(section, "num", version.number)
    if version.heading or version.reserved:
        _add(section, "heading", heading_of(version) or "[Reserved]")
    _fill(section, _outline(version), 0, ids)
    return own


def _outline(version: Version) -> _Provision:
    (text,) = version.readings(Part.TEXT)
    notes = [(at, _Note(n, cited(note.text, note.marks))) for n, (at, note) in enumerate(placed_notes(version), 1)]
    open_provisions = [body := _Provision("")]
    done = 0

    def notes_up_to(offset: int) -> Iterator[_Note]:
        while notes and notes[0][0] <= offset:
            yield notes.pop(0)[1]

    for clause in version.clauses:
        if between := excerpt(text, done, clause.start):
            del open_provisions[1:]
            body.children += [*notes_up_to(done + 1), between]
        while not clause.path.startswith(open_provisions[-1].path):
            open_provisions.pop()
        marker = _MARKER.match(version.text, clause.start, clause.end)
        words = excerpt(text, marker.end() if marker else clause.start, clause.end)
        provision = _Provision(clause.path, marker[1] if marker else "", [words] if words else [])
        open_provisions[-1].children += [*notes_up_to(clause.start), provision]
        open_provisions.append(provision)
        done = clause.end
    if rest := excerpt(text, done, len(version.text)):
        body.children += [*notes_up_to(done + 1 if done else -1), rest]
    body.children += [note for _, note in notes]
    return body


def _fill(parent: Element, provision: _Provision, depth: int, ids: _Unique) -> None:
    own = parent.get("eId")
    if all(isinstance(child, str) for child in provision.children):
        _blocks(_add(parent, "content"), "\n".join(map(str, provision.children)))
        return
    for at, child in enumerate(provision.children):
        if isinstance(child, _Provision):
            tag, short = LEVELS[min(depth, len(LEVELS) - 1)]
            clause = _add(parent, tag, eId=ids.of(f"{own}__{short}_{_slug(child.path.removeprefix(provision.path))}"))
            if child.marker:
                _add(clause, "num", child.marker)
            _fill(clause, child, depth + 1, ids)
        elif isinstance(child, _Note):
            note = _add(parent, "hcontainer", name="note", eId=f"{own}__note_{child.number}")
            _blocks(_add(note, "content"), child.text)
        elif at == 0:
            _blocks(_add(parent, "intro"), child)
        else:
            _blocks(_add(_add(parent, "hcontainer", name="text", eId=f"{own}__text_{at}"), "content"), child)


def _blocks(parent: Element, text: str) -> None:
    for tabular, lines in groupby(text.split("\n"), key=lambda line: "\t" in line):
        table = _add(parent, "table") if tabular else None
        for line in lines:
            if table is None:
                _add(parent, "p", line)
                continue
            row = _add(table, "tr")
            for cell in line.split("\t"):
                _add(_add(row, "td"), "p", cell)


def _add(parent: Element, tag: str, text: str = "", /, **attributes: str) -> Element:
    child = etree.SubElement(parent, f"{{{NAMESPACE}}}{tag}", {k: printable(v) for k, v in attributes.items()})
    child.text = printable(text) or None
    return child


def _slug(name: str) -> str:
    """Has no slash and starts with no dot, so as a file's name it stays in its folder."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.sub(r"[^a-z0-9.]+", "-", plain.lower()).strip("-.") or "nn"
