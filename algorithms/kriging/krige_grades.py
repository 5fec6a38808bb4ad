"""orerisk:krigegrades"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ...core.arrays import Flags, Ints
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.drillholes.statistics import declustered_mean, sample_weights
from ...core.errors import InputError
from ...core.kriging.covariance import POINT
from ...core.kriging.domains import KrigedDomain, gathered, with_stragglers
from ...core.kriging.engine import krige
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import split_list
from ...core.resources.risk import UNCLASSIFIED, class_codes
from ...core.variography.fitting import fit_model
from ...core.variography.model import VariogramModel
from ...core.variography.model_text import parse_model
from ...layers.reading.block_table import BlockTable
from ...layers.reading.cells import code_key
from ...reports.kriging.grades import grades_answer, grades_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import block_parameters, read_blocks
from ..inputs.samples import SampleTable, read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job
from .grade_layers import check_sill, name_parameter, write_grades

_SIMPLE = 1


class KrigeGrades(Algorithm):
    ID = "krigegrades"
    GROUP = "estimation"

    def displayName(self) -> str:
        return tr("Krige grades")

    def explanation(self) -> list[str]:
        return [
            tr("What is the grade of each block, and how good is that estimate?"),
            tr(
                "estimate is in the samples' unit, and krig_var in its square. With domains, each "
                "block is estimated from its own domain's samples alone. For points, set the "
                "points in each block to 1x1x1."
            ),
            tr(
                "krig_eff and slope are near 1 for a well-informed block. A slope well under 1 "
                "means that high estimates will disappoint. In the report, the blocks should "
                "follow the declustered samples."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        methods = [
            tr("Ordinary"),
            tr("Simple"),
            tr("Universal, linear drift"),
            tr("Universal, quadratic drift"),
        ]
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Grade"), "SAMPLES", optional=False)
        yield p.table("BLOCKS", tr("Block model"))
        yield kriging.model_parameter()
        yield p.choice("METHOD", tr("Kriging"), methods)
        yield p.field("DOMAIN_FIELD", tr("Domain"), "SAMPLES")
        yield p.number("TOP_CUT", tr("Top cut"), low=0)
        yield from p.advanced(
            p.explained(
                p.field("BLOCK_DOMAIN_FIELD", tr("Domain of the blocks"), "BLOCKS"),
                tr("Left empty, it is the column named as in the samples."),
            ),
            p.text(
                "DOMAIN_MODELS",
                tr("Models by domain, as in HEM: 2 nug + 8 sph(200); ITA: 9 exp(90)"),
            ),
            p.explained(
                p.number("MEAN", tr("Mean, for simple kriging")),
                tr("Left empty, it is each domain's declustered mean."),
            ),
        )
        yield from name_parameter()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Kriged grades"), "any")
        yield p.report()
        yield p.model_output()

    def execute(self, job: Job) -> None:
        points, method = kriging.read_discretization(job), job.choice("METHOD")
        if job.has("MEAN") and method != _SIMPLE:
            raise InputError(
                tr("MEAN is for simple kriging. Choose that METHOD, or leave it empty.")
            )
        blocks = read_blocks(job, needs_size=points != POINT)
        found = read_samples(job, blocks)
        name = found.table.named(job.text("FIELD"))
        grades = found.table.grades(name)
        usable = found.usable(grades, name)
        parts = list(_domains(job, found, usable, blocks))
        typed, domains = _domain_models(job, [domain for domain, *_ in parts]), []
        is_classified = _classified(blocks)
        for number, (domain, own, rows) in enumerate(parts):
            watch = job.monitor.part(0.4, 0.8).share(number, len(parts))
            watch = watch.about(domain) if domain else watch
            samples = _top_cut(job, found.at_rows(grades, own), watch)
            model = typed.get(code_key(domain)) or _model(job, samples, domain, watch)
            if model is None:
                continue
            check_sill(model, samples, watch)
            mean = job.optional_number("MEAN")
            if method == _SIMPLE and mean is None:
                mean = declustered_mean(samples)
                watch.note(tr("The declustered mean is {mean:.6g}.", mean=mean))
            targets, search = (
                blocks.model.take(rows).targets(points),
                kriging.read_neighbourhood(job, model),
            )
            estimate = partial(
                krige, samples, model=model, monitor=watch, mean=mean, drift=max(method - 1, 0)
            )
            estimates = with_stragglers(estimate, samples, targets, search, is_classified[rows])
            domains.append(KrigedDomain(domain, samples, model, rows, estimates))
        if not domains:
            raise InputError(
                tr(
                    "No domain has both blocks and enough samples. Check DOMAIN_FIELD and "
                    "BLOCK_DOMAIN_FIELD."
                )
            )
        if len(domains) > 1 and not job.has("SEARCH"):
            job.settle(
                "SEARCH", "; ".join(f"{d.name}: {d.model.longest_ranges()}" for d in domains)
            )
        result = gathered(domains, len(blocks.model))
        kriging.check_coverage(job, result, domains[0].samples, blocks.model)
        job.announce(grades_answer(domains, blocks.model))
        write_grades(job, blocks, name, result, bool(grades[usable].min() >= 0))
        job.report(
            lambda: grades_page(
                name,
                domains,
                blocks.model,
                [kriging.variogram_evidence(job, d.samples, d.model) for d in domains],
            )
        )
        job.outputs.set(MODEL=str(domains[0].model) if len({d.model for d in domains}) == 1 else "")


def _classified(blocks: BlockTable) -> Flags:
    if not blocks.has("res_class"):
        return np.zeros(len(blocks.model), dtype=bool)
    return np.isin(class_codes(blocks.codes("res_class")), range(UNCLASSIFIED))


def _domains(
    job: Job, found: SampleTable, usable: Flags, blocks: BlockTable
) -> Iterator[tuple[str, Flags, Ints]]:
    """Each domain's name, samples and blocks."""
    if not job.has("DOMAIN_FIELD"):
        if job.has("BLOCK_DOMAIN_FIELD"):
            raise InputError(tr("BLOCK_DOMAIN_FIELD needs DOMAIN_FIELD too."))
        yield "", usable, np.arange(len(blocks.model))
        return
    name = found.table.named(job.text("DOMAIN_FIELD"))
    own = found.table.codes(name)
    theirs = blocks.codes(job.text("BLOCK_DOMAIN_FIELD") or name)
    spelling = {code_key(code): code for code in set(own[usable]) if code}
    matched = {code: spelling.get(code_key(code), "") for code in set(theirs)}
    found.table.count_left_out(
        usable & ~np.isin(own, [c for c in matched.values() if c]),
        tr("no domain, or none that the blocks have"),
    )
    for code, match in sorted(matched.items()):
        if match:
            yield code, usable & (own == match), np.flatnonzero(theirs == code)
        else:
            job.monitor.warn(
                tr(
                    "{count} {count:block|blocks} of the domain “{name}” {count:has|have} no "
                    "samples, and {count:was|were} left empty.",
                    count=int((theirs == code).sum()),
                    name=code,
                )
            )


