"""Who is speaking and about what: turns, names and affiliations."""
