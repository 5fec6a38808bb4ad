"""A study's later steps: the indicator, the classes with their statement, and the next grid."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsExpression

from ...core.monitor import Monitor
from ...core.names import code_key, matching
from ...core.notation import format_size
from ...layers.reading.block_table import block_table
from ...layers.reading.coordinates import CoordinateFields
from ..kriging.indicator_kriging import IndicatorKriging
from ..kriging.krige_grades import KrigeGrades
from ..planning.compare_spacings import CompareSpacings
from ..resources.back_test_classes import BackTestClasses
from ..resources.classify_resources import ClassifyResources
from ..resources.resource_statement import ResourceStatement
from .state import Study, read_working_file

# Among real holes a grid is slow to judge, and the likeliest layouts are tried first.
_MOST_GRIDS = 60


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
    files, grades = study.files, study.stated_grades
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
    blocks = block_table(read_working_file(files["blocks"], monitor), CoordinateFields("BLOCK"))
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
