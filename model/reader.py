"""From a model file to a structure."""

import re
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from ..files import Document, InputError, Location, parse_yaml, problem_at, read_as, read_decoded
from .doubts import note_doubts
from .findings import Findings
from .geometry import Axes
from .layout import MemberLayout
from .loads import combine, read_cases, read_factors
from .properties import LIMITS, MemberProperties
from .schema import MAX_ELEMENTS, TOO_MANY_ELEMENTS, CombinationEntry, MemberEntry, ModelFile
from .sections.values import check_sections
from .structure import Member, Structure
from .supports import read_out_of_plane, read_supports
from .ties import with_ties_hinged
from .trade_names import write_out_names

NO_LIMITS = "no member has a limit, so service combinations are not checked"
# Only a member has the key `from`. Comments are matched so that what they hold is passed over.
_FROM_OR_COMMENT = re.compile(r"""#.*|[\n{,][ \t]*+["']?(from)["']?:""")


def read_model(path: str | Path) -> Document:
    """Too many members are refused from the text, because parsing them would take many seconds."""
    text, notes = read_decoded(path)
    members = (match for match in _FROM_OR_COMMENT.finditer(text) if match[1])
    if excess := next(islice(members, MAX_ELEMENTS, None), None):
        raise InputError.at(Location(str(path), text.count("\n", 0, excess.end()) + 1), TOO_MANY_ELEMENTS)
    return parse_yaml(text, str(path), notes)


def build_structure(document: Document) -> Structure:
    _refuse_too_many_members(document)
    file, document = read_as(ModelFile, document)
    findings = Findings(document)
    file = write_out_names(file, findings)
    file = with_ties_hinged(file, findings)
    check_sections(file, findings)
    for name, member in file.members.items():
        findings.is_known(("members", name, "material"), "material", member.material, file.materials)
    layout = MemberLayout(file, findings)
    fixed, springs, support_angle = read_supports(file, layout, findings)
    out_of_plane = read_out_of_plane(file, layout, findings)
    cases, factors = read_cases(file, layout, findings), read_factors(file, findings)
    for combination, results in file.results.items():
        findings.is_known(("results", combination), "combination", combination, factors)
        for name in results.members:
            findings.is_known(("results", combination, "members", name), "member", name, file.members)
    _match_limits_with_service(file, findings)
    findings.raise_faults()
    note_doubts(file, layout, findings)

    bars, node_names = layout.bars(), tuple(layout.node_index)
    curves = [layout.curves[name] for name in file.members]
    kinds = file.combinations or dict.fromkeys(factors, CombinationEntry())
    return Structure(
        document=replace(document, data={"materials": {}, "sections": {}} | document.data),
        title=file.title,
        codes=tuple(file.codes),
        overrides=file.overrides,
        buckling_forces=file.analysis.buckling_forces,
        large_displacement=file.analysis.large_displacement,
        node_names=node_names,
        nodes=np.array([layout.points[name] for name in node_names]),
        fixed=fixed,
        springs=springs,
        support_angle=support_angle,
        members=tuple(_member(name, entry, layout, document) for name, entry in file.members.items()),
        sections=file.sections,
        bars=bars,
        out_of_plane=out_of_plane,
        combinations={
            name: combine(cases, factors[name], bars, len(node_names), kinds[name]) for name in factors
        },
        results=file.results,
        notes=(*document.notes, *findings.notes),
        axes=Axes.of(curves),
        properties=MemberProperties.of(file, [curve.chord for curve in curves]),
    )


def _refuse_too_many_members(document: Document) -> None:
    """Those that aliases repeat, before they are validated."""
    members = document.data.get("members") if isinstance(document.data, dict) else None
    if isinstance(members, dict) and len(members) > MAX_ELEMENTS:
        raise InputError([problem_at(document, ("members",), TOO_MANY_ELEMENTS)])


def _match_limits_with_service(file: ModelFile, findings: Findings) -> None:
    limits = [(name, key) for name, member in file.members.items() for key in LIMITS if getattr(member, key)]
    service = [name for name, entry in (file.combinations or {}).items() if entry.limit_state == "service"]
    if limits and not service:
        findings.fault(("members", *limits[0]), "no combination has 'limit_state: service' to check it on")
    if service and not limits:
        findings.note(("combinations", service[0]), NO_LIMITS)
    if service and len(service) == len(file.combinations or ()):
        findings.note(("combinations",), "all are for service, so strength and stability are not checked")


def _member(name: str, entry: MemberEntry, layout: MemberLayout, document: Document) -> Member:
    sections = tuple(dict.fromkeys(entry.section))
    return Member(
        name=name,
        location=document.location("members", name),
        start=layout.node_index[entry.start],
        end=layout.node_index[entry.end],
        length=layout.curves[name].length,
        shape=entry.shape,
        rise=entry.rise or 0.0,
        tapered=len(sections) == 2,
        hinges=("start" in entry.hinges, "end" in entry.hinges),
        bending_axis=entry.bending_axis,
        role=entry.role,
        tension_only=entry.tension_only,
        elements=entry.elements or 0,
        sections=sections,
        material=entry.material,
    )
