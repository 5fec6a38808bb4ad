"""The public drillhole tables, cut short, with their columns renamed, reordered and padded.

As a script it tries many more than the tests do, and counts the outcomes.
"""

import csv
import sys
import warnings
from collections import Counter
from functools import cache

import numpy as np
from deposits import shared

from orerisk import api
from orerisk.api.drillholes import study_data
from orerisk.core import InputError
from orerisk.core.monitor import UNWATCHED
from orerisk.core.study.compositing import CompositeSettings, composite_holes

# Each table's file, and its columns by role. The others are grades.
_XYZ = {"HOLE": "hole_ID", "X": "x", "Y": "y", "Z": "z"}
_ANGLES = {"HOLE": "hole_ID", "DEPTH": "depth", "AZIMUTH": "azimuth", "DIP": "dip"}
_ENDS = {"HOLE": "hole_ID", "FROM": "depth_from", "TO": "depth_to"}
DATABASES = {
    "babbitt": {
        "COLLAR": ("collar", {"HOLE": "BHID", "X": "XCOLLAR", "Y": "YCOLLAR", "Z": "ZCOLLAR"}),
        "SURVEY": ("survey", {"HOLE": "BHID", "DEPTH": "AT", "AZIMUTH": "AZ", "DIP": "DIP"}),
        "INTERVAL": ("assay", {"HOLE": "BHID", "FROM": "FROM", "TO": "TO", "GRADE": "CU"}),
    },
    "copper-creek": {
        "COLLAR": ("collar", _XYZ),
        "SURVEY": ("survey", _ANGLES),
        "INTERVAL": ("assay", {**_ENDS, "GRADE": "Cu_pct"}),
    },
    "forrestania": {
        "COLLAR": ("collar", _XYZ),
        "SURVEY": ("survey", _ANGLES),
        "INTERVAL": ("assay", {**_ENDS, "GRADE": "Ni_ppm"}),
    },
    "skarn": {
        "COLLAR": (
            "Collar",
            {"HOLE": "HOLE-ID", "X": "ESTE_X", "Y": "NORTE_Y", "Z": "COTA_Z", "LENGTH": "LENGTH"},
        ),
        "SURVEY": (
            "Survey",
            {"HOLE": "HOLE-ID", "DEPTH": "FROM", "AZIMUTH": "AZIMUTH", "DIP": "DIP"},
        ),
        "INTERVAL": ("Assays", {"HOLE": "DDH", "FROM": "From", "TO": "To", "GRADE": "Fe"}),
    },
}
# In English, Portuguese and Spanish. Many are in no list of the reader's.
NAMES = {
    "HOLE": (
        "HoleID;Site_ID;Drill Hole Name;Bore",
        "Furo;Cod_Sondagem;Nome",
        "Sondaje;Perforación",
    ),
    "X": (
        "Easting;MGA94_51_Easting;CollarEast;NAD83_X;Departure",
        "Leste;Coord_E_SIRGAS;UTM Leste;Abscissa",
        "Este;ESTE_X;Este PSAD56;Abscisa",
    ),
    "Y": (
        "Northing;MGA94_51_Northing;CollarNorth;NAD83_Y;Lat_Grid",
        "Norte;Coord_N_SIRGAS;UTM Norte;Ordenada",
        "Norte;NORTE_Y;Norte PSAD56;Ordenada",
    ),
    "Z": ("RL;Orig_RL;Height_AHD;Level", "Cota;Cota_Boca;Nível", "Elevación;COTA_Z;msnm"),
    "LENGTH": ("EOH;Hole_Depth;Metres", "Prof_Total;Metragem", "Largo;Longitud total;Metraje"),
    "FROM": ("From;Depth_From;Top;Begin", "De;Prof_Inicial;Topo", "Desde;Tramo_Ini;Techo"),
    "TO": ("To;Depth_To;Base;Stop", "Até;Prof_Final;Base", "Hasta;Tramo_Fin;Piso"),
    "DEPTH": ("Depth;Reading Depth;Station", "Prof;Prof_Leitura;Ponto", "Profundidad;Estación"),
    "AZIMUTH": ("Azimuth;Azi_Grid;Trend", "Azimute;Direção;Rumo", "Azimut;Rumbo;Orientación"),
    "DIP": ("Dip;Dip_Corrected;Plunge", "Mergulho;Caimento;Ângulo", "Manteo;Buz;Pendiente"),
    "GRADE": ("Grade;Assay", "Teor;Resultado", "Ley;Valor"),
}
PADDING = (
    ("Row", "Linha", "Fila"),
    ("Year", "Ano", "Año"),
    ("Logged", "Registro", "Registro"),
    ("Rig", "Sonda", "Equipo"),
    ("Remarks", "Observações", "Notas"),
    ("Temperature", "Temperatura", "Temperatura"),
    ("Ticket", "Etiqueta", "Boleta"),
)
MEANINGLESS = 3
HOLES, ROWS = 24, 25


