"""The questions that commands, site and exports ask of `Knowledge`."""
