"""Compiles a checkout's data into its package."""

import sys
from pathlib import Path

from jpspur_compiler import DataError, compile_database

if __name__ == "__main__":
    root = Path(__file__).parents[2]
    try:
        compile_database(root / "data", root / "src" / "jpspur" / "jpspur.db")
    except DataError as error:
        sys.exit(str(error))
