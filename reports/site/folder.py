"""Writing a site into a folder that may also hold the user's files."""

import hashlib
import json
import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ...files import InputError, Location, Problem, write_whole

MANIFEST = ".clausework-docs.json"
_OUR_PATH = re.compile(r"mkdocs\.yml|docs(?:/[a-z0-9][a-z0-9_.-]*)+")


def update_folder(folder: Path, files: Mapping[str, str]) -> list[str]:
    """Returns the stale files that it removed. A file is ours only while it holds what we wrote."""
    known = _read_manifest(folder / MANIFEST)
    present = {name: _digest_on_disk(folder, name) for name in {**known, **files}}
    ours = {name: found for name, found in present.items() if found and found in known.get(name, ())}
    if foreign := [name for name in files if present[name] is not None and name not in ours]:
        raise InputError(_not_replaced(folder / name, name in known) for name in foreign)

    wanted = {name: _digest(text.encode("utf-8")) for name, text in files.items()}
    folder.mkdir(parents=True, exist_ok=True)
    # Both versions count as ours until the end, so that an interrupted run can be repeated.
    _write_manifest(folder, ours, wanted)
    for name, text in files.items():
        if ours.get(name) != wanted[name]:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            write_whole(folder / name, text)
    stale = sorted(ours.keys() - files.keys())
    for name in stale:
        (folder / name).unlink()
        with suppress(OSError):  # it still holds other files
            (folder / name).parent.rmdir()
    _write_manifest(folder, wanted)
    return stale


def _not_replaced(path: Path, was_ours: bool) -> Problem:
    why = "this file was changed after it was written" if was_ours else "docs did not write this file"
    return Problem(Location(str(path)), f"{why}, so it is not replaced; move it, or choose another folder")


def _digest(content: bytes) -> str:
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()  # git may change line ends


def _digest_on_disk(folder: Path, name: str) -> str | None:
    """None if nothing is there, and empty for something that we never write, such as a link."""
    path = folder / name
    if path.is_symlink() or (path.exists() and not path.is_file()):
        return ""
    return _digest(path.read_bytes()) if path.exists() else None


def _read_manifest(path: Path) -> dict[str, list[str]]:
    if not path.exists() and not path.is_symlink():
        return {}
    with suppress(ValueError, TypeError, KeyError, AttributeError):
        files = json.loads(path.read_bytes())["files"]
        if all(_OUR_PATH.fullmatch(name) and isinstance(found, list) for name, found in files.items()):
            return files
    raise InputError.at(
        Location(str(path)), "this is no list of files that docs wrote; choose another folder"
    )


def _write_manifest(folder: Path, *versions: Mapping[str, str]) -> None:
    names = sorted({name for version in versions for name in version})
    files = {name: sorted({version[name] for version in versions if name in version}) for name in names}
    write_whole(folder / MANIFEST, json.dumps({"format": 1, "files": files}, indent=1) + "\n")
