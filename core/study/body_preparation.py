"""A study's orebody, and the composites and the blocks within it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..drillholes.collar_surface import Terrain
from ..drillholes.sample_set import SampleSet, hole_keys
from ..geology.orebody import Orebody, OrebodySettings
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import format_size
from ..resources.block_set import with_columns
from ..resources.ore_rule import OreDefinition, OreRule
from .body_blocks import body_block_size, lay_out_in_body
from .choices import Contents, StudyChoices
from .compositing import Composited
from .in_plane import (
    IS_ORE,
    LENGTH,
    lay_flat,
)
from .journal import Journal, Proposal
from .orebody import composite_in_body, find_orebody, ground_of_holes
from .preparation import Prepared, Site
from .solids import Solids, code_blocks


def prepare_body(
    composited: Composited,
    site: Site,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> tuple[Composited, Prepared]:
    """With the composites made again, within the body."""
    holes, terrain = composited.holes, Terrain(site.topography)
    if not site.topography and choices.uses_collars:
        terrain = journal.run("topography", ground_of_holes, holes, monitor=monitor.part(0, 0))
    settings = choices.orebody or OrebodySettings()
    body = journal.run(
        "orebody",
        find_orebody,
        holes,
        choices.ore,
        site.solids,
        terrain,
        settings,
        monitor=monitor.part(0, 0.6),
    )
    lengths = replace(choices.compositing, length=composited.rule.length, unsampled_is_barren=False)
    made = journal.run(
        "composites",
        composite_in_body,
        holes,
        body,
        choices.ore.field,
        lengths,
        monitor=monitor.part(0.6, 0.7).quiet(),
    )
    return made, blocks_of_body(
        made, body, site, terrain, contents, choices, journal, monitor.part(0.7, 1)
    )


def blocks_of_body(
    made: Composited,
    body: Orebody,
    site: Site,
    terrain: Terrain,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> Prepared:
    solids, blocks, coding, plane = (
        site.solids or Solids(body.solids, is_ranked=True),
        site.blocks,
        None,
        None,
    )
    if blocks is None:
        size = choices.layout.size or choices.block_size or _proposed_size(body, made, journal)
        blocks = journal.run(
            "blocks",
            lay_out_in_body,
            body,
            solids,
            replace(choices.layout, size=size),
            monitor=monitor,
        )
    else:
        coding = journal.run("blocks", code_blocks, blocks.model, solids, monitor=monitor)
        coded = coding.columns()
        blocks = replace(
            with_columns(blocks, coded), inside=coded["inside"].clip(0, 1), is_coded=True
        )
    if body.sheets:
        plane = journal.run(
            "blocks",
            lay_flat,
            made.holes,
            body,
            blocks,
            choices.ore,
            contents.grades,
            monitor=monitor.part(1, 1),
        )
    return Prepared(
        site, _samples(made, body, choices.ore), None, terrain, blocks, coding, body, plane
    )


def _samples(made: Composited, body: Orebody, ore: OreDefinition) -> SampleSet:
    """The indicator is of what lies in the body. In given solids, that must also be mineralised."""
    found, table = made.composites, made.table()
    flags = table.numbers("inside")
    if body.is_given:
        rule = ore.rule if ore.rule.cutoff is None else OreRule(body.boundary.shell)
        own = rule.indicator(table, table.named(ore.field), UNWATCHED.quiet())
        flags = np.where(np.isnan(own) & (flags == 0), 0, own)
    table = table.with_columns({IS_ORE: flags, LENGTH: found.bottoms - found.tops})
    return SampleSet(table, found.xyz, hole_keys(made.hole_names), is_coded=True)


def _proposed_size(body: Orebody, made: Composited, journal: Journal) -> tuple[float, ...]:
    size = body_block_size(body, made.rule.length)
    reason = tr(
        "Holes in the ore are usually {spacing:.0f} apart. A block is about a third of that "
        "wide, and carries the share of it that is in the body.",
        spacing=body.spacing.usual,
    )
    journal.proposals["BLOCK_SIZE"] = Proposal(format_size(size), reason)
    return size
