"""The jobs that make the site. Each is given only what its pages show, so it is redone only if that changes."""
