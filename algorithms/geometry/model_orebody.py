"""orerisk:modelorebody"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFileDestination

from ...core.drillholes.collar_surface import Terrain
from ...core.geology.orebody import OrebodySettings
from ...core.language import tr
from ...core.study.choices import contents_of, ore_in
from ...core.study.orebody import find_orebody, ground_of_holes
from ...core.study.production import production_of_body
from ...layers.formats.solids import solids_writer
from ...layers.writing.results import intercept_layer
from ...reports.geology.orebody import orebody_answer, orebody_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.drill_sheets import read_holes, sheet_options, sheet_parameters
from ..inputs.ground import read_raster_surface
from ..inputs.ore import ore_rule_parameters, read_ore
from ..inputs.tables import read_unit, reading_parameters, unit_parameter
from ..job import Job


class ModelOrebody(Algorithm):
    ID = "modelorebody"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Model orebody")

    def explanation(self) -> list[str]:
        return [
            tr("Finds the intercepts of ore in the drillholes, and joins them into closed solids."),
            tr(
                "A vein, a lens or a seam passes through every contact. Other ore gets a shell "
                "whose volume is that of nearest neighbour. Solids end about midway to a barren "
                "hole, and just beyond the outermost holes."
            ),
            tr(
                "Look at the sections in the report before using the solids. A study models the "
                "same solids by itself, unless you give it your own."
            ),
            tr(
                "With a density, it also gives the drill spacings at which a quarter's production, "
                "and a year's, is known within 15%. Classify resources and the planning tools take "
                "them as the widest spacings for measured and indicated."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield from sheet_parameters()
        yield p.text("FIELD", tr("Grade or rock code"))
        yield from ore_rule_parameters()
        yield p.raster("TOPOGRAPHY", tr("Topography"))
        yield p.added(p.number("DENSITY", tr("Density (t/m³)"), low=0))
        yield p.explained(
            p.added(p.number("PRODUCTION", tr("Tonnes of ore a year"), low=0)),
            tr("Left empty, it follows from the tonnes by Taylor's rule."),
        )
        yield from p.advanced(
            p.explained(
                QgsProcessingParameterEnum(
                    "UNSAMPLED",
                    tr("Unsampled ground is"),
                    [tr("Missing"), tr("Barren (grade 0)")],
                    optional=True,
                ),
                tr("Left empty, long blank stretches are waste and short gaps are lost core."),
            ),
            p.explained(
                p.number("MAX_WASTE", tr("Longest waste within an intercept"), low=0),
                tr("Left empty, it is as long as two assays."),
            ),
            p.explained(
                p.text("REASSIGN", tr("Intercepts to reassign")),
                tr("The hole, a depth and the solid, as in DH7 120: body_2; DH9 45: none."),
            ),
        )
        yield from sheet_options()
        yield from unit_parameter()
        yield from reading_parameters()
        yield QgsProcessingParameterFileDestination(
            "SOLIDS", tr("Solids"), "DXF (*.dxf);;OBJ (*.obj)", optional=True
        )
        yield p.sink("INTERCEPTS", tr("Intercepts"), "lines", optional=True)
        yield p.report()
        yield p.number_output("MEASURED_SPACING", tr("Measured: widest drill spacing"))
        yield p.number_output("INDICATED_SPACING", tr("Indicated: widest drill spacing"))

    def execute(self, job: Job) -> None:
        wants_solids = job.outputs.wants("SOLIDS")
        path = job.outputs.destination("SOLIDS") if wants_solids else ""
        write = solids_writer(Path(path)) if path else None
        database = read_holes(job, job.text("FIELD") if job.has("ORE_CODES") else "")
        holes, unit = database.holes, read_unit(job, database.crs)
        ore = ore_in(contents_of(holes.tables), read_ore(job))
        plan = np.vstack(holes.traces)[:, :2]
        topography = read_raster_surface(job, "TOPOGRAPHY", database.crs, plan)
        terrain = Terrain(topography) if topography else ground_of_holes(holes, job.monitor)
        body = find_orebody(
            holes, ore, None, terrain, read_orebody_settings(job), job.monitor.part(0.4, 0.8)
        )
        density, rate = job.positive("DENSITY"), job.positive("PRODUCTION")
        production = production_of_body(body, ore, density, unit, rate, job.monitor)
        job.announce(orebody_answer(body, unit, production))
        job.report(lambda: orebody_page(body, holes.traces, unit, terrain, job.monitor, production))
        if production:
            measured, indicated = production.limits
            job.outputs.set(MEASURED_SPACING=measured, INDICATED_SPACING=indicated)
        layer = intercept_layer(body)
        job.outputs.write("INTERCEPTS", layer.features, database.crs, layer.style)
        if write:
            meshes, watch = [solid.mesh for solid in body.solids], job.monitor.part(0.8, 0.85)
            job.outputs.write_to("SOLIDS", path, lambda to: write(to, meshes, watch))


def read_orebody_settings(job: Job) -> OrebodySettings:
    return OrebodySettings(
        unsampled_is_barren=bool(job.choice("UNSAMPLED")) if job.has("UNSAMPLED") else None,
        most_waste=job.optional_number("MAX_WASTE"),
        reassigned=job.text("REASSIGN"),
    )
