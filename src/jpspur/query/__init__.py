"""The resolver. It reads the database alone and knows no clause."""
