"""A corpus as parts that can each be worked on alone. A part is a rule set, or a few, with its files."""
