"""How much one file may ask of the machine. Each limit is well above real use."""

from corpus.errors import InputError

MEGABYTE = 1 << 20

MAX_FILE_BYTES = 500 * MEGABYTE  # a scanned volume of statutes is about 200 MB
MAX_TEXT_BYTES = 200 * MEGABYTE  # text, HTML and XML, also once unpacked; the largest CFR title is about 150 MB
MAX_PAGES = 5_000  # a bound volume rarely passes 2,000
MAX_PIXELS = 150_000_000  # a newspaper page at 400 dots to the inch has about 60 million
MAX_NESTING = 100  # levels of XML elements; the CFR has about 15
MAX_OUTLINE_DEPTH = 8  # levels of clauses; the CFR stops at six


def check_limit(amount: int, limit: int, unit: str, advice: str = "split it into smaller files") -> None:
    if amount > limit:
        raise InputError(f"it has {amount:,} {unit}, and the limit is {limit:,}; {advice}")
