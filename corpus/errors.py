"""The failures that are explained to the user in one message, with no traceback."""


class RuletraceError(Exception):
    """A failure with a known cause. The message names the cause and, where there is one, the next step."""


class InputError(RuletraceError):
    """A folder, a document, `corpus.toml` or `corrections.toml` cannot be used."""


class QueryError(RuletraceError):
    """A rule, an edition or another argument is unknown or ambiguous. The message lists the candidates."""


class NotHeldError(QueryError):
    """The rule and the edition are known, but the corpus lacks that text."""


class StorageError(RuletraceError):
    """The knowledge base or an output file is missing, busy, damaged, too new or cannot be written."""
