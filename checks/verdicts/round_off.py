"""How small a force must be to count as round-off: a thousandth of the section's resistance to it.

The resistances are rough and belong to no code. They only tell round-off from a real force.
"""

from collections.abc import Sequence
from functools import cached_property, reduce

import numpy as np

from ...engine.evaluation.evaluator import Evaluation
from ...engine.language.arithmetic import Flags, Values
from ...engine.language.vocabulary import Labels

SHARE = 1e-3
NOISE = 1e-6  # in N or Nm: round-off even where too little is known of the section
# For a material without a yield strength. They come near the strengths of timber and of aluminium.
_STRAIN, _SHEAR_STRAIN = 0.002, 0.003


def _first(*choices: Values) -> Values:
    return reduce(lambda found, other: np.where(np.isnan(found), other, found), choices)


class RoundOff:
    """For each section of the evaluations' common subject, by the least strength that any of them has.

    NaN where too little is known of the section.
    """

    def __init__(self, evaluations: Sequence[Evaluation]) -> None:
        self._evaluations, self._subject = evaluations, evaluations[0].subject
        self._about_z = self._is("member.bending_axis", "z")

    def _input(self, key: str) -> Values:
        return np.asarray(self._subject.input(key))[0]

    def _section(self, name: str) -> Values:
        return self._input(f"section.{name}")

    def _is(self, key: str, label: str) -> Flags:
        labels = self._subject.input(key)
        assert isinstance(labels, Labels)
        return np.array([text == label for text in labels.texts])[labels.index]

    def _material(self, *names: str) -> Values:
        """As stated, or as a pack finds it from the grade."""
        keys = [f"material.{name}" for name in names]
        of_packs = (
            evaluation.value(rule.name)[0]
            for evaluation in self._evaluations
            for rule in evaluation.pack.rules.values()
            if rule.input in keys
        )
        return reduce(np.fmin, (*map(self._input, keys), *of_packs))

    @cached_property
    def _E(self) -> Values:
        return self._material("E")

    @cached_property
    def _G(self) -> Values:
        return _first(self._material("G"), self._E / 2.6)

    @cached_property
    def _yield_strength(self) -> Values:
        return self._material("f_y", "R_y")

    @cached_property
    def _stress(self) -> Values:
        return SHARE * _first(self._yield_strength, _STRAIN * self._E)

    @cached_property
    def _shear_stress(self) -> Values:
        return SHARE * _first(self._yield_strength / np.sqrt(3), _SHEAR_STRAIN * self._G)

    def axial(self) -> Values:
        return self._section("A") * self._stress

    def moment(self, in_plane: bool = True) -> Values:
        about_y, about_z = (
            _first(
                np.where(np.isnan(self._yield_strength), np.nan, self._section(f"W_pl_{axis}")),
                self._section(f"W_el_{axis}"),
                np.sqrt(self._section(f"I_{axis}") * self._section("A") / 3),  # as for a rectangle
            )
            for axis in "yz"
        )
        return np.where(self._about_z == in_plane, about_z, about_y) * self._stress

    def shear(self, in_plane: bool = True) -> Values:
        A = self._section("A")
        flanges = 2 * self._section("b") * self._section("t_f")
        area = np.where(self._about_z == in_plane, flanges, A - flanges)
        return _first(np.where(area > 0, area, np.nan), A / 2) * self._shear_stress

    def torsion(self) -> Values:
        size = reduce(np.fmax, map(self._section, ("h", "b", "d")))
        gyration = np.sqrt((self._section("I_y") + self._section("I_z")) / self._section("A"))
        lever = np.where(self._is("section.shape", "I"), self._section("t_max"), size / 2)
        return self._section("I_t") / _first(lever, 2 * gyration) * self._shear_stress

    def stiffnesses(self) -> tuple[Values, Values]:
        """The least in bending, and that in torsion."""
        return self._E * np.fmin(self._section("I_y"), self._section("I_z")), self._G * self._section("I_t")