@cache
def _read(database):
    tables = {}
    for prefix, (file, _) in DATABASES[database].items():
        text = shared(f"data/{database}/{file}.csv").read_text("utf-8-sig", "replace").splitlines()
        header, *rows = csv.reader(text, delimiter=";" if ";" in text[0] else ",")
        by_hole = {}
        for row in rows:
            by_hole.setdefault(row[0], []).append(row)
        tables[prefix] = header, by_hole
    return tables


def cut(database, rng):
    """A few dozen holes, each table as columns by role. Two more columns keep their names."""
    tables = _read(database)
    holes = sorted(set(tables["COLLAR"][1]) & set(tables["INTERVAL"][1]))
    holes, found = rng.permutation(holes)[:HOLES], {}
    for prefix, (header, by_hole) in tables.items():
        roles = {name: role for role, name in DATABASES[database][prefix][1].items()}
        kept = [*roles, *[name for name in header if name not in roles][:2]]
        rows = [row for hole in holes for row in by_hole.get(hole, [])[:ROWS]]
        found[prefix] = {roles.get(n, n): [row[header.index(n)] for row in rows] for n in kept}
    return found


def _padding(kind, count, rng):
    values = (
        np.arange(count) + 1,
        rng.randint(1985, 2024, count),
        20190100 + rng.randint(1, 29, count),
        rng.choice(["R1", "R2", "LF90"], count),
        np.full(count, ""),
        rng.uniform(12, 38, count).round(1),
        [f"T{number}" for number in rng.permutation(count) + 70_000],
    )
    return list(map(str, values[kind]))


def disguised(tables, language, rng):
    """The tables, and what each role's column is now called, by its parameter."""
    found, answers = {}, {}
    style = rng.randint(60)  # X and Y are named alike.
    for prefix, table in tables.items():
        count, columns = len(table["HOLE"]), []
        for role, cells in table.items():
            own = NAMES[role][language % MEANINGLESS].split(";") if role in NAMES else [role]
            columns.append(
                (role, own[(style if role in "XY" else rng.randint(60)) % len(own)], cells)
            )
        for kind in rng.permutation(len(PADDING))[: rng.randint(4)]:
            columns.append(("", PADDING[kind][language % MEANINGLESS], _padding(kind, count, rng)))
        found[prefix], letters = {}, rng.randint(2)
        for place, index in enumerate(rng.permutation(len(columns))):
            role, name, cells = columns[index]
            if language == MEANINGLESS:
                name = chr(ord("A") + place) if letters else f"col{place + 1}"
            name = (str, str.upper, str.lower)[style % 3](name)
            found[prefix][name], answers[f"{prefix}_{role}"] = cells, name
    return found, answers


def write(tables, folder):
    """The files' names say nothing. Gives each role's file."""
    folder.mkdir(exist_ok=True)
    for number, table in enumerate(tables.values()):
        with (folder / f"{number}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([list(table), *zip(*table.values())])
    return {f"{prefix}S": f"{number}.csv" for number, prefix in enumerate(tables)}


def composites(grade, folder=None, **given):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        holes = api.read_drillholes(folder, progress=False, dip_convention="both down", **given)
    quiet = UNWATCHED.quiet()
    read = study_data(holes).read_holes("", quiet)
    found = composite_holes(read, CompositeSettings(length=10), quiet).composites
    rows = np.column_stack([found.xyz, found.tops, found.bottoms, found.grades[grade]])
    # A padding of numbers is composited too, also where the grade is missing.
    return rows[np.isfinite(rows[:, -1])]


def outcome(database, language, seed, folder):
    """Whether it came out the same, was asked about or was wrong, or how a question fell short."""
    rng = np.random.RandomState(seed)
    tables = cut(database, rng)
    keywords = {"COLLARS": "collars", "SURVEYS": "surveys", "INTERVALS": "assays"}
    plain = {keywords[f"{prefix}S"]: table for prefix, table in tables.items()}
    expected = composites("GRADE", **plain)
    tables, answers = disguised(tables, language, rng)
    answers |= write(tables, folder)
    given = {"columns": {}}
    for verdict in ("same", "asked", "asked twice", "asked three times"):
        try:
            found = composites(answers["INTERVAL_GRADE"], folder, **given)
        except InputError as question:
            offered = {(each.setting, each.value) for each in question.remedies}
            right = {(setting, answers.get(setting)) for setting, _ in offered}
            if not offered or not right <= offered:
                return f"no right answer: {question.cause} {right}"
            for setting, value in right:
                (given if setting in keywords else given["columns"])[
                    keywords.get(setting, setting)
                ] = value
            continue
        is_same = found.shape == expected.shape and np.allclose(found, expected, 0, 1e-6)
        return verdict if is_same else "wrong"
    return "asked without end"


if __name__ == "__main__":
    import tempfile
    from itertools import product
    from pathlib import Path

    counts = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for case in product(DATABASES, range(4), range(*map(int, sys.argv[1:]))):
            counts[result := outcome(*case, Path(scratch))] += 1
            if result not in ("same", "asked"):
                print(case, result)
    print(dict(counts))
