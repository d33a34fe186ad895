"""The words by which a document shows that it adopts, proposes or recommends its rules, each with its weight."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from corpus.text.honorifics import COURTESY, any_title
from extract.bodies import OFFICER, PUBLIC_BODY
from extract.description.date_roles import ADOPTS, DRAFTED, NEW, OLD, RULES
from extract.description.dates import MONTH, YEAR
from extract.model.vocabulary import Status


class Weight(IntEnum):
    HINT = 1  # any kind of document may say it
    SIGN = 2  # as much as printing rules without a word on their standing, which is what orders do
    CLAIM = 4  # it says what the document is, but may be said of an earlier stage
    ACT = 6  # the words by which the thing is done
    FORM = 12  # the name of a form whose own wording is that of an order or an act


class Zone(Enum):
    CAPTION = auto()
    OPENING = auto()  # the captions and the first paragraphs, before any party has spoken
    ANYWHERE = auto()


@dataclass(frozen=True, slots=True)
class StatusCue:
    weight: Weight
    zone: Zone
    pattern: str  # searched for in lower case, with a sentence to each line
    example: str
    private: bool = False  # an agency has its committees and motions too, so it counts only for other bodies

    def sentences_in(self, text: str) -> Iterator[str]:
        for found in re.finditer(self.pattern, text, re.MULTILINE):
            end = text.find("\n", found.end())
            yield text[text.rfind("\n", 0, found.end()) + 1 : end if end >= 0 else None]


_ADVERBS = r"(?:(?:\w+ly|hereby|now|just|therefore|further|also|today|on motion) )*"
_QUALITIES = rf"(?:(?!{DRAFTED}|{OLD}\b|notice|no\b|to\b|that\b)[\w'-]+ )"
_NEW_RULES = (
    rf"(?:(?:{NEW}|amended|final) {_QUALITIES}{{0,3}}{RULES}|(?<=the ){RULES} (?:\w+ ){{0,2}}(?:below|follow))\b"
)
_REAL = r"\b(?<!\bto )(?<!not )(?<!\bif )(?<!\bbe )(?<!\bhad )(?<!\bwill )(?<!would )(?<!should )(?<!\bmay )"
_BODY = rf"(?:{PUBLIC_BODY}|{OFFICER})"
_OF_PROCEDURE = r".{0,80}\b(?:notice|hearing|comments?|investigation|proceeding|inquiry|show cause|served)\b"
_STAMP = rf"^\W*(?:read .{{0,40}}|as |\w+ly )?(?:{ADOPTS}|decided|confirmed|became a law)\b.{{0,90}}(?:{YEAR}|day of)"
_UNCONDITIONAL = rf"^(?:(?!\b(?:[wc]ould|might|if|since|{DRAFTED}|{OLD})\b).)*"
_TITLE = rf"{any_title(COURTESY)}\."

CUES = {
    Status.ADOPTED: (
        StatusCue(
            Weight.ACT,
            Zone.ANYWHERE,
            rf"\b(?:it is {_ADVERBS}|^)ordered\b(?!{_OF_PROCEDURE})",
            "It is ordered that tugs be lit.",
        ),
        StatusCue(
            Weight.ACT,
            Zone.ANYWHERE,
            rf"\b(?:hereby (?:is |are )?|(?:we|i|do|does) {_ADVERBS}(?:are |have |(?!\w+ed\b|enact|ordain)))"
            rf"(?:{ADOPTS}|(?:adopt|prescrib)ing|makes?(?= and| the following| these))\b(?!{_OF_PROCEDURE})",
            "The rules below are hereby prescribed.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            r"\bbe it (?:\w+ )?(?:enacted|ordained|resolved)|\b(?:enact|ordain)s?(?::| as)",
            "Be it ordained:",
        ),
        StatusCue(
            Weight.ACT,
            Zone.ANYWHERE,
            rf"{_REAL}(?:{ADOPTS}|makes|made) (?:an? |the |its )?{_NEW_RULES}",
            "The Bureau has promulgated revised ventilation standards.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            rf"^(?:(?!\b(?:if|when|that|until)\b).)*?\b{_NEW_RULES}(?:(?! not | if | that ).){{0,80}}?"
            rf" (?:is|are|was|were|ha(?:s|ve) been) {_ADVERBS}(?:[^,\n]{{3,50}} and )?(?:{ADOPTS}|made)\b",
            "These rules were drawn up and approved by the Board.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.OPENING,
            rf"\bha(?:s|ve) {_ADVERBS}(?:{ADOPTS}|amended|revised) (?:{_QUALITIES}|its ){{0,5}}{RULES}\b",
            "The Board has amended its rules.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.OPENING,
            rf"\b{_BODY}\b.{{0,60}}{_REAL}(?:order(?:s|ed)|voted (?:\w+ ){{0,3}}to (?:adopt|approve|accept))\b"
            rf"(?!{_OF_PROCEDURE})|\bforce of law\b|\bwill be enforced\b",
            "The Board voted to adopt the text.",
        ),
        StatusCue(Weight.HINT, Zone.ANYWHERE, rf"^by (?:order of )?the {_BODY}|^attest\b", "By the Board."),
        StatusCue(Weight.CLAIM, Zone.ANYWHERE, _STAMP, "Passed this 4th day of May."),
        StatusCue(Weight.ACT, Zone.OPENING, _STAMP, "Approved May 4, 1931."),
        StatusCue(
            Weight.CLAIM,
            Zone.CAPTION,
            r"\b(?:adopts|approves|issues|prescribes|revises|amends|(?:adopted|issued|prescribed|approved) by"
            r"|final (?:rules?|order)|(?:report|opinion|decision) and order|order (?:no|\w+ing)|(?:is|becomes) law"
            r"|(?:adopted|approved|issued|upheld|in (?:effect|force))(?=\W*$)|notice of (?:\w+ )?adoption)\b",
            "Board Adopts Towing Code",
        ),
        StatusCue(Weight.HINT, Zone.CAPTION, rf"\b(?:new|revised) {_QUALITIES}{{0,3}}{RULES}", "New Towing Rules"),
        StatusCue(
            Weight.SIGN,
            Zone.ANYWHERE,
            rf"{_UNCONDITIONAL}\b(?:effective|(?:takes?|into) (?:effect|force)|operative)\b"
            rf".{{0,25}}\b(?:{MONTH}|days (?:after|from))",
            "They take effect on July 1.",
        ),
        StatusCue(
            Weight.SIGN,
            Zone.ANYWHERE,
            rf"\b(?:we|the {_BODY}) {_ADVERBS}(?:finds?|found|conclude[sd]?|held that|overruled|rejected|denied)\b"
            r"|\b(?:objections?|exceptions?|requests?) (?:is|are|was|were) (?:overruled|denied|sustained|granted)",
            "The Board overruled the objection.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            r"\border\b.{0,80} will (?:be entered|issue)\b|\bas (?:finally )?adopted(?::| reads)",
            "An order will be entered.",
        ),
    ),
    Status.PROPOSED: (
        StatusCue(
            Weight.FORM,
            Zone.CAPTION,
            r"\bnotice of (?:propos|(?:public )?hearing|inten)|^\W*a bill\b"
            r"|^proposed rule ?making\W*$",
            "Notice of Proposed Rule Making",
        ),
        StatusCue(
            Weight.ACT, Zone.OPENING, r"^\W*introduced\b|\bintroduced the following bill", "Introduced by Mr. Ost."
        ),
        StatusCue(
            Weight.ACT,
            Zone.ANYWHERE,
            r"\bshow cause\b.*\bshould not be",
            "Show cause why they should not be adopted.",
        ),
        StatusCue(
            Weight.CLAIM, Zone.CAPTION, rf"\b(?:{DRAFTED}|hearings?|heard|testimony)\b", "Hearing on Towing Rules"
        ),
        StatusCue(
            Weight.SIGN,
            Zone.CAPTION,
            r"\b(?:would|may(?= [a-z])|plans?|seeks?|asks?|considers?|weighs?|urges?|wants?"
            r"|protests?|opposes?|fights?|debate[sd]?|discuss(?:es|ed)|urged|sought|planned|considered)\b",
            "Board Weighs Tug Lights",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.OPENING,
            rf"\b(?:proposes|(?:is|are|has|have) {_ADVERBS}(?:been )?propos(?:ed|ing)|(?:following|these) {DRAFTED}"
            rf"|{DRAFTED} (?:\w+ ){{1,2}}(?:follows?|(?:is|are) as follows)|(?:is|are) considering|under consideration"
            rf"|(?:intends|plans|wants|seeks) to (?:adopt|amend|revise|issue|prescribe|require|change))\b",
            "The Board is considering a change.",
        ),
        StatusCue(
            Weight.SIGN,
            Zone.ANYWHERE,
            rf"\b(?:it is {_ADVERBS}proposed|(?:{_BODY}|staff) {_ADVERBS}proposes)\b",
            "It is now proposed to light all tugs.",
        ),
        StatusCue(Weight.SIGN, Zone.ANYWHERE, r"^\W?(?:as )?proposed(?: \w+){0,2}(?::|\.?—|\W*$)", "Proposed rule:"),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            r"\b(?:comments?|views|objections|briefs|criticisms?)\b.{0,60}\b(?:(?:are|is) (?:invited|due|requested)"
            r"|(?:may|must|should|will) be (?:filed|sent|submitted|received|addressed))"
            r"|\b(?:may|invited to|desir\w+ to|wish\w* to) (?:submit|file|send|present|comment|be heard)\b.{0,40}"
            r"\b(?:comments?|views|data)\b|\bfor (?:public )?(?:comment|criticism)\b"
            r"|\b(?:invites|seeks|asks for|may) (?:\w+ )?comment",
            "Comments may be filed until June.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            r"\b(?:taken|took|is|are|ha[sd]|have|remains?)\b.{0,40}\bunder advisement\b"
            r"|\bif (?:\w+ ){0,4}(?:adopted|approved|enacted)\b"
            r"|\b(?:hearings?|vote) (?:will|is to|are to) be|\b(?:set|scheduled|called) (?:an? )?(?:public )?hearings?"
            r"|\b(?:will|to) (?:come up|be (?:heard|voted))\b|\breferred (?:back )?to (?:the )?(?:\w+ )?committee"
            r"|\b(?:not (?:yet )?been|yet to be|not yet) (?:adopted|approved|acted|decided|issued)"
            r"|\b(?:decision|ruling|action) (?:is|has been|was) (?:not )?(?:expected|awaited|reserved|deferred)"
            r"|\bno (?:final )?(?:decision|ruling|order)\b|\breserved (?:its )?(?:decision|judgment)",
            "The matter was taken under advisement.",
        ),
        StatusCue(
            Weight.SIGN,
            Zone.ANYWHERE,
            rf"\b(?:{RULES}|proposals?|draft|changes?|ones?|document|bill|{_BODY})(?: which| that)? [wc]ould\b",
            "The code would bar rafts.",
        ),
        StatusCue(Weight.HINT, Zone.ANYWHERE, rf"\b{DRAFTED}\b", "The draft was sent out."),
        StatusCue(
            Weight.HINT,
            Zone.ANYWHERE,
            r"\b(?:hearings?|testif\w+|testimony|witness(?:es)?|evidence)\b",
            "Six owners testified.",
        ),
        StatusCue(
            Weight.HINT,
            Zone.ANYWHERE,
            rf"\b(?:present|existing|current) {RULES}|\bnow in (?:force|effect)",
            "The present rule is lax.",
        ),
    ),
    Status.RECOMMENDED: (
        StatusCue(
            Weight.FORM,
            Zone.CAPTION,
            rf"\b(?:model|suggested|recommended) (?:[\w-]+ ){{0,3}}(?:{RULES}|act|law|practices?)\b",
            "A Model Smoke Ordinance",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.CAPTION,
            r"\brecommend|\breport of (?:[\w-]+ ){0,5}(?:sub-?)?committee|committee(?:'s)? reports?\b"
            r"|^(?:\w+[ -])?committee\b",
            "Report of the Committee on Towing",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            r"\byour (?:sub-?)?committee"
            rf"|committee {_ADVERBS}(?:recommends|submit(?:s|ted)|offers|presents|urges|begs)",
            "Your committee has met twice.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            r"\brecommend\w*\b.{0,60}\b(?:following|follows?|below)\b|\b(?:following|these)\b.{0,60}\brecommend"
            r"|\brecommendations (?:are|follow)\b"
            r"|\brecommended practice|\b(?:recommend|offer|submitt)ed for (?:adoption|approval)",
            "We recommend the following.",
        ),
        StatusCue(
            Weight.CLAIM,
            Zone.ANYWHERE,
            rf"\bballot\b|\bon motion of {_TITLE}|\b{_TITLE}(?: [\w.()]+){{1,4}} moved|\bi move\b"
            r"|\bmotion (?:was )?carried|\b(?:association|convention|meeting|society|institute) voted",
            "Mr. Ost moved to print it.",
            private=True,
        ),
        StatusCue(
            Weight.SIGN,
            Zone.ANYWHERE,
            r"\brespectfully submitted|\bfor the guidance of|\b(?:not mandatory|advisory only|voluntary)",
            "Respectfully submitted,",
        ),
        StatusCue(Weight.HINT, Zone.ANYWHERE, r"\brecommend", "It was recommended.", private=True),
        StatusCue(Weight.HINT, Zone.ANYWHERE, r"committee\b", "A committee was named.", private=True),
        StatusCue(Weight.HINT, Zone.OPENING, r"\breport\b", "The report was read.", private=True),
        StatusCue(
            Weight.HINT,
            Zone.ANYWHERE,
            r"\b(?:convention|annual meeting)\b|^discussion$",
            "The convention met.",
            private=True,
        ),
    ),
}
