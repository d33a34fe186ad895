"""The one reader of outcomes: how an agency or a meeting disposed of a request."""
