"""The sheets of a drillhole database."""

from dataclasses import replace

from ...core.drillholes.collar_checks import SuspectCollars
from ...core.language import tr
from ...core.notation import split_list
from ...layers.reading.drill_database import Database, DrillChoices, DrillTables, read_database
from .. import parameters as p
from ..job import Job
from .tables import coordinate_parameters, read_table


def sheet_parameters() -> list[p.Parameter]:
    return [
        p.table("COLLARS", tr("Collars")),
        p.table("SURVEYS", tr("Surveys"), optional=True),
        p.table("INTERVALS", tr("Assays")),
        p.table("LITHOLOGY", tr("Lithology"), optional=True),
    ]


def sheet_options() -> list[p.Parameter]:
    conventions = [
        tr("Detect: most holes go down"),
        tr("Negative is down"),
        tr("Positive is down"),
        tr("Both signs are down"),
        tr("Inclination from the vertical (0 is down)"),
    ]
    negatives = [tr("Detection limits (-0.01 means <0.01)"), tr("Missing"), tr("Real values")]
    hole, top, bottom = tr("hole name"), tr("from"), tr("to")
    columns = {
        ("COLLAR", "COLLARS", tr("Collars")): {"HOLE": hole, "LENGTH": tr("hole length")},
        ("SURVEY", "SURVEYS", tr("Surveys")): {
            "HOLE": hole,
            "DEPTH": tr("depth"),
            "AZIMUTH": tr("azimuth"),
            "DIP": tr("dip"),
        },
        ("INTERVAL", "INTERVALS", tr("Assays")): {"HOLE": hole, "FROM": top, "TO": bottom},
        ("LITHOLOGY", "LITHOLOGY", tr("Lithology")): {"HOLE": hole, "FROM": top, "TO": bottom},
    }
    options = [
        p.choice("DIP_CONVENTION", tr("Sign of the dips"), conventions),
        p.text("UPWARD_HOLES", tr("Holes that go upward, as in UG1; UG2")),
        p.choice("NEGATIVE_VALUES", tr("Negative assays are"), negatives),
        p.flag("KEEP_SUSPECT_COLLARS", tr("Keep collars that look mistyped")),
        p.explained(
            p.added(p.flag("REPAIR_COLLARS", tr("Repair swapped X and Y and lost decimal points"))),
            tr("As the Problems table proposes. Your files are not changed."),
        ),
        p.field("FIELDS", tr("Assay columns (empty: all)"), "INTERVALS", several=True),
        p.text("ROCK_FIELD", tr("Name of the rock code column")),
        *coordinate_parameters("COLLAR", "COLLARS", tr("Collars")),
        *(
            p.field(f"{prefix}_{role}", f"{title}: {label}", parent)
            for (prefix, parent, title), roles in columns.items()
            for role, label in roles.items()
        ),
    ]
    return p.advanced(*options)


def read_drill_choices(job: Job, has_surveys: bool, has_logs: bool) -> DrillChoices:
    columns = ["COLLAR_X", "COLLAR_Y", "COLLAR_Z", "COLLAR_HOLE", "COLLAR_LENGTH", "ROCK_FIELD"]
    # With no surveys, the two angles are columns of the collars.
    columns += ["INTERVAL_HOLE", "INTERVAL_FROM", "INTERVAL_TO", "SURVEY_AZIMUTH", "SURVEY_DIP"]
    columns += ["SURVEY_HOLE", "SURVEY_DEPTH"] * has_surveys
    columns += ["LITHOLOGY_HOLE", "LITHOLOGY_FROM", "LITHOLOGY_TO"] * has_logs
    return DrillChoices(
        columns={name: job.text(name) for name in columns if job.text(name)},
        fields=tuple(job.texts("FIELDS")),
        dip_convention=job.choice("DIP_CONVENTION"),
        upward=tuple(split_list(job.text("UPWARD_HOLES"), ";,")),
        negatives=job.choice("NEGATIVE_VALUES"),
        suspects=SuspectCollars(job.flag("KEEP_SUSPECT_COLLARS"), job.flag("REPAIR_COLLARS")),
    )


def read_holes(job: Job, rock_field: str = "") -> Database:
    """Numbers in the `rock_field` are read as codes."""
    collars, assays = read_table(job, "COLLARS"), read_table(job, "INTERVALS")
    surveys, logs = (read_table(job, n) if job.has(n) else None for n in ("SURVEYS", "LITHOLOGY"))
    choices = read_drill_choices(job, surveys is not None, logs is not None)
    if any(sheet is not None and rock_field in sheet.names for sheet in (assays, logs)):
        choices = replace(choices, columns={"ROCK_FIELD": rock_field, **choices.columns})
    tables = DrillTables(collars, assays, surveys, logs)
    database = read_database(tables, choices, job.monitor.part(0.1, 0.4))
    if not database.crs.isValid():
        job.remember(unit=database.unit or job.record.unit)
    return database
