"""The structure that a model describes: schema, sections, geometry and loads."""

from .chains import Arch, Span, find_arches, find_spans
from .faces import left_is_up
from .fields import Height
from .input.sources import read_model
from .loads import Loading
from .plausibility import find_implausible, is_steel_grade
from .properties import LABEL_KEYS, VALUE_UNITS
from .reader import build_structure
from .schema import CombinationEntry, CombinationResults, ModelFile
from .sections.catalogue import CatalogueError, find_section
from .sections.values import section_values
from .structure import Structure
from .supports import Restraint
