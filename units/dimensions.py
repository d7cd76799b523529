"""Dimensions in an engineer's words."""

from .registry import Dimension, parse_unit

_WORDS = {
    "": "a pure number",
    "m": "a length",
    "m2": "an area",
    "m3": "a section modulus (m^3)",
    "m4": "a second moment of area",
    "m6": "a warping constant",
    "1/m": "a curvature",
    "N": "a force",
    "Nm": "a moment",
    "Nm2": "a bending stiffness",
    "N/m": "a force per length",
    "Pa": "a stress",
    "N/m3": "a weight per volume",
    "kg": "a mass",
    "kg/m": "a mass per length",
    "kg/m3": "a density",
    "s": "a time",
    "m/s2": "an acceleration",
}
_BASE_UNITS = {"[force]": "N", "[length]": "m", "[time]": "s"}


def describe(dimension: Dimension) -> str:
    """Name a dimension ("a moment"), or spell it in SI units ("N^2/m") where it has no name."""
    for unit, words in _WORDS.items():
        if parse_unit(unit).dimension == dimension:
            return words
    powers = [(unit, float(dimension[base].real)) for base, unit in _BASE_UNITS.items()]
    above = "*".join(_raised(unit, power) for unit, power in powers if power > 0) or "1"
    return "/".join([above, *(_raised(unit, -power) for unit, power in powers if power < 0)])


def _raised(unit: str, power: float) -> str:
    return unit if power == 1 else f"{unit}^{power:g}"