def _domain_models(job: Job, domains: list[str]) -> dict[str, VariogramModel]:
    models = {}
    for item in split_list(job.text("DOMAIN_MODELS")):
        name, _, text = item.rpartition(":")
        if not name or code_key(name.strip()) not in map(code_key, domains):
            raise InputError(
                tr(
                    "DOMAIN_MODELS: “{text}” must start with a domain and a colon. The domains "
                    "are: {names}.",
                    text=item,
                    names=", ".join(domains),
                )
            )
        models[code_key(name.strip())] = parse_model(text)
    return models


def _top_cut(job: Job, samples: Samples, monitor: Monitor) -> Samples:
    if (cap := job.positive("TOP_CUT")) and samples.values.max() > cap:
        cut, weights = np.minimum(samples.values, cap), sample_weights(samples)
        lost = weights @ (samples.values - cut) / (weights @ samples.values or 1)
        say = monitor.warn if lost > 0.1 else monitor.note
        say(
            tr(
                "The top cut lowered {count} {count:sample|samples}, and took out {share:.1%} of "
                "the declustered metal.",
                count=int((cut < samples.values).sum()),
                share=lost,
            )
        )
        samples = replace(samples, values=cut)
    return merge_coincident(samples, monitor)


def _model(job: Job, samples: Samples, domain: str, monitor: Monitor) -> VariogramModel | None:
    if job.text("MODEL") or not domain:
        return kriging.read_or_fit_model(job, samples)
    try:
        model = fit_model(samples, monitor=monitor.part(0, 0))
        model.longest_ranges()
    except InputError as error:
        monitor.warn(tr("Its blocks were left empty. {reason}", reason=error))
        return None
    monitor.note(tr("The variogram model was fitted automatically. Check it in the report."))
    return model
