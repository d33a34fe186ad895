"""Finds the texts of rules that a document quotes in its prose."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from rapidfuzz import fuzz

from extract.citations.numbering import Numbering
from extract.model.description import Description
from extract.model.rules import RuleText
from extract.model.speech import Remark
from extract.model.vocabulary import Basis, Era, Status, Voice
from extract.rules.headings import split_heading
from extract.rules.outline.run_in import break_clauses
from extract.rules.quoted.lead_ins import Lead, Tense, read_lead
from extract.rules.quoted.quotations import Quotation, find_quotations
from extract.speakers.subjects import is_unclaimed

_OWN_NUMBER = re.compile(r"(?:(?:§|(?i:sec(?:tion)?|rule)\.?) ?(?=\d)|(?=\d+\.[\d ]))(?P<number>\d[\w.-]*?)\.?(?:—| )")
_OMISSION = re.compile(r"\. ?\. ?\.|…|\* ?\* ?\*|\betc\.\Z")
_OPEN_ENDS = re.compile(r"[. …*]*+(?P<words>.*?)(?:,? etc\.?| ?(?:\. ?\. ?\.|…|\* ?\* ?\*)[. ]{0,4})?", re.DOTALL)
_SAME_PASSAGE = 70  # out of 100; a sentence and its rewording have at least this much in common
_COMPARED = 600  # characters
_SEARCHED = 3000  # characters of a printed text in which a quotation is looked for
_NEAR = 12  # quotations; a wording is changed soon after it is quoted


def find_quoted(
    remarks: Sequence[Remark], printed: Sequence[RuleText], numbering: Numbering, description: Description
) -> tuple[RuleText, ...]:
    if not description.gives_rules:
        return ()
    found: list[tuple[RuleText, Lead]] = []
    texts: dict[str, list[RuleText]] = {}
    for text in printed:
        texts.setdefault(text.number, []).append(text)
    for quotation in find_quotations(remarks):
        lead = read_lead(quotation.lead, quotation.before, numbering)
        if lead and (rule := _rule_of(quotation, lead, numbering, description)):
            found.append((_likeliest(rule, lead, quotation.remark, texts.get(rule.number, [])), lead))
    headed = {rule.number for rule in printed if rule.heading}
    held = {rule.number for rule in printed if rule.body.text and rule.era is Era.OWN}
    rules: list[RuleText] = []
    for at, (rule, _) in enumerate(found):
        if _is_changed_later(at, found):
            # An order's earlier wording is its draft. A proposal's is told by the revision that changed it.
            if description.status is Status.PROPOSED and rule.number in held:
                continue
            rule = replace(rule, status=Status.PROPOSED) if rule.status is Status.ADOPTED else rule
        rules.append(_with_heading(rule) if rule.number in headed else rule)
    return tuple(rules)


def _rule_of(quotation: Quotation, lead: Lead, numbering: Numbering, description: Description) -> RuleText | None:
    words, heading, remark = quotation.words, None, quotation.remark
    number = lead.number or remark.subject
    if own := _OWN_NUMBER.match(words.text):
        stated = numbering.complete(own["number"])
        if not own["number"].isdecimal() or not words.text[0].isdecimal() or stated == number:
            number, words = stated if lead.era is Era.OWN else lead.number or stated, words.cut(own.end())
            if (split := split_heading(words.text)) and split.body_start < len(words.text):
                heading, words = words.cut(0, split.heading_end), words.cut(split.body_start).strip()
    opens_whole = words.text[:1].isupper() or words.text.startswith(("(a)", "(1)"))
    partial = lead.partial or not opens_whole or _OMISSION.search(words.text) is not None
    if edges := _OPEN_ENDS.fullmatch(words.text):
        words = words.cut(*edges.span("words"))
    standing = _standing(lead, remark, description.status or Status.ADOPTED, partial)
    if number is None or standing is None or not words.text or is_unclaimed(number, remark):
        return None
    status, era = standing
    if remark.names_all and status is Status.ADOPTED:
        return None  # what a witness on a bill reads out as standing law is the bill itself, or some statute
    return RuleText(
        number=number,
        heading=heading,
        body=break_clauses(words),
        notes=(),
        source=quotation.words.source,
        status=status,
        basis=Basis.QUOTED,
        era=era,
        year=lead.year,
        partial=partial,
        sponsor=remark.speaker.name if remark.speaker and status is Status.COUNTERPROPOSAL else None,
    )


def _standing(lead: Lead, remark: Remark, own: Status, partial: bool) -> tuple[Status, Era] | None:
    """Whose text it is, or None if it is a wording that somebody merely asks for."""
    if lead.era is not Era.OWN or lead.year:
        return Status.ADOPTED, lead.era
    if own is Status.PROPOSED:
        party = remark.voice is Voice.ANSWER and remark.speaker is not None and not remark.speaker.for_issuer
        if party and lead.tense is not Tense.STANDING and (lead.tense is Tense.REQUESTED or not lead.of_proposal):
            return None if partial else (Status.COUNTERPROPOSAL, Era.OWN)
        if lead.tense is Tense.REQUESTED and (remark.voice is Voice.QUESTION or lead.by_party):
            return None
        return (Status.ADOPTED, Era.PRESENT) if lead.now else (own, Era.OWN)
    if lead.tense is Tense.REQUESTED or (own is Status.RECOMMENDED and lead.tense is Tense.CHANGED):
        return None
    drafted = own is Status.ADOPTED and lead.of_proposal and lead.tense is Tense.STANDING
    return (Status.PROPOSED if drafted else own), Era.OWN


def _likeliest(rule: RuleText, lead: Lead, remark: Remark, printed: list[RuleText]) -> RuleText:
    """In a hearing, "the rule reads" means the printed text that it resembles, or else the one in force."""
    if rule.status is not Status.PROPOSED or lead.of_proposal or lead.tense is not Tense.STANDING:
        return rule
    rivals = [text for text in printed[:_NEAR] if text.body.text and not text.sponsor]
    if rivals:
        words = rule.body.text[:_COMPARED]
        nearest = max(reversed(rivals), key=lambda text: fuzz.partial_ratio(words, text.body.text[:_SEARCHED]))
        if fuzz.partial_ratio(words, nearest.body.text[:_SEARCHED]) >= _SAME_PASSAGE:
            return replace(rule, status=nearest.status, era=nearest.era)
    return replace(rule, status=Status.ADOPTED, era=Era.PRESENT) if remark.voice is not Voice.NARRATIVE else rule


def _is_changed_later(at: int, found: list[tuple[RuleText, Lead]]) -> bool:
    rule, lead = found[at]
    if rule.era is not Era.OWN or lead.tense is not Tense.STANDING or rule.sponsor:
        return False
    for later, later_lead in found[at + 1 : at + _NEAR]:
        same_rule = later.number == rule.number and later.era is Era.OWN and not later.sponsor
        if same_rule and later_lead.tense is not Tense.STANDING:
            alike = fuzz.partial_ratio(rule.body.text[:_COMPARED], later.body.text[:_COMPARED]) >= _SAME_PASSAGE
            if alike or not (rule.partial or later.partial):
                return True
    return False


def _with_heading(rule: RuleText) -> RuleText:
    """A quotation may repeat the heading without the number."""
    split = split_heading(rule.body.text) if rule.heading is None and ".—" in rule.body.text else None
    if split is None or split.body_start >= len(rule.body.text):
        return rule
    return replace(rule, heading=rule.body.cut(0, split.heading_end), body=rule.body.cut(split.body_start))
