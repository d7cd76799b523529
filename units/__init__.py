"""Quantities as engineers type them, to SI floats and back."""

from .dimensions import describe
from .numbers import DecimalMark, quoted, split_number
from .quantities import LARGEST, SMALLEST, format_quantity, parse_quantity, to_si, within_limits
from .registry import DIMENSIONLESS, Dimension, Unit, UnitError, is_unit, parse_unit
