import re
from itertools import product

import numpy as np
import pytest
from deposits import lattice
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")


def test_a_statement_adds_up_to_the_block_model(tmp_path):
    rng, centres = np.random.RandomState(1), lattice((10, 10, 4), (10, 10, 5))
    grade, density = rng.lognormal(0, 0.6, 400), rng.uniform(2.5, 3, 400)
    grade[:7] = np.nan
    names, zone = (
        rng.choice(["measured", "Indicado", "inferred", "waste", "unclassified"], 400),
        rng.choice(["a", "b"], 400),
    )
    given = {
        "INPUT": point_layer(centres, au=grade, sg=density, res_class=names, zone=zone),
        "FIELD": "au",
        "DENSITY_FIELD": "sg",
    }
    result = run(
        "resourcestatement",
        **given,
        GRADE_UNIT=1,
        CUTOFFS="0,8; 0",
        DOMAIN_FIELD="zone",
        MODEL="0.5 sph(30)",
        REPORT=tmp_path / "r.html",
    )
    table, tonnes = result.columns(), 500 * density
    members = {
        "measured": ["measured"],
        "indicated": ["Indicado"],
        "measured+indicated": ["measured", "Indicado"],
        "inferred": ["inferred"],
    }
    for row, (cutoff, domain, name) in enumerate(product((0.8, 0), ("a", "b", None), members)):
        rows = (
            (grade >= cutoff) & np.isin(names, members[name]) & (domain is None or zone == domain)
        )
        assert (table["cutoff"][row], table["domain"][row], table["res_class"][row]) == (
            cutoff,
            domain,
            name,
        )
        assert table["tonnes"][row] == pytest.approx(tonnes[rows].sum())
        assert table["metal"][row] == pytest.approx(tonnes[rows] @ grade[rows] / 31.1034768)
        assert table["grade"][row] == pytest.approx(np.average(grade[rows], weights=tonnes[rows]))
    cells = re.findall(r"</td><td>([\d\u202f]+)</td><td>", result.html().split("every tonne")[1])
    *parts, whole = (int(cell.replace("\u202f", "")) for cell in cells[:6])
    assert sum(parts) == pytest.approx(tonnes.sum(), abs=2) and whole == round(tonnes.sum())
    assert "have no grade" in result.warnings
    with pytest.raises(QgsProcessingException, match="more than pure metal"):
        run("resourcestatement", **given, GRADE_UNIT=4)
    with pytest.raises(QgsProcessingException, match="needs tonnes"):
        run("resourcestatement", INPUT=given["INPUT"], FIELD="au")
