"""The usual English, Portuguese and Spanish names of columns."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.language import tr
from ...core.names import plain_name, without_unit
from ...core.units import GRADE_UNITS, unit_in

_AXIS = (
    "{0}c {0}centre {0}center {0}cen centroid{0} {0}centroid {0}centro centro{0} {0}world "
    "{0}collar collar{0} {0} mid{0} {0}mid coord{0} {0}coord coordenada{0} utm{0} {0}utm "
    "{0}location {0}loc {0}pt {0}m "
)
_COMPASS = (
    ("easting", "northing"),
    ("east", "north"),
    ("leste", "norte"),
    ("este", "norte"),
    ("utme", "utmn"),
    *(
        (f"{east}x", f"{north}y")
        for east, north in (("east", "north"), ("este", "norte"), ("leste", "norte"))
    ),
)
# In order of preference, written as `plain_name` gives them.
ROLES = {
    "x": _AXIS.format("x") + "easting east leste este utme eastx estex lestex",
    "y": _AXIS.format("y") + "northing north norte utmn northy nortey",
    "z": _AXIS.format("z")
    + "elevation elev rl cota elevacao elevacion altitude altitud cotaz elevz",
    "longitude": "longitude longitud lon long",
    "latitude": "latitude latitud lat",
    "hole": "holeid bhid dhid hole drillhole drillholeid holename holeno borehole furo idfuro "
    "furoid nomefuro sondagem sondaje idsondaje sondeo pozo taladro barreno ddh ddhid",
    "from": "from fromdepth depthfrom mfrom fromm sampfrom de desde inicio",
    "to": "to todepth depthto mto tom sampto ate hasta fim fin a",
    "at": "at depth surveydepth distance md prof profundidade profundidad distancia",
    "length": "maxdepth totaldepth finaldepth enddepth eoh depth length proffinal prof "
    "profundidade profundidad comprimento largo",
    "azimuth": "azimuth az azi azm azim brg bearing azimute azimut",
    "dip": "dip mergulho inclinacao inclinacion inclination incl inc buzamiento manteo",
    "rock": "lithology litho lith rock rocktype rockcode litologia lito litotipo rocha roca",
    "time": "datetime timestamp datahora fechahora time hora horario hour hhmm tempo tiempo "
    "minutes minutos elapsed elapsedminutes min date data fecha",
    "sample": "sampleid sample sampleno samplenumber sampid amostra idamostra muestra id fid",
    "date": "date data fecha day dia",
    "density": "density dens sg bulkdensity densidade densidad",
    "tonnes": "tonnes tonnage toneladas tonelagem tonelaje",
    "flow": "flow flowrate massflow feedrate throughput tph th vazao vazaomassica caudal flujo",
    "mass": "mass massa masa weight peso",
}

# One of these among a header's words tells its role, whatever datum, grid or unit goes with it.
_WORDS = {
    "x": "x easting eastings east leste este e",
    "y": "y northing northings north norte n",
    "z": "z elevation elev rl mrl cota elevacao elevacion altitude altitud altura height ahd",
    "from": "from de desde inicio inicial start top",
    "to": "to ate hasta fim fin final end bottom base",
    "at": "depth distance prof profundidade profundidad distancia",
    "length": "depth eoh td length prof profundidade profundidad comprimento largo",
    "azimuth": "azimuth az azi azm azim brg bearing azimute azimut rumbo rumo",
    "dip": "dip mergulho inclinacao inclinacion inclination incl buzamiento manteo",
}
# With one of these, the column is a size, an error, or a place other than the row's own.
_NO_POSITION = (
    "size dim inc length tam tamanho tamano start end toe error err offset index cell block lag d n"
)
_ELEMENTS = (
    "au ag cu pb zn ni co fe mn mo sn li pt pd cr ti al mg ca sb bi nb ta "
    "sio2 al2o3 fe2o3 p2o5 tio2 mgo cao li2o u3o8 wo3 grade teor ley"
)


def words_in(name: str) -> list[str]:
    """Of `MGA94_51_Easting` or `CollarRL`, as `plain_name` gives them."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", name)
    return [plain_name(word) for word in re.findall(r"[^\W\d_]+|\d+", parted)]


def worded(role: str, names: Sequence[str]) -> list[str]:
    """The columns with the most usual name for the role or, failing that, with a word for it."""
    words = set(_WORDS.get(role, "").split())
    return recognised(role, names) or [
        name for name in names if words & set(words_in(name)) and unit_in(name) not in GRADE_UNITS
    ]


