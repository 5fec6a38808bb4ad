"""A colour for each block, by class, cause of risk or any field."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.language import tr
from ...core.resources.legend import CAUSE_COLOURS, CLASS_COLOURS, cause_labels, class_labels
from ...core.resources.risk import Classification
from ...layers.formats.text_exports import numbered
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import RAMP, code_colours, quantile_breaks

EMPTY_COLOUR = "#e9e7e4"


@dataclass(frozen=True, eq=False)
class Colouring:
    """`codes` indexes the colours and labels. -1 is a block with no value."""

    codes: Ints
    colours: Sequence[str]
    labels: Sequence[str]

    @property
    def palette(self) -> list[str]:
        return [*self.colours, EMPTY_COLOUR]

    def legend(self) -> list[tuple[str, str]]:
        entries = list(zip(self.colours, self.labels))
        return [*entries, (EMPTY_COLOUR, tr("No value"))] if (self.codes < 0).any() else entries


def by_class(result: Classification) -> Colouring:
    return Colouring(result.classes, CLASS_COLOURS, class_labels())


def by_cause(result: Classification) -> Colouring:
    return Colouring(result.causes, CAUSE_COLOURS, cause_labels())


def by_quantile(values: Floats, ramp: Sequence[str]) -> Colouring:
    breaks = quantile_breaks(values)
    codes = np.where(np.isnan(values), -1, np.searchsorted(breaks[1:-1], values))
    labels = [f"{low:.3g} – {high:.3g}" for low, high in zip(breaks, breaks[1:])]
    return Colouring(codes, ramp[-len(labels) :], labels)


def by_field(blocks: BlockTable, name: str) -> Colouring:
    if blocks.table.is_numeric(name):
        return by_quantile(blocks.numbers(name), RAMP)
    places, names = numbered(blocks.codes(name))
    return Colouring(np.nan_to_num(places, nan=-1).astype(int), code_colours(names), names)
