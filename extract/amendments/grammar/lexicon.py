"""The words of amendment language, and the symbol that each stands for in the grammar's patterns.

A word that is not listed is its own symbol, in lower case. Patterns are in the notation of `extract.language`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from corpus.text.numerals import ORDINALS

# For each verb: its active and noun forms, and then its participles.
VERBS = {
    "STRIKE": (
        "strike strikes striking delete deletes deleting deletion remove removes removing removal omit omits omitting "
        "omission eliminate eliminates eliminating elimination drop drops dropping expunge expunges expunging excise "
        "excises excising excision",
        "struck stricken deleted removed omitted eliminated dropped expunged excised",
    ),
    "REPEAL": (
        "repeal repeals repealing revoke revokes revoking revocation rescind rescinds rescinding rescission abrogate "
        "annul vacate cancel cancellation abolish",
        "repealed revoked rescinded abrogated annulled vacated canceled cancelled abolished",
    ),
    "INSERT": (
        "insert inserts inserting insertion add adds adding addition append appends appending interpolate "
        "interpolating interpolation prefix prefixes prefixing reinsert reinserting",
        "inserted added appended interpolated prefixed reinserted",
    ),
    "SUBSTITUTE": ("substitute substitutes substituting substitution", "substituted"),
    "REPLACE": (
        "replace replaces replacing replacement supersede supersedes superseding supplant supplants",
        "replaced superseded supplanted",
    ),
    "AMEND": (
        "amend amends amending amendment change changes changing modify modifies modifying modification alter alters "
        "altering alteration correct corrects correcting correction",
        "amended changed modified altered corrected",
    ),
    "REVISE": (
        "revise revises revising revision reword rewords rewording rewrite rewrites rewriting restate restating "
        "redraft redrafting rephrase rephrasing recast",
        "revised reworded rewritten rewrote restated redrafted rephrased",
    ),
    "ADJUST": (
        "increase increases increasing raise raises raising reduce reduces reducing reduction lower lowers lowering "
        "decrease decreasing extend extends extending shorten shortens shortening lengthen lengthens "
        "lengthening extension broaden broadening narrowing enlarge enlarging expand expanding update updating",
        "increased raised reduced lowered decreased extended shortened lengthened broadened narrowed enlarged expanded "
        "updated simplified relaxed",
    ),
    "REDESIGNATE": (
        "redesignate redesignates redesignating redesignation re-designate renumber renumbers renumbering re-number "
        "reletter reletters relettering designate designating",
        "redesignated re-designated renumbered re-numbered relettered",
    ),
    "CAPITALIZE": ("capitalize capitalizing", "capitalized"),
    "RESERVE": ("reserve reserves reserving", "reserved"),
    "WITHDRAW": ("withdraw withdraws withdrawing", "withdrew withdrawn"),
    "INCLUDE": (
        "include including inclusion incorporate incorporating incorporation introduce introducing introduction",
        "included incorporated introduced",
    ),
    "PUT": ("puts putting place placing", "put placed"),
    "USE": ("use uses using employ employs retain retaining", "used employed retained"),
    "RESTORE": ("restore restores restoring restoration reinstate reinstating", "restored reinstated"),
}
# These are verbs of amendment only in a drafted instruction.
DRAFTED_VERBS = {
    "STAY": ("stay stays staying suspend suspends suspending", "stayed suspended"),
    "LIFT": ("lift lifts lifting", "lifted"),
    "TRANSFER": ("transfer transfers transferring move moving", "transferred moved"),
    "REPUBLISH": ("republish republishing", "republished"),
}
PARTICIPLE = "-ED"

_REMADE = "re-enacted|reenacted|recreated|re-created|readopted|re-adopted|restated"

# Symbols of several words. They are tried before single words.
PHRASES = (
    ("strike|strikes|striking|cuts|cutting|take|taking|leave|leaving|cross|crossing out", "STRIKE"),
    ("cut|struck|stricken|taken|took|left|crossed out", "STRIKE-ED"),
    ("come|comes|go out", "STRIKE-ED"),
    ("do|does|doing away with", "STRIKE"),
    ("done|did away with", "STRIKE-ED"),
    ("dispense|dispenses|dispensing with", "STRIKE"),
    ("dispensed with", "STRIKE-ED"),
    ("strike|striking in", "INSERT"),
    ("tack|tacks|tacking on", "INSERT"),
    ("tacked on", "INSERT-ED"),
    ("put|brought back in?", "RESTORE-ED"),
    ("revise|revising and republish|republishing", "REVISE"),
    ("revised|reworded|rewritten|rephrased|amended and now|will read|reads", "REVISED-TO-READ"),
    ("revised and republished", "REVISE-ED"),
    ("was|were|is|are ordered|voted", "BE"),
    (f"amended|revised|repealed|rescinded and {_REMADE} ,? with? amendment|amendments|changes?", "REVISE-ED"),
    ("amend|amending|repeal|repealing and re-enact|reenact|re-enacting|reenacting", "REVISE"),
    ("revert|reverts|reverting|reverted|return|returning|returned to", "REVERT"),
    ("go|going|went back to", "REVERT"),
    ("be and the same is|are", "BE"),
    ("be , and it|they hereby? is|are ,?", "BE"),
    ("be ,? and the same hereby? is|are ,?", "BE"),
    ("be ,? and hereby? is|are ,?", "BE"),
    ("in its|their place|places|stead", "INSTEAD"),
    ("in lieu|place thereof", "INSTEAD"),
    ("in lieu|place of it|them", "INSTEAD"),
    ("in lieu", "INSTEAD"),
    ("for it|them", "INSTEAD"),
    ("therefor|instead", "INSTEAD"),
    ("in the? lieu|place of", "INSTEAD-OF"),
    ("instead of", "INSTEAD-OF"),
    ("rather than", "INSTEAD-OF"),
    ("so? as? to read", "TO-READ"),
    ("so that it|they will|shall|would? read|reads", "TO-READ"),
    ("as follows", "AS-FOLLOWS"),
    ("in this|the following? way|manner", "AS-FOLLOWS"),
    ("along these|the following? lines", "AS-FOLLOWS"),
    ("in these words", "AS-FOLLOWS"),
    (", viz|namely|to-wit .? ,?", "ADVERB"),
    ("no longer appear|appears", "STRIKE-ED"),
    ("no longer contain|contains|include|includes|has|carries", "STRIKE"),
    ("cease|ceases to have effect", "STRIKE-ED"),
    ("as set forth|out below|herein", "AS-FOLLOWS"),
    ("and all that follows through", "THROUGH"),
    ("and all that follows down to|through", "THROUGH"),
    ("down to and including", "THROUGH"),
    ("all|each|every reference|references|instance|instances|occurrence|occurrences to|of", "EVERY"),
    ("introductory text|texts|paragraph|language|clause", "INTRODUCTION"),
    ("paragraph|subsection? designation", "DESIGNATION"),
    ("existing|current|undesignated text|paragraph as", "UNDESIGNATED"),
    ("full stop", "MARK"),
    ("portion|part|clause|passage reading", "TERM"),
    ("portion|part|clause|passage which|that reads", "TERM"),
    ("reference|references to", "TERM"),
    ("inadvertently|erroneously|accidentally omitted|dropped", "SLIP"),
    ("omitted|dropped through|by|in error|mistake|inadvertence|oversight", "SLIP"),
    ("in each|every case", "ADVERB"),
    ("in the alternative", "ADVERB"),
    ("failing that", "ADVERB"),
    ("which|that appear|appears|occur|occurs|stand|stands", "ADVERB"),
    ("as? appearing|occurring|contained|found", "ADVERB"),
    ("as it|they now? appear|appears|stand|stands", "ADVERB"),
    ("as used", "ADVERB"),
    ("take|takes|took|taken the place of", "REPLACE"),
    ("take|takes|took|taking its|their place", "SUBSTITUTE-ED"),
    ("give|gives|gave|given way|place to", "BECOME"),
    ("become|becomes", "BECOME"),
    ("which said? section|rule|paragraph|subsection? shall? read|reads", "TO-READ"),
    ("to be numbered|designated|known as?", "TO-BE-CALLED"),
    ("all|everything after|following", "ALL-AFTER"),
    ("all that follows", "ALL-AFTER"),
    ("etc .?", "ETC"),
    ("and so on|forth", "ETC"),
    ("in its|their entirety", "ADVERB"),
    ("from wherever", "wherever"),
    ("in alphabetical|numerical|alphanumeric order", "ADVERB"),
    ("quoted|printed|cited|mentioned above", "ADVERB"),
    (", as? previously|heretofore? amended|proposed|printed ,", "ADVERB"),
    ("as now? proposed|printed|drafted|published|adopted|written|noticed|revised", "ADVERB"),
)

_CLASSES = {
    "BE": "be is are was were been being",
    "AUXILIARY": "shall should will would may might could can cannot must ought has have had",
    "ADVERB": "hereby also further now then simply merely just accordingly therefore thereof therein thereto therefrom "
    "respectively immediately directly entirely altogether newly not never likewise wholly "
    "temporarily again only there entitled titled consequently else alternatively",
    "THE": "the a an",
    "THIS": "this that these those such said",
    "TERM": "word words term terms phrase phrases expression figure figures fraction fractions numeral numerals number "
    "numbers language wording text date dates amount sum citation reference cross-reference abbreviation acronym name "
    "address letter letters matter statement symbol qualifier modifier adjective adverb verb noun conjunction",
    "MARK": "period comma semicolon colon",
    "SENTENCE": "sentence sentences",
    "HEADING": "heading headings header title caption catchline subheading",
    "NOTE": "note notes footnote footnotes foot-note",
    "DEFINITION": "definition definitions",
    "RULE": "rule section regulation article requisite by-law bylaw",
    "CLAUSE": "paragraph paragraphs subparagraph subparagraphs subsection subsections subdivision clause clauses item",
    "PORTION": "line lines part portion proviso exception parenthetical table",
    "ORDINAL": " ".join([*ORDINALS, "last", "final", "concluding", "closing", "opening", "penultimate"]),
    "QUALITY": "present existing current proposed new original former entire whole same additional "
    "temporary standard usual customary explanatory accompanying",
}
IN_FORCE = re.compile(r"\b(?:present|existing|current)\b")
MARKS = {"period": ".", "full stop": ".", "comma": ",", "semicolon": ";", "colon": ":"}
MEASURES = frozenset(
    "inch inches foot feet ft yards mile miles meters metres second seconds minute minutes hour hours day days week "
    "weeks month months year years pound pounds lb tons gallons percent cents dollars degrees volts mph knots".split()
) | {"per cent"}


def _symbols(verbs: dict[str, tuple[str, str]]) -> dict[str, str]:
    symbols: dict[str, str] = {}
    for verb, (active, participles) in verbs.items():
        symbols |= dict.fromkeys(active.split(), verb) | dict.fromkeys(participles.split(), verb + PARTICIPLE)
    return symbols


SYMBOLS = {word: symbol for symbol, words in _CLASSES.items() for word in words.split()} | _symbols(VERBS)
DRAFTED_SYMBOLS = SYMBOLS | _symbols(DRAFTED_VERBS)

# The cheap test that spares most prose the grammar. Most verbs may act on a rule, or on a part of one.
PLAIN_VERBS = ("ADJUST", "INCLUDE", "PUT", "USE", "RESTORE")


def _forms(verbs: Iterable[str]) -> str:
    return rf"(?:{'|'.join(form for verb in verbs for forms in VERBS[verb] for form in forms.split())})\b"


_OF_UNITS = (
    _forms(verb for verb in VERBS if verb not in PLAIN_VERBS)
    + r"|revert|(?:cut|tak|took|le[af]|cross|come)\w* (?:[\w.()]+ ){0,5}out\b|(?:return\w*|back) to the"
    + r"|(?:is|are) new\b|away with|dispens\w+ with|ceases? to have"
)
_OF_FIGURES = rf"{_forms(['ADJUST'])}[^.;]{{0,60}}\bto\b"
# These amend nothing unless words are quoted.
_OF_WORDS = (
    _forms(PLAIN_VERBS)
    + r"|says?\b|\w+ed to \W|no longer|read|becom|way to|out\b|instead|in lieu|rather than|follow|preced|be \W|ma[kd]e"
    r"|tack|qualif|writ|propos|suggest|prefer|misprint"
)
_OBJECTS = (
    r"words?|figures?|fractions?|numerals?|sentences?|(?:foot)?notes?|(?:sub)?(?:paragraph|section|division|clause)s?"
    r"|secs?|rules?|regulations?|articles?|by-?laws?|requisites?|definitions?|headings?|wording|items?|proviso"
    r"|move[ds]|comma|semicolon|\d+\.\d+|(?:only|sole) change|propos\w+|changed (?:from|to)|(?:been|is|be) \w+ed from"
)
VERB_CUE = re.compile(rf"\b(?:(?P<of_units>{_OF_UNITS}|{_OF_FIGURES})|{_OF_WORDS})", re.IGNORECASE)
_OBJECT_CUE = re.compile(rf"§|\b(?:{_OBJECTS})\b", re.IGNORECASE)
_WORD_CUE = re.compile(r"\bthe words? ", re.IGNORECASE)
_CUE_REACH = 90  # characters between a verb and its object; room for "the last sentence of the rule, as amended,"


def may_amend(text: str, quotes: bool) -> bool:
    """Whether it has a verb of amendment and something that the verb could act on."""
    for verb in VERB_CUE.finditer(text):
        near = max(verb.start() - _CUE_REACH, 0), verb.end() + _CUE_REACH
        if quotes or (_OBJECT_CUE if verb["of_units"] else _WORD_CUE).search(text, *near):
            return True
    return False


def stem_of(symbol: str) -> str:
    return symbol.removesuffix(PARTICIPLE)


def is_verb(symbol: str) -> bool:
    return stem_of(symbol) in VERBS or stem_of(symbol) in DRAFTED_VERBS or symbol == "REVERT"
