"""From the model to the solver's arrays, and from the solver's errors back to the model's lines."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from ...engine.language.arithmetic import Indices, Values
from ...files import InputError
from ...model import Loading, Structure
from ...solvers import Frame, LineLoads, Loads, Unstable
from ...solvers.errors import LateralMechanism, Mechanism, SolverError, TooFewElements, UnrestrainedDeck
from .stations import Stations

GRAVITY = 9.80665  # m/s2, the standard value
_SIDEWAYS = {"y": "slide sideways (y)", "rx": "fall over sideways (rx)", "rz": "swing round (rz)"}
_MOVEMENTS = {"x": "move in x", "z": "move in z", "ry": "turn (ry)"}


def build_frame(stations: Stations, EA: Values, EI: Values) -> Frame:
    """`EA` and `EI` have one value a station."""
    structure = stations.structure
    bars, members = structure.bars, structure.members
    # In a taper EI grows about as the cube of the depth, so its cube root is nearly linear between stations.
    root_of_EI = np.cbrt(EI)

    def stiffness(bar: Indices, s: Values) -> Values:
        return np.stack([stations.between(EA, bar, s), stations.between(root_of_EI, bar, s) ** 3])

    return Frame(
        nodes=structure.nodes,
        fixed=structure.fixed,
        springs=structure.springs,
        support_angle=structure.support_angle,
        ends=bars.ends,
        length=bars.length,
        hinges=bars.hinges,
        curved=np.array([member.shape != "straight" for member in members])[bars.member],
        tapered=np.array([member.tapered for member in members])[bars.member],
        elements=bars.elements,
        axis=lambda bar, s: structure.axis(bars.member[bar], bars.offset[bar] + s),
        stiffness=stiffness,
    )


def build_loads(stations: Stations, loading: Loading, mass: Values | None) -> Loads:
    lines = LineLoads(loading.bar, loading.stretch, loading.per_length, loading.projected, loading.normal)
    if mass is None:
        return Loads(loading.nodal, lines)
    weight = loading.self_weight * GRAVITY * mass
    nodal, bars, ties = loading.nodal.copy(), stations.structure.bars, tension_only(stations.structure)
    # A slack bar cannot hand its weight on by its own stiffness.
    on_ties = np.where(ties[stations.bar], weight, 0.0)
    along = stations.s / bars.length[stations.bar]
    for nodes, share in zip(bars.ends[stations.bar].T, (1 - along, along), strict=True):
        np.subtract.at(nodal[:, 1], nodes, on_ties * stations.tributary * share)
    return Loads(nodal, lines, lambda bar, s: stations.between(weight - on_ties, bar, s))


def tension_only(structure: Structure) -> np.ndarray:
    """(bar,)"""
    return np.array([member.tension_only for member in structure.members])[structure.bars.member]


@contextmanager
def locating_errors(structure: Structure) -> Iterator[None]:
    """What the solver refuses is bad input. Instability is a result, and passes through."""
    try:
        yield
    except Unstable:
        raise
    except Mechanism as error:
        node = structure.node_names[error.node]
        freedom = f"node {node} can {_MOVEMENTS[error.direction]} freely"
        cause = f"the structure is a mechanism: {freedom}. Add a support or take out a hinge."
        raise InputError.at(structure.location("nodes", node), cause) from None
    except LateralMechanism as error:
        node = structure.node_names[error.node]
        freedom = f"it can {_SIDEWAYS[error.direction]}, and node {node} moves most"
        cause = f"the structure is a mechanism out of its plane: {freedom}. Add a restraint."
        raise InputError.at(structure.location("out_of_plane"), cause) from None
    except UnrestrainedDeck as error:
        member = structure.members[structure.bars.member[error.bar]]
        cause = f"a load's deck meets member {member.name} where nothing holds it sideways"
        raise InputError.at(structure.location("loads"), cause) from None
    except TooFewElements as error:
        member = structure.members[structure.bars.member[error.bar]]
        cause = f"member {member.name} is compressed but has too few elements to show a buckling mode"
        raise InputError.at(member.location, cause) from None
    except SolverError as error:
        raise InputError.at(structure.location("members"), str(error)) from None
