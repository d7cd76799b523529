"""One connected structure under a multiple of one combination's loads."""

from dataclasses import replace

from ...engine.language.vocabulary import Answer
from ...model import Loading, Structure
from ..analysis.quantities import QUANTITIES, Arguments
from .part import LoadedPart


class ScaledPart(LoadedPart):
    def __init__(self, original: LoadedPart, factor: float) -> None:
        structure = _scaled(original.structure, original.combination, factor)
        super().__init__(original.inputs.under(structure), original.combination)
        self._original, self._factor = original, factor

    def solve(self, quantity: str, argument: Arguments) -> Answer:
        # Forces come with an analysis that is run anyway. A critical load factor would cost one of its own.
        if QUANTITIES[quantity].load_exponent != -1:
            return super().solve(quantity, argument)
        answer = self._original.solve(quantity, argument)
        return replace(answer, values=answer.values / self._factor)


def _scaled(structure: Structure, name: str, factor: float) -> Structure:
    results = dict(structure.results)
    if name in results and (alpha_cr := results[name].alpha_cr) is not None:
        results[name] = results[name].model_copy(update={"alpha_cr": alpha_cr / factor})
    combinations = structure.combinations | {name: _times(structure.combinations[name], factor)}
    return replace(structure, combinations=combinations, results=results)


def _times(loading: Loading, factor: float) -> Loading:
    loads = ("nodal", "per_length", "projected", "normal", "self_weight", "raised_force")
    return replace(loading, **{key: factor * getattr(loading, key) for key in loads})
