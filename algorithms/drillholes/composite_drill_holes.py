"""orerisk:compositedrillholes"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields

import numpy as np

from ...core.columns import Columns
from ...core.drillholes.composites import CompositeRule, Composites, composite, metal_shares
from ...core.drillholes.problem_remarks import problem_remarks
from ...core.drillholes.records import Problem
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import matching
from ...core.resources.proposals import Sampling, composite_length
from ...layers.reading.headers import recognised
from ...layers.writing import styles, writer
from ...reports.drillholes.composites import composites_answer, composites_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.drill_sheets import Database, read_database, sheet_options, sheet_parameters
from ..inputs.ground import COLLAR_FIELDS
from ..inputs.tables import reading_parameters
from ..job import Job

# Among the choices of METHOD, and of UNSAMPLED.
_BY_BENCH = 1
_BARREN = 1
# Of the assayed metal. More than this in holes that were left out is worth a warning.
_MOST_LOST = 0.01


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
        length = job.positive("LENGTH")
        database = read_database(job)
        if length is None:
            sampling = Sampling.of(database.tables[0])
            length = composite_length(sampling) if sampling else job.needed("LENGTH")
            job.settle("LENGTH", length)
        job.monitor.note(database.dip_statement)
        for remark in problem_remarks(database.problems):
            job.monitor.tell(remark)
        rule = CompositeRule(
            length=length,
            bench_base=job.number("BENCH_BASE") if job.choice("METHOD") == _BY_BENCH else None,
            break_at=_rock_column(job, database) if job.flag("BREAK_AT_CONTACTS") else None,
            coverage=job.number("MIN_COVERAGE") / 100,
            unsampled_is_barren=job.choice("UNSAMPLED") == _BARREN,
        )
        holes = database.holes
        result = composite(holes, rule, job.monitor.part(0.4, 0.8))
        if not len(result.tops):
            raise InputError(
                tr("No composite is sampled well enough. Lower MIN_COVERAGE or LENGTH.")
            )
        job.announce(composites_answer(holes, result))
        _metal_balance(job, database, result)
        traces = [hole.path.trace(hole.length) for hole in holes]
        job.report(
            lambda: composites_page(
                holes, traces, result, database.problems, database.dip_statement
            )
        )

        columns = _columns(database, result)
        shown = next(iter({**result.grades, **result.codes}))
        style = styles.by_value(shown, columns[shown])
        job.outputs.write(
            "SAMPLES", writer.new_features(columns, writer.points(result.xyz)), database.crs, style
        )
        named = {
            "hole_id": [hole.name for hole in holes],
            "length": [hole.length for hole in holes],
        }
        job.outputs.write(
            "TRACES",
            writer.new_features(named, writer.lines(traces)),
            database.crs,
            styles.single(),
        )
        job.outputs.write("PROBLEMS", writer.new_features(_problem_columns(database.problems)))


def _metal_balance(job: Job, database: Database, result: Composites) -> None:
    for table in database.tables:
        for name in table.grades:
            kept, lost = metal_shares(database.holes, table, result, name)
            line = tr(
                "{name}: the composites hold {share:.2%} of the assayed metal.",
                name=name,
                share=kept,
            )
            if lost:
                line += " " + tr("Holes that were left out hold {share:.2%}.", share=lost)
            say = job.monitor.warn if lost > _MOST_LOST else job.monitor.note
            say(line)


def _rock_column(job: Job, database: Database) -> str:
    names = [name for table in database.tables[::-1] for name in table.codes]
    chosen = job.text("ROCK_FIELD")
    found = matching(chosen, names) if chosen else recognised("rock", names) or names
    if len(found) != 1:
        raise InputError(
            tr(
                "To break at contacts, give LITHOLOGY and set ROCK_FIELD to one of: {names}.",
                names="; ".join(names),
            )
        )
    job.settle("ROCK_FIELD", found[0])
    return found[0]


def _columns(database: Database, result: Composites) -> Columns:
    columns = {
        "hole_id": np.array([hole.name for hole in database.holes], dtype=object)[result.hole],
        "from_depth": result.tops,
        "to_depth": result.bottoms,
        **result.grades,
        **result.codes,
    }
    for number, (name, lengths) in enumerate(result.sampled.items(), 1):
        short = f"{name[:6]}_len"
        columns[f"len_{number}" if short in columns else short] = lengths
    collars = np.array([hole.path.collar for hole in database.holes])[result.hole]
    return {**columns, **dict(zip(COLLAR_FIELDS, collars.T))}


def _problem_columns(problems: list[Problem]) -> Columns:
    ordered = sorted(problems, key=lambda problem: (problem.table, problem.row))
    return {
        field.name: np.array(
            [getattr(p, field.name) for p in ordered], dtype=int if field.name == "row" else object
        )
        for field in fields(Problem)
        if field.name != "remedies"
    }
