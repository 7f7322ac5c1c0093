"""The site that `serve` built before, under a name made from all that went into it."""

import hashlib
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib.metadata import version
from pathlib import Path

from jpspur import resources
from jpspur.publish import manifest
from jpspur.publish.locks import locked
from jpspur.publish.manifest import Digests
from jpspur.text import Text

# Sites of other versions that are spared, so that two installations do not rebuild by turns.
SPARED = 2
_BUILDERS = ("mkdocs", "mkdocs-material", "markdown", "xlsxwriter")
_ENTRY = re.compile(r"site-[0-9a-f]{16}")

WAITING = Text("別の jpspur がサイトを作り終えるのを待っています", "waiting for another jpspur to finish the site")
_DAMAGED = Text("キャッシュが不完全なため、作り直します", "the cached site is incomplete, and is built again")
_NO_CACHE = Text(
    "キャッシュ {path} を使えないため、一時フォルダーに作ります（場所は JPSPUR_CACHE で変えられます）",
    "the cache {path} cannot be used, so a temporary folder is (JPSPUR_CACHE names another)",
)


def location() -> Path:
    if chosen := os.environ.get("JPSPUR_CACHE"):
        return Path(chosen).absolute()
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(base or os.path.expanduser(f"~/{usual}"), "jpspur")  # noqa: PTH111 (a missing home is no error)


def content_key() -> str:
    """The database is among the package's files."""
    package = Path(resources.DATABASE).parent
    sources = [package, *(path for path in map(resources.folder, ("site", "docs")) if package not in path.parents)]
    content = [manifest.digests(source) for source in sources], [version(name) for name in _BUILDERS]
    return hashlib.sha256(repr(content).encode()).hexdigest()[:16]


def _intact(entry: Path) -> Digests:
    """The site's files, or none where any differs from what was built."""
    listed, site = manifest.read(entry / "made.json"), entry / "site"
    return listed if listed == manifest.digests(site) else {}


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def _in_use() -> None:
    raise BlockingIOError


def _prune(entry: Path) -> None:
    with suppress(OSError):
        others = [path for path in entry.parent.iterdir() if _ENTRY.fullmatch(path.name) and path != entry]
        for other in sorted(others, key=lambda path: -path.lstat().st_mtime)[SPARED:]:
            with suppress(OSError), locked(other.with_suffix(".lock"), _in_use):
                _remove(other)


@contextmanager
def cached_site(write: Callable[[Path], None], progress: Callable[[Text], None]) -> Iterator[tuple[Path, Digests]]:
    """The site's folder and files, built if need be. No other start prunes them before the block ends."""
    root, name = location(), f"site-{content_key()}"
    with ExitStack() as held, ExitStack() as building:

        def enter(root: Path) -> Path:
            root.mkdir(parents=True, exist_ok=True)
            held.enter_context(locked(root / f"{name}.lock", lambda: None, shared=True))
            building.enter_context(locked(root / f"{name}.building", lambda: progress(WAITING)))
            return root / name

        try:
            entry = enter(root)
        except OSError:
            progress(_NO_CACHE.format(path=root))
            entry = enter(Path(held.enter_context(tempfile.TemporaryDirectory(prefix="jpspur-"))))
        if not (files := _intact(entry)):
            if os.path.lexists(entry):
                progress(_DAMAGED)
                _remove(entry)
            (entry / "site").mkdir(parents=True)
            write(entry / "site")
            manifest.write(entry / "made.json", files := manifest.digests(entry / "site"))
            _prune(entry)
        with suppress(OSError):
            os.utime(entry)
        building.close()
        yield entry / "site", files