def worded_positions(names: Sequence[str]) -> list[dict[str, str]]:
    """Each X and Y whose headers differ only in the word for the axis, with the Z that goes with
    them if there is one.
    """

    def others(name: str, axis: str) -> list[str] | None:
        words = words_in(name)
        rest = [word for word in words if word not in _WORDS[axis].split()]
        return rest if rest != words and not set(rest) & set(_NO_POSITION.split()) else None

    rests = {axis: {name: others(name, axis) for name in _bare(names)} for axis in "xyz"}
    elevations = [name for name, rest in rests["z"].items() if rest is not None]
    found = []
    for x, rest in rests["x"].items():
        y, z = ([n for n, own in rests[axis].items() if own == rest and n != x] for axis in "yz")
        if rest is not None and len(y) == 1:
            z = z or recognised("z", names) or elevations
            found.append({"x": x, "y": y[0], **({"z": z[0]} if len(z) == 1 else {})})
    return found


def is_named_as_grade(name: str) -> bool:
    first = plain_name(re.split(r"[\W_]", name)[0])
    return unit_in(name) in GRADE_UNITS or first in _ELEMENTS.split()


def role_in_words(role: str) -> str:
    return {
        "x": tr("the easting"),
        "y": tr("the northing"),
        "z": tr("the elevation"),
        "hole": tr("the hole name"),
        "from": tr("the start of the interval"),
        "to": tr("the end of the interval"),
        "at": tr("the survey depth"),
        "length": tr("the hole length"),
        "azimuth": tr("the azimuth"),
        "dip": tr("the dip"),
        "time": tr("the time"),
        "mass": tr("the mass"),
        "tonnes": tr("the tonnes"),
        "flow": tr("the flow"),
    }.get(role, role)


def recognised(role: str, names: Sequence[str]) -> list[str]:
    """The columns that bear the most usual name for the role. More than one is a tie."""
    is_axis = role in ("x", "y", "z")
    bare = _bare(names) if is_axis else {name: without_unit(name) for name in names}
    for usual in ROLES[role].split():
        if matches := [name for name, key in bare.items() if key == usual]:
            return matches
    return []


def _bare(names: Sequence[str]) -> dict[str, str]:
    """The names that could be coordinates: not assays, and not Micromine's block sizes."""
    return {
        name: without_unit(name)
        for name in names
        if unit_in(name) not in GRADE_UNITS and not (name[:1] == "_" and name[1:] in names)
    }


def coordinate_sets(names: Sequence[str]) -> list[list[list[str]]]:
    """The columns that may be X, Y and Z, for each family of names that has both X and Y."""
    bare, sets = _bare(names), []
    families = [tuple(form.format(axis) for axis in "xyz") for form in _AXIS.split()]
    for family in (*families, *((x, y, "") for x, y in _COMPASS)):
        x, y, z = ([name for name, key in bare.items() if key and key == own] for own in family)
        if x and y:
            sets.append([x, y, z or recognised("z", names)])
    return sets


def coordinate_columns(names: Sequence[str]) -> dict[str, str]:
    """X, Y and perhaps Z, recognised as a set. Empty where there is none, or it is in doubt.

    Y is also yttrium, so it serves only beside X, and only if no column is a northing without its
    own easting.
    """
    names, sets = list(names), coordinate_sets(names)
    if not sets:
        east, north = (
            recognised(role, [n for n in names if without_unit(n) != "y"]) for role in "xy"
        )
        sets = [[east, north, recognised("z", names)]] if east and north else []
    if not sets:
        # A lone E and N may be anything.
        found = [p for p in worded_positions(names) if len(p["x"]) > 1 or "z" in p]
        return found[0] if len(found) == 1 else {}
    if max(map(len, sets[0][:2])) > 1:
        return {}
    (x,), (y,), z = sets[0]
    if without_unit(y) == "y":
        others = recognised("y", [name for name in names if name not in (y, f"_{y}")])
        if others and len(sets) == 1:
            return {}
        # A second column of the same name is numbered on reading.
        following = names[names.index(x) + 1 :][:1]
        y = following[0] if following and following[0].casefold() == f"{y}_2".casefold() else y
    return {"x": x, "y": y, **({"z": z[0]} if len(z) == 1 else {})}
