"""One module for each kind of page: each turns records into what its template shows."""
