from datetime import datetime, timedelta

import numpy as np
import pytest
from deposits import fault

from orerisk import api

pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")
COUNT = 300
GRADES = (60 + np.random.RandomState(0).normal(size=COUNT)).round(2)
TOTAL = 1_250_000 + np.cumsum(np.random.RandomState(1).randint(220, 280, COUNT))


def read(increments, **given):
    return api.read_belt_series(increments, field="Fe", progress=False, **given)


def said(series):
    return " ".join(remark.text for remark in series.remarks)


def times(start="2024-06-04", step=15, count=COUNT):
    return [datetime.fromisoformat(start) + timedelta(minutes=step * row) for row in range(count)]


def table(stamps, rows=slice(None), **more):
    columns = {"Timestamp": list(map(str, stamps)), "Fe": GRADES, **more}
    return {name: np.array(column)[rows].tolist() for name, column in columns.items()}


def assert_steady(series, step=15):
    np.testing.assert_allclose(series.table["minutes"], step * np.arange(COUNT), atol=1e-5)
    np.testing.assert_array_equal(series.table["grade"], GRADES)


def changed(change, shift, step):
    """A clock that is moved by `shift` minutes when it reaches `change`."""
    moment = datetime.fromisoformat(change)
    steady = times(str(moment - timedelta(minutes=100 * step)), step)
    return [each + timedelta(minutes=shift * (each >= moment)) for each in steady]


either_way = pytest.mark.parametrize("rows", [slice(None), slice(None, None, -1)])


@pytest.mark.parametrize(
    ("case", "name", "clean", "given"),
    [
        *(("historian-stamps", name, "ref", {}) for name in ("12h", "abbr", "epoch", "overlap")),
        ("historian-stamps", "cutmin", "ref20s", {}),
        ("historian-stamps", "stray1970", "../clock-change-totaliser/steady_clock", {}),
        ("clock-change-totaliser", "clock_back", "steady_clock", {}),
        ("clock-change-totaliser", "clock_back", "steady_clock", {"tonnes_field": "Totaliser"}),
    ],
)
def test_an_export_reads_as_its_clean_twin(case, name, clean, given):
    found, right = (read(fault(case, f"{each}.csv"), **given) for each in (name, clean))
    for column in (right.unit, "grade"):
        np.testing.assert_allclose(found.table[column], right.table[column], atol=1e-5)


def test_a_study_across_a_clock_change():
    path = fault("clock-change-totaliser", "clock_back.csv")
    given = {"tonnes_field": "Totaliser", "tonnes_are": "running_total"}
    variogram = api.belt_variogram(read(path, **given))
    found = api.sampling_error(variogram, target_precision=0.2, lot_tonnes=8000)
    assert found.recommended_minutes == pytest.approx(75, abs=1)


@either_way
@pytest.mark.parametrize("step", [5, 60])
@pytest.mark.parametrize(
    ("change", "shift"),
    [
        ("2024-10-27 03:00", -60),
        ("2024-03-31 02:00", 60),
        ("2024-11-03 02:00", -60),
        ("2018-02-18 00:00", -60),
        ("2024-09-08 00:00", 60),
        ("2024-04-07 02:00", -30),
        ("2024-10-06 02:00", 30),
    ],
)
def test_clock_changes(change, shift, step, rows):
    series = read(table(changed(change, shift, step), rows, Totaliser=TOTAL))
    assert_steady(series, step)
    assert "the clock went" in said(series)
    assert_steady(read(table(changed(change, shift, step), rows)), step)


def test_a_year_of_changes_and_a_sorted_one():
    summer = datetime(2024, 3, 31, 2), datetime(2024, 10, 27, 2)
    year = [t + timedelta(hours=summer[0] <= t < summer[1]) for t in times("2024-03-01", 60, 6000)]
    series = read({"Time": list(map(str, year)), "Fe": np.resize(GRADES, 6000)})
    np.testing.assert_array_equal(series.table["minutes"], 60 * np.arange(6000))
    stamps = changed("2024-10-27 03:00", -60, 15)
    assert_steady(read(table(stamps, np.argsort(stamps, kind="stable"))))


def test_a_stop_or_a_swap_is_no_clock_change():
    assert read(table(changed("2024-06-04 02:00", 60, 15))).table["minutes"][-1] == 299 * 15 + 60
    total = TOTAL + 1000 * (np.arange(COUNT) >= 100)
    series = read(table(changed("2024-03-31 02:00", 60, 15), Totaliser=total))
    assert series.table["minutes"][-1] == 299 * 15 + 60
    assert_steady(read(table(times(step=30), np.r_[:4, 5, 4, 6:COUNT])), 30)


@pytest.mark.parametrize(
    "zones",
    ["CEST CET", "AEDT AEST", "BRST BRT", "CLST CLT", "+02:00 +01:00", "UTC-2 UTC-3", "XYST XYT"],
)
def test_zones(zones):
    stamps = changed("2024-10-27 03:00", -60, 15)
    assert_steady(read(table([f"{t} {zones.split()[i >= 100]}" for i, t in enumerate(stamps)])))


@either_way
@pytest.mark.parametrize("start", ["2024-06-14", "2024-06-14 15:00"])
@pytest.mark.parametrize(
    "write",
    [
        *(
            lambda t, k=k: k * int((t - datetime(1970, 1, 1)).total_seconds())
            for k in (1, 1000, 10**9)
        ),
        lambda t: (t - datetime(1899, 12, 30)) / timedelta(days=1),
        lambda t: f"{t:%Y%m%d%H%M}",
        lambda t: f"{t:%a %b %d %H:%M:%S} CEST {t:%Y}",
        lambda t: f"{t:%Y-%m-%d %I:%M}",
        lambda t: f"{t:%I:%M}",
        lambda t: f"{t:%d/%m/%Y %I:%M}\u202f{'ap'[t.hour // 12]}.\xa0m.",
        lambda t: f"{t:%d/%m/%Y %I:%M} da {('manhã', 'manhã', 'tarde', 'noite')[t.hour // 6]}",
    ],
)
def test_ways_to_write_a_stamp(write, start, rows):
    assert_steady(read(table(map(write, times(start)), rows)))


