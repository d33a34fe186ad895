"""Places documents in rule sets and editions, in order of time."""
