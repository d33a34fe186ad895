"""What changed between two versions, with scanner noise told apart from changes in the law."""
