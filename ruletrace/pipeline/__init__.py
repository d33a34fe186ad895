"""A build, from the files in a folder to a database, an index and a site."""
