"""The closed sets that facts, stored records and JSON share."""

from enum import StrEnum


class Status(StrEnum):
    ADOPTED = "adopted"
    PROPOSED = "proposed"
    COUNTERPROPOSAL = "counterproposal"
    RECOMMENDED = "recommended"


class Basis(StrEnum):
    PRINTED = "printed"
    QUOTED = "quoted"
    RECONSTRUCTED = "reconstructed"


class Era(StrEnum):
    """Which edition a document means, seen from that document."""

    OWN = "own"  # the one that it adopts or proposes, drafts and counterproposals included
    PRESENT = "present"  # the one in force while it was written
    ORIGINAL = "original"  # the first of the rule set


class Part(StrEnum):
    HEADING = "heading"
    TEXT = "text"
    NOTE = "note"


class Action(StrEnum):
    SUBSTITUTE = "substitute"
    INSERT = "insert"
    DELETE = "delete"
    RESTATE = "restate"
    REPEAL = "repeal"
    ADD = "add"
    REDESIGNATE = "redesignate"


class Stage(StrEnum):
    """When a revision was put forward, in order of time."""

    NOTICE = "notice"  # in the proposal as first published
    PROCEEDING = "proceeding"  # a change to the proposal, by its author or on the floor
    COUNTERPROPOSAL = "counterproposal"  # asked for by a witness or a party
    ORDER = "order"  # made by the order, act or final rule


class RevisionOutcome(StrEnum):
    PROPOSED = "proposed"
    ADOPTED = "adopted"
    REJECTED = "rejected"
    WITHDRAWN = "withdrawn"


class Stance(StrEnum):
    SUPPORT = "support"
    OPPOSE = "oppose"
    AMEND = "amend"
    UNCLEAR = "unclear"


class PositionOutcome(StrEnum):
    ACCEPTED = "accepted"
    PARTLY_ACCEPTED = "partly accepted"
    REJECTED = "rejected"
    WITHDRAWN = "withdrawn"


class Voice(StrEnum):
    QUESTION = "question"
    ANSWER = "answer"  # a witness's own words, in answer or in a statement
    NARRATIVE = "narrative"  # the words of the agency, the legislature, the reporter or the editor


class EventKind(StrEnum):
    NOTICE = "notice"  # of proposed rule making
    CONFERENCE = "conference"
    HEARING = "hearing"
    LETTER = "letter"
    REPORT = "report"
    ORDER = "order"  # rules were adopted, or a final rule published
    EFFECTIVE = "effective"
    AMENDMENT = "amendment"  # known from a source note, whether or not its text is held
    DELAY = "delay"
    STAY = "stay"
    STAY_LIFTED = "stay lifted"
    EXPIRY = "expiry"  # the last day of a temporary rule
    WITHDRAWAL = "withdrawal"
    VACATING = "vacating"


class ExhibitKind(StrEnum):
    TABLE = "table"
    LETTER = "letter"


# A stance whose confidence is below this is wrong too often to cite unread, and is shown as unsure.
SURE_STANCE = 0.75


def is_unsure(stance: Stance, confidence: float | None) -> bool:
    return stance is not Stance.UNCLEAR and confidence is not None and confidence < SURE_STANCE


def stance_label(stance: Stance, confidence: float | None) -> str:
    """As every reader sees it: "oppose", or "oppose (unsure)"."""
    return f"{stance} (unsure)" if is_unsure(stance, confidence) else str(stance)
