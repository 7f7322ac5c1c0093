"""The site, the downloads, Datasette and the server."""

DATASETTE_PREFIX = "/datasette/"
