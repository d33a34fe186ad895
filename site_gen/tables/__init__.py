"""Each table as data, with the words that the site and the exports share. Nothing here knows of links or styles."""
