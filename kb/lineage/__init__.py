"""Which rules belong together: successors in time, and counterparts in other rule sets."""
