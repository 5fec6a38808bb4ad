"""Settles which way is down, and turns a hole's survey rows into clean stations."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..language import tr
from ..remarks import Remedy
from .desurvey import doglegs, headings
from .records import CHANGED, KEPT, LEFT_OUT, Surveys

DETECT, NEGATIVE_DOWN, POSITIVE_DOWN, ALL_DOWN, FROM_VERTICAL = range(5)
_SHARP_TURN, _IMPOSSIBLE_TURN = 20, 150
# Flatter than this, a hole may really pass from falling to rising.
_FLAT = 15
# Few holes are drilled flatter than this.
_FLATTEST_USUAL_DIP = 40


@dataclass(frozen=True)
class DipRule:
    """`down` is the sign that the sheet gives to most downward holes."""

    down: int
    ignores_sign: bool = False
    upward: Collection[str] = ()
    is_from_vertical: bool = False

    def statement(self) -> str:
        if self.is_from_vertical:
            return tr("Dip convention: inclinations are from the vertical, and 0 points down.")
        if self.ignores_sign:
            return tr(
                "Dip convention: every hole goes down whatever its sign, except those "
                "listed as going upward."
            )
        if self.down < 0:
            return tr("Dip convention: negative dips point down.")
        return tr("Dip convention: positive dips point down.")


def dip_remedies(*conventions: int) -> list[Remedy]:
    actions = {
        NEGATIVE_DOWN: tr("Read negative dips as down"),
        POSITIVE_DOWN: tr("Read positive dips as down"),
        ALL_DOWN: tr("Read both signs as down"),
        FROM_VERTICAL: tr("Read the angles from the vertical"),
    }
    return [Remedy(actions[each], "DIP_CONVENTION", each) for each in conventions]


def upward_remedy() -> Remedy:
    return Remedy(tr("List any holes that really go upward"), "UPWARD_HOLES")


def from_horizontal(surveys: Surveys, convention: int) -> Surveys:
    """Gyro and well tools measure from the vertical: 0 is down, and 90 level."""
    if convention == FROM_VERTICAL:
        return replace(surveys, dips=surveys.dips - 90)
    dips = surveys.dips[np.isfinite(surveys.dips)]
    if convention == DETECT and surveys.is_inclination and _are_unlike_dips(dips):
        raise InputError(
            tr(
                "{table}: the inclinations are about {angle:g}°. As dips they would lay "
                "the holes nearly flat, so they may be measured from the vertical.",
                table=surveys.title,
                angle=round(float(np.median(dips))),
            ),
            *dip_remedies(FROM_VERTICAL, POSITIVE_DOWN, NEGATIVE_DOWN, ALL_DOWN),
        )
    return surveys


def _are_unlike_dips(angles: Floats) -> bool:
    if not len(angles) or angles.min() < 0:
        return False
    # No dip is over 90°.
    return bool(np.median(angles) < _FLATTEST_USUAL_DIP or np.mean(angles > 90) > 0.1)


def dip_rule(usual_dips: Iterable[float], convention: int, upward: Collection[str]) -> DipRule:
    """When detecting, the sign of most holes is down; a large minority is a question for
    the user.
    """
    signs = np.sign(list(usual_dips))
    negative, positive = int((signs < 0).sum()), int((signs > 0).sum())
    if convention == DETECT and 3 * min(negative, positive) > negative + positive:
        raise InputError(
            tr(
                "{negative} {negative:hole has|holes have} negative dips and {positive} "
                "{positive:has|have} positive dips, so it is not clear which way is down.",
                negative=negative,
                positive=positive,
            ),
            *dip_remedies(NEGATIVE_DOWN, POSITIVE_DOWN, ALL_DOWN),
            upward_remedy(),
        )
    commonest = 1 if positive > negative else -1
    stated = {NEGATIVE_DOWN: -1, POSITIVE_DOWN: 1, FROM_VERTICAL: -1}
    return DipRule(
        down=stated.get(convention, commonest),
        ignores_sign=convention == ALL_DOWN,
        upward=upward,
        is_from_vertical=convention == FROM_VERTICAL,
    )


def valid_stations(surveys: Surveys, rows: Ints) -> Ints:
    """The usable rows, in order of depth."""
    kept: list[int] = []
    known = rows[np.isfinite(surveys.depths[rows])]
    if (np.diff(surveys.depths[known]) < 0).any():
        surveys.report(
            rows[0], "unsorted_survey", CHANGED, tr("The stations were sorted by depth.")
        )
    for index in rows[np.argsort(surveys.depths[rows], kind="stable")]:
        depth, azimuth, dip = surveys.depths[index], surveys.azimuths[index], surveys.dips[index]
        has_azimuth = abs(azimuth) <= 360 or (np.isnan(azimuth) and abs(dip) == 90)
        if not (depth >= 0 and abs(dip) <= 90 and has_azimuth):
            detail = tr("The depth, azimuth or dip is missing or out of range.")
            surveys.report(index, "bad_survey", LEFT_OUT, detail)
        elif kept and depth == surveys.depths[kept[-1]]:
            detail = tr("Row {row} has a station at the same depth.", row=surveys.rows[kept[-1]])
            surveys.report(index, "duplicate_survey", LEFT_OUT, detail)
        else:
            kept.append(index)
    return np.array(kept, dtype=int)


def usual_dip(surveys: Surveys, rows: Ints) -> float:
    """A dip with the sign of most of the hole's stations or, in a tie, of its first."""
    dips = surveys.dips[rows]
    return float(np.abs(dips).mean() * np.sign(np.sign(dips).sum() or dips[0]))


