"""The site, the downloads, Datasette and the server."""
