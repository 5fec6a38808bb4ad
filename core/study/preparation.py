"""A study's first steps, from the holes to composites and an empty block model."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Texts
from ..drillholes.collar_surface import Terrain, collar_surface
from ..drillholes.sample_set import SampleSet, check_dimensions, hole_keys
from ..drillholes.samples import Samples
from ..geology.orebody import Orebody
from ..geometry.surfaces import Surface
from ..language import tr
from ..monitor import Monitor
from ..notation import format_size
from ..remarks import Remedy
from ..resources import proposals
from ..resources.amounts import METRE, LengthUnit
from ..resources.block_set import Blocks, with_columns
from .block_layout import Extent, lay_out_blocks
from .choices import Contents, StudyChoices
from .compositing import Composited, Drillholes, composite_holes, no_length_error
from .in_plane import Plane
from .journal import Journal, Proposal
from .solids import Coding, Solids, code_blocks, code_samples
from .statistics import Statistics, describe_samples


@dataclass(frozen=True, eq=False)
class Site:
    """What the files give beside the holes. `moved` are the composites and their collars in the
    reference system of the given `blocks`, where that is not their own.
    """

    unit: LengthUnit = METRE
    solids: Solids | None = None
    topography: Surface | None = None
    pit_shell: Surface | None = None
    blocks: Blocks | None = None
    moved: tuple[Floats, Floats] | None = None


@dataclass(frozen=True, eq=False)
class Prepared:
    """The composites and the blocks, coded by any solids and ready to be kriged. `block_coding` is
    that of a block model that was given.
    """

    site: Site
    samples: SampleSet
    sample_coding: Coding | None
    terrain: Terrain
    blocks: Blocks
    block_coding: Coding | None
    body: Orebody | None = None
    plane: Plane | None = None


def make_composites(
    holes: Drillholes, contents: Contents, choices: StudyChoices, journal: Journal, monitor: Monitor
) -> Composited:
    settings, breaks = choices.compositing, choices.compositing.breaks_at_contacts
    settings = replace(
        settings,
        length=settings.length or choices.length or _proposed_length(contents, journal),
        breaks_at_contacts=bool(choices.rock_field) if breaks is None else breaks,
        rock_field=settings.rock_field or choices.rock_field,
    )
    return journal.run("composites", composite_holes, holes, settings, monitor=monitor)


def code_composites(
    composited: Composited, site: Site, is_flat: bool, journal: Journal, monitor: Monitor
) -> tuple[SampleSet, Coding | None]:
    table, coding = composited.table(), None
    if site.solids:
        own = composited.composites.xyz
        coding = journal.run("solids", code_samples, own, site.solids, monitor=monitor)
        table = table.with_columns(coding.columns())
    xyz = site.moved[0] if site.moved else composited.composites.xyz
    holes = hole_keys(composited.hole_names)
    return SampleSet(table, xyz[:, :2] if is_flat else xyz, holes, bool(coding)), coding


def terrain_of(
    composited: Composited, site: Site, choices: StudyChoices, journal: Journal, monitor: Monitor
) -> Terrain:
    if site.topography or not choices.uses_collars:
        return Terrain(site.topography)
    found = composited.composites
    xyz, collars = site.moved or (found.xyz, composited.collars)
    holes, depths = _upper_case(composited), (found.tops + found.bottoms) / 2
    return journal.run(
        "topography", _ground_at_collars, xyz, holes, depths, collars, monitor=monitor
    )


def prepare(
    composited: Composited, site: Site, choices: StudyChoices, journal: Journal, monitor: Monitor
) -> Prepared:
    samples, coding = code_composites(
        composited, site, choices.is_flat, journal, monitor.part(0, 0.3)
    )
    terrain, watch = (
        terrain_of(composited, site, choices, journal, monitor.part(0.3, 0.3)),
        monitor.part(0.3, 1),
    )
    blocks, block_coding = site.blocks, None
    if blocks is None:
        size = (
            choices.layout.size
            or choices.block_size
            or _proposed_size(composited, site, journal, watch)
        )
        around = Extent(composited.composites.xyz, _upper_case(composited))
        extent, layout = (
            Extent(solids=site.solids) if site.solids else around,
            replace(choices.layout, size=size),
        )
        blocks = journal.run("blocks", lay_out_blocks, extent, terrain, layout, monitor=watch)
    elif site.solids:
        block_coding = journal.run("blocks", code_blocks, blocks.model, site.solids, monitor=watch)
        coded = block_coding.columns()
        blocks = replace(
            with_columns(blocks, coded), inside=coded["inside"].clip(0, 1), is_coded=True
        )
    check_dimensions(samples.positions.shape[1], blocks.model.dimensions)
    return Prepared(site, samples, coding, terrain, blocks, block_coding)


def describe_composites(
    prepared: Prepared, choices: StudyChoices, journal: Journal, monitor: Monitor
) -> Statistics | None:
    own, usual_domain = (
        choices.statistics,
        "domain" if prepared.samples.is_coded else choices.rock_field,
    )
    settings = replace(
        own, fields=own.fields or choices.grades, domain_field=own.domain_field or usual_domain
    )
    samples = prepared.samples
    if prepared.body and choices.grades:
        # Waste that nobody assayed would swamp every histogram.
        table = samples.table
        samples = samples.take(
            (table.numbers("inside") == 1) | (table.numbers(choices.grades[0]) > 0)
        )
    return journal.attempt(
        "statistics",
        lambda: journal.run("statistics", describe_samples, samples, settings, monitor=monitor),
        monitor,
    )


def _upper_case(composited: Composited) -> Texts:
    return np.char.upper(composited.hole_names.astype(str))


def _ground_at_collars(
    xyz: Floats, holes: Texts, depths: Floats, collars: Floats, _: Monitor
) -> Terrain:
    return Terrain(collars=collar_surface(xyz, holes, depths, collars))


def _proposed_length(contents: Contents, journal: Journal) -> float:
    if contents.sampling is None:
        raise no_length_error()
    length = proposals.composite_length(contents.sampling)
    reason = tr(
        "Assays are usually {length:.3g} long. A composite holds two or more, and there are at "
        "most about 15 000.",
        length=contents.sampling.usual,
    )
    journal.proposals["LENGTH"] = Proposal(length, reason)
    return length


def _proposed_size(
    composited: Composited, site: Site, journal: Journal, monitor: Monitor
) -> tuple[float, ...]:
    found, volume = composited.composites, site.solids.volume if site.solids else None
    samples = Samples.at(found.xyz, found.bottoms, composited.hole_names)
    size, spacing = (
        proposals.block_size(samples, composited.rule.length, volume),
        samples.layout.usual,
    )
    if size[0] > spacing:
        journal.of("blocks", monitor).warn(
            tr(
                "To keep their number down, the blocks are wider than the holes are apart, which "
                "blurs narrow ore."
            ),
            Remedy(tr("For a final model, use smaller blocks"), "BLOCK_SIZE"),
        )
    reason = tr(
        "Holes are usually {spacing:.0f} apart. A block is at least a third of that wide and whole "
        "composites high, and there are at most about 300 000.",
        spacing=spacing,
    )
    journal.proposals["BLOCK_SIZE"] = Proposal(format_size(size), reason)
    return size
