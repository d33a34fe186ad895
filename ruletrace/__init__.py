"""What a rule said, when it changed, who asked for the change and who fought it.

The names in `__all__` are the whole public interface. Every other module, here and in the packages `corpus`,
`extract`, `kb` and `site_gen`, is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from corpus.errors import InputError, NotHeldError, QueryError, RuletraceError, StorageError
    from corpus.text.reading import Mark, Source
    from extract.amendments.explain import explain
    from extract.model.amendments import Explanation
    from extract.model.rules import Clause
    from extract.model.vocabulary import Action, Stance
    from kb.diff.model import Change, Diff
    from kb.lineage.fates import Fate
    from kb.queries.comparison import Comparison
    from kb.queries.footnote import Footnote
    from kb.queries.history import History
    from kb.queries.links import Links
    from kb.records import Argument, Edition, Event, Exhibit, Finding, Inference, Position, Revision, RuleSet, Version
    from kb.search.model import Hit, WordChange
    from ruletrace.knowledge_base import KnowledgeBase, open
    from ruletrace.pipeline.build import build
    from ruletrace.pipeline.describe import init
    from ruletrace.pipeline.report import BuildReport

__all__ = [
    "Action",
    "Argument",
    "BuildReport",
    "Change",
    "Clause",
    "Comparison",
    "Diff",
    "Edition",
    "Event",
    "Exhibit",
    "Explanation",
    "Fate",
    "Finding",
    "Footnote",
    "History",
    "Hit",
    "Inference",
    "InputError",
    "KnowledgeBase",
    "Links",
    "Mark",
    "NotHeldError",
    "Position",
    "QueryError",
    "Revision",
    "RuleSet",
    "RuletraceError",
    "Source",
    "Stance",
    "StorageError",
    "Version",
    "WordChange",
    "build",
    "explain",
    "init",
    "open",
]

# Imported on first use, so that `ruletrace --help` waits for none of them.
_HOMES = {
    "corpus.errors": "InputError NotHeldError QueryError RuletraceError StorageError",
    "corpus.text.reading": "Mark Source",
    "extract.amendments.explain": "explain",
    "extract.model.amendments": "Explanation",
    "extract.model.rules": "Clause",
    "extract.model.vocabulary": "Action Stance",
    "kb.diff.model": "Change Diff",
    "kb.queries.comparison": "Comparison",
    "kb.lineage.fates": "Fate",
    "kb.queries.footnote": "Footnote",
    "kb.queries.history": "History",
    "kb.queries.links": "Links",
    "kb.records": "Argument Edition Event Exhibit Finding Inference Position Revision RuleSet Version",
    "kb.search.model": "Hit WordChange",
    "ruletrace.knowledge_base": "KnowledgeBase open",
    "ruletrace.pipeline.build": "build",
    "ruletrace.pipeline.describe": "init",
    "ruletrace.pipeline.report": "BuildReport",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(module), name)
        raise AttributeError(f"module 'ruletrace' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
