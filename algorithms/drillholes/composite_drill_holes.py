"""orerisk:compositedrillholes"""

from __future__ import annotations

from collections.abc import Iterator

from ...core.language import tr
from ...core.study.compositing import CompositeSettings, composite_holes
from ...core.study.without_body import warn_of_unsampled
from ...layers.writing import writer
from ...layers.writing.results import composite_layer, trace_layer
from ...reports.drillholes.composites import composites_answer, composites_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.drill_sheets import read_holes, sheet_options, sheet_parameters
from ..inputs.tables import reading_parameters
from ..job import Job

# Among the choices of METHOD, and of UNSAMPLED.
_BY_BENCH = 1
_BARREN = 1


class CompositeDrillHoles(Algorithm):
    ID = "compositedrillholes"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Composite drillholes")

    def explanation(self) -> list[str]:
        return [
            tr("Turns collar, survey, assay and lithology sheets into 3D samples of even length."),
            tr(
                "Holes are desurveyed by minimum curvature. Grades are weighted by length, and "
                "rock codes go by majority. Depths and the composite length are in the same unit "
                "as the collars. Unsampled ground is missing unless you say that it is barren."
            ),
            tr(
                "Read the Problems table before going on: it lists every finding by hole and row, "
                "and what was done about it. The log states which way was taken as down."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield from sheet_parameters()
        yield p.explained(
            p.number("LENGTH", tr("Composite length or bench height"), low=0),
            tr("Left empty, it is a round length that holds two assays or more."),
        )
        yield p.choice("METHOD", tr("Composite by"), [tr("Fixed length"), tr("Bench")])
        yield p.flag("BREAK_AT_CONTACTS", tr("Start a new composite at each rock contact"))
        yield p.choice(
            "UNSAMPLED", tr("Unsampled ground is"), [tr("Missing"), tr("Barren (grade 0)")]
        )
        yield from p.advanced(
            p.number(
                "MIN_COVERAGE", tr("Least share of a composite that is sampled (%)"), 50, 0, 100
            ),
            p.number("BENCH_BASE", tr("Elevation of any bench floor"), 0),
        )
        yield from sheet_options()
        yield from reading_parameters()
        yield p.sink("SAMPLES", tr("Composites"), "points")
        yield p.sink("TRACES", tr("Hole traces"), "lines", optional=True)
        yield p.sink("PROBLEMS", tr("Problems"), optional=True)
        yield p.report()

    def execute(self, job: Job) -> None:
        database, settings = read_holes(job), read_composite_settings(job)
        result = composite_holes(database.holes, settings, job.monitor.part(0.4, 0.8))
        warn_of_unsampled(result, job.monitor)
        job.announce(composites_answer(result))
        job.report(lambda: composites_page(result))
        for name, layer in (
            ("SAMPLES", composite_layer(result)),
            ("TRACES", trace_layer(result.holes)),
        ):
            job.outputs.write(name, layer.features, database.crs, layer.style)
        job.outputs.write("PROBLEMS", writer.new_features(result.holes.problem_columns()))


def read_composite_settings(job: Job) -> CompositeSettings:
    return CompositeSettings(
        length=job.positive("LENGTH"),
        bench_base=job.number("BENCH_BASE") if job.choice("METHOD") == _BY_BENCH else None,
        breaks_at_contacts=job.flag("BREAK_AT_CONTACTS"),
        rock_field=job.text("ROCK_FIELD"),
        coverage=job.number("MIN_COVERAGE") / 100,
        unsampled_is_barren=job.choice("UNSAMPLED") == _BARREN,
    )
