"""Citations and defined terms."""
