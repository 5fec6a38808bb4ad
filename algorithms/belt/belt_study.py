"""orerisk:beltstudy"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Ints
from ...core.belt.belt_study import AnalyteStudy, common_interval
from ...core.belt.belt_variography import masses_vary, study_series
from ...core.belt.duplicates import Duplicates
from ...core.belt.error_generator import EXACT, sampling_errors
from ...core.belt.extension import Contract, extension_variance
from ...core.belt.series import ABSOLUTE, FORMS, MASS_WEIGHTED, Series, usual_lags
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import parse_number
from ...layers.formats.text_exports import numbered
from ...layers.writing.writer import Columns, new_features
from ...reports.belt.belt_study import belt_answer, belt_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import belt
from ..job import Job

MOST_LOTS = 500


@dataclass(frozen=True, eq=False)
class _Analyte:
    name: str
    form: int
    precision: float | None
    contract: Contract
    duplicates: Duplicates | None


class BeltStudy(Algorithm):
    ID = "beltstudy"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Belt study")

    def explanation(self) -> list[str]:
        return [
            tr(
                "How wrong can a shift's grade be, could that breach the contract, and how often "
                "should I cut?"
            ),
            tr(
                "Runs the variogram, the sampling error and the extension variance from one table "
                "of times and grades. Times are in minutes, and errors in each grade's own unit. "
                "For several grades, list their targets and limits in the same order: 0.5; ; 0.1."
            ),
            tr(
                "Open the report. It starts with the interval to use and, if the series is long "
                "enough, checks its own predictions against it."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Increments"))
        yield p.field("FIELDS", tr("Grades"), "INPUT", optional=False, several=True)
        yield from belt.series_parameters()
        yield p.number("LOT_MINUTES", tr("Length of a lot (minutes)"), 480, low=0)
        yield p.text("TARGET_PRECISION", tr("Wanted precision (± grade)"))
        yield from belt.lot_parameters(EXACT)
        yield p.text("UPPER_LIMIT", tr("Upper contract limit"))
        yield p.text("LOWER_LIMIT", tr("Lower contract limit"))
        yield from p.advanced(
            p.explained(
                p.field("LOT_FIELD", tr("Lot or campaign"), "INPUT"),
                tr("Increments are paired only within a lot, and each lot is also studied alone."),
            ),
            p.choice(
                "FORM",
                tr("Form of the variogram"),
                [tr("Mass-weighted if masses vary, or else absolute"), *belt.form_names()],
            ),
            p.text("DUPLICATE_FIELDS", tr("Columns of duplicates, for the nuggets")),
        )
        yield p.sink("OUTPUT", tr("Error by interval"))
        yield p.sink("SUMMARY", tr("Summary by grade and lot"), optional=True)
        yield p.report()
        yield p.number_output("RECOMMENDED", tr("Recommended interval (minutes)"))

    def execute(self, job: Job) -> None:
        found = belt.read_belt(job)
        lots, lot_names = _lots(job, found)
        wholes, parts = [], []
        analytes = list(_analytes(job, found))
        for number, analyte in enumerate(analytes):
            watch = job.monitor.part(0.4, 0.8).share(number, len(analytes)).about(analyte.name)
            series = found.series(analyte.name, analyte.form, lots)
            try:
                wholes.append(_study(job, analyte, "", series, watch))
            except InputError as error:
                raise InputError(f"{analyte.name}: {error}") from None
            for lot, name in enumerate(lot_names):
                watch.progress(lot / len(lot_names))
                try:
                    parts.append(_study(job, analyte, name, series.in_lot(lot), watch.quiet()))
                except InputError as error:
                    watch.note(
                        tr("Lot {name} was not studied alone. {reason}", name=name, reason=error)
                    )
        job.announce(belt_answer(wholes))
        job.report(lambda: belt_page(wholes, parts))
        job.outputs.write("OUTPUT", new_features(_by_interval(wholes + parts)))
        job.outputs.write("SUMMARY", new_features(_summary(wholes + parts)))
        job.outputs.set(RECOMMENDED=common_interval(wholes))


def _lots(job: Job, found: belt.BeltTable) -> tuple[Ints | None, list[str]]:
    if not job.has("LOT_FIELD"):
        return None, []
    name = found.table.named(job.text("LOT_FIELD"))
    lots, names = numbered(found.table.codes(name))
    if len(names) > MOST_LOTS:
        raise InputError(
            tr("LOT_FIELD has over {limit} values. Choose a column of codes.", limit=MOST_LOTS)
        )
    found.table.count_left_out(np.isnan(lots), tr("no value in “{name}”", name=name))
    return np.nan_to_num(lots, nan=-1).astype(int), names


def _analytes(job: Job, found: belt.BeltTable) -> Iterator[_Analyte]:
    names = [found.table.named(name) for name in job.texts("FIELDS")]

    def each(parameter: str) -> list[str]:
        items = [item.strip() for item in job.text(parameter).split(";")]
        if any(items) and len(items) != len(names):
            raise InputError(
                tr(
                    "{name} needs an entry for each of the {count} grades, separated by "
                    "semicolons. An entry may be blank.",
                    name=parameter,
                    count=len(names),
                )
            )
        return items if any(items) else [""] * len(names)

    def numbers(parameter: str) -> list[float | None]:
        return [parse_number(item, parameter) if item else None for item in each(parameter)]

    form = job.choice("FORM") - 1
    if form < 0:
        form = MASS_WEIGHTED if masses_vary(found.masses) else ABSOLUTE
        job.settle("FORM", belt.form_names()[form])
    listed = zip(
        names,
        *map(numbers, ("TARGET_PRECISION", "LOWER_LIMIT", "UPPER_LIMIT")),
        each("DUPLICATE_FIELDS"),
    )
    for name, precision, lower, upper, duplicate in listed:
        pairs = belt.read_pairs(found.table, name, duplicate)[0] if duplicate else None
        yield _Analyte(name, form, precision, Contract(lower, upper), pairs)


def _study(
    job: Job, analyte: _Analyte, lot_name: str, series: Series, monitor: Monitor
) -> AnalyteStudy:
    n_lags = job.integer("N_LAGS") or usual_lags(series, job.number("LOT_MINUTES"))
    variography = study_series(
        series,
        analyte.form,
        n_lags,
        belt.read_nugget_rule(job, series, analyte.duplicates),
        monitor,
    )
    lot = belt.read_lot(job, variography.mean, analyte.precision, series.usual_mass)
    is_relative, method = analyte.form != ABSOLUTE, job.choice("METHOD")
    errors = sampling_errors(
        variography.variogram, is_relative, lot, method, variography.cycle, monitor
    )
    return AnalyteStudy(
        analyte.name, lot_name, variography, errors, analyte.contract, analyte.duplicates
    )


def _by_interval(studies: list[AnalyteStudy]) -> Columns:
    tables = [
        {
            "field": np.full(len(s.errors.lags), s.name, dtype=object),
            "lot": np.full(len(s.errors.lags), s.lot_name, dtype=object),
            "gamma": s.variography.variogram.gamma[s.errors.lags],
            **s.errors.columns(),
            "var_ext": extension_variance(s.variography.model_in_grade_units, s.errors.minutes),
            "p_breach": s.breach,
        }
        for s in studies
    ]
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


def _summary(studies: list[AnalyteStudy]) -> Columns:
    def at_choice(study: AnalyteStudy, values: np.ndarray) -> float:
        return (
            np.nan if study.errors.recommended is None else float(values[study.errors.recommended])
        )

    return {
        "field": [s.name for s in studies],
        "lot": [s.lot_name for s in studies],
        "count": [len(s.variography.series) for s in studies],
        "mean": [s.variography.mean for s in studies],
        "form": [FORMS[s.variography.form] for s in studies],
        "nugget": [s.variography.variogram.gamma[0] for s in studies],
        "model": [str(s.variography.model_in_grade_units) for s in studies],
        "cycle": [s.variography.cycle.period if s.variography.cycle else np.nan for s in studies],
        "minutes": [at_choice(s, s.errors.minutes) for s in studies],
        "half_width": [at_choice(s, s.errors.half_width) for s in studies],
        "p_breach": [at_choice(s, s.breach) for s in studies],
    }
