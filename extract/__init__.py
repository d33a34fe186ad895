"""Documents to facts: rules, testimony, positions, amendments and citations. Internal."""
