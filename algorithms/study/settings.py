"""A study's parameters and OPTIONS as the typed choices that its steps take."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.geology.orebody import OrebodySettings
from ...core.notation import parse_size, split_codes, split_list
from ...core.resources.ore_rule import OreDefinition, OreRule
from ...core.study.choices import GRID_ORIGINS, MOST_GRIDS, StudyChoices
from ...core.study.compositing import CompositeSettings
from ...core.study.spacing import SpacingSettings
from ...core.study.statement import StatementSettings
from ...core.variography.model_text import parse_model
from ...layers.study.roles import StudyFiles
from ...layers.study.study_data import BlockChoices, ReadingChoices, SurfaceChoices
from ..drillholes.composite_drill_holes import CompositeDrillHoles, read_composite_settings
from ..drillholes.sample_statistics import SampleStatistics, read_statistics_settings
from ..geometry.apply_solids import ApplySolids
from ..geometry.make_surface import MakeSurface, read_surface_settings
from ..geometry.model_orebody import ModelOrebody, read_orebody_settings
from ..inputs.blocks import read_share_field
from ..inputs.drill_sheets import read_drill_choices
from ..inputs.kriging import read_kriging_settings
from ..inputs.ore import read_ore
from ..inputs.solids import read_solid_choices
from ..inputs.tables import coordinate_fields, read_chosen_unit, read_rules_of_cells
from ..kriging.grade_layers import read_estimate_settings
from ..kriging.indicator_kriging import IndicatorKriging
from ..kriging.krige_grades import KrigeGrades, read_grade_settings
from ..planning.compare_spacings import CompareSpacings, read_spacing_settings
from ..resources.back_test_classes import BackTestClasses, read_back_test_settings
from ..resources.classify_resources import ClassifyResources, read_class_settings
from ..resources.create_block_model import CreateBlockModel, read_layout_settings
from ..resources.resource_statement import ResourceStatement, read_statement_settings
from .options import Options, OwnOptions

# Any of these asks for grids to be compared, in place of the plan for each class.
_OF_A_SEARCH = (
    "SPACINGS TARGET_MEASURED DIRECTIONS ALLOW_STAGGER MOST_GRIDS ORIGINS AZIMUTH DIP RIM ROTATION "
    "PATTERN TWIN_DISTANCE ORE_LOSS_COST WASTE_COST COMPOSITE_LENGTH"
)


def read_reading_choices(
    options: Options, files: StudyFiles, given: dict[str, Any]
) -> ReadingChoices:
    """Those for files that the study does not have are left unread, and so are questioned."""
    of_holes, of_classes = options.job(CompositeDrillHoles), options.job(ClassifyResources)
    holes = read_drill_choices(of_holes, bool(files.get("SURVEYS")), bool(files.get("LITHOLOGY")))
    reading = ReadingChoices(read_rules_of_cells(of_holes), read_chosen_unit(of_classes), holes)
    if files.get("SOLIDS"):
        reading = replace(reading, solids=read_solid_choices(options.job(ApplySolids)))
    if any(s.form != "raster" for role in ("TOPOGRAPHY", "PIT_SHELL") for s in files.roles[role]):
        job = options.job(MakeSurface)
        parts, place = tuple(split_list(job.text("PARTS"))), coordinate_fields(job, "POINTS")
        reading = replace(
            reading, surfaces=SurfaceChoices(read_surface_settings(job), parts, place)
        )
    if files.get("BLOCKS"):
        job = options.job(IndicatorKriging, BLOCK_SIZE=given.get("BLOCK_SIZE"))
        place, rotation = coordinate_fields(job, "BLOCK"), job.optional_number("BLOCK_ROTATION")
        weighing = options.job(ResourceStatement)
        weights = read_share_field(weighing), weighing.text("TONNES_FIELD")
        blocks = BlockChoices(place, job.text("BLOCK_SIZE"), rotation, *weights)
        reading = replace(reading, blocks=blocks)
    return reading


def read_study_choices(options: Options, files: StudyFiles, given: dict[str, Any]) -> StudyChoices:
    """`given` are the study's own parameters, as typed or as saved."""
    of_indicator = options.job(IndicatorKriging, MODEL=given.get("MODEL"))
    of_grades, of_test = options.job(KrigeGrades), options.job(BackTestClasses)
    is_3d = not of_indicator.flag("IGNORE_Z")
    compositing = read_composite_settings(options.job(CompositeDrillHoles))
    if not options.sets(CompositeDrillHoles, "BREAK_AT_CONTACTS"):
        compositing = replace(compositing, breaks_at_contacts=None)
    orebody = _orebody(options, compositing, has_solids=bool(files.get("SOLIDS")))
    has_body = orebody is not None and is_3d
    size = given.get("BLOCK_SIZE") if not files.get("BLOCKS") else None
    choices = StudyChoices(
        ore=OreDefinition(
            given.get("FIELD", ""),
            OreRule(given.get("CUTOFF"), tuple(split_codes(given.get("ORE_CODES", "")))),
        ),
        density=given.get("DENSITY") or None,
        grades=tuple(split_list(given.get("GRADES", ""), ";,")),
        length=given.get("LENGTH") or None,
        block_size=parse_size(size, "BLOCK_SIZE") if size else (),
        model=parse_model(given["MODEL"]) if given.get("MODEL") else None,
        orebody=orebody,
        mining_width=options.job(OwnOptions).positive("MINING_WIDTH") if has_body else None,
        production=given.get("PRODUCTION") or None,
        searches_grids=any(options.sets(CompareSpacings, name) for name in _OF_A_SEARCH.split()),
        uses_collars=of_indicator.flag("COLLAR_SURFACE"),
        is_flat=not is_3d,
        compositing=compositing,
        statistics=read_statistics_settings(options.job(SampleStatistics)),
        indicator_ore=OreDefinition() if has_body else read_ore(of_indicator),
        indicator=read_kriging_settings(of_indicator, is_3d),
        grading=read_grade_settings(of_grades, is_3d),
        estimates=read_estimate_settings(of_grades),
        classes=read_class_settings(options.job(ClassifyResources), is_3d, has_own_density=True),
        back_test_ore=OreDefinition() if has_body else read_ore(of_test),
        back_test=read_back_test_settings(of_test, is_3d),
        statement=_statement(options, is_3d),
        spacing=_spacing(options, is_3d, has_body),
    )
    if options.sets(KrigeGrades, "MIN_SAMPLES"):
        choices = replace(choices, fewest_in_body=choices.grading.kriging.neighbourhood.min_samples)
    if files.get("BLOCKS"):
        return choices
    return replace(choices, layout=read_layout_settings(options.job(CreateBlockModel, TRIM=True)))


def _orebody(
    options: Options, compositing: CompositeSettings, has_solids: bool
) -> OrebodySettings | None:
    if not options.job(OwnOptions).flag("OREBODY"):
        return None
    settings = OrebodySettings() if has_solids else read_orebody_settings(options.job(ModelOrebody))
    if options.sets(CompositeDrillHoles, "UNSAMPLED"):
        return replace(settings, unsampled_is_barren=compositing.unsampled_is_barren)
    return settings


def _statement(options: Options, is_3d: bool) -> StatementSettings:
    settings = read_statement_settings(options.job(ResourceStatement), is_3d, has_own_density=True)
    # The tool's own default is a cut-off of zero, and the study's is that of the ore.
    return settings if options.sets(ResourceStatement, "CUTOFFS") else replace(settings, cutoffs=())


def _spacing(options: Options, is_3d: bool, has_body: bool) -> SpacingSettings:
    job = options.job(CompareSpacings, ORIGINS=GRID_ORIGINS, MOST_GRIDS=MOST_GRIDS)
    settings = read_spacing_settings(job, is_3d, has_own_density=True, crs=None)
    if has_body:
        return settings
    return replace(settings, sample_ore=read_ore(job, "SAMPLE_FIELD", "SAMPLE_"))
