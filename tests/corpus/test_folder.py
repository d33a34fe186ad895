"""Finding the documents in a folder."""

import pytest

from corpus import folder
from corpus.errors import InputError


def fill(root, *names):
    for name in names:
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text("Stoves shall be swept.")


def test_lists_nested_documents_without_litter(tmp_path):
    documents = ["1921/ORDER.TXT", "a b.md", "décret"]
    litter = [".DS_Store", "1921/Thumbs.db", "~$order.docx", "__MACOSX/._a", ".git/config", "a b.md~"]
    fill(tmp_path, *documents, *litter, "corpus.toml", "Corrections.TOML", "kb/.ruletrace", "kb/site/index.html")
    assert folder.list_files(tmp_path) == [tmp_path / name for name in documents]


@pytest.mark.parametrize(("name", "cause"), [("none", "does not exist"), ("a.txt", "is a file"), ("b", "no documents")])
def test_explains_a_folder_that_cannot_be_used(tmp_path, name, cause):
    fill(tmp_path, "a.txt", "b/.DS_Store")
    with pytest.raises(InputError, match=cause):
        folder.list_files(tmp_path / name)


def test_explains_a_file_that_cannot_be_read(tmp_path, monkeypatch):
    fill(tmp_path, "a.txt")
    with pytest.raises(InputError, match="cannot be opened"):
        folder.read_bytes(tmp_path / "gone.txt")
    monkeypatch.setattr(folder, "MAX_FILE_BYTES", 10)
    with pytest.raises(InputError, match="the limit is 10"):
        folder.read_bytes(tmp_path / "a.txt")