def stations(
    surveys: Surveys, rows: Ints, rule: DipRule, key: str, end: float
) -> tuple[Floats, Floats]:
    """Depths and headings. Every hole that is flipped, or that rises, is reported."""
    rows, dips = _negative_down(surveys, rows, rule, key)
    heading = headings(np.nan_to_num(surveys.azimuths[rows]), dips)
    rows, heading = _without_reversals(surveys, rows, heading)
    depths = surveys.depths[rows]
    if depths[0] > 0:
        detail = tr(
            "The first station is at {depth:g}; its direction is used from the collar.",
            depth=depths[0],
        )
        surveys.report(rows[0], "no_collar_station", KEPT, detail)
    if depths[-1] > 2 * end + 100:
        detail = tr("The station is far past the end of the hole, at {depth:g}.", depth=end)
        surveys.report(rows[-1], "survey_past_end", KEPT, detail)
    return depths, heading


def _negative_down(surveys: Surveys, rows: Ints, rule: DipRule, key: str) -> tuple[Ints, Floats]:
    """The rows whose sign can be believed, and their dips with negative as down."""
    dips = -rule.down * surveys.dips[rows]
    usual = -rule.down * usual_dip(surveys, rows)
    if rule.ignores_sign or key in rule.upward:
        forced = np.abs(dips) * (1 if key in rule.upward else -1)
        if (forced != dips).any():
            way = tr("upward") if key in rule.upward else tr("downward")
            detail = tr("The sign of the dip was overruled, and the hole taken as {way}.", way=way)
            surveys.report(rows[np.argmax(forced != dips)], "dip_flipped", CHANGED, detail)
        dips = forced
    else:
        stray = (dips * usual < 0) & (np.abs(dips) > _FLAT) & (np.abs(dips).min() > _FLAT)
        for index in rows[stray]:
            detail = tr("The dip has the opposite sign to the rest of the hole.")
            surveys.report(index, "dip_sign", LEFT_OUT, detail)
        rows, dips = rows[~stray], dips[~stray]
        if usual > 0:
            detail = tr("The hole goes upward. If it should not, mend the sign of its dips.")
            surveys.report(rows[0], "upward_hole", KEPT, detail, *dip_remedies(ALL_DOWN))
    return rows, dips


def _without_reversals(surveys: Surveys, rows: Ints, heading: Floats) -> tuple[Ints, Floats]:
    """Turns that are only sharp are reported, and kept."""
    while (turns := np.degrees(doglegs(heading))).max(initial=0) > _IMPOSSIBLE_TURN:
        at = int(np.argmax(turns > _IMPOSSIBLE_TURN)) + 1
        surveys.report(rows[at], "dogleg", LEFT_OUT, tr("The hole turns back on itself."))
        rows, heading = np.delete(rows, at), np.delete(heading, at, axis=0)
    for leg in np.flatnonzero(turns > _SHARP_TURN):
        detail = tr("The hole turns {angle:.0f}° since the station before.", angle=turns[leg])
        surveys.report(rows[leg + 1], "dogleg", KEPT, detail)
    return rows, heading
