"""Each segment's part in the whole structure's modes out of the plane, judged by energy.

The results are inverse load factors, which add up and are 0 where nothing buckles. See docs/solver.md.
"""

from functools import cached_property

import numpy as np

from ...engine.language.arithmetic import Values
from ...solvers.lateral.frame import Effects, Spectrum
from .sampling import Forces, ratio
from .stations import Stations

# A quarter of the largest energy is half the largest amplitude. From there on a segment takes part in full.
_FULL_PART = 0.25
# Without forks a segment has no lower bound of its own, so far less frees it from a mode.
_SLIGHT_PART = 0.05
# For a mode that was not computed: the load, over the critical load between forks, that counts in full.
_NEAR_CRITICAL = 0.1


def _weight(share: Values, full: float = _FULL_PART) -> Values:
    return np.clip(share / full, 0, 1)


class Intensities:
    """How hard the forces press on each segment, as a strain and against its stiffness out of the plane."""

    def __init__(self, stations: Stations, forces: Forces, in_plane: Values, lateral: Values) -> None:
        (EA, EI), (EI_lateral, GI_t, EI_w, i_p) = in_plane, lateral
        N, M = np.maximum(-forces.N[0], 0), np.abs(forces.M[0])
        wave = (np.pi / stations.segments.length[stations.segment]) ** 2
        euler, twist = EI_lateral * wave, GI_t + EI_w * wave

        def by_effect(axial: Values, moments: Values) -> dict[Effects, Values]:
            axial, moments = (stations.largest_in(stations.groupings["segment"], v) for v in (axial, moments))
            return {"axial": axial, "moments": moments, "all": axial + moments}

        self.strain = by_effect(N / EA, M / np.sqrt(EA * EI))
        self.over_critical = by_effect(N / np.minimum(euler, twist / i_p**2), M / np.sqrt(euler * twist))


class Participation:
    """In the modes under one kind of force. Arrays are (segment, mode)."""

    def __init__(self, stations: Stations, spectrum: Spectrum, loads: Intensities, effects: Effects) -> None:
        self._segments, self._loads = stations.segments, loads
        self._effects: Effects = effects
        self._inverse, self._beyond = 1 / spectrum.factors, 1 / spectrum.complete_to
        self._stored, self._work = np.zeros((2, len(self._segments.length), len(spectrum.factors)))
        segment = self._segments.at(spectrum.bar, spectrum.s)
        np.add.at(self._stored, segment, spectrum.stored)
        np.add.at(self._work, segment, spectrum.work)

    def own(self) -> Values:
        """(segment,): from the modes that it causes or resists."""
        part = np.maximum(
            _weight(self._of_largest(self._work), _SLIGHT_PART),
            _weight(self._of_largest(self._stored), _SLIGHT_PART) * self._loaded,
        )
        return np.maximum((part * self._inverse).max(axis=1, initial=0), self._unseen)

    def leaned_on(self, own: Values) -> Values:
        """(segment,): `own`, and what segments without forks take from it in the modes that it resists.

        A neighbour between forks takes nothing, because its own check does not count on any help.
        """
        forked = self._segments.forked
        leaning = np.maximum(self._work - self._stored, 0)
        unaided = ratio(leaning[~forked].sum(axis=0), leaning.sum(axis=0))
        resisting = _weight(self._of_largest(self._stored)) * self._loaded
        taken = (unaided * resisting * (self._inverse - own[:, None])).max(axis=1, initial=0)
        # In a mode that was not computed, a neighbour takes at most all that destabilises it.
        unseen = np.minimum(self._unseen - own, self._segments.largest_beside(self._unseen * ~forked))
        return own + np.maximum(taken, unseen * forked)

    def _of_largest(self, energy: Values) -> Values:
        """In all or per length, so that it does not matter how closely the joints cut a member."""
        densities = energy, energy / self._segments.length[:, None]
        return np.maximum(*(ratio(each, each.max(axis=0)) for each in densities))

    @cached_property
    def _loaded(self) -> Values:
        """0 for a mere trace, beside the load that causes the mode or the segment's other forces."""
        strain = self._loads.strain[self._effects]
        destabilising = np.maximum(self._work, 0)
        causing = ratio(strain @ destabilising, destabilising.sum(axis=0))
        return _weight(ratio(strain[:, None], np.maximum(causing, self._loads.strain["all"][:, None])))

    @cached_property
    def _unseen(self) -> Values:
        """(segment,): any segment with a real load is taken to have a mode just above those computed."""
        strain, near = self._loads.strain[self._effects], self._loads.over_critical[self._effects]
        loaded = self._beyond * _weight(ratio(strain, self._loads.strain["all"].max()))
        return np.maximum(loaded, np.minimum(near / _NEAR_CRITICAL, self._beyond))
