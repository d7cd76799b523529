"""Rows that agree in several columns."""

from collections.abc import Sequence

import numpy as np

from ...engine.language.arithmetic import Indices


def distinct(columns: Sequence[np.ndarray], count: int) -> tuple[Indices, Indices]:
    """The first row of each distinct combination of these columns' values, and each row's combination."""
    key, size = np.zeros(count, np.intp), 1
    for column in columns:
        index = column if column.dtype == np.intp else np.unique(column, return_inverse=True)[1]
        if size * (kinds := int(index.max()) + 1) > 2**62:
            key, size = np.unique(key, return_inverse=True)[1], count
        key, size = key * kinds + index, size * kinds
    if size < 2**16:
        key = key.astype(np.uint16)  # numpy sorts these in linear time
    return np.unique(key, return_index=True, return_inverse=True)[1:]
