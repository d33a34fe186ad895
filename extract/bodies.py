"""What the makers of rules are called, in lower case. Every stage that looks for an issuer reads these."""

PUBLIC_BODIES = tuple(
    "commission board department bureau administration agency authority ministry inspectorate council".split()
)
# A committee drafts rules, but is as often a party before the body that makes them.
BODIES = (*PUBLIC_BODIES, "committee")
OFFICERS = tuple("commissioner secretary administrator director minister".split())

# The same, as patterns.
PUBLIC_BODY = f"(?:{'|'.join(PUBLIC_BODIES)})"
BODY = f"(?:{'|'.join(BODIES)})"
OFFICER = f"(?:{'|'.join(OFFICERS)})"
