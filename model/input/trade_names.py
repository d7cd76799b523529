"""Catalogue sections and grades that a model names, written out as ordinary entries."""

from ...files import KeyPath, suggest
from ..problem_log import ProblemLog
from ..schema import MaterialEntry, ModelFile, SectionEntry
from ..sections.catalogue import CatalogueError, CatalogueSection, find_section, listed_name, nearest_sections
from ..sections.shapes import SHAPES

_FIXED_BY_A_NAME = ("shape", *dict.fromkeys(key for shape in SHAPES.values() for key in shape.dimensions))
_MOST_NAMES = 5


def write_out_names(file: ModelFile, log: ProblemLog) -> ModelFile:
    """The file with an entry for all that members name, and dimensions for each catalogue section."""
    entries = {name: (entry, ("sections", name)) for name, entry in file.sections.items()}
    sections, assumed_hot, russian = dict(file.sections), {}, {}
    for name, (entry, path) in (entries | _named_by_members(file, log)).items():
        sections[name] = entry
        if (found := _look_up(entry, path, log)) is None:
            continue
        known = {"name": found.name, "shape": found.shape, "fabrication": found.fabrication}
        sections[name] = entry.model_copy(update=known | found.dimensions)
        if found.fabrication == "hot-finished" and entry.fabrication is None:
            assumed_hot.setdefault(found.name, path)
        if found.is_sto_aschm:
            russian.setdefault(found.name, path)
    remedy = "if that is wrong, write {name: ..., fabrication: cold-formed}"
    _note(assumed_hot, f"taken as hot-finished (EN 10210); {remedy}", log)
    _note(russian, "taken from STO ASChM 20-93; GOST 26020 uses the same names for other sizes", log)
    return file.model_copy(update={"sections": sections, "materials": file.materials or _grades(file)})


def _grades(file: ModelFile) -> dict[str, MaterialEntry]:
    """Only for a file without materials, where a grade cannot be a misspelt name. Every grade has a digit."""
    names = (member.material for member in file.members.values())
    return {name: MaterialEntry(grade=name) for name in names if any(map(str.isdigit, name))}


def _named_by_members(file: ModelFile, log: ProblemLog) -> dict[str, tuple[SectionEntry, KeyPath]]:
    own_spelling = {listed_name(name): name for name in file.sections}
    named: dict[str, tuple[SectionEntry, KeyPath]] = {}
    for member_name, member in file.members.items():
        path = ("members", member_name, "section")
        for name in member.section:
            if name in file.sections or name in named:
                continue
            listed = listed_name(name)
            if listed is None:
                hint = log.may_suggest and (suggest(name, file.sections) or nearest_sections(name))
                log.fault(path, f"unknown section '{name}'.{hint or ''}")
            elif listed in own_spelling:  # the catalogue's would drop what the user's entry adds
                log.fault(path, f"unknown section '{name}'. Did you mean '{own_spelling[listed]}'?")
            else:
                named[name] = SectionEntry(name=name), path
    return named


def _look_up(entry: SectionEntry, path: KeyPath, log: ProblemLog) -> CatalogueSection | None:
    if entry.name is None:
        return None
    if clashes := [key for key in _FIXED_BY_A_NAME if entry.given(key) is not None]:
        key, cause = clashes[0], "a catalogue name fixes the shape and dimensions; give one or the other"
    elif listed_name(entry.name) is None:
        key, hint = "name", nearest_sections(entry.name) if log.may_suggest else ""
        cause = f"the catalogue has no section '{entry.name}'.{hint} For another size give a 'shape'."
    else:
        try:
            return find_section(entry.name, entry.fabrication)
        except CatalogueError as error:
            key, cause = "fabrication", str(error)
    log.fault((*path, key), cause)
    return None


def _note(paths: dict[str, KeyPath], text: str, log: ProblemLog) -> None:
    if paths:
        names, more = list(paths), len(paths) - _MOST_NAMES
        listing = ", ".join(names[:_MOST_NAMES]) + f" and {more} more" * (more > 0)
        log.note(paths[names[0]], f"{listing} {'are' if names[1:] else 'is'} {text}")
