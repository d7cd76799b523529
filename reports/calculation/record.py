"""What a report was made from: the program's version and the hashes of its input."""

from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from ...checks.calculation import Calculation
from ...checks.pack_files import table_names
from ...engine.packs.layers import Layer
from ...files import read_text, text_digest
from ..wording import counted
from .blocks import Block, Break, Paragraph, Styled, Table


def program() -> str:
    return f"Clausework {version('clausework')}"


def record_blocks(calculation: Calculation) -> Iterator[Block]:
    model = calculation.structure.origins
    layers = {layer.name: layer for pack in calculation.packs.values() for layer in pack.layers}
    rows = [(Path(model.name).name, "model", model.digest)]
    for name, layer in layers.items():
        texts = _texts(layer)
        listing = "".join(f"{text_digest(texts[file])}  {file}\n" for file in sorted(texts))
        kind = "pack" if layer.header.pack else "annex"
        rows.append((name, f"{kind}, {counted(len(texts), 'file')}", text_digest(listing)))
    chosen = f" Methods chosen to decide: {', '.join(calculation.methods)}." * bool(calculation.methods)
    yield Paragraph(f"Calculated by {program()}.{chosen}")
    cells = (((name, Break(), Styled(kind, "quiet")), Styled(digest, "code")) for name, kind, digest in rows)
    yield Table(("input", "SHA-256"), tuple(cells))
    mapping = " The model is a Python mapping, hashed as JSON with every value as text." * (not model.is_file)
    yield Paragraph(
        "Files are hashed as UTF-8 with LF line ends. The hash of a pack is that of the list that sha256sum "
        f"prints for its rule files and tables, sorted by name.{mapping}",
        small=True,
    )


def _texts(layer: Layer) -> dict[str, str]:
    """By name within the pack's folder, with the tables that its rules read."""
    texts = {}
    for document in layer.documents:
        path = Path(document.name)
        texts[path.name] = document.text
        texts |= {Path(name).as_posix(): read_text(path.parent / name) for name in table_names(document)}
    return texts
