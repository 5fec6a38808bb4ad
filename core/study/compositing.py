"""From checked holes to composites of even length."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import Floats, Texts
from ..columns import Columns, columns_of
from ..drillholes.composites import CompositeRule, Composites, composite, metal_shares
from ..drillholes.database import Hole
from ..drillholes.records import Intervals, Problem
from ..errors import InputError
from ..fields import Attributes
from ..language import tr
from ..monitor import Monitor
from ..names import matching
from ..remarks import Remedy
from ..resources.proposals import Sampling, composite_length

# Each composite's collar. They are named so that no reader takes them for its own position.
COLLAR_FIELDS = ("start_x", "start_y", "start_z")
# Of the assayed metal. More than this in holes that were left out is worth a warning.
_MOST_LOST = 0.01


@dataclass(frozen=True, eq=False)
class Drillholes:
    """Desurveyed holes. `tables` are the assays and then any log, and `rock_columns` are those of
    their columns that could be the rock code, the likeliest alone if there is one. `units` are
    those that the sheets state for their grades.
    """

    holes: list[Hole]
    tables: list[Intervals]
    problems: list[Problem]
    dip_statement: str
    rock_columns: list[str]
    units: dict[str, str] = field(default_factory=dict)

    @cached_property
    def traces(self) -> list[Floats]:
        return [hole.path.trace(hole.length) for hole in self.holes]

    def trace_columns(self) -> Columns:
        return columns_of(
            {"hole_id": str, "length": float}, ((hole.name, hole.length) for hole in self.holes)
        )

    def problem_columns(self) -> Columns:
        ordered = sorted(self.problems, key=lambda problem: (problem.table, problem.row))
        return columns_of(
            {
                "hole_id": str,
                "table": str,
                "row": int,
                "problem": str,
                "action": str,
                "detail": str,
            },
            ((p.hole_id, p.table, p.row, p.problem, p.action, p.detail) for p in ordered),
        )


@dataclass(frozen=True)
class CompositeSettings:
    """With a `bench_base`, `length` is the bench height. `coverage` is the share of a composite
    that must be sampled. In a study, contacts end a composite if the ore is a rock, unless
    `breaks_at_contacts` says.
    """

    length: float | None = None
    bench_base: float | None = None
    breaks_at_contacts: bool | None = None
    rock_field: str = ""
    coverage: float = 0.5
    unsampled_is_barren: bool = False


@dataclass(frozen=True, eq=False)
class Composited:
    holes: Drillholes
    rule: CompositeRule
    composites: Composites
    inside: Floats | None = None  # 1 in the orebody, 0 outside, and NaN where that is unknown

    @cached_property
    def hole_names(self) -> Texts:
        names = np.array([hole.name for hole in self.holes.holes], dtype=object)
        return names[self.composites.hole]

    @cached_property
    def collars(self) -> Floats:
        return np.array([hole.path.collar for hole in self.holes.holes])[self.composites.hole]

    def table(self) -> Attributes:
        return Attributes.of(tr("Composites"), self.columns(), self.holes.units)

    def columns(self) -> Columns:
        found = self.composites
        columns = {
            "hole_id": self.hole_names,
            "from_depth": found.tops,
            "to_depth": found.bottoms,
            **found.grades,
            **found.codes,
        }
        for number, (name, lengths) in enumerate(found.sampled.items(), 1):
            short = f"{name[:6]}_len"
            columns[f"len_{number}" if short in columns else short] = lengths
        if self.inside is not None:
            columns["inside"] = self.inside
        return {**columns, **dict(zip(COLLAR_FIELDS, self.collars.T))}


def composite_holes(
    holes: Drillholes,
    settings: CompositeSettings,
    monitor: Monitor,
    coded: list[Hole] | None = None,
    break_at: str = "",
) -> Composited:
    """`coded` are the same holes with a further log, at whose column `break_at` composites end."""
    rule = CompositeRule(
        length=settings.length or _usual_length(holes, monitor),
        bench_base=settings.bench_base,
        break_at=_rock_column(holes, settings, monitor)
        if settings.breaks_at_contacts
        else break_at or None,
        coverage=settings.coverage,
        unsampled_is_barren=settings.unsampled_is_barren,
    )
    found = composite(coded or holes.holes, rule, monitor)
    if not len(found.tops):
        raise InputError(
            tr("No composite is sampled well enough."),
            Remedy(tr("Accept composites that are less well sampled"), "MIN_COVERAGE"),
            Remedy(tr("Use shorter composites"), "LENGTH"),
        )
    _check_metal(holes, found, monitor)
    return Composited(holes, rule, found)


def no_length_error() -> InputError:
    return InputError(
        tr("No interval has a grade, so no composite length can be proposed."),
        Remedy(tr("Give the composite length"), "LENGTH"),
    )


def _usual_length(holes: Drillholes, monitor: Monitor) -> float:
    if (sampling := Sampling.of(holes.tables[0])) is None:
        raise no_length_error()
    length = composite_length(sampling)
    monitor.settle("LENGTH", length)
    return length


def _rock_column(holes: Drillholes, settings: CompositeSettings, monitor: Monitor) -> str:
    names = [name for table in holes.tables[::-1] for name in table.codes]
    found = matching(settings.rock_field, names) if settings.rock_field else holes.rock_columns
    if len(found) != 1:
        raise InputError(
            tr(
                "To break at contacts, one column must be the rock code. The columns of codes "
                "are: {names}.",
                names="; ".join(names) or "–",
            ),
            Remedy(tr("Choose the column of rock codes"), "ROCK_FIELD"),
            *([] if names else [Remedy(tr("Give the lithology table"), "LITHOLOGY")]),
        )
    monitor.settle("ROCK_FIELD", found[0])
    return found[0]


def _check_metal(holes: Drillholes, found: Composites, monitor: Monitor) -> None:
    for table in holes.tables:
        for name in table.grades:
            kept, lost = metal_shares(holes.holes, table, found, name)
            line = tr(
                "{name}: the composites hold {share:.2%} of the assayed metal.",
                name=name,
                share=kept,
            )
            if lost:
                line += " " + tr("Holes that were left out hold {share:.2%}.", share=lost)
            monitor.say(lost > _MOST_LOST, line)
