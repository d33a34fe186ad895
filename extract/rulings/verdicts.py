"""The short formulas that decide the last request or motion put, as "Carried" and "Ayes 21, noes 4" do.

They say nothing of what was asked, so `read` tries them only where no row of `wordings` fits.
"""

from __future__ import annotations

import re

from extract.bodies import BODY
from extract.diction import REACH, any_of
from extract.model.vocabulary import RevisionOutcome

OUTCOME_VERBS = {
    RevisionOutcome.WITHDRAWN: any_of(r"withdr[ae]w[ns]?|abandon(?:ed|s)?"),
    RevisionOutcome.REJECTED: any_of(
        r"voted (?:\w+ )?(?:down|against)|turned down|lost|defeated|negatived|fail(?:ed|s)|unsuccessful",
        r"tabled|laid (?:up)?on the table",
        r"den(?:y|ies|ied)|reject(?:s|ed)?|overruled|disapproved|refus(?:e|es|ed)|declin(?:e|es|ed)|disagree[sd]?",
        r"(?:not|cannot)(?: be| been)? (?:adopt|agree|accept|grant|carr|approv|prevail|pass|second|persuad)\w*",
        r"(?:will|shall|can|is|was|has) ?not (?:be |been )?(?:made|make)|not (?:warranted|justified|needed|necessary)",
        r"(?:unnecessary|unwarranted)(?! to)",
    ),
    RevisionOutcome.ADOPTED: any_of(
        r"carrie[ds]|adopt(?:s|ed)?|agree[sd]?|accept(?:s|ed)?|grant(?:s|ed)?|approved|prevailed|passed|so ordered",
        r"voted(?= that| to| \Z)|sustained|concurred in|incorporated",
        r"(?:be|is|are|was|were|been) (?:\w+ly )?made|(?:have|has|will) (?:made|make)",
    ),
}
MATTER = (
    r"(?:motion|amendment|request|suggestion|proposal|change|recommendation|petition|substitute|revision"
    r"|addition|deletion|insertion|substitution|modification|idea|objection)s?"
)
_DECIDER = rf"(?:we|(?:the|your) (?:{BODY}|chair\w*|meeting|convention))"
_ALTERED = r"(?:amended|modified|revised|changed|reworded|corrected)"
_ALTER = r"(?:amend|modify|revis|chang|alter|reword|disturb)(?:e|ing)?"
_UNCALLED_FOR = (
    r"(?:(?:not (?:\w+ it |be )?|un|in)(?:desirable|advisable|necessary|wise|expedient|appropriate)"
    r"|no (?:good |sufficient )?(?:need|reason|occasion|ground|basis))"
)
_IS = r"(?:is|are|was|were|been|will be)(?: \w+ly| therefore)?"
# These decide the last change put forward wherever in a sentence they stand, and without naming it.
_FORMULAS = {
    RevisionOutcome.REJECTED: any_of(
        r"not meet with (?:favou?r|approval)|(?:does|do) not (?:justify|warrant|support) (?:such a|this|that|the) "
        rf"(?:\w+ )?{MATTER}",
        r"in the negative|(?:no|(?:lack|want|failed) of a) second(?= ?[.,;)]| and)|out of order(?=\.)",
        r"(?:(?:is|are) not|un)(?: ?persuaded| ?convinced)|not well[ -](?:taken|founded)|without merit",
        rf"exceptions? {_IS} overruled",
        rf"no (?:such )?change {_IS} (?:made|warranted|necessary|needed|required)",
        rf"{_DECIDER} (?:(?:could|would|will|do|does|did) not|cannot) (?:agree|accept|concur)",
        rf"(?:words?|term|phrase|language|wording)(?: <x*>)? (?:has |have )?{_IS} retained",
        rf"{_UNCALLED_FOR} (?:to|for) {_ALTER} (?:the|this|that) (?:rule|section|paragraph|provision|wording|text)",
        rf"(?:rule|section|paragraph)(?: [\w.]+)? (?:will|is|has|was) not (?:be |been )?{_ALTERED}(?=\.)",
        rf"{_DECIDER} preferred the (?:\w+['’]s|original|present|printed) (?:wording|language|text)",
    ),
    RevisionOutcome.ADOPTED: any_of(
        r"in the affirmative|(?:is|are) well[ -](?:taken|founded)|this (?:was|has been|will be) done",
        rf"(?<!not )(?<!not been )(?<!not be )(?:so {_ALTERED}|{_ALTERED} (?:[\w.§]+ ){{0,3}}accordingly)",
        rf"{_DECIDER} (?:(?:would|will) accept|accept(?:s|ed)|agreed to|concur(?:s|red)(?: in)?)"
        r" (?:this|that|it)(?=[.,;])",
        rf"exceptions? {_IS} sustained",
        rf"(?:suggested|proposed|requested) (?:language|wording) {_IS} (?:adopted|accepted)",
        rf"(?:and|to which|in which) {_DECIDER} (?:agreed|concurred|assented)(?=\.)",
    ),
}
_AS_PROPOSED = any_of(
    r"(?:adopt|approv|prescrib|retain|stand|remain)\w* (?:[\w.§]+ ){0,3}(?:as proposed|without change)"
    r"(?![ ,]+(?:by|with|except))"
)
WISH = any_of("should|ought|urges?|hopes?|if|unless|whether|believes?|thinks?|asks?|recommends?|would|must not")
_THAT = r"(?:this|that|the|such|said|his|her|its|their|these|both|[\w. ]{2,30}['’]s)"
_VERDICTS = (
    # "After debate, the motion was carried."
    rf"(?:(?:after|on|upon|so|accordingly|therefore|for|being)\b[^,]{{0,60}},? )?{_THAT} (?:\w+ ){{0,2}}{MATTER}\b",
    # "The Board rejects that request."
    rf"[^,;]{{2,50}} (?:withdr\w+|\w+ed|accepts?|adopts?|grants?|rejects?|den\w+|made|make) "
    rf"(?:it|{_THAT} (?:\w+ )?{MATTER})\b",
    # "We agree."
    r"(?:we|the \w+) (?:do(?:es)? not |cannot )?(?:agree|disagree|decline)s?(?:\.|,| and| to do| to make| with th)",
    # "Carried."
    r"(?:(?:it|this|motion|amendment) (?:(?:is|was) )?|seconded and )?"
    r"(?:so ordered|carried|lost|adopted|agreed to|accepted|rejected|withdrawn|defeated|voted down)\b",
)
_VERDICT = re.compile(rf"\W*+(?:{'|'.join(_VERDICTS)})", re.IGNORECASE)
_RANKS = {"first": 0, "former": 0, "second": 1, "third": 2, "latter": -1, "last": -1}
_RANKED = re.compile(rf"\bthe ({'|'.join(_RANKS)})(?= {MATTER}| of these| is| was| must| will| \w+ed\b|,)", re.I)
_SEVERAL = re.compile(rf"\b(?:both|neither|{MATTER}(?<=s))\b", re.IGNORECASE)
_AYES, _NOES = r"(?:ayes|yeas|in favou?r|for)", r"(?:noes|nays|against|opposed)"
_TALLY = re.compile(
    rf"\b(\d{{1,4}}) {_AYES}[,;]? (?:and |to )?(\d{{1,4}}) {_NOES}|\b{_AYES},? (\d{{1,4}})[,;] {_NOES},? (\d{{1,4}})\b",
    re.IGNORECASE,
)
_LAST_CLAUSE = re.compile(r"\A.*(?:, (?:and|but|so)|;) ")


