import os
import shutil

import pytest

from jpspur import resources
from jpspur.publish import cache


@pytest.fixture
def root(tmp_path, monkeypatch):
    monkeypatch.setenv("JPSPUR_CACHE", str(tmp_path / "キャッシュ"))
    return tmp_path / "キャッシュ"


@pytest.fixture
def start(root, monkeypatch):
    """Opens the cache under a key; `start.builds` counts the builds."""

    def write(target):
        start.builds += 1
        (target / "ja").mkdir()
        (target / "ja" / "index.html").write_bytes(b"-13 dBm")

    def start(key=0):
        monkeypatch.setattr(cache, "content_key", lambda: f"{key:016x}")
        return cache.cached_site(write, start.said.append)

    start.builds, start.said = 0, []
    return start


def test_a_second_start_builds_nothing(start):
    with start() as first, start() as second:
        assert (first, start.builds, start.said) == (second, 1, [])


DAMAGE = {
    "changed": lambda site: (site / "ja" / "index.html").write_bytes(b"-31 dBm"),
    "missing": lambda site: (site / "ja" / "index.html").unlink(),
    "emptied": shutil.rmtree,
    "list cut short": lambda site: (site.parent / "made.json").write_bytes(b'{"ja'),
    "list of another kind": lambda site: (site.parent / "made.json").write_bytes(b"[1]"),
    "a file for the folder": lambda site: (shutil.rmtree(site.parent), site.parent.touch()),
    "everything": lambda site: [path.write_bytes(b"x" * 999) for path in site.parents[1].rglob("*") if path.is_file()],
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_cache_is_built_again(start, damage):
    with start() as (site, _):
        pass
    DAMAGE[damage](site)
    with start() as (site, files):
        assert ((site / "ja" / "index.html").read_bytes(), list(files)) == (b"-13 dBm", ["ja/index.html"])
    assert (start.builds, "built again" in start.said[-1].en) == (2, True)


def test_without_a_usable_cache_a_temporary_folder_serves(start, root):
    root.write_bytes(b"mine")
    with start() as (site, _):
        assert (site / "ja" / "index.html").exists()
    assert (site.exists(), root.read_bytes(), "JPSPUR_CACHE" in start.said[0].en) == (False, b"mine", True)


def test_old_sites_go_but_not_one_in_use_nor_a_users_folder(start, root):
    (root / "site-of-mine").mkdir(parents=True)
    with start(0) as (in_use, _):
        os.utime(in_use.parent, (0, 0))
        for key in range(1, 6):
            with start(key) as (site, _):
                os.utime(site.parent, (key, key))
    assert sorted(path.name[-4:] for path in root.iterdir() if path.is_dir()) == [
        "0000",
        "0003",
        "0004",
        "0005",
        "mine",
    ]


@pytest.mark.parametrize("name", ["package/jpspur.db", "package/publish/page.py", "site/style.css", "docs/ja/sql.md"])
def test_the_key_follows_content_and_not_dates(tmp_path, monkeypatch, name):
    monkeypatch.setattr(resources, "DATABASE", str(tmp_path / "package" / "jpspur.db"))
    monkeypatch.setattr(resources, "folder", tmp_path.joinpath)
    path = tmp_path / name
    path.parent.mkdir(parents=True)
    path.write_bytes(b"one")
    before = cache.content_key()
    os.utime(path, (0, 0))
    assert cache.content_key() == before
    path.write_bytes(b"two")
    assert cache.content_key() != before