def test_a_sorted_12_hour_clock_is_refused():
    stamps = [f"{t:%Y-%m-%d %I:%M}" for t in times()]
    with pytest.raises(api.InputError, match="12-hour clock"):
        read(table(stamps, np.argsort(stamps)))


@either_way
@pytest.mark.parametrize("seconds", [10, 30, 45, 90])
def test_lost_seconds(seconds, rows):
    stamps = [f"{t:%Y-%m-%d %H:%M}" for t in times("2024-06-04 06:00:30", seconds / 60)]
    assert_steady(read(table(stamps, rows)), seconds / 60)


@pytest.mark.parametrize(
    "rows",
    [
        np.r_[:200, 150:COUNT],
        np.r_[150:COUNT, :200],
        np.r_[:200, 150:COUNT][::-1],
        np.sort(np.r_[:200, 150:COUNT]),
        np.r_[:COUNT, 50:100],
    ],
)
def test_overlapping_exports_give_one_reading(rows):
    series = read(table(times(), rows) | {"n": list(range(350))})
    assert_steady(series)
    assert "50 of 350 rows left out, a copy" in said(series)


def test_an_overlap_of_an_hour_or_across_a_change():
    assert_steady(read(table(times(), np.r_[:12, 8:COUNT])))
    assert_steady(read(table(changed("2024-10-27 03:00", -60, 15), np.r_[:150, 50:COUNT])))


def test_a_later_export_revises_an_earlier_one():
    columns = table(times(), np.r_[:200, 150:COUNT])
    columns["Fe"][150:200] = GRADES[150:200] + 0.1
    series = read(columns)
    assert_steady(series)
    assert "50 of 350 rows left out, given other values" in said(series)
    assert read(columns | {"Belt": ["A"] * 200 + ["B"] * 150}).table.n_rows == 350


@pytest.mark.parametrize("given", [{}, {"tonnes_field": "Totaliser"}])
@pytest.mark.parametrize("twice", [np.r_[:COUNT:10], np.r_[:COUNT], np.r_[40:70]])
@pytest.mark.parametrize("is_sorted", [True, False])
def test_field_duplicates_are_kept_even_when_some_agree(is_sorted, twice, given):
    rows = np.r_[:COUNT, twice]
    grades = np.append(GRADES, GRADES[twice] + 0.1 * (np.arange(len(twice)) % 5))
    order = np.argsort(rows, kind="stable") if is_sorted else slice(None)
    columns = table(times(), rows[order], Totaliser=TOTAL) | {"Fe": grades[order]}
    series = read(columns, **given)
    assert (np.diff(series.table[series.unit]) == 0).sum() == len(twice)
    assert ("one stretch" in said(series)) == (twice[0] == 40)


@pytest.mark.parametrize(
    "stray", ["1970-01-01 00:00", "1899-12-30 00:00", "1900-01-01", "9999-12-31 23:59"]
)
def test_stray_stamps(stray):
    stamps = times()
    stamps[70] = stamps[71] = stray
    assert_steady(read(table(stamps)))
    stamps[0] = stamps[-1] = stray
    series = read(table(stamps))
    np.testing.assert_allclose(series.table["minutes"], 15 * np.arange(COUNT - 2))
    assert "2 of 300 rows left out, a time far" in said(series)


@pytest.mark.parametrize(
    ("total", "within"),
    [
        (TOTAL % 10_000, 0),
        (TOTAL % 65_536, 0),
        (np.where(np.arange(COUNT) < 90, TOTAL, TOTAL - 300_000), 30),
        (np.where(np.arange(COUNT) < 90, TOTAL, TOTAL + 300_000), 30),
        (np.where(np.arange(COUNT) // 3 == 30, 0, TOTAL), 40),
        (np.where(np.arange(COUNT) == 90, 9e7, TOTAL), 30),
    ],
)
def test_a_totaliser_that_rolls_over_is_set_or_drops_out(total, within):
    series = read(table(times(), Totaliser=total), tonnes_field="Totaliser")
    np.testing.assert_allclose(series.table["tonnes"], TOTAL - TOTAL[0], atol=within)


def test_a_kind_of_tonnes_that_the_readings_contradict():
    columns = table(times(), total=TOTAL, each=np.diff(TOTAL, prepend=TOTAL[0] - 250))
    with pytest.raises(api.InputError, match="are a running total"):
        read(columns, tonnes_field="total", tonnes_are="since_last")
    with pytest.raises(api.InputError, match="not a running total"):
        read(columns, tonnes_field="each", tonnes_are="running_total")

    slipping = table(times(), total=TOTAL - 400 * (np.arange(COUNT) % 9 == 4))
    assert "mostly rise" in said(read(slipping, tonnes_field="total", tonnes_are="since_last"))
    series = read(slipping, tonnes_field="total", tonnes_are="running_total")
    np.testing.assert_allclose(series.table["tonnes"], TOTAL - TOTAL[0], atol=40)


def test_an_overlap_does_not_count_its_pairs_twice():
    columns = table(times(), np.r_[:200, 150:COUNT], Fe_dup=GRADES + 0.1)
    assert "a duplicate in 300 rows" in said(read(columns, duplicate_field="Fe_dup"))
