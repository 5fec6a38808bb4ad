"""orerisk:krigedomains"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import count

import numpy as np

from ...core.arrays import Texts
from ...core.drillholes.samples import Samples, merge_coincident
from ...core.errors import InputError
from ...core.kriging.categories import (
    code_chances,
    indicator_of,
    likeliest,
    marker_code,
    try_on_withheld_holes,
)
from ...core.kriging.covariance import POINT
from ...core.kriging.unfolded import flat_samples, flat_targets
from ...core.language import tr
from ...core.names import code_key
from ...core.notation import split_list
from ...core.remarks import Remedy
from ...core.study.domains import keyed_texts
from ...core.study.kriging import count_missed
from ...core.variography.fitting import FEWEST_SAMPLES, fit_model
from ...core.variography.model import VariogramModel
from ...core.variography.model_text import parse_model
from ...layers.reading.solid_files import listing
from ...layers.writing import styles
from ...layers.writing.styles import symbol_of
from ...layers.writing.writer import block_features, extended_features
from ...reports.kriging.domains import KrigedCodes, beats_guessing, domains_answer, domains_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import kriging
from ..inputs.blocks import block_parameters, read_blocks
from ..inputs.fold import fold_parameters, read_fold
from ..inputs.kriging import follows_fold
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job

MOST_DOMAINS = 16
_MOST_CODES = 100


class KrigeDomains(Algorithm):
    ID = "krigedomains"
    GROUP = "estimation"

    def displayName(self) -> str:
        return tr("Krige domains")

    def explanation(self) -> list[str]:
        return [
            tr("With no solids, which rock is each block likely to be?"),
            tr(
                "Each logged code, or group of codes, is kriged as an indicator with its own "
                "model. domain is the likeliest, dom_prob its probability, and fields such as "
                "pr_HEM hold the probability of each."
            ),
            tr(
                "Give both outputs to Krige grades. The report says how often the domain was right "
                "in holes that were withheld."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELD", tr("Rock code"), "SAMPLES", optional=False)
        yield p.explained(
            p.text("GROUPS", tr("Groups, as in FE: HEM, ITA; BX: *bx*")),
            tr(
                "A star stands for any letters. A code goes to the first group that lists it, or "
                "else stands alone."
            ),
        )
        yield p.table("BLOCKS", tr("Block model"))
        yield kriging.model_parameter()
        yield from fold_parameters()
        yield from p.advanced(kriging.domain_models_parameter())
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters(has_shares=False)
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Blocks with domains"), "any")
        yield p.sink("CODED", tr("Samples with domains"), "any", optional=True)
        yield p.report()
        yield p.text_output("DOMAIN_MODELS", tr("Models by domain"))

    def execute(self, job: Job) -> None:
        points = kriging.read_discretization(job)
        blocks = read_blocks(job, needs_size=points != POINT, is_weighed=False)
        found = read_samples(job, blocks)
        name = found.table.named(job.text("FIELD"))
        logged = _pooled(job, _grouped(job, found.table.codes(name)))
        usable = found.usable(np.where(logged == "", np.nan, 0), name, job.monitor)
        names = _checked_names(sorted(set(logged[usable])), name)
        flags = 1.0 * (logged[usable, None] == np.array(names, dtype=object))
        coded = replace(found.at_rows(np.zeros(len(usable)), usable, job.monitor), values=flags)
        coded = merge_coincident(coded, job.monitor)
        band = indicator_of(coded, marker_code(coded) if follows_fold(job) else 0)
        folding, fold = read_fold(job, band, blocks.crs, blocks.model.xyz)
        flat = flat_samples(coded, fold)
        targets = flat_targets(blocks.model.targets(points), fold)
        models = _models(job, flat, names)
        search = kriging.typed_neighbourhood(job)
        chances = code_chances(flat, targets, models, search, job.monitor.part(0.45, 0.8))
        owners = likeliest(chances)
        count_missed(owners < 0, coded, blocks.model, search, job.monitor)
        trial = try_on_withheld_holes(coded, models, search, folding, job.monitor.part(0.8, 0.85))
        result = KrigedCodes(
            names=names,
            coded=coded,
            models=models,
            blocks=blocks.model,
            chances=chances,
            owners=owners,
            trial=trial,
        )
        job.announce(domains_answer(result))
        if not beats_guessing(trial):
            job.monitor.warn(
                tr(
                    "These domains predict withheld holes no better than the commonest code does. "
                    "Group the codes, or draw solids."
                )
            )
        job.report(lambda: domains_page(result))
        # An unknown owner is -1, and so takes the last, empty name.
        domains = np.array([*names, ""], dtype=object)[owners]
        columns = {"domain": domains, "dom_prob": chances.max(axis=1)}
        columns |= dict(zip(_field_names(job, names), chances.T))
        every = np.array(names, dtype=object)
        style = styles.by_value("domain", every, symbol_of(blocks))
        job.outputs.write("OUTPUT", block_features(blocks, columns), blocks.crs, style)
        # Samples that have a geometry keep it, in their own reference system.
        crs = found.crs if found.table.points is None else found.table.crs
        samples = extended_features(found.table, {"domain": logged}, found.positions)
        job.outputs.write("CODED", samples, crs, styles.by_value("domain", every))
        job.outputs.set(DOMAIN_MODELS="; ".join(f"{n}: {m}" for n, m in zip(names, models)))


def _grouped(job: Job, codes: Texts) -> Texts:
    groups: dict[str, str] = {}
    logged = sorted(set(codes) - {""})
    for item in split_list(job.text("GROUPS")):
        name, _, members = (part.strip() for part in item.partition(":"))
        if not (name and members):
            raise InputError(
                tr(
                    "GROUPS: “{text}” must be a name, a colon and codes, as in ORE: HEM, ITA.",
                    text=item,
                )
            )
        for member in split_list(members, ","):
            pattern = ".*".join(map(re.escape, code_key(member).split("*")))
            if not (matches := [code for code in logged if re.fullmatch(pattern, code_key(code))]):
                job.monitor.warn(
                    tr(
                        "GROUPS: no sample is logged as “{code}”. The codes are: {names}.",
                        code=member,
                        names=listing(logged),
                    )
                )
            for code in matches:
                groups.setdefault(code, name)
    # A group may bear the name of one of its own codes, in another letter case.
    spelling = {code_key(name): name for name in groups.values()}
    groups = {code: spelling.get(code_key(groups.get(code, code)), code) for code in logged}
    for name in spelling.values():
        if members := listing([code for code in logged if groups[code] == name]):
            job.monitor.note(f"{name}: {members}")
    return np.array([groups.get(code, "") for code in codes], dtype=object)


def _pooled(job: Job, codes: Texts) -> Texts:
    """The rarest codes go together. Hundreds of them are no rock codes, and are left to be
    refused.
    """
    counts = Counter(codes[codes != ""])
    if not MOST_DOMAINS < len(counts) <= _MOST_CODES:
        return codes
    rare = sorted(counts, key=lambda code: (-counts[code], code))[MOST_DOMAINS - 1 :]
    job.monitor.warn(
        tr(
            "There are over {limit} codes, so the rarest became the domain “other”: {names}.",
            limit=MOST_DOMAINS,
            names=listing(rare),
        ),
        Remedy(tr("Choose how the codes are grouped"), "GROUPS"),
    )
    return np.where(np.isin(codes, rare), "other", codes)


def _checked_names(names: list[str], field: str) -> list[str]:
    if not 1 < len(names) <= MOST_DOMAINS:
        raise InputError(
            tr(
                "“{name}” gives {count} {count:domain|domains}, and there must be from 2 "
                "to {limit}: {names}.",
                name=field,
                count=len(names),
                limit=MOST_DOMAINS,
                names=listing(names),
            ),
            Remedy(tr("Choose another column"), "FIELD"),
            Remedy(tr("Choose how the codes are grouped"), "GROUPS"),
        )
    return names


def _models(job: Job, coded: Samples, names: list[str]) -> list[VariogramModel]:
    """A domain too rare to be fitted borrows the model of the commonest."""
    typed = keyed_texts(job.text("DOMAIN_MODELS"), "DOMAIN_MODELS", names)
    amounts = coded.values.sum(axis=0)
    models: dict[int, VariogramModel] = {}
    for number, code in enumerate(np.argsort(-amounts, kind="stable")):
        watch = job.monitor.part(0.25, 0.45).share(number, len(names)).about(names[code])
        if names[code] in typed:
            models[code] = parse_model(typed[names[code]])
        elif job.text("MODEL"):
            models[code] = kriging.read_model(job, coded.is_3d)
        elif not models:
            models[code] = fit_model(indicator_of(coded, code), monitor=watch)
        # Two indicators that add up to 1 have one variogram.
        elif len(names) > 2 and amounts[code] >= FEWEST_SAMPLES:
            with suppress(InputError):
                models[code] = fit_model(indicator_of(coded, code), monitor=watch)
        if code not in models:
            lender, models[code] = next(iter(models.items()))
            if len(names) > 2:
                watch.warn(
                    tr(
                        "It is too rare to be fitted, and took the model of {name}.",
                        name=names[lender],
                    )
                )
    return [models[code] for code in range(len(names))]


def _field_names(job: Job, names: list[str]) -> list[str]:
    """Within ten characters."""
    fields: list[str] = []
    for name in names:
        stem = re.sub(r"\W", "", name)
        tried = (f"pr_{stem[:7]}" if n == 1 else f"pr_{stem[:5]}{n}" for n in count(1))
        fields.append(next(each for each in tried if each.lower() not in map(str.lower, fields)))
        if fields[-1] != f"pr_{name}":
            job.monitor.note(
                tr("The probability of “{name}” is in {field}.", name=name, field=fields[-1])
            )
    return fields
