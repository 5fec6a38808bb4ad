"""The default study beside deposits whose tonnes and metal are known."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import hidden_deposits as hidden
import numpy as np
import pytest
from body_cases import QUIET, against_truth, holes_of, study_of, study_of_case, totals

from orerisk import api
from orerisk.core.geometry.meshes import Mesh
from orerisk.core.geometry.solids import first_holding
from orerisk.core.resources.risk import INFERRED
from orerisk.core.study.statement import DILUTED
from orerisk.core.study.total_check import TotalCheck, check_total
from orerisk.layers.formats.obj import write_obj
from orerisk.reports.resources.statement import statement_answer, statement_page

pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")
FAULTS = Path(__file__).parents[2] / "faults" / "tonnes"
# Whether each is assayed selectively, clustered and open.
DRILLING = {
    "lens": (True, False, False),
    "vein": (False, True, False),
    "laterite": (False, False, True),
    "porphyry": (False, False, False),
    "stacked": (True, True, True),
    "folded": (True, False, False),
    "coal": (False, True, False),
}


@cache
def studied(kind):
    case = hidden.drilled(kind, 1, *DRILLING[kind])
    return study_of_case(case), case


@pytest.mark.parametrize("kind", DRILLING)
def test_tonnes_and_metal_are_within_a_tenth_of_the_truth(kind):
    tonnes, metal, truly_ore = against_truth(*studied(kind))
    assert (tonnes, metal) == pytest.approx((1, 1), abs=0.1) and truly_ore > 0.85


@pytest.mark.parametrize("kind", DRILLING)
def test_classes_and_statement_hold_the_same_ore_and_no_block_outdoes_a_composite(kind):
    study = studied(kind)[0]
    classes, grade = study.resources.classes, study.resources.grades.grades[0]
    assert classes.totals()["tonnes"][: INFERRED + 1].sum() == pytest.approx(totals(study)[0])
    richest = np.nanmax(study.composited.composites.grades[grade.name])
    assert max(np.nanmax(domain.estimates.value) for domain in grade.domains) <= richest + 1e-9


@pytest.mark.parametrize("kind", ["lens", "stacked", "folded"])
def test_a_thin_body_honours_its_contacts(kind):
    body = studied(kind)[0].prepared.body
    found = body.intercepts.take(body.intercepts.body >= 0)

    def holding(depths):
        return first_holding(body.solids, body.readings.places(found.hole, depths), QUIET)

    assert len(body.solids) == 1 + (kind == "stacked")
    for inside, outside in (
        (found.tops + 0.2, found.tops - 0.2),
        (found.bottoms - 0.2, found.bottoms + 0.2),
    ):
        assert (holding(inside) == found.body).mean() > 0.95 and (
            holding(outside) < 0
        ).mean() > 0.95


@pytest.mark.parametrize(
    ("name", "ore", "density", "low", "high"),
    [
        ("unassayed-host", {"field": "Fe_pct", "cutoff": 30}, 4, 2.5e6, 3.6e6),
        ("seam-picks", {"field": "seam", "ore_codes": "A"}, 1.4, 17e6, 19e6),
        ("thin-seam", {"field": "rock", "ore_codes": "COAL"}, 1.4, 17e6, 19e6),
        ("paying-waste", {"field": "Cu_pct", "cutoff": 1}, 2.5, 1.07e6, 1.18e6),
    ],
)
def test_small_cases_that_can_be_summed_by_hand(name, ore, density, low, high):
    tonnes, content = totals(study_of(api.read_drillholes(FAULTS / name), ore, density))
    assert low < tonnes < high
    if name == "paying-waste":
        assert content / 100 == pytest.approx(24_000, rel=0.05)


def test_a_true_wireframe_is_stated_whole(tmp_path):
    case = hidden.drilled("vein", 1)
    write_obj(tmp_path / "vein.obj", [Mesh("vein", *case.wireframe())], QUIET)
    study = study_of(holes_of(case, solids=tmp_path / "vein.obj"), case.ore, case.density)
    assert 0.97 < totals(study)[0] / case.tonnes < 1.01


def test_dilution_adds_barren_rock_up_to_the_width():
    holes, ore = api.read_drillholes(FAULTS / "unassayed-host"), {"field": "Fe_pct", "cutoff": 20}
    # The band is 10 m long in upright holes, and drops 10 m in every 50.
    thickness = 10 * np.cos(np.arctan(0.2))
    for width, factor in ((12.5, 12.5 / thickness), (5, 1)):
        statement = study_of(holes, ore, 4, mining_width=width).resources.statement
        plain, diluted = statement.lines[2], statement.diluted.lines[2]
        assert diluted.domain == DILUTED and diluted.tonnes == pytest.approx(
            factor * plain.tonnes, 0.01
        )
        assert diluted.metal == pytest.approx(plain.metal)


def test_a_total_that_is_far_from_nearest_neighbour_fails_and_is_not_the_answer():
    study = studied("lens")[0]
    body, blocks, statement = study.prepared.body, study.prepared.blocks, study.resources.statement
    grade = study.resources.grades.grades[0]
    assert not statement.check.is_questioned and set(statement.columns()["check"]) == {"passed"}
    swollen = check_total(body, replace(blocks, inside=2 * blocks.inside), grade, True, QUIET)
    assert swollen.metal == pytest.approx(2 * statement.check.metal) and "volume" in str(swollen)
    failed = replace(statement, check=swollen)
    assert "failed" in statement_answer(failed) and "Inferred" not in statement_answer(failed)
    assert statement_page(failed).answer.style == "shortfall"
    assert set(failed.columns()["check"]) == {"failed"} and "grade is 30%" in str(
        TotalCheck(1, 0.3)
    )


def test_a_few_rich_holes_are_cut_and_the_metal_lost_is_stated():
    case = hidden.drilled("vein", 1)
    grades = np.array(case.tables["assays"]["Au_gpt"])
    grades[grades.argmax()] = 2000
    tables = {**case.tables, "assays": {**case.tables["assays"], "Au_gpt": grades}}
    study = study_of_case(replace(case, tables=tables))
    assert totals(study)[1] / case.content < 1.25
    assert any("top cut" in each.text for each in study.journal.warnings("grades"))


def test_doubtful_ground_is_asked_about_with_both_totals():
    study = studied("lens")[0]
    (doubt,) = (each for each in study.journal.warnings("orebody") if each.remedies)
    assert [(each.setting, each.value) for each in doubt.remedies] == [
        ("UNSAMPLED", 1),
        ("UNSAMPLED", 0),
    ]
    assert "if it is waste" in doubt.text and "if it is unknown" in doubt.text


def test_a_district_becomes_its_separate_deposits():
    case = hidden.drilled("lens", 1)
    tables = {}
    for name in ("collars", "surveys", "assays"):
        table = case.tables[name]
        twin = {column: np.asarray(values) for column, values in table.items()}
        twin["hole"] = np.char.add("B", twin["hole"].astype(str))
        if name == "collars":
            twin["x"] = twin["x"] + 3000
        tables[name] = {column: np.append(table[column], twin[column]) for column in table}
    volumes = api.model_orebody(api.read_drillholes(**tables), **case.ore).volumes
    assert list(volumes.values()) == pytest.approx([case.tonnes / case.density] * 2, rel=0.1)


def test_an_intercept_can_be_moved_to_another_body():
    case = hidden.drilled("stacked", 1)
    holes = holes_of(case)
    before = api.model_orebody(holes, **case.ore)
    alone = np.unique(before["hole_id"], return_index=True, return_counts=True)
    row = next(n for n, count in zip(*alone[1:]) if count == 1 and before["body"][n] == "body_1")
    move = f"{before['hole_id'][row]} {before['from_depth'][row] + 0.5}: body_2"
    after = api.model_orebody(holes, **case.ore, reassign=move)
    assert after["body"][row] == "body_2" and after.volumes["body_2"] > before.volumes["body_2"]


def test_intercepts_that_do_not_join_up_are_refused():
    plan = 50.0 * np.argwhere(np.ones((13, 13))) + 1000
    names, grades = [f"H{n}" for n in range(len(plan))], np.full((len(plan), 20), 0.01)
    grades[[14, 24, 154], [3, 16, 9]] = 5
    tops = np.tile(5.0 * np.arange(20), len(plan))
    holes = api.read_drillholes(
        collars={"hole": names, "x": plan[:, 0], "y": plan[:, 1], "z": 0 * plan[:, 0] + 200},
        assays={"hole": np.repeat(names, 20), "from": tops, "to": tops + 5, "Cu": grades.ravel()},
    )
    with pytest.raises(api.InputError, match="None of the 3 intercepts joins up"):
        api.model_orebody(holes, cutoff=1)


def test_a_steep_mass_drilled_from_above_has_no_slots_between_its_fences():
    fences = np.array([0, 50, 100, 170, 220, 270, 340, 390, 440.0])
    collars = np.array([(x, y, 200) for x in fences for y in range(0, 300, 50)])
    hole, top = np.arange(54).repeat(40), np.tile(5.0 * np.arange(40), 54)
    # Two thick bands, so that a search along the fences predicts a hole best.
    grade = np.where(np.isin(collars[hole, 0], fences[::4]), 0.01, 2.0)
    tables = hidden.vertical_holes(collars, np.full(54, 200.0), hole, top, top + 5, "Cu_pct", grade)
    body = api.model_orebody(api.read_drillholes(**tables), "Cu_pct", cutoff=1, progress=False)
    between = np.array([(x, y, 100.0) for x in (135, 305) for y in (75, 125, 175)])
    assert (first_holding(body._solids, between, QUIET) >= 0).all()
