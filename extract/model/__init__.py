"""`Facts`, and every record that one document states."""
