"""Full-text search over rules, revisions and testimony, on Whoosh."""
