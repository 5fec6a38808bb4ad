"""orerisk:resourcestatement"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import astuple, fields

import numpy as np

from ...core.arrays import Ints
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_numbers
from ...core.resources.risk import INFERRED, UNCLASSIFIED, class_codes
from ...core.resources.statement import GRADE_UNITS, GradeUnit, Inventory, Line, block_dispersion
from ...layers.reading.block_table import BlockTable
from ...layers.reading.units import unit_in
from ...layers.writing.writer import new_features
from ...reports.resources.statement import statement_answer, statement_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import (
    block_parameters,
    needs_volumes,
    read_amounts,
    read_blocks,
    tonnage_parameters,
)
from ..inputs.tables import reading_parameters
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
        ]
        yield p.table("INPUT", tr("Classified blocks"))
        yield p.field("FIELD", tr("Grade"), "INPUT", optional=False)
        yield p.text("METAL_NAME", tr("What to call it, as in Fe"))
        yield p.choice("GRADE_UNIT", tr("Unit of the grade"), units)
        yield p.text("CUTOFFS", tr("Cut-offs, the main one first, as in 0.5; 0.3; 1"), "0")
        yield p.field("DOMAIN_FIELD", tr("Domain"), "INPUT")
        yield from tonnage_parameters("INPUT")
        yield from p.advanced(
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
        cutoffs = list(dict.fromkeys(parse_numbers(job.text("CUTOFFS"), "CUTOFFS"))) or [0.0]
        blocks = read_blocks(job, "INPUT", needs_size=needs_volumes(job) or job.has("MODEL"))
        tonnes = read_amounts(job, blocks).tonnes
        if tonnes is None:
            raise InputError(
                tr("A statement needs tonnes. Give DENSITY, DENSITY_FIELD or TONNES_FIELD.")
            )
        name = blocks.table.named(job.text("FIELD"))
        grades, domains = (
            (blocks.table.numbers if name in job.record.grades else blocks.table.grades)(name)[
                blocks.located
            ],
            None,
        )
        assayed = job.record.grades.get(name, name)
        unit = _grade_unit(job, blocks.table.unit(name) or unit_in(assayed))
        if (grades > unit.pure).any():
            raise InputError(
                tr(
                    "“{name}” reaches {high:g}, which is more than pure metal in {unit}. Check "
                    "GRADE_UNIT.",
                    name=name,
                    high=np.nanmax(grades),
                    unit=unit.symbol,
                )
            )
        if job.has("DOMAIN_FIELD"):
            domains = blocks.codes(job.text("DOMAIN_FIELD"))
            domains[domains == ""] = "?"
        inventory = Inventory(tonnes, grades, _classes(job, blocks), unit, domains)
        rows = inventory.is_resource
        if not tonnes[rows].any():
            raise InputError(
                tr("No block is both classified and estimated. Check FIELD and CLASS_FIELD.")
            )
        if lacking := int(((inventory.classes <= INFERRED) & ~rows).sum()):
            job.monitor.warn(
                tr(
                    "{count} classified {count:block has|blocks have} no grade, and {count:is|are} "
                    "not in the statement. {count:It holds|They hold} {tonnes:,.0f} t. Krige the "
                    "grade into the classified blocks, with the default search.",
                    count=lacking,
                    tonnes=inventory.left_out(cutoffs[0]).ungraded,
                )
            )
        dispersion = None
        if job.has("MODEL"):
            dispersion = block_dispersion(
                kriging.read_model(job, blocks.model.is_3d), blocks.model.take(rows), tonnes[rows]
            )
        lines = list(inventory.lines(cutoffs))
        name = job.text("METAL_NAME") or (tr("Grade") if assayed == "estimate" else assayed)
        job.announce(statement_answer(name, lines, inventory))
        job.report(lambda: statement_page(name, inventory, lines, dispersion))
        columns = dict(zip((field.name for field in fields(Line)), zip(*map(astuple, lines))))
        units = {"grade_unit": [unit.symbol] * len(lines), "metal_unit": [unit.metal] * len(lines)}
        job.outputs.write("OUTPUT", new_features({**columns, **units}))


def _grade_unit(job: Job, in_header: str) -> GradeUnit:
    """Percent is only the default, so a header that says otherwise outweighs it."""
    chosen = GRADE_UNITS[job.choice("GRADE_UNIT")]
    marked = next((unit for unit in GRADE_UNITS if unit.symbol == in_header), None)
    if in_header == "ppb":
        raise InputError(
            tr("The grade is marked as ppb. Divide it by 1000, and state it as ppm or g/t.")
        )
    if marked is None or marked.pure == chosen.pure:
        return chosen
    if job.choice("GRADE_UNIT"):
        job.monitor.warn(
            tr(
                "{parameter} was followed, but the header says {unit}.",
                parameter="GRADE_UNIT",
                unit=in_header,
            )
        )
        return chosen
    job.monitor.warn(
        tr("The grade was taken as {unit}, as its header says (see GRADE_UNIT).", unit=in_header)
    )
    job.settle("GRADE_UNIT", in_header)
    return marked


def _classes(job: Job, blocks: BlockTable) -> Ints:
    name = blocks.table.named(job.text("CLASS_FIELD") or "res_class")
    names = blocks.codes(name)
    codes = class_codes(names)
    if unknown := sorted(set(names[codes < 0]) - {""}):
        raise InputError(
            tr(
                "“{name}” holds {values}. A class must be measured, indicated, inferred, "
                "unclassified or waste.",
                name=name,
                values=", ".join(unknown[:5]),
            )
        )
    return np.where(codes < 0, UNCLASSIFIED, codes)
