"""orerisk:optimalcharacteristic"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.resources.characteristic import optimal_characteristic
from ...layers.writing.writer import new_features
from ...reports.resources.characteristic import Market, characteristic_answer, characteristic_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.shares import read_fractions, share_parameters
from ..inputs.tables import read_table, reading_parameters
from ..job import Job


class OptimalCharacteristic(Algorithm):
    ID = "optimalcharacteristic"
    GROUP = "classification"

    def displayName(self) -> str:
        return tr("Optimal characteristic")

    def explanation(self) -> list[str]:
        return [
            tr(
                "How should each block be treated, to get the most metal for each tonne of "
                "concentrate?"
            ),
            tr(
                "The table has a row for each operating point of each block: the block's tonnes "
                "of feed, the mass yield and the concentrate's grade. A block may also be left "
                "untreated."
            ),
            tr(
                "The envelope is the best that the plant can do. With a price and a freight, the "
                "optimum is where one more tonne of concentrate no longer pays its freight."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Operating points"))
        yield p.field("BLOCK_FIELD", tr("Block name"), "INPUT", optional=False)
        yield p.field("TONNES_FIELD", tr("Tonnes of each block"), "INPUT", optional=False)
        yield from share_parameters("YIELD", tr("Mass yield"), tr("Unit of the yield"))
        yield from share_parameters(
            "GRADE", tr("Grade of the concentrate"), tr("Unit of the grade")
        )
        yield p.number("PRICE", tr("Price of a tonne of metal"), low=0)
        yield p.number("FREIGHT", tr("Freight on a tonne of concentrate"), 0, low=0)
        yield from p.advanced(p.number("COSTS", tr("Other costs, in all"), 0, low=0))
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Envelope"))
        yield p.sink("POINTS", tr("Best operating points"), optional=True)
        yield p.report()
        yield p.number_output("CONCENTRATE", tr("Concentrate (t)"))
        yield p.number_output("METAL", tr("Metal (t)"))
        yield p.number_output("MARGIN", tr("Margin"))

    def execute(self, job: Job) -> None:
        table = read_table(job, "INPUT")
        ids = table.texts(table.named(job.text("BLOCK_FIELD")))
        feed = table.numbers(table.named(job.text("TONNES_FIELD")))
        yields, grades = (read_fractions(job, table, name) for name in ("YIELD", "GRADE"))
        kept = (ids != "") & (feed > 0) & ~np.isnan(yields + grades)
        table.count_left_out(~kept, tr("incomplete"))
        rows, feed, yields, grades = (v[kept] for v in (table.row_numbers, feed, yields, grades))
        names, first, blocks = np.unique(
            ids[kept].astype(str), return_index=True, return_inverse=True
        )
        if len(odd := blocks[~np.isclose(feed, feed[first][blocks])]):
            raise InputError(
                tr(
                    "The block “{name}” has different tonnes in different rows. Give its whole "
                    "feed in each.",
                    name=names[odd[0]],
                )
            )
        concentrate = feed * yields
        metal = concentrate * grades
        envelope = optimal_characteristic(blocks, concentrate, metal, job.monitor)
        if not len(envelope.points):
            raise InputError(tr("No operating point gives any metal. Check the fields."))
        price = job.positive("PRICE")
        if price is None and job.number("FREIGHT"):
            raise InputError(
                tr("Freight cannot be weighed against the metal without a price."),
                Remedy(tr("Give the price of the metal"), "PRICE"),
            )
        market = Market(price, job.number("FREIGHT"), job.number("COSTS"))
        steps = envelope.paying_steps(price or 1, market.freight)
        margins = envelope.margins(price or np.nan, market.freight) - market.costs
        job.announce(characteristic_answer(envelope, market, steps))
        job.report(lambda: characteristic_page(envelope, market, steps))
        columns = {
            "block": names[envelope.blocks].astype(object),
            "row": rows[envelope.points],
            "conc_t": envelope.concentrate,
            "metal_t": envelope.metal,
            "conc_pct": 100 * envelope.metal / envelope.concentrate,
            "slope": envelope.slopes,
            "margin": margins,
        }
        job.outputs.write("OUTPUT", new_features(columns))
        chosen = envelope.chosen(steps, len(names))
        best = {
            "row": rows,
            "yield_pct": 100 * yields,
            "conc_pct": 100 * grades,
            "conc_t": concentrate,
            "metal_t": metal,
        }
        best = {name: np.append(values, 0)[chosen] for name, values in best.items()}
        job.outputs.write(
            "POINTS", new_features({"block": names.astype(object), "treated": chosen >= 0, **best})
        )
        job.outputs.set(
            CONCENTRATE=float(best["conc_t"].sum()),
            METAL=float(best["metal_t"].sum()),
            MARGIN=price and float(np.append(-market.costs, margins)[steps]),
        )
