"""How a grade changes down the holes, across the contact between two domains."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.stats import t as student

from ..arrays import Floats, Ints, Texts
from .intercepts import down_the_holes

# Samples on each side of a contact.
STEPS = 6
FEWEST_CROSSINGS = 5
SHARP, GRADUAL, UNCLEAR = "sharp", "gradual", "unclear"
# In usual sample lengths. Across a longer gap, the contact could be anywhere.
_WIDEST_GAP = 1.6
# On an even ramp, the step at the contact is no larger than the steps beside it.
_SHARPER = 2


@dataclass(frozen=True, eq=False)
class Contact:
    """`grades` has a row for each crossing, and a column for each sample from deep in the `first`
    domain to deep in the `second`: NaN where the domain is thinner. `step` is the sample length.
    """

    first: str
    second: str
    grades: Floats
    step: float

    @property
    def distances(self) -> Floats:
        return (np.arange(-STEPS, STEPS) + 0.5) * self.step

    @property
    def counts(self) -> Ints:
        return np.isfinite(self.grades).sum(axis=0)

    @property
    def means(self) -> Floats:
        return np.nansum(self.grades, axis=0) / np.where(self.counts, self.counts, np.nan)

    @property
    def errors(self) -> Floats:
        """The standard error of each mean."""
        freedom = np.where(self.counts > 1, self.counts * (self.counts - 1), np.nan)
        return np.sqrt(np.nansum((self.grades - self.means) ** 2, axis=0) / freedom)

    @property
    def kind(self) -> str:
        """Sharp if the grade steps at the contact, and gradual if it only differs further in."""
        changes = np.diff(self.grades, axis=1)
        jump = changes[:, STEPS - 1]
        beside = changes[:, [STEPS - 3, STEPS - 2, STEPS, STEPS + 1]]
        ramp = np.nansum(beside) / max(np.isfinite(beside).sum(), 1)
        if _differs_from_zero(jump) and abs(jump.mean()) > _SHARPER * abs(ramp):
            return SHARP
        first, second = (np.nanmean(side, axis=1) for side in np.split(self.grades, 2, axis=1))
        return GRADUAL if _differs_from_zero(second - first) else UNCLEAR


def contacts(xyz: Floats, holes: Ints, domains: Texts, values: Floats) -> list[Contact]:
    """Those that enough holes cross, the best known first. A sample with no domain parts its
    neighbours, and each sample serves the nearer of the contacts above and below it.
    """
    known = np.flatnonzero((domains != "") & np.isfinite(values))
    order = known[down_the_holes(xyz[known], holes[known])] if len(known) else known
    names, code = np.unique(domains[order].astype(str), return_inverse=True)
    gaps = np.linalg.norm(np.diff(xyz[order], axis=0), axis=1)
    in_hole = np.diff(holes[order]) == 0
    if not (in_hole & (gaps > 0)).any():
        return []
    step = float(np.median(gaps[in_hole & (gaps > 0)]))
    is_joined = in_hole & (gaps <= _WIDEST_GAP * step)
    is_contact = is_joined & (np.diff(code) != 0)
    run = np.append(0, np.cumsum(~is_joined | is_contact))
    above = np.flatnonzero(is_contact)
    grades = _profiles(values[order], run, above)
    upper, lower = code[above], code[above + 1]
    is_reversed = upper > lower
    grades[is_reversed] = grades[is_reversed, ::-1]
    pairs = np.minimum(upper, lower) * len(names) + np.maximum(upper, lower)
    found = []
    for pair in np.flatnonzero(np.bincount(pairs) >= FEWEST_CROSSINGS):
        first, second = divmod(pair, len(names))
        found.append(Contact(str(names[first]), str(names[second]), grades[pairs == pair], step))
    return sorted(found, key=lambda contact: -len(contact.grades))


def _profiles(values: Floats, run: Ints, above: Ints) -> Floats:
    """A row for each contact, which follows the sample `above`: the values on both sides of it.

    `run` numbers the unbroken stretches of one domain in one hole.
    """
    # A run with a contact at both ends gives half of itself to each, rounded up.
    ends = np.bincount(np.append(run[above], run[above + 1]), minlength=run[-1] + 1)
    reach = np.ceil(np.bincount(run) / np.maximum(ends, 1))
    offsets = np.arange(1 - STEPS, STEPS + 1)
    own_run = np.where(offsets > 0, run[above + 1, None], run[above, None])
    is_near = np.abs(offsets - 0.5) < reach[own_run]
    rows = (above[:, None] + offsets).clip(0, len(values) - 1)
    return np.where(is_near, values[rows], np.nan)


def _differs_from_zero(changes: Floats) -> bool:
    """At 95%, by Student's t."""
    error = changes.std(ddof=1) / np.sqrt(len(changes))
    return bool(abs(changes.mean()) > student.ppf(0.975, len(changes) - 1) * error + 1e-12)
