"""orerisk:comparespacings"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.language import tr
from ...core.resources.ore_rule import OreDefinition
from ...core.study.in_plane import IS_ORE
from ...core.study.spacing import (
    ComparedSpacings,
    DrillSite,
    SpacingSettings,
    compare_drill_grids,
)
from ...layers.writing.styles import by_class, by_stage, symbol_of
from ...layers.writing.writer import block_features, new_features
from ...reports.planning.spacing import compared_spacings_page
from ...reports.planning.spacing_answer import spacing_answer
from .. import parameters as p
from ..base import Algorithm
from ..inputs import classes, drilling, kriging
from ..inputs.blocks import (
    block_parameters,
    read_blocks,
    read_tonnage_settings,
    tonnage_parameters,
)
from ..inputs.fold import fold_parameters, read_given_fold, report_fold
from ..inputs.ground import collar_surface_parameter, read_terrain
from ..inputs.ore import read_ore
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import read_unit, reading_parameters
from ..job import Job
from .hole_layers import sheet_outputs, write_holes, write_sheets
from .study_basis import adopt_indicator, check_today, read_study_basis


class CompareSpacings(Algorithm):
    ID = "comparespacings"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Compare drill spacings")

    def explanation(self) -> list[str]:
        return [
            tr("How tightly must I drill for most of this ore to be measured?"),
            tr(
                "Each grid is drilled virtually through the interpreted block model, kriged and "
                "classified. Spacings and lengths are in the layer's own unit, and shares are "
                "percentages of the model's ore. With existing drilling, only new holes are "
                "counted."
            ),
            tr(
                "With no spacings listed, it searches spacing, ratio, rotation, stagger and the "
                "allowed directions for the fewest metres, and gives the stages that lead there. "
                "With the costs of mistakes, it also says where more drilling stops paying."
            ),
            tr(
                "Open the report: it names the cheapest grid that reaches the target, or says "
                "that none does. The study is only as good as the interpreted model."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield from drilling.interpreted_model_parameters()
        yield p.explained(
            p.text("SPACINGS", tr("Spacings, as in 200; 150x100 (empty: search)")),
            tr(
                "A grid may have a layout of its own, as in 150x75 rotation=30 staggered "
                "azimuth=90 dip=-60."
            ),
        )
        yield kriging.model_parameter()
        yield from fold_parameters(is_trial=True)
        yield p.number("TARGET_MEASURED", tr("Target share of measured ore (%)"), 70, 0, 100)
        yield from drilling.cost_parameters()
        yield p.number("ORE_LOSS_COST", tr("Cost of a tonne of ore lost"), low=0)
        yield p.number("WASTE_COST", tr("Cost of a tonne of waste treated"), low=0)
        yield p.table("SAMPLES", tr("Existing drilling"), optional=True)
        yield from drilling.grid_parameters()
        yield from p.advanced(
            p.explained(
                p.integer("ORIGINS", tr("Grid positions to average"), 4, 1, 100),
                tr("A search tries twice as many, and must reach the target at each."),
            ),
            p.explained(
                p.text("DIRECTIONS", tr("Allowed directions, as in 0/-90; 90/-60")),
                tr("For the search. Left empty, the holes have the azimuth and dip above."),
            ),
            p.added(p.flag("ALLOW_STAGGER", tr("The search may stagger the rows"), True)),
            p.integer("MOST_GRIDS", tr("Grids after which the search stops (empty: no limit)")),
            p.explained(
                p.field(
                    "SAMPLE_FIELD", tr("Grade or rock code of the existing samples"), "SAMPLES"
                ),
                tr("Left empty, it is the column named as in the block model."),
            ),
            p.number("SAMPLE_CUTOFF", tr("Cut-off of the existing samples, if it differs")),
            p.text("SAMPLE_ORE_CODES", tr("…or their ore codes")),
            p.explained(
                p.number(
                    "TWIN_DISTANCE", tr("Skip new holes this close to an existing one"), low=0
                ),
                tr("Left empty, it is a quarter of the spacing."),
            ),
            *classes.limit_parameters(),
            *tonnage_parameters(),
        )
        yield from classes.rule_parameters()
        yield from collar_surface_parameter()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Spacing comparison"))
        yield p.sink(
            "CLASSIFIED", tr("Blocks classified under the best grid"), "any", by_default=False
        )
        yield p.sink("COLLARS", tr("Collars of the best grid"), "points", by_default=False)
        yield p.sink("TRACES", tr("Traces of the best grid"), "lines", by_default=False)
        yield from sheet_outputs()
        yield p.report()
        yield p.model_output()
        yield p.text_output("RECOMMENDED", tr("Recommended spacing"))
        yield p.text_output("BEST", tr("Recommended spacing, or else the nearest to the target"))
        yield p.text_output("ECONOMIC", tr("Spacing at which more drilling stops paying"))

    def execute(self, job: Job) -> None:
        blocks = read_blocks(job)
        model, crs = blocks.model, blocks.crs
        basis = read_study_basis(job, blocks)
        found = read_samples(job, blocks) if job.has("SAMPLES") else None
        sample_ore = read_ore(job, "SAMPLE_FIELD", "SAMPLE_") if found else OreDefinition()
        if sample_ore == OreDefinition() and adopt_indicator(job, basis, found):
            sample_ore = OreDefinition(IS_ORE)
        settings = read_spacing_settings(job, model.is_3d, bool(blocks.density), crs)
        method = basis.applied_to(settings.method) if basis else settings.method
        settings = replace(settings, sample_ore=sample_ore, method=method)
        site = DrillSite(
            blocks,
            read_unit(job, crs),
            read_terrain(job, crs, model.column_centres, found),
            found,
            drilling.read_area(job, "BOUNDARY", crs),
            read_given_fold(job, model.xyz, crs) if model.is_3d else None,
            basis.stated if basis else None,
        )
        result = compare_drill_grids(site, settings, job.monitor.part(0.25, 0.85))
        if basis:
            job.monitor.warn(
                tr(
                    "Virtual holes find exactly the study's blocks, and real ones will not. The "
                    "shares, and what drilling saves in mistakes, are therefore optimistic. The "
                    "study's own drill plan allows for that."
                )
            )
        if basis and (today := result.found.study.before):
            check_today(job, basis, today.shares)
        report_fold(job, result.continuity.followed)
        job.announce(spacing_answer(result.found, result.question))
        job.report(lambda: compared_spacings_page(result, job.monitor.part(0.85, 0.85)))
        job.outputs.write("OUTPUT", new_features(result.columns()))
        if job.outputs.wants("CLASSIFIED"):
            best = result.best.classification
            columns = {"p_ore": best.p_ore, "ik_var": best.variance, **best.columns()}
            style = by_class(symbol_of(blocks), model.is_3d)
            job.outputs.write("CLASSIFIED", block_features(blocks, columns), crs, style)
        _write_best(job, result, crs)
        job.outputs.set(
            MODEL=str(result.continuity.model),
            BEST=result.typed(result.best),
            RECOMMENDED=result.recommended,
            ECONOMIC=result.economic,
        )


def read_spacing_settings(
    job: Job, is_3d: bool, has_own_density: bool, crs: Any
) -> SpacingSettings:
    settings = SpacingSettings(
        ore=read_ore(job),
        outside_is_waste=drilling.read_outside(job),
        grid=drilling.read_grid_settings(job, crs),
        spacings=job.text("SPACINGS"),
        target=job.number("TARGET_MEASURED"),
        prices=drilling.read_prices(job),
        origins=job.integer("ORIGINS"),
        twin_distance=job.optional_number("TWIN_DISTANCE"),
        method=classes.read_method_settings(job, is_3d),
        tonnage=read_tonnage_settings(job, is_3d, has_own_density),
    )
    if settings.spacings:
        return settings
    return replace(
        settings,
        directions=job.text("DIRECTIONS"),
        may_stagger=job.flag("ALLOW_STAGGER"),
        most_grids=job.optional_number("MOST_GRIDS"),
    )


def _write_best(job: Job, result: ComparedSpacings, crs: Any) -> None:
    (order, planned), holes = result.planned(), result.stages[-1].holes
    collars = np.column_stack([planned[axis] for axis in "xyz" if axis in planned])
    columns = {name: values for name, values in planned.items() if name not in ("x", "y", "z")}
    write_holes(job, columns, collars, holes.toes[order], crs, by_stage(len(result.stages)))
    unit = result.question.amounts.unit
    write_sheets(job, columns["hole_id"], holes, order, columns["stage"], unit)
