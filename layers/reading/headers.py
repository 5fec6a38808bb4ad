"""The usual English, Portuguese and Spanish names of columns."""

import re
import unicodedata
from collections.abc import Sequence

_AXIS = (
    "{0}c {0}centre {0}center {0}cen centroid{0} {0}centroid {0}centro centro{0} {0}world "
    "{0}collar collar{0} {0} mid{0} {0}mid coord{0} {0}coord coordenada{0} utm{0} {0}utm "
    "{0}location {0}loc {0}pt {0}m "
)
_SIZE = "{0}inc d{0} {0}size size{0} dim{0} {0}dim {0}length tam{0} tamanho{0} tamano{0}"
# In order of preference, written as `plain_name` gives them.
ROLES = {
    "x": _AXIS.format("x") + "easting east leste este utme",
    "y": _AXIS.format("y") + "northing north norte utmn",
    "z": _AXIS.format("z") + "elevation elev rl cota elevacao elevacion altitude altitud",
    "longitude": "longitude longitud lon long",
    "latitude": "latitude latitud lat",
    "dx": _SIZE.format("x"),
    "dy": _SIZE.format("y"),
    "dz": _SIZE.format("z"),
    "hole": "holeid bhid dhid hole drillhole drillholeid holename holeno borehole furo idfuro "
    "furoid nomefuro sondagem sondaje idsondaje sondeo pozo taladro barreno",
    "from": "from fromdepth depthfrom mfrom fromm sampfrom de desde inicio",
    "to": "to todepth depthto mto tom sampto ate hasta fim fin a",
    "at": "at depth surveydepth distance md prof profundidade profundidad distancia",
    "length": "maxdepth totaldepth finaldepth enddepth eoh depth length proffinal prof "
    "profundidade profundidad comprimento largo",
    "azimuth": "azimuth az azi azm azim brg bearing azimute azimut",
    "dip": "dip mergulho inclinacao inclinacion inclination incl buzamiento manteo",
    "rock": "lithology litho lith rock rocktype rockcode litologia lito litotipo rocha roca",
    "time": "datetime timestamp datahora fechahora time hora horario tempo tiempo minutes minutos "
    "elapsed elapsedminutes min date data fecha",
    "sample": "sampleid sample sampleno samplenumber sampid amostra idamostra muestra id fid",
    "date": "date data fecha day dia",
    "density": "density dens sg bulkdensity densidade densidad",
    "tonnes": "tonnes tonnage toneladas tonelagem tonelaje",
    "mass": "mass massa masa weight peso",
}


def plain_name(name: str) -> str:
    """Lower case, with no accents, spaces or punctuation."""
    letters = unicodedata.normalize("NFKD", name.casefold())
    return "".join(character for character in letters if character.isalnum())


def without_unit(name: str) -> str:
    return plain_name(re.sub(r"[(\[].*?[)\]]|\s(in|em|en)\s.*|[_ ](m|ft)$", "", name, flags=re.I))


def recognised(role: str, names: Sequence[str]) -> list[str]:
    """The columns that bear the most usual name for the role. More than one is a tie."""
    bare = [without_unit(name) for name in names]
    for usual in ROLES[role].split():
        if matches := [name for name, key in zip(names, bare) if key == usual]:
            return matches
    return []


def matching(wanted: str, names: Sequence[str]) -> list[str]:
    """The columns that a typed name may mean, by the strictest test that finds any."""
    key = plain_name(wanted) or None
    tests = (
        lambda name: name == wanted,
        lambda name: name.casefold() == wanted.strip().casefold(),
        lambda name: plain_name(name) == key,
        lambda name: without_unit(name) == key,
        lambda name: plain_name(re.split(r"[\s,]+", name)[0]) == key,
    )
    return next((found for test in tests if (found := [n for n in names if test(n)])), [])
