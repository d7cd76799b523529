"""Quantities as engineers type them, to SI floats and back."""

from .dimensions import describe
from .numbers import DecimalMark, quoted, split_number
from .quantities import LARGEST, SMALLEST, format_quantity, parse_quantity, to_si, within_limits
from .registry import DIMENSIONLESS, Dimension, Unit, UnitError, is_unit, parse_unit

__all__ = [
    "DIMENSIONLESS",
    "LARGEST",
    "SMALLEST",
    "DecimalMark",
    "Dimension",
    "Unit",
    "UnitError",
    "describe",
    "format_quantity",
    "is_unit",
    "parse_quantity",
    "parse_unit",
    "quoted",
    "split_number",
    "to_si",
    "within_limits",
]
