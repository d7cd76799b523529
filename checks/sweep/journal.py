"""Finished cases, one to a line, so that an interrupted sweep can go on."""

import json
from pathlib import Path

from ...files import InputError, Location
from .job import Outcome

_HEADER = b'{"clausework": "sweep journal", "format": 1}\n'


class Journal:
    """It only ever appends. Without a path it keeps nothing."""

    def __init__(self, path: Path | None) -> None:
        self.finished: dict[str, Outcome] = {}
        self._file = None
        if path is None:
            return
        try:
            content = path.read_bytes() if path.exists() else b""
            if not _HEADER.startswith(content[: len(_HEADER)]):
                raise InputError.at(Location(str(path)), "this is no journal of a sweep; name another file")
            self._file = path.open("ab", buffering=0)
        except OSError as error:
            cause = f"cannot keep the journal here: {error.strerror}; name another place with --journal"
            raise InputError.at(Location(str(path)), cause) from None
        self._file.write(_HEADER[len(content) :])
        for line in content.splitlines()[1:]:
            try:
                entry = json.loads(line)
                self.finished[entry["key"]] = entry["outcome"]
            except (ValueError, KeyError, TypeError):
                continue  # torn by a kill, so its case is simply done again

    def add(self, key: str, outcome: Outcome) -> None:
        if self._file is not None:
            # The line break comes first, to end whatever a kill has left.
            self._file.write(b"\n" + json.dumps({"key": key, "outcome": outcome}).encode())

    def close(self) -> None:
        if self._file is not None:
            self._file.close()
