"""The settings that a study ran with, for its report and its layers' record."""

from __future__ import annotations

from ...core.language import tr
from ...core.notation import format_number, format_size
from ...core.study.kriging import KrigingSettings
from ...core.study.resource_study import Study
from ...core.study.spacing import ComparedSpacings
from ..page import Setting


def study_settings(study: Study) -> dict[str, list[Setting]]:
    """By part. Each is as given or, if it was left empty, as the step settled it."""
    choices, rule = study.choices, study.composited.rule
    scheme, tested = choices.classes.scheme, choices.back_test
    body = study.prepared.body if study.prepared else None
    given: dict[str, dict[str, object]] = {
        "composites": {
            "LENGTH": rule.length,
            "BENCH_BASE": rule.bench_base,
            "BREAK_AT_CONTACTS": bool(rule.break_at),
            "MIN_COVERAGE": 100 * rule.coverage,
            "UNSAMPLED": None if body else _unsampled(rule.unsampled_is_barren),
        },
        "indicator": _of_kriging(choices.with_model(choices.indicator)),
        "grades": {
            **_of_kriging(choices.grading.kriging),
            "MODELS": study.resources
            and study.resources.grades
            and study.resources.grades.models_text,
            "TOP_CUT": choices.grading.top_cut,
            "TOP_CUTS": choices.grading.top_cuts,
            "KEEP_IN_RANGE": choices.estimates.keeps_in_range,
        },
        "classes": {
            "MEASURED_MAX": scheme.limits.measured,
            "INDICATED_MAX": scheme.limits.indicated,
            "APPLY_RULES": scheme.rules.apply,
            "MEASURED_HOLES": scheme.rules.holes[0],
            "INDICATED_HOLES": scheme.rules.holes[1],
            "MIN_BODY": scheme.least_body,
            "DENSITY": choices.classes.tonnage.density or choices.density,
        },
        "back_test": {"FOLDS": tested and tested.folds},
    }
    if body and choices.orebody:
        given["orebody"] = {
            "UNSAMPLED": _unsampled(choices.orebody.unsampled_is_barren),
            "MAX_WASTE": choices.orebody.most_waste,
            "REASSIGN": choices.orebody.reassigned,
        }
    if study.prepared:
        model = study.prepared.blocks.model
        size = format_size(model.parent_size[: model.dimensions])
        given["blocks"] = {"BLOCK_SIZE": size, "LENGTH_UNIT": study.prepared.site.unit.symbol}
    if isinstance(study.spacings, ComparedSpacings) and choices.spacing:
        usual = study.spacings.question.usual
        given["spacings"] = {
            "TARGET_MEASURED": choices.spacing.target,
            "ORIGINS": choices.spacing.origins,
            "MOST_GRIDS": choices.spacing.most_grids,
            "AZIMUTH": usual.rig.azimuth,
            "DIP": usual.rig.dip,
            "RIM": usual.rim,
        }
    labels = setting_labels()
    return {
        part: [
            Setting(name, labels.get(name, name), shown)
            for name, value in {**given.get(part, {}), **settled}.items()
            if (shown := shown_value(value))
        ]
        for part, settled in study.journal.settled.items()
    }


