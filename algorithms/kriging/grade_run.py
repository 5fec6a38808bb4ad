"""One run of Krige grades: each grade in each domain, with its own top cut and model."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.drillholes.statistics import declustered_mean, sample_weights
from ...core.drillholes.top_cuts import top_cut
from ...core.errors import InputError
from ...core.geometry.fold import Fold
from ...core.kriging.domains import (
    MOST_BIAS,
    KrigedDomain,
    KrigedGrade,
    gathered,
    with_unlimited_pass,
)
from ...core.kriging.equations import SIMPLE
from ...core.kriging.neighbourhoods import Quality, compare_neighbourhoods
from ...core.kriging.unfolded import flat_samples, krige_along
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import parse_number
from ...core.resources.risk import UNCLASSIFIED, class_codes
from ...core.variography.fitting import fit_model
from ...core.variography.model import VariogramModel
from ...core.variography.model_text import parse_model
from ...layers.reading.block_table import BlockTable
from ..inputs import kriging
from ..inputs.domains import Domain, keyed_texts, read_domains
from ..inputs.fold import follows_fold, read_fold
from ..inputs.samples import SampleTable
from ..job import Job
from .grade_layers import check_sill, physical_limits

# Of the declustered metal: a top cut that takes out more gets a warning, not a note.
_HEAVY_CUT = 0.1


def keyed(grade: str, domain: str) -> str:
    return f"{grade}/{domain}" if domain else grade


@dataclass(frozen=True, eq=False)
class GradeRun:
    """`values` start with FIELD, and are NaN in rows that cannot be used. `models` and `cuts` are
    as typed, by grade or by grade and domain.
    """

    job: Job
    found: SampleTable
    blocks: BlockTable
    values: dict[str, Floats]
    density: str
    domains: list[Domain]
    models: dict[str, VariogramModel]
    cuts: dict[str, float]
    fold: Fold | None

    @classmethod
    def read(cls, job: Job, found: SampleTable, blocks: BlockTable) -> GradeRun:
        table = found.table
        density = table.named(job.text("DENSITY_FIELD")) if job.has("DENSITY_FIELD") else ""
        names = [*map(table.named, [job.text("FIELD"), *job.texts("OTHER_FIELDS")]), density]
        values = {name: table.grades(name) for name in names if name}
        values = {name: np.where(found.usable(v, name), v, np.nan) for name, v in values.items()}
        if density:
            values[density] = _without_weightless(found, density, values[density])
        is_assayed = np.asarray(np.isfinite(list(values.values())).any(axis=0))
        domains = read_domains(job, found, is_assayed, blocks)
        grades, domain_names = list(values), [domain.name for domain in domains]
        models = _typed_models(job, grades, domain_names, blocks.model.is_3d)
        cuts = _typed_cuts(job, grades, domain_names)
        fold = None
        if follows_fold(job):
            # One surface serves all, and waste is needed to show where the band ends.
            first = values[grades[0]]
            every = found.at_rows(first, np.isfinite(first))
            _, fold = read_fold(job, every, blocks.crs, blocks.model.xyz)
        return cls(
            job=job,
            found=found,
            blocks=blocks,
            values=values,
            density=density,
            domains=domains,
            models=models,
            cuts=cuts,
            fold=fold,
        )

    def krige(self, name: str, monitor: Monitor) -> KrigedGrade:
        job, values, kriged = self.job, self.values[name], []
        for number, domain in enumerate(self.domains):
            subject = keyed(name, domain.name) if len(self.values) > 1 else domain.name
            watch = monitor.share(number, len(self.domains))
            if result := self._in_domain(name, domain, watch.about(subject) if subject else watch):
                kriged.append(result)
        if not kriged:
            raise InputError(
                tr(
                    "No domain has both blocks and enough samples of “{name}”. Check DOMAIN_FIELD "
                    "and BLOCK_DOMAIN_FIELD.",
                    name=name,
                )
            )
        if self._is_first(name) and not job.has("SEARCH"):
            shapes = ((d.name, str(d.model.longest_ranges())) for d in kriged)
            job.settle("SEARCH", "; ".join(": ".join(filter(None, each)) for each in shapes))
        rows = np.concatenate([domain.rows for domain in kriged])
        kriging.check_coverage(
            job,
            gathered(kriged, len(self.blocks.model)).take(rows),
            kriged[0].samples,
            self.blocks.model.take(rows),
            monitor.about(name) if len(self.values) > 1 else monitor,
        )
        used = np.concatenate([domain.samples.values for domain in kriged])
        if name == self.density:
            return KrigedGrade(name, kriged, (float(used.min()), float(used.max())))
        return KrigedGrade(name, kriged, physical_limits(self.found.table.unit(name), values))

    def compare_searches(self, domain: KrigedDomain) -> list[Quality]:
        job = self.job
        drift = SIMPLE if self._is_simple else kriging.read_drift(job)
        used, points = kriging.typed_neighbourhood(job), kriging.read_discretization(job)
        return compare_neighbourhoods(domain, used, points, drift, job.monitor.part(0.8, 0.8))

    @property
    def _is_simple(self) -> bool:
        return self.job.choice("METHOD") == kriging.SIMPLE_KRIGING

    @cached_property
    def _is_classified(self) -> Flags:
        if not self.blocks.has("res_class"):
            return np.zeros(len(self.blocks.model), dtype=bool)
        return np.isin(class_codes(self.blocks.codes("res_class")), range(UNCLASSIFIED))

    def _is_first(self, name: str) -> bool:
        return name == next(iter(self.values))

    def _in_domain(self, name: str, domain: Domain, monitor: Monitor) -> KrigedDomain | None:
        job, values, key = self.job, self.values[name], keyed(name, domain.name)
        if not (rows := domain.samples & np.isfinite(values)).any():
            monitor.warn(tr("It has no samples, so its blocks were left empty."))
            return None
        cap = self.cuts.get(key) or self.cuts.get(name)
        samples = merge_coincident(_capped(self.found.at_rows(values, rows), cap, monitor), monitor)
        model = self.models.get(key) or self.models.get(name)
        if model is None:
            unfolded = flat_samples(samples, self.fold)
            model = self._fitted(name, unfolded, domain, monitor.part(0, 0.4))
        if model is None:
            return None
        check_sill(model, samples, monitor)
        mean = job.optional_number("MEAN") if self._is_first(name) else None
        if self._is_simple and mean is None:
            mean = declustered_mean(samples)
            monitor.note(tr("The declustered mean is {mean:.6g}.", mean=mean))
        own = self.blocks.model.take(domain.blocks)
        estimates = with_unlimited_pass(
            partial(
                krige_along,
                self.fold,
                samples,
                model=model,
                monitor=monitor.part(0.4, 1),
                mean=mean,
                drift=kriging.read_drift(job),
            ),
            samples,
            own.targets(kriging.read_discretization(job)),
            kriging.typed_neighbourhood(job),
            self._is_classified[domain.blocks],
        )
        kriged = KrigedDomain(
            name=domain.name,
            samples=samples,
            model=model,
            rows=domain.blocks,
            estimates=estimates,
            blocks=own,
            shares=self.blocks.shares[domain.blocks],
            fold=self.fold,
        )
        if abs(kriged.bias) > MOST_BIAS and samples.values.min() >= 0:
            monitor.warn(
                tr(
                    "The kriged mean differs from the nearest-neighbour mean by {bias:+.1f}%. Look "
                    "in the swaths for ground that is far from the samples, or was not assayed.",
                    bias=kriged.bias,
                )
            )
        return kriged

    def _fitted(
        self, name: str, samples: Samples, domain: Domain, monitor: Monitor
    ) -> VariogramModel | None:
        try:
            model = fit_model(samples, monitor=monitor)
            model.longest_ranges()  # refuses a pure nugget
        except InputError as error:
            if domain.name:
                monitor.warn(tr("Its blocks were left empty. {reason}", reason=error))
                return None
            if self._is_first(name):
                raise
            raise InputError(
                f"{name}: {error} {tr('For this column, type it in MODELS.')}"
            ) from None
        if self._is_first(name) and not domain.name:
            self.job.settle("MODEL", model)
        monitor.note(tr("The variogram model was fitted automatically. Check it in the report."))
        return model


def _keys(grades: list[str], domains: list[str]) -> list[str]:
    return [keyed(grade, domain) for grade in grades for domain in ("", *domains)]


def _typed_models(
    job: Job, grades: list[str], domains: list[str], is_3d: bool
) -> dict[str, VariogramModel]:
    """MODEL and DOMAIN_MODELS serve the first grade, and give way to MODELS."""
    by_domain = keyed_texts(job, "DOMAIN_MODELS", domains)
    texts = {keyed(grades[0], domain): text for domain, text in by_domain.items()}
    texts |= keyed_texts(job, "MODELS", _keys(grades, domains))
    models = {key: parse_model(text) for key, text in texts.items()}
    if job.text("MODEL"):
        models.setdefault(grades[0], kriging.read_model(job, is_3d))
    return models


def _typed_cuts(job: Job, grades: list[str], domains: list[str]) -> dict[str, float]:
    """TOP_CUT serves the first grade, and gives way to TOP_CUTS."""
    texts = keyed_texts(job, "TOP_CUTS", _keys(grades, domains))
    cuts = {key: parse_number(text, "TOP_CUTS") for key, text in texts.items()}
    if any(cut <= 0 for cut in cuts.values()):
        raise InputError(tr("{name} must be above zero.", name="TOP_CUTS"))
    if cap := job.positive("TOP_CUT"):
        cuts.setdefault(grades[0], cap)
    return cuts


def _without_weightless(found: SampleTable, name: str, density: Floats) -> Floats:
    """A zero in a column of densities is one that was never measured."""
    found.table.count_left_out(density <= 0, tr("no density above zero in “{name}”", name=name))
    return np.where(density > 0, density, np.nan)


def _capped(samples: Samples, cap: float | None, monitor: Monitor) -> Samples:
    if not cap or samples.values.max() <= cap:
        return samples
    cut = top_cut(samples.values, sample_weights(samples), cap)
    tell = monitor.warn if cut.metal_lost > _HEAVY_CUT else monitor.note
    tell(
        tr(
            "The top cut lowered {count} {count:sample|samples}, and took out {share:.1%} of "
            "the declustered metal.",
            count=cut.lowered,
            share=cut.metal_lost,
        )
    )
    return replace(samples, values=np.minimum(samples.values, cap))
