"""The risk index of Amorim and Ribeiro (1996), and the resource classes that follow from it.

With p the kriged ore indicator and s² its kriging variance under a sill of 1:

    IR = sqrt((1 - p)² + (s²)²)
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Ints, Texts
from ..drillholes.samples import Samples
from ..errors import InputError
from ..geometry.fold import Fold
from ..kriging.engine import Estimates, Targets, krige
from ..kriging.search import Neighbourhood
from ..kriging.unfolded import blended, flat_samples, possible_places
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..remarks import Remedy
from ..variography.model import VariogramModel
from .rules import AIR, NOT_HELD, REASONS, Barriers

CLASSES = ("measured", "indicated", "inferred", "unclassified", "waste")
MEASURED, INDICATED, INFERRED, UNCLASSIFIED, WASTE = range(5)
_SPELLINGS = (
    "measured|medid[oa]s?",
    "indicated|indicad[oa]s?",
    "inferred|inferid[oa]s?",
    "unclassified|não classificad[oa]|sin clasificar",
    "waste|est[eé]ril",
)
CLASS_FIELDS = ("res_class", "ir_class", "sp_class")
SHARE_FIELDS = ("pct_meas", "pct_ind", "pct_inf", "pct_unclas")
CAUSES = ("low", "sparse", "contact", "both")
LOW, SPARSE, CONTACT, BOTH = range(4)
NO_CAUSE = -1
# A block midway between ore and waste has p = 0.5 give or take rounding, and must not flicker.
_ROUNDING = 1e-9
_MOST_MEANS = 7


@dataclass(frozen=True)
class ClassLimits:
    """The highest risk index of each class. The defaults are OreRisk's, not the paper's."""

    measured: float = 0.3
    indicated: float = 0.6

    def __post_init__(self) -> None:
        if not 0 < self.measured <= self.indicated:
            raise InputError(
                tr(
                    "The limit for measured ({measured}) must be above zero, and no higher than "
                    "that for indicated ({indicated}).",
                    measured=self.measured,
                    indicated=self.indicated,
                ),
                Remedy(tr("Change the limit for measured"), "MEASURED_MAX"),
                Remedy(tr("Change the limit for indicated"), "INDICATED_MAX"),
            )


@dataclass(frozen=True, eq=False)
class Classification:
    """One entry a block. `classes` indexes `CLASSES`, and `causes` indexes `CAUSES`.

    `ir_classes` are by the risk index alone, and `held_by` indexes the `REASONS` why `classes`
    differ. `interpreted` is the ore of the geologist's model, if one was given.
    """

    p_ore: Floats
    variance: Floats
    risk_index: Floats
    classes: Ints
    causes: Ints
    ir_classes: Ints
    held_by: Ints
    interpreted: Floats | None

    @property
    def is_ore(self) -> Flags:
        """What shares are taken of. Ground that is merely unknown is not ore."""
        if self.interpreted is None:
            return self.classes < UNCLASSIFIED
        return (self.interpreted == 1) & (self.classes != WASTE)

    def columns(self) -> dict[str, Floats]:
        """The fields that classified blocks are stored with."""
        return {
            "ir": self.risk_index,
            "res_class": np.array(CLASSES, dtype=object)[self.classes],
            "risk_cause": np.array([*CAUSES, ""], dtype=object)[self.causes],
            "ir_class": np.array(CLASSES, dtype=object)[self.ir_classes],
            "held_by": np.array(REASONS, dtype=object)[self.held_by],
        }

    def totals(self, weights: Floats | None = None) -> Floats:
        return np.bincount(self.classes, weights, len(CLASSES)).astype(float)

    def ore_totals(self, weights: Floats | None = None) -> Floats:
        """Measured, indicated, inferred and unclassified. The last is only ore that an interpreted
        model shows.
        """
        return self.totals(self.is_ore * (1.0 if weights is None else weights))[:WASTE]

    def unknown_ground(self, weights: Floats) -> float:
        """What is unclassified and is not counted as ore."""
        return float(weights[(self.classes == UNCLASSIFIED) & ~self.is_ore].sum())

    def shares(self, weights: Floats | None = None) -> Floats:
        """`ore_totals` as percentages."""
        return percentages(self.ore_totals(weights))

    def cause_shares(self, weights: Floats | None = None) -> Floats:
        """The four causes, as percentages of the ore."""
        totals = np.bincount(self.causes + 1, weights, len(CAUSES) + 1)[1:]
        return percentages(totals, self.ore_totals(weights).sum())


def percentages(parts: Floats, whole: float | None = None) -> Floats:
    total = parts.sum() if whole is None else whole
    return 100 * parts / total if total else np.zeros(len(parts))


def krige_indicator(
    samples: Samples,
    targets: Targets,
    model: VariogramModel,
    neighbourhood: Neighbourhood,
    monitor: Monitor = UNWATCHED,
    fold: Fold | None = None,
) -> Estimates:
    """Krige 0/1 samples with the model rescaled to a sill of 1, and clip p to [0, 1].

    With a `fold`, each block is kriged again where it would lie if the surface were out.
    """
    _check_indicators(samples, monitor)
    unit = model.with_unit_sill() if model.sill > 0 else model
    flat, places = flat_samples(samples, fold), possible_places(targets, fold)
    found = [
        krige(flat, own, unit, neighbourhood, monitor.share(number, len(places)))
        for number, own in enumerate(places)
    ]
    chance, variance = blended(np.array([each.value for each in found]), found[0].variance)
    return replace(found[0], value=chance, variance=variance)


def _check_indicators(samples: Samples, monitor: Monitor) -> None:
    if not len(samples) or samples.is_indicator:
        return
    low, high = samples.values.min(), samples.values.max()
    found = tr(
        "Indicator kriging takes samples coded 1 for ore and 0 for waste, but these run from "
        "{low:g} to {high:g}. If they are grades, code them at the cut-off first.",
        low=low,
        high=high,
    )
    if low < 0 or high > 1:
        raise InputError(found)
    # Means of coincident samples take few values.
    if len(np.unique(samples.values)) > _MOST_MEANS:
        monitor.warn(found)


def risk_index(p_ore: Floats, variance: Floats) -> Floats:
    return np.hypot(1 - p_ore, variance)


def called_ore(p_ore: Floats) -> Flags:
    return p_ore >= 0.5 - _ROUNDING


def class_codes(names: Texts) -> Ints:
    """Class names, also in Portuguese or Spanish, as indices of `CLASSES`. Anything else is -1."""
    codes = {
        name: code
        for name in set(names)
        for code, pattern in enumerate(_SPELLINGS)
        if re.fullmatch(pattern, name.lower())
    }
    return np.array([codes.get(name, -1) for name in names], dtype=np.int8)


def ore_of_classes(names: Texts) -> Floats:
    """What an earlier classification took for ore, so that only its limits change."""
    codes = class_codes(names)
    is_classified = np.isin(codes, (MEASURED, INDICATED, INFERRED))
    return np.select([is_classified, codes == WASTE], [1.0, 0.0], np.nan)


def limits_behind(risk: Floats, classes: Ints) -> ClassLimits:
    """The usual limits if they give these classes, or else the roundest that do."""
    found = []
    defaults = ClassLimits()
    for code, usual in ((MEASURED, defaults.measured), (INDICATED, defaults.indicated)):
        low = np.nanmax(risk[(classes >= 0) & (classes <= code)], initial=1e-3) - _ROUNDING
        high = np.nanmin(risk[(classes > code) & (classes <= INFERRED)], initial=np.inf)
        tried = [usual, *(np.ceil(low * 10**digits) / 10**digits for digits in range(1, 7))]
        found.append(float(next((limit for limit in tried if low <= limit < high), usual)))
    return ClassLimits(*sorted(found))


def classify(
    p_ore: Floats,
    variance: Floats,
    limits: ClassLimits = ClassLimits(),
    ore: Floats | None = None,
    barriers: Barriers | None = None,
) -> Classification:
    """Classify the blocks where `ore` is 1 or, without it, those with p of at least 0.5.

    A block with no estimate, or with NaN in `ore`, is unclassified. `barriers` can only lower a
    class. Without them this is the risk index alone, which calls more ore measured than the plugin
    does; `orerisk.api.classify_blocks` also applies the rules on holes, distance and spacing.
    """
    risk = risk_index(p_ore, variance)
    by_risk = (risk > limits.measured + _ROUNDING).astype(np.int8)
    by_risk += risk > limits.indicated + _ROUNDING
    by_risk[np.isnan(risk)] = UNCLASSIFIED
    if ore is None:
        by_risk[~called_ore(p_ore) & ~np.isnan(risk)] = WASTE
    else:
        by_risk[ore == 0] = WASTE
        by_risk[np.isnan(ore)] = UNCLASSIFIED
    classes, held_by = held_back(by_risk, barriers)
    # The two parts of the risk index reach the measured limit together when each is this large.
    threshold = limits.measured / np.sqrt(2)
    # Whatever rule holds a block back, more drilling is the remedy.
    sparse = (variance > threshold) | (held_by != NOT_HELD)
    contact = 1 - p_ore > threshold
    causes = np.select(
        [classes == MEASURED, classes >= UNCLASSIFIED, sparse & ~contact, contact & ~sparse],
        [LOW, NO_CAUSE, SPARSE, CONTACT],
        BOTH,
    ).astype(np.int8)
    return Classification(
        p_ore=p_ore,
        variance=variance,
        risk_index=risk,
        classes=classes,
        causes=causes,
        ir_classes=by_risk,
        held_by=held_by,
        interpreted=ore,
    )


def held_back(classes: Ints, barriers: Barriers | None) -> tuple[Ints, Ints]:
    """The classes that the rules allow, and the rule that bars each block from the next one up."""
    held_by = np.zeros(len(classes), dtype=np.int8)
    if barriers is None:
        return classes, held_by
    allowed = np.maximum(classes, barriers.best_class)
    rows = np.flatnonzero(allowed > classes)
    held_by[rows] = barriers.rules[allowed[rows] - 1, rows]
    aloft = barriers.in_air & (classes != WASTE)
    allowed[aloft], held_by[aloft] = WASTE, AIR
    return allowed, held_by
