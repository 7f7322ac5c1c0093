"""Datasette, with the resolver and Japanese search."""
