"""Reads variogram models and search ellipsoids from text, and points at mistakes."""

from __future__ import annotations

import re
from typing import NoReturn

from ..errors import InputError
from ..geometry.ellipsoid import Ellipsoid
from ..language import tr
from ..notation import NUMBER, parse_number
from .model import SHAPES, TEXT_VERSION, Structure, VariogramModel

_WORD = r"[^\W\d_]+"
_LONG_NAMES = {
    "nugget": "nug",
    "spherical": "sph",
    "exponential": "exp",
    "gaussian": "gau",
    "linear": "lin",
    "periodic": "per",
}


class _Scanner:
    def __init__(self, text: str, what: str, example: str) -> None:
        self.text = text.strip().replace("\N{MINUS SIGN}", "-")
        self.what, self.example = what, example
        self.position = self.token_start = 0

    def take(self, pattern: str) -> str | None:
        rest = self.text[self.position :]
        self.token_start = self.position + len(rest) - len(rest.lstrip())
        match = re.compile(pattern).match(self.text, self.token_start)
        if match is None:
            return None
        self.position = match.end()
        return match.group()

    def expect(self, pattern: str, problem: str) -> str:
        token = self.take(pattern)
        return self.fail(problem) if token is None else token

    def number(self, problem: str) -> float:
        return parse_number(self.expect(NUMBER, problem), self.what)

    def fail(self, problem: str) -> NoReturn:
        raise InputError(
            tr(
                "{what}: {problem} at character {position}: “{marked}”. Example: {example}",
                what=self.what,
                problem=problem,
                position=self.token_start + 1,
                marked=f"{self.text[: self.token_start]}▶{self.text[self.token_start :]}",
                example=self.example,
            )
        )


def parse_model(text: str, is_cross: bool = False) -> VariogramModel:
    """Read text such as `0.3 nug + 0.7 sph(60/30 azimuth=160)`. A cross model may be negative."""
    scanner = _Scanner(text, tr("Variogram model"), "0.3 nug + 0.7 sph(60/30 azimuth=160)")
    nugget, structures = 0.0, []
    while True:
        contribution = scanner.number(tr("expected a contribution"))
        if contribution < 0 and not is_cross:
            scanner.fail(tr("a contribution cannot be negative"))
        scanner.take(r"\*")
        name = (scanner.take(_WORD) or "").lower()
        shape = _LONG_NAMES.get(name, name)
        if shape == "nug":
            nugget += contribution
            scanner.take(r"\(\s*0?\s*\)")
        elif shape in SHAPES:
            scanner.expect(r"\(", tr("expected a range in brackets"))
            structures.append(Structure(contribution, shape, _ellipsoid(scanner)))
            scanner.expect(r"\)", tr("expected a closing bracket"))
        else:
            scanner.fail(tr("expected a shape ({shapes})", shapes=", ".join(["nug", *SHAPES])))
        trusted = _trusted_range(scanner) if scanner.take(r"\[") else None
        if scanner.take(r"\Z") is not None:
            return VariogramModel(nugget, tuple(s for s in structures if s.contribution), trusted)
        scanner.expect(r"\+|(?=-\d)", tr("expected + between structures"))


def _trusted_range(scanner: _Scanner) -> float:
    """From the brackets that end a fitted model's text, as in `[v2 trusted=420]`."""
    problem = tr("expected the fit's record, such as {example}", example="[v2 trusted=420]")
    if int(scanner.expect(r"[vV]\d{1,6}", problem)[1:]) > TEXT_VERSION:
        raise InputError(
            tr("{name} is from a newer OreRisk. Update the plugin to open it.", name=scanner.what)
        )
    scanner.expect(r"(?i)trusted\s*=(?!\s*-)", problem)
    trusted = scanner.number(problem)
    scanner.expect(r"\]\Z", problem)
    return trusted


def parse_ellipsoid(text: str) -> Ellipsoid:
    """Read text such as `500` or `300/150/40 azimuth=30 dip=-20`."""
    scanner = _Scanner(text, tr("Search ellipsoid"), "300/150/40 azimuth=30 dip=-20")
    ellipsoid = _ellipsoid(scanner)
    scanner.expect(r"\Z", tr("expected azimuth, dip or rake"))
    return ellipsoid


def _ellipsoid(scanner: _Scanner) -> Ellipsoid:
    radii: list[float] = []
    while not radii or (len(radii) < 3 and scanner.take("/")):
        radii.append(scanner.number(tr("expected a range")))
        if radii[-1] <= 0:
            scanner.fail(tr("a range must be above zero"))
    angles: dict[str, float] = {}
    while word := scanner.take(rf"[,;]?\s*{_WORD}"):
        name = word.lstrip(",;").strip().lower()
        if name not in ("azimuth", "dip", "rake"):
            scanner.fail(tr("expected azimuth, dip or rake"))
        if name in angles:
            scanner.fail(tr("this angle is given twice"))
        scanner.expect("=", tr("expected = and an angle"))
        angles[name] = scanner.number(tr("expected an angle in degrees"))
        if abs(angles[name]) > (90 if name == "dip" else 360):
            scanner.fail(tr("this angle is out of range"))
    # A range that is left out equals the last one given.
    major, semi_major, minor = (radii + radii[-1:] * 2)[:3]
    return Ellipsoid(major, semi_major, minor, **angles)
