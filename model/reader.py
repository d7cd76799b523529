"""From a model's plain data to a structure."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..files import InputData, InputError, KeyPath, Problem, read_as
from .geometry import Axes
from .input.references import filled_in
from .input.ties import with_ties_hinged
from .input.trade_names import write_out_names
from .layout import MemberLayout
from .loads import combine, read_cases, read_factors
from .problem_log import ProblemLog
from .properties import LIMITS, MemberProperties
from .schema import MAX_ELEMENTS, TOO_MANY_ELEMENTS, CombinationEntry, MemberEntry, ModelFile
from .sections.values import check_sections
from .structure import Member, Structure
from .supports import read_out_of_plane, read_supports
from .warnings import note_unlikely_values

_NO_LIMITS = "no member has a limit, so service combinations are not checked"


def build_structure(written: InputData, numbers: Mapping[KeyPath, str] | None = None) -> Structure:
    """`numbers` take the place of the model's references to its `values`."""
    _refuse_too_many_members(written)
    source = replace(written, data=filled_in(written.data, numbers)) if numbers else written
    file, source = read_as(ModelFile, source)
    log = ProblemLog(source)
    file = write_out_names(file, log)
    file = with_ties_hinged(file, log)
    check_sections(file, log)
    for name, member in file.members.items():
        log.is_known(("members", name, "material"), "material", member.material, file.materials)
    layout = MemberLayout(file, log)
    fixed, springs, support_angle = read_supports(file, layout)
    out_of_plane = read_out_of_plane(file, layout)
    cases, factors = read_cases(file, layout), read_factors(file, log)
    for combination, results in file.results.items():
        log.is_known(("results", combination), "combination", combination, factors)
        for name in results.members:
            log.is_known(("results", combination, "members", name), "member", name, file.members)
    no_limits = _match_limits_with_service(file, log)
    if log.faults:
        raise InputError.by_line(log.faults)
    note_unlikely_values(file, layout)

    bars, node_names = layout.bars(), tuple(layout.node_index)
    curves = [layout.curves[name] for name in file.members]
    kinds = file.combinations or dict.fromkeys(factors, CombinationEntry())
    loadings = {name: combine(cases, factors[name], bars, len(node_names), kinds[name]) for name in factors}
    return Structure(
        origins=source.origins,
        written={"materials": {}, "sections": {}} | (written if numbers else source).data,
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
        members=tuple(_member(name, entry, layout) for name, entry in file.members.items()),
        sections=file.sections,
        bars=bars,
        out_of_plane=out_of_plane,
        combinations=loadings,
        results=file.results,
        notes=(*source.notes, *log.notes),
        no_limits_note=no_limits,
        axes=Axes.of(curves),
        properties=MemberProperties.of(file, [curve.chord for curve in curves]),
    )


def _refuse_too_many_members(source: InputData) -> None:
    """Those of a mapping, or that aliases repeat, before they are validated."""
    members = source.data.get("members") if isinstance(source.data, dict) else None
    if isinstance(members, dict) and len(members) > MAX_ELEMENTS:
        raise InputError([source.problem(("members",), TOO_MANY_ELEMENTS)])


def _match_limits_with_service(file: ModelFile, log: ProblemLog) -> Problem | None:
    """The note that no member has a limit, if one is made."""
    limits = [(name, key) for name, member in file.members.items() for key in LIMITS if getattr(member, key)]
    service = [name for name, entry in (file.combinations or {}).items() if entry.limit_state == "service"]
    if limits and not service:
        log.fault(("members", *limits[0]), "no combination has 'limit_state: service' to check it on")
    note = log.note(("combinations", service[0]), _NO_LIMITS) if service and not limits else None
    if service and len(service) == len(file.combinations or ()):
        log.note(("combinations",), "all are for service, so strength and stability are not checked")
    return note


def _member(name: str, entry: MemberEntry, layout: MemberLayout) -> Member:
    sections = tuple(dict.fromkeys(entry.section))
    return Member(
        name=name,
        location=layout.log.source.location("members", name),
        start=layout.node_index[entry.start],
        end=layout.node_index[entry.end],
        length=layout.curves[name].length,
        shape=entry.shape,
        rise=entry.rise or 0.0,
        tapered=len(sections) == 2,
        bending_axis=entry.bending_axis,
        role=entry.role,
        tension_only=entry.tension_only,
        sections=sections,
        material=entry.material,
    )
