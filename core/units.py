"""Units as people write them in headers and cells, each under one name."""

from __future__ import annotations

import re
import unicodedata

_PER = r"( ?/ ?|_| per | por |_per_)"
_TONNE = r"(t|tm|mt|tn|ton(ne|elada)?)"
_SPELLINGS = {
    "m": r"m|met(er|re|ro)s?",
    "ft": r"ft|feet|foot|pes|pies",
    "cm": r"cm",
    "mm": r"mm",
    "%": r"%|pct|pcnt|perc|per ?cent(age)?|porc|por ?(cento|ciento|centagem|centaje)"
    r"|wt[ ._]?(%|pct)|% ?(wt|w/w|m/m|(e[mn] )?peso)",
    "g/t": rf"gpt|(g|gr|gms?|grs|gram(me|a|o)?s?){_PER}{_TONNE}|g[ .]?t[-−]1",
    "ppm": rf"ppm|mg{_PER}kg|[uμ]g{_PER}g|part(s per mill?ion|es por (milhao|millon))",
    "ppb": rf"ppb|[uμ]g{_PER}kg|ng{_PER}g|mg{_PER}t|parts per billion|partes por bilhao",
    "oz/st": rf"(oz|ounces?|onzas?|oncas?){_PER}(s?t|tc|(short )?ton)|opt|ozt|ozpt",
    "kg/t": rf"kg{_PER}{_TONNE}|kgpt",
    "lb/st": rf"lbs?{_PER}(s?t|ton)",
    "t/t": r"t/t|fraction|fracao|fraccion",
    "g/m3": r"g[/_]m3",
    "mg/L": r"mg[/_]l",
    "ct/t": r"(ct|carats?)[/_]t|cpt",
    "cpht": r"cpht",
    "kcal/kg": r"kcal[/_]kg",
    "MJ/kg": r"mj[/_]kg",
    "Btu/lb": r"btu[/_]lb",
    "kg": r"kg|kgs",
    "g": r"g|gr",
    "t": r"t|tonnes?",
    "kt": r"kt",
    "st": r"st|short[ _]?tons?",
    "lt": r"lt|long[ _]?tons?",
    "tons": r"tons?",
    "t/m3": r"t[/_]?m3|g[/_]?(cm3|cc)",
    "kg/m3": r"kg[/_]?m3",
    "lb/ft3": r"lbs?[/_]?(ft3|cu ?ft)|pcf",
    "st/ft3": r"(st|tons?)[/_](ft3|cu ?ft)",
    "ft3/st": r"(ft3|cu ?ft)[/_](st|tons?)",
    "°": r"°|deg|degrees|graus|grados",
}
GRADE_UNITS = ("%", "g/t", "ppm", "ppb", "oz/st", "kg/t", "lb/st", "t/t")
_CONTENTS = (*GRADE_UNITS[:-1], "g/m3", "mg/L", "ct/t", "cpht", "kcal/kg", "MJ/kg", "Btu/lb")
# Wherever it stands as a word, or run on to a symbol, as in AUPPM.
_CONTENT = re.compile(
    rf"(?<![^\W_])(?:{'|'.join(_SPELLINGS[unit] for unit in _CONTENTS)})(?![^\W_]|/)"
    r"|%|(?:ppm|ppb|pct|gpt|g/t)(?![^\W_]|/)|(?<=[_ ])pc$|(?:(?<=^au)|(?<=^ag))(?:opt|ozt)$"
)
_IN_HEADER = re.compile(
    r"[(\[]\s*(?:in |em |en )?([^()\[\]]+?)\s*[)\]]\s*$"
    r"|(?:^|[\s_,])((?:short|long)[ _]?tons?|kg_m3|lb_ft3|[^\s_,(\[]+)$",
    re.IGNORECASE,
)


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("º", "°").replace("˚", "°"))
    return "".join(c for c in letters if not unicodedata.combining(c))


def words_of(header: str) -> list[str]:
    """In lower case with no accents. CoreRecovery is two words, and SiO2 is one."""
    return re.findall(r"[^\W_]+", _plain(re.sub(r"(?<=[a-z])(?=[A-Z][a-z]{2})", " ", header)))


def unit_named(text: str) -> str:
    """Empty for a word that is no unit that we know."""
    plain = _plain(text.strip()).replace("^", "").rstrip(".")
    return next((unit for unit, pattern in _SPELLINGS.items() if re.fullmatch(pattern, plain)), "")


def unit_in(header: str) -> str:
    """As in `From (ft)`, `Ni_ppm`, `% Fe` or `Au_gpt_FA`."""
    if content := _content_in(header):
        return unit_named(content[0]) or "%"
    found = _IN_HEADER.search(header)
    unit = unit_named(found[1] or found[2]) if found else ""
    # Cu_T is total copper, and Fe_g is the global iron of a Brazilian mine.
    is_bare_letter = found and found[2] and len(found[2]) == 1 and unit not in ("m", "g")
    return "" if is_bare_letter else unit


def without_grade_unit(header: str) -> str:
    """`Au` of `Au (g/t)`, and `Au_FA` of `Au_ppm_FA`."""
    if not (found := _content_in(header)):
        return header
    before = re.sub(r"(\s(in|em|en))?[\s_,.(\[-]*$", "", header[: found.start()])
    after = header[found.end() :].lstrip(")]")
    return (before + after).strip(" _")


def _content_in(header: str) -> re.Match[str] | None:
    """Letter for letter, so that the match has the header's own positions."""
    found = list(_CONTENT.finditer("".join(_plain(c)[:1] or c for c in header)))
    # Opt may also be short for optimised, so any other unit outweighs it.
    return max(found, key=lambda each: (each[0] != "opt", each.start()), default=None)
