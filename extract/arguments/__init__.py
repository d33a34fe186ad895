"""Who argued what, and the ruling that answers it."""
