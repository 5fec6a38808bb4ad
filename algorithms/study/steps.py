"""The steps of a resource study. Each chooses its tools' parameters, and runs them."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import QgsExpression

from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import format_size
from ...core.resources import proposals
from ...layers.opening import open_layer
from ...layers.reading.block_table import block_table
from ...layers.reading.cells import code_key
from ...layers.reading.coordinates import CoordinateFields
from ...layers.reading.headers import matching
from ...layers.reading.reader import Snapshot
from ...layers.reading.table import Table
from ...layers.study.cast import columns_meant
from ..drillholes.composite_drill_holes import CompositeDrillHoles
from ..drillholes.sample_statistics import SampleStatistics
from ..geometry.apply_solids import ApplySolids
from ..geometry.make_surface import MakeSurface
from ..kriging.indicator_kriging import IndicatorKriging
from ..kriging.krige_grades import KrigeGrades
from ..planning.compare_spacings import CompareSpacings
from ..resources.back_test_classes import BackTestClasses
from ..resources.classify_resources import ClassifyResources
from ..resources.create_block_model import CreateBlockModel
from ..resources.resource_statement import ResourceStatement
from .state import Study

# Among real holes a grid is slow to judge, and the likeliest layouts are tried first.
_MOST_GRIDS = 60
TOOLS = (
    CompositeDrillHoles,
    MakeSurface,
    ApplySolids,
    SampleStatistics,
    CreateBlockModel,
    IndicatorKriging,
    KrigeGrades,
    ClassifyResources,
    BackTestClasses,
    ResourceStatement,
    CompareSpacings,
)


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
            raise InputError(
                " ".join(
                    [assays.remark, tr("{name} is needed for this. Fill it in.", name="LENGTH")]
                ).strip()
            )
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
            files[role] = study.run(role, MakeSurface, "OUTPUT", monitor.part(0, 0.2), **given)[
                "OUTPUT"
            ]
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
        FIELDS=_stated_grades(study),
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
        table = _read(study.files["samples"], monitor)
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


def variogram(study: Study, monitor: Monitor) -> None:
    study.files["blocks"] = study.run(
        "kriged",
        IndicatorKriging,
        "OUTPUT REPORT",
        monitor,
        SAMPLES=study.files["samples"],
        BLOCKS=study.files["blocks"],
        BLOCK_SIZE=study.choices.get("BLOCK_SIZE") if study.cast.get("BLOCKS") else None,
        MODEL=study.choices.get("MODEL"),
        TOPOGRAPHY=study.files["TOPOGRAPHY"],
        **study.ore_rule,
    )["OUTPUT"]


def classes(study: Study, monitor: Monitor) -> None:
    files, grades = study.files, _stated_grades(study)
    is_given = study.choices.get("DENSITY") or study.cast.density_in("BLOCKS")
    if grades:
        files["blocks"] = study.run(
            "grades",
            KrigeGrades,
            "OUTPUT REPORT",
            monitor.part(0, 0.35),
            SAMPLES=_grade_samples(study),
            BLOCKS=files["blocks"],
            FIELD=grades[0],
            OTHER_FIELDS=grades[1:],
            DENSITY_FIELD=None if is_given else study.cast.density_in("INTERVALS"),
        )["OUTPUT"]
    files["blocks"] = study.run(
        "classes",
        ClassifyResources,
        "OUTPUT SUMMARY REPORT",
        monitor.part(0.35, 0.45),
        INPUT=files["blocks"],
        **_density(study),
    )["OUTPUT"]
    blocks = block_table(_read(files["blocks"], monitor), CoordinateFields("BLOCK"))
    study.block_width = float(blocks.model.parent_size[:2].max())
    study.attempt(
        "back_test",
        BackTestClasses,
        "OUTPUT REPORT",
        monitor.part(0.45, 0.9),
        SAMPLES=files["samples"],
        MODEL=study.choices.get("MODEL"),
        BLOCK_SIZE=format_size(blocks.model.parent_size),
        **study.ore_rule,
    )
    if grades:
        _statement(study, grades, blocks.table.record.grades, monitor.part(0.9, 1))


def _statement(study: Study, grades: list[str], made: dict[str, str], monitor: Monitor) -> None:
    # Of two columns that hold the same estimate, the later is named after its grade.
    columns = {grade: column for column, grade in made.items()}
    study.attempt(
        "statement",
        ResourceStatement,
        "OUTPUT REPORT",
        monitor,
        INPUT=study.files["blocks"],
        FIELD=columns[grades[0]],
        OTHER_FIELDS=[columns[name] for name in grades[1:]],
        CUTOFFS=str(study.choices["CUTOFF"]) if grades[0] == study.choices["FIELD"] else None,
        TOPOGRAPHY=study.files["TOPOGRAPHY"],
        PIT_SHELL=study.files["PIT_SHELL"],
        **_density(study),
    )


def drilling(study: Study, monitor: Monitor) -> None:
    """Through the geologist's own block model if it holds the ore field, or else the kriged one."""
    given, name = study.cast.get("BLOCKS"), study.choices["FIELD"]
    rule = study.ore_rule
    if not (given and matching(name, [*given.grades, *given.codes])):
        rule = {"FIELD": "p_ore", "CUTOFF": 0.5} | {f"SAMPLE_{k}": v for k, v in rule.items()}
    study.attempt(
        "spacings",
        CompareSpacings,
        "OUTPUT COLLARS REPORT",
        monitor,
        BLOCKS=study.files["blocks"],
        SAMPLES=study.files["samples"],
        MODEL=study.choices.get("MODEL"),
        TOPOGRAPHY=study.files["TOPOGRAPHY"],
        ORIGINS=2,
        # The blocks reach far into waste, which nobody would drill on a grid.
        RIM=study.block_width,
        MOST_GRIDS=None if "SPACINGS" in study.options.of(CompareSpacings.ID) else _MOST_GRIDS,
        **rule,
        **_density(study),
    )


