"""The one reader of users' text, YAML and tables. It keeps file and line for messages."""

from .documents import Document, parse_yaml, read_yaml
from .input_data import InputData, KeyPath, Origins, text_digest
from .json_schema import Shorthand, json_schema
from .mappings import read_mapping
from .problems import InputError, Location, Problem, suggest
from .respelling import respelt
from .spelling import folded, latin_capitals, spelt_as
from .text import decode, read_decoded, read_text, split_csv
from .validation import OneOrMany, Strict, read_as, validate
from .writing import write_whole
