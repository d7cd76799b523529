"""JSON Schemas of the two file formats."""

from typing import Any, Literal

from ..engine.language.schema import PackFile, RuleFile
from ..files import InputError, Location, json_schema
from ..model import ModelFile


def schema(kind: Literal["model", "rules"] = "model") -> dict[str, Any]:
    """For an editor. It checks keys and shapes; units, names and formulas are checked when a file is used."""
    if kind == "model":
        return json_schema(ModelFile, "Clausework model file")
    if kind == "rules":
        return json_schema(PackFile | RuleFile, "Clausework rule file")
    raise InputError.at(Location("kind"), f"expected 'model' or 'rules', not '{kind}'")
