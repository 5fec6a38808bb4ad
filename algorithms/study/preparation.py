"""A study's first steps, from the raw files to composites and a block model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import format_size
from ...core.resources import proposals
from ..drillholes.composite_drill_holes import CompositeDrillHoles
from ..drillholes.sample_statistics import SampleStatistics
from ..geometry.apply_solids import ApplySolids
from ..geometry.make_surface import MakeSurface
from ..resources.create_block_model import CreateBlockModel
from .state import Study, read_working_file


def settle_ore(study: Study) -> None:
    """Asks at once for all that the data cannot tell."""
    cast, choices, problems = study.cast, study.choices, []
    try:
        choices["FIELD"] = cast.ore_field(
            choices.get("FIELD", ""), "CUTOFF" in choices, study.ore_codes
        )
    except InputError as error:
        problems.append(str(error))
    if not (choices.get("DENSITY") or cast.density_in("BLOCKS") or cast.density_in("INTERVALS")):
        problems.append(tr("The files have no density column, so set DENSITY."))
    if problems:
        raise InputError(" ".join(problems))
    others = (cast.density_in("INTERVALS"), choices["FIELD"])
    assayed = [name for name in cast.grades if name not in others]
    if not study.grades and study.ore_codes and assayed:
        study.propose("GRADES", assayed[0], tr("It is the first grade in the assays."))


def checks(study: Study, monitor: Monitor) -> None:
    assays = study.cast.roles["INTERVALS"][0]
    if not study.choices.get("LENGTH"):
        if assays.sampling is None:
            needed = tr("{name} is needed for this. Fill it in.", name="LENGTH")
            raise InputError(f"{assays.remark} {needed}".strip())
        study.propose(
            "LENGTH",
            proposals.composite_length(assays.sampling),
            tr(
                "Assays are usually {length:.3g} long. A composite holds two or more, and there "
                "are at most about 15 000.",
                length=assays.sampling.usual,
            ),
        )
    sheets = {
        role: study.address(role) for role in ("COLLARS", "SURVEYS", "INTERVALS", "LITHOLOGY")
    }
    rock = study.choices.get("FIELD") if study.ore_codes else None
    study.files["samples"] = study.run(
        "composites",
        CompositeDrillHoles,
        "SAMPLES TRACES PROBLEMS REPORT",
        monitor,
        **sheets,
        LENGTH=study.choices["LENGTH"],
        ROCK_FIELD=rock,
        BREAK_AT_CONTACTS=bool(rock),
    )["SAMPLES"]


def ore(study: Study, monitor: Monitor) -> None:
    files, solids = study.files, [source.address for source in study.cast.roles["SOLIDS"]]
    within = {"SOLIDS": solids[0], "MORE_SOLIDS": solids[1:]} if solids else {}
    for role in ("TOPOGRAPHY", "PIT_SHELL"):
        if (source := study.cast.get(role)) is None or source.form == "raster":
            files[role] = study.address(role)
        else:
            given = {"MESH" if source.form == "mesh" else "POINTS": source.address}
            made = study.run(role, MakeSurface, "OUTPUT", monitor.part(0, 0.2), **given)
            files[role] = made["OUTPUT"]
    if solids:
        files["samples"] = study.run(
            "solids",
            ApplySolids,
            "OUTPUT REPORT",
            monitor.part(0.2, 0.4),
            INPUT=files["samples"],
            **within,
        )["OUTPUT"]
    rock = study.choices["FIELD"] if study.ore_codes else None
    study.attempt(
        "statistics",
        SampleStatistics,
        "OUTPUT REPORT",
        monitor.part(0.4, 0.6),
        SAMPLES=files["samples"],
        FIELDS=study.stated_grades,
        DOMAIN_FIELD="domain" if solids else rock,
    )
    watch, files["blocks"] = monitor.part(0.6, 1), study.address("BLOCKS")
    if not files["blocks"]:
        around: dict[str, Any] = within or {"SAMPLES": files["samples"], "TRIM": True}
        size, ground = _block_size(study, watch), files["TOPOGRAPHY"]
        files["blocks"] = study.run(
            "blocks",
            CreateBlockModel,
            "OUTPUT",
            watch,
            BLOCK_SIZE=size,
            TOPOGRAPHY=ground,
            **around,
        )["OUTPUT"]
    elif solids:
        files["blocks"] = study.run(
            "blocks", ApplySolids, "OUTPUT REPORT", watch, INPUT=files["blocks"], **within
        )["OUTPUT"]


def _block_size(study: Study, monitor: Monitor) -> str:
    if not study.choices.get("BLOCK_SIZE"):
        table = read_working_file(study.files["samples"], monitor)
        samples = Samples.at(
            np.asarray(table.points), table.numbers("to_depth"), table.texts("hole_id")
        )
        volume = sum(source.volume for source in study.cast.roles["SOLIDS"])
        size = proposals.block_size(samples, study.choices["LENGTH"], volume)
        if size[0] > samples.layout.usual:
            study.shortfalls["blocks"] = tr(
                "To keep their number down, the blocks are wider than the holes are apart, which "
                "blurs narrow ore. For a final model, set a smaller BLOCK_SIZE."
            )
        study.propose(
            "BLOCK_SIZE",
            format_size(size),
            tr(
                "Holes are usually {spacing:.0f} apart. A block is at least a third of that wide "
                "and whole composites high, and there are at most about 300 000.",
                spacing=samples.layout.usual,
            ),
        )
    return str(study.choices["BLOCK_SIZE"])
