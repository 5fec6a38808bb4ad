"""Domains of samples and blocks, and settings that are typed for a grade or a domain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Ints
from ..drillholes.sample_set import SampleSet
from ..errors import InputError
from ..fields import count_left_out, has_field
from ..language import tr
from ..monitor import Monitor
from ..names import code_key
from ..notation import split_list
from ..resources.block_set import Blocks


@dataclass(frozen=True, eq=False)
class Domain:
    """Its rows among the samples, and among the blocks. With no domains, the name is empty."""

    name: str
    samples: Flags
    blocks: Ints


def match_domains(
    found: SampleSet, usable: Flags, blocks: Blocks, columns: tuple[str, str], monitor: Monitor
) -> list[Domain]:
    """`columns` are those of the samples' domains and of the blocks'. Either may be empty."""
    of_samples, of_blocks = columns
    if not (chosen := of_samples or _coded_by_us(found, blocks, monitor)):
        if of_blocks:
            raise InputError(tr("BLOCK_DOMAIN_FIELD needs DOMAIN_FIELD too."))
        return [Domain("", usable, np.arange(len(blocks.model)))]
    name = found.table.named(chosen)
    monitor.settle("DOMAIN_FIELD", name)
    own = found.table.codes(name)
    theirs = blocks.codes(of_blocks or name)
    spelling = {code_key(code): code for code in set(own[usable]) if code}
    # Each of the blocks' codes as the samples spell it, or empty if no sample has it.
    matched = {code: spelling.get(code_key(code), "") for code in set(theirs)}
    is_outside = usable & (own == "") & found.is_outside_solids
    count_left_out(found.table, is_outside, tr("outside the solids"), monitor, is_expected=True)
    count_left_out(
        found.table,
        usable & ~is_outside & ~np.isin(own, [c for c in matched.values() if c]),
        tr("no domain, or none that the blocks have"),
        monitor,
    )
    domains = []
    for code, match in sorted(matched.items()):
        rows = np.flatnonzero(theirs == code)
        if match:
            domains.append(Domain(code, usable & (own == match), rows))
        elif blocks.shares[rows].any():
            monitor.warn(
                tr(
                    "{count} {count:block|blocks} of the domain “{name}” {count:has|have} no "
                    "samples, and {count:was|were} left empty.",
                    count=len(rows),
                    name=code,
                )
            )
        else:
            monitor.note(
                tr("Blocks outside the solids, which were left empty: {count}.", count=len(rows))
            )
    return domains


def _coded_by_us(samples: SampleSet, blocks: Blocks, monitor: Monitor) -> str:
    """Whoever has coded both the samples and the blocks means to estimate by domain."""

    def is_coded(rows: SampleSet | Blocks) -> bool:
        return rows.is_coded and has_field(rows.table, "domain")

    if is_coded(blocks) and not is_coded(samples):
        monitor.warn(
            tr(
                "The blocks have domains and the samples have none, so samples from anywhere were "
                "used. To keep the domains apart, code the samples in the same way."
            )
        )
    return "domain" if is_coded(samples) and is_coded(blocks) else ""


def keyed_texts(typed_list: str, parameter: str, keys: Sequence[str]) -> dict[str, str]:
    """From `key: text; key: text`, with each key as `keys` spells it."""
    spelling = {code_key(key): key for key in keys if key}
    texts = {}
    for item in split_list(typed_list):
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
