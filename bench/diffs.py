"""Times ruletrace's diff and that of the `redlines` package on the same pairs of sections."""

from __future__ import annotations

import gc
import time
from collections.abc import Callable
from itertools import pairwise

from redlines import Redlines

from kb.diff.versions import diff_versions
from kb.knowledge import Knowledge
from kb.records import Version


def paired(knowledge: Knowledge) -> list[tuple[Version, Version]]:
    texts = ([version for version in knowledge.versions_of(rule.key) if version.text] for rule in knowledge.rules)
    return [pair for versions in texts for pair in pairwise(versions)]


def seconds(pairs: list[tuple[Version, Version]]) -> tuple[float, float]:
    """Ours, then theirs. Each runs once, so that no cache is warm."""

    def timed(compare: Callable[[Version, Version], object]) -> float:
        gc.collect()  # or the first is charged for what loading the pairs left behind
        start = time.process_time()
        for old, new in pairs:
            compare(old, new)
        return time.process_time() - start

    return timed(diff_versions), timed(lambda old, new: Redlines(old.text, new.text).output_markdown)
