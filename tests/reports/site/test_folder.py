"""`docs` touches only what it wrote."""

import json

import pytest
from clausework.api.docs import write_docs
from clausework.cli import main
from clausework.files import InputError
from clausework.reports.site import folder
from clausework.reports.site.folder import MANIFEST, update_folder
from clausework.reports.site.markup import file_names
from click.testing import CliRunner


def contents(root):
    return {p.relative_to(root).as_posix(): p.read_bytes() for p in root.rglob("*") if p.is_file()}


def test_only_its_own_stale_files_go(tmp_path):
    update_folder(tmp_path, dict.fromkeys(("docs/a.md", "docs/old/b.md", "docs/edited.md"), "one"))
    for name in ("docs/mine.md", "docs/edited.md"):
        (tmp_path / name).write_bytes(b"mine")
    assert update_folder(tmp_path, {"docs/a.md": "two"}) == ["docs/old/b.md"]
    assert contents(tmp_path / "docs") == {"a.md": b"two", "mine.md": b"mine", "edited.md": b"mine"}


@pytest.mark.parametrize(("name", "message"), [("mkdocs.yml", "did not write"), ("docs/a.md", "was changed")])
def test_a_users_file_stops_everything(tmp_path, name, message):
    update_folder(tmp_path, {"docs/a.md": "one", "docs/b.md": "one"})
    (tmp_path / name).write_bytes(b"mine")
    before = contents(tmp_path)
    with pytest.raises(InputError, match=message):
        update_folder(tmp_path, {"docs/new.md": "two", name: "two"})
    assert contents(tmp_path) == before


@pytest.mark.parametrize("manifest", ["{", "[]", json.dumps({"files": {"docs/../../mine.md": []}})])
def test_a_damaged_manifest_is_refused(tmp_path, manifest):
    (tmp_path / MANIFEST).write_text(manifest, encoding="utf-8")
    with pytest.raises(InputError, match="no list of files"):
        update_folder(tmp_path, {"docs/a.md": "one"})


def test_an_interrupted_run_can_be_repeated(tmp_path, monkeypatch):
    update_folder(tmp_path, {"docs/a.md": "one", "docs/b.md": "one"})
    new, write = dict.fromkeys(("docs/a.md", "docs/c.md", "docs/b.md"), "two"), folder.write_whole

    def fill_the_disk(path, data):
        if path.name == "b.md":
            raise OSError("full")
        write(path, data)

    with monkeypatch.context() as patch, pytest.raises(OSError, match="full"):
        patch.setattr(folder, "write_whole", fill_the_disk)
        update_folder(tmp_path, new)
    assert (tmp_path / "docs/b.md").read_bytes() == b"one"
    update_folder(tmp_path, new)
    assert set(contents(tmp_path / "docs").values()) == {b"two"}


def test_file_names_are_distinct_and_fit_windows():
    names = file_names(["a:1", "A:1", "a.1", "CON", "Index", "Таблица", "Пункт", "x" * 300, "6.3.1"])
    assert len({name.casefold() for name in names.values()} - {"con", "index"}) == len(names)
    assert all(name.isascii() and ":" not in name and len(name) < 60 for name in names.values())
    assert names["6.3.1"] == "6-3-1"


def test_the_command_repeats_itself_and_follows_the_codes(tmp_path):
    first = write_docs(tmp_path, ["en1993-1-1:2005", "en1993-2:2006"])
    before = contents(tmp_path)
    assert write_docs(tmp_path, first.codes) == first
    assert contents(tmp_path) == before
    run = CliRunner().invoke(main, ["docs", str(tmp_path), "--code", "en1993-1-1:2005", "--json"])
    assert "docs/packs/en1993-2-2006/table-d-8.md" in json.loads(run.stdout)["removed"]
    run = CliRunner().invoke(main, ["docs", str(tmp_path), "--code", "en1993"])
    assert (run.exit_code, "there is no code" in run.stderr) == (2, True)
