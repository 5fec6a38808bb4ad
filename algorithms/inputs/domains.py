"""Domains of samples and blocks, and settings that are typed for a grade or a domain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Flags, Ints
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import code_key
from ...core.notation import split_list
from ...layers.reading.block_table import BlockTable
from ...layers.reading.table import Table
from ..job import Job
from .samples import SampleTable

# The algorithms that write a domain field.
_CODERS = ("applysolids", "krigedomains", "createblockmodel")


@dataclass(frozen=True, eq=False)
class Domain:
    """Its rows among the samples, and among the blocks. With no domains, the name is empty."""

    name: str
    samples: Flags
    blocks: Ints


def read_domains(job: Job, found: SampleTable, usable: Flags, blocks: BlockTable) -> list[Domain]:
    if not (chosen := job.text("DOMAIN_FIELD") or _coded_by_us(job, found.table, blocks)):
        if job.has("BLOCK_DOMAIN_FIELD"):
            raise InputError(tr("BLOCK_DOMAIN_FIELD needs DOMAIN_FIELD too."))
        return [Domain("", usable, np.arange(len(blocks.model)))]
    name = found.table.named(chosen)
    job.settle("DOMAIN_FIELD", name)
    own = found.table.codes(name)
    theirs = blocks.codes(job.text("BLOCK_DOMAIN_FIELD") or name)
    spelling = {code_key(code): code for code in set(own[usable]) if code}
    # Each of the blocks' codes as the samples spell it, or empty if no sample has it.
    matched = {code: spelling.get(code_key(code), "") for code in set(theirs)}
    is_outside = usable & (own == "") & outside_solids(found.table)
    found.table.count_left_out(is_outside, tr("outside the solids"), is_expected=True)
    found.table.count_left_out(
        usable & ~is_outside & ~np.isin(own, [c for c in matched.values() if c]),
        tr("no domain, or none that the blocks have"),
    )
    domains = []
    for code, match in sorted(matched.items()):
        rows = np.flatnonzero(theirs == code)
        if match:
            domains.append(Domain(code, usable & (own == match), rows))
        elif blocks.shares[rows].any():
            job.monitor.warn(
                tr(
                    "{count} {count:block|blocks} of the domain “{name}” {count:has|have} no "
                    "samples, and {count:was|were} left empty.",
                    count=len(rows),
                    name=code,
                )
            )
        else:
            job.monitor.note(
                tr("Blocks outside the solids, which were left empty: {count}.", count=len(rows))
            )
    return domains


def outside_solids(samples: Table) -> Flags:
    """Those that Apply solids found in none."""
    if "inside" not in map(str.lower, samples.names):
        return np.zeros(len(samples), dtype=bool)
    return samples.texts(samples.named("inside")) == "0"


def _coded_by_us(job: Job, samples: Table, blocks: BlockTable) -> str:
    """Whoever has coded both the samples and the blocks means to estimate by domain."""

    def is_coded(table: Table) -> bool:
        has_field = "domain" in map(str.lower, table.names)
        return has_field and any(step.algorithm in _CODERS for step in table.record.steps)

    if is_coded(blocks.table) and not is_coded(samples):
        job.monitor.warn(
            tr(
                "The blocks have domains and the samples have none, so samples from anywhere were "
                "used. To keep the domains apart, code the samples in the same way."
            )
        )
    return "domain" if is_coded(samples) and is_coded(blocks.table) else ""


def keyed_texts(job: Job, parameter: str, keys: Sequence[str]) -> dict[str, str]:
    """From `key: text; key: text`, with each key as `keys` spells it."""
    spelling = {code_key(key): key for key in keys if key}
    texts = {}
    for item in split_list(job.text(parameter)):
        typed, _, text = item.rpartition(":")
        tidied = code_key("/".join(part.strip() for part in typed.split("/")))
        if (key := spelling.get(code_key(typed.strip())) or spelling.get(tidied)) is None:
            raise InputError(
                tr(
                    "{parameter}: “{text}” must start with one of these and a colon: {names}.",
                    parameter=parameter,
                    text=item,
                    names=", ".join(list(spelling.values())[:30]) or "–",
                )
            )
        texts[key] = text.strip()
    return texts
