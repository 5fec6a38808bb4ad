"""Rows of samples with all their columns, from which one variable at a time is taken."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Texts
from ..errors import InputError
from ..fields import Fields, attributes_of, count_left_out, has_field
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.ore_rule import OreDefinition
from .layout import lined_up
from .samples import Samples

# Starts the key that is made up for a sample with no hole name.
_UNNAMED = " "


@dataclass(frozen=True, eq=False)
class SampleSet:
    """`positions` has two or three columns, and NaN in rows with no place. `holes` are as
    `hole_keys` gives them. With `is_coded`, the column `domain` is one that OreRisk wrote.
    """

    table: Fields
    positions: Floats
    holes: Texts | None
    is_coded: bool = False
    # A typed model keeps the search that it has always had, with no limit on unnamed holes.
    limits_unnamed: bool = False

    def take(self, rows: Flags) -> SampleSet:
        """Of samples that a step made."""
        holes = None if self.holes is None else self.holes[rows]
        return replace(
            self,
            table=attributes_of(self.table).take(rows),
            positions=self.positions[rows],
            holes=holes,
        )

    def located(self, monitor: Monitor) -> Flags:
        """The rows that have all their coordinates. The others are counted."""
        located = np.asarray(np.isfinite(self.positions).all(axis=1))
        count_left_out(self.table, ~located, tr("no coordinates"), monitor)
        return located

    def usable(
        self, values: Floats, name: str, monitor: Monitor, may_be_blank: Flags | bool = False
    ) -> Flags:
        """The rows with a place and a value. The others are counted, with a warning unless they
        all `may_be_blank`.
        """
        located, reason = self.located(monitor), tr("no value in “{name}”", name=name)
        is_blank = located & np.isnan(values)
        is_expected = bool((may_be_blank | ~is_blank).all())
        count_left_out(self.table, is_blank, reason, monitor, is_expected)
        if not (rows := located & ~np.isnan(values)).any():
            raise InputError(
                tr(
                    "{table}: no row has both coordinates and a value in “{name}”. Choose another "
                    "field.",
                    table=self.table.title,
                    name=name,
                )
            )
        return rows

    def samples(self, values: Floats, name: str, monitor: Monitor) -> Samples:
        return self.at_rows(values, self.usable(values, name, monitor), monitor)

    def at_rows(self, values: Floats, rows: Flags, monitor: Monitor) -> Samples:
        holes = None if self.holes is None else self.holes[rows].astype(str)
        samples = Samples.at(self.positions[rows], values[rows], holes)
        if holes is None:
            unnamed: Flags = np.ones(len(samples), dtype=bool)
        else:
            unnamed = np.char.startswith(holes, _UNNAMED)
        if samples.is_3d and unnamed.any():
            return self._with_recognised(samples, unnamed, monitor)
        return samples

    def indicators(self, ore: OreDefinition, monitor: Monitor) -> Samples:
        """Coded 1 for ore and 0 for waste."""
        rule, name = ore.rule, self.table.named(ore.field)
        samples = self.samples(rule.indicator(self.table, name, monitor), name, monitor)
        count = int(samples.values.sum())
        counted = tr(
            "{ore} of {total} samples {ore:is|are} ore ({rule}).",
            ore=count,
            total=len(samples),
            rule=rule.describe(name),
        )
        if 0 < count < len(samples):
            monitor.note(counted)
        else:
            advice = tr(
                "All ore or no ore shows no contact. Check the rule: {contents}.",
                contents=rule.contents(self.table, name),
            )
            monitor.warn(f"{counted} {advice}")
        return samples

    @property
    def is_outside_solids(self) -> Flags:
        """The rows that were coded by solids, and found in none."""
        if not has_field(self.table, "inside"):
            return np.zeros(len(self.table), dtype=bool)
        return self.table.codes(self.table.named("inside")) == "0"

    def _with_recognised(self, samples: Samples, unnamed: Flags, monitor: Monitor) -> Samples:
        found = lined_up(samples.xyz[unnamed])
        recognised = samples.hole_codes().copy()
        recognised[unnamed] = len(samples) + found
        has_lines = found.max() + 1 < len(found)
        monitor.say(
            has_lines,
            tr(
                "{table}: samples with no hole name: {count}. Those that lie in a line are taken "
                "as one hole, and any other as a hole of its own, which makes {holes}.",
                table=self.table.title,
                count=len(found),
                holes=int(found.max()) + 1,
            ),
            Remedy(tr("Choose the column of hole names"), "HOLE_FIELD"),
        )
        holes = recognised if has_lines and self.limits_unnamed else samples.holes
        return replace(samples, holes=holes, recognised=recognised)


def hole_keys(names: Texts) -> Texts:
    """A sample with no hole name is a hole of its own."""
    keys = [name.casefold() or f"{_UNNAMED}{row}" for row, name in enumerate(names)]
    return np.array(keys, dtype=object)


def check_dimensions(samples: int, blocks: int) -> None:
    in_plan = Remedy(tr("Work in 2D, ignoring elevations"), "IGNORE_Z", True)
    if samples > blocks:
        raise InputError(
            tr("The samples have elevations but the blocks are 2D."),
            Remedy(tr("Choose the column of elevations"), "BLOCK_Z"),
            Remedy(tr("For a single bench, give the blocks a height"), "BLOCK_SIZE"),
            in_plan,
        )
    if samples < blocks:
        raise InputError(
            tr("The blocks are 3D but the samples have no elevation."),
            Remedy(tr("Choose the column of elevations"), "SAMPLE_Z"),
            in_plan,
        )
