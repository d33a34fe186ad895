"""The wordings of amendment language. To teach the grammar a new one, add a row with its example.

A pattern is in the notation of `extract.language`, over the symbols of the lexicon. Commas, auxiliaries, adverbs and
phrases of place ("in the second sentence", "after the word …") are taken out of a sentence before it is matched.
A verb stands for all of its forms, and VERB-ED for its participle alone. The slots are:

    OLD, NEW    quoted words, figures, or lists of them
    UNIT        a rule, clause, sentence, heading, note or definition
    LAST        the words at which a longer passage ends
    AS          the unit that a redesignation leads to
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto


class Effect(Enum):
    SUBSTITUTE = auto()
    INSERT = auto()
    DELETE = auto()
    REMOVE = auto()  # a unit
    REPEAL = auto()
    RESERVE = auto()  # remove a unit, and keep its number
    ADD = auto()
    RESTATE = auto()
    REDESIGNATE = auto()
    DESIGNATE = auto()  # give a marker to a text that has none
    UNDESIGNATE = auto()
    ADD_RESERVED = auto()
    CAPITALIZE = auto()
    REVERT = auto()
    STAY = auto()
    LIFT = auto()  # a stay
    TRANSFER = auto()  # to another subpart, under the same number
    REPUBLISH = auto()  # print again unchanged
    RESERVE_PLACE = auto()  # whether or not a text stands there
    FRAME = auto()  # only names the unit in which the changes that follow are made


@dataclass(frozen=True, slots=True)
class Wording:
    effect: Effect
    pattern: str
    example: str


def _rows(effect: Effect, *rows: tuple[str, str]) -> tuple[Wording, ...]:
    return tuple(Wording(effect, pattern, example) for pattern, example in rows)


SLOTS = {
    "OLD": "[old words]",
    "NEW": "[new words]",
    "LAST": "[last of the old words]",
    "UNIT": "[rule or part of one]",
    "AS": "[new number]",
}

_AND = "and|; that? by|we?"
_PUT = "INSERT|SUBSTITUTE|USE|PUT|RESTORE"
_PUT_ED = "INSERT-ED|SUBSTITUTE-ED|USE-ED|PUT-ED|RESTORE-ED"
_ENACTED = "enacted|adopted|created"
_CHANGE = "AMEND|REVISE|ADJUST"
_CHANGED = "AMEND-ED|REVISE-ED|ADJUST-ED"
_PROPOSE = "|".join(
    f"{verb}|{verb}s|{verb.removesuffix('e')}ed" for verb in ("propose", "suggest", "offer", "recommend")
)
_SAYS = "USE|says|said|reads|specifies|requires"
_READ = "TO-READ AS-FOLLOWS? :?"

# The examples of one effect all say the same thing, so that a test can hold each row to it.
WORDINGS = (
    *_rows(
        Effect.SUBSTITUTE,
        ("SUBSTITUTE of? NEW for OLD", 'Substitute "bronze" for "brass".'),
        ("NEW BE? SUBSTITUTE-ED for OLD", 'The word "bronze" has been substituted for the word "brass".'),
        ("for OLD BE? SUBSTITUTE|read NEW", 'For "brass" there shall be substituted "bronze".'),
        ("for OLD NEW BE SUBSTITUTE-ED", 'For the word "brass" the word "bronze" has been substituted.'),
        ("SUBSTITUTE for OLD NEW", 'We substituted for the word "brass" the word "bronze".'),
        ("AMEND|REVISE BE from OLD to NEW", 'The only change is from "brass" to "bronze".'),
        (
            f"{_SAYS}|write NEW where UNIT {_SAYS}? OLD",
            'The proposed rule uses the word "bronze" where the present rule uses "brass".',
        ),
        (
            f"where UNIT {_SAYS}? OLD THE? UNIT|proposal {_SAYS}? NEW",
            'Where the present rule says "brass", the proposal says "bronze".',
        ),
        (
            f"{_PUT}|write NEW where OLD stands|stand|appears|appear|occurs",
            'I move to put "bronze" where "brass" now stands.',
        ),
        ("REPLACE of? OLD with|by NEW", 'Replace "brass" with "bronze".'),
        ("OLD BE? REPLACE-ED|SUBSTITUTE-ED with|by NEW", 'The term "brass" is replaced by the term "bronze".'),
        ("NEW REPLACE OLD", 'The word "bronze" replaces "brass".'),
        (f"{_CHANGE} of? OLD to|into|TO-READ :? NEW", 'Change "brass" to "bronze".'),
        (f"{_CHANGE} UNIT? from OLD to|TO-READ NEW", 'The change from "brass" to "bronze" is made in rule 4.'),
        (f"UNIT? BE {_CHANGED} from OLD to|TO-READ NEW", 'The heading is changed from "brass" to "bronze".'),
        (f"OLD BE? {_CHANGED} to|into|TO-READ AS-FOLLOWS? :? NEW", 'The word "brass" is changed to read "bronze".'),
        (f"{_CHANGE} UNIT|THOSE? to NEW from OLD", 'In rule 4 we change the word to "bronze" from "brass".'),
        (f"UNIT? BE {_CHANGED} to NEW from OLD", 'The heading is changed to "bronze" from "brass".'),
        (f"{_PROPOSE}|say|write NEW INSTEAD-OF OLD", 'Mr. Oakes proposed "bronze" in place of "brass".'),
        (f"{_PROPOSE} NEW for OLD", 'In rule 4 the guild suggested "bronze" for "brass".'),
        (
            "for THOSE from OLD to LAST BE? SUBSTITUTE NEW",
            'For the words from "brass" to "valve" substitute "bronze".',
        ),
        ("OLD BE? STRIKE-ED in favor|favour of NEW", 'The word "brass" was dropped in favor of "bronze".'),
        ("prefer|prefers|preferred NEW to|INSTEAD-OF OLD", 'We would prefer the word "bronze" to the word "brass".'),
        ("OLD BE THE misprint|error for NEW", 'In rule 4 the word "brass" is a misprint for "bronze".'),
        ("OLD SHOULD-READ NEW", 'The word "brass" should read "bronze".'),
        ("OLD SHOULD-BE NEW", 'The word "brass" should be "bronze".'),
        ("OLD BE made TO-READ? NEW", 'He moved that the word "brass" be made "bronze".'),
        ("make|making OLD read? NEW", 'It was voted to make the word "brass" in rule 4 "bronze".'),
        ("make|making it|THIS read? NEW INSTEAD-OF OLD", 'I move we make it "bronze" instead of "brass".'),
        ("OLD reads NEW", 'In rule 4 the word "brass" now reads "bronze".'),
        ("OLD BECOME NEW", 'In rule 4 the word "brass" becomes "bronze".'),
        (
            f"STRIKE of? OLD {_AND} INSTEAD? {_PUT} INSTEAD? of? :? NEW INSTEAD?",
            'Strike out "brass" and insert in lieu thereof "bronze".',
        ),
        (
            f"STRIKE OLD THROUGH LAST {_AND} {_PUT} INSTEAD? :? NEW",
            'Strike "brass" and all that follows through "valve" and insert "bronze".',
        ),
        ("STRIKE OLD INSERT|SUBSTITUTE INSTEAD? NEW INSTEAD?", 'Strike "brass", insert "bronze".'),
        (f"STRIKE of? OLD {_AND} REPLACE it|them|WORDS with|by NEW", 'Delete "brass" and replace it with "bronze".'),
        ("STRIKE of? OLD in favor|favour of NEW", 'Drop the word "brass" in favor of "bronze".'),
        (
            f"OLD BE? STRIKE-ED {_AND} INSTEAD? NEW BE? {_PUT_ED} INSTEAD?",
            'The word "brass" is struck out and the word "bronze" inserted in its place.',
        ),
        (
            f"OLD BE? STRIKE-ED {_AND} INSTEAD? BE? {_PUT} INSTEAD? NEW INSTEAD?",
            'The word "brass" is omitted, and there is inserted in its place the word "bronze".',
        ),
        (
            f"OLD BE? STRIKE-ED {_AND} NEW appears|appear|stands|stand INSTEAD",
            'The word "brass" is omitted, and "bronze" now stands in its place.',
        ),
        (
            f"STRIKE of? OLD {_AND} INSTEAD? NEW BE {_PUT_ED} INSTEAD?",
            'He moved to strike out "brass" and that "bronze" be inserted.',
        ),
        (
            f"OLD BE? STRIKE-ED {_AND} BE? REPLACE-ED with|by NEW",
            'The word "brass" is deleted and replaced by "bronze".',
        ),
        (f"{_PUT} of? NEW INSTEAD-OF OLD", 'Insert "bronze" in place of "brass".'),
        (f"{_PUT} INSTEAD-OF OLD NEW", 'Insert in lieu of "brass" the word "bronze".'),
        (f"NEW BE? {_PUT_ED} INSTEAD-OF OLD", 'We ask that the word "bronze" be used instead of "brass".'),
        (f"INSTEAD-OF OLD we|i|UNIT? {_PUT}|read|reads|say|says NEW", 'Instead of "brass", insert "bronze".'),
        ("UNIT? TO-READ|SHOULD-READ NEW INSTEAD-OF OLD", 'Rule 4 should read "bronze" instead of "brass".'),
        (
            f"UNIT {_SAYS}|read NEW INSTEAD-OF OLD",
            'The proposed rule reads "bronze" rather than "brass".',
        ),
        (
            "UNIT refers|speaks|calls|provides to|of|for NEW INSTEAD-OF OLD",
            'The revised rule speaks of "bronze" instead of "brass".',
        ),
        (
            f"UNIT BE {_CHANGED} TO-READ NEW INSTEAD-OF OLD",
            'Rule 4 is amended to read "bronze" instead of "brass".',
        ),
    ),
    *_rows(
        Effect.DELETE,
        ("STRIKE of? :? OLD", 'Omit the word "brass".'),
        ("OLD BE? STRIKE-ED|REPEAL-ED", 'The word "brass" has been eliminated.'),
        ("STRIKE OLD out", 'Strike the word "brass" out.'),
        ("THOSE from OLD to|through|THROUGH LAST BE STRIKE-ED", 'The words from "brass" to "valve" are omitted.'),
        ("STRIKE THOSE? from OLD to|through|THROUGH LAST", 'Strike out from "brass" down to and including "valve".'),
        ("STRIKE OLD THROUGH LAST", 'Strike "brass" and all that follows through "valve".'),
    ),
    *_rows(
        Effect.INSERT,
        ("INSERT|RESTORE of? :? NEW", 'Insert the word "bronze" before "valve".'),
        ("NEW BE PUT-ED in?", 'We ask that the word "bronze" be placed before "valve".'),
        ("INCLUDE of? NEW", 'We ask for the inclusion of the word "bronze" in rule 4.'),
        ("NEW BE INCLUDE-ED", 'We ask that the word "bronze" be included in rule 4.'),
        ("UNIT BE qualified|supplemented by|with NEW", 'We ask that rule 4 be qualified by the word "bronze".'),
        ("PUT NEW", 'Put the word "bronze" before "valve".'),
        ("NEW BE? INSERT-ED|RESTORE-ED", 'The word "bronze" is added before "valve".'),
    ),
    *_rows(
        Effect.REMOVE,
        ("STRIKE of? UNIT", "Strike out the last sentence of rule 4."),
        ("WITHDRAW UNIT", "The committee agreed to withdraw the last sentence of rule 4."),
        ("UNIT BE WITHDRAW-ED", "The last sentence of rule 4 was withdrawn."),
        ("UNIT BE? STRIKE-ED", "The last sentence of rule 4 was cut out."),
    ),
    *_rows(
        Effect.REPEAL,
        ("REPEAL of? UNIT", "Mr. Oakes moved to repeal rule 4."),
        ("UNIT BE REPEAL-ED", "Rule 4 be, and the same is hereby, repealed."),
    ),
    *_rows(
        Effect.RESERVE,
        ("STRIKE|REPEAL and RESERVE UNIT", "Remove and reserve § 4."),
        ("UNIT BE STRIKE-ED|REPEAL-ED and RESERVE-ED", "Section 4 is removed and reserved."),
    ),
    *_rows(
        Effect.ADD,
        ("INSERT of? UNIT TO-READ|reading? AS-FOLLOWS? :? NEW?", 'Add a new § 4 to read: "Valves shall be tested."'),
        ("UNIT BE? INSERT-ED TO-READ|reading? AS-FOLLOWS? :? NEW?", 'Section 4 is added: "Valves shall be tested."'),
        (f"UNIT BE enacted|created {_READ} NEW?", 'Section 4 is created to read: "Valves shall be tested."'),
    ),
    *_rows(
        Effect.RESTATE,
        (f"AMEND|REVISE of? UNIT|it {_READ} NEW?", 'Amend rule 4 to read as follows: "Valves shall be tested."'),
        (f"UNIT|it BE? AMEND-ED|REVISE-ED {_READ} NEW?", 'Rule 4 is amended so as to read "Valves shall be tested."'),
        ("UNIT|it BE REVISE-ED AS-FOLLOWS? :? NEW?", 'Rule 4 has been reworded as follows: "Valves shall be tested."'),
        (f"UNIT BE {_CHANGED} to NEW", 'The title is changed to "Valves shall be tested."'),
        ("UNIT BE AMEND-ED AS-FOLLOWS :? NEW", 'Rule 4 is changed as follows: "Valves shall be tested."'),
        (
            f"{_PROPOSE} NEW for|INSTEAD-OF UNIT",
            'We propose the following wording for rule 4: "Valves shall be tested."',
        ),
        ("REVISE UNIT AS-FOLLOWS? :? NEW?", 'Revise rule 4 as follows: "Valves shall be tested."'),
        (
            "UNIT|it BE? REVISED-TO-READ AS-FOLLOWS? :? NEW",
            'Rule 4 is reworded and now reads "Valves shall be tested."',
        ),
        (
            f"{_PROPOSE} NEW as? THE? SUBSTITUTE|alternative",
            'We offer the following substitute: "Valves shall be tested."',
        ),
        ("AMEND|REVISE of? UNIT to NEW", 'Change the title to "Valves shall be tested."'),
        (f"like|want|wants|wanted|prefer UNIT {_READ} NEW", 'We want rule 4 to read "Valves shall be tested."'),
        ("UNIT|it SHOULD-READ AS-FOLLOWS? :? NEW", 'Rule 4 should read "Valves shall be tested."'),
        ("make|makes|making UNIT|it read AS-FOLLOWS? :? NEW", 'He moved to make rule 4 read "Valves shall be tested."'),
        (f"UNIT BE made {_READ} NEW", 'Rule 4 was made to read "Valves shall be tested."'),
        (
            f"STRIKE|REPEAL of? UNIT {_AND} INSTEAD? {_PUT} INSTEAD? of? :? NEW INSTEAD?",
            'Strike rule 4 and insert in its place "Valves shall be tested."',
        ),
        (
            f"UNIT BE STRIKE-ED|REPEAL-ED {_AND} NEW BE? {_PUT_ED}|{_ENACTED} INSTEAD?",
            'Rule 4 is repealed and the following substituted therefor: "Valves shall be tested."',
        ),
        (
            f"UNIT BE STRIKE-ED|REPEAL-ED {_AND} UNIT BE? {_PUT_ED}|{_ENACTED} INSTEAD TO-READ? AS-FOLLOWS? :? NEW?",
            'Rule 4 is repealed and a new rule enacted in its stead, to read: "Valves shall be tested."',
        ),
        (
            f"UNIT BE? STRIKE-ED|REPEAL-ED {_AND} BE? REPLACE-ED with|by :? NEW",
            'Rule 4 is deleted and replaced by the following: "Valves shall be tested."',
        ),
        (
            f"STRIKE|REPEAL of? UNIT {_AND} REPLACE it|them with|by :? NEW",
            'Delete rule 4 and replace it with "Valves shall be tested."',
        ),
        ("SUBSTITUTE of? NEW for UNIT", 'Substitute the following for rule 4: "Valves shall be tested."'),
        ("NEW BE? SUBSTITUTE-ED for UNIT", 'The following is substituted for rule 4: "Valves shall be tested."'),
        ("for UNIT BE? SUBSTITUTE :|—? NEW", 'For rule 4 substitute "Valves shall be tested."'),
        ("SUBSTITUTE for UNIT NEW", 'Substitute for rule 4 the following: "Valves shall be tested."'),
        ("REPLACE of? UNIT with|by :? NEW", 'Replace rule 4 with "Valves shall be tested."'),
        ("UNIT BE REPLACE-ED with|by :? NEW", 'Rule 4 is replaced by the following: "Valves shall be tested."'),
    ),
    *_rows(
        Effect.REDESIGNATE,
        ("REDESIGNATE of? UNIT as|to AS", "Redesignate paragraph (b) as paragraph (c)."),
        (
            "UNIT BE transferred|TRANSFER-ED and REDESIGNATE-ED as AS",
            "Paragraph (b) is transferred and redesignated as (c).",
        ),
        ("UNIT BE? REDESIGNATE-ED as? AS", "Paragraph (b) is relettered (c)."),
    ),
    *_rows(
        Effect.CAPITALIZE,
        ("CAPITALIZE OLD", 'Amend rule 4 by capitalizing the word "brass".'),
    ),
    *_rows(
        Effect.ADD_RESERVED,
        ("INSERT and RESERVE UNIT", "Add and reserve paragraph (c)."),
        ("UNIT BE INSERT-ED and RESERVE-ED", "Paragraph (c) is added and reserved."),
    ),
    *_rows(
        Effect.UNDESIGNATE,
        ("STRIKE THE? DESIGNATION of|for? UNIT|PATH", "Remove the paragraph designation (a)."),
        ("STRIKE UNIT DESIGNATION", "Remove the paragraph (a) designation."),
    ),
    *_rows(
        Effect.DESIGNATE,
        ("REDESIGNATE THE? UNDESIGNATED AS", "Designate the existing text as paragraph (a)."),
    ),
    *_rows(
        Effect.REVERT,
        ("REVERT THOSE|UNIT", "We propose to revert to the existing text."),
    ),
    *_rows(
        Effect.FRAME,
        ("UNIT BE AMEND-ED and AMEND-ED", 'Rule 4 is modified and amended by striking "brass".'),
        ("AMEND of? UNIT", 'Amend rule 4 by striking "brass".'),
        ("REVISE of? UNIT by|to|so", 'Revise rule 4 by striking "brass".'),
        ("UNIT BE AMEND-ED", 'Rule 4 is amended by striking "brass".'),
        ("UNIT BE REVISE-ED by|to|so", 'Rule 4 has been revised to omit the word "brass".'),
    ),
)

# These are read only in a drafted instruction.
_STAY = "STAY|suspension"
DRAFTED_WORDINGS = (
    *_rows(
        Effect.STAY,
        ("STAY UNIT", "Stay § 4 indefinitely."),
        ("UNIT BE STAY-ED", "Section 4 is suspended."),
        ("THE effectiveness|operation BE STAY-ED", "The effectiveness of § 4 is stayed."),
        ("STAY THE effectiveness|operation", "Suspend the operation of § 4."),
    ),
    *_rows(
        Effect.LIFT,
        (f"LIFT|STRIKE|terminate THE? {_STAY} UNIT?", "Lift the stay of § 4."),
        (f"THE? {_STAY} UNIT? BE LIFT-ED|STRIKE-ED|terminated", "The suspension of § 4 is lifted."),
    ),
    *_rows(
        Effect.TRANSFER,
        ("TRANSFER UNIT|it", "Transfer § 4 to subpart B."),
        ("UNIT BE TRANSFER-ED", "Section 4 is transferred to subpart B."),
    ),
    *_rows(
        Effect.REDESIGNATE,
        ("TRANSFER UNIT and REDESIGNATE it? as AS", "Transfer § 4 to subpart B and redesignate it as § 9."),
        ("TRANSFER and REDESIGNATE UNIT as AS", "Transfer and redesignate § 4 as § 9."),
    ),
    *_rows(
        Effect.REPUBLISH,
        ("REPUBLISH UNIT TO-READ? AS-FOLLOWS? :?", "Republish the introductory text of § 4."),
        ("UNIT BE REPUBLISH-ED TO-READ? AS-FOLLOWS? :?", "Section 4 is republished."),
    ),
    *_rows(Effect.ADD_RESERVED, ("INSERT THE? RESERVE UNIT", "Add reserved § 4.")),
    *_rows(Effect.ADD, ("INSERT INSTEAD UNIT TO-READ? AS-FOLLOWS? :?", "Add in its place a new § 4.")),
    *_rows(Effect.RESERVE_PLACE, ("RESERVE UNIT", "Reserve § 4."), ("UNIT BE RESERVE-ED", "Section 4 is reserved.")),
)
