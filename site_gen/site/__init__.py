"""The static website: its addresses, pages, search index and files."""
