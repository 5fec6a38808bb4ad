"""Results as styled features, for a single tool and a study alike."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.columns import Columns
from ...core.geology.orebody import Orebody
from ...core.study.compositing import Composited, Drillholes
from . import styles, writer


@dataclass(frozen=True, eq=False)
class Layer:
    features: writer.Features
    style: styles.Style | None = None


def composite_layer(result: Composited, more: Columns | None = None) -> Layer:
    columns, found = {**result.columns(), **(more or {})}, result.composites
    shown = next(iter({**found.grades, **found.codes}))
    return Layer(
        writer.new_features(columns, writer.points(found.xyz)),
        styles.by_value(shown, columns[shown]),
    )


def trace_layer(holes: Drillholes) -> Layer:
    return Layer(
        writer.new_features(holes.trace_columns(), writer.lines(holes.traces)), styles.single()
    )


def intercept_layer(body: Orebody) -> Layer:
    columns = body.intercept_columns()
    return Layer(
        writer.new_features(columns, writer.lines(body.intercepts.ends)),
        styles.by_value("body", columns["body"]),
    )
