"""Text that keeps its source lines and repair marks, and the facts about English that every stage shares."""
