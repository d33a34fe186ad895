"""Parts the examples into folds that share no agency and no hearing."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from training.examples import Example

FOLDS = 5
_DEPARTMENT = re.compile(r"Document Drafting Handbook\nfor more details\.\n(.+)")
_JOINT = {"department of commerce": "department of interior"}  # they issue some rules together


def _origin(file: Path) -> str:
    """The department or independent agency that heads a Federal Register document. A hearing is its own origin."""
    heading = _DEPARTMENT.search(file.read_text(encoding="utf-8"))
    name = heading[1].lower().replace("the ", "") if heading else file.name
    return _JOINT.get(name, name)


def folds_of_files(examples: Sequence[Example], documents: Path) -> dict[str, int]:
    """Each origin, the largest first, joins the fold that has the fewest examples."""
    origins = {file: _origin(documents / file) for file in sorted({example.file for example in examples})}
    sizes, fold_of = [0] * FOLDS, {}
    for origin, count in Counter(origins[example.file] for example in examples).most_common():
        fold_of[origin] = sizes.index(min(sizes))
        sizes[fold_of[origin]] += count
    return {file: fold_of[origin] for file, origin in origins.items()}
