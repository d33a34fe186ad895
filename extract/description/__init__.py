"""What a document is: its title, issuer, rule set, edition and dates."""
