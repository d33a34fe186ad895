"""The words of amendment language, and the symbol that each stands for in the grammar's patterns.

A word that is not listed is its own symbol, in lower case. Patterns are in the notation of `extract.language`.
"""

from __future__ import annotations

import re

from extract.rules.numerals import ORDINALS

# For each verb: its active and noun forms, and then its participles.
VERBS = {
    "STRIKE": (
        "strike strikes striking delete deletes deleting deletion remove removes removing removal omit omits omitting "
        "omission eliminate eliminates eliminating elimination drop drops dropping expunge expunging excise excising",
        "struck stricken deleted removed omitted eliminated dropped expunged excised",
    ),
    "REPEAL": (
        "repeal repeals repealing revoke revokes revoking revocation rescind rescinds rescinding rescission abrogate",
        "repealed revoked rescinded abrogated annulled",
    ),
    "INSERT": (
        "insert inserts inserting insertion add adds adding addition append appending interpolate prefix prefixing",
        "inserted added appended interpolated prefixed",
    ),
    "SUBSTITUTE": ("substitute substitutes substituting substitution", "substituted"),
    "REPLACE": ("replace replaces replacing replacement supersede supersedes", "replaced superseded"),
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
        "decrease decreasing extend extends extending shorten shortening lengthen",
        "increased raised reduced lowered decreased extended shortened lengthened",
    ),
    "REDESIGNATE": (
        "redesignate redesignates redesignating redesignation re-designate renumber renumbers renumbering re-number "
        "reletter reletters relettering",
        "redesignated re-designated renumbered re-numbered relettered",
    ),
    "RESERVE": ("reserve reserves reserving", "reserved"),
    "PUT": ("putting place placing", "put placed"),
    "USE": ("use uses using retain retaining", "used retained"),
    "RESTORE": ("restore restores restoring restoration reinstate reinstating", "restored reinstated"),
}
PARTICIPLE = "-ED"

# Symbols of several words. They are tried before single words.
PHRASES = (
    ("strike|strikes|striking|cuts|cutting|take|taking|leave|leaving|cross|crossing out", "STRIKE"),
    ("cut|struck|stricken|taken|took|left|crossed out", "STRIKE-ED"),
    ("strike|striking in", "INSERT"),
    ("amended|revised and re-enacted|reenacted|restated", "REVISE-ED"),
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
    ("no longer appear|appears", "STRIKE-ED"),
    ("as set forth|out below|herein", "AS-FOLLOWS"),
    ("and all that follows through", "THROUGH"),
    ("and all that follows down to|through", "THROUGH"),
    ("down to and including", "THROUGH"),
    ("all|each|every reference|references|instance|instances|occurrence|occurrences to|of", "EVERY"),
    ("introductory text|paragraph|language|clause", "INTRODUCTION"),
    ("full stop", "MARK"),
    ("portion|part|clause|passage reading", "TERM"),
    ("portion|part|clause|passage which|that reads", "TERM"),
    ("reference|references to", "TERM"),
    ("in each|every case", "ADVERB"),
    ("which|that appear|appears|occur|occurs|stand|stands", "ADVERB"),
    ("as? appearing|occurring|contained|found", "ADVERB"),
    ("as it|they now? appear|appears|stand|stands", "ADVERB"),
    ("as used", "ADVERB"),
    ("take|takes|took|taken the place of", "REPLACE"),
    ("give|gives|gave|given way|place to", "BECOME"),
    ("become|becomes", "BECOME"),
    ("which said? section|rule|paragraph|subsection? shall? read|reads", "TO-READ"),
    ("to be numbered|designated|known as?", "TO-BE-CALLED"),
    ("all|everything after|following", "ALL-AFTER"),
    ("all that follows", "ALL-AFTER"),
    ("etc .?", "ETC"),
    ("and so on|forth", "ETC"),
    ("in its|their entirety", "ADVERB"),
    ("in alphabetical|numerical|alphanumeric order", "ADVERB"),
    ("quoted|printed|cited|mentioned above", "ADVERB"),
    (", as? previously|heretofore? amended|proposed|printed ,", "ADVERB"),
    ("as proposed|printed|drafted|published", "ADVERB"),
)

