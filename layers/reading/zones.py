"""The names of time zones, which Windows has no database of."""

from __future__ import annotations

# Hours ahead of UTC. Only the difference within a file matters, so a name that several countries
# share is harmless. One that is not here is passed over, and the clock's changes found without it.
_NAMES = {
    -9: "AKST",
    -8: "AKDT PST",
    -7: "PDT MST",
    -6: "MDT CST",
    -5: "CDT EST PET COT ECT",
    -4: "EDT AST CLT PYT BOT VET AMT",
    -3.5: "NST",
    -3: "ADT BRT CLST PYST AMST ART UYT",
    -2.5: "NDT",
    -2: "BRST ARST UYST",
    0: "Z UTC UT GMT WET",
    1: "CET MEZ WEST BST WAT",
    2: "CEST MESZ EET SAST CAT",
    3: "EEST MSK EAT",
    7: "WIB",
    8: "AWST WITA",
    9: "AWDT WIT",
    9.5: "ACST",
    10: "AEST",
    10.5: "ACDT LHST",
    11: "AEDT LHDT",
    12: "NZST",
    13: "NZDT",
}
MINUTES_AHEAD = {name: 60.0 * hours for hours, names in _NAMES.items() for name in names.split()}
