"""The legislative history of one rule, as data. It says nothing that the records do not."""
