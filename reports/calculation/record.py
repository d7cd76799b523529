"""What a report was made from: the program's version and the hashes of its input."""

from collections.abc import Iterator
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from ...checks.calculation import Calculation
from ...engine.packs.layers import Layer
from ...files import read_text
from ..wording import counted
from .blocks import Block, Break, Paragraph, Styled, Table


def program() -> str:
    return f"Clausework {version('clausework')}"


def record_blocks(calculation: Calculation) -> Iterator[Block]:
    model = calculation.structure.document
    layers = {layer.name: layer for pack in calculation.packs.values() for layer in pack.layers}
    rows = [(Path(model.name).name, "model", _hash(model.text))]
    for name, layer in layers.items():
        texts = _texts(layer)
        listing = "".join(f"{_hash(texts[file])}  {file}\n" for file in sorted(texts))
        kind = "pack" if layer.header.pack else "annex"
        rows.append((name, f"{kind}, {counted(len(texts), 'file')}", _hash(listing)))
    chosen = f" Methods chosen to decide: {', '.join(calculation.methods)}." * bool(calculation.methods)
    yield Paragraph(f"Calculated by {program()}.{chosen}")
    cells = (((name, Break(), Styled(kind, "quiet")), Styled(digest, "code")) for name, kind, digest in rows)
    yield Table(("input", "SHA-256"), tuple(cells))
    yield Paragraph(
        "Files are hashed as UTF-8 with LF line ends. The hash of a pack is that of the list that sha256sum "
        "prints for its rule files and tables, sorted by name.",
        small=True,
    )


def _hash(text: str) -> str:
    return sha256(text.encode("utf-8", "surrogateescape")).hexdigest()


def _texts(layer: Layer) -> dict[str, str]:
    """By name within the pack's folder, with the tables that its rules read."""
    texts = {}
    for document in layer.documents:
        path = Path(document.name)
        texts[path.name] = document.text
        rules = (document.data.get("rules") or {}).values()
        entries = (entry for rule in rules if isinstance(rule, dict) for entry in rule.values())
        for name in (entry["file"] for entry in entries if isinstance(entry, dict) and entry.get("file")):
            texts[Path(name).as_posix()] = read_text(path.parent / name)
    return texts
