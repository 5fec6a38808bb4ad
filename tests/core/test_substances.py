import numpy as np
import pytest

from orerisk.core.substances import is_no_grade, likely_units, substance_in
from orerisk.core.units import unit_in, without_grade_unit

HEADERS = {
    "%": "Fe%|% Fe|%Cu|CUPCT|Cu_pc|Cu_pct_cut|Fe (wt%)|Ley Cu (por ciento)|Fe (% em peso)",
    "g/t": "Au (g/t)|Au_g_t|AuGPT|Au g/Tm|Au gr/ton|Teor de ouro em g/t|Au g t-1|Au_gpt_opt",
    "ppm": "AUPPM|Au_ppm_FA|ppm Mo|Au (µg/g)|Ni-ppm|Cu [mg/kg]",
    "ppb": "Au.ppb|Au (ng/g)|Pt_ppb_ICP",
    "oz/st": "AUOPT|Au oz/ton|Au_ozt|Ag (oz/tc)|Au_oz_t",
    "lb/st": "U3O8 (lb/ton)",
    "kg/t": "U3O8_kg_t",
    "": "Cu_T|Au|TCu|Au oz/tonne",
}


@pytest.mark.parametrize("unit", HEADERS)
def test_a_header_gives_its_unit_and_its_element(unit):
    for header in HEADERS[unit].split("|"):
        assert unit_in(header) == unit, header
        assert substance_in(header), header
    assert without_grade_unit("Teor de níquel (ppm)") == "Teor de níquel"


@pytest.mark.parametrize(
    ("name", "usual", "unit"),
    [
        ("Au", 1.8, "g/t"),
        ("Ley de oro", 4, "g/t"),
        ("AU_CUT", 900, "ppb"),
        ("Au", 0.05, None),
        ("Au", 40, None),
        ("Prata", 150, "g/t"),
        ("Ag", 6, None),
        ("Fe", 60, "%"),
        ("Hierro", 35, "%"),
        ("Fe", 0.6, None),
        ("Fe", 52_000, "ppm"),
        ("SiO2", 4, "%"),
        ("CuT", 0.6, "%"),
        ("Cu", 850, "ppm"),
        ("Ni", 45, None),
        ("Níquel", 1.4, "%"),
        ("Mo", 0.02, "%"),
        ("Mo", 60, "ppm"),
        ("Mo", 3, None),
        ("U3O8", 0.08, "%"),
        ("U3O8", 1.5, None),
        ("U3O8", 400, "ppm"),
    ],
)
def test_a_unit_is_inferred_only_where_a_geologist_would(name, usual, unit):
    found = likely_units(substance_in(name), usual * np.linspace(0.5, 1.15, 50), True, False)
    assert found == (unit,) if unit else len(found) > 1


def test_feet_and_by_products_leave_more_doubt():
    values = np.full(9, 8.0)
    assert likely_units(substance_in("Au"), values, True, True) == ("g/t", "oz/st")
    assert likely_units(substance_in("Pb"), values, True, False) == ("%",)
    assert len(likely_units(substance_in("Pb"), values, False, False)) > 1


def test_what_is_no_grade():
    for name in [
        "thickness",
        "Espessura",
        "SG",
        "densidad",
        "Cu_rec",
        "CoreRecovery",
        "RQD",
        "GCV",
        "MagSus",
        "ash",
    ]:
        assert is_no_grade(name) and not substance_in(name), name
    for name in ("grade", "p_ore", "MET"):
        assert not is_no_grade(name) and not substance_in(name), name
