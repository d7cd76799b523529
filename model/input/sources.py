"""A model from a file or from a mapping, as plain data. The reader of another format goes here."""

import os
import re
from collections.abc import Mapping
from itertools import islice
from pathlib import Path
from typing import Any

from ...files import InputData, InputError, Location, parse_yaml, read_decoded, read_mapping
from ..schema import MAX_ELEMENTS, TOO_MANY_ELEMENTS

Model = str | os.PathLike[str] | Mapping[Any, Any]

# Only a member has the key `from`. Comments are matched so that what they hold is passed over.
_FROM_OR_COMMENT = re.compile(r"""#.*|[\n{,][ \t]*+["']?(from)["']?:""")


def read_model(model: Model, name: str = "model") -> InputData:
    """`name` is what messages call a mapping."""
    if not isinstance(model, str | os.PathLike):
        return read_mapping(model, name)
    name = str(Path(model))
    text, notes = read_decoded(name)
    # Too many members are refused from the text, because parsing them would take many seconds.
    members = (match for match in _FROM_OR_COMMENT.finditer(text) if match[1])
    if excess := next(islice(members, MAX_ELEMENTS, None), None):
        raise InputError.at(Location(name, text.count("\n", 0, excess.end()) + 1), TOO_MANY_ELEMENTS)
    return parse_yaml(text, name, notes)
