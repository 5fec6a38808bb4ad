"""Tables as mappings of columns, under the names of the fields that they are stored in."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

Columns = Mapping[str, Any]


def columns_of(kinds: Mapping[str, type], rows: Iterable[Sequence[Any]]) -> Columns:
    """From rows, of which there may be none. Each kind is str, int or float."""
    listed = list(rows)
    return {
        name: np.array([row[place] for row in listed], dtype=object if kind is str else kind)
        for place, (name, kind) in enumerate(kinds.items())
    }
