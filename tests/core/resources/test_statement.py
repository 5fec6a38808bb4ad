from dataclasses import astuple, replace

import numpy as np
import pytest

from orerisk.core import BlockModel, parse_model
from orerisk.core.resources.risk import INDICATED, INFERRED, MEASURED, UNCLASSIFIED, WASTE
from orerisk.core.resources.statement import (
    ALL,
    GRADE_UNITS,
    Element,
    Inventory,
    block_dispersion,
    grade_tonnage,
)

UNITS = {unit.symbol: unit for unit in GRADE_UNITS}
# Tonnes, copper in %, class, domain, and molybdenum in ppm.
BLOCKS = [
    (100, 4.0, MEASURED, "a", 50),
    (300, 2.0, MEASURED, "b", np.nan),
    (200, 0.5, MEASURED, "a", 10),
    (600, 1.0, INDICATED, "a", 120),
    (500, 3.0, INFERRED, "b", 20),
    (300, np.nan, INDICATED, "a", 30),
    (700, 2.0, UNCLASSIFIED, "a", 40),
    (800, 0.25, UNCLASSIFIED, "b", 40),
    (900, 5.0, WASTE, "b", 40),
    (0, 9.0, MEASURED, "a", 40),
]
TONNES, COPPER, CLASSES, DOMAINS, MOLYBDENUM = map(np.array, zip(*BLOCKS))
INVENTORY = Inventory(
    TONNES, COPPER, CLASSES, UNITS["%"], DOMAINS, (Element("mo", MOLYBDENUM, UNITS["ppm"]),)
)


def stated(cutoff, domain, group, inventory=INVENTORY):
    (line,) = (x for x in inventory.lines([cutoff]) if (x.domain, x.res_class) == (domain, group))
    return line


@pytest.mark.parametrize(
    ("cutoff", "domain", "group", "blocks", "tonnes", "grade", "metal"),
    [
        (1, "", "measured", 2, 400, 2.5, 10),
        (1, "", "indicated", 1, 600, 1, 6),
        (1, "", "measured+indicated", 3, 1000, 1.6, 16),
        (1, "", "inferred", 1, 500, 3, 15),
        (1, "a", "measured", 1, 100, 4, 4),
        (1, "b", "measured+indicated", 1, 300, 2, 6),
        (1, "a", "inferred", 0, 0, np.nan, 0),
        (0, "", "measured", 3, 600, 11 / 6, 11),
    ],
)
def test_lines_by_hand(cutoff, domain, group, blocks, tonnes, grade, metal):
    line = stated(cutoff, domain, group)
    np.testing.assert_allclose(
        [line.blocks, line.tonnes, line.grade, line.metal], [blocks, tonnes, grade, metal]
    )


def test_another_element_is_averaged_over_the_stated_blocks_that_have_it():
    # 5 kg in 100 t, and 72 kg in 600 t.
    assert stated(1, "", "measured+indicated").others[0] == pytest.approx((110, 77))


def test_a_model_with_no_classes_is_stated_whole():
    plain = replace(INVENTORY, classes=np.full(len(BLOCKS), MEASURED), has_classes=False)
    line = stated(3, "", ALL, plain)
    assert (line.tonnes, line.metal) == pytest.approx((1500, 4 + 15 + 45))


def test_what_is_left_out():
    assert astuple(INVENTORY.left_out(1)) == pytest.approx((300, 300 / 2000, 700, 14))


def test_the_balance_holds_every_tonne_once():
    tonnes, metal = INVENTORY.balance(1)
    assert tonnes == pytest.approx([1500, 200, 300, 1500, 900])
    assert metal == pytest.approx([31, 1, 0, 16, 45])


@pytest.mark.parametrize(
    ("symbol", "grade", "metal", "in_a_pure_tonne"),
    [
        ("%", 2, (20, "t"), 1),
        ("ppm", 2, (2, "kg"), 1000),
        ("t/t", 0.2, (200, "t"), 1),
        # A kilogram is 32.150747 troy ounces, and a tonne 1.1023113 short tons.
        ("g/t", 1, (32.150747, "oz"), 32150.747),
        ("oz/st", 1, (1102.3113, "oz"), 32150.747),
    ],
)
def test_the_metal_in_a_thousand_tonnes(symbol, grade, metal, in_a_pure_tonne):
    unit = UNITS[symbol]
    _, found = Element("", np.array([grade]), unit).over(np.array([1000.0]), np.array([True]))
    assert (found, unit.metal) == pytest.approx(metal)
    assert unit.pure * unit.metal_per_tonne == pytest.approx(in_a_pure_tonne)


def test_grade_and_tonnage_by_hand():
    tonnes, grades = grade_tonnage(
        np.array([2.0, 5, 1, 2]), np.array([100.0, 100, 600, 200]), np.array([0, 1.5, 2, 5, 6])
    )
    assert tonnes.tolist() == [1000, 400, 400, 100, 0]
    np.testing.assert_allclose(grades, [1.7, 2.75, 2.75, 5, np.nan])


def test_the_dispersion_of_two_unrelated_blocks_follows_their_tonnes():
    # Two draws with shares of 0.9 and 0.1 spread about their mean by 2 × 0.9 × 0.1 of the sill.
    blocks = BlockModel(np.array([[0.0, 0, 0], [5000, 0, 0]]), np.ones((1, 3)))
    found = block_dispersion(parse_model("3 nug + 10 sph(1000)"), blocks, np.array([900.0, 100]))
    assert found == pytest.approx(1.8, rel=0.02)