_CLASSES = {
    "BE": "be is are was were been being",
    "AUXILIARY": "shall should will would may might could can cannot must ought has have had",
    "ADVERB": "hereby also further now then simply merely just accordingly therefore thereof therein thereto therefrom "
    "respectively immediately directly entirely altogether newly not never likewise wholly "
    "again only there entitled titled",
    "THE": "the a an",
    "THIS": "this that these those such said",
    "TERM": "word words term terms phrase phrases expression figure figures fraction fractions numeral numerals number "
    "numbers language wording text date dates amount sum citation reference cross-reference abbreviation acronym name "
    "address letter letters matter statement symbol",
    "MARK": "period comma semicolon colon",
    "SENTENCE": "sentence sentences",
    "HEADING": "heading title caption catchline subheading",
    "NOTE": "note notes footnote footnotes foot-note",
    "DEFINITION": "definition definitions",
    "RULE": "rule section regulation article requisite by-law bylaw",
    "CLAUSE": "paragraph paragraphs subparagraph subparagraphs subsection subsections subdivision clause clauses item",
    "PORTION": "line lines part portion proviso exception parenthetical table",
    "ORDINAL": " ".join([*ORDINALS, "last", "final", "concluding", "closing", "opening", "penultimate"]),
    "QUALITY": "present existing current proposed new original former entire whole same standard additional",
}
MARKS = {"period": ".", "full stop": ".", "comma": ",", "semicolon": ";", "colon": ":"}
MEASURES = frozenset(
    "inch inches foot feet ft yards mile miles meters metres second seconds minute minutes hour hours day days week "
    "weeks month months year years pound pounds lb tons gallons percent cents dollars degrees volts mph knots".split()
)

SYMBOLS = {word: symbol for symbol, words in _CLASSES.items() for word in words.split()}
for _verb, (_active, _participles) in VERBS.items():
    SYMBOLS |= dict.fromkeys(_active.split(), _verb) | dict.fromkeys(_participles.split(), _verb + PARTICIPLE)

# The cheap test that spares most prose the grammar. These verbs may act on a rule, or on a part of one.
_OF_UNITS = (
    r"strik|struck|strick|delet|remov|omi[ts]|eliminat|drop|expung|excis|repeal|revo[kc]|rescin|abrogat|annul|insert"
    r"|add(?:s|ed|ing|ition)?\b|append(?!ix)|interpolat|prefix|substitut|replac|supersed|amend|chang|modif|alter"
    r"|correct|revis|reword|rewr|restat|redraft|rephras|recast|re-?designat|re-?number|reletter|revert|reserv"
    r"|(?:cut|tak|took|le[af]|cross)\w* out\b|(?:return\w*|back) to the"
)
# These amend nothing unless words are quoted, or figures given.
_OF_WORDS = (
    r"re(?:tain|stor|instat)|says|uses|no longer|read|becom|plac|put|way to|out\b|instead|in lieu|rather than"
    r"|the following|should be"
)
_OF_FIGURES = r"(?:increas|rais|reduc|lower|decreas|exten[ds]|shorten|lengthen)[^.;]{0,60}\bto\b"
_OBJECTS = (
    r"words?|figures?|fractions?|numerals?|sentences?|(?:foot)?notes?|(?:sub)?(?:paragraph|section|division|clause)s?"
    r"|secs?|rules?|regulations?|articles?|by-?laws?|requisites?|definitions?|headings?|wording|items?|proviso"
    r"|comma|semicolon|\d+\.\d+|(?:only|sole) change|propos\w+|changed (?:from|to)"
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


def is_verb(symbol: str) -> bool:
    return symbol.removesuffix(PARTICIPLE) in VERBS or symbol == "REVERT"
