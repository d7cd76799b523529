"""What a table's members are made of, as the rule engine sees it."""

from collections.abc import Mapping

import numpy as np

from ...engine.language.arithmetic import Indices, Values
from ...engine.language.vocabulary import Labels, NoSubject

NOT_A_NUMBER = np.full((1, 1), np.nan)
_CONSTANTS = {
    **dict.fromkeys(("span.direction", "segment.direction", "span.prismatic"), 1.0),
    **dict.fromkeys(("span.curved", "span.pin_ended", "member.curvature", "member.tension_only"), 0.0),
    **dict.fromkeys(("arch.member", "structure.large_displacement"), 0.0),
}


def collapsed(values: np.ndarray) -> Values:
    """As a row of values, or as one value if all are alike, which makes all that rests on it cheap."""
    values = np.asarray(values, float).reshape(1, -1)
    first, last = values[0, 0], values[0, -1]
    if np.isnan(first) and np.isnan(last):
        return NOT_A_NUMBER if np.isnan(values).all() else values
    return values[:, :1] if first == last and (values == first).all() else values


class MemberTypes(NoSubject):
    """The inputs that do not depend on lengths and forces, with one row for each of these member types."""

    def __init__(self, inputs: Mapping[str, Values | Labels], numbers: Indices) -> None:
        self.inputs, self.numbers = inputs, numbers

    def input(self, key: str) -> Values | Labels:
        if key == "member.shape":
            return Labels(["straight"], np.zeros(1, np.intp))
        found = self.inputs.get(key)
        if found is None:
            return np.full((1, 1), _CONSTANTS.get(key, np.nan))
        if isinstance(found, Labels):
            used, index = np.unique(found.index[self.numbers], return_inverse=True)
            return Labels([found.texts[each] for each in used], index if len(used) > 1 else index[:1])
        return collapsed(found[self.numbers])
