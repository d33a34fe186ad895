"""Commands to try after a build, chosen from what it found."""

from __future__ import annotations

from corpus.errors import QueryError
from extract.model.vocabulary import Status
from kb.queries.lookup import find_rule
from kb.storage.folder import KnowledgeFolder


def suggestions(home: KnowledgeFolder) -> list[list[str]]:
    """The examples use the rule with the most versions and positions."""
    with home.database.reading() as reader:
        key = reader.most_discussed()
        if key is None:
            return []
        rule = reader.load(["rules"], [key]).rule[key]
        knowledge = reader.load(
            ["rules", "versions", "arguments"], reader.rules_numbered(rule.number.split()[-1].casefold())
        )
    try:
        name = find_rule(knowledge, rule.number).number
    except QueryError:
        name = f"{knowledge.edition_label(rule.edition)} {rule.number}"
    texts = [v for edition in knowledge.editions if (v := knowledge.standing(key, edition.key)) and v.text]
    editions = list(dict.fromkeys(knowledge.edition_label(version.edition) for version in texts))
    words = sorted((rule.heading or (texts[0].text if texts else "")).casefold().split(), key=len)
    return [
        ["history", name],
        *([["diff", name, *editions[-2:]]] if len(editions) > 1 else []),
        *([["arguments", name]] if knowledge.arguments_of(key) else []),
        *([["fates", name]] if any(v.status is Status.PROPOSED for v in knowledge.versions_of(key)) else []),
        *(["search", word] for word in [word for word in words if word.isalpha()][-1:]),
        ["report", name, "-o", "report.docx"],
        ["export", "xlsx", "-o", "concordance.xlsx"],
    ]
