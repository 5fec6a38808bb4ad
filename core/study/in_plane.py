"""A thin orebody laid flat, so that it is estimated and classified in its own plane."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, at_least
from ..drillholes.sample_set import SampleSet
from ..drillholes.samples import Samples
from ..errors import InputError
from ..fields import Attributes, attributes_of
from ..geology.orebody import Orebody
from ..geology.readings import read_along_holes
from ..geology.sheets import linear_between
from ..geometry.ellipsoid import Ellipsoid
from ..language import tr
from ..monitor import Monitor
from ..notation import format_number, round_significant
from ..remarks import Remedy
from ..resources.block_set import Blocks
from ..resources.blocks import BlockModel
from ..resources.ore_rule import OreDefinition
from ..variography.fitting import FEWEST_SAMPLES
from ..variography.model import VariogramModel
from .compositing import Drillholes
from .continuity import Continuity
from .variograms import Fit, fit_variogram, stand_in_model

IS_ORE, THICKNESS, LENGTH = "is_ore", "thickness", "composite_length"
# Sheets lie this many times their own width apart, so that no search reaches from one to the next.
_APART = 4
# Barren holes, and holes with ore, that it takes to fit the indicator.
_FEWEST_OF_A_KIND = 6
# With no fit, ore is taken to go on for this many usual spacings.
STAND_IN_SPACINGS = 3


@dataclass(frozen=True, eq=False)
class Plane:
    """`pierces` are where the holes pass through the sheets, and `blocks` are the model's own at
    their places on them. Each sheet is moved along X by its one of the `offsets`.
    """

    pierces: SampleSet
    blocks: Blocks
    offsets: Floats
    axes: Floats
    thickness: float


def lay_flat(
    holes: Drillholes,
    body: Orebody,
    blocks: Blocks,
    ore: OreDefinition,
    grades: tuple[str, ...],
    _: Monitor,
) -> Plane:
    sheets, found = body.sheets, body.intercepts
    reach = max(
        float(np.ptp(s.local(solid.mesh.vertices)[:, :2])) for s, solid in zip(sheets, body.solids)
    )
    offsets = _APART * reach * np.arange(len(sheets))
    positions = np.vstack([sheet.plan + [offset, 0] for sheet, offset in zip(sheets, offsets)])
    intercept = np.concatenate([sheet.intercept for sheet in sheets])
    names = np.array([solid.name for solid in body.solids], dtype=object)
    met = intercept >= 0
    # A given solid may pass through holes that fall short of the cut-off.
    own = np.where(met, found.grade[intercept], -np.inf)
    columns = {
        IS_ORE: np.where(np.isnan(own), np.nan, at_least(own, body.boundary.shell)),
        THICKNESS: np.concatenate([sheet.thickness for sheet in sheets]),
        "domain": np.where(met, names.repeat([len(sheet.plan) for sheet in sheets]), ""),
        "inside": met.astype(float),
    }
    for name in grades:
        assays = body.readings
        if name != ore.field:
            assays = read_along_holes(holes.holes, holes.tables, OreDefinition(name), False)
        columns[name] = np.where(
            met,
            assays.mean_over(assays.values, found.hole, found.tops, found.bottoms)[0][intercept],
            np.nan,
        )
    # Each pierce is a hole of its own, since one hole may pass through several sheets.
    keys = np.arange(len(positions)).astype(str).astype(object)
    table = Attributes.of(tr("Intercepts"), columns, holes.units)
    pierces = SampleSet(table, positions, keys, is_coded=True)
    xyz, domain = blocks.model.xyz, blocks.codes("domain")
    flat = sheets[0].local(xyz) * [1, 1, 0]
    for sheet, name, offset in zip(sheets[1:], names[1:], offsets[1:]):
        flat[domain == name] = sheet.local(xyz[domain == name]) * [1, 1, 0] + [offset, 0, 0]
    width = float(blocks.model.parent_size.max())
    shares = blocks.shares * blocks.model.volumes / blocks.model.volumes.max()
    model = BlockModel(flat, np.array([[width, width, 0.0]]))
    laid = replace(
        blocks, table=attributes_of(blocks.table).only(["domain"]), model=model, inside=shares
    )
    return Plane(pierces, laid, offsets, sheets[0].axes, sheets[0].usual_thickness)


def continuity_in_plane(
    samples: Samples,
    thickness: Floats,
    given: VariogramModel | None,
    plane: Plane,
    monitor: Monitor,
) -> tuple[Continuity, VariogramModel]:
    """The indicator's, and the same as a model in space. Where nearly every hole meets ore, the
    indicator shows no range, and that of the thickness serves.
    """
    if given:
        return Continuity(section_of(given, plane.axes)), given
    is_ore, fit = samples.values > 0.5, None
    with suppress(InputError):
        if (
            len(samples) >= FEWEST_SAMPLES
            and min(is_ore.sum(), (~is_ore).sum()) >= _FEWEST_OF_A_KIND
        ):
            model = (fit := fit_variogram(samples, monitor)).model
        else:
            of_thickness = replace(samples, values=thickness.round(3)).take(is_ore)
            model = fit_variogram(of_thickness, monitor).model.with_unit_sill().scaled(1, 3)
            monitor.note(
                tr("Nearly every hole meets the ore, so the variogram is that of its thickness.")
            )
        model.longest_ranges()  # refuses a pure nugget
        return _both_ways(model, plane, fit, monitor)
    return _both_ways(assumed_model(samples, monitor), plane, None, monitor)


def assumed_model(samples: Samples, monitor: Monitor) -> VariogramModel:
    length = round_significant(STAND_IN_SPACINGS * samples.layout.usual, 2)
    monitor.warn(
        tr(
            "The intercepts are too few or too alike for a variogram, so a range of {range:g} was "
            "assumed, which is {count} hole spacings. The classes rest on that.",
            range=length,
            count=STAND_IN_SPACINGS,
        ),
        Remedy(tr("Type its variogram model"), "MODEL"),
    )
    trusted = float(format_number(samples.layout.trusted_range))
    return replace(stand_in_model(1, length), trusted_range=trusted)


def section_of(model: VariogramModel, axes: Floats) -> VariogramModel:
    """Where a model in space meets the plane of the first two `axes`, as a 2D model."""

    def cut(ranges: Ellipsoid) -> Ellipsoid:
        stretch = ranges.to_unit_sphere @ axes[:2].T
        squares, ways = np.linalg.eigh(stretch.T @ stretch)
        major, minor = map(float, squares**-0.5)
        return Ellipsoid(major, minor, minor, float(np.degrees(np.arctan2(*ways[:, 0])) % 180))

    return replace(
        model, structures=tuple(replace(s, ranges=cut(s.ranges)) for s in model.structures)
    )


def _both_ways(
    model: VariogramModel, plane: Plane, fit: Fit | None, monitor: Monitor
) -> tuple[Continuity, VariogramModel]:
    """The plane's model is cut from the one in space, so that the text of that gives the same."""

    def raised(ranges: Ellipsoid) -> Ellipsoid:
        ways = np.vstack([ranges.axes[:2, :2] @ plane.axes[:2], plane.axes[2]])
        return Ellipsoid.from_axes(ranges.radii[[0, 1, 1]], ways).rounded()

    in_space = replace(
        model, structures=tuple(replace(s, ranges=raised(s.ranges)) for s in model.structures)
    )
    monitor.settle("MODEL", in_space)
    return Continuity(section_of(in_space, plane.axes), fit=fit), in_space


def true_thickness(body: Orebody, blocks: Blocks) -> Floats:
    """Of the sheet at each block, from the nearest intercepts. NaN outside the body."""
    thickness, domain = np.full(len(blocks.model), np.nan), blocks.codes("domain")
    for sheet, solid in zip(body.sheets, body.solids):
        rows, is_ore = domain == solid.name, sheet.intercept >= 0
        known = (sheet.thickness * sheet.true_share(sheet.plan))[is_ore, None]
        thickness[rows] = linear_between(
            sheet.plan[is_ore], known, sheet.local(blocks.model.xyz[rows])[:, :2]
        )[:, 0]
    return thickness
