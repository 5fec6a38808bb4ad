"""orerisk:resourcestatement"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import fields

import numpy as np

from ...core.arrays import Ints
from ...core.columns import Columns
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_numbers
from ...core.resources.risk import INFERRED, MEASURED, UNCLASSIFIED, class_codes
from ...core.resources.statement import Inventory, Line, block_dispersion
from ...layers.reading.block_table import BlockTable
from ...layers.writing.writer import new_features
from ...reports.resources.statement import Bounds, statement_answer, statement_page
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
from ..inputs.elements import read_elements
from ..inputs.pit import read_pit_shares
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
        ]
        yield p.table("INPUT", tr("Classified blocks"))
        yield p.field("FIELD", tr("Grade"), "INPUT", optional=False)
        yield p.explained(
            p.field("OTHER_FIELDS", tr("Other grades"), "INPUT", several=True),
            tr("They are stated for the blocks in which the first grade reaches the cut-off."),
        )
        yield p.text("METAL_NAME", tr("What to call them, as in Fe; SiO2"))
        yield p.choice("GRADE_UNIT", tr("Unit of the grade"), units)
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
                tr("Left empty, each comes from its header, or else is that of the first grade."),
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
        cutoffs = list(dict.fromkeys(parse_numbers(job.text("CUTOFFS"), "CUTOFFS"))) or [0.0]
        is_cut = job.has("PIT_SHELL") or job.has("TOPOGRAPHY")
        blocks = read_blocks(
            job, "INPUT", needs_size=needs_volumes(job) or job.has("MODEL") or is_cut
        )
        tonnes = read_amounts(job, blocks).tonnes
        if tonnes is None:
            raise InputError(
                tr("A statement needs tonnes. Give DENSITY, DENSITY_FIELD or TONNES_FIELD.")
            )
        in_ground, in_pit = read_pit_shares(job, blocks)
        first, *others = read_elements(job, blocks)
        classes = _classes(job, blocks)
        domains = None
        if job.has("DOMAIN_FIELD"):
            domains = blocks.codes(job.text("DOMAIN_FIELD"))
            domains[domains == ""] = "?"
        inventory = Inventory(
            tonnes=tonnes * in_pit,
            grades=first.grades,
            classes=np.full(len(tonnes), MEASURED) if classes is None else classes,
            unit=first.unit,
            domains=domains,
            others=tuple(others),
            has_classes=classes is not None,
        )
        _check(job, inventory, cutoffs[0])
        dispersion = None
        if job.has("MODEL"):
            rows = inventory.is_resource
            model = kriging.read_model(job, blocks.model.is_3d)
            dispersion = block_dispersion(model, blocks.model.take(rows), inventory.tonnes[rows])
        lines = list(inventory.lines(cutoffs))
        bounds = Bounds(
            is_in_solids=blocks.inside is not None,
            in_air=tonnes * (1 - in_ground) if job.has("TOPOGRAPHY") else None,
            beyond_pit=tonnes * (in_ground - in_pit) if job.has("PIT_SHELL") else None,
        )
        job.announce(statement_answer(first.name, lines, inventory, bounds))
        job.report(lambda: statement_page(first.name, inventory, lines, dispersion, bounds))
        job.outputs.write("OUTPUT", new_features(_table(lines, inventory)))


def _check(job: Job, inventory: Inventory, cutoff: float) -> None:
    rows, tonnes = inventory.is_resource, inventory.tonnes
    if not rows.any():
        message = tr("No block is both classified and estimated. Check FIELD and CLASS_FIELD.")
        if job.has("PIT_SHELL") or job.has("TOPOGRAPHY"):
            message += " " + tr("Check PIT_SHELL and TOPOGRAPHY too.")
        raise InputError(message)
    lacking = int(((inventory.classes <= INFERRED) & (tonnes > 0) & ~rows).sum())
    if lacking and inventory.has_classes:
        job.monitor.warn(
            tr(
                "{count} classified {count:block has|blocks have} no grade, and {count:is|are} "
                "not in the statement. {count:It holds|They hold} {tonnes:,.0f} t. Krige the "
                "grade into the classified blocks, with the default search.",
                count=lacking,
                tonnes=inventory.left_out(cutoff).ungraded,
            )
        )
    for element in inventory.others:
        if (is_lacking := rows & np.isnan(element.grades)).any():
            job.monitor.warn(
                tr(
                    "{name} is missing in {count} {count:block|blocks}, or {share:.1%} of the "
                    "tonnes. Its grade and metal are those of the other blocks alone.",
                    name=element.name,
                    count=int(is_lacking.sum()),
                    share=tonnes[is_lacking].sum() / tonnes[rows].sum(),
                )
            )


def _table(lines: list[Line], inventory: Inventory) -> Columns:
    """Each other element has a grade, a metal and a unit, named after it."""
    own = [field.name for field in fields(Line) if field.name != "others"]
    columns = {name: [getattr(line, name) for line in lines] for name in own}
    columns["grade_unit"] = [inventory.unit.symbol] * len(lines)
    columns["metal_unit"] = [inventory.unit.metal] * len(lines)
    for place, element in enumerate(inventory.others):
        stem = re.sub(r"\W", "", re.split(r"[_,( ]", element.name)[0])[:5]
        if not stem or f"{stem}_grd".lower() in map(str.lower, columns):
            stem = f"{stem[:3]}{place + 2}"
        contents = [line.others[place] for line in lines]
        columns[f"{stem}_grd"] = [grade for grade, _ in contents]
        columns[f"{stem}_met"] = [metal for _, metal in contents]
        columns[f"{stem}_unit"] = [f"{element.unit.symbol}; {element.unit.metal}"] * len(lines)
    return columns


def _classes(job: Job, blocks: BlockTable) -> Ints | None:
    if not (job.has("CLASS_FIELD") or blocks.has("res_class")):
        job.monitor.warn(
            tr(
                "The blocks have no res_class, so these are tonnes and grades, and not a mineral "
                "resource. If they have classes, set CLASS_FIELD."
            )
        )
        return None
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
