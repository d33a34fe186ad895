"""Reads an instruction that acts on a whole part or subpart, and tells which rules stand in one."""

from __future__ import annotations

import re
from collections.abc import Iterable

from corpus.document import Paragraph, ParagraphKind
from corpus.text.reading import Reading
from extract.amendments.provisions.names import APPENDIX, part_named
from extract.amendments.provisions.parts import numbered
from extract.model.amendments import Change, Division, Provision, Target
from extract.model.vocabulary import Action

_NAME = r"(?P<kind>(?:sub)?part) (?P<label>\w{1,5}(?:\.\d+)?)\b(?: (?:of|to|in) (?:\d+ CFR )?part (?P<part>\d+))?"
_GOES = r"(?:remov|revok|rescind|repeal)"
_REPLACES = tuple(
    re.compile(form, re.IGNORECASE)
    for form in (
        rf"\b(?:revis|(?P<removes>{_GOES}))(?:e?s?|ing)(?: and (?:reserv|republish)\w*)?(?: \d+ CFR)? {_NAME}"
        r"(?=[.;,]|\Z| \(| to read| as follows| and| consisting)",
        rf"\A(?:in part \d+, |\d+ CFR )?{_NAME}(?:, [^:]{{1,120}},| \([^:]{{1,120}}\))? is (?:hereby )?"
        rf"(?:revised|(?P<removes>{_GOES})ed)\b",
    )
)
_PARTS = r"\d+(?:(?:,|,? and) \d+)*"
_ISSUANCE_REMOVES = re.compile(
    r"(?:For (?:the|these) |Accordingly|Therefore|In consideration|Under the authority)[^:]*?"
    rf"(?:\b{_GOES}(?:e?s|e|ing)?(?: and reserv\w+)? (?:\d+ CFR )?parts? (?P<active>{_PARTS})\b(?!\.\d)"
    rf"|(?<!of )\bparts? (?P<passive>{_PARTS})(?: of [^:,]{{1,90}})? (?:is|are) (?:proposed to be )?{_GOES}ed)"
)
_SUBPART = re.compile(r"\b(?i:subpart) ([A-Z]{1,4}|\d[\d.]*\d)\b")
_HEADING = re.compile(r"subpart (?P<subpart>\w{1,5}(?:\.\d+)?)\b|part \d", re.IGNORECASE)
_DIVISION = r"(?:\d+ CFR )?(?:sub)?(?:part|chapter)s?"
# What a part has besides its rules.
_MATTER = re.compile(
    rf"\b(?:(?P<authority>authority (?:citations?|for))|(?P<contents>table of (?:contents|sections))"
    rf"|(?:{_DIVISION}(?: \w+)?|center) head(?:ing|er)|(?:head(?:ings?|er)|title) (?:of|for"
    rf"|to) (?:newly \w+ )?{_DIVISION})\b",
    re.IGNORECASE,
)
_VERBS = {Action.RESTATE: "revis|amend", Action.ADD: "add", Action.DELETE: "remov"}
_RENAMES = re.compile(
    r"\bredesignat\w+ (?P<old>(?:sub)?parts? [^:]*?) as (?P<new>(?:sub)?parts? \w+(?:(?:,| and| through) \w{1,3}\b)*)"
    r"|\A(?P<was>(?:sub)?parts? [^:]*?) (?:is|are) redesignated as (?P<now>(?:sub)?parts? \w+)",
    re.IGNORECASE,
)
_RESERVES = re.compile(r"\breserv\w+ (?:a new )?(?:sub)?parts? \w|\A(?:sub)?parts? [^:§]* reserved", re.IGNORECASE)


def division_replaced(words: str, part: str | None) -> tuple[Division, bool] | None:
    """The division, and whether it is removed. `part` is the one that the notice is dealing with at that point."""
    found = next(filter(None, (form.search(words) for form in _REPLACES)), None)
    if found is None:
        return None
    if found["kind"].lower() == "part":
        return Division(found["label"]), bool(found["removes"])
    return Division(part_named(words) or part, found["label"].upper()), bool(found["removes"])


def parts_removed(words: str) -> list[Division]:
    """The words of issuance may remove whole parts by themselves, and then no instruction follows them."""
    found = _ISSUANCE_REMOVES.match(words)
    return [Division(part) for part in re.findall(r"\d+", found["active"] or found["passive"])] if found else []


def division_named(words: str, part: str | None) -> Division | None:
    """Not so one that is only part of an appendix's name."""
    words = APPENDIX.sub("", words)
    subpart, own = _SUBPART.search(words), part_named(words)
    return Division(own or part, subpart[1] if subpart else None) if subpart or own else None


def change_of_matter(words: str) -> Change | None:
    """A change of a division's heading, authority citation, contents or letter, which leaves its rules as they are."""
    if renamed := _RENAMES.search(words):
        new = Provision(Reading(renamed["new"] or renamed["now"]))
        return Change(Action.REDESIGNATE, Target(vague="designation"), supplied=new)
    found = _MATTER.search(words)
    if found is None:
        return Change(Action.ADD, Target(vague="reserved"), reserves=True) if _RESERVES.search(words) else None
    place = "authority citation" if found["authority"] else "table of contents" if found["contents"] else "heading"
    place = "center heading" if "center" in found[0].lower() else place
    actions = (action for action, verb in _VERBS.items() if re.search(rf"\b(?:{verb})", words, re.IGNORECASE))
    return Change(next(actions, Action.RESTATE), Target(vague=place))


def subparts_of(paragraphs: Iterable[Paragraph]) -> dict[str, str]:
    """The subpart of each rule that a code prints, or a notice sets out, under the heading of one."""
    subparts: dict[str, str] = {}
    subpart = None
    for paragraph in paragraphs:
        if paragraph.kind is ParagraphKind.INSTRUCTION:
            subpart = None
        elif paragraph.kind is ParagraphKind.HEADING and (heading := _HEADING.match(paragraph.text)):
            subpart = heading["subpart"]
        elif subpart and (number := numbered(paragraph.text)):
            subparts[number] = subpart.upper()
    return subparts
