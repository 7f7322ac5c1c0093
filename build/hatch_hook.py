"""Compiles the database into the wheel, beside the site's sources, the manual and the schema."""

import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BUNDLED = ("site", "docs", "schema")


class DatabaseHook(BuildHookInterface):  # type: ignore[type-arg]
    scratch: Path | None = None

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        sys.path[:0] = [str(root / "build"), str(root / "src")]
        from jpspur_compiler import compile_database

        if version == "editable":
            # An editable install sees only the source tree.
            compile_database(root / "data", root / "src" / "jpspur" / "jpspur.db")
            return
        self.scratch = Path(tempfile.mkdtemp(prefix="jpspur-"))
        compile_database(root / "data", self.scratch / "jpspur.db")
        build_data["force_include"][str(self.scratch / "jpspur.db")] = "jpspur/jpspur.db"
        for name in BUNDLED:
            build_data["force_include"][str(root / name)] = f"jpspur/bundled/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        if self.scratch:
            shutil.rmtree(self.scratch)
