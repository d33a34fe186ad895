"""A user's correction that says whether two numbered rules belong together."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Pairing:
    """Editions are keys. It overrides what lineage or the search for counterparts would conclude."""

    edition: str
    number: str
    other_edition: str
    other_number: str
    together: bool
