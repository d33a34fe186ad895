"""Sets each quotation of a rule beside the text that the same edition prints."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from kb.diff.model import Verdict
from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.records import Concern, Finding, Version


def check_quotations(knowledge: Knowledge, quotations: Sequence[Version]) -> Knowledge:
    """Reports the quotations that disagree with the printed text."""
    printed = {(v.edition, v.number, v.status): v for v in knowledge.versions}
    findings = [
        Finding(
            concern=Concern.DISAGREEMENT,
            message=f"{version.number} is printed one way and quoted another.",
            rule=version.rule,
            source=version.source,
            other_source=quotation.source,
        )
        for quotation in quotations
        if (version := printed.get((quotation.edition, quotation.number, quotation.status)))
        and diff_versions(version, quotation).verdict is Verdict.SUBSTANTIVE
    ]
    return replace(knowledge, findings=(*knowledge.findings, *findings))