def _read(path: str, monitor: Monitor) -> Table:
    return Snapshot(open_layer(path)).read(monitor.quiet().without_progress())


def _stated_grades(study: Study) -> list[str]:
    """The grade that defines the ore comes first."""
    own, typed = (
        study.cast.grades,
        [study.choices["FIELD"]] * ("CUTOFF" in study.choices) + study.grades,
    )
    if missing := [name for name in typed if len(columns_meant(name, own)) != 1]:
        raise InputError(
            tr(
                "GRADES: the assays have no “{name}”. They have: {names}.",
                name=missing[0],
                names="; ".join(own),
            )
        )
    return list(dict.fromkeys(columns_meant(name, own)[0] for name in typed))


def _grade_samples(study: Study) -> str:
    """Where ore is a rock, its grade comes from that rock alone."""
    if not study.ore_codes:
        return study.files["samples"]
    name, wanted = study.choices["FIELD"], set(map(code_key, study.ore_codes))
    codes = [
        code for code in study.cast.codes.get(name, study.ore_codes) if code_key(code) in wanted
    ]
    listed = ", ".join(map(QgsExpression.quotedString, codes))
    return f"{study.files['samples']}|subset={QgsExpression.quotedColumnRef(name)} IN ({listed})"


def _density(study: Study) -> dict[str, Any]:
    """With neither, the tools use the density that was kriged."""
    if study.choices.get("DENSITY"):
        return {"DENSITY": study.choices["DENSITY"]}
    return {"DENSITY_FIELD": study.cast.density_in("BLOCKS")}


# Each step after the data, with its usual share of the time.
STEPS: tuple[tuple[Callable[[Study, Monitor], None], float], ...] = (
    (checks, 0.06),
    (ore, 0.09),
    (variogram, 0.15),
    (classes, 0.35),
    (drilling, 0.35),
)
