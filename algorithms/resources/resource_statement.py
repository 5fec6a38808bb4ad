"""orerisk:resourcestatement"""

from __future__ import annotations

from collections.abc import Iterator

from ...core.language import tr
from ...core.notation import parse_numbers, split_list
from ...core.study.elements import UNIT_WORDS, ElementSettings, grade_unit
from ...core.study.statement import StatementSettings, state_resources
from ...layers.compat import plain
from ...layers.writing.writer import new_features
from ...reports.resources.statement import statement_answer, statement_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import (
    block_parameters,
    needs_volumes,
    read_blocks,
    read_tonnage_settings,
    tonnage_parameters,
)
from ..inputs.ground import read_raster_surface
from ..inputs.tables import read_unit, reading_parameters
from ..job import Job


class ResourceStatement(Algorithm):
    ID = "resourcestatement"
    GROUP = "classification"

    def displayName(self) -> str:
        return tr("Resource statement")

    def explanation(self) -> list[str]:
        return [
            tr("How many tonnes, at what grade, hold how much metal in each class?"),
            tr(
                "Takes blocks with a class and a grade. Tonnes are metric, and ounces are troy. "
                "Give the grade's variogram model to see how much kriging has smoothed the "
                "grade-tonnage curve."
            ),
            tr(
                "A block counts for the share of it that is inside the solids, inside the pit "
                "shell and below the topography. Blocks with no classes get a grade-tonnage table."
            ),
            tr(
                "The report is rounded, with measured plus indicated totalled and inferred kept "
                "apart. The table is not rounded. In it, rows with no domain are the totals of "
                "all domains."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        units = [
            "%",
            tr("g/t (metal in ounces)"),
            tr("ppm (metal in kg)"),
            tr("Ounces per short ton"),
            tr("Fraction"),
            "ppb",
            "kg/t",
            tr("Pounds per short ton"),
            tr("Not a grade (no metal)"),
            tr("From the data"),
        ]
        unit = p.choice("GRADE_UNIT", tr("Unit of the grade"), units)
        # The released default is percent, which a dialog would pass on as if it had been chosen.
        unit.setGuiDefaultValueOverride(len(UNIT_WORDS))
        yield p.table("INPUT", tr("Classified blocks"))
        yield p.field("FIELD", tr("Grade"), "INPUT", optional=False)
        yield p.explained(
            p.field("OTHER_FIELDS", tr("Other grades"), "INPUT", several=True),
            tr("They are stated for the blocks in which the first grade reaches the cut-off."),
        )
        yield p.text("METAL_NAME", tr("What to call them, as in Fe; SiO2"))
        yield p.explained(
            unit,
            tr(
                "Unless it is given, it is read from the data, or inferred where that is safe. "
                "Otherwise no metal is stated."
            ),
        )
        yield p.text("CUTOFFS", tr("Cut-offs, the main one first, as in 0.5; 0.3; 1"), "0")
        yield p.field("DOMAIN_FIELD", tr("Domain"), "INPUT")
        yield p.explained(
            p.raster("PIT_SHELL", tr("Pit shell")), tr("Only what lies above it is stated.")
        )
        yield p.explained(
            p.raster("TOPOGRAPHY", tr("Topography")),
            tr("Only what lies below it is stated. For a working mine, give today's ground."),
        )
        yield from tonnage_parameters("INPUT")
        yield from p.advanced(
            p.explained(
                p.text("OTHER_UNITS", tr("Units of the other grades, as in %; g/t; ppm")),
                tr("Empty or ? leaves a unit to the data, and none is for what is no grade."),
            ),
            p.explained(
                p.field("CLASS_FIELD", tr("Class"), "INPUT"), tr("Left empty, it is res_class.")
            ),
            p.variogram_model(tr("Variogram model of the grade"), required=False),
        )
        yield from block_parameters("INPUT")
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Resource statement"))
        yield p.report()

    def execute(self, job: Job) -> None:
        is_cut = job.has("PIT_SHELL") or job.has("TOPOGRAPHY")
        blocks = read_blocks(job, "INPUT", needs_volumes(job) or job.has("MODEL") or is_cut)
        settings = read_statement_settings(job, blocks.model.is_3d, bool(blocks.density))
        topography, shell = (
            read_raster_surface(job, name, blocks.crs, blocks.model.column_centres)
            if is_cut
            else None
            for name in ("TOPOGRAPHY", "PIT_SHELL")
        )
        unit, watch = read_unit(job, blocks.crs), job.monitor.part(0.2, 0.7)
        statement = state_resources(blocks, unit, topography, shell, settings, watch)
        job.announce(statement_answer(statement))
        job.report(lambda: statement_page(statement))
        job.outputs.write("OUTPUT", new_features(statement.columns()))


def read_statement_settings(job: Job, is_3d: bool, has_own_density: bool) -> StatementSettings:
    unit = job.choice("GRADE_UNIT")
    is_given = plain(job.parameters.get("GRADE_UNIT")) not in (None, "") and unit < len(UNIT_WORDS)
    elements = ElementSettings(
        fields=(job.text("FIELD"), *job.texts("OTHER_FIELDS")),
        names=job.text("METAL_NAME"),
        unit=grade_unit(UNIT_WORDS[unit]) if is_given else None,
        may_be_default=is_given and not unit,
        falls_to_percent=unit < len(UNIT_WORDS),
        other_units=tuple(split_list(job.text("OTHER_UNITS"), ";,")),
    )
    return StatementSettings(
        elements,
        cutoffs=tuple(parse_numbers(job.text("CUTOFFS"), "CUTOFFS")),
        domain_field=job.text("DOMAIN_FIELD"),
        class_field=job.text("CLASS_FIELD"),
        model=kriging.typed_model(job, is_3d),
        tonnage=read_tonnage_settings(job, is_3d, has_own_density),
    )
