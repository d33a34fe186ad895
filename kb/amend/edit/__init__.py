"""Makes one change in one text, or takes it back."""
