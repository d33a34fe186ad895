"""Rule texts, printed or quoted, and their outlines."""
