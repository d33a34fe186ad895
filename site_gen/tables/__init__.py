"""The concordance, reports and other tables as data, which the site and the exports only render."""
