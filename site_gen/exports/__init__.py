"""Tables, redlines and data files that go straight into a report."""