def shown_value(value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return format_number(value) if isinstance(value, float) else "" if value is None else str(value)


def _unsampled(is_barren: bool | None) -> str:
    if is_barren is None:
        return tr("Automatic")
    return tr("Barren (grade 0)") if is_barren else tr("Missing")


def _of_kriging(settings: KrigingSettings) -> dict[str, object]:
    search = settings.neighbourhood
    return {
        "MODEL": settings.model,
        "FOLLOW_FOLD": settings.follows_fold,
        "SEARCH": search.search,
        "WIDEN_SEARCH": search.widens,
        "MIN_SAMPLES": search.min_samples,
        "MAX_SAMPLES": search.max_samples,
        "MAX_PER_HOLE": search.max_per_hole,
        "MAX_PER_OCTANT": search.max_per_octant,
        "DISCRETIZATION": format_size(settings.discretization),
    }


def setting_labels() -> dict[str, str]:
    return {
        "FIELD": tr("Grade or rock code"),
        "CUTOFF": tr("Cut-off"),
        "ORE_CODES": tr("Ore codes"),
        "GRADES": tr("Grades to state"),
        "OPTIONS": tr("Other settings"),
        "LENGTH": tr("Composite length"),
        "BENCH_BASE": tr("Elevation of any bench floor"),
        "BREAK_AT_CONTACTS": tr("Start a new composite at each rock contact"),
        "ROCK_FIELD": tr("Name of the rock code column"),
        "MIN_COVERAGE": tr("Least share of a composite that is sampled (%)"),
        "UNSAMPLED": tr("Unsampled ground is"),
        "MAX_WASTE": tr("Longest waste within an intercept"),
        "REASSIGN": tr("Intercepts to reassign"),
        "PRODUCTION": tr("Tonnes of ore a year"),
        "CELL_SIZE": tr("Cell size"),
        "BLOCK_SIZE": tr("Block size"),
        "MAX_DISTANCE": tr("Keep only blocks this near a sample"),
        "LENGTH_UNIT": tr("Unit of the coordinates"),
        "MODEL": tr("Variogram model"),
        "MODELS": tr("Models by grade and domain"),
        "FOLLOW_FOLD": tr("Follow the fold"),
        "SEARCH": tr("Search ellipsoid"),
        "WIDEN_SEARCH": tr("Widen an empty search in passes"),
        "MIN_SAMPLES": tr("Fewest samples"),
        "MAX_SAMPLES": tr("Most samples (0: all in the ellipsoid)"),
        "MAX_PER_HOLE": tr("Most samples from one hole (0: no limit)"),
        "MAX_PER_OCTANT": tr("Most samples from one octant (0: no limit)"),
        "DISCRETIZATION": tr("Points in each block"),
        "DOMAIN_FIELD": tr("Domain"),
        "TOP_CUT": tr("Top cut"),
        "TOP_CUTS": tr("Top cuts"),
        "KEEP_IN_RANGE": tr("Keep estimates in their physical range"),
        "MEASURED_MAX": tr("Measured up to a risk index of"),
        "INDICATED_MAX": tr("Indicated up to a risk index of"),
        "APPLY_RULES": tr("Apply the rules on holes, distance and spacing"),
        "MEASURED_HOLES": tr("Measured: fewest holes"),
        "INDICATED_HOLES": tr("Indicated: fewest holes"),
        "MEASURED_DISTANCE": tr("Measured: farthest from a hole"),
        "INDICATED_DISTANCE": tr("Indicated: farthest from a hole"),
        "INFERRED_DISTANCE": tr("Inferred: farthest from a hole"),
        "MEASURED_SPACING": tr("Measured: widest drill spacing"),
        "INDICATED_SPACING": tr("Indicated: widest drill spacing"),
        "MIN_BODY": tr("Smooth into bodies of at least this many blocks"),
        "DENSITY": tr("Density (t/m³)"),
        "DENSITY_FIELD": tr("Density of each block (t/m³)"),
        "DENSITY_UNIT": tr("Unit of the density"),
        "TONNES_UNIT": tr("Unit of the blocks' tonnes"),
        "GRADE_UNIT": tr("Unit of the grade"),
        "FOLDS": tr("Groups of holes to withhold"),
        "TARGET_MEASURED": tr("Target share of measured ore (%)"),
        "ORIGINS": tr("Grid positions to average"),
        "MOST_GRIDS": tr("Grids after which the search stops (empty: no limit)"),
        "AZIMUTH": tr("Azimuth of the holes"),
        "DIP": tr("Dip of the holes"),
        "RIM": tr("Drill only within this distance of ore"),
        "ROTATION": tr("Rotation of the grid (degrees clockwise)"),
        "COMPOSITE_LENGTH": tr("Composite length"),
        "SAMPLE_FIELD": tr("Grade or rock code of the existing samples"),
    }
