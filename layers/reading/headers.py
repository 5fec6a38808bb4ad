"""The usual English, Portuguese and Spanish names of columns."""

from collections.abc import Sequence

from ...core.language import tr
from ...core.names import without_unit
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
    if not sets or max(map(len, sets[0][:2])) > 1:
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
