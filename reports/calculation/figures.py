"""The report's drawings with their captions. One that cannot be made gives way to the reason."""

from collections.abc import Callable, Iterator

import numpy as np

from ...checks.calculation import Calculation
from ...checks.explain.diagrams import Diagrams, NothingToDraw
from ...units import format_quantity
from ..forces import factor
from ..load_paths import path_text
from ..wording import listed, outcome
from .blocks import Block, Equation, Figure, Heading, Paragraph, Styled, Text, inlines, symbol
from .path_chart import path_chart
from .result_drawings import MOST_CHARTED, force_drawing, shape_drawing, usage_chart, usage_drawing
from .structure_drawing import structure_drawing

_Drawn = tuple[bytes, Text]
_STILL = 1e-6  # in a mode of size 1
_FORCES = {"N": ("kN", "Compression is negative and red."), "M": ("kNm", "Drawn on the side in tension.")}


class Figures:
    def __init__(self, calculation: Calculation) -> None:
        self._calculation, self._structure = calculation, calculation.structure
        self._diagrams = Diagrams(calculation)
        self._outline = self._diagrams.outline
        self._count = 0

    def blocks(self) -> Iterator[Block]:
        governing = {code: self._diagrams.governing_combination(code) for code in self._calculation.codes}
        for combination in dict.fromkeys(governing.values()):
            codes = listed(code for code in governing if governing[code] == combination)
            yield Heading(f"Combination {combination}, which governs under {codes}", 2)
            yield self._figure("Structure and loads", self._loads, combination)
            yield self._figure("Axial force N", self._force, combination, "N")
            yield self._figure("Bending moment M", self._force, combination, "M")
            yield self._figure("Buckling mode", self._mode, combination)
            if self._structure.out_of_plane != "held":
                title = "Buckling mode out of the plane"
                yield self._figure(f"{title}: sideways movement", self._lateral_mode, combination, 0, "m")
                yield self._figure(f"{title}: twist", self._lateral_mode, combination, 1, "rad")
        for combination in self._diagrams.with_large_displacements():
            yield Heading(f"Combination {combination}, with large displacements", 2)
            yield self._figure("Load path", self._path, combination)
        for code, combination in governing.items():
            yield Heading(f"{code}, combination {combination}", 2)
            yield self._figure("Imperfection", self._imperfection, code, combination)
            yield self._figure("Utilisation", self._usage, code, combination)

    def _figure(self, title: str, draw: Callable[..., _Drawn], *subject: object) -> Block:
        try:
            svg, caption = draw(*subject)
        except NothingToDraw as reason:
            return Paragraph((Styled(title, "strong"), f" is not drawn: {reason}."))
        self._count += 1
        return Figure(svg, (Styled(f"Figure {self._count}. {title}. ", "strong"), *inlines(caption)))

    def _loads(self, combination: str) -> _Drawn:
        weight = self._structure.combinations[combination].self_weight
        caption = (
            "The loads include their factors; arrows are not to scale."
            + f" Self weight acts with the factor {weight:g} and is not drawn." * bool(weight)
            + " Open circles are hinges." * bool(self._structure.bars.hinges.any())
            + " Labels are left out where there is no room." * (len(self._outline.names) > MOST_CHARTED)
        )
        return structure_drawing(self._structure, self._outline, combination), caption

    def _path(self, combination: str) -> _Drawn:
        paths = self._diagrams.load_paths(combination)
        path = min(paths, key=lambda each: each.ultimate.factor if each.ultimate else np.inf)
        which = f"Of the weakest of {len(paths)} separate parts" if len(paths) > 1 else "Of the structure"
        caption = f"{which}, without imperfections or a code's factors on stiffness: {path_text(path)}"
        return path_chart([("", path)]), caption

    def _force(self, combination: str, name: str) -> _Drawn:
        unit, convention = _FORCES[name]
        values, second_order = self._diagrams.force(combination, name)
        if not values.any():
            raise NothingToDraw("without imperfections it is zero everywhere")
        order = "Second order" if second_order else "First order, as second order finds no equilibrium"
        svg = force_drawing(self._structure, self._outline, values, unit, signed=name == "N")
        return svg, f"{order}; without imperfections. {convention}"

    def _mode(self, combination: str) -> _Drawn:
        mode = self._diagrams.mode(combination)
        parts = len(self._calculation.parts)
        caption = (
            "The lowest in the plane, with ",
            Equation((symbol("alpha_cr"), factor(mode.factor))),
            "." + f" The model has {parts} separate parts; the others stay still." * (parts > 1),
        )
        return shape_drawing(self._structure, self._outline, mode.offsets), caption

    def _lateral_mode(self, combination: str, column: int, unit: str) -> _Drawn:
        mode = self._diagrams.lateral_mode(combination)
        values = mode.offsets[:, column]
        if np.abs(values).max() < _STILL:
            raise NothingToDraw("it is zero everywhere")
        caption = (
            "The lowest, with ",
            Equation((symbol("alpha_cr_op"), factor(mode.factor))),
            ". Drawn across the axis, red where negative. Only the proportions of a mode have meaning.",
        )
        return force_drawing(self._structure, self._outline, values, unit, signed=True), caption

    def _imperfection(self, code: str, combination: str) -> _Drawn:
        shape = self._diagrams.imperfection(code, combination)
        check = shape.check
        origin = "is set in the model"
        if shape.critical_section:
            origin = f"follows from the critical section, {shape.critical_section}"
        caption = f"Mode {shape.mode} as the {check.method} method scales it, exaggerated. "
        caption += f"Its amplitude of {format_quantity(shape.amplitude, 'mm')} {origin}."
        if not check.decides:
            caption += f" The method gives {outcome(check)}, but another one decides."
        return shape_drawing(self._structure, self._outline, shape.offsets, shape.critical_row), caption

    def _usage(self, code: str, combination: str) -> _Drawn:
        usages = self._diagrams.usage(code, combination)
        own = (check for check in self._calculation.result(code).checks if check.combination == combination)
        lacking = listed((check.member for check in own if check.decides and check.utilisation is None), 3)
        warning = f" A required check has no utilisation in {lacking}, and is not shown." * bool(lacking)
        if len(self._outline.names) > MOST_CHARTED:
            svg = usage_drawing(self._structure, self._outline, usages)
            return svg, f"At each section, the largest of the methods that decide.{warning}"
        checks = [check for each in self._calculation.results for check in each.checks]
        # Those with a value first, so that none that is never drawn takes a colour.
        checks.sort(key=lambda check: check.utilisation is None)
        methods = dict.fromkeys(check.method for check in checks)
        svg = usage_chart(self._outline, usages, list(methods))
        return svg, f"Solid lines are the methods that decide; dashed ones are also permitted.{warning}"
