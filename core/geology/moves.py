"""Intercepts that the geologist has moved to another body, or to none."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Ints
from ..errors import InputError
from ..language import tr
from ..notation import NUMBER, parse_number, split_list
from .intercepts import Intercepts
from .readings import Readings

_NONE = ("none", "nenhum", "ninguno")


@dataclass(frozen=True)
class Move:
    """A depth within the intercept. `body` counts from 1, and is 0 for none."""

    hole: str
    depth: float
    body: int


def parse_moves(text: str) -> list[Move]:
    moves = []
    for item in split_list(text):
        found = re.fullmatch(
            rf"(.+?)\s+({NUMBER})\s*:\s*(?:(?:body_?)?([1-9]\d*)|{'|'.join(_NONE)})", item, re.I
        )
        if found is None:
            raise InputError(
                tr(
                    "“{text}” must be a hole, a depth within its intercept, a colon, and a body or "
                    "none, as in {example}.",
                    text=item,
                    example="DH7 120: body_2",
                )
            )
        moves.append(Move(found[1], parse_number(found[2], "REASSIGN"), int(found[3] or 0)))
    return moves


def without_dropped(intercepts: Intercepts, readings: Readings, moves: list[Move]) -> Intercepts:
    dropped = [_row(move, intercepts, readings) for move in moves if not move.body]
    kept = intercepts.take(~np.isin(np.arange(len(intercepts)), dropped))
    if not len(kept):
        raise InputError(tr("Every intercept has been left out."))
    return kept


def with_moves(
    members: list[Ints], intercepts: Intercepts, readings: Readings, moves: list[Move]
) -> list[Ints]:
    """`members` are the intercepts of each body. One that is moved in puts out any other of its
    own hole.
    """
    for move in (move for move in moves if move.body):
        if move.body > len(members):
            raise InputError(
                tr(
                    "There is no body {number}. The last is {count}.",
                    number=move.body,
                    count=len(members),
                )
            )
        row = _row(move, intercepts, readings)
        members = [rows[rows != row] for rows in members]
        own = members[move.body - 1]
        members[move.body - 1] = np.union1d(
            own[intercepts.hole[own] != intercepts.hole[row]], [row]
        )
    return members


def refuse_moves_between_bodies(moves: list[Move]) -> None:
    if any(move.body for move in moves):
        raise InputError(
            tr(
                "This ore is not in thin bodies, so an intercept joins whatever ore is beside it. "
                "It can only be left out, with “none”."
            )
        )


def _row(move: Move, intercepts: Intercepts, readings: Readings) -> int:
    names = np.array([hole.name.casefold() for hole in readings.holes])[intercepts.hole]
    own = np.flatnonzero(names == move.hole.casefold())
    for row in own[
        (intercepts.tops[own] - 1e-3 <= move.depth) & (move.depth <= intercepts.bottoms[own] + 1e-3)
    ]:
        return int(row)
    listed = "; ".join(f"{intercepts.tops[row]:g}–{intercepts.bottoms[row]:g}" for row in own)
    raise InputError(
        tr(
            "Hole {hole} has no intercept at {depth:g}. Its intercepts are: {listed}.",
            hole=move.hole,
            depth=move.depth,
            listed=listed or "–",
        )
    )