def short_verdict(sentence: str) -> RevisionOutcome | None:
    """What a later sentence, such as "The motion was carried", says of the last change put forward."""
    if sentence.endswith("?"):
        return None
    words = sentence[:REACH]
    clause = words if _VERDICT.match(words) else _LAST_CLAUSE.sub("", words)
    by_verb = verb_outcome(clause) if _VERDICT.match(clause) else None
    return formula_outcome(words) or by_verb or _tallied(words)


def _tallied(words: str) -> RevisionOutcome | None:
    if (tally := _TALLY.search(words)) is None:
        return None
    ayes, noes = (int(figure) for figure in tally.groups() if figure)
    return RevisionOutcome.ADOPTED if ayes > noes else RevisionOutcome.REJECTED


def verdicts_by_rank(sentence: str) -> dict[int, RevisionOutcome]:
    """Reads "The first request is granted and the second denied". Ranks count from 0, and the last is -1."""
    _, *parts = _RANKED.split(sentence[:REACH])
    outcomes = (
        (_RANKS[rank.lower()], verb_outcome(words)) for rank, words in zip(parts[::2], parts[1::2], strict=True)
    )
    return {rank: outcome for rank, outcome in outcomes if outcome}


def decides_several(sentence: str) -> bool:
    return bool(_SEVERAL.search(sentence[:REACH]))


def keeps_proposal(sentence: str) -> bool:
    """Whether it adopts a rule without the changes that were asked for in it."""
    found = _AS_PROPOSED.search(sentence[:REACH])
    return bool(found and not is_wished(sentence[: found.start()]))


def is_wished(before: str) -> bool:
    return bool(WISH.search(_LAST_CLAUSE.sub("", before)))


def formula_outcome(words: str) -> RevisionOutcome | None:
    for outcome, cue in _FORMULAS.items():
        if (found := cue.search(words)) and not is_wished(words[: found.start()]):
            return outcome
    return None


def verb_outcome(words: str) -> RevisionOutcome | None:
    cues = [(cue.search(words), outcome) for outcome, cue in OUTCOME_VERBS.items()]
    found = [(cue.start(), rank, outcome) for rank, (cue, outcome) in enumerate(cues) if cue]
    if not found:
        return None
    start, _, outcome = min(found)
    is_urged = WISH.search(words[:start]) or re.search(r"\b(?:it|they|that \w+ \w+) be \Z", words[:start])
    return None if is_urged else outcome
