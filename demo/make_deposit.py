"""Writes the synthetic iron deposit. Nothing in it is real data.

A folded band of itabirite (ITA) and hematite (HEM) lies between quartzite (QTZ) and phyllite
(PHY), with lenses of schist (SCH) inside it. Run from the repository: python demo/make_deposit.py
"""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

import gstools
import numpy as np
from osgeo import gdal

HERE = Path(__file__).parent
SEED = 2012
CORNER = np.array([5000.0, 8000.0, 760.0])
SIZE = np.array([25.0, 25.0, 10.0])
COUNTS = np.array([48, 32, 24])
DENSITY = {"HEM": 4.2, "ITA": 3.4, "SCH": 2.6, "PHY": 2.5, "QTZ": 2.65}


def random_field(points: np.ndarray, lengths: Sequence[float], number: int) -> np.ndarray:
    model = gstools.Gaussian(dim=len(lengths), len_scale=list(lengths))
    return gstools.SRF(model, seed=SEED + number, mode_no=300)(points[:, : len(lengths)].T)


def topography(points: np.ndarray) -> np.ndarray:
    ridge = 40 * np.exp(-(((points[:, 1] - 8330) / 260) ** 2))
    return 935 + ridge + 9 * random_field(points, (260, 200), 0)


def geology(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rock code and the iron grade (%) at each point."""
    x, y, z = (points - CORNER).T
    fold = 125 + 38 * np.cos(2 * np.pi * (y - 270 - 0.08 * x) / 620) - 0.02 * x
    above = z - fold - 7 * random_field(points, (220, 140), 1)
    taper = 1 - ((x - 600) / 560) ** 4 - ((y - 400) / 350) ** 4
    half_thickness = 52 * taper + 6 * random_field(points, (200, 130), 2)
    rich = random_field(points, (170, 90, 28), 3)
    rock = np.where(above > 0, "PHY", "QTZ")
    band = np.abs(above) < half_thickness
    rock[band] = np.where(rich > 0.5, "HEM", "ITA")[band]
    rock[band & (random_field(points, (130, 70, 14), 4) > 1.45)] = "SCH"
    detail = random_field(points, (45, 30, 9), 5)
    ore = np.minimum(51 + 8 * rich + 2.5 * detail, 68.5).clip(31)
    return rock, np.where(np.isin(rock, ("HEM", "ITA")), ore, (11 + 3.5 * detail).clip(1))


def write(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with (HERE / name).open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        writer.writerows([f"{v:g}" if isinstance(v, float) else v for v in row] for row in rows)


def write_blocks() -> None:
    xyz = CORNER + SIZE * (np.indices(COUNTS[::-1]).reshape(3, -1)[::-1].T + 0.5)
    xyz = xyz[xyz[:, 2] < topography(xyz)]
    rock, iron = geology(xyz)
    rows = zip(*xyz.T, rock, iron.round(1), (DENSITY[code] for code in rock), strict=True)
    write("blocks.csv", ["XC", "YC", "ZC", "ROCK", "FE", "DENSITY"], rows)


def write_topography(cell: float = 12.5, margin: float = 200) -> None:
    width, height = ((COUNTS * SIZE)[:2] + 2 * margin) // cell
    west, north = CORNER[0] - margin, CORNER[1] - margin + height * cell
    row, column = np.indices((int(height), int(width))).reshape(2, -1) + 0.5
    heights = topography(np.column_stack([west + column * cell, north - row * cell]))
    raster = gdal.GetDriverByName("GTiff").Create(
        str(HERE / "topography.tif"), int(width), int(height), 1, gdal.GDT_Float32
    )
    raster.SetGeoTransform((west, cell, 0, north, 0, -cell))
    raster.SetMetadataItem("TIFFTAG_IMAGEDESCRIPTION", "Synthetic topography for the OreRisk demo")
    raster.GetRasterBand(1).WriteArray(heights.reshape(int(height), -1).round(1))
    raster.FlushCache()


def write_holes(count: int = 46) -> None:
    """Irregular inclined holes that wander a little, logged and assayed every 5 m."""
    rng = np.random.default_rng(SEED)
    collars, surveys, assays, logs, samples = [], [], [], [], []
    spots: list[np.ndarray] = []
    while len(spots) < count:
        spot = CORNER[:2] + rng.beta(1.7, 2.0, 2) * (COUNTS * SIZE)[:2]
        if all(np.hypot(*(spot - other)) > 60 for other in spots):
            spots.append(spot.round(1))
    for number, spot in enumerate(spots):
        hole, top = f"SYN-{number + 1:02d}", round(topography(spot[None])[0], 1)
        azimuth, dip = rng.choice([0, 180]) + rng.normal(0, 15), -rng.uniform(58, 85)
        depth = 10 * ((top - CORNER[2] - rng.uniform(10, 45)) / -np.sin(np.radians(dip)) // 10)
        at = np.arange(0, depth + 0.1, 2.5)
        azimuths, dips = azimuth + at * rng.normal(0, 0.02), dip + at * rng.uniform(0, 0.02)
        a, d = np.radians(azimuths), np.radians(dips)
        heading = np.column_stack([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)])
        path = [*spot, top] + np.cumsum(1.25 * (heading[1:] + heading[:-1]), axis=0)
        rock, iron = geology(path[::2])
        iron = (iron + rng.normal(0, 1.2, len(iron))).clip(0.5, 69.5).round(1)
        collars.append((hole, *spot, top, depth))
        stations = zip(at[::20], azimuths[::20].round(1) % 360, dips[::20].round(1), strict=True)
        surveys += [(hole, *station) for station in stations]
        assays += [(hole, 5 * i, 5 * i + 5, grade) for i, grade in enumerate(iron)]
        breaks = [0, *np.flatnonzero(rock[1:] != rock[:-1]) + 1, len(rock)]
        logs += [(hole, 5 * breaks[i], 5 * end, rock[end - 1]) for i, end in enumerate(breaks[1:])]
        for i in range(0, len(rock), 2):
            grade = iron[i : i + 2].mean().round(2)
            samples.append((hole, *path[2 * i + 1].round(1), rock[i], grade))
    write("collars.csv", ["HOLE_ID", "X", "Y", "Z", "DEPTH"], collars)
    write("surveys.csv", ["HOLE_ID", "AT", "AZIMUTH", "DIP"], surveys)
    write("assays.csv", ["HOLE_ID", "FROM", "TO", "FE"], assays)
    write("lithology.csv", ["HOLE_ID", "FROM", "TO", "ROCK"], logs)
    write("samples.csv", ["HOLE_ID", "X", "Y", "Z", "ROCK", "FE"], samples)


if __name__ == "__main__":
    write_blocks()
    write_topography()
    write_holes()
