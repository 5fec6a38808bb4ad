"""orerisk:stockpileblending"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.belt.stockpile import MOST_LAYERS, Pile, blend_terms, parcel_dispersion
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_size
from ...core.remarks import Remedy
from ...core.variography.model_text import parse_model
from ...layers.writing.writer import new_features
from ...reports.belt.stockpile import Blend, PileStudy, blending_answer, blending_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.kriging import series_model_parameter
from ..inputs.tables import read_table, reading_parameters
from ..job import Job


class StockpileBlending(Algorithm):
    ID = "stockpileblending"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Stockpile blending")

    def explanation(self) -> list[str]:
        return [
            tr(
                "How much does a blending pile even out the grade, and how many layers does it "
                "need?"
            ),
            tr(
                "Takes the incoming belt's model, with ranges in minutes, and the pile's size in "
                "minutes of feed or in tonnes. For a lot blended from mining panels, give their "
                "table under the advanced parameters."
            ),
            tr(
                "Results are standard deviations in the grade's unit. Layers reduce the variation "
                "within a pile; only a larger pile reduces that between piles."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield series_model_parameter(required=False)
        yield p.number("PILE_MINUTES", tr("Minutes to build a pile"), low=0)
        yield p.number("PILE_TONNES", tr("…or tonnes in a pile"), low=0)
        yield p.number("FEED_RATE", tr("…at this feed rate (t/h)"), low=0)
        yield p.integer("LAYERS", tr("Layers"), 100, 1, MOST_LAYERS)
        yield p.number("TARGET_DEVIATION", tr("Wanted standard deviation within a pile"), low=0)
        yield from p.advanced(
            p.choice(
                "STACKING",
                tr("The stacker lays ore"),
                [tr("In both directions"), tr("In one direction")],
            ),
            p.integer("PILES", tr("Piles in a campaign"), 30, 2, 100_000),
            p.table("PANELS", tr("Panels of a blend"), optional=True),
            p.field("SHARE_FIELD", tr("Share or tonnes from each panel"), "PANELS"),
            p.field("VARIANCE_FIELD", tr("Kriging variance"), "PANELS"),
            p.text("PANEL_MODEL", tr("Variogram model of the grade")),
            p.text("PANEL_SIZE", tr("Size of a panel, as in 50x50x10")),
            p.text("PARCEL_SIZE", tr("Size of what is taken from each, as in 10x10x10")),
        )
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Variability by layers"), optional=True)
        yield p.report()
        yield p.number_output("WITHIN", tr("Variance within a pile"))
        yield p.number_output("BETWEEN", tr("Variance between piles"))
        yield p.number_output("LAYERS_NEEDED", tr("Layers needed"))
        yield p.number_output("BLEND_VARIANCE", tr("Variance of the blend"))

    def execute(self, job: Job) -> None:
        if not (job.text("MODEL") or job.has("PANELS")):
            raise InputError(
                tr("There is neither a pile nor a blend to study."),
                Remedy(tr("For a pile, give the belt's variogram model"), "MODEL"),
                Remedy(tr("For a blend, choose its panels"), "PANELS"),
            )
        study = _pile(job) if job.text("MODEL") else None
        blend = _blend(job) if job.has("PANELS") else None
        job.announce(blending_answer(study, blend))
        job.report(lambda: blending_page(study, blend))
        job.outputs.set(
            WITHIN=None,
            BETWEEN=None,
            LAYERS_NEEDED=None,
            BLEND_VARIANCE=blend and float(blend.terms.sum()),
        )
        if study:
            pile, counts = study.pile, study.listed
            within = np.array([pile.outgoing(layers) for layers in counts])
            columns = {
                "layers": counts,
                "var_in": np.full(len(counts), pile.incoming),
                "var_within": within,
                "var_middle": [pile.middle_slice(layers) for layers in counts],
                "var_piles": np.full(len(counts), study.between),
                "std_within": np.sqrt(within),
                "std_total": np.sqrt(within + study.between),
            }
            job.outputs.write("OUTPUT", new_features(columns))
            job.outputs.set(
                WITHIN=pile.outgoing(study.layers),
                BETWEEN=study.between,
                LAYERS_NEEDED=study.needed,
            )


def _pile(job: Job) -> PileStudy:
    if job.has("PILE_MINUTES") == job.has("PILE_TONNES"):
        raise InputError(
            tr("A pile needs a size, either in minutes or in tonnes, and not both."),
            Remedy(tr("Give only the minutes to build it"), "PILE_MINUTES"),
            Remedy(tr("Give only its tonnes, with the feed rate"), "PILE_TONNES"),
        )
    minutes = job.positive("PILE_MINUTES")
    if minutes is None:
        minutes = 60 * job.needed("PILE_TONNES") / job.needed("FEED_RATE")
    job.settle("PILE_MINUTES", minutes)
    pile = Pile(parse_model(job.text("MODEL")), minutes, is_both_ways=not job.choice("STACKING"))
    target = job.positive("TARGET_DEVIATION")
    needed = pile.layers_for(target) if target else None
    return PileStudy(
        pile, job.integer("LAYERS"), pile.between_piles(job.integer("PILES")), target, needed
    )


def _blend(job: Job) -> Blend:
    names = ("SHARE_FIELD", "VARIANCE_FIELD", "PANEL_MODEL", "PANEL_SIZE", "PARCEL_SIZE")
    if lacking := [name for name in names if not job.text(name)]:
        raise InputError(tr("{name} is needed for this. Fill it in.", name=", ".join(lacking)))
    table = read_table(job, "PANELS")
    shares, variances = (table.numbers(table.named(job.text(name))) for name in names[:2])
    if not ((shares >= 0) & (variances >= 0)).all() or not shares.any():
        raise InputError(
            tr("Every panel needs a share and a kriging variance, and none can be negative.")
        )
    panel, parcel = (parse_size(job.text(name), name) for name in names[3:])
    dispersion = parcel_dispersion(parse_model(job.text("PANEL_MODEL")), panel, parcel)
    return Blend(
        table.row_numbers, shares / shares.sum(), blend_terms(shares, variances, dispersion)
    )
