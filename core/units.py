"""Units as people write them in headers and cells, each under one name."""

from __future__ import annotations

import re
import unicodedata

_SPELLINGS = {
    "m": r"m|met(er|re|ro)s?",
    "ft": r"ft|feet|foot|pes|pies",
    "cm": r"cm",
    "mm": r"mm",
    "%": r"%|pct|perc|percent|wt ?%",
    "g/t": r"g/t|gpt|g/ton(ne)?|g_t",
    "ppm": r"ppm|mg/kg",
    "ppb": r"ppb",
    "oz/st": r"oz/(s?t|ton)|opt",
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
GRADE_UNITS = ("%", "g/t", "ppm", "ppb", "oz/st")
_IN_HEADER = re.compile(
    r"[(\[]\s*(?:in |em |en )?([^()\[\]]+?)\s*[)\]]\s*$"
    r"|(?:^|[\s_,])((?:short|long)[ _]?tons?|kg_m3|lb_ft3|[^\s_,(\[]+)$",
    re.IGNORECASE,
)


def unit_named(text: str) -> str:
    """Empty for a word that is no unit that we know."""
    letters = unicodedata.normalize(
        "NFKD", text.strip().casefold().replace("º", "°").replace("˚", "°")
    )
    plain = "".join(c for c in letters if not unicodedata.combining(c)).replace("^", "").rstrip(".")
    return next((unit for unit, pattern in _SPELLINGS.items() if re.fullmatch(pattern, plain)), "")


def unit_in(header: str) -> str:
    """As in `From (ft)`, `Ni_ppm` or `Fe%`."""
    if header.endswith("%"):
        return "%"
    found = _IN_HEADER.search(header)
    unit = unit_named(found[1] or found[2]) if found else ""
    # Cu_T is total copper, and Fe_g is the global iron of a Brazilian mine.
    is_bare_letter = found and found[2] and len(found[2]) == 1 and unit not in ("m", "g")
    return "" if is_bare_letter else unit
