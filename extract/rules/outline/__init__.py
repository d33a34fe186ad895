"""The clauses of a rule, from its markers."""
