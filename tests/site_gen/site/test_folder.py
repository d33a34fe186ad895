"""Writing into a folder that holds other files, and previewing it."""

from urllib.request import ProxyHandler, build_opener

import pytest

from corpus.errors import StorageError
from site_gen.site.folder import MANIFEST, File, keep_others, publish
from site_gen.site.serve import make_server
from tests.needs import need
from tests.site_gen.site.conftest import serving
from tests.site_gen.site.links import contents


def files(*paths):
    return [File(path, b"ours") for path in paths]


def test_removes_its_own_stale_files_and_no_others(tmp_path):
    publish(tmp_path, files("index.html", "a/b/old.html", "c/old.html"))
    (tmp_path / "c/notes.txt").write_bytes(b"theirs")
    publish(tmp_path, [File("index.html", b"new")])
    assert contents(tmp_path) | {MANIFEST: b""} == {"index.html": b"new", "c/notes.txt": b"theirs", MANIFEST: b""}
    assert not (tmp_path / "a").exists()


@pytest.mark.parametrize("theirs", ["index.html", "rules", "index.html/inner.txt", MANIFEST])
def test_refuses_a_clash_before_writing_anything(tmp_path, theirs):
    (tmp_path / theirs).parent.mkdir(exist_ok=True)
    (tmp_path / theirs).write_bytes(b"theirs")
    with pytest.raises(StorageError, match=f"did not write: {theirs.split('/')[0]}"):
        publish(tmp_path, files("first.html", "rules/1.html", "index.html"))
    assert contents(tmp_path) == {theirs: b"theirs"}


def test_a_run_that_was_cut_short_can_be_run_again(tmp_path):
    def interrupted():
        yield from files("half.html", "index.html")
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        publish(tmp_path, interrupted())
    publish(tmp_path, files("index.html"))
    assert set(contents(tmp_path)) == {"index.html", MANIFEST}


def test_a_manifest_cannot_reach_outside_its_folder(tmp_path):
    (tmp_path / "keep.txt").write_bytes(b"theirs")
    publish(tmp_path / "site", files("index.html"))
    with (tmp_path / "site" / MANIFEST).open("a") as manifest:
        manifest.write(f"../keep.txt\n{tmp_path / 'keep.txt'}\n\0\n")
    publish(tmp_path / "site", files("index.html"))
    assert (tmp_path / "keep.txt").exists()


def test_does_not_write_through_a_link(tmp_path):
    (tmp_path / "keep.txt").write_bytes(b"theirs")
    publish(tmp_path / "site", files("index.html"))
    (tmp_path / "site/index.html").unlink()
    try:
        (tmp_path / "site/index.html").symlink_to(tmp_path / "keep.txt")
    except OSError:
        need(False, "symbolic links")
    with pytest.raises(StorageError, match="did not write"):
        publish(tmp_path / "site", files("index.html"))
    assert (tmp_path / "keep.txt").read_bytes() == b"theirs"


def test_a_file_in_place_of_the_folder_is_explained(tmp_path):
    (tmp_path / "site").write_bytes(b"")
    with pytest.raises(StorageError, match="Cannot write the site"):
        publish(tmp_path / "site", files("index.html"))


def test_other_files_are_carried_into_a_fresh_site(tmp_path):
    old, new = tmp_path / "old", tmp_path / "new"
    publish(old, files("index.html", "stale.html"))
    (old / ".git/refs").mkdir(parents=True)
    (old / "CNAME").write_bytes(b"theirs")
    publish(new, files("index.html"))
    keep_others(old, new)
    keep_others(tmp_path / "never written", new)
    assert set(contents(new)) == {"index.html", "CNAME", MANIFEST}
    assert (new / ".git/refs").is_dir()


def test_a_fresh_site_does_not_displace_another_file(tmp_path):
    publish(tmp_path / "old", files("index.html"))
    (tmp_path / "old/sitemap.xml").write_bytes(b"theirs")
    publish(tmp_path / "new", files("index.html", "sitemap.xml"))
    with pytest.raises(StorageError, match=r"did not write: sitemap\.xml"):
        keep_others(tmp_path / "old", tmp_path / "new")


def test_serves_on_loopback_and_explains_a_busy_port(site):
    with serving(site) as host:
        assert host.startswith("http://127.0.0.1:")
        with build_opener(ProxyHandler({})).open(host) as response:
            assert response.read() == (site / "index.html").read_bytes()
        with pytest.raises(StorageError, match="it is in use"):
            make_server(site, int(host.rpartition(":")[2]))
