"""Who spoke, on which rule, and with what stance."""
